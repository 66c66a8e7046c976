"""The data sheet of IPC-TM-650 1.9: each condition's readings of each sample, with averages and ranges."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from msa_reports.core.errors import Problem
from msa_reports.core.tables import Table
from msa_reports.studies.cells import Cells, cells_of, labels_of, refuse

# The scope of the method (section 1).
_MOST = {"conditions": 10, "samples": 10, "readings of each sample": 5}
_TO_TYPE2 = (
    "Write 'kind: type2' and another limit set, with the samples as parts and the conditions as appraisers."
)


def average(values: Sequence[Decimal]) -> Decimal:
    return sum(values, Decimal()) / len(values)


def extent(values: Sequence[Decimal]) -> Decimal:
    return max(values) - min(values)


@dataclass(frozen=True)
class Worksheet:
    """`values[condition][sample][reading]`, by position."""

    conditions: list[str]
    samples: list[str]
    values: list[list[list[Decimal]]]

    @property
    def readings(self) -> int:
        return len(self.values[0][0])

    @property
    def condition_averages(self) -> list[Decimal]:
        return [average([value for cell in row for value in cell]) for row in self.values]

    @property
    def condition_ranges(self) -> list[Decimal]:
        return [average([extent(cell) for cell in row]) for row in self.values]

    @property
    def sample_averages(self) -> list[Decimal]:
        return [
            average([value for cell in cells for value in cell]) for cells in zip(*self.values, strict=True)
        ]


def fill_in(table: Table) -> Worksheet:
    """Raises `InputError` unless the readings are balanced and within the scope of the method."""
    cells = cells_of(table, "condition", "sample")
    conditions, samples = labels_of(table, "condition"), labels_of(table, "sample")
    sizes = Counter(map(len, cells.values()))
    readings = max(sizes, key=lambda size: (sizes[size], size))
    refuse(table, list(_out_of_scope(table, (len(conditions), len(samples), readings))))
    refuse(table, list(_unbalanced(table, cells, conditions, samples, readings)))
    values = [[table.numbers(cells[condition, sample]) for sample in samples] for condition in conditions]
    return Worksheet(conditions, samples, values)


def _out_of_scope(table: Table, counts: tuple[int, int, int]) -> Iterator[Problem]:
    for (name, most), count in zip(_MOST.items(), counts, strict=True):
        cause = f"IPC-TM-650 1.9 takes 2 to {most} {name}, and the data have {count}."
        if count > most:
            yield table.problem(None, cause, _TO_TYPE2)
        elif count < 2:
            other = " For one condition, write 'kind: type3'." if name == "conditions" else ""
            yield table.problem(None, cause, f"Add more {name}.{other}")


def _unbalanced(
    table: Table, cells: Cells, conditions: list[str], samples: list[str], readings: int
) -> Iterator[Problem]:
    remedy = (
        "Make the numbers equal, or leave out the whole sample or condition with 'data.exclude'. "
        "'kind: type2' evaluates studies with gaps."
    )
    for condition in conditions:
        for sample in samples:
            if len(rows := cells.get((condition, sample), [])) != readings:
                cause = f"Condition {condition} has {len(rows)} of {readings} readings of sample {sample}."
                yield table.problem(rows[-1] if rows else None, cause, remedy)
