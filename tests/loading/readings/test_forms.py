"""However a file was saved, it gives the clean file's table."""

import pytest

VALUES = ["6.001", "6.003", "5.998", "6.000", "6.004", "6.002"]
ONE = "value\n" + "".join(f"{value}\n" for value in VALUES)
NUMBERED = "No,value\n" + "".join(f"{number},{value}\n" for number, value in enumerate(VALUES, 1))
COLUMNS = {
    "part": ("1", "2", "1", "2", "1", "2"),
    "appraiser": ("Prüf-1", "Prüf-1", "Max", "Max", "Max", "Max"),
    "trial": ("1", "1", "1", "1", "2", "2"),
    "value": tuple(VALUES),
}
HEADER = "part,appraiser,trial,value\n"
ROWS = [",".join(row) + "\n" for row in zip(*COLUMNS.values(), strict=True)]
FOUR = HEADER + "".join(ROWS)
GERMAN = FOUR.replace(",", ";").replace(".", ",")


def each_line(text, form):
    return "".join(form.format(line) + "\n" for line in text.splitlines())


CROSSED = {
    "clean": FOUR,
    "semicolons": FOUR.replace(",", ";"),
    "decimal comma": GERMAN,
    "tabs": GERMAN.replace(";", "\t"),
    "pipes": FOUR.replace(",", " | "),
    "sep line": "sep=;\r\n" + GERMAN,
    "quoted decimal comma": each_line(GERMAN.replace(";", '","'), '"{}"'),
    "crlf": FOUR.replace("\n", "\r\n"),
    "cr": FOUR.replace("\n", "\r"),
    "ctrl-z": FOUR + "\x1a",
    "decomposed": FOUR.replace("ü", "u\u0308"),
    **{name: FOUR.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")},
    "title": "Gage study; line 4\nPart:,4711\nValue:,6.002\n\n" + FOUR,
    "empty rows and columns": ",,,,,\n" + each_line(FOUR, ",{},\n"),
    "footer": FOUR + "Exported on 2026-04-30 by QE-017\nPage 1 of 1\n",
    "summaries": FOUR + "Mean,,,6.001\nMax,,,6.004\n,,Summe,36.008\n",
    "inner summary": HEADER + "".join(ROWS[:2]) + "Average,Prüf-1,,6.002\n" + "".join(ROWS[2:]),
    "bare sum": FOUR + ",,,36.008\n",
    "repeated header": HEADER + "".join(ROWS[:3]) + HEADER.upper() + "".join(ROWS[3:]),
    "german headers": "TEIL-NR.;Prüfer;Durchgang;Messwert [mm]\n" + GERMAN.split("\n", 1)[1],
    "unit row": HEADER + "-,-,-,mm\n" + "".join(ROWS),
    "unit cells": HEADER + each_line("".join(ROWS), "{} mm"),
    "unit column": HEADER.strip() + ",Unit\n" + each_line("".join(ROWS), "{},mm"),
    "table at the side": FOUR.replace("6.003\n", "6.003,,Mean,6.001\n"),
    "remarks": HEADER.strip() + ",remark\n" + "".join(ROWS).replace("6.004", '6.004,"max, see\nlog"'),
}
PLAIN = {
    "clean": ONE,
    "decimal comma": ONE.replace(".", ","),
    "no header": ONE.removeprefix("value\n"),
    "no header, decimal comma": ONE.removeprefix("value\n").replace(".", ","),
    "no header, semicolons": each_line(ONE.removeprefix("value\n").replace(".", ","), "{};"),
    "unit after a comma": ONE.replace(".", ",").replace("value", "Wert, mm"),
    "quoted": each_line(ONE.replace(".", ","), '"{}"'),
    "closing commas": "value\n" + each_line("\n".join(VALUES), "{},"),
    "as formulas": "value\n" + each_line("\n".join(VALUES), '="{}"'),
    "title that could be a header": "Measurements\nGage 4; room 2\n" + ONE.replace(".", ","),
    "name of the characteristic": ONE.replace("value", "bore (mm)"),
    "micrometres": ONE.replace(".", "").replace("value", "value in µm"),
    "sum": ONE + "36.008\n",
    "sum with a comma": (ONE + "\n36.008\n").replace(".", ","),
    "mean and deviation": ONE + "6.00133333333333\n0.00216\n",
    "mean in the cell": ONE + "Mean: 6.001\n",
    "mean in a cell of its own": ONE + "Mean,6.001\n",
    "footer": ONE + "End of report\n",
    "running number": NUMBERED.replace("No,value", "Messung,Wert"),
    "numbered with summaries": NUMBERED + "Min,5.998\nMax,6.004\nMittelwert,6.001\n",
    "numbered with a bare mean": NUMBERED + ",6.001\n",
    "appraiser named Max": "operator,value\n" + each_line("\n".join(VALUES), "Max,{}"),
}


@pytest.mark.parametrize("form", CROSSED)
def test_crossed_study(bench, form):
    assert bench.read(CROSSED[form], bench.crossed).tables[0].columns == COLUMNS


@pytest.mark.parametrize("form", PLAIN)
def test_one_column(bench, form):
    assert bench.values(PLAIN[form]) == VALUES


def test_clean_file_tells_how_it_was_read(bench):
    readings = bench.read("Title\n\n" + GERMAN, bench.crossed)
    assert readings.files == ((bench.folder / "readings.csv", ("Title\n\n" + GERMAN).encode()),)
    assert readings.tables[0].lines == (4, 5, 6, 7, 8, 9)
    assert set(readings.tables[0].files) == {str(bench.folder / "readings.csv")}
    assert not readings.findings
    told = {message.key.removeprefix("reading.") for message in readings.how}
    assert told == {"encoding", "separator.semicolon", "passed.title", "role_column", "decimal.comma"}


@pytest.mark.parametrize(
    ("content", "line", "words"),
    [
        (ONE + "6.0O1\n", 8, "is not a number"),
        (ONE + "not measured\n", 8, "is not a number"),
        (ONE + "Mean\n6.001\n", 8, "is not a number"),
        (ONE + "\n6.001\n", 9, "may be a statistic"),
        (ONE + "6.001\n36.008\n", 8, "may be a statistic"),
        (NUMBERED + "Page,1\n", 8, "unlike the readings"),
        (NUMBERED + "Mean of 6 readings,6.001\n", 8, "unlike the readings"),
        (NUMBERED + "Mean,6.001\n7,1.52\n", 9, "beneath a summary"),
        (NUMBERED.replace("3,", "Max,"), 4, "may be a summary"),
        (NUMBERED.replace("6.003", "6,003"), 3, "more cells than the header"),
        ("value,remark\n6,001\n6,002\n", 2, "separator: comma"),
        ("value,\n6,001\n6,002\n", 2, "more cells than the header"),
        ("Messung;Durchmesser\n1;6,01\n2;6,02\n", 1, "only whole numbers"),
        ("value,value\n6.001,6.002\n", 1, "Several columns"),
        ("Diameter\n6.001\n", 1, "columns: {value: ...}"),
        ("6.001\n6.002\n" + ONE, 1, "above the header"),
        ('value,remark\n6.001,"oil\n6.002,\n', 2, "never closed"),
        ('value,remark\n6.001,"\n6.002,\n6.003,"\n', 2, "part of a cell"),
        ("1,6\n2,7\n3,6\n", 1, "decimal"),
    ],
)
def test_what_could_be_misread_is_refused(bench, content, line, words):
    problem = bench.problems(content)[0]
    assert problem.line == line
    assert words in str(problem)


def test_a_separator_inside_a_label_shifts_no_reading(bench):
    assert bench.problems(FOUR + "3,OP,114,1,6.001\n", bench.crossed)[0].line == 8


@pytest.mark.parametrize("row", ["3,Max,,6.001", ",Max,1,6.001", ",,,6.020"])
def test_a_reading_needs_its_labels(bench, row):
    assert "The row has no" in bench.refusal(FOUR + row, bench.crossed)


def test_an_empty_cell_is_a_missing_reading(bench):
    assert bench.values(FOUR + "3,Max,1,\n", bench.crossed) == [*VALUES, ""]
    assert bench.findings(ONE.replace("6.003", "")) == ["empty_rows"]


def test_rows_dropped_by_inference_are_findings(bench):
    assert bench.findings(ONE + "36.008\n") == ["unlabelled_summary"]
    assert bench.findings(FOUR + "1,AVG,1,6.001\n", bench.crossed) == ["labelled_summary"]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"PK\x03\x04abc", "Save the readings as CSV"),
        (b"\xd0\xcf\x11\xe0abc", "Save the readings as CSV"),
        (b"K0100 1\r\nK1001 4711\r\n6.001\x140\r\n", "Q-DAS"),
        (b"value\n6.0\x0001\n", "not text"),
        ("value,ü\n6.001,".encode() + "ü".encode("cp1252"), "encoding"),
        (b"", "is empty"),
        (b"value\n", "no readings"),
    ],
)
def test_files_that_hold_no_table(bench, content, words):
    assert words in bench.refusal(content)


def test_size_limit(bench):
    with (bench.folder / "large.csv").open("wb") as stream:
        stream.truncate(50 * 2**20 + 1)
    assert "larger than 50 MB" in bench.refusal(None, file="large.csv")


def test_all_problems_come_together_and_are_capped(bench):
    problems = bench.problems(HEADER + "1,A,1,x1\n" * 100 + ",A,1,6.001\n", bench.crossed)
    assert [problem.line for problem in problems] == [*range(2, 10), 102, 102]
    assert "92 more problems" in problems[-1].cause


def test_a_last_reading_that_happens_to_equal_a_statistic(bench):
    assert bench.values(ONE + "6\n") == [*VALUES, "6"]
    deviations = "value\n0.02\n-0.03\n0.04\n-0.01\n0.02\n"
    assert len(bench.values(deviations)) == 5
    assert bench.findings(deviations) == ["maybe_sum"]
    assert "may be a statistic" in bench.refusal("value\n0.02\n0.03\n0.01\n0.02\n0.08\n")
    assert len(bench.values("No,value\n1,0.02\n2,0.03\n3,0.01\n4,0.02\n5,0.08\n")) == 5
