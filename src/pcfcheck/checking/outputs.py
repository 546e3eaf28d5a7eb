"""Writing a file: whole or not at all, and never over an input."""

import os
from collections.abc import Iterable
from pathlib import Path

from pcfcheck.core.findings import NOT_WRITTEN, PcfcheckError
from pcfcheck.core.location import Location


def write_file(path: Path, content: bytes, inputs: Iterable[str]) -> None:
    location = Location(str(path))
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        if target.exists() and any(Path(each).exists() and target.samefile(each) for each in inputs):
            raise PcfcheckError(location, "The output would overwrite an input.", "Choose another name.", NOT_WRITTEN)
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
