"""Judging records: all of a pack's rules, compiled into one function."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import Any, Literal, get_args

from pcfcheck.documents.records import Record
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.rules import Rule
from pcfcheck.packs.terms import Scope, all_of, variable

Outcome = Literal["passed", "failed", "not_applicable", "not_assessed", "waived"]
OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)
_BITS = 3
_AS_KEY = ".casefold().replace(' ', '')"

Waives = Callable[[Rule, Record], str | None]
"""Gives the terms of the waiver that covers a rule's failure on a record, if there is one."""
Earlier = dict[str, Any]
"""For each `unique` rule that a record fails, the layout and place of the record that came first."""


@dataclass(frozen=True, eq=False)
class Outcomes:
    """What each rule said of a record. Few combinations occur, so records share them."""

    by_outcome: dict[Outcome, tuple[Rule, ...]]
    reported: tuple[Rule, ...]
    """The failed and the waived, in the order in which they ran."""
    has_error: bool
    has_warning: bool


class Judge:
    """Judges the records of one file, which is as far as a `unique` rule looks."""

    def __init__(self, pack: Pack, shape: str, today: date, waives: Waives, only: Rule | None = None) -> None:
        self.pack = pack
        self.today = today
        self.waives = waives
        self._rules = (only,) if only else tuple(pack.rules_for(shape))
        self._function = _compiled(self._rules, pack, shape)
        self._seen: defaultdict[tuple[Any, ...], dict[str, Any]] = defaultdict(dict)

    def __call__(self, record: Record, earlier: Earlier) -> Outcomes:
        return self._function(record, self.today, self.waives, self._seen, earlier)  # type: ignore[no-any-return]

    def forget(self) -> None:
        """Results keep their judge, and need none of the keys that it has seen."""
        self._seen.clear()


class Judges(dict[str, Judge]):
    """One file's judge for each sort of record."""

    def __init__(self, pack: Pack, today: date, waives: Waives) -> None:
        self.pack = pack
        self.today = today
        self.waives = waives

    def __missing__(self, shape: str) -> Judge:
        self[shape] = Judge(self.pack, shape, self.today, self.waives)
        return self[shape]


class _Decoder(dict[int, Outcomes]):
    def __init__(self, rules: Sequence[Rule]) -> None:
        self._rules = rules

    def __missing__(self, code: int) -> Outcomes:
        said = [(rule, OUTCOMES[code >> index * _BITS & 0b111]) for index, rule in enumerate(self._rules)]
        if len(self) > 10_000:
            self.clear()
        self[code] = _outcomes(said, tuple(rule for rule, outcome in said if outcome in ("failed", "waived")))
        return self[code]


def _outcomes(said: Iterable[tuple[Rule, Outcome]], reported: tuple[Rule, ...]) -> Outcomes:
    pairs = list(said)
    by_outcome = {outcome: tuple(rule for rule, each in pairs if each == outcome) for outcome in OUTCOMES}
    severities = {rule.text.severity for rule in by_outcome["failed"]}
    return Outcomes(by_outcome, reported, "error" in severities, "warning" in severities)


@lru_cache(maxsize=4096)
def merged(main: Outcomes, parts: tuple[Outcomes, ...]) -> Outcomes:
    """For a record and those inside it: each rule gets the worst that it said of any. Only the main one reports."""
    mildest_first: tuple[Outcome, ...] = ("not_applicable", "passed", "waived", "not_assessed", "failed")
    said = {rule: outcome for outcome in mildest_first for each in (main, *parts) for rule in each.by_outcome[outcome]}
    return _outcomes(said.items(), main.reported)


@lru_cache(maxsize=64)
def _compiled(rules: tuple[Rule, ...], pack: Pack, shape: str) -> Any:
    """The function adds up one integer, with three bits for each rule. A pass is 0, and so costs nothing."""
    scope = pack.scope(shape)
    lines = [
        "def judge(record, today, waives, seen, earlier):",
        f" {scope.unpacking()}",
        " unreadable = record.unreadable",
        " code = 0",
        *(f" {line}" for index, rule in enumerate(rules) for line in _rule_lines(rule, index, scope)),
        f" return {scope.refer(_Decoder(rules))}[code]",
    ]
    return scope.define("\n".join(lines), "judge")


def _rule_lines(rule: Rule, index: int, scope: Scope) -> Iterator[str]:
    def say(outcome: Outcome) -> str:
        return f"code += {hex(OUTCOMES.index(outcome) << index * _BITS)}"

    failure = say("failed")
    # After a mere warning the record can still pass, so no later rule may be skipped.
    if rule.text.invalidates and rule.text.severity == "error" and (name := rule.text.target):
        failure += f"; {variable(name)} = None; unreadable = unreadable | {{{name!r}}}"
    fail = [f"if waives({scope.refer(rule)}, record): {say('waived')}", f"else: {failure}"]
    yield "try:"
    if rule.when:
        yield f" if not {rule.when.yes}:"
        yield f"  if {rule.when.no}: {say('not_applicable')}"
        yield f"  else: {say('not_assessed')}"
    else:
        yield " if False: pass"
    if rule.require:
        yield f" elif {rule.require.yes}: pass"
        yield f" elif {rule.require.no}:"
        yield from (f"  {line}" for line in fail)
    else:
        # One text takes far less time and memory than a tuple of several. No cell holds a line break by now.
        texts, others = (
            "".join(f"{term.code}, " for term in rule.key if (term.type == "text") == is_text)
            for is_text in (True, False)
        )
        yield f" elif {all_of(guard for term in rule.key for guard in term.guards)}:"
        yield "  here = (record.binding.layout, record.place)"
        yield f"  first = seen[{index}, {others}].setdefault('\\n'.join(({texts})){_AS_KEY}, here)"
        yield "  if first is not here:"
        yield f"   earlier[{scope.refer(rule.id)}] = first"
        yield from (f"   {line}" for line in fail)
    yield f" else: {say('not_assessed')}"
    yield f"except ArithmeticError: {say('not_assessed')}"
