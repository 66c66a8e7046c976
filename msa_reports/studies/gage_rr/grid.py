"""The readings with their means and ranges, in decimal, as the table of readings prints them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Context, Decimal
from functools import reduce

from msa_reports.stats.centring import EXACT
from msa_reports.studies.gage_rr.gaps import Readings

_DIVISION = Context(prec=60)


@dataclass(frozen=True)
class Cell:
    """`slots` go by trial, with None for a gap. A mean needs one of the `values`, and a range two."""

    slots: tuple[Decimal | None, ...]
    values: tuple[Decimal, ...]
    mean: Decimal | None
    range: Decimal | None


@dataclass(frozen=True)
class Crosstab:
    """`cells[part][appraiser]` and the means go by position in `parts` and `appraisers`."""

    parts: tuple[str, ...]
    appraisers: tuple[str, ...]
    trials: tuple[str, ...]
    cells: tuple[tuple[Cell, ...], ...]
    part_means: tuple[Decimal, ...]
    mean: Decimal
    size: int
    """The number of readings that most cells have."""


def _mean(values: Sequence[Decimal]) -> Decimal:
    return _DIVISION.divide(reduce(EXACT.add, values), len(values))


def _overall(cells: Sequence[Cell]) -> Decimal:
    return _mean([value for cell in cells for value in cell.values])


def _cell(slots: tuple[Decimal | None, ...]) -> Cell:
    values = tuple(value for value in slots if value is not None)
    spread = EXACT.subtract(max(values), min(values)) if len(values) > 1 else None
    return Cell(slots, values, _mean(values) if values else None, spread)


def tabulate(readings: Readings) -> Crosstab:
    cells = tuple(tuple(map(_cell, part)) for part in readings.values)
    every = [cell for part in cells for cell in part]
    sizes = Counter(len(cell.values) for cell in every if cell.values)
    return Crosstab(
        parts=readings.parts,
        appraisers=readings.appraisers,
        trials=readings.trials,
        cells=cells,
        part_means=tuple(map(_overall, cells)),
        mean=_overall(every),
        size=max(sizes, key=lambda size: (sizes[size], size)),
    )
