"""The one compiler for rules, limits, formulas and messages.

The language is a small, typed subset of Python with no attributes, imports or loops without bound.
"""

import ast
import re
from dataclasses import replace
from itertools import pairwise

from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import quoted, suggest
from pcfcheck.core.numbers import exact
from pcfcheck.expressions.agreement import alike, expect
from pcfcheck.expressions.dimensions import own_units
from pcfcheck.expressions.functions import FUNCTIONS
from pcfcheck.expressions.operators import added, chosen, compared, contained, multiplied, negated
from pcfcheck.expressions.scopes import Scope
from pcfcheck.expressions.terms import ANY_UNITS, BARE, Term, all_of, any_of, combined, logic

LONGEST_EXPRESSION = 2000
DEEPEST_EXPRESSION = 40
DEEPEST_COMPREHENSION = 2
_LONGEST_SOURCE = 200_000
_SUMS = {ast.Add: "+", ast.Sub: "-"}
_PRODUCTS = {ast.Mult: "*", ast.Div: "/"}
_COMPARISONS = {ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
_MEMBERSHIP = {ast.In: "in", ast.NotIn: "not in"}
_SPLIT_IT = "Split it into several rules or steps."


def compile_expression(text: str, scope: Scope) -> Term:
    """Return the term for an expression, or raise BadValue."""
    source, tree = parse(text)
    return _Compiler(source, scope, 0, 0).term(tree)


def compile_condition(text: str, scope: Scope) -> Term:
    """Return the term for an expression that must be true or false."""
    return expect(compile_expression(text, scope), "boolean")


def parse(text: str) -> tuple[str, ast.expr]:
    """Return an expression on one line, and its syntax tree."""
    if len(text) > LONGEST_EXPRESSION:
        raise BadValue(f"is past the limit of {LONGEST_EXPRESSION:,} characters", _SPLIT_IT)
    source = " ".join(text.splitlines()).strip()
    try:
        tree = ast.parse(source, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise BadValue(
            f"is not valid ({getattr(error, 'msg', 'it is nested too deeply')})",
            "Compare with ==, put text in quotes, and give a number with a unit as a parameter.",
        ) from None
    return source, tree.body


class _Compiler:
    def __init__(self, source: str, scope: Scope, depth: int, loops: int) -> None:
        self._source = source
        self._scope = scope
        self._depth = depth
        self._loops = loops

    def term(self, node: ast.expr) -> Term:
        self._depth += 1
        if self._depth > DEEPEST_EXPRESSION:
            raise BadValue(f"is nested past the limit of {DEEPEST_EXPRESSION} levels", _SPLIT_IT)
        term = self._dispatch(node)
        self._depth -= 1
        if len(term.code) + sum(map(len, term.guards)) > _LONGEST_SOURCE:
            raise BadValue("has too many conditions inside conditions", _SPLIT_IT)
        return term

    def _dispatch(self, node: ast.expr) -> Term:
        scope = self._scope
        match node:
            case ast.Name(id=name):
                return scope.look_up(name)
            case ast.Attribute() if re.fullmatch(r"[a-z]\w*(?:\.[A-Za-z]\w*)+", path := ast.unparse(node)):
                return scope.look_up(path)  # A nested field's name. No attribute is ever read.
            case ast.Constant(value=bool() | str() | int() | float()):
                return self._constant(node)
            case ast.List(elts=items) | ast.Tuple(elts=items):
                return self._list([self.term(item) for item in items])
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                term = self._condition(operand)
                return logic(term.no, term.yes, [term])
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return negated(self.term(operand))
            case ast.BinOp(op=operator) if type(operator) in _SUMS:
                return added(scope, _SUMS[type(operator)], self.term(node.left), self.term(node.right))
            case ast.BinOp(op=operator) if type(operator) in _PRODUCTS:
                return multiplied(_PRODUCTS[type(operator)], self.term(node.left), self.term(node.right))
            case ast.BoolOp(op=operator, values=values):
                terms = list(map(self._condition, values))
                return _all(terms) if isinstance(operator, ast.And) else _any(terms)
            case ast.Compare(left=left, ops=operators, comparators=rights):
                pairs = pairwise(map(self.term, (left, *rights)))
                return _all([self._compare(op, *pair) for op, pair in zip(operators, pairs, strict=True)])
            case ast.IfExp(test=test, body=body, orelse=orelse):
                return chosen(scope, self._condition(test), self.term(body), self.term(orelse))
            case ast.GeneratorExp(generators=[loop]) | ast.ListComp(generators=[loop]):
                return self._comprehension(node.elt, loop)
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                if name not in FUNCTIONS:
                    raise BadValue(f'calls "{name}", which is not a function', suggest(name, FUNCTIONS))
                return FUNCTIONS[name](scope, self._arguments(name, arguments))
        raise self._not_allowed(node)

    def _condition(self, node: ast.expr) -> Term:
        return expect(self.term(node), "boolean")

    def _not_allowed(self, node: ast.expr) -> BadValue:
        return BadValue(
            f"holds {quoted(ast.get_source_segment(self._source, node) or self._source)}, which a pack may not use",
            "Use names, numbers, quoted text, lists, + - * /, comparisons, and, or, not, and the pack functions.",
        )

    def _arguments(self, function: str, nodes: list[ast.expr]) -> list[Term]:
        """These functions take their numbers one by one or as a written list."""
        if function in ("adds_up", "min", "max"):
            nodes = [item for node in nodes for item in (node.elts if isinstance(node, ast.List) else [node])]
        return [self.term(node) for node in nodes]

    def _constant(self, node: ast.Constant) -> Term:
        if isinstance(node.value, bool):
            return Term("boolean", str(node.value), constant=node.value)
        if isinstance(node.value, str):
            return Term("text", self._scope.refer(node.value), constant=node.value, literals=((node.value, None),))
        try:
            number = exact(ast.get_source_segment(self._source, node) or "")
        except BadValue as error:
            raise BadValue(f"has a constant that {error.cause}", error.fix) from None
        units = BARE if number else ANY_UNITS
        return Term("number", self._scope.refer(number), units=units, constant=number, literals=((number, None),))

    def _list(self, items: list[Term]) -> Term:
        items = (
            alike(self._scope, *(expect(item, "number", "text", "date", "boolean") for item in items)) if items else []
        )
        constants = tuple(item.constant for item in items)
        return combined(
            "list",
            f"({''.join(item.code + ', ' for item in items)})",
            items,
            item=items[0].type if items else "text",
            units=items[0].units if items else BARE,
            constant=None if None in constants else constants,
            literals=tuple(literal for item in items for literal in item.literals),
        )

    def _compare(self, operator: ast.cmpop, left: Term, right: Term) -> Term:
        if type(operator) in _MEMBERSHIP:
            return contained(self._scope, _MEMBERSHIP[type(operator)], left, right)
        if type(operator) in _COMPARISONS:
            return compared(self._scope, _COMPARISONS[type(operator)], left, right)
        raise BadValue('uses "is"', "Compare with ==, or ask present(field).")

    def _comprehension(self, element: ast.expr, loop: ast.comprehension) -> Term:
        if not isinstance(loop.target, ast.Name) or loop.is_async:
            raise self._not_allowed(loop.target)
        if self._loops >= DEEPEST_COMPREHENSION:
            raise BadValue(f"nests comprehensions past the limit of {DEEPEST_COMPREHENSION}", _SPLIT_IT)
        over = expect(self.term(loop.iter), "list")
        if over.on_entering:
            over.on_entering()
        name = f"item{self._depth}"
        item = replace(over.as_item(), code=name, guards=(), inputs=(), constant=None, like=None, given=None, spans=())
        inner = _Compiler(self._source, self._scope.with_local(loop.target.id, item), self._depth, self._loops + 1)
        keep = _all([Term("boolean", "True"), *map(inner._condition, loop.ifs)])
        value = inner.term(element)
        if value.type in ("list", "table"):
            raise self._not_allowed(element)
        for unit, _ in own_units(value.units.dimension):
            if unit.code.startswith(name):
                cause = f"lists {unit.name} of several records, which may be in unlike units"
                raise BadValue(cause, f'Convert each, as in as_unit({loop.target.id}.{unit.name}, "kg").')
        clause = f"for {name} in {over.code}"
        settled = f"all({keep.no} or ({keep.yes} and {value.known}) {clause})"
        return combined(
            "list",
            f"(*({value.code} {clause} if {keep.yes}),)",
            (over, keep, value),
            guards=(*over.guards, settled),
            units=value.units,
            choices=value.choices,
            is_free_text=value.is_free_text,
            item=value.type,
            members=value.members,
            spans=(),
            degree=max(value.degree, keep.degree),
        )


def _all(terms: list[Term]) -> Term:
    if len(terms) == 1:
        return terms[0]
    return logic(all_of(term.yes for term in terms), any_of(term.no for term in terms), terms)


def _any(terms: list[Term]) -> Term:
    return logic(any_of(term.yes for term in terms), all_of(term.no for term in terms), terms)
