import json

import pytest

from tests.conftest import EXAMPLES
from tests.pdfs import attachments_of


@pytest.fixture
def folders(tmp_path, monkeypatch):
    home, project = tmp_path / "home", tmp_path / "project"
    (project / "deep").mkdir(parents=True)
    home.mkdir()
    monkeypatch.setenv("MSA_REPORTS_HOME", str(home))
    monkeypatch.chdir(project / "deep")
    return home / "msa-reports.yaml", project / "msa-reports.yaml"


def test_flags_win_over_the_project_and_that_over_the_user(run, folders, tmp_path):
    own, project = folders
    own.write_text("paper: a4\narchive: mine\ntrust: a.pem\n")
    project.write_text("paper: letter\narchive: records\ntrust: [b.pem]\n")
    shown = run("settings")[1]
    assert f"{own.parent / 'a.pem'}, {project.parent / 'b.pem'}" in shown

    status, _, messages = run("build", EXAMPLES / "procedure-1", "--out", "one", "--to-archive")
    assert status == 0 and str(project) in messages
    assert len(json.loads(run("archive", "list", project.parent / "records", "--json")[1])) == 1
    run("build", EXAMPLES / "procedure-1", "--out", "two", "--paper", "A4")
    pdfs = [next(tmp_path.glob(f"**/{name}/*.pdf")) for name in ("one", "two")]
    papers = [json.loads(attachments_of(pdf)["record.json"])["presentation"]["paper"] for pdf in pdfs]
    assert papers == ["letter", "a4"]


def test_a_configured_certificate_is_trusted(run, folders, tmp_path, monkeypatch):
    _, project = folders
    run("build", EXAMPLES / "procedure-1", "--out", "out", "--sign")
    run("certificate", "--out", project.parent / "supplier.pem")
    monkeypatch.setenv("MSA_REPORTS_HOME", str(tmp_path / "customer"))
    assert run("verify", "out")[0] == 1
    project.write_text("trust: supplier.pem\n")
    assert run("verify", "out")[0] == 0


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("paper: a4\nlangauge: en\n", ":2: error: unknown key 'langauge'"),
        ("pkcs11_module: some.so\n", "cannot name a library"),
        ("key: 'pkcs11:token=a?module-path=some.so'\n", "cannot name a library"),
    ],
)
def test_bad_settings_are_named(run, folders, text, expected):
    folders[1].write_text(text)
    status, _, messages = run("build", EXAMPLES / "procedure-1", "--out", "out")
    assert status == 2 and expected.lower() in messages.lower()


def test_without_an_archive_in_the_settings_one_must_be_named(run, folders):
    status, _, messages = run("build", EXAMPLES / "procedure-1", "--out", "out", "--to-archive")
    assert status == 2 and "No archive is named" in messages
