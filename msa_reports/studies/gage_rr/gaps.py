"""Readings that may leave gaps in their design, and the mistakes that only look like gaps.

A row with an empty or excluded value declares its gap. A row that is absent may have gone to a wrong label.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from msa_reports.core.errors import Problem
from msa_reports.core.tables import Table
from msa_reports.studies.gage_rr.layout import Sheet, refuse
from msa_reports.studies.labels import ordered


class Place(NamedTuple):
    part: str
    appraiser: str
    trial: str


@dataclass(frozen=True)
class Readings:
    """`values[part][appraiser][trial]` by position, with None where there is no reading.

    `missing` and `excluded` are the gaps, and `additional` the readings beyond the usual trials. A part,
    appraiser or trial without any reading is among the gaps, but has no position.
    """

    parts: tuple[str, ...]
    appraisers: tuple[str, ...]
    trials: tuple[str, ...]
    values: tuple[tuple[tuple[Decimal | None, ...], ...], ...]
    missing: tuple[Place, ...] = ()
    excluded: tuple[Place, ...] = ()
    additional: tuple[Place, ...] = ()


def read(table: Table, *, with_appraisers: bool, most_missing: float) -> Readings:
    """Raises `InputError` for what may be a mistake, or if more than the share `most_missing` is lacking."""
    sheet = _GappedSheet(table, with_appraisers, most_missing)
    refuse(table, sheet.unlabelled, sheet.wrong_kind)
    if sheet.balanced():
        layout = sheet.layout()
        found = Readings(layout.parts, layout.appraisers, layout.trials, layout.values)
    else:
        sheet.place()
        refuse(table, sheet.mislabelled, sheet.sparse, sheet.too_empty)
        found = sheet.readings()
    refuse(table, lambda: _too_small(table, found, with_appraisers))
    return found


def _too_small(table: Table, found: Readings, with_appraisers: bool) -> Iterator[Problem]:
    if not with_appraisers and len(found.parts) < 2:
        cause = f"All readings are of part {found.parts[0]}, so the variation of parts cannot be found."
        yield table.problem(None, cause, "Measure more parts. For one standard, write 'kind: type1'.")


class _GappedSheet(Sheet):
    def __init__(self, table: Table, with_appraisers: bool, most_missing: float) -> None:
        super().__init__(table, with_appraisers)
        self.most_missing = most_missing

    def place(self) -> None:
        """Gives each cell its `slots`: a row, or None for an absent one, for each trial."""
        cells = [(part, appraiser) for appraiser in self.appraisers for part in self.parts]
        self.planned = {cell: self._planned(*cell) for cell in cells}
        sizes = Counter(len(rows) for rows in self.planned.values() if rows)
        self.usual, self.widest = max(sizes, key=lambda size: (sizes[size], size)), max(sizes)
        self.labels = self._labels()
        self.slots = {cell: self._slots(*cell) for cell in cells}
        self.gaps: list[tuple[Place, int | None]] = []
        self.additional: list[Place] = []
        for appraiser in self.appraisers:
            names = self.labels.get(appraiser) or [str(n + 1) for n in range(self.widest)]
            own = {part: self.slots[part, appraiser] for part in self.parts}
            filled = [sum(slots[t] is not None for slots in own.values()) for t in range(self.widest)]
            usual = sorted(range(self.widest), key=lambda t: -filled[t])[: self.usual]
            for part, slots in own.items():
                lacking = self.usual - sum(row in self.used for row in slots)
                for t, row in enumerate(slots):
                    place = Place(part, appraiser, names[t] if row is None else self._trial(row))
                    if row not in self.used and (row is not None or (t in usual and lacking > 0)):
                        self.gaps.append((place, row))
                    elif row in self.used and t not in usual:
                        self.additional.append(place)

    def _labels(self) -> dict[str, list[str]]:
        """Each appraiser's trials, if their labels recur from part to part. Otherwise nothing."""
        own = {
            name: ordered([self.trial[row] for part in self.parts for row in self.planned[part, name]])
            for name in self.appraisers
        }
        shared = ordered([label for labels in own.values() for label in labels])
        if not self.has_trials or "" in shared or any(len(one) > self.widest for one in own.values()):
            return {}
        if len(shared) == self.widest:
            return dict.fromkeys(own, shared)
        return {name: one + [str(n + 1) for n in range(len(one), self.widest)] for name, one in own.items()}

    def _slots(self, part: str, appraiser: str) -> list[int | None]:
        rows = self.planned[part, appraiser]
        excluded = [row for row in self.rows[part, appraiser] if row in self.table.excluded]
        if self.labels:
            by_trial = {self.trial[row]: row for row in (*excluded, *rows)}
            return [by_trial.get(label) for label in self.labels[appraiser]]
        held = {*rows, *excluded[: max(self.usual - len(rows), 0)]}
        placed = [row for row in self.rows[part, appraiser] if row in held]
        return [*placed, *[None] * (self.widest - len(placed))]

    def mislabelled(self) -> Iterator[Problem]:
        """Only trials that are numbered alike tell a further reading from a copy or a wrong label."""
        for (part, appraiser), rows in self.planned.items():
            yield from self._repeated(part, appraiser)
            if len(rows) > self.usual and not self.labels:
                state = f"is one of {len(rows)}, where the others have {self.usual}"
                remedy = "Check its labels, exclude it, or number each part's trials in a column 'trial'."
                yield self._at(rows[-1], state, remedy)
        for appraiser in self.appraisers:
            if all(len(self.planned[part, appraiser]) == self.usual for part in self.parts):
                yield from self._trimmed(appraiser)

    def sparse(self) -> Iterator[Problem]:
        """A mistyped label splits a part or an appraiser in two, of which one has at most half the rows."""
        for axis, role, others in ((0, "part", self.appraisers), (1, "appraiser", self.parts)):
            rows: dict[str, list[int]] = {}
            for cell, slots in self.slots.items():
                rows.setdefault(cell[axis], []).extend(row for row in slots if row is not None)
            full = self.usual * len(others)
            for label, own in rows.items() if len(rows) > 1 else ():
                if 2 * len(own) > full:
                    continue
                fitting = [one for one in rows if one != label and len(rows[one]) + len(own) <= full]
                if 2 * len(own) < full or fitting:
                    cause = f"The {role} '{label}' has only {len(own)} of {full} rows."
                    hint = f" (is it '{fitting[0]}'?)" if len(fitting) == 1 else ""
                    remedy = (
                        f"Correct its label{hint}, or exclude the {role}. "
                        "If readings were lost, add their rows with an empty value."
                    )
                    yield self.table.problem(min(own, default=None), cause, remedy)

    def too_empty(self) -> Iterator[Problem]:
        planned = len(self.used) + len(self.gaps)
        if len(self.gaps) / planned > self.most_missing:
            first, row = self.gaps[0]
            cause = (
                f"{len(self.gaps)} of {planned} readings are missing or excluded, which is more than "
                f"{100 * self.most_missing:g} %. The first is that of {self._name(*first)}."
            )
            remedy = "Add them, or leave out whole parts, appraisers or trials with 'data.exclude'."
            nested = " If each appraiser has parts of their own, write 'kind: nested'."
            yield self.table.problem(row, cause, remedy + nested * self.with_appraisers)

    def readings(self) -> Readings:
        read = {
            (*cell, t)
            for cell, slots in self.slots.items()
            for t, row in enumerate(slots)
            if row in self.used
        }
        parts, appraisers, positions = map(set, zip(*read, strict=True))
        kept = [name for name in self.appraisers if name in appraisers]
        shared = {tuple(labels) for labels in self.labels.values()}
        names = shared.pop() if len(shared) == 1 else [str(n + 1) for n in range(self.widest)]
        trials, column = sorted(positions), self.table.columns["value"]

        def value(row: int | None) -> Decimal | None:
            return Decimal(column[row]) if row is not None and row in self.used else None

        return Readings(
            parts=tuple(part for part in self.parts if part in parts),
            appraisers=tuple(kept),
            trials=tuple(names[t] for t in trials),
            values=tuple(
                tuple(tuple(value(self.slots[part, name][t]) for t in trials) for name in kept)
                for part in self.parts
                if part in parts
            ),
            missing=tuple(place for place, row in self.gaps if row not in self.table.excluded),
            excluded=tuple(place for place, row in self.gaps if row in self.table.excluded),
            additional=tuple(self.additional),
        )
