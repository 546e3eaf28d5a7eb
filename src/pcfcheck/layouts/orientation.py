"""Whether a row of headings is a table's, with a record in each row, or a form's, with labels down the side."""

from collections.abc import Sequence

from pcfcheck.core.cells import cell_text
from pcfcheck.interpretation.interpreter import Interpreter, is_amount, is_number
from pcfcheck.language.meanings import OTHER, Meaning
from pcfcheck.layouts.headers import LABEL_ROLES, Header, filled_columns, texts_of
from pcfcheck.readers.grid import Row

_LABEL_COLUMNS = 6


def label_column(header: Header, below: Sequence[Row]) -> int | None:
    """The column of labels, if these are the headings of a form."""
    interpreter = header.interpreter
    if header.is_in_our_words or _names_products_and_figures(header):
        return None
    rows = [row for row in below if len(filled_columns(row)) > 1 or is_amount(row[2][-1] if row[2] else "")] or below
    if _is_a_title_with_a_stamp(header, rows):
        return None
    if (by_units := _labels_by_their_units(header, rows)) is not None:
        return by_units
    best, most = None, 0.0
    for column in range(min(_LABEL_COLUMNS, header.width)):
        own = header.meanings[column]
        is_a_tools = column == 0 and own.name == "amount"  # An LCA tool heads its indicators "Quantity".
        is_role = own.is_sure and (bool({"label", "stage_label"} & own.terms) or is_a_tools)
        cells = [row[2][column] for row in rows if column < len(row[2]) and cell_text(row[2][column])]
        meanings = [interpreter.meaning(cell_text(cell)) for cell in cells if not is_number(cell)]
        is_of_stages = own.name == "stage_label" or (column == 0 and _is_a_calculation(header))
        labels = [each for each in meanings if _may_be_a_label(each, interpreter, is_role)]
        names_a_field = any(each.name in interpreter.fields and each.name != own.name for each in labels)
        share = len(labels) / max(len(cells), 1) + is_of_stages + is_role / 4
        is_column_of_a_table = (
            not is_role
            and not interpreter.is_figure(own)
            and (interpreter.is_label(own) or (own.is_sure and own.name == OTHER))
        )
        has_answers = any(each.name in ("value", "example") and each.is_sure for each in header.meanings[column + 1 :])
        if own.name in LABEL_ROLES and own.is_sure and has_answers and not any(
            each.name == interpreter.shape.name_field and each.rank > 1 for each in header.meanings[column + 1 :]
        ):  # fmt: skip
            share, names_a_field = share + 0.5, True
        if is_column_of_a_table or not (names_a_field or is_of_stages or (labels and own.name == "label")):
            continue
        if own.name != "label" and own.name in interpreter.fields and not interpreter.is_figure(own) and share < 0.8:
            continue  # "Item" heads products, unless most of its cells are labels.
        merit = len({cell_text(cell) for cell in cells}) * share
        if share >= 0.5 and merit > most and _has_columns_of_answers(header, column, rows, is_role):
            best, most = column, merit
    return best


def _is_a_calculation(header: Header) -> bool:
    """Whether the rows are inputs, each with its amount, its unit, its factor and its emissions."""
    names = [each.name for each in header.meanings]
    figures = sum(map(header.interpreter.is_figure, header.meanings[1:]))
    return figures > 1 and {"amount", "unit"} <= {*names} and not {"product", "product_id", "supplier"} & {*names}


def _is_a_title_with_a_stamp(header: Header, rows: Sequence[Row]) -> bool:
    """A title with a form's number or a date far to its right heads none of the columns between them."""
    named = [column for column, stack in enumerate(header.stacks) if stack]
    if len(named) != 2 or named[1] - named[0] < 3 or header.meanings[named[1]].name != OTHER:
        return False
    return any(cell_text(cell) for row in rows for cell in row[2][named[0] + 1 : named[1]])


def _names_products_and_figures(header: Header) -> bool:
    """Whether the headings are plainly a table's: one for products, one for a total, and none for labels."""
    sure = [each for each in header.meanings if each.is_sure]
    # "Item" may also head labels, but a form has no column of prices, boundaries or suppliers.
    has_details = any(
        each.name in ("boundary", "period", "supplier") or {"price", "currency"} & each.terms for each in sure
    )
    has_products = any(
        each.name == header.interpreter.shape.name_field
        and each.rank > 1
        and (has_details or "label" not in each.terms)
        for each in sure
    )
    return (
        has_products
        and any(each.name == "pcf_total" for each in sure)
        and not any(each.name in LABEL_ROLES for each in sure)
    )


def _labels_by_their_units(header: Header, rows: Sequence[Row]) -> int | None:
    """Rows in kg CO2e beside rows in MJ are indicators, whatever their words. Their labels stand before the units."""
    interpreter = header.interpreter
    units = next((at for at, each in enumerate(header.meanings) if each.name in ("unit", "declared_unit")), 0)
    if units == 0 or any(
        each.is_sure and each.name == interpreter.shape.name_field and "label" not in each.terms
        for each in header.meanings
    ):
        return None
    texts = [cell_text(row[2][units]) for row in rows if units < len(row[2])]
    of_emissions = [
        bool(unit and unit.is_of_emissions) for unit in (interpreter.parsed(text).unit for text in texts if text)
    ]
    labels = [
        at
        for at in range(units)
        if any(at < len(row[2]) and cell_text(row[2][at]) and not is_amount(row[2][at]) for row in rows)
    ]
    is_of_indicators = any(of_emissions) and not all(of_emissions)
    own = header.meanings[labels[-1]] if labels else Meaning()
    return labels[-1] if is_of_indicators and len(labels) == 1 and own.name not in ("product_id", "value") else None


def _may_be_a_label(meaning: Meaning, interpreter: Interpreter, under_its_heading: bool) -> bool:
    if meaning.name == interpreter.shape.name_field and "number" in meaning.terms:
        return False  # "Blend 1" is a name.
    if interpreter.is_only_a_boundary(meaning):
        return under_its_heading
    if meaning.name == "value" or (meaning.name in ("unit", "amount") and not under_its_heading):
        return False
    is_another = meaning.name == OTHER and (meaning.is_sure or "impact" in meaning.terms)
    return interpreter.is_label(meaning) or is_another


def _has_columns_of_answers(header: Header, labels: int, rows: Sequence[Row], is_role: bool) -> bool:
    others = [column for column in range(labels + 1, header.width) if header.stacks[column]]
    if is_role or any(header.meanings[column].name in ("value", "unit", "example") for column in others):
        return bool(others)
    has_figures = any(column < len(row[2]) and is_amount(row[2][column]) for row in rows for column in others)
    is_corner = not header.stacks[labels] or header.interpreter.is_figure(header.meanings[labels])
    return has_figures and (is_corner or len(others) > 1 or header.meanings[others[0]].is_sure)


def heads_a_table(header: Header, below: Sequence[Row]) -> bool:
    """Whether these are the headings of a table with a record, or a product's details, in each row."""
    if header.is_in_our_words:
        return True
    interpreter = header.interpreter
    named = [(column, each) for column, each in enumerate(header.meanings) if header.stacks[column]]
    fields = {each.name for _, each in named if each.is_sure and interpreter.is_label(each)}
    if len({each.name for _, each in named if each.is_exact and each.name in interpreter.fields}) > 1:
        return True
    figures = [column for column, each in named if interpreter.is_figure(each) or each.name == "value" or each.rivals]
    has_figures = any(column < len(row[2]) and is_amount(row[2][column]) for row in below for column in figures)
    if has_figures:  # "Project | Resins PCF 2025" above a date is a line of a form.
        is_sure = any(header.meanings[column].is_sure or header.meanings[column].unit for column in figures)
        has_numbers = any(column < len(row[2]) and is_number(row[2][column]) for row in below[:1] for column in figures)
        return len(named) > 2 or (len(named) == 2 and (is_sure or has_numbers))
    sure = sum(each.is_sure for _, each in named)
    has_numbers = any(column < len(row[2]) and is_number(row[2][column]) for row in below[:1] for column, _ in named)
    is_first_a_label = any(
        interpreter.is_label(interpreter.meaning(text)) for row in below[:3] for text in texts_of(row)[:1]
    )
    if interpreter.shape.name_field in fields and sure == len(named) > 1 and has_numbers and not is_first_a_label:
        return True
    return len(fields) > 1 and 2 * sure > len(named) and (sure > 2 or interpreter.shape.name_field in fields)
