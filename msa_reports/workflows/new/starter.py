"""What a kind says in its `starter.yaml`. `docs/architecture.md` describes the file."""

from pathlib import Path
from typing import Any, Literal

from pydantic import Field, PositiveInt

from msa_reports.core.fields import Model, Several, Text
from msa_reports.core.tables import Shape
from msa_reports.core.trees import merged
from msa_reports.loading.documents import read_document
from msa_reports.loading.limit_sets import DEFAULT_LIMITS
from msa_reports.studies.kind import Kind
from msa_reports.studies.registry import kind_folder


class Factor(Model):
    """One of the nested loops that make the rows, the outermost first."""

    name: Text
    role: Text | None = None
    option: Literal["parts", "appraisers", "trials", "readings"] | None = None
    design: Text | None = None
    count: PositiveInt
    fewest: PositiveInt = 2
    page: bool = False
    shuffled: bool = False
    prefix: str = ""
    listed: Text | None = None


class Entry(Model):
    """A column to fill in."""

    role: Text
    choices: Several[Text] = ()
    per: Text | None = None


class Sheet(Model):
    key: Text = "data"
    file: Text = "readings.xlsx"
    needed: Several[Text] = ()
    recorded: Several[Text] = ()
    instruction: Text
    hints: Several[Text] = ()
    factors: tuple[Factor, ...]
    entries: tuple[Entry, ...]


class Starter(Model):
    limits: Text = DEFAULT_LIMITS
    keys: dict[str, Any] = Field(default_factory=dict)
    needed: Several[Text] = ()
    recorded: Several[Text] = ()
    values: dict[str, Any] = Field(default_factory=dict)
    hints: Several[Text] = ()
    sheet: Sheet | None = None
    second_sheet: Sheet | None = None

    @property
    def sheets(self) -> list[Sheet]:
        return [sheet for sheet in (self.sheet, self.second_sheet) if sheet]


def starter_of(kind: Kind) -> Starter:
    return Starter.model_validate(read_document(kind_folder(kind.name) / "starter.yaml").tree)


def shape_of(kind: Kind, sheet: Sheet) -> Shape:
    """The columns that the kind reads under the sheet's key, in a spec that says nothing else."""
    above, _, last = sheet.key.partition(".")
    keys: dict[str, Any] = {above: {last: sheet.file}} if last else {}
    return kind.shapes_of(kind.spec.model_construct(kind=kind.name, **keys))[sheet.key]


def keys_of(kind: Kind, starter: Starter) -> dict[str, Any]:
    """The tree of the spec's keys, with a comment at each leaf."""
    common = read_document(Path(__file__).with_name("keys.yaml")).tree
    if not kind.uses_standard and "standard" not in starter.keys:
        del common["standard"]
    return _without_removed(merged(common, starter.keys))


def _without_removed(tree: dict[str, Any]) -> dict[str, Any]:
    return {
        name: _without_removed(value) if isinstance(value, dict) else value
        for name, value in tree.items()
        if value is not None
    }
