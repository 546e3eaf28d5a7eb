"""The report of a ledger's year."""

from collections.abc import Sequence

from pcfcheck.core.names import counted
from pcfcheck.core.numbers import show
from pcfcheck.core.units import TONNE
from pcfcheck.core.version import __version__
from pcfcheck.ledger.answers import order_summary, residual_answer
from pcfcheck.ledger.transactions import Ledger
from pcfcheck.reports.outline import Chart, Report, ReportTable, Section

_MOST_BARS = 30


def ledger_report(ledger: Ledger, faults: Sequence[str]) -> Report:
    books, network = ledger.books, ledger.books.network
    residual = books.residual()
    answer, issued, rest = residual_answer(residual), books.issued / TONNE, residual.emissions / TONNE
    orders = [order_summary(each) for each in ledger.orders() if each.year == network.year]
    waiting = sum(each["status"] == "provisional" for each in orders)
    steps = [*faults, *(f"{each.message} {each.fix}" for each in answer["findings"])]
    steps += [f"Confirm {counted(waiting, 'provisional order')} once the actuals are audited."] * bool(waiting)
    bars = [
        (f"{name}, residual", [each["pcf_total"]]) for name, each in answer["products"].items() if "pcf_total" in each
    ]
    bars += [
        (f"{each['product']}, {each['order']}", [each["pcf_total"]]) for each in orders if each["status"] != "cancelled"
    ]
    totals = [("Issued", [issued]), ("Residual", [rest])]
    keys = (
        "order",
        "status",
        "customer",
        "product",
        "amount",
        "pcf_total",
        "pcf_fossil",
        "pcf_biogenic",
        "pcf_dluc",
        "emissions",
    )
    headings = ("Order", "Status", "Customer", "Product", "t", "kg CO2e/kg", "Fossil", "Biogenic", "dLUC", "t CO2e")
    products = [
        [name, each["remaining"], each.get("pcf_total"), each.get("baseline")]
        for name, each in answer["products"].items()
    ]
    count, head = ledger.store.head()
    about = [["pcfcheck", __version__], ["Pack", network.terms.pack], [f"Hash of entry {count:,}, the last", head]]
    cut = f" (the first {_MOST_BARS} of {len(bars):,})" * (len(bars) > _MOST_BARS)
    charts = [
        Chart("Emissions", "t CO2e", ("Value",), totals),
        *[Chart(f"Footprints{cut}", "kg CO2e/kg", ("Value",), bars[:_MOST_BARS])] * bool(bars),
    ]
    return Report(
        f"The ledger of {network.organisation} for {network.year}",
        "fail" if faults else "pass",
        f"The books {'do not verify' if faults else 'verify'}. "
        f"Issued: {show(issued, 7)} t CO2e. Residual: {show(rest, 7)} t CO2e.",
        steps or ["Nothing is open."],
        [
            Section(
                "Issued and residual",
                [*charts, ReportTable("Residual", ("Product", "Remaining t", "kg CO2e/kg", "Baseline"), products)],
            ),
            Section(
                "Orders",
                [ReportTable("Orders", headings, [[each[key] for key in keys] for each in orders])]
                if orders
                else ["There are none."],
            ),
            Section(
                "What was checked, and with what", [ReportTable("Versions", ("What", "Version or SHA-256"), about)]
            ),
        ],
    )
