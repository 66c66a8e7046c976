"""The rows that count, sorted into cells: readings that agree in every factor."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from decimal import Context, Decimal
from fractions import Fraction

from msa_reports.core.tables import Table
from msa_reports.stats.centring import EXACT, whole_steps
from msa_reports.stats.model_anova import Levels
from msa_reports.studies.cells import refuse, unlabelled
from msa_reports.studies.designed.model import Design
from msa_reports.studies.labels import ordered

# Digits this far below the readings' range are the residue of a spreadsheet's binary arithmetic.
REAL_DIGITS = 10
_FINEST = -70
_DIVISION = Context(prec=60)

Key = tuple[str, ...]


@dataclass(frozen=True)
class Readings:
    """A reading is `origin` + `step` × its entry in `steps`, and stood in that entry's row of `rows`.

    `cells` holds positions in those lists, in the order of the trials, by the labels of the design's factors.
    `repeated` pairs the rows that have the same labels, the trial included.
    """

    rows: list[int]
    steps: list[int]
    step: Fraction
    origin: Decimal
    levels: Levels
    cells: dict[Key, list[int]]
    repeated: list[tuple[int, int]]

    @property
    def trials(self) -> int:
        """The most common number of readings in a cell."""
        sizes = Counter(map(len, self.cells.values()))
        return max(sizes, key=lambda size: (sizes[size], size))

    def level(self, positions: list[int]) -> Fraction:
        """The mean of these readings, above the origin."""
        return self.step * sum(self.steps[at] for at in positions) / len(positions)

    def mean(self, positions: list[int]) -> Decimal:
        level = self.level(positions)
        return EXACT.add(self.origin, _DIVISION.divide(level.numerator, level.denominator))

    def range(self, positions: list[int]) -> Fraction:
        found = [self.steps[at] for at in positions]
        return self.step * (max(found) - min(found))

    def grouped(self, places: list[int]) -> dict[Key, list[int]]:
        """Positions by the labels of the factors at these places in the design."""
        groups: dict[Key, list[int]] = defaultdict(list)
        for key, positions in self.cells.items():
            groups[tuple(key[place] for place in places)] += positions
        return dict(groups)


def name_of(key: Key) -> str:
    return "/".join(key)


def arrange(table: Table, design: Design, resolution: Decimal | None) -> Readings:
    rows = table.used()
    refuse(table, list(unlabelled(table, rows, design.factors)))
    values = table.numbers(rows)
    lowest = min(values)
    scale = max(EXACT.subtract(max(values), lowest), resolution or Decimal(0))
    above = [EXACT.subtract(value, lowest) for value in values]
    step, steps = whole_steps(above, max(scale.adjusted() - REAL_DIGITS, _FINEST))

    trials = table.columns.get("trial", ("",) * len(table))
    columns = [
        [column[row] for row in rows] for column in (*map(table.columns.__getitem__, design.factors), trials)
    ]
    ranks = [{label: rank for rank, label in enumerate(ordered(column))} for column in columns]
    keys = list(zip(*columns, strict=True))
    cells: dict[Key, list[int]] = defaultdict(list)
    first: dict[Key, int] = {}
    repeated = []
    for at in sorted(range(len(rows)), key=lambda at: [r[k] for r, k in zip(ranks, keys[at], strict=True)]):
        cells[keys[at][:-1]].append(at)
        if keys[at][-1] and first.setdefault(keys[at], at) != at:
            repeated.append((rows[first[keys[at]]], rows[at]))
    levels = Levels(dict(zip(design.factors, columns, strict=False)), len(rows))
    return Readings(rows, steps, Fraction(step), lowest, levels, dict(cells), repeated)
