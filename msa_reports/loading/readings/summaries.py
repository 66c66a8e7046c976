"""Recognises the statistics that people leave beneath a column without a label."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Literal

from msa_reports.core.fields import LARGEST_EXPONENT
from msa_reports.loading.readings.grid import Row
from msa_reports.loading.readings.numbers import spell

MOST_SUMMARIES = 8
_FEWEST_READINGS = 3
# How many times the readings' range a number must lie outside them to be surely none of them.
_FAR = 5

# `maybe` equals a statistic as any reading may. `sum` equals the sum, which readings around zero may too.
Match = Literal["no", "maybe", "sum", "likely", "surely"]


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
    """Whether each cell of `below` is a statistic of those `above`, under either decimal mark."""
    cells = Counter(cell for cell in above if cell)
    marks: dict[str, _Statistics] = {}
    for mark in ("point", "comma"):
        values = [
            (value, count) for cell, count in cells.items() if (value := _value(cell, mark)) is not None
        ]
        if sum(count for _, count in values) >= max(_FEWEST_READINGS, cells.total() / 2):
            marks[mark] = _Statistics(values)
    # What passes for a reading under one mark is not told apart by the other: 6 beneath 5.998 and 6.004.
    apart = [
        min(
            (
                known.apart(value)
                for mark, known in marks.items()
                if (value := _value(cell, mark)) is not None
            ),
            default=0,
        )
        for cell in below
    ]
    best: list[Match] = ["no"] * len(below)
    for mark, known in marks.items():
        found = [known.match(_value(cell, mark), degree) for cell, degree in zip(below, apart, strict=True)]
        best = min(best, found, key=lambda matches: matches.count("no"))
    return best


def _value(cell: str, mark: str) -> Decimal | None:
    spelled = spell(cell)
    value = spelled.under(mark) if spelled else None
    return value if value is not None and abs(value.adjusted()) <= LARGEST_EXPONENT else None


def _decimals(value: Decimal) -> int:
    return -int(value.as_tuple().exponent)


class _Statistics:
    def __init__(self, values: list[tuple[Decimal, int]]) -> None:
        """Each value comes with how often it occurs."""
        self.low, self.high = min(values)[0], max(values)[0]
        self.span = self.high - self.low
        self.decimals = max(_decimals(value) for value, _ in values)
        self.total = sum((value * count for value, count in values), Decimal(0))
        self.count = sum(count for _, count in values)
        self.mean = self.total / self.count
        squares = math.fsum(float(value - self.mean) ** 2 * count for value, count in values)
        self.spreads = [Decimal(math.sqrt(squares / count)) for count in (self.count - 1, self.count)]

    def apart(self, value: Decimal) -> int:
        """0 for what looks like a reading, 1 for an unlikely one, and 2 for what is none."""
        distance = max(self.low - value, value - self.high)
        scale = max(self.span, Decimal(1).scaleb(-self.decimals))
        finer = _decimals(value) > self.decimals and value not in (self.low, self.high)
        return 2 if finer or (value and distance > _FAR * scale) else int(bool(value) and distance > scale)

    def match(self, value: Decimal | None, apart: int) -> Match:
        if value is None:
            return "no"
        # A spreadsheet rounds to what it shows, or else writes its binary noise.
        step = Decimal(5).scaleb(-_decimals(value) - 1) + abs(value) * Decimal("1e-13")
        rounded = (self.total, self.mean, *self.spreads) if len(value.as_tuple().digits) > 1 else ()
        exact = (self.total, self.mean, self.low, self.high, self.span, self.count)
        if not any(abs(value - one) <= step for one in rounded) and value not in exact:
            return "no"
        if apart:
            return "surely" if apart > 1 else "likely"
        return "sum" if value and value == self.total else "maybe"
