"""Judging a batch of a table's rows one rule at a time, which spares the ordinary ones the making of a record.

The rules run from the same compiled conditions as in `evaluate`. One rule bears on another only when it fails and
invalidates a field. Where that happens to every row, as when a column is missing, the later rules are told so. Any
other row for which it happens, or for which a waiver, a repeated key or the file's own digits may matter, is left to
the judge.
"""

import re
from collections.abc import Callable, Container, Iterator, Sequence
from decimal import localcontext
from functools import lru_cache
from itertools import product, repeat
from math import prod
from typing import Any, NamedTuple

from pcfcheck.core.findings import Finding, PcfcheckError
from pcfcheck.core.numbers import ARITHMETIC
from pcfcheck.engine.evaluate import BITS, OUTCOMES, Judge, Outcomes, key_code, rule_lines
from pcfcheck.engine.results import RecordResult
from pcfcheck.expressions.scopes import variable
from pcfcheck.expressions.sums import NeedsRecord
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.rules import Rule
from pcfcheck.records.batches import Series
from pcfcheck.records.records import Record
from pcfcheck.records.typed_batches import TypedBatch

_FAILED = OUTCOMES.index("failed")
_LEFT = len(OUTCOMES)
"""In place of an outcome's number: the row is left to the judge."""
_BYTE = 256
_IF_MARKED = bytes([0, _LEFT]).ljust(_BYTE)


class _Loop(NamedTuple):
    """A rule as a function from rows of the named values to the numbers of their outcomes, and their keys."""

    rule: Rule
    names: tuple[str, ...]
    run: Callable[..., tuple[bytearray, list[Any]]]


class ColumnwiseJudge:
    def __init__(self, judge: Judge, waived: Container[str], strict: bool) -> None:
        """`waived` holds the ids of the rules that have a waiver."""
        self._judge = judge
        self._strict = strict
        self._waived = waived

    @staticmethod
    def can_run(judge: Judge) -> bool:
        """Return whether the judge's pack needs nothing but each row's own cells."""
        return not (judge.has_results or any(rule.text.delegate for rule in judge.rules))

    def results(self, typed: TypedBatch) -> Iterator[RecordResult]:
        judge, strict, locate = self._judge, self._strict, typed.binding.layout.locate
        inferences = judge.pack.inferences
        for figure in inferences.by_figure:
            typed.mark_stated(figure)
        try:
            outcomes, keys = self._outcomes(typed)
        except PcfcheckError:  # The judge raises it again at its row, if the rule gets as far as that value.
            outcomes, keys = [None] * typed.batch.records, repeat(())
        for row, (said, own_keys, place) in enumerate(zip(outcomes, keys, typed.batch.places, strict=False)):
            for seen, key in own_keys:
                if key in seen:
                    said = None
            if said is None:
                yield RecordResult(inferences.applied(typed.record(row), judge.today), judge, strict)
                continue
            for seen, key in own_keys:
                if key is not None:
                    seen[key] = (locate, place)
            yield ColumnwiseResult(typed, row, judge, said, strict)

    def _outcomes(self, typed: TypedBatch) -> tuple[list[Outcomes | None], Iterator[Sequence[Any]]]:
        """What the rules say of each row, or None to leave it to the judge; and its key under each `unique` rule."""
        shared, shifts, varied, keys = 0, [0], [typed.irregular.translate(_IF_MARKED)], []
        invalid: frozenset[str] = frozenset()
        for index, loop in enumerate(_loops(self._judge.pack, self._judge.shape)):
            numbers, own_keys = self._numbers(loop, typed, invalid)
            if loop.rule.id in self._waived or (loop.rule.invalidated and numbers.count(_FAILED) < len(numbers)):
                numbers = numbers.replace(bytes([_FAILED]), bytes([_LEFT]))
            elif loop.rule.invalidated:
                invalid |= {loop.rule.invalidated}
            keys += [own_keys] * bool(loop.rule.key)
            if numbers.count(numbers[0]) == len(numbers) and numbers[0] != _LEFT:
                shared += numbers[0] << index * BITS
            else:
                shifts.append(index * BITS)
                varied.append(numbers if len(numbers) > 1 else numbers * typed.batch.records)
        rows = list(zip(*varied, strict=True))
        decoded = {
            numbers: None
            if _LEFT in numbers
            else self._judge.decode(shared + sum(map(int.__lshift__, numbers, shifts)))
            for numbers in set(rows)
        }
        return list(map(decoded.__getitem__, rows)), zip(*keys, strict=True) if keys else repeat(())

    def _numbers(self, loop: _Loop, typed: TypedBatch, invalid: frozenset[str]) -> tuple[bytearray, list[Any]]:
        """The number of the rule's outcome for each row, or just one if it holds for all of them."""
        today, seen, count = self._judge.today, self._judge.seen, typed.batch.records
        inputs = [Series([None], bytes(count)) if name in invalid else typed.values[name] for name in loop.names]
        if loop.rule.key or any(each.picks is None for each in inputs) or prod(len(x.items) for x in inputs) > _BYTE:
            columns = [repeat(None, count) if name in invalid else typed.by_row(name) for name in loop.names]
            return loop.run(zip(*columns, strict=True) if columns else repeat((), count), invalid, today, seen)
        numbers, _ = loop.run(product(*(each.items for each in inputs)), invalid, today, seen)
        if numbers.count(numbers[0]) == len(numbers):
            return numbers[:1], []
        # Each row's place in that product fits a byte, so one sum of long integers finds them all with no carry.
        places = 0
        for items, picks in inputs:
            places = places * len(items) + int.from_bytes(picks or b"")
        return bytearray(places.to_bytes(count)).translate(numbers.ljust(_BYTE)), []


class ColumnwiseResult(RecordResult):
    """Its record is made when it is first asked for."""

    __slots__ = ("_made", "row", "typed")

    def __init__(self, typed: TypedBatch, row: int, judge: Judge, said: Outcomes, strict: bool) -> None:
        self.typed = typed
        self.row = row
        self._made: Record | None = None
        self._judge = judge
        self._earlier = _NO_EARLIER
        self.rule_outcomes = said
        self.verdict = "fail" if said.has_error or (strict and said.has_warning) else "pass"

    @property
    def faults(self) -> tuple[Finding, ...]:
        return ()

    @property
    def record(self) -> Record:
        if self._made is None:
            with localcontext(ARITHMETIC):
                self._made = self.typed.record(self.row)
        return self._made


_NO_EARLIER: dict[str, Any] = {}


@lru_cache(maxsize=64)
def _loops(pack: Pack, shape: str) -> list[_Loop]:
    scope, rules = pack.scope(shape), pack.rules_for(shape)
    known = {variable(name): name for name in (*scope.fields, *scope.derived)}
    source = ["record = None"]
    inputs = []
    for index, rule in enumerate(rules):
        body = list(_body(rule, index, scope.refer(NeedsRecord)))
        variables = [each for each in dict.fromkeys(re.findall(r"\bv_\w+", "\n".join(body))) if each in known]
        inputs.append(tuple(known[each] for each in variables))
        source += [
            f"def loop{index}(rows, unreadable, today, seen):",
            " said, keys = bytearray(), []",
            f" for ({''.join(f'{each}, ' for each in variables)}) in rows:",
            *(f"  {line}" for line in body),
            " return said, keys",
        ]
    source.append(f"loops = [{', '.join(f'loop{index}' for index in range(len(rules)))}]")
    return list(map(_Loop, rules, inputs, scope.define("\n".join(source), "loops")))


def _body(rule: Rule, index: int, needs_record: str) -> Iterator[str]:
    table, key = key_code(rule, index)
    if rule.key:
        yield "key = (), None"
    yield from rule_lines(
        rule,
        lambda outcome: f"said.append({OUTCOMES.index(outcome)})",
        fail=[f"said.append({_FAILED})"],
        on_key=[f"key = {table}, {key}", "said.append(0)"],
    )
    yield f"except {needs_record}: said.append({_LEFT})"
    if rule.key:
        yield "keys.append(key)"
