"""Reading our own YAML files, packs and configs, into models, with a line and a fix for each fault."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any, Generic, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError, WithJsonSchema
from pydantic_core import ErrorDetails

from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.location import Location
from pcfcheck.core.names import listed, quoted, suggest
from pcfcheck.readers.source import Source, decode
from pcfcheck.readers.tree import Node
from pcfcheck.readers.yaml_tree import read_yaml

# We read every scalar as text. An editor that checks the file against a schema sees numbers and booleans.
Scalar = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Path = tuple[str | int, ...]


class Settings(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


Model = TypeVar("Model", bound=Settings)


@dataclass(frozen=True)
class Place:
    """A spot in a pack or config, for errors found after it has been read."""

    file: str
    node: Node
    rule: str

    def at(self, *path: str | int) -> "Place":
        return Place(self.file, self.node.find(*path), self.rule)

    @property
    def location(self) -> Location:
        return Location(self.file, line=self.node.line)

    def error(self, message: str, fix: str) -> PcfcheckError:
        return PcfcheckError(self.location, message, fix, self.rule)


@dataclass(frozen=True)
class Loaded(Generic[Model]):
    model: Model
    place: Place


def load_settings(source: Source, model: type[Model], rule: str) -> Loaded[Model]:
    try:
        trees = read_yaml(source.name, decode(source).read())
    except PcfcheckError as error:
        raise error.as_rule(rule) from None
    if len(trees) > 1:
        raise Place(source.name, trees[1], rule).error("The file holds more than one document.", "Keep one.")
    place = Place(source.name, trees[0] if trees and trees[0].value is not None else Node({}, 1), rule)
    return Loaded(settings_at(place, model), place)


def settings_at(place: Place, model: type[Model]) -> Model:
    """Return the settings that stand at a place, or raise with the line of their first fault."""
    try:
        return model.model_validate(_without_blanks(place.node.plain(), model))
    except ValidationError as invalid:
        # A misspelt key also leaves a required one missing; the misspelling is the cause.
        first = min(invalid.errors(), key=lambda error: (error["type"] != "extra_forbidden", -len(error["loc"])))
        raise place.at(*first["loc"]).error(*_explain(first, model, place.node)) from None


def _without_blanks(data: Any, model: type[Settings]) -> Any:
    """A section with nothing under it, such as `waivers:`, is the same as none."""
    if not isinstance(data, dict):
        return data
    return {key: value for key, value in data.items() if value is not None or key not in model.model_fields}


def _explain(error: ErrorDetails, model: type[Settings], root: Node) -> tuple[str, str]:
    path = error["loc"]
    name = next((step for step in reversed(path) if isinstance(step, str) and _is_key(root, step)), "the file")
    if error["type"] == "extra_forbidden":
        return f"The key {quoted(str(path[-1]))} is not known here.", suggest(str(path[-1]), _keys(model, path[:-1]))
    if error["type"] == "missing":
        return f"The key {quoted(str(path[-1]))} is missing here.", "Add it."
    given = f" is {quoted(error['input'])}, which" if isinstance(error["input"], str) else ""
    if error["type"] == "literal_error":
        choices = error.get("ctx", {})["expected"].replace(" or ", ", ").replace("'", "").split(", ")
        return f"The value of {name}{given} is not one of {', '.join(choices)}.", suggest(str(error["input"]), choices)
    if error["type"] == "model_type":
        fix = f"Give it keys with values, out of: {listed(_keys(model, path), most=15)}."
    elif error["type"].startswith("date_"):
        fix = "Write the date as 2027-12-31."
    else:
        fix = error["msg"].replace("Input should be", "Give").removeprefix("Value error, ") + "."
    return f"The value of {name}{given} is not valid.", fix


def _is_key(node: Node, name: str) -> bool:
    if isinstance(node.value, dict):
        return name in node.value or any(_is_key(child, name) for child in node.value.values())
    return isinstance(node.value, list) and any(_is_key(child, name) for child in node.value)


def _keys(model: type[Settings], path: Path) -> list[str]:
    """The keys of the model that the path leads to. Steps through lists and mappings name no field."""
    in_mapping = False
    for step in path:
        fields = {field.alias or name: field for name, field in model.model_fields.items()}
        if not in_mapping and isinstance(step, str) and step in fields:
            annotation = fields[step].annotation
            model = next(_models(annotation), model)
            in_mapping = getattr(annotation, "__origin__", None) is dict
        else:
            in_mapping = False
    return [field.alias or name for name, field in model.model_fields.items()]


def _models(annotation: Any) -> Iterator[type[Settings]]:
    if isinstance(annotation, type) and issubclass(annotation, Settings):
        yield annotation
    for argument in get_args(annotation):
        yield from _models(argument)
