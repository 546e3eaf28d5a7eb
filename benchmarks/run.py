"""Time pcfcheck against its peers. Exits 1 if a limit is missed. Arguments choose benchmarks by name."""

import compileall
import sys
import tempfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from networks import CRACKER, LAST_PRODUCT, book_orders, large_network, open_ledger
from pact_footprints import JSONSCHEMA_PASS, write_footprints
from portfolios import RAW_MATERIALS, write_portfolio
from purchases import write_purchases
from submissions import FAULT_EVERY, write_folder, write_table, write_workbook
from timing import BIN, CALAMINE_PASS, CSV_PASS, Comparison, Job, compare, seconds

ROOT = Path(__file__).resolve().parent.parent
ROWS = 100_000


def _submissions(scratch: Path, rows: int = ROWS) -> Path:
    if not (path := scratch / f"{rows}.csv").exists():
        write_table(path, rows)
    return path


def _check(path: Path, *options: str, rows: int = ROWS) -> Job:
    command: list[str | Path] = [BIN / "pcfcheck", "check", path, "--pack", "fuchs-supplier", *options]
    return Job(command, 1, f" {rows // FAULT_EVERY:,} failed")


def _csv_pass(path: Path) -> Job:
    return Job([sys.executable, "-c", CSV_PASS, path])


def table(scratch: Path) -> Comparison:
    path = _submissions(scratch)
    work = f"{ROWS:,} rows under `fuchs-supplier`, against one `csv.reader` pass"
    return Comparison(work, _check(path), _csv_pass(path), most_ratio=8)


def one_job(scratch: Path) -> Comparison:
    path = _submissions(scratch)
    return Comparison("The same with `--jobs 1`", _check(path, "--jobs", "1"), _csv_pass(path))


def as_json(scratch: Path) -> Comparison:
    path = _submissions(scratch)
    ours = replace(_check(path, "--format", "json"), says=f'"failed": {ROWS // FAULT_EVERY}')
    return Comparison("The same with `--format json`", ours, _csv_pass(path))


def _against(peer: str, scratch: Path, most_ratio: float) -> Comparison:
    def failed_rows(checker: str) -> Job:
        return Job([sys.executable, ROOT / "benchmarks/peers.py", checker, path], says=_check(path).says)

    path = _submissions(scratch)
    seconds(failed_rows("pcfcheck"))
    return Comparison(f"The same rows, against {peer}", _check(path), failed_rows(peer), most_ratio, rounds=3)


def frictionless(scratch: Path) -> Comparison:
    return _against("frictionless", scratch, 0.2)


def pandera(scratch: Path) -> Comparison:
    return _against("pandera", scratch, float("inf"))


def long_table(scratch: Path) -> Comparison:
    long, short = (_check(_submissions(scratch, rows), rows=rows) for rows in (10 * ROWS, ROWS))
    return Comparison("1,000,000 rows, against 100,000", long, short, most_ratio=11, most_megabytes=500, rounds=3)


def workbook(scratch: Path) -> Comparison:
    write_workbook(path := scratch / "submissions.xlsx", ROWS)
    work = f"A workbook of {ROWS:,} rows, against python-calamine reading it"
    return Comparison(work, _check(path), Job([sys.executable, "-c", CALAMINE_PASS, path]), most_ratio=2.5)


def many_files(scratch: Path) -> Comparison:
    write_folder(folder := scratch / "folder", 500, FAULT_EVERY)
    ours, alone = (_check(folder, *options, rows=500 * FAULT_EVERY) for options in ([], ["--jobs", "1"]))
    return Comparison(f"500 files of {FAULT_EVERY} rows, against the same with `--jobs 1`", ours, alone, rounds=3)


def small_file(_: Path) -> Comparison:
    path = ROOT / "examples/submissions/nordic-esters.yaml"
    return Comparison(
        "One small file, against `check-jsonschema`",
        Job([BIN / "pcfcheck", "check", path, "--pack", "fuchs-supplier"], says="1 passed"),
        Job([BIN / "check-jsonschema", "--schemafile", ROOT / "schemas/document.json", path]),
        most_ratio=0.8,
        rounds=15,
    )


def portfolio(scratch: Path) -> Comparison:
    def job(products: int) -> Job:
        return Job(
            [BIN / "pcfcheck", "calc", write_portfolio(scratch / str(products), products)], says=f"{products:,} passed"
        )

    work = f"A portfolio of 10,000 products with {RAW_MATERIALS} raw materials each, against one of 1,000"
    return Comparison(work, job(10_000), job(1_000), most_ratio=11, most_megabytes=500, rounds=3)


def pact(scratch: Path) -> Comparison:
    schema = ROOT.parent / "shared/formats/schemas/pact-openapi-v3.0.yaml"
    path = scratch / "footprints.json"
    write_footprints(path, 10_000)
    return Comparison(
        "10,000 PACT footprints, fully checked, against `jsonschema` on their structure",
        Job([BIN / "pcfcheck", "check", path], 1, f" {10_000 // FAULT_EVERY:,} failed"),
        Job([sys.executable, "-c", JSONSCHEMA_PASS, schema, path], says="10000 valid"),
        most_ratio=1,
        rounds=3,
        needs=schema,
    )


def purchases(scratch: Path) -> Comparison:
    tonnes = write_purchases(scratch, 500_000)
    command: list[str | Path] = ["calc", scratch / "company.yaml", "--format", "json"]
    return Comparison(
        "A ledger of 500,000 purchases, mapped by account, against one `csv.reader` pass",
        Job([BIN / "pcfcheck", *command], says=f'"scope3": {int(tonnes)}.'),
        _csv_pass(scratch / "purchases.csv"),
        most_ratio=15,
        most_megabytes=500,
        rounds=3,
    )


def _quote(db: Path, product: str) -> Job:
    return Job([BIN / "pcfcheck", "ledger", "quote", product, "100 t", "--db", db], says="the baseline of")


def large_ledger(scratch: Path) -> Comparison:
    large, small = open_ledger(scratch / "large", large_network()), open_ledger(scratch / "small", CRACKER)
    work = "A quote on 2,000 nodes and 10,000 profiles, against one on a single cracker"
    return Comparison(work, _quote(large, LAST_PRODUCT), _quote(small, "ethylene"), most_ratio=5)


def busy_ledger(scratch: Path) -> Comparison:
    busy, idle = (open_ledger(scratch / name, CRACKER) for name in ("busy", "idle"))
    book_orders(busy, 10_000)
    work = "A quote after 10,000 orders, against one after none"
    return Comparison(work, _quote(busy, "ethylene"), _quote(idle, "ethylene"), most_ratio=1.5)


BENCHMARKS: dict[str, Callable[[Path], Comparison]] = {
    each.__name__: each
    for each in (
        table,
        one_job,
        as_json,
        frictionless,
        pandera,
        long_table,
        workbook,
        many_files,
        small_file,
        portfolio,
        pact,
        purchases,
        large_ledger,
        busy_ledger,
    )
}


def main() -> int:
    # pip compiled the peers when it installed them; an editable install is not.
    compileall.compile_dir(ROOT / "src", quiet=1)
    print("| Work | pcfcheck | Peer | Ratio | Limit |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        results = [compare(BENCHMARKS[name](Path(scratch))) for name in sys.argv[1:] or BENCHMARKS]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
