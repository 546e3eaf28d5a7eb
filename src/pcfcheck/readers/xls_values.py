"""The bare values of an XLS that xlrd refuses, through calamine.

Calamine aborts its process when a damaged file asks for too much memory, so it runs in a process of its own.
"""

import json
import subprocess
import sys

from pcfcheck.core.findings import NOT_READ, Finding
from pcfcheck.core.location import Location
from pcfcheck.readers.content import Content
from pcfcheck.readers.grid import Locator
from pcfcheck.readers.limits import hold_workbook
from pcfcheck.readers.sheets import add_sheet

_SECONDS = 60
_PROGRAM = """
import io, json, sys
try:
    import resource
    resource.setrlimit(resource.RLIMIT_AS, (800_000_000, 800_000_000))
except (ImportError, ValueError, OSError):
    pass
sys.path[:] = json.loads(sys.argv[1])
from python_calamine import CalamineWorkbook, SheetTypeEnum
book = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
sheets = [book.get_sheet_by_name(each.name) for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
values = [(each.name, each.to_python(False), each.merged_cell_ranges or []) for each in sheets]
json.dump(values, sys.stdout, default=str)
"""


def read_xls_values(file: str, content: bytes) -> Content | None:
    """None if calamine refuses it too."""
    command = [sys.executable, "-I", "-c", _PROGRAM, json.dumps([each for each in sys.path if each])]
    try:
        done = subprocess.run(command, input=content, capture_output=True, timeout=_SECONDS, check=True)
    except (OSError, subprocess.SubprocessError):
        return None
    sheets = json.loads(done.stdout, parse_int=float)
    hold_workbook(Location(file), sum(len(cells) for _, rows, _ in sheets for cells in rows))
    message = (
        "Only the values of this workbook could be read, not its formats. A percent sign or unit in a number format, "
        "a struck-out cell, a footnote mark or a spreadsheet error is not seen."
    )
    fix = "Open it in a spreadsheet program and save it as XLSX."
    book = Content(notices=[Finding(NOT_READ, "warning", message, fix, Location(file))])
    for name, rows, merges in sheets:
        cells = [[str(cell) if isinstance(cell, bool) else cell for cell in row] for row in rows]
        ranges = [((int(top), int(left)), (int(bottom), int(right))) for (top, left), (bottom, right) in merges]
        add_sheet(book, Locator(file, name), cells, ranges, has_strikes=False)
    return book
