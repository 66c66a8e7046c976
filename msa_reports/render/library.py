"""Imports WeasyPrint quickly and quietly, or says what to install."""

import contextlib
import ctypes.util
import io
import sys
from collections.abc import Iterator
from importlib import import_module

from msa_reports.core.deferring import deferring
from msa_reports.core.errors import InputError, Problem

__all__ = ["CSS", "HTML", "FatalURLFetchingError", "FontConfiguration", "URLFetcher", "URLFetcherResponse"]


@contextlib.contextmanager
def _without_searching() -> Iterator[None]:
    """WeasyPrint tries the Windows names of its libraries first, and Python runs three programs for each."""
    search = ctypes.util.find_library
    ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = search


try:
    with (
        contextlib.redirect_stdout(io.StringIO()),
        deferring("fontTools.subset", "fontTools.varLib.instancer"),
    ):
        if sys.platform == "linux":
            with contextlib.suppress(OSError), _without_searching():
                import_module("weasyprint")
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
