"""The verdicts that are expected here follow from the table in `tests/archives.py`."""

import json
import pickle
import statistics
import subprocess
import sys
from dataclasses import asdict, replace
from datetime import UTC, datetime

import openpyxl
import pytest

from msa_reports import Archive
from msa_reports.archive.model import Filter, Policy
from msa_reports.core.errors import RefusedError
from msa_reports.loading.limit_sets import load_limits
from msa_reports.record.model import RECORD_NAME
from msa_reports.render.assembly import Attachment, assembled
from msa_reports.studies.kinds import type1
from msa_reports.workflows.archiving import file_pdf
from msa_reports.workflows.reevaluate.assessment import Change, assess
from tests.archives import _blank_page, filled_archive, quick_pdf, write_spec
from tests.conftest import EXAMPLES
from tests.pdfs import attachments_of, texts_of

COMPANY = EXAMPLES / "common" / "company-limits.yaml"
DIAMETER = ("--part", "P-0", "--characteristic", "corpus diameter")
ONE_SIDED = {"lower_allowance": None, "upper_allowance": None, "upper": "6.030"}


@pytest.fixture
def store(tmp_path):
    with filled_archive(tmp_path) as store:
        yield store


@pytest.fixture
def rows(store, run):
    def rows(*arguments, status=0):
        code, output, messages = run("reevaluate", store.path, *arguments, "--json")
        assert code == status, messages
        return json.loads(output)

    return rows


@pytest.fixture
def blank_pages(monkeypatch):
    """For tests that do not look at pages, which take most of the time."""

    def render(study, record, _):
        files = [Attachment(file.name, file.content, "Source") for file in study.files]
        return assembled(
            _blank_page(), [], [Attachment(RECORD_NAME, record.to_bytes(), "Data"), *files], {}, "."
        )

    monkeypatch.setattr("msa_reports.render.report.render_report", render)


def _add(store, number, limits=None, **changes):
    spec = write_spec(store.path.parent / "specs", number, **changes)
    file_pdf(store, quick_pdf(spec, limits and load_limits(str(limits))), spec)


def _own_set(store, rules, version=1):
    path = store.path.parent / "own.yaml"
    path.write_text(f"name: Own\nversion: {version}\nextends: booklet10-2019\n{rules}", encoding="utf-8")
    return path


def _record(store, id):
    return json.loads(store.record_json(store.revisions(id)[-1]))


def test_a_dry_run_lists_the_worst_first_and_changes_nothing(store, rows, run):
    head, found = store.head, rows("--limits", COMPANY)
    assert [(row["id"], row["before"], row["after"]) for row in found] == [
        ("R-002", "conditional", "not_capable"),
        ("R-001", "capable", "conditional"),
        ("R-003", "not_capable", "not_capable"),
        ("R-000", "capable", "capable"),
    ]
    assert found[1]["reasons"] == ["Cgk 1.51 misses ≥\u00a01.67; the limit was ≥\u00a01.33."]
    assert found == [asdict(row) for row in Archive(store.path).reevaluate(limits=COMPANY)]
    text = run("reevaluate", store.path, "--limits", COMPANY)[1]
    assert "R-001" in text and "R-000" not in text and "verdict stays: 2" in text
    assert "R-000" in run("reevaluate", store.path, "--limits", COMPANY, "--all")[1]
    assert [row["id"] for row in rows("--limits", COMPANY, "--gage", "G-1")] == ["R-001"]
    assert store.head == head


def test_a_dry_run_needs_no_pdf_library(store):
    code = (
        "import sys; from msa_reports.cli import main\n"
        "try: main(sys.argv[1:])\n"
        "finally: print(sorted({'pikepdf', 'pyhanko', 'weasyprint', 'matplotlib'} & set(sys.modules)))"
    )
    command = [sys.executable, "-c", code, "reevaluate", store.path, "--limits", COMPANY]
    assert subprocess.run(command, capture_output=True, check=True).stdout.splitlines()[-1] == b"[]"


def test_an_assessment_can_go_to_a_worker(store):
    revision = store.find()[1]
    task = (revision, store.record_json(revision), store.path, Change(limits=load_limits(str(COMPANY))))
    assert pickle.loads(pickle.dumps(assess(*pickle.loads(pickle.dumps(task))))) == assess(*task)


def test_an_acceptance_limit_moves_by_one_standard_deviation(store, rows):
    _add(store, 4, characteristic=ONE_SIDED)
    lines = (EXAMPLES / "procedure-1" / "readings.csv").read_text(encoding="utf-8").split()[1:]
    [row] = rows("--limits", COMPANY, "--id", "R-004")
    [moved] = row["acceptance"]
    assert moved["figure"] == "acceptance_upper"
    sd = statistics.stdev(float(line.split(",")[-1]) for line in lines)
    assert moved["before"] - moved["after"] == pytest.approx(sd)


def test_another_family_is_skipped_unless_asked_for(store, rows):
    _add(store, 4, "aiag-msa4", base="procedure-2")
    chosen, head = ("--limits", COMPANY, "--id", "R-004"), store.head
    [row] = rows(*chosen, "--apply")
    assert (row["status"], row["limits_after"], store.head) == ("skipped", row["limits_before"], head)
    assert rows(*chosen, "--other-families")[0]["limits_after"] == "Company limits (2027-01)"


def test_conventions_change_but_a_studys_own_choice_stays(store, rows):
    _add(store, 6, method={"cg_spread": "6"})
    found = rows("--limits", _own_set(store, "conventions: {cg_spread: 4}"))
    after = {row["id"]: row["after"] for row in found}
    assert (after["R-002"], after["R-006"]) == ("capable", "conditional")  # 1.11 * 6 / 4, and 1.11


def test_a_damaged_record_is_named_and_stops_no_other(store, run):
    path = (store.path / store.find()[0].pdf).with_name(RECORD_NAME)
    path.chmod(0o600)
    path.write_bytes(path.read_bytes().replace(b"6.001", b"6.002"))
    status, output, messages = run("reevaluate", store.path, "--limits", COMPANY, "--json")
    assert status and "R-000" in messages
    assert sorted(row["status"] for row in json.loads(output)) == [
        "changed",
        "changed",
        "failed",
        "unchanged",
    ]


def test_a_new_report_names_what_it_supersedes(store, rows, run, tmp_path):
    old, out = store.find()[1], tmp_path / "out"
    original = store.pdf(old)
    chosen = (
        "--limits",
        COMPANY,
        "--id",
        "R-001",
        "--out",
        out,
        "--apply",
        "--sign",
        "--reason",
        "Directive 7",
    )
    assert rows(*chosen)[0]["new_revision"] == 2
    new, report = store.revisions("R-001")[-1], out / "R-001.pdf"
    assert (store.pdf(old), store.pdf(new)) == (original, report.read_bytes())
    assert (new.facts.measured, [one.role for one in new.facts.signatures]) == (
        old.facts.measured,
        ["prepared"],
    )
    assert attachments_of(report)["readings.csv"] == (EXAMPLES / "procedure-1" / "readings.csv").read_bytes()
    pages = texts_of(report)
    assert "Revision 1 of R-001, capable under booklet10-2019" in pages[0] and "Directive 7" in pages[0]
    assert old.facts.content_hash in pages[-1]
    assert run("verify", report)[0] == run("build", report, "--out", tmp_path / "again")[0] == 0
    rebuilt = json.loads(attachments_of(tmp_path / "again" / "R-001.pdf")[RECORD_NAME])
    assert rebuilt["origin"] == _record(store, "R-001")["origin"]
    head, impact = store.head, (out / "impact-report.pdf").read_bytes()
    assert rows(*chosen)[0]["status"] == "up_to_date"
    assert (store.head, (out / "impact-report.pdf").read_bytes()) == (head, impact)


def test_the_impact_report(store, rows, tmp_path, blank_pages):
    _add(store, 5, gage={"id": "=1+1"})
    head, out = store.head, tmp_path / "out"
    rows("--limits", COMPANY, "--out", out)
    text = " ".join(texts_of(out / "impact-report.pdf"))
    assert "worse verdict: 3 of 5" in text and "Cgk: stricter" in text.replace(" (type1)", "")
    book = openpyxl.load_workbook(out / "impact-report.xlsx")
    assert list(book["Verdicts before and after"].values)[1:] == [
        ("not capable", 1, 2, 1),
        ("not rated", 0, 0, 0),
        ("conditionally capable", 1, 2, 1),
        ("capable", 3, 1, -2),
    ]
    assert [row[0] for row in book["Affected gages"].values] == ["Gage", "G-2", "=1+1", "G-1"]
    assert store.head == head and len(list(out.glob("R-*.pdf"))) == 5
    first = (out / "impact-report.pdf").read_bytes()
    rows("--limits", COMPANY, "--out", out, "--id", "R-001")
    assert (out / "replaced" / "impact-report-1.pdf").read_bytes() == first


def test_a_replaced_set_returns_only_on_request(store, rows, blank_pages):
    rows("--limits", COMPANY, "--apply")
    assert {one.revision for one in store.find()} == {2}
    head = store.head
    rows("--limits", "booklet10-2019", "--apply", status=1)
    assert store.head == head
    rows("--limits", "booklet10-2019", "--apply", "--restore")
    first, _, third = store.revisions("R-001")
    assert first.facts.content_hash == third.facts.content_hash


def test_a_new_draft_is_filed_as_to_be_repeated(store, rows, blank_pages):
    limits = _own_set(store, "kinds: {type1: {design: {readings: 60}}}")
    [row] = rows("--limits", limits, "--id", "R-000", "--apply", "--sign")
    assert (row["status"], row["standing"]) == ("to_be_repeated", "to_be_repeated")
    assert "asks for 60" in row["reasons"][0]


def test_a_revision_that_lacks_demanded_signatures_awaits_approval(store, rows, blank_pages):
    store.set_policy(Policy(roles={"approved": ()}), datetime.now(UTC))
    assert rows("--limits", COMPANY, "--id", "R-000", "--apply")[0]["standing"] == "awaiting_approval"
    assert [one.state for one in store.revisions("R-000")] == ["superseded", "current"]


def test_changed_rules_under_the_same_version_are_called_out(store, run):
    _add(store, 5, _own_set(store, ""))
    for rules in ("criteria: {cgk: {capable: 2}}", "review_months: 6"):
        messages = run("reevaluate", store.path, "--limits", _own_set(store, rules), "--id", "R-005")[2]
        assert "Give the set a new version" in messages


def test_paper_is_kept_and_a_lost_logo_is_called_out(store, run, tmp_path, blank_pages):
    logo = tmp_path / "logo.svg"
    logo.write_text("<svg/>", encoding="utf-8")
    chosen = ("reevaluate", store.path, "--id", "R-000", "--apply", "--limits")
    assert run(*chosen, COMPANY, "--paper", "letter", "--logo", logo)[0] == 0
    assert "had a logo" in run(*chosen, _own_set(store, ""))[2]
    assert _record(store, "R-000")["presentation"] == {"language": "en", "paper": "letter", "design": None}


def test_a_drawing_change_warns_through_later_revisions(store, rows, blank_pages):
    new = (
        *DIAMETER,
        "--id",
        "R-000",
        "--lower",
        "5.978",
        "--upper",
        "6.022",
        "--change-status",
        "D",
        "--apply",
    )
    assert [(row["before"], row["after"]) for row in rows(*new)] == [("capable", "conditional")]
    assert rows(*new)[0]["status"] == "up_to_date"
    rows(*DIAMETER, "--id", "R-000", "--lower", "5.96", "--upper", "6.04", "--apply", status=1)
    rows(*DIAMETER, "--id", "R-000", "--upper", "6.021", "--apply")
    rows("--limits", COMPANY, "--id", "R-000", "--apply")
    record = _record(store, "R-000")
    assert record["spec"]["characteristic"]["lower_allowance"] == "-0.022"
    assert record["spec"]["identification"]["change_status"] == "D"
    finding = record["results"][0]["findings"][0]
    assert finding["key"] == "finding.older_than_tolerance"
    assert finding["args"] == {"lower": "5.960", "upper": "6.040"}


def test_a_drawing_change_touches_one_characteristic(store, rows, blank_pages):
    _add(store, 6, base="several-characteristics")
    before = _record(store, "R-006")
    rows("--part", "P-0", "--characteristic", "13", "--upper", "0.01", "--apply")
    after = _record(store, "R-006")
    assert after["results"][:2] == before["results"][:2]
    figures = [record["results"][2]["figures"]["grr_percent"] for record in (before, after)]
    assert figures[1] == pytest.approx(2 * figures[0])
    rows("--part", "P-0", "--characteristic", "13", "--lower", "-0.01", status=2)  # beyond the natural bound


def test_a_narrower_tolerance_is_listed_though_the_verdict_stays(store, run):
    text = run("reevaluate", store.path, *DIAMETER, "--id", "R-000", "--upper", "6.039")[1]
    assert "capable (verdict stays)" in text and "older than the tolerance" in text


def test_units_that_differ_must_be_chosen(store, rows, run):
    _add(store, 6, characteristic={"unit": "in"})
    assert "--unit" in run("reevaluate", store.path, *DIAMETER, "--upper", "6.02")[2]
    found = rows(*DIAMETER, "--upper", "6.02", "--unit", "mm")
    assert [row["id"] for row in found if row["status"] == "skipped"] == ["R-006"]


def test_attribute_studies_are_to_be_repeated(store, rows, monkeypatch):
    monkeypatch.setattr(type1, "KIND", replace(type1.KIND, attribute=True))
    change = (*DIAMETER, "--id", "R-000", "--upper", "6.02")
    assert [(row["status"], row["after"]) for row in rows(*change)] == [("to_be_repeated", "not_rated")]
    assert store.find()[0].standing == "valid"
    rows(*change, "--apply")
    head = store.head
    rows(*change, "--apply")
    rows("--limits", COMPANY, "--id", "R-000", "--apply")
    assert (store.head, store.find()[0].standing) == (head, "to_be_repeated")


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ((), "Give --limits"),
        (("--upper", "6"), "--part and --characteristic"),
        ((*DIAMETER, "--upper", "6,02"), "decimal point"),
        ((*DIAMETER, "--upper", "5"), "not below the upper limit"),
        ((*DIAMETER, "--nominal", "6.01"), "Give --lower too"),
        (("--part", "P-0", "--characteristic", "Bore", "--upper", "6"), "No current record"),
        (("--part", "Hole type nozzle", "--characteristic", "1", "--upper", "7"), "part's number"),
        (("--limits", COMPANY, "--sign"), "nothing to sign"),
    ],
)
def test_bad_input(store, run, arguments, said):
    status, _, messages = run("reevaluate", store.path, *arguments)
    assert status == 2 and said in messages


@pytest.mark.slow
def test_a_killed_run_resumes(store, rows):
    dies_before_the_third = """
import itertools, os
from msa_reports.archive.store import Store
from msa_reports.cli import main
add, calls = Store.add, itertools.count(1)
Store.add = lambda *given, **named: add(*given, **named) if next(calls) < 3 else os._exit(9)
main()
"""
    command = [sys.executable, "-c", dies_before_the_third, "reevaluate", store.path, "--limits", COMPANY]
    assert subprocess.run([*command, "--apply"], capture_output=True, check=False).returncode == 9
    assert {one.revision for one in store.find()} == {1, 2}
    rows("--limits", COMPANY, "--apply")
    assert [one.revision for one in store.find()] == [2] * 4
    assert len(store.find(Filter(history=True))) == 8 and not store.verify().faults


def test_a_rebuild_cannot_shed_the_warning_of_older_readings(store, rows, blank_pages):
    rows(*DIAMETER, "--id", "R-000", "--lower", "5.978", "--upper", "6.022", "--apply")
    with pytest.raises(RefusedError, match="its tolerance was changed"):
        _add(store, 0, half="0.022")
