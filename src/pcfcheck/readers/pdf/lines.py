"""From the letters on a page to lines, each parted into phrases where a wide gap or a rule stands."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from pcfcheck.readers.documents.blocks import BULLET, FIGURE
from pcfcheck.readers.markings import Run, run_text
from pcfcheck.readers.pdf.drawing import Letter, Page, Rule

# Gaps, as shares of the font's size.
_SPACE = 0.15
_COLUMN_GAP = 0.85
_COLUMN_GAP_WITHOUT_SPACE = 0.55
_DOTS = re.compile(r"[.…_]{4,}")


@dataclass
class Phrase:
    """Words that stand close together on one line."""

    runs: list[Run]
    left: float
    right: float
    base: float
    size: float
    bold: bool
    first_word: float = 0
    """Its width, which tells whether it would have fitted on the line above."""
    has_space_after: bool = False

    @property
    def text(self) -> str:
        return run_text(self.runs).strip()

    @property
    def is_figure(self) -> bool:
        return bool(FIGURE.fullmatch(self.text))

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2


@dataclass
class TextLine:
    base: float
    size: float
    phrases: list[Phrase] = field(default_factory=list)

    @property
    def bold(self) -> bool:
        return all(phrase.bold for phrase in self.phrases)


class Rules:
    """Parallel rules, sorted for searching. Those that continue each other are one."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        bands: list[list[Rule]] = []
        for rule in sorted(rules):
            if not bands or rule.at - bands[-1][0].at > 2:
                bands.append([])
            bands[-1].append(rule)
        self.all: list[Rule] = []
        for band in bands:
            joined: list[Rule] = []
            for _, start, end in sorted(band, key=lambda rule: rule.start):
                if joined and start <= joined[-1].end + 3.5:
                    joined[-1] = joined[-1]._replace(end=max(end, joined[-1].end))
                else:
                    joined.append(Rule(band[0].at, start, end))
            self.all += joined
        self._places = [rule.at for rule in self.all]

    def between(self, low: float, high: float) -> list[Rule]:
        return self.all[bisect_left(self._places, low) : bisect_right(self._places, high)]

    def cross(self, low: float, high: float, point: float) -> bool:
        return any(rule.start <= point <= rule.end for rule in self.between(low, high))


def text_lines(page: Page, level: Rules, upright: Rules) -> list[TextLine]:
    words = _words(page.letters, level)
    lines: list[TextLine] = []
    for word in sorted(words, key=lambda word: word.base):
        if not lines or word.base - lines[-1].base > 0.12 * min(word.size, lines[-1].size):
            lines.append(TextLine(word.base, word.size))
        lines[-1].phrases.append(word)
        lines[-1].size = max(lines[-1].size, word.size)
    _move_scripts(lines)
    joined: list[TextLine] = []
    for line in (line for line in lines if line.phrases):
        if joined and line.base - joined[-1].base < 0.33 * min(line.size, joined[-1].size):
            joined[-1].phrases += line.phrases
        else:
            joined.append(line)
    has_spaces = any(word.has_space_after for word in words)
    for line in joined:
        line.phrases = _phrases(sorted(line.phrases, key=lambda word: word.left), upright, has_spaces)
    return [line for line in joined if line.phrases]


def _words(letters: Sequence[Letter], level: Rules) -> list[Phrase]:
    """Letters that were drawn one after the other, touching and in one size."""
    words: list[Phrase] = []
    seen = set()
    for text, left, right, base, size, bold in letters:
        if (key := (text, round(left), round(base))) in seen and right - left > 1.5:  # Drawn twice, to look bold.
            continue
        seen.add(key)
        last = words[-1] if words else None
        touches = last and abs(left - last.right) < _SPACE * size and abs(base - last.base) < 0.05 * size
        if text.isspace():
            if last and abs(left - last.right) < size:
                last.has_space_after = True
        elif last and touches and not last.has_space_after and abs(size - last.size) < 0.05 * size:
            last.runs[0], last.right = Run(last.runs[0].text + text), right
        else:
            words.append(Phrase([Run(text)], left, right, base, size, bold))
    for word in words:
        through = level.between(word.base - 0.48 * word.size, word.base - 0.15 * word.size)
        if any(rule.start < word.left + 1.5 and word.right - 0.3 * word.size < rule.end for rule in through):
            word.runs = [word.runs[0]._replace(struck=True)]
        word.first_word = word.right - word.left
    return words


def _move_scripts(lines: Sequence[TextLine]) -> None:
    """Put each raised or lowered word on the line of the larger word that it touches."""
    for at, line in enumerate(lines):
        near = [other for other in lines[max(at - 3, 0) : at + 4] if abs(other.base - line.base) < 0.65 * other.size]
        for word in list(line.phrases):
            hosts = (
                (other, host)
                for other in near
                if other is not line or word.size < 0.9 * line.size
                for host in other.phrases
                if _is_script_of(word, host)
            )
            if found := next(hosts, None):
                other, host = found
                rise = (host.base - word.base) / host.size
                shift = host.runs[0].shift if abs(rise) < 0.05 else 1 if rise > 0 else -1
                word.runs = [word.runs[0]._replace(shift=shift, struck=host.runs[0].struck)]
                word.base, word.size, word.bold = host.base, host.size, host.bold
                line.phrases.remove(word)
                other.phrases.append(word)


def _is_script_of(word: Phrase, host: Phrase) -> bool:
    gap = min(abs(word.left - host.right), abs(host.left - word.right))
    if word.size < 0.9 * host.size:
        return gap < 0.45 * host.size and abs(word.base - host.base) < 0.65 * host.size
    # Raised without being made smaller.
    is_raised = 0.2 < (host.base - word.base) / host.size < 0.6 and len(word.runs[0].text) < 3
    return is_raised and word.size <= host.size and abs(word.left - host.right) < _SPACE * host.size


def _phrases(words: list[Phrase], upright: Rules, has_spaces: bool) -> list[Phrase]:
    if len(words) > 1 and BULLET.fullmatch(words[0].text):
        words = words[1:]
    gaps = sorted(after.left - before.right for before, after in pairwise(words) if before.has_space_after)
    is_justified = len(gaps) > 3 and gaps[-1] - gaps[0] < 0.5 and sum(word.is_figure for word in words) * 2 < len(words)
    phrases: list[Phrase] = []
    after_dots = False
    for word in words:
        if _DOTS.fullmatch(word.text):
            after_dots = True
            continue
        last = phrases[-1] if phrases and not after_dots else None
        after_dots = False
        if last:
            gap = (word.left - last.right) / max(last.size, word.size)
            widest = _COLUMN_GAP if last.has_space_after or not has_spaces else _COLUMN_GAP_WITHOUT_SPACE
            is_near = -0.5 < gap < widest or (is_justified and 0 < gap < 2.5 and last.has_space_after)
            # "1 250" is one figure, but "1.15 250" are two.
            are_figures = gap > 0.4 and last.is_figure and word.is_figure and not last.text.isdecimal()
            if is_near and not are_figures and not upright.cross(last.right - 2, word.left + 1, word.base - 2):
                if gap > _SPACE or last.has_space_after:
                    last.runs.append(Run(" ", struck=last.runs[-1].struck and word.runs[0].struck))
                last.runs += word.runs
                last.right, last.has_space_after = word.right, word.has_space_after
                last.bold = last.bold and word.bold
                continue
        phrases.append(word)
    return [phrase for phrase in phrases if phrase.text != ":"]


def joined_runs(phrases: Iterable[Phrase]) -> list[Run]:
    """The text of several lines as one. No space goes after a hyphen or a slash in a word, nor into Chinese."""
    runs: list[Run] = []
    for phrase in phrases:
        end = "".join(run.text for run in runs[-3:])[-2:]
        is_cut = re.fullmatch(r"[^\W\d][-/]|\d-", end) and not (end[-1] == "-" and phrase.is_figure)
        if runs and not is_cut and not re.fullmatch(r"[\u3000-\u9fff]{2}", end[-1:] + phrase.text[:1]):
            runs.append(Run(" "))
        runs += phrase.runs
    return runs
