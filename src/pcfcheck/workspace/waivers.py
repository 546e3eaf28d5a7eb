"""Which failures the config waives."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from pcfcheck.core.findings import IDLE_WAIVER, Finding
from pcfcheck.core.names import quoted, suggest
from pcfcheck.engine.evaluate import Waives
from pcfcheck.exchange.format_rules import is_format_rule
from pcfcheck.model.fields import Field
from pcfcheck.packs.field_rules import typed_value
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.rules import Rule
from pcfcheck.readers.settings import Place
from pcfcheck.records.records import Record
from pcfcheck.workspace.config import Config, WaiverSpec

_FILE = "file"


def _comparable(value: Any) -> Any:
    return value.casefold() if isinstance(value, str) else value


def _value(record: Record, name: str) -> Any:
    """A flow is also selected by the supplier and product of its footprint."""
    own = record.get(name)
    return own if own is not None or record.parent is None else _value(record.parent, name)


@dataclass(frozen=True)
class _Waiver:
    spec: WaiverSpec
    where: dict[str, Any]

    def covers(self, record: Record) -> bool:
        return all(_comparable(_value(record, name)) == value for name, value in self.where.items())

    @property
    def terms(self) -> str:
        return f"Waived by {self.spec.approved_by} until {self.spec.expires}: {self.spec.reason}"


class Waivers:
    """The waivers in force for one pack."""

    def __init__(self, config: Config, pack: Pack, today: date) -> None:
        self._config = config
        self._waivers: list[_Waiver] = []
        rules = {rule.id: rule for rule in pack.rule_texts()}
        for index, spec in enumerate(config.spec.waivers):
            if spec.rule in rules or is_format_rule(spec.rule):
                whole = pack.shapes["project"].fields if "project" in pack.kinds else {}
                own = pack.shapes[rules[spec.rule].applies_to].fields if spec.rule in rules else {}
                fields = {**pack.fields, **whole, **own}
                where = dict(_conditions(spec, fields, config.place.at("waivers", index, "where")))
                if today <= spec.expires:
                    self._waivers.append(_Waiver(spec, where))
        self.rules = {waiver.spec.rule for waiver in self._waivers}

    def for_file(self, file: str) -> Waives:
        by_rule: dict[str, list[_Waiver]] = {}
        for waiver in self._waivers:
            if self._config.matches(file, waiver.spec.where.get(_FILE, "*")):
                by_rule.setdefault(waiver.spec.rule, []).append(waiver)

        def waives(rule: Rule, record: Record) -> str | None:
            for waiver in by_rule.get(rule.id, ()):
                if waiver.covers(record):
                    return waiver.terms
            return None

        return waives


def _conditions(spec: WaiverSpec, fields: Mapping[str, Field], place: Place) -> Iterator[tuple[str, Any]]:
    for name, written in spec.where.items():
        if name in fields:
            yield name, _comparable(typed_value(fields[name], written, place.at(name)))
        elif name != _FILE:
            message = f"The waiver selects by {quoted(name)}, which is no field."
            raise place.at(name).error(message, suggest(name, [*fields, _FILE]))


def refuse_unknown_rules(config: Config, packs: Sequence[Pack]) -> None:
    """A waiver for a pack that is not at hand cannot be checked, and may serve another run."""
    ids = {each.id for pack in packs for each in pack.lineage()}
    rules = [rule.id for pack in packs for each in pack.lineage() for rule in each.rule_texts()]
    for index, spec in enumerate(config.spec.waivers):
        owner, _, name = spec.rule.partition("/")
        place = config.place.at("waivers", index, "rule")
        if owner in ("input", "setup"):
            raise place.error(f"{spec.rule} cannot be waived: what cannot be read cannot be judged.", "Fix the input.")
        if not name or (owner in ids and spec.rule not in rules):
            full = [rule for rule in rules if rule.endswith(f"/{name or owner}")]
            raise place.error(
                f"The waiver names {quoted(spec.rule)}, which is no rule.", suggest(spec.rule, full or rules)
            )


def idle_waivers(config: Config, packs: Sequence[Pack], today: date) -> Iterator[Finding]:
    rules = [rule.id for pack in packs for rule in pack.rule_texts()]
    for index, spec in enumerate(config.spec.waivers):
        location = config.place.at("waivers", index).location
        if spec.expires < today:
            message = f"The waiver of {spec.rule} expired on {spec.expires}."
            yield Finding(IDLE_WAIVER, "notice", message, "Remove it, or have it approved again.", location)
        elif packs and spec.rule not in rules and not is_format_rule(spec.rule):
            message = f"The waiver names {quoted(spec.rule)}, which no pack of this run has."
            yield Finding(IDLE_WAIVER, "notice", message, suggest(spec.rule, rules), location)
