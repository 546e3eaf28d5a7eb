"""A pack's regular expressions, which run under a time limit."""

from collections.abc import Callable
from functools import lru_cache

from pcfcheck.core.names import quoted
from pcfcheck.packs.terms import BadExpression

SECONDS_PER_MATCH = 0.25


@lru_cache(maxsize=256)
def compile_pattern(pattern: str) -> Callable[[str], bool]:
    """Whether a text matches from its start to its end, as Cerberus asks it. A match that runs out of time fails."""
    import regex

    try:
        compiled = regex.compile(pattern if pattern.endswith("$") else pattern + "$")
    except (regex.error, RecursionError, OverflowError) as error:
        raise BadExpression(f"has the pattern {quoted(pattern)}, which is not valid ({error})", "Correct it.") from None

    @lru_cache(maxsize=4096)
    def matches(text: str) -> bool:
        try:
            return compiled.match(text, timeout=SECONDS_PER_MATCH) is not None
        except TimeoutError:
            return False

    return matches
