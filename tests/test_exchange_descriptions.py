"""Faults that an added delivery or a free text must not hide."""

import pytest
from samples import COMPLIANT, only, rules_of
from test_exchange_notes import DELIVERED, for_fuchs, quoting
from test_exchange_support import varied

import pcfcheck

BOUNDARY, ALLOCATION = "boundaryProcessesDescription", "allocationRulesDescription"
ZEROS = dict.fromkeys(("pcf_total", "pcf_fossil", "pcf_biogenic", "pcf_dluc", "biogenic_carbon"), "0")


@pytest.mark.parametrize(
    ("figures", "rule"),
    [
        (ZEROS | {"remaining_emissions": "0"}, "pcf-core/total-is-plausible"),
        ({"pcf_fossil": "1.00", "pcf_aircraft": "1.20"}, "pcf-core/aircraft-within-fossil"),
        ({"pcf_fossil": "-0.10"}, "pcf-core/fossil-not-negative"),
    ],
)
def test_an_added_delivery_hides_no_fault_in_the_stated_figures(figures, rule):
    row = COMPLIANT | {"boundary": "cradle-to-gate", "pcf_delivery": "0.5"} | figures
    assert rule in rules_of(only(pcfcheck.check(row, pack="fuchs-supplier").records))


@pytest.mark.parametrize(
    ("key", "text"),
    [
        (BOUNDARY, "Scope 1 and scope 2 at the Linz works"),
        (BOUNDARY, "Mixing. The resin is free-issue."),
        (BOUNDARY, "A1-A3 and C4"),
        (BOUNDARY, "Results by GWP 500"),
        (ALLOCATION, "By mass, with credits for surplus power"),
    ],
)
def test_a_sign_of_another_method_warns(key, text):
    assert quoting(for_fuchs(varied(DELIVERED, **{key: text})), key) == ["warning"]


@pytest.mark.parametrize("key", [BOUNDARY, ALLOCATION, "exemptedEmissionsDescription"])
def test_a_text_that_is_not_understood_is_quoted(key):
    text = "Mass, as in the Linz arrangement"
    assert any(text in finding.message for finding in for_fuchs(varied(DELIVERED, **{key: text})).findings)
