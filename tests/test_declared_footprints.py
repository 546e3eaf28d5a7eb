"""Footprints that are declared, not computed, under cfl and fuchs-product."""

import pytest
from plants import footprint
from samples import COMPLIANT

AT_THE_GATE = COMPLIANT | {"boundary": "cradle-to-gate", "pcf_aircraft": "0", "delivered_to": ""}
OFFSET = {"compensation": "0.40", "compensation_evidence": "Certificate 117", "remaining_emissions": "0.75"}


def faults(pack, changes):
    return [f"{each.severity} {each.field}" for each in footprint(AT_THE_GATE | changes, pack).findings]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, []),
        ({"recycled_content": "", "remaining_emissions": "", "functional_unit": ""}, []),
        *(
            ({name: ""}, [f"error {name}"])
            for name in ("boundary", "allocation", "pcf_fossil", "pcf_dluc", "pcf_aircraft", "biogenic_carbon")
        ),
        *(({name: ""}, [f"warning {name}"]) for name in ("secondary_sources", "dq_temporal")),
        ({"boundary": "cradle-to-customer"}, ["error boundary"]),
        *(({"also_included": part}, ["error also_included"]) for part in ("packaging", "overhead", "capital-goods")),
        ({"cutoff_mass": "2 %", "cutoff_energy": "2 %", "cutoff_emissions": "5 %", "cutoff_largest": "2 %"}, []),
        ({"cutoff_mass": "2.1 %"}, ["error cutoff_mass"]),
        ({"cutoff_energy": "2.1 %"}, ["error cutoff_energy"]),
        ({"cutoff_emissions": "5.1 %"}, ["error cutoff_emissions"]),
        ({"allocation": "economic", "price_spread": "300 %"}, ["error allocation"]),
        ({"allocation": "economic", "pcr": "Sector rule"}, []),
        ({"pcf_biogenic": "", "biogenic_carbon": "0.009"}, []),
        ({"pcf_biogenic": "", "biogenic_carbon": "0.01"}, ["error pcf_biogenic"]),
        ({"pcf_aircraft": "1.5"}, ["error pcf_aircraft"]),
        ({"pcf_iluc": "0.7"}, []),
        (OFFSET, []),
        (OFFSET | {"pcf_total": "0.75", "remaining_emissions": ""}, ["error pcf_total"]),
        (OFFSET | {"pcf_total": "0.75", "remaining_emissions": "", "pcf_biogenic": ""}, ["error pcf_total"]),
        ({"in_house_data": "secondary"}, ["error in_house_data"]),
        ({"gwp": "AR5"}, ["warning gwp"]),
        ({"recycling_approach": "substitution"}, ["warning recycling_approach"]),
        ({"period_end": "2025-06-30"}, ["warning period_end"]),
        ({"declared_unit": "1 l"}, ["error declared_unit"]),
    ],
    ids=str,
)
def test_cfl_judges_a_declared_footprint(changes, expected):
    assert faults("cfl", changes) == expected


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, []),
        ({"recycled_content": "", "pcf_aircraft": ""}, []),
        *(({name: ""}, [f"error {name}"]) for name in ("pcf_biogenic", "remaining_emissions", "functional_unit")),
        ({"boundary": "cradle-to-customer"}, ["error boundary"]),
        ({"boundary": "gate-to-gate"}, ["error boundary"]),
        ({"boundary": "cradle-to-customer", "also_included": "outbound-transport", "boundary_note": "By road"}, []),
        ({"boundary": "cradle-to-customer", "also_included": "outbound-transport"}, ["error boundary_note"]),
        ({"also_included": "overhead"}, []),
        ({"also_included": "packaging"}, ["error boundary_note"]),
        ({"cutoff_mass": "5 %"}, []),
        ({"cutoff_mass": "5.1 %"}, ["error cutoff_mass"]),
        ({"allocation": "economic", "price_spread": "20 %"}, ["error allocation"]),
        (OFFSET, []),
        (OFFSET | {"compensation_evidence": ""}, ["error compensation_evidence"]),
    ],
    ids=str,
)
def test_fuchs_product_judges_a_declared_footprint(changes, expected):
    assert faults("fuchs-product", changes) == expected
