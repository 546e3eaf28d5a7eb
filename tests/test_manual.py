"""The manual's commands, examples and links."""

import re
import shlex
import shutil

import pytest
from samples import REPO, write

PAGES = [REPO / "README.md", *sorted((REPO / "docs").glob("*.md"))]


@pytest.fixture(autouse=True)
def examples(tmp_path):
    shutil.copytree(REPO / "examples", tmp_path / "examples")


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (REPO / page).read_text(encoding="utf-8"), re.DOTALL)


def commands(page):
    script = "".join(blocks(page, "sh")).replace("\\\n", "")
    lines = (shlex.split(line, comments=True) for line in script.splitlines())
    # `serve` does not end by itself, and the page's own tests start it.
    return [words[1:] for words in lines if words and words[0].endswith("pcfcheck") and words[1] != "serve"]


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=lambda page: page.name)
def test_each_command_runs(page, command):
    """The examples hold faults on purpose, so a verdict of 1 is a command that ran."""
    for words in commands(page):
        done = command(*words)
        assert done.returncode in ((0,) if words[0] == "ledger" else (0, 1)), (words, done.stdout, done.stderr)
        assert done.stdout and not done.stderr, words


def test_the_readme_shows_what_its_first_check_prints(command):
    [shown] = blocks("README.md", "text")
    assert shown.split() == command(*commands("README.md")[0]).stdout.split()[: len(shown.split())]


def test_the_python_example_runs(capsys):
    [code] = blocks("docs/checking.md", "python")
    exec(code, {})
    assert "fail Base oil 8 cSt 1.52" in capsys.readouterr().out


def test_the_config_example_is_taken(command):
    [config] = blocks("docs/checking.md", "yaml")
    write("pcfcheck.yaml", config)
    done = command("check", "examples/submissions/example-oils.xlsx")
    assert done.returncode == 1
    assert "against fuchs-supplier" in done.stdout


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
