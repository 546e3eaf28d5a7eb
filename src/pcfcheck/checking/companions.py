"""A table that holds a document's list, such as a study's flows, is checked through that document."""

import os
import re
from contextlib import suppress
from pathlib import Path

from pcfcheck.documents.kinds import SHAPES
from pcfcheck.readers.formats import JSON_ENDINGS, YAML_ENDINGS, ending

_LARGEST_DOCUMENT = 1 << 22
_LISTS = {name for shape in SHAPES.values() for name, field in shape.fields.items() if field.items}
_REFERENCE = re.compile(rf"""\b(?:{"|".join(sorted(_LISTS))})["']?: *["']?([^\r\n"'#,\[\]{{}}]+\.\w+)""", re.IGNORECASE)


class Companions:
    """Looks for the document in the table's own folder and the one above, and reads each folder once."""

    def __init__(self) -> None:
        self._owners: dict[str, Path] = {}
        self._scanned: set[str] = set()

    def owner(self, table: Path) -> Path | None:
        for folder in (table.parent, table.parent.parent):
            if os.path.realpath(folder) not in self._scanned:
                self._scanned.add(os.path.realpath(folder))
                with suppress(OSError):
                    self._scan(folder)
        return self._owners.get(os.path.realpath(table))

    def _scan(self, folder: Path) -> None:
        for path in sorted(folder.iterdir()):
            is_document = ending(path.name) in YAML_ENDINGS + JSON_ENDINGS and path.is_file()
            if is_document and path.stat().st_size < _LARGEST_DOCUMENT:
                text = path.read_bytes().replace(b"\0", b"").decode(errors="replace")
                for name in _REFERENCE.findall(text) if re.search(r"\bkind\W", text) else ():
                    self._owners.setdefault(os.path.realpath(folder / name.strip()), path)
