"""A damaged PDF, Word file, e-mail, zip or workbook gives only our own errors. `FUZZ=20` runs twenty times as long."""

import io
import os
import random
import unicodedata
from zipfile import ZipFile

import pytest
from letters import HEADINGS, OIL, compound_file, mail, outlook, paragraph, pdf, word, xlsb, zipped
from reportlab.platypus import Table
from samples import write
from test_reading_markings import SPREADSHEET_XML, marked_workbook

import pcfcheck
from pcfcheck.readers.documents.blocks import Document
from pcfcheck.readers.pdf.document import page_blocks
from pcfcheck.readers.pdf.drawing import Letter, Page, Rule

EFFORT = int(os.environ.get("FUZZ", "1"))
ROWS = [HEADINGS, ["Oil", "1 kg", "1.15"]]
HTML = "<table>{}</table>".format("".join(f"<tr><td colspan=1>{'<td>'.join(row)}" for row in ROWS))
CELL = '<w:tc><w:tcPr><w:gridSpan w:val="1"/></w:tcPr><w:p><w:r><w:t>{}</w:t></w:r></w:p></w:tc>'
SAMPLES = {
    "in.pdf": lambda: pdf(paragraph("CO<sub>2</sub>"), Table(ROWS), pageCompression=0),
    "in.docx": lambda: word(
        f"<w:tbl>{''.join(f'<w:tr>{str().join(map(CELL.format, row))}</w:tr>' for row in ROWS)}</w:tbl>"
    ),
    "in.eml": lambda: mail(attachments={"oil.csv": OIL}, html=HTML),
    "in.msg": lambda: compound_file(outlook("Hello", {"oil.csv": OIL})),
    "in.zip": lambda: zipped({"oil.csv": OIL, "note.txt": "Hello", "in.eml": mail()}),
    "in.xlsb": xlsb,
    "in.xlsx": marked_workbook,
    "html.xls": HTML.encode,
    "xml.xls": lambda: SPREADSHEET_XML,
    "in.csv": lambda: "製品名,宣言単位\n基油,1 kg\n".encode("cp932"),
}
PIECES = [
    b"",
    b"0",
    b"-1",
    b"999999999",
    b"\xff\xff\xff\x7f",
    b"\0",
    b"<",
    b'"',
    b"\n",
    b"\n--",
    b"=?x?b?",
    b"(",
    b"\x81",
]


def damaged(content, chance):
    if content.startswith(b"PK") and chance.random() < 0.7:
        archive = ZipFile(io.BytesIO(content))
        members = {name: archive.read(name) for name in archive.namelist()}
        name = chance.choice(sorted(members))
        return zipped(members | {name: damaged(members[name], chance)})
    for _ in range(chance.randint(1, 3)):
        at, piece = chance.randrange(len(content) + 1), chance.choice([*PIECES, chance.randbytes(1)])
        content = content[:at] + piece + content[at + chance.choice([len(piece), len(piece), 1, 20]) :]
    return content


@pytest.mark.parametrize("name", SAMPLES)
def test_a_damaged_file_is_read_or_refused(name):
    content, chance = SAMPLES[name](), random.Random(name)
    for _ in range(40 * EFFORT):
        result = pcfcheck.check(write(name, damaged(content, chance)))
        assert result.records or result.exit_code == 2


def test_no_word_is_lost_wherever_the_words_and_rules_of_a_page_stand():
    chance = random.Random(1)
    for _ in range(300 * EFFORT):
        page = Page(1, 600, 800)
        places = [(50 + 60 * column, 100 + 7 * row) for column in range(5) for row in range(14)]
        for number, (x, y) in enumerate(chance.sample(places, chance.randint(1, 40)), 100):
            text, size = f"{chance.choice(['', 'a', 'B'])}{number}", chance.choice([7, 10, 10, 10, 14])
            page.letters.append(Letter(text, x, x + chance.choice([15, 40, 58, 90]), y, size, chance.random() < 0.2))
        page.level = [Rule(87 + 14 * chance.randrange(9), 45, 345) for _ in range(chance.randrange(5))]
        page.upright = [Rule(45 + 60 * chance.randrange(6), 87, 199) for _ in range(chance.randrange(5))]
        document = Document("in.pdf")
        for placed in page_blocks(page, document):
            document.add(placed.block)
        content = document.content()
        read = unicodedata.normalize("NFKC", f"{list(content.grids[0].rows())} {document.struck}")
        assert [letter.text for letter in page.letters if letter.text[-3:] not in read] == []
