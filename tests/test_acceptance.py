from pathlib import Path

import pytest
import yaml
from acceptance.run import step_faults
from samples import COMMAND, SHARED

CASES = [
    pytest.param(path.parent, case, id=f"{path.parent.name}: {case['name']}")
    for path in sorted((Path(__file__).parent / "acceptance").glob("*/cases.yaml"))
    for case in yaml.safe_load(path.read_text(encoding="utf-8"))
]


@pytest.mark.parametrize(("folder", "case"), CASES)
def test_the_acceptance_case_holds(folder, case, tmp_path):
    words = [word for step in case["steps"] for word in step["run"].split()]
    named = [path.read_text(encoding="utf-8") for path in folder.glob("*.yaml") if path.name in words]
    if any("../../" in text for text in (*words, *named)):
        folder = SHARED / "cases" / folder.name
        if not folder.is_dir():
            pytest.skip(f"reads third-party data, and ../shared/cases/{folder.name} is not beside the repository")
    faults = [
        f"{step['run']}: {fault}"
        for step in case["steps"]
        for fault in step_faults(str(COMMAND), step, folder, str(tmp_path))
    ]
    assert faults == []
