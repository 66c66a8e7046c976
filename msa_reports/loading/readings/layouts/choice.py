"""Which layout a grid has."""

from collections.abc import Iterator, Sequence

from msa_reports.core.errors import InputError, Problem, suggest
from msa_reports.core.tables import Shape
from msa_reports.loading.places import Places
from msa_reports.loading.readings.block import Block
from msa_reports.loading.readings.delimited import HEADER_WITHIN, HeaderScore
from msa_reports.loading.readings.grid import Grid, Row
from msa_reports.loading.readings.headers import Wants, spellings
from msa_reports.loading.readings.layouts.bare import read_bare, read_series
from msa_reports.loading.readings.layouts.captions import TRIAL, counted, stated
from msa_reports.loading.readings.layouts.declared import declared
from msa_reports.loading.readings.layouts.heading import Heading, label_roles
from msa_reports.loading.readings.layouts.numbered import read_numbered
from msa_reports.loading.readings.layouts.recognising import recognise
from msa_reports.loading.readings.layouts.titled import joined, labelled, refuse_strays, titled_tables
from msa_reports.loading.readings.layouts.wide import read_wide
from msa_reports.loading.readings.log import Log, short
from msa_reports.loading.readings.long import read_long
from msa_reports.loading.readings.numbers import is_number
from msa_reports.loading.readings.vocabulary import role_term
from msa_reports.studies.data import Data, Layout


def header_score(wants: Wants) -> HeaderScore:
    """Several headers such as `Trial 1` or `A1` count as the column of readings."""
    roles = label_roles(wants)

    def score(cells: Sequence[str]) -> int:
        found = wants.score(cells)
        if wants.several or not wants.others:
            return found
        words = [cell for cell in cells[:100] if cell and not is_number(cell)]
        if len(words) < 2:
            return found
        across = sum(bool(stated(cell, roles) or (found and counted(cell))) for cell in words)
        return found + (across > 1)

    return score


def check_layout(data: Data, shape: Shape, places: Places) -> list[Problem]:
    layout, place = data.layout, places.under("layout")
    if layout in ("by-row", "by-column") and shape.required:
        cause = f"'{layout}' gives no labels, but this study needs: {', '.join(shape.required)}."
        return [place.problem(cause, "Give 'rows', 'columns' and 'labels' under 'layout'.")]
    if not isinstance(layout, Layout):
        return []
    known = list(dict.fromkeys([*shape.required, *shape.optional, TRIAL, "characteristic"]))
    given = (*layout.rows, *layout.columns)
    problems = [
        place.problem(f"This study has no labels for '{role}'.", suggest(role, known))
        for role in given
        if role not in known
    ]
    if layout.labels and not problems and (absent := [one for one in shape.required if one not in given]):
        problems.append(place.problem(f"The layout lacks '{absent[0]}'.", "Add it to 'rows' or 'columns'."))
    return problems


def read_layout(grid: Grid, wants: Wants, shape: Shape, data: Data, log: Log) -> Block:
    layout = data.layout
    given = (*layout.rows, *layout.columns) if isinstance(layout, Layout) else ()
    tables = [] if isinstance(layout, Layout) and layout.labels else titled_tables(grid, wants)
    if not tables or tables[0].role in given:
        return _read_table(grid, wants, shape, data, log)
    refuse_strays(tables, wants, log)
    blocks = []
    for table in tables:
        log.tell("layout.titled", line=table.line, role=role_term(table.role), label=short(table.label))
        block = _read_table(table.grid, wants.without(table.role), shape, data, log)
        blocks.append(labelled(block, table.role, table.label))
    return joined(blocks, log)


def _read_table(grid: Grid, wants: Wants, shape: Shape, data: Data, log: Log) -> Block:
    layout = data.layout
    if layout == "long" or (layout is None and (wants.several or wants.measured[0].named)):
        return read_long(grid, wants, shape, data, log)
    if wants.several:
        cause = "This layout holds one characteristic, but the spec has several."
        raise log.error(None, cause, "Add a column 'characteristic', or give each a column of its own.")
    if isinstance(layout, str):
        return read_series(grid, layout == "by-column", wants, log)
    if layout and layout.labels:
        return read_bare(grid, layout, wants, shape, log)
    if layout:
        heading = declared(grid, layout, wants, log)
        for want in wants.others:
            if (want.required or want.named) and want.role not in (*heading.side, *heading.across):
                cause = f"Neither the layout nor a header gives '{want.role}'."
                remedy = "Add it to 'rows' or 'columns' under 'layout'."
                raise log.error(grid.rows[heading.last].line, cause, remedy)
        return read_wide(grid, heading, wants, shape, log)
    if not wants.others and (series := read_numbered(grid, wants, log)):
        return series
    found = recognise(grid.rows, wants, _reach(grid, wants))
    if found and not _is_long(grid, found, wants, log):
        return read_wide(grid, found, wants, shape, log)
    try:
        return read_long(grid, wants, shape, data, log)
    except InputError as error:
        raise InputError(*error.problems, *_hint(grid, wants, shape, log)) from None


def _long_headers(rows: Sequence[Row], wants: Wants) -> Iterator[int]:
    """The positions of the rows that name a column of readings, and enough others to head the long form."""
    words = frozenset().union(*wants.measured[0].words)
    needed = max(2, sum(want.required for want in wants.all))
    for position, row in enumerate(rows):
        if any(spellings(cell) & words for cell in row.cells) and wants.score(row.cells) >= needed:
            yield position


def _reach(grid: Grid, wants: Wants) -> int:
    """The rows in which a heading can end. One that starts two rows beneath a long header gives way to it."""
    position = next(_long_headers(grid.rows[:HEADER_WITHIN], wants), HEADER_WITHIN)
    return min(position + 3, HEADER_WITHIN)


def _is_long(grid: Grid, heading: Heading, wants: Wants, log: Log) -> bool:
    """Whether a header of the long form stands above. One in the same row leaves two meanings."""
    for position in _long_headers(grid.rows[: heading.first], wants):
        if position + 1 < heading.first or any(map(is_number, grid.rows[position + 1].cells)):
            return True
    words, row = frozenset().union(*wants.measured[0].words), grid.rows[heading.last]
    if own := [cell for cell in row.cells if spellings(cell) & words]:
        other = short(row.cell(min(heading.top)))
        cause = f"The readings may be under '{short(own[0])}', or under '{other}' and its like."
        keys = f"rows: [{', '.join(heading.side)}], columns: [{', '.join(heading.across)}]"
        raise log.error(row.line, cause, f"Add 'layout: long' or 'layout: {{{keys}}}' to 'data'.")
    return False


def _hint(grid: Grid, wants: Wants, shape: Shape, log: Log) -> list[Problem]:
    """For a table that has no column of readings, but several of them in a row."""
    words = frozenset().union(*wants.measured[0].words)
    sample = grid.rows[:HEADER_WITHIN]
    numeric = shape.measured in shape.numbers
    headers = [row for row in sample if len({*row.filled}) > 1 and sum(map(is_number, row.filled)) < 3]
    if any(spellings(cell) & words for row in headers for cell in row.filled):
        return []
    required = [want.role for want in wants.others if want.required]
    least = 2 + len(required)
    many = [row for row in sample if sum(not numeric or is_number(cell) for cell in row.filled) >= least]
    if len(many) < 2:
        return []
    roles = [role for role in label_roles(wants) if role != TRIAL]
    if "appraiser" in required:
        keys = "'layout: {rows: [appraiser, trial], columns: [part]}'"
    elif roles:
        keys = f"'layout: {{rows: [{roles[0]}], columns: [trial]}}'"
    else:
        keys = "'layout: by-column' or 'layout: by-row'"
    widest = max(len(row.filled) for row in many)
    top = next(
        row
        for row in many
        if 2 * sum(not numeric or is_number(cell) for cell in row.filled) > widest or row is many[-1]
    )
    first = next(at for at, cell in enumerate(top.cells) if cell)
    cause = f"Readings may stand side by side from cell {grid.letter(first)}{top.number} on."
    remedy = f"If so, say how under 'data', as in {keys}."
    if roles:
        remedy += " A block without labels also needs 'labels' there, with the count for each role."
    return [Problem(cause, remedy, str(log.path), top.line)]
