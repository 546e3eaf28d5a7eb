"""A pack's `json_schema`, applied to YAML and JSON documents as they were sent. Nothing is ever fetched."""

import posixpath
import re
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urljoin, urlsplit

import jsonschema
from jsonschema_specifications import REGISTRY as METASCHEMAS
from referencing import Resource
from referencing.exceptions import Unresolvable
from referencing.jsonschema import DRAFT202012

from pcfcheck.core.cells import Flag, Number
from pcfcheck.core.findings import BROKEN_PACK, BadValue, PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import quoted, shortened
from pcfcheck.expressions.patterns import compile_pattern
from pcfcheck.packs.rules import Complaint
from pcfcheck.readers.formats import read
from pcfcheck.readers.settings import Place
from pcfcheck.readers.source import Source
from pcfcheck.readers.tree import Node
from pcfcheck.records.computed import sent_document
from pcfcheck.records.records import Record

_YAML_NUMBER = re.compile(r"[-+]?(?:0|[1-9][0-9]{0,30})(?:\.[0-9]{1,30})?(?:[eE][-+]?[0-9]{1,2})?")
_LONGEST_MESSAGE = 300


class _Figure(Decimal):
    """An exact number that a message shows plainly."""

    def __repr__(self) -> str:
        return str(self)


def _as_json(node: Node) -> Any:
    """Return a document with the types that JSON and YAML 1.2 give its values."""
    value = node.value
    if isinstance(value, dict):
        return {key: _as_json(child) for key, child in value.items()}
    if isinstance(value, list):
        return list(map(_as_json, value))
    if isinstance(value, Flag) or (node.is_unquoted and str(value).lower() in ("true", "false")):
        return str(value).lower() == "true"
    text = value.text if isinstance(value, Number) else value
    if text and (isinstance(value, Number) or node.is_unquoted) and _YAML_NUMBER.fullmatch(text):
        number = _Figure(text)
        return int(number) if number == number.to_integral_value() else number
    return text


def _anywhere(pattern: str) -> Callable[[str], bool]:
    """A schema's pattern may match anywhere. Like all of a pack's patterns, it runs under a time limit."""
    return compile_pattern(f"(?s:.*?)(?:{pattern})(?s:.*)")


def _pattern(validator: Any, pattern: str, instance: Any, _: Any) -> Iterator[Any]:
    if validator.is_type(instance, "string") and not _anywhere(pattern)(instance):
        yield jsonschema.ValidationError(f"{instance!r} does not match {pattern!r}")


class DocumentSchema:
    """One schema, with the files beside it that it refers to. All are read and checked on loading."""

    def __init__(self, file: str, place: Place, find: Callable[[str, Place], Path]) -> None:
        self._place, self._find = place, find
        self._registry = METASCHEMAS
        self.files: list[str] = []
        root = self._load(file)
        self._name = Path(file).name
        kind = jsonschema.validators.validator_for(root.contents, default=jsonschema.Draft202012Validator)
        timed = jsonschema.validators.extend(kind, {"pattern": _pattern})
        self._validator = timed({"$ref": file}, registry=self._registry, format_checker=kind.FORMAT_CHECKER)

    def _load(self, file: str) -> Resource[Any]:
        path = self._find(unquote(file), self._place)
        self.files.append(str(path))
        try:
            trees = read(Source.at(path), lambda _: False).trees
        except PcfcheckError as error:
            raise error.as_rule(BROKEN_PACK) from None
        if len(trees) != 1 or not isinstance(contents := _as_json(trees[0]), dict):
            raise self._place.error(f"{path.name} holds no JSON Schema.", "Give one object, in JSON or YAML.")
        kind = jsonschema.validators.validator_for(
            contents, default=None if "$schema" in contents else jsonschema.Draft202012Validator
        )
        if kind is None:
            message = f"{path.name} is of the dialect {quoted(str(contents['$schema']))}, which is not known."
            raise self._place.error(message, "Use a draft of json-schema.org. No dialect is fetched.")
        try:
            kind.check_schema(contents)
        except jsonschema.SchemaError as error:
            location = Location(str(path), line=trees[0].find(*error.absolute_path).line)
            message = f"The JSON Schema is not valid: {shortened(error.message, _LONGEST_MESSAGE)}."
            raise PcfcheckError(location, message, "Correct it.", BROKEN_PACK) from None
        resource: Resource[Any] = Resource.from_contents(contents, DRAFT202012)
        self._registry = self._registry.with_resource(file, resource).crawl()
        self._check(resource, file, urljoin(file, resource.id() or ""))
        return resource

    def _check(self, resource: Resource[Any], file: str, base: str) -> None:
        """Resolve each reference and compile each pattern, here and below."""
        contents = resource.contents if isinstance(resource.contents, dict) else {}
        if isinstance(pattern := contents.get("pattern"), str):
            try:
                _anywhere(pattern)
            except BadValue as error:
                raise self._place.error(f"{Path(file).name} {error.cause}.", error.fix) from None
        for reference in (contents[key] for key in ("$ref", "$dynamicRef") if isinstance(contents.get(key), str)):
            self._resolve(reference, file, base)
        for inner in resource.subresources():
            self._check(inner, file, urljoin(base, inner.id() or ""))

    def _resolve(self, reference: str, file: str, base: str) -> None:
        target = urlsplit(reference)
        is_beside = target.path and not (target.scheme or target.netloc or target.path.startswith("/"))
        for _ in range(2):
            try:
                self._registry.resolver(base).lookup(reference)
                return
            except Unresolvable:
                address = urljoin(base, target.path)
                if not is_beside or address in self._registry:
                    break
                beside = posixpath.normpath(posixpath.join(posixpath.dirname(file), target.path))
                resource = self._registry[beside] if beside in self._registry else self._load(beside)
                self._registry = self._registry.with_resource(address, resource).crawl()
        cause = "a remote schema, which is never fetched" if target.scheme or target.netloc else "which does not exist"
        message = f"{Path(file).name} refers to {quoted(reference)}, {cause}."
        raise self._place.error(message, "Keep each schema in a file beside it, and refer to that by its name.")

    def __call__(self, record: Record, _: Sequence[bool | None]) -> list[Complaint] | None:
        """Return each error of a record's document, or None for a record that is from no YAML or JSON."""
        document = sent_document(record)
        if document is None:
            return None
        try:
            errors = list(self._validator.iter_errors(_as_json(document)))
        except RecursionError:
            raise self._place.error(f"{self._name} refers to itself without end.", "Break the circle.") from None
        file = record.location().file
        found = [self._complaint(error, document, file) for error in errors]
        return sorted(found, key=lambda complaint: complaint.location.line or 0 if complaint.location else 0)

    def _complaint(self, error: Any, document: Node, file: str) -> Complaint:
        path = list(error.absolute_path)
        pointer = "".join("/" + str(step).replace("~", "~0").replace("/", "~1") for step in path)
        message = error.message
        if isinstance(error.instance, dict | list):  # The message would start with all of it.
            message = message.replace(repr(error.instance), "it")
        place = ".".join(map(str, path)) or "The document"
        text = f"{place} does not fit {self._name}: {shortened(message, _LONGEST_MESSAGE)}."
        return Complaint(text, Location(file, line=document.find(*path).line, pointer=pointer or None))
