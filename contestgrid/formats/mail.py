"""Reading the attachments and text of saved e-mails. The sender's name and address are not read."""

import email
import html
import re
from contextlib import suppress
from email.errors import MessageError
from email.header import decode_header, make_header
from email.message import Message
from typing import NamedTuple

_MBOX_DIVIDER = re.compile(rb"(?:\A|(?<=\n))From [^\n]*\n(?=[\w-]+:)")
_HTML_BREAK = re.compile(r"<(?:br|/p|/div|/tr|/pre)\b[^<>]*>", re.IGNORECASE)
_HTML_CELL = re.compile(r"</t[dh]>", re.IGNORECASE)


class Mail(NamedTuple):
    """`text` is the body, in UTF-8 if the mail names its encoding."""

    subject: str
    attachments: list[tuple[str, bytes]]
    text: bytes


def messages_in(data: bytes) -> list[bytes]:
    """The one message of an .eml file, or those of a mailbox."""
    if not data.startswith(b"From "):
        return [data]
    return [re.sub(rb"(?m)^>(>*From )", rb"\1", part) for part in _MBOX_DIVIDER.split(data) if part]


def read_mail(data: bytes) -> Mail:
    """Read one message. The attachments of a message forwarded in it are included."""
    message = email.message_from_bytes(data.removeprefix(b"\xef\xbb\xbf"))
    parts = [part for part in message.walk() if not part.is_multipart()]
    attachments, texts = [], {"plain": b"", "html": b""}
    for number, part in enumerate(parts, 1):
        content, kind = part.get_payload(decode=True), part.get_content_subtype()
        if not isinstance(content, bytes):
            continue
        name = _header_text(part.get_filename())
        if name or kind not in texts or part.get_content_disposition() == "attachment":
            attachments.append((name or f"attachment {number}.{kind}", content))
        else:
            texts[kind] += _body(part, content) + b"\n"
    text = texts["plain"].rstrip() or texts["html"]
    return Mail(_header_text(message["subject"]), attachments, text)


def _header_text(header: str | None) -> str:
    with suppress(LookupError, ValueError, MessageError):
        return " ".join(str(make_header(decode_header(header or ""))).split())
    return str(header)


def _body(part: Message, content: bytes) -> bytes:
    with suppress(LookupError, ValueError):
        content = content.decode(part.get_content_charset() or "utf-8").encode()
    text = content.decode("utf-8", "surrogateescape")
    if part.get_content_subtype() == "html":
        text = text if "<pre" in text.lower() else re.sub(r"[\r\n]+", " ", text)
        text = _HTML_CELL.sub("\t", _HTML_BREAK.sub("\n", text))
        text = html.unescape(re.sub(r"<[^<>]*>", "", text))
    elif part.get_param("format") == "flowed":
        text = re.sub(r" \r?\n", "" if part.get_param("delsp") == "yes" else " ", text)
    # In a forwarded log, each line may begin with ">".
    return re.sub(r"(?m)^>+ ?", "", text.replace("\xa0", " ")).encode("utf-8", "surrogateescape")
