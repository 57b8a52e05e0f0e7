"""Keeping contact details out of what is published."""

import re

_EMAIL = re.compile(r"(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,6}")
_PHONE = re.compile(r"\+?\(?\d(?:[ ()./-]{0,2}\d){7,20}")
_HIDDEN = "(hidden)"


def without_email(text: str) -> str:
    """Text, such as a file name, with any e-mail address hidden."""
    return _EMAIL.sub(_HIDDEN, text) if "@" in text else text


def public_text(text: str | None) -> str | None:
    """An entrant's free text, such as a club's name, with e-mail and phone numbers hidden."""
    return _PHONE.sub(_HIDDEN, without_email(" ".join(text[:200].split())))[:80] if text else None
