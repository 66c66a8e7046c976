"""Two things that WeasyPrint would leave behind: memory for each text, and copies of the fonts on disk."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from weasyprint.text.ffi import ffi, pango


class _Unshared(dict[bytes, Any]):
    """Each text keeps the features that were made for it, so that they can be freed with it."""

    def setdefault(self, key: bytes, default: Any = None) -> Any:
        return default


def setup(original: Callable[..., None], layout: Any, style: Any) -> None:
    """The library never frees the font features that it hands to Pango with a text."""
    fonts = style.font_config
    ours = getattr(fonts, "tidy", False)
    if ours:
        fonts.font_features = _Unshared()
    original(layout, style)
    if ours and (attributes := pango.pango_layout_get_attributes(layout.layout)) != ffi.NULL:
        pango.pango_attr_list_unref(attributes)  # Pango's layout holds a reference of its own.


class _Originals:
    """Stands in for the temporary folder and each file in it, and names the original of what is written."""

    def __init__(self, paths: Iterable[Path]) -> None:
        self._paths = list(paths)

    def __truediv__(self, _: str) -> "_Originals":
        return self

    def exists(self) -> bool:
        return False

    def write_bytes(self, content: bytes) -> None:
        self.as_posix = next(path for path in self._paths if path.read_bytes() == content).as_posix


@contextmanager
def tidy(fonts: Any, paths: Iterable[Path]) -> Iterator[None]:
    """Fonts that are added within are read from `paths`. A worker that is ended could not delete copies."""
    fonts.tidy, fonts._folder = True, _Originals(paths)
    try:
        yield
    finally:
        fonts._folder = None
