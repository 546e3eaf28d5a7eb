import json
from datetime import date
from decimal import Decimal

import pytest
from samples import COMPLIANT, MINIMAL, column, only, rules_of, table, write, write_pack, write_yaml

import pcfcheck

TOO_MUCH_CUT_OFF = COMPLIANT | {"cutoff_mass": "6 %"}
WAIVER = {
    "rule": "fuchs-supplier/cutoff-mass",
    "where": {"product": "Oil"},
    "reason": "Meters come in spring.",
    "approved_by": "Purchasing",
    "expires": "2026-12-31",
}


def configure(**settings):
    write_yaml("pcfcheck.yaml", settings)


def packs(result):
    return [each.pack for each in result.records]


def test_the_nearest_config_is_found_upwards_and_its_paths_start_from_its_folder(tmp_path, monkeypatch):
    configure(pack=write_pack())
    (tmp_path / "a/b").mkdir(parents=True)
    monkeypatch.chdir("a/b")
    assert packs(pcfcheck.check(MINIMAL)) == ["buyer"]
    write("../pcfcheck.yaml", "pack: fuchs-supplier")
    assert packs(pcfcheck.check(MINIMAL)) == ["fuchs-supplier"]


def test_a_named_config_replaces_the_one_found():
    configure(pack="fuchs-supplier")
    assert packs(pcfcheck.check(MINIMAL, config=write("other.yaml", ""))) == ["pcf-core"]


def test_a_named_config_must_exist():
    with pytest.raises(pcfcheck.PcfcheckError, match=r"absent\.yaml"):
        pcfcheck.check(MINIMAL, config="absent.yaml")


def test_the_pack_comes_from_the_caller_then_the_document_then_the_config_then_the_default():
    path = write_yaml("in.yaml", [MINIMAL | {"pack": write_pack()}, MINIMAL])
    assert packs(pcfcheck.check(path)) == ["buyer", "pcf-core"]
    configure(pack="fuchs-supplier")
    assert packs(pcfcheck.check(path)) == ["buyer", "fuchs-supplier"]
    assert packs(pcfcheck.check(path, pack="pcf-core")) == ["pcf-core", "pcf-core"]


def test_several_packs_give_one_entry_for_each_record_and_pack():
    result = pcfcheck.check([MINIMAL, MINIMAL | {"product": "Wax"}], pack=["pcf-core", "fuchs-supplier"])
    assert [(each.name, each.verdict) for each in result.records] == [
        ("Oil", "pass"),
        ("Oil", "fail"),
        ("Wax", "pass"),
        ("Wax", "fail"),
    ]


def test_the_first_matching_pattern_chooses_the_pack_wherever_the_run_starts(monkeypatch):
    configure(pack="pcf-core", packs={"in/special-*.csv": write_pack(), "in/**/*.csv": "fuchs-supplier"})
    for name in ("in/oil.csv", "in/special-oil.csv", "in/year/oil.csv", "out/oil.csv"):
        write(name, table(MINIMAL))
    wanted = ["fuchs-supplier", "buyer", "fuchs-supplier", "pcf-core"]
    assert packs(pcfcheck.check(["in", "out"])) == wanted
    monkeypatch.chdir("in")
    assert packs(pcfcheck.check([".", "../out"])) == wanted


def test_exclude_applies_to_folders_and_not_to_a_file_that_is_named():
    configure(exclude=["drafts"])
    write("oil.csv", table(MINIMAL))
    draft = write("drafts/wax.csv", table(MINIMAL | {"product": "Wax"}))
    assert column(pcfcheck.check("."), "product") == ["Oil"]
    assert column(pcfcheck.check(draft), "product") == ["Wax"]


def test_columns_map_their_headings_with_units_and_others_can_be_ignored():
    columns = {"Produkt": "product", "Wert": "pcf_total [g CO2e/kg]", "Fossil (g CO2e/kg)": "pcf_fossil"}
    configure(columns=columns, ignore_columns=["Preis"])
    result = pcfcheck.check(write("in.csv", "PRODUKT;Wert;Fossil (g CO2e/kg);Preis\nÖl;1150;1150;3\n"))
    assert (result.ok, result.findings, column(result, "product")) == (True, [], ["Öl"])
    assert column(result, "pcf_total") == column(result, "pcf_fossil") == [Decimal("1.15")]


def test_defaults_fill_what_is_absent_or_blank_and_nothing_else():
    configure(defaults={"declared_unit": "1 t", "pcf_dluc": "100"})
    result = pcfcheck.check(write("in.csv", "Product,PCF total,PCF dLUC\nA,1150,\nB,1150,200\nC,1150,#REF!\n"))
    assert column(result, "pcf_total") == [Decimal("1.15")] * 3
    assert column(result, "pcf_dluc") == [Decimal("0.1"), Decimal("0.2"), None]


def test_a_default_keeps_its_decimal_point_beside_a_file_with_commas():
    configure(defaults={"mass_per_unit": "1.250"})
    result = pcfcheck.check(write("in.csv", "Product;Declared unit;PCF total\nOil;1 l;2,5\n"))
    assert column(result, "pcf_total") == [2]


@pytest.mark.parametrize(
    ("content", "line", "says"),
    [
        ("pack: pcf-core\ncolums: {}", 2, '"columns"'),
        ("\npack: fuchs-suplier", 2, '"fuchs-supplier"'),
        ("columns:\n  Wert: pcf_totl", 2, '"pcf_total"'),
        ("columns:\n  Wert: pcf_total [ton]", 2, "ambiguous"),
        ("defaults:\n  boundry: cradle-to-gate", 2, '"boundary"'),
        ("defaults:\n  boundary: cradle-to-gaet", 2, '"cradle-to-gate"'),
        ("decimal_mark: coma", 1, '"comma"'),
        ("encoding: klingon", 1, "encoding"),
        ("pack: pcf-core\npack: fuchs-supplier", 2, "pack"),
    ],
)
def test_a_broken_config_is_refused_with_its_line_and_the_nearest_name(content, line, says):
    write("pcfcheck.yaml", content)
    with pytest.raises(pcfcheck.PcfcheckError) as raised:
        pcfcheck.check(MINIMAL)
    assert str(raised.value.finding.location) == f"pcfcheck.yaml:{line}"
    assert says in str(raised.value)


def test_a_waived_finding_stays_in_view_with_its_terms_and_passes_even_when_strict():
    configure(pack="fuchs-supplier", waivers=[WAIVER])
    result = pcfcheck.check(TOO_MUCH_CUT_OFF, strict=True)
    finding = only(only(result.records).findings)
    assert (result.exit_code, finding.waived) == (0, True)
    assert all(WAIVER[key] in finding.waiver for key in ("reason", "approved_by", "expires"))


@pytest.mark.parametrize(
    ("where", "changes", "verdict"),
    [
        ({}, {}, "pass"),
        ({"product": "OIL", "period_end": "2025"}, {}, "pass"),
        ({"file": "*.csv"}, {}, "pass"),
        ({"file": "other.csv"}, {}, "fail"),
        ({"product": "Oil", "supplier": "Another"}, {}, "fail"),
        ({"product_id": "7"}, {}, "fail"),
        ({}, {"cutoff_energy": "6 %"}, "fail"),
    ],
)
def test_a_waiver_covers_only_its_rule_and_its_records(where, changes, verdict):
    configure(pack="fuchs-supplier", waivers=[WAIVER | {"where": where}])
    assert only(pcfcheck.check(write("in.csv", table(TOO_MUCH_CUT_OFF | changes))).records).verdict == verdict


def test_a_waiver_holds_through_its_last_day_and_is_then_reported_as_expired():
    configure(pack="fuchs-supplier", waivers=[WAIVER])
    assert pcfcheck.check(TOO_MUCH_CUT_OFF, as_of="2026-12-31").ok
    result = pcfcheck.check(TOO_MUCH_CUT_OFF, as_of=date(2027, 1, 1))
    assert result.exit_code == 1
    assert "expired" in only(result.findings).message


@pytest.mark.parametrize(
    ("waiver", "says"),
    [
        *(({key: value for key, value in WAIVER.items() if key != left_out}, left_out) for left_out in WAIVER),
        (WAIVER | {"approved_by": " "}, "approved_by"),
        (WAIVER | {"expires": "never"}, "expires"),
        (WAIVER | {"rule": "fuchs-supplier/cutof-mass"}, '"fuchs-supplier/cutoff-mass"'),
        (WAIVER | {"rule": "input/unreadable-value"}, "cannot be waived"),
        (WAIVER | {"where": {"prodct": "Oil"}}, '"product"'),
    ],
)
def test_an_incomplete_or_misspelt_waiver_is_refused(waiver, says):
    configure(pack="fuchs-supplier", waivers=[waiver])
    with pytest.raises(pcfcheck.PcfcheckError, match=says):
        pcfcheck.check(COMPLIANT)


@pytest.mark.parametrize(("today", "notices"), [("2027-01-31", []), ("2027-02-01", ["setup/expired-source"])])
def test_the_expiry_of_the_fuchs_standard_is_one_notice_a_run(today, notices):
    paths = [write(name, table(COMPLIANT, COMPLIANT | {"product": "Wax"})) for name in ("a.csv", "b.csv")]
    result = pcfcheck.check(
        paths, pack=["fuchs-supplier", write_pack(extends="fuchs-supplier")], as_of=today, strict=True
    )
    assert (result.exit_code, len(result.records), rules_of(result)) == (0, 8, notices)


def test_as_of_comes_before_the_environment_and_must_be_a_date():
    assert json.loads(pcfcheck.check(MINIMAL).to_json())["as_of"] == "2026-12-21"
    assert json.loads(pcfcheck.check(MINIMAL, as_of="2030-01-02").to_json())["as_of"] == "2030-01-02"
    with pytest.raises(pcfcheck.PcfcheckError, match="tomorrow"):
        pcfcheck.check(MINIMAL, as_of="tomorrow")
