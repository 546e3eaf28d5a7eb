"""E-mails in MIME, as `.eml` files hold them."""

import mimetypes
from contextlib import suppress
from email import message_from_bytes
from email.errors import HeaderParseError
from email.header import decode_header
from email.message import Message

from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.readers.bundles.parts import Packed, Parts
from pcfcheck.readers.limits import MOST_MEMBERS, past_limit

_MOST_LINES = 1_000_000
_LONGEST_HEADER = 10_000
# Mail programs give these names to the larger Windows character sets.
_SUPERSETS = {"gb2312": "gb18030", "gbk": "gb18030", "shift_jis": "cp932", "iso-8859-1": "cp1252", "us-ascii": "utf-8"}


def open_eml(location: Location, content: bytes) -> Parts:
    if content.count(b"\n") > _MOST_LINES:
        raise past_limit(location, "The e-mail", f"{_MOST_LINES:,} lines")
    if content.count(b"\n--") > 5 * MOST_MEMBERS or content.lower().count(b"boundary=") > MOST_MEMBERS // 10:
        raise past_limit(location, "The e-mail", f"{MOST_MEMBERS:,} members")
    message = message_from_bytes(content.removeprefix(b"\xef\xbb\xbf").lstrip())
    if not message.keys():
        raise PcfcheckError(location, "The file is not an e-mail, despite its name.", "Save the e-mail again.")
    return _parts(location, message)


def decoded(content: bytes, charset: str | None) -> str:
    for name in (_SUPERSETS.get((charset or "").lower(), charset or "utf-8"), "utf-8"):
        with suppress(LookupError, ValueError):
            return content.decode(name)
    return content.decode("cp1252", "replace")


def _header(value: object) -> str:
    try:
        words = decode_header(value[:_LONGEST_HEADER] if isinstance(value, str) else value or "")  # type: ignore[arg-type]
    except HeaderParseError:
        return str(value)
    return "".join(word if isinstance(word, str) else decoded(word, charset) for word, charset in words)


def _parts(location: Location, message: Message) -> Parts:
    parts = Parts(subject=_header(message["subject"]))
    _add(location, message, parts)
    return parts


def _add(location: Location, part: Message, parts: Parts) -> None:
    kind, payload = part.get_content_type(), part.get_payload()
    if any(len(str(part[name] or "")) > _LONGEST_HEADER for name in ("content-type", "content-disposition")):
        raise past_limit(location, "A header of the e-mail", f"{_LONGEST_HEADER:,} characters")
    name = _header(part.get_filename())
    children = [each for each in payload if isinstance(each, Message)] if isinstance(payload, list) else []
    if kind == "multipart/encrypted" or kind.endswith("pkcs7-mime"):
        message = "The e-mail is encrypted, or sealed inside its signature."
        raise PcfcheckError(location, message, "Open it in your mail program and save its attachments.")
    if any(type(defect).__name__ == "CloseBoundaryNotFoundDefect" for defect in part.defects):
        raise PcfcheckError(location, "The e-mail is cut off before its end.", "Save it again, or ask for it again.")
    if kind == "message/rfc822" and children:
        parts.files.append((name or "attached.eml", _parts(location, children[0])))
    elif kind == "multipart/alternative":  # The same body in several forms, the richest last.
        body: list[tuple[str, bool]] = []
        for child in children:
            own = Parts(parts.files)
            _add(location, child, own)
            body = own.body or body
        parts.body += body
    elif children:
        for child in children:
            _add(location, child, parts)
    elif isinstance(content := part.get_payload(decode=True), bytes):
        if kind in ("text/plain", "text/html") and not name and part.get_content_disposition() != "attachment":
            parts.body.append((decoded(content, part.get_content_charset()), kind == "text/html"))
        else:
            parts.files.append(Packed.of(name or f"attachment{mimetypes.guess_extension(kind) or ''}", content))
