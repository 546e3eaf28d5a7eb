"""A row of a delimited file that does not fit its headings."""

from pcfcheck.core.findings import RAGGED_ROW, Finding
from pcfcheck.core.location import Location
from pcfcheck.core.names import counted


def ragged_row(cells: int, headings: int, location: Location) -> Finding:
    """Return the error for a row with more or fewer cells than its table has headings."""
    message = (
        f"This row has {counted(cells, 'cell')} but the headings have {headings}, so its values may stand in "
        "the wrong columns."
    )
    too_many = "Put quotes around a cell that holds the separator, such as a decimal comma."
    too_few = "Add the missing separators: an empty cell needs one too."
    return Finding(RAGGED_ROW, "error", message, too_many if cells > headings else too_few, location)
