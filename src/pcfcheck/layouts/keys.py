"""A supplier's own keys in YAML or JSON, read as a table's headings are."""

from collections.abc import Sequence

from pcfcheck.core.cells import tidy
from pcfcheck.core.location import Location
from pcfcheck.interpretation.interpreter import IGNORED, Interpreter
from pcfcheck.interpretation.reading import Reading
from pcfcheck.interpretation.slots import Slot
from pcfcheck.language.meanings import Meaning
from pcfcheck.language.wording import Wording
from pcfcheck.readers.tree import Node
from pcfcheck.records.headings import Heading, Vocabulary


def read_keys(
    pairs: Sequence[tuple[str, Node]], headings: Sequence[Heading], places: Sequence[Location], vocabulary: Vocabulary
) -> Reading:
    """The reading of one document's keys. `headings` say which of them are ignored."""
    interpreter = Interpreter(vocabulary, Wording(vocabulary.added_words, lambda: (key for key, _ in pairs)))
    slots = [
        Slot(key, Meaning(IGNORED) if heading.ignored else interpreter.meaning(tidy(key)), place, [node.cell()])
        for (key, node), heading, place in zip(pairs, headings, places, strict=True)
    ]
    return Reading(slots, (), interpreter, "key")
