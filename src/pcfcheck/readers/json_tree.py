"""JSON with lines, written digits and repeated keys kept, all of which `json.loads` loses."""

import json
import re
from sys import intern

from pcfcheck.core.cells import Flag, Number
from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import quoted
from pcfcheck.readers.tree import DEEPEST, Node, repeated_key, too_deep

_TOKEN = re.compile(
    r'(?P<space>[ \t\r\n]*)(?:(?P<text>"[^"\\\n]*(?:\\.[^"\\\n]*)*")'
    r"|(?P<number>(?:-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?|NaN|-?Infinity)(?![\w.]))"
    r"|(?P<other>[\w.+-]+|.|\Z))",
    re.DOTALL,
)

# The usual member, on one line and with nothing escaped, together with the comma before it.
_PLAIN_MEMBER = re.compile(
    r',([ \t\r\n]*)"([^"\\\n]*)": ?(?:"([^"\\\n]*)"|(-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?)(?![\w.]))'
)


def read_json(file: str, text: str) -> list[Node]:
    """One node for each value in the file: one in JSON, and one a line in JSON Lines."""
    parser = _Parser(file, text)
    nodes = []
    while parser.token:
        nodes.append(parser.node(0))
    return nodes


class _Parser:
    def __init__(self, file: str, text: str) -> None:
        self._file = file
        self._source = text
        self._end = 0
        self._line = 1
        self._kind = self.token = ""
        self._advance()

    def _advance(self) -> None:
        if match := _TOKEN.match(self._source, self._end):
            self._end = match.end()
            self._line += match["space"].count("\n")
            self._kind = match.lastgroup or ""
            self.token = match[self._kind]

    def node(self, depth: int) -> Node:
        line = self._line
        if depth > DEEPEST:
            raise too_deep(self._file, line)
        if self._accept("{"):
            return Node(self._entries(depth + 1), line)
        if self._accept("["):
            items: list[Node] = []
            while self._has_more("]", bool(items)):
                items.append(self.node(depth + 1))
            return Node(items, line)
        if self._kind == "text":
            return Node(self._text(), line)
        token = self.token
        if self._kind != "number" and token not in ("true", "false", "null"):
            raise self._expected("a value")
        node = Node(Number(token) if self._kind == "number" else None if token == "null" else Flag(token), line)
        self._advance()
        return node

    def _entries(self, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        while self._has_more("}", bool(entries)):
            line = self._line
            if self._kind != "text":
                raise self._expected("a key in double quotes")
            key = self._text()
            if key in entries:
                raise repeated_key(self._file, key, line, entries[key].line)
            if not self._accept(":"):
                raise self._expected("a colon")
            entries[key] = node = self.node(depth)
            node.line = line
            if self.token == ",":
                self._plain_members(entries)
        return entries

    def _plain_members(self, entries: dict[str, Node]) -> None:
        """A shortcut that takes a whole member at a time. Whatever it leaves is read token by token."""
        self._end -= 1
        while (match := _PLAIN_MEMBER.match(self._source, self._end)) and match[2] not in entries:
            space, key, text, number = match.groups()
            self._line += space.count("\n")
            entries[intern(key)] = Node(text if number is None else Number(number), self._line)
            self._end = match.end()
        self._advance()

    def _has_more(self, closer: str, started: bool) -> bool:
        if self._accept(closer):
            return False
        if started and not self._accept(","):
            raise self._expected(f"a comma or {closer}")
        return True

    def _text(self) -> str:
        try:
            text: str = json.loads(self.token, strict=False) if "\\" in self.token else self.token[1:-1]
        except ValueError:
            raise self._expected("text with valid escapes (a backslash is written twice)") from None
        self._advance()
        return text

    def _accept(self, token: str) -> bool:
        found = self.token == token
        if found:
            self._advance()
        return found

    def _expected(self, what: str) -> PcfcheckError:
        found = quoted(self.token) if self.token else "the end of the file"
        return PcfcheckError(
            Location(self._file, line=self._line),
            f"The file is not valid JSON: {found} stands where {what} belongs.",
            "Check the commas, quotes and brackets there, or export the file again.",
        )
