"""A calculation's view of its pack."""

from collections.abc import Collection
from typing import Any

from pcfcheck.core.names import listed, quoted, suggest
from pcfcheck.packs.pack import Pack


def setting(pack: Pack, name: str, choices: Collection[str] = ()) -> Any:
    """A parameter's value. It must exist and, if there are `choices`, be or hold only those."""
    if name not in pack.parameters:
        raise pack.place.error(
            f"The pack {pack.id} has no parameter {name}, which the calculation needs.",
            "Extend a shipped pack of the same kind, or copy the parameter from one.",
        )
    value = pack.parameters[name].value
    for each in (value if isinstance(value, tuple) else (value,)) if choices else ():
        if each not in choices:
            owner = next(one for one in reversed(pack.lineage()) if name in one.spec.parameters)
            raise owner.place.at("parameters", name, "value").error(
                f"The parameter {name} holds {quoted(str(each))}, which is not one of {listed(choices, 15)}.",
                suggest(str(each), choices),
            )
    return value
