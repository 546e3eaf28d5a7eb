"""Writes the workbooks in this folder. Needs LibreOffice, which also stores the formulas' results."""

import subprocess
import sys
import tempfile
from datetime import date
from pathlib import Path

from openpyxl import Workbook


def submission():
    book = Workbook()
    book.active.title = "Cover"
    book.active["B2"] = "Carbon footprints of Example Oils"
    sheet = book.create_sheet("RMCF")
    for row in (
        ["Raw material carbon footprints"],
        [],
        ["Supplier", "Product", "Declared unit", "PCF total", "Cut-off mass [%]", "Period start", "Period end"],
        ["Example Oils", "Rüböl", "1 kg", 1.15, 0.015, date(2025, 1, 1), date(2025, 12, 31)],
        [None, "Wax", "1 kg", "=0.1+0.2", 1.5, 2025, 2025],
        [],
        ["Other Oils", "Tar", "1 kg", "=#REF!", 0.07, "01.01.2025", 46022],
        ["Other Oils", "Pitch", "1 kg", "=1/0"],
    ):
        sheet.append(row)
    sheet.merge_cells("A1:G1")
    sheet.merge_cells("A4:A5")
    sheet["E4"].number_format = "0.0%"
    sheet["E7"].number_format = '0.00" %"'
    return book


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).parent.parent))
    from test_reading_markings import marked_workbook

    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, "submission.xlsx")
        submission().save(source)
        profile = f"-env:UserInstallation={Path(scratch, 'profile').as_uri()}"
        (marked := Path(scratch, "marked.xlsx")).write_bytes(marked_workbook())
        for ending, *sources in (("xlsx", source), ("xls", source, marked), ("ods", source, marked)):
            convert = ["--convert-to", ending, "--outdir", Path(__file__).parent, *sources]
            subprocess.run(["soffice", profile, "--headless", *convert], check=True)
