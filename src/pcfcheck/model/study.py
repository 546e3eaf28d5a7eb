"""The fields of a study: a plant's outputs and flows over a period."""

from dataclasses import replace

from pcfcheck.model.fields import Field, Shape, by_name, computed
from pcfcheck.model.footprint import BOUNDARY_PARTS, CO2E, FOOTPRINT_FIELDS, RESULT_FIELDS

FACTOR_PARTS = ("fossil", "biogenic", "dluc", "iluc", "aircraft")
WEIGHED_GASES = ("CO2", "CH4", "N2O")
FACTOR_GASES = (*WEIGHED_GASES, "CO2e")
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
    *(FOOTPRINT_FIELDS[name] for name in FOOTPRINT_FIELDS if name.startswith("dq_")),
)


def factor_fields(name: str, label: str, unit_field: str | None = None, *aliases: str) -> tuple[Field, ...]:
    """A factor is one figure, which is fossil, or its parts."""
    whole = Field(name, "measure", label, aliases, unit_field=unit_field, help="Such as 0.9 kg CO2e/kg.")
    parts = (
        Field(f"{name}.{part}", "measure", f"{label} {part}", (part,) if aliases else (), unit_field=unit_field)
        for part in FACTOR_PARTS
    )
    return (whole, *parts)


_LACKS_UPTAKE = Field(
    "factor_lacks_uptake",
    "boolean",
    "Factor lacks uptake",
    help="The factor leaves out biogenic uptake, which is then computed from the biogenic carbon.",
)
_FLOW_FACTOR = (
    *factor_fields("factor", "Factor", "factor_unit", "emission factor"),
    *(Field(f"factor.{gas}", "measure", f"Factor {gas}", unit_field="factor_unit") for gas in WEIGHED_GASES),
    Field("factor_unit", "text", "Factor unit"),
    Field(
        "factor_key", "text", "Factor key", help="The product or table row that gives the factor; by default the name."
    ),
    Field("factor_from", "text", "Factor from", help="A file of footprints or studies that gives the factor."),
    Field("supplier", "text", "Supplier", help="Chooses among footprints of one product."),
    Field("site", "text", "Site", ("delivered to",), help="Chooses among footprints for several sites supplied."),
)
_SIZES = (
    computed("mass", "quantity", "Its amount as a mass, by its density or heating value if need be.", "kg"),
    computed("energy", "quantity", "Its amount as energy, in the same way.", "MJ"),
)
_FACTOR_FACTS = (
    replace(
        computed("factor_data", "choice", "primary or secondary, from the flow or from its factor's source."),
        choices=_DATA[0].choices,
    ),
    computed("factor_source", "text", "The source named, by the flow or by where its factor comes from."),
    computed("factor_date", "date", "The end of the period that the factor's data cover."),
    replace(
        computed("factor_boundary", "choice", "The boundary of the footprint that gives the factor."),
        choices=FOOTPRINT_FIELDS["boundary"].choices,
    ),
    computed("factor_site", "text", "The site to which the footprint that gives the factor is delivered."),
    computed("is_for_this_site", "boolean", "Whether that is the site that the flow names, or the study's facility."),
    computed("from_footprint", "boolean", "Whether a supplier's footprint or another study gives the factor."),
    computed("factor_error", "text", "The first error of the footprint or study that gives the factor."),
    computed("factor_doubt", "text", "The first warning of that study, or of that footprint under source_doubts."),
    replace(
        computed("factor_gwp", "choice", "The oldest IPCC report that the source of the factor says it rests on."),
        choices=FOOTPRINT_FIELDS["gwp"].choices,
    ),
    computed("factor_credit", "quantity", "What a negative fossil or dLUC part of the factor takes off.", CO2E),
    computed("factor_uptake", "quantity", "What a negative biogenic part of the factor takes off.", CO2E),
    computed("has_factor", "boolean", "Whether a factor is applied."),
    computed("is_inside", "boolean", "Whether it is inside the boundary, and not for another output."),
    computed("is_counted", "boolean", "Whether the flow is inside the result."),
    computed("allocation_share", "share", "The part of it that the product bears."),
    computed("emissions", "quantity", "What it adds to the product's whole output; 0 if it is not counted.", CO2E),
    computed("emissions_before_uptake", "quantity", "The same, with biogenic CO2 as 0, in and out.", CO2E),
    computed("emissions_left_out", "quantity", "What it would add, for a flow that is not counted; else 0.", CO2E),
)
_FLOW_FACTS = (
    *_SIZES,
    *_FACTOR_FACTS,
    computed(
        "others_cut_off", "share", "The share of emissions in all cut-off flows that are no input of mass or energy."
    ),
    computed("missed_deliveries", "text", "Where its supplier's study delivers, if none of that transport counts."),
    computed("recovered_energy", "quantity", "The energy that it claims to recover.", "MJ"),
    computed("recovered_mass", "quantity", "The material that it claims to recover.", "kg"),
    computed("input_share", "share", "Its share of the product's raw materials by mass, or of its energy."),
    computed("emissions_share", "share", "Its share of all absolute contributions, those cut off included."),
)
_DISTANCE = Field("distance", "measure", "Distance", range="not negative")
_MODE = Field("mode", "text", "Mode", help="Transport by air is also declared as aircraft emissions.")

LEG = Shape(
    "leg",
    by_name(replace(_NAME, aliases=("flow",)), _MODE, _DISTANCE, *_FLOW_FACTOR[:-3], *_DATA, *_SIZES, *_FACTOR_FACTS),
    "mode",
    ("distance",),
)
FLOW = Shape(
    "flow",
    by_name(
        replace(_NAME, aliases=("flow",)),
        Field("category", "choice", "Category", choices=BOUNDARY_PARTS),
        _AMOUNT,
        _UNIT,
        _DISTANCE,
        _MODE,
        *_FLOW_FACTOR,
        _LACKS_UPTAKE,
        Field("legs", "records", "Legs", items=LEG, help="The transport that brings it to the plant."),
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
        _LACKS_UPTAKE,
        FLOW.fields["cut_off"],
        *_CONTENTS,
        FLOW.fields["density"],
        *_DATA,
        *_FLOW_FACTS,
    ),
    "product",
    ("share",),
)
_BLENDING_LOSS = Field(
    "blending_loss",
    "share",
    "Blending loss",
    range="fraction",
    help="The share of a formulation's inputs that is lost.",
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
        _BLENDING_LOSS,
        *_SIZES,
        computed("value_share", "share", "Its part of the market value of the outputs that share the burden."),
        computed("is_energy", "boolean", "Whether its amount is given as energy."),
        computed("is_product", "boolean", "Whether it is the output that the footprint is for."),
    ),
    "name",
    ("amount",),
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
        _LACKS_UPTAKE,
        *_CONTENTS,
        *_DATA,
    ),
    "key",
    ("factor", "factor.fossil", "factor.CO2", "factor.CO2e"),
)

# The computed fields that are known by the time that a waste formula, a rating's formula or the hierarchy runs.
BEFORE_EMISSIONS = tuple(field.name for field in _SIZES)
BEFORE_RATINGS = tuple(field.name for field in (*_SIZES, *_FACTOR_FACTS))
BEFORE_ALLOCATION = (
    *BEFORE_EMISSIONS,
    "outputs",
    "value_share",
    "is_energy",
    "is_product",
    "value_ratio",
    "price_ratio",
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
        Field("sites", "list", "Sites", help="Files of studies, whose footprints are averaged by their production."),
        _BLENDING_LOSS,
        Field(
            "air_and_water_in",
            "quantity",
            "Air and water in",
            unit="kg",
            range="not negative",
            help="What the process takes up beside its raw materials. It counts in the mass balance alone.",
        ),
        Field(
            "air_and_water_out",
            "quantity",
            "Air and water out",
            unit="kg",
            range="not negative",
            help="What the process gives off, such as reaction water. It counts in the mass balance alone.",
        ),
        Field(
            "compensation",
            "measure",
            "Compensation",
            range="not negative",
            help="Per kg; or a plant's whole amount, which is allocated. A portfolio gives it per kg.",
        ),
        computed("product_mass", "quantity", "The mass of product that the flows' emissions are for.", "kg"),
        computed("is_allocated", "boolean", "Whether a key shares any flow among several outputs."),
        computed("listed_twice", "list", "Raw materials of a formulation that are among the site's flows too."),
        computed("ships_twice", "boolean", "Whether outbound transport counts both as a flow and in a delivery."),
        replace(
            computed("keys_used", "list", "The keys by which any flow is shared."), choices=dict.fromkeys(KEYS, ())
        ),
        computed("displaces", "boolean", "Whether a co-product earns a credit for what it displaces."),
        computed("has_materials", "boolean", "Whether any raw material counts for the product."),
        computed("is_energy", "boolean", "Whether the product's amount is given as energy."),
        computed("has_uptake", "boolean", "Whether any flow brings biogenic uptake."),
        computed("delivery_emissions", "quantity", "For a delivered footprint: what its delivery adds.", CO2E),
        computed("cutoff_at_least", "share", "Where some flow is cut off with no estimate: the share of the others."),
        computed("value_ratio", "number", "Highest over lowest market value of the outputs that share the burden."),
        computed("price_ratio", "number", "Highest over lowest unit price of those outputs."),
        computed("missing_parts", "list", "Parts that the pack expects, with no flow and no stated reason."),
        computed("refused_parts", "list", "Parts under also_included that the pack does not let in."),
        computed(
            "delivered_twice",
            "boolean",
            "Whether it has inbound transport for raw materials that come delivered.",
        ),
        computed("mass_in", "quantity", "Raw materials, air and water.", "kg"),
        computed("mass_out", "quantity", "Outputs, waste, air, water and the organic carbon in wastewater.", "kg"),
        computed("own_mass_in", "quantity", "Where some raw material is for another output: all the others.", "kg"),
        computed("mass_emitted", "quantity", "Direct emissions, which may come from raw materials or from fuel.", "kg"),
        computed("carbon_in", "quantity", "In raw materials.", "kg"),
        computed("carbon_out", "quantity", "In outputs, waste and wastewater.", "kg"),
        computed("carbon_emitted", "quantity", "In direct emissions of CO2 and methane.", "kg"),
        computed("biogenic_carbon_in", "quantity", "The most that the raw materials can hold.", "kg"),
        computed("biogenic_carbon_out", "quantity", "What the outputs are said to hold.", "kg"),
        computed("recycled_in", "quantity", "The most recycled material that the raw materials can hold.", "kg"),
        computed("recycled_out", "quantity", "What the outputs are said to hold.", "kg"),
        computed("fuel_uptake", "quantity", "The biogenic uptake that energy and utilities are credited with.", CO2E),
        computed("biogenic_released", "quantity", "Biogenic direct emissions that raw materials do not explain.", CO2E),
        computed("energy_in", "quantity", "Energy, and the heating value of raw materials.", "MJ"),
        computed("energy_out", "quantity", "In outputs and recovered from waste.", "MJ"),
    ),
    "product",
    ("outputs", "flows", "formulations", "sites"),
    computes=CALCULATED,
)
