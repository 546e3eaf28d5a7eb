"""A site's formulations, as one process for each product."""

from dataclasses import replace
from decimal import Decimal

from pcfcheck.calc.faults import finding_at
from pcfcheck.calc.study.process import Flow, Output, Process, faults_of, kilograms
from pcfcheck.core.findings import WRONG_UNIT
from pcfcheck.core.names import quoted
from pcfcheck.core.numbers import ONE, ZERO, show
from pcfcheck.model.study import CONTENTS
from pcfcheck.records.records import Record


def portfolio(site: Process, rows: list[Record], tolerance: Decimal) -> list[Process]:
    """Return a process for each product: 1 kg of its raw materials, with the site's operations spread by mass."""
    masses = {each.name.casefold(): each.size("mass") for each in site.outputs}
    for output in site.outputs:
        if output.size("mass") is None:
            message = f"The output {quoted(output.name)} has no mass to spread the site's operations by."
            site.faults.append(finding_at(output.record, "amount", message, "Give a mass, or its density.", WRONG_UNIT))
    whole = sum((mass or ZERO for mass in masses.values()), ZERO)
    shared = [] if site.faults else [(flow, 1 / whole) for flow, _ in site.flows if not flow.serves]
    own: dict[str, list[tuple[Flow, Decimal]]] = {}
    for flow, _ in site.flows:
        if flow.serves and (mass := masses.get(flow.serves)):
            own.setdefault(flow.serves, []).append((flow, 1 / mass))
    by_product: dict[str, list[Record]] = {}
    for row in rows:
        product = row["product"]
        if product is None:  # The row may belong to any product, so none can be trusted.
            site.faults += faults_of(row, ("product",))
        else:
            by_product.setdefault(product.casefold(), []).append(row)
    for flow, _ in site.flows:
        if flow.serves and flow.serves not in by_product and not flow.carries:
            message = f"{flow.name} is for {quoted(flow.record['for'])}, which has no formulation to carry it."
            site.faults.append(
                finding_at(flow.record, "for", message, "Name a product of the formulations, or remove for.")
            )
    for record in (site.study, *(flow.record for flow, _ in site.flows)):
        if record.get("allocation") not in (None, "mass", "physical"):
            message = f"The allocation is {record['allocation']}, but a portfolio shares the site's operations by mass."
            site.faults.append(
                finding_at(record, "allocation", message, "Remove it, or write a study for each process.")
            )
    for output in site.outputs:
        if output.get("blending_loss") and output.name.casefold() not in by_product:
            message = f"{output.name} has a blending loss, but no formulation of that name."
            fix = "Give a loss for all products at the top of the study."
            site.faults.append(finding_at(output.record, "blending_loss", message, fix))
    listed_outputs = {output.name.casefold(): output for output in site.outputs}
    return [
        _formulated(site, recipe, [*shared, *own.get(key, ())], listed_outputs.get(key), tolerance)
        for key, recipe in by_product.items()
    ] or [site]


def _formulated(
    site: Process, rows: list[Record], operations: list[tuple[Flow, Decimal]], output: Output | None, tolerance: Decimal
) -> Process:
    stated = {name: output.get(name) for name in CONTENTS} if output else {}
    product = Output(rows[0]["product"], kilograms(ONE), rows[0], is_formulated=True, changed=stated)
    faults = [each for row in rows for each in faults_of(row, ("name", "share"))]
    loses = output.record if output and output.get("blending_loss") is not None else site.study
    kept = ONE - (loses["blending_loss"] or ZERO)
    if not kept:
        faults.append(finding_at(loses, "blending_loss", "The blending loss is 100 %.", "Give the share that is lost."))
    materials = (Flow(row, row["name"], "raw-materials", kilograms(row["share"])) for row in rows)
    flows = [] if faults else [(flow, 1 / kept) for flow in materials]
    whole = sum((row["share"] for row in rows), ZERO) if not faults else ONE
    if abs(whole - 1) > tolerance:
        message = f"The shares of {quoted(product.name)} add up to {show(whole * 100, 6)} %, not 100 %."
        faults.append(finding_at(rows[0], "share", message, "Correct them, or add the raw material that is missing."))
    own = replace(site, outputs=[product], listed_outputs=[output] if output else [], product=product)
    return replace(own, flows=flows + operations, faults=site.faults + faults, kept=kept)
