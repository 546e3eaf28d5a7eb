"""Finding the footprints of an exchange format in a file, and telling which format and version each has."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from pcfcheck.core.names import quoted
from pcfcheck.model.exchange_formats import Format, format_data, load_format
from pcfcheck.readers.tree import Node

_IDS = frozenset({"productIds", "companyIds"})
_GROUPS = frozenset({"pcf", "scopeOfPcfForm", "productionStage", "productLifeCycleStagesAndEmissions"})
_SIGNS = _IDS | _GROUPS
_ENVELOPES = ("data", "pfs")


class Recognised(NamedTuple):
    """A footprint's format, or None where it has none that can be read."""

    format: Format | None
    stated: Node | None
    """Its `specVersion`."""
    remark: str = ""
    """Why it cannot be read, or why it is read as another version than it states."""


def _keys(node: Node) -> set[str]:
    """Return the keys at the top of a footprint and under its `pcf`."""
    return {key for group in (node, node.find("pcf")) if isinstance(group.value, dict) for key in group.value}


def _is_footprint(node: Node, needs_proof: bool) -> bool:
    """Return whether a value is a footprint in an exchange format. `pcf` is also a name for our own total."""
    if not isinstance(node.value, dict) or _SIGNS.isdisjoint(node.value):
        return False
    if "specVersion" in node.value:
        return True
    if needs_proof and _keys(node).isdisjoint(entry.get("mark") for entry in format_data("index")):
        return False
    return any(isinstance(node.value[key].value, dict | list) for key in _GROUPS & node.value.keys())


def foreign_items(node: Node, pointer: str = "", needs_proof: bool = False) -> Iterator[tuple[Node, str]]:
    """Yield the footprints of a value with their pointers: bare, in a list, or under any wrapping keys.

    Under a key that the formats do not use, a footprint `needs_proof`, since a supplier's own export may look alike.
    """
    if _is_footprint(node, needs_proof):
        yield node, pointer
    elif isinstance(node.value, list):
        found = [list(foreign_items(item, f"{pointer}/{at}", needs_proof)) for at, item in enumerate(node.value)]
        # Beside footprints, an item that is none must not go unnoticed.
        for at, items in enumerate(found if any(found) else ()):
            yield from items or [(node.value[at], f"{pointer}/{at}")]
    elif isinstance(node.value, dict):
        for key, child in node.value.items():
            if isinstance(child.value, dict | list):
                yield from foreign_items(child, pointer_to(pointer, key), needs_proof or key not in _ENVELOPES)


def pointer_to(parent: str, key: str | int) -> str:
    """Return the JSON pointer of a key or an item."""
    return f"{parent}/{str(key).replace('~', '~0').replace('/', '~1')}"


@cache
def _by_version(version: str, pattern: str = "version") -> Format | None:
    entries = (entry for entry in format_data("index") if pattern in entry and re.fullmatch(entry[pattern], version))
    return next((load_format(entry["name"]) for entry in entries), None)


def _by_keys(keys: set[str]) -> Format | None:
    return next((load_format(entry["name"]) for entry in format_data("index") if entry.get("mark") in keys), None)


def _among(versions: list[str], keys: set[str]) -> Format | None:
    """Return the format of a footprint that lists several versions: the one that allows such a list."""
    named = {_by_version(version) for version in versions}
    in_order = (load_format(entry["name"]) for entry in format_data("index"))
    allowing = [format_ for format_ in in_order if format_ in named and format_.lists_versions]
    return _by_keys(keys) if _by_keys(keys) in allowing else next(iter(allowing), None)


def recognise(node: Node) -> Recognised:
    """Tell a footprint's format by its version. With none stated, a key that only one format has decides."""
    if not isinstance(node.value, dict):
        return Recognised(None, None, "This entry states no specVersion")
    scope = node.find("scopeOfPcfForm", 0)
    stated = scope.value.get("specVersion") if isinstance(scope.value, dict) else None
    items = [] if stated is None else stated.value if isinstance(stated.value, list) else [stated]
    versions = [item.value for item in items if isinstance(item.value, str)]
    keys = _keys(node)
    if not versions:
        format_ = _by_keys(keys)
        return Recognised(format_, stated, "" if format_ else "This entry states no specVersion")
    shown = ", ".join(map(quoted, versions))
    format_ = _by_version(versions[0]) if len(versions) == 1 else _among(versions, keys)
    if format_ and (lookalike := format_.data.get("lookalike")) and not keys.isdisjoint(lookalike["keys"]):
        return Recognised(None, stated, f"specVersion is {shown}, but the keys are those of {lookalike['title']}")
    if format_:
        return Recognised(format_, stated)
    if len(versions) == 1 and (format_ := _by_version(versions[0], "later")):
        return Recognised(format_, stated, f"specVersion is {shown}, a later version. It was read as {format_.title}")
    return Recognised(None, stated, f"specVersion is {shown}, an unknown version")
