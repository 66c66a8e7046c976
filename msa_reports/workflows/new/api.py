"""The function `new`."""

import os
import secrets
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from msa_reports.core.errors import InputError, Problem, suggest
from msa_reports.core.files import write_error, write_flushed
from msa_reports.core.trees import dotted, leaves, merged
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.limit_sets import load_limits, shipped_sets
from msa_reports.render.look import Look
from msa_reports.render.wording import Wording
from msa_reports.studies.kind import Kind
from msa_reports.studies.registry import kind_named, kind_names
from msa_reports.workflows.new.plan import Given, Plan, names_in, plans_of
from msa_reports.workflows.new.spec_text import NEEDED, RECORD, SpecText
from msa_reports.workflows.new.starter import Starter, keys_of, shape_of, starter_of

PathLike = str | os.PathLike[str]
SPEC = "study.yaml"
_SEEDS = 1_000_000
# Entries of a limit set's `documentation` that are not one key of the spec.
_DOCUMENTED_BY = {
    "identification.test_plan": ("identification.test_plan.id",),
    "characteristic.limits": ("characteristic.lower", "characteristic.upper"),
    "gage": ("gage.id",),
}


@dataclass(frozen=True, kw_only=True)
class Started:
    """A new study. `summary` describes its design, or how its data file was understood.

    `questions` are what that file leaves open. `needed` and `missing` are the empty keys of the spec that the
    verdict and a complete record need.
    """

    spec: Path
    workbook: Path | None
    further_workbooks: list[Path]
    seed: int | None
    summary: list[str]
    warnings: list[str]
    questions: list[str]
    needed: list[str]
    missing: list[str]


def new(
    kind: str,
    folder: PathLike,
    *,
    source: PathLike | None = None,
    parts: int | None = None,
    appraisers: int | str | Sequence[str] | None = None,
    trials: int | None = None,
    readings: int | None = None,
    seed: int | None = None,
    limits: PathLike | None = None,
    paper: str = "a4",
) -> Started:
    """Writes `study.yaml` and a workbook for the readings, or only the spec for the data file `source`."""
    if kind not in kind_names():
        raise InputError(Problem(f"'{kind}' is not a kind of study.", suggest(kind, kind_names())))
    chosen, folder, paper = kind_named(kind), Path(folder), Look("en", paper.lower(), None, None).paper
    starter = starter_of(chosen)
    name = starter.limits if limits is None else os.fspath(limits)
    limit_set = load_limits(name)
    draft = _draft(chosen, starter, limit_set, name if name in shipped_sets() else _relative(name, folder))
    counts = {"parts": parts, "appraisers": appraisers, "trials": trials, "readings": readings}
    given: dict[str, Given] = {option: value for option, value in counts.items() if value is not None}
    summary: list[str] = []
    warnings: list[str] = []
    questions: list[str] = []
    plans = []
    files: dict[Path, bytes] = {}
    if not limit_set.criteria_for(kind, chosen.judged):
        warnings.append(
            f"The limit set {limit_set.label} has no criterion for this kind, and cannot rate it."
        )

    if starter.sheet is None or source is not None:
        unused = [*given, *["seed"] * (seed is not None)]
        unused += ["from"] * (starter.sheet is None and source is not None)
        if unused:
            why = "A data file brings its own design" if starter.sheet else "This kind has no readings"
            raise InputError(Problem(f"{why}, so --{unused[0]} does not apply.", "Leave it out."))
    if source is not None:
        from msa_reports.workflows.new.existing import take_in

        draft, found = take_in(chosen, starter.sheets, draft, Path(source), _relative(source, folder))
        summary, warnings, questions = found.summary, warnings + found.warnings, found.questions
    elif starter.sheet:
        from msa_reports.workflows.new.sheet import sheet_bytes

        seed = secrets.randbelow(_SEEDS) if seed is None else seed
        plans = plans_of(starter.sheets, limit_set.rules(kind), given, seed)
        for plan in plans:
            _enter_plan(draft, starter, plan, names_in(appraisers))
            path = folder / plan.sheet.file
            summary.append(f"{path.name}: {plan.summary}" if len(plans) > 1 else plan.summary)
            warnings += plan.warnings
            files[path] = sheet_bytes(kind, shape_of(chosen, plan.sheet), plan, paper)
    _create({folder / SPEC: draft.text().encode(), **files})
    return Started(
        spec=folder / SPEC,
        workbook=next(iter(files), None),
        further_workbooks=list(files)[1:],
        seed=plans[0].seed if plans else None,
        summary=summary,
        warnings=warnings,
        questions=questions,
        needed=draft.open(NEEDED),
        missing=draft.open(RECORD),
    )


def _draft(kind: Kind, starter: Starter, limit_set: LimitSet, limits: str) -> SpecText:
    keys, words = keys_of(kind, starter), Wording()
    marks = dict.fromkeys(starter.recorded, RECORD)
    for entry, required in limit_set.documentation.items():
        applies = entry not in kind.undocumented and (kind.uses_standard or not entry.startswith("standard"))
        for key in _DOCUMENTED_BY.get(entry, (entry,)) if required and applies else ():
            marks[key] = RECORD
            if not any(f"{dotted(one)}.".startswith(f"{key}.") for one, _ in leaves(keys)):
                *above, last = key.split(".")
                branch = keys
                for step in above:
                    branch = branch.setdefault(step, {})
                branch[last] = ""
    marks |= dict.fromkeys((*kind.needs, *starter.needed), NEEDED)
    return SpecText(
        {"format": "", "kind": "", "limits": ""} | keys,
        {"format": 1, "kind": kind.name, "limits": limits},
        marks,
        [f"{words(f'{kind.name}.title')}: {words(f'{kind.name}.subtitle')}"],
        list(starter.hints),
    )


def _enter_plan(draft: SpecText, starter: Starter, plan: Plan, names: Sequence[str]) -> None:
    draft.values = merged(draft.values, starter.values) | {"data": plan.sheet.file}
    draft.keys["data"] = plan.summary + ("" if plan.seed is None else f"; seed {plan.seed}")
    draft.settle_data(plan.sheet)
    draft.closing += plan.sheet.hints
    for factor, labels in zip(plan.sheet.factors, plan.labels, strict=True):
        if factor.listed:
            draft.list_under(factor.listed, [{"name": label} for label in labels])
        if factor.role == "appraiser" and names:
            draft.values["conditions"] = {"appraisers": list(names)}
        elif factor.role == "appraiser":
            who = ", ".join(map(str, labels))
            draft.keys["conditions"]["appraisers"] = f"Who {who} are, such as [OP-114, OP-207]"


def _relative(path: PathLike, folder: Path) -> str:
    """As the spec must name it. On Windows, no relative path leads to another drive."""
    real = Path(path).resolve()
    try:
        return Path(os.path.relpath(real, folder.resolve())).as_posix()
    except ValueError:
        return real.as_posix()


def _create(files: Mapping[Path, bytes]) -> None:
    """All of them or none, and never over a file that is there."""
    remedy = "Choose another folder, or move the file away."
    if taken := [path for path in files if os.path.lexists(path)]:
        raise InputError(*(Problem("This file exists already.", remedy, str(path)) for path in taken))
    written: list[Path] = []
    for path, content in files.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            write_flushed(path, content)
        except OSError as error:
            for own in written if isinstance(error, FileExistsError) else [*written, path]:
                with suppress(OSError):
                    own.unlink()
            raise write_error(path, error) from None
        written.append(path)
