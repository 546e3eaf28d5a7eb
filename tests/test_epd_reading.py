"""ILCD+EPD as JSON, XML and zip, and as a footprint."""

import csv
import os
import zipfile
from pathlib import Path

import pytest
from buildings import (
    BIOGENIC,
    FLOW_ID,
    FLOW_XML,
    FOSSIL,
    GWP,
    ILCD,
    LULUC,
    MASS,
    PROCESS_XML,
    PUBLISHED,
    TOTAL,
    epd,
    found,
    needs_published,
    write_epd,
    zipped,
)
from plants import close, errors, figure, footprint, material, parts, study, total
from samples import as_written, only, write

import pcfcheck
from pcfcheck.exchange.epd import epd_nodes, read_epd
from pcfcheck.readers.formats import read
from pcfcheck.readers.source import Source

INDICATORS = {
    "GWP": "pcf_total",
    "GWP-total": "pcf_total",
    "GWP-fossil": "pcf_fossil",
    "GWP-biogenic": "pcf_biogenic",
    "GWP-luluc": "pcf_dluc",
    "GWP-IOBC/GHG, EF 3.0": "gwp_iobc",
}
PER_KG = {
    "aluminium-profile.json": 1.93153238620983,
    "cement-foam.json": 45.59 / 76.02,
    "precast-wall.json": (158.777466419796 + 10.820329223073 + 9.539741034189) / 1000,
    "ready-mix-concrete.json": 146.75360187405067 / 2297,
    "solid-wood-panel.json": -647.4201396839651 / 510.45,
    "parquet.zip": 6.529 / 7.7,
    "fire-curtain.zip": 30.1 / 13.17,
}
FLOW_FILE = f"ILCD/flows/{FLOW_ID}.xml"
DOCTYPE = '<!DOCTYPE a [<!ENTITY b "c">]>'


def checked(path, **options):
    return only(pcfcheck.check(path, **options).records)


def by_mass(results, **more):
    return checked(write_epd(epd(results, {MASS: 1000}, **more)))


def opened(path):
    tree = only(read(Source.at(path), lambda _: False).trees)
    return read_epd(path.name, only(epd_nodes(tree)))


@needs_published
def test_every_published_value_is_read_and_no_other():
    with (PUBLISHED / "expected_gwp.csv").open(encoding="utf-8") as stream:
        expected = {
            (row["file"], INDICATORS[row["indicator"]], row["module"], row["scenario"]): float(row["value_as_written"])
            for row in csv.DictReader(stream)
        }
    assert len(expected) == 180
    values = {
        (name, indicator, *key): float(each.value)
        for name in PER_KG
        for indicator, figures in opened(PUBLISHED / name).figures.items()
        for key, each in figures.items()
    }
    assert values == pytest.approx(expected, rel=1e-14, abs=0)


@needs_published
@pytest.mark.parametrize("name", PER_KG)
def test_a_published_epd_is_a_footprint_per_kg(name):
    record = checked(PUBLISHED / name)
    assert (record.verdict, total(record)) == ("pass", close(PER_KG[name]))
    has_expired = name in ("solid-wood-panel.json", "fire-curtain.zip")
    assert found(record, "warning") == ["pcf-core/epd-is-valid"] * has_expired


@needs_published
@pytest.mark.parametrize(
    ("name", "amount", "emissions"),
    [
        ("precast-wall.json", "2 t", 2 * (178.187988125 + 0.595558373 + 0.301599632)),
        ("cement-foam.json", "2 m3", 2 * 45.59),
        ("cement-foam.json", "500 l", 45.59 / 2),
        ("fire-curtain.zip", "10 m2", 301),
        ("parquet.zip", "770 kg", (18.61 - 12.1 + 0.02416) * 100),
        ("parquet.zip", "100 m2", (18.61 - 12.1 + 0.02416) * 100),
        ("solid-wood-panel.json", "2 m3", -647.4201396839651 * 2),
    ],
)
def test_an_epd_is_a_factor_in_a_study(name, amount, emissions):
    path = PUBLISHED / name
    flow = material("Part", amount, factor_from=str(path), factor_key=opened(path).name)
    assert total(footprint(study(flow))) == close(emissions / 1000)


def test_naming_an_epds_file_chooses_its_product():
    flow = material("Part", "1 t", factor_from=write("panel.zip", zipped(ILCD)))
    assert total(footprint(study(flow))) == close(0.25)


def test_a_key_of_another_name_is_told_the_epds():
    flow = material("Part", "1 t", factor_from=write("panel.zip", zipped(ILCD)), factor_key="Beam")
    assert '"Panel"' in only(errors(footprint(study(flow)))).fix


def test_an_unreadable_epd_is_no_factor():
    path = write_epd(epd({GWP: {"A1": "5", "A2": "x", "A3": "5"}}, {MASS: 1}))
    record = footprint(study(material("Panel", "1 t", factor_from=path)))
    assert (record.verdict, "pcf_total" in record.values) == ("fail", False)


def test_convert_writes_an_epd_per_kg(command):
    assert command("convert", write("panel.zip", zipped(ILCD)), "--to", "yaml", "-o", "out.yaml").returncode == 0
    assert "pcf_fossil" not in as_written(Path("out.yaml"))
    assert total(checked("out.yaml", pack="en-15804")) == 0.25


def test_the_parts_come_by_identifier_and_the_later_edition_holds():
    values = {GWP: "999", TOTAL: "250", FOSSIL: "300", BIOGENIC: "-60", LULUC: "1E1"}
    record = by_mass({uuid: {"A1-A3": value} for uuid, value in values.items()})
    assert [total(record), *parts(record)] == close([0.25, 0.3, -0.06, 0.01])


@pytest.mark.parametrize(("count", "mass"), [(1, 1000), (1000, 1)])
def test_the_thousand_may_sit_in_either_place(count, mass):
    assert figure(checked(write_epd(epd({GWP: {"A1-A3": 250}}, {MASS: mass}, count))), "pcf_total") == 0.25


@pytest.mark.parametrize(
    "materials",
    [
        [("grammage (kg/m^2)", "9", "grammage (kg/m^2)")],
        [("Grammage [kg/m²]", "9", "")],
        [("grammage (kg/m^2)", "9", "kg/m^2")],
        [("grammage", "9000", "g/m2")],
        [("layer thickness (mm)", "6", None), ("gross density (kg/m^3)", "1500", "-")],
        [("Thickness in m", "0.006", ""), ("Density, g/cm3", "1.5", "")],
    ],
)
def test_a_propertys_unit_may_stand_in_its_name(materials):
    record = checked(write_epd(epd({GWP: {"A1-A3": "18"}}, materials=materials)))
    assert (total(record), record.findings) == (close(2), [])


@pytest.mark.parametrize(
    ("others", "words"),
    [
        ([("layer thickness", "0.006", "m"), ("gross density", "1.5", "kg/m^3")], "0.009 kg by layer thickness"),
        ([("grammage (g/m^2)", "9", "kg/m^2")], "0.009 kg by grammage 9 g/m2"),
    ],
)
def test_a_footprint_is_warned_of_properties_that_give_another_mass(others, words):
    record = checked(write_epd(epd({GWP: {"A1-A3": "18"}}, materials=[("grammage", "9", "kg/m^2"), *others])))
    assert (total(record), found(record, "warning")) == (2, ["pcf-core/epd-properties-agree"])
    assert words in only(record.findings).message


@pytest.mark.parametrize("blank", ["ND", "MNA", "", None])
def test_an_undeclared_module_is_not_zero(blank):
    record = by_mass({GWP: {"A1": "200", "A2": blank, "A3": "50"}})
    assert (record.verdict, "pcf_total" in record.values) == ("fail", False)


@pytest.mark.parametrize(
    ("results", "rule"),
    [
        ({GWP: {"A1-A3": "260", "A1": "200", "A2": "0", "A3": "50"}}, "pcf-core/epd-modules-add-up"),
        (
            {uuid: {"A1-A3": value} for uuid, value in {TOTAL: 260, FOSSIL: 250, BIOGENIC: 0, LULUC: 0}.items()},
            "pcf-core/epd-parts-add-up",
        ),
        ({GWP: {"A1-A3": "2,5"}}, "input/structure"),
        ({GWP: {"A1-A3": "250", "E1": "3"}}, "input/structure"),
        ({FLOW_ID: {"A1-A3": "250"}}, "input/structure"),
        ({GWP: {"A1-A3/grey": "250", "A1-A3/white": "300"}}, "input/unreadable-value"),
    ],
)
def test_an_epd_that_is_unsound_fails(results, rule):
    assert found(by_mass(results), "error") == [rule]


@pytest.mark.parametrize(("day", "warnings"), [("2026-12-21", []), ("2026-12-20", ["pcf-core/epd-is-valid"])])
def test_the_day_of_expiry_comes_before_the_year(day, warnings):
    time = {"dataSetValidUntil": 2026, "other": {"anies": [{"name": "expirationDateOfEPD", "value": day}]}}
    assert found(by_mass({GWP: {"A1-A3": "250"}}, time=time), "warning") == warnings


@pytest.mark.parametrize(
    ("files", "path"),
    [
        (ILCD, "ILCD"),
        (ILCD, "ILCD/processes/panel.xml"),
        ({"a.xml": PROCESS_XML.replace("UTF-8", "UTF-16").encode("utf-16"), f"{FLOW_ID}.xml": FLOW_XML}, "a.xml"),
        ({"a.zip": zipped(ILCD)}, "a.zip"),
        ({"a.zip": zipped({name.replace("/", "\\"): each for name, each in ILCD.items()})}, "a.zip"),
        ({"a.zip": zipped(ILCD | {f"ILCD/flows/{FLOW_ID}_photo.png": "x"})}, "a.zip"),
    ],
)
def test_xml_is_read_packed_or_not(files, path):
    for name, content in files.items():
        write(name, content)
    assert total(checked(path)) == 0.25


def test_xml_without_its_flow_has_no_declared_unit():
    record = checked(write("panel.xml", PROCESS_XML))
    assert "flow data set" in only(record.findings).message
    assert "pcf_total" not in record.values


@pytest.mark.parametrize(
    ("process", "reference", "flow"),
    [
        ("in/a.xml", FLOW_ID, f"flows/{FLOW_ID}.xml"),
        ("in/a.xml", "private", "in/private.xml"),
        ("in/a.xml", FLOW_ID[:8], f"in/{FLOW_ID}.xml"),
        ("in/processes/a.xml", f"../../{FLOW_ID}", f"{FLOW_ID}.xml"),
        ("in/processes/a.xml", "*", f"in/flows/{FLOW_ID}.xml"),
        ("in/processes/a.xml", FLOW_ID, f"in/sources/{FLOW_ID}.xml"),
    ],
)
def test_a_process_reaches_only_the_flows_of_its_own_tree(process, reference, flow):
    content = PROCESS_XML.replace(f'"{FLOW_ID}"', f'"{reference}" uri="{Path(write(flow, FLOW_XML)).resolve()}"')
    assert "pcf_total" not in checked(write(process, content)).values


@pytest.mark.skipif(os.name != "posix", reason="needs links and pipes")
@pytest.mark.parametrize("kind", ["file", "folder", "neighbour", "loop", "pipe"])
def test_a_flow_is_neither_a_link_nor_a_pipe(kind):
    process, flow = write("ILCD/processes/panel.xml", PROCESS_XML), Path(FLOW_FILE)
    private = Path(write(f"private/{flow.name}", FLOW_XML)).resolve()
    if kind == "folder":
        flow.parent.symlink_to(private.parent)
    elif kind == "pipe":
        flow.parent.mkdir()
        os.mkfifo(flow)
    else:
        write("ILCD/flows/notes.txt", FLOW_XML)
        flow.symlink_to({"file": private, "neighbour": "notes.txt", "loop": flow.name}[kind])
    result = pcfcheck.check(process)
    assert (result.exit_code, result.records) == (2, [])
    assert "was not read" in only(result.findings).message


def test_each_tree_in_a_zip_has_its_own_flows():
    lighter = {f"other/{name}": content.replace(">1000<", ">500<") for name, content in ILCD.items()}
    assert list(map(total, pcfcheck.check(write("a.zip", zipped(ILCD | lighter))).records)) == [0.25, 0.5]


def damaged(method):
    content = zipped(ILCD, method)
    return content[:80] + b"x" * 20 + content[100:]


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.xml", PROCESS_XML.replace("<processDataSet", DOCTYPE + "<processDataSet"), "document type"),
        ("a.xml", PROCESS_XML[:-30], "XML is broken"),
        ("a.zip", zipped(ILCD | {FLOW_FILE: DOCTYPE + FLOW_XML}), "document type"),
        ("a.zip", zipped(ILCD | {FLOW_FILE: FLOW_XML[:-30]}), f"{FLOW_ID}.xml"),
        ("a.zip", zipped(ILCD)[:200], "zip is damaged"),
        ("a.zip", damaged(zipfile.ZIP_DEFLATED), "zip is damaged"),
        ("a.zip", damaged(zipfile.ZIP_LZMA), "zip is damaged"),
    ],
    ids=lambda value: value if len(value) < 20 else "",
)
def test_a_broken_file_is_refused_with_its_cause(name, content, words):
    result = pcfcheck.check(write(name, content))
    assert (result.exit_code, result.records) == (2, [])
    assert words in only(result.findings).message


def test_a_zip_is_held_to_its_unpacked_size(monkeypatch):
    monkeypatch.setattr("pcfcheck.readers.ilcd.LARGEST_MEGABYTES", 1)
    result = pcfcheck.check(write("a.zip", zipped(ILCD | {"ILCD/external_docs/a.pdf": "0" * 1_000_000})))
    assert "limit of 1 MB" in only(result.findings).message
