"""HTML as pages: where their elements are, and their PDF."""

from collections.abc import Iterable
from itertools import chain

from msa_reports.render.layout import PDF_OPTIONS, Box, boxes_of, layout, strictly
from msa_reports.render.look import Look
from msa_reports.render.pieces import Pieces, can_be_cut

__all__ = ["Box", "Pages"]

_LONGEST_AT_ONCE = 100_000  # characters of HTML, or about ten sheets


class Pages:
    def __init__(self, html: str | Iterable[str], look: Look, pieces: Pieces | None = None) -> None:
        """`pieces` are those of an earlier layout of this document, and give what has not changed."""
        self._look, self.pieces = look, None
        texts, read, length = iter([html] if isinstance(html, str) else html), [], 0
        for text in texts:
            read.append(text)
            if (length := length + len(text)) > _LONGEST_AT_ONCE:
                break
        if length > _LONGEST_AT_ONCE and can_be_cut("".join(read), look):
            self.pieces = pieces or Pieces(look)
            self.pieces.lay_out(chain(read, texts))
            self.boxes = self.pieces.boxes
        else:
            with strictly(look):
                self._document = layout("".join(chain(read, texts)), look)
            self.boxes = boxes_of(self._document.pages)

    def pdf(self) -> bytes:
        if self.pieces:
            return self.pieces.pdf()
        with strictly(self._look):
            content: bytes = self._document.write_pdf(**PDF_OPTIONS)
        return content
