"""A run on uploaded files, which last as long as the request and can reach nothing outside themselves."""

import os
import re
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import chdir, contextmanager
from datetime import date
from decimal import localcontext
from pathlib import Path
from tempfile import TemporaryDirectory

from pcfcheck.checking.files import Options
from pcfcheck.checking.run import Run
from pcfcheck.core.findings import NO_RECORDS, NOT_READ, UNREADABLE_FILE, Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.numbers import ARITHMETIC
from pcfcheck.packs.pack import Pack
from pcfcheck.readers.formats import is_correspondence, is_data
from pcfcheck.workspace.allowed_paths import AllowedPaths
from pcfcheck.workspace.config import Config
from pcfcheck.workspace.discovery import STANDARD_INPUT, Input, gather

# A run names its files from the working directory, which all threads share.
_ONE_AT_A_TIME = threading.Lock()


def _relative(name: str) -> Path:
    """A folder's structure is kept, and any step out of it dropped."""
    steps = (re.sub(r'[\x00-\x1f:*?"<>|]', "_", each).lstrip(".~ ") for each in re.split(r"[/\\]", name))
    return Path(*([each for each in steps if each] or ["upload"]))


def _inputs(config: Config) -> list[Input | Finding]:
    """As a folder, so that a document finds its tables. Each file was chosen, so none is left out for its type."""
    others = sorted(str(each) for each in Path().rglob("*") if each.is_file() and not is_data(each))
    # A folder would excuse a PDF or a mail with no footprint, so those are named before it.
    first = filter(is_correspondence, others)
    found = gather([*first, os.curdir, *("./-" if each == STANDARD_INPUT else each for each in others)], config)
    return [each for each in found if not (isinstance(each, Finding) and each.rule in (NOT_READ, NO_RECORDS))]


@contextmanager
def uploaded_run(
    files: Sequence[tuple[str, bytes]], packs: Sequence[Pack], config: Config, columns: Mapping[str, str], today: date
) -> Iterator[Run]:
    if not files:
        raise PcfcheckError(
            Location("upload"), "No file was sent.", 'Send each as a form field named "files".', NO_RECORDS
        )
    config = config.with_settings(columns={**config.spec.columns, **columns})
    with _ONE_AT_A_TIME, TemporaryDirectory(prefix="pcfcheck-") as scratch, localcontext(ARITHMETIC):
        # Readers look beside a file's folder for its companions, so that too is ours.
        root = Path(scratch, "upload", "files")
        for name, content in files:
            try:
                (path := root / _relative(name)).parent.mkdir(parents=True, exist_ok=True)
                with path.open("xb") as file:
                    file.write(content)
            except (OSError, ValueError):
                message = "The name is too long, or that of another file of the upload."
                raise PcfcheckError(Location(name[:200]), message, "Rename it.", UNREADABLE_FILE) from None
        with chdir(root):
            options = Options(
                today,
                sensitivity=True,
                allowed_paths=AllowedPaths.of([os.curdir], (), own=False, staged=False),
            )
            yield Run(_inputs(config), config, options, packs)
