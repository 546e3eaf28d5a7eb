"""Ways to build PDFs, Word files, e-mails and zips, and to see the rows that are read from them."""

import io
import struct
from email.message import EmailMessage
from zipfile import ZIP_DEFLATED, ZipFile

from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import Paragraph, SimpleDocTemplate

from pcfcheck.readers.formats import read
from pcfcheck.readers.source import Source

HEADINGS = ["Product", "Declared unit", "PCF total"]
OIL = b"Product,Declared unit,PCF total\nOil,1 kg,1.15\n"
_END, _FREE = 0xFFFFFFFE, 0xFFFFFFFF


def content_of(name, content):
    return read(Source(name, content), lambda _: False)


def rows_of(grid):
    return [cells for _, _, cells in grid.rows() if any(cell != "" for cell in cells)]


def rows_in(name, content):
    return [cells for grid in content_of(name, content).grids for cells in rows_of(grid)]


def paragraph(text):
    return Paragraph(text, getSampleStyleSheet()["Normal"])


def pdf(*story, margins=lambda *_: None, **options):
    out = io.BytesIO()
    SimpleDocTemplate(out, invariant=True, **options).build(list(story), onFirstPage=margins, onLaterPages=margins)
    return out.getvalue()


def saved(document):
    document.save(out := io.BytesIO())
    return out.getvalue()


def zipped(members):
    with ZipFile(out := io.BytesIO(), "w", ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return out.getvalue()


def word(body, **parts):
    """A Word file from the XML inside each of its parts."""
    space = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
    parts = {"document": f"<w:body>{body}</w:body>", **parts}
    return zipped({f"word/{name}.xml": f"<w:part {space}>{xml}</w:part>" for name, xml in parts.items()})


def mail(body="Please find our figures attached.", attachments=None, html=None, subject="Your request"):
    message = EmailMessage()
    message["From"], message["To"], message["Subject"] = "sales@example.com", "buying@example.org", subject
    message.set_content(body)
    if html:
        message.add_alternative(html, subtype="html")
    for name, content in (attachments or {}).items():
        message.add_attachment(content, "application", "octet-stream", filename=name)
    for number, part in enumerate(each for each in message.walk() if each.is_multipart()):
        part.set_boundary(f"part{number}")
    return message.as_bytes()


def compound_file(tree):
    """A compound file (MS-CFB) of streams under 4,096 bytes, from names with bytes or with further mappings."""
    entries, small, small_table = [], bytearray(), []

    def add(name, content):
        entry = {"name": name, "next": _FREE, "child": _FREE, "start": _END, "size": 0, "kind": 1}
        entries.append(entry)
        number = len(entries) - 1
        if isinstance(content, dict):
            children = [add(*each) for each in content.items()]
            entry["child"] = children[0]
            for one, other in zip(children, children[1:], strict=False):  # noqa: RUF007
                entries[one]["next"] = other
        else:
            start, count = len(small_table), -(-len(content) // 64)
            entry |= {"kind": 2, "start": start, "size": len(content)}
            small_table.extend([*range(start + 1, start + count), _END])
            small.extend(content.ljust(64 * count, b"\0"))
        return number

    add("Root Entry", tree)
    table, sectors = [0xFFFFFFFD], bytearray()

    def chain(content, fill=b"\0"):
        start, count = len(table), -(-len(content) // 512)
        table.extend([*range(start + 1, start + count), _END])
        sectors.extend(content.ljust(512 * count, fill))
        return start

    entries[0] |= {"kind": 5, "start": chain(small), "size": len(small)}
    small_start = chain(struct.pack(f"<{len(small_table)}I", *small_table), b"\xff")
    listing = chain(
        b"".join(
            struct.pack("<64sHBB", each["name"].encode("utf-16-le"), 2 * len(each["name"]) + 2, each["kind"], 1)
            + struct.pack("<III36xIQ", _FREE, each["next"], each["child"], each["start"], each["size"])
            for each in entries
        )
    )
    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + struct.pack(
        "<16x5H10x9I", 62, 3, 0xFFFE, 9, 6, 1, listing, 0, 4096, small_start, listing - small_start, _END, 0, 0
    )
    return header.ljust(512, b"\xff") + struct.pack(f"<{len(table)}I", *table).ljust(512, b"\xff") + sectors


def outlook(body, attachments, rtf=None):
    """The streams of an Outlook mail. An attachment is bytes, or the streams of another mail."""
    streams = {"__properties_version1.0": bytes(32), "__substg1.0_1000001F": body.encode("utf-16-le")}
    streams |= {"__substg1.0_10090102": rtf} if rtf else {}
    for number, (name, content) in enumerate(attachments.items()):
        streams[f"__attach_version1.0_#{number:08X}"] = {
            "__substg1.0_3707001F": name.encode("utf-16-le"),
            f"__substg1.0_3701{'000D' if isinstance(content, dict) else '0102'}": content,
        }
    return streams


def xlsb():
    """Four rows (MS-XLSB): texts, a percentage and an error, a hidden one, and one that is struck out."""

    def record(kind, data=b""):
        return (bytes([kind]) if kind < 128 else bytes([kind & 127 | 128, kind >> 7])) + bytes([len(data)]) + data

    def text(value):
        return struct.pack("<I", len(value)) + value.encode("utf-16-le")

    def row(number, *cells, flags=0):
        return record(0, struct.pack("<IIHBBBI", number, 0, 300, 0, flags, 0, 0)) + b"".join(
            record(kind, struct.pack("<II", column, style) + data) for column, (kind, style, data) in enumerate(cells)
        )

    def number(value, style=0):
        return 5, style, struct.pack("<d", value)

    rows = [
        row(0, (6, 0, text("Share")), (6, 0, text("Total"))),
        row(1, number(0.015, 1), (3, 0, b"\x07")),
        row(2, number(2), flags=0x10),
        row(3, number(3, 2), number(4, 2)),
    ]
    fonts = b"".join(record(43, struct.pack("<4H13x", 220, flags, 400, 0) + text("Arial")) for flags in (0, 8))
    styles = b"".join(record(47, struct.pack("<3H10x", 0, *each)) for each in ((0, 0), (10, 0), (0, 1)))
    link = '<Relationships><Relationship Id="rId1" Type="a/worksheet" Target="worksheets/sheet1.bin"/></Relationships>'
    package = link.replace("worksheets/sheet1.bin", "xl/workbook.bin").replace(
        "a/worksheet", "http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"
    )
    book = record(156, bytes(8) + text("rId1") + text("Data"))
    size = record(148, struct.pack("<4I", 0, 3, 0, 1))
    return zipped(
        {
            "_rels/.rels": package,
            "xl/_rels/workbook.bin.rels": link,
            "xl/workbook.bin": record(131) + record(143) + book + record(144) + record(157, bytes(26)) + record(132),
            "xl/styles.bin": fonts + record(617, struct.pack("<I", 3)) + styles + record(618),
            "xl/worksheets/sheet1.bin": record(129) + size + record(145) + b"".join(rows) + record(146) + record(130),
        }
    )
