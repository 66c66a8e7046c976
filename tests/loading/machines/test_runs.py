import random
from decimal import Decimal

import pytest
import yaml

from msa_reports.core.errors import InputError
from msa_reports.loading.specs import load_spec
from msa_reports.render.wording import Wording

PATTERN = "{part}_{appraiser}_{trial}.txt"
LABELS = [(part, appraiser, trial) for part in ("1", "2", "10") for appraiser in "AB" for trial in "12"]
HEADER = "planid\tid\tidsymbol\tnominal\tactual\tuppertol\tlowertol\tnatlowertolid\tunit\tgroup1\tgroup2\t"


def readings(run):
    return {"Bore": f"25.0{101 + run}", "Flatness": f"0.00{11 + run}", "Depth": f"7.{500 + run}1"}


def calypso(run):
    bore, flatness, depth = readings(run).values()
    rows = [
        f"Ring\tBore\tdiameter\t25.0300\t{bore}\t0.0000\t-0.0200\t1\tmm\tGroup",
        f"Ring\tFlatness\tgdtFlat\t0.0000\t{flatness}\t0.0050\t0.0000\t2\tmm",
        f"Ring\tDepth\tresultElementLength\t7.5000\t{depth}\t0.1000\t-0.1000\t1\tmm",
        "Ring\tMODE\tresultElementLength\t0.0000\t1.0000\t1.0000\t0.0000\t1\tmm",
    ]
    return "\n".join([HEADER, *(rows[::-1] if run % 2 else rows), "END", ""])


def by_rows(run):
    bore, flatness, depth = (cell.replace(".", ",") for cell in readings(run).values())
    return (
        "Messprotokoll\nMerkmal;Einheit;Nennmaß;Istwert;Unteres Abmaß;Oberes Abmaß\n"
        f"Bore;mm;25,03;{bore};-0,02;0\nFlatness;mm;0;{flatness};;0,005\nDepth;mm;7,5;{depth};-0,1;0,1\n"
    )


def by_columns(run):
    return (
        f"Date,Bore [mm],Flatness [mm],Depth [mm],Status\n2026-10-20,{','.join(readings(run).values())},OK\n"
    )


def qdas(run):
    lines = ["K0100 3", "K1001 Ring"]
    for index, (name, cell) in enumerate(readings(run).items(), 1):
        lines += [f"K2002/{index} {name}", f"K2142/{index} mm", f"K0001/{index} {cell}"]
    return "\r\n".join([*lines, "K2110/1 25.01", "K2111/1 25.03", ""])


FORMATS = (calypso, by_rows, by_columns, qdas)


class Folder:
    def __init__(self, path):
        self.path = path
        (path / "runs").mkdir()

    def write(self, form):
        for run, labels in enumerate(LABELS):
            self.put("_".join(labels), form(run))
        return self

    def put(self, stem, text):
        (self.path / f"runs/{stem}.txt").write_bytes(text.encode())

    def load(self, data=None, **keys):
        spec = {"kind": "type2", "data": data or {"files": "runs/*.txt", "pattern": PATTERN}, **keys}
        (self.path / "study.yaml").write_text(yaml.safe_dump(spec), encoding="utf-8")
        return load_spec(self.path / "study.yaml").study

    def refusal(self, data=None, **keys):
        with pytest.raises(InputError) as caught:
            self.load(data, **keys)
        return str(caught.value)


@pytest.fixture
def folder(tmp_path):
    return Folder(tmp_path)


def said(messages):
    return " ".join(map(Wording().say, messages))


def assert_complete(study):
    assert [one.characteristic.name for one in study.subjects] == ["Bore", "Flatness", "Depth"]
    for subject in study.subjects:
        columns = subject.table.columns
        assert list(zip(columns["part"], columns["appraiser"], columns["trial"], strict=True)) == LABELS
        assert list(columns["value"]) == [readings(run)[subject.characteristic.name] for run in range(12)]
        assert subject.characteristic.unit == "mm"


@pytest.mark.parametrize("form", FORMATS)
def test_each_format_gives_the_same_readings(folder, form):
    study = folder.write(form).load()
    assert_complete(study)
    assert len(study.files) == 12
    assert len(study.how_read) < 10
    assert "reading." not in said([*study.how_read, *study.findings])
    if form is not by_columns:
        assert study.subjects[0].characteristic.bounds == (Decimal("25.01"), Decimal("25.03"))


def test_calypso_has_natural_bounds_flags_and_tolerances_that_are_none(folder):
    study = folder.write(lambda run: calypso(run).replace("\t0.1000\t", "\t999.9000\t")).load()
    _, flatness, depth = (one.characteristic for one in study.subjects)
    assert (flatness.lsl, flatness.natural_lower, flatness.usl) == (None, 0, Decimal("0.005"))
    assert depth.bounds == (Decimal("7.4"), None)
    assert "flags of the program: MODE" in said(study.findings)


@pytest.mark.parametrize("form", FORMATS)
def test_procedure_1_takes_files_in_natural_order_and_a_standard_for_each(folder, form):
    for run in range(12):
        folder.put(f"run{run + 1}", form(run))
    chosen = [{"name": "Depth", "standard": {"value": 7.5}}, {"name": "Bore", "standard": {"value": 25.02}}]
    depth, bore = folder.load({"files": "runs/*"}, kind="type1", characteristics=chosen).subjects
    assert list(bore.table.columns["value"]) == [readings(run)["Bore"] for run in range(12)]
    assert (depth.standard.value, bore.standard.value) == (Decimal("7.5"), Decimal("25.02"))


def run_list(folder, *more):
    rows = [f"runs\\{'_'.join(labels)}.txt;{';'.join(labels)};early" for labels in LABELS]
    text = "\n".join(["Datei;Teil;Prüfer;Durchgang;Shift", *rows, *more])
    (folder.path / "list.csv").write_text(text, encoding="cp1252")
    return {"runs": "list.csv"}


def test_a_run_list_gives_the_labels_and_can_be_selected_from(folder):
    data = run_list(folder.write(calypso), "runs/absent.txt;1;A;3;late")
    assert_complete(folder.load(data | {"select": {"Shift": "early"}}))
    assert "list.csv:14: The data file" in folder.refusal(data)


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("runs/../runs/1_A_1.txt;3;A;1;", "list.csv:14: The run 1_A_1.txt is listed twice"),
        ("runs/more.txt;1;A;1;", "more.txt and 1_A_1.txt have the same labels"),
        ("runs/more.txt;3;;1;", "list.csv:14: The run has no appraiser"),
    ],
)
def test_mistakes_in_a_run_list(folder, row, expected):
    folder.write(calypso).put("more", calypso(20))
    assert expected in folder.refusal(run_list(folder, row))


@pytest.mark.parametrize(
    ("stem", "text", "expected"),
    [
        ("notes", calypso(20), "'notes.txt' does not fit"),
        ("1_A_B_1", calypso(20), "fits the pattern in two ways"),
        ("1_A_1", calypso(0).replace("END", ""), "1_A_1.txt:5: The CALYPSO table does not close with END"),
        ("1_A_1", calypso(0) + calypso(1), "goes on after END"),
        ("1_A_1", calypso(0).replace("Ring", "Hub"), "1_A_1.txt: The run has the inspection plan 'Hub'"),
        ("1_A_1", calypso(0).replace("-0.0200", "-0.0300"), "1_A_1.txt:2: 'Bore' has lower: 25 in this run"),
        ("1_A_1", calypso(0).replace("mm", "inch"), "has unit: inch in this run, but mm"),
        ("1_A_1", calypso(0).replace("Depth", "Bore"), "1_A_1.txt:4: The characteristic 'Bore' occurs twice"),
        ("1_A_1", calypso(0).replace("25.0101", "25.O101"), "1_A_1.txt:2: '25.O101'"),
        ("1_A_1", "characteristic,value\nBore,25,01\n", "1_A_1.txt:2: The row has more cells"),
        ("1_A_1", by_columns(0) + by_columns(1), "several rows of numbers"),
        ("1_A_1", qdas(0) + "K0001/1 25.02\r\n", "'Bore' has 2 values"),
    ],
    ids=lambda value: value[:24],
)
def test_a_faulty_run_is_named(folder, stem, text, expected):
    folder.write(calypso).put(stem, text)
    assert expected in folder.refusal()


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ("{prat}_*.txt", "Did you mean 'part'?"),
        ("{part}_{part}_*.txt", "twice"),
        ("{part_*.txt", "is not a pattern"),
        ("{part}_*_{trial}.txt", "needs the appraiser of each run"),
    ],
)
def test_mistakes_in_the_pattern(folder, pattern, expected):
    assert expected in folder.write(calypso).refusal({"files": "runs/*", "pattern": pattern})


def test_a_plain_table_of_another_plan_is_refused(folder):
    folder.write(by_columns).put("2_B_1", "Width,Height\n1.5,2.5\n")
    assert "2_B_1.txt: The run has none of the characteristics" in folder.refusal()


def test_a_missing_characteristic_is_a_warning_and_shifts_nothing(folder):
    folder.write(by_rows).put("1_A_2", by_rows(1).replace("Bore;mm;25,03;25,0102;-0,02;0\n", ""))
    study = folder.load()
    assert "no reading of 'Bore' in 1_A_2.txt" in said(study.findings)
    assert [len(one.table) for one in study.subjects] == [11, 12, 12]
    assert study.subjects[1].table.columns["value"][1] == "0.0012"
    data = {"files": "runs/*", "pattern": PATTERN, "exclude": [{"reading": 5, "reason": "Dirt"}]}
    assert "'reading' does not name the same run" in folder.refusal(data)


def test_a_row_of_units_counts_and_a_total_is_pointed_out(folder):
    study = folder.write(lambda run: f"Feature,Actual\n,[µm]\nGap,{10 + run}\nTotal,{10 + run}\n").load()
    assert study.subjects[0].characteristic.unit == "µm"
    assert "'Total', was taken as a characteristic" in said(study.findings)


def test_a_column_of_failed_readings_is_a_warning_and_one_of_words_a_note(folder):
    study = folder.write(lambda run: f"Bore,Gap,Offset,Status\n25.0{10 + run},n/a,0.05-,OK\n").load()
    found = {one.severity: one.args["names"] for one in study.findings}
    assert found == {"warning": ["Gap", "Offset"], "note": ["Status"]}


def test_a_copied_run_is_refused(folder):
    def form(run):
        return "A,B,C,D,E,F\n" + ",".join(f"{size}.0{100 + run}" for size in range(6))

    folder.write(form).put("2_A_1", form(0))
    assert "2_A_1.txt: The run has the same readings as 1_A_1.txt" in folder.refusal()


def test_equal_runs_with_few_digits_may_be_chance(folder):
    study = folder.write(lambda run: f"Bore,Depth\n25.0{run % 2},7.5{run % 3}\n").load()
    assert "that can be chance" in said(study.findings)


def test_a_label_inside_a_file_that_contradicts_its_name_is_a_warning(folder):
    folder.write(lambda run: f"Part,Bore\n{LABELS[run][0] if run else 7},25.0{10 + run}\n")
    assert said(folder.load().findings).startswith("The part is '7' inside 1_A_1.txt, but '1'")


@pytest.mark.parametrize("form", FORMATS)
def test_damaged_runs_are_read_or_refused(folder, form):
    chance = random.Random(5)
    pieces = ["", "\t", "\n", ";", ",", '"', "-", "1e999", "END", "µ", "\0", "K0001/9 ", "9" * 130, "[", "."]
    for run in range(2):
        folder.put(f"1_A_{run + 1}", form(run))
    refused = 0
    for _ in range(80):
        text = form(2)
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(text) + 1)
            text = text[:at] + chance.choice(pieces) + text[at + chance.choice((0, 1, 4, 40)) :]
        folder.put("1_A_3", text)
        try:
            study = folder.load()
        except InputError as error:
            assert all(problem.file and problem.remedy for problem in error.problems)
            refused += 1
        else:
            assert study.subjects[0].table.columns["value"][:2] == ("25.0101", "25.0102")
    assert 0 < refused < 80
