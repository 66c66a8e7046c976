"""Validates a document against a model, and says what is wrong in the user's terms."""

import copy
from collections.abc import Mapping
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from msa_reports.core.errors import InputError, Problem, Problems, suggest
from msa_reports.loading.places import Key, Places
from msa_reports.loading.slips import slip_in

ModelT = TypeVar("ModelT", bound=BaseModel)

SPLIT_AT_COMMA = "Inside { }, a comma starts a new key: use a decimal point, and quote text that has commas."
_ROUNDS = 5  # dropping a key can spoil the mapping that holds it, and so on upwards
_EXPECTED = {
    "string": ("must be text.", "Write one value, in quotes if it holds ': ', ',' or brackets."),
    "int": ("must be a whole number.", "Write it like 10."),
    "bool": ("must be true or false.", "Write one of the two."),
    "tuple": ("must be a list.", "Start each item on a line of its own with '- '."),
    "dict": ("must hold keys.", "Write 'key: value' lines below it, indented."),
    "model": ("must hold keys.", "Write 'key: value' lines below it, indented."),
}


def validated(model: type[ModelT], tree: Any, places: Places) -> ModelT:
    try:
        return model.model_validate(tree)
    except ValidationError as error:
        raise InputError(*_problems(error, model, tree, places).values()) from None


def salvaged(
    model: type[ModelT], tree: dict[str, Any], places: Places, problems: Problems
) -> tuple[ModelT | None, set[Key]]:
    """What is valid of the tree, and the keys that are not, so that later steps can add their problems."""
    bad: dict[Key, Problem] = {}
    for attempt in range(_ROUNDS):
        try:
            return model.model_validate(tree), set(bad)
        except ValidationError as error:
            found = _problems(error, model, tree, places)
        if attempt == 0:
            problems.extend(found.values())
            tree = copy.deepcopy(tree)
        bad |= found
        lacking = [key for key in found if key and _written(key, tree) != key]
        for key in found:
            _remove(tree, key[:-1] if key in lacking else key)
    return None, set(bad)


def _remove(tree: Any, key: Key) -> None:
    """Drops the key, or for a list item the list, whose other items would lose their numbers."""
    while key and isinstance(key[-1], int):
        key = key[:-1]
    for step in key[:-1]:
        tree = _child(tree, step)
    if key and isinstance(tree, dict):
        tree.pop(key[-1], None)


def _child(tree: Any, step: str | int) -> Any:
    if isinstance(tree, list) and isinstance(step, int) and step < len(tree):
        return tree[step]
    return tree.get(step) if isinstance(tree, dict) else None


def _problems(
    error: ValidationError, model: type[BaseModel], tree: Any, places: Places
) -> dict[Key, Problem]:
    found: dict[Key, Problem] = {}
    for detail in error.errors():
        key = _written(detail["loc"], tree)
        if detail["type"] == "missing":
            key = (*key, detail["loc"][-1])
        cause, remedy = _explained(detail, model)
        shown = (*places.prefix, *(key[:-1] if detail["type"] == "extra_forbidden" else key))
        name = "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in shown)[1:]
        cause = f"{name}: {cause}" if name else cause[0].upper() + cause[1:]
        found.setdefault(key, places.under(*key).problem(cause, remedy))
    return found


def _written(location: Key, tree: Any) -> Key:
    """The steps of pydantic's location that exist in the tree. It adds others for unions and shorthands."""
    key: Key = ()
    for step in location:
        if (isinstance(tree, dict) and step in tree) or (isinstance(tree, list) and isinstance(step, int)):
            key, tree = (*key, step), _child(tree, step)
    return key


def _explained(detail: Mapping[str, Any], model: type[BaseModel]) -> tuple[str, str]:
    kind, given, context = detail["type"], detail["input"], detail.get("ctx", {})
    if kind == "value_error" and len(context["error"].args) == 2:
        cause, remedy = context["error"].args
        return cause, remedy
    if kind == "extra_forbidden":
        name = str(detail["loc"][-1])
        if given is None and (slip := slip_in(name)):
            return slip
        remedy = suggest(name, _keys_at(model, detail["loc"][:-1]))
        if given is None and not remedy.startswith("Did"):
            remedy = SPLIT_AT_COMMA
        return f"unknown key '{name}'.", remedy
    if kind == "missing":
        return "is missing.", "Add it."
    if kind == "literal_error":
        choices = [choice.strip("'") for choice in context["expected"].replace(" or ", ", ").split(", ")]
        return f"'{given}' is not one of the choices.", suggest(str(given), choices)
    if kind in ("dict_type", "model_type") and isinstance(given, str) and (slip := slip_in(given)):
        return slip
    fallback = (detail["msg"].removeprefix("Input ").removeprefix("Value error, ") + ".", "Correct it.")
    return _EXPECTED.get(kind.split("_")[0], fallback)


def _keys_at(model: type[BaseModel], location: Key) -> list[str]:
    for step in location:
        if step in model.model_fields:
            model = _model_in(model.model_fields[str(step)].annotation) or model
    return list(model.model_fields)


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
