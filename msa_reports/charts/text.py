"""Literal text as positioned glyphs. Shaping is the costly part of a chart, so it is cached."""

import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby, repeat
from typing import TYPE_CHECKING, NamedTuple

from matplotlib.ft2font import LoadFlags

from msa_reports.charts.fonts import Face, face_for, is_invisible, missing_characters, region_of
from msa_reports.core.errors import InputError, Problem

if TYPE_CHECKING:
    from matplotlib.ft2font import GlyphIndexType

LEADING = 1.2
_LIKE_A_SPACE = "."  # As wide in DejaVu Sans, and not stripped by clean().


class Glyph(NamedTuple):
    face: Face
    number: "GlyphIndexType"
    characters: str
    advance: int
    """In thousandths of the font size, like all lengths of a shaped line."""


class Line(NamedTuple):
    glyphs: tuple[tuple[Glyph, int, int], ...]
    width: int


@lru_cache(maxsize=2048)
def clean(text: str) -> str:
    """One line of visible characters. A character without a font fails, even if it is cut off later."""
    if not (text.isascii() and text.isprintable()):
        visible = (" " if unicodedata.category(c) == "Cc" else c for c in text if not is_invisible(c))
        text = unicodedata.normalize("NFC", "".join(visible))
        if missing := missing_characters(text):
            codes = ", ".join(f"U+{ord(character):04X}" for character in missing)
            raise InputError(
                Problem(
                    f"No installed font can show {codes} in the text {text!r}.",
                    "Install a font that has these characters, or replace them.",
                )
            )
    return " ".join(text.split())


def measure(text: str, size: float, bold: bool = False) -> float:
    """The width in points."""
    return _width(text, bold) * size / 1000


def estimate(text: str, size: float, bold: bool = False) -> float:
    """The width of clean text without kerning, which takes no shaping."""
    return sum(map(_width, text.replace(" ", _LIKE_A_SPACE), repeat(bold))) * size / 1000


@lru_cache(maxsize=4096)
def _width(text: str, bold: bool) -> int:
    """Most measured text is a trial that is never drawn, and should not displace what is."""
    return shape.__wrapped__(text, bold).width


@lru_cache(maxsize=512)
def shape(text: str, bold: bool) -> Line:
    glyphs = []
    start = 0
    for face, run in _runs(clean(text), bold):
        font = face.open()
        font.set_size(1000, 72)
        end = start
        # matplotlib has no public call that gives glyphs with their positions.
        for item in font._layout(run, LoadFlags.NO_HINTING, features=("-liga",)):
            # A letter and its accent share one cluster; each glyph should stand for its own character.
            own = (c for c in run if font.get_char_index(ord(c)) == item.glyph_index)
            characters = item.char if len(item.char) == 1 else next(own, item.char or "\u200b")
            glyph = _glyph(face, item.glyph_index, characters)
            glyphs.append((glyph, start + round(item.x), round(item.y)))
            end = max(end, start + round(item.x) + glyph.advance)
        start = end
    return Line(tuple(glyphs), start)


def _runs(text: str, bold: bool) -> Iterator[tuple[Face, str]]:
    region = region_of(text)
    for face, run in groupby(text, lambda character: face_for(character, bold, region)):
        assert face is not None, "clean() lets no such character pass"
        yield face, "".join(run)


@lru_cache(maxsize=4096)
def _glyph(face: Face, number: "GlyphIndexType", characters: str) -> Glyph:
    font = face.open()
    advance = font.load_glyph(number, LoadFlags.NO_SCALE).horiAdvance
    return Glyph(face, number, characters, round(advance * 1000 / font.units_per_EM))
