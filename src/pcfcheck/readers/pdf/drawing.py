"""What is drawn on each page of a PDF: letters, rules and pictures. pdfminer interprets the file."""

import io
import logging
import math
import re
import unicodedata
import zlib
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice, pairwise
from typing import Any, NamedTuple

from pdfminer import pdftypes
from pdfminer.ascii85 import ascii85decode, asciihexdecode
from pdfminer.lzw import LZWDecoder
from pdfminer.pdfdevice import PDFTextDevice
from pdfminer.pdfdocument import PDFDocument, PDFEncryptionError
from pdfminer.pdffont import PDFUnicodeNotDefined
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
from pdfminer.pdfpage import PDFPage
from pdfminer.pdfparser import PDFParser
from pdfminer.pdftypes import PDFStream, resolve1
from pdfminer.utils import apply_matrix_pt, decode_text

from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.readers import limits
from pcfcheck.readers.markings import raised

UNKNOWN_LETTER = "\ufffd"
_INVISIBLE = 3
_THICKEST_RULE = 3
_MOST_FORMS = 20_000
_HIDDEN = 2
_DIGITS = frozenset("0123456789")
_BEFORE_AN_INDEX = re.compile("[A-Za-ln-z]")
logging.getLogger("pdfminer").addHandler(logging.NullHandler())  # Or it prints each oddity that it gets past.


class Letter(NamedTuple):
    """In points. `base` is the baseline, and grows down the page."""

    text: str
    left: float
    right: float
    base: float
    size: float
    bold: bool = False


class Rule(NamedTuple):
    """A level or upright line: where it lies, and from where to where it runs."""

    at: float
    start: float
    end: float


@dataclass
class Page:
    number: int
    width: float
    height: float
    letters: list[Letter] = field(default_factory=list)
    turned: list[Letter] = field(default_factory=list)
    """Each a whole stretch of text that runs another way than the page's, at the point where it starts."""
    level: list[Rule] = field(default_factory=list)
    upright: list[Rule] = field(default_factory=list)
    shades: list[Rule] = field(default_factory=list)
    """The upper and lower edges of filled areas."""
    pictured: float = 0
    """The share of the page that pictures cover."""
    comments: list[str] = field(default_factory=list)


def read_pages(location: Location, content: bytes) -> Iterator[Page]:
    try:
        document = PDFDocument(_Parser(location, content))
    except PDFEncryptionError:
        raise PcfcheckError(
            location, "The PDF is encrypted, and opens only with a password.", "Ask for a copy without one."
        ) from None
    pages = list(islice(PDFPage.create_pages(document), limits.MOST_PAGES + 1))
    if len(pages) > limits.MOST_PAGES:
        raise limits.past_limit(location, "The PDF", f"{limits.MOST_PAGES} pages", "Send only the pages with figures.")
    for page in pages:
        _hold_page(location, sum(len(pdftypes.stream_value(each).get_data()) for each in page.contents))
    resources = PDFResourceManager()
    for number, page in enumerate(pages, 1):
        device = _Device(resources, location)
        _Interpreter(resources, device).process_page(page)
        yield device.page(number, page)


def _hold_page(location: Location, size: int) -> None:
    limits.hold_size(location, size, limits.PAGE_MEGABYTES, "What is drawn on one page")


class _Parser(PDFParser):
    """Gives streams that are measured before they are unpacked, which pdfminer does without a limit."""

    def __init__(self, location: Location, content: bytes) -> None:
        super().__init__(io.BytesIO(content))
        self._location = location
        self._unpacked = 0

    def push(self, *entries: Any) -> None:
        super().push(*((at, _Stream(each, self) if type(each) is PDFStream else each) for at, each in entries))

    def measure(self, data: bytes, filters: Sequence[Any]) -> None:
        room = limits.PDF_STREAM_MEGABYTES * 1_000_000 - self._unpacked + 1
        for name in filters:
            if name in pdftypes.LITERALS_FLATE_DECODE:
                data = zlib.decompressobj().decompress(data, max(room, 1))
            elif name in pdftypes.LITERALS_ASCII85_DECODE:
                data = ascii85decode(data)
            elif name in pdftypes.LITERALS_ASCIIHEX_DECODE:
                data = asciihexdecode(data)
            elif name in pdftypes.LITERALS_LZW_DECODE:
                grown = bytearray()
                for piece in LZWDecoder(io.BytesIO(data)).run():
                    grown += piece
                    _hold_page(self._location, len(grown))
                data = bytes(grown)
            else:
                raise ValueError(f"text is packed as {name}")
            limits.hold_size(
                self._location, self._unpacked + len(data), limits.PDF_STREAM_MEGABYTES, "Unpacked, the PDF"
            )
        self._unpacked += len(data)


class _Stream(PDFStream):
    def __init__(self, stream: PDFStream, parser: _Parser) -> None:
        super().__init__(stream.attrs, stream.rawdata or b"", stream.decipher)
        self._parser = parser

    def decode(self) -> None:
        data = self.rawdata or b""
        if self.decipher and self.objid is not None and self.genno is not None:
            data = self.decipher(self.objid, self.genno, data, self.attrs)
        self._parser.measure(data, [name for name, _ in self.get_filters()])
        super().decode()


class _Interpreter(PDFPageInterpreter):
    def execute(self, streams: Sequence[object]) -> None:
        """A form can be drawn many times over, so each use counts."""
        assert isinstance(self.device, _Device)
        self.device.drawn += sum(len(pdftypes.stream_value(each).get_data()) for each in streams)
        self.device.drawn += limits.PAGE_MEGABYTES * 1_000_000 // _MOST_FORMS
        _hold_page(self.device.location, self.device.drawn)
        super().execute(streams)


Point = tuple[float, float]


def _small_digits(font: Any) -> set[int]:
    """The glyphs that a font has for superscripts. They stand on the line and call themselves ordinary digits."""
    letters = getattr(getattr(font, "unicode_map", None), "cid2unichr", {})
    digits = [(cid, text, font.char_width(cid)) for cid, text in letters.items() if text in _DIGITS]
    digits = [each for each in digits if each[2] < 0.9]  # A Chinese font also has digits as wide as its characters.
    widest = {"1": 0.0, "": 0.0}  # An ordinary 1 may be narrow too, so it is compared only with another 1.
    for _, text, width in digits:
        widest[text.strip("023456789")] = max(widest[text.strip("023456789")], width)
    return {cid for cid, text, width in digits if 0 < width < 0.72 * widest[text.strip("023456789")]}


class _Device(PDFTextDevice):
    def __init__(self, resources: PDFResourceManager, location: Location) -> None:
        super().__init__(resources)
        self.location = location
        self.drawn = 0
        self._letters: list[tuple[str, Point, Point, float, bool, int]] = []
        self._lines: list[tuple[Point, Point, bool]] = []
        self._pictures = 0.0
        self._small_digits: dict[object, set[int]] = {}
        self._is_visible = True
        self._matrices: list[Any] = []
        self._page_matrix: Any = None

    def begin_page(self, page: PDFPage, ctm: Any) -> None:
        self._page_matrix = ctm

    def begin_figure(self, name: str, bbox: Any, matrix: Any) -> None:
        self._matrices.append(self.ctm)

    def end_figure(self, name: str) -> None:
        self.ctm = self._matrices.pop()

    def render_image(self, name: str, stream: PDFStream) -> None:
        a, b, c, d, _, _ = self.ctm or (0,) * 6
        self._pictures += abs(a * d - b * c)

    def render_string(self, textstate: Any, *others: Any) -> None:
        """Invisible text is what a scanner guessed from a picture."""
        self._is_visible = textstate.render != _INVISIBLE
        super().render_string(textstate, *others)

    def render_char(
        self, matrix: Any, font: Any, fontsize: float, scaling: float, rise: float, cid: int, *_: Any
    ) -> float:
        advance: float = font.char_width(cid) * fontsize * scaling
        try:
            text = font.to_unichr(cid)
        except PDFUnicodeNotDefined:
            text = UNKNOWN_LETTER
        if "\ufb00" <= text <= "\ufb06" or "\u2e80" <= text <= "\u2fdf":  # Ligatures, and radicals for characters.
            text = unicodedata.normalize("NFKC", text)
        if font not in self._small_digits:
            self._small_digits[font] = _small_digits(font)
        # Nothing shows whether it is raised or lowered. After a letter other than "m" it is the 2 of CO2.
        if cid in self._small_digits[font] and not (self._letters and _BEFORE_AN_INDEX.fullmatch(self._letters[-1][0])):
            text = raised(text)
        size = abs(fontsize) * math.hypot(matrix[2], matrix[3])
        if self._is_visible and text and 0 < size < math.inf:
            start, end = apply_matrix_pt(matrix, (0, rise)), apply_matrix_pt(matrix, (advance, rise))
            angle = round(math.degrees(math.atan2(matrix[1], matrix[0])) / 5) * 5 % 360
            self._letters.append((text, start, end, size, "bold" in str(font.fontname).lower(), angle))
        return advance

    def paint_path(self, graphicstate: Any, stroke: bool, fill: bool, evenodd: bool, path: Sequence[Any]) -> None:
        assert self.ctm
        shapes: list[list[Point]] = []
        for kind, *numbers in path:
            if kind == "m" or not shapes:
                shapes.append([])
            shapes[-1] += shapes[-1][:1] if kind == "h" else [apply_matrix_pt(self.ctm, (numbers[-2], numbers[-1]))]
        for points in filter(None, shapes):
            (left, *_, right), (low, *_, high) = (sorted(each * 2) for each in zip(*points, strict=True))
            if not stroke and high - low <= _THICKEST_RULE < right - left:
                self._lines.append(((left, (low + high) / 2), (right, (low + high) / 2), True))
            elif not stroke and right - left <= _THICKEST_RULE < high - low:
                self._lines.append((((left + right) / 2, low), ((left + right) / 2, high), True))
            else:
                self._lines += ((start, end, stroke) for start, end in pairwise(points))

    def page(self, number: int, source: PDFPage) -> Page:
        """Turned so that most of its text is level."""
        angles = Counter(letter[-1] for letter in self._letters if letter[-1] % 90 == 0)
        angle = max(angles, key=angles.__getitem__, default=0)
        cos, sin = round(math.cos(math.radians(angle))), round(math.sin(math.radians(angle)))

        def turn(point: Point) -> Point:
            return point[0] * cos + point[1] * sin, point[0] * sin - point[1] * cos

        def corners(box: Sequence[float]) -> tuple[list[float], list[float]]:
            one, other = (turn(apply_matrix_pt(self._page_matrix, (box[at], box[at + 1]))) for at in (0, 2))
            return sorted((one[0], other[0])), sorted((one[1], other[1]))

        (left, right), (top, bottom) = corners(source.mediabox)
        page = Page(number, right - left, bottom - top)
        page.pictured = self._pictures / max(page.width * page.height, 1)

        def place(point: Point) -> Point:
            x, y = turn(point)
            return x - left, y - top

        last: Point = (math.inf, math.inf)
        for text, start, end, size, bold, own in self._letters:
            (x, y), (beyond, _) = place(start), place(end)
            if own == angle:
                page.letters.append(Letter(text, x, beyond, y, size, bold))
            elif math.dist(last, start) < size:
                page.turned[-1] = page.turned[-1]._replace(text=page.turned[-1].text + text)
            else:
                page.turned.append(Letter(text, x, x, y, size, bold))
            last = last if own == angle else end
        for start, end, is_rule in self._lines:
            (x, y), (other_x, other_y) = place(start), place(end)
            if abs(y - other_y) < 1 < abs(x - other_x):
                (page.level if is_rule else page.shades).append(Rule(y, min(x, other_x), max(x, other_x)))
            elif abs(x - other_x) < 1 < abs(y - other_y) and is_rule:
                page.upright.append(Rule(x, min(y, other_y), max(y, other_y)))
        for note in map(pdftypes.dict_value, pdftypes.list_value(source.annots or [])):
            kind, box = getattr(note.get("Subtype"), "name", ""), pdftypes.list_value(note.get("Rect", []))
            text = _field_value(note) if kind == "Widget" else _string(note.get("Contents"))
            if not text or kind in ("Link", "Popup") or pdftypes.int_value(note.get("F", 0)) & _HIDDEN:
                continue
            if kind in ("Widget", "FreeText") and len(box) == 4:
                (x, beyond), (y, below) = corners(list(map(resolve1, box)))
                x, beyond, base = x - left + 1, beyond - left - 1, min((y + below) / 2 + 3, y + 14) - top
                page.letters.append(Letter(text, x, min(beyond, x + 5 * len(text)), base, 10))
            else:
                page.comments.append(text)
        return page


def _string(value: object) -> str:
    value = resolve1(value)
    return " ".join(decode_text(value).split()) if isinstance(value, bytes) else ""


def _field_value(widget: dict[str, Any]) -> str:
    """What was filled into a field of a form."""
    own = {**pdftypes.dict_value(widget.get("Parent", {})), **widget}
    if getattr(resolve1(own.get("FT")), "name", "") == "Btn":
        return "" if "AS" not in own else "☐" if getattr(resolve1(own["AS"]), "name", "Off") == "Off" else "☒"
    return _string(own.get("V"))
