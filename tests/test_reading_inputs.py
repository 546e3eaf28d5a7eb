"""Folders, standard input, and files that yield nothing."""

import json
from pathlib import Path

import pytest
from samples import MINIMAL, REPO, column, only, rules_of, table, write, write_pack, write_yaml

import pcfcheck


def named(product):
    return table(MINIMAL | {"product": product})


def test_a_folder_is_read_in_order_with_its_subfolders_and_each_file_once():
    for name in ("in/b.CSV", "in/a.csv", "in/later/c.tsv"):
        write(name, named(Path(name).stem))
    assert column(pcfcheck.check(["in", "in/a.csv"]), "product") == ["a", "b", "c"]


def test_a_folder_passes_over_hidden_files_locks_packs_and_configs():
    write("oil.csv", named("Oil"))
    for name in (".hidden.csv", "~$oil.xlsx", ".git/x.json", "__MACOSX/oil.csv"):
        write(name, "junk")
    write_pack()
    write("pcfcheck.yaml", "pack: pcf-core")
    result = pcfcheck.check(".")
    assert (column(result, "product"), result.findings) == (["Oil"], [])


def test_files_of_other_types_are_named_as_not_checked():
    write("in/oil.csv", named("Oil"))
    write("in/wax.pptx", "PK")
    result = pcfcheck.check("in")
    assert result.ok
    assert "wax.pptx" in only(result.findings).message


def test_a_link_back_to_the_folder_is_followed_once():
    write("in/oil.csv", named("Oil"))
    Path("in/again").symlink_to(".")
    assert column(pcfcheck.check("in"), "product") == ["Oil"]


def test_an_unreadable_file_does_not_stop_the_others():
    result = pcfcheck.check([write("a.xlsx", b"PK\3\4junk"), "oils.csv", write("oil.csv", named("Oil"))])
    assert (result.exit_code, column(result, "product")) == (2, ["Oil"])
    assert [each.location.file for each in result.findings] == ["a.xlsx", "oils.csv"]
    assert '"oil.csv"' in result.findings[1].fix


@pytest.mark.parametrize(
    ("name", "content"),
    [
        *((f"in.{ending}", "") for ending in ("csv", "xlsx", "xls", "ods", "yaml", "json")),
        ("in.csv", "\ufeff\n\n"),
        ("in.csv", "Product,Declared unit,PCF total\n,,\n"),
        ("in.csv", "a,b\n1,2\n"),
        ("in.csv", "%PDF-1.7"),
        ("in.xls", "<html><table></table></html>"),
        ("in.yaml", "# nothing\n"),
        ("in.yaml", "name: build\n"),
        ("in.json", "[]"),
        ("in.json", "{}"),
        ("in.json", "null"),
    ],
)
def test_a_file_that_yields_no_record_is_never_a_pass(name, content):
    result = pcfcheck.check([write(name, content), write("oil.csv", named("Oil"))])
    assert (result.exit_code, len(result.records), only(result.findings).location.file) == (2, 1, name)


@pytest.mark.parametrize("inputs", [".", []], ids=["an empty folder", "an empty list"])
def test_nothing_to_check_is_never_a_pass(inputs):
    result = pcfcheck.check(inputs)
    assert (bool(result), result.exit_code, rules_of(result)) == (False, 2, ["input/no-records"])


@pytest.mark.parametrize("kind", ["csv", "yaml", "json", "xlsx"])
def test_standard_input_is_known_by_its_content(command, kind):
    record = MINIMAL | {"product": "Rüböl"}
    paths = {
        "csv": write("in.csv", table(record).encode("utf-16")),
        "yaml": write_yaml("in.yaml", record),
        "json": write("in.json", json.dumps([record])),
        "xlsx": REPO / "tests/workbooks/submission.xlsx",
    }
    done = command("check", "-", "--format", "json", stdin=Path(paths[kind]).read_bytes())
    first = json.loads(done.stdout)["records"][0]
    assert (first["name"], first["verdict"], first["location"]["file"]) == ("Rüböl", "pass", "<stdin>")


def test_empty_standard_input_is_never_a_pass(command):
    assert command("check", "-").returncode == 2
