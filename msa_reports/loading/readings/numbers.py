"""What one cell can mean as a number, under either decimal mark."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from msa_reports.loading.readings.units import is_unit

_LONGEST = 120
_SIGNS = str.maketrans("−–‐‑‒－\u00a0\u2009\u202f’０１２３４５６７８９．，＋", "------   '0123456789.,+")
# A leading apostrophe is how a spreadsheet marks a number as text.
_CELL = re.compile(
    r"'?(?P<sign>[+-]?) ?(?P<digits>[.,]?[0-9](?:[0-9.,]|[ '](?=[0-9]))*)"
    r"(?P<exponent>[eE][+-]?[0-9]{1,4})? *(?P<unit>[^0-9\s.,+-].*)?"
)
_FORMS = {
    mark: re.compile(
        rf"([0-9]*|[1-9][0-9]{{0,2}}([{other} '])[0-9]{{3}}(?:\2[0-9]{{3}})*)(?:[{mark}]([0-9]*))?"
    )
    for mark, other in (".,", ",.")
}


class Spelled(NamedTuple):
    """A cell's value if the decimal mark is a point, and if it is a comma; None where that cannot be."""

    point: Decimal | None
    comma: Decimal | None
    unit: str

    def under(self, mark: str) -> Decimal | None:
        return self.point if mark == "point" else self.comma

    @property
    def open(self) -> bool:
        """True for 1,234 and 1.234, whose two meanings differ by a factor of 1000."""
        return self.point is not None and self.comma is not None and self.point != self.comma


@lru_cache(maxsize=8192)
def spell(cell: str) -> Spelled | None:
    """Any text after the digits is returned as the unit, for the caller to judge."""
    if len(cell) > _LONGEST or not (
        match := _CELL.fullmatch(cell if cell.isascii() else cell.translate(_SIGNS))
    ):
        return None
    values: list[Decimal | None] = []
    for form in _FORMS.values():
        parts = form.fullmatch(match["digits"])
        if not parts or (parts[2] and match["exponent"]):
            values.append(None)
            continue
        whole = parts[1].replace(parts[2], "") if parts[2] else parts[1]
        values.append(Decimal(f"{match['sign']}{whole or 0}.{parts[3] or ''}{match['exponent'] or ''}"))
    return None if values == [None, None] else Spelled(values[0], values[1], match["unit"] or "")


def is_number(cell: str) -> bool:
    spelled = spell(cell)
    return spelled is not None and (not spelled.unit or is_unit(spelled.unit))
