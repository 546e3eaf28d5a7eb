"""Finding a pack by id or path, and following `extends`."""

from collections.abc import Callable
from decimal import localcontext
from functools import cache, partial
from pathlib import Path

from pcfcheck.core.findings import BROKEN_PACK, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import nearest, quoted, suggest
from pcfcheck.core.numbers import ARITHMETIC
from pcfcheck.core.shipped import RULES
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.model.fields import Scale
from pcfcheck.model.study import FLOW, STUDY
from pcfcheck.packs.combining import combined
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.soundness import check_references, check_spec, refuse_what_is_idle
from pcfcheck.packs.spec import FieldSpec, PackSpec
from pcfcheck.readers.settings import Place, load_settings
from pcfcheck.readers.source import Source

DEFAULT_PACK = "pcf-core"
STUDY_DEFAULTS = "pcf-study"
SUPPLIER_PACK = "supplier_pack"
"""The parameter that names the pack which judges the footprints that give factors."""
LONGEST_LINEAGE = 16
PathCheck = Callable[[Path], None]
"""Raises for a path that may not be read."""


def shipped_ids() -> list[str]:
    """Return the ids of the packs that come with pcfcheck."""
    return sorted(path.stem for path in RULES.glob("*.yaml"))


def find_pack(
    name: str, folder: Path = Path(), asked_at: Location | None = None, hold: PathCheck | None = None
) -> Pack:
    """A shipped pack by its id, or a file by its path from `folder`. A user's pack is compiled whole at once."""
    with localcontext(ARITHMETIC):
        return _find(name, folder, asked_at or Location(name), (), hold)


def with_scales_of(pack: Pack, plain: Pack) -> Pack:
    """Return a pack for the footprints that give another's factors, with that other pack's own rating scales."""
    ratings = (field for field in pack.shapes[FLOW.name].fields.values() if field.is_rating)
    usual = _shipped(STUDY_DEFAULTS).shapes[FLOW.name].fields
    fields = {}
    for field in (field for field in ratings if field.name not in usual or field.range != usual[field.name].range):
        limits = (
            {"min": str(field.range.lowest), "max": str(field.range.highest)} if isinstance(field.range, Scale) else {}
        )
        meta = {"label": field.label, "aliases": list(field.aliases), "unit": "%" if field.type == "share" else None}
        limits = {key: value for key, value in limits.items() if value != "Infinity"}
        fields[field.name] = FieldSpec.model_validate({"type": "number", **limits, "meta": meta})
    spec = PackSpec(id=pack.id, version=pack.version, source=pack.spec.source, fields=fields)
    return Pack(spec, pack.place, plain, pack.find) if fields else plain


def check_whole(pack: Pack) -> None:
    """Compile a pack, and raise for anything in it that is broken or could never run."""
    pack.compile()
    refuse_what_is_idle(pack, lambda name: shipped_setting(name) is not None)


def shipped_setting(name: str) -> Parameter | None:
    """Return a calculation's parameter from the most general shipped pack that has it."""
    packs = sorted(map(_shipped, shipped_ids()), key=lambda pack: len(pack.lineage()))
    return next((pack.parameters[name] for pack in packs if name in pack.parameters), None)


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
    pack = _load(path, below, hold)
    check_whole(pack)
    return pack


def _load(path: Path, below: tuple[Path, ...], hold: PathCheck | None = None) -> Pack:
    loaded = load_settings(Source.at(path), PackSpec, BROKEN_PACK)
    spec, place = loaded.model, loaded.place
    names = [spec.extends] if isinstance(spec.extends, str) else spec.extends or []
    extends, below = place.at("extends"), (*below, path.resolve())
    parents = [_find(name, path.parent, extends.at(at).location, below, hold) for at, name in enumerate(names)]
    parent = combined(parents, spec, extends) if parents else None
    if parent and len(parent.lineage()) >= 2 * LONGEST_LINEAGE:
        raise extends.error(f"The pack extends more than {2 * LONGEST_LINEAGE} others.", "Merge some of them.")
    check_spec(spec, place, parent)
    if STUDY.name in (spec.kinds or ()) and not (spec.waste or (parent and parent.study_choices.waste)):
        parent = _with_study_defaults(parent, spec)
    pack = Pack(spec, place, parent, partial(_file_beside, path.parent, hold))
    check_references(pack)
    if (supplier_pack := spec.parameters.get(SUPPLIER_PACK)) and path.parent != RULES:
        _require_pack(str(supplier_pack.value), path.parent, hold, place.at("parameters", SUPPLIER_PACK, "value"))
    return pack


def _with_study_defaults(parent: Pack | None, spec: PackSpec) -> Pack:
    """A pack that judges studies, and extends none that does, takes the settings and formulas that it lacks."""
    plain = _shipped(STUDY_DEFAULTS)
    settings = {
        name: parameter
        for name, parameter in plain.spec.parameters.items()
        if parameter.used_in == "calculation" and not (parent and name in parent.parameters)
    }
    name = f"{spec.id}-defaults"
    defaults = PackSpec(
        id=name, version=plain.version, parameters=settings, waste=plain.spec.waste, ratings=plain.spec.ratings
    )
    return Pack(defaults, plain.place, parent, plain.find)


def _file_beside(folder: Path, hold: PathCheck | None, name: str, place: Place) -> Path:
    path = folder / name.replace("\\", "/")
    if hold:
        hold(path)
    if "\0" in name or len(name) > 250 or not path.is_file():
        close = nearest(path.name, [other.name for other in folder.iterdir()], likeness=0.8)
        fix = f'Did you mean "{close}"?' if close else "Give its path from the pack's folder."
        raise place.error(f"There is no file {quoted(name)}.", fix)
    return path


def _require_pack(name: str, folder: Path, hold: PathCheck | None, place: Place) -> None:
    """The pack for suppliers is loaded only when one is met, and may be this one."""
    if name.lower() not in shipped_ids():
        if not name.endswith((".yaml", ".yml")):
            raise place.error(f"There is no pack {quoted(name)}.", suggest(name, shipped_ids()))
        _file_beside(folder, hold, name, place)
