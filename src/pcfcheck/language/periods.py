"""Dates and whole periods as people write them in any language, rewritten in digits."""

import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import takewhile

from pcfcheck.core.dates import DateOrder, read_date
from pcfcheck.core.findings import AMBIGUOUS_VALUE, BadValue
from pcfcheck.core.names import quoted
from pcfcheck.language.lexicon import Word
from pcfcheck.language.wording import ANY_LANGUAGE, Wording

_YEAR = r"(?:19|20|21)\d\d"
_DASH = r"\s*[-–—~〜]\s*"
_DIGITS = re.compile(
    rf"(?P<iso>{_YEAR}(?P<mark>[-/.])\d\d?(?P=mark)\d\d?(?!\d))(?:[T ]\d\d:\d\d[\d:.]*Z?)?"
    rf"|(?P<numeric>\d\d?(?P<same>[-/.]) ?\d\d?(?P=same) ?(?:{_YEAR}|(?<!-)\d\d)(?!\d))"
    rf"|(?P<from_month>\d\d?){_DASH}(?P<to_month>\d\d?)(?:[/. ](?P<of_year>{_YEAR})|(?=月))"
    rf"|(?P<day_month>\d\d?\.\d\d?\.?)(?={_DASH}\d|\s+[^\W\d])"
    rf"|(?P<split>{_YEAR}\s*[-–/]\s*(?:{_YEAR}(?![-/.]\d)|1[3-9](?!\d)|[2-9]\d(?!\d)))"
    rf"|(?P<year>{_YEAR})(?:[-/.](?P<month>\d\d?)(?!\d))?(?:\s*年(?!度))?"
    rf"|(?P<month_first>\d\d?)[-/.](?P<year_last>{_YEAR})"
    rf"|(?P<cjk_month>\d\d?)\s*月份?(?:\s*(?P<cjk_day>\d\d?)\s*日)?"
)
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")
_ROMAN_MONTHS = re.compile(rf"\b({'|'.join(_ROMAN)}){_DASH}({'|'.join(_ROMAN[4:])})[ ./](?={_YEAR})")
"""A range that ends in IV or earlier may be one of quarters."""
_ORDINALS = ("first", "second", "third", "fourth")
_FIX = "Give its first and last day, as in 2025-01-01 to 2025-12-31."


@dataclass
class _Point:
    """One end of a period, as far as it is written."""

    year: int | None = None
    month: int | None = None
    day: int | None = None
    months: int = 1
    """How many it spans: 3 for a quarter."""
    written: str | None = None
    """A whole date in digits, whose order of day and month the file must settle."""

    def text(self, closing: bool) -> str:
        if self.written or self.month is None:
            return self.written or str(self.year)
        month = self.month + (self.months - 1) * closing
        return f"{self.year}-{month:02}" + (f"-{self.day:02}" if self.day else "")


class _Points:
    """The dates, months and years of one text, in their order."""

    def __init__(self, text: str, wording: Wording) -> None:
        self.points: list[_Point] = []
        self.words: list[Word] = []
        self.has_split_year = False
        self._day: int | None = None
        text = wording.with_western_years(unicodedata.normalize("NFKC", text))
        text = _ROMAN_MONTHS.sub(lambda found: f"{_ROMAN.index(found[1]) + 1}-{_ROMAN.index(found[2]) + 1}/", text)
        self._has_full_year = bool(re.search(_YEAR, text))
        matches = list(_DIGITS.finditer(text))
        starts = [0, *(match.end() for match in matches)]
        for start, match in zip(starts, (*matches, None), strict=True):
            between = text[start : match.start() if match else None]
            if between.strip(" -–—/~"):
                self._add_words(wording.answer_words(re.sub(r"(?<=[^\W\d])-(?=\w)", " ", between)))
            if match:
                self._add_digits(match)

    def has(self, term: str) -> bool:
        return any(word.has(term) for word in self.words)

    @property
    def may_name_a_part(self) -> bool:
        """Whether the words beside a year may narrow it, as "first nine months" do. A remark in brackets does not."""
        words = list(takewhile(lambda word: not word.has("("), self.words))
        is_counted = any(
            word.has("number", "quarter", "half_year", *_ORDINALS) and not word.has("filler") for word in words
        )
        return is_counted or (not self.has("year") and any(not word.terms for word in words))

    def _add_digits(self, match: re.Match[str]) -> None:
        if written := match["iso"] or match["numeric"]:
            year = re.search(_YEAR, written)
            self.points.append(_Point(int(year[0]) if year else 2000 + int(written[-2:]), 0, 1, written=written))
        elif match["from_month"]:
            self._add_month(int(match["from_month"]))
            self.points.append(_Point(int(match["of_year"] or 0) or None, int(match["to_month"])))
        elif match["day_month"]:
            day, month = map(int, re.findall(r"\d+", match["day_month"]))
            self.points.append(_Point(None, month, day))
        elif match["split"]:
            years = [int(year) for year in re.findall(_YEAR, match["split"])]
            if len(years) == 2 and years[1] - years[0] > 1:
                self.points += map(_Point, years)
            else:
                self.has_split_year = True
        elif match["cjk_month"]:
            self._add_month(int(match["cjk_month"]), day=int(match["cjk_day"] or 0) or None)
        elif month_digits := match["month"] or match["month_first"]:
            self.points.append(_Point(int(match["year"] or match["year_last"]), int(month_digits)))
        else:
            self._add_year(int(match["year"]))

    def _add_year(self, year: int) -> None:
        if self.points and self.points[-1].year is None:
            self.points[-1].year = year
        else:
            self.points.append(_Point(year))

    def _add_month(self, month: int, months: int = 1, day: int | None = None) -> None:
        last = self.points[-1] if self.points else None
        if last and last.month is None:
            last.month, last.months, last.day = month, months, day
        else:
            self.points.append(_Point(None, month, day, months))

    def _add_words(self, words: tuple[Word, ...]) -> None:
        self.words += words
        taken = -1
        for at, word in enumerate(words):
            months = 3 if word.has("quarter") else 6 if word.has("half_year") else 0
            near = [each for each in (at + 1, at - 1, at - 2) if taken < each < len(words)] if months else []
            counted = next((each for each in near if 0 < _ordinal(words[each]) * months <= 12), None)
            if counted is not None:
                self._add_month((_ordinal(words[counted]) - 1) * months + 1, months)
                taken, self._day = max(at, counted), None
            elif (month := word.value("month")) and not (word.has("filler") and len(word.text) < 3):
                self._add_month(int(month), day=self._day)
                self._day = None
            elif at > taken and word.text.isdecimal() and len(word.text) <= 2 and not words[at - 1].has("fiscal_year"):
                self._add_number(
                    int(word.text),
                    follows_month=any(
                        each.has("month=", "quarter") for each in words[max(at - 1 - words[at - 1].has("/"), 0) : at]
                    ),
                )

    def _add_number(self, number: int, follows_month: bool) -> None:
        last = self.points[-1] if self.points else None
        if last and last.year is None and not self._has_full_year and (follows_month or last.months > 1):
            last.year = 2000 + number
        elif last and follows_month and last.day is None and last.months == 1:
            last.day = number
        else:
            self._day = number


def _ordinal(word: Word) -> int:
    if word.text.isdecimal() and len(word.text) == 1:
        return int(word.text)
    return next(
        (at for at, term in enumerate(_ORDINALS, 1) if word.has(term) and (len(word.text) != 2 or word.text.isupper())),
        0,
    )


def period_ends(text: str, wording: Wording, *, is_fiscal: bool = False) -> tuple[str, str]:
    """The start and the end of a period, each as a date, month or year in digits."""
    if not is_fiscal and re.fullmatch(rf"{_YEAR}(?:\.0)?", text):
        return text, text
    found = _Points(text, wording)
    points = found.points
    is_fiscal = is_fiscal or found.has("fiscal_year") or found.has_split_year
    if is_fiscal:
        # The year's name adds nothing where its dates are stated: "FY2025 (April 2024 to March 2025)".
        stated = _Points(re.sub(rf"^[^(:,]*?{_YEAR}[^(:,]*[(:,]", "", unicodedata.normalize("NFKC", text)), wording)
        points = [point for point in (stated.points if len(stated.points) == 2 else points) if point.month is not None]
    if len(points) == 3 and sum(point.month is None for point in points) == 1:
        points = [point for point in points if point.month is not None]
    if is_fiscal and (len(points) + found.has("year_ending") != 2 or any(point.months > 1 for point in points)):
        cause = f"is {quoted(text)}, which may be a business year, and its dates are not stated"
        raise BadValue(cause, _FIX, AMBIGUOUS_VALUE)
    if not 0 < len(points) <= 2 or not any(point.year for point in points):
        raise BadValue(f"is {quoted(text)}, which is not a period", _FIX)
    first, last = points[0], points[-1]
    if first.month is None and len(points) == 1 and found.may_name_a_part:
        raise BadValue(f"is {quoted(text)}, which may be only a part of {first.year}", _FIX)
    if len(points) == 1 and found.has("year_ending") and last.month is not None:
        end = read_date(last.text(True), None, closing=True) + timedelta(days=1)
        return end.replace(year=end.year - 1).isoformat(), last.text(True)
    if len(points) == 1 and (
        last.day or (len(found.words) == 1 and (found.has("start") or found.has("end")) and not found.has("filler"))
    ):
        raise BadValue(f"is {quoted(text)}, which is one date and not a period", _FIX)
    wraps = bool(first.month and last.month and first.month > last.month)
    first.year = first.year or (last.year or 0) - wraps
    last.year = last.year or first.year + wraps
    return first.text(False), last.text(True)


def read_any_date(
    text: str, order: DateOrder | None, wording: Wording = ANY_LANGUAGE, *, closing: bool = False
) -> date:
    """A date, whose month may be a name in any language."""
    try:
        return read_date(text, order, closing=closing)
    except BadValue:
        if not any(map(str.isalpha, text)):
            raise
        found = _Points(re.sub(r",? \d\d?:\d\d.*", "", text), wording)
        is_known = all(word.terms for word in found.words) and not found.has("fiscal_year")
        if is_known and len(found.points) == 1 and found.points[0].year:
            with suppress(BadValue):
                return read_date(found.points[0].text(closing), order, closing=closing)
        raise
