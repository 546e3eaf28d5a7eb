"""An EPD as one side of a project."""

import pytest
from buildings import (
    AREA,
    BIOGENIC,
    CARBON,
    FOSSIL,
    GWP,
    ILCD,
    MASS,
    PUBLISHED,
    TOTAL,
    VOLUME,
    brick,
    credited,
    credited_as_alike,
    epd,
    found,
    from_epd,
    needs_published,
    project,
    straw,
    write_epd,
)
from plants import close, errors, figure, figures, write_study
from samples import only, write, write_pack

import pcfcheck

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
        (BY_VOLUME, {"amount": "100 kg", "thickness": "200 mm"}, 0.2),
        (BY_VOLUME, {"amount": "2 m2", "thickness": "200 mm"}, 0.4),
        (BY_AREA, {}, 1),
        (BY_AREA, {"amount": "0.04 m3"}, 2),
        (BY_AREA, {"amount": "25 kg"}, 2.5),
        (BY_MASS, {"thickness": "0.2 m", "density": "2400 kg/m3"}, 0.48),
        (BY_MASS, {"amount": "0.2 m3", "density": "2.4 kg/l"}, 0.48),
        (epd(PANEL, {MASS: 1}, count=1000), {"amount": "0.48 t"}, 0.48),
    ],
)
def test_an_epd_reaches_the_functional_unit(document, link, multiple):
    record = credited_as_alike(product=from_epd(document, type="low-emission", **link))
    assert (figure(record, "project_emissions"), list(record.findings)) == (close(30 * multiple), [])


@pytest.mark.parametrize(
    ("document", "link", "multiple"),
    [(BY_VOLUME, {"thickness": "0.2 m", "density": "250 kg/m3"}, 0.2), (BY_AREA, {"thickness": "10 mm"}, 1)],
)
def test_the_declared_unit_holds_against_a_contradiction_with_a_warning(document, link, multiple):
    record = credited_as_alike(product=from_epd(document, type="low-emission", **link))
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
        (FATES | {"C2": "1", "D/reused": "-5"}, "reused", "does not declare C3"),
        ({"A1-A3": "30", "C3/burnt": "8", "C4": "0", "D/reused": "-5"}, "reused", "does not declare C3"),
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


def with_parts(biogenic, fossil=None):
    """An EPD to +A2 whose totals are the sums of these parts."""
    fossil = fossil or {"A1-A3": 50}
    totals = {module: fossil.get(module, 0) + biogenic.get(module, 0) for module in fossil | biogenic}
    return {TOTAL: totals, BIOGENIC: biogenic, FOSSIL: fossil}


@pytest.mark.parametrize(
    ("results", "rule"),
    [
        (with_parts({"A1-A3": -34, "C3": 34}), None),
        (with_parts({"A1-A3": -20, "C3": 36}), None),
        (with_parts({"A1-A3": -36, "C3": 36}, {"A1-A3": 50, "B1": -9}), None),
        (with_parts({"A1-A3": -11, "C3": 11}), "carbon-within-uptake"),
        (with_parts({"A1-A3": 0, "C3": 0}), "carbon-within-uptake"),
        (with_parts({"A1-A3": -36, "A5": 25, "C3": 11}), "carbon-within-uptake"),
        (with_parts({"A1": -36, "A2": 0, "A3": 25, "C3": 11}, {"A1": 50}), "carbon-within-uptake"),
        (with_parts({"A1-A3": -36, "C3": 36, "D": -36}), "uptake-counts-once"),
        ({TOTAL: {"A1": 1, "A2": 1, "A3": 1, "C3": 1}, BIOGENIC: {"A1": -36}}, "uptake-counts-once"),
        ({TOTAL: {"A1-A3": 14, "C3": 1}, FOSSIL: {"A1-A3": 50, "C3": 1}}, "uptake-counts-once"),
        ({TOTAL: {"A1-A3": 14, "C3": 1}, FOSSIL: {"A1-A3": 14, "C3": 1}}, None),
        ({GWP: {"A1": -36, "A2": 8, "A3": 30, "A1-A3": 2, "C3": 1}}, "uptake-counts-once"),
    ],
)
def test_ten_kg_of_carbon_are_held_against_the_epds_uptake_and_release(results, rule):
    baseline = brick(emissions={"A1-A3": "100 kg CO2e", "C3": "0 kg CO2e", "D": "0 kg CO2e"})
    record = credited(baseline=[baseline], product=from_epd(epd(results), biogenic_carbon="10 kg"))
    assert found(record, "error") == ([f"proba/{rule}"] if rule else [])


def paver(density, declared=AREA):
    """180 kg/m2 at 0.08 m are 2,250 kg/m3."""
    stated = [("gross density", density, "kg/m^3"), ("grammage", "180", "kg/m^2"), ("layer thickness", "0.08", "m")]
    return epd(PANEL, {declared: 1}, materials=stated)


def on_one_side(side, document, **link):
    if side == "product":
        return credited_as_alike(product=from_epd(document, type="low-emission", **link))
    own = brick(emissions=None, epd=write_epd(document), **link)
    return credited_as_alike(baseline=[own], product=straw(emissions="1 kg CO2e"))


@pytest.mark.parametrize(
    ("side", "document", "link", "is_error"),
    [
        ("product", paver("2.25"), {"amount": "0.08 m3"}, False),
        ("baseline", paver("2.25"), {"amount": "0.08 m3"}, True),
        ("product", paver("4500"), {"amount": "180 kg"}, False),
        ("product", paver("1125"), {"amount": "180 kg"}, True),
        ("product", paver("2150"), {"amount": "180 kg"}, False),
        ("baseline", paver("2.25", VOLUME), {"amount": "180 kg"}, True),
        ("product", BY_AREA, {"thickness": "60 mm"}, True),
        ("baseline", BY_AREA, {"thickness": "10 mm"}, True),
        ("product", BY_VOLUME, {"amount": "0.1 m3", "thickness": "300 mm"}, True),
        ("product", BY_VOLUME, {"amount": "50 kg", "thickness": "300 mm"}, True),
        ("product", BY_MASS, {"amount": "50 kg", "thickness": "300 mm", "density": "500 kg/m3"}, True),
        ("product", BY_VOLUME, {"amount": "0.3 m3", "thickness": "100 mm"}, False),
        ("baseline", BY_VOLUME, {"amount": "0.3 m3", "thickness": "100 mm"}, True),
    ],
)
def test_properties_that_disagree_warn_and_fail_where_they_may_add_credits(side, document, link, is_error):
    record = on_one_side(side, document, **link)
    assert found(record, "warning") == ["input/assumed-value"]
    assert found(record, "error") == ([f"proba/{side}-scale-is-sure"] if is_error else [])


@pytest.mark.parametrize(
    ("density", "link"), [("2.25", {}), ("2.25", {"thickness": "80 mm"}), ("2260", {"amount": "180 kg"})]
)
def test_a_contradiction_that_scales_nothing_or_is_rounding_is_no_finding(density, link):
    assert on_one_side("product", paver(density), **link).findings == []


def test_a_pack_sets_how_far_properties_may_disagree():
    pack = write_pack(extends="proba", parameters={"epd_rounding": {"value": "5 %", "clause": "1"}})
    document = project(product=from_epd(paver("2150"), type="low-emission", amount="180 kg"))
    record = only(pcfcheck.calculate(write_study("walls.yaml", document), pack=pack).records)
    assert [finding.rule for finding in record.findings] == ["proba/one-figure-meets-every-stage"]


@pytest.mark.parametrize("side", ["product", "baseline"])
@pytest.mark.parametrize(
    ("document", "link", "idle"),
    [
        (epd(PANEL), {"thickness": "24 mm"}, "thickness"),
        (epd(PANEL), {"density": "600 kg/m3"}, "density"),
        (BY_MASS, {"amount": "480 kg", "thickness": "300 mm"}, "thickness"),
        (BY_MASS, {"amount": "480 kg", "density": "2400 kg/m3"}, "density"),
    ],
)
def test_a_thickness_or_density_that_scales_nothing_is_named(side, document, link, idle):
    assert f"the {idle} {link[idle]}, which cannot scale" in only(on_one_side(side, document, **link).findings).message


def test_a_thickness_beside_a_rate_per_area_is_named():
    record = credited_as_alike(
        product=straw(emissions="40 kg CO2e/m2", biogenic_carbon="10 kg C/m2", thickness="24 mm")
    )
    assert "cannot scale its rates" in only(record.findings).message


def reviewed(kind, *names):
    document = epd(PANEL)
    reviewers = [{} if name is None else {"shortDescription": [{"value": name, "lang": "en"}]} for name in names]
    review = {"type": kind, "referenceToNameOfReviewerAndInstitution": reviewers}
    document["modellingAndValidation"]["validation"]["review"] = [review]
    return document


@pytest.mark.parametrize(
    ("document", "alone", "when_stated"),
    [
        (reviewed(None, "Example Verifiers"), "pass", "pass"),
        (reviewed(None, None), "fail", "pass"),
        (reviewed(None, " "), "fail", "pass"),
        (reviewed(None, "n/a"), "fail", "pass"),
        (reviewed(None, "not verified"), "fail", "pass"),
        (reviewed("Independent external review", ""), "fail", "pass"),
        (reviewed("Independent internal review", "Example Verifiers"), "fail", "pass"),
        (reviewed("Not reviewed", "Example Verifiers"), "fail", "fail"),
    ],
)
def test_what_verifies_an_epd_and_what_overrules_the_project(document, alone, when_stated):
    verdicts = [credited(product=from_epd(document, report=report)).verdict for report in (None, {"verified": "yes"})]
    assert verdicts == [alone, when_stated]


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
