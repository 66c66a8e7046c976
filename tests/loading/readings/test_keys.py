"""The keys under `data`, several characteristics, and labels."""

import pytest
from pydantic import ValidationError

from msa_reports.core.tables import Shape
from msa_reports.studies.data import Exclusion

CROSSED = "part,appraiser,trial,value\n01,A,1,6.01\n02,A,1,6.02\n01,B,1,6.03\n02,B,1,broken 6\n"
CLEAN = CROSSED.replace("broken 6", "6.00")
TWO = "part,appraiser,Bore,7\n1,A,6.01,20.5\n2,A,6.02,20.6\n"
BOTH = [{"name": "Bore"}, {"name": "Length", "number": "7"}]


def test_columns(bench):
    content = "Pieza,Operador,Peso (mm),value\n1,A,6.01,9\n"
    columns = {"part": "pieza", "appraiser": "Operador", "value": "Peso"}
    table = bench.read(content, bench.crossed, columns=columns).tables[0]
    assert table.columns == {"part": ("1",), "appraiser": ("A",), "value": ("6.01",)}


def test_unknown_roles_and_headers(bench):
    assert "Did you mean 'part'?" in bench.refusal(CLEAN, bench.crossed, columns={"prat": "x"})
    (problem,) = bench.problems(CLEAN, bench.crossed, columns={"trial": "trail"})
    assert (problem.line, problem.remedy) == (7, "Did you mean 'trial'?")


def test_characteristics_by_name_and_number(bench):
    tables = bench.read(TWO, bench.crossed, BOTH).tables
    assert [table.columns["value"] for table in tables] == [("6.01", "6.02"), ("20.5", "20.6")]


def test_characteristics_share_a_column_only_if_both_name_it(bench):
    assert "its own column" in bench.refusal(CLEAN, bench.crossed, BOTH)
    assert "its own column" in bench.refusal(CLEAN, bench.crossed, BOTH, columns={"value": "value"})
    assert "its own column" in bench.refusal(TWO, bench.crossed, [{"name": "Bore"}, {"column": "Bore"}])
    first, second = bench.read(TWO, bench.crossed, [{"column": "Bore"}] * 2).tables
    assert first == second


def test_ratings_stay_labels(bench):
    shape = Shape(("part", "appraiser"), measured="rating", numbers=())
    table = bench.read("part,appraiser,rating\nP1,A,+\nP2,A,-\nP3,A,01\n", shape).tables[0]
    assert table.columns["rating"] == ("+", "-", "01")


@pytest.mark.parametrize(("one", "other"), [("01", "1"), ("1.0", "1"), ("a", "A"), ("P 01", "p1")])
def test_alike_labels_are_kept_apart_with_a_warning(bench, one, other):
    readings = bench.read(f"part,appraiser,value\n{one},A,6.01\n{other},A,6.02\n", bench.crossed)
    assert readings.tables[0].columns["part"] == (one, other)
    assert [finding.args["labels"] for finding in readings.findings] == [[f"'{one}'", f"'{other}'"]]


def test_a_role_that_varies_but_is_not_read(bench):
    findings = bench.read(CLEAN).findings
    assert [(one.args["role"].split(".")[-1], one.severity) for one in findings] == [
        ("part", "warning"),
        ("appraiser", "warning"),
    ]
    assert bench.findings(CLEAN, Shape(("part",), ("trial",))) == ["unused_column"]
    assert bench.findings(CLEAN, Shape(("part",)), select={"appraiser": "A"}) == []
    assert bench.findings("value,value 2\n6.01,6.02\n") == ["unused_readings"]


@pytest.mark.parametrize(
    "how", [{"line": 5}, {"reading": 4}, {"part": "02", "appraiser": "B"}, {"line": 5, "part": "02"}]
)
def test_an_excluded_cell_may_be_unreadable(bench, how):
    table = bench.read(CROSSED, bench.crossed, exclude={**how, "reason": "Dropped"}).tables[0]
    assert table.excluded == {3: "Dropped"}
    assert table.used() == [0, 1, 2]
    assert table.columns["value"][3] == "broken 6"


def test_exclusion_for_one_characteristic(bench):
    exclude = {"part": "2", "characteristic": "Length", "reason": "Burr"}
    tables = bench.read(TWO, bench.crossed, BOTH, exclude=exclude).tables
    assert [table.excluded for table in tables] == [{}, {1: "Burr"}]


@pytest.mark.parametrize(
    ("how", "words"),
    [
        ({"part": "1"}, "'part' has: 01, 02"),
        ({"apraiser": "A"}, "Did you mean 'appraiser'?"),
        ({"reading": 5}, "There are 4 readings"),
        ({"line": 1}, "Line 1 holds none"),
        ({"line": 2, "part": "02"}, "the same reading"),
        ({"line": 2, "characteristic": "Bor"}, "Did you mean 'Bore'?"),
    ],
)
def test_an_exclusion_must_match(bench, how, words):
    assert words in bench.refusal(CLEAN, bench.crossed, exclude={**how, "reason": "Dropped"})


@pytest.mark.parametrize("exclusion", [{"reason": "Dropped"}, {"reason": "", "line": 2}])
def test_an_exclusion_names_readings_and_a_reason(exclusion):
    with pytest.raises(ValidationError):
        Exclusion.model_validate(exclusion)


def test_select(bench):
    content = "Merkmal;Wert\nBore;6,01\nLength;open\nbore;6,02\nBore;6,03\n"
    assert bench.values(content, select={"merkmal": "Bore"}) == ["6.01", "6.03"]
    assert bench.findings(content, select={"Merkmal": "Bore"}) == ["alike_not_selected"]
    assert "There are: Bore, Length, bore" in bench.refusal(content, select={"Merkmal": "Depth"})
    assert "Did you mean 'Merkmal'?" in bench.refusal(content, select={"Merkml": "Bore"})


def test_several_files(bench):
    bench.write("a.csv", "part,appraiser,value\n1,A,6.01\n")
    bench.write("b.csv", "Wert;Prüfer;Teil\n6,02;B;1\n")
    bench.write("c.csv", CLEAN)
    both = {"shape": bench.crossed, "files": ["a.csv", "b.csv"]}
    table = bench.read(None, **both, exclude={"reading": 2, "reason": "Cold"}).tables[0]
    assert table.columns == {"part": ("1", "1"), "appraiser": ("A", "B"), "value": ("6.01", "6.02")}
    assert (table.files[1], table.excluded) == (str(bench.folder / "b.csv"), {1: "Cold"})
    assert "2 of the files" in bench.refusal(None, **both, exclude={"line": 2, "reason": "Cold"})
    refusal = bench.refusal(None, bench.crossed, files=["a.csv", "a.csv", "c.csv", "d.csv"])
    assert all(words in refusal for words in ("same content", "no column for 'trial'", "does not exist"))


def test_range(bench):
    content = "sep=;\nx;value;value\n1;6,01;6,02\n2;6,03;6,04\n3;9;9\n"
    assert bench.values(content, range="C1:C3") == ["6.02", "6.04"]
    assert bench.values(content, range="$b$2:$b$3") == ["6.01", "6.03"]
    assert bench.values("a,b\n6.01,6.02\n6.03,6.00\n", range="B2:B3") == ["6.02", "6.00"]
    assert "more cells" in bench.refusal("No,value\n1,6,001\n", range="A1:B2")
    assert "is empty" in bench.refusal(content, range="F1:G9")
    assert "not a range" in bench.refusal(content, range="C3:A1")


def test_sheet(bench):
    assert "Remove 'sheet'" in bench.refusal(CLEAN, sheet="Data")


def test_encoding_and_separator(bench):
    content = "part,appraiser,value\nČ1,A,6.01\n".encode("cp1250")
    assert bench.read(content, bench.crossed, encoding="cp1250").tables[0].columns["part"] == ("Č1",)
    for name in ("klingon", "hex", "unicode_escape", ""):
        assert "is not known" in bench.refusal(content, encoding=name)
    assert bench.values("value,batch\n6,17\n7,17\n", separator="comma") == ["6", "7"]
