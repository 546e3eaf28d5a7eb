"""The members of an e-mail or a zip, at any depth. All stay in memory, and a member's name is only ever printed."""

import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from zipfile import ZipFile, ZipInfo

from pcfcheck.core.findings import Finding, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.readers import limits
from pcfcheck.readers.archives import list_members, read_member
from pcfcheck.readers.bundles.body import read_body
from pcfcheck.readers.bundles.eml import open_eml
from pcfcheck.readers.bundles.parts import Packed, Parts
from pcfcheck.readers.content import Content
from pcfcheck.readers.documents.blocks import plain_document
from pcfcheck.readers.formats import BUNDLE_ENDINGS, ending, is_bundle
from pcfcheck.readers.grid import Grid
from pcfcheck.readers.source import Member, Source, decode
from pcfcheck.readers.workbooks import COMPOUND_FILE, ZIP

BODY = "body"
_NOTE_ENDINGS = (".txt", ".md")
_TEXT_MEGABYTES = 2
_ASK_AGAIN = "Ask for it again, or take the files out of it yourself."
# Hidden files, the lock files of Office, and what macOS and Windows add to a folder.
_NEVER_DATA = re.compile(r"(?:^|/)(?:\.|~\$|__MACOSX/|Thumbs\.db$|desktop\.ini$)")


@dataclass
class Quotation:
    """The earlier mail that was left out of a body."""

    location: Location
    text: str


@dataclass
class _Found:
    name: str
    size: int
    load: Callable[[], bytes]
    covering: tuple[Grid, ...]
    text: Content | None = None


class Unpacker:
    """Lists the members of bundles. Only the last bundle that was opened is kept."""

    def __init__(self) -> None:
        self._opened = lru_cache(maxsize=1)(_open_all)

    def members(self, source: Source) -> Iterator[Source | Finding | Quotation]:
        """Raises if the bundle is past a limit or cannot be opened. A bundle inside it that cannot is a finding."""
        for at, each in enumerate(self._opened(source)):
            if isinstance(each, _Found):
                load = partial(self._load, source, at, each.name)
                yield Source(each.name, Member(source.name, each.size, load, each.covering, each.text))
            else:
                yield each

    def _load(self, source: Source, at: int, name: str) -> bytes:
        for found in self._opened(source)[at : at + 1]:
            if isinstance(found, _Found) and found.name == name:
                return found.load()
        raise PcfcheckError(source.location, "The file changed while it was being checked.", "Check it again.")


class _PastLimit(PcfcheckError):
    """Refuses the outermost bundle, from whatever depth."""


def _open_all(source: Source) -> list[_Found | Finding | Quotation]:
    limits.hold_size(source.location, source.size(), limits.BUNDLE_MEGABYTES, "The e-mail or zip")
    with suppress(MemoryError):
        walk = _Walk(source.location)
        walk.add(source.name, _open(source.location, source.read()), (), 1)
        return walk.found
    raise limits.out_of_memory(source.location)


def _open(location: Location, content: bytes) -> Parts:
    if content.startswith(ZIP) or ending(location.file) == ".zip":
        with limits.refusing_damage(location, "The zip is damaged", _ASK_AGAIN):
            listed = [each for each in list_members(location.file, io.BytesIO(content)) if not each.is_dir()]
            if len(listed) > limits.MOST_MEMBERS:
                raise limits.past_limit(location, "The zip", f"{limits.MOST_MEMBERS:,} members", _ASK_AGAIN)
            archive = ZipFile(io.BytesIO(content))
            return Parts([Packed(_zip_name(each), each.file_size, partial(_unzip, archive, each)) for each in listed])
    limits.hold_size(location, len(content), limits.MAIL_MEGABYTES, "The e-mail")
    with limits.refusing_damage(location, "The e-mail is damaged", _ASK_AGAIN):
        if not content.startswith(COMPOUND_FILE):
            return open_eml(location, content)
        try:
            from pcfcheck.readers.bundles.msg import open_msg
        except ImportError as error:
            raise limits.missing_library(location, "an Outlook e-mail", str(error.name)) from None
        return open_msg(location, content)


def _zip_name(member: ZipInfo) -> str:
    """Many programs write UTF-8 without saying so."""
    with suppress(UnicodeError):
        return member.filename if member.flag_bits & 0x800 else member.filename.encode("cp437").decode()
    return member.filename


def _unzip(archive: ZipFile, member: ZipInfo) -> bytes:
    if member.flag_bits & 1:
        raise ValueError("it is encrypted, and opens only with a password")
    return read_member(archive, member)


class _Walk:
    """Goes through a bundle and those inside it, and holds them all to one set of limits."""

    def __init__(self, location: Location) -> None:
        self.found: list[_Found | Finding | Quotation] = []
        self._location = location
        self._names: set[str] = set()
        self._members = self._size = self._text = 0

    def _refuse(self, limit: str) -> _PastLimit:
        return _PastLimit(*limits.past_limit(self._location, "The e-mail or zip", limit, _ASK_AGAIN).args)

    def add(self, name: str, parts: Parts, covering: tuple[Grid, ...], depth: int) -> None:
        self._members += len(parts.files)
        self._size += sum(each.size for each in parts.files if isinstance(each, Packed))
        self._text += sum(len(text) for text, _ in parts.body)
        if depth > limits.DEEPEST_BUNDLE:
            raise self._refuse(f"{limits.DEEPEST_BUNDLE} levels of e-mails and zips inside each other")
        if self._members > limits.MOST_MEMBERS:
            raise self._refuse(f"{limits.MOST_MEMBERS:,} members")
        if self._size > limits.BUNDLE_MEGABYTES * 1_000_000:
            raise self._refuse(f"{limits.BUNDLE_MEGABYTES} MB unpacked")
        if self._text > limits.MARKUP_MEGABYTES * 1_000_000:
            raise self._refuse(f"{limits.MARKUP_MEGABYTES} MB of text in bodies")
        if parts.subject:
            covering += tuple(plain_document(name, parts.subject, "subject").grids)
        if parts.body:
            covering += self._body(self._name(name, BODY), parts, covering)
        files = [(self._name(name, each.name if isinstance(each, Packed) else each[0]), each) for each in parts.files]
        files = [(own, each) for own, each in files if not _NEVER_DATA.search(own[len(name) :])]
        notes = {own: note for own, each in files if isinstance(each, Packed) and (note := self._note(own, each))}
        for own, each in files:
            around = (*covering, *(note.grids[0] for other, note in notes.items() if other != own))
            try:
                self._add_file(own, each, around, depth, notes.get(own))
            except _PastLimit:
                raise
            except PcfcheckError as error:
                self.found.append(error.finding)

    def _add_file(
        self, name: str, file: Packed | tuple[str, Parts], covering: tuple[Grid, ...], depth: int, note: Content | None
    ) -> None:
        if not isinstance(file, Packed):
            self.add(name, file[1], covering, depth + 1)
            return
        load = _loader(name, file)
        if ending(name) in BUNDLE_ENDINGS and is_bundle(Source(name, load())):
            self.add(name, _open(Location(name), load()), covering, depth + 1)
        else:
            self.found.append(_Found(name, file.size, load, covering, note))

    def _body(self, name: str, parts: Parts, covering: tuple[Grid, ...]) -> tuple[Grid, ...]:
        with limits.refusing_damage(Location(name), "The e-mail's body is damaged", _ASK_AGAIN):
            document, quoted = read_body(name, parts.body)
            content = document.content()
        if document.blocks:
            written = "".join(text for text, _ in parts.body).encode(errors="replace")
            self.found.append(_Found(name, len(written), lambda: written, covering, content))
        if quoted:
            self.found.append(Quotation(Location(name), quoted))
        return tuple(content.grids) if document.blocks else ()

    def _note(self, name: str, file: Packed) -> Content | None:
        """A short text among the files. One with several lines of separators is a table under another ending."""
        if ending(name) in _NOTE_ENDINGS and self._text + file.size < _TEXT_MEGABYTES * 1_000_000:
            self._text += file.size
            with suppress(PcfcheckError):
                text = decode(Source(name, _loader(name, file)()))
                whole = text.read()
                if len(re.findall(r"^[^,;\n]*[,;](?! )[^,;\n]*[,;](?! )", whole, re.MULTILINE)) < 2:
                    return replace(plain_document(name, whole), notices=text.notices())
        return None

    def _name(self, bundle: str, written: str) -> str:
        """A name below the bundle's own that no other member has."""
        steps = (re.sub(r"[\x00-\x1f\ud800-\udfff]", " ", each).strip() for each in re.split(r"[/\\]", written))
        own = "/".join(each for each in steps if each.strip("."))[-200:].lstrip("/") or "unnamed"
        suffix = own[len(own) - len(ending(own)) :]
        name, number = f"{bundle}/{own}", 1
        while name in self._names:
            number += 1
            name = f"{bundle}/{own.removesuffix(suffix)} ({number}){suffix}"
        self._names.add(name)
        return name


def _loader(name: str, file: Packed) -> Callable[[], bytes]:
    @lru_cache(maxsize=1)
    def load() -> bytes:
        with limits.refusing_damage(Location(name), "The file cannot be unpacked", _ASK_AGAIN):
            return file.load()

    return load
