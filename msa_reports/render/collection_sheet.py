"""A workbook to print and fill in: one long table, with a page break wherever a new round starts.

Titles stand in the page's header and footer, so that the cells hold the table and nothing else.
"""

import io
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.pagebreak import Break

from msa_reports.core.version import NAME
from msa_reports.render.workbook import Cell, put

_PAPERS = {"a4": 9, "letter": 1}
# In points and characters. Both fit A4 and Letter, so that the printer can hold either.
_PAGE_HEIGHT, _PAGE_WIDTH = 655, 78
_HEADER, _LOWEST, _USUAL, _HIGHEST = 20, 13, 21, 30
_LABEL_WIDTHS, _UNPRINTED_WIDTH = (10, 36), 16
_LARGEST = "1E+50"
_SIDE = Side("thin", color="808080")
_BORDER = Border(_SIDE, _SIDE, _SIDE, _SIDE)
_HEAD_FILL, _COPY_FILL = PatternFill("solid", fgColor="E4EAF1"), PatternFill("solid", fgColor="D0D0D0")
_HEAD_FONT, _FONT = Font(name="Arial", size=10, bold=True), Font(name="Arial", size=10)
_CENTRED = Alignment(horizontal="center", vertical="center", shrink_to_fit=True)


@dataclass(frozen=True)
class Column:
    """`takes` is None for labels. `refusal` answers a wrong entry.

    A column with `per`, the position of a label's column, is filled in on the first page only, and the other
    pages look it up by that label. It is not printed, and so comes last.
    """

    header: str
    takes: Literal["number", "text"] | None = None
    choices: Sequence[str] = ()
    refusal: str = ""
    per: int | None = None

    @property
    def printed(self) -> bool:
        return self.per is None


@dataclass(frozen=True)
class Collection:
    """`footer` has a line to sign, a remark and the page number."""

    name: str
    title: str
    instruction: str
    footer: tuple[str, str, str]
    columns: Sequence[Column]
    pages: Sequence[Sequence[Sequence[Cell]]]
    paper: str


def collection_bytes(collection: Collection) -> bytes:
    book = Workbook()
    book.properties.creator = NAME
    sheet: Any = book.worksheets[0]
    sheet.title = collection.name
    _fill(sheet, collection)
    _size_columns(sheet, collection)
    _validate(sheet, collection.columns)
    _set_up_print(sheet, collection)
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def _fill(sheet: Any, collection: Collection) -> None:
    for at, column in enumerate(collection.columns, 1):
        cell = sheet.cell(1, at, column.header)
        cell.font, cell.fill, cell.border, cell.alignment = _HEAD_FONT, _HEAD_FILL, _BORDER, _CENTRED
    sheet.row_dimensions[1].height, sheet.freeze_panes = _HEADER, "A2"
    line, last = 1, 1 + len(collection.pages[0])
    for page in collection.pages:
        if line > 1:
            sheet.row_breaks.append(Break(id=line))
        fitting = _PAGE_HEIGHT // len(page)
        for row in page:
            line += 1
            sheet.row_dimensions[line].height = min(fitting, _HIGHEST) if fitting >= _LOWEST else _USUAL
            for at, (column, value) in enumerate(zip(collection.columns, row, strict=True), 1):
                cell = sheet.cell(line, at)
                if column.per is not None and line > last:
                    cell.value, cell.fill = _look_up(at, column.per + 1, line, last), _COPY_FILL
                elif column.takes == "text" or isinstance(value, str):
                    cell.number_format = "@"
                if value is not None:
                    put(cell, value)
                cell.font, cell.border, cell.alignment = _FONT, _BORDER, _CENTRED


def _look_up(column: int, by: int, line: int, last: int) -> str:
    """By label and not by place, so that sorting the rows cannot give a part another's value."""
    own, key = get_column_letter(column), get_column_letter(by)
    found = f"INDEX(${own}$2:${own}${last},MATCH({key}{line},${key}$2:${key}${last},0))"
    return f'=IF({found}="","",{found})'


def _size_columns(sheet: Any, collection: Collection) -> None:
    """The columns to fill in share what the labels leave of the page."""
    least, most = _LABEL_WIDTHS
    widths = {
        at: min(most, max(least, *(len(str(row[at])) + 3 for page in collection.pages for row in page)))
        for at, column in enumerate(collection.columns)
        if column.takes is None
    }
    entries = sum(column.printed and column.takes is not None for column in collection.columns)
    share = max(least, (_PAGE_WIDTH - sum(widths.values())) / entries)
    for at, column in enumerate(collection.columns):
        width = widths.get(at, share if column.printed else _UNPRINTED_WIDTH)
        sheet.column_dimensions[get_column_letter(at + 1)].width = width


def _validate(sheet: Any, columns: Sequence[Column]) -> None:
    """Other choices only draw a warning, since the spec may name other categories."""
    for at, column in enumerate(columns, 1):
        if column.takes == "number":
            rule = DataValidation("decimal", f"-{_LARGEST}", _LARGEST, operator="between")
        elif column.choices:
            rule = DataValidation("list", f'"{",".join(column.choices)}"', errorStyle="warning")
        else:
            continue
        rule.allowBlank, rule.showErrorMessage, rule.error = True, True, column.refusal
        rule.add(f"{get_column_letter(at)}2:{get_column_letter(at)}{sheet.max_row}")
        sheet.add_data_validation(rule)


def _set_up_print(sheet: Any, collection: Collection) -> None:
    printed = sum(column.printed for column in collection.columns)
    sheet.print_area, sheet.print_title_rows = f"A1:{get_column_letter(printed)}{sheet.max_row}", "1:1"
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    setup = sheet.page_setup
    setup.paperSize, setup.orientation = _PAPERS[collection.paper], "portrait"
    setup.fitToWidth, setup.fitToHeight = 1, 0
    sheet.page_margins = PageMargins(left=0.6, right=0.6, top=0.8, bottom=0.7, header=0.35, footer=0.35)
    sheet.print_options.horizontalCentered = True
    title, instruction = (text.replace("&", "&&") for text in (collection.title, collection.instruction))
    signed, remark, page = collection.footer
    sheet.oddHeader.center.text = f"&B{title}.&B {instruction}"
    sheet.oddFooter.center.text = "     ".join(filter(None, [signed, remark, page]))
    sheet.oddHeader.center.size, sheet.oddFooter.center.size = 9, 8
