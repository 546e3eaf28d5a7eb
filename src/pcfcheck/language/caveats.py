"""Sentences that say a figure is not the footprint that its heading promises."""

import re
from collections.abc import Sequence
from itertools import pairwise

from pcfcheck.core.names import quoted
from pcfcheck.language.lexicon import Word
from pcfcheck.language.meanings import is_other_subject
from pcfcheck.language.stated_units import PURE_SUBSTANCE

_AROUND_RAW_MATERIALS = (
    "raw_materials", "excluding", "excluding_after", "filler", "sign", "emissions", "value", "footprint", "stage_label",
)  # fmt: skip
_NO_BASIS = ("year_number", "period", "year", "month=", "facility", "boundary=", "standards", "country", "average")
_A_DECIMAL = re.compile(r"\d{1,6}[.,]\d{1,4}")
_A_FACTOR = re.compile(r"\d{1,2}[.,]\d{1,2}|0[.,]\d\d\d(?<!001)|[2-9]|[1-9]\d(?<!10)")
"""A power of ten only changes the unit."""
_HAS_OTHER_NUMBERS = ("other", "impact", "comparison", "standards", "secondary_sources", "mass", "density")
_MAY_BE_LEFT_OUT = (
    "other", "packaging", "container", "offsets", "delivery", "later_stage", "biogenic", "uptake", "guidance",
    "example", "comparison", "impact", "customer",
)  # fmt: skip
_REACH = 4
"""How many words may stand between "currently" and its figure."""


def _any(words: Sequence[Word], *terms: str) -> bool:
    return any(word.has(*terms) for word in words)


def _is_of_figures(words: Sequence[Word]) -> bool:
    return any(word.has("value", "footprint") and not word.has("filler", "amount") for word in words)


def leaves_out_raw_materials(clause: Sequence[Word]) -> bool:
    """Whether a clause says just that, or counts only the supplier's own operations.

    "Transport of raw materials is excluded" does not, and nor does "We use only green electricity".
    """
    if _any(clause, "after_the_cradle"):
        return not _any(clause, "not", "cradle", "boundary=", "packaging", "container", "other", "period", "recycled")
    if _any(clause, "only") and not _any(clause, "raw_materials", "primary_data", "not", "reviewed", "upstream"):
        own = [word for word in clause if word.has("own_operations")]
        is_named = len(own) > 1 or any(re.search(r"\d", word.text) for word in own)
        return (is_named and not any(word.text == "3" for word in clause)) or (not own and _names_one_step(clause))
    if _any(clause[-1:], "no") and _any(clause, "including_after", "including") and _any(clause, "raw_materials"):
        return all(word.has("including_after", "including", *_AROUND_RAW_MATERIALS) for word in clause[:-1])
    if _any(clause, "bought_in") and _any(clause, "excluding_after"):
        return not _any(clause, "own_operations", "packaging", "offsets", "delivery", "stage")
    return (
        all(word.has(*_AROUND_RAW_MATERIALS) for word in clause)
        and _any(clause, "raw_materials")
        and _any(clause, "excluding", "excluding_after")
    )


def _names_one_step(clause: Sequence[Word]) -> bool:
    """Whether a clause has no subject but a step of production, as in "Rolling only"."""
    named = [word for word in clause if not word.has("filler", "sign", "only", "including", "stage_label")]
    steps = [word for word in named if word.has("stage") and not word.has("packaging", "delivery", "product")]
    rest = [
        word
        for word in named
        if word not in steps and not word.has("value", "footprint", "emissions", "facility", "packaging")
    ]
    return bool(steps) and (not rest or (_is_of_figures(clause) and len(rest) == 1 and not rest[0].terms))


def may_limit_the_figures(sentence: Sequence[Word]) -> bool:
    """Whether a sentence leaves out, or counts only, something that is not known to be harmless."""
    limits = [word for word in sentence if word.has("only", "excluding", "excluding_after") and not word.has("filler")]
    limits += [word for word in sentence if word.has("portion") and _is_of_figures(sentence[:3])][:1]
    is_harmless = _any(sentence, *_MAY_BE_LEFT_OUT) or _any(sentence, "boundary=")
    return bool(limits) and not is_harmless and any(not word.terms or word.has("stage") for word in sentence)


def fault_of_the_figures(sentence: Sequence[Word]) -> str | None:
    """Why none of the figures that a sentence stands over can be taken as they are. It completes "which ..."."""
    named = [word for word in sentence if not word.has("filler")]
    factors = (two for one, two in pairwise(named) if one.has("factor") or (one.has("multiplier") and " " in one.text))
    has_a_factor = any(_A_FACTOR.fullmatch(number.text) for number in factors)
    if has_a_factor and not _any(
        sentence,
        "price",
        "currency",
        "density",
        "carbon",
        "unit=lb",
        "unit=l",
        "unit=kg",
        "co2",
        "own_operations",
        "allocation",
    ):
        return "says that a factor applies"
    if not _is_of_figures(sentence) and not _any(sentence, "row"):
        return None
    if _any(sentence, "swapped"):
        return "says that figures are in the wrong place"
    if any(word.has("portion") and word.text.startswith("100") for word in sentence) and not _any(sentence[:4], "not"):
        return PURE_SUBSTANCE
    for first, second, third, fourth in zip(*(sentence[start:] for start in range(4)), strict=False):
        if first.has("counted_as") and second.text == "100" and third.has("unit=%"):
            return PURE_SUBSTANCE
        if first.has("refers_to", "per") and second.has("one") and not third.terms and fourth.has("container"):
            return f"is per {quoted(fourth.text)}, whose size is not known"
    is_of_a_part = _any(sentence, "delivery", "later_stage", "biogenic", "uptake", "land_use_change", "other", "not")
    return "makes figures additions to others" if _any(sentence, "surcharge") and not is_of_a_part else None


def takes_offsets_off(sentence: Sequence[Word]) -> bool:
    """Whether a sentence says that offsets are deducted, or answers "Offsets included?" with yes."""
    is_denied = any(
        word.has("not", "no", "excluding", "excluding_after") and not word.has("filler") for word in sentence
    )
    is_affirmed = _any(sentence, "including", "including_after") and _any(sentence[-1:], "yes")
    return _any(sentence, "offsets") and (_any(sentence, "deducted") or is_affirmed) and not is_denied


def adds_emissions(sentence: Sequence[Word]) -> bool:
    """Whether a sentence gives further emissions that a footprint to the gate would count."""
    is_outside = _any(sentence, "vehicle", "not", "including", "including_after", *_MAY_BE_LEFT_OUT)
    return _any(sentence, "further") and _any(sentence, "co2") and not is_outside


def names_an_unknown_basis(sentence: Sequence[Word]) -> bool:
    """Whether a sentence says that a figure is for a pack, or for only a part of the product."""
    at = next((at for at, word in enumerate(sentence[:-1]) if word.has("refers_to")), None)
    if at is None:
        return False
    after = sentence[at + 1 :]
    is_limited = _any(after, "container") or (_any(sentence, "only") and not sentence[at].has("filler"))
    return _is_of_figures(sentence[:at]) and is_limited and not _any(after, *_NO_BASIS)


def goes_beyond_the_gate(sentence: Sequence[Word]) -> bool:
    """Whether a sentence counts delivery or a later stage in, as "Includes delivery to your plant" does."""
    is_of_transport = _any(sentence, "vehicle") and _any(sentence, "including", "including_after")
    if _any(sentence, "delivered") and (is_of_transport or _is_of_figures(sentence[:1])):
        return not _any(sentence, "not", "excluding", "excluding_after", "price", "raw_materials", "apart", "unit=")
    at = next((at for at, word in enumerate(sentence) if word.has("including") and not word.has("filler")), None)
    if at is None or _any(sentence, "not", "excluding", "excluding_after", "other", "raw_materials", "stage", "on_top"):
        return False
    is_of_the_total = at == 0 or _is_of_figures(sentence[:at])
    counted = [word for word in sentence[at + 1 :] if not word.has("filler", "sign")][:1]
    return is_of_the_total and _any(counted, "delivery", "later_stage") and not _any(sentence, "start")


def gives_masses_of_packs(sentence: Sequence[Word]) -> bool:
    """Whether a sentence says that the weights are a pack's, or include one."""
    words = [word for word in sentence if not word.has("filler", "sign")]
    is_of_a_pack = _any(sentence, "gross") or (
        _any(words, "container") or (_any(sentence, "per", "refers_to", "including") and _any(words, "packaging"))
    )
    return (
        _any(words[:1], "mass", "net_mass")
        and is_of_a_pack
        and not _any(words[1:], "not", "excluding", "excluding_after", "net_mass")
        and (_any(words, "including") or not _any(words, "number"))
    )


def names_a_placeholder(sentence: Sequence[Word]) -> bool:
    return _any(sentence, "placeholder") and not _any(sentence, "not")


def bare_figure(sentence: Sequence[Word]) -> str | None:
    """The decimal number that ends a clause about nothing else, as in "For Zamak 5 please use 3.9"."""
    words = [word for word in sentence if not word.has("sign")]
    is_plain = bool(words) and not _any(words, *_HAS_OTHER_NUMBERS)
    return words[-1].text if is_plain and _A_DECIMAL.fullmatch(words[-1].text) else None


def current_figure(sentence: Sequence[Word]) -> str | None:
    """The number in "currently 2.3"."""
    for at in (at for at, word in enumerate(sentence) if word.has("current")):
        for word in sentence[at + 1 : at + 1 + _REACH]:
            if _A_DECIMAL.fullmatch(word.text):
                following = sentence[sentence.index(word) + 1 :][:1]
                return None if _any(following, "unit=%", "%") or any(map(is_other_subject, following)) else word.text
            if not word.has("filler", "sign", "value", "footprint", "year_number"):
                break
    return None


def is_of_savings(sentence: Sequence[Word]) -> bool:
    """Whether a sentence announces emissions that are avoided, and no footprint."""
    return _any(sentence, "avoided") and not _any(
        sentence, "footprint", "number", "not", "excluding", "excluding_after"
    )
