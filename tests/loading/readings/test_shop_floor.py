"""Forms as plants keep them. Each must give the readings from which it was written."""

import io
import random
from itertools import product

import openpyxl
import pytest

from msa_reports.core.tables import Shape
from msa_reports.loading.readings.survey import survey
from msa_reports.render.wording import Wording

CROSSED = Shape(("part", "appraiser"), ("trial",))
RATED = Shape(("part",), ("appraiser", "trial", "reference"), "rating", ())
PARTS, PAIRS = "1234", list(product("AB", "12"))
TURNED = sorted(PAIRS, key=lambda pair: pair[1])
_random = random.Random(8)
TRUTH = {(part, *pair): f"6.{_random.randrange(300):04}" for part in PARTS for pair in PAIRS}
SERIES = list(TRUTH.values())[:11]
TITLE = [["Prüfprotokoll"], ["Teil:", "Welle", "Prüfer:", "A, B"], ["Einheit:", "mm"], []]


def text(rows):
    return "".join(";".join(row) + "\n" for row in rows)


def workbook(sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([cell or None for cell in row])
    book.save(stream)
    return stream.getvalue()


def body(pairs):
    return [[part, *(TRUTH[part, *pair] for pair in pairs)] for part in PARTS]


def table(who, header=("Part", "Trial 1", "Trial 2")):
    return [header, *body([(who, "1"), (who, "2")])]


def across(who, trial):
    return [TRUTH[part, who, trial] for part in PARTS]


def long(who):
    return [[*key, value] for key, value in TRUTH.items() if key[1] in who]


def labelled(readings):
    columns = readings.tables[0].columns
    trials = [label.removeprefix("Trial ") for label in columns["trial"]]
    keys = zip(columns["part"], columns["appraiser"], trials, strict=True)
    return sorted(zip(keys, columns["value"], strict=True))


FORMS = {
    "trials above": [["", "Trial 1", "", "Trial 2"], ["Part", *"ABAB"], *body(TURNED)],
    "trials above, captions": [["Trial", *"1122"], ["Operator", *"ABAB"], *body(TURNED)],
    "trials above, German": [
        *TITLE,
        ["Teil", *(f"Reihe {trial}" for _, trial in TURNED)],
        ["", *(f"Prüfer {who}" for who, _ in TURNED)],
        *body(TURNED),
    ],
    "trial first": [["Part", *(f"Trial {trial} {who}" for who, trial in TURNED)], *body(TURNED)],
    "repeated names": [["Part", *"AABB"], *body(PAIRS)],
    "pandas suffixes": [["Part", "A", "A.1", "B", "B.1"], *body(PAIRS)],
    "pandas levels": [["appraiser", *"AABB"], ["trial", *"1212"], ["part"], *body(PAIRS)],
    "one cell": [["Appraiser/Trial", *PARTS], *(["".join(pair), *across(*pair)] for pair in PAIRS)],
    "one cell, carried": [
        ["Appraiser/Trial", *PARTS],
        *([f"{who} 1" if trial == "1" else trial, *across(who, trial)] for who, trial in PAIRS),
    ],
    "average beside the banner": [
        ["Appraiser/Trial #", "", "PART", "", "", "", "AVERAGE"],
        ["", "", *PARTS],
        *([*pair, *across(*pair), "6.015"] for pair in PAIRS),
    ],
    "beneath": [["Appraiser A"], *table("A"), [], ["Appraiser B"], *table("B")],
    "beneath, letters": [["A"], *table("A"), ["B"], *table("B")],
    "beneath, German": [*TITLE, ["Prüfer:", "A"], *table("A"), [], ["Prüfer:", "B"], *table("B")],
    "beneath, long": [
        row
        for who in "AB"
        for row in (
            [f"Operator: {who}"],
            ["Part", "Trial", "Value"],
            *([p, t, v] for p, _, t, v in long(who)),
        )
    ],
    "beneath, parts across": [
        row
        for who in "AB"
        for row in ([f"Operator {who}"], ["Part", *PARTS], *([f"Trial {t}", *across(who, t)] for t in "12"))
    ],
    "beside": [
        ["Appraiser A", "", "", "", "Appraiser B"],
        *([*left, "", *right] for left, right in zip(table("A"), table("B"), strict=True)),
    ],
    "Chinese": [["零件编号", "评价人", "测量次数", "测量值\uff08mm\uff09"], *long("AB")],
    "Chinese, wide": [["", "评价人A", "", "评价人B"], ["零件", *["第一次", "第2次"] * 2], *body(PAIRS)],
}


@pytest.mark.parametrize("name", FORMS)
def test_a_form_gives_its_readings_without_any_key(bench, name):
    for content in (text(FORMS[name]), workbook({"Data": FORMS[name]})):
        readings = bench.read(content, CROSSED)
        assert labelled(readings) == sorted(TRUTH.items())
        assert not readings.findings


def test_chinese_excel_saves_in_its_own_encoding(bench):
    assert labelled(bench.read(text(FORMS["Chinese"]).encode("gbk"), CROSSED)) == sorted(TRUTH.items())


def test_titled_tables_keep_their_units_and_take_a_layout(bench):
    rows = [["Operator A"], ["Trial", *PARTS], *([t, *across("A", t)] for t in "12")]
    rows += [["Operator B"], ["Trial", *PARTS], *([t, *(f"{v} mm" for v in across("B", t))] for t in "12")]
    readings = bench.read(text(rows), CROSSED, layout={"rows": "trial", "columns": "part"})
    assert labelled(readings) == sorted(TRUTH.items())


def test_a_table_or_sheet_with_another_header_is_not_left_out(bench):
    rows = [*FORMS["beneath"], [], ["Appraiser C"], *table("A", ("Part", "Trial 1", "Trail 2"))]
    assert "The table of 'C' has another header" in bench.refusal(text(rows), CROSSED)
    sheets = {"Operator A": table("A"), "Operator B": table("B"), "Operator C": table("A", "pqr")}
    assert "'Operator C' has other headers" in bench.refusal(workbook(sheets), CROSSED)


@pytest.mark.parametrize("name", ["Prüfer {}", "{}"])
def test_a_sheet_for_each_appraiser(bench, name):
    readings = bench.read(workbook({name.format(who): table(who) for who in "AB"}), CROSSED)
    assert labelled(readings) == sorted(TRUTH.items())
    assert len(readings.files) == 1 and not readings.findings


def test_sheets_whose_names_are_no_labels_stay_a_question(bench):
    assert "'sheet'" in bench.refusal(workbook({"Old": table("A"), "New": table("B")}), CROSSED)


def test_a_survey_tells_labels_with_a_remark_from_readings(bench):
    bench.write("a.csv", text([["Part (housing)", "Operator", "Trial", "Weight (g)"], *long("AB")]))
    seen = survey(bench.folder / "a.csv", CROSSED)
    assert [one.column for one in seen.characteristics] == ["Weight (g)"] and not seen.problems


def test_a_survey_takes_the_only_sheet_that_can_be_read(bench):
    header = ["Part", "Appraiser", "Trial", "Value"]
    bench.write("a.xlsx", workbook({"Sums": [header, ["1", "A", "1", "x"]], "Data": [header, *long("AB")]}))
    assert survey(bench.folder / "a.xlsx", CROSSED).data == {"sheet": "Data"}


@pytest.mark.parametrize("header", [["i", "xi"] * 3, ["No", "Value", "No.1", "Value.1", "No.2", "Reading"]])
def test_a_series_in_numbered_columns(bench, header):
    pairs = [[str(number), value] for number, value in enumerate(SERIES, 1)]
    rows = [header, *([cell for pair in pairs[row::4] for cell in pair] for row in range(4))]
    assert bench.values(text([*rows, ["Mean", "6.015"]])) == SERIES
    assert "running numbers" in bench.refusal(text([*rows, ["13", "6.015"]]))


def test_a_block_holds_neither_an_index_nor_captions(bench):
    indexed = [["", "0"], *([str(number), value] for number, value in enumerate(SERIES))]
    assert "counts 0, 1, 2" in bench.refusal(text(indexed), layout="by-column")
    assert "'range'" in bench.refusal("Normal:;6.002\n6.01;6.02\n6.03;6.01\n", layout="by-column")


def test_a_coarse_block_whose_last_row_is_the_mean_of_two_by_chance(bench):
    rows = "6.008;5.991\n6.000;6.002\n6.002;6.004\n6.001;6.003\n"
    assert len(bench.values(rows, layout="by-column", decimal="point")) == 8


def test_a_signature_with_results_is_no_further_table(bench):
    rows = [*FORMS["beneath"], [], ["Prüfer:", "QE-017"], ["EV", "0.2"], ["AV", "0.1"]]
    assert labelled(bench.read(text(rows), CROSSED)) == sorted(TRUTH.items())


def test_a_control_card_and_a_linearity_sheet(bench):
    card = [["Subgroup", *PARTS], ["x1", *across("A", "1")], ["x2", *across("A", "2")]]
    columns = bench.read(text(card), Shape(optional=("sample",))).tables[0].columns
    assert list(zip(columns["sample"], columns["value"], strict=True)) == [
        (part, TRUTH[part, "A", trial]) for part in PARTS for trial in "12"
    ]
    sheet = "Reference value;2.0;4.0\n1;2.01;4.02\n2;2.03;4.04\n"
    columns = (
        bench.read(sheet, Shape(optional=("reference",), numbers=("reference", "value"))).tables[0].columns
    )
    assert columns == {"reference": ("2.0", "2.0", "4.0", "4.0"), "value": ("2.01", "2.03", "4.02", "4.04")}


def test_references_of_ratings_are_not_dropped_in_silence(bench):
    rows = "Part;{};A1;A2;B1;B2\n1;OK;OK;OK;OK;NOK\n2;NOK;NOK;NOK;NOK;NOK\n"
    for header in ("Standard", "Attribute", "Master"):
        assert bench.read(rows.format(header), RATED).tables[0].columns["reference"][3:5] == ("OK", "NOK")
    assert bench.findings(rows.format("Lab"), RATED) == ["maybe_reference"]


@pytest.mark.parametrize("title", ["All values in µm", "Einheit:;µm", "Einheit in µm", "单位\uff1aµm"])
def test_the_unit_of_a_title_is_never_ignored(bench, title):
    assert "The title gives the unit µm" in bench.refusal(f"{title}\nNo;Value\n1;6010\n")
    assert bench.values(f"{title}\nNo;Value [µm]\n1;6010\n") == ["6.010"]


def test_results_beneath_numbered_readings_and_a_deviation_of_zero(bench):
    rows = [["Nr.", "Messwert"], *([str(n), value] for n, value in enumerate(SERIES, 1))]
    assert bench.values(text([*rows, ["Mittelwert", "6.015"], ["s", "0.001"], ["Cg", "2.0"]])) == SERIES
    assert bench.values("Actual,Deviation\n6.001,0.001\n6,0\n") == ["6.001", "6"]


def test_problems_name_the_cell_and_the_sheet(bench):
    rows = [["Part", "A1", "A2", "B1", "B2"], *body(PAIRS)]
    rows[2][3] = "6.0x1"
    assert "in cell D3 is not a number" in bench.refusal(text(rows), CROSSED)
    assert "in cell B2 is not" in bench.refusal("6.01;6.02\n6.03;6.0x\n", layout="by-row")
    assert "Sheet 'Bore': There is no column" in bench.refusal(workbook({"Bore": table("A")}), CROSSED)


def test_a_factor_that_only_the_spec_knows_has_wording(bench):
    shape = Shape(("part",), ("fixture", "condition"))
    how = bench.read("part;Fixture;Bedingung;value\n1;F1;warm;6.01\n", shape).how
    said = " ".join(map(Wording().say, how))
    assert "'Fixture' of readings.csv was read as the factor 'fixture'." in said
    assert "as the condition." in said
