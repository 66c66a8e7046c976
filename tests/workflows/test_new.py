"""Starts each kind of study, fills it in as a user would, and checks it."""

import json
import random
import re
import shutil
import subprocess

import openpyxl
import pytest
import yaml

import msa_reports
from msa_reports.studies.registry import kind_named, kind_names
from msa_reports.workflows.new.api import new
from msa_reports.workflows.new.starter import starter_of
from tests.conftest import CASES

# By the last step of a key. A kind that needs another key adds it here.
ANSWERS = {
    "lower": "9.9",
    "upper": "10.1",
    "resolution": "0.001",
    "value": "10",
    "severity": "6",
    "standard_uncertainty": "0.004",
    "rule": "{conformance_probability: 0.95}",
    "checked_limit": "upper",
    "results": "{type1: {cgk: 1.25}}",
    "system": "{mpe: [0.002]}",
    "process": "{components: [{name: Form, limit: 0.002}]}",
    "measures": "[{action: Repeat it, responsible: QE-017, due: 2026-12-10}]",
    "start": "2026-04-30",
    "end": "2026-04-30",
    "date": "2026-01-05",
    "uncertainty": "0.0002",
    "k": "2",
}


def answer(spec, *marks):
    """Types a value behind each key that has one of these marks. Standard Sn is worth 9 + n."""
    lines, standard = [], 1
    for line in spec.read_text("utf-8").splitlines():
        if named := re.search(r"name: S(\d+)", line):
            standard = int(named[1])
        if marked := re.match(rf"( *(\w+):) +# ({'|'.join(marks)})", line):
            value = 9 + standard if marked[2] == "value" else ANSWERS.get(marked[2], "X-1")
            line = f"{marked[1]} {value}"
        lines.append(line)
    spec.write_text("\n".join(lines), "utf-8")


def rows_of(workbook):
    header, *rows = openpyxl.load_workbook(workbook).active.values
    return [dict(zip(header, row, strict=True)) for row in rows]


def fill(workbook, share=1.0, calculate=True):
    """Parts rise evenly through the limits, and readings scatter by 0.002 around them.

    `calculate` stands in for the spreadsheet program, and puts values in the place of formulas.
    """
    book, noise, rows = openpyxl.load_workbook(workbook), random.Random(1), rows_of(workbook)
    parts = max(row.get("Part", 1) for row in rows)
    for cells, row in zip(book.active.iter_rows(min_row=2), rows[: int(share * len(rows))], strict=False):
        true = 9 + int(row.get("Standard", "S1")[1:])
        true += 0.3 * (row["Part"] / parts - 0.5) + 0.001 if "Part" in row else 0
        reading = round(true + noise.gauss(0, 0.002), 3)
        rated = any(rule.type == "decimal" for rule in book.active.data_validations.dataValidation)
        entries = {
            "Value": reading,
            "Rating": "OK" if 9.9 <= reading <= 10.1 else "NOK",
            "Reference": round(true, 4) if rated else "OK" if 9.9 <= true <= 10.1 else "NOK",
            "Time": "2026-04-30 08:00",
            "Appraiser": "OP-114",
            "Action": "-",
        }
        for cell, header in zip(cells, row, strict=True):
            if cell.value is None or (calculate and cell.data_type == "f"):
                cell.value = entries[header]
    book.save(workbook)


@pytest.mark.parametrize("kind", kind_names())
def test_each_kind_gives_a_draft_and_then_a_complete_record(kind, tmp_path):
    started = new(kind, tmp_path, seed=1 if starter_of(kind_named(kind)).sheet else None)
    unrated = kind == "risk"  # Its standard sets no limits.
    assert ["no criterion" in text for text in started.warnings] == [True] * unrated
    with pytest.raises(msa_reports.InputError):
        msa_reports.check(started.spec)
    for workbook in tmp_path.glob("*.xlsx"):
        sheet = openpyxl.load_workbook(workbook).active
        assert max(len(str(sheet.oddHeader)), len(str(sheet.oddFooter))) <= 255  # the limit of Excel
        fill(workbook)
    answer(started.spec, "NEEDED")
    (draft,) = msa_reports.check(started.spec)
    assert draft.criteria or unrated
    assert draft.figures
    assert any("id" in text for text in draft.missing)
    assert not [
        one for one in draft.findings if one["code"].startswith("data.") and one["severity"] == "warning"
    ]
    answer(started.spec, "RECORD")
    (result,) = msa_reports.check(started.spec)
    # A study of one limit counts only the parts close to it, and `fill` spreads them over both.
    excused = "small design" if "checked_limit" in started.needed else None
    assert [text for text in result.missing if not (excused and excused in text)] == []


def test_a_budget_gets_a_sheet_for_the_parts_and_one_for_the_standard(tmp_path):
    started = new("uncertainty", tmp_path, parts=5, appraisers=2, trials=3, readings=30)
    assert (len(rows_of(started.workbook)), len(rows_of(tmp_path / "standard.xlsx"))) == (30, 30)
    assert "standard.xlsx" in started.summary[1]


def test_the_next_steps_name_every_sheet(run, tmp_path):
    steps = "".join(run("new", "uncertainty", tmp_path)[1].partition("Next:")[2].split())
    sheets = list(tmp_path.glob("*.xlsx"))
    assert len(sheets) == 2 and all(f"{sheet.name},takethereadings" in steps for sheet in sheets)


@pytest.mark.parametrize(
    ("case", "file", "key", "figure", "printed"),
    [
        ("one-standard", "parts.csv", "process", "u_evo", 0.00153),
        ("three-standards", "standards.csv", "system", "u_evr", 0.0000738),
    ],
)
def test_a_budget_starts_from_parts_or_from_standards(case, file, key, figure, printed, tmp_path):
    started = new("uncertainty", tmp_path, source=CASES / f"uncertainty-{case}" / file)
    assert {"system", "process", "standard.value"} & set(started.needed) == {"system", "process"} - {key}
    answer(started.spec, "NEEDED")
    assert msa_reports.check(started.spec)[0].figures[figure] == pytest.approx(printed, rel=5e-3)


def test_readings_arrive_at_their_labels(tmp_path):
    started = new("type2", tmp_path, appraisers="007,=1+1,Müller", seed=3)
    fill(started.workbook)
    answer(started.spec, "NEEDED")
    lines = [f"{r['Part']},{r['Appraiser']},{r['Trial']},{r['Value']}" for r in rows_of(started.workbook)]
    (tmp_path / "clean.csv").write_text("\n".join(["part,appraiser,trial,value", *sorted(lines)]), "utf-8")
    clean = tmp_path / "clean.yaml"
    clean.write_text(started.spec.read_text("utf-8").replace("readings.xlsx", "clean.csv"), "utf-8")
    assert msa_reports.check(started.spec)[0].figures == msa_reports.check(clean)[0].figures
    names = ["007", "=1+1", "Müller"]
    assert yaml.load(clean.read_bytes(), yaml.BaseLoader)["conditions"]["appraisers"] == names
    cells = openpyxl.load_workbook(started.workbook).active["C"][1:]
    assert {(cell.value, cell.data_type) for cell in cells} == {(name, "s") for name in names}


def test_each_page_has_one_round_in_an_order_that_the_seed_repeats(tmp_path):
    first, again, other = (
        new("type2", tmp_path / name, seed=seed).workbook for name, seed in (("a", 7), ("b", 7), ("c", 8))
    )
    rows = rows_of(first)
    assert rows == rows_of(again) != rows_of(other)
    assert [one.id for one in openpyxl.load_workbook(first).active.row_breaks.brk] == [11, 21, 31, 41, 51]
    pages = [rows[at : at + 10] for at in range(0, 60, 10)]
    assert [{(row["Trial"], row["Appraiser"]) for row in page} for page in pages] == [
        {(trial, appraiser)} for trial in (1, 2) for appraiser in "ABC"
    ]
    orders = {tuple(row["Part"] for row in page) for page in pages}
    assert len(orders) == 6
    assert {tuple(sorted(order)) for order in orders} == {tuple(range(1, 11))}


def test_reference_values_are_not_printed(tmp_path):
    sheet = openpyxl.load_workbook(new("signal-detection", tmp_path).workbook).active
    assert (sheet["F1"].value, sheet.print_area) == ("Reference", "'Readings'!$A$1:$E$451")


def test_the_limit_set_gives_the_counts_and_is_found_from_the_spec(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = "name: Own\nversion: 1\nextends: booklet10-2019\nkinds: {type3: {design: {parts: 7, trials: 4}}}\n"
    (tmp_path / "own.yaml").write_text(text + "documentation: {identification.plant: true}")
    started = new("type3", "a/b", limits="own.yaml")
    assert len(rows_of(started.workbook)) == 28
    assert "identification.plant" in started.missing
    fill(started.workbook)
    answer(started.spec, "NEEDED")
    assert msa_reports.check(started.spec)[0].limits == "Own"
    assert "asks for 25 parts" in new("type3", "c", parts=5).warnings[0]


def test_a_half_filled_sheet_names_what_is_empty(tmp_path, run):
    started = new("type2", tmp_path, seed=1)
    fill(started.workbook, 0.5)
    answer(started.spec, "NEEDED")
    status, output, messages = run("check", tmp_path)
    assert (status, output) == (2, "")
    assert "readings.xlsx" in messages
    assert "trial 2" in messages


def test_an_unfilled_spec_is_not_signed(tmp_path, run):
    started = new("type3", tmp_path / "study", seed=1)
    fill(started.workbook)
    answer(started.spec, "NEEDED")
    status, _, messages = run("build", started.spec, "--out", tmp_path / "out", "--sign")
    assert status == 1
    assert "draft" in messages


@pytest.mark.parametrize("name", ["study.yaml", "readings.xlsx"])
def test_nothing_is_overwritten_or_half_written(name, tmp_path, run):
    (tmp_path / name).write_text("mine")
    assert run("new", "type1", tmp_path)[0] == 2
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [(name, "mine")]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("typ2", "Did you mean 'type2'"),
        ("type1 --parts 5", "--parts does not apply"),
        ("type2 --trials 1", "cannot have 1 trials"),
        ("type2 --appraisers a,A", "twice"),
        ("type2 --appraisers a,,b", "will not do"),
        ("type2 --parts 9000", "smaller counts"),
        ("type2 --from absent.csv", "does not exist"),
        ("type2 --from absent.csv --parts 5", "does not apply"),
        ("assessment --seed 1", "no readings"),
    ],
)
def test_bad_arguments_write_nothing(arguments, said, tmp_path, run):
    kind, *flags = arguments.split()
    status, _, messages = run("new", kind, tmp_path / "study", *flags)
    assert status == 2
    assert said in messages
    assert not (tmp_path / "study").exists()


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_prints_a_page_for_each_round_and_saves_what_we_read(tmp_path, run):
    import pikepdf

    started = new("signal-detection", tmp_path, seed=1)
    fill(started.workbook)
    answer(started.spec, "NEEDED")
    before = json.loads(run("check", "--json", started.spec)[1])[0]["figures"]
    shutil.copy(new("signal-detection", tmp_path / "again", seed=1).workbook, started.workbook)
    fill(started.workbook, calculate=False)
    office = ["soffice", f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless"]
    for form in ("pdf", "xlsx"):
        arguments = ["--convert-to", form, "--outdir", tmp_path / "saved", started.workbook]
        subprocess.run([*office, *arguments], check=True, capture_output=True)
    with pikepdf.open(tmp_path / "saved/readings.pdf") as pdf:
        assert len(pdf.pages) == 9
    shutil.copy(tmp_path / "saved/readings.xlsx", started.workbook)
    assert json.loads(run("check", "--json", started.spec)[1])[0]["figures"] == before


def test_an_existing_file_is_described_and_left_in_place(tmp_path, run):
    source = tmp_path / "my #1's.csv"
    source.write_text("Teil;Wert [mm]\n" + "".join(f"{n % 5};10,0{n}\n" for n in range(10)))
    status, output, _ = run("new", "type3", tmp_path / "study", "--from", source)
    assert status == 0
    assert "Part: 5 different" in output
    assert "10 in all, starting with 10.00, 10.01" in output
    (spec,) = (tmp_path / "study").iterdir()
    assert "unit: mm" in spec.read_text("utf-8")
    answer(spec, "NEEDED")
    assert msa_reports.check(spec)[0].criteria[0]["value"] > 0


def test_what_a_file_leaves_open_is_asked_and_not_guessed(tmp_path):
    (tmp_path / "a.csv").write_text("Pieza,Value\n" + "".join(f"P{n % 5},10.0{n}\n" for n in range(10)))
    started = new("type3", tmp_path, source=tmp_path / "a.csv")
    assert "Pieza" in started.questions[0]
    answer(started.spec, "NEEDED")
    with pytest.raises(msa_reports.InputError):
        msa_reports.check(started.spec)
    text = started.spec.read_text("utf-8")
    started.spec.write_text(re.sub(r"columns: +# QUESTION", "columns: {part: Pieza} #", text), "utf-8")
    assert msa_reports.check(started.spec)[0].criteria[0]["value"] > 0


def test_each_column_of_readings_becomes_a_characteristic(tmp_path):
    rows = "".join(f"{n % 5},10.0{n},9.9{n}\n" for n in range(10))
    (tmp_path / "a.csv").write_text(f"Part,Left [mm],No: right\n{rows}")
    started = new("type3", tmp_path, source=tmp_path / "a.csv")
    assert started.needed == ["characteristics.lower", "characteristics.upper"]
    answer(started.spec, "NEEDED")
    assert [one.characteristic for one in msa_reports.check(started.spec)] == ["Left", "No: right"]


def test_what_a_qdas_file_states_is_not_asked_for(tmp_path):
    fields = ["K0100 1", "K1001 P-1", "K2001/1 1", "K2002/1 Bore", "K2110/1 9.9", "K2111/1 10.1"]
    (tmp_path / "a.dfq").write_text("\n".join([*fields, "10.001", "10.002", "9.999", ""]))
    started = new("type1", tmp_path, source=tmp_path / "a.dfq")
    assert started.needed == ["gage.resolution", "standard.value"]
    assert "characteristic.name" not in started.missing
    answer(started.spec, "NEEDED")
    assert msa_reports.check(started.spec)[0].characteristic == "Bore"
