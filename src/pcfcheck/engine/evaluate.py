"""Judging records: all of a pack's rules, compiled into one function."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property, lru_cache
from typing import Any, Literal, get_args

from pcfcheck.core.units import added_units
from pcfcheck.expressions.scopes import Scope, variable
from pcfcheck.expressions.terms import all_of
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.rules import Rule
from pcfcheck.records.records import Record

Outcome = Literal["passed", "failed", "not_applicable", "not_assessed", "waived"]
OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)
BITS = 3
"""For each rule, in the integer that holds all outcomes."""
_AS_KEY = ".casefold().replace(' ', '')"

Waives = Callable[[Rule, Record], str | None]
"""Gives the terms of the waiver that covers a rule's failure on a record, if there is one."""
Earlier = dict[str, Any]
"""For each `unique` rule that a record fails, the `locate` and the place of the record that came first.

For a rule that it fails only before an inference, None and the record as it was then.
"""
Seen = defaultdict[tuple[Any, ...], dict[str, Any]]
"""The same for each key so far: by its rule and its other parts, and then by its texts."""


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

    def __init__(self, pack: Pack, shape: str, today: date, waives: Waives, only: tuple[Rule, ...] = ()) -> None:
        self.pack = pack
        self.shape = shape
        self.today = today
        self.waives = waives
        self.rules = only or tuple(pack.rules_for(shape))
        self.has_results = bool(pack.results_for(shape))
        self.units = added_units()
        """Those under which its records were read. A message may be worded when another file's are in use."""
        self.seen: Seen = defaultdict(dict)
        self._function, decoder = _compiled(self.rules, pack, shape)
        self.decode = decoder.__getitem__

    def __call__(self, record: Record, earlier: Earlier) -> Outcomes:
        return self._function(record, self.today, self.waives, self.seen, earlier)  # type: ignore[no-any-return]

    @cached_property
    def of_stated_figures(self) -> "Judge | None":
        """The judge of a footprint before an inference changed it: the root pack's rules on what inferences set."""
        changed = {name for own in self.pack.inferences.by_figure.values() for one in own for name in one.spec.formulas}
        root = self.pack.lineage()[0]
        rules = tuple(
            rule
            for rule in self.rules
            if rule.id.startswith(f"{root.id}/") and not rule.key and not changed.isdisjoint(rule.inputs)
        )
        return Judge(self.pack, self.shape, self.today, self.waives, rules) if rules else None

    def take_seen(self) -> Seen:
        seen, self.seen = self.seen, defaultdict(dict)
        return seen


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
        said = [(rule, OUTCOMES[code >> index * BITS & 0b111]) for index, rule in enumerate(self._rules)]
        if len(self) > 10_000:
            self.clear()
        self[code] = _outcomes(said, tuple(rule for rule, outcome in said if outcome in ("failed", "waived")))
        return self[code]


def _outcomes(said: Iterable[tuple[Rule, Outcome]], reported: tuple[Rule, ...]) -> Outcomes:
    pairs = list(said)
    by_outcome = {outcome: tuple(rule for rule, each in pairs if each == outcome) for outcome in OUTCOMES}
    severities = {rule.text.severity for rule in by_outcome["failed"]}
    return Outcomes(by_outcome, reported, "error" in severities, "warning" in severities)


def amended(outcomes: Outcomes, changes: dict[Rule, Outcome]) -> Outcomes:
    """Return the outcomes with those of some rules replaced."""
    said = {rule: outcome for outcome, rules in outcomes.by_outcome.items() for rule in rules} | changes
    candidates = dict.fromkeys((*outcomes.reported, *changes))
    return _outcomes(said.items(), tuple(rule for rule in candidates if said[rule] in ("failed", "waived")))


@lru_cache(maxsize=4096)
def with_earlier_faults(later: Outcomes, earlier: Outcomes) -> tuple[Outcomes, tuple[Rule, ...]]:
    """Return a record's outcomes with the faults that only an earlier state of it shows, and the rules of those."""
    hidden = tuple(rule for rule in earlier.reported if rule not in later.reported)
    waived = earlier.by_outcome["waived"]
    return amended(later, {rule: "waived" if rule in waived else "failed" for rule in hidden}), hidden


@lru_cache(maxsize=4096)
def merged(main: Outcomes, parts: tuple[Outcomes, ...]) -> Outcomes:
    """For a record and those inside it: each rule gets the worst that it said of any. Only the main one reports."""
    mildest_first: tuple[Outcome, ...] = ("not_applicable", "passed", "waived", "not_assessed", "failed")
    every = ((rule, outcome) for outcome in mildest_first for one in (main, *parts) for rule in one.by_outcome[outcome])
    return _outcomes({rule.id: (rule, outcome) for rule, outcome in every}.values(), main.reported)


@lru_cache(maxsize=64)
def _compiled(rules: tuple[Rule, ...], pack: Pack, shape: str) -> tuple[Any, _Decoder]:
    """The function adds up one integer of all outcomes. A pass is 0, and so costs nothing."""
    scope, decoder = pack.scope(shape), _Decoder(rules)
    lines = [
        "def judge(record, today, waives, seen, earlier):",
        f" {scope.unpacking()}",
        " unreadable = record.unreadable",
        " code = 0",
        *(f" {line}" for index, rule in enumerate(rules) for line in _adding_lines(rule, index, scope)),
        f" return {scope.refer(decoder)}[code]",
    ]
    return scope.define("\n".join(lines), "judge"), decoder


def _adding_lines(rule: Rule, index: int, scope: Scope) -> Iterator[str]:
    def say(outcome: Outcome) -> str:
        return "pass" if outcome == "passed" else f"code += {hex(OUTCOMES.index(outcome) << index * BITS)}"

    failure = say("failed")
    if name := rule.invalidated:
        failure += f"; {variable(name)} = None; unreadable = unreadable | {{{name!r}}}"
    fail = [f"if waives({scope.refer(rule)}, record): {say('waived')}", f"else: {failure}"]
    table, key = key_code(rule, index)
    on_key = [
        "here = (record.binding.layout.locate, record.place)",
        f"first = {table}.setdefault({key}, here)",
        "if first is not here:",
        f" earlier[{scope.refer(rule.id)}] = first",
        *(f" {line}" for line in fail),
    ]
    return rule_lines(rule, say, fail, on_key)


def rule_lines(rule: Rule, say: Callable[[Outcome], str], fail: list[str], on_key: list[str]) -> Iterator[str]:
    """A rule as a `try` statement. `on_key` runs for a `unique` rule once its key is known."""
    yield "try:"
    if rule.when:
        yield f" if not {rule.when.yes}:"
        yield f"  if {rule.when.no}: {say('not_applicable')}"
        yield f"  else: {say('not_assessed')}"
    else:
        yield " if False: pass"
    if rule.require:
        yield f" elif {rule.require.yes}: {say('passed')}"
        yield f" elif {rule.require.no}:"
    else:
        yield f" elif {all_of(guard for term in rule.key for guard in term.guards)}:"
    yield from (f"  {line}" for line in (fail if rule.require else on_key))
    yield f" else: {say('not_assessed')}"
    yield f"except ArithmeticError: {say('not_assessed')}"


def key_code(rule: Rule, index: int) -> tuple[str, str]:
    """The source for the table in `seen` that a record's key belongs to, and for the key."""
    # One text takes far less time and memory than a tuple of several. No cell holds a line break by now.
    texts, others = (
        "".join(f"{term.code}, " for term in rule.key if (term.type == "text") == is_text) for is_text in (True, False)
    )
    return f"seen[{index}, {others}]", f"'\\n'.join(({texts})){_AS_KEY}"
