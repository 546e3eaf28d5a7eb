"""Finding a pack by id or path, and following `extends`."""

from collections.abc import Callable
from decimal import localcontext
from functools import cache
from pathlib import Path

from pcfcheck.core.findings import BROKEN_PACK, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import quoted, suggest
from pcfcheck.core.numbers import ARITHMETIC
from pcfcheck.core.shipped import RULES
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.spec import PackSpec
from pcfcheck.readers.settings import load_settings
from pcfcheck.readers.source import Source

DEFAULT_PACK = "pcf-core"
LONGEST_LINEAGE = 16
PathCheck = Callable[[Path], None]
"""Raises for a path that may not be read."""


def shipped_ids() -> list[str]:
    return sorted(path.stem for path in RULES.glob("*.yaml"))


def find_pack(
    name: str, folder: Path = Path(), asked_at: Location | None = None, hold: PathCheck | None = None
) -> Pack:
    """A shipped pack by its id, or a file by its path from `folder`. A user's pack is compiled whole at once."""
    with localcontext(ARITHMETIC):
        pack = _find(name, folder, asked_at or Location(name), (), hold)
        for each in pack.lineage():
            if not _is_shipped(each):
                each.compile()
    return pack


def _is_shipped(pack: Pack) -> bool:
    return Path(pack.place.file).parent == RULES


@cache
def _shipped(name: str) -> Pack:
    return _load(RULES / f"{name}.yaml", ())


def _find(name: str, folder: Path, asked_at: Location, below: tuple[Path, ...], hold: PathCheck | None = None) -> Pack:
    if name.lower() in shipped_ids():
        return _shipped(name.lower())
    path = folder / name
    if hold:
        hold(path)
    if "\0" in name or len(name) > 250 or not path.is_file():
        files = [each.name for each in sorted(folder.glob("*.y*ml"))] if name.endswith((".yaml", ".yml")) else []
        message = f"There is no pack {quoted(name)}: it is neither the id of a shipped pack nor a file."
        raise PcfcheckError(asked_at, message, suggest(name, [*shipped_ids(), *files]), BROKEN_PACK)
    if path.resolve() in below:
        circle = " -> ".join(each.name for each in (*below, path))
        raise PcfcheckError(asked_at, f"The packs extend each other in a cycle: {circle}.", "Break it.", BROKEN_PACK)
    if len(below) >= LONGEST_LINEAGE:
        message = f"The chain of extends is past the limit of {LONGEST_LINEAGE} packs."
        raise PcfcheckError(asked_at, message, "Merge some of them.", BROKEN_PACK)
    return _load(path, below, hold)


def _load(path: Path, below: tuple[Path, ...], hold: PathCheck | None = None) -> Pack:
    loaded = load_settings(Source.at(path), PackSpec, BROKEN_PACK)
    spec, place = loaded.model, loaded.place
    parent = None
    if spec.extends:
        parent = _find(spec.extends, path.parent, place.at("extends").location, (*below, path.resolve()), hold)
    return Pack(spec, place, parent)
