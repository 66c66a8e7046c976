"""A run list: a table that gives each run's file and labels."""

from collections.abc import Sequence

from msa_reports.core.errors import suggest
from msa_reports.loading.machines.run import Listed
from msa_reports.loading.places import Places
from msa_reports.loading.readings.delimited import HEADER_WITHIN
from msa_reports.loading.readings.files import open_grid
from msa_reports.loading.readings.grid import Area, Row
from msa_reports.loading.readings.headers import spellings
from msa_reports.loading.readings.log import Log, short, some
from msa_reports.loading.readings.vocabulary import fold, role_words
from msa_reports.studies.data import Data

_FILE = frozenset(map(fold, ("file", "file name", "path", "Datei", "Dateiname", "Pfad")))


def read_run_list(content: bytes, data: Data, roles: Sequence[str], places: Places, log: Log) -> list[Listed]:
    """In the list's order. Columns that are no role are kept under their header, for `select`."""
    words = {"file": (_FILE,), **{role: role_words(role) for role in roles}}
    words |= {role: (frozenset({fold(header)}),) for role, header in data.columns.items() if role in words}
    known = frozenset[str]().union(*(rank for ranks in words.values() for rank in ranks))

    def score(cells: Sequence[str]) -> int:
        return sum(bool(spellings(cell) & known) for cell in cells)

    own = Data(file=data.runs, sheet=data.sheet, range=data.range)
    area = Area.parse(data.range) if data.range else None
    grid = open_grid(content, own, area, score, places, log)
    headers = [
        row for row in grid.rows[:HEADER_WITHIN] if _column(row, "file", words["file"], log) is not None
    ]
    if not headers:
        cause = "The run list has no column 'file'."
        raise log.error(grid.rows[0].line, cause, "Give it a header such as file,part,appraiser,trial.")
    header = max(headers, key=lambda row: score(row.cells))
    columns: dict[str, int] = {}
    for role, ranks in words.items():
        if (at := _column(header, role, ranks, log)) is not None and at not in columns.values():
            columns[role] = at
        elif role in data.columns:
            cause = f"The run list has no column '{short(data.columns[role])}'."
            raise log.error(header.line, cause, suggest(data.columns[role], some(header.filled)))
    others = {cell: at for at, cell in enumerate(header.cells) if cell and at not in columns.values()}
    runs = []
    for row in grid.rows[grid.rows.index(header) + 1 :]:
        if len(row.filled) == 1 and row.filled[0].startswith("#"):
            continue
        if any(row.cells[len(header.cells) :]):
            raise log.error(row.line, "The row has more cells than the header.", "Correct the row.")
        if empty := [role for role, at in columns.items() if not row.cell(at)]:
            raise log.error(row.line, f"The run has no {empty[0]}.", "Fill it in, or delete the row.")
        place = Places({(): (log.path, row.line)})
        labels = {name: row.cell(at) for name, at in (others | columns).items()}
        runs.append(Listed(place.path(labels.pop("file")), place, labels))
    if not runs:
        raise log.error(header.line, "The run list names no runs.", "Enter one row for each.")
    return runs


def _column(header: Row, role: str, ranks: Sequence[frozenset[str]], log: Log) -> int | None:
    for words in ranks:
        fitting = [at for at, cell in enumerate(header.cells) if spellings(cell) & words]
        if len(fitting) > 1:
            cause = f"The columns {', '.join(some(header.cell(at) for at in fitting))} all fit '{role}'."
            raise log.error(header.line, cause, f"Name one in 'columns: {{{role}: ...}}' under 'data'.")
        if fitting:
            return fitting[0]
    return None
