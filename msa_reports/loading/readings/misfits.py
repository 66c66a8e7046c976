"""Signs that cells do not belong to the header above them, although they read as numbers."""

import re
from collections import Counter
from collections.abc import Sequence

from msa_reports.loading.readings.block import Block
from msa_reports.loading.readings.grid import Grid, Row
from msa_reports.loading.readings.headers import Wants, spellings
from msa_reports.loading.readings.log import Log, short
from msa_reports.loading.readings.numbers import is_number
from msa_reports.loading.readings.vocabulary import COUNTERS, FACTORS, fold, role_words

_WHOLE = re.compile(r"[+−-]?[0-9]+")
_FRACTION = re.compile(r"[0-9]+([eE][+-]?[0-9]+)?( ?[^\W\d]+)?")
_LABELS = COUNTERS.union(*(words for role in (*FACTORS, "trial") for words in role_words(role)))


def without_overflow(grid: Grid, header: Row, rows: Sequence[Row], log: Log) -> list[Row]:
    """Refuses rows that run past the header, since a separator inside a cell shifts all that follows.

    Cells beyond an empty column are a table or note of their own.
    """
    whole = header.cells + header.beyond
    end = max(at for at, cell in enumerate(whole) if cell) + 1
    widths = Counter(len(row.cells) + len(row.beyond) for row in rows)
    usual = max(len(whole), widths.most_common(1)[0][0])
    remedy = "Give each column a header, and put a cell that holds the separator in quotation marks."
    if grid.separator is None:
        remedy = "Give each column a header."
    elif grid.separator == ",":
        remedy += " Numbers with a decimal comma need them too, or semicolons between the cells."
    if len(header.filled) == 1:
        remedy += " If all are readings, add 'layout: by-column' or 'layout: by-row' to 'data'."
    kept = []
    sparse = any(not row.cell(end - 1) for row in rows)
    for row in rows:
        cells = row.cells + row.beyond
        spills = len(cells) > end and cells[end]
        # A range that ends before a column without a header leaves that column out on purpose.
        if spills and end >= len(row.cells) and not (grid.separator == "," and _FRACTION.fullmatch(spills)):
            spills = False
        pushed = len(cells) > usual and cells[end - 1] and not any(cells[end:])
        if spills or (pushed and sparse):
            cause = f"The row has more cells than the header, from '{short(spills or cells[end - 1])}' on."
            log.problem(row.line, cause, remedy)
        else:
            kept.append(row)
    return kept


def refuse_split_numbers(
    header: Row, rows: Sequence[Row], measured: list[int], used: set[int], log: Log
) -> None:
    """With commas as separators, `6,001` under `value,remark` would be the reading 6 and the remark 001."""
    names = header.cells + header.beyond
    for at in sorted(set(measured)):
        if at + 1 in used or at + 1 >= len(names) or spellings(names[at + 1]) & _LABELS:
            continue
        pairs = [(row.line, row.cell(at), _after(row, at)) for row in rows if row.cell(at)]
        split = [pair for pair in pairs if _WHOLE.fullmatch(pair[1]) and _FRACTION.fullmatch(pair[2])]
        pointed = [pair for pair in pairs if "." in pair[1]]
        # Beside readings with a point, a column of whole numbers is a column of its own.
        filled = pointed and all(is_number(pair[2]) for pair in pointed)
        if not split or filled or any(_FRACTION.fullmatch(pair[2]) for pair in pointed):
            continue
        line, whole, fraction = split[0]
        log.problem(
            line,
            f"'{short(whole)},{short(fraction)}' may be one number with a decimal comma, or two cells.",
            "If it is one number, save the file with semicolons. If not, add 'separator: comma' to 'data'.",
        )


def _after(row: Row, at: int) -> str:
    return (*row.cells[at + 1 : at + 2], *row.beyond[:1], "")[0]


def refuse_counters(block: Block, wants: Wants, line: int, log: Log) -> None:
    """`Measurement` or `Messung` heads the running number as often as the reading."""
    for want, column in zip(wants.measured, block.measured, strict=True):
        if want.named or fold(want.role) in spellings(column.header):
            continue
        cells = {cell for cell in column.cells if cell}
        if not all(cell.isdigit() for cell in cells):
            continue
        counts = len(cells) > 1 and cells == {str(number) for number in range(1, len(cells) + 1)}
        rivals = [
            other.header
            for other in block.others
            if any(is_number(cell) and not cell.isdigit() for cell in other.cells[:100])
            or (counts and any(map(is_number, other.cells[:100])) and not spellings(other.header) & _LABELS)
        ]
        if rivals:
            log.problem(
                line,
                f"The column '{short(column.header)}' has only whole numbers, so the readings may be "
                f"in '{short(rivals[0])}'.",
                f"Name the right one with {want.key(wants.several)}.",
            )
