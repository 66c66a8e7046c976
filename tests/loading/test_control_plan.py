"""Control plans as people keep them."""

from datetime import date
from decimal import Decimal

import openpyxl
import pytest

from msa_reports import InputError
from msa_reports.loading.control_plan import PLAIN_CLASSES, load_control_plan
from tests.conftest import EXAMPLES


def load(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "plan.csv"
    path.write_text(text, encoding=encoding)
    return load_control_plan(path, PLAIN_CLASSES).rows


def test_the_example():
    rows = load_control_plan(EXAMPLES / "common" / "control-plan.csv", PLAIN_CLASSES).rows
    assert (len(rows), rows[0].part_number, rows[6].lower, rows[6].upper) == (
        8,
        "0433-171",
        None,
        Decimal("0.02"),
    )


def test_a_german_plan_with_a_title_and_blank_part_numbers(tmp_path):
    text = (
        "Produktionslenkungsplan;;\n\n"
        "Sachnummer;Merkmal-Nr.;Merkmal;Prüfmittel;Prüfmittel-Nr.;Klasse;UGW [mm];OGW [mm]\n"
        "0433-171;1.10;Bohrung;Messdorn;G-4;variabel;5,970;6,030\n;2;Grat;Auge;;SC;-;\n"
    )
    first, second = load(tmp_path, text, "cp1252")
    assert (first.line, first.characteristic, first.name, first.gage) == (4, "1.10", "Bohrung", "G-4")
    assert (first.lower, first.upper, first.unit) == (Decimal("5.97"), Decimal("6.03"), "mm")
    assert (first.classes, second.classes) == (("variable",), PLAIN_CLASSES)
    assert (second.part_number, second.gage, second.has_limits) == ("0433-171", None, False)


def test_the_part_number_above_the_table_and_allowances(tmp_path):
    text = (
        "Part number:,0433-171\nCharacteristic,Gauge,Nominal,Lower tol.,Upper tol.\nBore,G-4,6,-0.03,+0.03\n"
    )
    (row,) = load(tmp_path, text)
    assert (row.part_number, row.lower, row.upper) == ("0433-171", Decimal("5.97"), Decimal("6.03"))
    with pytest.raises(InputError, match="Another part begins"):
        load(tmp_path, text + "Part number:,0433-172\nBore,G-4\n")


def test_all_problems_come_with_their_lines(tmp_path):
    text = "part,characteristic,gage,lower,upper\n"
    text += ",1,G,,\nP,,G,,\nP,2,G,x,\nP,3,G,2,1\nP,4,G,5,9,6,1\nP,#N/A,G,,\n"
    with pytest.raises(InputError) as caught:
        load(tmp_path, text)
    assert [problem.line for problem in caught.value.problems] == [2, 3, 4, 5, 6, 7]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("part,characteristic\nP,1\n", "no column 'gage'"),
        ("part,characteristic,gage,gauge\nP,1,G,H\n", "Several columns"),
        ("part,characteristic,gage\n", "no rows"),
        ("part,characteristic,gage,class\nP,1,G,varible\n", "Did you mean 'variable'"),
        ("", "Enter the plan"),
    ],
)
def test_unusable_plans(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        load(tmp_path, text)


def test_a_workbook_with_merged_cells_and_several_sheets(tmp_path):
    book, path = openpyxl.Workbook(), tmp_path / "plan.xlsx"
    header = ["Part No.", "Characteristic", "Gage ID", "LSL", "USL"]
    for row in (header, ["Operation 10"], ["0433-171", 1, "G-4", 5.97, 6.03], [None, 2, "G-5"]):
        book.active.append(row)
    book.active.merge_cells("A2:E2")
    book.active.merge_cells("A3:A4")
    other = book.create_sheet("Old")
    other.append(header)
    other.append(["P", date(2026, 10, 1), "G", 1, 2])
    book.save(path)
    rows = load_control_plan(path, PLAIN_CLASSES, "Sheet").rows
    assert [(row.part_number, row.characteristic, row.upper) for row in rows] == [
        ("0433-171", "1", Decimal("6.03")),
        ("0433-171", "2", None),
    ]
    with pytest.raises(InputError, match="--sheet"):
        load_control_plan(path, PLAIN_CLASSES)
    with pytest.raises(InputError, match="is a date"):
        load_control_plan(path, PLAIN_CLASSES, "Old")


@pytest.mark.parametrize(
    ("cells", "lower", "upper", "unit"),
    [
        (";6 ± 0.03;", "5.97", "6.03", None),
        (";Ø6,00 +/- 0,03 mm;", "5.97", "6.03", "mm"),
        (";6 mm +0.02/−0.01;", "5.99", "6.02", "mm"),
        (";6 -0.01 +0.02;", "5.99", "6.02", None),
        (";60 0/-0.02;", "59.98", "60", None),
        (";6 +0.05/+0.02;", "6.02", "6.05", None),
        (";5.97-6.03;", "5.97", "6.03", None),
        (";-4 to -2 mm;", "-4", "-2", "mm"),
        (";max 0.02;", None, "0.02", None),
        (";0.02 mm max.;", None, "0.02", "mm"),
        (";≥ 8 N;", "8", None, "N"),
        ("6;;±0.03", "5.97", "6.03", None),
        (";6;+0.02/0", "6", "6.02", None),
        ("6 ± 0.03;;", "5.97", "6.03", None),
        ("6;;", None, None, None),
        (";no burrs;", None, None, None),
    ],
)
def test_limits_as_text(tmp_path, cells, lower, upper, unit):
    (row,) = load(tmp_path, f"part;characteristic;gage;nominal;specification;tolerance\nP;1;G;{cells}\n")
    assert (row.lower, row.upper) == (lower and Decimal(lower), upper and Decimal(upper))
    assert (row.unit, row.unread) == (unit, None)


@pytest.mark.parametrize(
    "text", ["6 H7", "6 -0.02", "6 +0.02", "6 ± 5 %", "6 mm ± 30 µm", "5 min", "±0.03", "M6-6H"]
)
def test_limits_are_never_guessed(tmp_path, text):
    (row,) = load(tmp_path, f"part;characteristic;gage;limits\nP;1;G;{text}\n")
    assert (row.has_limits, row.unread) == (False, text)


def test_a_text_must_agree_with_the_columns(tmp_path):
    plan = "part;characteristic;gage;limits;lower;upper\nP;1;G;6 ± 0.03;5.97;{}\n"
    assert load(tmp_path, plan.format("6.030"))[0].upper == Decimal("6.03")
    with pytest.raises(InputError, match="contradicts"):
        load(tmp_path, plan.format("6.04"))
