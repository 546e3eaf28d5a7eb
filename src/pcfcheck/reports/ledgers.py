"""The report of a ledger's year, and an order's certificate as a page."""

from collections.abc import Sequence

from pcfcheck.core.findings import Finding
from pcfcheck.core.names import counted
from pcfcheck.core.numbers import show
from pcfcheck.core.units import TONNE
from pcfcheck.core.version import __version__
from pcfcheck.ledger.answers import Answer, order_summary, residual_answer
from pcfcheck.ledger.certificates import Certificate
from pcfcheck.ledger.standing import Standing
from pcfcheck.ledger.transactions import Ledger
from pcfcheck.output.ledger_text import product_name, status_of
from pcfcheck.reports.outline import Chart, Report, ReportTable, Section, Verdict, shown
from pcfcheck.reports.writers import breakable, typeset

_MOST_BARS = 30
_ORDER_COLUMNS = {
    "customer": "Customer",
    "product": "Product",
    "amount": "t",
    "pcf_total": "kg CO2e/kg",
    "pcf_fossil": "Fossil",
    "pcf_biogenic": "Biogenic",
    "pcf_dluc": "dLUC",
    "emissions": "t CO2e",
}


def certificate_pdf(certificate: Certificate) -> bytes:
    """Return a certificate as one A4 page."""
    *rows, (hash_label, digest) = certificate.rows()
    page = {
        "title": certificate.title,
        "is_confirmed": certificate.order.status == "confirmed",
        "rows": [(label, breakable(text)) for label, text in rows],
        "hash": (hash_label, shown(digest)),
    }
    return typeset("certificate.typ", page)


def ledger_report(ledger: Ledger, standing: Standing, year: int, errors: Sequence[Finding]) -> Report:
    """Return the outline of a year's report. `errors` are those of its verification."""
    books = ledger.years[year]
    orders = [order for order in ledger.orders() if order.year == year]
    network, answer = books.network, residual_answer(standing, orders, year)
    findings = [*errors, *answer["findings"]]
    steps = list(dict.fromkeys(f"{finding.message} {finding.fix}" for finding in findings))
    if waiting := sum(order.status == "provisional" for order in orders):
        steps.append(f"Confirm {counted(waiting, 'provisional order')} once the actuals are audited.")
    summaries = [order_summary(order, standing) for order in orders]
    issued, rest = books.issued / TONNE, books.residual().emissions / TONNE
    totals = Chart("Emissions", "t CO2e", ("Value",), [("Issued", [issued]), ("Residual", [rest])])
    products = [
        [product_name(name, product), product["remaining"], product.get("pcf_total"), product.get("baseline")]
        for name, product in answer["products"].items()
    ]
    residuals = ReportTable("Residual", ("Product", "Remaining t", "kg CO2e/kg", "Baseline"), products)
    rows = [[order["order"], status_of(order), *(order[key] for key in _ORDER_COLUMNS)] for order in summaries]
    table = ReportTable("Orders", ("Order", "Status", *_ORDER_COLUMNS.values()), rows)
    count, head = ledger.store.head()
    about = [
        ["pcfcheck", __version__],
        ["Pack", network.terms.pack],
        ["Ledger", ledger.store.ledger_id()],
        [f"Hash of entry {count:,}, the last", head],
    ]
    verdict: Verdict = "pass"
    state = "verify"
    if errors:
        verdict, state = "fail", "do not verify"
    elif any("doubt" in order for order in summaries):
        verdict, state = "incomplete", "verify, but an order is in doubt"
    elif not all(product.get("covered", True) for product in answer["products"].values()):
        verdict, state = "incomplete", "verify, but the residual is not covered"
    return Report(
        f"The ledger of {network.organisation} for {year}",
        verdict,
        f"The books {state}. The year is {'closed' if books.is_closed else 'open'}. "
        f"Issued: {show(issued, 7)} t CO2e. Residual: {show(rest, 7)} t CO2e.",
        steps or ["Nothing is left to do."],
        [
            Section("Issued and residual", [totals, *_footprint_chart(answer["products"], summaries), residuals]),
            Section("Orders", [table if orders else "There are none."]),
            Section(
                "What was checked, and with what", [ReportTable("Versions", ("What", "Version or SHA-256"), about)]
            ),
        ],
    )


def _footprint_chart(products: Answer, orders: Sequence[Answer]) -> list[Chart]:
    bars = [
        (f"{name}, residual", [product["pcf_total"]]) for name, product in products.items() if "pcf_total" in product
    ]
    live = (order for order in orders if order["status"] in ("provisional", "confirmed"))
    bars += [(f"{order['product']}, {order['order']}", [order["pcf_total"]]) for order in live]
    title = f"Footprints (the first {_MOST_BARS} of {len(bars):,})" if len(bars) > _MOST_BARS else "Footprints"
    return [Chart(title, "kg CO2e/kg", ("Value",), bars[:_MOST_BARS])] if bars else []
