"""A list inside a list's records, in one table: a delivery with a row for each of its legs."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from pcfcheck.core.cells import Cell, Nested, cell_text
from pcfcheck.core.findings import AMBIGUOUS_VALUE, Finding
from pcfcheck.core.names import fold
from pcfcheck.language.notation import Notation
from pcfcheck.layouts.lists.header import Match
from pcfcheck.model.fields import Field, Shape
from pcfcheck.records.headings import Heading, Vocabulary
from pcfcheck.records.layout import Layout, RawRecord


@dataclass
class InnerRows:
    """The records of an inner list, as they stand in the rows of the outer one."""

    notation: Notation
    entries: list[RawRecord] = field(default_factory=list)


def inner_fields(shape: Shape, shapes: Mapping[str, Shape]) -> dict[Field, tuple[Field, Field]]:
    """Return a column for each field of each inner list, with that list and that field.

    The column is headed by both, as in `Leg mode`. Where the record is little more than its list, as a delivery is,
    `Mode` is enough.
    """
    taken = {fold(text) for own in shape.fields.values() for text in own.headings}
    columns = {}
    for inner in (own for own in shape.fields.values() if own.items and not own.is_computed):
        assert inner.items
        noun = inner.items.name.replace("_", " ")
        prefix = noun.capitalize() if fold(inner.name) == fold(f"{noun}s") else inner.name.capitalize()
        for own in (own for own in shapes[inner.items.name].fields.values() if not own.is_computed):
            short = [text for text in own.headings[1:] if fold(text) not in taken and inner.name in shape.key_fields]
            long = [f"{start} {text}" for text in own.headings[1:] for start in (prefix, inner.name, noun)]
            texts = (*short, f"{prefix} {own.label[0].lower()}{own.label[1:]}", *long)
            columns[replace(own, name=f"{inner.name}.{own.name}", label=texts[0], aliases=texts[1:])] = (inner, own)
    return columns


class ListVocabulary:
    """The headings of a list's table: those of its own fields, and those of its inner lists."""

    def __init__(
        self, name: str, shapes: Mapping[str, Shape], columns: Mapping[str, str], ignored: Iterable[str]
    ) -> None:
        shape, ignored = shapes[name], list(ignored)
        self._shapes = shapes
        self._inner = inner_fields(shape, shapes)
        self.own = self._whole = Vocabulary([shape], columns, ignored)
        if self._inner:
            fields = {**shape.fields, **{column.name: column for column in self._inner}}
            self._whole = Vocabulary([replace(shape, fields=fields)], columns, ignored)

    def match(self, text: str) -> Heading:
        """Return what a heading is, by itself."""
        return self._whole.match(text)

    def matcher(self, texts: Sequence[str]) -> Match:
        """Return how to match these headings. One that fits both an own field and an inner list goes to the list
        only if the table has other columns of that list.
        """
        inner = [(text, self._inner.get(self.match(text).field)) for text in texts]  # type: ignore[arg-type]
        present = {pair[0] for text, pair in inner if pair and not self._is_own(text)}
        of_lists = {text for text, pair in inner if pair and pair[0] in present}
        return lambda text: self.match(text) if text in of_lists else self.own.match(text)

    def _is_own(self, text: str) -> bool:
        heading = self.own.match(text)
        return heading.field is not None and heading.unit == self.match(text).unit

    def has_inner_lists(self, layout: Layout) -> bool:
        """Whether a table has columns of an inner list."""
        return any(heading.field in self._inner for heading in layout.headings)

    def folded(self, layout: Layout, entries: Iterable[RawRecord], notation: Notation) -> list[RawRecord]:
        """Return one entry for each outer record, whose last cells hold its inner lists."""
        columns: dict[Field, dict[int, Field]] = {}
        for at, heading in enumerate(layout.headings):
            if heading.field in self._inner:
                inner, own = self._inner[heading.field]
                columns.setdefault(inner, {})[at] = own
        layouts = {inner: self._inner_layout(layout, inner, fields) for inner, fields in columns.items()}
        headings = [
            Heading(heading.text, ignored=True) if heading.field in (*self._inner, *columns) else heading
            for heading in layout.headings
        ]
        outer = replace(layout, headings=(*headings, *(Heading(inner.name, inner) for inner in columns)))
        outer.__dict__["unknown"] = layout.unknown
        inner_positions = [at for fields in columns.values() for at in fields]
        records = []
        for rows, fault in _by_record(outer, entries, inner_positions):
            cells = list(rows[0][1])
            for inner, fields in columns.items():
                own_rows = [row for row in rows if any(cell_text(row[1][at]) for at in fields)]
                inner_entries = [(layouts[inner], row[1], row[2], row[3]) for row in own_rows]
                cells.append(Nested(InnerRows(notation, inner_entries)) if own_rows else "")
            records.append((outer, cells, rows[0][2], fault or rows[0][3]))
        return records

    def _inner_layout(self, layout: Layout, inner: Field, fields: Mapping[int, Field]) -> Layout:
        assert inner.items
        headings = tuple(
            replace(heading, field=fields[at]) if at in fields else Heading(heading.text, ignored=True)
            for at, heading in enumerate(layout.headings)
        )
        return replace(layout, headings=headings, vocabulary=Vocabulary([self._shapes[inner.items.name]]))


def _by_record(
    layout: Layout, entries: Iterable[RawRecord], inner: Sequence[int]
) -> Iterator[tuple[list[RawRecord], Finding | None]]:
    """Group the rows. One that has only inner cells, and perhaps a record's name, continues that record."""
    shape = layout.vocabulary.shape
    outer = {
        heading.field.name: at
        for at, heading in enumerate(layout.headings)
        if heading.field and heading.field.type != "records"
    }
    figures = [outer[name] for name in shape.key_fields if name in outer]
    groups: list[list[RawRecord]] = []
    faults: dict[int, Finding] = {}
    by_name: dict[str, list[RawRecord]] = {}

    def texts(cells: Sequence[Cell], positions: Iterable[int]) -> list[str]:
        return [cell_text(cells[at]) for at in positions]

    for entry in entries:
        _, cells, place, _ = entry
        name = fold(cell_text(cells[outer[shape.name_field]])) if shape.name_field in outer else ""
        earlier = by_name.get(name) if name else groups[-1] if groups else None
        others = [at for key, at in outer.items() if key != shape.name_field]
        if earlier and any(texts(cells, inner)):
            first = earlier[0][1]
            is_repeated = texts(cells, others) == texts(first, others)
            if not any(texts(cells, others)) or (is_repeated and not any(texts(cells, figures))):
                earlier.append(entry)
                continue
            if is_repeated and texts(cells, inner) != texts(first, inner):
                there = layout.locate(earlier[0][2], None).in_words()
                message = f"This row repeats {there}, and may be a second {shape.name} or a further row of the same."
                fix = f"For the same {shape.name}, leave the repeated cells blank. Give a second one another name."
                faults[len(groups)] = Finding(AMBIGUOUS_VALUE, "error", message, fix, layout.locate(place, None))
        groups.append([entry])
        by_name[name] = groups[-1]
    return ((rows, faults.get(index)) for index, rows in enumerate(groups))
