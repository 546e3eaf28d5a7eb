"""Which packs judge a record, and what the config means under each."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from pcfcheck.core.cells import Cell
from pcfcheck.core.findings import BadValue
from pcfcheck.core.location import Location
from pcfcheck.core.names import quoted, suggest
from pcfcheck.core.units import NO_ADDED_UNITS, AddedUnits, read_unit
from pcfcheck.model.fields import Field, Shape
from pcfcheck.model.kinds import KINDS
from pcfcheck.packs.added_units import joined_units, with_units
from pcfcheck.packs.added_words import as_mappings, check_vocabulary
from pcfcheck.packs.field_rules import as_cell, typed_value
from pcfcheck.packs.loading import DEFAULT_PACK, SUPPLIER_PACK, PathCheck, find_pack, with_scales_of
from pcfcheck.packs.pack import Pack
from pcfcheck.readers.settings import Place
from pcfcheck.records.headings import Vocabulary
from pcfcheck.records.values import is_unknown
from pcfcheck.workspace.allowed_paths import AllowedPaths
from pcfcheck.workspace.config import Config, FileSettings
from pcfcheck.workspace.waivers import Waivers, refuse_unknown_rules


@dataclass(frozen=True, eq=False)
class Choice:
    """A pack with the config's settings, defaults and waivers for it. Files that match the same patterns share one."""

    pack: Pack
    settings: FileSettings
    defaults: dict[str, Cell]
    waivers: Waivers


class Selection:
    """The pack comes from the command, else the document, else the config, else the format, else the default.

    Making a selection loads all that the command and the config name, so their faults come before any result.
    """

    def __init__(self, asked: Sequence[str | Pack], config: Config, today: date, allowed_paths: AllowedPaths) -> None:
        self.config, self.allowed_paths = config, allowed_paths
        self._today = today
        self._loaded: dict[tuple[str, Path], Pack] = {}
        self._from_documents: set[Pack] = set()
        self._for_suppliers: dict[tuple[str, Pack], Pack] = {}
        self._waivers: dict[Pack, Waivers] = {}
        self._choices: dict[tuple[Pack, tuple[str, ...]], Choice] = {}
        self._vocabularies: dict[tuple[str, tuple[Choice, ...]], Vocabulary] = {}
        self._asked = list(
            dict.fromkeys(each if isinstance(each, Pack) else self._load(each, Path(), None) for each in asked)
        )
        named = [self._load(name, config.folder, place.location) for name, place in config.named_packs()]
        self.at_hand = at_hand = [*self._asked, *named] or [self._load(DEFAULT_PACK, Path(), None)]
        self._units = with_units(NO_ADDED_UNITS, config.spec.units, config.place.at("units"))
        self.units_with(at_hand).use()
        for settings, place in config.sections():
            _refuse_unknown_fields(settings, place, [pack.shapes for pack in at_hand])
        if config.spec.vocabulary:
            shapes = [shape for pack in at_hand for shape in pack.shapes.values()]
            check_vocabulary(config.spec.vocabulary, shapes, config.place.at("vocabulary"))
        refuse_unknown_rules(config, at_hand)
        for pack in at_hand:
            self._admit(pack)

    def units_with(self, packs: Iterable[Pack]) -> AddedUnits:
        """Return the units that the config and these packs add."""
        of_packs = ((pack.units, pack.place.at("units")) for pack in packs)
        return joined_units([(self._units, self.config.place.at("units")), *of_packs])

    def _load(self, name: str, folder: Path, asked_at: Location | None, hold: PathCheck | None = None) -> Pack:
        if (name, folder) not in self._loaded:
            self._loaded[name, folder] = find_pack(name, folder, asked_at, hold)
        return self._loaded[name, folder]

    def _admit(self, pack: Pack) -> None:
        """Check the config's defaults and waivers against a pack, once."""
        if pack not in self._waivers:
            for settings, place in self.config.sections():
                for name, (field, cell) in _defaults(settings, pack).items():
                    typed_value(field, cell, place.at("defaults", name))
            self._waivers[pack] = Waivers(self.config, pack, self._today)

    def choice(self, pack: Pack, file: str) -> Choice:
        """Return a pack with the config's settings for one file."""
        patterns = self.config.patterns_for(file)
        if (pack, patterns) not in self._choices:
            self._admit(pack)
            settings = self.config.settings_under(patterns)
            defaults = {name: cell for name, (_, cell) in _defaults(settings, pack).items()}
            self._choices[pack, patterns] = Choice(pack, settings, defaults, self._waivers[pack])
        return self._choices[pack, patterns]

    def choices(
        self, file: str, folder: Path, own: str | None = None, at: Location | None = None, by_format: str | None = None
    ) -> tuple[Choice, ...]:
        """`own` is the pack that the document names, at `at`."""
        if self._asked:
            packs = self._asked
        elif own:
            packs = [self._load(own, folder, at, self.allowed_paths.require)]
            self._from_documents.update(packs)
        else:
            names, place = self.config.packs_for(file)
            packs = [
                self._load(name, self.config.folder, place.location) for name in names or [by_format or DEFAULT_PACK]
            ]
        return tuple(self.choice(pack, file) for pack in dict.fromkeys(packs))

    def displaced(self, file: str, kind: str, chosen: tuple[Choice, ...]) -> list[Pack]:
        """Return the packs that the config names for a file and that could judge it, but that are not `chosen`."""
        names, place = self.config.packs_for(file)
        named = [self._load(name, self.config.folder, place.location) for name in names if not self._asked]
        in_use = {os.path.realpath(choice.pack.place.file) for choice in chosen}
        return [pack for pack in named if kind in pack.kinds and os.path.realpath(pack.place.file) not in in_use]

    def named(self, name: str, by: Pack) -> Pack:
        """Return the pack that judges the footprints which give another pack's factors.

        Unless that pack chose one, it is the default or the format's own, and takes that pack's rating scales.
        """
        if (name, by) not in self._for_suppliers:
            hold = self.allowed_paths.require if by in self._from_documents else None
            chosen = by.parameters.get(SUPPLIER_PACK)
            folder = Path((chosen.place if chosen and chosen.place else by.place).file).parent
            pack = self._load(name, folder, by.place.location, hold)
            is_chosen = chosen and chosen.value != DEFAULT_PACK
            self._for_suppliers[name, by] = pack if is_chosen else with_scales_of(by, pack)
        return self._for_suppliers[name, by]

    def vocabulary(self, shape: str, choices: tuple[Choice, ...]) -> Vocabulary:
        """Return the headings known for a sort of record in one file, given that file's `choices`."""
        if (shape, choices) not in self._vocabularies:
            shapes, settings = [choice.pack.shapes[shape] for choice in choices], choices[0].settings
            packs = dict.fromkeys(each for choice in choices for each in choice.pack.lineage())
            added = as_mappings([*(pack.spec.vocabulary for pack in packs), self.config.spec.vocabulary])
            self._vocabularies[shape, choices] = Vocabulary(
                shapes, settings.columns, settings.ignore_columns, added_words=added
            )
        return self._vocabularies[shape, choices]


def _defaults(settings: FileSettings, pack: Pack) -> dict[str, tuple[Field, Cell]]:
    """Return the defaults that give a value to one of the pack's fields."""
    fields = {name: field for kind in reversed(KINDS) for name, field in pack.shapes[kind].fields.items()}
    stated = {name: (fields[name], as_cell(value)) for name, value in settings.defaults.items() if name in fields}
    return {name: each for name, each in stated.items() if not is_unknown(*each)}


def _refuse_unknown_fields(settings: FileSettings, place: Place, shapes: list[dict[str, Shape]]) -> None:
    if settings.columns:
        # Footprints come last, and so win where a name stands in several sorts of record.
        known = Vocabulary([shape for each in shapes for shape in reversed(each.values())])
    for theirs, ours in settings.columns.items():
        heading = known.match(ours)
        if heading.field is None:
            message = f"The heading {quoted(theirs)} is mapped to {quoted(ours)}, which is no field."
            raise place.at("columns", theirs).error(message, suggest(ours, known.fields))
        try:
            if heading.unit:
                read_unit(heading.unit)
        except BadValue as error:
            raise place.at("columns", theirs).error(f"The heading {quoted(theirs)} {error.cause}.", error.fix) from None
    for name in settings.defaults:
        stated = [field for each in shapes for kind in KINDS for field in each[kind].fields]
        if name not in stated:
            message = f"There is a default for {quoted(name)}, which is no field of a document."
            raise place.at("defaults", name).error(message, suggest(name, stated))
