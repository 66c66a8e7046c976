"""A first look at a data file, for writing a spec: which keys it needs, and what could be characteristics."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.messages import Message
from msa_reports.core.tables import Shape
from msa_reports.loading.places import Places
from msa_reports.loading.readings import stacked
from msa_reports.loading.readings.delimited import HEADER_WITHIN
from msa_reports.loading.readings.files import fetch, open_grid
from msa_reports.loading.readings.grid import Grid, SeveralSheetsError
from msa_reports.loading.readings.headers import Wants, spellings
from msa_reports.loading.readings.layouts import header_score, read_layout
from msa_reports.loading.readings.layouts.captions import TRIAL, is_summary, name_and_unit, role_named
from msa_reports.loading.readings.layouts.heading import counts_up
from msa_reports.loading.readings.log import Log
from msa_reports.loading.readings.numbers import is_number
from msa_reports.loading.readings.reader import check_keys, read_readings
from msa_reports.loading.readings.vocabulary import COUNTERS, FACTORS, role_words
from msa_reports.studies.data import Data
from msa_reports.studies.spec import Characteristic

_MOST_TRIED = 8


@dataclass(frozen=True)
class Candidate:
    """`column` is what a characteristic's `column` must say, or None if the readings are found without."""

    name: str | None
    unit: str | None
    column: str | None


@dataclass(frozen=True)
class Survey:
    """`data` has the keys besides `file`. `problems` say what is missing; `how`, what was understood."""

    data: dict[str, Any]
    characteristics: tuple[Candidate, ...]
    headers: tuple[str, ...]
    how: tuple[Message, ...]
    problems: tuple[Problem, ...]


def survey(path: Path, shape: Shape, keys: Mapping[str, Any] | None = None) -> Survey:
    """`keys` are those of `data` that are known. Raises `InputError` only if the file cannot be opened.

    It guesses no more than reading does: a key that only the user can give is named among the problems.
    """
    places = Places({(): (path, 0)})
    given = dict(keys or {})
    data = Data.model_validate({**given, "file": path.name})
    wants, log = Wants(data, shape, [Characteristic()], places), Log(path)
    area = check_keys(data, shape, places)
    try:
        grid = open_grid(fetch(path, places), data, area, header_score(wants), places, log)
    except SeveralSheetsError as error:
        return _of_sheets(path, shape, given, error)
    start = max(range(len(grid.rows[:HEADER_WITHIN])), key=lambda at: _headerness(grid, at, wants))
    try:
        block = read_layout(grid, wants, shape, data, log)
    except InputError:
        found = _numeric_columns(grid, start, shape, data)
    else:
        column = block.measured[0]
        unit = column.unit or next(filter(None, column.units), None)
        found = [Candidate(None, unit, None)]
        for other in block.others:
            if role_named(other.header, [stacked.ROLE]) and not data.select:
                given["columns"] = {**data.columns, stacked.ROLE: other.header}
                units = dict(zip(other.cells, column.units or [""] * len(other.cells), strict=True))
                found = [Candidate(label, own or unit, label) for label, own in units.items() if label]
    characteristics = [Characteristic(name=one.name, unit=one.unit, column=one.column) for one in found]
    data = Data.model_validate({**given, "file": path.name})
    headers = tuple(grid.rows[start].filled)
    try:
        readings = read_readings(data, shape, characteristics or [Characteristic()], places)
    except InputError as error:
        return Survey(given, tuple(found), headers, (), error.problems)
    return Survey(given, tuple(found), headers, readings.how, ())


def _of_sheets(path: Path, shape: Shape, given: dict[str, Any], error: SeveralSheetsError) -> Survey:
    """Of sheets whose headers fit equally well, the only one that can be read."""
    sheets = error.sheets if len(error.sheets) <= _MOST_TRIED else ()
    tried = [survey(path, shape, given | {"sheet": sheet}) for sheet in sheets]
    sound = [one for one in tried if not one.problems]
    return sound[0] if len(sound) == 1 else Survey(given, (), (), (), error.problems)


def _headerness(grid: Grid, at: int, wants: Wants) -> tuple[int, int]:
    row = grid.rows[at]
    return wants.score(row.cells), sum(not is_number(cell) for cell in row.filled)


def _numeric_columns(grid: Grid, start: int, shape: Shape, data: Data) -> list[Candidate]:
    """Columns of numbers that are neither labels nor running numbers nor statistics."""
    header, rows = grid.rows[start], grid.rows[start + 1 :]
    roles = {*shape.required, *shape.optional, *FACTORS, TRIAL}
    labels = COUNTERS.union(
        *(words for role in (*shape.required, *shape.optional) for words in role_words(role))
    )
    found = []
    for at, title in enumerate(header.cells):
        if not title or is_number(title) or title in data.columns.values() or is_summary(title):
            continue
        cells = [cell for row in rows if (cell := row.cell(at))]
        if role_named(title, roles) or spellings(title) & labels or counts_up(cells):
            continue
        if 2 * sum(map(is_number, cells)) > len(cells):
            found.append(Candidate(*name_and_unit(title), title))
    return found
