import shutil
import subprocess
import sys

import pytest
from fontTools.colorLib.builder import buildCOLR, buildCPAL
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from matplotlib import font_manager
from matplotlib.ft2font import FT2Font

from msa_reports.charts import fonts, text
from msa_reports.charts.fonts import BOLD, REGULAR, fallback_families, missing_characters
from msa_reports.charts.shapes import Stamp
from tests.charts.reading import drawn

RARE = "\U00020bb7"


@pytest.fixture
def installed(tmp_path, monkeypatch):
    """A folder that stands for all fonts of the system."""

    def forget():
        for cached in (fonts._installed, fonts.face_for, text.clean, text.shape, text._width):
            cached.cache_clear()

    monkeypatch.setattr(font_manager, "findSystemFonts", lambda: [str(path) for path in tmp_path.iterdir()])
    forget()
    yield tmp_path
    forget()


def write_font(path, *, outline=True, colour=False):
    pen = TTGlyphPen(None)
    if outline:
        pen.moveTo((0, 0))
        pen.lineTo((400, 700))
        pen.lineTo((800, 0))
        pen.closePath()
    builder = FontBuilder(1000)
    builder.setupGlyphOrder([".notdef", "rare"])
    builder.setupCharacterMap({ord(RARE): "rare"})
    builder.setupGlyf({".notdef": TTGlyphPen(None).glyph(), "rare": pen.glyph()})
    builder.setupHorizontalMetrics({".notdef": (500, 0), "rare": (800, 0)})
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": "Rare Sans", "styleName": "Regular"})
    builder.setupOS2()
    builder.setupPost()
    if colour:
        builder.font["COLR"] = buildCOLR({"rare": [("rare", 0)]})
        builder.font["CPAL"] = buildCPAL([[(1, 0, 0, 1)]])
    builder.save(path)


def test_what_is_taken_for_granted_is_in_both_weights():
    granted = {
        code for code in range(0x3000) if not fonts._UNUSUAL.match(chr(code)) and not chr(code).isspace()
    }
    for path in (REGULAR, BOLD):
        assert granted - FT2Font(str(path)).get_charmap().keys() == set()


def test_ordinary_text_does_not_import_matplotlib():
    program = (
        "import sys; from msa_reports.charts import fonts; text = 'Gr\\xf6\\xdfe \\xb1 \\u03c3 \\u2212\\n';"
        "print(repr(fonts.missing_characters(text)), fonts.fallback_families(text));"
        "print('matplotlib' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).split() == [
        "''",
        "()",
        "False",
    ]


def test_missing_characters_are_distinct_and_in_order(installed):
    assert missing_characters("直a径直\x07\ud800 ✓") == "直径\x07\ud800"


def test_whitespace_and_invisible_characters_do_not_count(installed):
    assert missing_characters("a\t\n\u3000\u200d\u2066\ufeff\ufe0f\U000e0100") == ""


def test_a_font_that_matplotlib_has_not_cached_is_found_and_drawn(installed):
    write_font(installed / "rare.ttf")
    assert missing_characters(RARE) == ""
    assert fallback_families(f"a ✓ {RARE}") == ("Rare Sans",)
    assert drawn(Stamp([f"a{RARE}b"])).strings == [f"a{RARE}b"]


def test_colour_blank_damaged_and_last_resort_fonts_are_not_used(installed):
    write_font(installed / "colour.ttf", colour=True)
    write_font(installed / "blank.ttf", outline=False)
    (installed / "damaged.ttf").write_bytes(b"no font")
    shutil.copy(next(REGULAR.parent.glob("LastResort*")), installed)
    assert missing_characters(RARE) == RARE
    assert fallback_families(RARE) == ()
