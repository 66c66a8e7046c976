"""Finds the unit that a table states: in a header, in a row beneath it, in a column, or in the title."""

import re
from collections.abc import Sequence

from msa_reports.loading.readings.grid import Row
from msa_reports.loading.readings.headers import Want, Wants, split_unit
from msa_reports.loading.readings.log import Log, short
from msa_reports.loading.readings.numbers import is_number
from msa_reports.loading.readings.units import is_unit, same_quantity, symbol
from msa_reports.loading.readings.vocabulary import UNIT_HEADERS, fold

_IN_TITLE = re.compile(
    r"(?:\b(?:units?|(?:maß)?einheit|in)\b[\s:=;,]*|[\[(])([^\s,;.()\[\]]+)", re.IGNORECASE
)
# These speak of the readings. Any other unit in a title may be that of a resolution or a tolerance.
_OF_READINGS = re.compile(
    r"(?:\b(?:units?|(?:maß)?einheit)\b|单位|(?:values|readings|werte|maße|angaben) in\b)[\s:=\uff1a]*"
    r"(?:in +)?([^\s,;.()\[\]]+)",
    re.IGNORECASE,
)


class StatedUnits:
    def __init__(self, header: Row, log: Log) -> None:
        self.header = header
        self.log = log
        self.beneath: Row | None = None
        self.columns: dict[int, int] = {}

    def take_row(self, rows: list[Row], measured: Sequence[int]) -> list[Row]:
        """The rows without a first one that holds units."""
        if not rows or any(map(is_number, rows[0].cells)):
            return rows
        cells = [cell for at in measured if (cell := rows[0].cell(at))]
        if not cells or not all(is_unit(cell.strip("()[]")) or cell.endswith("]") for cell in cells):
            return rows
        self.beneath = rows[0]
        self.log.tell("unit_row", line=rows[0].line)
        return rows[1:]

    def find_columns(self, rows: Sequence[Row], measured: list[int], used: set[int], wants: Wants) -> None:
        """A column `Unit` belongs to the only column of readings, or else to the one on its left."""
        for at, name in enumerate(self.header.cells):
            if at in used or fold(name) not in UNIT_HEADERS:
                continue
            cells = {row.cell(at) for row in rows} - {""}
            if all(map(is_number, cells)):
                continue  # It numbers the units that were measured.
            alone = not self._several_columns()
            if alone and len(set(measured)) == 1:
                self.columns[measured[0]] = at
            elif not alone and at - 1 in measured:
                self.columns[at - 1] = at
            else:
                self._require_agreement(name, cells, measured, wants)

    def _require_agreement(self, name: str, cells: set[str], measured: list[int], wants: Wants) -> None:
        for at, want in zip(measured, wants.measured, strict=True):
            if fold(self.header.cell(at + 1)) in UNIT_HEADERS and self._several_columns():
                continue
            if want.unit and {symbol(cell) for cell in cells} != {symbol(want.unit)}:
                cause = f"The column '{name}' may give {want.title} another unit than {want.unit}."
                remedy = "Remove the column, and put each unit into its header, as in 'Bore [mm]'."
                self.log.problem(self.header.line, cause, remedy)

    def _several_columns(self) -> bool:
        return sum(fold(cell) in UNIT_HEADERS for cell in self.header.cells) > 1

    def of_cells(self, at: int, rows: Sequence[Row]) -> tuple[str, ...]:
        return tuple(row.cell(self.columns[at]).strip("()[]") for row in rows) if at in self.columns else ()

    def of_column(self, at: int, want: Want) -> str | None:
        above = self._in_header(self.header.cell(at), want)
        below = self.beneath.cell(at).strip("()[]") if self.beneath else ""
        if above and below and symbol(above) != symbol(below):
            cause = f"The column '{short(self.header.cell(at))}' has the unit '{short(below)}' beneath it."
            self.log.problem(self.header.line, cause, "Keep the one unit that is right.")
        return above or below or None

    def _in_header(self, header: str, want: Want) -> str | None:
        """Where the spec names the whole header, its ending may be part of the name: `Bore (left)`."""
        name, unit = split_unit(header)
        if unit is None or not name or not any(fold(header) in words for words in want.words):
            return unit
        if header.endswith("]") or (want.unit and symbol(unit) == symbol(want.unit)):
            return unit
        if header.endswith(")"):
            if is_unit(unit):
                return unit
            self.log.note("not_a_unit", header=short(header), text=short(unit))
            return None
        if unit != "in" and len(unit) > 1:
            return unit
        if want.unit and same_quantity(unit, want.unit):
            cause = f"In the header '{short(header)}', '{unit}' may be a unit or a part of the name."
            remedy = f"End the header with its unit in brackets: [{unit}] or [{want.unit}]."
            self.log.problem(self.header.line, cause, remedy)
        return None


def warn_of_title_unit(title: Sequence[Row], wants: Wants, log: Log) -> None:
    """`All values in µm` is prose, so it converts nothing; but it must not pass unseen.

    Where the readings have no unit of their own, `Values` refuses them.
    """
    targets = {want.unit for want in wants.measured if want.unit}
    for row in title:
        log.title_units += [(row.line, unit) for unit in _OF_READINGS.findall(" ".join(row.filled))]
        for stated in _IN_TITLE.findall(" ".join(row.filled)):
            for target in sorted(targets):
                if same_quantity(stated, target) and symbol(stated) != symbol(target):
                    log.warn("unit_in_title", line=row.line, stated=stated, unit=target)
