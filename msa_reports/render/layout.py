"""Lays out HTML with WeasyPrint, which may read only what we hand it and must not carry on after a fault."""

import contextlib
import logging
import mimetypes
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any
from urllib.parse import unquote

from msa_reports.charts.fonts import BOLD, REGULAR
from msa_reports.core.errors import InputError, Problem
from msa_reports.render import shortcuts
from msa_reports.render.library import (
    CSS,
    HTML,
    FatalURLFetchingError,
    FontConfiguration,
    URLFetcher,
    URLFetcherResponse,
)
from msa_reports.render.look import Look, shipped_templates

CUT = "<!-- cut -->"  # see `pieces`
# Uncompressed, since the file is written once more with charts and attachments.
PDF_OPTIONS = {"pdf_variant": "pdf/a-3u", "uncompressed_pdf": True}
_BASE = "https://assets.invalid/"  # only a prefix for relative addresses; `_Fetcher` opens no connection
_POINTS_PER_PIXEL = 0.75


@dataclass(frozen=True)
class Box:
    """A rectangle in PDF points, from the lower left of the page with this index."""

    page: int
    x: float
    y: float
    width: float
    height: float


class _Fetcher(URLFetcher):  # type: ignore[misc]
    """Answers from memory. The base class's constructor is skipped: it only sets up network handlers."""

    _fail_on_errors = True

    def __init__(self, assets: Mapping[str, bytes]) -> None:
        self.assets = assets

    def fetch(self, url: str, headers: Any = None) -> Any:
        name = unquote(url.removeprefix(_BASE))
        media_type = mimetypes.types_map.get(
            "." + name.rpartition(".")[2].lower(), "application/octet-stream"
        )
        return URLFetcherResponse(url, self.assets[name], {"Content-Type": media_type})


class _Faults(logging.Handler):
    """WeasyPrint only logs a broken image or a missing glyph."""

    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.seen: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        if record.levelno >= logging.ERROR or ".notdef" in record.getMessage():
            self.seen.append(record.getMessage().replace(_BASE, ""))


@contextlib.contextmanager
def strictly(look: Look) -> Iterator[None]:
    faults, logger = _Faults(), logging.getLogger("weasyprint")
    logger.addHandler(faults)
    try:
        yield
    except FatalURLFetchingError as error:
        faults.seen.append(f"{str(error).replace(_BASE, '')}, which is not a file of the template folder")
    finally:
        logger.removeHandler(faults)
    if faults.seen:
        own = look.templates or look.logo
        remedy = (
            "Check the logo, and the images and characters of your templates." if own else "Retype that text."
        )
        raise InputError(
            Problem(f"The pages cannot be made: {faults.seen[0]}.", remedy, str(own) if own else None)
        )


@lru_cache(maxsize=1)
def _shipped_styles() -> tuple[Any, Any]:
    """Fonts and the style sheet are parsed once for all reports of a process."""
    fonts = FontConfiguration()
    fetcher = _Fetcher({"regular.ttf": REGULAR.read_bytes(), "bold.ttf": BOLD.read_bytes()})
    text = (shipped_templates() / "report.css").read_text(encoding="utf-8")
    with contextlib.ExitStack() as stack:
        if shortcuts.installed():
            from msa_reports.render.shortcuts.leaks import tidy

            stack.enter_context(tidy(fonts, (REGULAR, BOLD)))
        return fonts, CSS(string=text, base_url=_BASE, url_fetcher=fetcher, font_config=fonts)


def layout(html: str, look: Look) -> Any:
    return _rendered(_source(html.replace(CUT, ""), look))


def layouts(html: str, look: Look) -> Iterator[Any]:
    """The pages of `layout`, a few at a time where that is possible."""
    from msa_reports.render.shortcuts.tree import Source
    from msa_reports.render.shortcuts.windows import windows

    source = _source(html, look)
    if isinstance(source, Source):
        yield from windows(
            source.etree_element, lambda root: _rendered(Source(root, _BASE, source.url_fetcher))
        )
    else:
        yield _rendered(source)


def _rendered(source: Any) -> Any:
    """Ours is a user style sheet to WeasyPrint, so that a company's rules win over it."""
    fonts, styles = _shipped_styles()
    return source.render(font_config=fonts, stylesheets=[styles], pdf_variant=PDF_OPTIONS["pdf_variant"])


def _source(html: str, look: Look) -> Any:
    if shortcuts.installed():
        from msa_reports.render.shortcuts.tree import Source, tree_of

        if (root := tree_of(html)) is not None:
            return Source(root, _BASE, _Fetcher(look.assets))
    return HTML(string=html, base_url=_BASE, url_fetcher=_Fetcher(look.assets))


def boxes_of(pages: Iterable[Any]) -> dict[str, Box]:
    """Where each element that has an id begins."""
    boxes: dict[str, Box] = {}
    for index, page in enumerate(pages):
        for name, corners in page.anchors.items():
            left, top, right, bottom = (corner * _POINTS_PER_PIXEL for corner in corners)
            box = Box(index, left, page.height * _POINTS_PER_PIXEL - bottom, right - left, bottom - top)
            boxes.setdefault(name, box)
    return boxes
