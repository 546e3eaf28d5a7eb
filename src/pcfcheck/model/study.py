"""The fields of a study: a plant's outputs and flows over a period."""

from dataclasses import replace

from pcfcheck.model.fields import Field, Shape, by_name, computed
from pcfcheck.model.footprint import BOUNDARY_PARTS, FOOTPRINT_FIELDS, RESULT_FIELDS

RATINGS = tuple(name for name in FOOTPRINT_FIELDS if name.startswith("dq_"))
FACTOR_PARTS = ("fossil", "biogenic", "dluc", "iluc", "aircraft")
FACTOR_GASES = ("CO2", "CH4", "N2O", "CO2e")
HEATING_BASIS = Field(
    "heating_basis",
    "choice",
    "Heating basis",
    ("basis",),
    choices={"net": ("LHV", "NCV", "net CV"), "gross": ("HHV", "GCV", "gross CV")},
)
KEYS = ("mass", "energy", "volume", "exergy", "economic", "pcr")

_NAME = Field("name", "text", "Name")
_AMOUNT = Field("amount", "measure", "Amount", ("quantity",), unit_field="unit", range="not negative")
_UNIT = Field("unit", "text", "Unit", help="For a table that gives the amount's unit in a column of its own.")
_CONTENTS = (
    Field("biogenic_carbon", "share", "Biogenic carbon content", unit="kg C/kg", range="fraction"),
    Field("fossil_carbon", "share", "Fossil carbon content", unit="kg C/kg", range="fraction"),
    replace(FOOTPRINT_FIELDS["recycled_content"], range="fraction"),
)
CONTENTS = tuple(each.name for each in _CONTENTS)
PROPERTIES = (
    Field("density", "measure", "Density", range="positive", help="Links volume and mass, as in 0.87 kg/l."),
    Field(
        "heating_value",
        "measure",
        "Heating value",
        ("energy content", "calorific value"),
        range="not negative",
        help="Links energy with mass or volume, as in 42 MJ/kg.",
    ),
)
_DATA = (
    Field("data", "choice", "Data", choices={"primary": (), "secondary": ()}, help="What the factor rests on."),
    Field("source", "text", "Source"),
    Field("year", "integer", "Year", ("data year",), range="year", help="The year that the factor's data are from."),
    replace(FOOTPRINT_FIELDS["primary_data_share"], range="fraction"),
    *(replace(FOOTPRINT_FIELDS[name], range="rating") for name in RATINGS),
)


def factor_fields(name: str, label: str, unit_field: str | None = None, *aliases: str) -> tuple[Field, ...]:
    """A factor is one figure, which is fossil, or its parts."""
    whole = Field(name, "measure", label, aliases, unit_field=unit_field, help="Such as 0.9 kg CO2e/kg.")
    parts = (
        Field(f"{name}.{part}", "measure", f"{label} {part}", (part,) if aliases else (), unit_field=unit_field)
        for part in FACTOR_PARTS
    )
    return (whole, *parts)


_FLOW_FACTOR = (
    *factor_fields("factor", "Factor", "factor_unit", "emission factor"),
    Field("factor_unit", "text", "Factor unit"),
    Field(
        "factor_key", "text", "Factor key", help="The product or table row that gives the factor; by default the name."
    ),
    Field("factor_from", "text", "Factor from", help="A file of footprints or studies that gives the factor."),
    Field("supplier", "text", "Supplier", help="Chooses among footprints of one product."),
    Field("site", "text", "Site", ("delivered to",), help="Chooses among footprints for several sites supplied."),
)
_FLOW_FACTS = (
    computed("factor_data", "text", "primary or secondary, from the flow or from its factor's source."),
    computed("factor_source", "text", "The source named, by the flow or by where its factor comes from."),
    computed("factor_date", "date", "The end of the period that the factor's data cover."),
    computed("factor_boundary", "text", "The boundary of the footprint that gives the factor."),
    computed("factor_site", "text", "The site to which the footprint that gives the factor is delivered."),
    computed("is_for_this_site", "boolean", "Whether that is the site that the flow names, or the study's facility."),
    computed(
        "others_cut_off", "share", "The share of emissions in all cut-off flows that are no input of mass or energy."
    ),
    computed("factor_error", "text", "The first error of the footprint or study that gives the factor."),
    computed("has_factor", "boolean", "Whether a factor is applied."),
    computed("is_inside", "boolean", "Whether its category is inside the boundary."),
    computed("is_counted", "boolean", "Whether the flow is inside the result."),
    computed("input_share", "share", "Its share of all raw materials by mass, or of all energy."),
    computed("emissions_share", "share", "Its share of all absolute contributions, those cut off included."),
)

FLOW = Shape(
    "flow",
    by_name(
        replace(_NAME, aliases=("flow",)),
        Field("category", "choice", "Category", choices=BOUNDARY_PARTS),
        _AMOUNT,
        _UNIT,
        Field("distance", "measure", "Distance", range="not negative"),
        Field("mode", "text", "Mode", help="Transport by air is also declared as aircraft emissions."),
        *_FLOW_FACTOR,
        Field("cut_off", "boolean", "Cut off", default="no", help="Left out; a factor then only estimates the gap."),
        Field("for", "text", "For", help="The one output that the flow serves."),
        Field("allocation", "choice", "Allocation", choices=dict.fromkeys(KEYS, ()), help="A key for this flow alone."),
        Field("gas", "text", "Gas"),
        Field("origin", "choice", "Origin", choices={"fossil": (), "biogenic": (), "dluc": (), "air": ("atmosphere",)}),
        Field("captured", "measure", "Captured", range="not negative", help="How much of an emission of CO2."),
        Field("capture", "choice", "Capture", choices={"stored": ("CCS",), "utilised": ("utilized", "CCU")}),
        Field("treatment", "text", "Treatment"),
        Field("toc", "quantity", "TOC", ("total organic carbon",), "kg C", range="not negative"),
        Field("recovered.amount", "measure", "Recovered amount", range="not negative"),
        *factor_fields("recovered.factor", "Recovered factor"),
        *_CONTENTS,
        *PROPERTIES,
        *_DATA,
        Field("note", "text", "Note", ("notes", "comment", "comments", "description")),
        *_FLOW_FACTS,
    ),
    "name",
    ("amount",),
)
INGREDIENT = Shape(
    "ingredient",
    by_name(
        Field("product", "text", "Product"),
        replace(_NAME, label="Raw material", aliases=("ingredient", "material")),
        Field("share", "share", "Share", ("mass share",), range="fraction", help="Of the product's mass."),
        *_FLOW_FACTOR,
        FLOW.fields["cut_off"],
        *_CONTENTS,
        FLOW.fields["density"],
        *_DATA,
    ),
    "product",
    ("share",),
)
OUTPUT = Shape(
    "output",
    by_name(
        replace(_NAME, aliases=("output", "product")),
        replace(_AMOUNT, range="positive"),
        _UNIT,
        *_CONTENTS,
        *PROPERTIES,
        Field("price", "measure", "Price", range="not negative", help="Such as 2000 EUR/t."),
        Field(
            "exergy", "measure", "Exergy", range="positive", help="A share of its energy (100 % for power), or per kg."
        ),
        Field("share", "share", "Share", range="fraction", help="Its share of the burden under a named PCR."),
        *factor_fields("displaces", "Displaces"),
    ),
    "name",
    ("amount",),
)
LEG = Shape(
    "leg",
    by_name(*(FLOW.fields[name] for name in ("name", "mode", "distance")), *_FLOW_FACTOR[:-3], *_DATA),
    "mode",
    ("distance",),
)
DELIVERY = Shape(
    "delivery",
    by_name(Field("to", "text", "To", ("delivered to",)), Field("legs", "records", "Legs", items=LEG)),
    "to",
    ("legs",),
)
OMISSION = Shape(
    "omission",
    by_name(FLOW.fields["category"], Field("reason", "text", "Reason")),
    "category",
    ("reason",),
)
FACTOR_ROW = Shape(
    "factor",
    by_name(
        Field("key", "text", "Key", ("name", "factor key", "material", "raw material", "NAICS")),
        *factor_fields("factor", "Factor", "unit", "emission factor"),
        *(Field(f"factor.{gas}", "measure", f"Factor {gas}", (gas,), unit_field="unit") for gas in FACTOR_GASES),
        Field("unit", "text", "Unit", ("factor unit",)),
        HEATING_BASIS,
        FOOTPRINT_FIELDS["gwp"],
        *_CONTENTS,
        *_DATA,
    ),
    "key",
    ("factor", "factor.fossil", "factor.CO2", "factor.CO2e"),
)

# What the calculation fills in. A study states the footprint's other fields itself.
CALCULATED = (
    *RESULT_FIELDS,
    *("declared_unit", "mass_per_unit", "boundary", "biogenic_carbon", "fossil_carbon", "remaining_emissions"),
    *("price_spread", "cutoff_mass", "cutoff_energy", "cutoff_emissions", "cutoff_largest", "primary_data_share"),
)
STUDY = Shape(
    "study",
    by_name(
        Field("outputs", "records", "Outputs", items=OUTPUT),
        Field("flows", "records", "Flows", items=FLOW),
        Field("deliveries", "records", "Deliveries", items=DELIVERY),
        Field("exclusions", "records", "Exclusions", items=OMISSION, help="Why a part of the boundary has no flow."),
        Field("formulations", "records", "Formulations", items=INGREDIENT, help="Gives a footprint for each product."),
        Field("footprints", "list", "Footprints", help="Files or folders in which to find factors by a flow's name."),
        Field("compensation", "measure", "Compensation", range="not negative", help="Per kg, or for the whole output."),
        computed("missing_parts", "list", "Parts that the pack expects, with no flow and no stated reason."),
        computed("refused_parts", "list", "Parts under also_included that the pack does not let in."),
        computed(
            "delivered_twice",
            "boolean",
            "Whether it has inbound transport, though all its raw materials come delivered.",
        ),
        computed("mass_in", "quantity", "Raw materials.", "kg"),
        computed("mass_out", "quantity", "Outputs, waste and the organic carbon in wastewater.", "kg"),
        computed("mass_emitted", "quantity", "Direct emissions, which may come from raw materials or from fuel.", "kg"),
        computed("carbon_in", "quantity", "In raw materials.", "kg"),
        computed("carbon_out", "quantity", "In outputs, waste and wastewater.", "kg"),
        computed("carbon_emitted", "quantity", "In direct emissions of CO2 and methane.", "kg"),
        computed("energy_in", "quantity", "Energy, and the heating value of raw materials.", "MJ"),
        computed("energy_out", "quantity", "In outputs and recovered from waste.", "MJ"),
    ),
    "product",
    ("outputs", "flows", "formulations"),
    computes=CALCULATED,
)
