"""Keeping contact details out of what is published."""

import re

_EMAIL = re.compile(r"(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,6}")
_PHONE = re.compile(r"\+?\(?\d(?:[ ()./-]{0,2}\d){7,20}")
_DOMAIN = re.compile(r"@[\w-]{1,63}(?:\.[^\W_]{2,63}){1,6}")
_EXTENSION = re.compile(
    r"\.(?:adif?|adx|edi|log|cbr|cab|csv|tsv|txt|fle|xlsx?|ods|zip|eml|mbox|pdf)$", re.I
)
_HIDDEN = "(hidden)"


def public_name(name: str) -> str:
    """A file's name, with the domain of an address hidden and what is before the @ left."""
    stem, extension = (name[: m.start()], m[0]) if (m := _EXTENSION.search(name)) else (name, "")
    return _DOMAIN.sub(f"@{_HIDDEN}", stem).replace("@", " at ") + extension


def without_email(text: str) -> str:
    """Text with any e-mail address hidden."""
    return _EMAIL.sub(_HIDDEN, text) if "@" in text else text


def public_text(text: str | None) -> str | None:
    """An entrant's free text, such as a club's name, with e-mail and phone numbers hidden."""
    return _PHONE.sub(_HIDDEN, without_email(" ".join(text[:200].split())))[:80] if text else None
