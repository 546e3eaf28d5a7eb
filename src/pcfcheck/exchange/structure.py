"""Walking a footprint in another format: its faults of structure, all at once, and the values that are sound."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from pcfcheck.core.cells import Number
from pcfcheck.core.findings import STRUCTURE, BadValue, Finding, Severity
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed, nearest, quoted
from pcfcheck.exchange.recognition import pointer_to
from pcfcheck.exchange.scalars import NO_NUMBER, NO_NUMBER_FIX, NOT_JSON, described, read_scalar
from pcfcheck.language.wording import ANY_LANGUAGE, Wording
from pcfcheck.model.countries import code_fix, is_assigned
from pcfcheck.model.exchange_formats import OUR_FIELD, Format, Slot, format_data
from pcfcheck.model.footprint import FOOTPRINT_FIELDS
from pcfcheck.readers.tree import Node

if TYPE_CHECKING:
    from pcfcheck.exchange.lifecycle import Lineup

_BROKEN: Any = object()
_SOUND: dict[tuple[Slot, str], Any] = {}
"""Texts repeat from one footprint to the next, so each is checked once."""


@dataclass(eq=False)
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
    mistaken: dict[str, str] = field(default_factory=dict)
    """For each key of the format that is absent, the key that seems to have been written in its place."""
    findings: list[Finding] = field(default_factory=list)
    """The faults of its structure."""
    remarks: list[Finding] = field(default_factory=list)
    """What else its reader should know, such as that it was read as an earlier version."""
    lineup: "Lineup | None" = None
    """The footprints of its file, any of which may replace it."""
    wording: Wording = ANY_LANGUAGE
    """What reads its free text."""

    def location(self, name: str | None = None) -> Location:
        """Return the place of a key. One that is absent has its object's line, and the pointer that it would have."""
        for group, node, pointer in self.groups:
            for key, slot in group.children.items():
                if slot.name == name:
                    return Location(self.file, line=node.find(key).line, pointer=f"{pointer}/{key}")
        return Location(self.file, line=self.node.line, pointer=self.pointer)

    def meant(self, meaning: str) -> Any:
        """Return the value of the key that has one of the formats' shared meanings, or None."""
        slot = self.format.by_meaning.get(meaning)
        return self.values.get(slot.name) if slot else None


class _Stray(NamedTuple):
    """A key that the format does not have where it stands."""

    key: str
    group: Slot
    siblings: dict[str, Node]
    pointer: str
    own: bool


def walk(format_: Format, file: str, node: Node, pointer: str, *, typed: bool) -> Sent:
    """Check a footprint's structure and gather its values. `typed` is false for YAML, whose scalars we read as text."""
    sent = Sent(format_, file, node, pointer, typed)
    walker = _Walker(sent)
    walker.entries(format_.root, node, pointer, own=True)
    walker.check_strays()
    walker.check_geography()
    return sent


def _remember(slot: Slot, text: str, value: Any) -> None:
    if len(_SOUND) > 50_000:
        _SOUND.clear()
    _SOUND[slot, text] = value


def _is_zero(node: Node) -> bool:
    return isinstance(node.value, Number) and re.fullmatch(r"-?0(\.0*)?", node.value.text) is not None


def _not_json(node: Node, pointer: str) -> Iterator[tuple[Node, str]]:
    if isinstance(node.value, dict | list):
        for key, child in node.value.items() if isinstance(node.value, dict) else enumerate(node.value):
            yield from _not_json(child, pointer_to(pointer, key))
    elif isinstance(node.value, Number) and node.value.text in NOT_JSON:
        yield node, pointer


class _Walker:
    """Goes through one footprint, and fills in its `Sent`."""

    def __init__(self, sent: Sent) -> None:
        self._sent = sent
        self._typed = sent.typed
        self._data = sent.format.data
        self._null = self._data.get("null_is_absent")
        self._strays: list[_Stray] = []

    def _fault(self, slot: Slot, line: int, pointer: str, cause: str, fix: str, severity: Severity = "error") -> Any:
        ours = OUR_FIELD.get(slot.meaning or "", slot.meaning)
        location = Location(self._sent.file, line=line, pointer=pointer)
        name = ours if ours in FOOTPRINT_FIELDS else slot.name
        finding = Finding(
            STRUCTURE, severity, f"{slot.name} {cause}.", fix, location, name, source=self._sent.format.title
        )
        self._sent.findings.append(finding)
        return _BROKEN

    def entries(self, group: Slot, node: Node, pointer: str, own: bool) -> dict[str, Any]:
        """Return the sound values of an object. `own` keys are the footprint's; others belong to an item of a list."""
        assert isinstance(node.value, dict)
        sent, entries, result = self._sent, node.value, {}
        if own:
            sent.groups.append((group, node, pointer))
        for key, slot in group.children.items():
            child = entries.get(key)
            if child is None or (child.value is None and self._null):
                is_needed = slot.required or slot.required_if
                value = self._missing(group, slot, node, f"{pointer}/{key}") if is_needed else None
                if child and value is None and self._null == "warning":
                    cause, fix = "is null, and was taken as absent", "Leave the key out."
                    self._fault(slot, child.line, f"{pointer}/{key}", cause, fix, "warning")
            elif slot.listed is None and type(text := child.value) is str:
                if (value := _SOUND.get((slot, text))) is None:
                    value = self._one(slot, child, f"{pointer}/{key}", own)
                    if value is not _BROKEN and self._typed:
                        _remember(slot, text, value)
            else:
                value = self._value(slot, child, f"{pointer}/{key}", own)
            if value is None:
                continue
            if value is not _BROKEN:
                result[key] = value
                if own and not (slot.is_group and key in slot.children):  # PACT 2's assurance holds its own flag.
                    sent.values[slot.name] = True if slot.is_group else value
            elif own:
                inner = (below.name for below in sent.format.slots(slot) if below.name not in sent.values)
                sent.broken.update((slot.name, *inner))
        if not entries.keys() <= group.children.keys():
            self._strays += (_Stray(key, group, entries, pointer, own) for key in entries if key not in group.children)
        return result

    def check_strays(self) -> None:
        """Warn of each unknown key that seems meant for one that is absent. The formats allow any other."""
        for stray in self._strays:
            node, path = stray.siblings[stray.key], pointer_to(stray.pointer, stray.key)
            self._free(Slot(stray.key, False, None, None), node, path)
            if self._data.get("ignored_if_zero", {}).get(stray.group.name) == stray.key and _is_zero(node):
                continue
            if stray.own:
                self._sent.unknown.append(stray.key)
            meant, fix = self._meant_by(stray)
            if meant and not meant.required and node.value is not None:
                self._sent.mistaken[meant.name] = stray.key
                cause = f"is no field of {self._sent.format.title} here, and is not read"
                self._fault(Slot(stray.key, False, None, meant.meaning), node.line, path, cause, fix, "warning")

    def _meant_by(self, stray: _Stray) -> tuple[Slot | None, str]:
        """Return the absent key that a stray one stands for, and the fix: it is misplaced, obsolete or misspelt."""
        sent, children = self._sent, stray.group.children
        if stray.own:
            given = sent.values.keys() | sent.broken
            for group in (sent.format.root, *(slot for slot in sent.format.slots() if slot.is_group)):
                if (slot := group.children.get(stray.key)) and slot.name not in given:
                    place = "to the top of the footprint" if group is sent.format.root else f"under {group.name}"
                    return slot, f"Move it {place}."
            for meaning in format_data("common")["other_names"].get(stray.key, ()):
                if slot := sent.format.by_meaning.get(meaning):
                    fix = f"It is a name from another version or format. Give the figure as {slot.name}."
                    return None if slot.name in given else slot, fix
        close = nearest(stray.key, [key for key in children if key not in stray.siblings], likeness=0.9)
        return children[close] if close else None, f'Did you mean "{close}"?'

    def check_geography(self) -> None:
        """Check that no more levels are given than the format allows, and that a country's code is assigned."""
        sent = self._sent

        def report(severity: Severity, key: str, message: str, fix: str) -> None:
            location = sent.location(key)
            sent.findings.append(
                Finding(STRUCTURE, severity, message, fix, location, "country", source=sent.format.title)
            )

        given = [key for key in self._data.get("at_most_one", ()) if key in sent.values]
        if len(given) > 1:
            report("error", given[-1], f"Only one of {listed(given)} may be given.", "Keep the most precise.")
        for meaning in ("country", "subdivision"):
            text = sent.meant(meaning)
            if text and not is_assigned(code := text.partition("-")[0].upper()):
                key = sent.format.by_meaning[meaning].name
                message = f"{key} is {quoted(text)}, but ISO 3166-1 assigns no country the code {quoted(code)}."
                report("warning", key, message, code_fix(code))

    def _free(self, slot: Slot, node: Node, path: str) -> Node:
        """Check a value that the format leaves open: it may hold anything that is JSON."""
        for number, pointer in _not_json(node, path):
            self._fault(slot, number.line, pointer, f"holds {number.plain()}, {NO_NUMBER}", NO_NUMBER_FIX)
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
                slot, node.line, path, f"is {described(node.value)}, where a list belongs", "Put it in [ ]."
            )
        items, marks = node.value, slot.listed or ""
        if "1" in marks and len(items) > 1:
            return self._fault(
                slot, node.line, path, f"has {len(items)} entries, so it is not clear which holds", "Keep one."
            )
        if "+" in marks and not items:
            fix = "Give an entry." if slot.required else "Give an entry, or leave it out."
            return self._fault(slot, node.line, path, "is an empty list", fix)
        values = [self._one(slot, item, f"{path}/{at}", own and slot.is_group) for at, item in enumerate(items)]
        if any(value is _BROKEN for value in values):
            return _BROKEN
        if "!" in marks and len(items) > 1 and len({repr(item.plain()) for item in items}) < len(items):
            return self._fault(slot, node.line, path, "repeats an entry", "List each once.")
        return values or (None if slot.is_group else values)

    def _one(self, slot: Slot, node: Node, path: str, own: bool) -> Any:
        if slot.type != "object":
            try:
                return read_scalar(slot, node.value, self._typed)
            except BadValue as error:
                return self._fault(slot, node.line, path, error.cause, error.fix)
        if not isinstance(node.value, dict):
            return self._fault(
                slot, node.line, path, f"is {described(node.value)}, where an object belongs", "Put its keys in { }."
            )
        return self.entries(slot, node, path, own and slot.is_group) if slot.children else self._free(slot, node, path)
