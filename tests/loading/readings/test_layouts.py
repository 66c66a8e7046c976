"""Every layout must give the readings from which it was written, under the same labels."""

import random

import pytest

from msa_reports.core.errors import InputError
from msa_reports.core.tables import Shape
from msa_reports.loading.readings import read_readings
from msa_reports.loading.readings.survey import survey
from msa_reports.studies.data import Data
from msa_reports.studies.spec import Characteristic, Standard

CROSSED = Shape(("part", "appraiser"), ("trial",))
RATED = Shape(("part",), ("appraiser", "trial", "reference"), "rating", ())
STABILITY = Shape(optional=("sample", "time", "action"), sparse=("action",))
LINEARITY = Shape(optional=("reference", "standard"), numbers=("reference", "value"))
PARTS, PAIRS = "1234", [(who, trial) for who in "AB" for trial in "12"]
_random = random.Random(5)
TRUTH = {(part, *pair): f"6.{_random.randrange(150) * 2:04}" for part in PARTS for pair in PAIRS}
AIAG = {"rows": ["appraiser", "trial"], "columns": "part"}


def text(*rows):
    return "".join(";".join(row) + "\n" for row in rows)


def by_part(*headers):
    return text(*headers, *([part, *(TRUTH[part, *pair] for pair in PAIRS)] for part in PARTS))


def one_header(form):
    return by_part(["Part", *(form.format(*pair) for pair in PAIRS)])


def form(header=("Appraiser", "Trial", *PARTS, "Average"), mean="Average"):
    rows = [["Gage study"], header]
    for who in "AB":
        trials = [[TRUTH[part, who, trial] for part in PARTS] for trial in "12"]
        for trial, cells in zip("12", trials, strict=True):
            rows.append([who * (trial == "1"), trial, *cells, f"{sum(map(float, cells)) / 4:.5f}"])
        rows.append(["", mean, *(f"{(float(a) + float(b)) / 2:.4f}" for a, b in zip(*trials, strict=True))])
    return text(*rows, [""], ["EV", "", "0.0123"], ["AV", "", "0.0045"])


LAYOUTS = {
    **{
        header: (one_header(header), {})
        for header in ("{}{}", "{}-{}", "{} Trial {}", "Prüfer {} Messung {}", "Operator {}_{}", "{}{} [mm]")
    },
    "two rows, merged": (by_part(["", "A", "", "B", ""], ["Part", *"1212"]), {}),
    "two rows, side above": (by_part(["Teil", "Prüfer A", "", "Prüfer B", ""], ["", *"1212"]), {}),
    "two rows, captions": (by_part(["Appraiser", *"AABB"], ["Trial", *"1212"]), {}),
    "two rows, words": (by_part(["", *"AABB"], ["Part", *["Trial 1", "Trial 2"] * 2]), {}),
    "two rows, declared": (
        by_part(["", "A", "", "B", ""], ["Pieza", *"1212"]),
        {"layout": {"rows": "part", "columns": ["appraiser", "trial"]}},
    ),
    "trials across": (
        text(
            ["Operator", "Part", "Repeat.1", "Repeat.2", "Repeat.1Old"],
            *(
                [who, part, TRUTH[part, who, "1"], TRUTH[part, who, "2"], "1"]
                for who in "AB"
                for part in PARTS
            ),
        ),
        {},
    ),
    "form": (form(), {}),
    "form, one caption": (form(("Appraiser/Trial #", "", *PARTS, "Average")), {}),
    "form, foreign": (
        form(("Op", "Essai", *(f"P{n}"[1:] for n in PARTS), "Moyenne"), "Moy."),
        {"layout": AIAG},
    ),
    "bare": (
        text(*([TRUTH[part, *pair] for part in PARTS] for pair in PAIRS)),
        {"layout": {**AIAG, "labels": {"appraiser": ["A", "B"], "trial": "2", "part": "4"}}},
    ),
}


def labelled(readings):
    columns = readings.tables[0].columns
    assert len(columns["value"]) == len(TRUTH)
    keys = zip(columns["part"], columns["appraiser"], columns["trial"], strict=True)
    return dict(zip(keys, columns["value"], strict=True))


@pytest.mark.parametrize("name", LAYOUTS)
@pytest.mark.parametrize("marks", [";.", ";,", ",.", "\t,"])
def test_layout_gives_the_readings_under_their_labels(bench, name, marks):
    content, keys = LAYOUTS[name]
    readings = bench.read(content.replace("6.", f"6{marks[1]}").replace(";", marks[0]), CROSSED, **keys)
    assert labelled(readings) == TRUTH
    assert not readings.findings
    assert any(message.key.startswith("reading.layout.") for message in readings.how)


@pytest.mark.parametrize("name", LAYOUTS)
def test_damaged_layout_is_refused_or_read_without_a_crash(bench, name):
    content, keys = LAYOUTS[name]
    chance = random.Random(name)
    for _ in range(40):
        rows = [line.split(";") for line in content.splitlines()]
        for _ in range(chance.randint(1, 3)):
            row = chance.choice(rows)
            at = chance.randrange(len(row))
            noise = chance.choice(
                ["", "#NV", "Mean", "Part", "Trial 1", "1", "²", "A", "1e999", "mm", ";", "\n"]
            )
            row[at] = noise
            if chance.random() < 0.2:
                del rows[chance.randrange(len(rows)) :: 7]
        try:
            table = bench.read(text(*rows), CROSSED, **keys).tables[0]
        except InputError as error:
            assert all(problem.file and problem.remedy for problem in error.problems)
        else:
            assert {len(cells) for cells in table.columns.values()} == {len(table)}


@pytest.mark.parametrize(
    ("content", "keys", "words"),
    [
        (by_part(["Part", *"1234"]), {}, "layout: {rows:"),
        (LAYOUTS["bare"][0], {}, "cell A1"),
        (by_part(["Appraiser", *"AABB"], ["Part", *"1212"]), {}, "layout: {rows:"),
        (one_header("{}{}") + "Second day\n" + one_header("{}{}"), {}, "looks like readings"),
        (LAYOUTS["bare"][0], {"layout": AIAG}, "'labels'"),
        (
            LAYOUTS["bare"][0],
            {"layout": {**AIAG, "labels": {"appraiser": 2, "trial": 3, "part": 4}}},
            "has 4 rows",
        ),
        (one_header("{}{}").replace("B2", "B2;Result"), {}, "'layout: long'"),
        (form().replace("B;1", "Second shift\nB;1"), {}, "looks like readings"),
        (form().replace(";Average;6.", ";Other;7.", 1), {}, "not numbered like"),
        (
            form(("Op", "No", *(f"Part {part}" for part in PARTS))),
            {"layout": {"rows": ["part", "trial"], "columns": "appraiser"}},
            "names the part",
        ),
        (one_header("{}{}"), {"layout": {"rows": "prat", "columns": "trial"}}, "Did you mean 'part'"),
        (one_header("{}{}"), {"layout": "by-row"}, "gives no labels"),
    ],
)
def test_what_is_not_certain_is_refused(bench, content, keys, words):
    assert words in bench.refusal(content, CROSSED, **keys)


def test_error_value_as_appraiser_is_a_warning_and_unused_rows_are_passed_over(bench):
    content = by_part(["", "A", "A", "#NV", "#NV"], ["Part", *"1212"]) + text(["#NV"] * 5)
    readings = bench.read(content, CROSSED)
    assert len(readings.tables[0]) == 16
    assert [finding.key for finding in readings.findings] == ["reading.error_label"]


def test_unit_in_a_wide_header_is_converted_and_one_reading_can_be_excluded(bench):
    content = "Part;A1 [µm];A2 [µm];B1 [µm];B2 [µm]\n1;6001;6002;6003;6004\n"
    gone = [{"appraiser": "B", "trial": "1", "reason": "Chip"}]
    table = bench.read(content, CROSSED, exclude=gone).tables[0]
    assert table.columns["value"] == ("6.001", "6.002", "6.003", "6.004")
    assert table.excluded == {2: "Chip"}


def test_labels_that_resemble_summaries_stay_readings(bench):
    parts = bench.read("Part;Max 1;Max 2;Ida 1;Ida 2\nQ;6;6;6;6\nR;7;7;7;7\nS;8;8;8;9\n", CROSSED).tables[0]
    assert (set(parts.columns["part"]), set(parts.columns["appraiser"])) == ({*"QRS"}, {"Max", "Ida"})
    standards = bench.read("Standard;x1;x2\nStd 1;2.0;2.1\nStd 2;4.0;4.1\n", LINEARITY).tables[0]
    assert standards.columns["standard"] == ("Std 1", "Std 1", "Std 2", "Std 2")


def test_column_of_readings_that_is_left_out_is_a_warning(bench):
    content = "Part;A Trial 1;A Trial 2;Trial 3\n1;6.01;6.02;6.07\n2;6.00;6.02;6.09\n"
    assert bench.findings(content, CROSSED) == ["unused_readings"]


def test_date_and_time_in_two_columns(bench):
    table = bench.read("Datum;Uhrzeit;Wert\n3.4.2026;7:30;6,01\n", STABILITY).tables[0]
    assert table.columns["time"] == ("2026-04-03 07:30",)


def test_ratings_keep_the_reference_of_their_row(bench):
    table = bench.read("Part,A1,A2,B1,B2,Reference\n1,ok,ok,ok,no,ok\n2,no,no,ok,no,no\n", RATED).tables[0]
    assert table.columns["rating"] == ("ok", "ok", "ok", "no", "no", "no", "ok", "no")
    assert table.columns["reference"] == ("ok",) * 4 + ("no",) * 4


def test_each_row_is_a_sample(bench):
    content = "Datum;x1;x2;Mittelwert;R\n3.4.26;6,01;6,03;6,02;0,02\n4.4.26;6,00;6,02;6,01;0,02\n"
    assert bench.read(content, STABILITY).tables[0].columns == {
        "sample": ("1", "1", "2", "2"),
        "time": ("2026-04-03", "2026-04-03", "2026-04-04", "2026-04-04"),
        "value": ("6.01", "6.03", "6.00", "6.02"),
    }


@pytest.mark.parametrize(
    ("content", "keys"),
    [
        ("Reference;Trial 1;Trial 2\n-2.0;-2.1;-2.2\n4.0;4.1;4.2\n", {}),
        ("Trial;Ref -2.0;Ref 4.0\n1;-2.1;4.1\n2;-2.2;4.2\n", {}),
        ("-2.0;4.0\n-2.1;4.1\n-2.2;4.2\n", {"layout": {"columns": "reference"}}),
        (
            "Reference;-2.0;4.0\n1;-2.1;4.1\n2;-2.2;4.2\n",
            {"layout": {"rows": "trial", "columns": "reference"}},
        ),
    ],
)
def test_standards_in_rows_or_columns(bench, content, keys):
    assert bench.read(content, LINEARITY, **keys).tables[0].columns == {
        "reference": ("-2.0", "-2.0", "4.0", "4.0"),
        "value": ("-2.1", "-2.2", "4.1", "4.2"),
    }


def test_wrapped_series_needs_its_order(bench):
    block = "6.01;6.04\n6.02;6.05\n6.03;\n"
    assert "by-column" in bench.refusal(block)
    assert bench.values(block, layout="by-column") == ["6.01", "6.02", "6.03", "6.04", "6.05"]
    assert bench.values(block, layout="by-row") == ["6.01", "6.04", "6.02", "6.05", "6.03"]
    assert "counts 1, 2, 3" in bench.refusal("1;6.01\n2;6.02\n3;6.03\n", layout="by-row")
    assert "statistic" in bench.refusal("6.0;6.2;6.4\n6.2;6.6;6.0\n6.1;6.4;6.2\n", layout="by-row")


def test_characteristic_named_once_for_its_rows(bench):
    content = "Merkmal;Part;A1;A2;B1;B2\nBore;1;6;6;6;6\n;2;7;7;7;7\nLength;1;1;2;3;4\n;2;1;2;3;4\n"
    assert bench.values(content, CROSSED) == [*"66667777"]


def test_study_standard_settles_the_decimal_mark(bench):
    bench.write("a.tsv", "no\tvalue\n1\t1,234\n2\t1,235\n")
    given = (Data(file="a.tsv"), Shape(), [Characteristic()], bench.places)
    with pytest.raises(InputError, match="decimal"):
        read_readings(*given)
    assert read_readings(*given, Standard(value="1.2")).tables[0].columns["value"] == ("1.234", "1.235")


def test_wildcards_sort_by_number(bench):
    for number in (10, 2):
        bench.write(f"Run{number}.TXT", f"value\n6.0{number}\n")
    assert bench.values(None, files=["run*.txt"]) == ["6.02", "6.010"]
    assert "No file matches" in bench.refusal(None, files=["*.csv"])


def test_characteristics_beneath_each_other(bench):
    content = "Merkmal;Wert\nBore;6,01\nLength;20,5\nBore;6,02\nOther;1\nLength;20,6\n"
    of = [{"name": "Length"}, {"name": "Diameter", "column": "Bore"}]
    length, bore = bench.read(content, of=of, exclude=[{"line": 4, "reason": "Chip"}]).tables
    assert (length.columns, length.lines, length.excluded) == ({"value": ("20.5", "20.6")}, (3, 6), {})
    assert (bore.columns, bore.excluded) == ({"value": ("6.01", "6.02")}, {1: "Chip"})
    assert "No row has 'Depth'" in bench.refusal(content, of=[*of, {"name": "Depth"}])


@pytest.mark.parametrize(
    ("cells", "keys", "first"),
    [
        (["03/04/2026", "13/04/2026"], {}, "2026-04-03"),
        (["03/04/2026 2:05 PM", "03/14/2026"], {}, "2026-03-04 14:05"),
        (["03/04/2026"], {"dates": "month-first"}, "2026-03-04"),
        (["3. März 2026 7:05:09"], {}, "2026-03-03 07:05:09"),
        (["Apr 3, 2026"], {}, "2026-04-03"),
        (["03-Apr-26"], {}, "2026-04-03"),
        (["2026/4/3 12:00 AM"], {}, "2026-04-03 00:00"),
        (["Shift 2"], {}, "Shift 2"),
    ],
)
def test_times_become_iso(bench, cells, keys, first):
    content = text(["time", "value"], *([cell, "6.01"] for cell in cells))
    assert bench.read(content, STABILITY, **keys).tables[0].columns["time"][0] == first


def test_unclear_or_impossible_date_is_refused(bench):
    assert "dates: day-first" in bench.refusal("time;value\n03/04/2026;6.01\n", STABILITY)
    assert "calendar" in bench.refusal("time;value\n13/04/2026;6.01\n04/14/2026;6.02\n", STABILITY)


def test_survey_lists_the_columns_that_could_be_characteristics(tmp_path):
    path = tmp_path / "all.csv"
    path.write_text("No,Part,Operator,Bore [mm],Mass (g),Remark\n1,1,A,6.01,20.5,x\n2,1,B,6.02,20.6,y\n")
    found = survey(path, CROSSED)
    assert [(one.name, one.unit) for one in found.characteristics] == [("Bore", "mm"), ("Mass", "g")]
    assert not found.problems
