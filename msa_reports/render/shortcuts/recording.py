"""Pages kept as compressed PDF operators, so that the boxes of a long document are never all in memory."""

import copy
import zlib
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import pydyf  # type: ignore[import-untyped]
from weasyprint.pdf.stream import Stream

_KINDS = ("ExtGState", "XObject", "Pattern", "Shading")
_POINTS_PER_PIXEL = 0.75


class Recorder:
    """Gathers pages from many layouts for one file, in which they share fonts and images."""

    def __init__(self) -> None:
        self._fonts: dict[Any, Any] = {}
        self._images: dict[str, Any] = {}
        self._resources = {kind: pydyf.Dictionary() for kind in (*_KINDS, "ColorSpace")}
        self._blank: Any = None

    def recorded(self, document: Any) -> list[Any]:
        """The pages, with their sizes, anchors, links and bookmarks."""
        self._blank = self._blank or document.copy([])
        return [self._page(page) for page in document.pages]

    def _page(self, page: Any) -> Any:
        area = (0, 0, page.width, page.height)
        stream = Stream(self._fonts, area, self._resources, self._images, None, {}, None)
        with stream.stacked():
            stream.transform(d=-1, f=page.height * _POINTS_PER_PIXEL)
            page.paint(stream, _POINTS_PER_PIXEL)
        kept = copy.copy(page)
        kept._page_box = None
        kept.operators = zlib.compress(b"\n".join(map(pydyf._to_bytes, stream.stream)) + b"\n")
        return kept

    def pdf(self, pages: Sequence[Any], overlays: Iterator[Any], **options: Any) -> bytes:
        """`overlays` gives a laid-out page to paint over each of `pages`, and is read as they are written."""
        document = self._blank.copy([copy.copy(page) for page in pages])
        document.fonts = self._fonts
        for page in document.pages:
            page.paint = partial(self._paint, overlays, page is document.pages[0])
        content: bytes = document.write_pdf(finisher=_add_operators, **options)
        return content

    def _paint(self, overlays: Iterator[Any], first: bool, stream: Any, scale: float) -> None:
        if first:
            stream._images.update(self._images)
            for kind in _KINDS:
                stream._resources[kind].update(self._resources[kind])
        next(overlays).paint(stream, scale)
        stream.stream[:] = [b"\n".join(map(pydyf._to_bytes, stream.stream))]


def _add_operators(document: Any, pdf: Any) -> None:
    for page, number in zip(document.pages, pdf.pages["Kids"][::3], strict=True):
        stream = pydyf.Stream([page.operators], {"Filter": "/FlateDecode"})
        pdf.add_object(stream)
        pdf.objects[number]["Contents"] = pydyf.Array([stream.reference, pdf.objects[number]["Contents"]])
