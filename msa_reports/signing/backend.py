"""Calling pyHanko: quietly, from synchronous code, and on files from outside."""

import asyncio
import logging
import warnings
from collections.abc import Coroutine
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO
from typing import Any, Self, TypeVar

from cryptography.utils import CryptographyDeprecationWarning

from msa_reports.core.deferring import deferring

# Importing pyHanko warns about algorithms that it supports. So this module is imported before it.
# Its HTTP client takes as long to import as all the rest, and `servers` makes our requests.
with (
    warnings.catch_warnings(action="ignore", category=CryptographyDeprecationWarning),
    deferring("pyhanko.sign.timestamps.aiohttp_client", "pyhanko_certvalidator.fetchers.aiohttp_fetchers"),
):
    import pyhanko.sign.validation  # noqa: F401
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.pdf_utils.reader import PdfFileReader

_Result = TypeVar("_Result")

# These log, with tracebacks, what our errors and reports say in plain words.
for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).addHandler(logging.NullHandler())
    logging.getLogger(_name).propagate = False
logging.getLogger("pikepdf").addHandler(logging.NullHandler())


class _EndingStream(BytesIO):
    """pyHanko waits for ever for the end of a comment that the file cuts off."""

    _reads_at_end = 0

    def read(self, size: int | None = -1, /) -> bytes:
        data = super().read(size)
        if size and not data:
            self._reads_at_end += 1
            if self._reads_at_end > 1000:
                raise EOFError("the file ends inside an object")
        return data


def read_strictly(pdf: bytes) -> PdfFileReader:
    """A reader that repairs nothing."""
    return PdfFileReader(_EndingStream(pdf), strict=True)


class AppendingWriter(IncrementalPdfFileWriter):
    @classmethod
    def on(cls, pdf: bytes) -> Self:
        reader = read_strictly(pdf)
        return cls(reader.stream, prev=reader)

    def _update_meta(self) -> None:
        """Leaves the metadata alone, where pyHanko would rewrite them with the time of its own clock."""


def finish(work: Coroutine[Any, Any, _Result]) -> _Result:
    """Runs a coroutine to its end, also where an event loop is running already, as in a notebook."""
    try:
        asyncio.get_running_loop()
    except RuntimeError:
        pass
    else:
        with ThreadPoolExecutor(1) as pool:
            return pool.submit(asyncio.run, work).result()
    return asyncio.run(work)
