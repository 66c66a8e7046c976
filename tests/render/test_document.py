import pikepdf

from msa_reports.charts.shapes import Meter
from msa_reports.render.assembly import Attachment
from msa_reports.render.document import Document, render_document
from msa_reports.render.look import Look
from tests.pdfs import attachments_of, texts_of


def test_the_frame_with_chart_attachment_and_signature_box(tmp_path):
    body = '<p>{{ text }}</p><div id="chart-bar" style="height:8mm"></div>'
    template = '{% extends "document.html.j2" %}{% block content %}' + body + "{% endblock %}"
    (tmp_path / "own.html.j2").write_text(template, encoding="utf-8")
    document = Document(
        title="Dossier",
        charts={"bar": Meter(1.5, [(1.33, "1.33")], ["not_capable", "capable"], None)},
        attachments=[Attachment("a.txt", b"a", "Supplement")],
        roles=["approved"],
    )
    path = tmp_path / "own.pdf"
    path.write_bytes(render_document("own.html.j2", document, Look(templates=tmp_path), text="<b>x</b>"))
    [text] = texts_of(path)
    assert all(part in text for part in ("Dossier", "Sheet 1/1", "<b>x</b>", "1.33", "Approved"))
    assert attachments_of(path) == {"a.txt": b"a"}
    with pikepdf.open(path) as pdf:
        assert [str(field.T) for field in pdf.Root.AcroForm.Fields] == ["approved"]
