"""What is refused when a pack loads, so that a rule which can never fire does not pass records in silence."""

from decimal import Decimal

from pcfcheck.core.names import listed, quoted, suggest
from pcfcheck.expressions.parameters import ValueType
from pcfcheck.expressions.terms import BadExpression, Term

_WORDS = {"number": "a number", "text": "a text", "boolean": "a condition", "date": "a date", "list": "a list"}


def _described(term: Term) -> str:
    return f"{_WORDS[term.type]} ({term.like})" if term.like else _WORDS[term.type]


def expect(term: Term, *types: ValueType) -> Term:
    if term.type not in types:
        wanted = " or ".join(_WORDS[each] for each in types)
        fix = "Compare it with something, or ask present(field)." if "boolean" in types else f"Use {wanted} there."
        raise BadExpression(f"has {_described(term)} where {wanted} belongs", fix)
    return term


def same_kind(left: Term, right: Term) -> None:
    """Two terms that are compared, added, or stand for each other."""
    if left.type != right.type:
        raise BadExpression(
            f"sets {_described(left)} against {_described(right)}",
            "Compare like with like. A yes/no field is a condition by itself, and a date goes in a parameter.",
        )
    if left.dimension and right.dimension and left.dimension != right.dimension:
        raise BadExpression(f"mixes {left.dimension} with {right.dimension}", "Check the units of both sides.")
    _possible(left, right)
    _possible(right, left)


def _possible(term: Term, other: Term) -> None:
    for constant in other.constant if isinstance(other.constant, tuple) else (other.constant,):
        if term.choices and isinstance(constant, str) and constant and constant not in term.choices:
            raise BadExpression(
                f"uses {quoted(constant)}, which is not one of {listed(term.choices, most=15)}",
                suggest(constant, term.choices),
            )
        if term.is_code and isinstance(constant, str) and len(constant) in (2, 3) and not constant.isupper():
            raise BadExpression(
                f"uses {quoted(constant)}, but codes are read in capitals", f"Write {constant.upper()}."
            )
        if term.dimension == "share" and not other.dimension and isinstance(constant, Decimal) and constant > 1:
            raise BadExpression(
                f"sets a share against {constant}, which is {constant * 100} %",
                f"Shares are fractions: write {constant / 100}, or a parameter of {constant} %.",
            )
