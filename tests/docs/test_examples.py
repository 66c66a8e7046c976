"""Follows the pages in a temporary folder, and compares what they show with what is printed."""

import shutil
from pathlib import Path

import pytest
import yaml

import msa_reports
from msa_reports.loading.limit_sets import load_limits
from tests.docs.manual import (
    Command,
    blocks_of,
    commands_in,
    follow,
    names_in,
    rows_of,
    run_command,
    run_python,
    save,
    shows,
)
from tests.pdfs import attachments_of, texts_of

slow = pytest.mark.slow


def run_all(*lines):
    for line in lines:
        run_command(Command(line, None))


def file_of(page, title):
    (block,) = (block for block in blocks_of(page) if block.title == title)
    return block


def dotted_keys(tree):
    for key, value in tree.items():
        yield from (f"{key}.{one}" for one in dotted_keys(value)) if isinstance(value, dict) else [key]


def file_an_example():
    run_all("build study_specs/procedure-1 --out reports --sign --archive records")


def test_shown_output_must_match_whole_and_in_order():
    assert shows("a: capable\n...\n  Cg 2.01", "a: capable\nb\nCg   2.01\n")
    assert not shows("a: capable\n...\nCg 2.01", "a: capable\nCg 2.02")
    assert not shows("Cg 2.01\n...\na: capable", "a: capable\nCg 2.01")
    assert not shows("a: capable", "a: capable\nWarning")


def test_tutorial(desk):
    shutil.rmtree("study_specs")
    follow("docs/tutorial.md")
    (verified,) = msa_reports.verify("reports")
    assert verified.ok and list(verified.unsigned_roles) == ["approved"]


def test_the_tutorial_fills_in_the_keys_that_new_writes(desk):
    started = yaml.safe_load(Path(msa_reports.new("type1", "bore").spec).read_bytes())
    filled = yaml.safe_load(file_of("docs/tutorial.md", "bore/study.yaml").text)
    assert list(dotted_keys(filled)) == list(dotted_keys(started))


def test_from_minitab_or_solara(desk):
    follow("docs/how-to/from-minitab-or-solara.md")
    assert msa_reports.check("study_specs/procedure-2")[0].figures["ndc"] == 5


def test_the_conventions_of_other_programs_can_be_set(desk):
    rows = rows_of("docs/how-to/from-minitab-or-solara.md", "| Convention |")[1:]
    settings = [name for row in rows for name in names_in(row[3]) if ": " in name]
    assert len(settings) >= len(rows) - 1
    for setting in settings:
        kind = {"cg": "type1", "extreme": "agreement"}.get(setting.partition("_")[0], "type2")
        own = {"name": "Own", "version": 1, "kinds": {kind: {"conventions": yaml.safe_load(setting)}}}
        Path("own.yaml").write_text(yaml.safe_dump(own), encoding="utf-8")
        run_all("limits show own.yaml")


@slow
def test_limit_change(desk):
    follow("docs/how-to/limit-change.md")
    assert {"impact-report.pdf", "impact-report.xlsx"} <= {path.name for path in Path("review").iterdir()}
    (record,) = msa_reports.Archive("records").list(id="MSA-2026-003")
    assert (record.revision, [one["role"] for one in record.signatures]) == (2, ["prepared", "approved"])


@slow
def test_ppap(desk):
    follow("docs/how-to/ppap.md", {"dossier records --plan plan.csv --require covered": 1})
    assert {"MSA-2026-001.pdf", "MSA-2026-031.pdf", "MSA-2026-202.pdf"} <= attachments_of("ppap.pdf").keys()


@slow
def test_company_template(desk):
    follow("docs/how-to/company-template.md")
    assert all("Form QM-17, release 2" in text for text in texts_of("reports/MSA-2026-001.pdf"))
    run_all(
        "archive add records reports",
        "reevaluate records --limits study_specs/common/company-limits.yaml --out review",
    )
    assert "Form QM-18, release 1" in texts_of("review/impact-report.pdf")[0]


@slow
@pytest.mark.parametrize("example", ["procedure-1", "stability"])
def test_the_company_style_reaches_the_report(desk, example):
    save(file_of("docs/how-to/company-template.md", "company/report.html.j2"))
    (built,) = msa_reports.build(f"study_specs/{example}", out="reports", templates="company", html=True)
    assert built.preview.read_text(encoding="utf-8").count("color: #005691") == 1


def test_spec(desk):
    follow("docs/spec.md")
    shutil.copy("study_specs/procedure-1/readings.csv", ".")
    shutil.copy("study_specs/several-characteristics/readings.csv", "shaft")
    (draft,) = msa_reports.check("study.yaml")
    assert draft.verdict == "capable" and draft.missing
    assert [one.characteristic for one in msa_reports.check("shaft")] == ["Bearing seat", "Shoulder length"]


def test_limit_sets(desk):
    follow("docs/limit-sets.md")
    assert load_limits("company.yaml").signatures == ("prepared", "approved")
    assert msa_reports.check("study_specs/procedure-1", limits="company.yaml")[0].verdict == "conditional"


def test_settings(desk, run):
    Path("msa-reports.yaml").write_text(blocks_of("docs/settings.md")[0].text, encoding="utf-8")
    status, printed, _ = run("settings")
    assert status == 0 and "QE-017.p12" in printed


@slow
def test_templates(desk):
    Path("logo.svg").write_text(file_of("docs/how-to/company-template.md", "company/logo.svg").text)
    follow("docs/templates.md")
    assert "Form QM-17" in texts_of("reports/MSA-2026-001.pdf")[0]


@slow
def test_archive(desk):
    run_all("certificate --out qe-017.pem")
    with pytest.MonkeyPatch.context() as colleague:
        colleague.setenv("MSA_REPORTS_HOME", str(desk / "colleague"))
        run_all("certificate --out qm-002.pem")
    follow("docs/archive.md")


@slow
def test_reevaluate(desk):
    file_an_example()
    shutil.copy("study_specs/common/company-limits.yaml", "company.yaml")
    follow("docs/reevaluate.md")


@slow
def test_register(desk):
    file_an_example()
    follow("docs/register.md")
    assert Path("site/index.html").is_file()


@slow
def test_the_record_gives_the_content_hash(desk):
    file_an_example()
    Path("record.json").write_bytes(attachments_of("reports/MSA-2026-001.pdf")["record.json"])
    (block,) = blocks_of("docs/record.md")
    assert run_python(block, {}).strip() == msa_reports.verify("reports")[0].content_hash


@pytest.mark.parametrize(
    "page",
    [
        "commands",
        *(
            pytest.param(page, marks=slow)
            for page in ("dossier", "export", "gallery", "languages", "plan", "python", "selftest")
        ),
    ],
)
def test_pages_that_need_only_the_examples(desk, page):
    page = f"docs/{page}.md"
    assert any(commands_in(block) or block.language == "python" for block in blocks_of(page))
    follow(page)
