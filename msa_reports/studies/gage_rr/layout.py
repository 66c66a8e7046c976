"""From rows to a balanced design of parts, appraisers and trials, or to what keeps them from forming one."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.tables import Table
from msa_reports.studies.gage_rr.labels import ordered

_MOST_PROBLEMS = 12
_RESTORE = "Add the reading, or leave out the whole {} with 'data.exclude'."


@dataclass(frozen=True)
class Layout:
    """`values[part][appraiser][trial]`, by position. A study without appraisers has one, with no name."""

    parts: tuple[str, ...]
    appraisers: tuple[str, ...]
    trials: tuple[str, ...]
    values: tuple[tuple[tuple[Decimal, ...], ...], ...]

    @property
    def shape(self) -> tuple[int, int, int]:
        return len(self.parts), len(self.appraisers), len(self.trials)

    @property
    def readings(self) -> list[Decimal]:
        return [value for part in self.values for cell in part for value in cell]


def arrange(table: Table, *, with_appraisers: bool) -> Layout:
    """Raises `InputError` unless each appraiser has read each part equally often, and at least twice."""
    sheet = Sheet(table, with_appraisers)
    refuse(table, sheet.unlabelled, sheet.wrong_kind, sheet.unbalanced, sheet.too_small)
    return sheet.layout()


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
        self.restore = _RESTORE.format("part, appraiser or trial" if with_appraisers else "part or trial")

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

    def unbalanced(self) -> Iterator[Problem]:
        cells = [(part, appraiser) for appraiser in self.appraisers for part in self.parts]
        # An empty row holds the place of a reading, and is reported as missing.
        filled = {cell: self._planned(*cell) for cell in cells}
        sizes = Counter(len(rows) for rows in filled.values() if rows)
        trials = max(sizes, key=lambda size: (sizes[size], size))
        for appraiser in self.appraisers:
            own = {part: filled[part, appraiser] for part in self.parts}
            usual = self._usual_trials(own, trials)
            for part, rows in own.items():
                yield from self._repeated(part, appraiser)
                yield from (self._at(row, "is missing", self.restore) for row in rows if row not in self.used)
                if len(rows) < trials:
                    yield from self._lacking(part, appraiser, rows, usual)
                elif len(rows) > trials:
                    extra = [row for row in rows if self.trial[row] not in usual][-1:] or rows[-1:]
                    state = f"is one of {len(rows)}, where the others have {trials}"
                    yield self._at(extra[0], state, "Check its labels, exclude it, or complete the trial.")
            if all(len(rows) == trials for rows in own.values()):
                yield from self._trimmed(appraiser)

    def _planned(self, part: str, appraiser: str) -> list[int]:
        """A cell's rows that are not excluded, one for each trial."""
        rows = [row for row in self.rows[part, appraiser] if row not in self.table.excluded]
        if not self.has_trials:
            return rows
        by_trial = {self.trial[row]: row for row in rows}
        return list((by_trial | {self.trial[row]: row for row in rows if row in self.used}).values())

    def _usual_trials(self, cells: Mapping[str, list[int]], trials: int) -> list[str]:
        """The labels that an appraiser's complete cells share; where they run on, the trials' numbers."""
        for pool in (list(cells.values()), [self._planned(*cell) for cell in list(self.rows)]):
            found = Counter(tuple(map(self._trial, rows)) for rows in pool if len(rows) == trials)
            if found and (max(found.values()) > 1 or len(found) == 1):
                return list(found.most_common(1)[0][0])
        return [str(number + 1) for number in range(trials)]

    def _repeated(self, part: str, appraiser: str) -> Iterator[Problem]:
        first: dict[str, int] = {}
        for row in self._counted(part, appraiser) if self.has_trials else ():
            if (earlier := first.setdefault(self.trial[row], row)) != row:
                files, lines = self.table.files, self.table.lines
                elsewhere = "" if files[earlier] == files[row] else f" of {files[earlier]}"
                state = f"is given twice, in line {lines[earlier]}{elsewhere} and in line {lines[row]}"
                yield self._at(row, state, "Correct the labels, or remove one of the two.")

    def _lacking(self, part: str, appraiser: str, rows: list[int], usual: list[str]) -> Iterator[Problem]:
        present = set(map(self._trial, rows))
        absent = [trial for trial in usual if trial not in present]
        excluded = [row for row in self.rows[part, appraiser] if row in self.table.excluded]
        lacking = len(usual) - len(rows)
        if len(absent) == lacking:
            excluded = [row for row in excluded if self._trial(row) in absent]
            absent = [trial for trial in absent if trial not in map(self._trial, excluded)]
        else:
            absent = [str(number + 1) for number in range(len(rows) + len(excluded), len(usual))]
        for row in excluded:
            yield self._at(row, "is excluded, which leaves a gap", self.restore.replace("Add", "Repeat"))
        for trial in absent:
            cause = f"The reading of {self._name(part, appraiser, trial)} is missing."
            yield self.table.problem(rows[-1] if rows else None, cause, self.restore)

    def _trimmed(self, appraiser: str) -> Iterator[Problem]:
        """Dropping each part's worst reading keeps the balance, but flatters the gage."""
        cells = [self.rows[part, appraiser] for part in self.parts]
        excluded = [[row for row in rows if row in self.table.excluded] for rows in cells]
        labels = [set(map(self._trial, rows)) for rows in excluded]
        places = [set(map(rows.index, out)) for rows, out in zip(cells, excluded, strict=True)]
        if all(excluded) and not set.intersection(*labels) and not set.intersection(*places):
            state = "is excluded, while other parts lose another trial"
            for rows in excluded:
                yield self._at(rows[0], state, "Exclude the same trial for all parts, or none.")

    def too_small(self) -> Iterator[Problem]:
        if len(self.parts) < 2:
            cause = f"All readings are of part {self.parts[0]}, so the variation of parts cannot be found."
            yield self.table.problem(
                None, cause, "Measure more parts. For one standard, write 'kind: type1'."
            )
        if len(self._counted(self.parts[0], self.appraisers[0])) < 2:
            cause = "There is only one trial, so repeatability cannot be found."
            each = "Have each appraiser measure" if self.with_appraisers else "Measure"
            yield self.table.problem(None, cause, f"{each} each part at least twice.")

    def layout(self) -> Layout:
        rows = [[self._counted(part, appraiser) for appraiser in self.appraisers] for part in self.parts]
        labels = {tuple(map(self._trial, cell)) for part in rows for cell in part}
        numbers = tuple(str(number + 1) for number in range(len(rows[0][0])))
        values = tuple(tuple(tuple(self.table.numbers(cell)) for cell in part) for part in rows)
        trials = labels.pop() if len(labels) == 1 else numbers
        return Layout(tuple(self.parts), tuple(self.appraisers), trials, values)
