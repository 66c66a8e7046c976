"""What a file in the Q-DAS ASCII transfer format holds, before any study is seen in it."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from msa_reports.core.fields import LARGEST_EXPONENT
from msa_reports.loading.readings.numbers import spell

# The attribute of a value, K0002.
VALID, INVALID, MISSING, PADDING, IMPLAUSIBLE, REFERENCE = 0, 129, 255, 256, 290, 304


class Field(NamedTuple):
    text: str
    line: int


class Value(NamedTuple):
    text: str
    attribute: int
    time: str
    line: int


@dataclass(frozen=True)
class Item:
    """One characteristic. `fields` has its own K fields and those of its part, by their number."""

    index: int
    part: int
    fields: Mapping[int, Field]
    values: tuple[Value, ...]

    def text(self, key: int) -> str:
        return self.fields[key].text if key in self.fields else ""

    def line(self, key: int) -> int | None:
        return self.fields[key].line if key in self.fields else None

    def count(self, key: int) -> int:
        """0 where the field is absent or no count."""
        return whole(self.text(key)) or 0

    @property
    def title(self) -> str:
        return self.text(2002) or self.text(2001) or str(self.index)


def whole(text: str) -> int | None:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else None


def number(text: str, decimals: int = 0) -> str | None:
    """The format has no thousands marks. Zeros that only fill a mantissa give way to the stated decimals."""
    spelled = spell(text.replace(",", "."))
    if not spelled or spelled.unit or spelled.point is None or " " in text or "'" in text:
        return None
    value = spelled.point or (Decimal(0) if "e" in text.lower() else spelled.point)
    if abs(value.adjusted()) > LARGEST_EXPONENT:
        return None
    if "e" not in text.lower():
        return f"{value:f}"
    digits, _, fraction = f"{value:f}".partition(".")
    fraction = fraction.rstrip("0").ljust(min(decimals, 15), "0")
    return f"{digits}.{fraction}" if fraction else digits
