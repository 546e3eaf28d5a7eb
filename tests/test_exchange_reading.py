"""Recognising PACT, Catena-X and TfS, and reading them into our fields."""

import json
from pathlib import Path

import pytest
from plants import close, figures, footprint, material, study, total, write_study
from samples import only, write, write_yaml
from test_exchange_support import ABSENT, CASES, FORMATS, GREASE, OIL, checked, faults, needs_shared, saved, varied

import pcfcheck

MAIN = ("pcf_total", "pcf_fossil", "pcf_biogenic", "pcf_dluc")
STAGE = {
    "pcfIncludingBiogenicUptake": 5.5,
    "pcfExcludingBiogenicUptake": 9.5,
    "fossilGhgEmissions": 8,
    "aircraftGhgEmissions": 1,
    "landUseChangeGhgEmissions": 0.5,
    "biogenicCO2Uptake": -4,
}


def line_of(text):
    lines = Path("sent.json").read_text(encoding="utf-8").splitlines()
    return only([number for number, line in enumerate(lines, 1) if text in line])


@pytest.mark.parametrize(
    ("wrap", "pointer"),
    [
        (lambda each: each, ""),
        (lambda each: [GREASE, each], "/1"),
        (lambda each: {"data": each}, "/data"),
        (lambda each: {"data": [GREASE, each]}, "/data/1"),
        (lambda each: {"specversion": "1.0", "id": "7", "data": {"requestEventId": "6", "pfs": [each]}}, "/data/pfs/0"),
    ],
)
def test_a_finding_has_its_line_pointer_and_the_senders_field_in_any_envelope(wrap, pointer):
    *others, record = pcfcheck.check(saved(wrap(varied(OIL, aircraftGhgEmissions="-1")))).records
    assert [(each.pack, each.verdict) for each in others] == [("pact-v2", "pass")] * len(others)
    finding = only(record.findings)
    assert (record.pack, finding.field) == ("pact-v3", "pcf_aircraft")
    assert finding.location.pointer == f"{pointer}/pcf/aircraftGhgEmissions"
    assert finding.location.line == line_of("aircraftGhgEmissions")
    assert "aircraftGhgEmissions" in finding.message


def test_an_item_beside_footprints_that_is_none_fails():
    assert [each.verdict for each in pcfcheck.check(saved([OIL, {"note": "more to come"}])).records] == ["pass", "fail"]


def test_an_empty_response_does_not_pass():
    assert pcfcheck.check(saved({"data": []})).exit_code == 2


def test_pact_3_is_for_the_whole_amount_and_capture_is_fossil():
    sent = varied(
        OIL,
        ccsTechnologicalCO2CaptureIncluded=True,
        ccsTechnologicalCO2Capture="-2",
        technologicalCO2Removals="-1",
        pcfExcludingBiogenicUptake="16.32",
        pcfIncludingBiogenicUptake="5.32",
    )
    record = checked(sent)
    assert record.findings == []
    assert figures(record, *MAIN) == close([each / 10.8 for each in (5.32, 18 - 2, 0.12 - 11 - 1, 1.2)])


@pytest.mark.parametrize("version", ["2.0.0", "2.0.1-20230314", "2.1.0", "2.2.0", "2.3.3"])
def test_pact_2_is_for_one_unit_whatever_its_amount(version):
    record = checked(varied(GREASE, {"specVersion": version}))
    assert (record.pack, record.findings) == ("pact-v2", [])
    assert figures(record, *MAIN) == close([1.35, 1.6, 0.02 - 0.37, 0.1])


def test_tfs_adds_aircraft_to_fossil_and_is_judged_by_the_core():
    sent = {"specVersion": "urn:tfs-initiative.com:datamodel-version:3.0.0", "productNameCompany": "Resin"}
    record = checked(
        sent | {"declaredUnitOfMeasurement": "kilogram", "declaredUnitAmount": 4, "productionStage": STAGE}
    )
    assert (record.pack, record.verdict) == ("pcf-core", "pass")
    assert figures(record, *MAIN) == close([5.5 / 4, 9 / 4, -1, 0.5 / 4])


def test_catena_x_8_adds_aircraft_to_fossil():
    basis = {"declaredUnitOfMeasurement": "piece", "declaredUnitAmount": 2, "productMassPerDeclaredUnit": 5}
    record = checked({"specVersion": ["urn:io.catenax.pcf:datamodel:version:8.0.0"], "pcf": basis | STAGE})
    assert record.pack == "catena-x"
    assert figures(record, *MAIN) == close([5.5 / 5, 9 / 5, -4 / 5, 0.5 / 5])


@needs_shared
@pytest.mark.parametrize(
    ("name", "pack"),
    [("catena-x-7", "catena-x"), ("catena-x-9", "catena-x"), ("catena-x-10", "catena-x"), ("tfs-3.1", "pcf-core")],
)
def test_a_public_sample_is_recognised(name, pack):
    record = only(pcfcheck.check(FORMATS / "samples" / f"{name}.json").records)
    assert record.pack == pack
    assert set(MAIN) <= record.values.keys()


@pytest.mark.parametrize("nothing", [ABSENT, None])
def test_a_part_that_is_not_given_is_unknown_and_the_remainder_is_reported(nothing):
    record = checked(varied(OIL, landUseChangeGhgEmissions=nothing))
    assert (record.verdict, record.values.get("pcf_dluc")) == ("pass", None)
    assert figures(record, "pcf_fossil") == close([18 / 10.8])
    assert "leaves 1.2 unexplained" in only(record.findings).message


def test_a_broken_term_leaves_its_part_unknown():
    assert "pcf_biogenic" not in checked(varied(OIL, biogenicCO2Uptake=-11)).values


def test_defaults_supply_what_the_format_lacks_and_no_more():
    record = checked(OIL, config=CASES / "delivered.yaml")
    assert (record.pack, record.values["facility"]) == ("fuchs-supplier", "Köln refinery")
    assert (record.values["boundary"], only(faults(record)).field) == ("cradle-to-gate", "boundary")


def test_a_default_does_not_hide_a_broken_figure():
    config = write_yaml("own.yaml", {"pack": "pcf-core", "defaults": {"pcf_dluc": "0"}})
    record = checked(varied(OIL, landUseChangeGhgEmissions=1.2), config=config)
    assert (only(faults(record)).rule, record.values.get("pcf_dluc")) == ("input/structure", None)


def test_a_formats_pack_judges_any_footprint_as_it_would_be_written():
    assert checked(GREASE, pack="pact-v3").verdict == "pass"
    assert only(pcfcheck.check(CASES / "ester-at-gate.yaml", pack="pact-v3").records).verdict == "pass"
    lacking = {each.field for each in faults(checked(OIL, pack="catena-x"))}
    assert lacking == {"mass_balanced", "pcr", "waste_incineration"}


@pytest.mark.parametrize(("sent", "per_kg"), [(OIL, 8.32 / 10.8), (GREASE, 1.35)])
def test_a_pact_file_is_a_studys_factor(sent, per_kg):
    named = material(sent["productNameCompany"], "500 kg", factor_from=saved(sent))
    assert total(footprint(write_study("blend.yaml", study(named)))) == close(per_kg / 2)
    matched = material(sent["productNameCompany"], "500 kg")
    assert total(footprint(study(matched), factors="sent.json")) == close(per_kg / 2)


def test_a_pact_file_that_does_not_add_up_fails_the_study_that_uses_it():
    source = saved(varied(OIL, pcfIncludingBiogenicUptake="2.00"))
    record = footprint(write_study("blend.yaml", study(material("Hydraulic oil 46", "1 t", factor_from=source))))
    assert only(faults(record)).rule == "pcf-study/source-complies"


@pytest.mark.parametrize(
    ("new", "says"),
    [
        ('"status": "Active",,', "not valid JSON"),
        ("\"status\": 'Active',", "not valid JSON"),
        ('"status": "Active", "status": "Deprecated",', '"status" is repeated'),
    ],
)
def test_broken_json_is_refused_with_its_line(new, says):
    result = pcfcheck.check(write("sent.json", json.dumps(OIL, indent=2).replace('"status": "Active",', new)))
    assert (result.exit_code, result.records) == (2, [])
    assert says in only(result.findings).message
    assert only(result.findings).location.line == line_of(new)


@pytest.mark.parametrize("pack", [None, "pcf-core"])
@pytest.mark.parametrize(
    ("sent", "pointer", "says"),
    [
        (varied(OIL, fossilGhgEmissions=18.5), "/pcf/fossilGhgEmissions", "the number 18.5, where a decimal in a"),
        (varied(OIL, fossilGhgEmissions=float("nan")), "/pcf/fossilGhgEmissions", "NaN, which is no number"),
        (varied(OIL, fossilGhgEmissions="NaN"), "/pcf/fossilGhgEmissions", "not a decimal"),
        (varied(OIL, own={"a/b": float("inf")}), "/pcf/own/a~1b", "Infinity, which is no number"),
        (varied(OIL, declaredUnitAmount="0"), "/pcf/declaredUnitAmount", "declaredUnitAmount is 0"),
        (varied(OIL, {"specVersion": "4.0.0"}), "/specVersion", '"4.0.0", an unknown version'),
        (varied(OIL, {"specVersion": ""}), "/specVersion", "an unknown version"),
        (varied(GREASE, primaryDataShare=float("nan")), "/pcf/primaryDataShare", "NaN, which is no number"),
        (varied(GREASE, primaryDataShare="35"), "/pcf/primaryDataShare", "where a number belongs"),
    ],
)
def test_a_fault_of_structure_fails_the_footprint_with_its_place(sent, pointer, says, pack):
    result = pcfcheck.check(saved(sent), pack=pack)
    finding = only(faults(only(result.records)))
    assert (result.exit_code, finding.rule, finding.location.pointer) == (1, "input/structure", pointer)
    assert finding.location.line == line_of(f'"{pointer.split("/")[-1].replace("~1", "/")}"')
    assert says in finding.message


@pytest.mark.parametrize(
    "layout",
    [{}, {"separators": (",", ":")}, {"indent": "\t"}, {"indent": 1, "separators": (" ,", " :\r\n")}],
)
def test_the_layout_of_the_json_changes_no_value_and_keeps_the_lines(layout):
    name = 'Öl "46": {a}, [b] \\'
    text = json.dumps(varied(OIL, {"productNameCompany": name}, aircraftGhgEmissions="-1"), **layout)
    record = only(pcfcheck.check(write("sent.json", text)).records)
    assert (record.name, total(record)) == (name, close(8.32 / 10.8))
    assert only(record.findings).location.line == line_of("aircraftGhgEmissions")
