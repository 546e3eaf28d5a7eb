"""What a reader gives for one file."""

from dataclasses import dataclass, field

from pcfcheck.core.findings import Finding
from pcfcheck.readers.grid import Grid
from pcfcheck.readers.tree import Node


@dataclass
class Content:
    """What a source holds: grids or trees, never both."""

    grids: list[Grid] = field(default_factory=list)
    trees: list[Node] = field(default_factory=list)
    notices: list[Finding] = field(default_factory=list)
    typed: bool = True
    """Whether the trees tell numbers and booleans from text, which ours from YAML do not."""
    counts_from_1904: bool = False
    """Whether the workbook numbers its days from 1904, as early versions of Excel for the Mac did."""
    covering: list[Grid] = field(default_factory=list)
    """The text around the figures: an e-mail's subject and body, notes in the same archive, comments and text boxes."""
