"""The body of an e-mail, without the earlier mail that it quotes. Quotations are told by their shape, not by words."""

import re
from collections.abc import Sequence
from itertools import takewhile

from pcfcheck.core.cells import cell_text
from pcfcheck.core.location import Passage
from pcfcheck.readers.documents.blocks import Block, Document, Line
from pcfcheck.readers.documents.html import add_html

_HEADER = re.compile(r"\*?[^\W\d][^:：]{0,24}[:：]")
_TIME = re.compile(r"\d{4}.*\d:\d\d|\d:\d\d.*\d{4}")
_DAY = re.compile(r"\b\d\d?\b.*\d{4}")
_REPLY = re.compile(r"[^:]+: (?:RE|Re|AW|FW|Fwd|WG): ")
_DIVIDER = re.compile(r"-{5} ?[^-\n]{4,30}-{5}")
_LONGEST_HEADERS = 7


def read_body(file: str, body: Sequence[tuple[str, bool]]) -> tuple[Document, str]:
    """What the sender wrote, and the text that was quoted."""
    document = Document(file)
    for text, is_html in body:
        if is_html:
            add_html(document, text, is_mail=True)
            continue
        for number, line in enumerate(text.splitlines(), 1):
            document.type_line(line, Passage(part=f"line {number}"))
    blocks = document.settled()
    texts = [_text(block) for block in blocks]
    starts = (
        at
        for at in range(len(texts))
        if _starts_earlier_mail(texts[at : at + _LONGEST_HEADERS], texts[max(at - 3, 0) : at])
    )
    end = next(starts, len(texts))
    quoted = set(range(end, len(texts)))
    for at, text in enumerate(texts):
        if text.startswith(">"):
            quoted.add(at)
            if (
                at
                and texts[at - 1].endswith((":", "："))
                and ("@" in texts[at - 1] or _TIME.search(texts[at - 1][:300]))
            ):
                quoted.add(at - 1)
    document.blocks = [block for at, block in enumerate(blocks) if at not in quoted]
    return document, "\n".join(texts[at] for at in sorted(quoted))


def _text(block: Block) -> str:
    rows = [block.cells] if isinstance(block, Line) else block.rows
    return "\n".join(" ".join(map(cell_text, cells)) for cells in rows)


def _starts_earlier_mail(lines: Sequence[str], before: Sequence[str]) -> bool:
    """Outlook's lines of sender, date and time, recipient and subject, or the divider above them."""
    if len(lines) > 2 and _DIVIDER.fullmatch(lines[0]) and all(map(_HEADER.match, lines[1:3])):
        return True
    headers = [line[:300] for line in takewhile(_HEADER.match, lines)]
    if len(headers) > 2 and _DAY.search(headers[1]):  # With no time, it takes a reply's subject or its signer.
        is_of_a_reply = any(_REPLY.match(line) for line in headers[2:])
        if is_of_a_reply or headers[0].partition(": ")[2] in filter(None, before):
            return True
    dated = next((at for at, line in enumerate(headers) if _TIME.search(line)), 0)
    if len(headers) < 3 or not 0 < dated < 4:
        return False
    return "@" in headers[0] or (dated == 1 and len(headers) > 3)
