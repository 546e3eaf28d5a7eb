"""What only a terminal gets. That pipes get no escape codes is held by test_output.py."""

import json
import os
import select
import subprocess
from contextlib import contextmanager

import pytest
from samples import COMMAND, MINIMAL, table, write

pty = pytest.importorskip("pty")

GIVE_UP_AFTER = 120


@contextmanager
def on_a_terminal(*arguments, **streams):
    ours, theirs = pty.openpty()
    streams = {"stdin": subprocess.DEVNULL, "stdout": theirs, "stderr": theirs} | streams
    with os.fdopen(ours, "rb", buffering=0) as screen, subprocess.Popen([COMMAND, *arguments], **streams) as process:
        os.close(theirs)
        try:
            yield process, screen
        finally:
            process.kill()


def read(screen, until=None):
    shown = b""
    while not (until and until in shown) and select.select([screen], [], [], GIVE_UP_AFTER)[0]:
        try:
            chunk = screen.read(4096)
        except OSError:  # How Linux says that the other end has closed.
            break
        if not chunk:
            break
        shown += chunk
    return shown


@pytest.mark.parametrize(
    ("environment", "coloured"), [({}, True), ({"NO_COLOR": "1"}, False), ({"TERM": "dumb"}, False)]
)
def test_a_terminal_gets_colour_unless_it_declines(environment, coloured):
    write("in.csv", table(MINIMAL | {"pcf_total": "much"}))
    with on_a_terminal("check", "in.csv", stderr=subprocess.DEVNULL, env=os.environ | environment) as (_, screen):
        shown = read(screen)
    assert b"1 failed" in shown
    assert (b"\x1b[" in shown) == coloured


def test_a_long_run_shows_a_progress_bar_that_stays_out_of_the_output():
    # The output overfills its pipe, so the run lasts until the bar has been seen, however fast the machine.
    write("in.csv", table(*[MINIMAL] * 3000))
    with on_a_terminal("check", "in.csv", "--format", "json", stdout=subprocess.PIPE) as (process, screen):
        assert b"Checking" in read(screen, until=b"Checking")
        output = process.stdout.read()
        assert b"\x1b[?25h" in read(screen), "the cursor is shown again"
        assert process.wait() == 0
    assert json.loads(output)["summary"]["passed"] == 3000
