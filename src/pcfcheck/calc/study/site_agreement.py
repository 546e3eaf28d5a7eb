"""Whether an average of several sites and those sites' studies say the same of period, boundary and allocation."""

from collections.abc import Iterator

from pcfcheck.calc.faults import finding_at
from pcfcheck.calc.study.calculation import OUTBOUND, Calculation
from pcfcheck.core.findings import ASSUMED_VALUE, UNUSED_INPUT, Finding
from pcfcheck.core.names import listed


def disagreements(average: Calculation) -> Iterator[Finding]:
    """Yield a warning where a site does not follow what the average states or another site counts."""
    study = average.node.process.study
    counted = {entry.flow.category for entry in average.all_entries() if entry.is_counted}
    included = counted.union(study["also_included"] or ()) - {OUTBOUND}
    for site in average.sites:
        own = site.node.process.study
        name = own["facility"] or own.location().file
        if any(own[field] != study[field] for field in ("period_start", "period_end")):
            message = f"The period of {name} is not that of the average. Its production was weighted as it stands."
            yield finding_at(study, "sites", message, "Give every site's figures for one period.", ASSUMED_VALUE)
        left_out = {entry.flow.category for entry in site.entries if entry.status == "excluded"} & included
        if parts := sorted(part for part in left_out if average.method.status[part] == "optional"):
            message = f"The average includes {listed(parts)}, but the study of {name} does not, so its own is left out."
            fix = "List it under also_included in each site's study."
            yield finding_at(study, "also_included", message, fix, UNUSED_INPUT)
        used = site.allocation.procedure if site.allocation else None
        if study["allocation"] not in (None, used) and used != "none":
            message = f"The allocation {study['allocation']} has no effect on {name}, whose own study has {used}."
            yield finding_at(study, "allocation", message, "Give it in each site's study.", UNUSED_INPUT)
        if study["recycling_approach"] not in (None, site.method.recycling_in(own)):
            message = f"The recycling approach has no effect on {name}, whose own study has another."
            yield finding_at(study, "recycling_approach", message, "Give it in each site's study.", UNUSED_INPUT)
