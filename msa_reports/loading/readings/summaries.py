"""Recognises the statistics that people leave beneath a column without a label."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Literal

from msa_reports.core.fields import LARGEST_EXPONENT
from msa_reports.loading.readings.grid import Row
from msa_reports.loading.readings.numbers import spell

MOST_SUMMARIES = 8
_FEWEST_READINGS = 3

Match = Literal["no", "maybe", "surely"]


def closing_statistics(
    rows: Sequence[Row], measured: Sequence[int], most: int
) -> Iterator[tuple[int, list[Match]]]:
    """Each start among the last `most` rows from which all are statistics of the rows before it.

    With it comes each such row's strongest match.
    """
    for start in range(len(rows) - most, len(rows)):
        found: list[Match] = ["maybe"] * (len(rows) - start)
        for at in measured:
            if not any(below := [row.cell(at) for row in rows[start:]]):
                continue
            for position, match in enumerate(_statistics([row.cell(at) for row in rows[:start]], below)):
                if below[position] and match != "maybe":
                    found[position] = match
            if "no" in found:
                break
        else:
            yield start, found


def _statistics(above: Sequence[str], below: Sequence[str]) -> list[Match]:
    """Whether each cell of `below` is a statistic of those `above`, under either decimal mark.

    It surely is one if it could not pass for a reading: it lies far outside them, or has more decimals.
    """
    best: list[Match] = ["no"] * len(below)
    for mark in ("point", "comma"):
        read = {cell: _value(cell, mark) for cell in set(above)}
        values = [value for cell in above if (value := read[cell]) is not None]
        if len(values) < max(_FEWEST_READINGS, sum(map(bool, above)) / 2):
            continue
        known = _Statistics(values)
        found = [known.match(_value(cell, mark)) for cell in below]
        best = max(best, found, key=lambda matches: (-matches.count("no"), matches.count("surely")))
    return best


def _value(cell: str, mark: str) -> Decimal | None:
    spelled = spell(cell)
    value = spelled.under(mark) if spelled else None
    return value if value is not None and abs(value.adjusted()) <= LARGEST_EXPONENT else None


def _decimals(value: Decimal) -> int:
    return -int(value.as_tuple().exponent)


class _Statistics:
    def __init__(self, values: list[Decimal]) -> None:
        self.low, self.high = min(values), max(values)
        self.decimals = max(map(_decimals, values))
        self.total = sum(values, Decimal(0))
        self.count = len(values)
        self.mean = self.total / self.count
        squares = math.fsum(float(value - self.mean) ** 2 for value in values)
        self.spreads = [Decimal(math.sqrt(squares / count)) for count in (self.count - 1, self.count)]

    def match(self, value: Decimal | None) -> Match:
        if value is None:
            return "no"
        span = self.high - self.low
        # A spreadsheet rounds to what it shows, or else writes its binary noise.
        noise = abs(value) * Decimal("1e-13")
        step = Decimal(5).scaleb(-_decimals(value) - 1) + noise
        rounded = (self.total, self.mean, *self.spreads) if len(value.as_tuple().digits) > 1 else ()
        exact = (self.total, self.mean, self.low, self.high, span, self.count)
        if not any(abs(value - one) <= step for one in rounded) and value not in exact:
            return "no"
        far = value and not self.low - span <= value <= self.high + span
        finer = _decimals(value) > self.decimals and value not in (self.low, self.high)
        return "surely" if far or finer else "maybe"
