"""A pack's own boundary parts, waste treatments, ratings and allocation hierarchy."""

import pytest
from plants import CO2_PER_C, CRUDE, apart, close, figure, flow, material, output, parts, refusal, study, total, waste
from samples import MINIMAL, only, write_pack, write_yaml

import pcfcheck


def calculated(document, **sections):
    pack = write_pack(extends="pcf-study", **sections)
    return only(pcfcheck.calculate(write_yaml("study.yaml", document), pack=pack).records)


def refused(**sections):
    with pytest.raises(pcfcheck.PcfcheckError) as raised:
        pcfcheck.load_pack(write_pack(extends="pcf-study", **sections))
    return str(raised.value)


def setting(value):
    return {"value": value, "clause": "1"}


MOULDS = flow("Moulds", "Moulds", "100 kg", "3 kg CO2e/kg")


@pytest.mark.parametrize(
    ("status", "opted_in", "wanted", "beside"),
    [
        ("included", None, 2.3, {}),
        ("optional", None, 2, {}),
        ("optional", ["tooling"], 2.3, {}),
        ("separate", None, 2, {"tooling": 0.3}),
        ("excluded", None, 2, {}),
    ],
)
def test_a_packs_own_part_counts_by_its_status(status, opted_in, wanted, beside):
    tooling = {"tooling": {"status": status, "clause": "1", "aliases": ["moulds"]}}
    record = calculated(study(CRUDE, MOULDS, also_included=opted_in), boundary_parts=tooling)
    assert (total(record), apart(record)) == (close(wanted), beside)


@pytest.mark.parametrize(
    ("part", "about", "boundary"),
    [
        ("disposal", {"status": "included", "boundary": "cradle-to-grave"}, "cradle-to-grave"),
        ("raw-materials", {"status": "excluded"}, "gate-to-gate"),
    ],
)
def test_the_parts_that_count_name_the_boundary(part, about, boundary):
    record = calculated(study(CRUDE, flow("Other", part, "1 kg CO2e")), boundary_parts={part: about | {"clause": "1"}})
    assert record.values["boundary"] == boundary


def test_a_packs_own_list_of_parts_beats_the_inherited_one():
    record = calculated(
        study(CRUDE, flow("Steam", "energy", "500 kg CO2e")), parameters={"separate_parts": setting(["energy"])}
    )
    assert (total(record), apart(record)) == (2, {"energy": 0.5})


LANDFILL = {
    "id": "surface-landfill",
    "clause": "4",
    "steps": {"decayed": 'mass * biogenic_carbon * lookup(sites, study.country, "Decays")'},
    "biogenic": 'emit(decayed * 0.5 * 16 / 12 * (1 - caught), "CH4") + decayed * 0.5 * 44 / 12',
}
LANDFILLING = {
    "waste": [LANDFILL],
    "tables": {"sites": {"rows": [{"Country": "DE", "Decays": "50 %"}], "key": "Country", "clause": "4"}},
    "fields": {"caught": {"type": "number", "default": "0 %", "meta": {"applies_to": "flow", "unit": "%"}}},
}


@pytest.mark.parametrize(("gwp", "methane"), [("AR6", 27), ("AR5", 28)])
def test_a_treatment_is_its_formula_with_biogenic_methane_at_the_studys_potential(gwp, methane):
    """Half of 30 kg C decays. Half of that is 10 kg CH4, of which 60 % escape, and the rest 27.5 kg CO2."""
    buried = waste("Surface landfill", "125 l", density="0.8 kg/l", biogenic_carbon="0.3", caught="40 %")
    record = calculated(study(CRUDE, buried, gwp=gwp), **LANDFILLING)
    assert parts(record) == close([2, (6 * methane + 27.5) / 1000, 0])
    assert only([step for step in record.trace if "Residue" in step.name]).clause == "buyer 4"


def test_a_treatment_with_an_unknown_input_gives_no_total():
    record = calculated(study(CRUDE, waste("surface-landfill", biogenic_carbon="0.3"), country="FR"), **LANDFILLING)
    assert "Decays in sites" in refusal(record).message


def test_a_treatment_may_be_for_another_part_and_leaves_the_inherited_ones():
    own = {"id": "lagoon", "clause": "1", "for": ["wastewater"], "fossil": "amount * per_volume"}
    water = flow("Effluent", "wastewater", "50 m3", treatment="lagoon")
    document = study(CRUDE, water, waste("incineration", fossil_carbon="0.6", biogenic_carbon="0"))
    record = calculated(document, waste=[own], parameters={"per_volume": setting("2 kg CO2e/m3")})
    assert total(record) == close(2 + 0.1 + 0.06 * CO2_PER_C)


@pytest.mark.parametrize(
    ("sections", "says"),
    [
        ({"waste": [{"id": "x", "clause": "1", "fossil": "mass * fossil_carbon"}]}, "not emissions"),
        ({"waste": [{"id": "x", "clause": "1", "fossil": "emissions"}]}, "no field"),
        ({"waste": [{"id": "x", "clause": "1", "fossil": 'emit(mass, "CH5")'}]}, "not a known gas"),
        ({"parameters": {"waste_oxidised": setting(["pit"]), "waste_inert": setting(["pit"])}}, "both"),
        ({"parameters": {"included_parts": setting(["energy"]), "separate_parts": setting(["energy"])}}, "both"),
        ({"ratings": [{"fields": ["dq_temporal"], "clause": "1", "weight": "amount"}]}, "another unit"),
        ({"ratings": [{"fields": ["dq_temporal"], "clause": "1", "weight": "1", "unrated": "5"}]}, "outside the range"),
        ({"ratings": [{"fields": ["supplier"], "clause": "1", "weight": "1"}]}, "no plain number"),
        ({"allocation": [{"key": "mass", "clause": "1"}, {"key": "energy", "clause": "1"}]}, "never reached"),
        ({"allocation": [{"key": "mass", "clause": "1", "when": "pcf_total > 0"}]}, "no field"),
    ],
)
def test_a_formula_that_cannot_work_is_refused_on_loading(sections, says):
    assert says in refused(**sections)


PRECISION = {
    "fields": {"precision": {"type": "number", "min": "0", "max": "10"}},
    "ratings": [{"fields": ["precision"], "clause": "1", "weight": "mass", "unrated": "10"}],
}


def test_a_packs_own_rating_is_weighted_as_it_says_and_comes_with_a_suppliers_footprint():
    """(1,000 x 0 + 500 x 7 + 500 x 10) / 2,000."""
    write_yaml("wax.yaml", MINIMAL | {"product": "Wax", "precision": "7"})
    flows = [
        CRUDE | {"precision": "0"},
        material("Wax", "500 kg", factor_from="wax.yaml"),
        material("Talc", "0.5 t", "0 kg CO2e/kg"),
    ]
    record = calculated(study(*flows), **PRECISION)
    assert (figure(record, "precision"), record.verdict) == (4.25, "pass")


def test_a_rating_outside_its_range_is_an_error_wherever_it_stands():
    assert "between 0 and 10" in refusal(calculated(study(CRUDE | {"precision": "11"}), **PRECISION)).message
    assert calculated(study(CRUDE, precision="11"), **PRECISION).verdict == "fail"


HIERARCHY = [
    {"key": "energy", "clause": "1", "when": "all(present(one.energy) for one in outputs)"},
    {"key": "economic", "clause": "2", "when": "price_ratio > 2"},
]


@pytest.mark.parametrize(
    ("oil", "wax", "stated", "key", "share"),
    [
        ({"heating_value": "30 MJ/kg"}, {"heating_value": "10 MJ/kg"}, None, "energy", 0.75),
        ({"price": "4 EUR/kg"}, {"price": "1000 EUR/t"}, None, "economic", 0.8),
        ({"price": "4 EUR/kg"}, {"price": "0 EUR/t"}, None, "economic", 1),
        ({"price": "2 EUR/kg"}, {"price": "1 EUR/kg"}, None, "mass", 0.5),
        ({"price": "4 EUR/kg"}, {"price": "1 EUR/kg"}, "mass", "mass", 0.5),
    ],
)
def test_the_hierarchy_chooses_the_key_unless_the_study_does(oil, wax, stated, key, share):
    outputs = [output("Oil", "500 kg", **oil), output("Wax", "500 kg", **wax)]
    record = calculated(study(CRUDE, outputs=outputs, allocation=stated), allocation=HIERARCHY)
    assert (record.values["allocation"], total(record)) == (key, close(2000 * share / 500))


def test_a_hierarchy_that_lacks_its_input_gives_no_total():
    record = calculated(study(CRUDE, outputs=[output("Oil", "500 kg"), output("Wax", "500 kg")]), allocation=HIERARCHY)
    assert "price" in refusal(record).fix


@pytest.mark.parametrize(
    ("mode", "flown"),
    [
        *(
            (mode, True)
            for mode in (
                "Air",
                "air freight",
                "air/truck",
                "truck + air",
                "sea-air",
                "truck and plane",
                "Air cargo, long haul",
            )
        ),
        *(
            (mode, False)
            for mode in ("air-ride truck", "air-conditioned van", "truck with air suspension", "dairy tanker", "road")
        ),
    ],
)
def test_a_leg_is_flown_unless_air_only_describes_another_vehicle(mode, flown):
    leg = flow("Haul", "inbound-transport", "1 t", "0.5 kg CO2e/tkm", distance="100 km", mode=mode)
    assert figure(calculated(study(CRUDE, leg)), "pcf_aircraft") == (0.05 if flown else 0)
