"""Outlook's `.msg` (MS-OXMSG), through olefile. python-oxmsg gives neither attached mails nor bodies kept as RTF."""

import io
import re
import struct
from functools import partial
from typing import Any

import compressed_rtf
import olefile

from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.readers.bundles.eml import decoded
from pcfcheck.readers.bundles.parts import Packed, Parts
from pcfcheck.readers.limits import MOST_MEMBERS, past_limit

_SUBJECT, _BODY, _RTF, _HTML, _DATA = "0037", "1000", "1009", "1013", "3701"
_NAMES = ("3707", "3704", "3001")
_INTERNET_CODE_PAGE, _MESSAGE_CODE_PAGE = 0x3FDE0003, 0x3FFD0003
_CODE_PAGES = {20127: "us-ascii", 28591: "iso-8859-1", 28592: "iso-8859-2", 50220: "iso-2022-jp", 54936: "gb18030"}
_LONGEST_RTF = 300_000
"""Unpacking is slow. A longer body holds pictures, and its plain text is read instead."""
_RTF_TOKEN = re.compile(rb"\\([a-z]+)(-?\d+)? ?|\\'([0-9a-fA-F]{2})|\\(.)|([{}])|([^\\{}\r\n]+)", re.DOTALL)
_RTF_CHARACTERS = {b"par": "\n", b"line": "\n", b"tab": "\t", b"endash": "–", b"emdash": "—", b"rquote": "’"}


def open_msg(location: Location, content: bytes) -> Parts:
    if content.count("__attach_version1.0_".encode("utf-16-le")) > MOST_MEMBERS:
        raise past_limit(location, "The e-mail", f"{MOST_MEMBERS:,} members")
    # olefile allocates by what the header states: the size of a sector, and how many hold the allocation table.
    shift, tables = struct.unpack_from("<H12xI", content, 30)
    if shift not in (9, 12) or tables << shift > len(content):
        raise ValueError("its header is wrong")
    storage = olefile.OleFileIO(io.BytesIO(content))
    if any(entry and entry.size > len(content) for entry in storage.direntries):
        raise ValueError("it is cut off")
    if not storage.exists("__properties_version1.0"):
        raise PcfcheckError(location, "The file is not an Outlook e-mail, despite its name.", "Save the e-mail again.")
    return _parts(location, storage, storage.root, [])


def _parts(location: Location, storage: Any, entry: Any, path: list[str]) -> Parts:
    def stream(*names: str) -> bytes:
        return bytes(storage.openstream([*path, *names]).read()) if storage.exists([*path, *names]) else b""

    table = stream("__properties_version1.0")[24 if path else 32 :]
    numbers = dict(struct.iter_unpack("<I4xI4x", table[: len(table) // 16 * 16]))

    def charset(key: int) -> str:
        return _CODE_PAGES.get(page := numbers.get(key) or numbers.get(_INTERNET_CODE_PAGE, 1252), f"cp{page}")

    def text(key: str, *folder: str) -> str:
        wide = stream(*folder, f"__substg1.0_{key}001F").decode("utf-16-le", "replace")
        return (wide or decoded(stream(*folder, f"__substg1.0_{key}001E"), charset(_MESSAGE_CODE_PAGE))).rstrip("\0")

    html = decoded(stream(f"__substg1.0_{_HTML}0102"), charset(_INTERNET_CODE_PAGE)) or text(_HTML)
    if not html and 0 < len(rtf := stream(f"__substg1.0_{_RTF}0102")) < _LONGEST_RTF:
        html = _html_in(compressed_rtf.decompress(rtf))
    parts = Parts(subject=text(_SUBJECT), body=[(html or text(_BODY), bool(html))])
    for attachment in (each for each in entry.kids if each.name.startswith("__attach_version1.0_")):
        name = next(filter(None, (text(key, attachment.name) for key in _NAMES)), "attachment")
        held = {each.name: each for each in attachment.kids}
        inner, data = (held.get(f"__substg1.0_{_DATA}{kind}") for kind in ("000D", "0102"))
        if inner:
            own = _parts(location, storage, inner, [*path, attachment.name, inner.name])
            parts.files.append((f"{name.removesuffix('.msg')}.msg", own))
        else:
            load = partial(stream, attachment.name, f"__substg1.0_{_DATA}0102")
            parts.files.append(Packed(name, data.size if data else 0, load))
    return parts


def _html_in(rtf: bytes) -> str:
    """The HTML that Outlook wrapped in RTF (MS-OXRTFEX), or nothing if the body was not written as HTML."""
    if b"\\fromhtml" not in rtf[:200]:
        return ""
    page = re.search(rb"\\ansicpg(\d+)", rtf[:200])
    texts: list[str] = []
    waiting = bytearray()
    is_html, outer, substitutes = True, [], 0
    for word, number, code, symbol, brace, plain in _RTF_TOKEN.findall(rtf):
        if brace == b"{":
            outer.append(is_html)
        elif brace:
            is_html = outer.pop() if outer else False
        elif symbol == b"*" or word in (b"fonttbl", b"colortbl", b"stylesheet", b"pntext"):
            is_html = False
        elif word in (b"htmltag", b"htmlrtf"):
            is_html = word == b"htmltag" or number == b"0"
        elif is_html and word:
            character = chr(int(number) % 65536) if word == b"u" and number else _RTF_CHARACTERS.get(word, "")
            texts += (decoded(bytes(waiting), f"cp{int(page[1]) if page else 1252}"), character)
            waiting, substitutes = bytearray(), int(word == b"u")
        elif is_html:
            waiting += (bytes.fromhex(code.decode()) if code else plain or symbol.replace(b"~", b" "))[substitutes:]
            substitutes = 0
    html = "".join([*texts, decoded(bytes(waiting), f"cp{int(page[1]) if page else 1252}")])
    return html.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")
