import shutil
import subprocess
from io import BytesIO

import matplotlib
import pikepdf
import pytest

from msa_reports.charts.drawing import draw
from msa_reports.charts.fonts import missing_characters
from msa_reports.charts.shapes import Plot, Scale, Stamp
from msa_reports.core.errors import InputError
from tests.charts.reading import drawn
from tests.charts.samples import EXTREME, LONG, TYPICAL

SAMPLES = TYPICAL | EXTREME
SYMBOLS = "σ ± 3 µm − Ω x̄ Привет office"


@pytest.mark.parametrize("name", SAMPLES)
def test_nothing_is_clipped_or_overlaps(name):
    page = drawn(*SAMPLES[name])
    assert page.texts
    assert page.faults() == []


def test_pages_have_their_size_and_share_their_fonts():
    with pikepdf.open(BytesIO(draw(list(TYPICAL.values()))), attempt_recovery=False) as pdf:
        assert pdf.check_pdf_syntax() == []
        assert [list(page.MediaBox) for page in pdf.pages] == [[0, 0, w, h] for _, w, h in TYPICAL.values()]
        assert len({font.objgen for page in pdf.pages for font in page.Resources.Font.values()}) == 2
        assert not any(len(page.Resources.XObject) or len(page.Resources.ExtGState) for page in pdf.pages)
        assert dict(pdf.docinfo) == {}


def test_bytes_depend_neither_on_earlier_charts_nor_on_settings():
    pages = list(TYPICAL.values())
    first = draw(pages)
    draw([(Stamp([SYMBOLS]), 165, 32)])
    settings = {
        "pdf.compression": 0,
        "pdf.fonttype": 42,
        "pdf.use14corefonts": True,
        "pdf.inheritcolor": True,
        "text.usetex": True,
        "font.family": ["serif"],
        "path.sketch": (1, 100, 2),
        "path.simplify_threshold": 1.0,
        "markers.fillstyle": "left",
    }
    with matplotlib.rc_context(settings):
        assert draw(pages) == first
        assert {key: matplotlib.rcParams[key] for key in settings} == settings


@pytest.mark.parametrize("text", [SYMBOLS, "$5 & $x_1$", r"(a) \b <c> %d )"])
def test_text_is_literal(text):
    assert drawn(Plot(text, Scale(text), Scale("y"), [])).strings.count(text) == 2


def test_control_and_format_characters_are_harmless():
    assert drawn(Stamp(["a\r\nb\x00c\td\u200de\ufeff", "\n"])).strings == ["a b c de"]


def test_more_characters_than_one_font_holds():
    letters = "".join(chr(code) for code in [*range(0x100, 0x200), *range(0x410, 0x450)])
    lines = [letters[start : start + 40] for start in range(0, len(letters), 40)]
    assert drawn(Stamp(["title", *lines]), 400, 130).strings[1:] == lines


@pytest.mark.skipif(bool(missing_characters("直径")), reason="no Chinese font is installed")
def test_an_installed_font_fills_in():
    assert drawn(Stamp(["直径 d", "Ø 直径"])).strings == ["直径 d", "Ø 直径"]


@pytest.mark.parametrize("text", ["a\u0378", LONG * 3 + "\u0378" + LONG * 3])
def test_a_character_without_a_font_is_an_error(text):
    with pytest.raises(InputError, match=r"U\+0378"):
        draw([(Plot(text, Scale(""), Scale(""), []), 250, 130)])


def test_a_stamp_shrinks_and_wraps_before_it_loses_a_word():
    lines = [LONG, "Approved", "2026-03-14"]
    page = drawn(Stamp(lines), 165, 32)
    assert " ".join(page.strings) == " ".join(lines)
    assert page.texts[0].size < drawn(Stamp(["Anna", *lines[1:]]), 165, 32).texts[0].size


def test_an_endless_name_leaves_the_other_lines_of_a_stamp():
    assert drawn(Stamp([LONG * 20, "Approved", "2026"]), 165, 32).strings[-2:] == ["Approved", "2026"]


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("pdftotext"), reason="poppler is not installed")
def test_poppler_finds_the_text(tmp_path):
    path = tmp_path / "charts.pdf"
    path.write_bytes(draw([TYPICAL["run chart"], (Stamp(["Anna Meier", SYMBOLS]), 165, 32)]))
    result = subprocess.run(["pdftotext", path, "-"], capture_output=True, encoding="utf-8", check=True)
    assert result.stderr == ""
    for text in ("Run chart", "Diameter in mm", "xm − 0.1 T", "6.000", "Anna Meier", SYMBOLS):
        assert text in result.stdout
