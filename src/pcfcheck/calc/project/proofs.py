"""Whether the text given for a proof refers to a document that a verifier can ask for."""

import re
from collections.abc import Collection
from functools import cache
from typing import NamedTuple

from pcfcheck.calc.faults import finding_at
from pcfcheck.calc.settings import setting
from pcfcheck.core.findings import ASSUMED_VALUE, Finding
from pcfcheck.core.names import quoted
from pcfcheck.core.shipped import shipped_table
from pcfcheck.model.project import PROOFS
from pcfcheck.packs.pack import Pack
from pcfcheck.records.records import Record

_WORD = re.compile(r"\w+://\S+|\w+(?:[-./\\:']\w+)*|\?")
_FILE = re.compile(r"\w+://\S+|\S+\.(?:pdf|docx?|xls[xmb]?|od[ts]|csv|txt|zip|eml|msg|png|jpe?g)", re.IGNORECASE)
_DATE = re.compile(
    r"(?:(?:\d\d?|[qh]\d)[-./]){0,2}(?:fy|[qh]\d)?(?:19|20)\d\d(?:[-/](?:19|20)\d\d|(?:[-./]?[qh]\d|[-./]\d\d?){0,2})"
    r"|[qh]\d|\d\d?[-./]\d\d?[-./]\d\d",
    re.IGNORECASE,
)
_NUMBER_SIGN = re.compile(r"\b(?:no\.|nr\.?|n[°º]) ?(?=\S*\d)|(?<=\w )no (?=\S*\d)", re.IGNORECASE)
_BLANK_CODE = re.compile(r"[^1-9]*0[^1-9]*|x{3,}(?:\.\w+)?", re.IGNORECASE)
"""A template's stand-in for a number, such as C-000 or XXXX."""
_PART_TO_FILL_IN = re.compile(r"(?<![^\W\d_])(?:x{2,}|y{4}|n{3,})(?![^\W\d_])", re.IGNORECASE)
_LABEL = re.compile(r"[\d.-]+|[A-Z]|[IVX]+")


class Reference(NamedTuple):
    """What a text says of a proof."""

    names_one: bool
    identifiers: list[str]
    """Its codes, files and addresses."""
    other_words: list[str]
    """Those that are no part of a reference, and so may qualify it."""


def named_proofs(project: Record, pack: Pack, this_year: int, findings: list[Finding]) -> tuple[str, ...] | None:
    """Return the fields that refer to a document, and warn of those that say more. None if the pack cannot tell."""
    if "document_words" not in pack.parameters:
        return None
    documents, links = (set(map(str.casefold, setting(pack, name))) for name in ("document_words", "linking_words"))
    named = [name for name in PROOFS if name in project.unreadable]
    for name in filter(project.get, PROOFS):
        reference = read_reference(project[name], documents, links, this_year)
        if not reference.names_one or _denies(reference, setting(pack, "non_answers")):
            continue
        named.append(name)
        if reference.other_words:
            label, others = project.column(name).field.label, quoted(" ".join(reference.other_words))
            message = (
                f"{label} is {quoted(project[name])}. It counts as a document that exists, whatever {others} means."
            )
            fix = "Check that it exists and is final. Give only its number, section or file name here."
            findings.append(finding_at(project, name, message, fix, ASSUMED_VALUE))
    return tuple(named)


def read_reference(text: str, documents: Collection[str], links: Collection[str], this_year: int) -> Reference:
    """Sort a text's words. It names a document by an identifier, or by its kind with only names and dates beside it."""
    words = _WORD.findall(_NUMBER_SIGN.sub(" ", text))
    has_number, has_kind, has_prose = False, False, False
    identifiers: list[str] = []
    others: list[str] = []
    for at, word in enumerate(words):
        before = words[at - 1].casefold() if at else ""
        if all(part in documents for part in word.casefold().split("-")):
            has_kind = True
        elif _DATE.fullmatch(word):
            others += (year for year in re.findall(r"\d{4}", word)[:1] if int(year) > this_year)
        elif _BLANK_CODE.fullmatch(word) and not ("0" in word and _FILE.fullmatch(word)):
            others.append(word)
        elif _FILE.fullmatch(word):
            identifiers.append(word)
        elif _LABEL.fullmatch(word):
            # A short number identifies a part of a document, as in "annex 3", and nothing in "3 weeks".
            has_number |= before in documents or len(word) > 3
        elif any(map(str.isdigit, word)):
            identifiers.append(word)
            others += _PART_TO_FILL_IN.findall(word)
            others += (part for part in re.findall(r"[^\W\d_]{5,}", word) if part.casefold() not in documents)
        elif word.casefold() not in links:
            others.append(word)
            is_acronym = word.isupper() and len(word) <= 4
            is_name = at > 0 and word[0].isupper() and not text.isupper()
            has_prose |= not (is_acronym or is_name)
    return Reference(bool(identifiers) or has_number or (has_kind and not has_prose), identifiers, others)


def _denies(reference: Reference, non_answers: Collection[str]) -> bool:
    """Return whether it holds a denial. In codes and capitals only English ones count, so that PAS 2050 is none."""
    words = reference.other_words
    in_codes = re.findall(r"[^\W\d_]{3,}", " ".join(reference.identifiers))
    in_prose = [word for word in words if not word.isupper()]
    return (
        "?" in words or _holds([*words, *in_codes], [*_denials("en"), *non_answers]) or _holds(in_prose, _denials(None))
    )


def _holds(words: list[str], phrases: Collection[str]) -> bool:
    text = f" {' '.join(words).casefold()} "
    return any(f" {phrase} " in text for phrase in phrases)


@cache
def _denials(language: str | None) -> list[str]:
    rows = (row for row in shipped_table("denials") if row["kind"] == "denial" and language in (None, row["language"]))
    return [phrase.strip().rstrip(".") for row in rows for phrase in row["words"].split(";")]
