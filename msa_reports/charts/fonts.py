"""Which font shows which character. Ordinary text is answered without importing matplotlib."""

import re
import unicodedata
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from matplotlib.ft2font import FT2Font


def _bundled(name: str) -> Path:
    spec = find_spec("matplotlib")
    if spec and spec.origin and (path := Path(spec.origin).parent / "mpl-data/fonts/ttf" / name).is_file():
        return path
    import matplotlib  # Some distributions move the data folder.

    return Path(matplotlib.get_data_path(), "fonts", "ttf", name)


REGULAR: Path = _bundled("DejaVuSans.ttf")
BOLD: Path = _bundled("DejaVuSans-Bold.ttf")

_FAMILY = "DejaVu Sans"
# All but the Latin, Greek, Cyrillic and mathematical characters that both weights are known to have.
_UNUSUAL = re.compile(
    r"[^\s\x20-\x7e\xa0-\u024f\u0300-\u030c\u0391-\u03a1\u03a3-\u03ce\u0400-\u045f\u2010-\u2027\u2030"
    r"\u2074-\u208e\u20ac\u2122\u2126\u2190-\u2199\u2200-\u222b\u2248\u2260-\u2265]"
)
_KANA = re.compile(r"[\u3041-\u3096\u30a1-\u30fa\uff66-\uff9d]")
_HANGUL = re.compile(r"[\u1100-\u11ff\u3131-\u318e\uac00-\ud7a3]")
_HAN = re.compile(r"[\u3400-\u9fff]")
_CHARACTER_SETS = (("SC", "gb2312"), ("TC", "big5"), ("JP", "shift_jis"), ("SC", "gbk"))
_SELECTORS = re.compile(r"[\u034f\ufe00-\ufe0f\U000e0100-\U000e01ef]")


class Face(NamedTuple):
    """One font in a file, which may hold several."""

    path: str
    number: int
    family: str
    bold: bool

    def open(self) -> "FT2Font":
        """matplotlib keeps one open font for each thread and process."""
        from matplotlib.font_manager import FontPath, get_font

        return get_font(FontPath(self.path, self.number))


_DEJAVU = {False: Face(str(REGULAR), 0, _FAMILY, False), True: Face(str(BOLD), 0, _FAMILY, True)}


def missing_characters(text: str) -> str:
    """The distinct characters of `text` that no usable font can show, in order of appearance."""
    return "".join(character for character in _unusual(text) if face_for(character, False) is None)


def fallback_families(text: str) -> tuple[str, ...]:
    """The installed font families that `text` needs beyond DejaVu Sans."""
    region = region_of(text)
    faces = (face_for(character, False, region) for character in _unusual(text))
    return tuple(sorted({face.family for face in faces if face} - {_FAMILY}))


def region_of(text: str) -> str | None:
    """Whose forms of the Chinese characters `text` wants, as Noto names them: JP, KR, SC or TC.

    Kana and Hangul tell. Otherwise it is the first national character set that holds them all.
    """
    if _KANA.search(text):
        return "JP"
    if _HANGUL.search(text):
        return "KR"
    han = "".join(_HAN.findall(text))
    fitting = (
        region for region, codec in _CHARACTER_SETS if len(han.encode(codec, "ignore")) == 2 * len(han)
    )
    return next(fitting, None) if han else None


def is_invisible(character: str) -> bool:
    """Joiners, direction marks, variation selectors and the like, which need no glyph."""
    return unicodedata.category(character) == "Cf" or bool(_SELECTORS.match(character))


@lru_cache(maxsize=16384)
def face_for(character: str, bold: bool, region: str | None = None) -> Face | None:
    """DejaVu Sans if both its weights have the character, else the best installed font that has it.

    `region` is that of the text around the character. Without it, the character is judged alone.
    """
    if not _UNUSUAL.match(character):
        return _DEJAVU[bold]
    if unicodedata.category(character) in ("Cc", "Cs"):
        return None
    if all(face.open().get_char_index(ord(character)) for face in _DEJAVU.values()):
        return _DEJAVU[bold]
    faces = [face for face, coverage in _installed() if coverage >> ord(character) & 1]
    first = next((face for face in faces if _has_outline(face, character)), None)
    if first and (own := _in_region(first.family, region or region_of(character))) != first.family:
        first = next((face for face in faces if face.family == own and _has_outline(face, character)), first)
    if first and bold:
        heavy = (face for face in faces if face.bold and face.family == first.family)
        return next((face for face in heavy if _has_outline(face, character)), first)
    return first


def _in_region(family: str, region: str | None) -> str:
    return re.sub(r"\b(JP|KR|SC|TC|HK)$", region, family) if region else family


def _unusual(text: str) -> list[str]:
    return [character for character in dict.fromkeys(_UNUSUAL.findall(text)) if not is_invisible(character)]


def _has_outline(face: Face, character: str) -> bool:
    from matplotlib.ft2font import LoadFlags

    font = face.open()
    try:
        font.load_glyph(font.get_char_index(ord(character)), LoadFlags.NO_SCALE)
    except RuntimeError:
        return False
    return len(font.get_path()[0]) > 0


@cache
def _installed() -> tuple[tuple[Face, int], ...]:
    """The usable fonts, upright sans-serif ones first, each with a bit set of its characters.

    The system is asked afresh, since matplotlib's own list is only as new as its cache.
    """
    from matplotlib.font_manager import findSystemFonts
    from matplotlib.ft2font import FT2Font, StyleFlags

    ranked = []
    for path in findSystemFonts():
        try:
            fonts = [FT2Font(path, face_index=number) for number in range(FT2Font(path).num_faces)]
        except (OSError, RuntimeError):
            continue  # A damaged or unreadable file is no font to us.
        for number, font in enumerate(fonts):
            if _is_usable(font):
                face = Face(path, number, font.family_name, StyleFlags.BOLD in font.style_flags)
                rank = (
                    StyleFlags.ITALIC in font.style_flags,
                    "Sans" not in face.family or "Mono" in face.family,
                    font.style_name not in ("Regular", "Book", "Bold"),
                    face.bold,
                    number,
                    face.family,
                )
                ranked.append((rank, face, _coverage(font)))
    return tuple((face, coverage) for _, face, coverage in sorted(ranked))


def _is_usable(font: "FT2Font") -> bool:
    from matplotlib.ft2font import FaceFlags

    name = font.family_name.replace(" ", "").casefold()
    return (
        FaceFlags.SCALABLE in font.face_flags
        and FaceFlags.COLOR not in font.face_flags
        and font.family_name != _FAMILY
        and "lastresort" not in name
        and not name.startswith(".")
    )


def _coverage(font: "FT2Font") -> int:
    import numpy as np

    codes = np.fromiter(font.get_charmap(), dtype=np.int64)
    present = np.zeros(0x110000, dtype=np.bool_)
    present[codes[codes < len(present)]] = True
    return int.from_bytes(np.packbits(present, bitorder="little").tobytes(), "little")
