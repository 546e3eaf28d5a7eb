"""Walking a footprint in another format: its faults of structure, all at once, and the values that are sound."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from functools import lru_cache
from typing import Any

from pcfcheck.core.cells import Flag, Number, cell_text
from pcfcheck.core.findings import STRUCTURE, BadValue, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed, nearest, quoted, suggest
from pcfcheck.core.numbers import exact
from pcfcheck.core.quantities import Quantity
from pcfcheck.model.exchange_formats import NUMBERS, OUR_FIELD, TIMES, Format, Slot
from pcfcheck.model.footprint import FOOTPRINT_FIELDS
from pcfcheck.readers.tree import Node

_DECIMAL = re.compile(r"[+-]?[0-9]+(?:\.[0-9]+)?")
_TIME = re.compile(r"\d{4}-\d\d-\d\d[Tt]\d\d:\d\d:\d\d(?:\.\d+)?(?P<zone>[Zz]|[+-]\d\d:\d\d)?")
_NOT_JSON = ("NaN", "Infinity", "-Infinity")
_NO_NUMBER = ("which is no number that JSON allows", "Give the value, or leave the key out if it is unknown.")
_BROKEN: Any = object()
_SOUND: dict[tuple[Slot, str], Any] = {}
"""Texts repeat from one footprint to the next, so each is checked once."""


@dataclass
class Sent:
    """A footprint as its sender wrote it. `values` go by the sender's names."""

    format: Format
    file: str
    node: Node
    pointer: str
    typed: bool
    values: dict[str, Any] = field(default_factory=dict)
    groups: list[tuple[Slot, Node, str]] = field(default_factory=list)
    """The objects that hold the footprint's own keys, each with its pointer."""
    broken: set[str] = field(default_factory=set)
    unknown: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    def location(self, name: str | None = None) -> Location:
        """A key that is absent has its object's line, and the pointer that it would have."""
        for group, node, pointer in self.groups:
            if name and name in group.children:
                return Location(self.file, line=node.find(name).line, pointer=f"{pointer}/{name}")
        return Location(self.file, line=self.node.line, pointer=self.pointer)


@lru_cache(maxsize=4096)
def instant(text: str) -> datetime:
    """A time with no zone is taken as UTC. Raises ValueError."""
    midnight = "T24:00:00" in text
    moment = datetime.fromisoformat(text.upper().replace("T24:00:00", "T00:00:00")) + timedelta(days=midnight)
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)


def walk(format_: Format, file: str, node: Node, pointer: str, *, typed: bool) -> Sent:
    """`typed` is false for YAML, in which we read numbers and booleans as text."""
    sent = Sent(format_, file, node, pointer, typed)
    _Walker(sent).entries(format_.root, node, pointer, own=True)
    given = [name for name in format_.data.get("at_most_one", ()) if name in sent.values]
    if len(given) > 1:
        message = f"Only one of {listed(given)} may be given."
        sent.findings.append(
            Finding(
                STRUCTURE,
                "error",
                message,
                "Keep the most precise.",
                sent.location(given[-1]),
                "country",
                source=format_.title,
            )
        )
    return sent


def _remember(slot: Slot, text: str, value: Any) -> None:
    if len(_SOUND) > 50_000:
        _SOUND.clear()
    _SOUND[slot, text] = value


def _below(pointer: str, key: str | int) -> str:
    return f"{pointer}/{str(key).replace('~', '~0').replace('/', '~1')}"


def _not_json(node: Node, pointer: str) -> Iterator[tuple[Node, str]]:
    if isinstance(node.value, dict | list):
        for key, child in node.value.items() if isinstance(node.value, dict) else enumerate(node.value):
            yield from _not_json(child, _below(pointer, key))
    elif isinstance(node.value, Number) and node.value.text in _NOT_JSON:
        yield node, pointer


def _kind_of(value: object) -> str:
    kinds = {Number: "the number", Flag: "the boolean", str: "the string", list: "a list", dict: "an object"}
    shown = f" {quoted(value) if type(value) is str else cell_text(value)}" if isinstance(value, str | Number) else ""
    return kinds.get(type(value), "null") + shown


class _Walker:
    def __init__(self, sent: Sent) -> None:
        self._sent = sent
        self._typed = sent.typed
        self._data = sent.format.data
        self._null_is_absent = "null_is_absent" in self._data

    def _fault(self, slot: Slot, line: int, pointer: str, cause: str, fix: str, severity: Any = "error") -> Any:
        ours = OUR_FIELD.get(slot.meaning or "", slot.meaning)
        location = Location(self._sent.file, line=line, pointer=pointer)
        name = ours if ours in FOOTPRINT_FIELDS else slot.name
        finding = Finding(
            STRUCTURE, severity, f"{slot.name} {cause}.", fix, location, name, source=self._sent.format.title
        )
        self._sent.findings.append(finding)
        return _BROKEN

    def entries(self, group: Slot, node: Node, pointer: str, own: bool) -> dict[str, Any]:
        """`own` keys are the footprint's; the others belong to an item of a list."""
        assert isinstance(node.value, dict)
        sent, entries, result = self._sent, node.value, {}
        if own:
            sent.groups.append((group, node, pointer))
        for name, slot in group.children.items():
            child = entries.get(name)
            if child is None or (child.value is None and self._null_is_absent):
                if not (slot.required or slot.required_if):
                    continue
                value = self._missing(group, slot, node, f"{pointer}/{name}")
            elif slot.listed is None and type(text := child.value) is str:
                if (value := _SOUND.get((slot, text))) is None:
                    value = self._one(slot, child, f"{pointer}/{name}", own)
                    if value is not _BROKEN and self._typed:
                        _remember(slot, text, value)
            else:
                value = self._value(slot, child, f"{pointer}/{name}", own)
            if value is _BROKEN:
                if own:
                    inner = (each.name for each in sent.format.slots(slot) if each.name not in sent.values)
                    sent.broken.update((name, *inner))
            elif value is not None:
                result[name] = value
                if own and not (slot.is_group and name in slot.children):  # PACT 2's assurance holds its own flag.
                    sent.values[name] = True if slot.is_group else value
        if not entries.keys() <= group.children.keys():
            for name in (each for each in entries if each not in group.children):
                self._unknown(group, name, entries, pointer, own)
        return result

    def _unknown(self, group: Slot, name: str, entries: dict[str, Node], pointer: str, own: bool) -> None:
        """The formats allow other keys. One that is nearly a key that is absent is likely a slip."""
        self._sent.unknown += [name] * own
        path = _below(pointer, name)
        self._free(Slot(name, False, None, None), entries[name], path)
        close = nearest(name, [each for each in group.children if each not in entries], likeness=0.9)
        if close and not group.children[close].required:
            slot = Slot(name, False, None, group.children[close].meaning)
            self._fault(
                slot, entries[name].line, path, "is no field, and is not read", f'Did you mean "{close}"?', "warning"
            )

    def _free(self, slot: Slot, node: Node, path: str) -> Node:
        """What the format leaves open may hold anything that is JSON."""
        for each, pointer in _not_json(node, path):
            self._fault(slot, each.line, pointer, f"holds {each.plain()}, {_NO_NUMBER[0]}", _NO_NUMBER[1])
        return node

    def _missing(self, group: Slot, slot: Slot, parent: Node, path: str) -> Any:
        if slot.required_if and parent.find(slot.required_if[0]).value != slot.required_if[1]:
            return None
        waived_for = self._data.get("not_yet_required", {}).get(slot.name)
        if waived_for and re.fullmatch(waived_for, str(self._sent.values.get("specVersion"))):
            return None
        because = " where {} is {}".format(*slot.required_if) if slot.required_if else ""
        assert isinstance(parent.value, dict)
        close = nearest(slot.name, sorted(parent.value.keys() - group.children.keys()), likeness=0.9)
        fix = f'Add it. The file has "{close}", which is not the same.' if close else "Add it."
        return self._fault(slot, parent.line, path, f"is required{because}, and missing", fix)

    def _value(self, slot: Slot, node: Node, path: str, own: bool) -> Any:
        if slot.listed is None and not (slot.type == "texts" and isinstance(node.value, list)):
            return self._one(slot, node, path, own)
        if not isinstance(node.value, list):
            return self._fault(
                slot, node.line, path, f"is {_kind_of(node.value)}, where a list belongs", "Put it in [ ]."
            )
        items, marks = node.value, slot.listed or ""
        if "1" in marks and len(items) > 1:
            return self._fault(
                slot, node.line, path, f"has {len(items)} entries, so it is not clear which holds", "Keep one."
            )
        if "+" in marks and not items:
            return self._fault(
                slot,
                node.line,
                path,
                "is an empty list",
                "Give an entry" + ", or leave it out" * (not slot.required) + ".",
            )
        values = [self._one(slot, item, f"{path}/{at}", own and slot.is_group) for at, item in enumerate(items)]
        if any(value is _BROKEN for value in values):
            return _BROKEN
        if "!" in marks and len(items) > 1 and len({repr(item.plain()) for item in items}) < len(items):
            return self._fault(slot, node.line, path, "repeats an entry", "List each once.")
        return values or (None if slot.is_group else values)

    def _one(self, slot: Slot, node: Node, path: str, own: bool) -> Any:
        if slot.type != "object":
            try:
                return self._scalar(slot, node.value)
            except BadValue as error:
                return self._fault(slot, node.line, path, error.cause, error.fix)
        if not isinstance(node.value, dict):
            return self._fault(
                slot, node.line, path, f"is {_kind_of(node.value)}, where an object belongs", "Put its keys in { }."
            )
        return self.entries(slot, node, path, own and slot.is_group) if slot.children else self._free(slot, node, path)

    def _scalar(self, slot: Slot, value: object) -> Any:
        if slot.type in NUMBERS:
            return self._number(slot, value)
        if slot.type == "boolean":
            if isinstance(value, Flag) or (not self._typed and value in ("true", "false")):
                return value == "true"
            raise BadValue(f"is {_kind_of(value)}, where true or false belongs", "Write it without quotes.")
        if type(value) is not str:
            raise BadValue(f"is {_kind_of(value)}, where a string belongs", "Put a value in double quotes.")
        if slot.is_closed and value not in slot.choices:
            raise BadValue(f"is {quoted(value)}, which is not allowed here", suggest(value, slot.choices))
        if slot.pattern and not slot.pattern[0].fullmatch(value):
            raise BadValue(f"is {quoted(value)}, which is not {slot.pattern[1]}", "Correct it.")
        if slot.type == "name" and not value:
            raise BadValue("is empty", "Fill it in.")
        if slot.type in TIMES:
            _check_time(slot.type, value)
        return value

    def _number(self, slot: Slot, value: object) -> Decimal:
        if isinstance(value, Number) and value.text in _NOT_JSON:
            raise BadValue(f"is {value.text}, {_NO_NUMBER[0]}", _NO_NUMBER[1])
        if slot.type == "decimal":
            if type(value) is not str:
                fix = (
                    f'Write it in quotes: "{value.text}".' if isinstance(value, Number) else "Write a number in quotes."
                )
                raise BadValue(f"is {_kind_of(value)}, where a decimal in a string belongs", fix)
            if not _DECIMAL.fullmatch(value):
                raise BadValue(
                    f"is {quoted(value)}, which is not a decimal", 'Write digits with a point, as in "1.15".'
                )
            text = value
        elif isinstance(value, Number) or (not self._typed and isinstance(value, str)):
            text = cell_text(value)
        else:
            raise BadValue(f"is {_kind_of(value)}, where a number belongs", "Write a number without quotes.")
        number = exact(text)
        if slot.type == "integer" and number != number.to_integral_value():
            raise BadValue(f"is {text}, which is not a whole number", "Correct it.")
        if slot.least is not None and (number < slot.least or (slot.above and number == slot.least)):
            raise BadValue(
                f"is {text}, but it must be {'above' if slot.above else 'at least'} {slot.least}",
                "Check the value and its sign.",
            )
        if slot.most is not None and number > slot.most:
            sign = (
                "Uptake and removals count negative, so this has the wrong sign."
                if not slot.most
                else "Check the value."
            )
            raise BadValue(f"is {text}, but it must be at most {slot.most}", sign)
        return Quantity(number, text, None)


def _check_time(kind: str, text: str) -> None:
    match = _TIME.fullmatch(text)
    try:
        offset = instant(text).utcoffset() if match and (match["zone"] or kind == "local-time") else None
    except (ValueError, OverflowError):
        offset = None
    if offset is None or not 1950 <= int(text[:4]) <= 2199:
        raise BadValue(f"is {quoted(text)}, which is not a date and time", "Write it as 2025-12-31T00:00:00Z.")
    if offset and kind == "utc-time":
        raise BadValue(f"is {quoted(text)}, which is not in UTC", "Convert it, and end it with Z.")
