"""Lays out a long document piece by piece, so that the boxes of only a few sheets are in memory at once.

The template marks with `CUT` where a sheet begins. Before the first mark stand the title band and the footer.
They hold the sheet's number, so they are laid out last, on empty pages, and painted over the pieces.
"""

import gc
import re
from collections.abc import Iterable, Iterator
from hashlib import sha256
from typing import Any

from msa_reports.render import shortcuts
from msa_reports.render.layout import CUT, PDF_OPTIONS, Box, boxes_of, layout, layouts, strictly
from msa_reports.render.look import Look

_END = "</body></html>"
_FRAMES_AT_ONCE = 50
_LINK = re.compile(r'(<a class="to-sheet" href="#([^"]+)">)(?=</a>)')
# Rules of a company that may depend on the pages before or after.
_ABOUT_PAGES = re.compile(
    rb"@page|counter|position\s*:|string-set|to-sheet|<body|\.sheet|\.count", re.IGNORECASE
)


def can_be_cut(beginning: str, look: Look) -> bool:
    head = beginning.partition("</head>")[0]
    if CUT not in beginning or "counter" in head or ".count" in head:
        return False
    texts = (content for name, content in look.assets.items() if name.lower().endswith((".j2", ".css")))
    return shortcuts.installed() and not any(map(_ABOUT_PAGES.search, texts))


class Pieces:
    def __init__(self, look: Look) -> None:
        from msa_reports.render.shortcuts.recording import Recorder

        self._look, self._recorder = look, Recorder()
        self._known: dict[bytes, list[Any]] = {}
        self._pages: list[Any] = []
        self._opening = ""
        self.boxes: dict[str, Box] = {}

    def lay_out(self, html: Iterable[str]) -> None:
        """When called again, it lays out only the pieces that have changed."""
        pieces = _cut(html)
        self._opening, summary = next(pieces), next(pieces)  # or all the rest, if there is no further cut
        former, self._known = self._known, {}
        rest = [page for piece in pieces for page in self._piece(piece, former)]
        boxes, count = boxes_of(rest), len(self._piece(summary, former))
        summary = _LINK.sub(lambda link: f"{link[1]}{count + boxes[link[2]].page + 1}", summary)
        self._pages = [*self._piece(summary, former), *rest]
        self.boxes = boxes_of(self._pages)

    def _piece(self, body: str, former: dict[bytes, list[Any]]) -> list[Any]:
        key = sha256(body.encode()).digest()
        if key not in former:
            head = _styled(self._opening, ".to-sheet::after { content: none }").partition("<body>")[0]
            html = f"{head}<body>{body.partition('</body>')[0]}{_END}"
            with strictly(self._look):
                former[key] = []
                for document in layouts(html, self._look):
                    former[key] += self._recorder.recorded(document)
                    del document
            gc.collect(0)
        return self._known.setdefault(key, former[key])

    def pdf(self) -> bytes:
        with strictly(self._look):
            return self._recorder.pdf(self._pages, self._frames(), **PDF_OPTIONS)

    def _frames(self) -> Iterator[Any]:
        total = len(self._pages)
        for first in range(0, total, _FRAMES_AT_ONCE):
            rules = (
                f"@page :first {{ counter-reset: page {first + 1} }}"
                f'.band .count::after {{ content: " " counter(page) "/{total}" }}'
            )
            empty = '<div class="sheet"></div>' * min(_FRAMES_AT_ONCE, total - first)
            yield from layout(_styled(self._opening, rules) + empty + _END, self._look).pages
            gc.collect(0)


def _styled(html: str, rules: str) -> str:
    return html.replace("</head>", f"<style>{rules}</style></head>", 1)


def _cut(html: Iterable[str]) -> Iterator[str]:
    piece: list[str] = []
    for text in html:
        *ends, beginning = str(text).split(CUT)
        for end in ends:
            yield "".join([*piece, end])
            piece = []
        piece.append(beginning)
    yield "".join(piece)
