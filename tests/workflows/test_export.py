"""Results as tables."""

import csv
import io
from datetime import date

import openpyxl
import pytest

import msa_reports
from tests.archives import write_spec
from tests.conftest import EXAMPLES

ONE = EXAMPLES / "procedure-1"


def rows_of(path, delimiter=","):
    return list(
        csv.DictReader(io.StringIO(path.read_bytes().decode("utf-8-sig"), newline=""), delimiter=delimiter)
    )


def cells_of(path):
    header, *rows = openpyxl.load_workbook(path).active.iter_rows()
    return [{name.value: cell for name, cell in zip(header, row, strict=True)} for row in rows]


def test_every_example_gives_a_row_for_each_characteristic_with_its_judged_figures(tmp_path):
    exported = msa_reports.export(EXAMPLES, out=tmp_path / "all.csv")
    rows = rows_of(exported.path)
    assert len(rows) == len(exported.results) > 15
    for row, result in zip(rows, exported.results, strict=True):
        assert (row["id"], row["verdict"], row["limits"]) == (result.id, result.verdict, result.limits)
        for one in result.criteria:
            name = one["figure"] if f"{one['figure']}.limit" in row else f"figures.{one['figure']}"
            assert row[name] == ("" if one["value"] is None else str(one["value"]))
    assessment = next(row for row in rows if row["kind"] == "assessment")
    assert assessment["figures.product"].isdigit() and not assessment["product"].isdigit()


def test_a_workbook_has_typed_cells(run, tmp_path):
    assert run("export", ONE, "--out", tmp_path / "a.xlsx")[0] == 0
    (row,) = cells_of(tmp_path / "a.xlsx")
    assert row["cgk"].value == pytest.approx(1.64, abs=0.005)
    assert (row["cgk.limit"].value, row["lower"].value, row["draft"].value) == (1.33, 5.97, False)
    assert row["bias"].value == pytest.approx(-0.0011)
    assert isinstance(row["measured"].value, date)
    assert row["verdict"].fill.fill_type == "solid"


@pytest.mark.parametrize("name", ["=1+1", "+A1", "-2+3", "@SUM(A1)", "-0.5"])
def test_text_stays_text_and_numbers_stay_numbers(name, write_study, tmp_path):
    spec = write_study(characteristic={"name": name, "unit": "mm", "lower": "5.97", "upper": "6.03"})
    (row,) = rows_of(msa_reports.export(spec, out=tmp_path / "a.csv").path)
    assert row["characteristic"] == f"'{name}"
    assert float(row["bias"]) == pytest.approx(-0.0011)
    (row,) = cells_of(msa_reports.export(spec, out=tmp_path / "a.xlsx").path)
    assert (row["characteristic"].value, row["characteristic"].data_type) == (name, "s")


@pytest.mark.parametrize("text", ["\t=1", "\r=1", " =1", "\tA"])
def test_white_space_hides_no_formula(text):
    from msa_reports.workflows.export.run import _csv

    assert list(csv.reader(io.StringIO(_csv(["a"], [[text]], False).decode(), newline="")))[1] == [f"'{text}"]


def test_decimal_commas_come_with_semicolons(run, tmp_path):
    assert run("export", ONE, "--out", tmp_path / "a.csv", "--decimal", "comma")[0] == 0
    assert (tmp_path / "a.csv").read_bytes().startswith(b"\xef\xbb\xbfid;")
    (row,) = rows_of(tmp_path / "a.csv", ";")
    assert (row["cgk.limit"], row["lower"]) == ("1,33", "5,970")


def test_a_bad_study_is_left_out_and_said_so(run, write_study, tmp_path):
    bad = write_study(data="lost.csv")
    status, output, messages = run("export", bad, ONE, "--out", tmp_path / "a.csv")
    assert status == 2 and "lost.csv" in messages and "without the studies" in output
    assert [row["id"] for row in rows_of(tmp_path / "a.csv")] == ["MSA-2026-001"]
    assert run("export", bad, "--out", tmp_path / "b.csv")[0] == 2
    assert not (tmp_path / "b.csv").exists()


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_only_an_earlier_export_is_overwritten(suffix, run, tmp_path):
    out = tmp_path / f"a{suffix}"
    assert [run("export", ONE, "--out", out)[0] for _ in range(2)] == [0, 0]
    openpyxl.Workbook().save(out) if suffix == ".xlsx" else out.write_text("value\n6.001\n")
    before = out.read_bytes()
    assert run("export", ONE, "--out", out)[0] == 2
    assert out.read_bytes() == before


def test_reports_and_the_current_records_of_an_archive(run, tmp_path):
    specs = [write_spec(tmp_path / "specs", number) for number in (1, 2)]
    archive = tmp_path / "store" / "archive"
    msa_reports.build(specs, out=tmp_path / "reports", archive=archive)
    assert run("archive", "withdraw", archive, "R-002", "--reason", "Wrong gage")[0] == 0

    def exported(path):
        return rows_of(msa_reports.export(path, out=tmp_path / "a.csv").path)

    (filed,) = exported(archive)
    first, second = exported(tmp_path / "reports")
    assert (filed["id"], filed["revision"], filed["standing"], second["id"]) == (
        "R-001",
        "1",
        "valid",
        "R-002",
    )
    assert all(filed[name] == value for name, value in first.items() if name != "source")
    assert run("export", archive, "--out", tmp_path / "a.dfq")[0] == 0
    assert run("export", archive, "--out", archive / "a.csv")[0] == 2
    assert run("export", archive.parent, "--out", tmp_path / "b.csv")[0] == 2  # R-002 must not come back
