"""A long table is judged by column, and by several processes. Neither may change a word of the result."""

import json
import os
import random
import signal
import subprocess
import sys
from decimal import Decimal, localcontext
from pathlib import Path

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st
from samples import COMMAND, COMPLIANT, MINIMAL, REPO, rule, table, write, write_pack, write_yaml

import pcfcheck
from pcfcheck.checking.workers import shared_out
from pcfcheck.core.numbers import json_number
from pcfcheck.engine.columnwise import ColumnwiseResult
from pcfcheck.layouts import prescan
from pcfcheck.output.json_text import encode
from pcfcheck.records import batches

forks = pytest.mark.skipif(not hasattr(os, "fork"), reason="Workers are forked.")
ODD_NUMBERS = ["", "n/a", "-0", "-0.00", "1.", ".5", "1e-3", "abc", "1150 g CO2e", "-1.2", "0", " 1.15 ", "1\n2", "NaN"]
ODD_CELLS = {
    "product": ["", "Oil 3", "OIL 3", "Unknown", "n.a.", "nan", "Öl", "Oil  7", "Oil\nB", "#REF!", "Err:502", '="007"'],
    "supplier": ["", "TBD", "Other Oils", "Third Oils", "Oil\x7f"],
    "declared_unit": ["", "1 t", "1 l", "1000 g", "kg", "1 piece", "heaps"],
    "mass_per_unit": ["1", "0.9", "-1", "1000", "x"],
    "boundary": ["", "cradle-to-gate", "gate-to-gate", "Cradle to customer", "far"],
    "also_included": ["packaging", "none", "packaging; overhead", "moon"],
    "period_start": ["", "2024-01-01", "2025-07-01", "2026-01-01", "soon"],
    "period_end": ["", "2024-12-31", "2027-12-31", "2025"],
    "allocation": ["", "economic", "pcr"],
    "price_spread": ["20 %", "21 %", "-3 %"],
    "cutoff_mass": ["", "5 %", "5.1 %", "120 %", "0.05"],
    "recycled_content": ["", "100 %", "101 %"],
    "compensation": ["0.1", "none", "-1"],
    "compensation_evidence": ["none", "certificate 7"],
    "dq_temporal": ["", "0", "4", "5", "2.5"],
    "gwp": ["AR5", ""],
    **dict.fromkeys(("pcf_total", "pcf_fossil", "pcf_dluc", "biogenic_carbon", "remaining_emissions"), ODD_NUMBERS),
}


def varied(count, seed, odd=0.015):
    """Sums that hold, that hold within rounding, and that just do not; and now and then an odd cell."""
    chance = random.Random(seed)
    for number in range(count):
        digits = chance.choice((1, 2, 3, 4))
        fossil, dluc = chance.uniform(0.3, 9), chance.choice((0, chance.uniform(0, 1)))
        total = f"{fossil + dluc + chance.choice((0, 0, 0, 0, 1, 2)) / 10**digits:.{digits}f}"
        row = dict.fromkeys(ODD_CELLS, "") | COMPLIANT | {"product": f"Oil {number}", "remaining_emissions": total}
        row |= {"pcf_total": total, "pcf_fossil": f"{fossil:.{digits}f}", "pcf_dluc": f"{dluc:.{digits}f}"}
        yield row | {name: chance.choice(cells) for name, cells in ODD_CELLS.items() if chance.random() < odd}


def with_unit(unit):
    def written(rows):
        figures = ("pcf_total", "pcf_fossil", "pcf_dluc", "remaining_emissions")
        return write(
            "in.csv", table(*({f"{k} [{unit}]" if k in figures else k: v for k, v in each.items()} for each in rows))
        )

    return written


def with_decimal_commas(rows):
    commas = ({name: cell.replace(".", ",") for name, cell in row.items()} for row in rows)
    return write("in.csv", table(*commas, separator=";"))


def with_rows_out_of_line(rows):
    lines = table(*({name: cell.replace("\n", " ") for name, cell in row.items()} for row in rows)).splitlines()
    lines[70] += ",one too many"
    lines[200:200] = ["", "Note: the rest was sent later.", lines[0]]
    return write("in.csv", "\n".join(["Calculated on,2026-03-01", *lines]))


def as_workbook(rows):
    with xlsxwriter.Workbook("in.xlsx", {"strings_to_numbers": True, "strings_to_formulas": False}) as book:
        sheet = book.add_worksheet()
        for number, cells in enumerate([rows[0], *(row.values() for row in rows)]):
            sheet.write_row(number, 0, ["" if cell == "NaN" else cell for cell in cells])
    return "in.xlsx"


def as_csv(rows):
    return write("in.csv", table(*rows))


def assert_same_by_row(monkeypatch, path, **options):
    by_column = pcfcheck.check(path, **options)
    monkeypatch.setattr(batches, "FEWEST_TO_PACK", 10**9)
    by_row = pcfcheck.check(path, **options)
    assert not any(isinstance(each, ColumnwiseResult) for each in by_row.records)
    assert sum(isinstance(each, ColumnwiseResult) for each in by_column.records) > len(by_row.records) / 5
    assert by_column.to_json().splitlines() == by_row.to_json().splitlines()
    assert [each.outcomes for each in by_column.records] == [each.outcomes for each in by_row.records]


@pytest.mark.parametrize(
    "written",
    [
        as_csv,
        with_decimal_commas,
        with_rows_out_of_line,
        as_workbook,
        *(pytest.param(with_unit(unit), id=unit) for unit in ("g CO2e/kg", "t CO2e/kg", "kg CO2e/t")),
    ],
)
def test_columns_give_the_results_that_rows_do(monkeypatch, written):
    path = written(list(varied(620, seed=1)))
    assert_same_by_row(monkeypatch, path, pack=["fuchs-supplier", "pcf-core"])


@pytest.mark.parametrize("pack", ["fuchs-product", "cfl"])
def test_and_so_under_other_packs_with_waivers_defaults_and_earlier_files(monkeypatch, pack):
    terms = {"reason": "Agreed.", "approved_by": "Buyer", "expires": "2030-01-01"}
    waivers = [
        {"rule": f"pcf-core/{name}", "where": {"supplier": "Example Oils"}, **terms}
        for name in ("total-adds-up", "near-other-suppliers")
    ]
    config = write_yaml("other.yaml", {"waivers": waivers, "defaults": {"gwp": "AR6", "country": "NL"}})
    earlier = write("earlier.csv", table(*varied(60, seed=3)))
    rows = [row | {"boundary": "cradle-to-gate"} for row in varied(300, seed=2)]
    assert_same_by_row(monkeypatch, as_csv(rows), pack=pack, config=config, previous=earlier, strict=True)


def test_and_so_under_a_buyers_own_rules(monkeypatch):
    own = [
        rule("pcf_dluc / pcf_biogenic < 1", id="divides"),
        rule("not adds_up(pcf_total, pcf_fossil)", id="negates", severity="warning"),
        rule("matches(product, 'Oil [0-9]*[1-9]')", id="matches", field="product", invalidates=True),
        rule("len(product) < 7 or dq_temporal < 1", id="follows"),
        rule("today > last_day(period_end) or False", id="dates"),
        {key: value for key, value in rule(None, id="once", unique=["pcf_total", "gwp"]).items() if value},
    ]
    assert_same_by_row(monkeypatch, as_csv(varied(400, seed=4)), pack=write_pack(extends="pcf-core", rules=own))


@pytest.mark.parametrize("missing", ["pcf_total", "product", "period_end", "pcf_dluc", "allocation"])
def test_and_so_where_a_required_column_is_missing(monkeypatch, missing):
    rows = [{name: cell for name, cell in row.items() if name != missing} for row in varied(150, seed=7)]
    assert_same_by_row(monkeypatch, as_csv(rows), pack="fuchs-supplier")


def test_the_faults_of_a_long_table_are_found_at_their_lines():
    rows = [COMPLIANT | {"product": f"Oil {number}"} for number in range(1200)]
    rows[0]["pcf_fossil"] = "1.17"
    rows[499]["dq_temporal"] = "5"
    rows[500]["pcf_fossil"] = "1.16"  # Within the rounding of two figures.
    rows[1100]["product"] = "oil 7"
    result = pcfcheck.check(as_csv(rows), pack="fuchs-supplier")
    failed = {each.location.line: each.findings[0] for each in result.records if each.verdict == "fail"}
    assert {line: finding.rule for line, finding in failed.items()} == {
        2: "pcf-core/total-adds-up",
        501: "pcf-core/dq_temporal.max",
        1102: "pcf-core/one-record-per-product",
    }
    assert "line 9" in failed[1102].message


def test_a_table_too_long_to_hold_is_read_again(monkeypatch):
    path = as_csv(varied(600, seed=5))
    held = pcfcheck.check(path).to_json()
    monkeypatch.setattr(prescan, "MOST_HELD", 1000)
    assert pcfcheck.check(path).to_json() == held


def test_a_record_that_is_made_late_ignores_the_callers_precision():
    result = pcfcheck.check(as_csv(MINIMAL | {"product": f"Oil {n}", "pcf_total": "1234.5 g CO2e"} for n in range(60)))
    with localcontext(prec=2):
        assert result.records[59].values["pcf_total"] == Decimal("1.2345")


@pytest.mark.parametrize("count", [3, 60])
@pytest.mark.parametrize("per_litre", [False, True])
def test_a_figure_per_pound_is_converted_alike_whatever_other_rows_hold(count, per_litre):
    """A pound is 0.45359237 kg, so 0.45359237 kg C/lb is just the limit of 1 kg C/kg."""
    rows = [MINIMAL | {"product": f"Oil {n}", "biogenic_carbon": "0.45359237 kg C/lb"} for n in range(count)]
    rows[0]["pcf_total"] = "1.15 kg CO2e/l" if per_litre else "1.15"
    rows[1]["pcf_total"] = "1.36077711 kg CO2e/lb"
    records = pcfcheck.check(as_csv(rows), pack=write_pack(extends="pcf-core", rules=[rule("pcf_total <= 3")])).records
    assert (records[1].values["pcf_total"], records[1].values["biogenic_carbon"]) == (3, 1)
    assert {each.verdict for each in records[1:]} == {"pass"}


@pytest.mark.parametrize("count", [3, 60])
@pytest.mark.parametrize("other", ["1.15", "1.15 kg CO2e/l"])
def test_a_figure_keeps_its_digits_whatever_other_rows_hold(count, other):
    """A pound per pound is a kilogram per kilogram, and a hundredth of 1.150 is 0.01150."""
    long = "7.777777777777777777777"
    rows = [MINIMAL | {"product": f"Oil {n}"} for n in range(count)]
    for row, total in zip(rows, [other, f"{long} lb CO2e/lb", "1.150 kg CO2e/100 kg"], strict=False):
        row["pcf_total"] = total
    records = pcfcheck.check(as_csv(rows)).records
    assert [str(each.values["pcf_total"]) for each in records[1:3]] == [long, "0.01150"]


@pytest.mark.parametrize("count", [1, 70])
@pytest.mark.parametrize("after", ["", " kg CO2e"])
def test_zeros_that_pad_a_number_to_fifteen_digits_are_no_precision(count, after):
    """A gap of 0.004 is within the rounding of 100000.1, with or without a unit in the cell."""
    parts = {"pcf_biogenic": "0", "pcf_dluc": "0"}
    rows = [
        MINIMAL | {"product": f"Oil {n}", "pcf_total": f"{n}.10000000{after}", "pcf_fossil": f"{n}.104"} | parts
        for n in range(100_000, 100_000 + count)
    ]
    assert pcfcheck.check(as_csv(rows)).exit_code == 0


@pytest.mark.parametrize(
    ("require", "lines"),
    [
        ("pcf_total != median_total", [4]),
        ("supplier != 'B' or pcf_total >= median_total", [3]),
        ("product != 'Oil' or pcf_total <= median_total", [5, 6]),
    ],
)
def test_a_buyers_rule_on_other_suppliers_meets_every_total(require, lines):
    rows = [MINIMAL | {"supplier": name, "pcf_total": f"1.{at}"} for at, name in enumerate("ABCDE")]
    result = pcfcheck.check(
        as_csv(rows), pack=write_pack(extends="pcf-core", rules=[rule(require, applies_to="benchmark")])
    )
    assert ([each.location.line for each in result.findings], result.exit_code) == (lines, 1)


@pytest.mark.parametrize("other", ["1.15", "1150 g CO2e"])
def test_a_total_is_quoted_alike_whatever_other_rows_hold(other):
    earlier = write("earlier.csv", table(MINIMAL))
    rows = [MINIMAL | {"pcf_total": "2.5 t CO2e/t"}, MINIMAL | {"product": "Wax", "pcf_total": other}]
    finding = pcfcheck.check(as_csv(rows), previous=earlier).records[0].findings[0]
    assert finding.message.startswith("PCF total is 2.5 t CO2e/t, but was 1.15")


@given(
    st.decimals(-(10**17), 10**17, places=0)
    | st.builds(Decimal.scaleb, st.decimals(-1e9, 1e9, places=3), st.integers(-9, 9))
)
def test_a_number_is_written_as_json_would_write_it(number):
    assert encode(number) == json.dumps(json_number(number))


def assert_same_for_any_jobs(command, *arguments):
    alone, shared = (command("check", *arguments, "--jobs", jobs) for jobs in ("1", "3"))
    assert (shared.returncode, shared.stderr) == (alone.returncode, "")
    assert shared.stdout.splitlines() == alone.stdout.splitlines()
    return shared.stdout


@pytest.mark.parametrize("output", ["text", "json", "sarif", "junit", "github"])
def test_a_long_table_gives_one_output_for_any_number_of_jobs(command, output):
    rows = [{name: cell.replace("\n", " ") for name, cell in row.items()} for row in varied(6600, seed=6, odd=0.001)]
    rows = [row | {"product": f"Oil {number}"} for number, row in enumerate(rows)]
    rows[2500] = rows[2400] = rows[2400] | COMPLIANT | {"product": "Twice in one part"}
    rows[6500] = rows[4400] = rows[4400] | COMPLIANT | {"product": "Twice in two parts"}
    for at, (supplier, total) in {10: ("A", "1.1"), 3000: ("B", "1.2"), 5000: ("C", "40")}.items():
        rows[at] = rows[at] | COMPLIANT | {"product": "Wax", "supplier": supplier, "pcf_total": total}
    printed = assert_same_for_any_jobs(command, as_csv(rows), "--format", output)
    assert ("line 2402" in printed, "line 4402" in printed, "near-other-suppliers" in printed) == (True, True, True)


@pytest.mark.parametrize("options", [[], ["--all"], ["--format", "json"]], ids=["text", "all", "json"])
def test_many_files_give_one_output_for_any_number_of_jobs(command, options):
    for number in range(30):
        rows = [row | {"supplier": f"Supplier {number}"} for row in varied(3 + number % 2 * 55, seed=number)]
        write(f"in/{number:02}.csv", table(*rows))
    write("in/12 broken.csv", 'product,pcf_total\n"Oil,1')
    write_yaml("in/20 own pack.yaml", MINIMAL | {"pack": "cfl"})
    write_yaml("in/21 pack.yaml", {"id": "buyer", "version": "1"})
    write("in/25 study.yaml", (REPO / "src/pcfcheck/templates/starters/study.yaml").read_text())
    printed = assert_same_for_any_jobs(command, "in", "missing.csv", *options)
    assert all(each in printed for each in ("12 broken.csv", "cfl", "near-other-suppliers", "missing.csv"))


def test_more_kinds_of_outcome_than_are_remembered_give_one_output_for_any_number_of_jobs(command):
    names = [f"flag_{letter}" for letter in "abcdefghijklmn"]
    own = [rule(name, id=name.replace("_", "-"), severity="warning") for name in names]
    own.append(rule("pcf_iluc + pcf_aircraft >= 0", id="both", when="True"))
    pack = write_pack(fields={name: {"type": "boolean"} for name in names}, rules=own)
    rows = [
        MINIMAL
        | {"pcf_iluc": "0", "pcf_aircraft": ""}
        | {name: ("no", "yes")[n >> at & 1] for at, name in enumerate(names)}
        for n in [0] * 1000 + list(range(11_000))
    ]
    rows[11_999] = rows[10_000] | {"pcf_iluc": ""}
    assert "needs pcf_aircraft" in assert_same_for_any_jobs(command, as_csv(rows), "--pack", pack)


@forks
@pytest.mark.parametrize(("side", "printed"), [("after_in_child", "[1, 2]"), ("after_in_parent", "Interrupted")])
def test_an_interrupt_during_a_fork_is_the_parents_alone_and_is_not_lost(side, printed):
    """At a terminal the progress bar has a thread, which takes any signal that the main one blocks."""
    script = f"""
import os, signal, threading, time
from pcfcheck.checking.workers import shared_out
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Thread(target=time.sleep, args=[60], daemon=True).start()
os.register_at_fork({side}=lambda: (os.kill(os.getpid(), signal.SIGINT), time.sleep(0.05)))
try: print(list(shared_out(abs, [-1, -2], jobs=2)))
except KeyboardInterrupt: print("Interrupted")
"""
    done = subprocess.run([sys.executable, "-Wignore", "-c", script], capture_output=True, text=True, check=True)
    assert (done.stdout.strip(), done.stderr) == (printed, "")


@forks
def test_workers_answer_in_order_and_one_that_fails_leaves_its_tasks_to_the_caller():
    def work(task):
        if task == 4:
            os.kill(os.getpid(), signal.SIGKILL)
        return 1 / (task - 8), os.getpid()

    answers = list(shared_out(work, range(12), jobs=3))
    assert [task for task, answer in enumerate(answers) if answer is None] == [4, 7, 8, 10, 11]
    assert all(answer[0] == 1 / (task - 8) for task, answer in enumerate(answers) if answer)
    assert len({answer[1] for answer in answers if answer} - {os.getpid()}) == 3


@pytest.mark.skipif(not Path("/proc/self/task").is_dir(), reason="It finds the workers under /proc.")
@pytest.mark.parametrize(("stop", "code"), [("pipe", 2), ("interrupt", 130), ("kill", -9)])
def test_a_run_that_is_cut_short_leaves_no_worker(stop, code):
    path = as_csv(MINIMAL | {"product": f"Oil {n}"} for n in range(14_000))
    with subprocess.Popen(
        [COMMAND, "check", path, "--format", "json", "--jobs", "2"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        next(line for line in process.stdout if b'"Oil 2500"' in line)
        workers = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
        assert len(workers) == 2
        if stop == "interrupt":
            os.killpg(process.pid, signal.SIGINT)
            process.stdout.read()
        elif stop == "kill":
            process.kill()
        process.stdout.close()
        # The workers hold this pipe too, so it ends only when they have.
        assert (process.stderr.read(), process.wait()) == (b"", code)
