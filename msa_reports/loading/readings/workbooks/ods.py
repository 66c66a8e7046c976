"""ODS (OpenDocument 1.3 part 3, 9). A number's format is taken from the text that is stored beside it."""

import math
import re
from decimal import Decimal

from msa_reports.loading.readings.numbers import spell
from msa_reports.loading.readings.workbooks import contents
from msa_reports.loading.readings.workbooks.package import Attributes, Package
from msa_reports.loading.readings.workbooks.sheets import MOST_COLUMNS, Content, Merge, Room, Sheet

_CELLS = ("table:table-cell", "table:covered-table-cell")
_SHOWN = re.compile(r"([^0-9]*?)([.,]?[0-9](?:[0-9.,]|[\s'’/](?=[0-9]))*(?:[eE][+-]?[0-9]+)?)(.*)", re.DOTALL)
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")


def read_ods(package: Package) -> list[Sheet] | None:
    """None for another kind of OpenDocument file."""
    reader = _Reader()
    package.parse("content.xml", reader.start, reader.end, reader.text)
    return reader.sheets if reader.spreadsheet else None


def _count(attributes: Attributes, what: str) -> int:
    if (count := int(attributes.get(f"table:number-{what}", 1))) < 1:
        raise ValueError("no such count")
    return count


class _Reader:
    def __init__(self) -> None:
        self.spreadsheet = False
        self.sheets: list[Sheet] = []
        self.room = Room()
        self.style = ""
        self.hidden_styles: set[str] = set()
        self.row = self.times = 1
        self.column = self.described = 0
        self.filled: dict[int, str] = {}
        self.attributes: Attributes = {}
        self.paragraphs: list[list[str]] = []
        self.inside = False
        self.aside = 0  # the depth within a comment or a drawing, whose text is not the cell's

    def start(self, tag: str, attributes: Attributes) -> None:
        if self.aside or tag.startswith(("office:annotation", "draw:", "table:dde-links")):
            self.aside += 1
        elif tag == "style:style":
            self.style = attributes.get("style:name", "")
        elif tag == "style:table-properties" and attributes.get("table:display") == "false":
            self.hidden_styles.add(self.style)
        elif not self.spreadsheet:
            self.spreadsheet = tag == "office:spreadsheet"
        elif tag in _CELLS:
            self.attributes, self.paragraphs = attributes, []
        elif tag == "text:p":
            self.paragraphs.append([])
            self.inside = True
        elif tag in ("text:s", "text:tab", "text:line-break"):
            self.text(" " * min(int(attributes.get("text:c", 1)), 100))
        elif tag == "table:table-row":
            self.times, self.column, self.filled = _count(attributes, "rows-repeated"), 0, {}
            if attributes.get("table:visibility", "visible") != "visible":
                self.sheets[-1].hidden_rows.append(range(self.row, self.row + self.times))
        elif tag == "table:table-column":
            first, self.described = self.described, self.described + _count(attributes, "columns-repeated")
            if attributes.get("table:visibility", "visible") != "visible":
                self.sheets[-1].hidden_columns.append(range(first, self.described))
        elif tag == "table:table":
            hidden = attributes.get("table:style-name") in self.hidden_styles
            self.sheets.append(Sheet(attributes.get("table:name", ""), self.room, hidden))
            self.row, self.described = 1, 0

    def text(self, text: str) -> None:
        if self.inside and not self.aside:
            self.paragraphs[-1].append(text)

    def end(self, tag: str) -> None:
        if self.aside:
            self.aside -= 1
        elif tag == "text:p":
            self.inside = False
        elif self.spreadsheet and tag in _CELLS:
            self.cell(self.sheets[-1])
        elif self.spreadsheet and tag == "table:table-row":
            self.sheets[-1].add(self.row, self.filled, self.times)
            self.row += self.times

    def cell(self, sheet: Sheet) -> None:
        first, self.column = self.column, self.column + _count(self.attributes, "columns-repeated")
        high, wide = _count(self.attributes, "rows-spanned"), _count(self.attributes, "columns-spanned")
        if high * wide > 1:
            sheet.merges.append(Merge(self.row, first, self.row + high - 1, first + wide - 1))
        content = self.content()
        if content.text.strip():
            if self.column > MOST_COLUMNS:
                raise ValueError("no such column")
            self.room.take(10 * (self.column - first - 1))  # A repeated cell takes no room in the file.
            self.filled.update((at, sheet.cell(at, content)) for at in range(first, self.column))

    def content(self) -> Content:
        stored, shown = self.attributes, "\n".join(map("".join, self.paragraphs))
        kind, formula = stored.get("office:value-type"), stored.get("table:formula")
        if stored.get("calcext:value-type") == "error" or (formula and re.match(r"#[A-Z]|Err:\d", shown)):
            return contents.error(shown)
        if kind in ("float", "percentage", "currency") and "office:value" in stored:
            return _number(float(stored["office:value"]), shown, kind == "percentage", bool(formula))
        if kind == "date":
            return contents.moment(stored["office:date-value"])
        if kind == "time" and (match := _DURATION.fullmatch(stored["office:time-value"])):
            parts = zip(match.groups("0")[1:], (86_400, 3600, 60, 1), strict=True)
            return contents.duration(sum(float(match[1] + part) * size for part, size in parts))
        if kind == "boolean":
            return contents.truth(stored["office:boolean-value"] == "true")
        if formula and not self.paragraphs and "office:string-value" not in stored:
            return contents.unstored(formula.partition("=")[2])
        return Content(stored.get("office:string-value") or shown)


def _number(stored: float, shown: str, percent: bool, calculated: bool) -> Content:
    if not math.isfinite(stored):
        return contents.error("#NUM!")
    value = contents.digits(stored, calculated)
    form = contents.Format(after="%", shift=2) if percent else contents.Format()
    if not (match := _SHOWN.fullmatch(shown[:255])) or not (spelled := spell(match[2])):
        return contents.written(value, form)
    form = form._replace(before=match[1], after=match[3] or form.after)
    form = form._replace(zeros=len(match[2]) if match[2].isdecimal() else 1)
    size = abs(value).scaleb(form.shift)
    meanings = [(one, int(one.as_tuple().exponent)) for one in spelled[:2] if isinstance(one, Decimal)]
    for meaning, exponent in meanings:
        if meaning == size and "e" not in match[2].lower():
            return contents.written(value, form._replace(decimals=max(0, -exponent)))
    content = contents.written(value, form)
    rounded = any(
        abs(meaning - size) <= Decimal(1).scaleb(exponent) + size / 10**9 for meaning, exponent in meanings
    )
    return content if rounded else content._replace(fault=contents.UNCLEAR)
