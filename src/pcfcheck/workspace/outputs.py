"""Writing a file: whole or not at all, and never over an input."""

import os
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from pcfcheck.core.findings import NOT_WRITTEN, PcfcheckError
from pcfcheck.core.location import Location


def write_files(files: Mapping[Path, bytes], inputs: Sequence[str], *, make_folder: bool = False) -> None:
    """None is written if any would overwrite an input."""
    for path in files:
        _refuse_inputs(path, inputs)
    for path, content in files.items():
        if make_folder:
            with suppress(OSError):  # Writing then fails, and says why.
                path.parent.mkdir(parents=True, exist_ok=True)
        write_file(path, content, ())


def _refuse_inputs(path: Path, inputs: Iterable[str]) -> None:
    if os.path.exists(path) and any(os.path.exists(each) and path.samefile(each) for each in inputs):  # noqa: PTH110
        message = "The output would overwrite an input."
        raise PcfcheckError(Location(str(path)), message, "Choose another name.", NOT_WRITTEN)


def write_file(path: Path, content: bytes, inputs: Iterable[str]) -> None:
    location = Location(str(path))
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        _refuse_inputs(path, inputs)
        if target.exists() and not target.is_file():
            raise PcfcheckError(location, "The output is not a plain file.", "Name a file.", NOT_WRITTEN)
        try:
            draft.write_bytes(content)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        message = f"The file cannot be written: {error.strerror}."
        raise PcfcheckError(
            location, message, "Check the folder, and close the file if it is open.", NOT_WRITTEN
        ) from None
