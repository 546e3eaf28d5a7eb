"""ILCD's XML, alone or in a zip. Each process gets its reference flow's data set, which holds the declared unit."""

import os
import re
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path, PureWindowsPath

from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import counted
from pcfcheck.readers.limits import hold_size
from pcfcheck.readers.source import Source
from pcfcheck.readers.tree import Node
from pcfcheck.readers.xml_tree import below, read_xml, text_at

LARGEST_MEGABYTES = 100
FLOW = "flowDataSet"
_PROCESS = re.compile(r"(?:^|[/\\])processes[/\\][^/\\.][^/\\]*\.xml$", re.IGNORECASE)
_ID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}")


def is_ilcd(source: Source) -> bool:
    if source.read(4) != b"PK\x03\x04":
        head = source.read(2000).replace(b"\0", b"")
        return bool(re.match(rb"[\xef\xbb\xbf\xff\xfe\s]*<", head) and re.search(rb"[<: ]processDataSet\b", head))
    from zipfile import BadZipFile

    from pcfcheck.readers.archives import list_members

    try:
        with source.open() as stream:
            return any(_PROCESS.search(member.filename) for member in list_members(source.name, stream))
    except (BadZipFile, NotImplementedError, ValueError, OSError):
        return source.name.lower().endswith(".zip")


def process_file(path: str) -> str:
    """An unpacked ILCD folder stands for its one process."""
    if not Path(path).is_dir():
        return path
    found = [
        each for pattern in ("*", "*/*", "*/*/*") for each in Path(path).glob(pattern) if _PROCESS.search(str(each))
    ]
    if len(found) != 1:
        message = f"The folder holds {counted(len(found), 'ILCD process data set')}."
        raise PcfcheckError(Location(path), message, "Name the EPD's file.")
    return str(found[0])


def read_ilcd(source: Source) -> list[Node]:
    hold_size(source.location, source.size(), LARGEST_MEGABYTES, "The EPD")
    content = source.read()
    if not content.startswith(b"PK"):
        return _on_disk(source, content)
    import zlib
    from lzma import LZMAError
    from zipfile import BadZipFile

    from pcfcheck.readers.archives import open_archive

    try:
        archive = open_archive(source.name, content, LARGEST_MEGABYTES, "Zip only its processes and flows.")
        names = sorted(set(archive.namelist()))
        flows = _Flows(source.name, names, archive.read)
        processes = ((PureWindowsPath(name).parent, archive.read(name)) for name in names if _PROCESS.search(name))
        return [each for folder, process in processes for each in _processes(folder, process, flows)]
    except (BadZipFile, RuntimeError, EOFError, ValueError, OSError, zlib.error, LZMAError) as error:
        message = f"The zip is damaged or protected by a password ({error})."
        raise PcfcheckError(source.location, message, "Download it again.") from None


def reference_exchanges(process: Node) -> list[Node]:
    wanted = text_at(process, "processInformation", "quantitativeReference", "referenceToReferenceFlow")
    return [each for each in below(process, "exchanges", "exchange") if text_at(each, "dataSetInternalID") == wanted]


class _Flows:
    """Flow data sets, found among a listing. A process only chooses from it, and no text of its own becomes a path."""

    def __init__(self, file: str, names: Iterable[str], read: Callable[[str], bytes]) -> None:
        self.file = file
        self._read = read
        self._parsed = cache(self._parse)
        self._names: dict[tuple[PureWindowsPath, str], list[str]] = {}
        for name in names:
            path = PureWindowsPath(name.lower())  # A Windows path takes either slash.
            uuid = _ID.match(path.name)
            if path.suffix == ".xml" and (uuid or path.parent.name == "flows"):
                key = uuid[0] if uuid else path.stem.partition("_")[0]
                self._names.setdefault((path.parent, key), []).append(name)

    def find(self, folder: PureWindowsPath, uuid: str, version: str) -> list[Node] | None:
        """Only in the process's own tree: another in the same zip may give the same id other figures."""
        homes = (folder.parent / "flows", folder)
        found = [name for home in homes for name in self._names.get((home, uuid.lower()), ())]
        found = [name for name in found if version and version in PureWindowsPath(name).name] or found
        # Where the process names no version, ILCD means the latest.
        return self._parsed(found[-1]) if found else None

    def _parse(self, name: str) -> list[Node]:
        try:
            return below(read_xml(name, self._read(name)), FLOW)
        except PcfcheckError as error:
            message = f"In its flow data set {PureWindowsPath(name).name}: {error.finding.message}"
            raise PcfcheckError(Location(self.file), message, error.finding.fix) from None


def _on_disk(source: Source, content: bytes) -> list[Node]:
    """`../flows` belongs to a process only where that stands in `processes`. A pipe has no folder at all."""
    folder = source.folder.resolve()
    homes = [folder.parent / "flows", folder] if folder.name.lower() == "processes" else [folder]
    names = sorted(str(path) for home in homes for path in home.glob("*.xml") if isinstance(source.content, Path))

    def read(name: str) -> bytes:
        real = Path(os.path.realpath(name))
        if real.parent not in homes or real.name != Path(name).name or not real.is_file():
            message = "It is a link to another place, or no ordinary file, so it was not read."
            raise PcfcheckError(source.location, message, "Put the data set itself there.")
        flow = Source(name, real)
        hold_size(flow.location, flow.size(), LARGEST_MEGABYTES)
        return flow.read()

    return _processes(PureWindowsPath(folder), content, _Flows(source.name, names, read))


def _processes(folder: PureWindowsPath, content: bytes, flows: _Flows) -> list[Node]:
    processes = below(read_xml(flows.file, content), "processDataSet")
    for exchange in (each for process in processes for each in reference_exchanges(process)):
        uuid, version = (text_at(exchange, "referenceToFlowDataSet", key) for key in ("refObjectId", "version"))
        flow = flows.find(folder, uuid, version) if uuid else None
        if flow is not None and isinstance(exchange.value, dict):
            exchange.value[FLOW] = Node(flow, exchange.line)
    return processes
