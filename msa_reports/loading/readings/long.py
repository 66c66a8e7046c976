"""The long layout: a header, and beneath it one row for each reading."""

from collections.abc import Sequence

from msa_reports.core.tables import Shape
from msa_reports.loading.readings.block import Block, Column
from msa_reports.loading.readings.delimited import HEADER_WITHIN
from msa_reports.loading.readings.grid import Grid, Row
from msa_reports.loading.readings.headers import Want, Wants
from msa_reports.loading.readings.log import Log, short, some, spans
from msa_reports.loading.readings.misfits import refuse_counters, refuse_split_numbers, without_overflow
from msa_reports.loading.readings.numbers import is_number, spell
from msa_reports.loading.readings.rows import Body
from msa_reports.loading.readings.stated_units import StatedUnits, warn_of_title_unit
from msa_reports.loading.readings.values import MOST_READINGS, too_many
from msa_reports.loading.readings.vocabulary import fold, role_term
from msa_reports.studies.data import Data

_MOST_OTHERS = 2500
_MOST_NUMBERS_IN_TITLE = 10


def read_long(grid: Grid, wants: Wants, shape: Shape, data: Data, log: Log) -> Block:
    numeric = shape.measured in shape.numbers
    start = _find_header(grid.rows, wants)
    if start is None and numeric and _is_bare_column(grid, wants):
        return _bare_column(grid, data, log)
    if start is None:
        start = max(range(len(grid.rows[:HEADER_WITHIN])), key=lambda at: _wordiness(grid.rows[at]))
    header, rows = grid.rows[start], list(grid.rows[start + 1 :])
    measured, roles = wants.assign(header, log)
    used = {*measured, *roles.values()}
    _pass_title(grid.rows[:start], measured, used, log)
    units = StatedUnits(header, log)
    if numeric:
        warn_of_title_unit(grid.rows[:start], wants, log)
        rows = units.take_row(rows, measured)
    body = Body(header, measured, roles, numeric, log)
    rows = body.readings(rows)
    if not rows:
        raise log.error(header.line, "There are no readings beneath the header.", "Enter them.")
    if not data.select and len(rows) * len(measured) > MOST_READINGS:
        raise too_many(log)
    rows = without_overflow(grid, header, rows, log)
    if numeric:
        units.find_columns(rows, measured, used, wants)
        if grid.separator == "," and not data.separator and data.decimal != "point":
            refuse_split_numbers(header, rows, measured, used, log)

    def column(at: int, want: Want | None = None) -> Column:
        name, cells = header.cell(at) or grid.letter(at), tuple([row.cell(at) for row in rows])
        if want is None or want.role not in shape.numbers:
            return Column(name, cells)
        return Column(name, cells, units.of_column(at, want), units.of_cells(at, rows))

    filled = {at for row in rows for at, cell in enumerate(row.cells) if cell}
    present = [
        want
        for want in wants.others
        if want.role in roles and (want.required or want.named or roles[want.role] in filled)
    ]
    others = sorted(filled - used - set(units.columns.values()))
    block = Block(
        tuple(row.line for row in rows),
        {want.role: column(roles[want.role], want) for want in present},
        tuple(column(at, want) for at, want in zip(measured, wants.measured, strict=True)),
        tuple(column(at) for at in others[:_MOST_OTHERS] if header.cell(at)),
        body.doubts,
        grid.separator,
    )
    if numeric:
        refuse_counters(block, wants, header.line, log)
    _tell_columns(block, wants, log)
    if others:
        log.tell("passed.columns", headers=some(header.cell(at) or grid.letter(at) for at in others))
    return block


def _find_header(rows: Sequence[Row], wants: Wants) -> int | None:
    """The row that names most of the wanted columns.

    A title such as `Measurements` ties with the header, and gives way since no number stands beneath it.
    """
    start, best, settled = None, 0, False
    naming: list[int] = []
    for position, row in enumerate(rows[:HEADER_WITHIN]):
        if settled and best == len(wants.all):
            break
        score = wants.score(row.cells)
        if start is not None and list(map(fold, row.filled)) == list(map(fold, rows[start].filled)):
            continue
        if start is not None and not settled:
            beneath = [row.cell(at) for at in naming]
            labelled = len(beneath) > 1 and all(beneath) and score < best
            settled = labelled or any(map(is_number, beneath))
        if score > best or (score and score == best and not settled):
            start, best, settled = position, score, False
            naming = wants.naming(row.cells)
    return start


def _wordiness(row: Row) -> int:
    """The row with most words is quoted when no row names a wanted column."""
    return sum(not is_number(cell) for cell in row.filled)


def _is_bare_column(grid: Grid, wants: Wants) -> bool:
    if wants.several or any(want.named or (want.required and want in wants.others) for want in wants.all):
        return False
    first = grid.rows[0]
    if len(first.filled) > 1 or not spell(first.filled[0]):
        return False
    at = first.cells.index(first.filled[0])
    return all(len(row.filled) == 1 and row.cell(at) for row in grid.rows[:2])


def _bare_column(grid: Grid, data: Data, log: Log) -> Block:
    at = grid.rows[0].cells.index(grid.rows[0].filled[0])
    body = Body(None, [at], {}, True, log)
    rows = body.readings(grid.rows)
    for row in rows:
        if len(row.filled) > 1 or not row.cell(at):
            cause = "The file has no header, and this row has a cell outside the column of readings."
            log.problem(row.line, cause, "Give each column a header, and the readings the header 'value'.")
    log.tell("no_header")
    column = Column(grid.letter(at), tuple(row.cell(at) for row in rows))
    lines = tuple(row.line for row in rows)
    unsplit = grid.separator is None and not data.separator
    return Block(lines, {}, (column,), (), body.doubts, grid.separator, maybe_split=unsplit)


def _pass_title(title: Sequence[Row], measured: list[int], used: set[int], log: Log) -> None:
    """Readings above the header must not vanish with the title, but `Nominal;6,0` is no reading."""
    if not title:
        return
    log.tell("passed.title", lines=spans(row.line for row in title), text=short(" ".join(title[0].filled)))
    for row in title:
        complete = all(row.cell(at) for at in used) and all(is_number(row.cell(at)) for at in measured)
        if complete and (len(used) > 2 or is_number(row.filled[0])):
            remedy = "Move the header to the top, or give the table's cells as 'range' under 'data'."
            log.problem(row.line, "This row looks like a reading, but stands above the header.", remedy)
    numbered = [row.line for row in title if any(map(is_number, row.cells))]
    if len(numbered) > _MOST_NUMBERS_IN_TITLE or any(is_number(row.filled[0]) for row in title):
        log.warn("numbers_in_title", lines=spans(numbered))


def _tell_columns(block: Block, wants: Wants, log: Log) -> None:
    for role, column in block.roles.items():
        log.tell("role_column", header=short(column.header), role=role_term(role))
    for want, column in zip(wants.measured, block.measured, strict=True):
        if wants.several and want.name:
            log.tell("characteristic_column", header=short(column.header), name=want.name)
        else:
            log.tell("role_column", header=short(column.header), role=role_term(want.role))
