"""Appends copies of finished reports to a document, with marks, bookmarks and links."""

import io
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass

import pikepdf
from pikepdf import Array, Dictionary, Name, Rectangle

from msa_reports.render.assembly import PRINTED
from msa_reports.render.pages import Box


@dataclass(frozen=True)
class Copy:
    """`entry` is its line in the contents."""

    pdf: bytes
    bookmark: str
    entry: Box | None


def page_count(pdf: bytes) -> int:
    with pikepdf.open(io.BytesIO(pdf)) as document:
        return len(document.pages)


def with_copies(opening: bytes, copies: Sequence[Copy], marks: bytes) -> bytes:
    """`marks` has a strip for the top of each copied page."""
    with ExitStack() as stack:
        pdf, strips, *sources = (
            stack.enter_context(pikepdf.open(io.BytesIO(content)))
            for content in (opening, marks, *(one.pdf for one in copies))
        )
        unused, bookmarks = iter(list(strips.pages)), []
        for copy, source in zip(copies, sources, strict=True):
            pages = []
            for page in source.pages:
                _flatten(page)
                pdf.pages.append(page)
                pages.append(pdf.pages[-1])
                _mark(pages[-1], pdf.copy_foreign(next(unused).as_form_xobject()))
            target = Array([pages[0].obj, Name.Fit])
            bookmarks.append(pikepdf.OutlineItem(copy.bookmark, target))
            if copy.entry:
                _link(pdf, copy.entry, target)
        with pdf.open_outline() as outline:
            outline.root.extend(bookmarks)
        pdf.Root.PageMode = Name.UseOutlines
        output = io.BytesIO()
        pdf.save(output, deterministic_id=True, fix_metadata_version=False)
    return output.getvalue()


def _flatten(page: pikepdf.Page) -> None:
    """A signature cannot be copied. What its box shows becomes part of the page, and all fields go."""
    if "/Annots" not in page:
        return
    for annotation in page.obj.Annots.as_list():
        look = annotation.AP.get("/N") if "/AP" in annotation else None
        if annotation.get("/Subtype") == Name.Widget and isinstance(look, pikepdf.Stream):
            box = Rectangle(Array(annotation.Rect.as_list()))
            if box.width and box.height:
                look.Type, look.Subtype = Name.XObject, Name.Form
                _draw(page, look, box)
    del page.obj["/Annots"]


def _mark(page: pikepdf.Page, strip: pikepdf.Object) -> None:
    paper, size = Rectangle(page.mediabox), Rectangle(Array(strip.BBox.as_list()))
    _draw(page, strip, Rectangle(paper.llx, paper.ury - size.height, paper.llx + size.width, paper.ury))


def _draw(page: pikepdf.Page, form: pikepdf.Object, box: Rectangle) -> None:
    """The pages of a report share their resources. Each gets its own, so that they do not grow together."""
    resources = Dictionary(dict(page.resources.items()))
    resources.XObject = Dictionary(dict(resources.XObject.items()) if "/XObject" in resources else {})
    page.obj.Resources = resources
    name = page.add_resource(form, Name.XObject, Name(f"/Copy{len(resources.XObject)}"))
    page.contents_add(b"q\n", prepend=True)
    page.contents_add(
        b"\nQ\n"
        + page.calc_form_xobject_placement(
            form, name, box, invert_transformations=True, allow_shrink=True, allow_expand=True
        )
    )


def _link(pdf: pikepdf.Pdf, box: Box, target: Array) -> None:
    page = pdf.pages[box.page].obj
    corners = [round(at, 2) for at in (box.x, box.y, box.x + box.width, box.y + box.height)]
    link = Dictionary(
        Type=Name.Annot, Subtype=Name.Link, Rect=corners, Border=[0, 0, 0], F=PRINTED, Dest=target
    )
    page.Annots = Array([*(page.Annots.as_list() if "/Annots" in page else ()), pdf.make_indirect(link)])
