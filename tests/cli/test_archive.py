import json
import shutil
import subprocess
import sys

import pytest

from msa_reports.core.version import SETTINGS_NAME
from tests.archives import filled_archive, write_pdf
from tests.signing.issuing import issue


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("filled")
    filled_archive(folder, 6).close()
    return folder


@pytest.fixture
def archive(original, tmp_path, monkeypatch, run):
    """Runs an archive command in a folder that holds `archive` and `specs`."""
    shutil.copytree(original, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: run("archive", *arguments)


def data(outcome):
    assert outcome[0] == 0, outcome[2]
    return json.loads(outcome[1])


@pytest.mark.parametrize(
    ("options", "numbers"),
    [
        ("", "012345"),
        ("--id r-004", "4"),
        ("--part P-1", "14"),
        ("--gage G-0", "05"),
        ("--characteristic 2", ""),
        ("--kind type2", ""),
        ("--verdict not-capable", "3"),
        ("--since 2026-10-02 --until 4.10.2026", "123"),
        ("--under aiag-msa4", ""),
        ("--certificate CAL-1 --verdict capable", "15"),
        ("--certificate S-0329 --kind type1 --characteristic 1 --under booklet10-2019", "012345"),
    ],
)
def test_filters(archive, options, numbers):
    found = data(archive("list", "archive", "--json", *options.split()))
    assert [one["id"] for one in found] == [f"R-00{number}" for number in numbers]


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("list archive --kind typ1", "Did you mean 'type1'?"),
        ("list archive --since 03/04/2026", "is not a date"),
        ("list archive --since 2026-12-01 --until 2026-01-01", "lies after"),
        ("list nowhere", "There is no archive here."),
        ("list", "No archive is named."),
        ("show archive R-04", "Did you mean 'R-004'?"),
        ("show archive", "Expected [DIR] ID"),
        ("add archive", "No report is named."),
        ("add specs/study-001/report.pdf", "No archive is named."),
        ("add specs specs/study-001/report.pdf", "is not an archive"),
        ("get archive R-001 --out archive/log", "lies in the archive"),
        ("due archive --within -1", "0 or more"),
        ("event archive G1 moved --date 2026-11-01", "Did you mean 'G-1'?"),
        ("event archive G-1 repair --date 2026-11-01", "Did you mean 'repaired'?"),
        ("event archive G-1 moved --date 2026-02-30", "is not a date"),
        ("policy archive --role approved", "names no certificate"),
        ("policy archive --role approved=specs/study-001/study.yaml", "not a certificate"),
        ("verify archive --head abc", "is not the head"),
    ],
)
def test_bad_input_is_explained_and_changes_nothing(archive, command, message):
    status, _, errors = archive(*command.split())
    assert status == 2
    assert message in errors
    assert data(archive("verify", "archive", "--json"))["entries"] == 6


def test_one_bad_file_does_not_stop_the_others(archive, tmp_path):
    (tmp_path / "scan.pdf").write_bytes(b"%PDF-1.4 and no more")
    status, output, errors = archive("add", "new", "scan.pdf", "specs/study-002", "--json")
    assert status == 2
    assert "scan.pdf: error:" in errors
    assert [(one["change"], one["record"]["id"]) for one in json.loads(output)] == [("added", "R-002")]
    (listed,) = data(archive("list", "new", "--json"))
    assert (listed["revision"], listed["verdict"], listed["limits"]) == (1, "conditional", "booklet10-2019")


def test_a_withdrawn_record_returns_only_on_request(archive):
    pdf = "specs/study-001/report.pdf"
    assert archive("withdraw", "archive", "R-001", "--reason", "Wrong ring")[0] == 0
    assert "R-001" not in archive("list", "archive")[1]
    assert "(withdrawn)" in archive("list", "archive", "--history")[1]
    assert "does not count as proof" in archive("get", "archive", "R-001", "--out", "copies")[2]
    assert archive("add", "archive", pdf)[0] == 1
    assert archive("add", "archive", pdf, "--restore", "--reason", "The ring was right")[0] == 0
    history = data(archive("show", "archive", "R-001", "--json"))["history"]
    assert [step["reason"] for step in history] == [None, "Wrong ring", "The ring was right"]


def test_get_never_replaces_another_file(archive, tmp_path):
    statuses = [archive("get", "archive", id, "--out", "a.pdf")[0] for id in ("R-001", "R-001", "R-002")]
    assert statuses == [0, 0, 2]
    assert (tmp_path / "a.pdf").read_bytes() == (tmp_path / "specs/study-001/report.pdf").read_bytes()


def test_verify_names_a_changed_file_and_a_lost_end(archive, tmp_path):
    head = data(archive("verify", "archive", "--json"))["head"]
    assert head in archive("verify", "archive", "--head", head)[1]
    first, *_, last = (
        tmp_path / "archive" / one["pdf"] for one in data(archive("list", "archive", "--json"))
    )
    shutil.rmtree(last.parent)
    assert archive("verify", "archive", "--head", head)[0] == 1
    first.write_bytes(first.read_bytes() + b" ")
    status, output, _ = archive("verify", "archive")
    assert status == 1
    assert f"{first.name}: This file was changed." in output
    assert "Head" not in output


def test_an_event_and_an_interval_make_records_due(archive, tmp_path):
    entered = data(archive("event", "archive", "g-0", "Repaired", "--date", "2026-10-03", "--json"))
    assert (entered["gage"], entered["affects"]) == ("G-0", ["R-000"])
    (tmp_path / "l.yaml").write_text(
        "format: 1\nname: C\nversion: '1'\nextends: booklet10-2019\nreview_months: 1"
    )
    options = ("--date", "2026-10-31", "--within", "2", "--limits", "l.yaml", "--json")
    found = data(archive("due", "archive", *options))
    assert [(one["record"]["id"], [reason["code"] for reason in one["reasons"]]) for one in found] == [
        ("R-003", ["due.not_capable"]),
        ("R-000", ["due.event", "due.review_soon"]),
        ("R-002", ["due.conditional"]),
        ("R-001", ["due.review_soon"]),
    ]


def test_a_policy_keeps_what_is_not_named(archive, tmp_path):
    for name in ("QE-017", "QM-002"):
        (tmp_path / f"{name}.pem").write_bytes(issue(name).pem)

    def policy(options=""):
        found = data(archive("policy", "archive", "--json", *options.split()))
        names = {role: [one["name"] for one in named] for role, named in found["roles"].items()}
        return names, found["different_signers"]

    policy("--role approved=QM-002.pem --role approved=QE-017.pem")
    policy("--different-signers")
    policy("--role prepared=QE-017.pem")
    assert policy() == ({"approved": ["QM-002", "QE-017"], "prepared": ["QE-017"]}, True)
    assert archive("add", "archive", write_pdf(tmp_path, 9))[0] == 1
    assert policy("--none --role approved=QM-002.pem") == ({"approved": ["QM-002"]}, False)
    assert policy("--none") == ({}, False)


def test_the_settings_can_name_the_archive(archive, tmp_path):
    (tmp_path / SETTINGS_NAME).write_text("archive: archive\n")
    first, second, third = (write_pdf(tmp_path / "more", number) for number in (7, 8, 9))
    assert archive("add", first.parent, second)[0] == 0
    assert archive("add", "other", third)[0] == 0
    assert archive("withdraw", "R-000", "--reason", "Scrapped")[0] == 0
    assert archive("event", "G-2", "moved", "--date", "2026-11-01")[0] == 0
    assert "moved" in archive("show", "R-007")[1]
    assert [one["id"][-1] for one in data(archive("list", "--json"))] == list("1234578")


def test_long_texts_wrap_within_100_columns(archive, tmp_path):
    words = " ".join(f"word{number}" for number in range(30))
    pdf = write_pdf(tmp_path, 7, gage={"id": words}, identification={"part_number": words})
    archive("add", "archive", pdf, "--reason", words)
    for command in (("list", "archive"), ("show", "archive", "R-007"), ("due", "archive")):
        output = archive(*command)[1]
        assert max(map(len, output.splitlines())) <= 100
        assert set(words.split()) <= set(output.replace(",", "").split())


def test_listing_loads_no_heavy_library(original):
    """Typer loads pydantic by itself; our models stay unloaded."""
    code = (
        "import sys\nfrom msa_reports.cli import main\n"
        "try: main(['archive', 'list', 'archive', '--since', '2026-01-01'])\n"
        "finally: print({'pyhanko', 'pikepdf', 'numpy', 'msa_reports.studies'} & set(sys.modules))"
    )
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=original, capture_output=True, text=True, check=True
    )
    assert done.stdout.splitlines()[-2:] == ["6 records.", "set()"]
