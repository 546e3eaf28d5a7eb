"""An EPD as one side of a project."""

import pytest
from buildings import (
    AREA,
    BIOGENIC,
    CARBON,
    GWP,
    ILCD,
    MASS,
    PUBLISHED,
    TOTAL,
    VOLUME,
    brick,
    credited,
    epd,
    found,
    from_epd,
    needs_published,
    straw,
)
from plants import close, errors, figure, figures
from samples import only, write

PANEL = {GWP: {"A1-A3": "30", "C3": "0"}}
BY_VOLUME = epd(PANEL, {VOLUME: 1}, materials=[("gross density", "500", "kg/m^3")])
BY_AREA = epd(PANEL, materials=[("grammage", "10", "kg/m^2"), ("layer thickness", "0.02", "m")])
BY_MASS = epd(PANEL, {MASS: 1000})


@pytest.mark.parametrize(
    ("document", "link", "multiple"),
    [
        (BY_VOLUME, {"thickness": "20 cm"}, 0.2),
        (BY_VOLUME, {"amount": "200 l"}, 0.2),
        (BY_VOLUME, {"amount": "100 kg"}, 0.2),
        (BY_VOLUME, {"thickness": "200 mm", "density": "500 kg/m3"}, 0.2),
        (BY_AREA, {}, 1),
        (BY_AREA, {"amount": "0.04 m3"}, 2),
        (BY_AREA, {"amount": "25 kg"}, 2.5),
        (BY_MASS, {"thickness": "0.2 m", "density": "2400 kg/m3"}, 0.48),
        (BY_MASS, {"amount": "0.2 m3", "density": "2.4 kg/l"}, 0.48),
        (epd(PANEL, {MASS: 1}, count=1000), {"amount": "0.48 t"}, 0.48),
    ],
)
def test_an_epd_reaches_the_functional_unit(document, link, multiple):
    record = credited(product=from_epd(document, type="low-emission", **link))
    assert (figure(record, "project_emissions"), list(record.findings)) == (close(30 * multiple), [])


@pytest.mark.parametrize(
    ("document", "link", "multiple"),
    [(BY_VOLUME, {"thickness": "0.2 m", "density": "250 kg/m3"}, 0.2), (BY_AREA, {"thickness": "10 mm"}, 1)],
)
def test_the_declared_unit_holds_against_a_contradiction_with_a_warning(document, link, multiple):
    record = credited(product=from_epd(document, type="low-emission", **link))
    assert figure(record, "project_emissions") == close(30 * multiple)
    assert found(record, "warning") == ["input/assumed-value"]


@pytest.mark.parametrize(
    ("document", "link", "fix"),
    [
        (BY_VOLUME, {}, "Give its thickness, or under amount the volume"),
        (BY_MASS, {}, "Give its thickness and density, or under amount the mass"),
        (BY_MASS, {"thickness": "0.2 m"}, "Give its density,"),
        (BY_MASS, {"amount": "3 pieces"}, "Give under amount the mass"),
        (BY_VOLUME, {"thickness": "0.2 kg"}, "0.2 m"),
    ],
)
def test_a_unit_out_of_reach_says_what_would_link_it(document, link, fix):
    record = credited(product=from_epd(document, **link))
    assert fix in only(record.findings).fix
    assert only(record.findings).location.line > 1
    assert "total" not in record.values


FATES = {"A1-A3": "30", "C3/burnt": "8", "C4/buried": "4", "C4/sealed": "2"}
HAULED = {"A1-A3": "30", "C2/truck": "1", "C3/burnt": "8", "C3/reused": "4"}


@pytest.mark.parametrize(
    ("modules", "scenario", "expected"),
    [
        (FATES, "burnt", 38),
        (FATES, "Buried", 34),
        (FATES, None, "by scenario"),
        (FATES, "melted", "no scenario"),
        (FATES, ["burnt", "buried"], "cannot be added"),
        (HAULED, ["truck", "reused"], 35),
        (HAULED, "reused", "module C2 by scenario: truck"),
        ({"A1-A3": "30", "C3/burnt": "8"}, None, 38),
    ],
)
def test_scenarios_are_chosen_and_never_added_or_dropped(modules, scenario, expected):
    record = credited(product=from_epd(epd({GWP: modules}), scenario=scenario))
    if isinstance(expected, str):
        assert expected in only(errors(record)).message
        assert "total" not in record.values
    else:
        assert figure(record, "project_emissions") == expected


@pytest.mark.parametrize("modules", [{"A1": "1", "A2": "ND", "A3": "1"}, {"A1-A3": "30", "C3": "1,5"}])
def test_an_incomplete_or_unreadable_epd_gives_no_total(modules):
    record = credited(product=from_epd(epd({GWP: modules})))
    assert (record.verdict, "total" in record.values) == ("fail", False)


@pytest.mark.parametrize(
    ("document", "more", "rule"),
    [
        (epd(PANEL, review="Dependent internal review"), {"report": {"verified": "yes"}}, "product-report-is-verified"),
        (epd(PANEL), {"report": {"verified": "no"}}, "product-report-is-verified"),
        (epd(PANEL), {"report": {"year": 2005}}, "product-report-is-recent"),
        (epd(PANEL, time={"referenceYear": 2005}), {"report": {"year": 2025}}, "product-report-is-recent"),
        (epd(PANEL, {AREA: 1, CARBON: 5}), {"biogenic_carbon": "6 kg"}, "carbon-within-epd"),
        (epd(PANEL, {AREA: 1, MASS: 10, CARBON: 16}), {}, "carbon-within-mass"),
        (
            epd({TOTAL: {"A1-A3": "5", "C3": "1", "D": "-1"}, BIOGENIC: {"A1-A3": "-18"}}, {AREA: 1, CARBON: 5}),
            {},
            "uptake-counts-once",
        ),
    ],
)
def test_a_project_cannot_claim_more_than_its_epd_bears_out(document, more, rule):
    assert found(credited(product=from_epd(document, **more)), "error") == [f"proba/{rule}"]


@pytest.mark.parametrize(("kind", "removal"), [("biobased", 5 * 3.667), ("low-emission", 0)])
def test_an_epds_carbon_is_claimed_for_a_biobased_product(kind, removal):
    product = from_epd(epd(PANEL, {AREA: 1, CARBON: 5}), type=kind)
    assert figure(credited(product=product), "removal") == close(removal)


@pytest.mark.parametrize("path", ["panel", "panel/ILCD", "panel/ILCD/processes/panel.xml"])
def test_an_unpacked_folder_is_an_epd(path):
    for name, content in ILCD.items():
        write(f"panel/{name}", content)
    assert figure(credited(product=straw(emissions=None, epd=path, amount="100 kg")), "project_emissions") == 25


@needs_published
def test_a_published_zip_against_published_json():
    own = {"emissions": None, "report": None}
    record = credited(
        baseline=[brick(**own, epd=str(PUBLISHED / "ready-mix-concrete.json"), thickness="200 mm")],
        product=straw(**own, epd=str(PUBLISHED / "parquet.zip"), scenario="S2", biogenic_carbon="3.19 kg"),
    )
    concrete = 146.753602 + 3.276042 + 2.002047 - 5.076190 + 8.64 + 9.475125 + 3.812425 - 9.48661
    parquet = 6.529 + 0.2576 + 7.037 + 1.462 + 0.08151 + 11.76 - 0.2187
    assert record.verdict == "pass"
    assert figures(record, "baseline_emissions", "project_emissions") == pytest.approx([concrete * 0.2, parquet])
