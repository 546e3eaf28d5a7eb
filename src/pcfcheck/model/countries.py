"""Country codes, and the regions that they belong to."""

from functools import cache

from pcfcheck.core.shipped import shipped_table
from pcfcheck.model.exchange_formats import format_data


@cache
def regions() -> dict[str, str]:
    """Return the sub-region of each country, by its code."""
    return {code: row["region"] for row in shipped_table("regions") for code in row["countries"].split()}


def is_assigned(code: str) -> bool:
    """Return whether ISO 3166-1 assigns a two-letter code to a country."""
    exceptions = format_data("common")["countries"]
    return code in exceptions["without_region"] or (code in regions() and code not in exceptions["not_assigned"])


def code_fix(code: str) -> str:
    """Return what to tell the sender of a code that is not assigned."""
    meant = format_data("common")["countries"]["mistaken"].get(code)
    return f"Write {meant} in place of {code}." if meant else "Give the country's two-letter code, such as DE."
