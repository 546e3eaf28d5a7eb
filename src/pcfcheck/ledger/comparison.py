"""Holding a whole certificate file against what the ledger would write in its format."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import yaml

from pcfcheck.checking.convert import Converted, convert
from pcfcheck.checking.run import Run
from pcfcheck.core.cells import Flag, cell_text
from pcfcheck.core.escaping import inert
from pcfcheck.core.findings import PcfcheckError
from pcfcheck.exchange.structure import Sent
from pcfcheck.exchange.submissions import as_yaml
from pcfcheck.exchange.writing import TARGETS
from pcfcheck.ledger.certificates import Certificate, squeezed
from pcfcheck.ledger.documents import CORE_PACK, only_result, pdf_pages
from pcfcheck.model.exchange_formats import load_format
from pcfcheck.readers.content import Content
from pcfcheck.readers.formats import read
from pcfcheck.readers.source import Source, decode
from pcfcheck.readers.tree import Node, from_python
from pcfcheck.readers.yaml_tree import read_yaml
from pcfcheck.workspace.discovery import Input, gather

if TYPE_CHECKING:
    from pcfcheck.readers.pdf.drawing import Page

_DESCRIPTIVE = (
    *("supplier_id", "product_id", "cpc_code", "country", "standards", "pcr"),
    *("fossil_carbon", "biogenic_carbon", "cutoff_emissions", "waste_incineration"),
)
"""What exchange formats require and the ledger cannot know. A file may state these without its config."""
_NUMBER = re.compile(r"-?\d+(\.\d+)?([eE][-+]?\d{1,3})?")
_UUID = re.compile(r"(urn:uuid:)?[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")
_NUMBER_OR_DATE = re.compile(r"[\d.,/-]+")


class Comparison(NamedTuple):
    """Where a file departs from the ledger's own, and what in it the ledger cannot vouch for."""

    differences: list[str]
    unverified: list[str]


def converted(certificate: Certificate, setup: Run, target: str, output: str, more: Node | None = None) -> Converted:
    """Return a certificate in a format, as of its own day, so that its id and content never change."""
    run = _run_on(certificate, setup, more)
    return convert(run, list(run.results()), target, output)


def _run_on(certificate: Certificate, setup: Run, more: Node | None) -> Run:
    name, options = certificate.order.id, replace(setup.options, today=certificate.day)
    tree = from_python(certificate.footprint(), name, 1)
    if more and isinstance(more.value, dict) and isinstance(tree.value, dict):
        tree.value = more.value | tree.value
    return Run([Input(name, [tree])], setup.config, options, setup.asked or [CORE_PACK])


class FootprintFile:
    """A certificate in an exchange format, or in our own fields. `setup` has no inputs, and brings the config."""

    def __init__(self, file: str, setup: Run) -> None:
        bare = setup.config.with_settings(defaults={}, files={})
        run = Run(gather([file], bare), bare, setup.options, setup.asked or [CORE_PACK])
        result = only_result(run, "footprint", file)
        self._setup, self._source, self._values = setup, Source.at(Path(file)), dict(result.values)
        self._fields = {name: field for pack in run.packs for name, field in pack.fields.items()}
        self._is_heading = run.context.selection.vocabulary(
            "footprint", run.context.selection.choices(file, self._source.folder, result.pack)
        ).is_heading
        self._content = read(self._source, self._is_heading, bare.spec.encoding)
        self.text: str = self._values.get("comments") or ""
        """The words in which its seal stands."""
        if isinstance(place := result.record.place, Sent):
            self._target = next((name for name, key in TARGETS.items() if load_format(key) is place.format), "pact-v3")
        elif grids := self._content.grids:
            self._target = "csv" if grids[0].separator else "xlsx"
        else:
            self._target = "yaml"

    def compared_with(self, certificate: Certificate) -> Comparison:
        """Compare each key and cell, whether or not it has a meaning for us."""
        configured = _run_on(certificate, self._setup, None)
        true_values = only_result(configured, "footprint", self._source.name).values
        borrowed = {
            name: self._values[name]
            for name in _DESCRIPTIVE
            if self._values.get(name) is not None and true_values.get(name) is None
        }
        more = read_yaml(self._source.name, as_yaml(self._fields, [borrowed]).decode())[0]
        try:
            own = converted(certificate, self._setup, self._target, self._source.name, more).content
        except PcfcheckError as error:
            return Comparison([f"what its format requires ({error.finding.message.rstrip('.')})"], [])
        ending = "json" if self._target in TARGETS else self._target
        true = dict(_entries(read(Source(f"certificate.{ending}", own), self._is_heading)))
        stated = dict(_entries(self._content))
        may_be_respelt = bool(self._content.grids) and all(
            self._values.get(name) == value for name, value in true_values.items() if isinstance(value, Decimal | date)
        )
        differences = [f"{key} (added)" for key in stated if key not in true]
        differences += (f"{key} (missing)" for key in true if key not in stated)
        differences += (key for key in true if key in stated and not _is_same(stated[key], true[key], may_be_respelt))
        if self._target == "yaml" and _has_comment(decode(self._source, self._setup.config.spec.encoding).read()):
            differences.append("a comment after # (added)")
        known = {*certificate.footprint(), *(name for name, field in self._fields.items() if field.default)}
        given = {*borrowed, *self._setup.config.settings_for(certificate.order.id).defaults} - known
        unverified = [name for name in self._fields if name in given and self._values.get(name) is not None]
        if borrowed:  # The id is derived from the defaults as the config spelt them, which the file does not show.
            ids = [key for key in differences if all(_UUID.fullmatch(str(side.get(key))) for side in (true, stated))]
            differences = [key for key in differences if key not in ids]
            unverified += ids
        if self._target == "xlsx" and self._source.read() != own:
            unverified.append("the workbook's formatting and pictures, since it was saved anew")
        return Comparison(differences, unverified)


def _entries(content: Content) -> Iterator[tuple[str, Any]]:
    """Yield all that a file states, each under a name of its own."""
    for number, tree in enumerate(content.trees, 1):
        yield from _leaves(tree, "" if number == 1 else f"document {number}")
    for number, grid in enumerate(content.grids, 1):
        rows = (texts for _, _, cells in grid.rows() if any(texts := list(map(cell_text, cells))))
        headings, seen = next(rows, []), set[str]()
        body = list(rows) or [[]]
        for row, texts in enumerate(body, 1):
            for column in range(max(len(headings), len(texts))):
                heading, text = ("".join(cells[column : column + 1]) for cells in (headings, texts))
                name = heading if heading and heading not in seen else f"{heading} in column {column + 1}".strip()
                seen.add(heading)
                if heading or text:
                    yield (name if number == row == 1 else f"{name}, sheet {number}, row {row + 1}"), text
    if any(cell_text(cell) for grid in content.covering for _, _, cells in grid.rows() for cell in cells):
        yield "a note or text box", ""


def _leaves(node: Node, path: str) -> Iterator[tuple[str, Any]]:
    if isinstance(node.value, dict) and node.value:
        for key, child in node.value.items():
            name = key if key.isidentifier() else repr(key)
            yield from _leaves(child, f"{path}.{name}" if path else name)
    elif isinstance(node.value, list) and node.value:
        for index, child in enumerate(node.value):
            yield from _leaves(child, f"{path}[{index}]")
    else:
        yield path, node.plain()


def _is_same(stated: Any, true: Any, may_be_respelt: bool) -> bool:
    """A spreadsheet program writes numbers and dates in its own way, which is no change if they read the same."""
    if not (isinstance(stated, str) and isinstance(true, str)):
        return bool(stated == true)
    if _NUMBER.fullmatch(stated) and _NUMBER.fullmatch(true):
        return Decimal(stated) == Decimal(true)
    if may_be_respelt and _NUMBER_OR_DATE.fullmatch(stated) and _NUMBER_OR_DATE.fullmatch(true):
        return True
    return stated.split() == true.split() and isinstance(stated, Flag) == isinstance(true, Flag)


def _has_comment(text: str) -> bool:
    """Whether YAML has a # outside its values."""
    scalars = (token for token in yaml.scan(text) if isinstance(token, yaml.ScalarToken))
    return text.count("#") > sum(text.count("#", token.start_mark.index, token.end_mark.index) for token in scalars)


class PageFile:
    """A certificate as a PDF. `as_pdf` draws the ledger's own."""

    def __init__(self, source: Source, as_pdf: Callable[[Certificate], bytes]) -> None:
        self._source, self._as_pdf, self._pages = source, as_pdf, pdf_pages(source)
        self.text = "".join(
            text
            for page in self._pages
            for text in (*(letter.text for letter in (*page.letters, *page.turned)), *page.comments)
        )
        """All its letters, in the order in which they are drawn."""

    def compared_with(self, certificate: Certificate) -> Comparison:
        """Only the same bytes prove how a page looks. Other fonts give other bytes, so those alone are no fault."""
        try:
            own = self._as_pdf(certificate)
        except PcfcheckError:  # No typesetter is installed.
            own = None
        if own == self._source.read():
            return Comparison([], [])
        differences = _changed_rows(certificate, self.text)
        if own and not differences and _artwork(self._pages) != _artwork(pdf_pages(Source(self._source.name, own))):
            differences.append("its pages, pictures or shapes")
        return Comparison(differences, ["how the page looks, since it was saved anew or made on another computer"])


def _artwork(pages: list["Page"]) -> list[tuple[bool, int]]:
    return [(page.pictured > 0, len(page.level) + len(page.upright) + len(page.shades)) for page in pages]


def certificate_file(file: str, setup: Run, as_pdf: Callable[[Certificate], bytes]) -> FootprintFile | PageFile:
    """Read a certificate in any format."""
    source = Source.at(Path(file))
    return PageFile(source, as_pdf) if source.read(5) == b"%PDF-" else FootprintFile(file, setup)


def _as_drawn(text: str) -> str:
    """A page's text for comparing. Arabic and Hebrew are drawn in another order, so there only the letters count."""

    def unordered(stretch: re.Match[str]) -> str:
        is_reversed = any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in stretch[0])
        return "".join(sorted(stretch[0])) if is_reversed else stretch[0]

    return re.sub("[^A-Za-z]+", unordered, squeezed(text))


def _changed_rows(certificate: Certificate, page: str) -> list[str]:
    """The page must have the certificate's text and no other. If not, name each row that is not there."""
    found, rows = _as_drawn(page), [(label, inert(text)) for label, text in certificate.rows()]
    if found == _as_drawn(certificate.title + "".join(label + text for label, text in rows)):
        return []
    ends = [*(label for label, _ in rows[1:]), ""]
    pairs = zip(rows, ends, strict=True)
    return [label for (label, text), end in pairs if _as_drawn(label + text + end) not in found] or ["its text"]
