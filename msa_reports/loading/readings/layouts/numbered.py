"""One series that a form breaks into columns, each with its running numbers: 1 to 10, 11 to 20, ..."""

from collections.abc import Sequence
from itertools import takewhile

from msa_reports.loading.readings.block import Block, Column
from msa_reports.loading.readings.delimited import HEADER_WITHIN
from msa_reports.loading.readings.grid import Grid, Row
from msa_reports.loading.readings.headers import Wants, spellings
from msa_reports.loading.readings.layouts.captions import is_summary, name_and_unit
from msa_reports.loading.readings.log import Log, short, some, spans
from msa_reports.loading.readings.numbers import is_number
from msa_reports.loading.readings.stated_units import StatedUnits, warn_of_title_unit
from msa_reports.loading.readings.vocabulary import UNIT_HEADERS

_FEWEST_ROWS = 3


def read_numbered(grid: Grid, wants: Wants, log: Log) -> Block | None:
    """None unless the numbers run on from column to column, with nothing but readings between them."""
    rows = grid.rows
    start = next((at for at, row in enumerate(rows[:HEADER_WITHIN]) if at and _opens(row)), None)
    if start is None:
        return None
    left = rows[start].cells.index("1")
    body = _counting(rows[start:], left, 1)
    series: dict[int, list[Row]] = {}
    while found := _counting(body, at := left + 2 * len(series), len(body) * len(series) + 1):
        series[at + 1] = found
    if len(body) < _FEWEST_ROWS or len(series) < 2:
        return None
    held = {(row.line, at - back) for at, own in series.items() for row in own for back in (0, 1)}
    if any(cell and (row.line, at) not in held for row in body for at, cell in enumerate(row.cells)):
        return None
    units, header = StatedUnits(rows[start - 1], log), rows[start - 1]
    if start > 1 and not units.take_row([header], list(series)):
        header = units.header = rows[start - 2]
    if any(spellings(cell) & UNIT_HEADERS for cell in header.filled):
        return None

    title = [row for row in rows[:start] if row.line < header.line]
    warn_of_title_unit(title, wants, log)
    for reason, passed in (("title", title), ("beneath", rows[start + len(body) :])):
        if passed:
            text = short(" ".join(passed[0].filled))
            log.tell(f"passed.{reason}", lines=spans(row.line for row in passed), text=text)
    for row in rows[start + len(body) :]:
        if row.cell(left).isdigit() or (is_number(row.filled[0]) and not any(map(is_summary, row.filled))):
            cause = "The row looks like readings, but the running numbers do not go on in it."
            log.problem(row.line, cause, "Number it, or end 'range' under 'data' before it.")
    log.tell("layout.numbered", columns=some(map(grid.letter, series)))
    beneath = units.beneath or Row(0, 0, ())
    unit = {at: name_and_unit(header.cell(at))[1] or beneath.cell(at).strip("()[]") for at in series}
    cells = [(row, at) for at, own in series.items() for row in own]
    column = Column(
        ", ".join(some(map(grid.letter, series))),
        tuple(row.cell(at) for row, at in cells),
        units=tuple(unit[at] for _, at in cells) if any(unit.values()) else (),
        letters=tuple(grid.letter(at) for _, at in cells),
    )
    return Block(tuple(row.line for row, _ in cells), {}, (column,), separator=grid.separator)


def _opens(row: Row) -> bool:
    return len(row.filled) > 3 and row.filled[0] == "1"


def _counting(rows: Sequence[Row], at: int, first: int) -> list[Row]:
    counted = takewhile(lambda pair: pair[1].cell(at) == str(pair[0]), enumerate(rows, first))
    return [row for _, row in counted]
