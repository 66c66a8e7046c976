"""A text is broken into lines once for each style and width. Its lines then have no boxes inside them."""

from collections import OrderedDict
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from weasyprint.formatting_structure.boxes import InlineBox, LineBox, TableCellBox, TextBox
from weasyprint.layout.inline import iter_line_boxes

from msa_reports.render.shortcuts.styles import shared

_MOST_TEXTS = 3000
_SPACINGS = [
    name.format(side)
    for name in ("margin_{}", "padding_{}", "border_{}_width")
    for side in ("top", "right", "bottom", "left")
]
_NO_SPACING = dict.fromkeys(_SPACINGS, 0)


class Run:
    """Text of one style on one line. `x` and `y` lead from the line's origin to the start of its baseline."""

    __slots__ = ("ink", "pango_layout", "style", "text", "x", "y")

    def __init__(self, box: Any, top: float) -> None:
        self.x, self.y = box.position_x, box.position_y + box.baseline - top
        self.style, self.text, self.pango_layout = box.style, box.text, box.pango_layout
        self.ink: Any = None


class Line(NamedTuple):
    runs: tuple[Run, ...]
    height: float
    baseline: float
    resume_at: Any


_texts: OrderedDict[Any, list[Line]] = OrderedDict()


def line_boxes(original: Callable[..., Iterator[Any]], context: Any, box: Any, *arguments: Any) -> Any:
    top, _, skip, block, _, _, first_letter, first_line = arguments
    lines = None if skip or first_letter or first_line else _lines(context, box, block)
    if lines is None or context.excluded_shapes:
        return original(context, box, *arguments)
    return _placed(lines, box, block, top)


def _placed(lines: list[Line], box: Any, block: Any, top: float) -> Iterator[tuple[Any, Any]]:
    for line in lines:
        placed = box.copy()
        placed.__dict__.update(_NO_SPACING, children=(), runs=line.runs, baseline=line.baseline)
        placed.position_x, placed.position_y = block.content_box_x(), top
        placed.width, placed.height = block.width, line.height
        top += line.height
        yield placed, line.resume_at


def container(original: Callable[..., Any], context: Any, box: Any, *arguments: Any, **named: Any) -> Any:
    """A cell that holds only text, and fits on the page, becomes a box with `lines` and without children."""
    if type(box) is TableCellBox and len(box.children) == 1 and type(box.children[0]) is LineBox:
        bottom_space, skip = arguments[:2]
        simple = skip is None and box.computed_height == "auto" and box.style["vertical_align"] != "baseline"
        if simple and (lines := _lines(context, box.children[0], box)):
            height = sum([line.height for line in lines])
            bottom = box.content_box_y() + height + box.padding_bottom + box.border_bottom_width
            if not context.overflows_page(bottom_space, bottom):
                cell = box.copy_with_children(())
                cell.lines, cell.height = lines, max(min(height, box.max_height), box.min_height)
                return cell, None, {"break": "any", "page": box.style["page"]}, [], False, None
    return original(context, box, *arguments, **named)


def _lines(context: Any, box: Any, block: Any) -> list[Line] | None:
    """None for anything but plain text. All is laid out at the origin, so that the cache changes no digit."""
    content = _content(box)
    if content is None or not shared(block.style):
        return None
    key = content, block.width
    lines = _texts.pop(key, None)
    if lines is None:
        origin = block.copy()
        origin.__dict__.update(_NO_SPACING, position_x=0, position_y=0)
        context.create_block_formatting_context(origin)
        lines = [
            Line(tuple(_runs(line, line.position_y)), line.height, getattr(line, "baseline", 0), resume_at)
            for line, resume_at in iter_line_boxes(context, box, 0, 0, None, origin, [], [], None, None)
        ]
        context.finish_block_formatting_context()
        if len(_texts) >= _MOST_TEXTS:
            _texts.popitem(last=False)
    _texts[key] = lines
    return lines if all(line.height for line in lines) else None


def _content(box: Any) -> Any:
    known = shared(box.style)
    if not (known and known.only_text) or box.link or box.missing_link:
        return None
    if type(box) is TextBox:
        return known, box.text, box.leading_collapsible_space
    if type(box) is not LineBox and type(box) is not InlineBox:
        return None
    inner = [_content(child) for child in box.children]
    return (
        None
        if None in inner
        else (known, box.leading_collapsible_space, box.trailing_collapsible_space, *inner)
    )


def _runs(line: Any, top: float) -> Iterator[Run]:
    return (Run(box, top) for box in line.descendants() if type(box) is TextBox)
