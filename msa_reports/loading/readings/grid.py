"""Rows of text cells: what every tabular format becomes before a layout gives it meaning."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from msa_reports.core.errors import InputError

MOST_ROWS = 1_000_000
MOST_CELLS = 10_000_000
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060"))
_RANGE = re.compile(r"([A-Z]{1,3})([1-9][0-9]{0,6})?:([A-Z]{1,3})([1-9][0-9]{0,6})?")


class SeveralSheetsError(InputError):
    """`sheets` fit equally well, and `others` less so."""

    sheets: tuple[str, ...] = ()
    others: tuple[str, ...] = ()


class Cell(str):
    """A workbook's cell. Layouts hand it on as it is, since any operation on text gives plain text.

    `typed` says that the workbook holds a number, so that a point in the text is the decimal mark. `fault`
    gives the cause and remedy if the cell cannot be a reading. `copied` marks the rest of a merged range.
    """

    __slots__ = ("column", "copied", "fault", "sheet", "typed")
    sheet: str
    column: int
    typed: bool
    fault: tuple[str, str] | None
    copied: bool


class Row(NamedTuple):
    """A row that is not empty.

    `line` is where an editor shows it and `number` where a spreadsheet does. `beyond` holds the cells to the
    right of a range, which can show that a separator has cut a cell in two.
    """

    line: int
    number: int
    cells: tuple[str, ...]
    beyond: tuple[str, ...] = ()

    def cell(self, index: int) -> str:
        try:
            return self.cells[index]
        except IndexError:
            return ""

    @property
    def filled(self) -> list[str]:
        return list(filter(None, self.cells))


@dataclass(frozen=True)
class Grid:
    """`separator` is None where cells do not come from split text. `left` counts the columns cut off."""

    rows: tuple[Row, ...]
    separator: str | None = None
    left: int = 0

    def letter(self, index: int) -> str:
        """A column's name in a spreadsheet."""
        return column_letters(self.left + index)


@dataclass(frozen=True)
class Area:
    """A range of cells. Columns count from 0 and rows from 1; the last of each belongs to it."""

    left: int
    right: int
    top: int
    bottom: int | None

    @classmethod
    def parse(cls, text: str) -> "Area | None":
        match = _RANGE.fullmatch(re.sub(r"[$\s]", "", text.upper()))
        if not match:
            return None
        area = cls(
            column_index(match[1]), column_index(match[3]), int(match[2] or 1), int(match[4] or 0) or None
        )
        return area if area.left <= area.right and area.top <= (area.bottom or area.top) else None

    def crop(self, rows: Iterable[Row]) -> Iterator[Row]:
        for row in rows:
            if self.bottom is not None and row.number > self.bottom:
                return
            cells = row.cells[self.left : self.right + 1]
            if row.number >= self.top and any(cells):
                yield Row(row.line, row.number, cells, row.cells[self.right + 1 :])


def column_letters(index: int) -> str:
    name, number = "", index + 1
    while number:
        number, rest = divmod(number - 1, 26)
        name = chr(ord("A") + rest) + name
    return name


def column_index(letters: str) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def clean(cell: str) -> str:
    """A cell as it shows: trimmed and composed. `="01"` is how exports keep Excel from dropping a zero."""
    if not cell.isascii():
        cell = unicodedata.normalize("NFC", cell.translate(_INVISIBLE))
    cell = cell.strip()
    if cell.startswith('="') and cell.endswith('"') and cell.count('"') == 2:
        return cell[2:-1].strip()
    return cell
