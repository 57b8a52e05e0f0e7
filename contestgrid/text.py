"""Bytes to text, and text from a log made safe to show."""

import codecs
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from unicodedata import normalize

from contestgrid.errors import ContestgridError

# UTF-32 comes first because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
FALLBACK_ENCODING = "cp1252"
# Controls, and the marks that reverse the direction of the text around them.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def wide_encoding(data: bytes) -> str | None:
    """The UTF-16 or UTF-32 codec of `data`, from its mark or its pattern of zero bytes."""
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    even, odd = data[0:400:2], data[1:400:2]
    for high, low, name in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) > len(high) / 2 and low.count(0) <= len(low) / 10:
            return name
    return None


def known_encoding(name: str) -> str:
    """Python's name for an encoding that the user gave."""
    try:
        b"ab  ".decode(name, "replace")
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        raise ContestgridError(
            f"{quoted(name)} is not an encoding. Try utf-8, cp1250, cp1251, cp932 or gbk."
        ) from None


def narrow_encoding(name: str | None) -> str | None:
    """The codec of this name. None for UTF-16 and UTF-32, which are recognised from the data."""
    codec = known_encoding(name) if name else None
    return None if codec is None or codec.startswith(("utf-16", "utf-32")) else codec


def decode(data: bytes, encoding: str | None = None) -> tuple[str, str]:
    """Return the text and its codec. Try a byte-order mark, `encoding`, UTF-8, then cp1252."""
    marked = data.startswith(codecs.BOM_UTF8)
    if codec := wide_encoding(data) or ("utf-8" if marked else narrow_encoding(encoding)):
        return data.decode(codec, "replace").lstrip("\ufeff"), codec
    try:
        return data.decode("utf-8"), "utf-8"
    except UnicodeDecodeError:
        return data.decode(FALLBACK_ENCODING, "replace"), FALLBACK_ENCODING


def split_lines(text: str) -> list[str]:
    """Lines as an editor numbers them, without the marks that joining files leaves behind."""
    for stray in "\ufeff\x1a\x00":
        text = text.replace(stray, "")
    if "\n" not in text:
        return text.split("\r")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").split("\n")


def printable(text: str) -> str:
    """Replace control characters, so that text from a log cannot give commands to a terminal."""
    return text if text.isprintable() else _UNPRINTABLE.sub("?", text)


def xml_text(text: str) -> str:
    """Text escaped for an XML element or attribute."""
    text = _NOT_XML.sub("?", text).replace("&", "&amp;").replace("<", "&lt;")
    return text.replace(">", "&gt;").replace('"', "&quot;").replace("\r", "&#13;")


def quoted(text: str) -> str:
    """A value as a message shows it: in quotes, and cut if long."""
    return f'"{printable(text[:40])}{"..." if len(text) > 40 else ""}"'


def plain_upper(text: str | None) -> str:
    """Trimmed and in upper case, with an East Asian keyboard's full-width letters as plain ones."""
    return normalize("NFKC", text or "").strip().upper()


def squeezed(text: str) -> str:
    """Letters and digits only, in upper case, so that spellings can be compared."""
    return "".join(filter(str.isalnum, text)).upper()


def counted(number: int, noun: str, plural: str | None = None) -> str:
    """`1 QSO`, `2,000 QSOs`."""
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(items: Iterable[str], last: str = "and") -> str:
    """`a, b and c`."""
    words = list(items)
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)


def numbered(names: Iterable[str]) -> Iterator[str]:
    """The names, with (2), (3) and so on added to any that are repeated."""
    taken: set[str] = set()
    copies: Counter[str] = Counter()
    for base in names:
        name = base
        while name in taken:
            copies[base] += 1
            name = f"{base} ({copies[base] + 1})"
        taken.add(name)
        yield name


def nearest(word: str, choices: Iterable[str]) -> str | None:
    """The choice that a misspelt word probably means."""
    by_lower_case = {choice.lower(): choice for choice in choices}
    near = get_close_matches(word[:60].lower(), by_lower_case, n=1)
    return by_lower_case[near[0]] if near else None


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    """A sentence to append that names the nearest choice, or nothing."""
    meant = nearest(word, choices)
    return f' Did you mean "{meant}"?' if meant else ""


def in_natural_order(name: str) -> str:
    """A sort key that puts round 2 before round 10."""
    return re.sub("[0-9]+", lambda number: number[0].zfill(12), name.casefold())
