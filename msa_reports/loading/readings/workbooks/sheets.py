"""What each format delivers, and the room that a workbook may take."""

from dataclasses import dataclass, field
from typing import NamedTuple

from msa_reports.loading.readings.delimited import HEADER_WITHIN
from msa_reports.loading.readings.grid import MOST_CELLS, MOST_ROWS, Cell, Row, clean, column_letters

MOST_COLUMNS = 16_384
MOST_LINES = MOST_ROWS + HEADER_WITHIN
SAVE_AS_XLSX = "Open it in a spreadsheet program, and save it as XLSX."


class UnreadableError(Exception):
    """Carries a cause and a remedy."""


def too_large(what: str) -> UnreadableError:
    return UnreadableError(f"The workbook {what}.", "Save this study's readings on their own.")


def too_many_rows() -> UnreadableError:
    return too_large(f"has a sheet with more than {MOST_ROWS:,} rows")


def too_many_cells() -> UnreadableError:
    return too_large(f"has more than {MOST_CELLS:,} cells")


class Content(NamedTuple):
    """See `Cell`."""

    text: str
    typed: bool = False
    fault: tuple[str, str] | None = None


class Merge(NamedTuple):
    """Rows count from 1 and columns from 0; the last of each belongs to the range."""

    top: int
    left: int
    bottom: int
    right: int

    def __str__(self) -> str:
        return f"{column_letters(self.left)}{self.top}:{column_letters(self.right)}{self.bottom}"


class Room:
    """Counts a workbook's cells before they are made, with the empty ones to the left of a filled one."""

    def __init__(self) -> None:
        self.left = MOST_CELLS

    def take(self, cells: int) -> None:
        self.left -= cells
        if self.left < 0:
            raise too_many_cells()


@dataclass
class Sheet:
    name: str
    room: Room
    hidden: bool = False
    cells: dict[int, tuple[str, ...]] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)

    def cell(self, column: int, content: Content, copied: bool = False) -> str:
        if not (text := clean(content.text)):
            return ""
        cell = Cell(text)
        cell.sheet, cell.column, cell.copied = self.name, column, copied
        cell.typed, cell.fault = content.typed, content.fault
        return cell

    def add(self, number: int, filled: dict[int, str], times: int = 1) -> None:
        if not filled:
            return
        width = max(filled) + 1
        if width > MOST_COLUMNS or number < 1 or times < 1 or number in self.cells:
            raise ValueError("no such row")
        if len(self.cells) + times > MOST_LINES:
            raise too_many_rows()
        self.room.take(width * times)
        cells = [""] * width
        for column, cell in filled.items():
            cells[column] = cell
        self.cells.update(dict.fromkeys(range(number, number + times), tuple(cells)))

    def fill_merges(self) -> None:
        """A merged range shows its first cell. Whatever lies covered beneath it gives way."""
        last = max(self.cells, default=0)
        shown = []
        for merge in self.merges:
            top, left, bottom, right = merge
            if not 0 <= left <= right < MOST_COLUMNS or bottom < top:
                raise ValueError("no such range")
            first = next(iter(self.cells.get(top, ())[left : left + 1]), "")
            copies = [""] * (right + 1 - left)
            if isinstance(first, Cell):
                content = Content(first, first.typed, first.fault)
                copies = [self.cell(column, content, True) for column in range(left, right + 1)]
                shown.append(merge)
            numbers = range(top, min(bottom, last) + 1)
            self.room.take(len(numbers) * len(copies))
            for number in numbers:
                # A row that only the range reaches holds nothing of its own.
                if row := list(self.cells.get(number, ())):
                    self.room.take(max(0, left - len(row)))
                    row += [""] * (left - len(row))
                    row[left : right + 1] = [first, *copies[1:]] if number == top else copies
                    self.cells[number] = tuple(row)
        self.merges = shown

    def rows(self) -> list[Row]:
        return [Row(number, number, cells) for number, cells in sorted(self.cells.items()) if any(cells)]
