"""Whole processes, timed side by side."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

BIN = Path(sys.executable).parent
CALAMINE_PASS = (
    "import python_calamine as c, sys\nc.CalamineWorkbook.from_path(sys.argv[1]).get_sheet_by_index(0).to_python()"
)
CSV_PASS = "import csv, sys\nfor row in csv.reader(open(sys.argv[1], encoding='utf-8', newline='')): pass"


@dataclass(frozen=True)
class Job:
    """A time counts only if the process ends with `exit_code` and its output holds `says`."""

    command: list[str | Path]
    exit_code: int = 0
    says: str = ""


@dataclass(frozen=True)
class Comparison:
    work: str
    ours: Job
    peer: Job
    most_ratio: float
    most_megabytes: float = float("inf")
    rounds: int = 5
    needs: Path | None = None
    """A third party's file, without which the comparison is skipped."""


def measure(job: Job) -> tuple[float, float]:
    """Seconds, and peak memory in MB."""
    with tempfile.TemporaryFile() as output:
        started = time.perf_counter()
        process = subprocess.Popen(job.command, stdout=output, env={**os.environ, "PCFCHECK_AS_OF": "2026-12-21"})
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        printed = output.read().decode()
    if process.returncode != job.exit_code or job.says not in printed:
        raise SystemExit(f"{job.command} gave the wrong result (exit {process.returncode}):\n{printed[-2000:]}")
    return seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def compare(comparison: Comparison) -> bool:
    """Print one row of the table. The two take turns, after a round that warms the caches."""
    if comparison.needs and not comparison.needs.exists():
        print(f"| {comparison.work} | skipped: there is no {comparison.needs.name} | | | |")
        return True
    rounds = [(measure(comparison.ours), measure(comparison.peer)) for _ in range(comparison.rounds + 1)][1:]
    ours = statistics.median(each[0][0] for each in rounds)
    peer = statistics.median(each[1][0] for each in rounds)
    memory = max(each[0][1] for each in rounds)
    holds = ours / peer <= comparison.most_ratio and memory <= comparison.most_megabytes
    print(
        f"| {comparison.work} | {ours:.2f} s, {memory:.0f} MB | {peer:.2f} s | {ours / peer:.3g} "
        f"| {comparison.most_ratio:g}{'' if holds else ', missed'} |",
        flush=True,
    )
    return holds
