"""Which packs judge a record, and what the config means under each."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from pcfcheck.core.cells import Cell
from pcfcheck.core.findings import BadValue
from pcfcheck.core.location import Location
from pcfcheck.core.names import quoted, suggest
from pcfcheck.core.units import read_unit
from pcfcheck.model.fields import Shape
from pcfcheck.model.kinds import KINDS
from pcfcheck.packs.field_rules import as_cell, typed_value
from pcfcheck.packs.loading import DEFAULT_PACK, PathCheck, find_pack
from pcfcheck.packs.pack import Pack
from pcfcheck.records.headings import Vocabulary
from pcfcheck.records.values import is_unknown
from pcfcheck.workspace.allowed_paths import AllowedPaths
from pcfcheck.workspace.config import Config
from pcfcheck.workspace.waivers import Waivers, refuse_unknown_rules


@dataclass(frozen=True, eq=False)
class Choice:
    """A pack with the config's defaults and waivers for it."""

    pack: Pack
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
        self._choices: dict[Pack, Choice] = {}
        self._vocabularies: dict[tuple[str, tuple[Choice, ...]], Vocabulary] = {}
        self._asked = list(
            dict.fromkeys(each if isinstance(each, Pack) else self._load(each, Path(), None) for each in asked)
        )
        named = [self._load(name, config.folder, place.location) for name, place in config.named_packs()]
        at_hand = [*self._asked, *named] or [self._load(DEFAULT_PACK, Path(), None)]
        self._refuse_unknown_fields([pack.shapes for pack in at_hand])
        refuse_unknown_rules(config, at_hand)
        for pack in at_hand:
            self._choice(pack)

    def _load(self, name: str, folder: Path, asked_at: Location | None, hold: PathCheck | None = None) -> Pack:
        if (name, folder) not in self._loaded:
            self._loaded[name, folder] = find_pack(name, folder, asked_at, hold)
        return self._loaded[name, folder]

    def _refuse_unknown_fields(self, shapes: list[dict[str, Shape]]) -> None:
        spec, place = self.config.spec, self.config.place
        if not (spec.columns or spec.defaults):
            return
        # Footprints come last, and so win where a name stands in several sorts of record.
        known = Vocabulary([shape for each in shapes for shape in reversed(each.values())])
        for theirs, ours in spec.columns.items():
            heading = known.match(ours)
            if heading.field is None:
                message = f"The heading {quoted(theirs)} is mapped to {quoted(ours)}, which is no field."
                raise place.at("columns", theirs).error(message, suggest(ours, known.fields))
            try:
                if heading.unit:
                    read_unit(heading.unit)
            except BadValue as error:
                raise place.at("columns", theirs).error(
                    f"The heading {quoted(theirs)} {error.cause}.", error.fix
                ) from None
        for name in spec.defaults:
            stated = [field for each in shapes for kind in KINDS for field in each[kind].fields]
            if name not in stated:
                message = f"There is a default for {quoted(name)}, which is no field of a document."
                raise place.at("defaults", name).error(message, suggest(name, stated))

    def _choice(self, pack: Pack) -> Choice:
        if pack not in self._choices:
            fields = {name: field for kind in reversed(KINDS) for name, field in pack.shapes[kind].fields.items()}
            stated = {name: as_cell(value) for name, value in self.config.spec.defaults.items() if name in fields}
            defaults = {name: cell for name, cell in stated.items() if not is_unknown(fields[name], cell)}
            for name, cell in defaults.items():
                typed_value(fields[name], cell, self.config.place.at("defaults", name))
            self._choices[pack] = Choice(pack, defaults, Waivers(self.config, pack, self._today))
        return self._choices[pack]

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
        return tuple(dict.fromkeys(map(self._choice, packs)))

    def named(self, name: str, by: Pack) -> Choice:
        """The pack that another pack names."""
        hold = self.allowed_paths.require if by in self._from_documents else None
        return self._choice(self._load(name, Path(by.place.file).parent, by.place.location, hold))

    def vocabulary(self, shape: str, choices: tuple[Choice, ...]) -> Vocabulary:
        if (shape, choices) not in self._vocabularies:
            shapes, spec = [choice.pack.shapes[shape] for choice in choices], self.config.spec
            self._vocabularies[shape, choices] = Vocabulary(shapes, spec.columns, spec.ignore_columns)
        return self._vocabularies[shape, choices]
