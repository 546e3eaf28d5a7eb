"""The fields of a project: low-carbon building products that replace common ones."""

from collections.abc import Iterable
from dataclasses import replace

from pcfcheck.model.epd import MODULES
from pcfcheck.model.fields import Field, FieldType, Shape, by_name, computed
from pcfcheck.model.footprint import FOOTPRINT_FIELDS

STAGES = {
    "A1-A5": ("A1-A3", "A1", "A2", "A3", "A4", "A5"),
    "A1-A3": ("A1", "A2", "A3"),
    "B1-B7": tuple(module for module in MODULES if module[0] == "B"),
    "C1-C4": tuple(module for module in MODULES if module[0] == "C"),
}
"""Modules that may be given as one figure, with those that the figure then holds."""
MODULE_FIELDS = {f"emissions.{name.replace('-', '_')}": name for name in dict.fromkeys((*MODULES, *STAGES))}
PRODUCT = "product."
"""What the names of the low-carbon product's fields start with."""
_EVIDENCE = ("contract", "invoices", "permanence", "risk_form", "monitoring_plan")
PROOFS = ("additionality.financial_analysis", *(f"evidence.{name}" for name in _EVIDENCE))
"""The fields that refer to a document."""
_PER_UNIT = "kg CO2e"
_AT_MOST = ("<=", "<", "≤", "less than", "under", "below", "at most", "up to", "max.", "max ")
"""These may stand before a figure of which more earns less, so that the limit itself is the safe reading."""
STORAGE = {
    "stores_carbon": "is biobased, claims carbon, or shows more than a trace of it",
    "keeps_uptake": "stores carbon, and has a footprint that keeps a credit for the uptake",
    "shows_uptake": "stores carbon, or shows a trace of it",
}
"""What the rules may ask about the carbon of one product, or of any in a project."""


def _plain(kind: FieldType, *names: str) -> list[Field]:
    return [Field(name, kind, name.replace("_", " ").capitalize(), may_have_remark=kind == "boolean") for name in names]


def _under(group: str, fields: Iterable[Field]) -> list[Field]:
    return [
        replace(
            field,
            name=f"{group}.{field.name}",
            label=f"{group.replace('_', ' ').capitalize()} {field.label[0].lower()}{field.label[1:]}",
            aliases=tuple(f"{group}.{alias}" for alias in field.aliases),
        )
        for field in fields
    ]


_NAME = Field("name", "text", "Name")
_SERVICE_LIFE = Field("service_life", "quantity", "Service life", unit="year", range="positive")
_MATERIAL = (
    _NAME,
    _SERVICE_LIFE,
    Field("performance", "text", "Performance", help="Where it is not the functional unit's."),
    Field("emissions", "measure", "Emissions", help="Per functional unit: one figure, or one for each module."),
    *(
        Field(
            name,
            "measure",
            f"Emissions {module}",
            (f"emissions.{module[0]}",) if module in STAGES and module != "A1-A3" else (),
        )
        for name, module in MODULE_FIELDS.items()
    ),
    Field("biogenic_carbon", "measure", "Biogenic carbon", range="not negative", help="Kg C per functional unit."),
    Field("epd", "text", "EPD", help="The path of an ILCD+EPD file."),
    Field("scenario", "list", "Scenario", help="Which of the EPD's scenarios apply."),
    Field("amount", "measure", "Amount", range="positive", help="How much of it one functional unit takes."),
    Field("density", "measure", "Density", range="positive"),
    Field("thickness", "measure", "Thickness", range="positive"),
    Field("report.year", "integer", "Report year", range="year"),
    Field("report.verified", "boolean", "Report verified", may_have_remark=True),
    Field(
        "report.category",
        "choice",
        "Report category",
        ("report.nmd_category",),
        choices={digit: (f"category {digit}",) for digit in "123"},
        help="In the Dutch national database, NMD.",
    ),
    computed("a_to_c", "quantity", "The declared modules A to C, per functional unit.", _PER_UNIT),
    computed("module_d", "quantity", "Module D.", _PER_UNIT),
    computed("to_the_gate", "quantity", "A1 to A3, or the one figure where there are no modules.", _PER_UNIT),
    computed("end_of_life", "quantity", "The declared modules C, without demolition and transport.", _PER_UNIT),
    computed("early_uptake", "quantity", "What negative figures up to A3 take off the footprint.", _PER_UNIT),
    computed("built_in_uptake", "quantity", "A negative to_the_gate, less what A5 may release.", _PER_UNIT),
    computed("later_uptake", "quantity", "What negative modules from A4 to C4 take off the footprint.", _PER_UNIT),
    computed("negative_modules", "list", "The modules A to C whose total or biogenic part is negative."),
    computed("biogenic_a_to_c", "quantity", "An EPD's biogenic part over modules A to C, at most.", _PER_UNIT),
    computed("biogenic_d", "quantity", "An EPD's biogenic part of module D.", _PER_UNIT),
    computed("biogenic_uptake", "quantity", "What an EPD's biogenic part takes up over A1 to A5, net.", _PER_UNIT),
    computed("biogenic_release", "quantity", "An EPD's biogenic part of the modules C.", _PER_UNIT),
    computed("carbon", "quantity", "The biogenic carbon, as stated or else by the EPD.", "kg"),
    computed("mass", "quantity", "The mass per functional unit, by the EPD, the amount or the functional unit.", "kg"),
    computed("emissions_per_kg", "number", "Its largest figure, without the sign, in kg CO2e per kg of its mass."),
    computed("replacement", "quantity", "Module B4, or the one figure for B1 to B7 that holds it.", _PER_UNIT),
    computed("lifetimes", "number", "The building's life over its own."),
    computed("scale_may_rise", "share", "How much more of it there is by its other properties, at most."),
    computed("scale_may_fall", "share", "How much less of it there is by its other properties, at most."),
    computed("performance_figure", "number", "The R-value in its performance, or 1 over the U-value."),
    computed("required_figure", "number", "The same in the performance that it is held against."),
    computed("held_against", "text", "That performance: the functional unit's, or else the best baseline product's."),
    computed("states_carbon", "boolean", "Whether the project itself gives the carbon."),
    computed("epd_service_life", "quantity", "The reference service life by the EPD.", "year"),
    computed("epd_carbon", "quantity", "The biogenic carbon by the EPD.", "kg"),
)
BASELINE = Shape(
    "baseline",
    by_name(
        *_MATERIAL,
        Field("share", "share", "Share", ("market share",), range="fraction", help="Of the market."),
        computed("required_performance", "text", "The functional unit's performance."),
    ),
    "name",
    ("emissions", "epd", "share"),
)
_PRODUCT = (
    *_MATERIAL,
    Field(
        "type",
        "choice",
        "Type",
        choices={
            "biobased": ("biobased product",),
            "recycled": ("recycled material", "recycled material product"),
            "low-emission": ("low-emission industrial", "industrial", "low-emission industrial product"),
        },
    ),
    Field("cycle", "choice", "Cycle", ("class",), choices={"middle": ("middle-cycle",), "long": ("long-cycle",)}),
    Field("low_carbon_energy", "boolean", "Low-carbon energy", may_have_remark=True, help="For recycling."),
    *(computed(name, "boolean", f"Whether it {meaning}.") for name, meaning in STORAGE.items()),
    computed("held_uptake", "quantity", "The CO2 that it holds, by its carbon or else by its modules.", _PER_UNIT),
    computed("kept_uptake", "quantity", "The uptake that its footprint never releases.", _PER_UNIT),
)
_REPLACEMENT = (
    *_under(
        "functional_unit",
        (
            Field("amount", "measure", "Amount", range="positive"),
            *_plain("text", "product_type", "performance"),
            _SERVICE_LIFE,
        ),
    ),
    Field("quantities", "series", "Quantities", help="Sold or used, by year."),
    Field("baseline", "records", "Baseline", items=BASELINE, help="One product, or a market mix."),
    *_under("product", _PRODUCT),
)
PERIOD = _under(
    "crediting_period",
    (
        Field("start", "integer", "Start", range="year"),
        Field("years", "integer", "Years", range="positive"),
        Field("regulated_from", "integer", "Regulated from", range="year", help="The year in which a mandate arrives."),
    ),
)
SALE = Shape(
    "sale",
    by_name(computed("year", "number", "The year."), computed("units", "number", "Functional units sold or used.")),
    "year",
    (),
)
SUBSTITUTION = Shape(
    "substitution",
    by_name(
        *_REPLACEMENT,
        *(replace(field, is_computed=True) for field in PERIOD),
        replace(computed("sales", "records", "The quantities, in functional units."), items=SALE),
        computed("baseline_shares", "share", "The sum of the baseline's shares."),
        computed("all_declare_d", "boolean", "Whether the product and every baseline product declare module D."),
        computed("baseline_lifetimes", "number", "The building's life over the shortest life in the baseline."),
        computed("without_d", "list", "The names of those that declare no module D."),
        computed("with_declared_d", "number", "The project's credits if a module D that is left out here counted."),
        computed("uneven_modules", "list", "Modules A to C that some of those that give modules leave out."),
        computed("left_out_by_product", "list", "Those of them that the product leaves out."),
        computed("shared_modules", "list", "The modules A to C on which all of them can be compared."),
        computed("on_shared_modules", "number", "The project's credits on those, if the gap may add any."),
        computed("on_own_modules", "number", "Its credits when each side counts its own."),
        computed(
            "baseline_carbon",
            "quantity",
            "The biogenic carbon that the baseline gives, or that its modules show.",
            "kg",
        ),
        computed("is_repeated", "boolean", "Whether an earlier product seems to hold the same sales of a year."),
        computed("without_end_of_life", "list", "The names of those that give modules, but neither C3 nor C4."),
        computed("in_one_figure", "list", "The names of those that give one figure for the whole life cycle."),
        computed("stages_left_out", "list", "Beside such a figure, each of the others with what it does not declare."),
        computed("baseline_size", "quantity", "The baseline's modules A to C, weighted by share.", _PER_UNIT),
        computed("product_size", "quantity", "The product's modules A to C, added without their signs.", _PER_UNIT),
    ),
    "product.name",
    ("baseline", "quantities"),
)
UNCERTAINTY = Shape(
    "uncertainty",
    by_name(
        _NAME,
        Field("uncertainty", "share", "Uncertainty", ("value",), range="fraction", signs=(*_AT_MOST, "±", "+/-", "+-")),
    ),
    "name",
    ("uncertainty",),
)
PROJECT = Shape(
    "project",
    by_name(
        _NAME,
        *_plain("text", "developer"),
        FOOTPRINT_FIELDS["country"],
        FOOTPRINT_FIELDS["gwp"],
        Field("scenario", "choice", "Scenario", choices={"offsetting": ("offset",), "insetting": ("inset",)}),
        *PERIOD,
        *(field for field in _REPLACEMENT if not field.is_computed),
        Field("products", "records", "Products", items=SUBSTITUTION, help="In place of product, for several."),
        Field("uncertainty_factor", "share", "Uncertainty factor", range="fraction", help="90 % keeps nine tenths."),
        Field("uncertainties", "records", "Uncertainties", items=UNCERTAINTY, help="In place of the factor."),
        Field("leakage", "quantity", "Leakage", unit="t CO2e", range="not negative", help="Over the whole period."),
        Field("buffer", "share", "Buffer", range="fraction"),
        *_under(
            "additionality",
            (
                *_plain("boolean", "required_by_law", "subsidy_covers_cost"),
                Field("adoption", "share", "Adoption", range="fraction", signs=_AT_MOST),
                *_plain("text", "financial_analysis"),
            ),
        ),
        *_under(
            "sourcing",
            (
                *_plain(
                    "boolean", "deforested", "wetland_or_peatland", "protected_area", "indigenous_or_customary_land"
                ),
                Field("deforested_on", "date", "Deforested on", closes_period=True),
                replace(FOOTPRINT_FIELDS["country"], aliases=(), help="Where the crop grows."),
            ),
        ),
        *_under("evidence", _plain("text", *_EVIDENCE)),
        FOOTPRINT_FIELDS["comments"],
        replace(computed("years", "list", "The figures and credits of each year."), label="By year"),
        computed("product_types", "list", "The types of its products."),
        computed("named_proofs", "list", "The fields of evidence and analysis that refer to a document."),
        *(computed(name, "boolean", f"Whether any product {meaning}.") for name, meaning in STORAGE.items()),
    ),
    "name",
    ("baseline", "crediting_period", "quantities"),
)
