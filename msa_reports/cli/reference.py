"""The commands `schema` and `limits`."""

from enum import StrEnum
from typing import Annotated

import typer

from msa_reports.cli.output import print_json, print_table

limits = typer.Typer(name="limits", rich_markup_mode=None)


class Document(StrEnum):
    SPEC = "spec"
    LIMITS = "limits"


def schema(
    of: Annotated[Document, typer.Argument(help="What the schema describes.")] = Document.SPEC,
) -> None:
    """Print a JSON Schema, for completion in an editor."""
    from msa_reports.workflows import api

    print_json(api.schema(of.value))


@limits.callback(invoke_without_command=True)
def _list(context: typer.Context) -> None:
    """List the shipped limit sets, or show one."""
    if context.invoked_subcommand is None:
        from msa_reports.loading.limit_sets import load_limits, shipped_sets

        print_table([[name, load_limits(name).title or ""] for name in shipped_sets()])


@limits.command()
def show(name: Annotated[str, typer.Argument(metavar="SET", help="A shipped limit set or a file.")]) -> None:
    """Print a limit set with all that it inherits."""
    import yaml

    from msa_reports.loading.limit_sets import load_limits

    tree = {"format": 1, **load_limits(name).model_dump(mode="json", exclude_defaults=True)}
    tree.pop("based_on", None)  # only the program may state it
    print(yaml.safe_dump(tree, sort_keys=False, default_flow_style=None), end="")
