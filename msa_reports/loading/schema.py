"""JSON Schemas for editors, made from the models that validate specs and limit sets."""

import ast
import inspect
import textwrap
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, get_args

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue, models_json_schema
from pydantic_core.core_schema import ModelSchema

from msa_reports.core.fields import Model
from msa_reports.limits.limit_set import LimitSet
from msa_reports.studies.registry import all_kinds
from msa_reports.studies.spec import Spec

_DRAFT = "https://json-schema.org/draft/2020-12/schema"


class _Described(GenerateJsonSchema):
    """Adds the fields' docstrings. Pydantic's own option would parse each model's source at every start."""

    def model_schema(self, schema: ModelSchema) -> JsonSchemaValue:
        found, model = super().model_schema(schema), schema["cls"]
        bases = [base for base in reversed(model.__mro__) if issubclass(base, Model)]
        for name, text in dict(pair for base in bases for pair in _docstrings(base)).items():
            key = model.model_fields[name].alias or name if name in model.model_fields else None
            if text and key in found.get("properties", ()):
                found["properties"][key]["description"] = text
        return found


def _docstrings(model: type[Model]) -> Iterator[tuple[str, str]]:
    """Each field that this class itself declares, with the text beneath it."""
    (definition,) = ast.parse(textwrap.dedent(inspect.getsource(model))).body
    assert isinstance(definition, ast.ClassDef)
    for statement, following in pairwise([*definition.body, None]):
        match statement, following:
            case ast.AnnAssign(ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                yield name, inspect.cleandoc(text)
            case ast.AnnAssign(ast.Name(name)), _:
                yield name, ""


def spec_schema() -> dict[str, Any]:
    """No key is required, since any of them can come from `extends`."""
    kinds = all_kinds()
    models: set[type[BaseModel]] = {kind.spec for kind in kinds} | {kind.method for kind in kinds}
    references, shared = models_json_schema(
        [(model, "validation") for model in models], schema_generator=_Described
    )
    definitions = _optional(shared["$defs"])

    def definition(model: type[BaseModel]) -> dict[str, Any]:
        found: dict[str, Any] = definitions[references[model, "validation"]["$ref"].rsplit("/", 1)[1]]
        return found

    properties: dict[str, Any] = {}
    branches = []
    for kind in kinds:
        keys = definition(kind.spec)["properties"]
        added = {name: keys[name] for name in keys if name not in Spec.model_fields}
        # A key that means different things to two kinds is described only under each of them.
        properties |= keys | {name: {} for name in added if properties.get(name, added[name]) != added[name]}
        method = {"method": references[kind.method, "validation"]}
        own = {"characteristic": {"properties": method}, "characteristics": {"items": {"properties": method}}}
        then = {"propertyNames": {"enum": list(kind.spec.model_fields)}, "properties": added | method | own}
        branches.append(
            {"if": {"properties": {"kind": {"const": kind.name}}, "required": ["kind"]}, "then": then}
        )
    properties["kind"] = {"description": "The kind of study.", "enum": [kind.name for kind in kinds]}
    return {
        "$schema": _DRAFT,
        "title": "msa-reports study",
        "type": "object",
        "properties": properties,
        "additionalProperties": False,
        "allOf": branches,
        "$defs": definitions,
    }


def limit_set_schema() -> dict[str, Any]:
    schema = LimitSet.model_json_schema(schema_generator=_Described)
    del schema["properties"]["based_on"]
    kinds = all_kinds()
    for key, names in {
        "criteria": {figure for kind in kinds for figure in kind.judged},
        "conventions": {name for kind in kinds for name in kind.method.model_fields},
        "documentation": set(documentation_keys()),
        "kinds": {kind.name for kind in kinds},
    }.items():
        schema["properties"][key]["propertyNames"] = {"enum": sorted(names)}
    schema["properties"]["extends"] = {
        "type": "string",
        "description": "The set whose values this one inherits.",
    }
    return {
        "$schema": _DRAFT,
        **schema,
        "title": "msa-reports limit set",
        "$defs": _optional(schema["$defs"]),
    }


def _optional(definitions: dict[str, Any]) -> dict[str, Any]:
    return {name: {k: v for k, v in one.items() if k != "required"} for name, one in definitions.items()}


def documentation_keys() -> list[str]:
    """The dotted keys that a limit set can demand of a complete record."""
    demandable = ("id", "identification", "characteristic", "gage", "standard", "conditions", "notes")
    return ["characteristic.limits", *(key for key in _keys(Spec) if key.split(".")[0] in demandable)]


def _keys(model: type[BaseModel]) -> Iterator[str]:
    for name, field in model.model_fields.items():
        yield name
        for inner in (field.annotation, *get_args(field.annotation)):
            if isinstance(inner, type) and issubclass(inner, BaseModel):
                yield from (f"{name}.{key}" for key in _keys(inner))
