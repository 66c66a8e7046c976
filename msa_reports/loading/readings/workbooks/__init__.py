"""XLSX, XLS and ODS to a grid.

XLSX and ODS are streamed here, because a reading needs its number format, its formula and its error at once,
and because memory must follow the cells that are filled, not the corner that they reach.
"""

from msa_reports.loading.readings.workbooks.opening import read_workbook

__all__ = ["read_workbook"]
