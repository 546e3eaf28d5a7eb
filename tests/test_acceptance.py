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
    if any("../../" in step["run"] for step in case["steps"]):
        folder = SHARED / "cases" / folder.name
        if not folder.is_dir():
            pytest.skip(f"reads third-party data, and ../shared/cases/{folder.name} is not beside the repository")
    faults = [
        f"{step['run']}: {fault}"
        for step in case["steps"]
        for fault in step_faults(str(COMMAND), step, folder, str(tmp_path))
    ]
    assert faults == []
