"""The fields of a network: sites, process nodes and purchased inputs for a mass-balance ledger."""

from dataclasses import replace

from pcfcheck.model.fields import Field, Shape, by_name, computed
from pcfcheck.model.footprint import FOOTPRINT_FIELDS
from pcfcheck.model.study import factor_fields

CLAIMS = ("bio-based", "recycled")
_ID = Field("id", "text", "ID")
_STATUS = Field("status", "choice", "Status", choices={"actual": ("actuals",), "forecast": ("forecasted",)})

SITE = Shape(
    "site",
    by_name(
        _ID,
        Field("grid", "text", "Grid"),
        Field("net_importer", "boolean", "Net importer", help="Of electricity and steam."),
        Field("certified", "text", "Certified", ("certification",), help="Its chain-of-custody scheme."),
    ),
    "id",
    ("grid", "net_importer"),
)
NODE = Shape(
    "node",
    by_name(
        _ID,
        Field("site", "text", "Site"),
        Field("product", "text", "Product"),
        Field("capacity", "measure", "Capacity", range="not negative"),
        Field("outputs", "amounts", "Outputs", ("slate",), help="In place of product: each one's capacity or share."),
        Field("recipe", "amounts", "Recipe", help="Each input, per kg of output."),
        Field("direct", "measure", "Direct", ("direct emissions",), help="Fossil, per kg of output."),
        Field("direct.biogenic", "measure", "Direct biogenic"),
        Field("accepts", "amounts", "Accepts", help="Each restricted variant, up to a share of its input."),
        replace(_STATUS, default="actual"),
        computed("negative_parts", "list", "The parts of its direct emissions that are below zero."),
    ),
    "id",
    ("capacity", "outputs", "recipe"),
)
RECIPE_ROW = Shape(
    "recipe_row",
    by_name(
        Field("node", "text", "Node"),
        Field("input", "text", "Input"),
        Field("amount", "measure", "Amount", unit_field="unit", range="not negative"),
        Field("unit", "text", "Unit"),
    ),
    "input",
    ("amount",),
)
PROFILE = Shape(
    "profile",
    by_name(
        _ID,
        Field("input", "text", "Input", help="The recipe input that it stands in for."),
        Field("variant", "text", "Variant", help="What it is."),
        Field("grid", "text", "Grid", help="It goes only to net importers on this grid."),
        Field("site", "text", "Site", help="With no grid, it goes only to this site."),
        Field("quantity", "measure", "Quantity", unit_field="unit", range="not negative"),
        Field("unit", "text", "Unit"),
        *factor_fields("factor", "Factor", "factor_unit", "emission factor"),
        Field("factor_unit", "text", "Factor unit"),
        Field("factor_from", "text", "Factor from", help="A file with the supplier's footprint."),
        Field("factor_key", "text", "Factor key", help="The product in that file, where it holds several."),
        Field("supplier", "text", "Supplier"),
        Field("claim", "choice", "Claim", choices=dict.fromkeys(CLAIMS, ()), help="It goes to certified sites only."),
        Field("delivered", "date", "Delivered"),
        _STATUS,
        computed("is_in_year", "boolean", "Whether its balancing window has a day in the network's year."),
        computed("negative_parts", "list", "The parts of its factor that are below zero, other than the biogenic."),
        computed("factor_doubt", "text", "A warning on its supplier's figure, or a biogenic credit it cannot hold."),
    ),
    "id",
    ("quantity", "factor"),
)
LIMIT = Shape(
    "residual_limit",
    by_name(
        Field("product", "text", "Product"),
        Field("baseline", "measure", "Baseline"),
        computed("limit", "quantity", "The baseline for 1 kg.", "kg CO2e"),
        computed("residual", "quantity", "The product's average for 1 kg, before any order.", "kg CO2e"),
    ),
    "product",
    ("baseline",),
    is_pair=True,
)
SUPPLY = Shape(
    "supply",
    by_name(
        computed("name", "text", "An input, with its grid where it is bound to one."),
        computed("is_made", "boolean", "Whether a node makes it."),
        computed("available", "text", "What is bought and made."),
        computed("needed", "text", "What the recipes take at full capacity."),
        computed("surplus", "share", "Available less needed, over the larger of the two."),
    ),
    "name",
    (),
)
NETWORK = Shape(
    "network",
    by_name(
        Field("organisation", "text", "Organisation", ("organization", "company")),
        Field("year", "integer", "Year", range="year"),
        FOOTPRINT_FIELDS["gwp"],
        Field("sites", "records", "Sites", items=SITE),
        Field("nodes", "records", "Nodes", items=NODE),
        Field(
            "recipes", "records", "Recipes", items=RECIPE_ROW, help="In place of each node's recipe: a row an input."
        ),
        Field("profiles", "records", "Profiles", items=PROFILE),
        Field("baselines", "records", "Baselines", items=LIMIT, help="The most that a product's residual may be."),
        Field("restricted_variants", "list", "Restricted variants", help="They go only to nodes that accept them."),
        FOOTPRINT_FIELDS["comments"],
        computed("absent_variants", "list", "Restricted variants that no profile is."),
    ),
    "organisation",
    ("nodes", "profiles", "sites"),
)
