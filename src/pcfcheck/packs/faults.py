"""Reporting a fault of a pack at the line that wrote it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from pcfcheck.core.findings import BadValue
from pcfcheck.expressions.agreement import BadParameter
from pcfcheck.expressions.parameters import Parameter
from pcfcheck.readers.settings import Place


@contextmanager
def at_line(place: Place, subject: str, parameters: Mapping[str, Parameter] | None = None) -> Iterator[None]:
    """Turn a bad value into an error of the pack. `subject` starts the sentence that its cause continues.

    A fault that lies with a parameter is reported where that was set, which may be in another pack.
    """
    try:
        yield
    except BadValue as error:
        if isinstance(error, BadParameter) and parameters and (own := parameters[error.name].place):
            raise own.error(f"The parameter {error.name} {error.cause}.", error.fix) from None
        raise place.error(f"{subject} {error.cause}.", error.fix) from None
