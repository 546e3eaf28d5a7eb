"""Headings, units, notes, periods and answers in suppliers' own words."""

import csv
import subprocess
import sys

import pytest
from samples import MINIMAL, SHARED, table, write

from pcfcheck.core.findings import BadValue
from pcfcheck.core.units import is_unit
from pcfcheck.interpretation.interpreter import Interpreter
from pcfcheck.language.answers import amount_of_product, choice_in, yes_or_no
from pcfcheck.language.lexicon import language_codes, shipped_file
from pcfcheck.language.periods import period_ends
from pcfcheck.language.wording import ANY_LANGUAGE, Wording
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.records.headings import Vocabulary


def reader(*texts):
    return Interpreter(Vocabulary([FOOTPRINT]), Wording((), lambda: texts))


@pytest.mark.parametrize(
    ("heading", "field", "unit"),
    [
        ("Carbon footprint (kg CO2e/kg)", "pcf_total", "kg CO2e/kg"),
        ("3.4 davon biogen (kg CO₂e/t)", "pcf_biogenic", "kg CO2e/t"),
        ("pcf_fossil_kgco2e_per_kg", "pcf_fossil", "kg CO2e/kg"),
        ("Quantity to which values refer", "declared_unit", None),
        ("GWP-luluc [g CO2-eq·kg⁻¹]", "pcf_dluc", "g CO2e/kg"),
        ("PCF excl. biogenic uptake", "pcf_excluding_uptake", None),
        ("Treibhausgasemissionen in kg CO2-Äq. je 1.000 kg", "pcf_total", "kg CO2e/1000 kg"),
        ("Empreinte carbone (kg éq. CO2 par litre)", "pcf_total", "kg CO2e/l"),
        ("Huella de carbono (t CO2 eq/t)", "pcf_total", "t CO2e/t"),
        ("Impronta di carbonio (kg CO2 eq/pezzo)", "pcf_total", "kg CO2e/piece"),
        ("Naam leverancier", "supplier", None),
        ("Pegada de carbono total", "pcf_total", None),
        ("Granice systemu", "boundary", None),
        ("产品碳足迹（千克二氧化碳当量/吨）", "pcf_total", "kg CO2e/t"),
        ("製品1kgあたりの温室効果ガス排出量（kg-CO2e）", "pcf_total", "kg CO2e/kg"),
        ("Lieferant / Supplier", "supplier", None),
        ("PCF previous year (kg CO2e/kg)", "other", "kg CO2e/kg"),
        ("Acidification potential", "other", None),
    ],
)
def test_a_heading_gives_its_field_and_unit(heading, field, unit):
    meaning = reader(heading, "Einheit", "Zeitraum") if "je" in heading else reader(heading)
    found = meaning.meaning(heading)
    assert (found.name, found.unit and str(found.unit)) == (field, unit)
    assert not (found.unit and found.unit.fault)


def test_the_names_of_public_templates_give_their_fields():
    path = SHARED / "data/template_headings.csv"
    if not path.exists():
        pytest.skip("The list of headings is not part of this repository.")
    roles = {"amount": "declared_unit", "declared_amount": "declared_unit", "uptake": "pcf_biogenic"}
    roles |= {"period": "period_start", "other": "(the"}
    rows = list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))
    found = {row["heading"]: reader().meaning(row["heading"]).name for row in rows}
    assert {heading: roles.get(name, name) for heading, name in found.items()} == {
        row["heading"]: row["pcfcheck_field"].split()[0] for row in rows
    }


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("All figures in g CO2e/kg", "g CO2e/kg"),
        ("The values refer to 100 kg of product.", "per 100 kg"),
        ("Alle Werte pro Tonne", "per t"),
        ("Prices are per tonne.", None),
        ("We emitted 12,000 t CO2e last year.", None),
        ("Pieces per pallet", None),
        ("The supplier's figures are final.", None),
    ],
)
def test_a_note_states_a_unit_only_for_the_footprints(text, unit):
    assert [str(each.unit) for each in reader(text).statements(text)] == ([unit] if unit else [])


@pytest.mark.parametrize(
    ("text", "ends"),
    [
        ("2025", ("2025", "2025")),
        ("Jan-Dec 2025", ("2025-01", "2025-12")),
        ("Q1 2025", ("2025-01", "2025-03")),
        ("II kw. 2025", ("2025-04", "2025-06")),
        ("jan/25 a jun/25", ("2025-01", "2025-06")),
        ("H2 2025", ("2025-07", "2025-12")),
        ("Oct–Sep 2025", ("2024-10", "2025-09")),
        ("01.01.-31.12.2025", ("2025-01-01", "31.12.2025")),
        ("October 1, 2024 – September 30, 2025", ("2024-10-01", "2025-09-30")),
        ("FY25 (Apr 2024 - Mar 2025)", ("2024-04", "2025-03")),
        ("12 months ended 30 June 2025", ("2024-07-01", "2025-06-30")),
        ("de enero a diciembre de 2025", ("2025-01", "2025-12")),
        ("2025年4月1日～2026年3月31日", ("2025-04-01", "2026-03-31")),
    ],
)
def test_one_cell_holds_a_whole_period(text, ends):
    assert period_ends(text, ANY_LANGUAGE) == ends


@pytest.mark.parametrize(
    "text", ["FY25", "FY 2025", "2024/25", "Geschäftsjahr 2025", "2025-03-01", "last year", "First nine months of 2025"]
)
def test_a_period_with_no_known_dates_is_refused(text):
    with pytest.raises(BadValue, match=text):
        period_ends(text, ANY_LANGUAGE)


@pytest.mark.parametrize(
    ("text", "field", "choice"),
    [
        ("Wiege bis Werkstor", "boundary", "cradle-to-gate"),
        ("Cradle to Gate (A1-A3)", "boundary", "cradle-to-gate"),
        ("Cradle-to-gate, excluding delivery", "boundary", "cradle-to-gate"),
        ("dalla culla alla tomba", "boundary", "cradle-to-grave"),
        ("Economic, not by mass", "allocation", "economic"),
        ("Physical (mass)", "allocation", "mass"),
        ("IPCC 2021, GWP100", "gwp", "AR6"),
    ],
)
def test_free_text_names_a_choice(text, field, choice):
    assert choice_in(text, field, ANY_LANGUAGE) == choice


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("Cradle-to-gate plus end of life", "boundary"),
        ("Not cradle-to-gate", "boundary"),
        ("Mass or price", "allocation"),
    ],
)
def test_free_text_that_names_no_one_choice_is_refused(text, field):
    with pytest.raises(BadValue, match=text):
        choice_in(text, field, ANY_LANGUAGE)


@pytest.mark.parametrize(
    ("text", "answer"), [("ja", True), ("Sí", True), ("なし", False), ("Not yet", False), ("Blue", None)]
)
def test_yes_and_no_are_read_in_any_language(text, answer):
    assert yes_or_no(text, ANY_LANGUAGE) is answer


@pytest.mark.parametrize("text", ["1 kg dry matter", "1 t (900 kg)", "4 x 5 l", "1 furlong"])
def test_a_declared_unit_that_is_no_plain_amount_is_refused(text):
    with pytest.raises(BadValue):
        amount_of_product(ANY_LANGUAGE.answer_words(text), ANY_LANGUAGE, None)


@pytest.mark.parametrize("code", language_codes())
def test_a_vocabulary_uses_only_known_terms_choices_and_units(code):
    words = shipped_file(code)
    assert set(words["words"]) <= {
        *shipped_file("meanings")["terms"],
        *shipped_file("meanings")["marks"],
        *FOOTPRINT.fields,
    }
    assert all(set(choices) <= set(FOOTPRINT.fields[name].choices) for name, choices in words["choices"].items())
    assert {symbol for symbol in words["units"] if not is_unit(symbol)} <= {"ton", "gal", "oz"}
    assert len(words["months"]) == 12


def test_a_table_in_our_own_words_loads_no_vocabulary():
    script = (
        "import pcfcheck; from pcfcheck.language.lexicon import shipped_tree;"
        "assert len(pcfcheck.check('in.csv').records) == 3; print(shipped_tree.cache_info().currsize)"
    )
    row = MINIMAL | {"boundary": "cradle-to-customer", "allocation": "mass", "period_start": "2025-01-01"}
    write("in.csv", table(row, row | {"product": "Wax"}, row | {"product": "Tar"}))
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "0\n"
