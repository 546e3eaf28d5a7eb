"""Checking an example of a rule that is a whole document."""

from datetime import date

from pcfcheck.checking.files import Options
from pcfcheck.checking.run import Run
from pcfcheck.engine.results import RecordResult
from pcfcheck.packs.pack import Pack
from pcfcheck.readers.tree import Node
from pcfcheck.workspace.config import Config
from pcfcheck.workspace.discovery import Input


def check_document(pack: Pack, document: Node, today: date) -> list[RecordResult] | str:
    """Return the results of a document that stands in a pack, or why it cannot be read."""
    file = pack.place.file
    run = Run([Input(file, [document])], Config(), Options.for_paths([file], today, (), own=True), [pack])
    results = list(run.results())
    return results or " ".join(finding.message for finding in run.findings)
