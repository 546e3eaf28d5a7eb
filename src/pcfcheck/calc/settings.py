"""A calculation's view of its pack."""

from typing import Any

from pcfcheck.packs.loading import shipped_setting
from pcfcheck.packs.pack import Pack


def setting(pack: Pack, name: str) -> Any:
    """Return a parameter's value. A pack that lacks it takes that of the shipped packs."""
    parameter = pack.parameters.get(name) or shipped_setting(name)
    assert parameter, name
    if parameter.by_date and parameter.place:
        message = f"The parameter {name} is a setting of a calculation, which cannot change by date."
        raise parameter.place.error(message, "Give it one value.")
    return parameter.value
