"""The worked examples of GHG Protocol's Scope 3 calculation guidance, each in its own method, inputs and units."""

import csv

import pytest
from companies import activity, computed, inventory, kg
from samples import SHARED, write_pack

SOURCE = SHARED / "data/scope3_examples.csv"
pytestmark = pytest.mark.skipif(not SOURCE.exists(), reason="needs ../shared")


def lines(category, method, unit, *pairs, top="kg", **more):
    return [activity(category, method, f"{a} {unit}", f"{f} {top} CO2e/{unit}", **more) for a, f in pairs]


def carried(category, method, unit, per, *legs, **more):
    return [
        activity(category, method, f"{a} {unit}", f"{f} kg CO2e/{per}", distance=f"{km} km", **more)
        for a, km, f in legs
    ]


def shipment(own, total):
    return [activity(4, "fuel-based", "31.5 kg CO2e", own_freight=f"{own} tkm", total_freight=f"{total} tkm")]


def warehouse(power, gas, own, total):
    volumes = {"own_volume": f"{own} m3", "total_volume": f"{total} m3"}
    return lines(4, "site-specific", "kWh", (power, 0.8), (gas, 0.25), **volumes)


def commute(people, km, days, factor, **more):
    return carried(7, "distance-based", "employee", "pkm", (people, km, factor), trips=2, days=days, **more)


def used(method, sold, uses, kwh, **more):
    energy = {"energy_per_use": f"{kwh} kWh/use", "energy_factor": "0.5 kg CO2e/kWh"}
    return activity(11, method, f"{sold} piece", uses=uses, **energy, **more)


def each_of(*columns):
    return zip(*columns, strict=True)


def plant(years):
    return [activity(15, "project-lifetime", "7000000 t CO2e", lifetime=years, share="15 %")]


SUPPLIER = [*lines(1, "hybrid", "kWh", (5000, 0.5), (2500, 0.2)), *lines(1, "hybrid", "kg", (100, 0.5))]
OFFICE = {"area": "200 m2", "building_area": "2000 m2", "occupancy": "75 %"}
POWER = (500000, 600000, 400000, 5500000, 200000)
EXAMPLES = {
    "1.1": lines(
        1, "supplier-specific", "kg", (200000, 0.15), (600000, 0.1), (200000, 0.1), (100000, 0.25), (50000, 0.2)
    ),
    "1.2": [
        *SUPPLIER,
        *lines(1, "hybrid", "kg", (5000, 7), (2500, 5), (500, 2), (500, 1.5)),
        *carried(1, "hybrid", "kg", "kg km", (5000, 1000, 0.01), (2500, 2500, 0.02), (500, 800, 0.05), (500, 200, 0.1)),
    ],
    "1.3": [*SUPPLIER, *lines(1, "hybrid", "piece", (12000, 5.6))],
    "1.4": [
        *lines(1, "average-data", "kg", (400, 20), (200, 10), (500, 40), (100, 70), (1500, 3), (300, 3)),
        *lines(1, "spend-based", "USD", (5000, 0.3), (3000, 0.3), (4000, 0.3), (6000, 0.5), (1500, 0.2)),
        *lines(1, "spend-based", "USD", (5000, 0.2), (5000, 0.3), (1000, 0.3), (5000, 0.4)),
    ],
    "3.1": [
        *lines(3, "upstream-electricity", "kWh", *each_of(POWER, (0.12, 0.1, 0.15, 0.1, 0.05)), (50000, 0.05)),
        *(
            activity(3, "grid-losses", f"{kwh} kWh", f"{factor} kg CO2e/kWh", loss_rate=f"{loss} %")
            for kwh, factor, loss in each_of((*POWER, 50000), (0.8, 0.4, 0.8, 0.5, 0.4, 0.15), (10, 13, 15, 10, 12, 5))
        ),
    ],
    "4.1": [
        *lines(4, "fuel-based", "l", (50000, 3), (80000, 3), (90000, 3)),
        *lines(4, "fuel-based", "kg", (50, 2000)),
    ],
    "4.2": carried(4, "distance-based", "t", "tkm", (2, 2000, 0.2), (1, 3000, 1), (6, 4000, 0.05)),
    **{f"4.3-I-{at}": shipment(own, 640) for at, own in enumerate((240, 150, 250), 1)},
    **{f"4.3-II-{at}": shipment(own, 490) for at, own in enumerate((240, 150, 100), 1)},
    "4.4": lines(4, "spend-based", "USD", (20000, 0.04), (30000, 0.15), (40000, 0.05)),
    "4.5": [*warehouse(10000, 1000, 100, 400), *warehouse(15000, 2000, 200, 800)],
    "4.6": lines(4, "average-data", "m3", (4000, 0.01), (4000, 0.02), days=2),
    "5.1": [
        *lines(5, "waste-type-specific", "t", (2000, 40), (5000, 2), (4000, 10)),
        *lines(5, "waste-type-specific", "m3", (5000, 0.5)),
    ],
    "5.2": [
        activity(5, "average-data", "40 t", f"{factor} kg CO2e/t", use_share=f"{share} %")
        for share, factor in ((25, 300), (5, 0), (30, 0), (20, 10), (20, 30))
    ],
    "6.1": [
        *carried(6, "distance-based", "people", "vkm", (10, 50, 1), (20, 200, 2), people_per_vehicle=2),
        *carried(6, "distance-based", "people", "vkm", (100, 100, 4), people_per_vehicle=3),
        *carried(6, "distance-based", "people", "pkm", (10, 10000, 5), (20, 15000, 6), (100, 12000, 5)),
    ],
    "7.1": [
        *commute(1, 10, 5 * 48, 0.1),
        *commute(1, 10, 4 * 48, 0.1),
        *commute(1, 15, 48, 0.2),
        *commute(1, 20, 5 * 48, 0.2),
    ],
    "7.2": [
        line
        for share, km, factor in ((50, 10, 0.1), (30, 15, 0.2), (15, 1, 0), (5, 5, 0.1))
        for line in carried(
            7, "average-data", "employee", "pkm", (10000, km, factor), trips=2, days=235, use_share=f"{share} %"
        )
    ],
    "8.1": [
        *lines(8, "asset-specific", "kWh", (1500, 0.2), (3000, 0.7), **OFFICE),
        *lines(8, "asset-specific", "kg", (5, 1500), **OFFICE),
    ],
    "9.1": carried(9, "distance-based", "t", "tkm", (4, 2000, 0.2)),
    "10.1": [
        *lines(10, "site-specific", "kWh", (3500, 0.2), (2000, 0.5)),
        *lines(10, "site-specific", "kg", (50, 0.5)),
    ],
    "10.2": lines(10, "average-data", "kg", (1000, 1.5)),
    "11.1": [used("direct-use", *each) for each in ((11500, 1000, 1.3), (1900, 1100, 1.5), (20000, 2000, 0.2))],
    "11.2": [used("indirect-use", 2000, 1000, kwh, share=f"{at} %") for at, kwh in ((20, 0.4), (40, 0.5), (40, 1.2))],
    "11.3": carried(11, "intermediate-product", "piece", "km", (10, 300000, 0.3), own_mass="20 t", final_mass="500 t"),
    "12.1": [
        activity(12, "waste-type-specific", "10000 kg", f"{factor} kg CO2e/kg", share=f"{share} %")
        for share, factor in ((90, 0.3), (10, 1), (0, 0))
    ],
    "13.1": [activity(13, "lessee-specific", "9000 kg CO2e", area="5000 m2", building_area="15000 m2")],
    "14.1": [
        activity(14, "franchise-specific", f"{each} kg CO2e")
        for each in (100000, 20000, 25000, 10000, 30000, 10000, 90000, 30000, 30000, 10000)
    ],
    "14.2": lines(14, "average-data", "m2", (100, 30000), (150, 30000), (400, 10000), (700, 10000), (500, 10000)),
    "15.1": [
        activity(15, "investment-specific", f"{tonnes} t CO2e", share=f"{share} %")
        for tonnes, share in ((120000, 40), (200000, 15), (1600000, 25), (60000, 25))
    ],
    "15.2": [
        *lines(15, "average-data", "USD", (3000000, 0.6), share="5 %"),
        *lines(15, "average-data", "USD", (7500000, 0.5), share="15 %"),
        *lines(15, "average-data", "USD", (1150000, 3), share="20 %"),
        *lines(15, "average-data", "USD", (5500000, 2), share="10 %", use_share="60 %"),
        *lines(15, "average-data", "USD", (5500000, 1.5), share="10 %", use_share="40 %"),
    ],
    "15.3": [
        activity(
            15, "project-specific", f"{t} t CO2e", invested=f"{own} million USD", project_cost=f"{cost} million USD"
        )
        for t, own, cost in ((200000, 1, 20), (10000, 5, 50), (250000, 3, 60), (30000, 10, 90))
    ],
    "15.4": [
        line
        for cost, factor, share in ((20, 310, 7), (8, 325, 10), (3, 500, 5), (15, 9000, 5))
        for line in lines(15, "average-data", "million USD", (cost, factor), top="t", share=f"{share} %")
    ],
}
APART = {"15.5-30y": plant(30), "15.5-60y": plant(60)}


def printed():
    with SOURCE.open(encoding="utf-8") as file:
        return {row["example"]: row for row in csv.DictReader(file)}


def recomputed(example):
    """In kg, to the four decimals that the file has."""
    row = printed()[example]
    scale = 1000 if row["unit_co2e"] == "t" else 1
    return pytest.approx(float(row["recomputed"]) * scale, abs=0.00005 * scale)


def test_no_example_is_left_out():
    assert printed().keys() == {*EXAMPLES, *APART, "C.1"}


@pytest.mark.parametrize("example", EXAMPLES)
def test_an_example_gives_its_recomputed_figure(example):
    record = computed(inventory(*EXAMPLES[example]))
    assert kg(record, int(example.partition(".")[0])) == recomputed(example)
    assert kg(record, "scope3") == recomputed(example)


@pytest.mark.parametrize("example", APART)
def test_a_projects_lifetime_emissions_stand_apart(example):
    values = computed(inventory(*APART[example])).values
    assert float(values["separate"]["lifetime project emissions"]) * 1000 == recomputed(example)
    assert "scope3" not in values


def test_the_intensity_per_wash_is_a_result_of_the_users_pack():
    number = {"type": "number", "meta": {"applies_to": "inventory", "clause": "C"}}
    result = {"id": "per_wash", "applies_to": "inventory", "clause": "C", "unit": "kg CO2e"}
    pack = write_pack(
        extends="ghg-protocol",
        fields={"machines": number, "washes": dict(number)},
        results=[result | {"formula": "scope3 / (machines * washes)"}],
    )
    record = computed(inventory(activity(11, "reported", "500000 kg CO2e"), machines=2000, washes=1500), pack)
    assert float(record.values["per_wash"]) == recomputed("C.1")
