"""Lays out HTML with WeasyPrint, which may read only what we hand it and must not carry on after a fault."""

import contextlib
import io
import logging
import mimetypes
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any
from urllib.parse import unquote

from msa_reports.charts.fonts import BOLD, REGULAR
from msa_reports.core.errors import InputError, Problem
from msa_reports.render.look import Look, shipped_templates

try:
    with contextlib.redirect_stdout(io.StringIO()):
        from weasyprint import CSS, HTML
        from weasyprint.text.fonts import FontConfiguration
        from weasyprint.urls import FatalURLFetchingError, URLFetcher, URLFetcherResponse
except OSError as error:
    raise InputError(
        Problem(
            "The text library Pango is not installed, and reports cannot be made without it.",
            "On Debian or Ubuntu: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. "
            "Elsewhere: conda install -c conda-forge pango.",
        )
    ) from error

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
def _strictly(look: Look) -> Iterator[None]:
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
    return fonts, CSS(string=text, base_url=_BASE, url_fetcher=fetcher, font_config=fonts)


class Pages:
    def __init__(self, html: str, look: Look) -> None:
        """Ours is a user style sheet to WeasyPrint, so that a company's rules win over it."""
        fonts, styles = _shipped_styles()
        self._look = look
        with _strictly(look):
            source = HTML(string=html, base_url=_BASE, url_fetcher=_Fetcher(look.assets))
            self._document = source.render(font_config=fonts, stylesheets=[styles], pdf_variant="pdf/a-3u")
        self.boxes: dict[str, Box] = {}
        for index, page in enumerate(self._document.pages):
            for name, corners in page.anchors.items():
                left, top, right, bottom = (corner * _POINTS_PER_PIXEL for corner in corners)
                box = Box(index, left, page.height * _POINTS_PER_PIXEL - bottom, right - left, bottom - top)
                self.boxes.setdefault(name, box)

    def pdf(self) -> bytes:
        """Uncompressed, since it is written once more with charts and attachments."""
        with _strictly(self._look):
            content: bytes = self._document.write_pdf(pdf_variant="pdf/a-3u", uncompressed_pdf=True)
        return content
