"""Tables, dates, computed fields, JSON Schemas and several parents; and that whatever a pack declares does run."""

import json
import subprocess
from datetime import date
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest
from buildings import project
from companies import activity, inventory
from networks import CRACKER
from plants import CRUDE, TO_MANNHEIM, material, study
from samples import COMPLIANT, MINIMAL, REPO, only, outcome, rule, rules_of, write, write_pack, write_yaml

import pcfcheck
from pcfcheck.model.kinds import DOCUMENT_OF


def judged(record, **sections):
    return only(pcfcheck.check(MINIMAL | record, pack=write_pack(**{"extends": "pcf-core"} | sections)).records)


def refusal(**sections):
    with pytest.raises(pcfcheck.PcfcheckError) as raised:
        pcfcheck.load_pack(write_pack(**{"extends": "pcf-study"} | sections))
    assert raised.value.finding.rule == "setup/broken-pack"
    return str(raised.value)


def result(name, formula, **more):
    return {"id": name, "clause": "1", "formula": formula, **more}


# Every sort of record

MARKET = [{"instrument": "certificate", "amount": "1 MWh", "factor": "0 kg CO2e/kWh"}]
POWER = activity(
    "scope 2", "purchased-energy", "2 MWh", market=MARKET, location=[{"level": "national", "factor": "0.4 kg CO2e/kWh"}]
)
DOCUMENTS = {
    "footprint": ("pcf-core", [MINIMAL]),
    "study": (
        "pcf-study",
        [
            study(CRUDE, deliveries=TO_MANNHEIM, exclusions=[{"category": "energy", "reason": "None is used."}]),
            study(
                outputs=None,
                product=None,
                formulations=[{"product": "Mix", "name": "Crude", "factor": "2 kg CO2e/kg", "share": "100 %"}],
            ),
        ],
    ),
    "inventory": (
        "ghg-protocol",
        [
            inventory(
                POWER,
                exclusions=[{"scope": "1", "reason": "No fuel."}],
                exchange_rates=["1.08 USD/EUR"],
                assets=[{"name": "Mill", "acquired": "2020-01-01"}],
                base_year={
                    "year": "2020",
                    "emissions": "9 t CO2e",
                    "changes": [{"name": "Mill", "emissions": "1 t CO2e"}],
                },
            )
        ],
    ),
    "project": ("proba", [project(uncertainty_factor=None, uncertainties=[{"name": "Mass", "uncertainty": "5 %"}])]),
    "network": (
        "cfl",
        [
            CRACKER | {"baselines": {"ethylene": "9 kg CO2e/kg"}},
            CRACKER
            | {
                "nodes": [{key: value for key, value in node.items() if key != "recipe"} for node in CRACKER["nodes"]],
                "recipes": [
                    {"node": node["id"], "input": name, "amount": amount}
                    for node in CRACKER["nodes"]
                    for name, amount in node["recipe"].items()
                ],
            },
        ],
    ),
}


@pytest.mark.parametrize(("sort", "kind"), DOCUMENT_OF.items())
def test_a_result_and_a_rule_run_on_every_sort_of_record(sort, kind):
    parent, documents = DOCUMENTS[kind]
    own = rule("answer == 0", applies_to=sort, message="It is {answer}.")
    pack = write_pack(extends=parent, results=[result("answer", "6 * 7", unit="number", applies_to=sort)], rules=[own])
    records = pcfcheck.check([write_yaml(f"{at}.yaml", one) for at, one in enumerate(documents)], pack=pack).records
    failed = [record for record in records if "It is 42." in [finding.message for finding in record.findings]]
    assert failed, [finding.message for record in records for finding in record.findings]
    assert failed[0].verdict == "fail"


@pytest.mark.parametrize(
    ("sections", "says"),
    [
        ({"extends": "pcf-core", "rules": [rule("False", applies_to="flow")]}, "never meets"),
        ({"rules": [rule("False", applies_to="activity")]}, "never meets"),
        ({"rules": [rule("False", applies_to="factor")]}, "table of factors"),
        ({"extends": "pcf-core", "waste": [{"id": "compost", "clause": "1"}]}, "never meets"),
        (
            {"parameters": {"default_alocation": {"value": "mass", "clause": "1", "used_in": "calculation"}}},
            "default_allocation",
        ),
        ({"parameters": {"included_parts": {"value": ["energie"], "clause": "1"}}}, '"energy"'),
        ({"parameters": {"default_gwp": {"by_date": {"2020-01-01": "AR5"}, "clause": "1"}}}, "cannot change by date"),
        ({"parameters": {"supplier_pack": {"value": "pcf-cor", "clause": "1"}}}, '"pcf-core"'),
        ({"tables": {"caps": {"rows": [{"Group": "a"}], "key": "Group", "clause": "1"}}}, "Nothing uses"),
        ({"results": [result("pcf_total", "1", unit="number")]}, "already taken"),
        ({"results": [result("first", "second", unit="number"), result("second", "1", unit="number")]}, "second"),
        ({"rules": [rule('declared_dimension == "weight"')]}, "not one of"),
        ({"rules": [rule('factor_data == "primery"', applies_to="flow")]}, '"primary"'),
        ({"rules": [rule('is_one_of(allocation, ["econmic"])')]}, '"economic"'),
    ],
)
def test_what_could_never_run_is_refused_on_loading(sections, says):
    assert says in refusal(**sections)


def test_a_later_pack_may_narrow_a_choice_that_an_earlier_rule_names():
    groups = {"type": "string", "allowed": ["ester", "pao"]}
    write_yaml(
        "base.yaml", {"id": "base", "version": "1", "fields": {"group": groups}, "rules": [rule('group != "pao"')]}
    )
    record = judged({"group": "PAO"}, extends="base.yaml", fields={"group": {"allowed": ["ester"]}})
    assert set(rules_of(record)) == {"base/own", "buyer/group.allowed"}


@pytest.mark.parametrize("mode", ["air", "Air", "AIR "])
def test_case_and_spacing_do_not_hide_a_text_from_a_rule(mode):
    pack = write_pack(extends="pcf-study", rules=[rule('mode != "air"', applies_to="leg")])
    deliveries = [{"to": "Kiel", "legs": [TO_MANNHEIM[0]["legs"][0] | {"mode": mode}]}, *TO_MANNHEIM]
    records = pcfcheck.check(study(CRUDE, deliveries=deliveries), pack=pack).records
    assert [outcome(record, "buyer/own") for record in records] == ["failed", "passed"]


def test_the_packs_of_the_first_release_load_as_a_users_own():
    for name in (
        "pcf-core",
        "pcf-study",
        "fuchs-supplier",
        "fuchs-product",
        "cfl",
        "ghg-protocol",
        "contourglobal",
        "proba",
    ):
        shown = subprocess.run(["git", "show", f"b92ed19:rules/{name}.yaml"], cwd=REPO, capture_output=True, text=True)
        if shown.returncode:
            pytest.skip("needs the repository's history")
        text = shown.stdout.replace("\nextends: pcf-core", "\nextends: pcf-core.yaml")
        for parent in ("pcf-study", "fuchs-supplier", "ghg-protocol"):
            text = text.replace(f"\nextends: {parent}\n", f"\nextends: {parent}.yaml\n")
        assert pcfcheck.load_pack(write(f"{name}.yaml", text)).id == name
    tar = {"name": "Tar", "category": "waste", "amount": "120 kg", "treatment": "incineration", "fossil_carbon": "0.5"}
    record = only(pcfcheck.check(study(CRUDE, tar), pack="cfl.yaml").records)
    assert float(record.values["pcf_total"]) == pytest.approx(2 + 0.06 * 44 / 12)


# Computed fields


def test_a_footprints_results_may_be_figures_texts_dates_and_conditions(command):
    results = [
        result("not_fossil", "pcf_total - pcf_fossil", unit="kg CO2e", label="Not fossil"),
        result("grade", '"A" if not_fossil < 0 else "B"', type="string"),
        result("lapses", "period_end + life", type="date"),
        result("has_lapsed", "lapses < today", type="boolean"),
    ]
    pack = write_pack(extends="pcf-core", parameters={"life": {"value": "18 months", "clause": "1"}}, results=results)
    file = write_yaml(
        "a.yaml", MINIMAL | {"declared_unit": "1 t", "pcf_total": "1150", "pcf_fossil": "1000", "period_end": "2024"}
    )
    record = only(json.loads(command("check", file, "--pack", pack, "--format", "json").stdout)["records"])
    wanted = {"not_fossil": 0.15, "grade": "B", "lapses": "2026-06-30", "has_lapsed": True}
    assert {name: record["values"][name] for name in wanted} == wanted
    assert (record["trace"][-1]["name"], record["trace"][-1]["unit"]) == ("not_fossil", "kg CO2e/kg")
    command("report", file, "--pack", pack, "-o", "report.md")
    assert "Not fossil: 0.15 kg CO2e/kg" in Path("report.md").read_text(encoding="utf-8")


def test_a_studys_result_goes_through_its_flows_and_their_own_results(command):
    """1,000 kg over 200 km and 500 kg over 600 km are 500 tkm, for 1,000 kg of product."""
    pack = write_pack(
        extends="pcf-study",
        fields={"haul": {"type": "number", "meta": {"applies_to": "flow", "unit": "km"}}},
        results=[
            result("freight", "amount * haul", unit="tkm", applies_to="flow"),
            result("share_of_total", "emissions / (study.pcf_total * made)", unit="%", applies_to="flow"),
            result(
                "freight_per_t", "sum(flow.freight for flow in flows) / product_mass", unit="tkm/t", applies_to="study"
            ),
        ],
        parameters={"made": {"value": "1 t", "clause": "1"}},
    )
    file = write_yaml(
        "s.yaml", study(CRUDE | {"haul": "200"}, material("Wax", "500 kg", "1 kg CO2e/kg", haul="600 km"))
    )
    values = only(pcfcheck.check(file, pack=pack).records).values
    assert values["freight_per_t"] == 500
    assert values["results"]["flow"] == [
        {"name": "Crude", "freight": 200, "share_of_total": Decimal("0.8")},
        {"name": "Wax", "freight": 300, "share_of_total": Decimal("0.2")},
    ]
    assert "Flow Wax: freight 300 tkm" in command("calc", file, "--pack", pack).stdout


def test_an_inventorys_result_goes_through_its_activities():
    count = result(
        "scope_2_lines",
        'len([one for one in activities if one.part == "scope 2"])',
        unit="number",
        applies_to="inventory",
    )
    pack = write_pack(extends="ghg-protocol", results=[count])
    assert only(pcfcheck.check(write_yaml("i.yaml", inventory(POWER)), pack=pack).records).values["scope_2_lines"] == 1


# Tables

CAPS = {"caps": {"file": "caps.csv", "key": "Group", "clause": "1"}}
GROUP = {"group": {"type": "string"}}
WITHIN_CAP = [rule('pcf_total <= lookup(caps, group, "Cap")', message='Above {lookup(caps, group, "Cap")}.')]


@pytest.mark.parametrize(
    "content",
    [
        b"Group,Cap [kg CO2e/t]\nBase oil,1100.5\nEster,\n",
        "Caps for 2027\n\ngroup;Cap (kg CO₂e/t)\r\nBASE  OIL;1.100,5\r\n;\r\nEster;n/a\r\n".encode("utf-16"),
        "Group\tCap\tNote\nBase oil\t1100.5 kg CO2e/t\tKöln\nEster\t\t\n".encode("cp1252"),
    ],
)
def test_a_table_is_read_as_people_save_it_and_a_blank_in_it_is_unknown(content):
    write("caps.csv", content)
    said = [
        judged({"group": group}, tables=CAPS, fields=GROUP, rules=WITHIN_CAP) for group in ("base oil", "ester", "oil")
    ]
    assert [outcome(record, "buyer/own") for record in said] == ["failed", "not_assessed", "not_assessed"]
    assert only(said[0].findings).message.replace(",", "").replace(".", "") == "Above 11005 kg CO2e/t"


def test_a_table_may_be_a_sheet_with_several_keys_and_dates():
    book = openpyxl.Workbook()
    book.active.append(["Supplier", "Year", "Approved until"])
    book.active.append(["Alder", 2025, date(2026, 12, 20)])
    book.save("approved.xlsx")
    tables = {"approved": {"file": "approved.xlsx#Sheet", "key": ["Supplier", "Year"], "clause": "1"}}
    rules = [rule('today <= lookup(approved, supplier, year(period_end), "Approved until")')]
    assert (
        outcome(judged({"supplier": "alder", "period_end": "2025"}, tables=tables, rules=rules), "buyer/own")
        == "failed"
    )


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("Group,Cap [kg CO2e/t]\nEster,1\nester,2\n", "caps.csv:3"),
        ("Group,Cap [kg CO2e/t]\nEster,high\n", "not a number"),
        ("Group,Cap\nEster,1 kg CO2e/t\nWax,2 kWh\n", "does not fit"),
        ("Group,Cap [kg CO2e/t]\nEster,1,5\n", "more cells"),
        ("Family,Cap\nEster,1\n", '"Group"'),
        ("Group,Limit\nEster,1\n", "no column"),
        ("Group,Cap [kWh]\nEster,1\n", "mixes"),
    ],
)
def test_a_table_that_could_mislead_is_refused(content, says):
    write("caps.csv", content)
    assert says in refusal(tables=CAPS, fields=GROUP, rules=WITHIN_CAP)


def test_a_packs_table_in_the_checked_folder_is_no_submission():
    write("caps.csv", "Group,Cap [kg CO2e/t]\nEster,2000\n")
    write_yaml("oil.yaml", MINIMAL)
    checked = pcfcheck.check(".", pack=write_pack(tables=CAPS, fields=GROUP, rules=WITHIN_CAP))
    assert (checked.findings, checked.exit_code) == ([], 0)


# Dates

DATED = {
    "cap": {
        "by_date": {"2025-01-01": "1100 g CO2e/kg", "2020-01-01": "2 kg CO2e/kg"},
        "as_of": "period_end",
        "clause": "1",
    }
}


@pytest.mark.parametrize(
    ("end", "wanted"),
    [("2019-12-31", "not_assessed"), ("2024-12-31", "passed"), ("2025-01-01", "failed"), ("", "not_assessed")],
)
def test_a_parameter_has_the_value_of_its_date(end, wanted):
    record = judged({"period_end": end}, parameters=DATED, rules=[rule("pcf_total <= cap", message="Above {cap}.")])
    assert outcome(record, "buyer/own") == wanted
    assert [one.message for one in record.findings] == ["Above 1100 g CO2e/kg."] * (wanted == "failed")


def test_a_rule_on_a_flow_takes_the_date_of_its_study():
    pack = write_pack(extends="pcf-study", parameters=DATED, rules=[rule("factor <= cap", applies_to="flow")])
    assert outcome(only(pcfcheck.check(study(CRUDE), pack=pack).records), "buyer/own") == "failed"


@pytest.mark.parametrize(
    ("expiry", "condition", "wanted"),
    [
        ("12/2026", "expiry >= today", "not_assessed"),
        ("11/2026", "expiry >= today", "failed"),
        ("2027", "expiry >= today", "passed"),
        ("2026", "not expiry < today", "not_assessed"),
        ("2026", "expiry == today", "not_assessed"),
        ("2026", "year(expiry) == 2026", "passed"),
        ("2025", "expiry + grace >= today", "not_assessed"),
        ("2024", "expiry + grace >= today", "failed"),
        ("2025-12-21", "expiry + grace >= today", "passed"),
        ("2025-12-20", "today - grace <= expiry", "failed"),
    ],
)
def test_a_bare_month_or_year_fails_a_comparison_only_if_each_of_its_days_does(expiry, condition, wanted):
    parameters = {"grace": {"value": "1 year", "clause": "1"}} if "grace" in condition else {}
    record = judged(
        {"expiry": expiry}, fields={"expiry": {"type": "date"}}, parameters=parameters, rules=[rule(condition)]
    )
    assert outcome(record, "buyer/own") == wanted


# JSON Schema

SCHEMA = {
    "required": ["product_id"],
    "properties": {"pcf_total": {"type": "number", "multipleOf": 0.05}, "supplier_id": {"$ref": "ids.json#/$defs/id"}},
}
BY_SCHEMA = {"json_schema": {"file": "schema.json", "clause": "1"}}


@pytest.fixture
def schema():
    write("schema.json", json.dumps(SCHEMA))
    write("ids.json", json.dumps({"$defs": {"id": {"type": "string", "pattern": "^S"}}}))
    return write_pack(extends="pcf-study", **BY_SCHEMA)


def test_each_error_against_a_schema_is_one_finding_at_its_line(schema, command):
    file = write("a.yaml", "product: Oil\ndeclared_unit: 1 kg\npcf_total: '1.15'\nsupplier_id: 12\n")
    findings = only(pcfcheck.check(file, pack=schema).records).findings
    assert [(one.rule, one.location.line) for one in findings] == [("buyer/json-schema", line) for line in (1, 3, 4)]
    assert "Findings: 3 errors" in command("check", file, "--pack", schema).stdout


@pytest.mark.parametrize(
    ("name", "content", "wanted"),
    [
        ("a.yaml", "product: Oil\nproduct_id: A\ndeclared_unit: 1 kg\npcf_total: 1.15\nsupplier_id: S1\n", "passed"),
        ("a.csv", "product,declared_unit,pcf_total\nOil,1 kg,1.15\n", "not_assessed"),
        ("a.json", json.dumps(study(CRUDE)), "failed"),
        ("a.json", (REPO / "tests/acceptance/exchange/oil-v3.json").read_text(encoding="utf-8"), "failed"),
    ],
)
def test_a_schema_judges_every_yaml_and_json_document_and_vouches_for_no_table(schema, name, content, wanted):
    assert outcome(only(pcfcheck.check(write(name, content), pack=schema).records), "buyer/json-schema") == wanted


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ({"properties": {"a": {"$ref": "https://schemas.invalid/a.json"}}}, "never fetched"),
        ({"$schema": "https://schemas.invalid/dialect"}, "dialect"),
        ({"$ref": "#/$defs/absent"}, "does not exist"),
        ({"$ref": "absent.json"}, "no file"),
        ({"type": "strng"}, "not valid"),
    ],
)
def test_a_remote_or_broken_schema_is_refused_on_loading(content, says):
    write("schema.json", json.dumps(content))
    assert says in refusal(**BY_SCHEMA)


# Several parents, and wording


def parent(name, **sections):
    return write_yaml(f"{name}.yaml", {"id": name, "version": "1", "extends": "pcf-study", **sections})


def test_a_pack_that_extends_a_format_and_a_methodology_applies_both():
    pack = write_pack(extends=["pact-v3", "fuchs-supplier"])
    rules = rules_of(only(pcfcheck.check(COMPLIANT | {"gwp": "AR5"}, pack=pack).records))
    assert {"input/structure", "fuchs-supplier/latest-ipcc-report"} <= set(rules)
    assert "study" in pcfcheck.load_pack(pack).kinds


@pytest.mark.parametrize("order", [1, -1])
def test_the_limits_of_two_parents_both_hold(order):
    parents = [parent("low", fields={"pcf_total": {"max": "1"}}), parent("high", fields={"pcf_total": {"max": "9"}})]
    assert rules_of(judged({}, extends=parents[::order])) == ["low/pcf_total.max"]


def test_two_parents_that_differ_in_a_parameter_need_the_pack_to_settle_it():
    parents = [
        parent(f"by-{key}", parameters={"default_allocation": {"value": key, "clause": "1"}})
        for key in ("mass", "energy")
    ]
    assert "default_allocation" in refusal(extends=parents)
    assert (
        judged({}, extends=parents, parameters={"default_allocation": {"value": "mass", "clause": "1"}}).verdict
        == "pass"
    )


def test_a_pack_gives_an_inherited_rule_its_own_wording():
    wording = {"clause": "7", "message": "Summe {pcf_total} stimmt nicht.", "fix": "Bitte prüfen."}
    parts = {"pcf_fossil": "1", "pcf_biogenic": "0", "pcf_dluc": "0"}
    finding = only(judged(parts, overrides={"pcf-core/total-adds-up": wording}).findings)
    assert (finding.message, finding.fix) == ("Summe 1.15 kg CO2e/kg stimmt nicht.", "Bitte prüfen.")
    assert "buyer.yaml" in refusal(overrides={"pcf-core/total-adds-up": wording | {"message": "{pcf_totl}"}})


# For auditors


def test_an_example_meets_the_results_and_the_other_rules_as_a_real_record_does(command):
    examples = {"pass": [{"dq_temporal": "1"}], "fail": [{"dq_temporal": "3"}, {"dq_temporal": "9"}]}
    rules = [rule("doubled <= 4 and dq_temporal <= 2", examples=examples)]
    done = command(
        "pack",
        "test",
        write_pack(extends="pcf-core", results=[result("doubled", "2 * dq_temporal", unit="number")], rules=rules),
    )
    assert "3 of 3 examples hold" in done.stdout
    done = command("pack", "test", write_pack(extends="pcf-core", rules=[rule("dq_temporal <= 2", examples=examples)]))
    assert "2 of 3 examples hold" in done.stdout
    assert "must be at most 4" in done.stdout


def test_one_clause_is_shown_with_its_inherited_rules_limits_and_formulas(command):
    shown = command("pack", "show", "fuchs-product", "--clause", "5.6").stdout
    assert ("economic-allocation-needs-spread" in shown, "economic_spread = 20 %" in shown) == (True, True)
    assert "fossil = mass * fossil_carbon * 44 / 12" in shown.partition("FUCHS 5.6.5")[2]
    assert "cutoff_total" not in shown
    assert command("pack", "show", "cfl", "--clause", "99").returncode == 2


def test_a_rule_that_is_not_applicable_says_why(command):
    arguments = ("check", write_yaml("a.yaml", COMPLIANT), "--pack", "fuchs-supplier", "--all")
    reasons = only(json.loads(command(*arguments, "--format", "json").stdout)["records"])["not_applicable"]
    wanted = 'It applies only when allocation == "economic". Here allocation is mass.'
    assert reasons["fuchs-supplier/economic-allocation-needs-spread"] == wanted
    assert 'only when allocation == "economic"' in command(*arguments).stdout
