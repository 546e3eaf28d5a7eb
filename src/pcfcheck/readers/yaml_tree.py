"""YAML with every scalar kept as text, so that `NO` stays a country and `0123` an id."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import quoted
from pcfcheck.readers.tree import DEEPEST, Node, repeated_key, too_deep

MOST_VALUES_BY_ALIAS = 1_000_000
_CHARACTERS_IN_A_VALUE = 100
"""A longer text counts as several values, since each use of it is read anew."""
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_COLON = re.compile(r"\s*:")
_NULLS = ("", "~", "null", "Null", "NULL")
_NO_BREAK_SPACE = re.compile(r"(?:^ *-?|:)\xa0", re.MULTILINE)
_CHECK_SYNTAX = "Check the brackets, quotes and indentation (spaces, not tabs). Quote a value that holds ': '."


def read_yaml(file: str, text: str) -> list[Node]:
    """One node for each document in the stream."""
    try:
        builder = _Builder(file, text)
        return [builder.node(event, 0) for event in builder.events if isinstance(event, yaml.NodeEvent)]
    except yaml.MarkedYAMLError as error:
        if "nesting depth" in (error.problem or ""):  # libyaml looks ahead, and can meet its own limit first.
            raise too_deep(file, error.problem_mark.line + 1 if error.problem_mark else 1) from None
        # For a quote or bracket left open, the place where it opens says more than where the parser gave up.
        left_open = re.search("quoted scalar|flow|simple key", error.context or "")
        mark = (error.context_mark if left_open else None) or error.problem_mark
        raise PcfcheckError(
            Location(file, line=mark.line + 1 if mark else None),
            f"The file is not valid YAML: {error.problem}.",
            _fix(text),
        ) from None
    except yaml.YAMLError:
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else None
        raise PcfcheckError(
            Location(file, line=line), "The file is not valid YAML: it holds a control character.", "Remove it."
        ) from None


def _fix(text: str) -> str:
    """A no-break space cannot be seen, and the parser often fails only on a later line."""
    if found := _NO_BREAK_SPACE.search(text):
        line = text.count("\n", 0, found.start()) + 1
        return f"Line {line} has a no-break space, as text from a web page may: type an ordinary one. {_CHECK_SYNTAX}"
    return _CHECK_SYNTAX


class _Builder:
    def __init__(self, file: str, text: str) -> None:
        self.file = file
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self._text = text
        self._anchors: dict[str, tuple[Node, int, int]] = {}
        self._values = self._values_by_alias = self._deepest = 0

    def node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        if depth > DEEPEST:
            raise too_deep(self.file, line)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(str(event.anchor), line, depth)
        before, deepest_outside = self._values, self._deepest
        self._values, self._deepest = before + 1, depth
        if isinstance(event, yaml.ScalarEvent):
            node = Node(None if not event.style and event.value in _NULLS else event.value, line, not event.style)
            self._values += len(event.value) // _CHARACTERS_IN_A_VALUE
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Node([self.node(item, depth + 1) for item in self._until_end()], line)
        else:
            node = Node(self._entries(depth + 1, bool(event.flow_style)), line)
        if event.anchor:
            self._anchors[event.anchor] = (node, self._values - before, self._deepest - depth)
        self._deepest = max(self._deepest, deepest_outside)
        return node

    def _until_end(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def _alias(self, name: str, line: int, depth: int) -> Node:
        if name not in self._anchors:
            raise self._error(line, f"The alias *{name} has no finished anchor before it.", f"Define &{name} first.")
        node, size, height = self._anchors[name]
        self._values += size
        self._values_by_alias += size
        self._deepest = max(self._deepest, depth + height)
        if self._deepest > DEEPEST:
            raise too_deep(self.file, line)
        if self._values_by_alias > MOST_VALUES_BY_ALIAS:
            cause = f"Aliases expand past the limit of {MOST_VALUES_BY_ALIAS:,} values."
            raise self._error(line, cause, "Write the values out, or split the file.")
        return node

    def _entries(self, depth: int, in_braces: bool) -> dict[str, Node]:
        own: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        for event in self._until_end():
            key, value = self.node(event, depth), self.node(next(self.events), depth)
            if not isinstance(key.value, str):
                raise self._error(key.line, "A key is empty, or is not plain text.", "Give each value a name.")
            if key.value == "<<":
                merged = self._merged(value, key.line) | merged
            elif key.value in own:
                raise repeated_key(self.file, key.value, key.line, own[key.value].line)
            elif in_braces and own and not self._has_colon(event):
                cause = f"A comma inside braces ends the value before {quoted(key.value)}."
                raise self._error(key.line, cause, "Put the whole value in quotes.")
            else:
                own[key.value] = Node(value.value, key.line, value.is_unquoted)
        return merged | own

    def _has_colon(self, key: Any) -> bool:
        """In `{pcf_total: 1,15}` the 15 is a key with no colon, and the total would read as 1."""
        return bool(_COLON.match(self._text, key.end_mark.index))

    def _merged(self, value: Node, line: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        for node in value.value if isinstance(value.value, list) else [value]:
            if not isinstance(node.value, dict):
                raise self._error(line, "The merge key << needs a mapping or a list of them.", "Point it at an anchor.")
            entries = node.value | entries
        return entries

    def _error(self, line: int, message: str, fix: str) -> PcfcheckError:
        return PcfcheckError(Location(self.file, line=line), message, fix)
