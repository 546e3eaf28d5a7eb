"""A profile's factor: stated, or from a supplier's checked footprint."""

from collections.abc import Collection

from pcfcheck.calc.faults import NotComputable, fault
from pcfcheck.calc.library import Library
from pcfcheck.calc.network.model import NamedParts
from pcfcheck.calc.study.factors import Factor, footprint_factor, stated_factor
from pcfcheck.core.findings import WRONG_UNIT
from pcfcheck.core.names import counted, listed
from pcfcheck.model.study import FACTOR_PARTS
from pcfcheck.records.records import Record


def profile_factor(row: Record, library: Library, doubts: Collection[str]) -> tuple[NamedParts, str, str | None]:
    """Return the factor per base unit, where it comes from, and its source's warning by a rule in `doubts`."""
    subject = f"The profile {row['id']}"
    factor = stated_factor(row, "factor", subject)
    if (factor is None) == (row["factor_from"] is None):
        raise fault(row, "factor", f"{subject} needs either factor or factor_from.", "Give one of the two.")
    factor = factor or _supplied(row, subject, library, doubts)
    if factor.per not in ("any", row["quantity"].dimension):
        message = f"{subject} is {row['quantity'].written}, and its factor is {listed(factor.inputs.values())}."
        raise fault(row, "factor", message, "Give both in the same kind of unit.", WRONG_UNIT)
    parts = {name: each for name, each in zip(FACTOR_PARTS, factor.parts, strict=False) if each}
    return parts, factor.facts.get("found_in") or str(row.location()), factor.facts.get("factor_doubt")


def _supplied(row: Record, subject: str, library: Library, doubts: Collection[str]) -> Factor:
    def refuse(cause: str, fix: str) -> NotComputable:
        return fault(row, "factor_from", f"{subject} has no factor: {cause}", fix)

    found = every = library.sources(row["factor_from"], row, "factor_from").footprints
    if row["factor_key"] or len(every) > 1:
        names = {
            each.casefold() for each in (row["factor_key"] or row["variant"], row["factor_key"] or row["input"]) if each
        }
        found = [each for each in found if names & {each.name.casefold(), (each.record["product_id"] or "").casefold()}]
    if row["supplier"]:
        found = [each for each in found if (each.record["supplier"] or "").casefold() == row["supplier"].casefold()]
    if len(found) != 1:
        cause = f"{counted(len(found), 'footprint')} fit, among: {listed(each.name for each in every) or 'none'}."
        raise refuse(cause, "Choose one with factor_key and supplier.")
    factor = footprint_factor(found[0], refuse, doubts=doubts)
    if error := factor.facts["factor_error"]:
        raise refuse(f"its footprint fails its own check. {error}", "Have it corrected, or waive that finding.")
    return factor
