"""From a network's document, or an update's, to the network. Every name and unit is held against the rest."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

from pcfcheck.calc.faults import NotComputable, collecting, fault, finding_at
from pcfcheck.calc.library import Library
from pcfcheck.calc.network.credits import excess_uptake
from pcfcheck.calc.network.factors import profile_factor
from pcfcheck.calc.network.model import Network, NodeOutput, Profile, Site
from pcfcheck.calc.settings import setting
from pcfcheck.core.findings import WRONG_UNIT, Finding
from pcfcheck.core.names import fold, quoted, suggest
from pcfcheck.core.numbers import ONE, ZERO
from pcfcheck.core.quantities import Quantity
from pcfcheck.core.units import read_unit
from pcfcheck.expressions.answers import is_answer
from pcfcheck.packs.pack import Pack
from pcfcheck.records.records import Record

_NOT_CERTIFIED = ("no", "none", "false", "0", "pending", "notcertified")


class Reading:
    """An entry with a known id replaces that one in `base`, and any other is added."""

    def __init__(
        self,
        base: Network,
        lists: Mapping[str, list[Record]],
        restricted: Collection[str],
        library: Library,
        pack: Pack,
    ) -> None:
        self._library, self._pack = library, pack
        self.findings: list[Finding] = []
        self.places: dict[str, Record] = {}
        """For each input and product, a record that names it."""
        self.network = network = replace(
            base,
            sites=dict(base.sites),
            lines=dict(base.lines),
            profiles=dict(base.profiles),
            baselines=dict(base.baselines),
            restricted=list(dict.fromkeys((*base.restricted, *map(str.casefold, restricted)))),
            units=dict(base.units),
        )
        # Names match whatever their case, and keep the spelling that came first.
        self._spellings: defaultdict[str, dict[str, str]] = defaultdict(dict)
        grids = [each.grid for each in base.sites.values() if each.grid]
        nodes = [each.node for each in base.lines.values()]
        for sort, names in (
            ("site", base.sites),
            ("grid", grids),
            ("node", nodes),
            ("profile", base.profiles),
            ("input", base.units),
        ):
            self._spellings[sort] = {name.casefold(): name for name in names}
        self._lines_of: defaultdict[str, list[str]] = defaultdict(list)
        for line in base.lines.values():
            self._lines_of[line.node].append(line.id)
        self._recipes: defaultdict[str, list[Record]] = defaultdict(list)
        self._asked: list[tuple[Record, str, str]] = []
        self._each(lists["sites"], "site", self._site)
        self._each(lists["profiles"], "profile", self._profile)
        self._each(lists["recipes"], None, lambda row: self._recipes[_needed(row, "node").casefold()].append(row))
        self._each(lists["nodes"], "node", self._node)
        for row, *_ in self._recipes.values():
            message = f"The file has no node {quoted(row['node'])}."
            self.findings.append(finding_at(row, "node", message, "List it under nodes."))
        if not self.findings:
            self._each(lists["baselines"], None, self._baseline)
            self._find_unknown_inputs()
        self.network = replace(network)  # Afresh, since it remembers which inputs are bound to a grid.

    def _each(self, rows: list[Record], sort: str | None, read: Callable[[Record], object]) -> None:
        seen: set[str] = set()
        for row in rows:
            with collecting(self.findings):
                if row.faults:
                    raise NotComputable(*row.faults)
                if sort and _needed(row, "id").casefold() in seen:
                    raise fault(row, "id", f"The {sort} {quoted(row['id'])} is listed twice.", "Give each its own id.")
                seen.add(row["id"].casefold() if sort else "")
                read(row)

    def _spelt(self, sort: str, name: str) -> str:
        return self._spellings[sort].setdefault(name.casefold(), name)

    def _known(self, sort: str, row: Record) -> str | None:
        name, known = row[sort], self._spellings[sort]
        if name is not None and name.casefold() not in known:
            raise fault(row, sort, f"There is no {sort} {quoted(name)} among the sites.", suggest(name, known.values()))
        return known[name.casefold()] if name else None

    def _measured(self, row: Record, field: str, name: str, amount: Quantity) -> str:
        """The input's own spelling. All amounts of it must be in one kind of unit."""
        name = self._spelt("input", name)
        if amount.unit is None or amount.dimension in (None, "share", "emissions") or amount < 0:
            message = f"{name} is given as {amount.written}, which is not an amount."
            raise fault(row, field, message, "Give a positive one with its unit, such as 20 MJ.", WRONG_UNIT)
        unit = self.network.units.setdefault(name, amount.unit.measure.symbol)
        if read_unit(unit).measure.dimension != amount.dimension:
            message = f"{name} is {amount.written} here, and in {unit} elsewhere."
            raise fault(row, field, message, "Give it in one kind of unit throughout.", WRONG_UNIT)
        self.places.setdefault(name, row)
        return name

    def _site(self, row: Record) -> None:
        name, grid = self._spelt("site", row["id"]), row["grid"] and self._spelt("grid", row["grid"])
        stated = row["certified"] or "no"
        scheme = stated if fold(stated) not in _NOT_CERTIFIED and is_answer(stated) else None
        self.network.sites[name] = Site(name, grid, bool(row["net_importer"]), scheme)
        if grid:
            _needed(row, "net_importer")
        for line in (each for each in self.network.lines.values() if each.site == name and not grid):
            if bound := next(filter(self.network.needs_grid, (*line.recipe, line.product)), None):
                raise fault(
                    row, "grid", f"The site {name} has no grid, which {line.node} needs for {bound}.", "Give it."
                )

    def _profile(self, row: Record) -> None:
        quantity: Quantity = _needed(row, "quantity")
        name = self._measured(row, "quantity", _needed(row, "input"), quantity)
        site, grid = self._known("site", row), self._known("grid", row)
        own_grid = self.network.sites[site].grid if site else grid
        if (own_grid is None and self.network.needs_grid(name)) or grid not in (None, own_grid):
            message = f"The profile {row['id']} is {name}, and has no one grid."
            raise fault(row, "grid", message, "Give its grid, or a site that is on it.")
        key, variant = self._spelt("profile", row["id"]), row["variant"] and row["variant"].casefold()
        parts, source, warned = profile_factor(row, self._library, setting(self._pack, "source_doubts"))
        excess = excess_uptake(parts, quantity, self.network.needs_grid(name), self._pack)
        doubt = " ".join(filter(None, (warned, excess))) or None
        delivered, status = _needed(row, "delivered"), _needed(row, "status")
        is_private = bool(site) and not grid
        self.network.profiles[key] = Profile(
            key,
            name,
            variant,
            own_grid,
            site,
            row["claim"],
            +quantity,
            parts,
            delivered,
            status,
            source,
            is_private,
            doubt,
        )

    def _node(self, row: Record) -> None:
        node, network = self._spelt("node", row["id"]), self.network
        listed = self._recipes.pop(node.casefold(), [])
        _needed(row, "site")
        site = str(self._known("site", row))
        if row["recipe"] is None and not listed:
            raise fault(row, "recipe", f"The node {node} has no recipe.", "Give what 1 kg of its output takes.")
        entries = [(row, "recipe", name, amount) for name, amount in (row["recipe"] or {}).items()]
        entries += [(each, "amount", _needed(each, "input"), _needed(each, "amount")) for each in listed]
        recipe: dict[str, Decimal] = {}
        for place, field, written, amount in entries:
            name = self._measured(place, field, written, _per_kilogram(amount))
            if name in recipe or (network.needs_grid(name) and network.sites[site].grid is None):
                cause = "twice" if name in recipe else f"at {site}, which has no grid"
                raise fault(place, field, f"The node {node} takes {name} {cause}.", "Correct the recipe or the site.")
            recipe[name] = +amount
            self._asked.append((place, field, name))
        parts, accepts = dict(_direct(row)), dict(self._accepts(row))
        for earlier in self._lines_of.pop(node, ()):
            del network.lines[earlier]
        for written, capacity in _outputs(row).items():
            product = self._measured(row, "capacity", written, capacity)
            key = f"{node} ({product})" if row["outputs"] else node
            if key in network.lines:
                raise fault(row, "id", f"The name {quoted(key)} stands for two nodes.", "Give each its own id.")
            network.lines[key] = NodeOutput(key, node, site, product, +capacity, recipe, parts, accepts, row["status"])

    def _accepts(self, row: Record) -> Iterator[tuple[str, Decimal]]:
        for variant, share in (row["accepts"] or {}).items():
            if variant.casefold() not in self.network.restricted:
                message = f"The node {row['id']} accepts {quoted(variant)}, which is not under restricted_variants."
                raise fault(
                    row,
                    "accepts",
                    message,
                    suggest(variant, self.network.restricted) if self.network.restricted else "List it there.",
                )
            if share.dimension not in ("share", None) or share.per or not ZERO <= share <= ONE:
                message = f"The node {row['id']} accepts {share.written} of {variant}."
                raise fault(row, "accepts", message, "Give a share such as 30 %.", WRONG_UNIT)
            yield variant.casefold(), +share

    def _baseline(self, row: Record) -> None:
        network, baseline = replace(self.network), _needed(row, "baseline")
        products = network.products()
        name = next((each for each in products if each.casefold() == _needed(row, "product").casefold()), None)
        if name is None:
            raise fault(
                row, "product", f"No node makes {quoted(row['product'])}.", suggest(row["product"], sorted(products))
            )
        network.baselines[name] = _emissions(row, "baseline", baseline)

    def _find_unknown_inputs(self) -> None:
        network = self.network
        supplied = {each.input for each in network.profiles.values()} | {
            each.product for each in network.lines.values()
        }
        for row, field, name in (each for each in self._asked if each[2] not in supplied):
            message = f"The recipe takes {quoted(name)}, which no profile supplies and no node makes."
            self.findings.append(finding_at(row, field, message, suggest(name, sorted(supplied))))


def _needed(row: Record, name: str) -> Any:
    if row[name] is None:
        raise fault(row, name, f"This {row.binding.shape.name.replace('_', ' ')} has no {name}.", "Give it.")
    return row[name]


def _per_kilogram(amount: Quantity) -> Quantity:
    """A recipe's amount may say what it is per."""
    if amount.unit is None or amount.per != "mass":
        return amount
    return (
        Quantity(amount.number / amount.unit.per.size, amount.digits, replace(amount.unit, per=None))
        if amount.unit.per
        else amount
    )


def _emissions(row: Record, field: str, quantity: Quantity) -> Decimal:
    unit = quantity.unit
    is_emissions = unit and unit.measure.dimension == "mass" and unit.substance in (None, "CO2", "CO2e")
    if (quantity or unit) and not (is_emissions and quantity.per in (None, "mass")):
        message = f"The {field} is {quantity.written}, which is not CO2e per kg."
        raise fault(row, field, message, "Write it as in 0.1 kg CO2e/kg.", WRONG_UNIT)
    return +quantity


def _direct(row: Record) -> Iterator[tuple[str, Decimal]]:
    for part, field in (("fossil", "direct"), ("biogenic", "direct.biogenic")):
        if row[field] is not None:
            yield part, _emissions(row, field, row[field])


def _outputs(row: Record) -> dict[str, Quantity]:
    whole: Quantity | None = row["capacity"]
    if bool(row["product"]) == bool(row["outputs"]):
        raise fault(row, "product", f"The node {row['id']} needs either product or outputs.", "Give one of the two.")
    outputs: dict[str, Quantity] = dict(row["outputs"] or {row["product"]: _needed(row, "capacity")})
    for name, each in outputs.items():
        if each.dimension == "share" and whole is not None:
            each = outputs[name] = Quantity(whole.number * each, whole.digits, whole.unit)
        if each.dimension != "mass":
            message = f"The node {row['id']} makes {each.written} of {name}, which is not a mass."
            raise fault(row, "capacity", message, "Give its capacity as in 600 t.", WRONG_UNIT)
    if whole is not None and sum(outputs.values()) > whole:
        raise fault(
            row, "outputs", f"The outputs of {row['id']} exceed its capacity of {whole.written}.", "Correct them."
        )
    return outputs
