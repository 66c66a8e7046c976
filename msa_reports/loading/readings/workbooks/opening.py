"""Tells the formats apart, chooses the sheet, and says what a person would not see in it."""

from bisect import bisect_left
from collections.abc import Sequence

from msa_reports.core.errors import InputError, suggest
from msa_reports.loading.places import Places
from msa_reports.loading.readings.delimited import HEADER_WITHIN, HeaderScore
from msa_reports.loading.readings.grid import Area, Grid, Row, SeveralSheetsError, clean, column_letters
from msa_reports.loading.readings.log import MOST_LISTED, Log, short, some, spans
from msa_reports.loading.readings.numbers import is_number
from msa_reports.loading.readings.workbooks.ods import read_ods
from msa_reports.loading.readings.workbooks.package import Package
from msa_reports.loading.readings.workbooks.sheets import Sheet, UnreadableError
from msa_reports.loading.readings.workbooks.xls import read_xls
from msa_reports.loading.readings.workbooks.xlsx import read_xlsx
from msa_reports.studies.data import Data

_LOCKED = ("The workbook is protected by a password, or encrypted.", "Save a copy without the protection.")
_OTHER = ("The file is a ZIP or Office file, but not a workbook.", "Name the file that holds the readings.")
_DAMAGED = (
    "The workbook is damaged or incomplete.",
    "Copy it again, or let a spreadsheet program repair it. Save the readings as CSV if that fails.",
)


def read_workbook(
    content: bytes, data: Data, area: Area | None, score: HeaderScore, places: Places, log: Log
) -> Grid:
    try:
        form, sheets = _sheets(content)
    except UnreadableError as error:
        raise log.error(None, *error.args) from None
    except ImportError:
        raise
    except Exception as error:  # zipfile, expat and xlrd raise nearly every kind on damaged bytes.
        raise log.error(None, *(_LOCKED if "is encrypted" in str(error) else _DAMAGED)) from None
    if not any(sheet.cells for sheet in sheets):
        raise log.error(None, "The workbook is empty.", "Enter the readings, and save it again.")
    if data.sheet is None:
        sheet = _fitting(sheets, area, score, places, log)
    else:
        sheet = _named(sheets, data.sheet, places, log)
    if not (rows := _rows(sheet, area)):
        what = f"The range {data.range} of sheet" if area else "The sheet"
        cause = f"{what} '{short(sheet.name)}' in {log.path.name} is empty."
        raise InputError(places.under("range" if area else "sheet").problem(cause, "Correct it."))
    log.sheet = sheet.name
    log.tell("workbook.sheet", format=form, sheet=short(sheet.name))
    if area:
        log.tell("range", range=data.range)
    grid = Grid(rows, None, area.left if area else 0)
    _tell_unseen(sheet, grid, log)
    read = {sheet.name, *log.sheets_read}
    if data.attach and (others := [one.name for one in sheets if one.cells and one.name not in read]):
        log.warn("workbook.other_sheets", sheets=some(others))
    return grid


def _sheets(content: bytes) -> tuple[str, list[Sheet]]:
    sheets: list[Sheet] | None = None
    if not content.startswith(b"PK"):
        if _has_stream(content, "EncryptedPackage"):
            raise UnreadableError(*_LOCKED)
        form = "XLS"
        if not _has_stream(content, "WordDocument") or _has_stream(content, "Workbook"):
            sheets = read_xls(content)
    else:
        package, manifest = Package(content), "META-INF/manifest.xml"
        if package.locked or (manifest in package and package.elements(manifest, "encryption-data")):
            raise UnreadableError(*_LOCKED)
        form = "ODS" if "content.xml" in package else "XLSX"
        if form == "ODS":
            sheets = read_ods(package)
        elif "_rels/.rels" in package:
            sheets = read_xlsx(package)
    if sheets is None:
        raise UnreadableError(*_OTHER)
    for sheet in sheets:
        sheet.fill_merges()
    return form, sheets


def _has_stream(content: bytes, name: str) -> bool:
    return f"{name}\0".encode("utf-16-le") in content


def _rows(sheet: Sheet, area: Area | None) -> tuple[Row, ...]:
    """No separator can have cut a cell in two, so what lies beyond a range does not matter."""
    return tuple(row._replace(beyond=()) for row in area.crop(sheet.rows())) if area else tuple(sheet.rows())


def _named(sheets: Sequence[Sheet], name: str, places: Places, log: Log) -> Sheet:
    fits = [sheet for sheet in sheets if sheet.name == name]
    fits = fits or [sheet for sheet in sheets if clean(sheet.name).casefold() == clean(name).casefold()]
    if len(fits) != 1:
        remedy = suggest(name, (short(sheet.name) for sheet in sheets[:100]))
        raise InputError(places.under("sheet").problem(f"{log.path.name} has no sheet '{name}'.", remedy))
    return fits[0]


def _fitting(
    sheets: Sequence[Sheet], area: Area | None, score: HeaderScore, places: Places, log: Log
) -> Sheet:
    def fit(sheet: Sheet) -> tuple[int, bool, bool]:
        rows = _rows(sheet, area)[:HEADER_WITHIN]
        numbers = any(is_number(cell) for row in rows for cell in row.filled)
        named = max((score(row.cells) for row in rows[:-1]), default=0)
        # One word on a cover sheet is no header.
        return named if numbers or named > 1 else 0, numbers, bool(rows)

    filled = [sheet for sheet in sheets if sheet.cells]
    if len(filled) == 1:
        return filled[0]
    fits = [(fit(sheet), sheet) for sheet in filled]
    best = max(rank for rank, _ in fits)
    chosen = [sheet for rank, sheet in fits if rank == best]
    if len(chosen) > 1 and any(best):
        names = ", ".join(f"'{name}'" for name in some(sheet.name for sheet in chosen))
        cause = f"Several sheets of {log.path.name} could hold the readings: {names}."
        error = SeveralSheetsError(places.problem(cause, "Name one with 'sheet' under 'data'."))
        error.sheets = tuple(sheet.name for sheet in chosen)
        error.others = tuple(sheet.name for rank, sheet in fits if rank != best)
        raise error
    rivals = [sheet.name for rank, sheet in fits if rank != best and rank[1] and rank[0] >= best[0] - 1]
    if rivals:
        log.warn("workbook.rival_sheets", sheet=short(chosen[0].name), sheets=some(rivals))
    return chosen[0]


def _within(ranges: Sequence[range], used: Sequence[int]) -> list[int]:
    found: list[int] = []
    end = 0
    for one in sorted(ranges, key=lambda one: one.start):
        start = max(end, bisect_left(used, one.start))
        end = max(start, bisect_left(used, one.stop))
        found += used[start:end]
    return found


def _tell_unseen(sheet: Sheet, grid: Grid, log: Log) -> None:
    name = short(sheet.name)
    if sheet.merges:
        log.tell("workbook.merged", sheet=name, ranges=some(map(str, sheet.merges[: MOST_LISTED + 1])))
    if sheet.hidden:
        log.warn("workbook.hidden_sheet", sheet=name)
    if rows := _within(sheet.hidden_rows, [row.number for row in grid.rows]):
        log.warn("workbook.hidden_rows", sheet=name, rows=spans(rows))
    if sheet.hidden_columns:
        used = {grid.left + at for row in grid.rows for at, cell in enumerate(row.cells) if cell}
        if columns := _within(sheet.hidden_columns, sorted(used)):
            log.warn("workbook.hidden_columns", sheet=name, columns=some(map(column_letters, columns)))
