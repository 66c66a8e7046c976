import json
import pickle
import re
import shutil
import subprocess
from datetime import UTC, datetime

import pikepdf
import pytest
import typer

import msa_reports
from msa_reports.charts.fonts import fallback_families, region_of
from msa_reports.cli.reference import catalogue as catalogue_command
from msa_reports.core.errors import InputError
from msa_reports.render.catalogues import catalogue
from msa_reports.render.language import catalogue_text
from msa_reports.render.look import Look
from msa_reports.render.stamp import stamp_pdf
from msa_reports.render.wording import Wording
from msa_reports.workflows.settings import find_settings
from tests.pdfs import attachments_of, texts_of

needs_noto = pytest.mark.skipif(
    not any(family.startswith("Noto Sans CJK") for family in fallback_families("径")), reason="needs Noto CJK"
)


@pytest.fixture
def french(tmp_path):
    """A whole catalogue, with some entries replaced."""

    def write(**changes):
        text = catalogue_text("en")
        for key, value in {"format.language": "fr", "format.decimal_mark": ",", **changes}.items():
            line = f"{key}: {json.dumps(value, ensure_ascii=False)}"
            text = re.sub(rf"(?m)^{re.escape(key)}: .*$", lambda _, line=line: line, text)
        (tmp_path / "fr.yaml").write_text(text, encoding="utf-8")
        return str(tmp_path / "fr.yaml")

    return write


def language_of(path):
    with pikepdf.open(path) as pdf:
        return str(pdf.Root.Lang)


def test_only_the_pages_depend_on_the_language(write_study, tmp_path):
    spec = write_study()
    (english,) = msa_reports.build(spec, out=tmp_path / "en")
    (german,) = msa_reports.build(spec, out=tmp_path / "de", lang="de", sign=True)
    records = [json.loads(attachments_of(one.path)["record.json"]) for one in (english, german)]
    assert [record.pop("presentation")["language"] for record in records] == ["en", "de"]
    assert records[0] == records[1]
    hashes = [re.search(r"[Hh]ash (\w{16})", texts_of(one.path)[0])[1] for one in (english, german)]
    assert hashes[0] == hashes[1]
    assert (language_of(english.path), language_of(german.path)) == ("en", "de")
    first = texts_of(german.path)[0]
    assert "Messsystem fähig" in first and "12.10.2026" in first and "20,2 °C; 45 %" in first
    assert not re.search(r"\b\d\.\d{3,}", first)


def test_the_settings_language_leaves_json_alone(write_study, tmp_path, monkeypatch, run):
    spec = write_study()
    monkeypatch.chdir(tmp_path)
    english = run("check", spec, "--json")
    (tmp_path / "msa-reports.yaml").write_text("language: de")
    assert find_settings().language == "de"
    assert run("check", spec, "--json") == english


@pytest.mark.slow
def test_a_users_catalogue_from_build_to_reevaluation(french, write_study, tmp_path):
    spec, out, archive = write_study(), tmp_path / "out", tmp_path / "archive"
    title = "Analyse <b>R&R</b> </style>"
    file = french(**{"report.title": title})
    (built,) = msa_reports.build(spec, out=out, lang=file, archive=archive)
    assert title in texts_of(built.path)[0] and language_of(built.path) == "fr"
    assert not msa_reports.build(spec, out=out, lang=file)[0].changed
    assert msa_reports.build(spec, out=out, lang=french())[0].changed

    (tmp_path / "fr.yaml").unlink()
    msa_reports.sign(built.path, role="approved")
    assert msa_reports.verify(built.path)[0].ok
    msa_reports.Archive(archive).reevaluate(
        limits=tmp_path / "common/company-limits.yaml", out=tmp_path / "new"
    )
    assert "Measurement System Analysis" in texts_of(tmp_path / "new" / built.path.name)[0]


def test_a_look_carries_its_catalogue(french, tmp_path):
    look = Look(french(**{"report.sheet": "Feuille"}))
    sent = pickle.dumps(look)
    (tmp_path / "fr.yaml").unlink()
    received = pickle.loads(sent)
    assert Wording(received.language)("report.sheet") == "Feuille"
    assert received == look and received.presentation == look.presentation != Look().presentation


def test_missing_and_unknown_entries_draw_warnings(tmp_path, caplog):
    file = tmp_path / "fr.yaml"
    file.write_text("format:\n  language: fr\nreport:\n  sheet: Feuille\n  titel: Analyse\n")
    words = Wording(Look(str(file)).language)
    assert (words("report.sheet"), words("report.draft")) == ("Feuille", "Draft")
    assert (
        "fr.yaml:5: The entry 'report.titel' is unknown" in caplog.text and "'report.title'?" in caplog.text
    )
    assert f"'en': {len(catalogue('en')) - 2} (" in caplog.text


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('report.judged_by: "Selon {limites}"', "unknown gap {limites}"),
        ('report.judged_by: "{limits.__class__}"', "unknown gap"),
        ("report.judged_by: Selon", "lacks the gap {limits}"),
        ("report.sheet:", "is empty"),
        ('report.sheet: "\\0"', "U+0000"),
        ("format.language: de", "also in line 1"),
        ('format.date: "%d.%m.%Q"', "cannot be"),
        ('format.decimal_mark: "<"', "cannot be"),
        ("report.sheet: !!python/object/apply:os.getcwd []", "not an entry"),
        ("report.sheet: *other", "not an entry"),
        ('report.sheet: "a "b"', "cannot be read"),
    ],
)
def test_a_broken_entry_is_refused_with_its_line(tmp_path, line, cause):
    file = tmp_path / "fr.yaml"
    file.write_text(f"format.language: fr\n{line}")
    with pytest.raises(InputError) as raised:
        Look(str(file))
    (problem,) = raised.value.problems
    assert (problem.file, problem.line) == (str(file), 2) and cause in problem.cause


def test_the_settings_name_a_catalogue_from_their_own_folder(french, tmp_path, monkeypatch):
    file = french()
    (tmp_path / "msa-reports.yaml").write_text("language: fr.yaml")
    (tmp_path / "below").mkdir()
    monkeypatch.chdir(tmp_path / "below")
    assert find_settings().language == file


def test_the_command_writes_a_whole_catalogue_and_overwrites_nothing(tmp_path, caplog):
    app, out = typer.Typer(), tmp_path / "own.yaml"
    app.command()(catalogue_command)
    app(["de", "--out", str(out)], standalone_mode=False)
    assert dict(Wording(Look(str(out)).language).entries) == dict(Wording("de").entries) and not caplog.text
    with pytest.raises(InputError, match="exists"):
        catalogue_command(out, "en")


@pytest.mark.parametrize(
    ("text", "region"),
    [
        ("轴承直径", "SC"),
        ("軸承直徑", "TC"),
        ("軸受の直径", "JP"),
        ("検査図面", "JP"),
        ("베어링 直徑", "KR"),
        ("Ø", None),
    ],
)
def test_the_script_tells_the_region(text, region):
    assert region_of(text) == region


@needs_noto
@pytest.mark.slow
@pytest.mark.parametrize(("name", "region"), [("检验员", "SC"), ("検査の人", "JP"), ("검사원", "KR")])
def test_cjk_names_print_and_the_file_stays_pdfa(write_study, tmp_path, name, region):
    spec = write_study(base="procedure-2", notes=name)
    readings = spec.parent / "readings.csv"
    readings.write_text(readings.read_text().replace(",A,", f",{name},"), encoding="utf-8")
    (built,) = msa_reports.build(spec, out=tmp_path / "out", lang="de", sign=True)
    assert " ".join(texts_of(built.path)).count(name) > 3
    with pikepdf.open(built.path) as pdf:
        fonts = [
            str(one.FontName)
            for one in pdf.objects
            if isinstance(one, pikepdf.Dictionary) and "/FontName" in one
        ]
    assert any(f"CJK{region}" in font.upper().replace("-", "") for font in fonts)
    if not (verapdf := shutil.which("verapdf")):
        pytest.skip("needs veraPDF")
    assert subprocess.run([verapdf, "--format", "text", built.path], capture_output=True).stdout.startswith(
        b"PASS"
    )


@needs_noto
@pytest.mark.slow
def test_a_stamp_prints_a_cjk_name(tmp_path):
    path = tmp_path / "stamp.pdf"
    path.write_bytes(stamp_pdf("检验员", datetime(2026, 3, 4, tzinfo=UTC), Wording("de"), 160, 40))
    assert texts_of(path) == ["检验员 Digital signiert 04.03.2026 00:00 UTC"]


@pytest.mark.parametrize(
    ("base", "rows"),
    [
        ("procedure-1", "value\n6.001"),
        ("procedure-2", "part,appraiser,trial,value\n1,A,1,1\n1,A,2,2\n2,A,1,3\n2,A,2,4"),
        ("procedure-2", "part,appraiser,trial,value\n1,A,1,1\n1,A,1,2\n2,A,1,3\n2,B,1,4"),
        ("procedure-3", "part,trial,value\n1,1,1\n1,2,2"),
        ("procedure-3", "part,trial,value\n1,1,1\n1,2,2\n2,1,3\n2,2,\n3,1,5\n3,2,\n4,1,7\n4,2,"),
    ],
)
def test_the_usual_reasons_for_not_evaluating_are_recognised(write_study, base, rows):
    spec = write_study(base=base, data="few.csv")
    (spec.parent / "few.csv").write_text(rows)
    with pytest.raises(InputError) as raised:
        msa_reports.check(spec)
    problem, german = raised.value.problems[0], Wording("de")
    for text, section in ((problem.cause, "cause."), (problem.remedy, "remedy.")):
        assert not re.search(r"\b(the|of|is|or|one|each)\b", german.retold(text, section), re.IGNORECASE)
