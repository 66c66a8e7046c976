"""From decimal readings to floats, without losing the digits in which the readings differ."""

from collections.abc import Sequence
from decimal import MAX_PREC, Context, Decimal

import numpy as np
from numpy.typing import NDArray

# Sums, differences and products in this context are never rounded. It is not fit for division.
EXACT = Context(prec=MAX_PREC)


def centred(values: Sequence[Decimal]) -> tuple[Decimal, NDArray[np.float64]]:
    """An origin, and each value's difference from it.

    A float holds 1000000000000.4 only to about 0.0001, so the subtraction is done in decimal. The origin is
    the median value: one wild reading cannot drag it away, and equal readings give exact zeros.
    """
    origin = sorted(values)[len(values) // 2] if values else Decimal(0)
    return origin, np.array([float(EXACT.subtract(value, origin)) for value in values], dtype=np.float64)


def whole_steps(values: Sequence[Decimal], finest: int) -> tuple[Decimal, list[int]]:
    """A power of ten, and each value as a whole multiple of it, so that sums of squares are exact.

    Digits below 10 ** `finest` are rounded away.
    """
    exponent = max(finest, min(int(value.as_tuple().exponent) for value in values))
    return EXACT.scaleb(1, exponent), [round(EXACT.scaleb(value, -exponent)) for value in values]
