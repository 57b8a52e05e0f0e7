"""Telling the values that belong in a contest's results from names, addresses and numbers."""

import re

_EMAIL = re.compile(r"(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,6}")
_PHONE = re.compile(r"\+?\(?\d(?:[ ()./-]{0,2}\d){7,20}")
_CALL = re.compile(
    r"(?:[A-Z0-9]{1,4}/)?(?=[0-9]?[A-Z])[A-Z0-9]{1,3}[0-9]{1,4}[A-Z]{0,7}[0-9]?[A-Z]{0,2}"
    r"(?:/(?:[A-Z0-9]{1,4}|ROVER)){0,2}"
)
HIDDEN = "(hidden)"


def may_be_call(text: str) -> bool:
    """Whether text has the shape of a call, even of a miscopied one."""
    return bool(_CALL.fullmatch(text)) and sum(map(str.isdigit, text)) <= 6


def without_email(text: str) -> str:
    """Text with any e-mail address hidden."""
    return _EMAIL.sub(HIDDEN, text) if "@" in text else text


def public_text(text: str | None) -> str | None:
    """A club's name or a category as an entrant typed it, with e-mail and phone numbers hidden."""
    return _PHONE.sub(HIDDEN, without_email(" ".join(text[:200].split())))[:80] if text else None
