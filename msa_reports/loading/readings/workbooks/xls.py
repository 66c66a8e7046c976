"""XLS, the binary format of Excel up to 2003."""

import io
from typing import Any

from msa_reports.loading.readings.workbooks import contents
from msa_reports.loading.readings.workbooks.sheets import Content, Merge, Room, Sheet

_LONGEST_LOG = 100_000
_EMPTY_FORMULA = (
    "is a formula without a stored value, or with an empty one.",
    "Open the workbook in a spreadsheet program, and save it as XLSX.",
)


class _Remarks(io.StringIO):
    """xlrd would print what it finds odd, and on some damaged files go on doing so for ever."""

    def write(self, text: str) -> int:
        if self.tell() > _LONGEST_LOG:
            raise ValueError("too much is odd")
        return super().write(text)


def read_xls(content: bytes) -> list[Sheet]:
    import xlrd  # type: ignore[import-untyped]

    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, on_demand=True, logfile=_Remarks()
    )
    sheets, room = [], Room()
    for index in range(book.nsheets):
        source = book.sheet_by_index(index)
        sheet = Sheet(source.name, room, bool(source.visibility))
        for row in range(source.nrows):
            filled = {
                at: sheet.cell(at, _content(cell, book))
                for at, cell in enumerate(source.row(row))
                if cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)
            }
            # Empty text is also what programs store for a formula that they cannot calculate.
            if any(filled.values()):
                for at in (at for at in filled if source.cell_value(row, at) == ""):
                    filled[at] = sheet.cell(at, contents.unstored("")._replace(fault=_EMPTY_FORMULA))
                sheet.add(row + 1, filled)
        sheet.merges = [Merge(top + 1, left, end, right - 1) for top, end, left, right in source.merged_cells]
        sheet.hidden_rows = [range(at + 1, at + 2) for at, one in source.rowinfo_map.items() if one.hidden]
        sheet.hidden_columns = [range(at, at + 1) for at, one in source.colinfo_map.items() if one.hidden]
        sheets.append(sheet)
        if book.on_demand:
            book.unload_sheet(index)
    return sheets


def _content(cell: Any, book: Any) -> Content:
    import xlrd

    if cell.ctype == xlrd.XL_CELL_TEXT:
        return Content(cell.value)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return contents.truth(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return contents.error(xlrd.error_text_from_code.get(cell.value, ""))
    key = book.xf_list[cell.xf_index].format_key
    code = book.format_map[key].format_str if key in book.format_map else None
    return contents.number(cell.value, code or contents.BUILT_IN.get(key, ""), bool(book.datemode))
