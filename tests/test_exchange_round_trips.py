"""Total, parts and carbon content per kg survive every way from one format to another and back."""

from decimal import Decimal
from itertools import permutations

import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from plants import figures
from test_exchange_support import (
    CATENA_DEFAULTS,
    FORMATS,
    OIL,
    SCHEMA_OF,
    converted,
    faults,
    footprints_in,
    official,
    saved,
    varied,
)

import pcfcheck

KEPT = ("pcf_total", "pcf_fossil", "pcf_biogenic", "pcf_dluc", "pcf_aircraft", "biogenic_carbon", "fossil_carbon")


def thousandths(least, most):
    return st.integers(least, most).map(lambda number: Decimal(number).scaleb(-3))


@st.composite
def footprints(draw):
    """A PACT 3 footprint that adds up, and its figures per kg."""
    unit = draw(st.sampled_from(["kilogram", "liter", "cubic meter", "square meter", "piece"]))
    amount = draw(thousandths(1, 2_000_000))
    mass = amount if unit == "kilogram" else draw(thousandths(1, 2_000_000))
    ground, aircraft, dluc, non_co2, land = (draw(thousandths(0, 90_000)) for _ in range(5))
    uptake = -draw(thousandths(0, 900_000))
    capture, removals, technological = (-ground * draw(thousandths(0, 300)) for _ in range(3))
    carbon = [mass * draw(thousandths(0, 490)) for _ in range(2)]
    fossil, biogenic = ground + aircraft + capture, non_co2 + land + removals + technological + uptake
    total = fossil + biogenic + dluc
    numbers = {
        "declaredUnitAmount": amount,
        "productMassPerDeclaredUnit": mass,
        "pcfIncludingBiogenicUptake": total,
        "pcfExcludingBiogenicUptake": total - uptake,
        "fossilGhgEmissions": ground + aircraft,
        "aircraftGhgEmissions": aircraft,
        "ccsTechnologicalCO2Capture": capture,
        "landUseChangeGhgEmissions": dluc,
        "biogenicNonCO2Emissions": non_co2,
        "landManagementBiogenicCO2Emissions": land,
        "landManagementBiogenicCO2Removals": removals,
        "technologicalCO2Removals": technological,
        "biogenicCO2Uptake": uptake,
        "biogenicCarbonContent": carbon[0],
        "fossilCarbonContent": carbon[1],
    }
    texts = {name: f"{number:f}" for name, number in numbers.items()}
    sent = varied(OIL, declaredUnitOfMeasurement=unit, ccsTechnologicalCO2CaptureIncluded=True, **texts)
    return sent, [float(each / mass) for each in (total, fossil, biogenic, dluc, aircraft, *carbon)]


@pytest.mark.parametrize(("one", "other"), list(permutations(SCHEMA_OF, 2)))
@settings(max_examples=3, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
@given(st.lists(footprints(), min_size=10, max_size=10))
def test_figures_per_kg_survive_a_round_trip(one, other, batch):
    data = [varied(sent, {"id": f"{number:08}{OIL['id'][8:]}"}) for number, (sent, _) in enumerate(batch)]
    for target in (one, other, one):
        data = converted(data, target, *CATENA_DEFAULTS).data
        records = pcfcheck.check(saved(data)).records
        assert [figures(each, *KEPT) for each in records] == [close_to(expected) for _, expected in batch]
        assert [each.message for record in records for each in faults(record) if each.clause == "sums"] == []
        if FORMATS.is_dir():
            assert all(official(SCHEMA_OF[target]).is_valid(each) for each in footprints_in(data))


def close_to(expected):
    """A part that is a small difference of large terms keeps the digits of those terms."""
    return pytest.approx(expected, rel=1e-10, abs=1e-12 * max(1, *map(abs, expected)))
