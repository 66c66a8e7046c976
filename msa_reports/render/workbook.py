"""Sheets of typed rows as a formatted .xlsx workbook."""

import io
import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from openpyxl import Workbook, load_workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from msa_reports.core.version import NAME

Cell = str | int | float | Decimal | bool | date | None

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_TITLE, _LONGEST_TEXT = 31, 32_767  # the limits of Excel
_WIDEST = 70  # characters
_FLOAT = 10  # characters; a spreadsheet shows as many digits as fit
_TINTS = {"capable": "D9EFE0", "conditional": "FFF0CC", "not_capable": "F8D7D4", "not_rated": "E3E6EA"}
_TOP, _WRAPPED = Alignment(vertical="top"), Alignment(vertical="top", wrap_text=True)


@dataclass(frozen=True)
class Worksheet:
    """With `headers`, the first row stays in view and has filters.

    So do the first `fixed` columns stay. Those headed by one of `verdicts` are tinted. Without `wraps`, long
    text leaves its row one line high.
    """

    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    fixed: int = 0
    verdicts: Collection[str] = ()
    wraps: bool = True


def workbook_bytes(sheets: Iterable[Worksheet]) -> bytes:
    """Text stays text, also where it looks like a formula, an error or a number."""
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = NAME
    for sheet in sheets:
        _fill(book.create_sheet(re.sub(r"[\\/?*:\[\]']", " ", sheet.title)[:_LONGEST_TITLE]), sheet)
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def first_row(content: bytes) -> list[str]:
    """Of a workbook's first sheet. Empty for anything that is no workbook."""
    try:
        sheet = load_workbook(io.BytesIO(content), read_only=True).worksheets[0]
        return [str(value) for value in next(sheet.iter_rows(values_only=True))]
    except Exception:  # openpyxl lets through whatever its parsers raise.
        return []


def _fill(page: Any, sheet: Worksheet) -> None:
    widths: dict[int, int] = {}
    for row, values in enumerate([sheet.headers, *sheet.rows] if sheet.headers else sheet.rows, 1):
        for column, value in enumerate(values, 1):
            if value is not None:
                put(cell := page.cell(row, column), value)
                width = max(map(len, str(value).split("\n")))
                width = min(width, _FLOAT) if isinstance(value, float) else width
                widths[column] = max(widths.get(column, 0), width)
                if not sheet.wraps:
                    cell.alignment = _TOP
                if sheet.verdicts and sheet.headers[column - 1] in sheet.verdicts and value in _TINTS:
                    cell.fill = PatternFill("solid", fgColor=_TINTS[str(value)])
    for column, width in widths.items():
        page.column_dimensions[get_column_letter(column)].width = min(width, _WIDEST) + 4
    if sheet.headers:
        for cell in page[1]:
            cell.font, cell.fill = Font(bold=True, color="1F3A5F"), PatternFill("solid", fgColor="E4EAF1")
        page.freeze_panes = f"{get_column_letter(sheet.fixed + 1)}2"
        page.auto_filter.ref, page.print_title_rows = page.dimensions, "1:1"
    page.page_setup.orientation, page.page_setup.fitToHeight = "landscape", 0
    page.sheet_properties.pageSetUpPr.fitToPage = not sheet.fixed  # a table that scrolls is too wide


def put(cell: Any, value: Cell) -> None:
    if isinstance(value, str):
        cell.value = _NOT_XML.sub("\ufffd", value)[:_LONGEST_TEXT]
        cell.data_type = "s"
        cell.alignment = _WRAPPED if len(value) > _WIDEST or "\n" in value else _TOP
        if value.startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True  # keeps it text when someone edits the cell
        return
    cell.value, cell.alignment = value, _TOP
    if isinstance(value, Decimal) and (decimals := -int(value.as_tuple().exponent)) > 0:
        cell.number_format = "0." + "0" * decimals
