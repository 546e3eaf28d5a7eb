"""The expression compiler: a small, typed subset of Python with no attributes, imports or loops without bound."""

import ast
import re
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from pcfcheck.core.findings import BadValue
from pcfcheck.core.names import quoted, suggest
from pcfcheck.core.numbers import exact
from pcfcheck.expressions.functions import FUNCTIONS
from pcfcheck.expressions.terms import BadExpression, Scope, Term, all_of, any_of, combined, inputs_of, logic
from pcfcheck.expressions.typing_rules import expect, same_kind

LONGEST_EXPRESSION = 2000
DEEPEST_EXPRESSION = 40
DEEPEST_COMPREHENSION = 2
_LONGEST_SOURCE = 200_000
_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_COMPARISONS = {ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
_SPLIT_IT = "Split it into several rules."


def compile_expression(text: str, scope: Scope) -> Term:
    source, tree = parse(text)
    return _Compiler(source, scope, 0, 0).term(tree)


def constant_number(source: str, node: ast.expr) -> Decimal:
    try:
        return exact(ast.get_source_segment(source, node) or "")
    except BadValue as error:
        raise BadExpression(f"has a constant that {error.cause}", error.fix) from None


def parse(text: str) -> tuple[str, ast.expr]:
    if len(text) > LONGEST_EXPRESSION:
        raise BadExpression(f"is past the limit of {LONGEST_EXPRESSION:,} characters", _SPLIT_IT)
    source = " ".join(text.splitlines()).strip()
    try:
        tree = ast.parse(source, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise BadExpression(
            f"is not valid ({getattr(error, 'msg', 'it is nested too deeply')})",
            "Compare with ==, put text in quotes, and give a number with a unit as a parameter.",
        ) from None
    return source, tree.body


def compile_condition(text: str, scope: Scope) -> Term:
    return expect(compile_expression(text, scope), "boolean")


class _Compiler:
    def __init__(self, source: str, scope: Scope, depth: int, loops: int) -> None:
        self._source = source
        self._scope = scope
        self._depth = depth
        self._loops = loops

    def term(self, node: ast.expr) -> Term:
        self._depth += 1
        if self._depth > DEEPEST_EXPRESSION:
            raise BadExpression(f"is nested past the limit of {DEEPEST_EXPRESSION} levels", _SPLIT_IT)
        term = self._dispatch(node)
        self._depth -= 1
        if len(term.code) + sum(map(len, term.guards)) > _LONGEST_SOURCE:
            raise BadExpression("has too many conditions inside conditions", _SPLIT_IT)
        return term

    def _dispatch(self, node: ast.expr) -> Term:
        match node:
            case ast.Name(id=name):
                return self._scope.look_up(name)
            case ast.Attribute() if re.fullmatch(r"[a-z]\w*(?:\.[A-Za-z]\w*)+", path := ast.unparse(node)) and any(
                name.startswith(path.split(".")[0] + ".") for name in self._scope.fields
            ):
                return self._scope.look_up(path)  # A nested field's name. No attribute is ever read.
            case ast.Constant(value=bool() | str() | int() | float()):
                return self._constant(node)
            case ast.List(elts=items) | ast.Tuple(elts=items):
                return self._list([self.term(item) for item in items])
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                term = expect(self.term(operand), "boolean")
                return logic(term.no, term.yes, [term])
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                term = expect(self.term(operand), "number")
                return replace(term, code=f"(-{term.code})", constant=term.constant and -term.constant)
            case ast.BinOp(op=operator) if type(operator) in _ARITHMETIC:
                return self._arithmetic(_ARITHMETIC[type(operator)], self.term(node.left), self.term(node.right))
            case ast.BoolOp(op=operator, values=values):
                terms = [expect(self.term(value), "boolean") for value in values]
                return _all(terms) if isinstance(operator, ast.And) else _any(terms)
            case ast.Compare(left=left, ops=operators, comparators=rights):
                pairs = pairwise(self.term(each) for each in (left, *rights))
                return _all([self._compare(op, *pair) for op, pair in zip(operators, pairs, strict=True)])
            case ast.IfExp(test=test, body=body, orelse=orelse):
                return _choose(expect(self.term(test), "boolean"), self.term(body), self.term(orelse))
            case ast.GeneratorExp(generators=[loop]) | ast.ListComp(generators=[loop]):
                return self._comprehension(node.elt, loop)
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                if name not in FUNCTIONS:
                    raise BadExpression(f'calls "{name}", which is not a function', suggest(name, FUNCTIONS))
                return FUNCTIONS[name](self._scope, self._arguments(name, arguments))
        raise self._not_allowed(node)

    def _not_allowed(self, node: ast.expr) -> BadExpression:
        return BadExpression(
            f"holds {quoted(ast.get_source_segment(self._source, node) or self._source)}, which a pack may not use",
            "Use names, numbers, quoted text, lists, + - * /, comparisons, and, or, not, and the pack functions.",
        )

    def _arguments(self, function: str, nodes: list[ast.expr]) -> list[Term]:
        """These functions take their numbers one by one or as a written list."""
        if function in ("adds_up", "min", "max"):
            nodes = [each for node in nodes for each in (node.elts if isinstance(node, ast.List) else [node])]
        return [self.term(node) for node in nodes]

    def _constant(self, node: ast.Constant) -> Term:
        if isinstance(node.value, bool):
            return Term("boolean", str(node.value), constant=node.value)
        if isinstance(node.value, str):
            return Term("text", self._scope.refer(node.value), constant=node.value)
        number = constant_number(self._source, node)
        return Term("number", self._scope.refer(number), constant=number)

    def _list(self, items: list[Term]) -> Term:
        for item in items:
            same_kind(items[0], item)
        constants = tuple(item.constant for item in items)
        code = f"({''.join(item.code + ', ' for item in items)})"
        return combined(
            "list",
            code,
            items,
            item=items[0].type if items else "text",
            dimension=items[0].dimension if items else None,
            constant=None if None in constants else constants,
        )

    def _arithmetic(self, operator: str, left: Term, right: Term) -> Term:
        code = f"({expect(left, 'number').code} {operator} {expect(right, 'number').code})"
        if operator in "*/":
            return combined("number", code, (left, right))
        same_kind(left, right)
        return combined(
            "number", code, (left, right), dimension=left.dimension or right.dimension, like=left.like or right.like
        )

    def _compare(self, operator: ast.cmpop, left: Term, right: Term) -> Term:
        if isinstance(operator, ast.In | ast.NotIn):
            if right.constant != () and (right.type != "text" or left.type != "text"):
                same_kind(left, replace(expect(right, "list"), type=right.item))
            sign = "in" if isinstance(operator, ast.In) else "not in"
        elif type(operator) in _COMPARISONS:
            sign = _COMPARISONS[type(operator)]
            same_kind(left, right)
            if sign not in ("==", "!=") and left.type not in ("number", "date"):
                raise BadExpression(f"orders a {left.type} with {sign}", "Only numbers and dates have an order.")
        else:
            raise BadExpression('uses "is"', "Compare with ==, or ask present(field).")
        return combined("boolean", f"({left.code} {sign} {right.code})", (left, right))

    def _comprehension(self, element: ast.expr, loop: ast.comprehension) -> Term:
        if not isinstance(loop.target, ast.Name) or loop.is_async:
            raise self._not_allowed(loop.target)
        if self._loops >= DEEPEST_COMPREHENSION:
            raise BadExpression(f"nests comprehensions past the limit of {DEEPEST_COMPREHENSION}", _SPLIT_IT)
        over = expect(self.term(loop.iter), "list")
        name = f"item{self._depth}"
        item = Term(over.item, name, dimension=over.dimension, choices=over.choices)
        inner = _Compiler(self._source, self._scope.with_local(loop.target.id, item), self._depth, self._loops + 1)
        keep = _all([Term("boolean", "True"), *(expect(inner.term(test), "boolean") for test in loop.ifs)])
        value = inner.term(element)
        if value.type == "list":
            raise self._not_allowed(element)
        each = f"for {name} in {over.code}"
        settled = f"all({keep.no} or ({keep.yes} and {value.known}) {each})"
        return Term(
            "list",
            f"(*({value.code} {each} if {keep.yes}),)",
            (*over.guards, settled),
            inputs_of((over, keep, value)),
            value.dimension,
            choices=value.choices,
            item=value.type,
        )


def _all(terms: list[Term]) -> Term:
    if len(terms) == 1:
        return terms[0]
    return logic(all_of(term.yes for term in terms), any_of(term.no for term in terms), terms)


def _any(terms: list[Term]) -> Term:
    return logic(any_of(term.yes for term in terms), all_of(term.no for term in terms), terms)


def _choose(test: Term, then: Term, otherwise: Term) -> Term:
    same_kind(then, otherwise)
    return Term(
        then.type,
        f"({then.code} if {test.yes} else {otherwise.code})",
        (any_of((all_of((test.yes, then.known)), all_of((test.no, otherwise.known)))),),
        inputs_of((test, then, otherwise)),
        then.dimension or otherwise.dimension,
        then.like or otherwise.like,
        item=then.item,
    )
