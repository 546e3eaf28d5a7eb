"""Installing outside the checkout, with no network: every dependency comes from `make .venv/wheels`."""

import json
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

import pytest
from samples import COMPLIANT, REPO, SHIPPED_PACKS, only, table, write, write_yaml

WHEELS = REPO / ".venv/wheels"


@pytest.fixture(autouse=True)
def offline(tmp_path, monkeypatch):
    assert WHEELS.is_dir(), "run make .venv/wheels"
    for name in [name for name in os.environ if name.startswith(("PIP_", "GIT_", "PYTHONPATH"))]:
        monkeypatch.delenv(name)
    for name, value in {
        "PIP_NO_INDEX": "1",
        "PIP_FIND_LINKS": WHEELS.as_uri(),
        "PIP_CONFIG_FILE": os.devnull,
        "PIP_NO_CACHE_DIR": "1",
        "PIP_COMPILE": "0",
        "PIP_DISABLE_PIP_VERSION_CHECK": "1",
        "VIRTUALENV_NO_PERIODIC_UPDATE": "1",
        "PRE_COMMIT_HOME": str(tmp_path / "pre-commit"),
        "GIT_CONFIG_GLOBAL": os.devnull,
        "GIT_CONFIG_NOSYSTEM": "1",
    }.items():
        monkeypatch.setenv(name, value)


def run(*arguments, cwd=None, code=0):
    done = subprocess.run(arguments, cwd=cwd, capture_output=True, text=True, timeout=600)
    assert done.returncode == code, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def source(tmp_path, offline):
    """A repository whose one commit holds the working tree as it is now."""
    folder = tmp_path / "source"
    listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    for name in run("git", "-c", f"safe.directory={REPO}", *listing, cwd=REPO).split("\0"):
        if (REPO / name).is_file():
            write(folder / name, (REPO / name).read_bytes())
    run("git", "init", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run("git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-m", "Snapshot", cwd=folder)
    return folder


def wheel(source):
    run(sys.executable, "-m", "hatchling", "build", "--target", "wheel", cwd=source)
    return only(list(source.glob("dist/*.whl")))


def git_url(source):
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("requirement", [wheel, git_url])
def test_a_fresh_install_finds_its_packs_and_reads_every_format(source, requirement, tmp_path):
    venv.create("fresh", symlinks=True)
    programs = tmp_path / "fresh/bin"
    run(sys.executable, "-m", "pip", "--python", programs / "python", "install", requirement(source))
    shutil.rmtree(source)

    listed = [line.split()[0] for line in run(programs / "pcfcheck", "pack", "list").splitlines()]
    assert listed == [path.stem for path in SHIPPED_PACKS]
    inputs = [write("in.csv", table(COMPLIANT)), write_yaml("in.yaml", COMPLIANT), REPO / "tests/workbooks"]
    output = run(programs / "pcfcheck", "check", *inputs, "--pack", "fuchs-supplier", "--format", "json", code=1)
    assert json.loads(output)["summary"] == {"records": 20, "passed": 2, "failed": 18, "unreadable": 0}
    assert only(list(Path("fresh").glob("lib/*/site-packages/pcfcheck/py.typed"))).is_file()


def test_the_hook_checks_staged_footprints_and_leaves_other_files_alone(source, tmp_path, monkeypatch):
    """One test, since pre-commit takes seconds to build the hook's environment."""
    revision = run("git", "rev-parse", "HEAD", cwd=source).strip()
    run("git", "init", "buyer")
    monkeypatch.chdir(tmp_path / "buyer")

    def stage_and_run(*paths, code):
        run("git", "add", *paths)
        return run(sys.executable, "-m", "pre_commit", "run", "--verbose", code=code)

    hooks = {"repos": [{"repo": str(source), "rev": revision, "hooks": [{"id": "pcfcheck"}]}]}
    foreign = [
        write_yaml(".pre-commit-config.yaml", hooks),
        write("pcfcheck.yaml", "pack: fuchs-supplier"),
        write("package.json", '{"name": "shop", "product": "web", "country": "DE"}'),
        write("deployment.yaml", "kind: Deployment\nspec: {replicas: 2}\n"),
        write("template.yaml", "{{- if .Values.on }}\na: b: c\n"),
        write("tsconfig.json", '{// a comment\n"strict": true,}'),
    ]
    write("unstaged.csv", table(COMPLIANT | {"pcf_total": "9"}))
    assert "Passed" in stage_and_run(*foreign, code=0)

    assert "2 passed, 0 failed" in stage_and_run(
        write("oil.csv", table(COMPLIANT)), write_yaml("oil.yaml", COMPLIANT), code=0
    )

    bad = write("wax.csv", table(COMPLIANT | {"pcf_total": "1.50"})), write("tar.yaml", "kind: footprint\na: b: c\n")
    shown = stage_and_run(*bad, code=1)
    assert "wax.csv:2 (C2)  error  pcf-core/total-adds-up  (FUCHS 5.4.3)" in shown
    assert "tar.yaml:2  error  input/unreadable-file" in shown
    assert [name for name in [*foreign, "unstaged.csv"] if name in shown] == []
