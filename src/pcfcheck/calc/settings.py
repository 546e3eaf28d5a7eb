"""A calculation's view of its pack."""

from collections.abc import Collection
from typing import Any

from pcfcheck.packs.loading import shipped_setting
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.parameter_specs import require_among


def setting(pack: Pack, name: str, choices: Collection[str] = ()) -> Any:
    """Return a parameter's value. A pack that lacks it takes that of the shipped packs."""
    parameter = pack.parameters.get(name) or shipped_setting(name)
    assert parameter, name
    if parameter.by_date and parameter.place:
        message = f"The parameter {name} is a setting of a calculation, which cannot change by date."
        raise parameter.place.error(message, "Give it one value.")
    if choices:
        require_among(name, parameter, choices)
    return parameter.value
