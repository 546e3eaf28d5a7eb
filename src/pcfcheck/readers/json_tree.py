"""JSON with lines, written digits and repeated keys kept, all of which `json.loads` loses."""

import json
import re
from sys import intern
from typing import Any

from pcfcheck.core.cells import Flag, Number
from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import quoted
from pcfcheck.readers.tree import DEEPEST, Node, repeated_key, too_deep

_TOKEN = re.compile(
    r'(?P<space>[ \t\r\n]*)(?:(?P<text>"[^"\\\n]*+(?:\\.[^"\\\n]*+)*+")'
    r"|(?P<number>(?:-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?|NaN|-?Infinity)(?![\w.]))"
    r"|(?P<other>[\w.+-]+|.|\Z))",
    re.DOTALL,
)

# Possessive, or the matcher keeps a way back for each escape, at many times the text's size.
_STRING = r'"([^"\\]*+(?:\\.[^"\\]*+)*+)"'
# In valid JSON: what separates, then a key if its value starts on the same line, then a scalar or a bracket.
_STEP = re.compile(rf"([ \t\r\n,]*)(?:{_STRING} *: *)?(?:{_STRING}|([\w.+-]+|[][{{}}]))")
_SPACE = re.compile(r"[ \t\r\n]*")
_WORDS = {"true": Flag("true"), "false": Flag("false"), "null": None}


def read_json(file: str, text: str) -> list[Node]:
    """One node for each value in the file: one in JSON, and one a line in JSON Lines."""
    if _is_valid(text) and (nodes := _quickly(file, text)):
        return nodes
    parser = _Parser(file, text)
    nodes = []
    while parser.token:
        nodes.append(parser.node(0))
    return nodes


def _is_valid(text: str) -> bool:
    """Whether it is all objects and lists, by the standard parser, which here keeps nothing."""
    decoder, end = json.JSONDecoder(object_pairs_hook=len, parse_int=len, parse_float=len), 0
    try:
        while (space := _SPACE.match(text, end)) and text.startswith(("{", "["), end := space.end()):
            end = decoder.raw_decode(text, end)[1]
    except (ValueError, RecursionError):
        return False
    return end == len(text)


def _quickly(file: str, text: str) -> list[Node] | None:
    """A whole member at a time, trusting the grammar. None leaves the text to `_Parser`, which names any fault."""
    nodes: list[Node] = []
    inside: Any = nodes
    around: list[Any] = []
    line = 1
    value: Any
    for space, key, value, word in map(re.Match.groups, _STEP.finditer(text)):
        line += space.count("\n")
        parent = inside
        if word is None:
            if "\\" in value:
                value = json.loads(f'"{value}"')
        elif word in ("]", "}"):
            inside = around.pop()
            continue
        elif word in ("[", "{"):
            around.append(parent)
            if len(around) > DEEPEST:
                raise too_deep(file, line)
            inside = value = [] if word == "[" else {}
        else:
            value = _WORDS[word] if word in _WORDS else Number(word)
        if type(parent) is list:
            parent.append(Node(value, line))
        elif key is None or (key := intern(json.loads(f'"{key}"') if "\\" in key else key)) in parent:
            return None
        else:
            parent[key] = Node(value, line)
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
        return entries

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
