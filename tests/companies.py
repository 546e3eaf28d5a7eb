"""Short ways to write an inventory and to read its totals."""

from plants import errors, loaded
from samples import only

import pcfcheck

TOTALS = {"scope1", "scope2_location", "scope2_market", "scope3", "total", "total_location"}


def activity(part, method, amount, factor=None, **more):
    """`part` is a Scope 3 category's number, "scope 1" or "scope 2"."""
    place = {"scope": 3, "category": part} if isinstance(part, int) else {"scope": part[-1]}
    whole = {"name": "Item", **place, "method": method, "amount": amount, "factor": factor} | more
    return {name: value for name, value in whole.items() if value is not None}


def burnt(amount, factor=None, **more):
    return activity("scope 1", "combustion", amount, factor, **more)


def spent(amount, factor=None, **more):
    return activity(1, "spend-based", amount, factor, **more)


def inventory(*lines, **fields):
    return {"kind": "inventory", "organisation": "Example", "year": 2025, "activities": list(lines)} | fields


def computed(document, pack="ghg-protocol", **options):
    """A pack file is loaded afresh, since each test writes its own."""
    chosen = pack if pack.endswith(".yaml") else loaded(pack)
    return only(pcfcheck.calculate(document, pack=chosen, **options).records)


def kg(record, part):
    assert errors(record) == []
    return float(record.values["categories"][str(part)] if isinstance(part, int) else record.values[part]) * 1000


def kg_of(line, pack="ghg-protocol", factors=(), **fields):
    """The kg CO2e of one activity, with Scope 2 on the market basis."""
    part = line.get("category") or {"1": "scope1", "2": "scope2_market"}[line["scope"]]
    return kg(computed(inventory(line, **fields), pack, factors=factors), part)


def refusal_of(line, pack="ghg-protocol", factors=()):
    """The one error of an activity that has no result."""
    record = computed(inventory(line), pack, factors=factors)
    assert record.verdict == "fail"
    assert not (TOTALS | {"categories"}) & record.values.keys()
    return only(errors(record))


def broken_rules(record):
    return {each.rule.partition("/")[2] for each in record.findings}
