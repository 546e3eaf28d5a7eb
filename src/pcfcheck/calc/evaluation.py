"""Running a pack's formulas, and keeping what they read for the trace."""

from collections.abc import Mapping
from typing import Any

from pcfcheck.engine.computed_fields import run_results, shown_value
from pcfcheck.expressions.formulas import Evaluation, Unknown

__all__ = ["Evaluation", "Unknown", "as_row", "run_results", "shown_value"]


def as_row(values: Mapping[str, Any]) -> Mapping[str, Any]:
    """An item of a list for a formula to sum over."""
    return {name: value for name, value in values.items() if value is not None}
