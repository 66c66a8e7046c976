"""Decides which documents the shortcuts may act on, and reads them faster than a parser for any HTML does.

They keep to the elements, selectors and properties that the shipped templates need.
"""

import re
from functools import lru_cache
from html import unescape
from typing import Any
from xml.etree.ElementTree import Element, SubElement

from cssselect2 import ElementWrapper  # type: ignore[import-untyped]
from weasyprint import HTML

_TAG = re.compile(r'<(/?)([a-z][a-z0-9]*)((?: +[a-z-]+="[^"<]*")*) *>')
_ATTRIBUTE = re.compile(r'([a-z-]+)="([^"]*)"')
_ATTRIBUTES = frozenset(
    (
        "alt",
        "charset",
        "class",
        "colspan",
        "content",
        "href",
        "id",
        "lang",
        "name",
        "rowspan",
        "span",
        "src",
        "style",
        "title",
    )
)
_EMPTY = frozenset(("br", "col", "img", "meta"))
_IMPLIED = {("table", "tr"): "tbody", ("table", "col"): "colgroup"}
_WITHOUT_TEXT = frozenset(("", "html", "head", "table", "colgroup", "thead", "tbody", "tr"))
_INLINE = frozenset(("a", "b", "br", "em", "i", "img", "small", "span", "strong", "sub", "sup"))
_BLOCKS = frozenset(("div", "h1", "h2", "h3", "p", "section", "table", "ul", *_INLINE))
_CHILDREN = {
    "": {"html"},
    "html": {"head", "body"},
    "head": {"meta", "style", "title"},
    "table": {"colgroup", "thead", "tbody"},
    "colgroup": {"col"},
    "thead": {"tr"},
    "tbody": {"tr"},
    "tr": {"td", "th"},
    "ul": {"li"},
    **dict.fromkeys(("body", "div", "li", "section", "td", "th"), _BLOCKS),
    **dict.fromkeys(("h1", "h2", "h3", "p", *_INLINE), _INLINE),
}
_DECLARATIONS = re.compile(
    r"""(?:\s*(?:
        (?: color | background(?:-color)? | font(?:-(?:family|size|style|weight))? | line-height | size
          | (?:margin|padding|border)(?:-(?:top|right|bottom|left))?(?:-(?:color|style|width))?
          | (?:min-|max-)?(?:width|height) | text-(?:align|transform) | vertical-align | white-space
          | break-(?:before|after|inside) | bookmark-level | content | counter-reset | word-spacing
        ) \s*: (?:(?!url|\d[dlps]?v)[^;{}\\])+
        | display \s*:\s* (?:block|none)\s*
    )(?:;|$))*\s*""",
    re.VERBOSE,
)
_RULE = re.compile(r"([^{}]+)\{([^{}]*)\}")
_SELECTOR = re.compile(
    r"\s*@page(?: :first)?\s*|(?!.*\+.*\+.*\+)(?:[\w\s.>+*-]|:first-child|::before|::after)+", re.DOTALL
)


class Source(HTML):  # type: ignore[misc]
    """A document on which the shortcuts act."""

    def __init__(self, root: Element, base_url: str, url_fetcher: Any) -> None:
        self.base_url, self.url_fetcher, self.media_type = base_url, url_fetcher, "print"
        self.wrapper_element = ElementWrapper.from_html_root(root)
        self.etree_element = root


def tree_of(html: str) -> Element | None:
    """None unless the document is of the plain kind, with every element closed and every value quoted."""
    opening, *parts = _TAG.split(html.replace("\r\n", "\n").replace("\r", "\n"))
    if opening.strip().lower() != "<!doctype html>":
        return None
    top = Element("")
    opened, implied = [top], set()
    for closing, tag, attributes, text in zip(*[iter(parts)] * 4, strict=True):
        if opened[-1] in implied and (closing or _IMPLIED.get(("table", tag)) != opened[-1].tag):
            opened.pop()
        if closing:
            element = opened.pop()
            if element.tag != tag or (tag == "style" and not _is_plain_sheet(element.text or "")):
                return None
        else:
            if between := _IMPLIED.get((opened[-1].tag, tag)):
                opened.append(SubElement(opened[-1], between))
                implied.add(opened[-1])
            values = {name: unescape(value) for name, value in _ATTRIBUTE.findall(attributes)}
            if tag not in _CHILDREN.get(opened[-1].tag, ()) or not _are_plain(values):
                return None
            element = SubElement(opened[-1], tag, values)
            if tag not in _EMPTY:
                opened.append(element)
        if text and opened[-1].tag not in _WITHOUT_TEXT:
            if "<" in text or "\0" in text:
                return None
            if opened[-1] is element:
                element.text = text if tag == "style" else unescape(text)
            else:
                element.tail = unescape(text)
        elif text.strip():
            return None
    return top[0] if opened == [top] and len(top) == 1 else None


def _are_plain(attributes: dict[str, str]) -> bool:
    return attributes.keys() <= _ATTRIBUTES and _are_plain_declarations(attributes.get("style", ""))


@lru_cache(maxsize=512)
def _are_plain_declarations(text: str) -> bool:
    return bool(_DECLARATIONS.fullmatch(text))


@lru_cache(maxsize=32)
def _is_plain_sheet(text: str) -> bool:
    text = re.sub(r"/\*.*?\*/", "", text, flags=re.DOTALL)
    return not _RULE.sub("", text).strip() and all(
        all(map(_SELECTOR.fullmatch, selectors.split(","))) and _are_plain_declarations(declarations)
        for selectors, declarations in _RULE.findall(text)
    )
