"""Lines for a terminal."""

from collections.abc import Iterable, Sequence
from typing import TextIO
from unicodedata import east_asian_width

from pcfcheck.core.escaping import inert
from pcfcheck.core.findings import Finding
from pcfcheck.output.wording import fix_line, severity_of

_STYLES = {
    "error": "1;31",
    "fail": "1;31",
    "warning": "1;33",
    "pass": "32",
    "waived": "36",
    "notice": "36",
    "bold": "1",
    "dim": "2",
}

StyledText = str | tuple[str, str]
"""Text, or text and its style."""


def _text(piece: StyledText) -> str:
    return inert(piece if isinstance(piece, str) else piece[0])


def _width(piece: StyledText) -> int:
    return sum(2 if east_asian_width(character) in "WF" else 1 for character in _text(piece))


class Terminal:
    """Everything printed through here is made inert first, and only then coloured."""

    def __init__(self, out: TextIO, colour: bool) -> None:
        self._out = out
        self._colour = colour

    def line(self, *pieces: StyledText) -> None:
        self._out.write("".join(map(self._styled, pieces)).rstrip() + "\n")

    def _styled(self, piece: StyledText) -> str:
        if isinstance(piece, str) or not self._colour:
            return _text(piece)
        return f"\x1b[{_STYLES[piece[1]]}m{_text(piece)}\x1b[0m"

    def table(self, rows: Iterable[Sequence[StyledText]], indent: str = "", right: Sequence[int] = ()) -> None:
        """`right` names the columns of numbers."""
        rows = list(rows)
        widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
        for row in rows:
            pieces: list[StyledText] = [indent]
            for column, (piece, width) in enumerate(zip(row, widths, strict=True)):
                gap = " " * (width - _width(piece))
                if width:
                    pieces += [gap, piece, "  "] if column in right else [piece, gap, "  "]
            self.line(*pieces)

    def finding(self, finding: Finding) -> None:
        severity = severity_of(finding)
        citation = f"  ({finding.citation})" if finding.citation else ""
        self.line((str(finding.location), "bold"), "  ", (severity, severity), f"  {finding.rule}", citation)
        self.line("  ", finding.message)
        self.line("  ", finding.waiver or fix_line(finding))
