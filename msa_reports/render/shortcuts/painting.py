"""Paints the lines of `lines` from remembered PDF operators, and skips boxes that show nothing."""

import copy
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any

from weasyprint.draw.text import draw_first_line, draw_text
from weasyprint.matrix import Matrix
from weasyprint.text.fonts import get_pango_font_key

from msa_reports.render.shortcuts.lines import Run
from msa_reports.render.shortcuts.styles import shared

_CORNERS = ("top_left", "top_right", "bottom_right", "bottom_left")
_UNFILLED = {"background": None, **{f"border_{corner}_radius": (0, 0) for corner in _CORNERS}}


def backgrounds(original: Callable[..., None], page: Any, box: Any, *arguments: Any, **named: Any) -> None:
    known = shared(box.style)
    if named or not (known and known.unfilled and hasattr(type(box), "all_children")):
        original(page, box, *arguments, **named)
        return
    box.__dict__.update(_UNFILLED)
    for child in box.all_children():
        backgrounds(original, page, child, *arguments)


def border(original: Callable[..., None], stream: Any, box: Any) -> None:
    """Most cells have no border, or one straight rule below them."""
    style = box.style
    if not shared(style) or box.border_top_width or box.border_left_width or box.border_right_width:
        original(stream, box)
    elif thickness := box.border_bottom_width:
        if style["border_bottom_style"] != "solid" or style["border_bottom_color"] == "currentcolor":
            original(stream, box)
            return
        x, y, width, height = box.border_box_x(), box.border_box_y(), box.border_width(), box.border_height()
        left, right, upper, lower = (
            f"{x:f}",
            f"{x + width:f}",
            f"{y + height - thickness:f}",
            f"{y + height:f}",
        )
        corner = f"{left} {y:f} {width:f}"
        stream.push_state()
        # The library's own path, since viewers smooth the edges of a plain thin rectangle differently.
        stream.stream.append(f"{right} {lower} m {left} {lower} l {left} {upper} l {right} {upper} l W* n")
        stream.set_color(style["border_bottom_color"])
        stream.stream.append(f"{corner} {height - thickness:f} re {corner} {height:f} re f*")
        stream.pop_state()


def blocks(original: Callable[..., None], page: Any, stream: Any, found: dict[Any, Any]) -> None:
    for block, inner in found.items():
        if lines := block.__dict__.get("lines"):
            x, y = block.content_box_x(), block.content_box_y()
            for one in lines:
                for run in one.runs:
                    _paint(stream, run, x + run.x, y + run.y)
                y += one.height
        else:
            original(page, stream, {block: inner})


def line(original: Callable[..., None], stream: Any, page: Any, box: Any, *arguments: Any) -> None:
    if not hasattr(box, "runs"):
        original(stream, page, box, *arguments)
        return
    for run in box.runs:
        _paint(stream, run, box.position_x + run.x, box.position_y + run.y)


class _Ink:
    """Stands in for a page while the library paints a run, and keeps what it does to page and fonts."""

    def __init__(self, stream: Any, run: Run) -> None:
        self.fonts: dict[int, Any] = {}
        self.steps: list[tuple[str, tuple[Any, ...]]] = []
        self.repeatable = bool(run.text.strip())
        self._stream, self.ink_rect, self.logical_rect = stream, stream.ink_rect, stream.logical_rect
        run.pango_layout.reactivate(run.style)
        draw_first_line(self, run, "clip", "none", Matrix())
        run.pango_layout.deactivate()
        del self._stream, self.ink_rect, self.logical_rect
        # A missing glyph must be reported every time.
        self.repeatable &= not any(0 in font.widths for font in self.fonts.values())
        self.glyphs = [(key, font.widths, font.to_unicode) for key, font in self.fonts.items()]
        del self.fonts

    def add_font(self, pango_font: Any) -> tuple[Any, float]:
        font, size = self._stream.add_font(pango_font)
        self.repeatable &= not (font.svg or font.png or font.colr or font.bitmap)
        key = get_pango_font_key(pango_font)[0]
        if key not in self.fonts:
            blank = self.fonts[key] = copy.copy(font)
            blank.widths, blank.to_unicode, blank.missing = {}, {}, {}
        return self.fonts[key], size

    def set_text_matrix(self, *_: float) -> None:
        """The place is not part of the run."""

    def set_font_size(self, *arguments: Any) -> None:
        self.steps.append(("set_font_size", arguments))

    def show_text(self, text: str) -> None:
        self.steps.append(("show_text", (text.encode(),)))

    def set_text_rise(self, *arguments: Any) -> None:
        self.steps.append(("set_text_rise", arguments))

    def entered(self, fonts: dict[int, Any]) -> bool:
        """Enters the glyphs in a document's fonts. False if these are missing or round a width otherwise."""
        for key, widths, characters in self.glyphs:
            if key not in fonts:
                return False
            font = fonts[key]
            if not widths.items() <= font.widths.items():
                if any(font.widths.get(glyph, width) != width for glyph, width in widths.items()):
                    return False
                font.widths.update(widths)
                for glyph, text in characters.items():
                    font.to_unicode.setdefault(glyph, text)
        return True


def _paint(stream: Any, run: Run, x: float, y: float) -> None:
    ink = run.ink = run.ink or _Ink(stream, run)
    if not (ink.repeatable and ink.entered(stream._fonts)):
        box = SimpleNamespace(style=run.style, text=run.text, pango_layout=run.pango_layout)
        box.position_x, box.position_y, box.baseline = x, y, 0
        draw_text(stream, box, 0, "clip", "none")
        return
    stream.set_color(run.style["color"])
    stream.begin_text()
    stream.set_text_matrix(b"1", b"0", b"0", b"-1", x, y)
    for name, arguments in ink.steps:
        getattr(stream, name)(*arguments)
    stream.end_text()
