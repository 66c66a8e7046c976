"""XLS, the binary format of Excel up to 2003."""

import io
import struct
from typing import Any

from msa_reports.loading.readings.workbooks import contents
from msa_reports.loading.readings.workbooks.sheets import Content, Merge, Room, Sheet

_LONGEST_LOG = 100_000
# [MS-XLS] 2.4.127 Formula, 2.4.21 BOF, 2.4.103 EOF and 2.5.198.89 PtgStr
_FORMULA, _BEGIN, _END = 0x0006, 0x0809, 0x000A
_EMPTY_TEXT = (b"\x17\x00\x00", b"\x17\x00\x01")
_EMPTY_FORMULA = (
    "is a formula without a stored value, or one that may be empty.",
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
        formulas = _formulas(book.mem, book._sh_abs_posn[index]) if book.biff_version >= 80 else {}
        for row in range(source.nrows):
            cells = enumerate(source.row(row))
            found = {at: _content(cell, formulas.get((row, at)), book) for at, cell in cells}
            sheet.add(row + 1, {at: sheet.cell(at, one) for at, one in found.items() if one.text})
        sheet.merges = [Merge(top + 1, left, end, right - 1) for top, end, left, right in source.merged_cells]
        sheet.hidden_rows = [range(at + 1, at + 2) for at, one in source.rowinfo_map.items() if one.hidden]
        sheet.hidden_columns = [range(at, at + 1) for at, one in source.colinfo_map.items() if one.hidden]
        sheets.append(sheet)
        if book.on_demand:
            book.unload_sheet(index)
    return sheets


def _formulas(stream: bytes, position: int) -> dict[tuple[int, int], bytes]:
    """The tokens of a sheet's formulas by row and column. xlrd gives only their results."""
    found, depth = {}, 0
    while True:
        kind, size = struct.unpack_from("<HH", stream, position)
        if kind == _FORMULA:
            row, column = struct.unpack_from("<HH", stream, position + 4)
            found[row, column] = stream[position + 26 : position + 4 + size]
        depth += (kind == _BEGIN) - (kind == _END)
        if depth <= 0:
            return found
        position += 4 + size


def _content(cell: Any, formula: bytes | None, book: Any) -> Content:
    import xlrd

    if formula is not None:
        # Programs store empty text for a formula that they cannot calculate, and LibreOffice stores 0 for "".
        zero = cell.ctype == xlrd.XL_CELL_NUMBER and not cell.value
        if cell.value == "" or (zero and any(token in formula for token in _EMPTY_TEXT)):
            return contents.unstored("")._replace(fault=_EMPTY_FORMULA)
    if cell.ctype in (xlrd.XL_CELL_TEXT, xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
        return Content(cell.value)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return contents.truth(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return contents.error(xlrd.error_text_from_code.get(cell.value, ""))
    key = book.xf_list[cell.xf_index].format_key
    code = book.format_map[key].format_str if key in book.format_map else None
    return contents.number(
        cell.value, code or contents.BUILT_IN.get(key, ""), bool(book.datemode), formula is not None
    )
