"""A small project and a small EPD, and short ways to vary them."""

import io
import json
import zipfile
from types import SimpleNamespace

import pytest
from plants import footprint, write_study
from samples import SHARED, write

PUBLISHED = SHARED / "data" / "epd"
needs_published = pytest.mark.skipif(not PUBLISHED.is_dir(), reason="the published EPDs are absent")

GWP = "77e416eb-a363-4258-a04e-171d843a6460"
TOTAL, FOSSIL = "6a37f984-a4b3-458a-a20a-64418c145fa2", "5f635281-343e-44fb-83df-1971b155e6b6"
BIOGENIC, LULUC = "2356e1ab-0185-4db5-86e5-16de51c7485c", "4331bbdb-978a-490d-8707-eeb047f01a55"
MASS, VOLUME = "93a60a56-a3c8-11da-a746-0800200b9a66", "93a60a56-a3c8-22da-a746-0800200c9a66"
AREA, CARBON = "93a60a56-a3c8-19da-a746-0800200c9a66", "62e503ce-544a-4599-b2ad-bcea15a7bf20"
FLOW_ID = "00000000-0000-4000-8000-00000000000f"

REPORT = {"year": 2023, "verified": "yes"}
UNIT = {"amount": "1 m2", "product_type": "wall", "performance": "REI 60", "service_life": "60 years"}
EVIDENCE = ("contract", "invoices", "permanence", "risk_form", "monitoring_plan")
LAND = ("deforested", "wetland_or_peatland", "protected_area", "indigenous_or_customary_land")


def given(fields):
    return {name: value for name, value in fields.items() if value is not None}


def brick(**more):
    own = {"name": "Brick", "share": "100 %", "service_life": "60 years", "emissions": "100 kg CO2e", "report": REPORT}
    return given(own | more)


def straw(**more):
    own = {"name": "Straw", "type": "biobased", "service_life": "60 years", "emissions": "40 kg CO2e"}
    return given(own | {"biogenic_carbon": "10 kg", "report": REPORT} | more)


def substitution(**more):
    own = {"functional_unit": UNIT, "quantities": {"2026": "1000 m2"}, "baseline": [brick()], "product": straw()}
    return given(own | more)


def project(**more):
    """By default 100 t give way to 40 t, and 36.67 t are stored. A field given as None is left out."""
    own = {
        "kind": "project",
        "name": "Walls",
        "developer": "Example Panels",
        "country": "NL",
        "scenario": "offsetting",
        "crediting_period": {"start": 2026, "years": 5},
        **substitution(),
        "uncertainty_factor": "90 %",
        "buffer": "10 %",
        "additionality": {
            "required_by_law": "no",
            "subsidy_covers_cost": "no",
            "adoption": "1 %",
            "financial_analysis": "POD 4",
        },
        "sourcing": dict.fromkeys(LAND, "no"),
        "evidence": dict.fromkeys(EVIDENCE, "POD 5"),
    }
    return given(own | more)


def several(*products):
    return dict.fromkeys(substitution()) | {"products": list(products)}


def credited(sensitivity=False, **more):
    return footprint(write_study("walls.yaml", project(**more)), "proba", sensitivity=sensitivity)


def credited_as_alike(**more):
    """For a test of one side's figures: without the warnings that the other side's one figure is unlike them."""
    record = credited(**more)
    unlike = ("proba/one-figure-meets-every-stage", "proba/sides-are-of-one-size")
    findings = [finding for finding in record.findings if finding.rule not in unlike]
    return SimpleNamespace(values=record.values, findings=findings)


def from_epd(document, **more):
    """The project's product, with this EPD in place of its own figures."""
    own = {"emissions": None, "biogenic_carbon": None, "report": None, "epd": write_epd(document)}
    return straw(**own | more)


def found(record, severity):
    return [each.rule for each in record.findings if each.severity == severity and not each.waived]


def epd(results, properties=None, count=1, materials=(), review="Independent external review", time=None):
    """Results by indicator, then "module" or "module/scenario". The first property is the reference."""

    def amounts(modules):
        return [dict(zip(("module", "scenario"), key.split("/"), strict=False), value=modules[key]) for key in modules]

    exchange = {
        "dataSetInternalID": 0,
        "meanAmount": count,
        "flowProperties": [
            {"uuid": uuid, "meanValue": value, "referenceFlowProperty": at == 0}
            for at, (uuid, value) in enumerate((properties or {AREA: 1}).items())
        ],
        "materialProperties": [dict(zip(("name", "value", "unit"), each, strict=True)) for each in materials],
    }
    return {
        "processInformation": {
            "dataSetInformation": {"name": {"baseName": [{"value": "Panel", "lang": "en"}]}},
            "quantitativeReference": {"referenceToReferenceFlow": [0]},
            "time": time or {"referenceYear": 2025, "dataSetValidUntil": 2030},
        },
        "modellingAndValidation": {"validation": {"review": [{"type": review}]}},
        "exchanges": {"exchange": [exchange]},
        "LCIAResults": {
            "LCIAResult": [
                {"referenceToLCIAMethodDataSet": {"refObjectId": uuid}, "other": {"anies": amounts(modules)}}
                for uuid, modules in results.items()
            ]
        },
    }


def write_epd(document, name="panel.json"):
    return write(name, json.dumps(document, indent=1))


PROCESS_XML = f"""<?xml version="1.0" encoding="UTF-8"?>
<processDataSet xmlns="http://lca.jrc.it/ILCD/Process" xmlns:c="http://lca.jrc.it/ILCD/Common"
    xmlns:e="http://www.iai.kit.edu/EPD/2013">
  <processInformation>
    <dataSetInformation><name><baseName xml:lang="en">Panel</baseName></name></dataSetInformation>
    <quantitativeReference><referenceToReferenceFlow>0</referenceToReferenceFlow></quantitativeReference>
    <time><c:referenceYear>2025</c:referenceYear><c:dataSetValidUntil>2030</c:dataSetValidUntil></time>
  </processInformation>
  <exchanges><exchange dataSetInternalID="0">
    <referenceToFlowDataSet refObjectId="{FLOW_ID}"/><meanAmount>1</meanAmount>
  </exchange></exchanges>
  <LCIAResults><LCIAResult>
    <referenceToLCIAMethodDataSet refObjectId="{GWP}"/>
    <c:other><e:amount e:module="A1-A3">250</e:amount><e:amount e:module="C3"/></c:other>
  </LCIAResult></LCIAResults>
</processDataSet>
"""
FLOW_XML = f"""<flowDataSet xmlns="http://lca.jrc.it/ILCD/Flow">
  <flowInformation><quantitativeReference>
    <referenceToReferenceFlowProperty>0</referenceToReferenceFlowProperty>
  </quantitativeReference></flowInformation>
  <flowProperties><flowProperty dataSetInternalID="0">
    <referenceToFlowPropertyDataSet refObjectId="{MASS}"/><meanValue>1000</meanValue>
  </flowProperty></flowProperties>
</flowDataSet>
"""
ILCD = {"ILCD/processes/panel.xml": PROCESS_XML, f"ILCD/flows/{FLOW_ID}.xml": FLOW_XML}
"""250 kg CO2e for 1000 kg."""


def zipped(members, method=zipfile.ZIP_DEFLATED):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", method) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return out.getvalue()
