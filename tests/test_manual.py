"""The manual's commands and links."""

import re
import shlex
import shutil
import subprocess

import pytest
from samples import COMMAND, REPO

PAGES = [REPO / "README.md", *sorted((REPO / "docs").glob("*.md"))]


def commands(page):
    blocks = re.findall(r"```sh\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
    lines = (shlex.split(line, comments=True) for block in blocks for line in block.replace("\\\n", "").splitlines())
    # `serve` does not end by itself, and the page's own tests start it.
    return [words[1:] for words in lines if words and words[0].endswith("pcfcheck") and words[1] != "serve"]


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=lambda page: page.name)
def test_each_command_runs(page, tmp_path, monkeypatch):
    """The examples hold faults on purpose, so a verdict of 1 is a command that ran."""
    shutil.copytree(REPO / "examples", tmp_path / "examples")
    monkeypatch.setenv("PCFCHECK_AS_OF", "2026-12-21")
    for words in commands(page):
        done = subprocess.run([COMMAND, *words], cwd=tmp_path, capture_output=True, text=True)
        assert done.returncode in ((0,) if words[0] == "ledger" else (0, 1)), (words, done.stdout, done.stderr)
        assert done.stdout and not done.stderr, words


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_link_leads_somewhere(page):
    broken = []
    for path, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE) if anchor else []
        anchors = [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]
        if not target.exists() or (anchor and anchor not in anchors):
            broken.append(f"{path}#{anchor}")
    assert broken == []
