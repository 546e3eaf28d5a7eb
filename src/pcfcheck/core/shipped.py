"""The packs and tables that come with pcfcheck."""

import csv
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries them inside the package; a checkout keeps them at its root.
RULES = _PACKAGE / "rules" if (_PACKAGE / "rules").is_dir() else _PACKAGE.parent.parent / "rules"


def shipped_table(name: str) -> list[dict[str, str]]:
    """The rows of a table under `rules/tables`. Its opening comment gives its source."""
    lines = (RULES / "tables" / f"{name}.csv").read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))
