import os
import subprocess

import hypothesis
import pytest

pytest.register_assert_rewrite("samples", "plants", "companies")

from samples import AS_OF, COMMAND  # noqa: E402

hypothesis.settings.register_profile("repeatable", derandomize=True, database=None, deadline=None)
hypothesis.settings.load_profile("repeatable")


@pytest.fixture(autouse=True)
def fixed_surroundings(tmp_path, monkeypatch):
    """Every test runs on the same day, in an empty folder with no config above it."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PCFCHECK_AS_OF", AS_OF)
    monkeypatch.setenv("PYTHONUTF8", "1")
    monkeypatch.setenv("TERM", "xterm")
    for name in ("NO_COLOR", "FORCE_COLOR", "PCFCHECK_DEBUG"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def command():
    """Runs the installed command, which may never end in a traceback or blame itself."""

    def run(*arguments, stdin=b"", **environment):
        done = subprocess.run(
            [COMMAND, *arguments], input=stdin, capture_output=True, env=os.environ | environment, timeout=120
        )
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        assert "Traceback" not in done.stderr
        assert "fault in pcfcheck" not in done.stderr
        return done

    return run
