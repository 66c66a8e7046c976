"""The dossier as a file."""

import hashlib
import json
import shutil
import subprocess
import zipfile

import pikepdf
import pytest
from PIL import Image

import msa_reports
from msa_reports.workflows.dossier.api import dossier
from tests.archives import write_spec
from tests.pdfs import attachments_of, texts_of, with_attachment

PLAN = "part_number,characteristic,gage\nP,1,G-A\nP,1,G-B\nP,1,G-C\nP,9,<b>G-D</b>\n"


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dossier")
    header = {"identification": {"part_number": "P", "customer": "Customer 7", "change_status": "C"}}
    wide = {"name": "Corpus diameter", "number": "1", "nominal": "6"}
    specs = [
        write_spec(folder, 1, half="1", gage={"id": "G-A"}, **header),
        write_spec(folder, 2, base="procedure-3", gage={"id": "G-A"}, characteristic=wide, **header),
        write_spec(folder, 3, half="0.040", gage={"id": "G-B"}, **header),
        write_spec(folder, 4, half="0.012", gage={"id": "G-C"}, **header),
    ]
    msa_reports.build(specs, out=folder / "reports", sign=True, archive=folder / "records")
    (folder / "plan.csv").write_text(PLAN)
    options = {"plan": folder / "plan.csv", "date": "2026-12-01"}
    dossier(folder / "records", out=folder / "unsigned.pdf", **options)
    return dossier(folder / "records", out=folder / "dossier.pdf", sign=True, zip=True, **options)


def test_the_four_rows_and_a_trusted_file(made):
    assert [row.status for row in made.rows] == ["covered", "incomplete", "not_capable", "missing"]
    (found,) = msa_reports.verify(made.path)
    assert (found.ok, found.document, len(found.signatures)) == (True, "dossier", 1)
    assert [(one.id, one.ok) for one in found.reports] == [(f"R-00{n}", True) for n in (1, 2, 3, 4)]


def test_the_pages(made):
    texts, files = texts_of(made.path), json.loads(attachments_of(made.path)["dossier.json"])["files"]
    assert "Customer 7" in texts[0]
    assert "Not covered: 3 of 4 rows" in texts[0]
    assert "<b>G-D</b>" in texts[1]
    assert f"Sheet 1/{len(texts)}" in texts[0]
    with pikepdf.open(made.path) as pdf, pdf.open_outline() as outline:
        marked = {
            item.title[:5]: pdf.pages.index(pikepdf.Page(item.destination[0])) + 1
            for item in outline.root[-4:]
        }
        assert [str(field.T) for field in pdf.Root.AcroForm.Fields] == ["prepared", "reviewed", "approved"]
        assert not any("/Annots" in page for page in pdf.pages[2:])
    for file in files:
        first = texts[file["page"] - 1]
        for text in (f"attached as {file['name']}", "Sheet 1/", "Digitally signed", f"page {file['page']}/"):
            assert text in first
        assert marked[file["id"]] == file["page"]
        assert file["sha256"] in texts[1]


def test_the_originals_are_attached_and_packed(made):
    attached = attachments_of(made.path)
    with zipfile.ZipFile(made.zip) as package:
        for report in (made.path.parent / "reports").glob("*.pdf"):
            assert attached[report.name] == package.read(f"reports/{report.name}") == report.read_bytes()
        sums = [line.split("  ") for line in package.read("SHA256SUMS").decode().splitlines()]
        assert len(sums) == 6
        assert all(hashlib.sha256(package.read(name)).hexdigest() == digest for digest, name in sums)


def test_a_swapped_original_is_found(made, tmp_path, run):
    path = shutil.copy(made.path.with_name("unsigned.pdf"), tmp_path / "swapped.pdf")
    attached = attachments_of(path)
    with_attachment(path, "R-004.pdf", attached["R-003.pdf"])
    assert msa_reports.verify(path)[0].status == "altered"
    manifest = json.loads(attached["dossier.json"])
    manifest["files"][3]["sha256"] = manifest["files"][2]["sha256"]
    with_attachment(path, "dossier.json", json.dumps(manifest).encode())
    assert "R-004.pdf: It is not the record that is listed." in msa_reports.verify(path)[0].reasons
    assert run("sign", path, "--role", "prepared")[0] == 1


def test_the_worst_original_decides(made, tmp_path, monkeypatch):
    path = shutil.copy(made.path.with_name("unsigned.pdf"), tmp_path / "dossier.pdf")
    monkeypatch.setenv("MSA_REPORTS_HOME", str(tmp_path / "another person"))
    msa_reports.sign(path, role="approved")
    (found,) = msa_reports.verify(path)
    assert (found.signatures[0]["status"], found.status) == ("trusted", "untrusted")


def test_the_command(made, tmp_path, run):
    folder = made.path.parent
    command = ("dossier", folder / "records", "--plan", folder / "plan.csv", "--date", "2026-12-01")
    status, output, _ = run(*command, "--json", "--require", "covered")
    assert (status, [row["characteristic"] for row in json.loads(output)]) == (1, ["1", "1", "1", "9"])
    assert run(*command, "--out", folder / "records" / "d.pdf")[0] == 2
    assert run(*command, "--zip")[0] == 2
    assert "is a dossier" in run("check", made.path)[2]
    path = shutil.copy(made.path, tmp_path / "d.pdf")
    status, output, message = run(*command, "--out", path)
    assert (status, "was moved to" in message, output.startswith("Line 4:")) == (0, True, True)
    assert [kept.read_bytes() for kept in tmp_path.glob("*/d.1.pdf")] == [made.path.read_bytes()]
    assert path.read_bytes() == made.path.with_name("unsigned.pdf").read_bytes()


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("verapdf"), reason="needs veraPDF")
def test_it_is_pdfa(made):
    command = [shutil.which("verapdf"), "--flavour", "3u", "--format", "text", made.path]
    assert subprocess.run(command, capture_output=True, text=True, check=False).stdout.startswith("PASS")


def test_a_company_adds_its_logo_and_template(made, tmp_path):
    Image.new("RGB", (300, 100), (20, 60, 120)).save(tmp_path / "logo.png")
    (own := tmp_path / "own").mkdir()
    (own / "dossier.html.j2").write_text(
        '{% extends "shipped/dossier.html.j2" %}{% block footer %}Form QM-17{% endblock %}'
    )
    (tmp_path / "plan.csv").write_text("part_number,characteristic,gage\nP,9,G-D\n")
    options = {"plan": tmp_path / "plan.csv", "logo": tmp_path / "logo.png", "templates": own}
    path = dossier(made.path.parent / "records", out=tmp_path / "own.pdf", **options).path
    assert "Form QM-17" in texts_of(path)[0]
    with pikepdf.open(path) as pdf:
        images = [one for one in pdf.objects if isinstance(one, pikepdf.Stream) and "/Width" in one]
        assert [(one.Width, one.Height) for one in images] == [(300, 100)]
