"""Completes laid-out pages with charts, attachments and empty signature fields."""

import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

import pikepdf
from pikepdf import Array, Dictionary, Name

from msa_reports.charts.drawing import draw
from msa_reports.charts.shapes import Chart
from msa_reports.render.pages import Box

# Not from the system's list, which differs between machines.
_MEDIA_TYPES = {
    ".json": "application/json",
    ".pdf": "application/pdf",
    ".csv": "text/csv",
    ".tsv": "text/tab-separated-values",
    ".txt": "text/plain",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".xls": "application/vnd.ms-excel",
    ".ods": "application/vnd.oasis.opendocument.spreadsheet",
}
PRINTED = 4  # the annotation flag that PDF/A demands


@dataclass(frozen=True)
class Attachment:
    """`relationship` is that of PDF/A-3: Data, Source or Supplement."""

    name: str
    content: bytes
    relationship: str


def assembled(
    pages: bytes,
    charts: Sequence[tuple[Chart, Box]],
    attachments: Sequence[Attachment],
    signature_boxes: Mapping[str, Box],
    decimal_mark: str,
) -> bytes:
    """The same input gives the same bytes."""
    with pikepdf.open(io.BytesIO(pages)) as pdf:
        if charts:
            _place(pdf, charts, decimal_mark)
        _attach(pdf, attachments)
        if signature_boxes:
            _add_fields(pdf, signature_boxes)
        # The layout's anchors have served their purpose.
        if (
            "/Names" in pdf.Root
            and "/Dests" in pdf.Root.Names
            and not any("/Annots" in p and _links(p) for p in pdf.pages)
        ):
            del pdf.Root.Names["/Dests"]
        output = io.BytesIO()
        pdf.save(output, deterministic_id=True, fix_metadata_version=False)
    return output.getvalue()


def _links(page: pikepdf.Page) -> bool:
    return any(annotation.Subtype == Name.Link for annotation in page.obj.Annots.as_list())


def _place(pdf: pikepdf.Pdf, charts: Sequence[tuple[Chart, Box]], decimal_mark: str) -> None:
    drawn = draw([(chart, box.width, box.height) for chart, box in charts], decimal_mark)
    commands: dict[int, list[str]] = {}
    with pikepdf.open(io.BytesIO(drawn)) as source:
        pages, resources = list(pdf.pages), pdf.copy_foreign(source.pages[0].obj.Resources)
        for index, (picture, (_, box)) in enumerate(zip(source.pages, charts, strict=True)):
            # Still compressed, where `as_form_xobject` would hold all charts in memory unpacked.
            drawing = picture.obj.Contents
            form = pdf.make_stream(drawing.read_raw_bytes(), Filter=drawing.Filter, Resources=resources)
            form.Type, form.Subtype, form.BBox = Name.XObject, Name.Form, Array(picture.mediabox.as_list())
            pages[box.page].resources.XObject[f"/Chart{index}"] = form
            commands.setdefault(box.page, []).append(
                f"q 1 0 0 1 {box.x:.2f} {box.y:.2f} cm /Chart{index} Do Q"
            )
    for number, lines in commands.items():
        pages[number].contents_add(b"q\n", prepend=True)
        pages[number].contents_add("\n".join(["\nQ", *lines]).encode())


def _attach(pdf: pikepdf.Pdf, attachments: Sequence[Attachment]) -> None:
    for attachment in attachments:
        pdf.attachments[attachment.name] = pikepdf.AttachedFileSpec(
            pdf,
            attachment.content,
            description=attachment.name,
            filename=attachment.name,
            mime_type=_MEDIA_TYPES.get(
                PurePosixPath(attachment.name).suffix.lower(), "application/octet-stream"
            ),
            creation_date="",
            mod_date="",
        )
        pdf.attachments[attachment.name].obj.AFRelationship = Name(f"/{attachment.relationship}")
    if attachments:
        pdf.Root.AF = Array([pdf.attachments[attachment.name].obj for attachment in attachments])


def _add_fields(pdf: pikepdf.Pdf, boxes: Mapping[str, Box]) -> None:
    """All fields exist before the first signature, which later ones could not otherwise leave valid."""
    fields = []
    for role, box in boxes.items():
        page = pdf.pages[box.page].obj
        x, y, width, height = (round(size, 2) for size in (box.x, box.y, box.width, box.height))
        blank = pdf.make_stream(b"q Q", Type=Name.XObject, Subtype=Name.Form, BBox=[0, 0, width, height])
        widget = Dictionary(Type=Name.Annot, Subtype=Name.Widget, FT=Name.Sig, T=role, F=PRINTED, P=page)
        widget.Rect, widget.AP = Array([x, y, x + width, y + height]), Dictionary(N=blank)
        fields.append(pdf.make_indirect(widget))
        page.Annots = Array([*(page.Annots.as_list() if "/Annots" in page else ()), fields[-1]])
    pdf.Root.AcroForm = pdf.make_indirect(Dictionary(Fields=Array(fields)))
