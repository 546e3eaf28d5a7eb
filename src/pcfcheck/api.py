"""The Python interface."""

import io
import os
from collections.abc import Iterable, Mapping
from datetime import date
from decimal import localcontext
from pathlib import Path
from typing import Any

from pcfcheck.checking.files import Options
from pcfcheck.checking.run import Run, at_hand, resolve_today
from pcfcheck.core.findings import Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.numbers import ARITHMETIC
from pcfcheck.engine.results import RecordResult
from pcfcheck.output.json_report import write_json
from pcfcheck.packs.loading import find_pack
from pcfcheck.packs.pack import Pack
from pcfcheck.readers.tree import from_python
from pcfcheck.workspace.config import find_config
from pcfcheck.workspace.discovery import Input, gather

__all__ = [
    "CheckResult",
    "Finding",
    "Location",
    "Pack",
    "PcfcheckError",
    "RecordResult",
    "calculate",
    "check",
    "load_pack",
]

StrPath = str | os.PathLike[str]
Paths = StrPath | Iterable[StrPath]
CheckInputs = StrPath | Mapping[str, Any] | Iterable[StrPath] | Iterable[Mapping[str, Any]]
Packs = StrPath | Pack | Iterable[StrPath | Pack] | None
_IN_MEMORY = "<records>"


class CheckResult:
    """What `check` found."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self.records: list[RecordResult] = list(run.results())
        """One for each record and pack, in input order."""
        self.findings: list[Finding] = run.findings
        """Those of the files and the run, such as a file that cannot be read. A record holds its own."""
        self.exit_code: int = run.exit_code
        """As the command's: 0 if all comply, 1 if some do not, 2 if something could not be read."""

    def __repr__(self) -> str:
        return f"<CheckResult {self._run.records} records, {self._run.failed} failed, exit code {self.exit_code}>"

    def __bool__(self) -> bool:
        return self.ok

    @property
    def ok(self) -> bool:
        return self.exit_code == 0

    def to_json(self) -> str:
        """What `pcfcheck check --format json` prints."""
        out = io.StringIO()
        write_json(self._run, at_hand(self.records), out)
        return out.getvalue()


def _paths(given: Paths) -> tuple[str, ...]:
    return tuple(os.fspath(each) for each in ([given] if isinstance(given, str | os.PathLike) else given))


def load_pack(pack: StrPath) -> Pack:
    """Load a shipped pack by its id, or a pack file. A broken one raises `PcfcheckError`."""
    return find_pack(os.fspath(pack))


def check(
    inputs: CheckInputs,
    *,
    pack: Packs = None,
    config: StrPath | None = None,
    factors: Paths = (),
    previous: Paths = (),
    allow: Paths = (),
    as_of: date | str | None = None,
    strict: bool = False,
) -> CheckResult:
    """Check files and folders, or documents given as mappings from heading to value.

    The arguments mean what the command's options do. A broken pack or config raises `PcfcheckError`; an input that
    cannot be read is a finding, and the others are still checked.
    """
    return _run(inputs, pack, config, factors, previous, allow, as_of, own=False, strict=strict)


def calculate(
    inputs: CheckInputs,
    *,
    pack: Packs = None,
    config: StrPath | None = None,
    factors: Paths = (),
    previous: Paths = (),
    allow: Paths = (),
    as_of: date | str | None = None,
    strict: bool = False,
    sensitivity: bool = False,
) -> CheckResult:
    """Compute the results of documents, and check them. Each record has its `values`, `breakdowns` and `trace`."""
    return _run(inputs, pack, config, factors, previous, allow, as_of, own=True, strict=strict, sensitivity=sensitivity)


def _run(
    inputs: CheckInputs,
    pack: Packs,
    config: StrPath | None,
    factors: Paths,
    previous: Paths,
    allow: Paths,
    as_of: date | str | None,
    **switches: bool,
) -> CheckResult:
    packs = [pack] if isinstance(pack, str | os.PathLike | Pack) else list(pack or ())
    items = [inputs] if isinstance(inputs, str | os.PathLike | Mapping) else list(inputs)
    with localcontext(ARITHMETIC):
        settings = find_config(Path(config) if config else None)
        paths = [os.fspath(item) for item in items if isinstance(item, str | os.PathLike)]
        given: Iterable[Input | Finding]
        if len(paths) == len(items):
            given = gather(paths, settings)
        elif all(isinstance(item, Mapping) for item in items):
            given = [Input(_IN_MEMORY, [from_python(item, _IN_MEMORY, line) for line, item in enumerate(items, 1)])]
        else:
            raise TypeError("inputs must be all paths or all mappings")
        asked = [each if isinstance(each, Pack) else os.fspath(each) for each in packs]
        options = Options.for_paths(
            paths or [_IN_MEMORY],
            resolve_today(as_of),
            (*_paths(allow), *settings.allowed),
            factors=_paths(factors),
            previous=_paths(previous),
            **switches,
        )
        return CheckResult(Run(given, settings, options, asked))
