"""The reference pages name all that the program has, and nothing else."""

import json
import re

import pytest
import typer
import yaml

from msa_reports.cli import app
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.limit_sets import load_limits
from msa_reports.studies.registry import all_kinds, kind_names
from msa_reports.studies.spec import Spec
from tests.docs.manual import PAGES, ROOT, blocks_of, commands_in, names_in, rows_of, text_of

PROGRAM = typer.main.get_command(app)
SETS = sorted(path.stem for path in ROOT.glob("msa_reports/limits/sets/*.yaml"))


def all_commands(group=PROGRAM, before=()):
    for name, command in group.commands.items():
        yield " ".join((*before, name)), command
        if hasattr(command, "commands"):
            yield from all_commands(command, (*before, name))


COMMANDS = dict(all_commands())


def flags_of(command):
    return {flag for parameter in command.params for flag in parameter.opts if flag.startswith("--")}


def flags_in(text):
    return set(re.findall(r"(?<![\w-])--[a-z][a-z-]*", text))


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_is_listed_with_exactly_its_flags(name):
    rows = {names_in(row[0])[0]: row for row in rows_of("docs/commands.md", "| Command | Flags |")[1:]}
    if hasattr(COMMANDS[name], "commands") and not COMMANDS[name].invoke_without_command:
        assert any(usage.startswith(f"{name} ") for usage in rows)
        return
    (row,) = (row for usage, row in rows.items() if re.fullmatch(rf"{name}( [-A-Z\[].*)?", usage))
    listed = flags_in(" ".join(row[:2]))
    for group, flags, _ in rows_of("docs/commands.md", "| Group | Flags |")[1:]:
        listed |= flags_in(flags) if group in row[1].split(", ") else set()
    assert listed == flags_of(COMMANDS[name])


@pytest.mark.parametrize("page", PAGES)
def test_examples_are_well_formed(page):
    """Also those that cannot be run, for want of a card, a server or the reader's own files."""
    for block in blocks_of(page):
        if block.language == "python":
            compile(block.text, page, "exec")
        elif block.language == "yaml":
            assert isinstance(yaml.load(block.text, yaml.BaseLoader), dict | list)
        elif block.language == "json":
            json.loads(block.text)
        for command in commands_in(block):
            first, second = command.arguments[0], " ".join(command.arguments[:2])
            meant = COMMANDS.get(second) or COMMANDS.get(first) or PROGRAM
            assert meant is not PROGRAM or first.startswith("--"), command.line
            assert flags_in(command.line) <= flags_of(meant) | {"--help"}, command.line


def test_the_readme_lists_every_kind():
    assert sorted(names_in(row[0])[0] for row in rows_of("README.md", "| Kind |")[1:]) == list(kind_names())


def test_the_gallery_shows_every_kind_and_example():
    _, *sections = text_of("docs/gallery.md").split("\n## ")
    shown = {names_in(section)[0]: section for section in sections}
    assert sorted(shown) == list(kind_names())
    for kind, section in shown.items():
        assert f"(images/{kind}.png)" in section
        assert (ROOT / "docs" / "images" / f"{kind}.png").stat().st_size < 70_000
    for spec in ROOT.glob("study_specs/*/study.yaml"):
        kind = yaml.load(spec.read_bytes(), yaml.BaseLoader)["kind"]
        assert f"/{spec.parent.name}/study.yaml)" in shown[kind]


def test_the_keys_of_specs_and_limit_sets():
    own = {
        names_in(row[0])[0]: set(names_in(row[2])) for row in rows_of("docs/spec.md", "| `kind` | `data`")[1:]
    }
    assert own == {
        kind.name: kind.spec.model_fields.keys() - Spec.model_fields.keys() for kind in all_kinds()
    }
    for page, keys in (
        ("spec", Spec.model_fields),
        ("limit-sets", LimitSet.model_fields.keys() - {"based_on"} | {"extends"}),
    ):
        rows = rows_of(f"docs/{page}.md", "| Key | Meaning |")
        assert {name for row in rows for name in names_in(row[0])} == set(keys)


def cells_for(header, name):
    """A set's filled cells in a table of limit-sets.md, as (kind, the row's names, the cell)."""
    head, *rows = rows_of("docs/limit-sets.md", header)
    columns = [index for index, cell in enumerate(head) if name in names_in(cell)]
    return [
        (kind, names_in(row[1]), row[column])
        for column in columns
        for row in rows
        for kind in names_in(row[0])
        if row[column]
    ]


@pytest.mark.parametrize("name", SETS)
def test_the_table_of_criteria(name):
    assert name in [names_in(row[0])[0] for row in rows_of("docs/limit-sets.md", "| Name | Source |")[1:]]
    shipped = {}
    for kind in all_kinds():
        for figure, criterion in load_limits(name).criteria_for(kind.name, kind.judged).items():
            loose, strict = "≥>" if kind.judged[figure].direction == "at_least" else "≤<"
            text = f"{strict if criterion.strict else loose} {criterion.capable}"
            text += "" if criterion.conditional is None else f" ({loose} {criterion.conditional})"
            shipped[kind.name, figure] = text + ", if known" * criterion.optional
    cells = cells_for("| Kind | Figure |", name)
    assert {(kind, one): cell.removesuffix(" †") for kind, names, cell in cells for one in names} == shipped


@pytest.mark.parametrize("name", SETS)
def test_the_table_of_designs(name):
    listed = {kind: ({}, {}) for kind in kind_names()}
    for kind, counts, cell in cells_for("| Kind | Counts |", name):
        design, _, smallest = cell.partition("(")
        listed[kind][0].update(zip(counts, map(int, re.findall(r"\d+", design)), strict=True))
        listed[kind][1].update((count, int(n)) for n, count in re.findall(r"(\d+) `(\w+)`", smallest))
    rules = load_limits(name).rules
    assert listed == {kind: (rules(kind).design, rules(kind).smallest_design) for kind in kind_names()}
