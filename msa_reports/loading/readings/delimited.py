"""Text to a grid: finds the separator and splits the lines."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, islice

from msa_reports.core.errors import InputError
from msa_reports.loading.readings.grid import MOST_ROWS, Area, Grid, Row, clean
from msa_reports.loading.readings.log import Log, short
from msa_reports.loading.readings.numbers import is_number

# How many of the wanted columns a row would name, were it the header.
HeaderScore = Callable[[Sequence[str]], int]

HEADER_WITHIN = 200
# Decoding refuses control characters, so these two cannot occur in a file.
_UNSPLIT, _END = "\x1f", "\x1e"
# The comma comes last because it is also a decimal mark.
_SEPARATORS = {"tab": "\t", "semicolon": ";", "pipe": "|", "comma": ","}
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*(\n|\Z)', re.IGNORECASE)
_CLOSE_IT = "Close the quotation mark, or remove it."


def split(text: str, given: str | None, area: Area | None, score: HeaderScore, log: Log) -> Grid:
    separator = _SEPARATORS[given] if given else None
    skipped = 0
    if declared := _DECLARED.match(text):
        if declared[1] not in _SEPARATORS.values():
            cause = f"'{declared[1]}' cannot separate cells."
            raise log.error(1, cause, "Save the file with commas, semicolons or tabs.")
        if separator not in (None, declared[1]):
            cause = f"The file declares another separator than the spec's '{given}'."
            raise log.error(1, cause, "Remove 'separator' from 'data'.")
        separator, text, skipped = declared[1], text[declared.end() :], 1

    def rows(separator: str) -> Iterator[Row]:
        found = _rows(text, separator, skipped, log)
        return area.crop(found) if area else found

    separator = separator or _detect(text, rows, score)
    found = tuple(islice(rows(separator), MOST_ROWS + HEADER_WITHIN + 1))
    if len(found) > MOST_ROWS + HEADER_WITHIN:
        cause = f"The file has more than {MOST_ROWS:,} rows."
        raise log.error(None, cause, "Save this study's readings on their own.")
    name = next((name for name, mark in _SEPARATORS.items() if mark == separator), "none")
    log.tell(f"separator.{name}")
    return Grid(found, None if separator == _UNSPLIT else separator, area.left if area else 0)


def _rows(text: str, separator: str, skipped: int, log: Log) -> Iterator[Row]:
    # A quotation mark that is never closed swallows the added last line, and so gives itself away.
    reader = csv.reader(chain(io.StringIO(text), [_END]), delimiter=separator, skipinitialspace=True)
    line = skipped + 1
    tidy = str.strip if text.isascii() and '="' not in text else clean
    try:
        for number, cells in enumerate(reader, 1):
            if cells == [_END]:
                return
            if cells and cells[-1].endswith(_END):
                raise log.error(line, "A quotation mark is never closed.", _CLOSE_IT)
            if reader.line_num + skipped > line:
                _refuse_swallowed_rows(cells, separator, line, log)
            if any(cleaned := tuple(map(tidy, cells))):
                yield Row(line, number, cleaned)
            line = reader.line_num + skipped + 1
    except csv.Error:
        raise log.error(line, "A cell is too long, or a quotation mark is never closed.", _CLOSE_IT) from None


def _refuse_swallowed_rows(cells: list[str], separator: str, line: int, log: Log) -> None:
    """Two stray quotation marks, such as ditto marks, make one cell of all the rows between them."""
    for cell in cells:
        for inner in cell.split("\n")[1:]:
            pieces = inner.split(separator)
            if len(pieces) >= len(cells) - 1 and any(is_number(piece.strip()) for piece in pieces):
                cause = f"A quotation mark makes the row '{short(inner)}' part of a cell."
                raise log.error(line, cause, _CLOSE_IT)


def _detect(text: str, rows: Callable[[str], Iterator[Row]], score: HeaderScore) -> str:
    """The separator under which a row names most of the wanted columns.

    Counting separators would not do: it takes one column of decimal commas for two columns.
    """
    samples: dict[str, list[Row]] = {}
    for separator in (*(mark for mark in _SEPARATORS.values() if mark in text), _UNSPLIT):
        samples[separator] = []
        try:
            samples[separator].extend(islice(rows(separator), HEADER_WITHIN))
        except InputError:
            continue  # It is raised again if this separator is chosen.

    def rank(separator: str) -> tuple[int, bool, bool]:
        sample = samples[separator]
        best, splits = max(((score(row.cells), _is_split(row)) for row in sample), default=(0, False))
        if separator == _UNSPLIT:
            # The unit of 'Value, mm' is not a column.
            return best, any(", " in row.cells[0] and score(row.cells) for row in sample), True
        if separator == ",":
            splits = splits and (best > 0 or _commas_separate(samples[_UNSPLIT]))
            # Commas that only end the rows are no decimal marks.
            return best, splits or all(len(row.filled) == 1 for row in sample), False
        if not best:
            splits = 2 * sum(map(_is_split, sample)) > len(sample)
        return best, splits, True

    return max(samples, key=rank)


def _is_split(row: Row) -> bool:
    return len(row.cells) + len(row.beyond) > 1


def _commas_separate(unsplit: list[Row]) -> bool:
    with_comma = [row.cells[0] for row in unsplit if "," in row.cells[0]]
    return not unsplit or 2 * sum(map(is_number, with_comma)) <= len(with_comma)
