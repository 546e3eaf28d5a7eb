"""YAML, JSON and Python data as one tree of located values."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

from pcfcheck.core.cells import BrokenCell, Cell, Flag, Items, Number, cell_text
from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import quoted

DEEPEST = 64


@dataclass(slots=True)
class Node:
    """A value and its line. The line of a mapping's entry is that of its key."""

    value: "str | Number | list[Node] | dict[str, Node] | None"
    line: int
    is_unquoted: bool = False
    """For a scalar of YAML, which we keep as text: other readers would take 12 or true for a number or a boolean."""

    def plain(self) -> Any:
        """Ordinary dicts and lists, in which every scalar is its text."""
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value.text if isinstance(self.value, Number) else self.value

    def cell(self) -> Cell:
        if isinstance(self.value, list) and not any(isinstance(item.value, dict | list) for item in self.value):
            return Items(tuple(cell_text(item.cell()) for item in self.value))
        if isinstance(self.value, dict | list):
            return BrokenCell("holds nested entries where one value belongs", "Give one value, with its unit after it.")
        return "" if self.value is None else self.value

    def find(self, *path: str | int) -> "Node":
        """The node at the path, or the last one on the way that exists."""
        node = self
        for step in path:
            if isinstance(node.value, dict) and isinstance(step, str) and step in node.value:
                node = node.value[step]
                continue
            if isinstance(node.value, list) and isinstance(step, int) and step < len(node.value):
                node = node.value[step]
        return node


def repeated_key(file: str, key: str, line: int, first: int) -> PcfcheckError:
    return PcfcheckError(
        Location(file, line=line),
        f"The key {quoted(key)} is repeated: it is also on line {first}.",
        "Keep one of them.",
    )


def too_deep(file: str, line: int) -> PcfcheckError:
    return PcfcheckError(
        Location(file, line=line), f"The nesting is past the limit of {DEEPEST} levels.", "Flatten the document."
    )


def from_python(value: object, file: str, line: int, depth: int = 0) -> Node:
    if depth > DEEPEST:
        raise too_deep(file, line)
    if isinstance(value, Mapping):
        return Node({str(key): from_python(item, file, line, depth + 1) for key, item in value.items()}, line)
    if isinstance(value, list | tuple):
        return Node([from_python(item, file, line, depth + 1) for item in value], line)
    if isinstance(value, Decimal | Integral) and not isinstance(value, bool):
        return Node(Number(str(value if isinstance(value, Decimal) else Decimal(int(value)))), line)
    if isinstance(value, Real) and not isinstance(value, bool):
        return Node(Number(cell_text(float(value))), line)
    if isinstance(value, bool):
        return Node(Flag(str(value).lower()), line)
    if isinstance(value, date):
        return Node(value.isoformat(), line)
    return Node(None if value is None else str(value), line)
