"""Formulas: the arithmetic of a pack's methods and results, checked for dimension and compiled to closures.

They are written like a rule's expressions. An input is read only when it is needed, so a formula says by itself which
inputs it requires, and the trace shows exactly those that it used.
"""

import ast
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, Protocol

from pcfcheck.core.emissions import Emissions, Gas
from pcfcheck.core.findings import BadValue
from pcfcheck.core.gases import GWP_SETS, gas_name
from pcfcheck.core.names import quoted, suggest
from pcfcheck.core.numbers import ZERO
from pcfcheck.expressions.dimensions import EMISSIONS, NONE, FormulaType, described, single, times
from pcfcheck.expressions.expressions import DEEPEST_EXPRESSION, constant_number, parse
from pcfcheck.expressions.terms import BadExpression


class FormulaInputs(Protocol):
    def __getitem__(self, name: str, /) -> Any: ...

    def is_given(self, name: str, /) -> bool: ...


Evaluator = Callable[[FormulaInputs, Mapping[str, Any]], Any]
"""From the inputs and the items of the enclosing comprehension."""


@dataclass(frozen=True)
class Formula:
    text: str
    kind: FormulaType
    run: Evaluator

    def __call__(self, inputs: FormulaInputs) -> Any:
        return self.run(inputs, {})


_SIGNS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv}
_ORDERS = {
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}
_TEXT, _FLAG, _PLAIN = FormulaType("text"), FormulaType("flag"), FormulaType("number")
_MASS, _GASES = FormulaType("number", single("mass")), FormulaType("gases", single(EMISSIONS))
_ANY_GASES = FormulaType("gases", None)
_NOT_IN_STEP = 2
_LARGEST_POWER = 1000


def _exp(power: Decimal) -> Decimal:
    if power > _LARGEST_POWER:
        raise OverflowError
    return power.exp() if power > -_LARGEST_POWER else ZERO


def _with_gwp(gases: Emissions, gwp_set: str) -> Emissions:
    if gwp_set not in GWP_SETS:
        raise BadValue(f"uses {quoted(gwp_set)}, which is no GWP set", suggest(gwp_set, GWP_SETS))
    return gases.changed(lambda gas: gas._replace(gwp_set=gwp_set))


def _of_origin(gases: Emissions, origin: str) -> Emissions:
    if origin != "biogenic":
        return gases
    return gases.changed(lambda gas: gas._replace(biogenic=gas.name in ("CO2", "CH4")))


# Each function's arguments, its result (None: like its first argument), and whether it keeps step with that argument.
_FUNCTIONS: dict[str, tuple[tuple[FormulaType, ...], FormulaType | None, bool, Callable[..., Any]]] = {
    "emit": ((_MASS, _TEXT), _GASES, True, lambda mass, gas: Emissions({Gas(gas_name(gas)): mass})),
    "only": (
        (_ANY_GASES, _TEXT),
        None,
        True,
        lambda all_, gas: Emissions({g: m for g, m in all_.items() if g.name == gas}),
    ),
    "without": (
        (_ANY_GASES, _TEXT),
        None,
        True,
        lambda all_, gas: Emissions({g: m for g, m in all_.items() if g.name != gas}),
    ),
    "of_origin": ((_ANY_GASES, _TEXT), None, True, _of_origin),
    "with_gwp": ((_ANY_GASES, _TEXT), None, True, _with_gwp),
    "as_co2e": ((_MASS,), FormulaType("number", single(EMISSIONS)), True, lambda mass: mass),
    "exp": ((_PLAIN,), _PLAIN, False, _exp),
    "sqrt": ((_PLAIN,), _PLAIN, False, Decimal.sqrt),
    "floor": ((_PLAIN,), _PLAIN, False, lambda number: number.to_integral_value("ROUND_FLOOR")),
    "abs": ((FormulaType("number", None),), None, False, abs),
}


def compile_formula(text: str, names: Mapping[str, FormulaType], used: set[str]) -> Formula:
    """Adds to `used` every name that the formula mentions."""
    source, tree = parse(text)
    return Formula(source, *_Compiler(source, names, used).compile(tree, 0))


def agree(left: FormulaType, right: FormulaType) -> FormulaType:
    """The kind of two things that are added, compared, or stand for each other."""
    if left.dimension is None or right.dimension is None:
        if {left.type, right.type} <= {"number", "gases"}:
            return replace(right if left.dimension is None else left, degree=max(left.degree, right.degree))
    elif (left.type, left.dimension) == (right.type, right.dimension):
        return replace(left, degree=max(left.degree, right.degree))
    raise BadExpression(f"sets {_in_words(left)} against {_in_words(right)}", "Check the units of its inputs.")


def _in_words(kind: FormulaType) -> str:
    return {"number": described(kind.dimension), "gases": f"{described(kind.dimension)} by gas"}.get(
        kind.type, f"a {kind.type}"
    )


def _nonlinear_degree(*kinds: FormulaType) -> int:
    return _NOT_IN_STEP if any(each.degree for each in kinds) else 0


class _Compiler:
    def __init__(self, source: str, names: Mapping[str, FormulaType], used: set[str], item: str | None = None) -> None:
        self._source, self._names, self._used, self._item = source, names, used, item

    def compile(self, node: ast.expr, depth: int) -> tuple[FormulaType, Evaluator]:
        if depth > DEEPEST_EXPRESSION:
            raise BadExpression(f"is nested past the limit of {DEEPEST_EXPRESSION} levels", "Split it into steps.")
        depth += 1
        match node:
            case ast.Name() | ast.Attribute():
                return self._name(ast.unparse(node))
            case ast.Constant(value=str() as text):
                return _TEXT, lambda *_: text
            case ast.Constant(value=int() | float()):
                number = constant_number(self._source, node)
                return FormulaType("number", NONE if number else None), lambda *_: number
            case ast.UnaryOp(op=ast.USub() | ast.Not() as sign):
                kind, run = self._typed(
                    node.operand, depth, *(("flag",) if isinstance(sign, ast.Not) else ("number", "gases"))
                )
                flip: Any = operator.not_ if isinstance(sign, ast.Not) else operator.neg
                return kind, lambda *given: flip(run(*given))
            case ast.BinOp(op=sign) if type(sign) in _SIGNS:
                return self._arithmetic(node, depth)
            case ast.Compare(ops=[sign], comparators=[other]) if type(sign) in _ORDERS:
                (one, left), (two, right) = (self._typed(each, depth, "number", "text") for each in (node.left, other))
                compare = _ORDERS[type(sign)]
                return FormulaType("flag", degree=_nonlinear_degree(agree(one, two))), lambda *given: compare(
                    left(*given), right(*given)
                )
            case ast.BoolOp(op=sign):
                tests = [self._typed(each, depth, "flag") for each in node.values]
                join = all if isinstance(sign, ast.And) else any
                return FormulaType("flag", degree=_nonlinear_degree(*(kind for kind, _ in tests))), lambda *given: join(
                    run(*given) for _, run in tests
                )
            case ast.IfExp():
                asks, test = self._typed(node.test, depth, "flag")
                (one, then), (two, otherwise) = self.compile(node.body, depth), self.compile(node.orelse, depth)
                kind = agree(one, two)
                return replace(kind, degree=max(kind.degree, asks.degree)), lambda *given: (
                    then if test(*given) else otherwise
                )(*given)
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                return self._call(name, node.args, depth)
        raise BadExpression(
            f"holds {quoted(ast.unparse(node))}, which a formula may not use",
            "Use names, numbers, + - * /, comparisons, if and else, and the formula functions.",
        )

    def _typed(self, node: ast.expr, depth: int, *types: str) -> tuple[FormulaType, Evaluator]:
        kind, run = self.compile(node, depth)
        if kind.type not in types:
            raise BadExpression(f"has {_in_words(kind)} where a {types[0]} belongs", "Check the formula.")
        return kind, run

    def _name(self, name: str) -> tuple[FormulaType, Evaluator]:
        if name not in self._names:
            raise BadExpression(
                f"uses the name {quoted(name)}, which is no input, step or parameter", suggest(name, self._names)
            )
        self._used.add(name)
        owner, _, part = name.partition(".")
        if owner == self._item:
            return self._names[name], lambda _, item: item[part]
        return self._names[name], lambda inputs, _: inputs[name]

    def _arithmetic(self, node: ast.BinOp, depth: int) -> tuple[FormulaType, Evaluator]:
        (one, left), (two, right) = (self._typed(each, depth, "number", "gases") for each in (node.left, node.right))
        sign, divides = _SIGNS[type(node.op)], isinstance(node.op, ast.Div)
        if isinstance(node.op, ast.Add | ast.Sub):
            kind = agree(one, two)
        elif two.type == "gases" and (divides or one.type == "gases"):
            raise BadExpression("multiplies or divides by emissions that are split by gas", "Scale them by a number.")
        else:
            dimension = (
                None
                if one.dimension is None or two.dimension is None
                else times(one.dimension, two.dimension, -1 if divides else 1)
            )
            degree = max(one.degree, _nonlinear_degree(two)) if divides else one.degree + two.degree
            kind = FormulaType("gases" if "gases" in (one.type, two.type) else "number", dimension, degree=degree)
        return kind, lambda *given: sign(left(*given), right(*given))

    def _call(self, name: str, nodes: list[ast.expr], depth: int) -> tuple[FormulaType, Evaluator]:
        match name, nodes:
            case "present", [ast.Name() | ast.Attribute() as node]:
                self._name(key := ast.unparse(node))
                return _FLAG, lambda inputs, _: inputs.is_given(key)
            case "sum", [
                ast.GeneratorExp(generators=[ast.comprehension(target=ast.Name(id=item)) as loop]) as node
            ] if not self._item:
                return self._sum(node.elt, item, loop, depth)
            case "min" | "max", [first, second]:
                (one, left), (two, right) = (self._typed(each, depth, "number") for each in (first, second))
                pick = min if name == "min" else max
                return replace(agree(one, two), degree=_nonlinear_degree(one, two)), lambda *given: pick(
                    left(*given), right(*given)
                )
        if name not in _FUNCTIONS or len(nodes) != len(_FUNCTIONS[name][0]):
            known = [*_FUNCTIONS, "present", "sum", "min", "max"]
            fix = "Check its arguments." if name in known else suggest(name, known)
            raise BadExpression(f"calls {quoted(name)} in a way that no function takes", fix)
        wanted, result, in_step, function = _FUNCTIONS[name]
        arguments = [self._typed(node, depth, kind.type) for node, kind in zip(nodes, wanted, strict=True)]
        for (kind, _), asked in zip(arguments, wanted, strict=True):
            if asked.dimension is not None:
                agree(kind, asked)
        leading = arguments[0][0]
        kind = replace(result or leading, degree=leading.degree if in_step else _nonlinear_degree(leading))
        takes_gases = wanted[0].type == "gases"

        def run(*given: Any) -> Any:
            value, *rest = (each(*given) for _, each in arguments)
            return function(value or Emissions() if takes_gases else value, *rest)

        return kind, run

    def _sum(self, element: ast.expr, item: str, loop: ast.comprehension, depth: int) -> tuple[FormulaType, Evaluator]:
        rows, over = self._typed(loop.iter, depth, "rows")
        names = {**self._names, **{f"{item}.{name}": kind for name, kind in rows.items.items()}}
        inner = _Compiler(self._source, names, self._used, item)
        kind, term = inner._typed(element, depth, "number", "gases")
        tests = [inner._typed(each, depth, "flag") for each in loop.ifs]

        def run(inputs: FormulaInputs, outer: Mapping[str, Any]) -> Any:
            kept = (row for row in over(inputs, outer) if all(test(inputs, row) for _, test in tests))
            return sum((term(inputs, row) for row in kept), ZERO)

        return replace(kind, degree=max([kind.degree, *(each.degree for each, _ in tests)])), run
