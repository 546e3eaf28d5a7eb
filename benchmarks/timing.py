"""Whole processes, timed side by side."""

import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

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
    most_ratio: float = float("inf")
    most_megabytes: float = float("inf")
    rounds: int = 5
    needs: Path | None = None
    """A third party's file, without which the comparison is skipped."""


def seconds(job: Job, meanwhile: Callable[[subprocess.Popen[bytes]], object] = subprocess.Popen.wait) -> float:
    with tempfile.TemporaryFile() as output:
        started = time.perf_counter()
        with subprocess.Popen(job.command, stdout=output, env=os.environ | {"PCFCHECK_AS_OF": "2026-12-21"}) as process:
            meanwhile(process)
        taken = time.perf_counter() - started
        output.seek(0)
        printed = output.read().decode()
    if process.returncode != job.exit_code or job.says not in printed:
        raise SystemExit(f"{job.command} gave the wrong result (exit {process.returncode}):\n{printed[-2000:]}")
    return taken


def megabytes(job: Job) -> float:
    """The peak of the process and its workers together. On Linux a page that they share counts once."""
    samples = []

    def watch(process: subprocess.Popen[bytes]) -> None:
        parent = psutil.Process(process.pid)
        while process.poll() is None:
            with suppress(psutil.Error):  # One of them has just ended.
                sizes = [each.memory_full_info() for each in (parent, *parent.children())]
                samples.append(sum(getattr(size, "pss", size.rss) for size in sizes))
            time.sleep(0.01)

    seconds(job, watch)
    return float(max(samples) / 1e6)


def compare(comparison: Comparison) -> bool:
    """Print one row of the table. The two take turns, after a round that warms the caches and weighs ours."""
    if comparison.needs and not comparison.needs.exists():
        print(f"| {comparison.work} | skipped: there is no {comparison.needs.name} | | | |")
        return True
    memory, _ = megabytes(comparison.ours), seconds(comparison.peer)
    rounds = [(seconds(comparison.ours), seconds(comparison.peer)) for _ in range(comparison.rounds)]
    ours, peer = map(statistics.median, zip(*rounds, strict=True))
    holds = ours / peer <= comparison.most_ratio and memory <= comparison.most_megabytes
    limits = [
        f"{most:g}{unit}"
        for most, unit in ((comparison.most_ratio, ""), (comparison.most_megabytes, " MB"))
        if math.isfinite(most)
    ]
    print(
        f"| {comparison.work} | {ours:.2f} s, {memory:.0f} MB | {peer:.2f} s | {ours / peer:.3g} "
        f"| {', '.join(limits)}{'' if holds else ', missed'} |",
        flush=True,
    )
    return holds
