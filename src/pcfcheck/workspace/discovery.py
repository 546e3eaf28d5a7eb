"""From the paths that a user names to the files that are checked."""

import os
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from pcfcheck.core.findings import NO_RECORDS, NOT_READ, UNREADABLE_FILE, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import counted, listed, nearest
from pcfcheck.packs.spec import PackSpec
from pcfcheck.readers.formats import TABLE_ENDINGS, ending, is_correspondence, is_data
from pcfcheck.readers.source import Source
from pcfcheck.readers.tree import Node
from pcfcheck.workspace.config import CONFIG_NAMES, Config, ConfigSpec
from pcfcheck.workspace.references import ReferenceIndex, named_in

STANDARD_INPUT = "-"
# Hidden files, the lock files of Excel, and what macOS adds to a zip.
_NEVER_DATA = (".", "~$", "__MACOSX")


@dataclass(frozen=True)
class Input:
    name: str
    content: Source | list[Node]
    named: bool = True
    """False for a file found in a folder."""
    bundle: "Input | None" = None
    """The e-mail or zip that it came in."""


def gather(
    paths: Sequence[str], config: Config, *, staged: bool = False, correspondence: bool = True
) -> Iterator[Input | Finding]:
    """Each file once, in the order given. With `staged` the paths are a commit's, and so not the user's own choice.

    Without `correspondence`, a folder's PDFs, Word files, e-mails and zips are passed over.
    """
    seen: set[str] = set()
    references = ReferenceIndex([*paths, os.curdir] if staged else paths)
    for name in paths:
        for each in _expand(name, config, staged, correspondence):
            is_table = isinstance(each, Input) and not each.named and ending(each.name) in TABLE_ENDINGS
            owners = references.documents_naming(Path(each.name)) if isinstance(each, Input) and is_table else []
            documents: list[Input | Finding] = [Input(str(owner), Source.at(owner)) for owner in owners]
            for given in documents or [each]:
                key = os.path.realpath(given.name) if isinstance(given, Input) else None
                if key is None or key not in seen:
                    yield given
                seen.add(key or "")


def with_all_named(paths: Sequence[str], config: Config) -> list[str]:
    """The files, with all that their documents name, and so on, whether or not a run had to open them."""
    found: dict[str, str] = {}
    waiting = list(paths)
    while waiting:
        name = waiting.pop()
        if (key := os.path.realpath(name)) not in found:
            found[key] = name
            for each in set(named_in(Path(name))):
                waiting += (given.name for given in _expand(each, config) if isinstance(given, Input))
    return list(found.values())


def _expand(name: str, config: Config, staged: bool = False, correspondence: bool = False) -> Iterator[Input | Finding]:
    path = Path(name)
    if name == STANDARD_INPUT:
        yield Input("<stdin>", Source.piped("<stdin>", sys.stdin.buffer))
    elif os.path.isdir(name):  # noqa: PTH112 - Path.is_dir raises where this answers no
        yield from _folder(path, config, correspondence)
    elif not os.path.exists(name):  # noqa: PTH110
        yield _missing(path)
    elif not (staged and is_left_out(name, config)):
        yield Input(name, Source.at(path), named=not staged)


def is_left_out(name: str, config: Config) -> bool:
    path = Path(name)
    excluded = any(config.matches(str(path), pattern) for pattern in config.spec.exclude)
    return excluded or path.name in CONFIG_NAMES or path.name.startswith("~$")


def is_setup(trees: list[Node]) -> bool:
    """Whether a file among the data is a pack or a config."""
    keys = trees[0].value.keys() if len(trees) == 1 and isinstance(trees[0].value, dict) else set()
    is_pack = {"id", "version"} <= keys <= PackSpec.model_fields.keys()
    return is_pack or (bool(keys) and keys <= ConfigSpec.model_fields.keys())


def _missing(path: Path) -> Finding:
    try:
        close = nearest(path.name, [each.name for each in path.parent.iterdir()], likeness=0.8)
    except (OSError, ValueError):
        close = None
    fix = f'Did you mean "{path.with_name(close)}"?' if close else "Check the path."
    return Finding(UNREADABLE_FILE, "error", "There is no such file or folder.", fix, Location(str(path)))


def _is_correspondence(path: Path) -> bool:
    return is_correspondence(path.name) and not path.is_fifo()


def _folder(root: Path, config: Config, correspondence: bool) -> Iterator[Input | Finding]:
    closed: list[OSError] = []
    files: list[Path] = []
    visited: set[str] = set()
    for folder, subfolders, names in os.walk(root, onerror=closed.append, followlinks=True):
        again = os.path.realpath(folder) in visited
        visited.add(os.path.realpath(folder))
        subfolders[:] = [] if again else sorted(name for name in subfolders if not name.startswith(_NEVER_DATA))
        files += [] if again else [Path(folder, name) for name in sorted(names) if not name.startswith(_NEVER_DATA)]
    files = [path for path in files if not is_left_out(str(path), config)]
    for error in closed:
        message = f"The folder cannot be opened: {error.strerror}."
        yield Finding(UNREADABLE_FILE, "error", message, "Check its permissions.", Location(str(error.filename)))
    data = [path for path in files if (correspondence and _is_correspondence(path)) or is_data(path)]
    yield from (Input(str(path), Source.at(path), named=False) for path in data)
    fix = "Ask for the figures as a workbook, CSV, PDF, DOCX, YAML or JSON, or list other files under exclude."
    if others := sorted(str(path.relative_to(root)) for path in set(files).difference(data)):
        message = f"Not checked, being of another type: {counted(len(others), 'file')} ({listed(others)})."
        is_prose = all(ending(name) in (".md", ".rst") for name in others)
        yield Finding(NOT_READ, "notice" if is_prose else "warning", message, fix, Location(str(root)))
    if not data:
        yield Finding(NO_RECORDS, "error", "The folder holds no file that can be checked.", fix, Location(str(root)))
