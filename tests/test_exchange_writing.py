"""What `convert` writes, says and refuses."""

from pathlib import Path

import pytest
from plants import CRUDE, close, figures, output, study, write_study
from samples import write_yaml
from test_exchange_support import (
    ABSENT,
    CATENA_DEFAULTS,
    ESTER,
    FORMATS,
    GREASE,
    OIL,
    SCHEMA_OF,
    checked,
    converted,
    footprints_in,
    loaded,
    needs_shared,
    official,
    saved,
    varied,
)

import pcfcheck

LACKED = {
    "supplier_id": "17",
    "product_id": "4",
    "country": "DE",
    "gwp": "AR6",
    "standards": ["ISO 14067"],
    "cpc_code": "35430",
    "cutoff_emissions": "1 %",
    "mass_balanced": "no",
    "waste_incineration": "cut-off",
    "pcr": "none",
}
AS_STUDY = ("--pack", "pcf-study")
EXTENSION = {"specVersion": "2.0.0", "dataSchema": "https://example.com/s.json", "data": {"lot": [7, None, True]}}


def with_defaults(**more):
    return "--config", write_yaml("own.yaml", {"defaults": LACKED | more})


def a_study():
    return write_study("oil.yaml", study(CRUDE, outputs=[output(fossil_carbon="0.85")]))


def schema_faults(target, written):
    validator = official(SCHEMA_OF[target])
    return [error.message for each in footprints_in(written.data) for error in validator.iter_errors(each)]


@needs_shared
@pytest.mark.parametrize("target", SCHEMA_OF)
def test_footprints_and_studies_are_written_to_the_official_schema(target):
    for source, *options in (([OIL, GREASE],), (ESTER,), (a_study(), *AS_STUDY)):
        assert schema_faults(target, converted(source, target, *with_defaults(), *options)) == []


@needs_shared
@pytest.mark.parametrize("target", SCHEMA_OF)
def test_the_public_samples_are_written_to_the_official_schema(target):
    names = ("pact-v3-demo-1", "pact-v2-demo-1", "catena-x-7", "catena-x-9", "catena-x-10", "tfs-3.1")
    sources = [footprints_in(loaded(FORMATS / "samples" / f"{name}.json"))[0] for name in names]
    written = converted(sources, target, *with_defaults(mass_per_unit="9.5"))
    assert len(footprints_in(written.data)) == len(names)
    assert schema_faults(target, written) == []


@pytest.mark.parametrize("target", SCHEMA_OF)
def test_the_same_input_gives_the_same_bytes(command, target):
    options = with_defaults()
    here = converted(saved(ESTER), target, *options)
    command("convert", "sent.json", "--to", target, "-o", "again.json", *options, PYTHONHASHSEED="7")
    assert Path("again.json").read_bytes() == here.content


def test_another_footprint_gets_another_id():
    one, other = converted([ESTER, ESTER | {"product": "Palm ester"}], "pact-v3").data["data"]
    assert one["id"] != other["id"]


def test_an_id_is_kept_even_if_it_came_as_a_urn():
    sent = converted(OIL, "catena-x", *CATENA_DEFAULTS).data
    sent["pcfAssessmentAndMethodology"][0]["pcfAssessmentInformation"][0]["idAndVersion"][0]["id"] = (
        f"urn:uuid:{OIL['id']}"
    )
    assert converted(sent, "pact-v3").data["id"] == OIL["id"]


def test_pact_2_is_written_for_one_unit_and_says_what_it_cannot_carry():
    written = converted(varied(OIL, crossSectoralStandards=["ISO14067", "EN 15804"], own="x"), "pact-v2")
    pcf = written.data["pcf"]
    names = ("productMassPerDeclaredUnit", "pCfIncludingBiogenic", "fossilGhgEmissions", "biogenicCarbonWithdrawal")
    assert [float(pcf[name]) for name in names] == close([10.8 / 12, 8.32 / 12, 18 / 12, -11 / 12])
    assert (written.code, "dqi" in pcf) == (1, False)
    dropped = written.said.split("cannot carry:")[1]
    assert all(name in dropped for name in ("technologicalDQR", "own", "EN 15804"))


def test_catena_x_has_aircraft_beside_fossil():
    written = converted(OIL, "catena-x", *CATENA_DEFAULTS)
    stage = written.data["productLifeCycleStagesAndEmissions"][0]["productionStage"][0]
    assert (written.code, stage["fossilGhgEmissions"], stage["aircraftGhgEmissions"]) == (0, 17.46, 0.54)


def test_a_study_is_written_with_its_result():
    assert figures(checked(converted(a_study(), "pact-v3", *AS_STUDY, *with_defaults()).data), "pcf_total") == close(
        [2]
    )


@pytest.mark.parametrize(("sent", "target"), [(OIL, "pact-v3"), (GREASE, "pact-v2")])
def test_a_format_converted_to_itself_keeps_extensions_and_unknown_fields(sent, target):
    sent = varied(sent, {"extensions": [EXTENSION], "plant": {"name": "Köln"}}, batch=1.5)
    assert converted(sent, target).data == sent


def test_catena_x_converted_to_itself_keeps_unknown_fields():
    sent = converted(OIL, "catena-x", *CATENA_DEFAULTS).data
    sent["general"][0]["batch"] = [1, "b"]
    assert converted(sent, "catena-x").data == sent


@pytest.mark.parametrize(
    ("source", "target", "says"),
    [
        (OIL, "catena-x", "mass_balanced"),
        (ESTER | {"fossil_carbon": ""}, "pact-v3", "requires fossil_carbon"),
        (ESTER | {"pcf_fossil": ""}, "pact-v3", "requires pcf_fossil"),
        (ESTER | {"pcf_biogenic": ""}, "pact-v3", "requires pcf_biogenic"),
        (varied(GREASE, pCfIncludingBiogenic=ABSENT), "pact-v3", "requires pcf_total"),
        (varied(GREASE, declaredUnit="liter"), "pact-v3", "requires mass_per_unit"),
        (varied(OIL, fossilGhgEmissions=18), "pact-v3", "cannot be read"),
        (varied(OIL, {"extensions": [EXTENSION | {"data": {"lot": float("nan")}}]}), "pact-v3", "NaN"),
    ],
)
def test_nothing_is_written_where_something_required_is_unknown(source, target, says):
    written = converted(source, target)
    assert (written.code, written.content) == (2, None)
    assert says in written.said


def test_a_part_that_is_unknown_is_not_written_as_zero():
    written = converted(ESTER | {"pcf_total": "2.00", "pcf_biogenic": "", "pcf_dluc": ""}, "pact-v3")
    assert not {"landUseChangeGhgEmissions", "biogenicCO2Uptake", "aircraftGhgEmissions"} & written.data["pcf"].keys()
    assert "biogenic part is unknown" in written.said


@pytest.mark.parametrize(
    ("biogenic", "total", "key", "says"),
    [("-2.21", "-0.61", "biogenicCO2Uptake", "as uptake"), ("0.4", "2", "biogenicNonCO2Emissions", "as biogenic non")],
)
def test_a_biogenic_part_with_no_finer_parts_is_written_by_its_sign(biogenic, total, key, says):
    written = converted(ESTER | {"pcf_biogenic": biogenic, "pcf_total": total}, "pact-v3")
    assert written.data["pcf"][key] == biogenic
    assert says in written.said


@pytest.mark.parametrize(
    ("changes", "target", "way_out"),
    [
        ({"boundary": "cradle-to-customer"}, "pact-v3", "Give pcf_delivery"),
        ({"also_included": "outbound-transport"}, "pact-v2", "Give pcf_delivery"),
        ({"boundary": "cradle-to-grave"}, "pact-v3", "Recalculate"),
        ({"boundary": "gate-to-gate"}, "catena-x", "Recalculate"),
    ],
)
def test_another_boundary_is_not_written_as_cradle_to_gate(changes, target, way_out):
    written = converted(ESTER | changes, target, *CATENA_DEFAULTS)
    assert (written.code, written.content) == (2, None)
    assert way_out in written.said


def test_a_default_stands_in_for_an_unspecified_report():
    sent = converted(OIL, "catena-x", *CATENA_DEFAULTS).data
    method = sent["pcfAssessmentAndMethodology"][0]["pcfMethodology"][0]
    method["gwpCharacterizationFactorDetails"][0]["ipccCharacterizationFactors"] = "unspecified"
    assert "requires gwp" in converted(sent, "pact-v3").said
    assert converted(sent, "pact-v3", *with_defaults(gwp="AR5")).data["pcf"]["ipccCharacterizationFactors"] == ["AR5"]


def test_pact_2_keeps_biogenic_methane_and_no_biogenic_co2_in_its_lower_total():
    land = {"landManagementBiogenicCO2Emissions": "0.60", "pcfExcludingBiogenicUptake": "19.92"}
    pcf = converted(varied(OIL, **land, pcfIncludingBiogenicUptake="8.92"), "pact-v2").data["pcf"]
    assert float(pcf["pCfExcludingBiogenic"]) == close((18 + 1.2 + 0.12) / 12)


def test_a_total_with_an_unstated_withdrawal_is_not_written_as_the_total_before_uptake():
    written = converted(varied(GREASE, biogenicCarbonWithdrawal=ABSENT, dLucGhgEmissions=ABSENT), "pact-v3")
    assert (written.code, written.content) == (2, None)


def test_two_totals_of_pact_2_that_differ_by_rounding_hide_no_withdrawal():
    totals = {"pCfExcludingBiogenic": "1.724", "pCfIncludingBiogenic": "1.72"}
    written = converted(varied(GREASE, biogenicCarbonWithdrawal=ABSENT, **totals), "pact-v3")
    assert written.data["pcf"]["pcfExcludingBiogenicUptake"] == "1.72"


def test_a_total_before_uptake_that_cannot_be_kept_is_named():
    assert "total before uptake is recomputed" in converted(ESTER | {"pcf_excluding_uptake": "1.00"}, "pact-v3").said


def test_two_stated_totals_give_the_uptake():
    pcf = converted(ESTER | {"pcf_excluding_uptake": "1.70"}, "pact-v3").data["pcf"]
    assert [pcf[key] for key in ("pcfExcludingBiogenicUptake", "biogenicCO2Uptake", "biogenicNonCO2Emissions")] == [
        "1.7",
        "-2.31",
        "0.1",
    ]


def test_a_source_that_contradicts_itself_does_not_come_out_clean():
    written = converted(varied(GREASE, pCfExcludingBiogenic="0.50"), "pact-v3")
    assert (written.code, checked(written.data).verdict) == (1, "pass")
    assert "its source has errors" in written.said


@pytest.mark.parametrize(("geography", "region"), [({}, "Global"), ({"geographyRegionOrSubregion": "Asia"}, "Asia")])
def test_a_defaults_country_does_not_narrow_the_senders_geography(geography, region):
    written = converted(varied(OIL, geographyCountry=ABSENT, **geography), "catena-x", *with_defaults())
    information = written.data["pcfAssessmentAndMethodology"][0]["pcfAssessmentInformation"][0]
    assert information["geography"] == [{"geographyRegionOrSubregion": region}]


def test_a_blank_country_in_our_own_fields_is_unknown_and_not_global():
    assert "requires country" in converted(ESTER | {"country": ""}, "catena-x", *CATENA_DEFAULTS).said
    assert "reads that as a global footprint" in converted(ESTER | {"country": ""}, "pact-v3").said


@pytest.mark.parametrize("target", ["csv", "xlsx", "yaml"])
def test_our_own_formats_list_what_they_leave_behind(target):
    lost = converted(varied(OIL, {"extensions": [EXTENSION]}, own="x"), target).said.split("cannot carry: ")[1]
    names = set(lost.rstrip(".").split("; "))
    assert {"extensions", "own", "status", "validityPeriodEnd", "biogenicCO2Uptake", "technologicalDQR"} <= names
    assert names.isdisjoint({"fossilGhgEmissions", "pcfIncludingBiogenicUptake", "companyName", "pcf"})


def test_the_rounding_that_a_conversion_absorbs_is_the_packs():
    rounded = varied(OIL, pcfIncludingBiogenicUptake="8.33")
    assert "recomputed from its parts" in converted(rounded, "pact-v2").said
    parameters = {"rounding_limit": {"value": "0 kg CO2e/kg", "clause": "1"}}
    exact = write_yaml("exact.yaml", {"id": "exact", "version": "1", "extends": "pcf-core", "parameters": parameters})
    assert "recomputed from its parts" not in converted(rounded, "pact-v2", "--pack", exact).said


def test_a_table_made_from_rounded_figures_on_another_basis_still_adds_up():
    Path("table.csv").write_bytes(converted(varied(OIL, pcfIncludingBiogenicUptake="8.33"), "csv").content)
    assert pcfcheck.check("table.csv").exit_code == 0
