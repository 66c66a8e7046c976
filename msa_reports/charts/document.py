"""matplotlib's PDF file, with text and Type 3 fonts written from caches.

Its own text path shapes each string and converts each glyph anew for every file, which takes longer than
all the rest of a chart, and it declares two-byte codes in the ToUnicode map of a one-byte font.
"""

# The methods inherited from PdfFile have no annotations.
# mypy: allow-untyped-calls

import zlib
from functools import lru_cache
from io import BytesIO
from typing import NamedTuple

import numpy as np
from matplotlib.ft2font import LoadFlags
from matplotlib.path import Path

from msa_reports.charts.fonts import Face
from msa_reports.charts.text import Glyph, Line
from msa_reports.core.deferring import deferring

# We draw on the PDF renderer directly, without figures, axes or embedded TrueType fonts.
with deferring("fontTools.subset", "matplotlib.figure", "matplotlib.widgets"):
    from matplotlib.backends.backend_pdf import Name, PdfFile, Reference, RendererPdf, Verbatim

_CODES = 256
_UNICODE_MAP = """/CIDInit /ProcSet findresource begin
12 dict begin
begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def
/CMapType 2 def
1 begincodespacerange
<00> <ff>
endcodespacerange
{}endcmap
CMapName currentdict /CMap defineresource pop
end
end"""


class _Outline(NamedTuple):
    procedure: bytes
    bounds: tuple[int, ...]


class Document(PdfFile):
    """Pages that share their fonts, without dates or anything else that varies between runs."""

    def __init__(self, target: BytesIO) -> None:
        super().__init__(target, metadata={"Creator": None, "Producer": None, "CreationDate": None})
        self._subsets: list[list[Glyph]] = []
        self._filling: dict[Face, int] = {}
        self._codes: dict[Glyph, tuple[int, int]] = {}

    def begin_page(self, width: float, height: float) -> RendererPdf:
        self.newPage(width / 72, height / 72)
        # The renderer assumes the default state, but a form inherits that of the page that holds it.
        self.append("1 w 0 J [] 0 d 0 g 0 G 0 Tc 0 Tw")
        return RendererPdf(self, 72, height / 72, width / 72)

    def append(self, operators: str) -> None:
        self.write(f"{operators}\n".encode("ascii"))

    def end(self) -> None:
        self.finalize()

    def show(self, line: Line, size: float) -> str:
        """The operators that show a line from the origin of the text matrix."""
        parts = []
        current, pen = None, 0
        for glyph, x, y in line.glyphs:
            subset, code = self._codes.get(glyph) or self._add(glyph)
            if current != (subset, y):
                parts.append(
                    f"{'>]TJ' if current else ''}/F{subset} {size:.2f} Tf {y * size / 1000:.2f} Ts[<"
                )
                current = subset, y
            parts.append(f"{code:02x}" if x == pen else f">{pen - x}<{code:02x}")
            pen = x + glyph.advance
        return "".join(parts) + ">]TJ" if parts else ""

    def _add(self, glyph: Glyph) -> tuple[int, int]:
        subset = self._filling.get(glyph.face)
        if subset is None or len(self._subsets[subset]) == _CODES:
            subset = self._filling[glyph.face] = len(self._subsets)
            self._subsets.append([])
        self._codes[glyph] = subset, len(self._subsets[subset])
        self._subsets[subset].append(glyph)
        return self._codes[glyph]

    def writeFonts(self) -> None:
        fonts = {f"F{number}": self._write_font(glyphs) for number, glyphs in enumerate(self._subsets)}
        self.writeObject(self.fontObject, fonts)

    def _write_font(self, glyphs: list[Glyph]) -> Reference:
        names: dict[str, int] = {}
        for code, glyph in enumerate(glyphs):
            # Text extractors estimate the size of a Type 3 font from the glyphs that are named as letters.
            letter = glyph.characters.isascii() and glyph.characters.isalpha()
            name = glyph.characters if letter and glyph.characters not in names else f"g{code}"
            names[name] = self._write_stream(_outline(glyph).procedure).id
        left, bottom, right, top = zip(*(_outline(glyph).bounds for glyph in glyphs), strict=True)
        font: Reference = self.reserveObject("font")
        self.writeObject(
            font,
            {
                "Type": Name("Font"),
                "Subtype": Name("Type3"),
                "FontBBox": [min(left), min(bottom), max(right), max(top)],
                "FontMatrix": [0.001, 0, 0, 0.001, 0, 0],
                "FirstChar": 0,
                "LastChar": len(glyphs) - 1,
                "Widths": _verbatim(f"[{' '.join(str(glyph.advance) for glyph in glyphs)}]"),
                "Encoding": _verbatim(f"<</Type/Encoding/Differences[0/{'/'.join(names)}]>>"),
                "CharProcs": _verbatim(f"<<{''.join(f'/{name} {at} 0 R' for name, at in names.items())}>>"),
                "Resources": {},
                "ToUnicode": self._write_stream(zlib.compress(_unicode_map(glyphs))),
            },
        )
        return font

    def _write_stream(self, compressed: bytes) -> Reference:
        stream: Reference = self.reserveObject("font stream")
        body = b"<</Filter/FlateDecode/Length %d>>\nstream\n%b\nendstream" % (len(compressed), compressed)
        self.writeObject(stream, Verbatim(body))
        return stream


def _verbatim(source: str) -> Verbatim:
    return Verbatim(source.encode("ascii"))


def _unicode_map(glyphs: list[Glyph]) -> bytes:
    entries = [f"<{code:02x}> <{g.characters.encode('utf-16-be').hex()}>\n" for code, g in enumerate(glyphs)]
    blocks = (entries[start : start + 100] for start in range(0, len(entries), 100))
    body = "".join(f"{len(block)} beginbfchar\n{''.join(block)}endbfchar\n" for block in blocks)
    return _UNICODE_MAP.format(body).encode("ascii")


@lru_cache(maxsize=4096)
def _outline(glyph: Glyph) -> _Outline:
    """The compressed drawing of a glyph, in thousandths of the font size."""
    font = glyph.face.open()
    font.load_glyph(glyph.number, LoadFlags.NO_SCALE)
    vertices, codes = font.get_path()
    if not len(vertices):
        return _Outline(zlib.compress(b"%d 0 0 0 0 0 d1" % glyph.advance), (0, 0, 1, 1))
    points = np.round(vertices * 64 * 1000 / font.units_per_EM).astype(int)
    drawn = points[codes != Path.CLOSEPOLY]
    bounds = (*drawn.min(axis=0).tolist(), *drawn.max(axis=0).tolist())
    parts = ["{} 0 {} {} {} {} d1".format(glyph.advance, *bounds)]
    steps = zip(points.tolist(), codes.tolist(), strict=True)
    x = y = 0
    for (a, b), code in steps:
        if code == Path.CURVE3:  # PDF has only cubic curves.
            (c, d), _ = next(steps)
            thirds = (x + 2 * a, y + 2 * b, c + 2 * a, d + 2 * b)
            parts.append("{} {} {} {} {} {} c".format(*(round(third / 3) for third in thirds), c, d))
            x, y = c, d
        elif code == Path.CURVE4:
            ((c, d), _), ((x, y), _) = next(steps), next(steps)
            parts.append(f"{a} {b} {c} {d} {x} {y} c")
        elif code == Path.CLOSEPOLY:
            parts.append("h")
        else:
            x, y = a, b
            parts.append(f"{x} {y} {'m' if code == Path.MOVETO else 'l'}")
    return _Outline(zlib.compress("\n".join([*parts, "f"]).encode("ascii")), bounds)
