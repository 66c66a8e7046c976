import io
from datetime import date, datetime
from decimal import Decimal

import openpyxl

from msa_reports.render.workbook import Worksheet, workbook_bytes


def _page(*row, title="Sheet"):
    content = workbook_bytes([Worksheet(title, ["=h"] * len(row), [row])])
    return openpyxl.load_workbook(io.BytesIO(content)).worksheets[0]


def test_text_stays_text():
    texts = ["=1+1", "+A1", "-2", "@SUM(A1)", "#N/A", "0433"]
    page = _page(*texts)
    assert [cell.value for cell in page[2]] == texts
    assert {cell.data_type for row in page for cell in row} == {"s"}


def test_values_keep_their_types():
    page = _page(3, Decimal("6.030"), date(2026, 4, 30), None, "a\x07", title="a/b" * 20)
    assert [cell.value for cell in page[2]] == [3, 6.03, datetime(2026, 4, 30), None, "a\ufffd"]
    assert (page["B2"].number_format, page.freeze_panes, len(page.title)) == ("0.000", "A2", 31)
