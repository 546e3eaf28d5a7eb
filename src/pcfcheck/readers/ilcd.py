"""ILCD's XML, alone or in a zip. Each process gets its reference flow's data set, which holds the declared unit."""

import re
from collections.abc import Callable, Iterable
from functools import partial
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
Files = Iterable[tuple[str, Callable[[], bytes]]]


def is_ilcd(source: Source) -> bool:
    if source.read(4) != b"PK\x03\x04":
        head = source.read(2000).replace(b"\0", b"")
        return bool(re.match(rb"[\xef\xbb\xbf\xff\xfe\s]*<", head) and re.search(rb"[<: ]processDataSet\b", head))
    from zipfile import BadZipFile, ZipFile

    try:
        with source.open() as stream:
            return any(map(_PROCESS.search, ZipFile(stream).namelist()))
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
        beside = sorted((*source.folder.glob("*.xml"), *source.folder.glob("../flows/*.xml")))
        return _processes(source.name, content, [(str(path), Source.at(path).read) for path in beside])
    import zlib
    from lzma import LZMAError
    from zipfile import BadZipFile

    from pcfcheck.readers.archives import open_archive

    try:
        archive = open_archive(source.name, content, LARGEST_MEGABYTES, "Zip only its processes and flows.")
        members = [(name, partial(archive.read, name)) for name in sorted(archive.namelist())]
        processes = (read() for name, read in members if _PROCESS.search(name))
        return [each for process in processes for each in _processes(source.name, process, members)]
    except (BadZipFile, RuntimeError, EOFError, ValueError, OSError, zlib.error, LZMAError) as error:
        message = f"The zip is damaged or protected by a password ({error})."
        raise PcfcheckError(source.location, message, "Download it again.") from None


def reference_exchanges(process: Node) -> list[Node]:
    wanted = text_at(process, "processInformation", "quantitativeReference", "referenceToReferenceFlow")
    return [each for each in below(process, "exchanges", "exchange") if text_at(each, "dataSetInternalID") == wanted]


def _processes(file: str, content: bytes, files: Files) -> list[Node]:
    processes = below(read_xml(file, content), "processDataSet")
    for exchange in (each for process in processes for each in reference_exchanges(process)):
        uuid, version = (text_at(exchange, "referenceToFlowDataSet", key) for key in ("refObjectId", "version"))
        found = [(name, read) for name, read in files if uuid and _is_flow(name, uuid)]
        found = [each for each in found if version and version in each[0]] or found
        if found and isinstance(exchange.value, dict):
            # Where the process names no version, ILCD means the latest.
            exchange.value[FLOW] = Node(_flow(file, *found[-1]), exchange.line)
    return processes


def _is_flow(name: str, uuid: str) -> bool:
    """A Windows path takes either slash."""
    path = PureWindowsPath(name.lower())
    return path.name.startswith(uuid.lower()) and path.suffix == ".xml" and path.parent.name != "external_docs"


def _flow(file: str, name: str, read: Callable[[], bytes]) -> list[Node]:
    try:
        return below(read_xml(name, read()), FLOW)
    except PcfcheckError as error:
        message = f"In its flow data set {PureWindowsPath(name).name}: {error.finding.message}"
        raise PcfcheckError(Location(file), message, error.finding.fix) from None
