"""Cutting a text into the smallest pieces that a vocabulary lists: words, numbers and signs."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

ATTACHED = "^"
"""Starts the key of digits that follow a letter with no space, so that A1 is not "a 1"."""

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾ᵃᵇᶜᵈ†‡®™"
_POWER_OF_TEN = re.compile(r"10(?:[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+|\^\(?[-−+]?\d+\)?)|(?<![\w.,])1[eE][-+]?\d+")
_PER_AS_POWER = re.compile(r"[ ·*.]([^\W\d]{1,5})(?:⁻¹|\^-1|[-−]1(?![\w.,]))")
_FOOTNOTE_MARK = re.compile(
    rf"(?<![mM])[{_RAISED}]+|(?<=[^\W\d]{{2}}[mM])[{_RAISED}]+|[¹⁴⁵⁶⁷⁸⁹†‡®™]|['’]s\b|(?<=[a-z])\((?:s|e?n)\)|(?:https?://|www\.)\S+"
)
_CO2 = re.compile(r"[cC][oO0]2|CO[ _-]2(?![\d.,])")
_KATAKANA = "\u30a1-\u30fa\u30fc"
_IDEOGRAPHS = "\u3005\u3040-\u309f\u3400-\u9fff\uf900-\ufaff"
_PIECE = re.compile(
    rf"(?P<power>\x01)|(?P<co2>\x02)"
    rf"|(?P<number>(?<![\w.,])\d{{1,3}}(?:[ '’]\d{{3}})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)*)"
    rf"|(?P<word>[{_KATAKANA}]+|[{_IDEOGRAPHS}]|[^\W\d_{_KATAKANA}{_IDEOGRAPHS}]+)"
    rf"|(?P<sign>[/()\[\]{{}}【】〔〕,、;:+%=×€$£¥#?。|&<>≤≥~≈±]|(?<= )[-–—](?= ))"
)
_SAME_SIGN = str.maketrans("[{【〔]}】〕、。–—", "(((()))),;--")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_CAMEL = re.compile(r"(?<=[a-zà-ÿ])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")


class Piece(NamedTuple):
    """A word, number or sign. `key` has no case and no accents."""

    key: str
    text: str
    kind: str


@lru_cache(maxsize=16384)
def word_key(word: str) -> str:
    """A word without its case and accents."""
    lower = word.casefold()
    if lower.isascii() or lower[0] > "\u2e80":
        return lower
    letters = unicodedata.normalize("NFD", lower.replace("ł", "l").replace("œ", "oe").replace("ø", "o"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def without_umlauts(text: str) -> str:
    """The spelling of a keyboard that has no ä, ö and ü."""
    return text.lower().translate(_UMLAUTS)


def pieces(text: str) -> list[Piece]:
    """The pieces of a text. Footnote marks, web addresses and a possessive "'s" are none, and `kg⁻¹` is `/kg`."""
    text = _POWER_OF_TEN.sub(" \x01 ", text)
    text = _FOOTNOTE_MARK.sub(" ", _PER_AS_POWER.sub(_as_division, text))
    text = _CO2.sub("\x02", unicodedata.normalize("NFKC", text.replace("º", "o").replace("°", "o")))
    found = []
    for match in _PIECE.finditer(text):
        kind, written = match.lastgroup or "", match[0]
        if kind == "word":
            is_elided = len(written) == 1 and text[match.end() : match.end() + 1] in ("'", "’")
            found.append(Piece(word_key(written), written, "elided" if is_elided else kind))
        elif kind == "number":
            before = text[match.start() - 1 : match.start()]
            found.append(Piece(ATTACHED * (before.isalpha() and before < "\u2e80") + written, written, kind))
        elif kind == "sign":
            found.append(Piece(written.translate(_SAME_SIGN), written, kind))
        else:
            found.append(Piece("co2", "CO2", kind) if kind == "co2" else Piece(written, "a power of ten", kind))
    return found


def _as_division(match: re.Match[str]) -> str:
    is_code = match[0].endswith(("-1", "−1")) and "^" not in match[0] and match[1] not in ("kg", "t", "l", "L")
    return match[0] if is_code else f"/{match[1]} "


def camel_parts(word: str) -> list[str]:
    """The words of `declaredUnitAmount`."""
    return _CAMEL.split(word)
