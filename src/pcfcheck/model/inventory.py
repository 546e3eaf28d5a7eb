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
_SOURCE = Field("source", "text", "Source", help="Where the factor comes from.")
_FACTOR = (
    *gas_factor_fields("factor", "Factor", "factor_unit"),
    Field("factor_unit", "text", "Factor unit"),
    Field("factor_key", "text", "Factor key", ("factor id",), help="A row of a table given with --factors."),
    _SOURCE,
)
INSTRUMENT = Shape(
    "instrument",
    by_name(Field("instrument", "text", "Instrument"), replace(_AMOUNT, range="not negative"), _UNIT, *_FACTOR),
    "instrument",
    ("factor",),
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
        Field("product", "text", "Product", help="Joins the lines whose use_share must add up."),
        Field("month", "date", "Month", ("date",), help="Such as 2025-03."),
        _AMOUNT,
        _UNIT,
        *_FACTOR,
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
        Field("location", "records", "Grid factors", items=GRID_FACTOR, help="In place of factor: the best is taken."),
        Field("note", "text", "Note", ("notes", "comment", "comments", "description")),
        computed("part", "text", 'Such as "scope 1" or "category 3".'),
        computed("suits_part", "boolean", "Whether the method is one for that part."),
        computed("suitable_methods", "list", "The methods for that part."),
        computed("is_credit", "boolean", "Whether it is a negative amount of money."),
        computed("inventory_gwp", "text", "The inventory's GWP set."),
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
        computed("in_year", "boolean", "Whether its month lies in the inventory's year."),
        computed("before_control", "boolean", "Whether its month lies before its asset was acquired."),
        computed("parts_reported", "list", "The parts for which the inventory has activities."),
    ),
    "name",
    ("amount", "method"),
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
        Field(
            "emissions", "quantity", "Emissions", unit=T_CO2E, default="0", help="In the base year; negative if sold."
        ),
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
        computed("missing_parts", "list", "Scopes and categories that are neither reported nor excluded."),
        computed("missing_base", "list", "Base year figures that have changes, but are not given."),
        computed("co2_captured", "quantity", "What Scope 1 activities give as captured.", "t"),
        computed("co2_in_use", "quantity", "The CO2 in category 11.", "t"),
        computed("not_monthly", "list", "Scope 1 fuels with no asset, no month, or months missing."),
    ),
    "organisation",
    ("activities", "year"),
)
