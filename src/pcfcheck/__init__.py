"""Check carbon footprints against methodologies written as rule packs."""

from typing import TYPE_CHECKING

from pcfcheck.core.version import __version__

if TYPE_CHECKING:
    from pcfcheck.api import (
        CheckResult,
        Finding,
        Location,
        Pack,
        PcfcheckError,
        RecordResult,
        calculate,
        check,
        load_pack,
    )

__all__ = [
    "CheckResult",
    "Finding",
    "Location",
    "Pack",
    "PcfcheckError",
    "RecordResult",
    "__version__",
    "calculate",
    "check",
    "load_pack",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """The engine loads on first use, so that `pcfcheck --help` does not wait for it."""
        if name not in __all__:
            raise AttributeError(f"module 'pcfcheck' has no attribute {name!r}")
        from pcfcheck import api

        return getattr(api, name)
