"""The readings with their means and ranges, in decimal, as the table of readings prints them."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Context, Decimal
from functools import reduce

from msa_reports.stats.centring import EXACT
from msa_reports.studies.gage_rr.layout import Layout

_DIVISION = Context(prec=60)


@dataclass(frozen=True)
class Cell:
    values: tuple[Decimal, ...]
    mean: Decimal
    range: Decimal


@dataclass(frozen=True)
class Crosstab:
    """`cells[part][appraiser]` and the means go by position in `parts` and `appraisers`."""

    parts: tuple[str, ...]
    appraisers: tuple[str, ...]
    trials: tuple[str, ...]
    cells: tuple[tuple[Cell, ...], ...]
    part_means: tuple[Decimal, ...]
    appraiser_means: tuple[Decimal, ...]
    appraiser_ranges: tuple[Decimal, ...]
    """Each appraiser's mean range."""
    mean: Decimal


def _mean(values: Sequence[Decimal]) -> Decimal:
    return _DIVISION.divide(reduce(EXACT.add, values), len(values))


def _overall(cells: Sequence[Cell]) -> Decimal:
    return _mean([value for cell in cells for value in cell.values])


def tabulate(layout: Layout) -> Crosstab:
    cells = tuple(
        tuple(Cell(values, _mean(values), EXACT.subtract(max(values), min(values))) for values in part)
        for part in layout.values
    )
    columns = list(zip(*cells, strict=True))
    return Crosstab(
        parts=layout.parts,
        appraisers=layout.appraisers,
        trials=layout.trials,
        cells=cells,
        part_means=tuple(map(_overall, cells)),
        appraiser_means=tuple(map(_overall, columns)),
        appraiser_ranges=tuple(_mean([cell.range for cell in column]) for column in columns),
        mean=_mean(layout.readings),
    )
