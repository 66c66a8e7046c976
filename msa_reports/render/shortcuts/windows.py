"""Lays out a long text a few pages at a time, with the page breaks that it would have as a whole.

A window holds the next so many blocks and table rows. Its last page is unfinished, so the next window begins
with what stood on that page, behind a filler that makes the break fall as it did before.
"""

import gc
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise, takewhile
from operator import is_not
from typing import Any
from xml.etree.ElementTree import Element, SubElement

_ELEMENTS_AT_ONCE = 2500

# A block or a row, after its ancestors below the body.
_Unit = tuple[Element, ...]


def windows(root: Element, lay_out: Callable[[Element], Any]) -> Iterator[Any]:
    """Documents whose pages, one after the other, are those of `root`."""
    units = [] if _has_loose_text(root[-1]) else list(_units(root[-1], ()))
    numbers = {unit[-1]: number for number, unit in enumerate(units)}
    sizes = [sum(1 for _ in unit[-1].iter()) for unit in units]
    first, room = 0, _ELEMENTS_AT_ONCE
    while True:
        end, taken = first, 0
        while end < len(units) and taken < room:
            end, taken = end + 1, taken + sizes[end]
        whole = (first, end) == (0, len(units))
        document = lay_out(root if whole else _window(root, units[first:end], first > 0))
        pages = document.pages[first > 0 :]
        if end == len(units):
            yield document.copy(pages)
            return
        standing = [[numbers[one] for one in _elements(page._page_box, numbers)] for page in pages]
        clean = [n for n in range(1, len(pages)) if standing[n] and standing[n][0] not in standing[n - 1]]
        if clean:
            first, room = standing[clean[-1]][0], _ELEMENTS_AT_ONCE
            yield document.copy(pages[: clean[-1]])
        else:
            room *= 2
        del document, pages
        gc.collect(0)


def _units(parent: Element, ancestors: _Unit) -> Iterator[_Unit]:
    for element in parent:
        breakable = "whole" not in element.get("class", "") and not _has_loose_text(element)
        if breakable and element.tag == "section" and len(element):
            yield from _units(element, (*ancestors, element))
        elif breakable and element.tag == "table" and _can_be_resumed(element):
            yield from ((*ancestors, element, element[-1], row) for row in element[-1])
        else:
            yield *ancestors, element


def _has_loose_text(element: Element) -> bool:
    return any(text and text.strip() for text in (element.text, element.tail, *(one.tail for one in element)))


def _can_be_resumed(table: Element) -> bool:
    """Without a head or columns, the first row sets the widths. Then every row must set the same."""
    if [one.tag for one in table if one.tag == "tbody"] != ["tbody"] or table[-1].tag != "tbody":
        return False
    rows = table[-1]
    if len(rows) < 2 or any(cell.get("rowspan") for row in rows for cell in row):
        return False
    widths = {
        tuple((cell.get("style"), cell.get("class"), cell.get("colspan")) for cell in row) for row in rows
    }
    return len(table) > 1 or len(widths) == 1


def _window(root: Element, units: list[_Unit], resumed: bool) -> Element:
    top = Element(root.tag, root.attrib)
    top.extend(root[:-1])
    body = SubElement(top, root[-1].tag, root[-1].attrib)
    copies: dict[Element, Element] = {}
    filler = Element("div", style="height:9999mm") if resumed else None
    for unit in units:
        parent = body
        for depth, element in enumerate(unit):
            # A section that goes on takes the filler in, or it would force a break of its own.
            if filler is not None and not (element.tag == "section" and _goes_on(unit[depth:])):
                parent.append(filler)
                filler = None
            if unit is units[0] and parent is body:
                # A style can depend on the two elements before.
                before = list(takewhile(partial(is_not, element), root[-1]))[-2:]
                body.extend([Element(one.tag, _hidden(one)) for one in before])
            if element is unit[-1]:
                parent.append(element)
            elif element not in copies:
                copies[element] = SubElement(parent, element.tag, element.attrib)
                copies[element].extend(element[:-1] if element.tag == "table" else ())
            parent = copies.get(element, parent)
    return top


def _hidden(element: Element) -> dict[str, str]:
    return {"class": element.get("class", ""), "style": "display:none"}


def _goes_on(unit: _Unit) -> bool:
    return any(outer.tag != "table" and outer[0] is not inner for outer, inner in pairwise(unit))


def _elements(box: Any, units: dict[Element, int]) -> Iterator[Element]:
    """The units that have a box on this page."""
    for child in box.children:
        if child.element in units:
            yield child.element
        else:
            yield from _elements(child, units)
