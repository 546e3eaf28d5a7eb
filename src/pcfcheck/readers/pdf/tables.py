"""The tables on a page: those drawn with rules, and those that only stand in columns."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise

from pcfcheck.readers.grid import Merge
from pcfcheck.readers.pdf.drawing import Rule
from pcfcheck.readers.pdf.lines import Phrase, Rules, TextLine

Span = tuple[float, float]
PlacedRow = dict[int, list[Phrase]]
"""The phrases of each column, from the top down."""
_SLACK = 3
_MOST_RULES = 2000
_MOST_BOXES = 20_000


@dataclass
class PlacedTable:
    top: float
    bottom: float
    columns: list[Span]
    rows: list[PlacedRow] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)


def take_ruled_tables(lines: list[TextLine], turned: list[Phrase], level: Rules, upright: Rules) -> list[PlacedTable]:
    """The tables whose columns are parted by rules. Their phrases are taken out of `lines` and `turned`."""
    tables = []
    for across, down in _lattices(level, upright):
        xs = _edges([rule.at for rule in down], across)
        ys = _edges([rule.at for rule in across], down)
        if len(xs) < 3 or len(ys) < 2 or len(xs) * len(ys) > _MOST_BOXES:
            continue
        every = [*(phrase for line in lines for phrase in line.phrases), *turned]
        inside = [each for each in every if xs[0] < each.middle < xs[-1] and ys[0] < _centre(each) < ys[-1]]
        if table := _ruled_table(inside, xs, ys, Rules(across), Rules(down)):
            tables.append(table)
            taken = set(map(id, inside))
            for phrases in (turned, *(line.phrases for line in lines)):
                phrases[:] = [each for each in phrases if id(each) not in taken]
    lines[:] = [line for line in lines if line.phrases]
    return tables


def _centre(phrase: Phrase) -> float:
    return phrase.base - 0.3 * phrase.size


def _lattices(level: Rules, upright: Rules) -> list[tuple[list[Rule], list[Rule]]]:
    """The sets of rules that touch each other, the smallest first. Thousands of rules are a drawing."""
    groups: list[tuple[set[Rule], list[Rule]]] = []
    for rule in upright.all if len(level.all) + len(upright.all) < _MOST_RULES else ():
        near = level.between(rule.start - _SLACK, rule.end + _SLACK)
        across, down = {each for each in near if each.start - _SLACK <= rule.at <= each.end + _SLACK}, [rule]
        for group in [group for group in groups if not across.isdisjoint(group[0])]:
            groups.remove(group)
            across, down = across | group[0], down + group[1]
        groups += [(across, down)] if across else []
    return sorted(((sorted(across), down) for across, down in groups), key=lambda group: len(group[1]))


def _edges(places: list[float], others: Sequence[Rule]) -> list[float]:
    """A table without a frame ends where its rules do."""
    edges: list[float] = []
    for place in sorted([*places, min(rule.start for rule in others), max(rule.end for rule in others)]):
        if not edges or place - edges[-1] > 4:
            edges.append(place)
    return edges


def _ruled_table(
    phrases: list[Phrase], xs: list[float], ys: list[float], level: Rules, upright: Rules
) -> PlacedTable | None:
    owners: dict[tuple[int, int], tuple[int, int]] = {}
    for row, (top, bottom) in enumerate(pairwise(ys)):
        for column, (left, right) in enumerate(pairwise(xs)):
            owner = row, column
            if column and not upright.cross(left - 1, left + 4, (top + bottom) / 2):
                owner = owners[row, column - 1]
            elif row and not level.cross(top - 1, top + 4, (left + right) / 2):
                owner = owners[row - 1, column] if owners[row - 1, column][1] == column else owner
            owners[row, column] = owner
    boxes: dict[tuple[int, int], list[Phrase]] = {}
    for phrase in phrases:
        place = bisect_right(ys, _centre(phrase)) - 1, bisect_right(xs, phrase.middle) - 1
        boxes.setdefault(owners[place], []).append(phrase)
    side_by_side = sum(abs(one.base - other.base) < 1 for box in boxes.values() for one, other in pairwise(box))
    if len(boxes) < 2 or side_by_side * 5 > len(phrases):  # Frames around text, or only some columns are ruled.
        return None
    table = PlacedTable(ys[0], ys[-1], list(pairwise(xs)))
    ends = {owner: place for place, owner in owners.items()}
    starts = []
    for row in range(len(ys) - 1):
        starts.append(len(table.rows))
        band = {column: boxes[row, column] for column in range(len(xs) - 1) if (row, column) in boxes}
        table.rows += _rows_of_band(band)
    starts.append(len(table.rows))
    for (row, column), (last, right) in ends.items():
        if (row, column) in boxes and starts[row + 1] - starts[row] == 1 and (row, column) != (last, right):
            table.merges.append(((starts[row], column), (starts[last + 1] - 1, right)))
    return table


def _rows_of_band(band: PlacedRow) -> list[PlacedRow]:
    """Between two rules stands one row, unless a column has a figure on several lines and names beside them."""
    stacked = any(sum(each.is_figure for each in cell) > 1 for cell in band.values())
    if not stacked or len(band[min(band)]) < 2:
        return [band]
    placed = sorted(((each.base, column, each) for column, cell in band.items() for each in cell), key=lambda x: x[:2])
    lines: list[PlacedRow] = []
    for base, column, phrase in placed:
        if not lines or base - _first(lines[-1]).base > 0.33 * phrase.size:
            lines.append({})
        lines[-1].setdefault(column, []).append(phrase)
    return _joined_rows(lines, Rules([]), set())


def _first(row: PlacedRow) -> Phrase:
    return next(iter(row.values()))[0]


def stretches(lines: Sequence[TextLine]) -> Iterator[list[TextLine]]:
    """All lines in order. Those of one table without rules come together, and each other line alone."""
    at = 0
    while at < len(lines):
        end = at + 1
        if len(lines[at].phrases) > 1:
            end = _table_end(lines, at)
        elif (start := _heading_start(lines, at)) is not None:
            end = _table_end(lines, start)
        yield list(lines[at:end])
        at = end


def _heading_start(lines: Sequence[TextLine], at: int) -> int | None:
    """The first line with several phrases, if the lone phrase at `at` is the top of one of its headings."""
    for start, (above, line) in enumerate(pairwise(lines[at : at + 3]), at + 1):
        if line.base - above.base > 2.2 * line.size or abs(line.size - above.size) > 0.5:
            return None
        if len(line.phrases) > 1:
            is_indented = lines[at].phrases[0].left > line.phrases[0].right or line.base - above.base < 0.95 * line.size
            return start if is_indented and not any(each.is_figure for each in line.phrases) else None
    return None


def _table_end(lines: Sequence[TextLine], start: int) -> int:
    wide, end = [lines[start]], start + 1
    pitch, after_title = 0.0, False
    for at in range(start + 1, len(lines)):
        line, gap = lines[at], lines[at].base - lines[at - 1].base
        fullest = max(reversed(wide), key=lambda each: len(each.phrases))
        under = [[own for own in fullest.phrases if _overlap(_span(own), _span(each))] for each in line.phrases]
        is_apart = gap > max(1.45 * pitch, 2.1 * line.size) if pitch else gap > 2.9 * line.size
        if gap > max(4.5 * line.size, 1.2 * pitch):
            break
        if gap < 0.95 * line.size:  # Only cells that are centred beside taller ones stand half a line apart.
            wide += [line] * (len(line.phrases) > 1)
            end, after_title = at + 1, False
            continue
        if len(line.phrases) == 1:
            phrase = line.phrases[0]
            if len(under[0]) > 1 or line.size > fullest.size + 0.5 or (after_title and at > end + 1):
                break
            is_close = gap < 1.5 * line.size and abs(line.size - fullest.size) < 0.5
            if not after_title and is_close and _is_rest_of_cell(phrase, lines[start:at]):
                end = at + 1
            elif is_apart:
                break
            else:
                after_title = True
            continue
        fits = all(len(each) == 1 for each in under) and len({id(each[0]) for each in under}) == len(under)
        has_figure = any(each.is_figure for each in line.phrases)
        is_heading = not has_figure and line.bold and not wide[-1].bold
        is_wider = len(wide) > 1 and len(line.phrases) > len(fullest.phrases) == 2 and not has_figure
        is_labels = len(line.phrases) == 2 < len(fullest.phrases) and line.phrases[0].text.endswith(":")
        if is_heading or is_labels or ((after_title or is_apart) and not fits and (len(wide) > 1 or not has_figure)):
            break
        if is_wider and gap > 1.2 * pitch:
            break
        wide.append(line)
        end, pitch, after_title = at + 1, max(pitch, gap), False
    return end


def _is_rest_of_cell(phrase: Phrase, above: Sequence[TextLine]) -> bool:
    column = [each for line in above for each in line.phrases if _overlap(_span(each), _span(phrase))]
    if phrase.left > min(line.phrases[0].right for line in above) or above[-1].base > phrase.base - 0.9 * phrase.size:
        return True
    if not column or column[-1].bold != phrase.bold or ": " in phrase.text or phrase.text[:1] in "*†¹²³":
        return False
    return _wraps(column[-1], phrase, max(each.right - each.left for each in column))


def _span(phrase: Phrase) -> Span:
    return phrase.left, phrase.right


def _overlap(one: Span, other: Span) -> bool:
    return one[0] < other[1] and other[0] < one[1]


def _wraps(above: Phrase, below: Phrase, width: float) -> bool:
    """Whether `below` can be the rest of `above`: its first word had no room there, or it opens as no cell would."""
    if above.is_figure and below.is_figure:
        return False
    return above.right - above.left + below.first_word + 0.25 * above.size > width or _runs_on(below)


def _runs_on(phrase: Phrase) -> bool:
    return phrase.text[:1] in ("(", "[") or phrase.text[:1].islower()


def unruled_table(lines: Sequence[TextLine], rules: Rules) -> PlacedTable:
    columns = _columns(lines)
    placed: list[PlacedRow] = []
    reaches: dict[int, int] = {}
    for line in lines:
        placed.append({})
        covered = [_covered(phrase, columns) for phrase in line.phrases]
        if len(placed) == 1 and len(lines) > 2 and len(line.phrases) < len(columns) and _is_group_row(lines):
            covered = _under_groups(line.phrases, covered, columns, lines[1].phrases)
        for phrase, own in zip(line.phrases, covered, strict=True):
            placed[-1].setdefault(own[0], []).append(phrase)
            if len(own) > 1 and not phrase.is_figure:
                reaches[id(phrase)] = own[-1]
    table = PlacedTable(lines[0].base, lines[-1].base, columns, _joined_rows(placed, rules, set(reaches)))
    for number, row in enumerate(table.rows):
        for column, cell in row.items():
            if (last := reaches.get(id(cell[0]))) and not any(column < other <= last for other in row):
                table.merges.append(((number, column), (number, last)))
    return table


def _is_group_row(lines: Sequence[TextLine]) -> bool:
    """Whether the first line stands over a row of headings, and is not just the top of some that wrap."""
    first, second, third = lines[:3]
    is_tight = second.base - first.base < min(third.base - second.base - 0.15 * first.size, 1.3 * first.size)
    return not any(each.is_figure for each in second.phrases) and not (is_tight and _is_top_of(first, second))


def _is_top_of(first: TextLine, second: TextLine) -> bool:
    under = ([each for each in second.phrases if _overlap(_span(each), _span(top))] for top in first.phrases)
    return all(len(own) < 2 for own in under)


def _covered(phrase: Phrase, columns: Sequence[Span]) -> list[int]:
    touched = [at for at, column in enumerate(columns) if _overlap(column, _span(phrase))]
    return touched or [min(range(len(columns)), key=lambda at: abs(sum(columns[at]) / 2 - phrase.middle))]


def _under_groups(
    phrases: Sequence[Phrase], covered: list[list[int]], columns: Sequence[Span], below: Sequence[Phrase]
) -> list[list[int]]:
    """A heading that is centred over several columns covers them all, though it may touch only the middle ones."""
    # A column ends with its text, or where the next would start.
    lefts = [left for left, _ in columns]
    ends = list(zip((right for _, right in columns), [*lefts[1:], 2 * lefts[-1] - lefts[-2]], strict=True))
    groups = []
    for phrase, own in zip(phrases, covered, strict=True):
        taken = {at for other in covered if other is not own for at in other} | {0}
        is_own_column = len(own) == 1 and any(
            min(abs(each.left - phrase.left), abs(each.right - phrase.right)) < 1
            or (abs(each.middle - phrase.middle) < 1 and (_runs_on(each) or each.is_figure or len(below) < 3))
            for each in below
        )
        options = [
            list(range(first, last + 1))
            for first in range(own[0] + 1)
            for last in range(max(own[-1], first + 1), len(columns))
            if taken.isdisjoint(range(first, last + 1))
            and any(abs((columns[first][0] + end) / 2 - phrase.middle) < 1.5 * phrase.size for end in ends[last])
        ]
        groups.append(own if is_own_column else max(options, key=len, default=own))
    return groups


def _columns(lines: Sequence[TextLine]) -> list[Span]:
    """The strips in which phrases stand above each other. The fullest lines count first, so none is bridged."""
    columns: list[Span] = []
    most = max(len(line.phrases) for line in lines)
    for line in sorted(lines, key=lambda line: (-len(line.phrases), -line.base)):
        for phrase in line.phrases:
            touched = [column for column in columns if _overlap(column, _span(phrase))]
            if not touched and (line is not lines[0] or len(line.phrases) == most or phrase.right < min(columns)[0]):
                columns.append(_span(phrase))
            elif len(touched) == 1 and sum(_overlap(touched[0], _span(each)) for each in line.phrases) == 1:
                columns[columns.index(touched[0])] = min(touched[0][0], phrase.left), max(touched[0][1], phrase.right)
    columns.sort()
    users = [
        {at for at, line in enumerate(lines) if any(_overlap(own, _span(x)) for x in line.phrases)} for own in columns
    ]
    # A heading set to the left and its figures set to the right make two strips that no line uses both of.
    body = next((at for at, line in enumerate(lines) if any(each.is_figure for each in line.phrases)), 1)
    for at in range(len(columns) - 1, 0, -1):
        one, other = users[at - 1], users[at]
        if one and other and (max(one) < body <= min(other) or max(other) < body <= min(one)):
            columns[at - 1 : at + 1], users[at - 1 : at + 1] = [(columns[at - 1][0], columns[at][1])], [one | other]
    return columns


def _joined_rows(lines: Sequence[PlacedRow], rules: Rules, spanning: set[int]) -> list[PlacedRow]:
    """Join the lines of cells that wrap. Where rows are set wider apart than lines, that tells them apart."""
    cells = sorted(((at, each) for line in lines for at, cell in line.items() for each in cell), key=lambda x: x[0])
    widths = {at: max(each.right - each.left for _, each in own) for at, own in groupby(cells, lambda x: x[0])}
    gaps = [_first(below).base - _first(above).base for above, below in pairwise(lines)]
    rows: list[PlacedRow] = [lines[0]]
    usual = sorted(gaps)[-2 if len(gaps) > 3 else -1] if gaps else 0
    for gap, line in zip(gaps, lines[1:], strict=True):
        row, phrase = rows[-1], _first(line)
        pairs = [(row[at][-1], line[at][0], widths[at]) for at in line if at in row]
        is_tight = gap < usual - 0.15 * phrase.size
        has_figure = any(cell[0].is_figure for cell in line.values())
        is_heading = len(rows) == 1 and not has_figure and not any(cell[0].is_figure for cell in row.values())
        if (
            gap > 1.6 * phrase.size
            or rules.cross(phrase.base - gap, phrase.base - 0.6 * phrase.size, phrase.middle)
            or any(id(cell[0]) in spanning for cell in (*row.values(), *line.values()))
            or any(one.bold != other.bold or (one.is_figure and other.is_figure) for one, other, _ in pairs)
        ):
            joins = False
        elif is_heading and len(widths) > 2:
            joins = is_tight or 0 not in line or 0 not in row or all(_runs_on(other) for _, other, _ in pairs)
        elif is_tight:
            joins = len(line) < len(widths) or len(row) < len(widths) or all(_wraps(*pair) for pair in pairs)
        else:
            is_partial = not has_figure and len(line) < len(row) and len(pairs) == len(line)
            joins = is_partial and (0 not in line or all(_wraps(*pair) for pair in pairs))
        if joins:
            for at, cell in line.items():
                row.setdefault(at, []).extend(cell)
        else:
            rows.append(line)
    return rows
