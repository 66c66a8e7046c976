"""Readings that are typed into the spec, to a grid whose lines are those of the spec."""

import re
from contextlib import suppress

from msa_reports.core.errors import InputError
from msa_reports.loading.places import Places
from msa_reports.loading.readings.delimited import HeaderScore, split
from msa_reports.loading.readings.grid import Grid, Row, clean
from msa_reports.loading.readings.log import Log
from msa_reports.loading.readings.numbers import is_number
from msa_reports.studies.data import Data


def typed_grid(data: Data, score: HeaderScore, measured: str, place: Places, log: Log) -> Grid:
    """`place` points at `readings`."""
    log.tell("typed")
    if isinstance(data.readings, str):
        grid = _text(data.readings, data, score, place, log)
    else:
        grid = _listed(data, measured, place)
    if not grid.rows:
        raise InputError(place.problem("'readings' is empty.", "Enter them."))
    return grid


def _text(text: str, data: Data, score: HeaderScore, place: Places, log: Log) -> Grid:
    # A block of several lines begins beneath its key.
    text = "\n" * (place.find()[1] - ("\n" not in text)) + text
    rows = [Row(line, line, tuple(map(clean, one.split()))) for line, one in enumerate(text.split("\n"), 1)]
    rows = [row for row in rows if row.cells]
    # Blanks separate where nothing else does. A comma between digits is then a decimal mark.
    plain = not data.separator and not re.search(r"[;|\t]|\D,|,\D|,\d+[,.]|\.\d+,", text)
    widths = {len(row.cells) for row in rows}
    numbers = all(is_number(cell) for row in rows for cell in row.cells)
    if plain and rows and max(widths) > 1 and (len(widths) == 1 or numbers):
        log.tell("separator.blank")
        return Grid(tuple(rows))
    return split(text, data.separator, None, score, log)


def _listed(data: Data, measured: str, place: Places) -> Grid:
    items = data.readings or ()
    rows = []
    for number, item in enumerate(items):
        cells = item if isinstance(item, tuple) else (item,)
        line = place.find(number)[1]
        rows.append(Row(line, number + 2, tuple(clean(cell or "") for cell in cells)))
    _refuse_split_numbers(rows, place)
    if any(isinstance(item, tuple) for item in items):
        return Grid(tuple(row for row in rows if row.filled))
    for row in rows:
        if not row.filled:
            raise InputError(
                place.under(row.number - 2).problem("A reading is empty.", "Enter or remove it.")
            )
    header = [] if data.layout not in (None, "long") else [Row(place.find()[1], 1, (measured,))]
    return Grid((*header, *rows))


def _refuse_split_numbers(rows: list[Row], place: Places) -> None:
    """To YAML, [6,001, 6,002] is four whole numbers. Only the spec's text shows what was meant."""
    if any("." in cell or "," in cell for row in rows for cell in row.cells):
        return
    with suppress(OSError):
        lines = place.find()[0].read_bytes().replace(b"\0", b"").splitlines()
        for number in sorted({row.line for row in rows}):
            if found := re.search(rb"\d+,\d+", b"".join(lines[number - 1 : number])):
                cause = f"'{found[0].decode()}' may be one number with a decimal comma, or two readings."
                remedy = "Use decimal points, and put a blank after each comma between readings."
                at = next(index for index, row in enumerate(rows) if row.line == number)
                raise InputError(place.under(at).problem(cause, remedy))
