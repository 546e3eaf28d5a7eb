"""How each file was read: its tables and forms, each heading with its field, and a draft of the config."""

import json
import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from pcfcheck.checking.run import Run
from pcfcheck.core.cells import cell_text
from pcfcheck.core.findings import AMBIGUOUS_VALUE, NO_RECORDS, UNKNOWN_HEADING, WRONG_UNIT, Finding, PcfcheckError
from pcfcheck.core.names import counted, shortened
from pcfcheck.engine.results import RecordResult
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.output.terminal import StyledText, Terminal
from pcfcheck.readers.formats import read
from pcfcheck.readers.source import Source
from pcfcheck.records.headings import Vocabulary
from pcfcheck.records.layout import Layout

_MOST_LAYOUTS = 12
_MOST_RECORDS = 5
_A_UNIT = "<unit, such as kg CO2e/kg>"
_OUR_WORDS = Vocabulary([FOOTPRINT])
_OF_READING = "input/"


@dataclass
class _Part:
    """One table or form, with its first records."""

    first: list[RecordResult] = field(default_factory=list)
    records: int = 0


def write_inspection(run: Run, terminal: Terminal) -> int:
    """Print the reading of each file of a run. Returns the exit code."""
    files: dict[str, dict[Layout, _Part]] = {}
    faults: dict[str, dict[str, Finding]] = {}
    for result in run.results():
        part = files.setdefault(result.location.file, {}).setdefault(result.record.binding.layout, _Part())
        if not part.first or result.pack == part.first[0].pack:
            part.records += 1
            part.first += [result] if len(part.first) < _MOST_RECORDS else []
        own = faults.setdefault(result.location.file, {})
        own |= {each.message: each for each in result.faults if len(own) < _MOST_RECORDS and each.message not in own}
    is_unread = False
    for name in dict.fromkeys(
        (*files, *(each.location.file for each in run.findings if each.rule.startswith(_OF_READING)))
    ):
        parts = files.get(name, {})
        findings = [each for each in run.findings if each.location.file == name and each.rule.startswith(_OF_READING)]
        findings += faults.get(name, {}).values()
        terminal.line((name, "bold"))
        for layout, part in islice(parts.items(), _MOST_LAYOUTS):
            _write_part(layout, part, terminal)
        if len(parts) > _MOST_LAYOUTS:
            terminal.line(f"\n{len(parts) - _MOST_LAYOUTS:,} more tables or forms are not shown.")
        for finding in findings:
            terminal.line()
            terminal.finding(finding)
        draft = list(_draft(name, parts, findings, run))
        terminal.line()
        for line in draft or ["No config is needed for this file."]:
            terminal.line(line)
        terminal.line()
        is_unread |= any(each.severity == "error" for each in findings) or any(map(_lacks_its_total, parts))
    for finding in (each for each in run.findings if each.rule.startswith("setup/")):
        terminal.finding(finding)
    return 2 if is_unread or run.unreadable else 0


def _write_part(layout: Layout, part: _Part, terminal: Terminal) -> None:
    kind = {"heading": "Table", "label": "Form"}.get(layout.noun, "Document")
    place = part.first[0].location.within_file()
    terminal.line()
    terminal.line((f"{kind} with {counted(part.records, 'record')}" + (f", from {place}" if place else ""), "bold"))
    rows: list[list[StyledText]] = [
        [(text, "dim") for text in ("Where", layout.noun.capitalize(), "Field", "Unit", "Why")]
    ]
    made = {(each.text, layout.locate_heading(at)) for at, each in enumerate(layout.headings) if each.field}
    for position, heading in enumerate(layout.headings):
        location = layout.locate_heading(position)
        if heading.text and (heading.field or (heading.text, location) not in made):
            reason: StyledText = (
                heading.reason if heading.field or heading.ignored else ("was not understood", "warning")
            )
            name = heading.field.name if heading.field else ""
            rows.append([location.within_file(), shortened(heading.text, 50), name, heading.unit or "", reason])
    terminal.table(rows, indent="  ")
    terminal.line()
    terminal.table(([shortened(each.name, 50), _headline(each)] for each in part.first), indent="  ")


def _headline(result: RecordResult) -> str:
    return result.headline[0][1] if result.headline else "no total"


def _lacks_its_total(layout: Layout) -> bool:
    shape = layout.vocabulary.shape
    names = {heading.field.name for heading in layout.headings if heading.field}
    return layout.noun in ("heading", "label") and names.isdisjoint(shape.key_fields)


def _draft(name: str, parts: dict[Layout, _Part], findings: Sequence[Finding], run: Run) -> Iterator[str]:
    """The lines of a config for one file. What only the user can know is a <placeholder>."""
    columns: dict[str, str] = {}
    ignored: list[str] = []
    for layout in parts:
        for position, heading in enumerate(layout.headings):
            if heading.field or not heading.text or (heading.ignored and not _lacks_its_total(layout)):
                continue
            if _lacks_its_total(layout) and position in layout.amounts:
                columns[heading.text] = f"{'pcf_total' if len(layout.amounts) == 1 else '<field>'} [{_A_UNIT}]"
            elif not heading.ignored and heading.text not in columns:
                ignored.append(heading.text)
    in_doubt = {
        each.field for each in findings if each.rule in (WRONG_UNIT, AMBIGUOUS_VALUE) and each.severity == "error"
    }
    for heading in (each for layout in parts for each in layout.headings):
        if heading.field and heading.field.name in in_doubt and heading.field.type == "figure":
            columns[heading.text] = f"{heading.field.name} [{_A_UNIT}]"
    if not parts and any(each.rule == NO_RECORDS for each in findings):
        unknown = (text for text in _first_full_row(name, run) if not _OUR_WORDS.is_heading(text))
        columns = dict.fromkeys(unknown, f"<product, or pcf_total [{_A_UNIT[1:-1]}], or another field>")
    settings = {"decimal_mark": "<point or comma>", "date_order": "<day-first or month-first>"}
    lines = [f"{key}: {value}" for key, value in settings.items() if any(key in each.fix for each in findings)]
    lines += (
        ["columns:", *(f"  {_quoted(theirs)}: {_quoted(ours)}" for theirs, ours in columns.items())] if columns else []
    )
    if any(each.rule == UNKNOWN_HEADING for each in findings) and ignored:
        lines += [f"ignore_columns: [{', '.join(map(_quoted, dict.fromkeys(ignored)))}]  # Or map them under columns."]
    if any(_names_no_supplier(part.first) for part in parts.values()) and lines:
        lines += ['defaults: {supplier: "<name>"}']
    if lines:
        yield "# A draft for pcfcheck.yaml. Replace each <placeholder>, and remove what does not apply."
        yield "files:"
        yield f"  {_quoted(_pattern(name, run.config.folder))}:"
        yield from (f"    {line}" for line in lines)


def _names_no_supplier(results: Iterable[RecordResult]) -> bool:
    return all(each.kind == "footprint" and each.record["supplier"] is None for each in results)


def _quoted(text: str) -> str:
    """JSON's quoting is YAML's too."""
    return json.dumps(text, ensure_ascii=False)


def _pattern(name: str, folder: Path) -> str:
    """A pattern that matches just this file."""
    try:
        path = Path(os.path.relpath(name, folder))
    except ValueError:  # On another drive.
        path = Path(name)
    text = path.name if ".." in path.parts else path.as_posix()
    return "".join(f"[{character}]" if character in "[*?" else character for character in text)


def _first_full_row(name: str, run: Run) -> list[str]:
    """The likeliest headings of a file in which none is known."""
    try:
        content = read(Source.at(Path(name)), lambda _: False, run.config.settings_for(name).encoding)
    except PcfcheckError:
        return []
    rows = [
        [text for text in map(cell_text, cells) if text]
        for grid in content.grids
        for _, _, cells in islice(grid.rows(), 50)
    ]
    return max((row for row in rows if len(row) > 1), key=len, default=[])
