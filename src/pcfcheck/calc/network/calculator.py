"""Checking a network before it becomes a ledger."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from pcfcheck.calc.computed import Computed
from pcfcheck.calc.faults import finding_at
from pcfcheck.calc.library import Library, readable_rows
from pcfcheck.calc.network.credits import negative_parts
from pcfcheck.calc.network.model import Network, Terms
from pcfcheck.calc.network.reading import Reading
from pcfcheck.calc.network.residual import Residual, Taken
from pcfcheck.calc.settings import setting
from pcfcheck.core.findings import Finding
from pcfcheck.core.names import listed
from pcfcheck.core.numbers import show
from pcfcheck.core.trace import Breakdown, Step
from pcfcheck.core.units import TONNE
from pcfcheck.packs.loading import shipped_ids
from pcfcheck.packs.pack import Pack
from pcfcheck.records.computed import records_of
from pcfcheck.records.records import Record

LISTS = ("sites", "nodes", "recipes", "profiles", "baselines")


def read_lists(document: Record, library: Library, findings: list[Finding]) -> dict[str, list[Record]]:
    findings += document.faults
    return {name: readable_rows(library, document, name, findings) for name in LISTS}


def _empty_network(document: Record, pack: Pack) -> Network:
    terms = Terms(
        next((each.id for each in reversed(pack.lineage()) if each.id in shipped_ids()), pack.place.file),
        setting(pack, "ledger_scheme"),
        document["gwp"] or setting(pack, "default_gwp"),
        int(setting(pack, "window_months_before")),
        int(setting(pack, "window_months_into_next_year")),
        [each.casefold() for each in setting(pack, "grid_bound_inputs")],
        list(setting(pack, "claims_without_residual_check")),
        setting(pack, "ledger_coverage"),
        list(setting(pack, "ledger_coverage_parts")),
        setting(pack, "limits_of_use"),
        setting(pack, "purchase_tolerance"),
    )
    return Network(document["organisation"] or "", int(document["year"] or 0), terms)


class NetworkCalculator:
    """Reads a network, and computes its averages and supplies for the pack's rules to judge."""

    def __init__(self, pack: Pack, library: Library) -> None:
        self._pack, self._library = pack, library

    def __call__(self, document: Record, _: bool) -> Iterator[Computed]:
        findings: list[Finding] = []
        lists = read_lists(document, self._library, findings)
        reading = Reading(
            _empty_network(document, self._pack),
            lists,
            document["restricted_variants"] or (),
            self._library,
            self._pack,
        )
        network, findings = reading.network, findings or reading.findings
        if not (findings or network.lines):
            findings.append(finding_at(document, "nodes", "The network has no nodes.", "List its plants."))
        variants = {each.variant for each in network.profiles.values()}
        absent = None if findings else tuple(each for each in network.restricted if each not in variants)
        record = records_of(self._pack.shapes["network"]).view(document, {"absent_variants": absent})
        values: dict[str, Any] = {"organisation": document["organisation"], "year": document["year"]}
        if findings:
            yield Computed("network", record, findings=findings, values=values, headline=[])
            return
        residual = Residual(network, Taken())
        products = {name: each for name, each in residual.averages.items() if residual.pools[name].lines}
        for group in residual.endless:
            message = f"The loop through {listed(group)} uses up at least as much as it makes."
            findings.append(finding_at(document, "nodes", message, "Check its recipes."))
        emissions = residual.emissions / TONNE
        yield Computed(
            "network",
            record,
            list(self._parts(reading, residual, lists, record)),
            findings,
            values | {"total": emissions, "products": products},
            lambda: residual_steps(residual),
            lambda: [Breakdown("products", "Average before any order", "kg CO2e/kg", list(products.items()))],
            headline=[("At full capacity", f"{show(emissions, 7)} t CO2e")],
            model=network,
        )

    def _parts(
        self, reading: Reading, residual: Residual, lists: dict[str, list[Record]], parent: Record
    ) -> Iterator[Record]:
        network = reading.network
        for row in lists["sites"] if self._pack.rules_for("site") else ():
            yield records_of(self._pack.shapes["site"]).view(row, {}, parent)
        direct = {line.node.casefold(): line.parts for line in network.lines.values()}
        for row in lists["nodes"] if self._pack.rules_for("node") else ():
            negative = negative_parts(direct[row["id"].casefold()], is_direct=True)
            yield records_of(self._pack.shapes["node"]).view(row, {"negative_parts": negative}, parent)
        profiles = {key.casefold(): profile for key, profile in network.profiles.items()}
        for row in lists["profiles"] if self._pack.rules_for("profile") else ():
            profile = profiles[row["id"].casefold()]
            found = {
                "is_in_year": network.overlaps_year(profile.delivered),
                "negative_parts": negative_parts(profile.parts),
                "factor_doubt": profile.doubt,
            }
            yield records_of(self._pack.shapes["profile"]).view(row, found, parent)
        for name, pool in residual.pools.items():
            facts = {
                "name": name,
                "is_made": bool(pool.lines),
                "available": network.in_words(pool.name, pool.amount),
                "needed": network.in_words(pool.name, pool.needed),
                "surplus": (pool.amount - pool.needed) / (max(pool.amount, pool.needed) or Decimal(1)),
            }
            yield records_of(self._pack.shapes["supply"]).view(reading.places[pool.name], facts, parent)
        names = {name.casefold(): name for name in network.baselines}
        for row in lists["baselines"]:
            name = names[row["product"].casefold()]
            limits = {"limit": network.baselines[name], "residual": residual.averages.get(name)}
            yield records_of(self._pack.shapes["residual_limit"]).view(row, limits, parent)


def residual_steps(residual: Residual) -> Iterator[Step]:
    for name, average in residual.averages.items():
        pool, network = residual.pools[name], residual.network
        per, unit = network.shown(pool.name, Decimal(1)) if not pool.lines else (Decimal(1), "kg")
        inputs = {"own emissions": f"{show(pool.own, 9)} kg CO2e", "amount": network.in_words(pool.name, pool.amount)}
        inputs |= {other: network.in_words(residual.pools[other].name, each) for other, each in pool.takes.items()}
        formula = "(own emissions + each input * its average) / amount" if pool.takes else "own emissions / amount"
        yield Step(name, average / per, f"kg CO2e/{unit}", formula, inputs)
