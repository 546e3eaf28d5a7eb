"""Users' text stays text."""

import re

# Control characters, line separators, marks that reorder text, and what XML cannot hold.
_ACTIVE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def inert(text: str) -> str:
    """One line that a terminal, a log or an XML parser shows and does not act on."""
    return _ACTIVE.sub(lambda match: match[0].encode("unicode_escape").decode(), text)
