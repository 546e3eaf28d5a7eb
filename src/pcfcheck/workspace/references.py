"""The files that documents name. A table that holds a document's list is checked through that document."""

import os
import re
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.names import fold
from pcfcheck.layouts.documents import kind_of, scalars
from pcfcheck.model.kinds import KINDS, SHAPES
from pcfcheck.readers.formats import JSON_ENDINGS, YAML_ENDINGS, ending, read
from pcfcheck.readers.source import Source
from pcfcheck.readers.tree import Node

_LARGEST_DOCUMENT = 1 << 22
_NOT_SEARCHED = (".", "__MACOSX", "node_modules", "site-packages")
_LISTS = {fold(name) for shape in SHAPES.values() for name, field in shape.fields.items() if field.items} | {
    "file",
    "table",
}
_KINDS_WITH_LISTS = {name for name, shape in KINDS.items() if any(field.items for field in shape.fields.values())}
_SOURCES = {fold("footprints"), fold("factor_from"), "epd"}


class ReferenceIndex:
    """Finds a table's documents anywhere under `roots`, in the table's own folder and in the one above.

    Nothing is searched until a table is asked about, and each folder is read once.
    """

    def __init__(self, roots: Sequence[str]) -> None:
        self._roots = list(roots)
        self._owners: dict[str, dict[str, Path]] = {}
        self._scanned: set[str] = set()

    def documents_naming(self, table: Path) -> list[Path]:
        """The studies and inventories that name this table."""
        while self._roots:
            for folder, subfolders, _ in os.walk(self._roots.pop(0), followlinks=True):
                is_new = self._scan(Path(folder))
                subfolders[:] = sorted(name for name in subfolders if is_new and not name.startswith(_NOT_SEARCHED))
        self._scan(table.parent)
        self._scan(table.parent.parent)
        return list(self._owners.get(os.path.realpath(table), {}).values())

    def _scan(self, folder: Path) -> bool:
        if os.path.realpath(folder) in self._scanned:
            return False
        self._scanned.add(os.path.realpath(folder))
        for path in sorted(folder.glob("*")):
            for _, node in _entries(path, _LISTS, _LARGEST_DOCUMENT):
                for text in _paths(node):
                    for table in _beside(path, text):
                        self._owners.setdefault(os.path.realpath(table), {}).setdefault(os.path.realpath(path), path)
        return True


def named_in(document: Path) -> Iterator[str]:
    """The files and folders that a document names, for its lists or its factors."""
    for name, node in _entries(document, _LISTS | _SOURCES):
        for text in scalars(node) if name in _SOURCES else _paths(node):
            for part in {text, *re.split(r"[;,\n]", text)}:
                yield from _beside(document, part)


def _paths(node: Node) -> list[str]:
    """A list's value may be a path, or have paths among its entries."""
    entries = node.value if isinstance(node.value, list) else [node]
    return [entry.value for entry in entries if isinstance(entry.value, str)]


def _beside(document: Path, reference: str) -> list[str]:
    """What exists under that name, which may end in a sheet's."""
    path = reference.strip().replace("\\", "/")
    options = (os.path.normpath(document.parent / each) for each in (path, path.rpartition("#")[0]) if each)
    return [each for each in options if os.path.exists(each)][:1]  # noqa: PTH110 - Path.exists may raise


def _entries(path: Path, keys: Collection[str], largest: float = float("inf")) -> Iterator[tuple[str, Node]]:
    """Those under any of the keys, at any depth. A file that cannot be read has none."""
    try:
        if ending(path.name) not in YAML_ENDINGS + JSON_ENDINGS or not path.is_file() or path.stat().st_size > largest:
            return
        text = path.read_bytes().replace(b"\0", b"").decode(errors="replace").lower()
        if not re.search(r"\b(?:kind|flows|formulations)\W", text):
            return
        trees = read(Source.at(path), lambda _: False).trees
    except (OSError, PcfcheckError):
        return
    nodes = [each for tree in trees for each in (tree.value if isinstance(tree.value, list) else [tree])]
    nodes = [each for each in nodes if kind_of(each) in _KINDS_WITH_LISTS]
    seen: set[int] = set()  # YAML's aliases share their nodes.
    while nodes:
        value = nodes.pop().value
        if isinstance(value, dict | list) and id(value) not in seen:
            seen.add(id(value))
            nodes += value.values() if isinstance(value, dict) else value
            if isinstance(value, dict):
                yield from ((fold(key), node) for key, node in value.items() if fold(key) in keys)
