"""Settles a column's decimal mark, which decides whether 1,234 is about one or about a thousand."""

from collections import Counter
from collections.abc import Callable, Sequence
from decimal import Decimal
from statistics import median_low

from msa_reports.loading.readings.numbers import Spelled
from msa_reports.studies.spec import Characteristic

MARKS = ("point", "comma")
OTHER = {"point": "comma", "comma": "point"}
# The two meanings differ by 1000, so what lies within a factor of 30 of one is far from the other.
_NEAR = 30
_NEAR_LIMIT = 3


def proven(cells: Sequence[Spelled]) -> str | None:
    """The mark of the cells that can be read in one way only, such as 0,25 or 1,234.5."""
    votes = Counter(mark for cell in cells for mark in MARKS if cell.under(OTHER[mark]) is None)
    return votes.most_common(1)[0][0] if votes else None


def as_decimal(cell: Spelled) -> str:
    """The mark under which an open cell has decimals and no thousands."""
    return min(MARKS, key=lambda mark: abs(cell.under(mark) or Decimal(0)))


def settle(
    cells: Sequence[Spelled],
    characteristic: Characteristic | None,
    separator: str | None,
    elsewhere: str | None,
) -> str | None:
    """The mark for a column in which no cell proves one, or None if it stays open.

    `cells` are in the characteristic's unit. `elsewhere` is what the file's other columns prove.
    """
    unclear = [cell for cell in cells if cell.open]
    if not unclear:
        return "point"
    written = Counter(map(as_decimal, unclear)).most_common(1)[0][0]
    if written == "point" and separator == ",":
        return written

    def only(fits: Callable[[Decimal], bool]) -> str | None:
        middles = {mark: median_low(cell.under(mark) or Decimal(0) for cell in unclear) for mark in MARKS}
        fitting = [mark for mark in MARKS if fits(middles[mark])]
        return fitting[0] if len(fitting) == 1 else None

    usual = size([cell.point for cell in cells if cell.point is not None and not cell.open])
    by_cells = only(lambda value: _within(value, usual, _NEAR)) if usual else None
    by_limits = only(lambda value: _fits(value, characteristic)) if characteristic else None
    if by_cells and by_limits and by_cells != by_limits:
        return None
    if by_limits or by_cells:
        return by_limits or by_cells
    if elsewhere:
        return written if elsewhere == written else None
    # Semicolons are what a spreadsheet writes where the comma is the decimal mark.
    return written if (written == "comma") == (separator == ";") else None


def size(values: Sequence[Decimal]) -> Decimal | None:
    """The usual magnitude of the values that are not zero."""
    sizes = [abs(value) for value in values if value]
    return median_low(sizes) if sizes else None


def is_stray(cell: Spelled, mark: str, usual: Decimal | None) -> bool:
    """A cell that `mark` reads as thousands, although the others say that it has decimals: 6.01, 6,002."""
    return usual is not None and abs(cell.under(mark) or Decimal(0)) > usual * _NEAR


def _within(value: Decimal, other: Decimal | None, ratio: int) -> bool:
    return bool(other) and other is not None and abs(other) / ratio <= abs(value) <= abs(other) * ratio


def _fits(value: Decimal, characteristic: Characteristic) -> bool:
    low, high = characteristic.bounds
    if low is None and high is not None and high > 0:
        low = Decimal(0)
    if low is not None and high is not None and low <= value <= high:
        return True
    ratio = _NEAR_LIMIT if low is not None and high is not None else _NEAR
    standard = characteristic.standard.value if characteristic.standard else None
    return any(_within(value, known, ratio) for known in (low, high, characteristic.nominal, standard))


def confirmed(cells: Sequence[Spelled], mark: str, characteristic: Characteristic | None) -> bool:
    """Whether the limits speak for the readings as `mark` reads them, all of them."""
    values = [value for cell in cells if (value := cell.under(mark)) is not None]
    return characteristic is not None and all(_fits(value, characteristic) for value in values)
