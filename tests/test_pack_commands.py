import re

import pytest
from samples import REPO, SHIPPED_PACKS, as_written, rule, write_pack


def test_list_names_every_shipped_pack_with_its_version(command):
    rows = [line.split()[:2] for line in command("pack", "list").stdout.splitlines()]
    assert rows == [[pack["id"], pack["version"]] for pack in map(as_written, SHIPPED_PACKS)]


def test_show_gives_the_source_parameters_fields_and_inherited_rules(command):
    shown = command("pack", "show", "fuchs-supplier").stdout
    assert "2027-01-31" in shown
    assert re.search(r"cutoff_total +FUCHS 5\.5 +5 %", shown)
    assert re.search(r"pcf_dluc +PCF dLUC +required", shown)
    assert re.search(r"pcf-core/total-adds-up +error +FUCHS 5\.4\.3", shown)


def test_explain_gives_the_clause_the_threshold_and_examples(command):
    shown = " ".join(command("pack", "explain", "cutoff-mass").stdout.split())
    wanted = ("fuchs-supplier/cutoff-mass", "FUCHS 5.5", "cutoff_total = 5 %", "Passes: cutoff_mass 5 %", "Fails:")
    assert [each for each in wanted if each not in shown] == []


def test_explain_gives_an_overridden_threshold_and_no_example_that_contradicts_it(command):
    pack = write_pack(extends="fuchs-supplier", parameters={"cutoff_total": {"value": "3 %", "clause": "9"}})
    shown = " ".join(command("pack", "explain", "cutoff-mass", "--pack", pack).stdout.split())
    assert "cutoff_total = 3 % (buyer 9)" in shown
    assert "Passes: cutoff_mass 5 %" not in shown


def test_explain_knows_the_engines_own_findings(command):
    assert "more or fewer cells" in command("pack", "explain", "input/ragged-row").stdout


def test_coverage_lists_every_clause_and_counts_those_left_to_a_person(command):
    clauses = [
        each for name in ("pcf-core", "fuchs-supplier") for each in as_written(REPO / f"rules/{name}.yaml")["clauses"]
    ]
    shown = "".join(command("pack", "coverage", "fuchs-supplier").stdout.split())
    assert [each for each in clauses if "".join((each["clause"] + each["asks"]).split()) not in shown] == []
    assert f"{sum(each['covered_by'] == 'judgement' for each in clauses)}lefttoaperson" in shown


def test_the_examples_of_the_shipped_packs_hold(command):
    done = command("pack", "test")
    assert done.returncode == 0, done.stdout
    assert [line.partition(":")[0] for line in done.stdout.splitlines()] == [path.stem for path in SHIPPED_PACKS]


def test_an_example_that_does_not_hold_or_cannot_be_assessed_fails_the_test(command):
    examples = {
        "pass": [{"pcf_total": 1}, {"pcf_total": 3}, {"product": "Oil"}],
        "fail": [{"pcf_total": 3}, {"pcf_total": 1}],
    }
    done = command("pack", "test", write_pack(rules=[rule("pcf_total < 2", examples=examples)]))
    assert done.returncode == 1
    assert "2 of 5 examples hold" in done.stdout
    assert len(set(re.findall(r"buyer\.yaml:\d+", done.stdout))) == 3


@pytest.mark.parametrize(
    ("arguments", "nearest"),
    [(["show", "fuchs-suplier"], "fuchs-supplier"), (["explain", "total-add-up"], "total-adds-up")],
)
def test_an_unknown_name_exits_2_with_the_nearest(command, arguments, nearest):
    done = command("pack", *arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert f'"{nearest}"' in done.stderr
