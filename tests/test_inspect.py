"""`pcfcheck inspect`, and the unlike files of the demo."""

import re

from samples import REPO, column, write

import pcfcheck


def test_each_heading_is_shown_with_its_field_unit_and_reason(command):
    done = command("inspect", write("in.csv", "Artikel,CO2-Fußabdruck (kg CO2e/t),Preis\nÖl,1150,900\n"))
    rows = [re.split(r"\s{2,}", line.strip()) for line in done.stdout.splitlines()]
    assert ["1 (B1)", "CO2-Fußabdruck (kg CO2e/t)", "pcf_total", "kg CO2e/t", "by its words"] in rows
    assert ["1 (C1)", "Preis", "is not about the footprint"] in rows
    assert ["Öl", "1.15 kg CO2e/kg"] in rows
    assert (done.returncode, rows[-2]) == (0, ["No config is needed for this file."])


def draft_for(command, name):
    done = command("inspect", name)
    assert done.returncode == 2
    return done.stdout[done.stdout.index("files:") :]


def test_the_draft_reads_the_file_once_it_is_filled_in(command):
    name = write("gorse [1].csv", "Product,Tulos\nGlycol,1600\n")
    draft = draft_for(command, name)
    write("pcfcheck.yaml", re.sub(r'"Tulos": .*', '"Tulos": "pcf_total [kg CO2e/t]"', draft))
    assert [float(each) for each in column(pcfcheck.check(name, config="pcfcheck.yaml"), "pcf_total")] == [1.6]


def test_a_draft_that_is_not_filled_in_passes_nothing(command):
    name = write("in.csv", "Product,Declared unit,Tulos\nGlycol,1 kg,1600\n")
    write("pcfcheck.yaml", draft_for(command, name))
    assert command("check", name).returncode in (1, 2)


def test_the_demo_reads_unlike_files_with_no_config():
    result = pcfcheck.check(REPO / "examples/inbox")
    # 2840 kg/t; 3.9 kg/kg; -310 kg/t; 42.4 kg for 16 kg; 4.35 t/t; 800 and 870 g/kg.
    assert [float(each) for each in column(result, "pcf_total")] == [2.84, 3.9, -0.31, 2.65, 4.35, 0.8, 0.87]
    assert result.ok
