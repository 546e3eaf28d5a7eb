"""The fields of an inventory: a company's activities in one year. A pack's methods add their own inputs."""

from dataclasses import replace

from pcfcheck.core.units import T_CO2E
from pcfcheck.model.fields import Field, Shape, by_name, computed
from pcfcheck.model.footprint import FOOTPRINT_FIELDS
from pcfcheck.model.study import FACTOR_GASES, HEATING_BASIS, PROPERTIES

CATEGORIES = (
    "purchased goods and services",
    "capital goods",
    "fuel- and energy-related activities",
    "upstream transportation and distribution",
    "waste generated in operations",
    "business travel",
    "employee commuting",
    "upstream leased assets",
    "downstream transportation and distribution",
    "processing of sold products",
    "use of sold products",
    "end-of-life treatment of sold products",
    "downstream leased assets",
    "franchises",
    "investments",
)
SCOPE_3 = tuple(f"category {number}" for number in range(1, len(CATEGORIES) + 1))
PARTS = ("scope 1", "scope 2", *SCOPE_3)
SCOPE_TOTALS = {
    "scope1": "Scope 1",
    "scope2_location": "Scope 2, location-based",
    "scope2_market": "Scope 2, market-based",
    "scope3": "Scope 3",
}
FIGURES = ("amount", "quantity", "spend", "debit", "credit")
"""The fields that may say how much of an activity there was."""
AMOUNT_MASS = "amount_mass"


def gas_factor_fields(name: str, label: str, unit_field: str | None = None) -> tuple[Field, ...]:
    """A factor is one figure in CO2e, or one for each gas."""
    whole = Field(name, "measure", label, unit_field=unit_field, range="not negative")
    return (whole, *(replace(whole, name=f"{name}.{gas}", label=f"{label} {gas}") for gas in FACTOR_GASES))


_SCOPE = Field("scope", "choice", "Scope", choices={each: (f"scope {each}",) for each in "123"})
_CATEGORY = Field(
    "category",
    "choice",
    "Category",
    choices={str(at): (name, f"{at} {name}", f"category {at}", f"cat {at}") for at, name in enumerate(CATEGORIES, 1)},
    help="In Scope 3.",
)
_AMOUNT = Field("amount", "measure", "Amount", ("quantity",), unit_field="unit")
_UNIT = Field("unit", "text", "Unit", ("currency",))
_SIDES = {
    "debit": ("D", "Dr", "S", "Soll", "invoice", "purchase"),
    "credit": ("C", "Cr", "H", "Haben", "credit note", "credit memo", "reversal", "refund"),
}
_SOURCE = Field("source", "text", "Source", help="Where the factor comes from.")
_FACTOR = (
    *gas_factor_fields("factor", "Factor", "factor_unit"),
    Field("factor_unit", "text", "Factor unit"),
    Field("factor_key", "text", "Factor key", ("factor id",), help="A row of a table given with --factors."),
    _SOURCE,
)
INSTRUMENT = Shape(
    "instrument",
    by_name(
        Field("instrument", "text", "Instrument"),
        Field("id", "text", "ID", ("certificate", "certificate id"), help="Entries with one id are one instrument."),
        replace(_AMOUNT, range="not negative"),
        _UNIT,
        *_FACTOR,
    ),
    "instrument",
    ("factor", "amount"),
)
EXCHANGE_RATE = Shape(
    "exchange_rate",
    by_name(
        Field("currency", "text", "From", ("from currency",)),
        Field("to", "text", "To", ("to currency",)),
        Field("rate", "measure", "Rate", ("exchange rate",), range="positive", help="Such as 1.08 USD/EUR."),
        Field("month", "date", "Month", ("date",), help="With none, the rate holds for the whole period."),
        replace(_SOURCE, help=""),
    ),
    "currency",
    ("rate",),
    is_pair=True,
)
GRID_FACTOR = Shape("grid_factor", by_name(Field("level", "text", "Level"), *_FACTOR), "level", ("factor",))
ACTIVITY = Shape(
    "activity",
    by_name(
        Field("name", "text", "Name", ("activity",)),
        _SCOPE,
        _CATEGORY,
        Field("method", "text", "Method"),
        Field("asset", "text", "Asset", ("site", "facility")),
        Field("meter", "text", "Meter ID", ("meter number", "MPAN", "MPRN"), help="Tells one site's bills apart."),
        Field("product", "text", "Product", help="Finds a supplier's footprint, and joins the lines of one use_share."),
        Field("supplier", "text", "Supplier", help="Chooses among footprints, and sorts category 1."),
        Field("month", "date", "Month", ("date",), help="Such as 2025-03, or a day."),
        Field("period_start", "date", "Period start", help="The first day that a bill covers."),
        Field("period_end", "date", "Period end", closes_period=True, help="The last day that a bill covers."),
        Field(
            "reporting_year",
            "integer",
            "Reporting year",
            range="year",
            help="For a row with no date, or beside a bare month.",
        ),
        Field("amount", "measure", "Amount", help="A quantity or an amount of money."),
        Field("quantity", "measure", "Quantity", help="Beside an amount of money."),
        Field("unit", "text", "Unit"),
        Field("spend", "measure", "Spend", help="Money, beside a quantity."),
        Field("debit", "measure", "Debit", help="With credit, in place of the amount."),
        Field("credit", "measure", "Credit", help="It lowers the amount."),
        Field("currency", "text", "Currency"),
        Field("debit_or_credit", "choice", "Debit or credit", choices=_SIDES, help="A credit makes the row negative."),
        *_FACTOR,
        Field("spend_factor", "measure", "Spend factor", range="not negative", help="For the money beside a quantity."),
        Field("naics", "text", "NAICS", ("NAICS code",), help="A row of the EPA's supply chain factors."),
        Field("fuel", "text", "Fuel", help="With no factor, a fuel takes the IPCC's defaults."),
        Field(
            "sector",
            "choice",
            "Sector",
            choices=dict.fromkeys(("energy", "manufacturing", "commercial", "residential"), ()),
        ),
        Field("gas", "text", "Gas", help="The gas that the amount, or a factor in plain kg, is a mass of."),
        Field("origin", "choice", "Origin", choices={"fossil": (), "biogenic": ("biomass",)}),
        *PROPERTIES,
        Field("distance", "measure", "Distance", range="not negative"),
        Field("exchange_rate", "measure", "Exchange rate", range="positive", help="Such as 1.08 USD/EUR."),
        replace(HEATING_BASIS, help="Of the amount or its heating value."),
        replace(
            HEATING_BASIS, name="factor_basis", label="Factor basis", aliases=(), help="Of a factor that is given here."
        ),
        Field("net_per_gross", "share", "Net per gross", range="fraction", help="Links the two heating values."),
        Field("price_year", "integer", "Price year", range="year", help="By default the inventory's year."),
        replace(FOOTPRINT_FIELDS["gwp"], aliases=(), help="The report behind a factor or amount in CO2e."),
        Field("market", "records", "Market", items=INSTRUMENT, help="Instruments; one with no amount takes the rest."),
        Field(
            "market_factor",
            "measure",
            "Market factor",
            unit_field="factor_unit",
            range="not negative",
            help="For the energy that no instrument covers.",
        ),
        Field("certificate", "list", "Certificate", help="The ids of the inventory's certificates that cover it."),
        Field(
            "scope2_basis",
            "choice",
            "Scope 2 basis",
            choices={"location-based": ("location",), "market-based": ("market",)},
            help="For a figure that counts on one basis alone.",
        ),
        Field("left_out_because", "text", "Left out because", help="With a reason, the row is listed and not counted."),
        Field("location", "records", "Grid factors", items=GRID_FACTOR, help="In place of factor: the best is taken."),
        Field("note", "text", "Note", ("notes", "comment", "comments", "description")),
        computed("part", "text", 'Such as "scope 1" or "category 3".'),
        computed("suits_part", "boolean", "Whether the method is one for that part."),
        computed("suitable_methods", "list", "The methods for that part."),
        computed("is_credit", "boolean", "Whether its amount is negative."),
        computed("inventory_gwp", "text", "The inventory's GWP set."),
        computed("inventory_year", "number", "The inventory's year."),
        computed(AMOUNT_MASS, "quantity", "The amount, where that is a mass. Only a method can read it.", "kg"),
        computed("factor_year", "number", "The year of a table that comes anew each year."),
        computed("factor_scope", "text", "The scope that a table gives the factor."),
        computed("missing_gases", "list", "Where its factor is a table's row for one gas: those that no activity has."),
        computed("lacks_biogenic_co2", "boolean", "Whether a table's bioenergy comes without its biogenic CO2."),
        computed("other_gases_per_co2", "share", "A factor's CO2e that is not the total of its gases, over its CO2."),
        computed("gas_per_mass", "number", "The mass of the named gas that is emitted, over the amount."),
        computed("footprint_boundary", "text", "The boundary of the supplier's footprint that prices it."),
        computed("repeats", "text", "Which dated rows are alike in every field."),
        computed("basis_in_name", "text", "The Scope 2 basis that its name speaks of, though it counts on both."),
        computed("dates", "text", "Its period, date or year, in words."),
        computed("factor_gwp", "text", "The GWP set behind a table's factor in CO2e."),
        computed("factor_per", "text", 'What its factor is per, such as "mass" or "passenger distance".'),
        computed("use_shares", "share", "The use_share of all its product's lines in that part."),
        computed("product_is_excluded", "boolean", "Whether an exclusion names its product in that part."),
        computed("first_year", "number", "The earliest year of an input that is given by year."),
        computed("spend_year", "number", "The year of the prices paid."),
        computed("factor_price_year", "number", "The year of the factor's prices, unless an index links the two."),
        computed("has_lumped_gases", "boolean", "Whether some of its emissions come as CO2e, not by gas."),
        computed("uses_defaults", "boolean", "Whether its factor is a shipped default."),
        computed("covered_share", "share", "The instruments' amounts over the energy bought."),
        computed("uncovered_share", "share", "The energy bought that falls to the grid's average."),
        computed("rest_instrument", "text", "The market entry with no amount that takes the rest."),
        computed("twin", "text", "The place of an activity with the same name and amount in another part."),
        computed("in_year", "boolean", "Whether all of it lies in the inventory's period."),
        computed("before_control", "boolean", "Whether it starts before the month in which its asset was acquired."),
        computed("first_day", "date", "The first day for which it counts. With no date, the period's last."),
        computed("counted_share", "share", "The part of a bill's days that count. Its amounts are the whole bill's."),
        computed("overlaps", "text", "A row that bills its site and meter for some of the same days."),
        computed("parts_reported", "list", "The parts for which the inventory has activities."),
    ),
    "name",
    (*FIGURES, "method"),
)
EXCLUSION = Shape(
    "exclusion",
    by_name(
        _SCOPE,
        _CATEGORY,
        Field("product", "text", "Product", help="Where only one product is left out."),
        Field("reason", "text", "Reason"),
        computed("is_reported", "boolean", "Whether the part has activities too."),
    ),
    "category",
    ("reason",),
)
ASSET = Shape(
    "asset",
    by_name(
        Field("name", "text", "Name"),
        Field("acquired", "date", "Acquired"),
        Field("base_year_emissions", "quantity", "Base year emissions", unit=T_CO2E, range="not negative"),
        computed("is_unlisted_change", "boolean", "Whether it was acquired in the year, and no change has its name."),
    ),
    "name",
    ("acquired",),
)
CHANGE = Shape(
    "change",
    by_name(
        Field("name", "text", "Name"),
        Field("emissions", "quantity", "Emissions", unit=T_CO2E, help="In the base year; negative if sold."),
        Field("generation", "quantity", "Generation", unit="MWh", default="0"),
    ),
    "name",
    ("emissions",),
)
INVENTORY = Shape(
    "inventory",
    by_name(
        Field("organisation", "text", "Organisation", ("organization", "company")),
        Field("year", "integer", "Year", range="year"),
        Field("period_start", "date", "Period start", help="For a financial year: its first day."),
        Field("period_end", "date", "Period end", closes_period=True, help="For a financial year: its last day."),
        FOOTPRINT_FIELDS["gwp"],
        Field(
            "consolidation",
            "choice",
            "Consolidation",
            choices=dict.fromkeys(("operational-control", "financial-control", "equity-share"), ()),
        ),
        Field("activities", "records", "Activities", items=ACTIVITY),
        Field("exclusions", "records", "Exclusions", items=EXCLUSION),
        Field("assets", "records", "Assets", items=ASSET, help="Needed only for those that were acquired."),
        Field("certificates", "records", "Certificates", items=INSTRUMENT, help="Activities name them by id."),
        Field("exchange_rates", "records", "Exchange rates", items=EXCHANGE_RATE),
        Field("footprints", "list", "Footprints", help="Files or folders with suppliers' footprints."),
        Field("price_index", "series", "Price index", help="By year. It adjusts spend to a factor's price year."),
        Field("generation.electricity", "quantity", "Electricity generated", unit="MWh", range="not negative"),
        Field("generation.heat", "quantity", "Heat generated", unit="MWh", range="not negative"),
        Field("base_year.year", "integer", "Base year", range="year"),
        Field("base_year.emissions", "quantity", "Base year emissions", unit=T_CO2E, range="positive"),
        Field("base_year.generation", "quantity", "Base year generation", unit="MWh", range="positive"),
        Field(
            "base_year.changes", "records", "Base year changes", items=CHANGE, help="Of structure, method or errors."
        ),
        Field("base_year.recalculated", "boolean", "Base year recalculated"),
        FOOTPRINT_FIELDS["comments"],
        *(
            computed(name, "quantity", "The total.", T_CO2E)
            for name in ("scope1", "scope2_location", "scope2_market", "scope3")
        ),
        computed("biogenic_co2", "quantity", "Beside the scopes.", T_CO2E),
        computed("supplier_specific_share", "share", "The part of category 1 that rests on suppliers' own figures."),
        computed("period_months", "number", "The length of its period."),
        computed("has_base_year", "boolean", "Whether it says anything of a base year."),
        computed("missing_parts", "list", "Scopes and categories that are neither reported nor excluded."),
        computed("missing_base", "list", "Base year figures that have changes, but are not given."),
        computed("co2_captured", "quantity", "What Scope 1 activities give as captured.", "t"),
        computed("co2_in_use", "quantity", "The CO2 in category 11.", "t"),
        computed("not_monthly", "list", "Scope 1 fuels with no asset, no month, or months missing."),
    ),
    "organisation",
    ("activities", "year"),
)
