import json
import random

import pikepdf
import pytest
from PIL import Image

import msa_reports
from tests.conftest import EXAMPLES
from tests.pdfs import attachments_of, pages_of, texts_of

LONG = "Überlange <b>Bezeichnung</b> &amp; $x_1$ {{ 7*7 }} with many words to be wrapped"


def built(spec, tmp_path, **options):
    (report,) = msa_reports.build(spec, out=tmp_path / "out", **options)
    return report.path


def assert_tidy(path):
    """No text leaves the printable area."""
    for width, height, lines in pages_of(path):
        for line in lines:
            assert line.x0 > 40 and line.x1 < width - 25 and line.y0 > 12 and line.y1 < height - 10, line


def test_procedure_1_prints_the_figures_of_the_booklet(tmp_path):
    path = built(EXAMPLES / "procedure-1", tmp_path)
    first, annex = texts_of(path)
    for text in (
        "Sheet 1/2",
        "MSA-2026-001",
        "CAL-2026-0412",
        "6.00090",
        "0.00099488",
        "1.61 to 2.41",
        "≥ 1.33",
    ):
        assert text in first
    for text in ("0.050696", "Measurement system capable", "Run chart", "+0.1 T", "Histogram", "Approved"):
        assert text in first
    record = json.loads(attachments_of(path)["record.json"])
    assert record["files"][0]["sha256"] in annex
    assert attachments_of(path)["readings.csv"] == (EXAMPLES / "procedure-1/readings.csv").read_bytes()
    assert str(EXAMPLES) not in json.dumps(record)
    assert_tidy(path)


def test_procedure_2_on_letter_keeps_readings_chart_and_verdict_on_sheet_1(tmp_path):
    path = built(EXAMPLES / "procedure-2", tmp_path, paper="letter")
    first, second, _ = texts_of(path)
    assert pages_of(path)[0][:2] == (612, 792)
    for text in (
        "−2.16",
        "Deviation from the part's mean",
        "0.30237",
        "22.68 %",
        "27.86",
        "conditionally capable",
    ):
        assert text in first
    for text in ("Mean chart", "Range chart", "Interaction of part", "Components of variation", "492.291"):
        assert text in second


def test_several_characteristics_start_with_a_ranked_summary(tmp_path):
    summary = texts_of(built(EXAMPLES / "several-characteristics", tmp_path))[0]
    assert summary.index("Radial runout") < summary.index("Bearing seat") < summary.index("Shoulder length")
    assert "The worst of 3 characteristics" in summary and "Prepared" in summary


def test_long_names_and_500_readings_leave_verdict_and_boxes_on_sheet_1(write_study, tmp_path):
    names = ("plant", "area", "department", "workshop", "product", "part", "part_number", "change_status")
    identification = dict.fromkeys(names, LONG) | {"test_plan": {"id": LONG}}
    data = {"file": "readings.csv", "exclude": [{"reading": 7, "reason": "Dropped on the floor"}]}
    spec = write_study(identification=identification, notes=LONG * 40 + " The end.", data=data)
    values = random.Random(1)
    (spec.parent / "readings.csv").write_text(
        "value\n" + "".join(f"{values.gauss(6.002, 0.001):.3f}\n" for _ in range(500))
    )
    path = built(spec, tmp_path)
    first, *rest = texts_of(path)
    assert "Measurement system capable" in first and "Approved" in first
    assert "<b>Bezeichnung</b>" in first and "7*7" in first
    for text in ("491–500", "The end.", "Dropped on the floor"):
        assert text in " ".join(rest)
    assert_tidy(path)


def test_a_draft_is_marked_on_every_sheet_and_has_no_signature_fields(write_study, tmp_path):
    path = built(write_study(conditions=None), tmp_path)
    assert all("DRAFT" in text for text in texts_of(path))
    assert "conditions.start" in texts_of(path)[0]
    with pikepdf.open(path) as pdf:
        assert "/AcroForm" not in pdf.Root


def test_a_departure_from_the_conventions_is_stated_beside_the_verdict(write_study, tmp_path):
    first = texts_of(built(write_study(method={"cg_spread": 4}), tmp_path))[0]
    assert "departs from the limit set's conventions" in first and "the limit set has 6" in first


def test_the_same_study_gives_the_same_bytes(tmp_path):
    assert (
        built(EXAMPLES / "procedure-1", tmp_path / "a").read_bytes()
        == built(EXAMPLES / "procedure-1", tmp_path / "b").read_bytes()
    )


def test_a_character_without_a_font_names_its_field(write_study, tmp_path):
    spec = write_study(notes="Tag \U000f0123")
    with pytest.raises(msa_reports.InputError) as raised:
        built(spec, tmp_path)
    (problem,) = raised.value.problems
    assert "notes" in problem.cause and "U+F0123" in problem.cause
    assert spec.read_text(encoding="utf-8").splitlines()[problem.line - 1].startswith("notes:")
    assert not list((tmp_path / "out").iterdir())


def company_template(tmp_path, text):
    (tmp_path / "own").mkdir()
    (tmp_path / "own/report.html.j2").write_text('{% extends "shipped/report.html.j2" %}\n' + text)
    return tmp_path / "own"


def test_a_company_overrides_one_block_and_adds_its_logo(tmp_path):
    Image.new("RGBA", (300, 100), (20, 60, 120, 200)).save(tmp_path / "logo.png")
    own = company_template(tmp_path, "{% block footer %}Form QM-17 {{ super() }}{% endblock %}")
    path = built(EXAMPLES / "procedure-1", tmp_path, templates=own, logo=tmp_path / "logo.png")
    assert all("Form QM-17 msa-reports" in text for text in texts_of(path))
    with pikepdf.open(path) as pdf:
        assert any(isinstance(item, pikepdf.Stream) and item.get("/Width") == 300 for item in pdf.objects)


@pytest.mark.parametrize(
    ("block", "cause"),
    [
        ("{{ nonsense.name }}", "nonsense"),
        ("{% if %}", "expression"),
        ('<img src="absent.png">', "absent.png"),
    ],
)
def test_a_broken_template_is_an_error(tmp_path, block, cause):
    own = company_template(tmp_path, "{% block footer %}" + block + "{% endblock %}")
    with pytest.raises(msa_reports.InputError, match=cause):
        built(EXAMPLES / "procedure-1", tmp_path, templates=own)


def test_a_template_cannot_read_a_file_outside_its_folder(tmp_path):
    Image.new("RGB", (3, 3)).save(tmp_path / "outside.png")
    own = company_template(
        tmp_path, f'{{% block footer %}}<img src="{(tmp_path / "outside.png").as_uri()}">{{% endblock %}}'
    )
    with pytest.raises(msa_reports.InputError, match="not a file of the template folder"):
        built(EXAMPLES / "procedure-1", tmp_path, templates=own)


@pytest.mark.parametrize("name", ["logo.png", "logo.svg"])
def test_a_damaged_logo_is_an_error(tmp_path, name):
    (tmp_path / name).write_bytes(b"not a picture")
    with pytest.raises(msa_reports.InputError, match="logo"):
        built(EXAMPLES / "procedure-1", tmp_path, logo=tmp_path / name)
