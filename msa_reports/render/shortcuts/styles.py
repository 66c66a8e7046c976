"""Elements at like places share one computed style, also from one document to the next.

A place is an element's tag and attributes, with those of its ancestors and of two siblings before each.
So `report.css` cannot select by id, by position other than `:first-child`, or by what follows.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any
from xml.etree.ElementTree import Element

from weasyprint.css import StyleFor
from weasyprint.formatting_structure.boxes import Box

from msa_reports.render.shortcuts.tree import Source

_MOST_PLACES = 6000
_PSEUDO_ELEMENTS = ("before", "after", "marker")
_OWN_VALUES = frozenset(("id", "title", "href", "alt", "content"))
_SIDES = ("top", "right", "bottom", "left")


class Shared:
    """Hangs on a shared style as `style.shared`, and stands for it in the keys of caches."""

    def __init__(self, style: Any) -> None:
        self.lengths: tuple[Any, dict[str, Any]] = None, {}
        self.table: tuple[Any, Any] | None = None
        colour = style["background_color"]
        self.unfilled = (
            colour != "currentcolor"
            and not colour.alpha
            and all(kind == "none" for kind, _ in style["background_image"])
            and not style["box_shadow"]
            and not style["border_top_left_radius"][0].value
        )
        self.only_text = (
            self.unfilled
            and not any(style[f"border_{side}_width"] for side in _SIDES)
            and (style["position"], style["float"], style["text_decoration_line"])
            == ("static", "none", "none")
            and (style["opacity"], style["visibility"], style["bookmark_level"]) == (1, "visible", "none")
        )


def shared(style: Any) -> Shared | None:
    return style.__dict__.get("shared")  # type: ignore[no-any-return]


@dataclass(slots=True)
class _Place:
    styles: dict[str | None, Any] = field(default_factory=dict)
    inner: dict[Any, "_Place"] = field(default_factory=dict)


@dataclass
class _Known:
    """For each text of a document's own style sheets, the top place and all parsed sheets."""

    tops: dict[Any, tuple[_Place, list[Any]]] = field(default_factory=dict)
    count: int = 0


_known = _Known()


def computed(original: Callable[..., Any], html: Any, *arguments: Any) -> Any:
    """The library computes all styles of a document that has a new place, and none of any other."""
    if not isinstance(html, Source):
        return original(html, *arguments)
    _, _, fonts, counters, *_, targets, _ = arguments
    root = html.etree_element
    if _known.count > _MOST_PLACES:
        _known.tops, _known.count = {}, 0
    texts = tuple(element.text for element in root.iter("style"))
    top, sheets = _known.tops.setdefault((fonts, texts), (_Place(), []))
    places = list(_places([root], top))
    if all(place.styles for _, place in places):
        style_for = StyleFor.__new__(StyleFor)
        style_for._cascaded_styles, style_for._sheets, style_for.font_config = {}, sheets, fonts
        style_for.initial_page_sizes = {"box": None, "area": None}
        counters.update(*html._ua_counter_style())
        for element, _ in places:
            if anchor := element.get("id"):
                targets.collect_anchor(anchor)
    else:
        style_for = original(html, *arguments)
        sheets[:] = style_for._sheets
        for element, place in places:
            if not place.styles:
                found = {name: style_for(element, name) for name in (None, *_PSEUDO_ELEMENTS)}
                place.styles = {name: _share(style) for name, style in found.items() if style is not None}
                _known.count += 1
    styles = {(element, name): style for element, place in places for name, style in place.styles.items()}
    for element, place in places:
        if anchor := element.get("id"):
            styles[element, None] = place.styles[None].copy()
            styles[element, None]["anchor"] = anchor
    style_for._computed_styles = styles
    return style_for


def _places(siblings: Any, outer: _Place) -> Iterator[tuple[Element, _Place]]:
    before: tuple[Any, ...] = ()
    for element in siblings:
        own = (
            element.tag,
            *[name if name in _OWN_VALUES else (name, text) for name, text in element.items()],
        )
        place = outer.inner.get((own, before)) or outer.inner.setdefault((own, before), _Place())
        yield element, place
        if len(element):
            yield from _places(element, place)
        before = (element.tag, element.get("class"), *before[:2])


def _share(style: Any) -> Any:
    """Text has the anonymous style of its element, and the lines of an anonymous block the next one."""
    for one in (style, style.anonymous_style, style.anonymous_style.anonymous_style):
        if not shared(one):
            one.shared = Shared(one)
    return style


def wrapped_table(original: Callable[..., Any], box: Any, children: Any) -> Any:
    """The library deals out a table's style to two copies, which would compute all their values anew."""
    wrapper = original(box, children)
    if known := shared(box.style):
        table = wrapper.get_wrapped_table()
        if known.table is None:
            wrapper.style.shared, table.style.shared = Shared(wrapper.style), Shared(table.style)
            known.table = wrapper.style, table.style
        wrapper.style, table.style = known.table
    return wrapper


def resolve_lengths(original: Callable[..., None], box: Any, containing_block: Any) -> None:
    """Margins, paddings and sizes depend only on the style and on the size of the container."""
    known = shared(box.style)
    if known is None or box.style["border_collapse"] == "collapse":
        return original(box, containing_block)
    size = containing_block
    if isinstance(size, Box):
        size = size.width, size.height
    former, lengths = known.lengths
    if former != size:
        blank = SimpleNamespace(style=box.style)
        original(blank, size)
        known.lengths = size, (lengths := vars(blank))
    box.__dict__.update(lengths)
    return None
