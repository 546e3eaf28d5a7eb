"""Notes that put a supplier's figure in doubt, and notes that only look as if they did."""

import re
from pathlib import Path

import pytest
import yaml

import pcfcheck
from pcfcheck.language.caveats import SHAPES
from pcfcheck.language.lexicon import shipped_file

NOTES = yaml.safe_load((Path(__file__).parent / "notes.yaml").read_text(encoding="utf-8"))
WORDS = {
    "en": ("Supplier", "Boundary", "Reference year", "Product", "Carbon footprint", "Remarks"),
    "de": ("Lieferant", "Systemgrenze", "Bezugsjahr", "Artikel", "CO2-Fußabdruck", "Bemerkung"),
    "fr": ("Fournisseur", "Périmètre", "Année de référence", "Produit", "Empreinte carbone", "Commentaire"),
    "es": ("Proveedor", "Límites del sistema", "Año de referencia", "Producto", "Huella de carbono", "Observaciones"),
    "it": ("Fornitore", "Confini del sistema", "Anno di riferimento", "Prodotto", "Impronta di carbonio", "Note"),
}


def notes(kind):
    return [(language, note) for language, some in NOTES[kind].items() for note in some]


def verdicts(language, *, below="", in_row=""):
    supplier, boundary, year, product, footprint, remarks = WORDS[language]
    lines = [
        f"{supplier}\tAlder Oils Ltd\t",
        f"{boundary}\tcradle-to-gate\t",
        f"{year}\t2024\t",
        "",
        f"{product}\t{footprint} (kg CO2e/kg)\t{remarks}",
        "Alpha 10\t1.2\t",
        f"Beta 20\t2.4\t{in_row}",
        "",
        below,
    ]
    Path("supplier.tsv").write_text("\n".join(lines), encoding="utf-8")
    return [record.verdict for record in pcfcheck.check("supplier.tsv").records]


@pytest.mark.parametrize(("language", "note"), notes("against_all_figures"))
def test_a_note_below_a_table_fails_its_figures(language, note):
    assert verdicts(language, below=note) == ["fail", "fail"]


@pytest.mark.parametrize(("language", "note"), notes("against_all_figures") + notes("against_a_row"))
def test_a_remark_fails_only_its_row(language, note):
    assert verdicts(language, in_row=note) == ["pass", "fail"]


@pytest.mark.parametrize(("language", "note"), notes("harmless"))
def test_a_harmless_note_fails_nothing(language, note):
    assert verdicts(language, below=note) == verdicts(language, in_row=note) == ["pass", "pass"]


def test_the_patterns_use_only_terms_that_exist():
    caveats, meanings = shipped_file("caveats"), shipped_file("meanings")
    named = (*caveats["meanings"].values(), *caveats["mentions"].values())
    patterns = [*caveats["faults"], *(pattern for some in named for pattern in some)]
    parts = [pattern.get(key, "") for pattern in patterns for key in ("has", "without", "nothing_but", "order")]
    used = set(re.findall(r"(?<![\w=])\w+(?![\w=])", f"{parts} {list(caveats['groups'].values())}"))
    of_any_text = {"number", "year_number", "unknown_word", "a_figure", *SHAPES}
    fields = set(shipped_file("en")["words"])
    assert used - {*meanings["terms"], *meanings["marks"], *caveats["groups"], *of_any_text, *fields} == set()
