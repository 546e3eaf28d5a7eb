"""The JSON Schemas under `schemas/`. `python tools/schemas.py FOLDER` writes them."""

import json
import sys
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from pcfcheck.model.fields import Field, Shape
from pcfcheck.model.kinds import KINDS, SHAPES, with_footprint_fields
from pcfcheck.readers.settings import Settings

_DIALECT = "https://json-schema.org/draft/2020-12/schema"


def _property(field: Field) -> dict[str, Any]:
    unit = {"figure": f"In {field.unit} per declared unit.", "share": 'A fraction, or a percentage such as "1.5 %".'}
    shape: dict[str, Any]
    match field.type:
        case "choice":
            shape = {"enum": [*field.choices, *(int(each) for each in field.choices if each.isdecimal()), None]}
        case "list":
            items = {"enum": list(field.choices)} if field.choices else {"type": "string"}
            shape = {"type": ["array", "string", "null"], "items": items}
        case "series" | "amounts":
            shape = {"type": ["object", "string", "null"]}
        case "records" if field.items:
            shape = {
                "type": ["array", "string", "null", *["object"] * field.items.is_pair],
                "items": {"$ref": f"#/$defs/{field.items.name}"},
            }
            if field.items.name in ("activity", "exchange_rate"):  # A file's path, or a rate by itself.
                shape["items"] = {"anyOf": [shape["items"], {"type": "string"}]}
        case "series":
            shape = {"type": ["object", "array", "string", "null"]}
        case "boolean":
            shape = {"enum": [True, False, "yes", "no", None]}
        case "text":  # An editor takes NO for false and 0123 for a number; we read both as text.
            shape = {"type": ["string", "number", "boolean", "null"]}
        case _:
            shape = {"type": ["string", "number", "null"]}
    description = " ".join(filter(None, (field.help, unit.get(field.type))))
    return {"title": field.label, **({"description": description} if description else {}), **shape}


def _shape(shape: Shape) -> dict[str, Any]:
    """Nested keys may also be written with dots, as the headings of a table are."""
    root: dict[str, Any] = {"type": "object", "properties": {}}
    if shape.name in KINDS:
        root["properties"]["kind"] = {"const": shape.name}
        root["properties"]["pack"] = {"type": "string", "description": "A shipped pack's id, or a pack file's path."}
        root["required"] = [] if shape.name == "footprint" else ["kind"]
    for name, field in shape.fields.items():
        if not field.is_computed:
            *groups, key = name.split(".")
            node = root
            for group in groups:
                node = node["properties"].setdefault(group, {"type": ["object"]})
                node["type"] = list(dict.fromkeys([*node["type"], "object"]))
                node.setdefault("properties", {})
            node["properties"][key] = _property(field)
    return root


def _document() -> dict[str, Any]:
    one = {"anyOf": [{"$ref": f"#/$defs/{kind}"} for kind in KINDS]}
    shapes = {name: _shape(shape) for name, shape in with_footprint_fields(SHAPES).items()}
    return {"title": "Document", "anyOf": [one, {"type": "array", "items": one}], "$defs": shapes}


def schemas() -> dict[str, str]:
    """Each file's name and content."""
    # Reading the docstrings of settings slows every start, so only this asks for it, before their classes are made.
    Settings.model_config["use_attribute_docstrings"] = True
    from pcfcheck.output.json_shape import OutputJson
    from pcfcheck.packs.spec import PackSpec
    from pcfcheck.workspace.config import ConfigSpec

    generated = {
        "pack": PackSpec.model_json_schema(),
        "config": ConfigSpec.model_json_schema(),
        "document": _document(),
        "output": TypeAdapter(OutputJson).json_schema(),
    }
    return {
        f"{name}.json": json.dumps({"$schema": _DIALECT, **schema}, indent=2, ensure_ascii=False) + "\n"
        for name, schema in generated.items()
    }


if __name__ == "__main__":
    for name, content in schemas().items():
        Path(sys.argv[1], name).write_text(content, encoding="utf-8")
