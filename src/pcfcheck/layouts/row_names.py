"""Names and remarks that mark a row as no product: totals, averages, examples and comparisons."""

import re

from pcfcheck.language.wording import SUMMARY_START, Wording

_IN_A_SUMMARYS_NAME = (
    "total", "subtotal", "average", "filler", "product", "footprint", "emissions", "co2", "equivalent", "value",
    "amount", "mass", "per", "unit=", "turnover", "comparison", "manufacturer", "supplier", "facility", "year",
    "year_number", "period", "boundary=", "cradle", "gate", "end", "other", "container",
)  # fmt: skip
_SET_APART = re.compile(r"^[^\s:：]+[:：]|^[(\[]|[)\]]$|^e\.g|^\w+ [-–] ")
_LONGEST_STATUS = 60


def may_be_marked(text: str, wording: Wording) -> bool:
    """A quick test that spares most names the reading of their words."""
    lower = text.lower()
    return any(
        word[:SUMMARY_START] in wording.summary_starts for word in (lower, *lower.split()[1:2], *lower.split()[-1:])
    )


def names_a_summary(name: str, wording: Wording) -> bool:
    """Whether a name is only that of a total or an average. Total Quartz 9000 is a product."""
    outside_brackets = re.sub(r"[(（].*[)）]", "", name).strip() or name
    words = [word for word in wording.answer_words(outside_brackets) if not word.has("sign")]
    if not any(word.has("total", "subtotal", "average") for word in words):
        return False
    is_per_something = len(words) > 2 and words[0].has("total") and words[1].has("per")
    return (
        words[0].has("subtotal")
        or words[-1].has("subtotal")
        or is_per_something
        or all(word.has(*_IN_A_SUMMARYS_NAME) for word in words)
    )


def names_a_group(name: str, wording: Wording) -> bool:
    """Whether a name is one like "Nitrogen products", which heads several rows."""
    words = wording.words(name)
    return len(words) > 1 and any(word.has("group") for word in (words[0], words[-1]))


def may_name_an_average(name: str, wording: Wording, *, surely: bool = False) -> bool:
    """Whether a name starts or ends with a word for an average. The "Max" of Ultra Max is too short to be sure."""
    words = wording.words(name)
    is_named = any(
        word.has("average") and (len(word.text.encode()) > 5 or not surely) for word in (*words[:1], *words[-1:])
    )
    return is_named and not any(word.has("number") for word in words)


def is_a_comparison(name: str, wording: Wording) -> bool:
    """Whether a name is one like "Saving vs virgin" or "PET (benchmark)". Conventional cotton is a product."""
    words = wording.words(name)
    if any(word.has("not_ours") for word in words) and not any(word.has("number") for word in words[-1:]):
        return True
    marks = [at for at, word in enumerate(words) if word.has("comparison", "avoided") and len(word.text) > 1]
    is_in_brackets = any(
        any(word.has("(") for word in words[:at]) and all(word.terms for word in words[at:]) for at in marks
    )
    is_plain = all(word.has(*_IN_A_SUMMARYS_NAME) for word in words)
    lead = next((at for at, word in enumerate(words) if not word.has("filler")), 0)
    is_announced = lead in marks and (
        words[lead].has("avoided") or any(word.has(":") for word in words[lead + 1 :][:1])
    )
    return bool(marks) and (is_announced or is_plain or marks[:2] == [0, 1] or is_in_brackets)


def is_a_surcharge(name: str, wording: Wording) -> bool:
    """Whether a name starts as an addition to another row does: "+ anodising", "Surcharge for drums"."""
    return bool(re.match(r"\+ ?[^\W\d]", name)) or (
        may_be_marked(name, wording) and any(word.has("surcharge") for word in wording.words(name)[:1])
    )


def says_not_actual(status: str, wording: Wording) -> bool:
    """Whether a short cell starts by calling its row a target, a forecast or withdrawn."""
    words = wording.words(re.split(r"[,;(]| [-–] ", status)[0]) if len(status) < _LONGEST_STATUS else ()
    named = [word for word in words if not word.has("year_number", "value", "sign")]
    return bool(named) and all(word.has("not_actual") for word in named)


def marks_an_example(text: str, wording: Wording, *, is_the_name: bool, strictly: bool) -> bool:
    """Whether a cell calls its row an example. Taken `strictly`, the word must stand alone or be set apart."""
    words = [word for word in wording.words(text) if not word.has("sign")]
    ends = words[:1] + (words[-1:] if text.endswith(")") else [])
    if "@" in text or len(text.encode()) <= 3 or not any(word.has("example") for word in ends):
        return False
    is_plain = not strictly and all(word.terms for word in words) and not re.search(r"-\d", text)
    if is_the_name:
        return is_plain or bool(_SET_APART.search(text))
    is_an_instruction = (
        not strictly and len(words) > 2 and any(word.has("guidance", "numbering", "not") for word in words[1:])
    )
    return is_plain or len(words) == 1 or is_an_instruction
