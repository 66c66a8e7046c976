"""The commands `schema` and `limits`."""

from dataclasses import asdict
from enum import StrEnum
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
    from msa_reports.workflows import api

    print_json(api.schema(of.value))


@limits.callback(invoke_without_command=True)
def _list(context: typer.Context) -> None:
    """List the shipped limit sets, show one, or compare two."""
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


@limits.command()
def diff(
    old: Annotated[str, typer.Argument(metavar="A", help="The earlier set: a shipped one or a file.")],
    new: Annotated[str, typer.Argument(metavar="B", help="The later set.")],
    json: Json = False,
) -> None:
    """Say what differs between two limit sets."""
    from msa_reports.limits.difference import differences
    from msa_reports.loading.limit_sets import load_limits
    from msa_reports.render.differences import difference_text
    from msa_reports.render.wording import Wording
    from msa_reports.studies.registry import all_kinds

    before, after, kinds, words = load_limits(old), load_limits(new), all_kinds(), Wording()
    found = [
        asdict(one) | {"text": difference_text(one, len(kinds), words)}
        for one in differences(before, after, kinds)
    ]
    if found and before.label == after.label:
        tell(f"Warning: {words('reevaluation.same_version', limits=after.label)}")
    if json:
        print_json(found)
        return
    say(words("impact.from_set", before=before.label, after=after.label))
    for text in [one["text"] for one in found] or [words("difference.none")]:
        say(f"  {text}")
