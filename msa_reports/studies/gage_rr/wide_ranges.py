"""Whether a range beyond its control limit means anything, given how many ranges the chart has."""

from collections.abc import Iterable
from typing import Literal

from msa_reports.stats.ranges import range_exceeds


def severity_of(
    wide: Iterable[tuple[int, float]], *, cells: int, sigma: float, step: float, confidence: float
) -> Literal["warning", "note"]:
    """`wide` has the size and the range of some of the `cells`. Rounding can add one `step` to a range.

    One range in a hundred lies beyond a limit of 3 sigma by chance, and so one on every other large chart.
    """
    chance = min(range_exceeds(size, (width - step) / sigma) for size, width in wide)
    return "warning" if cells * chance < 1 - confidence else "note"
