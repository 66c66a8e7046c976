"""A column of typed numbers to decimal text in the characteristic's unit."""

from collections.abc import Collection
from decimal import Decimal

from msa_reports.core.errors import InputError
from msa_reports.core.fields import LARGEST_EXPONENT
from msa_reports.loading.readings import marks
from msa_reports.loading.readings.block import Block, Column
from msa_reports.loading.readings.grid import Cell, column_letters
from msa_reports.loading.readings.log import Log, short
from msa_reports.loading.readings.numbers import Spelled, spell
from msa_reports.loading.readings.units import EXACT, factor, is_unit, same_quantity, symbol
from msa_reports.studies.spec import Characteristic

MOST_READINGS = 1_000_000
_CORRECT = "Correct it, empty the cell if the reading is missing, or exclude it under 'data' with a reason."
_MERGED = ("is merged with another cell, and would count twice.", "Give each reading a cell of its own.")


def refuse_too_many(blocks: Collection[Block], log: Log) -> None:
    if sum(block.size for block in blocks) > MOST_READINGS:
        raise too_many(log)


def too_many(log: Log) -> InputError:
    cause = f"The study has more than {MOST_READINGS:,} readings."
    return log.error(None, cause, "Split it into studies with fewer characteristics or rows.")


def proven_mark(columns: Collection[Column]) -> str | None:
    texts = [{cell for cell in column.cells if not _is_typed(cell)} for column in columns]
    return marks.proven([one for cells in texts for cell in cells if (one := spell(cell))])


def _is_typed(cell: str) -> bool:
    return isinstance(cell, Cell) and cell.typed


def _meanings(cell: str) -> Spelled | None:
    """A workbook's number is the same under either mark, and so says nothing about the text beside it."""
    spelled = spell(cell)
    return Spelled(spelled.point, spelled.point, spelled.unit) if spelled and _is_typed(cell) else spelled


class Values:
    """One column. Excluded cells have no say in how others are read, and stay as typed if they cannot be.

    `characteristic` is None for numbers that are not in its unit, whose own unit is then only told.
    """

    def __init__(
        self,
        block: Block,
        column: Column,
        characteristic: Characteristic | None,
        excluded: Collection[int],
        log: Log,
    ) -> None:
        refuse_too_many([block], log)
        self.block = block
        self.column = column
        self.characteristic = characteristic
        self.target = characteristic.unit if characteristic else None
        self.excluded = excluded
        self.log = log
        self.unit: str | None = None
        self.converted = False
        self._measured = not any(column is one for one in block.roles.values())

    def read(self, given: str | None, elsewhere: str | None) -> tuple[str, ...]:
        spelled = self._convert(self._spell())
        counted = {row: cell for row, cell in spelled.items() if row not in self.excluded}
        marked = any(cell.point != cell.comma for cell in counted.values())
        mark = self._mark(counted if marked else spelled, given, elsewhere)
        if mark is None and not marked:
            spelled, mark = counted, "point"
        if mark is None:
            return self.column.cells
        thousands = {row for row, cell in spelled.items() if cell.open and marks.as_decimal(cell) != mark}
        plain = [cell.under(mark) for row, cell in counted.items() if row not in thousands]
        usual = marks.size([value for value in plain if value is not None])
        texts = list(self.column.cells)
        for row, cell in spelled.items():
            value = cell.under(mark)
            if value is None or (row in thousands and marks.is_stray(cell, mark, usual)):
                source = "'decimal' in the spec says" if given else "other cells have a"
                cause = f"has a decimal {marks.OTHER[mark]}, but {source} {mark}."
                self._problem(row, cause, "Use one decimal mark throughout the column.")
            elif abs(value.adjusted()) > LARGEST_EXPONENT:
                self._problem(row, "is too large or too small to calculate with.", _CORRECT)
            else:
                texts[row] = f"{value:f}"
        if marked:
            self.log.tell(f"decimal.{mark}")
        if thousands & counted.keys():
            row = min(thousands & counted.keys())
            self.log.tell("thousands", header=short(self.column.header), cell=self.column.cells[row])
        return tuple(texts)

    def _problem(self, row: int, cause: str, remedy: str) -> None:
        if row not in self.excluded:
            cell, line = self.column.cells[row], self.block.lines[row]
            where = self.column.place(row, line)
            if isinstance(cell, Cell):
                where = f"cell {column_letters(cell.column)}{line} of sheet '{short(cell.sheet)}'"
            self.log.problem(line, f"'{short(cell)}' in {where} {cause}", remedy)

    def _spell(self) -> dict[int, Spelled]:
        """The cells that are numbers, each with the unit that applies to it."""
        found: dict[int, Spelled] = {}
        own = {symbol(unit) for unit in (self.target, self.column.unit) if unit}
        for row, cell in enumerate(self.column.cells):
            if not cell:
                continue
            if isinstance(cell, Cell) and (
                fault := _MERGED if cell.copied and self._measured else cell.fault
            ):
                self._problem(row, *fault)
                continue
            spelled = _meanings(cell)
            if spelled is None or (
                spelled.unit and not is_unit(spelled.unit) and symbol(spelled.unit) not in own
            ):
                self._problem(row, "is not a number.", _CORRECT)
                continue
            beside = self.column.units[row] if self.column.units else ""
            stated = [unit for unit in (spelled.unit, beside, self.column.unit) if unit]
            if len(stated) > 1 and len(set(map(symbol, stated))) > 1:
                cause = f"has several units: {', '.join(map(short, stated))}."
                self._problem(row, cause, "Keep the one unit that is right.")
            else:
                found[row] = spelled._replace(unit=stated[0]) if stated else spelled
        return found

    def _convert(self, spelled: dict[int, Spelled]) -> dict[int, Spelled]:
        first = {cell.unit: row for row, cell in reversed(spelled.items()) if row not in self.excluded}
        stated = sorted((unit for unit in first if unit), key=first.__getitem__)
        self.unit = stated[0] if stated else None
        header = short(self.column.header)
        target = self.target or (stated[0] if stated else "")
        if not stated and self.target:
            self._refuse_title_unit(self.target)
        if stated and not self.target:
            if len(set(map(symbol, stated))) > 1:
                remedy = "Use one unit throughout, or give the characteristic its 'unit'."
                other = next(unit for unit in stated if symbol(unit) != symbol(target))
                self._problem(first[other], f"is in {short(other)}, but others in {short(target)}.", remedy)
                return {}
            self.log.tell("unit", header=header, unit=short(target))
            if self.characteristic:
                self.log.note("unit_not_in_spec", header=header, unit=short(target))
        factors = {unit: factor(unit or target, target) for unit in {cell.unit for cell in spelled.values()}}
        for unit in stated:
            if (scale := factors[unit]) is None:
                self._refuse_unit(first[unit], unit, target)
            elif scale != 1:
                self.converted = True
                how = {"header": header, "stated": unit, "unit": target, "factor": f"{scale:f}"}
                self.log.note("converted", **how, **self._owner())
                if "" in first:
                    cause = f"has no unit, while other cells are in {unit}."
                    self._problem(first[""], cause, "Give every cell its unit, or put it into the header.")
        converted = {}
        for row, cell in spelled.items():
            if (scale := factors[cell.unit]) is not None:
                converted[row] = cell if scale == 1 else _scaled(cell, scale)
        return converted

    def _owner(self) -> dict[str, str]:
        """Keeps a note about one of several columns off the sheets of the other characteristics."""
        name = self.characteristic.name if self.characteristic else None
        return {"characteristic": name} if name and self._measured and len(self.block.measured) > 1 else {}

    def _refuse_title_unit(self, target: str) -> None:
        units = [(line, unit) for line, unit in self.log.title_units if same_quantity(unit, target)]
        if units and all(symbol(unit) != symbol(target) for _, unit in units):
            line, unit = units[0]
            cause = f"The title gives the unit {unit}, but the characteristic is in {target}."
            remedy = (
                f"If the readings are in {unit}, add [{unit}] to their header or give the characteristic "
                "that unit. If not, leave the title out with 'range' under 'data'."
            )
            self.log.problem(line, cause, remedy)

    def _refuse_unit(self, row: int, unit: str, target: str) -> None:
        how = "exactly " if same_quantity(unit, target) else ""
        cause = f"is in '{short(unit)}', which cannot be converted {how}to the characteristic's '{target}'."
        self._problem(row, cause, "Give the characteristic and the readings the same unit.")

    def _mark(self, counted: dict[int, Spelled], given: str | None, elsewhere: str | None) -> str | None:
        cells = list(counted.values())
        if given:
            return given
        mark = marks.proven(cells) or marks.settle(
            cells, self.characteristic, self.block.separator, elsewhere
        )
        if mark is None:
            row = next(row for row, cell in counted.items() if cell.open)
            typed = spell(self.column.cells[row]) or counted[row]
            cause = (
                f"is {typed.point:f} if the decimal mark is a point, and {typed.comma:f} if it is a comma."
            )
            self._problem(row, cause, "Add 'decimal: point' or 'decimal: comma' to 'data'.")
        elif self.block.maybe_split and not marks.confirmed(cells, mark, self.characteristic):
            texts = self.column.cells
            commas = [row for row in counted if "," in texts[row] and not isinstance(texts[row], Cell)]
            if commas:
                remedy = f"Add 'decimal: {mark}' to 'data' if it is one number, or give the file a header."
                self._problem(commas[0], "may be one number or two cells.", remedy)
        return mark


def _scaled(cell: Spelled, scale: Decimal) -> Spelled:
    point, comma = (None if value is None else EXACT.multiply(value, scale) for value in cell[:2])
    return Spelled(point, comma, cell.unit)
