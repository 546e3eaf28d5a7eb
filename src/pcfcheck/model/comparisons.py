"""A footprint or an inventory beside others, as records for a pack's rules to judge. No file gives them."""

from pcfcheck.model.fields import Shape, by_name, computed

_PRODUCT = computed("product", "text", "The product's name, or else its id.")
_FIGURE = (
    _PRODUCT,
    computed("pcf_total", "number", "The total per kg where the mass is known, and otherwise per one unit."),
    computed("total_unit", "text", "The unit of both totals, such as kg CO2e/kg."),
    computed("is_per_kg", "boolean", "Whether both totals are per kg."),
)

RESUBMISSION = Shape(
    "resubmission",
    by_name(
        *_FIGURE,
        computed("written_total", "text", "The total as the file writes it."),
        computed("previous_total", "number", "The last submission's total. Unknown on another basis, or if in doubt."),
        computed("previous_place", "text", "Where that total stands."),
    ),
    "product",
    (),
)
BENCHMARK = Shape(
    "benchmark",
    by_name(
        *_FIGURE,
        computed("supplier", "text", "Who reports this total."),
        computed("suppliers", "integer", "How many suppliers report the product, this one included."),
        computed("median_total", "number", "The median of the suppliers' medians; of two middle ones, the nearer."),
    ),
    "product",
    (),
)
REPEAT = Shape(
    "repeat",
    by_name(
        *_FIGURE,
        computed("supplier", "text", "Who reports both totals."),
        computed("other_total", "number", "A different total for the same product, from another file of the run."),
        computed("other_place", "text", "Where that total stands."),
    ),
    "product",
    (),
)
PREVIOUS_PRODUCT = Shape(
    "previous_product",
    by_name(
        _PRODUCT,
        computed("route", "text", "Its supplier, facility and site supplied, in words."),
        computed("is_reported", "boolean", "Whether this run holds it too."),
    ),
    "product",
    (),
)
INVENTORY_MOVE = Shape(
    "inventory_move",
    by_name(
        computed("part", "text", "A scope on one basis, or a category."),
        computed("emissions", "quantity", "Its total. Unknown where the inventory does not report it.", "t CO2e"),
        computed("previous_emissions", "quantity", "Its total in the earlier inventory.", "t CO2e"),
        computed("previous_total", "quantity", "The sum of the earlier inventory's scopes.", "t CO2e"),
        computed("previous_year", "text", "The earlier inventory's year."),
        computed("reported_in", "text", "Where only one of the two inventories reports it: that one's year."),
    ),
    "part",
    (),
)
COMPARISONS = (RESUBMISSION, BENCHMARK, REPEAT, PREVIOUS_PRODUCT, INVENTORY_MOVE)
