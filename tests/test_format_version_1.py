"""Files of format version 1 keep their figures. Change the code to suit `stored/v1`, never the reverse."""

import pytest
from samples import REPO, only

import pcfcheck

V1 = REPO / "tests/stored/v1"


def records(name):
    result = pcfcheck.calculate(V1 / name, config=V1 / "pcfcheck.yaml")
    assert result.exit_code != 2, result.findings
    return result.records


def holds(record, **figures):
    assert record.verdict == "pass", record.findings
    assert {name: float(record.values[name]) for name in figures} == pytest.approx(figures, rel=1e-9)


def test_a_table_under_the_pack_and_the_config():
    found = records("delivery.csv")
    assert [(each.verdict, [(finding.rule, finding.waived) for finding in each.findings]) for each in found] == [
        ("pass", []),
        ("pass", [("fuchs-supplier/cutoff-mass", True)]),
        ("fail", [("fuchs-supplier/cutoff-mass", False)]),
        ("fail", [("example-buyer/contract.regex", False)]),
    ]
    holds(found[0], pcf_total=1150 / 1000, cutoff_mass=1.5 / 100)
    assert (found[0].values["supplier"], found[0].values["delivered_to"]) == ("Example Oils", "Mannheim")


def test_a_footprint():
    record = only(records("nordic-esters.yaml"))
    holds(record, pcf_total=1.42 - 2.21 + 0.18, primary_data_share=38 / 100)
    assert (record.values["product_id"], record.values["country"]) == ("0123", "NO")


def test_a_study():
    site = (2400 * 0.35 + 900 + 8000 * 0.3 / 1000 + 60 * 0.85 * 44 / 12 + 900 * 0.15) / 20_000
    premix = 0.9 * -0.61 + 0.1 * 1.15 + site
    found = {each.values["product"]: each for each in records("site.yaml")}
    holds(found["Chain oil"], pcf_total=-0.61 + site)
    holds(found["Hydraulic oil 46"], pcf_total=0.7 * 1.15 + 0.3 * premix + site)


def test_an_inventory():
    boiler = 40 * (56_100 + 1 * 29.8 + 0.1 * 273) / 1000
    chillers = 25 * (771 + 3740) / 2 / 1000
    scope3 = 3000 * 2.4 + 200 * 2.1 + 3200 * 400 * 0.1 / 1000 + 3100 * 0.3
    holds(
        only(records("company.yaml")),
        scope1=boiler + chillers,
        scope2_location=6000 * 0.15,
        scope2_market=(6000 - 4000) * 0.2,
        scope3=scope3,
    )


def test_a_project():
    reduction = ((180 + 10 - 15) * 0.48 - (-620 + 790 - 20) * 0.1) * 10
    removal = 210 * 0.1 * 3.667 * 10
    credits = int((reduction + removal) * 0.9 * (1 - 0.1))
    holds(only(records("timber-walls.yaml")), reduction=reduction, removal=removal, credits=credits)


def test_a_network():
    inputs = 16_000 * 65 + 2000 * 20 + 150 * 300 + 50 * 10
    holds(only(records("network.yaml")), total=inputs / 1000 + (800 + 400) * 0.2)
