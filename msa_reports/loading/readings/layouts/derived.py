"""Recognises a row or column of averages, sums or ranges by its numbers, whatever its label says."""

import math
from collections.abc import Sequence
from decimal import Decimal

from msa_reports.core.fields import LARGEST_EXPONENT
from msa_reports.loading.readings.numbers import spell

# Statistics are of the last few lines, as of one appraiser's trials, or else of all.
_LONGEST_GROUP = 12


def is_derived(line: Sequence[str], before: Sequence[Sequence[str]], *, grouped: bool = True) -> bool:
    """Whether each cell of `line` is the same statistic of the cells in its place in the lines `before`.

    Unless these may be `grouped`, it must be of them all: among coarse readings, a few often fit by chance.
    """
    sizes = {*range(2, min(len(before), _LONGEST_GROUP if grouped else 0) + 1), len(before)} - {0, 1}
    return any(_fits(line, before[-size:], mark) for size in sizes for mark in ("point", "comma"))


def _value(cell: str, mark: str) -> Decimal | None:
    value = spelled.under(mark) if (spelled := spell(cell)) else None
    return value if value is not None and abs(value.adjusted()) <= LARGEST_EXPONENT else None


def _fits(line: Sequence[str], group: Sequence[Sequence[str]], mark: str) -> bool:
    possible, telling = {"mean", "sum", "range", "sd"}, 0
    for place, cell in enumerate(line):
        if not cell:
            continue
        value = _value(cell, mark)
        known = [float(one) for other in group if (one := _value(other[place], mark)) is not None]
        if value is None or len(known) < 2:
            return False
        mean = math.fsum(known) / len(known)
        figures = {
            "mean": mean,
            "sum": math.fsum(known),
            "range": max(known) - min(known),
            "sd": math.sqrt(math.fsum((one - mean) ** 2 for one in known) / (len(known) - 1)),
        }
        step = 0.5 * 10.0 ** int(value.as_tuple().exponent) + 1e-12 * max(map(abs, known))
        possible = {name for name in possible if abs(figures[name] - float(value)) <= step}
        if not possible:
            return False
        # Among equal readings, one more is their mean too.
        telling += float(value) not in known
    return telling > 1
