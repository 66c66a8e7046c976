"""A block of readings without labels, whose shape or order the spec gives."""

from collections.abc import Sequence
from itertools import pairwise, product
from math import prod

from msa_reports.core.tables import Shape
from msa_reports.loading.readings.block import Block, Column
from msa_reports.loading.readings.grid import Grid, Row
from msa_reports.loading.readings.headers import Wants
from msa_reports.loading.readings.layouts.captions import TRIAL, is_summary, name_and_unit
from msa_reports.loading.readings.layouts.derived import is_derived
from msa_reports.loading.readings.layouts.heading import counts_up
from msa_reports.loading.readings.log import Log, short, spans
from msa_reports.loading.readings.numbers import is_number
from msa_reports.loading.readings.stated_units import warn_of_title_unit
from msa_reports.loading.readings.vocabulary import COUNTERS, fold, role_term
from msa_reports.studies.data import Layout

_ONLY_READINGS = "Give only the cells with readings as 'range' under 'data'."


def read_series(grid: Grid, down: bool, wants: Wants, log: Log) -> Block:
    """One series that was wrapped to fit a form, such as 50 readings in 10 columns."""
    rows, columns, unit = _block(grid, True, wants, log)
    across = [[row.cell(at) for at in columns] for row in rows]
    upright = [list(cells) for cells in zip(*across, strict=True)]
    for what, lines, line in (("row", across, rows[-1].line), ("column", upright, rows[0].line)):
        first = [cell for cell in lines[0] if is_number(cell)]
        if len(lines) > 1 and len(first) > 2 and _counts(first):
            cause = f"The first {what} counts {', '.join(first[:3])}, so it may hold no readings."
            log.problem(rows[0].line, cause, _ONLY_READINGS)
        lasts = [last for last in (1, 2, 3) if last < len(lines)]
        if any(is_derived(lines[-last], lines[:-last], grouped=False) for last in lasts):
            log.problem(line, f"A last {what} equals a statistic of those before it.", _ONLY_READINGS)
    cells = [(row, at) for row in rows for at in columns]
    if down:
        cells.sort(key=lambda cell: cell[1])
    while not cells[-1][0].cell(cells[-1][1]):
        cells.pop()
    log.tell("layout.by_column" if down else "layout.by_row", rows=len(rows), columns=len(columns))
    return _as_block(grid, cells, {}, unit)


def _counts(cells: Sequence[str]) -> bool:
    """1, 2, 3, or 1, 6, 11."""
    if not all(cell.isascii() and cell.isdigit() and len(cell) < 6 for cell in cells):
        return False
    steps = {int(other) - int(one) for one, other in pairwise(cells)}
    return counts_up(cells) or (len(steps) == 1 and min(steps) > 0 and int(cells[0]) in (0, 1, *steps))


def read_bare(grid: Grid, layout: Layout, wants: Wants, shape: Shape, log: Log) -> Block:
    rows, columns, unit = _block(grid, shape.measured in shape.numbers, wants, log)
    for what, roles, count in (("rows", layout.rows, len(rows)), ("columns", layout.columns, len(columns))):
        sizes = [layout.count(role) for role in roles]
        if prod(sizes) != count:
            shown = " × ".join(f"{size} ({role})" for size, role in zip(sizes, roles, strict=True)) or "1"
            cause = f"The block has {count} {what}, but 'layout' gives {shown}."
            raise log.error(rows[0].line, cause, f"Correct 'labels'. {_ONLY_READINGS}")
    side = product(*map(layout.names, layout.rows))
    top = list(product(*map(layout.names, layout.columns)))
    labelled = [
        ((row, at), (*left, *upper))
        for row, left in zip(rows, side, strict=True)
        for at, upper in zip(columns, top, strict=True)
    ]
    if layout.rows == (TRIAL,):
        labelled.sort(key=lambda one: one[0][1])
    found = {
        role: Column(role, tuple(labels[place] for _, labels in labelled))
        for place, role in enumerate((*layout.rows, *layout.columns))
        if role in shape.roles
    }
    log.tell("layout.bare", rows=len(rows), columns=len(columns))
    for key, named in (("bare_rows", layout.rows), ("bare_columns", layout.columns)):
        if named:
            log.tell(f"layout.{key}", roles=[role_term(role) for role in named])
    return _as_block(grid, [cell for cell, _ in labelled], found, unit)


def _block(grid: Grid, numeric: bool, wants: Wants, log: Log) -> tuple[list[Row], list[int], str | None]:
    """The rows and columns between a title and a footer, neither of which holds a number."""
    numbered = [at for at, row in enumerate(grid.rows) if not numeric or any(map(is_number, row.cells))]
    if not numbered:
        raise log.error(grid.rows[0].line, "There are no readings.", "Enter them, or correct 'separator'.")
    title, footer = grid.rows[: numbered[0]], grid.rows[numbered[-1] + 1 :]
    for reason, passed in (("title", title), ("footer", footer)):
        if passed:
            text = short(" ".join(passed[0].filled))
            log.tell(f"passed.{reason}", lines=spans(row.line for row in passed), text=text)
    warn_of_title_unit(title, wants, log)
    rows = list(grid.rows[numbered[0] : numbered[-1] + 1])
    for row in rows if numeric else ():
        word = row.filled[0]
        if not is_number(word) and (word.endswith(":") or is_summary(word) or fold(word) in COUNTERS):
            cause = f"'{short(word)}' is a caption, but this layout takes every number for a reading."
            raise log.error(row.line, cause, _ONLY_READINGS)
    columns = sorted({at for row in rows for at, cell in enumerate(row.cells) if cell})
    if len(rows) * len(columns) > 2 * sum(len(row.filled) for row in rows) + len(columns):
        raise log.error(rows[0].line, "Most cells of the block are empty.", _ONLY_READINGS)
    units = {unit for row in title[-1:] for cell in row.filled if (unit := name_and_unit(cell)[1])}
    if len(units) > 1:
        log.problem(title[-1].line, "The row names several units.", "Give all readings the same unit.")
    return rows, columns, min(units, default=None)


def _as_block(grid: Grid, cells: list[tuple[Row, int]], roles: dict[str, Column], unit: str | None) -> Block:
    used = [at for _, at in cells]
    name = " to ".join(dict.fromkeys([grid.letter(min(used)), grid.letter(max(used))]))
    letters = tuple(map(grid.letter, used))
    readings = Column(name, tuple(row.cell(at) for row, at in cells), unit, letters=letters)
    return Block(tuple(row.line for row, _ in cells), roles, (readings,), separator=grid.separator)
