"""`pcfcheck.yaml`."""

import codecs
import os
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from fnmatch import fnmatchcase
from itertools import takewhile
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field, field_validator, model_validator

from pcfcheck.core.dates import DateOrder
from pcfcheck.core.findings import BROKEN_CONFIG
from pcfcheck.core.names import fold
from pcfcheck.core.numbers import DecimalMark
from pcfcheck.packs.spec import VocabularySpec
from pcfcheck.readers.settings import Place, Scalar, Settings, load_settings
from pcfcheck.readers.source import Source
from pcfcheck.readers.tree import Node

CONFIG_NAMES = ("pcfcheck.yaml", "pcfcheck.yml")
Stated = Annotated[str, Field(pattern=r"\S")]


class WaiverSpec(Settings):
    rule: str
    """The full id, such as fuchs-supplier/cutoff-mass."""
    where: dict[str, Scalar]
    """Fields and the values that a record must have, and `file` with a path pattern. {} is every record."""
    reason: Stated
    approved_by: Stated
    expires: date
    """The last day on which the waiver holds."""


class FileSettings(Settings):
    """How a file is read."""

    sheet: Scalar | None = None
    """The only sheet to read in each workbook."""
    columns: dict[str, str] = {}
    """Their heading to our field, which may carry a unit: "pcf_total [g CO2e/kg]"."""
    ignore_columns: list[Scalar] = []
    defaults: dict[str, Scalar | list[Scalar]] = {}
    """Values for the fields that a file lacks or leaves blank."""
    decimal_mark: DecimalMark | None = None
    """For files in which nothing settles 1,234."""
    date_order: DateOrder | None = None
    """For files in which nothing settles 03/04/2025."""
    encoding: str | None = None
    """For files that are not Unicode. By default they are Windows-1252."""

    @model_validator(mode="before")
    @classmethod
    def _without_blanks(cls, data: Any) -> Any:
        """A pattern or key with nothing under it sets nothing."""
        if isinstance(data, dict):
            return {key: value for key, value in data.items() if value is not None or key not in cls.model_fields}
        return {} if data is None else data

    @field_validator("encoding")
    @classmethod
    def _known_encoding(cls, name: str | None) -> str | None:
        try:
            if name is not None:
                codecs.getincrementaldecoder(name)
                "".encode(name)
        except (LookupError, UnicodeError):
            raise ValueError("Give the name of an encoding, such as cp1250 or shift_jis") from None
        return name

    def updated(self, later: "FileSettings") -> "FileSettings":
        """Return these settings with `later` applied. Its columns and defaults are added, and win over the same key."""
        mapped = set(map(fold, later.columns))
        still_ignored = [each for each in self.ignore_columns if fold(each) not in mapped]
        changes = {name: getattr(later, name) for name in later.model_fields_set} | {
            "columns": self.columns | later.columns,
            "ignore_columns": still_ignored + later.ignore_columns,
            "defaults": self.defaults | later.defaults,
        }
        return self.model_copy(update=changes)


class ConfigSpec(FileSettings):
    """The settings of pcfcheck. Paths and patterns start from this file's folder."""

    format_version: Annotated[int, Field(ge=1, le=1)] = 1
    pack: str | list[str] = []
    packs: dict[str, str | list[str]] = {}
    """Packs by path pattern. The first pattern that matches a file decides, before `pack`."""
    exclude: list[str] = []
    """Path patterns to leave out of a folder or a commit."""
    allow: list[str] = []
    """Further folders in which the documents of a checked folder may name files."""
    files: dict[str, FileSettings] = {}
    """Settings by path pattern. Every pattern that matches a file applies, in order, over the run's own settings."""
    units: dict[str, Scalar] = {}
    """Further units, each as an amount of a known one (200 l), or as "own" for one that converts to no other."""
    vocabulary: VocabularySpec | None = None
    waivers: list[WaiverSpec] = []


@dataclass(frozen=True)
class Config:
    spec: ConfigSpec = field(default_factory=lambda: ConfigSpec())
    place: Place = field(default_factory=lambda: Place("pcfcheck.yaml", Node({}, 1), BROKEN_CONFIG))
    path: Path | None = None

    @property
    def folder(self) -> Path:
        return self.path.parent if self.path else Path()

    @property
    def allowed(self) -> list[Path]:
        return [self.folder / each for each in self.spec.allow]

    def with_settings(self, **changes: Any) -> "Config":
        """Return the config with some top-level keys replaced, as by the options of a command."""
        return replace(self, spec=self.spec.model_copy(update=changes))

    def patterns_for(self, file: str) -> tuple[str, ...]:
        """Return the patterns under `files` that match a file, in the config's order."""
        return tuple(pattern for pattern in self.spec.files if self.matches(file, pattern))

    def settings_for(self, file: str) -> FileSettings:
        """Return the settings that a file is read with: the run's own, and over them each pattern that matches."""
        return self.settings_under(self.patterns_for(file))

    def settings_under(self, patterns: Iterable[str]) -> FileSettings:
        settings: FileSettings = self.spec
        for pattern in patterns:
            settings = settings.updated(self.spec.files[pattern])
        return settings

    def sections(self) -> list[tuple[FileSettings, Place]]:
        """Return the top-level settings and those of each pattern, as written, each with its place."""
        by_pattern = [(each, self.place.at("files", pattern)) for pattern, each in self.spec.files.items()]
        return [(self.spec, self.place), *by_pattern]

    def matches(self, file: str, pattern: str) -> bool:
        """A pattern matches the path from the config's folder, a folder on that path, or the file's name.

        For a member of a mail or archive, such as inbox/reply.eml/data.xlsx, the name of the mail matches too.
        """
        try:
            path = Path(os.path.relpath(file, self.folder))
        except ValueError:  # On another drive.
            path = Path(file)
        pattern = pattern.removeprefix("./").rstrip("/")
        patterns = {pattern, pattern.replace("**/", "")}
        containers = takewhile(lambda each: not os.path.isdir(each), Path(file).parents)  # noqa: PTH112
        candidates = [
            path.name,
            *(each.name for each in containers),
            *(each.as_posix() for each in (path, *path.parents[:-1])),
        ]
        return any(fnmatchcase(each.casefold(), form.casefold()) for each in candidates for form in patterns)

    def packs_for(self, file: str) -> tuple[list[str], Place]:
        for pattern, names in self.spec.packs.items():
            if self.matches(file, pattern):
                return _as_list(names), self.place.at("packs", pattern)
        return _as_list(self.spec.pack), self.place.at("pack")

    def named_packs(self) -> list[tuple[str, Place]]:
        by_pattern = [(names, self.place.at("packs", pattern)) for pattern, names in self.spec.packs.items()]
        everywhere = (self.spec.pack, self.place.at("pack"))
        return [(name, place) for names, place in (everywhere, *by_pattern) for name in _as_list(names)]


def _as_list(names: str | list[str]) -> list[str]:
    return [names] if isinstance(names, str) else names


def find_config(path: Path | None) -> Config:
    """The given file, or else the nearest one from the working directory upwards."""
    if path is None:
        here = Path.cwd()
        found = (folder / name for folder in (here, *here.parents) for name in CONFIG_NAMES)
        path = next((Path(os.path.relpath(each)) for each in found if each.is_file()), None)
    if path is None:
        return Config()
    loaded = load_settings(Source.at(path), ConfigSpec, BROKEN_CONFIG)
    return Config(loaded.model, loaded.place, path)
