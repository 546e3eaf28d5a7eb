"""Totals that follow from a figure without uptake, or from a delivery. The expected values are worked out by hand."""

import json
from decimal import Decimal
from pathlib import Path

import pytest
from samples import COMPLIANT, MINIMAL, column, only, rules_of, table, write, write_pack, write_yaml
from test_exchange_support import OIL

import pcfcheck

INFERRED = "input/inferred-value"
WITHOUT_UPTAKE = {"product": "Oil", "declared_unit": "1 kg", "pcf_excluding_uptake": "1.87"}
AT_GATE = COMPLIANT | {"boundary": "cradle-to-gate", "pcf_delivery": "0.054"}
SHIPPED = OIL | {"pcf": OIL["pcf"] | {"outboundLogisticsGhgEmissions": "0.54"}}


def judged(record, pack=None):
    return only(pcfcheck.check(record, pack=pack).records)


@pytest.mark.parametrize(
    ("given", "total"),
    [
        ({"biogenic_carbon": "0"}, "1.87"),
        ({"biogenic_carbon": "0", "pcf_fossil": "1.83", "pcf_biogenic": "0.04", "pcf_dluc": "0"}, "1.87"),
        ({"biogenic_carbon": "0", "pcf_fossil": "1.87", "pcf_biogenic": "0.04", "pcf_dluc": "0"}, "1.91"),
        ({"pcf_biogenic": "-2.71"}, "-0.84"),
        ({"pcf_fossil": "1.64", "pcf_biogenic": "-2.71", "pcf_dluc": "0.23", "biogenic_carbon": "0.74"}, "-0.84"),
        ({"declared_unit": "1 t", "pcf_excluding_uptake": "1870", "pcf_biogenic": "-2.71 t CO2e"}, "-0.84"),
    ],
)
def test_the_total_is_inferred_where_the_file_settles_it_and_the_inference_is_shown(given, total):
    record = judged(WITHOUT_UPTAKE | given)
    notice, step = only(record.findings), record.trace[-1]
    assert (record.verdict, record.values["pcf_total"]) == ("pass", Decimal(total))
    assert (notice.rule, notice.severity, notice.field) == (INFERRED, "notice", "pcf_excluding_uptake")
    assert (step.name, step.value, step.inputs["pcf_excluding_uptake"]) == (
        "pcf_total",
        Decimal(total),
        "1.87 kg CO2e/kg",
    )


@pytest.mark.parametrize(
    ("given", "says"),
    [
        ({}, "give a biogenic carbon content of 0"),
        ({"pcf_biogenic": "0"}, "give a biogenic carbon content of 0"),
        ({"biogenic_carbon": "0.6"}, "stands for -2.2, which would make the total -0.33"),
        ({"biogenic_carbon": "0", "pcf_biogenic": "-0.02"}, "do not settle"),
        ({"pcf_fossil": "1.5", "pcf_biogenic": "-2.71", "pcf_dluc": "0.23"}, "do not settle"),
    ],
)
def test_otherwise_the_total_is_missing_and_the_finding_says_why(given, says):
    record = judged(WITHOUT_UPTAKE | given)
    finding = only([each for each in record.findings if each.severity == "error"])
    assert (record.verdict, finding.rule, record.values.get("pcf_total")) == (
        "fail",
        "pcf-core/pcf_total.required",
        None,
    )
    assert says in finding.message


@pytest.mark.parametrize(("total", "value"), [("-0.84", Decimal("-0.84")), ("about 2", None)])
def test_a_stated_total_is_never_replaced_though_it_cannot_be_read(total, value):
    record = judged(WITHOUT_UPTAKE | {"pcf_total": total, "biogenic_carbon": "0"})
    assert record.values.get("pcf_total") == value
    assert INFERRED not in rules_of(record)


def test_a_finding_on_an_inferred_total_is_in_the_files_own_unit():
    record = judged(WITHOUT_UPTAKE | {"declared_unit": "1 t", "biogenic_carbon": "0"})
    assert "PCF total is 1.87 kg CO2e/t, which is implausible" in record.findings[-1].message


def test_fuchs_adds_the_delivery_to_a_cradle_to_gate_footprint():
    record = judged(AT_GATE, "fuchs-supplier")
    names = ("pcf_total", "pcf_fossil", "remaining_emissions")
    assert (record.verdict, rules_of(record), record.values["boundary"]) == ("pass", [INFERRED], "cradle-to-customer")
    assert [(step.name, step.value, step.clause) for step in record.trace] == [
        (name, Decimal("1.204"), "5.4.1") for name in names
    ]
    assert [record.values[name] for name in names] == [Decimal("1.204")] * 3
    assert record.trace[0].inputs["boundary"] == "cradle-to-gate, now cradle-to-customer"


@pytest.mark.parametrize(("fossil", "verdict"), [("1.14", "pass"), ("1.13", "fail")])
def test_a_sum_has_the_same_room_for_rounding_after_the_delivery_is_added(fossil, verdict):
    assert judged(AT_GATE | {"pcf_fossil": fossil}, "fuchs-supplier").verdict == verdict


def test_the_delivery_is_added_to_a_total_that_was_itself_inferred():
    record = judged(AT_GATE | {"pcf_total": "", "pcf_excluding_uptake": "1.15"}, "fuchs-supplier")
    assert (record.verdict, record.values["pcf_total"]) == ("pass", Decimal("1.204"))
    assert rules_of(record) == [INFERRED, INFERRED]


@pytest.mark.parametrize(
    ("pack", "given", "says"),
    [
        ("pcf-core", {}, "was not added"),
        ("fuchs-product", {}, "was not added"),
        ("cfl", {}, "was not added"),
        ("fuchs-supplier", {"boundary": "gate-to-gate"}, "was not added"),
        ("fuchs-supplier", {"also_included": "outbound-transport"}, "was not added"),
        ("fuchs-supplier", {"boundary": "cradle-to-customer"}, "inside the total already"),
    ],
)
def test_a_delivery_that_is_not_added_is_named(pack, given, says):
    record = judged(AT_GATE | given, pack)
    assert record.values["pcf_total"] == Decimal("1.15")
    assert says in only([each.message for each in record.findings if each.rule == INFERRED])


@pytest.mark.parametrize("delivery", ["0", "-0.05"])
def test_no_delivery_or_a_negative_one_does_not_make_a_footprint_delivered(delivery):
    record = judged(AT_GATE | {"pcf_delivery": delivery}, "fuchs-supplier")
    assert record.values["pcf_total"] == Decimal("1.15")
    assert "fuchs-supplier/boundary-as-required" in rules_of(record)


def test_a_long_table_infers_for_the_same_rows():
    changes = {10: AT_GATE, 70: {"pcf_total": "", "pcf_excluding_uptake": "1.15"}}
    rows = [COMPLIANT | changes.get(at, {}) | {"product": f"Oil {at}"} for at in range(99)]
    result = pcfcheck.check(write("long.csv", table(*rows)), pack="fuchs-supplier", strict=True)
    assert column(result, "pcf_total") == [Decimal("1.204" if at == 10 else "1.15") for at in range(99)]
    assert (result.ok, [each.name for each in result.records if each.findings]) == (True, ["Oil 10", "Oil 70"])


def test_pacts_outbound_logistics_are_the_delivery():
    """8.32 and 0.54 kg CO2e are for 10.8 kg."""
    record = judged(write("oil.json", json.dumps(SHIPPED)), "fuchs-supplier")
    assert float(record.values["pcf_total"]) == pytest.approx(8.86 / 10.8)
    assert "pcf_total" not in [each.field for each in record.findings]


@pytest.mark.parametrize(("target", "file"), [("csv", "out.csv"), ("pact-v3", "out.json")])
def test_a_converted_footprint_does_not_get_its_delivery_twice(command, target, file):
    more = {
        "supplier_id": "4",
        "product_id": "46",
        "fossil_carbon": "0.8",
        "standards": "ISO 14067",
        "cutoff_emissions": "1 %",
    }
    done = command(
        "convert", write_yaml("oil.yaml", AT_GATE | more), "--pack", "fuchs-supplier", "--to", target, "-o", file
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert judged(file, "fuchs-supplier").values["pcf_total"] == Decimal("1.204")


def test_a_stated_figure_without_uptake_is_written_to_pact(command):
    more = {
        "supplier_id": "4",
        "product_id": "46",
        "fossil_carbon": "0.2",
        "standards": "ISO 14067",
        "cutoff_emissions": "1 %",
        "boundary": "cradle-to-gate",
    }
    figures = {
        "pcf_total": "-1.05",
        "pcf_excluding_uptake": "1.15",
        "pcf_biogenic": "",
        "biogenic_carbon": "0.6",
        "remaining_emissions": "",
    }
    command("convert", write_yaml("oil.yaml", COMPLIANT | more | figures), "--to", "pact-v3", "-o", "out.json")
    with Path("out.json").open(encoding="utf-8") as file:
        assert json.load(file)["pcf"]["pcfExcludingBiogenicUptake"] == "1.15"


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({"from": "pcf_delivry"}, 'Did you mean "pcf_delivery"?'),
        ({"when": "boundry == 1"}, 'Did you mean "boundary"?'),
        ({"set": {"product": "'Oil'"}}, "no figure or choice"),
        ({"set": {"boundary": "'cradle-to-custmer'"}}, 'Did you mean "cradle-to-customer"?'),
        ({"set": {"pcf_total": "biogenic_carbon"}}, "mixes"),
        ({"message": "{pcf_totl}"}, 'Did you mean "pcf_total"?'),
    ],
)
def test_a_broken_inference_is_refused_on_loading(change, says):
    inference = {"from": "pcf_delivery", "clause": "1", "when": "True", "message": "Added.", "fix": "None."}
    with pytest.raises(pcfcheck.PcfcheckError) as caught:
        pcfcheck.check(MINIMAL, pack=write_pack(extends="pcf-core", inferences=[inference | change]))
    assert says in str(caught.value)
