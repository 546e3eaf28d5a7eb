"""A compiled expression, as pieces of Python source with a type and units.

Logic has three values, because an input can be unknown: `false and unknown` is false, `true or unknown` is true, and
all else that touches an unknown is unknown. No text from a pack enters the source. Constants go in by reference,
and names only after a scope has looked them up.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from pcfcheck.core.units import PERCENT, Unit
from pcfcheck.expressions.dimensions import NONE, Dimension, dimension_of

ValueType = Literal["number", "gases", "text", "boolean", "date", "list", "row", "table"]
NOT_LINEAR = 2


@dataclass(frozen=True)
class Units:
    """What is known on loading about the unit of a number."""

    dimension: Dimension | None = NONE
    """None fits any, as a bare 0 does."""
    is_bare: bool = False
    """Nobody stated a unit for it, so beside a quantity it is taken to be in the base unit."""
    is_share: bool = False
    is_carbon: bool = False
    """It is or holds a mass of carbon or of CO2."""
    is_scaled: bool = False
    """A plain number has multiplied it, as 44 / 12 does. Carbon and emissions meet only after that."""
    other_unit: str | None = None
    """A unit behind it that is not the base unit, such as t. A bare number beside it could mean either."""
    reads_amounts: bool = False
    """It reads an amount that a footprint gives for its whole declared unit."""

    @classmethod
    def of(cls, unit: Unit | None) -> "Units":
        """Return the units of a number that was written with this unit."""
        if unit is None:
            return BARE
        dimension = dimension_of(unit)
        return cls(
            dimension,
            is_share=not dimension and not unit.substance,
            is_carbon=unit.substance in ("C", "CO2"),
            is_scaled=unit.substance == "CO2",
            other_unit=str(unit) if unit.scale != 1 and unit != PERCENT else None,
        )


BARE = Units(is_bare=True)
ANY_UNITS = Units(None)


@dataclass(frozen=True)
class Term:
    """A compiled expression. For a list, `units`, `choices` and the like describe its items."""

    type: ValueType
    code: str
    """The value. It may be evaluated only when every guard holds."""
    guards: tuple[str, ...] = ()
    inputs: tuple[str, ...] = ()
    """The fields that it reads."""
    units: Units = BARE
    like: str | None = None
    """The field in whose unit a message shows it."""
    choices: tuple[str, ...] = ()
    """The only texts that it can be or hold."""
    is_code: bool = False
    is_free_text: bool = False
    """People type it, so case and spacing do not set it apart from another."""
    constant: Any = None
    literals: tuple[tuple[Any, str | None], ...] = ()
    """The values that the pack wrote and that it may have, each with the parameter that holds it."""
    given: str | None = None
    """For a field by itself: the source for "it is filled in"."""
    written_as: str | None = None
    """The field whose figure it is, as the file rounded it."""
    item: ValueType = "text"
    members: Mapping[str, Callable[[str], "Term"]] | None = None
    """For a row, or a list of rows: how to make the term of each field from the source for the row."""
    on_entering: Callable[[], None] | None = None
    """For a list of rows: notes that an expression needs its entries, and not only whether it has any."""
    spans: tuple[str, ...] = ()
    """The source of each date in it that may be a whole month or year."""
    degree: int = 0
    """In a method: 1 where it grows in step with the amount, and more where it depends on it in any other way."""
    sides: tuple[str, str] | None = None
    """For logic that can be settled despite an unknown: the source for "is true" and for "is false"."""

    @property
    def known(self) -> str:
        """The source for "it has a value"."""
        return all_of(self.guards)

    @property
    def yes(self) -> str:
        """The source for "it is known to be true"."""
        return self.sides[0] if self.sides else all_of((*self.guards, self.code))

    @property
    def no(self) -> str:
        """The source for "it is known to be false"."""
        return self.sides[1] if self.sides else all_of((*self.guards, f"not {self.code}"))

    @property
    def value(self) -> str:
        """The source for its value, or for None where it is unknown."""
        return f"({self.code} if {self.known} else None)"

    def as_item(self) -> "Term":
        """Return a list's term with the type of its items."""
        return replace(self, type=self.item)


def all_of(conditions: Iterable[str]) -> str:
    """Return the source for "all of these hold"."""
    return f"({' and '.join(dict.fromkeys(conditions)) or 'True'})"


def any_of(conditions: Iterable[str]) -> str:
    """Return the source for "one of these holds"."""
    return f"({' or '.join(conditions)})"


def inputs_of(terms: Iterable[Term]) -> tuple[str, ...]:
    """Return the fields that any of the terms reads."""
    return tuple(dict.fromkeys(name for term in terms for name in term.inputs))


def combined(kind: ValueType, code: str, terms: Iterable[Term], **more: Any) -> Term:
    """Return a term that is known when all of `terms` are. Unless `more` says so, it is not linear in them."""
    terms = list(terms)
    inherited: dict[str, Any] = {
        "guards": tuple(dict.fromkeys(guard for term in terms for guard in term.guards)),
        "inputs": inputs_of(terms),
        "spans": tuple(dict.fromkeys(span for term in terms for span in term.spans)),
        "degree": NOT_LINEAR if any(term.degree for term in terms) else 0,
    }
    return Term(kind, code, **(inherited | more))


def may_be_unknown(term: Term) -> Term:
    """Return a term whose source gives None where it has no value, with a guard for that."""
    return replace(term, guards=(*term.guards, f"{term.code} is not None"))


def logic(yes: str, no: str, terms: Iterable[Term]) -> Term:
    """Return a condition from the sources for "is true" and for "is false"."""
    return combined("boolean", yes, terms, guards=(any_of((yes, no)),), sides=(yes, no))


def readable(names: Iterable[str]) -> str:
    """Return the source for "none of these fields holds something that could not be read"."""
    return all_of(f"{name!r} not in unreadable" for name in names)
