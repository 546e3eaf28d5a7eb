"""Which files a document may name. One that came from outside must not read whatever it likes."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from pcfcheck.core.findings import OUT_OF_REACH, PcfcheckError
from pcfcheck.core.location import Location


@dataclass(frozen=True)
class AllowedPaths:
    roots: frozenset[Path] | None = None
    """None is anywhere."""

    @classmethod
    def of(cls, paths: Sequence[str], allowed: Iterable[str | Path], *, own: bool, staged: bool) -> "AllowedPaths":
        """With `own`, files that are named one by one are the user's own. A folder or a commit may hold anyone's."""
        if own and not any(map(os.path.isdir, paths)):
            return cls()
        folders = [each if os.path.isdir(each) else Path(each).parent for each in paths]  # noqa: PTH112
        return cls(frozenset(map(_real, {*folders, *allowed, *([os.curdir] if staged else paths)})))

    def require(self, path: str | Path) -> None:
        """Raise if the path is outside the allowed folders. It need not exist."""
        if "\0" in str(path):
            raise PcfcheckError(Location(str(path)), "This is no path.", "Correct it.")
        if self.roots is not None and self.roots.isdisjoint((real := _real(path), *real.parents)):
            message = "The path leads out of the folders being checked, so it was not read."
            raise PcfcheckError(
                Location(str(path)), message, "Move it in, or name its folder with --allow.", OUT_OF_REACH
            )


def _real(path: str | Path) -> Path:
    return Path(os.path.realpath(path))
