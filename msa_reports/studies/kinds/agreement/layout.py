"""Arranges the rows of the data by part, appraiser and trial, and refuses those that form no such design."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from msa_reports.core.errors import InputError, Problems
from msa_reports.core.tables import Table
from msa_reports.stats.agreement import Codes
from msa_reports.studies.kind import Subject
from msa_reports.studies.labels import first_few, ordered
from msa_reports.studies.ratings import Categories, RatedSpec, categories_of

ONLY_APPRAISER = "A"
_MOST_PROBLEMS = 10
_Rows = dict[tuple[str, str], dict[str, int]]


@dataclass(frozen=True)
class Layout:
    """`ratings[part, appraiser, trial]` and `reference[part]` are positions in `categories.all`.

    `trials` holds each appraiser's labels. `left_out` are the parts that have an excluded rating.
    """

    categories: Categories
    parts: list[str]
    appraisers: list[str]
    trials: list[list[str]]
    ratings: Codes
    reference: Codes | None
    values: list[str]
    left_out: list[str]

    @property
    def accepts(self) -> Any:
        """For each category whether it accepts a part, or None where that is not known."""
        known = self.categories
        return (
            np.array([name in known.accept for name in known.all]) if known.accept or known.reject else None
        )


def layout_of(subject: Subject[Any]) -> Layout:
    table, spec = subject.table, subject.spec
    assert isinstance(spec, RatedSpec)
    categories = categories_of(table, spec.categories, ("rating", "reference"))
    rows = _rows(table)
    appraisers = ordered([appraiser for _, appraiser in rows])
    trials = _trials(table, rows, appraisers)
    parts, left_out = _complete_parts(table, rows, dict(zip(appraisers, trials, strict=True)))
    code, cells = {name: index for index, name in enumerate(categories.all)}, table.columns["rating"]
    ratings = [
        [
            [code[cells[rows[part, who][trial]]] for trial in own]
            for who, own in zip(appraisers, trials, strict=True)
        ]
        for part in parts
    ]
    references, values = _of_parts(table, "reference", parts), _of_parts(table, "reference_value", parts)
    if references and (lacking := [part for part in parts if part not in references]):
        cause = f"These parts have no reference decision, though others do: {_some(lacking)}."
        row = table.columns["part"].index(lacking[0])
        raise InputError(table.problem(row, cause, "Enter it, or exclude the part with a reason."))
    reference = np.array([code[references[part]] for part in parts]) if references else None
    typed = [values.get(part, "") for part in parts]
    return Layout(categories, parts, appraisers, trials, np.array(ratings), reference, typed, left_out)


def _rows(table: Table) -> _Rows:
    """The row of each rating that counts. Without a trial column, the order of the rows gives the trials."""
    rows: _Rows = {}
    problems, used = Problems(), table.used("rating")
    roles = ["part", *(role for role in ("appraiser", "trial") if any(table.columns.get(role, ())))]
    for row in used:
        labels = {role: table.columns[role][row] for role in roles}
        if empty := [role for role, label in labels.items() if not label]:
            problems.append(table.problem(row, f"This rating has no {empty[0]}.", "Fill in the cell."))
            continue
        own = rows.setdefault((labels["part"], labels.get("appraiser", ONLY_APPRAISER)), {})
        trial = labels.get("trial", str(len(own) + 1))
        if trial in own:
            named = ", ".join(f"{role} {label}" for role, label in labels.items())
            cause = f"The rating of {named} already stands in line {table.lines[own[trial]]}."
            problems.append(table.problem(row, cause, "Correct the labels, or exclude one of the two."))
        own.setdefault(trial, row)
    if not used:
        problems.append(table.problem(None, "No rating counts.", "Enter the ratings, or exclude fewer."))
    Problems(problems[:_MOST_PROBLEMS]).raise_any()
    return rows


def _trials(table: Table, rows: _Rows, appraisers: list[str]) -> list[list[str]]:
    """Each appraiser's trials in order. One that fewer than half of the parts have is a slip."""
    trials = []
    for appraiser in appraisers:
        own = [cell for (_, who), cell in rows.items() if who == appraiser]
        counts = Counter(trial for cell in own for trial in cell)
        for trial, count in counts.items():
            if 2 * count < len(own):
                row = next(cell[trial] for cell in own if trial in cell)
                cause = f"Appraiser {appraiser} has a trial {trial} for only {count} of {len(own)} parts."
                raise InputError(
                    table.problem(row, cause, "Correct the labels, or complete or exclude the trial.")
                )
        trials.append(sorted(counts, key=lambda label: (len(label), label)))
    if len({len(own) for own in trials}) > 1:
        found = ", ".join(f"{who} has {len(own)}" for who, own in zip(appraisers, trials, strict=True))
        fewest = min(zip(map(len, trials), appraisers, strict=True))[1]
        row = next(min(cell.values()) for (_, who), cell in rows.items() if who == fewest)
        cause = f"The appraisers differ in their number of trials: {found}."
        raise InputError(table.problem(row, cause, "Check the names, and add or exclude whole trials."))
    return trials


def _complete_parts(table: Table, rows: _Rows, trials: dict[str, list[str]]) -> tuple[list[str], list[str]]:
    """A gap is an error unless an exclusion explains it. Then the whole part is left out."""
    first: dict[str, int] = {}
    for row, part in enumerate(table.columns["part"]):
        if part:
            first.setdefault(part, row)
    named, numbered = (table.columns.get(role) or ("",) * len(table) for role in ("appraiser", "trial"))
    excused = {
        (table.columns["part"][row], named[row] or ONLY_APPRAISER, numbered[row]) for row in table.excluded
    }
    rated, excluded = {part for part, _ in rows}, {part for part, _, _ in excused}
    parts, left_out, problems = [], [], Problems()
    for part, row in first.items():
        gaps = [
            (who, one) for who, own in trials.items() for one in own if one not in rows.get((part, who), {})
        ]
        unexplained = [
            f"appraiser {who}, trial {one}"
            for who, one in gaps
            if excused.isdisjoint({(part, who, one), (part, who, "")})
        ]
        if not gaps:
            parts.append(part)
        elif not unexplained or (part not in rated and part in excluded):
            left_out.append(part)
        else:
            cause = f"Part {part} lacks the rating of {_some(unexplained, '; ')}."
            remedy = "Enter it, check the labels, or leave the part out under 'data.exclude' with a reason."
            problems.append(table.problem(row, cause, remedy))
    if not parts and not problems:
        problems.append(table.problem(None, "No part has all its ratings.", "Exclude fewer of them."))
    Problems(problems[:_MOST_PROBLEMS]).raise_any()
    return parts, left_out


def _of_parts(table: Table, role: str, parts: list[str]) -> dict[str, str]:
    """What a column says of each part. One row of the part is enough, and no two may differ."""
    if role not in table.columns:
        return {}
    cells, wanted = table.columns[role], set(parts)
    first: dict[str, int] = {}
    for row in table.used(role):
        if (part := table.columns["part"][row]) not in wanted:
            continue
        both = [first.setdefault(part, row), row]
        if len({cells[one] for one in both} if role == "reference" else set(table.numbers(both, role))) > 1:
            earlier = f"{cells[both[0]]} in line {table.lines[both[0]]}"
            cause = f"Part {part} has the {role} {cells[row]}, but {earlier}."
            raise InputError(table.problem(row, cause, "Give each part one reference."))
    return {part: cells[row] for part, row in first.items()}


def _some(names: Iterable[str], separator: str = ", ") -> str:
    return separator.join(first_few(list(names), _MOST_PROBLEMS))
