"""A pack's regular expressions, which run under a time limit."""

import re
from collections.abc import Callable
from functools import lru_cache

from pcfcheck.core.findings import BROKEN_PACK, BadValue, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import quoted

SECONDS_PER_MATCH = 0.25
LONGEST_PATTERN = 200_000
_PIECE = re.compile(r"\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\{(\d{1,12})(?:,\d*)?\}|.", re.DOTALL)


def _written_out(pattern: str) -> int:
    """Its length with each repeat's least count written out, as `regex` does in memory."""
    groups, last = [0], 0
    for piece in _PIECE.finditer(pattern):
        if piece[1]:
            added = last * max(int(piece[1]) - 1, 0)
            last += added
        elif piece[0] == "(":
            groups.append(0)
            added = last = 0
        else:
            added = last = groups.pop() if piece[0] == ")" and len(groups) > 1 else 1
        groups[-1] += added
    return sum(groups)


@lru_cache(maxsize=256)
def compile_pattern(pattern: str) -> Callable[[str], bool]:
    """Whether a text matches from its start to its end, as Cerberus asks it."""
    import regex

    if _written_out(pattern) > LONGEST_PATTERN:
        cause = f"has the pattern {quoted(pattern)}, whose repeats are past the limit of {LONGEST_PATTERN:,} characters"
        raise BadValue(cause, "Repeat with + or *, and bound the length with maxlength.")
    try:
        compiled = regex.compile(pattern if pattern.endswith("$") else pattern + "$")
    except (regex.error, RecursionError, OverflowError) as error:
        raise BadValue(f"has the pattern {quoted(pattern)}, which is not valid ({error})", "Correct it.") from None

    @lru_cache(maxsize=4096)
    def matches(text: str) -> bool:
        try:
            return compiled.match(text, timeout=SECONDS_PER_MATCH) is not None
        except TimeoutError:
            # Neither answer is safe: under `not` or `when`, no match is a pass.
            message = f"Matching {quoted(text)} with {quoted(pattern)} is past the limit of {SECONDS_PER_MATCH} s."
            fix = "Rewrite the pack's pattern so that no text can match it in many ways."
            raise PcfcheckError(Location("<pattern>"), message, fix, BROKEN_PACK) from None

    return matches
