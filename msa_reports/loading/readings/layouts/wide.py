"""A table with several readings in each row, to long form."""

from collections.abc import Sequence
from dataclasses import replace

from msa_reports.core.tables import Shape
from msa_reports.loading.readings.block import Block, Column
from msa_reports.loading.readings.grid import Grid, Row
from msa_reports.loading.readings.headers import Wants
from msa_reports.loading.readings.layouts.captions import TRIAL, counted, is_summary, name_and_unit, stated
from msa_reports.loading.readings.layouts.derived import is_derived
from msa_reports.loading.readings.layouts.heading import Heading, Labels, label_roles
from msa_reports.loading.readings.layouts.lines import Lines, is_numbered
from msa_reports.loading.readings.log import Log, short, some, spans
from msa_reports.loading.readings.misfits import without_overflow
from msa_reports.loading.readings.numbers import is_number
from msa_reports.loading.readings.stated_units import StatedUnits, warn_of_title_unit
from msa_reports.loading.readings.vocabulary import UNIT_HEADERS, fold, is_error, role_term

_MOST_OTHERS = 100


def read_wide(grid: Grid, heading: Heading, wants: Wants, shape: Shape, log: Log) -> Block:
    numeric, header = shape.measured in shape.numbers, grid.rows[heading.last]
    title, body = grid.rows[: heading.first], list(grid.rows[heading.last + 1 :])
    units = StatedUnits(header, log)
    if title:
        text = short(" ".join(title[0].filled))
        log.tell("passed.title", lines=spans(row.line for row in title), text=text)
        if full := [row for row in title if all(is_number(row.cell(at)) for at in heading.top)]:
            log.warn("numbers_in_title", lines=spans(row.line for row in full))
    if numeric:
        warn_of_title_unit(title, wants, log)
        body = _without_unit_row(body, heading, units)
    lines = Lines([*grid.rows[: heading.last + 1], *body], heading, numeric, log)
    if not lines.kept:
        raise log.error(header.line, "There are no readings beneath the header.", "Enter them.")
    rows = [row for row, _ in lines.kept]
    if grid.separator:
        whole = _joined(grid.rows[heading.first], header)
        if title:
            # `Average` may stand a row higher, beside the banner.
            summaries = tuple(cell if is_summary(cell) else "" for cell in title[-1].cells)
            whole = _joined(title[-1]._replace(cells=summaries), whole)
        without_overflow(grid, whole, rows, log)
    heading = replace(heading, top=_columns_of_readings(grid, heading, rows, numeric, log))
    _tell(grid, heading, lines, log)
    _warn_of_unread(grid, heading, rows, wants, log)

    # Where the rows only count the repeats, each column is a series of its own.
    down = heading.side.keys() <= {TRIAL} and TRIAL not in heading.across
    cells = [(number, at) for number in range(len(rows)) for at in heading.top]
    if down:
        cells.sort(key=lambda cell: cell[1])
    name = f"{grid.letter(min(heading.top))} to {grid.letter(max(heading.top))}"
    roles: dict[str, Column] = {}
    for want in wants.others:
        role = want.role
        if role in heading.across:
            roles[role] = Column(name, tuple(heading.top[at][role] for _, at in cells))
        elif role in heading.side:
            at, labels = heading.side[role], tuple(lines.kept[number][1][role] for number, _ in cells)
            unit = units.of_column(at, want) if role in shape.numbers else None
            if want.required or any(labels):
                roles[role] = Column(header.cell(at) or grid.letter(at), labels, unit)
        elif role == "sample" and not down:
            roles[role] = Column(name, tuple(str(number + 1) for number, _ in cells))
            log.tell("layout.sample_per_row")
    cell_units = _units(grid, heading, units, rows, cells, log) if numeric else ()
    letters = {at: grid.letter(at) for at in heading.top}
    readings = Column(
        name,
        tuple(rows[number].cell(at) for number, at in cells),
        units=cell_units,
        letters=tuple(letters[at] for _, at in cells),
    )
    used = {*heading.top, *heading.side.values()}
    rest = [at for at, cell in enumerate(header.cells) if cell and at not in used]
    if rest:
        log.tell("passed.columns", headers=some(header.cells[at] for at in rest))
    others = tuple(
        Column(header.cells[at], tuple(rows[number].cell(at) for number, _ in cells))
        for at in rest[:_MOST_OTHERS]
    )
    placed = tuple(rows[number].line for number, _ in cells)
    return Block(placed, roles, (readings,), others, lines.doubts, grid.separator)


def _without_unit_row(body: list[Row], heading: Heading, units: StatedUnits) -> list[Row]:
    """In a row of units, a dash stands for none."""
    if not body or any(map(is_number, body[0].cells)):
        return body
    first = body[0]._replace(cells=tuple(cell.strip("-–") for cell in body[0].cells))
    return body if units.take_row([first], list(heading.top)) and first.filled else body[1:]


def _joined(upper: Row, lower: Row) -> Row:
    width = max(len(upper.cells), len(lower.cells))
    return lower._replace(cells=tuple(lower.cell(at) or upper.cell(at) for at in range(width)))


def _columns_of_readings(
    grid: Grid, heading: Heading, rows: Sequence[Row], numeric: bool, log: Log
) -> dict[int, Labels]:
    """Leaves out what a form offers but was not used, and averages under a word that we do not know."""
    header, top = grid.rows[heading.last], dict[int, Labels]()
    before: list[list[str]] = []
    for at, labels in heading.top.items():
        cells, label = [row.cell(at) for row in rows], [*labels.values()][-1]
        odd = not is_numbered(label) and len(top) > 1
        among_numbered = odd and all(is_numbered([*one.values()][-1]) for one in top.values())
        derived = odd and numeric and is_derived(cells, before)
        if all(not cell or is_error(cell) for cell in cells):
            log.note("unused_form_column", column=grid.letter(at), header=short(" ".join(labels.values())))
        elif derived and (among_numbered or is_summary(label)):
            log.tell("passed.derived_column", column=grid.letter(at), header=short(label))
        elif derived or among_numbered:
            why = "equals a statistic of those" if derived else "is not numbered like those"
            cause = f"Column {grid.letter(at)} ('{short(label)}') {why} to its left."
            log.problem(header.line, cause, "Delete it, or end 'range' under 'data' before it.")
        else:
            top[at] = labels
            before.append(cells)
    if not top:
        raise log.error(header.line, "There are no readings beneath the header.", "Enter them.")
    return top


def _warn_of_unread(grid: Grid, heading: Heading, rows: Sequence[Row], wants: Wants, log: Log) -> None:
    """Columns of numbers among the readings, or beside them with a header like theirs or none."""
    header, top = grid.rows[heading.last], heading.top
    read = {at: [row.cell(at) for row in rows] for at in top}
    stems = {pair[0] for at in top if (pair := counted(header.cell(at)))}
    for at in range(max(min(top) - 1, 0), min(max(len(row.cells) for row in rows), max(top) + _MOST_OTHERS)):
        title, cells = header.cell(at), [row.cell(at) for row in rows]
        if at in top or at in heading.side.values() or 2 * sum(map(is_number, cells)) <= len(cells):
            continue
        first = heading.first if title else max(heading.first - 1, 0)
        if any(is_summary(row.cell(at)) for row in grid.rows[first : heading.last + 1]):
            continue
        pair = counted(title)
        alike = stated(title, label_roles(wants)) or (pair and pair[0] in stems) or len(title) == 1
        copy = any(title.startswith(header.cells[one]) for one in top)
        beside = at in (min(top) - 1, max(top) + 1) and is_numbered(title) and not copy
        near = beside or min(top) < at < max(top) or (at == max(top) + 1 and not title)
        if (alike or near) and not is_derived(cells, [one for left, one in read.items() if left < at]):
            log.warn("unused_readings", header=short(title) or grid.letter(at))


def _units(
    grid: Grid,
    heading: Heading,
    units: StatedUnits,
    rows: Sequence[Row],
    cells: Sequence[tuple[int, int]],
    log: Log,
) -> tuple[str, ...]:
    """Each reading's unit: from its header, the row beneath that, or a column `Unit`."""
    header, found = grid.rows[heading.last], dict[int, set[str]]()
    above = grid.rows[max(heading.first - 1, 0) : heading.last + 1]
    for at in heading.top:
        named = {name_and_unit(row.cell(at))[1] for row in above if not is_number(row.cell(at))}
        named.add(units.beneath.cell(at).strip("()[]") if units.beneath else None)
        found[at] = {unit for unit in named if unit}
    column = next((at for at, cell in enumerate(header.cells) if fold(cell) in UNIT_HEADERS), None)
    shared = set().union(*found.values())
    result = []
    for number, at in cells:
        beside = rows[number].cell(column) if column is not None else ""
        # A unit over the first column alone is that of a merged cell.
        own = (found[at] or (shared if found[min(found)] else set())) | ({beside} - {""})
        if len(own) > 1:
            cause = f"Column {grid.letter(at)} has several units: {', '.join(some(sorted(own)))}."
            log.problem(header.line, cause, "Give each column of readings the one unit that is right.")
        result.append(min(own, default=""))
    return tuple(result) if any(result) else ()


def _tell(grid: Grid, heading: Heading, lines: Lines, log: Log) -> None:
    first, last = lines.kept[0][0], lines.kept[-1][0]
    left, right = grid.letter(min(heading.top)), grid.letter(max(heading.top))
    log.tell("layout.wide", left=left, right=right, first=first.line, last=last.line)
    found = {role: [labels[role] for labels in heading.top.values()] for role in heading.across}
    for role, labels in found.items():
        log.tell("layout.top", role=role_term(role), labels=some(dict.fromkeys(labels)))
    for role, at in heading.side.items():
        log.tell("layout.side", role=role_term(role), column=grid.letter(at))
        if role in lines.carried:
            log.tell("layout.carried", role=role_term(role))
