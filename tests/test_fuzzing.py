"""Whatever goes into a parser or a reader, only our own errors come out. `FUZZ=20` runs twenty times as long."""

import io
import os
import re
from contextlib import suppress
from decimal import localcontext
from functools import cache
from zipfile import ZipFile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from samples import REPO, write

import pcfcheck
from pcfcheck.core.dates import order_shown_by, read_date
from pcfcheck.core.findings import BadValue
from pcfcheck.core.location import column_letters
from pcfcheck.core.names import Spellings, nearest
from pcfcheck.core.numbers import ARITHMETIC, mark_shown_by, read_number
from pcfcheck.expressions.compiler import compile_expression
from pcfcheck.expressions.formulas import compile_formula
from pcfcheck.language.notation import Notation
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.model.kinds import SHAPES
from pcfcheck.readers.xlsx.span import measure
from pcfcheck.records.headings import Vocabulary
from pcfcheck.records.values import is_unknown, read_value

EFFORT = int(os.environ.get("FUZZ", "1"))
DIGITS = "0|1|9|12|31|000|2025|9999|1e60|1e-60|99999999999999999999|²|٣|１|½|.|,|'|-|−|+|e|(|)| |\u00a0|\n|\0|\ud800"
UNITS = "kg|t|g|l|m3|MJ|%|/| per |CO2e|C|piece|[|]|:|;|=|x|1 kg|0 kg|2025:"
DATES = "/|-|.|Dec|Feb|Q1|FY|T00:00|Z|+01:00|2025-12-31|9999-12|0001|29| to "
FIELDS = list({(each.type, each.range): each for shape in SHAPES.values() for each in shape.fields.values()}.values())
VOCABULARY = Vocabulary([FOOTPRINT])


def texts(*pieces):
    return st.lists(st.sampled_from("|".join(pieces).split("|")), max_size=7).map("".join)


def runs(count):
    return settings(max_examples=count * EFFORT)


@runs(200)
@given(texts(DIGITS), st.sampled_from([None, "point", "comma"]))
def test_numbers(text, mark):
    mark_shown_by(text)
    with suppress(BadValue):
        assert read_number(text, mark)[0].is_finite()


@runs(200)
@given(texts(DIGITS, DATES), st.sampled_from([None, "day-first", "month-first"]), st.booleans())
def test_dates(text, order, closing):
    order_shown_by(text)
    with suppress(BadValue):
        read_date(text, order, closing=closing)


@runs(200)
@given(st.tuples(texts(DIGITS), texts(UNITS, DIGITS)).map("".join) | st.floats(), st.none() | texts(UNITS))
def test_quantities_and_every_other_type_of_value(cell, unit):
    for field in FIELDS:
        with suppress(BadValue), localcontext(ARITHMETIC):
            if not field.items and not is_unknown(field, cell):
                read_value(field, cell, unit, Notation())


@runs(100)
@given(texts("PCF total|pcf_fossil|Product|Declared unit| in |*|İ|ß", UNITS, DIGITS))
def test_headings(text):
    heading = VOCABULARY.match(text)
    if not heading.field:
        VOCABULARY.unknown(heading, pcfcheck.Location("in.csv"), "column")


@runs(100)
@given(*[st.text("abc ", max_size=9)] * 2, st.sampled_from([0.6, 0.75, 0.78]))
def test_shared_letters_rule_out_no_near_name(name, known, likeness):
    assert nearest(name, Spellings([known], likeness).alike(name), likeness) == nearest(name, [known], likeness)


@runs(100)
@given(st.lists(st.tuples(st.integers(1, 12_000), st.integers(1, 800), st.booleans()), max_size=6))
def test_the_span_of_a_sheet_with_cells_in_any_order(cells):
    xml = "".join(
        f'<c r="{column_letters(column - 1)}{row}" s="1"{"><v>1</v></c>" if filled else "/>"}'
        for row, column, filled in cells
    )
    with ZipFile(io.BytesIO(), "w") as archive:
        archive.writestr("sheet", xml)
        span = measure(pcfcheck.Location("in.xlsx"), archive, "sheet", [])
    filled = [(0, 0), *(cell[:2] for cell in cells if cell[2])]
    assert (span.rows, span.columns, span.is_plain) == (*map(max, zip(*filled, strict=True)), True)


def expressions(names, functions):
    forms = [
        "{} + {}",
        "{} * {}",
        "{} / {}",
        "{} ** {}",
        "-{}",
        "not {}",
        "{} < {}",
        "{} == {}",
        "{} in {}",
        "{} and {}",
        "{} if {} else {}",
        "[{}, {}]",
        "{}.x",
        "{}[{}]",
        "{} for x in {}",
        "{} for x in {} if {}",
        "{} for x, y in {}",
        "*{}",
        "{}({})",
        "lambda: {}",
    ]
    forms += [f"{name}({', '.join(['{}'] * count)})" for name in functions.split() for count in range(4)]
    leaves = st.sampled_from(f"{names} x 0 1.5 1e999 0x1 1_0 1j 'a' '(' '' b'a' True None [] ... ) é".split())
    return st.recursive(
        leaves,
        lambda inner: st.builds(lambda form, *parts: f"({form.format(*parts)})", st.sampled_from(forms), *[inner] * 3),
        max_leaves=12,
    )


@cache
def scope():
    return pcfcheck.load_pack("pcf-core").scope("footprint")


@runs(150)
@given(
    expressions(
        "pcf_total product reviewed period_end boundary today",
        "present otherwise adds_up months_between year matches is_one_of len abs min sum any",
    )
)
def test_expressions(text):
    with suppress(BadValue):
        compile(compile_expression(text, scope()).code, "<rule>", "eval")


@runs(150)
@given(
    expressions(
        "amount mass density treatment cut_off study.period_end emissions",
        "emit only with_gwp exp sqrt round as_unit abs min sum present otherwise",
    )
)
def test_formulas(text):
    with suppress(BadValue):
        term = compile_formula(text, pcfcheck.load_pack("pcf-study").formula_scope("flow")).term
        compile(term.value, "<formula>", "eval")


SCRAPS = [b"", b"\n", b"\r", b'"', *b"' , ; : - [ ] { } < > & * ! ? 0 -1 1e999 null [] {} \\ \\ud800 \xff \0".split()]
EDITS = st.lists(st.tuples(st.integers(0, 10**6), st.sampled_from(SCRAPS)), min_size=1, max_size=3)


def spoilt(content, edits):
    words = re.split(rb"([\w.]+)", content)
    for place, scrap in edits:
        words[place % len(words)] = scrap
    return b"".join(words)


def spoilt_inside(content, edits):
    archive, out = ZipFile(io.BytesIO(content)), io.BytesIO()
    with ZipFile(out, "w") as copy:
        for name in archive.namelist():
            holds_cells = name == "content.xml" or "worksheets/sheet" in name
            copy.writestr(name, spoilt(archive.read(name), edits) if holds_cells else archive.read(name))
    return out.getvalue()


@pytest.mark.parametrize(
    "name",
    [
        "tests/stored/v1/raw-materials.csv",
        "tests/stored/v1/nordic-esters.yaml",
        "tests/stored/v1/timber-panel.json",
        "examples/exchange/hydraulic-oil.json",
        "tests/workbooks/submission.xlsx",
        "tests/workbooks/submission.ods",
        "tests/workbooks/submission.xls",
    ],
)
@runs(15)
@given(edits=EDITS)
def test_readers(name, edits):
    path = REPO / name
    content = (spoilt_inside if path.suffix in (".xlsx", ".ods") else spoilt)(path.read_bytes(), edits)
    pcfcheck.check(write(path.name, content)).to_json()
