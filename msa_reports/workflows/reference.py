"""What the program itself holds: schemas, limit sets and wording."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.files import write_whole
from msa_reports.limits.difference import differences
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.limit_sets import load_limits, shipped_sets
from msa_reports.loading.schema import limit_set_schema, spec_schema
from msa_reports.render.differences import difference_text
from msa_reports.render.language import SUFFIXES, catalogue_text, chosen_language
from msa_reports.render.wording import Wording
from msa_reports.studies.registry import all_kinds
from msa_reports.workflows.arguments import PathLike
from msa_reports.workflows.selection import one_of


@dataclass(frozen=True, kw_only=True)
class LimitDifference:
    """One rule. The fields are those of `limits diff --json` in `docs/reevaluate.md`."""

    section: str
    name: str | None
    before: Any
    after: Any
    effect: Literal["stricter", "looser", "mixed"] | None
    kinds: list[str]
    text: str


def schema(of: Literal["spec", "limits"] = "spec") -> dict[str, Any]:
    """The JSON Schema of specs or of limit sets."""
    schemas = {"spec": spec_schema, "limits": limit_set_schema}
    return schemas[one_of(of, list(schemas), "something that has a schema")]()


def list_limits() -> dict[str, str]:
    """The title of each shipped limit set, by its name."""
    return {name: load_limits(name).title or "" for name in shipped_sets()}


def show_limits(limits: PathLike) -> dict[str, Any]:
    """A shipped set or a file with all that it inherits, under the keys of such a file."""
    tree = {"format": 1, **load_limits(os.fspath(limits)).model_dump(mode="json", exclude_defaults=True)}
    tree.pop("based_on", None)  # only the program may state it
    return tree


def diff_limits(before: PathLike, after: PathLike) -> list[LimitDifference]:
    """The rules that differ between two limit sets."""
    return told_differences(load_limits(os.fspath(before)), load_limits(os.fspath(after)))


def told_differences(before: LimitSet, after: LimitSet) -> list[LimitDifference]:
    kinds, words = all_kinds(), Wording()
    return [
        LimitDifference(
            section=one.section,
            name=one.name,
            before=one.before,
            after=one.after,
            effect=one.effect,
            kinds=list(one.kinds),
            text=difference_text(one, len(kinds), words),
        )
        for one in differences(before, after, kinds)
    ]


def catalogue(lang: PathLike = "en", *, out: PathLike) -> Path:
    """Writes all wording of a shipped language or of a catalogue as one new file, to translate."""
    path = Path(out)
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(Problem("A catalogue's name must end in .yaml.", "Choose such a name.", str(path)))
    if path.exists():
        raise InputError(
            Problem("The file exists, and may hold a translation.", "Choose a new name.", str(path))
        )
    write_whole(path, catalogue_text(chosen_language(os.fspath(lang))).encode())
    return path
