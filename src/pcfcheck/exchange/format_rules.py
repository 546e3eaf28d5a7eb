"""The rules of a format that hold for its footprints under any pack, such as those on signs and sums."""

from dataclasses import replace
from functools import cache
from typing import NamedTuple

from pcfcheck.model.exchange_formats import Format, families, format_data, load_format
from pcfcheck.model.fields import Shape
from pcfcheck.packs.loading import find_pack, shipped_ids
from pcfcheck.packs.pack import Pack
from pcfcheck.packs.rules import Rule, RuleText


class FormatRules(NamedTuple):
    """The rules that travel with a format, and the pack that states them."""

    pack: Pack
    family: str
    shape: Shape
    """The family's fields, under a name that sets them apart from any that the judging pack has."""
    rules: tuple[Rule, ...]


def _holds_under_any_pack(text: RuleText) -> bool:
    chosen = format_data("common")["under_any_pack"]
    return text.clause in chosen["clauses"] or text.id.partition("/")[2] in chosen["rules"]


@cache
def rules_of(format_: Format) -> FormatRules:
    """Return the rules that hold for a format's footprints whichever pack judges them."""
    family = format_.rules_family
    pack = find_pack(load_format(families()[family][0]).pack)
    rules = tuple(rule for rule in pack.rules_for(family) if _holds_under_any_pack(rule.text))
    return FormatRules(pack, family, replace(pack.shapes[family], name=f"{family} as sent"), rules)


@cache
def is_format_rule(rule_id: str) -> bool:
    """Return whether an id is that of a format's rule which can turn up under any pack, and so be waived there."""
    owner = rule_id.partition("/")[0]
    # A format's pack has the name of a family, so no other pack is loaded to find out.
    texts = find_pack(owner).rule_texts() if owner in families() and owner in shipped_ids() else []
    return any(text.id == rule_id and text.applies_to in families() and _holds_under_any_pack(text) for text in texts)
