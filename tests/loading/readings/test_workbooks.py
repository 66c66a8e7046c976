"""Workbooks written by other libraries, or by hand, give the readings that were put into them."""

import io
import os
import random
import struct
import zipfile
from datetime import date, datetime, time

import openpyxl
import pytest
import xlwt

from msa_reports.core.errors import InputError
from msa_reports.core.tables import Shape
from msa_reports.loading.places import Places
from msa_reports.loading.readings import read_readings
from msa_reports.render.wording import Wording
from msa_reports.studies.data import Data
from msa_reports.studies.spec import Characteristic

PLAIN, PARTS = Shape(), Shape(("part",))
ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "60"))


def xlsx(rows, change=None, **others):
    """A cell is a value, or a value and its number format."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, own in {**others, "Data": rows}.items():
        sheet = book.create_sheet(name)
        for line, row in enumerate(own, 1):
            for column, cell in enumerate(row, 1):
                made = sheet.cell(line, column, cell[0] if isinstance(cell, tuple) else cell)
                made.number_format = cell[1] if isinstance(cell, tuple) else made.number_format
    if change:
        change(book["Data"])
    book.save(target := io.BytesIO())
    return target.getvalue()


def xls(rows, change=None):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Data")
    for line, row in enumerate(rows):
        for column, cell in enumerate(row):
            value, code = cell if isinstance(cell, tuple) else (cell, "General")
            if str(value).startswith("#DIV"):
                sheet.row(line).set_cell_error(column, value)
            elif value is not None:
                value = xlwt.Formula(value[1:]) if str(value).startswith("=") else value
                sheet.write(line, column, value, xlwt.easyxf(num_format_str=code))
    if change:
        change(sheet)
    book.save(target := io.BytesIO())
    return target.getvalue()


def zipped(parts):
    with zipfile.ZipFile(target := io.BytesIO(), "w") as package:
        for name, content in parts.items():
            package.writestr(name, content)
    return target.getvalue()


def unzipped(content):
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        return {name: package.read(name) for name in package.namelist()}


def edited(content, old, new):
    parts = unzipped(content)
    assert any(old in part for part in parts.values())
    return zipped({name: part.replace(old, new) for name, part in parts.items()})


def ods(*rows):
    """A row is its attributes and its cells."""
    body = "".join(f"<table:table-row {row[0]}>{''.join(row[1:])}</table:table-row>" for row in rows)
    table = f'<table:table table:name="Data">{body}</table:table>'
    return zipped({"content.xml": f"<office:spreadsheet>{table}</office:spreadsheet>"})


def cell(shown, value=None, more="", inner=""):
    kind = '"string"' if value is None else f'"float" office:value="{value}"'
    content = f"{inner}<text:p>{shown}</text:p>"
    return f"<table:table-cell office:value-type={kind} {more}>{content}</table:table-cell>"


def column(*cells):
    return [["value"], *([one] for one in cells)]


@pytest.fixture
def read(tmp_path):
    def read(content, shape=PLAIN, of=None, file="book.xlsx", **data):
        (tmp_path / file).write_bytes(content)
        places = Places({("data",): (tmp_path / "study.yaml", 7)}).under("data")
        characteristic = Characteristic.model_validate(of or {})
        return read_readings(Data.model_validate({"file": file, **data}), shape, [characteristic], places)

    return read


def values(readings, role="value"):
    return list(readings.tables[0].columns[role])


def said(messages):
    return " ".join(Wording()(message.key, **message.args) for message in messages)


both = pytest.mark.parametrize("write", [xlsx, xls])


@both
@pytest.mark.parametrize(
    ("stored", "expected"),
    [
        (0.1 + 0.2, "0.3"),
        (1.23456789012345, "1.23456789012345"),
        (1e-7, "0.0000001"),
        ((6, "0.000"), "6.000"),
        ((6.00234, "0.00"), "6.00234"),
        ((-1234.5, "#,##0.00_);[Red](#,##0.00)"), "-1234.50"),
        ((0.002, "+0.000;-0.000"), "0.002"),
        ((6.002, '"Ø "0.000 "mm"'), "6.002"),
        ((6002, '0 "µm"'), "6.002"),
        ((6002, '0.0, "mm"'), "6.002"),
        ((0.0015, "0.00E+00"), "0.0015"),
        ("6,02", "6.02"),
    ],
)
def test_numbers_keep_their_digits(read, write, stored, expected):
    assert values(read(write(column(stored)), of={"unit": "mm"})) == [expected]


@both
def test_a_typed_number_is_never_thousands(read, write):
    far = {"lower": "1200", "upper": "1300"}
    assert values(read(write(column(1.234, 1.235)), of=far, decimal="comma")) == ["1.234", "1.235"]
    assert values(read(write(column(1.235, "1,234", 1.25)))) == ["1.235", "1.234", "1.25"]
    assert values(read(write(column(1235.5, "1.234", 1236.5)))) == ["1235.5", "1234", "1236.5"]
    with pytest.raises(InputError, match=r"cell A2 of sheet 'Data'.*'decimal: point'"):
        read(write(column("1,234", "1,235")))


@both
def test_percentages_are_read_as_shown(read, write):
    content = write(column((0.125, "0.0%"), (0.07, "0%")))
    assert values(read(content, of={"unit": "%"})) == ["12.5", "7"]
    with pytest.raises(InputError, match="cannot be converted"):
        read(content, of={"unit": "mm"})


@both
def test_labels_are_as_shown(read, write):
    labels = {
        1.0: "1",
        (2, "00"): "02",
        (3, '"Part "0'): "Part 3",
        False: "FALSE",
        (date(2026, 3, 4), "dd.mm.yy"): "2026-03-04",
        (datetime(2026, 3, 4, 7, 30), "m/d/yy h:mm"): "2026-03-04 07:30:00",
        (time(7, 30), "h:mm AM/PM"): "07:30:00",
    }
    content = write([["part", "value"], *([label, 6] for label in labels)])
    assert values(read(content, PARTS), "part") == list(labels.values())


@both
@pytest.mark.parametrize(
    ("stored", "cause"),
    [
        ("#DIV/0!", "an error value"),
        ("=A2+1", "a formula without a stored value"),
        ((date(2026, 2, 6), "d-mmm"), "a date"),
        (True, "not a number"),
    ],
)
def test_what_is_no_reading_names_its_cell(read, write, stored, cause):
    content = write([["part", "value"], [1, 6.01], [2, 6.02], [3, stored]])
    with pytest.raises(InputError, match=f"cell B4 of sheet 'Data' is {cause}"):
        read(content, PARTS)
    assert read(content, PARTS, exclude=[{"line": "4", "reason": "Lost"}]).tables


@pytest.mark.parametrize("code", ['0"000"', '0)"e3"', '[>5]0 "mm";0 "µm"'])
def test_formats_that_change_the_meaning_are_refused(read, code):
    with pytest.raises(InputError, match=r"cell A2 .* number format"):
        read(xlsx(column((6, code))))


def test_formulas_give_their_stored_value_but_no_placeholder(read):
    content = xlsx(column("=6.002-6"))
    empty = next(
        one for one in (b"<v></v>", b"<v />", b"<v/>") if one in b"".join(unzipped(content).values())
    )
    assert values(read(edited(content, empty, f"<v>{6.002 - 6!r}</v>".encode()))) == ["0.002"]
    zero = edited(content, empty, b"<v>0</v>")
    with pytest.raises(InputError, match="without a stored value"):
        read(zero)
    assert values(read(edited(zero, b'fullCalcOnLoad="1"', b""))) == ["0"]


def test_old_formulas_give_their_stored_value_but_no_zero_for_empty_text(read):
    def storing(formula, value):
        return xls(column(formula)).replace(struct.pack("<Q", 0xFFFF000000000003), struct.pack("<d", value))

    assert values(read(storing("=6.002-6", 6.002 - 6))) == ["0.002"]
    assert values(read(storing("=6-6", 0))) == ["0"]
    with pytest.raises(InputError, match=r"cell A2 .* may be empty"):
        read(storing('=IF(1,"",2)', 0))


def test_merged_labels_are_filled_but_merged_readings_refused(read):
    rows = [["part", "value"], ["P", 6.01], [None, 6.02]]
    for content in xlsx(rows, lambda s: s.merge_cells("A2:A3")), xls(rows, lambda s: s.merge(1, 2, 0, 0)):
        assert values(read(content, PARTS), "part") == ["P", "P"]
    with pytest.raises(InputError, match="B3 of sheet 'Data' is merged"):
        read(xlsx([*rows[:2], ["Q"]], lambda sheet: sheet.merge_cells("B2:B3")), PARTS)


def test_hidden_cells_are_read_with_a_warning(read):
    def hide(sheet):
        sheet.row_dimensions[3].hidden = sheet.column_dimensions["A"].hidden = True

    def hide_old(sheet):
        sheet.row(2).hidden = sheet.col(0).hidden = True

    for content in xlsx(column(6.1, 6.4, 6.2), hide), xls(column(6.1, 6.4, 6.2), hide_old):
        readings = read(content)
        assert values(readings) == ["6.1", "6.4", "6.2"]
        assert "others: 3." in said(readings.findings)
        assert "others: A." in said(readings.findings)


def test_the_sheet_that_fits_is_read(read):
    content = xlsx(column(6.1, 6.2), Cover=[["Value"], ["Confidential"]], Empty=[])
    readings = read(content)
    assert "its sheet 'Data'" in said(readings.how)
    assert said(readings.findings).endswith("not read: Cover.")
    assert not read(content, attach=False).findings


def test_two_sheets_that_fit_need_the_key(read):
    content = xlsx(column(6.1, 6.2), Before=column(5.1, 5.2))
    with pytest.raises(InputError, match=r"'Before', 'Data'.*'sheet'"):
        read(content)
    assert values(read(content, sheet="before")) == ["5.1", "5.2"]
    with pytest.raises(InputError, match="Did you mean 'Data'"):
        read(content, sheet="Date")


def test_a_range_counts_as_the_sheet_does(read):
    content = xlsx([["Title"], [], [None, "value", 9], [None, 6.1, 9], [None, "x", 9], [None, 7]])
    assert values(read(content, range="B3:B4")) == ["6.1"]
    with pytest.raises(InputError, match="cell B5 "):
        read(content, range="B3:B6")


ODS = ods(
    ("", cell("part"), cell("value", inner="<office:annotation><text:p>Note</text:p></office:annotation>")),
    ("", cell("01", 1, 'table:number-rows-spanned="2"'), cell("6,000 mm", 6)),
    ('table:visibility="filter"', "<table:covered-table-cell/>", cell("6,00 mm", 6.0023)),
    ('table:number-rows-repeated="2"', cell("2", 2), cell("6.002 µm", 6002)),
    ('table:number-rows-repeated="1048570"', '<table:table-cell table:number-columns-repeated="16384"/>'),
)


def test_ods(read):
    readings = read(ODS, PARTS, {"unit": "mm"})
    assert values(readings) == ["6.000", "6.0023", "6.002", "6.002"]
    assert values(readings, "part") == ["01", "01", "2", "2"]
    assert "others: 3." in said(readings.findings)
    noisy = cell("0.00199999999999978", 6.002 - 6, 'table:formula="of:=6.002-6"')
    assert values(read(ods(("", cell("value")), ("", noisy)))) == ["0.002"]


@pytest.mark.parametrize(
    ("stored", "cause"),
    [
        (cell("#DIV/0!", 0, 'table:formula="of:=1/0"'), "an error value"),
        ('<table:table-cell table:formula="of:=1+1"/>', "without a stored value"),
        ('<table:table-cell office:value-type="date" office:date-value="2026-02-06"/>', "a date"),
        (cell("1,2 kN", 1200), "number format"),
    ],
)
def test_ods_cells_that_are_no_readings(read, stored, cause):
    with pytest.raises(InputError, match=f"cell A3 .*{cause}"):
        read(ods(("", cell("value")), ("", cell("6", 6)), ("", stored)))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (xlsx(column(6))[:-200], "damaged"),
        (xls(column(6))[:1500], "damaged"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage\0".encode("utf-16-le"), "password"),
        (zipped({"META-INF/manifest.xml": "<manifest:encryption-data/>"}), "password"),
        (zipped({"readings.csv": "value\n6"}), "not a workbook"),
        (edited(xlsx(column(6)), b"xl/workbook.xml", b"xl/workbook.bin"), "XLSB"),
        (edited(xlsx(column(6)), b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'), "damaged"),
        ("<html><table><tr><td>6".encode("utf-16"), "HTML"),
        (xlsx([]), "empty"),
        (ods(('table:number-rows-repeated="2000000000"', cell("1", 1))), "1,000,000 rows"),
        (
            ods(('table:number-rows-repeated="9999"', cell("1", 1, 'table:number-columns-repeated="9999"'))),
            "10,000,000 cells",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_files_that_cannot_be_read(read, content, cause):
    with pytest.raises(InputError, match=cause):
        read(content, file="book.xls")


def test_the_content_decides_and_not_the_name(read):
    assert values(read(b"value\n6.1\n", file="book.xls")) == ["6.1"]
    assert values(read(xlsx(column(6.1)), file="book.csv")) == ["6.1"]
    with pytest.raises(InputError, match="lock file"):
        read(b"\x06QE-017".ljust(165), file="~$book.xlsx")


def test_a_cell_in_the_far_corner_costs_nothing(read):
    content = xlsx(column(6.1, 6.3), lambda sheet: sheet.cell(1_048_576, 16_384, "x"))
    assert values(read(content)) == ["6.1", "6.3"]


def test_damaged_bytes_give_readings_or_a_message(read):
    generator = random.Random(5)
    rows = [["part", "value"], [(1, "00"), (6.1, '0.00 "mm"')], ["B", 6.2], [(date(2026, 1, 2), "d-m"), 6.3]]

    def damaged(content):
        content = bytearray(content)
        for _ in range(generator.randint(1, 4)):
            at = generator.randrange(len(content))
            content[at] = generator.choice(b'0123456789-"<A\x00\xff')
        return bytes(content)

    new, old, refused = xlsx(rows), xls(rows), 0
    for _ in range(ROUNDS):
        parts = unzipped(generator.choice([new, ODS]))
        name = generator.choice([name for name in parts if "theme" not in name])
        for content in damaged(new), damaged(old), zipped({**parts, name: damaged(parts[name])}):
            try:
                assert values(read(content, PARTS))
            except InputError:
                refused += 1
    assert 0 < refused < 3 * ROUNDS


def test_no_number_format_changes_a_reading_silently(read):
    generator = random.Random(6)
    pieces = [*'00##.;?_*()- /@d"\\', "E+00", "[Red]", "[>5]", '"mm"', '"1"', '"e3"', "General", "[h]", "Ø"]
    accepted = 0
    for _ in range(ROUNDS):
        value = round(generator.uniform(-2000, 2000), generator.randrange(6))
        code = "".join(generator.choices(pieces, k=generator.randint(1, 7)))
        try:
            found = values(read(xlsx(column((value, code))), of={"unit": "mm"}))
        except InputError:
            continue
        accepted += 1
        assert list(map(float, found)) == [value], code
    assert accepted > ROUNDS / 5
