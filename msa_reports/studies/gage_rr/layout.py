"""From rows to a balanced design of parts, appraisers and trials, or to what keeps them from forming one."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.tables import Table
from msa_reports.studies.labels import ordered

_MOST_PROBLEMS = 12


@dataclass(frozen=True)
class Layout:
    """`values[part][appraiser][trial]`, by position. A study without appraisers has one, with no name."""

    parts: tuple[str, ...]
    appraisers: tuple[str, ...]
    trials: tuple[str, ...]
    values: tuple[tuple[tuple[Decimal, ...], ...], ...]


def refuse(table: Table, *checks: Callable[[], Iterator[Problem]]) -> None:
    """Raises the problems of the first check that finds any."""
    for check in checks:
        if problems := list(dict.fromkeys(check())):
            if len(problems) > _MOST_PROBLEMS + 1:
                cause = f"The readings have {len(problems) - _MOST_PROBLEMS} more problems."
                remedy = "Put these right first, and check that no columns are mixed up."
                problems[_MOST_PROBLEMS:] = [table.problem(None, cause, remedy)]
            raise InputError(*problems)


class Sheet:
    """The rows by cell. Each check may rely on those before it having passed."""

    def __init__(self, table: Table, with_appraisers: bool) -> None:
        self.table, self.with_appraisers = table, with_appraisers
        blank = ("",) * len(table)
        self.part, self.trial = table.columns["part"], table.columns.get("trial", blank)
        self.appraiser = table.columns.get("appraiser", blank) if with_appraisers else blank
        self.used = set(table.used())
        self.has_trials = any(self.trial[row] for row in self.used)
        self.parts, self.appraisers = self._remaining(self.part), self._remaining(self.appraiser) or [""]

        rank = {label: i for i, label in enumerate(ordered(self.trial))} if self.has_trials else {}
        self.rows: dict[tuple[str, str], list[int]] = defaultdict(list)
        for row in sorted(range(len(table)), key=lambda row: rank.get(self.trial[row], 0)):
            self.rows[self.part[row], self.appraiser[row]].append(row)

    def _remaining(self, labels: Sequence[str]) -> list[str]:
        """The labels, without those that were excluded as a whole."""
        gone = {labels[row] for row in self.table.excluded} - {labels[row] for row in self.used}
        return ordered([label for label in labels if label and label not in gone])

    def _counted(self, part: str, appraiser: str) -> list[int]:
        return [row for row in self.rows[part, appraiser] if row in self.used]

    def _trial(self, row: int) -> str:
        label = self.trial[row] if self.has_trials else ""
        return label or str(self.rows[self.part[row], self.appraiser[row]].index(row) + 1)

    def _name(self, part: str, appraiser: str, trial: str = "") -> str:
        named = (("part", part), ("appraiser", appraiser), ("trial", trial))
        return ", ".join(f"{role} {label}" for role, label in named if label)

    def _at(self, row: int, state: str, remedy: str) -> Problem:
        name = self._name(self.part[row], self.appraiser[row], self._trial(row))
        return self.table.problem(row, f"The reading of {name} {state}.", remedy)

    def unlabelled(self) -> Iterator[Problem]:
        if not self.used:
            yield self.table.problem(None, "There are no readings.", "Enter them, or exclude fewer.")
        roles = {"part": True, "appraiser": self.with_appraisers, "trial": self.has_trials}
        for row in sorted(self.used):
            for role, needed in roles.items():
                if needed and not self.table.columns[role][row]:
                    yield self.table.problem(
                        row, f"The reading has no {role}.", f"Name the {role} in each row."
                    )

    def wrong_kind(self) -> Iterator[Problem]:
        column = self.table.columns.get("appraiser")
        names = ordered([column[row] for row in sorted(self.used) if column[row]]) if column else []
        if not self.with_appraisers:
            if len(names) > 1:
                listed = ", ".join(names[:_MOST_PROBLEMS]) + (", ..." if len(names) > _MOST_PROBLEMS else "")
                cause = f"The readings come from {len(names)} appraisers ({listed}), and type3 has none."
                yield self.table.problem(None, cause, "Write 'kind: type2', which measures their influence.")
        elif len(names) < 2:
            cause = f"All readings come from appraiser {names[0]}, and type2 compares at least two."
            remedy = "Add the others' readings, or write 'kind: type3' if appraisers have no influence."
            yield self.table.problem(None, cause, remedy)
        elif len({(self.part[row], self.appraiser[row]) for row in self.used}) == len(
            {self.part[row] for row in self.used}
        ):
            cause = "No part was measured by more than one appraiser."
            remedy = "Give each part one label throughout, or write 'kind: nested' if each has their own."
            yield self.table.problem(None, cause, remedy)

    def balanced(self) -> bool:
        """Whether each cell has the same number of readings, and no row that is empty or given twice."""
        cells = [(part, appraiser) for appraiser in self.appraisers for part in self.parts]
        planned = [self._planned(*cell) for cell in cells]
        return (
            len(set(map(len, planned))) == 1
            and all(self.used.issuperset(rows) for rows in planned)
            and not any(problem for cell in cells for problem in self._repeated(*cell))
            and not any(problem for appraiser in self.appraisers for problem in self._trimmed(appraiser))
        )

    def _planned(self, part: str, appraiser: str) -> list[int]:
        """A cell's rows that are not excluded, one for each trial."""
        rows = [row for row in self.rows[part, appraiser] if row not in self.table.excluded]
        if not self.has_trials:
            return rows
        by_trial = {self.trial[row]: row for row in rows}
        if len(by_trial) == len(rows):
            return rows
        return list((by_trial | {self.trial[row]: row for row in rows if row in self.used}).values())

    def _repeated(self, part: str, appraiser: str) -> Iterator[Problem]:
        first: dict[str, int] = {}
        for row in self._counted(part, appraiser) if self.has_trials else ():
            if (earlier := first.setdefault(self.trial[row], row)) != row:
                files, lines = self.table.files, self.table.lines
                elsewhere = "" if files[earlier] == files[row] else f" of {files[earlier]}"
                state = f"is given twice, in line {lines[earlier]}{elsewhere} and in line {lines[row]}"
                yield self._at(row, state, "Correct the labels, or remove one of the two.")

    def _trimmed(self, appraiser: str) -> Iterator[Problem]:
        """Dropping each part's worst reading keeps the balance, but flatters the gage."""
        if not self.table.excluded:
            return
        cells = [self.rows[part, appraiser] for part in self.parts]
        excluded = [[row for row in rows if row in self.table.excluded] for rows in cells]
        labels = [set(map(self._trial, rows)) for rows in excluded]
        places = [set(map(rows.index, out)) for rows, out in zip(cells, excluded, strict=True)]
        if all(excluded) and not set.intersection(*labels) and not set.intersection(*places):
            state = "is excluded, while other parts lose another trial"
            for rows in excluded:
                yield self._at(rows[0], state, "Exclude the same trial for all parts, or none.")

    def layout(self) -> Layout:
        rows = [[self._counted(part, appraiser) for appraiser in self.appraisers] for part in self.parts]
        labels = {tuple(map(self._trial, cell)) for part in rows for cell in part}
        numbers = tuple(str(number + 1) for number in range(len(rows[0][0])))
        values = tuple(tuple(tuple(self.table.numbers(cell)) for cell in part) for part in rows)
        trials = labels.pop() if len(labels) == 1 else numbers
        return Layout(tuple(self.parts), tuple(self.appraisers), trials, values)
