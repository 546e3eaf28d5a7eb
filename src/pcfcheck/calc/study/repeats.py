"""Saying once what a supplier's footprint means for all the products of a portfolio."""

from collections import defaultdict
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from pcfcheck.calc.faults import NotComputable
from pcfcheck.calc.study.factors import Factor
from pcfcheck.calc.study.process import FootprintTarget, Process
from pcfcheck.calc.study.sourcing import Sourcing
from pcfcheck.core.findings import Finding
from pcfcheck.records.computed import given_record
from pcfcheck.records.records import Record

Use = tuple[Factor | FootprintTarget, str | None]
"""A supplier's footprint or study, and the site for which it is asked."""


class Repeats:
    """The warnings that one study's products have had about their suppliers' footprints."""

    def __init__(self, sourcing: Sourcing, study: Record) -> None:
        self._sourcing, self._study = sourcing, study
        self._said: set[tuple[Use, str, str]] = set()

    @cached_property
    def _uses(self) -> tuple[dict[Record, Use], dict[Use, set[Process]]]:
        by_row: dict[Record, Use] = {}
        users: dict[Use, set[Process]] = defaultdict(set)
        for process in self._sourcing.processes(self._study):
            for flow, _ in process.flows:
                with suppress(NotComputable):
                    source = self._sourcing.find(flow, self._study)
                    is_supplied = isinstance(source, FootprintTarget) or source.facts.get("from_footprint")
                    if is_supplied and not flow.is_cut_off:
                        use = (source, flow.record.get("site"))
                        users[use].add(process)
                        by_row[flow.record] = use
        return by_row, users

    def once(self, part: Record, warning: Finding) -> Finding | None:
        """Return a warning on a flow, with the number of products that it touches, or None if it has been given."""
        by_row, users = self._uses
        use = by_row.get(given_record(part))
        if use is None or len(users[use]) < 2:
            return warning
        if (use, warning.rule, warning.message) in self._said:
            return None
        self._said.add((use, warning.rule, warning.message))
        return replace(warning, message=f"{warning.message} It goes into {len(users[use]):,} products.")
