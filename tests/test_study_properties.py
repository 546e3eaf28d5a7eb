"""What holds for any plant. A plant is drawn as whole numbers, so that it can be written exactly in other ways."""

from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from plants import (
    CO2_PER_C,
    METHODS,
    PARTS,
    ROAD,
    breakdown,
    figures,
    flow,
    footprint,
    material,
    output,
    parts,
    study,
    total,
    waste,
)

KEYS = ("mass", "energy", "volume", "exergy", "economic", "pcr")
FEW = settings(max_examples=20)
AMOUNT, SMALL, PERCENT = st.integers(1, 100_000), st.integers(1, 50), st.integers(0, 45)
OUTPUT = st.fixed_dictionaries(
    {"mass": AMOUNT, "carbon": PERCENT} | dict.fromkeys(("density", "heat", "exergy", "price"), SMALL)
)
SHARING = {"serves": st.none() | st.integers(0, 3), "key": st.none() | st.sampled_from(KEYS)}
MATERIAL = st.fixed_dictionaries(
    {"mass": AMOUNT, "fossil": SMALL, "biogenic": st.integers(-3, 1), "dluc": st.integers(0, 2)} | SHARING
)
PLANTS = st.fixed_dictionaries(
    {
        "outputs": st.lists(OUTPUT, min_size=1, max_size=4),
        "materials": st.lists(MATERIAL, min_size=1, max_size=4),
        **dict.fromkeys(("power", "methane", "burned", "recovered"), st.integers(0, 10_000)),
        "carbon": PERCENT,
    }
)
# How many of each unit make 1 kg, and 1 kWh.
MASSES = {"kg": Decimal(1), "t": Decimal("0.001"), "g": Decimal(1000), "kt": Decimal("0.000001")}
ENERGIES = {"kWh": Decimal(1), "MWh": Decimal("0.001"), "MJ": Decimal("3.6"), "GJ": Decimal("0.0036")}
CASES = st.tuples(PLANTS, st.sampled_from(KEYS), st.sampled_from(METHODS))


def written(plant, key, product=0, scale=1, mass_unit=lambda: "kg", energy_unit=lambda: "kWh"):
    def mass(kg):
        unit = mass_unit()
        return f"{kg * scale * MASSES[unit]:f} {unit}"

    def energy(kwh):
        unit = energy_unit()
        return f"{kwh * scale * ENERGIES[unit]:f} {unit}"

    def factor(kg_per_kg):
        top, bottom = mass_unit(), mass_unit()
        return f"{kg_per_kg * MASSES[top] / MASSES[bottom]:f} {top} CO2e/{bottom}"

    count = len(plant["outputs"])
    outputs = [
        output(
            f"Output {at}",
            mass(each["mass"]),
            biogenic_carbon=f"{each['carbon']} %",
            density=f"{each['density']} kg/l",
            heating_value=f"{each['heat']} MJ/kg",
            exergy=f"{each['exergy']} MJ/kg",
            price=f"{each['price']} EUR/kg",
            share=f"{10 if at else 110 - 10 * count} %",
        )
        for at, each in enumerate(plant["outputs"])
    ]
    materials = [
        material(
            f"Material {at}", mass(each["mass"]), {part: factor(each[part]) for part in ("fossil", "biogenic", "dluc")}
        )
        | ({} if each["serves"] is None else {"for": f"Output {each['serves'] % count}"})
        | ({} if each["key"] is None else {"allocation": each["key"]})
        for at, each in enumerate(plant["materials"])
    ]
    carbon = {"biogenic_carbon": f"{plant['carbon']} %", "fossil_carbon": "0.3"}
    return study(
        *materials,
        material("Additive", mass(1), factor(3), cut_off="yes"),
        flow("Power", "energy", energy(plant["power"]), "0.4 kg CO2e/kWh", data="secondary", source="Grid report"),
        flow("Lagoon", "direct-emissions", mass(plant["methane"]), gas="CH4", origin="biogenic"),
        waste("incineration", mass(plant["burned"]), **carbon),
        waste("material-recovery", mass(plant["recovered"]), **carbon) | {"name": "Scrap"},
        outputs=outputs,
        product=f"Output {product}",
        allocation=key,
        deliveries=[{"to": "Mannheim", "legs": [ROAD]}],
    )


def results(document, pack):
    names = (*PARTS, "pcf_total", "cutoff_mass", "cutoff_emissions", "primary_data_share")
    return figures(footprint(document, pack), *names)


def near(expected):
    return pytest.approx(expected, rel=1e-9, abs=1e-6)


@pytest.mark.parametrize("key", KEYS)
@settings(FEW, max_examples=12)
@given(plant=PLANTS)
def test_allocated_burdens_add_up_to_the_plants_whole_burden(key, plant):
    burdens = [
        [part * each["mass"] for part in parts(footprint(written(plant, key, at)))]
        for at, each in enumerate(plant["outputs"])
    ]
    fossil, biogenic, dluc = (
        sum(each["mass"] * each[part] for each in plant["materials"]) for part in ("fossil", "biogenic", "dluc")
    )
    fossil += plant["power"] * 0.4 + plant["burned"] * 0.3 * CO2_PER_C
    # Recovered waste takes its uptake with it, as far as that came in and the outputs do not hold it.
    brought = -sum(each["mass"] * min(each["biogenic"], 0) for each in plant["materials"])
    held = sum(each["mass"] * each["carbon"] / 100 for each in plant["outputs"]) * CO2_PER_C
    burned, recovered = (plant[way] * plant["carbon"] / 100 * CO2_PER_C for way in ("burned", "recovered"))
    biogenic += plant["methane"] * 27 + burned + min(recovered, max(float(brought) - held, 0))
    assert [sum(column) for column in zip(*burdens, strict=True)] == near([fossil, biogenic, dluc])


@FEW
@given(case=CASES, scale=st.decimals("0.01", "1000", places=2))
def test_scaling_the_plant_changes_nothing(case, scale):
    plant, key, pack = case
    assert results(written(plant, key, scale=scale), pack) == near(results(written(plant, key), pack))


@FEW
@given(case=CASES, data=st.data())
def test_reordering_flows_and_outputs_changes_nothing(case, data):
    plant, key, pack = case
    document = written(plant, key)
    shuffled = document | {name: data.draw(st.permutations(document[name])) for name in ("flows", "outputs")}
    assert results(shuffled, pack) == near(results(document, pack))


@FEW
@given(case=CASES, data=st.data())
def test_restating_units_changes_nothing(case, data):
    plant, key, pack = case
    restated = written(
        plant,
        key,
        mass_unit=lambda: data.draw(st.sampled_from(list(MASSES))),
        energy_unit=lambda: data.draw(st.sampled_from(list(ENERGIES))),
    )
    assert results(restated, pack) == near(results(written(plant, key), pack))


@FEW
@given(case=CASES)
def test_contributions_add_up_to_the_result(case):
    plant, key, pack = case
    record = footprint(written(plant, key), pack)
    sums = [sum(breakdown(record, name).values()) for name in ("parts", "categories", "contributors")]
    assert sums == near([total(record)] * 3)
