"""The fields of a footprint."""

from pcfcheck.model.fields import Field, Shape

CO2E = "kg CO2e"
CARBON = "kg C"
BOUNDARY_PARTS = {
    "raw-materials": ("raw material",),
    "energy": (),
    "utilities": (),
    "direct-emissions": (),
    "waste": (),
    "wastewater": (),
    "inbound-transport": ("inbound transportation",),
    "internal-transport": ("internal transportation",),
    "outbound-transport": ("outbound transportation",),
    "packaging": (),
    "capital-goods": ("capital goods and infrastructure",),
    "overhead": ("general overhead",),
}


def _allocation_by(*keys: str) -> tuple[str, ...]:
    forms = ("{}", "by {}", "{} allocation", "allocation by {}", "{} based", "{} based allocation")
    return tuple(form.format(key) for key in keys for form in forms)


def _ipcc(report: str, year: int, *ordinals: str) -> tuple[str, ...]:
    names = (report, f"{report} {year}", f"{year} {report}", *(f"{each} assessment report" for each in ordinals))
    forms = ("{}", "{} GWP100", "{} GWP100a", "{} 100 years", "GWP100 {}")
    return tuple(form.format(name) for name in (*names, *(f"IPCC {each}" for each in (*names, year))) for form in forms)


def _rating(name: str, label: str, *aliases: str) -> Field:
    return Field(name, "number", label, aliases, may_have_remark=True, help="A rating, of which 1 is the best.")


_WHO_AND_WHAT = (
    Field("supplier", "text", "Supplier", ("supplier name", "name of supplier")),
    Field("supplier_id", "text", "Supplier ID", ("supplier number",)),
    Field("product", "text", "Product", ("product name", "raw material")),
    Field("product_id", "text", "Product ID", ("product number", "material number")),
    Field("cpc_code", "text", "CPC code", help="The UN Central Product Classification code."),
    Field("facility", "text", "Facility", ("facility of production", "production facility", "production site")),
    Field(
        "country",
        "text",
        "Country",
        ("country of production", "production country"),
        is_code=True,
        help="Of the facility.",
    ),
    Field("delivered_to", "text", "Delivered to", ("site supplied", "location supplied"), help="The buyer's site."),
)
_BASIS = (
    Field("functional_unit", "text", "Functional unit", help="What is assessed, in words."),
    Field("declared_unit", "declared_unit", "Declared unit", help="The amount that the figures are for, such as 1 kg."),
    Field(
        "mass_per_unit",
        "quantity",
        "Mass per unit",
        ("mass per declared unit", "product mass", "product mass per declared unit"),
        "kg",
        help="The mass of the whole declared unit, where that is not itself a mass.",
    ),
    Field("period_start", "date", "Period start", ("reference period start", "reporting period start")),
    Field("period_end", "date", "Period end", ("reference period end", "reporting period end"), closes_period=True),
    Field("calculated_on", "date", "Calculated on", ("calculation date", "date of calculation")),
    Field(
        "gwp",
        "choice",
        "IPCC report",
        ("GWP set",),
        choices={
            "AR2": _ipcc("SAR", 1995, "second", "2nd"),
            "AR3": _ipcc("TAR", 2001, "third", "3rd"),
            "AR4": _ipcc("AR4", 2007, "fourth", "4th"),
            "AR5": _ipcc("AR5", 2013, "fifth", "5th"),
            "AR6": _ipcc("AR6", 2021, "sixth", "6th"),
        },
        help="The source of the 100-year global warming potentials.",
    ),
)
_BOUNDARY = (
    Field(
        "boundary",
        "choice",
        "System boundary",
        ("system boundaries",),
        choices={
            "cradle-to-customer": ("cradle to customer gate",),
            "cradle-to-gate": (),
            "gate-to-gate": (),
            "cradle-to-grave": (),
        },
    ),
    Field("also_included", "list", "Also included", choices=BOUNDARY_PARTS, help="Optional parts that are counted."),
    Field("boundary_note", "text", "Boundary note", help="What the optional parts cover."),
)
_RESULT = (
    Field(
        "pcf_total",
        "figure",
        "PCF total",
        ("total PCF", "PCF", "RMCF", "sum of PCF", "sum of (partial) PCF", "RMCF total"),
        CO2E,
    ),
    Field("pcf_fossil", "figure", "PCF fossil", ("fossil PCF", "(partial) PCF fossil", "RMCF fossil"), CO2E),
    Field(
        "pcf_biogenic",
        "figure",
        "PCF biogenic",
        ("biogenic PCF", "(partial) PCF biogenic", "RMCF biogenic"),
        CO2E,
        help="Uptake is negative.",
    ),
    Field(
        "pcf_dluc",
        "figure",
        "PCF dLUC",
        ("dLUC", "dLUC PCF", "(partial) PCF dLUC", "RMCF dLUC", "direct land use change"),
        CO2E,
    ),
    Field("pcf_iluc", "figure", "PCF iLUC", ("iLUC", "indirect land use change"), CO2E, help="Beside the total."),
    Field("pcf_aircraft", "figure", "PCF aircraft", ("aircraft emissions",), CO2E, help="Inside the fossil part."),
    Field("pcf_excluding_uptake", "figure", "PCF excluding uptake", (), CO2E, help="The total before biogenic uptake."),
    Field("pcf_delivery", "figure", "PCF delivery", (), CO2E, help="Transport to the buyer, on its own."),
)
_CONTENT_AND_OFFSETS = (
    Field("biogenic_carbon", "figure", "Biogenic carbon content", (), CARBON),
    Field("fossil_carbon", "figure", "Fossil carbon content", (), CARBON),
    Field("recycled_content", "share", "Recycled content", help="By mass."),
    Field("compensation", "figure", "Compensation", ("offsets",), CO2E, help="Positive, and never inside the PCF."),
    Field("compensation_evidence", "text", "Compensation evidence", ("proof of compensation",)),
    Field("remaining_emissions", "figure", "Remaining GHG emissions", (), CO2E, help="The total less compensation."),
)
_METHOD = (
    Field("standards", "list", "Standards", ("standards applied",)),
    Field(
        "allocation",
        "choice",
        "Allocation procedure",
        ("allocation method",),
        choices={
            "none": ("no allocation", "no co-products", "not needed"),
            "subdivision": (),
            "system-expansion": (),
            "mass": _allocation_by("mass", "weight"),
            "energy": _allocation_by("energy", "energy content"),
            "volume": _allocation_by("volume"),
            "exergy": _allocation_by("exergy"),
            "physical": _allocation_by("physical", "physical relationship", "physical relationships"),
            "economic": _allocation_by("economic", "economic value", "price"),
            "pcr": ("by PCR", "product category rule"),
        },
    ),
    Field("price_spread", "share", "Price spread", help="(Highest - lowest) / lowest unit price of the co-products."),
    Field(
        "recycling_approach",
        "choice",
        "Recycling approach",
        choices={"cut-off": ("cut-off approach",), "substitution": ("substitution approach",), "none": ()},
    ),
    Field(
        "waste_incineration",
        "choice",
        "Waste incineration approach",
        choices={"cut-off": (), "reverse-cut-off": (), "system-expansion": ("substitution",), "polluter-pays": ()},
    ),
    Field("mass_balanced", "boolean", "Mass balanced", ("mass balance",)),
    Field("mass_balance_scheme", "text", "Mass balance scheme", help="The chain of custody, such as ISCC PLUS."),
    Field("free_attribution", "boolean", "Free attribution", help="Whether the mass balance attributes freely."),
    Field("cutoff_mass", "share", "Cut-off mass", help="The share of input mass left out."),
    Field("cutoff_energy", "share", "Cut-off energy", help="The share of input energy left out."),
    Field("cutoff_emissions", "share", "Cut-off emissions", help="The share of emissions left out."),
    Field("cutoff_largest", "share", "Largest cut-off flow", help="Its share of input mass or energy."),
    Field("pcr", "text", "PCR applied", ("product category rule",), help='The product category rule, or "none".'),
)
_DATA = (
    Field(
        "in_house_data",
        "choice",
        "In-house data",
        choices={
            "primary": ("primary data",),
            "secondary": ("secondary data",),
            "mixed": ("primary and secondary", "both"),
        },
        help="The kind of data behind the processes that the supplier owns or controls.",
    ),
    Field("primary_sources", "text", "Primary data sources", ("primary data source",)),
    Field("secondary_sources", "text", "Secondary data sources", ("secondary data source",)),
    Field("primary_data_share", "share", "Primary data share"),
    _rating("dq_technological", "Technological representativeness"),
    _rating("dq_geographical", "Geographical representativeness"),
    _rating("dq_temporal", "Time-related representativeness", "temporal representativeness"),
    _rating("dq_completeness", "Completeness"),
    _rating("dq_reliability", "Reliability"),
    _rating("dq_methodology", "Methodological consistency", "methodological appropriateness and consistency"),
)
_REVIEW = (
    Field(
        "conducted_by",
        "choice",
        "Conducted by",
        choices={"internal": ("in-house",), "external": ()},
        may_have_remark=True,
    ),
    Field("service_provider", "text", "Service provider", ("PCF service provider",)),
    Field("methodology_document", "text", "Methodology document", help='Its title, or "none".'),
    Field("reviewed", "boolean", "Reviewed", ("reviewed or certified",), may_have_remark=True),
    Field("comments", "text", "Comments", ("comment", "additional comments")),
)

FOOTPRINT_FIELDS = {
    field.name: field
    for group in (_WHO_AND_WHAT, _BASIS, _BOUNDARY, _RESULT, _CONTENT_AND_OFFSETS, _METHOD, _DATA, _REVIEW)
    for field in group
}
NAME_FIELD = "product"
RESULT_FIELDS = tuple(field.name for field in _RESULT)
FOOTPRINT = Shape("footprint", FOOTPRINT_FIELDS, NAME_FIELD, RESULT_FIELDS)
