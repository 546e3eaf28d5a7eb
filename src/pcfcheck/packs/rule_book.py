"""The rules of a pack as they are written: the inherited ones, with its own added and its overrides applied."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

from pcfcheck.core.names import quoted, suggest
from pcfcheck.expressions.scopes import TODAY
from pcfcheck.model.fields import Field, Scale, Shape
from pcfcheck.model.footprint import FOOTPRINT
from pcfcheck.model.kinds import DOCUMENT_OF
from pcfcheck.packs.field_rules import field_rules
from pcfcheck.packs.rules import LIMIT, RuleText
from pcfcheck.packs.spec import FieldSpec, OverrideSpec, RuleSpec
from pcfcheck.readers.settings import Place


@dataclass
class RuleBook:
    """Each rule in force. The rules that stand for keys under `fields` go by field and key."""

    of_fields: dict[tuple[str, str], RuleText] = field(default_factory=dict)
    written: dict[tuple[str, str], RuleText] = field(default_factory=dict)
    """By id and sort of record."""
    allowed: dict[tuple[str, str], tuple[str, ...]] = field(default_factory=dict)
    """By sort of record and field: every text that some pack has allowed, where others are an error."""

    def copy(self) -> "RuleBook":
        """Return a book that a later pack can change."""
        return RuleBook(dict(self.of_fields), dict(self.written), dict(self.allowed))

    def in_order(self) -> list[RuleText]:
        """Return the rules in the order in which they run: first those after which a value cannot be used."""
        by_field = sorted(self.of_fields.values(), key=lambda rule: not rule.id.endswith(".required"))
        return [*by_field, *sorted(self.written.values(), key=lambda rule: not rule.invalidates)]

    def scale_of(self, name: str) -> Scale | None:
        """Return the range outside which a field of the footprint is an error."""
        errors = [rule for (own, _), rule in self.of_fields.items() if own == name and rule.severity == "error"]
        lowest, highest = (
            [rule.constants[LIMIT].value for rule in errors if rule.id.endswith(key)] for key in (".min", ".max")
        )
        if not (lowest or highest):
            return None
        return Scale(max(lowest, default=Decimal(0)), min(highest, default=Decimal("Infinity")))

    def add_field(
        self, own: Field, specs: Mapping[str, FieldSpec], shape: Shape, blank: RuleText, beside: Collection[str]
    ) -> None:
        """Add the rules for one field's keys. Those of the packs `beside` this one stay, though they share a key."""
        spec, meta = specs[own.name], specs[own.name].meta
        name = own.name if shape.name == FOOTPRINT.name else f"{shape.name}.{own.name}"
        blank = replace(blank, id=f"{blank.id}/{name}", severity=meta.severity or "error", invalidates=meta.invalidates)
        rivals = [
            other
            for other, theirs in specs.items()
            if theirs.required and theirs.meta.applies_to == shape.name and own.name in _as_list(theirs.excludes)
        ]
        stated = field_rules(own, spec, shape.fields, blank, rivals)
        for key, rule in stated.items():
            inherited = self.of_fields.get((name, key))
            # A limit that only warns stands beside an inherited one that is an error.
            is_milder = (
                inherited and rule and key != "required" and (inherited.severity, rule.severity) == ("error", "warning")
            )
            if inherited and (is_milder or inherited.id.partition("/")[0] in beside):
                self.of_fields[name, inherited.id] = self.of_fields.pop((name, key))
            if rule:
                self.of_fields[name, key] = rule
            else:
                self.of_fields.pop((name, key), None)
        if meta.severity and not stated:
            for slot in [slot for slot in self.of_fields if slot[0] == name]:
                cited = _cited(self.of_fields[slot], blank.source, meta.clause)
                self.of_fields[slot] = replace(cited, severity=meta.severity)
        listing = stated.get("allowed")
        if (
            listing
            and own.type in ("text", "list")
            and (listing.severity == "error" or (shape.name, own.name) in self.allowed)
        ):
            earlier = self.allowed.get((shape.name, own.name), ())
            self.allowed[shape.name, own.name] = tuple(dict.fromkeys((*earlier, *listing.constants[LIMIT].value)))

    def override(self, name: str, spec: OverrideSpec, source: str, place: Place) -> bool:
        """Change or remove the inherited rule with this id. Return whether there is one."""
        found = [(rules, slot) for rules in (self.of_fields, self.written) for slot in rules if rules[slot].id == name]
        for rules, slot in found:
            rule = _cited(rules[slot], source, spec.clause)
            if spec.message:
                rule = replace(rule, message=spec.message, causes=(), reworded_at=place)
            if spec.fix:
                rule = replace(rule, fix=spec.fix, reworded_at=place)
            if spec.severity != "off":
                rules[slot] = replace(rule, severity=spec.severity or rule.severity)
                continue
            del rules[slot]
            if name.endswith(".allowed"):
                self.allowed.pop((rule.applies_to, str(rule.target)), None)
        return bool(found)

    def add_rule(self, name: str, spec: RuleSpec, source: str, shapes: Mapping[str, Shape], place: Place) -> None:
        """Add one entry of `rules` under its full id."""
        if any(name == rule.id for rule in (*self.of_fields.values(), *self.written.values())):
            raise place.at("id").error(f"The rule id {spec.id} is repeated.", "Give each rule its own id.")
        if bool(spec.require) == bool(spec.unique):
            raise place.error(f"The rule {name} needs either require or unique.", "Give exactly one of them.")
        if not (spec.examples.passing and spec.examples.failing):
            message = f"The rule {name} needs an example that passes and one that fails."
            raise place.at("examples").error(message, "Add records under pass and under fail.")
        fields = shapes[spec.applies_to].fields
        known = {TODAY, DOCUMENT_OF.get(spec.applies_to), *fields, *(own.partition(".")[0] for own in fields)}
        for key, line in _example_keys(spec, place):
            if key not in known and not any(own.startswith(f"{key}.") for own in fields):
                raise line.error(f"An example of {name} has {quoted(key)}, which is no field.", suggest(key, fields))
        self.written[name, spec.applies_to] = RuleText(
            name,
            spec.severity,
            source,
            spec.clause,
            spec.field,
            spec.message,
            spec.fix,
            place,
            applies_to=spec.applies_to,
            when=spec.when,
            require=spec.require,
            unique=spec.unique or (),
            causes=spec.causes,
            invalidates=spec.invalidates,
            note=spec.note,
            examples=spec.examples,
            closed_fields=frozenset(self.allowed),
        )


def _as_list(names: object) -> list[object]:
    return names if isinstance(names, list) else [names]


def _cited(rule: RuleText, source: str, clause: str | None) -> RuleText:
    return replace(rule, source=source, clause=clause) if clause else rule


def _example_keys(spec: RuleSpec, place: Place) -> Iterator[tuple[str, Place]]:
    """An example that names its kind is a whole document, and is read like any other."""
    for kind, examples in (("pass", spec.examples.passing), ("fail", spec.examples.failing)):
        for index, example in enumerate(examples):
            for position, record in enumerate(example if isinstance(example, list) else [example]):
                if "kind" not in record:
                    yield from ((key, place.at("examples", kind, index, position, key)) for key in record)
