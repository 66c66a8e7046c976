"""The commands `schema`, `catalogue` and `limits`."""

from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from msa_reports.cli.options import Json
from msa_reports.cli.output import print_json, print_table, say, tell

limits = typer.Typer(name="limits", rich_markup_mode=None)


class Document(StrEnum):
    SPEC = "spec"
    LIMITS = "limits"


def schema(
    of: Annotated[Document, typer.Argument(help="What the schema describes.")] = Document.SPEC,
) -> None:
    """Print a JSON Schema, for completion in an editor."""
    from msa_reports.workflows import reference

    print_json(reference.schema(of.value))


def catalogue(
    out: Annotated[Path, typer.Option(metavar="FILE", help="The new .yaml file.")],
    lang: Annotated[
        str, typer.Argument(metavar="[en|de|FILE]", help="A shipped language, or your catalogue to complete.")
    ] = "en",
) -> None:
    """Write all wording as one file, to translate for --lang."""
    from msa_reports.workflows import reference

    say(f"Wrote {reference.catalogue(lang, out=out)}")


@limits.callback(invoke_without_command=True)
def _list(context: typer.Context) -> None:
    """List the shipped limit sets, show one, or compare two."""
    if context.invoked_subcommand is None:
        from msa_reports.workflows.reference import list_limits

        print_table([[name, title] for name, title in list_limits().items()])


@limits.command()
def show(name: Annotated[str, typer.Argument(metavar="SET", help="A shipped limit set or a file.")]) -> None:
    """Print a limit set with all that it inherits."""
    import yaml

    from msa_reports.workflows.reference import show_limits

    print(yaml.safe_dump(show_limits(name), sort_keys=False, default_flow_style=None), end="")


@limits.command()
def diff(
    old: Annotated[str, typer.Argument(metavar="A", help="The earlier set: a shipped one or a file.")],
    new: Annotated[str, typer.Argument(metavar="B", help="The later set.")],
    json: Json = False,
) -> None:
    """Say what differs between two limit sets."""
    from msa_reports.loading.limit_sets import load_limits
    from msa_reports.render.wording import Wording
    from msa_reports.workflows.reference import told_differences

    before, after, words = load_limits(old), load_limits(new), Wording()
    found = told_differences(before, after)
    if found and before.label == after.label:
        tell(f"Warning: {words('reevaluation.same_version', limits=after.label)}")
    if json:
        print_json([asdict(one) for one in found])
        return
    say(words("impact.from_set", before=before.label, after=after.label))
    for text in [one.text for one in found] or [words("difference.none")]:
        say(f"  {text}")
