"""Readings that labels sort into cells of repeats, such as a part on a gage."""

from collections.abc import Iterator, Sequence

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.tables import Table
from msa_reports.studies.labels import ordered

Cells = dict[tuple[str, str], list[int]]
_MOST_PROBLEMS = 12


def cells_of(table: Table, first: str, second: str) -> Cells:
    """The rows that count, by their labels in two roles, and in the order of their trials."""
    rows = table.used()
    trials = table.columns.get("trial", ("",) * len(table))
    roles = (first, second, "trial") if any(trials[row] for row in rows) else (first, second)
    refuse(table, list(unlabelled(table, rows, roles)))
    problems = []
    rank = {label: at for at, label in enumerate(ordered([trials[row] for row in rows]))}
    cells: Cells = {}
    for row in sorted(rows, key=lambda row: rank[trials[row]]):
        cell = cells.setdefault((table.columns[first][row], table.columns[second][row]), [])
        if cell and trials[row] and trials[cell[-1]] == trials[row]:
            name = ", ".join(f"{role} {table.columns[role][row]}" for role in roles)
            cause = f"The reading of {name} is given twice, first in line {table.lines[cell[-1]]}."
            problems.append(table.problem(row, cause, "Correct the labels, or remove one of the two."))
        cell.append(row)
    refuse(table, problems)
    return cells


def labels_of(table: Table, role: str) -> list[str]:
    """Those that have a reading which counts, in the order in which they are shown."""
    return ordered([table.columns[role][row] for row in table.used()])


def unlabelled(table: Table, rows: Sequence[int], roles: Sequence[str]) -> Iterator[Problem]:
    if not rows:
        yield table.problem(None, "There are no readings.", "Enter them, or exclude fewer.")
    for row in rows:
        for role in roles:
            if not table.columns[role][row]:
                yield table.problem(row, f"The reading has no {role}.", f"Name the {role} in each row.")


def refuse(table: Table, problems: Sequence[Problem]) -> None:
    """Raises the first few of the problems, if there are any."""
    if len(problems) > _MOST_PROBLEMS + 1:
        cause = f"The readings have {len(problems) - _MOST_PROBLEMS} more problems."
        remedy = "Put these right first, and check that no columns are mixed up."
        problems = [*problems[:_MOST_PROBLEMS], table.problem(None, cause, remedy)]
    if problems:
        raise InputError(*problems)
