"""Lists the public names: those of the API, the commands, the specs and the commands' JSON.

A release stores its listing, and tests/test_surface.py holds every later one against it.
Usage: python scripts/surface.py FILE
"""

import dataclasses
import enum
import inspect
import io
import json
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import redirect_stderr, redirect_stdout, suppress
from pathlib import Path
from typing import Any, get_args, get_type_hints

import typer

import msa_reports
from msa_reports import cli

RELEASED = Path(__file__).parents[1] / "tests" / "fixtures" / "released" / "format-1"
# The stages use these to find a problem's place.
INTERNAL = {"Error.at", "Problem.key"}
PLAN = (
    "part_number,characteristic,name,gage,lower,upper,unit\n"
    "0433-171,1,Corpus diameter,G-0004,5.970,6.030,mm\n"
)


def python_names() -> Iterator[str]:
    for name in msa_reports.__all__:
        yield name
        value = getattr(msa_reports, name)
        if inspect.isclass(value):
            yield from (member for member in _members(name, value) if member not in INTERNAL)
        elif callable(value):
            yield from _parameters(name, value)


def _parameters(name: str, function: Any) -> Iterator[str]:
    """One that can be given by position is listed with its position too."""
    named = (one for one in inspect.signature(function).parameters.values() if one.name != "self")
    for position, one in enumerate(named, 1):
        yield f"{name}({one.name})"
        if one.kind is not one.KEYWORD_ONLY:
            yield f"{name}({position}: {one.name})"


def _members(name: str, owner: type) -> Iterator[str]:
    if dataclasses.is_dataclass(owner):
        for field, hint in get_type_hints(owner).items():
            if not field.startswith("_"):
                yield f"{name}.{field}"
                for inner in _unnamed_classes(hint):
                    yield from _members(f"{name}.{field}", inner)
    elif issubclass(owner, Exception):
        yield from (f"{name}.{field}" for field in inspect.get_annotations(owner))
    elif not issubclass(owner, enum.Enum):
        yield from _parameters(name, owner)
    for member, value in vars(owner).items():
        if not member.startswith("_"):
            yield f"{name}.{member}"
            if inspect.isfunction(value) and f"{name}.{member}" not in INTERNAL:
                yield from _parameters(f"{name}.{member}", value)


def _unnamed_classes(hint: Any) -> Iterator[type]:
    """Results that are reached only through a field. The fields are public, and the class's name is not."""
    if inspect.isclass(hint) and dataclasses.is_dataclass(hint) and hint.__name__ not in msa_reports.__all__:
        yield hint
    for argument in get_args(hint):
        yield from _unnamed_classes(argument)


def command_names(command: Any, name: str) -> Iterator[str]:
    yield name
    yield from (f"{name} {flag}" for one in command.params for flag in one.opts if flag.startswith("-"))
    for word, below in getattr(command, "commands", {}).items():
        yield from command_names(below, f"{name} {word}")


def schema_names() -> Iterator[str]:
    spec, limits = msa_reports.schema("spec"), msa_reports.schema("limits")
    shared = set.intersection(*(set(case["then"]["propertyNames"]["enum"]) for case in spec["allOf"]))
    yield from (f"spec {key}" for key in _keys(spec, spec["$defs"]) if key.split(".")[0] in shared)
    for case in spec["allOf"]:
        kind = case["if"]["properties"]["kind"]["const"]
        yield from (f"{kind} {key}" for key in _keys(case["then"], spec["$defs"]))
    yield from (f"limits {key}" for key in _keys(limits, limits["$defs"]))


def _keys(node: Any, definitions: dict[str, Any], within: tuple[str, ...] = ()) -> Iterator[str]:
    """`within` are the definitions that lead here, since one may hold itself."""
    if not isinstance(node, dict):
        return
    if (name := node.get("$ref", "").rpartition("/")[2]) and name not in within:
        yield from _keys(definitions[name], definitions, (*within, name))
    yield from node.get("propertyNames", {}).get("enum", ())
    for key, value in node.get("properties", {}).items():
        yield key
        yield from (f"{key}.{inner}" for inner in _keys(value, definitions, within))
    for inner in (*node.get("anyOf", ()), *node.get("oneOf", ()), node.get("items")):
        yield from _keys(inner, definitions, within)
    yield from (f"*.{key}" for key in _keys(node.get("additionalProperties"), definitions, within))


def json_names() -> Iterator[str]:
    """As the commands print them for the released archive."""
    with tempfile.TemporaryDirectory() as folder:
        archive, plan = (
            shutil.copytree(RELEASED / "archive", Path(folder, "archive")),
            Path(folder, "plan.csv"),
        )
        plan.write_text(PLAN, encoding="utf-8")
        pdf = min(archive.rglob("*.pdf"))
        commands: dict[str, list[Any]] = {
            "check": [pdf],
            "verify": [pdf, "--trust", RELEASED / "QE-017.pem"],
            "archive list": [archive, "--history"],
            "archive show": [archive, "MSA-2026-001"],
            "archive due": [archive, "--date", "2040-01-01"],
            "archive verify": [archive],
            "archive policy": [archive],
            "reevaluate": [archive, "--limits", "booklet10-2019", "--other-families"],
            "dossier": [archive, "--plan", plan, "--date", "2040-01-01"],
            "limits diff": ["booklet10-2019", RELEASED / "limits.yaml"],
        }
        for command, arguments in commands.items():
            printed = _printed([*command.split(), *map(str, arguments), "--json"])
            yield from (f"{command} {name}" for name in _json_keys(printed))


def _printed(arguments: list[str]) -> Any:
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err, suppress(SystemExit):
        cli.main(arguments)
    if not out.getvalue():
        raise RuntimeError(err.getvalue())
    return json.loads(out.getvalue())


def _json_keys(value: Any) -> Iterator[str]:
    """The keys beneath some names are data, and differ from study to study."""
    if isinstance(value, list):
        for item in value:
            yield from _json_keys(item)
    elif isinstance(value, dict):
        for key, inner in value.items():
            yield key
            if key not in ("figures", "undefined", "roles", "before", "after"):
                yield from (f"{key}.{name}" for name in _json_keys(inner))


def surface() -> set[str]:
    sections = {
        "python": python_names(),
        "command": command_names(typer.main.get_command(cli.app), "msa-reports"),
        "key": schema_names(),
        "json": json_names(),
    }
    return {f"{section} {name}" for section, names in sections.items() for name in names}


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    Path(sys.argv[1]).write_text("\n".join(sorted(surface())) + "\n", encoding="utf-8", newline="\n")
