"""A report as HTML, PDF, XLSX or Markdown. In each of them, users' text stays text."""

import base64
import hashlib
import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from pcfcheck.core.escaping import inert
from pcfcheck.core.findings import NOT_WRITTEN, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.spreadsheets import SheetContent as Sheet
from pcfcheck.core.spreadsheets import SheetValue, workbook
from pcfcheck.reports.charts import svg
from pcfcheck.reports.outline import Block, Chart, Report, Section, shown

VERDICTS = {"pass": "Passed", "fail": "Failed", "incomplete": "Incomplete"}
_HERE = Path(__file__).parent
_MOST_PDF_ROWS = 1000
_STATES = ("Severity", "Verdict", "Outcome")


def as_html(report: Report) -> bytes:
    import jinja2

    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters |= {"shown": shown, "svg": svg}
    script, style, page = ((_HERE / f"report.{each}").read_text(encoding="utf-8") for each in ("js", "css", "html"))
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    given = {"script": script, "style": style, "digest": digest, "verdict": VERDICTS[report.verdict], "states": _STATES}
    return environment.from_string(page).render(report=report, **given).encode()


def typeset(template: str, data: dict[str, Any]) -> bytes:
    """Return the PDF of a Typst template. The text reaches it as JSON data, and so is never read as markup."""
    try:
        import typst
    except ModuleNotFoundError:
        raise PcfcheckError(
            Location("PDF"), "It needs typst.", "Run: pip install 'pcfcheck[pdf]'.", NOT_WRITTEN
        ) from None
    return bytes(typst.compile(_HERE / template, root=_HERE, sys_inputs={"report": json.dumps(data)}))


def breakable(value: SheetValue) -> str:
    """Return a value as text, in which a long name or hash has places at which a line may break."""
    return re.sub(r"\S{25,}", lambda word: "\u200b".join(re.findall(".{1,12}", word[0])), shown(value))


def as_pdf(report: Report) -> bytes:
    """Return a report as a PDF."""

    def block(each: Block) -> dict[str, Any]:
        if isinstance(each, str):
            return {"text": breakable(each)}
        if isinstance(each, Chart):
            return {"title": breakable(f"{each.title}, {each.unit}"), "svg": svg(each)}
        rows = [[breakable(cell) for cell in row] for row in each.rows[:_MOST_PDF_ROWS]]
        more = f" (the first {len(rows):,} of {len(each.rows):,}; the HTML and XLSX reports have all)" * (
            len(each.rows) > len(rows)
        )
        columns = list(zip(map(breakable, each.headings), *rows, strict=True))
        # A column's width follows its longest word and, less steeply, its longest cell.
        widths = [
            3
            + min(max(len(word) for cell in column for word in f"{cell} x".split()), 14)
            + min(max(map(len, column)), 150) ** 0.7
            for column in columns
        ]
        numeric = [each.is_numeric(at) for at in range(len(columns))]
        return {
            "title": breakable(each.title + more),
            "headings": [column[0] for column in columns],
            "rows": rows,
            "widths": widths,
            "numeric": numeric,
        }

    def section(each: Section) -> dict[str, Any]:
        return {
            "title": breakable(each.title),
            "blocks": list(map(block, each.blocks)),
            "parts": list(map(section, each.parts)),
        }

    data = {
        "title": breakable(report.title),
        "verdict": report.verdict,
        "word": VERDICTS[report.verdict],
        "summary": breakable(report.summary),
    }
    whole = data | {"steps": list(map(breakable, report.next_steps)), "sections": list(map(section, report.sections))}
    return typeset("report.typ", whole)


def as_xlsx(report: Report) -> bytes:
    opening = [
        ["Verdict", VERDICTS[report.verdict]],
        ["Summary", report.summary],
        *(["Next", each] for each in report.next_steps),
    ]
    sheets: dict[str, Sheet] = {"Verdict": (("Report", report.title), opening)}
    for table in report.tables():
        name = re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", table.title.partition(" (")[0])[:27].strip() or "Table"
        free = next(
            each
            for each in (name, *(f"{name} {at}" for at in range(2, 999)))
            if each.casefold() not in map(str.casefold, sheets)
        )
        sheets[free] = (table.headings, table.rows)
    return workbook({name: _inert_sheet(*sheet) for name, sheet in sheets.items()})


def _inert_sheet(headings: Sequence[str], rows: Iterable[Sequence[SheetValue]]) -> Sheet:
    cells = [[inert(each) if isinstance(each, str) else each for each in row] for row in rows]
    return list(map(inert, headings)), cells


def _escaped(value: SheetValue) -> str:
    if not isinstance(value, str):
        return shown(value)
    # The colon, the @ and the point after www would otherwise make links.
    text = re.sub(r"[\\`*_\[\]|~$#!@]|:(?=//)|(?<=www)\.|^[-+=]|(?<=^\d)[.)](?= )", r"\\\g<0>", shown(value))
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _markdown(section: Section, level: int) -> Iterator[str]:
    yield f"{'#' * level} {_escaped(section.title)}\n"
    for block in section.blocks:
        if isinstance(block, str):
            yield f"{_escaped(block)}\n"
            continue
        table = block.as_table() if isinstance(block, Chart) else block
        yield from [f"**{_escaped(table.title)}**\n"] * (table.title != section.title)
        yield f"| {' | '.join(map(_escaped, table.headings))} |"
        yield "|" + "".join("--:|" if table.is_numeric(at) else "---|" for at in range(len(table.headings)))
        yield from (f"| {' | '.join(map(_escaped, row))} |" for row in table.rows)
        yield ""
    for part in section.parts:
        yield from _markdown(part, level + 1)


def as_markdown(report: Report) -> bytes:
    lines = [f"# {_escaped(report.title)}\n", f"**{VERDICTS[report.verdict]}.** {_escaped(report.summary)}\n"]
    lines += [*(f"- {_escaped(each)}" for each in report.next_steps), ""]
    return "\n".join([*lines, *(line for section in report.sections for line in _markdown(section, 2))]).encode()


WRITERS: dict[str, Callable[[Report], bytes]] = {".html": as_html, ".pdf": as_pdf, ".xlsx": as_xlsx, ".md": as_markdown}
