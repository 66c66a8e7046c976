import re
import subprocess
import sys
import zlib

import pikepdf
import pytest
import tinyhtml5
from PIL import Image

import msa_reports
from msa_reports.core.errors import InputError
from msa_reports.render import layout, pages, pieces, shortcuts
from msa_reports.render.look import Look, shipped_templates
from msa_reports.render.shortcuts import lines, styles, windows
from msa_reports.render.shortcuts.tree import tree_of
from tests.conftest import EXAMPLES
from tests.pdfs import texts_of

QUICK = ("procedure-2",)
ALL = [
    pytest.param(spec.parent.name, marks=() if spec.parent.name in QUICK else pytest.mark.slow)
    for spec in sorted(EXAMPLES.glob("*/study.yaml"))
]
NUMBER = re.compile(rb"-?\d+\.?\d*")


def page(body, style=""):
    return f'<!doctype html><html lang="en"><head><style>{style}</style></head><body>{body}</body></html>'


def built(name, out, **options):
    (one,) = msa_reports.build(EXAMPLES / name, out=out, **options)
    return one.path


def marks_of(path):
    """Each page's operators as words and numbers, without those that only set a font or save the state."""
    found = []
    with pikepdf.open(path) as pdf:
        for sheet in pdf.pages:
            text = pikepdf.unparse_content_stream(pikepdf.parse_content_stream(sheet))
            glyphs = re.findall(rb"\[.*?\] TJ", text)
            rest = re.sub(rb"\[.*?\] TJ", b"TJ", text)
            found.append((glyphs, NUMBER.sub(b"", rest), [float(n) for n in NUMBER.findall(rest)]))
    return found


def pictures_of(path):
    return zlib.crc32(subprocess.run(["pdftoppm", "-r", "50", path], capture_output=True, check=True).stdout)


def assert_same_marks(ours, plain):
    for mine, theirs in zip(marks_of(ours), marks_of(plain), strict=True):
        assert mine[0]
        assert mine[:2] == theirs[:2]
        assert mine[2] == pytest.approx(theirs[2], abs=1e-4)


@pytest.fixture
def sources(monkeypatch):
    """The names of the classes that read the documents."""
    seen, choose = [], layout._source
    monkeypatch.setattr(layout, "_source", lambda *a: seen.append(type(s := choose(*a)).__name__) or s)
    return seen


@pytest.mark.parametrize("name", ALL)
def test_the_pages_are_those_of_the_library_alone(name, tmp_path, monkeypatch, sources):
    ours = built(name, tmp_path / "ours")
    assert set(sources) == {"Source"}
    monkeypatch.setattr(shortcuts, "installed", lambda: False)
    assert_same_marks(ours, built(name, tmp_path / "plain"))
    assert sources[-1] == "HTML"


def test_what_is_remembered_changes_no_byte(tmp_path, monkeypatch):
    monkeypatch.setattr(styles, "_known", styles._Known())
    first = built("procedure-1", tmp_path / "first").read_bytes()
    assert built("procedure-1", tmp_path / "second").read_bytes() == first


def test_the_caches_are_bounded(monkeypatch):
    monkeypatch.setattr(lines, "_texts", type(lines._texts)())
    monkeypatch.setattr(lines, "_MOST_TEXTS", 5)
    monkeypatch.setattr(styles, "_MOST_PLACES", 20)
    for number in range(20):
        pages.Pages(page(f'<p class="c{number}">{number}</p><p style="width:{number + 9}mm">a</p>'), Look())
    assert len(lines._texts) == 5
    assert styles._known.count < 30


def test_a_row_higher_than_the_page_loses_and_repeats_nothing(tmp_path, monkeypatch):
    html = page(f"<table><tr><th>once</th><td>{' '.join(map(str, range(4000)))}</td></tr></table>")
    (tmp_path / "ours.pdf").write_bytes(pages.Pages(html, Look()).pdf())
    monkeypatch.setattr(shortcuts, "installed", lambda: False)
    (tmp_path / "plain.pdf").write_bytes(pages.Pages(html, Look()).pdf())
    assert len(marks_of(tmp_path / "plain.pdf")) > 1
    assert_same_marks(tmp_path / "ours.pdf", tmp_path / "plain.pdf")


def test_a_missing_glyph_is_refused_every_time():
    for _ in range(2):
        with pytest.raises(InputError, match="notdef"):
            pages.Pages(page("<p>a</p><p>\U0010fff0</p>"), Look()).pdf()


def test_no_copy_of_a_font_is_left_behind(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    fonts, _ = layout._shipped_styles.__wrapped__()
    assert fonts.font_map and not list(tmp_path.iterdir())


def test_the_tree_is_that_of_a_full_parser():
    html = page('<table><col span="2"><tr><td title="a&amp;b">&lt;x<br>&#39;<b>y</b> z</td></tr></table>')

    def flat(root):
        return [(one.tag, one.attrib, one.text, one.tail, len(one)) for one in root.iter()]

    assert flat(tree_of(html)) == flat(tinyhtml5.parse(html, namespace_html_elements=False))


@pytest.mark.parametrize(
    ("body", "style"),
    [
        ("<p>open", ""),
        ("<p><div></div></p>", ""),
        ("<p class=bare></p>", ""),
        ("<svg></svg>", ""),
        ("</body></html></div>", ""),
        ('<p dir="rtl"></p>', ""),
        ('<p style="float:left"></p>', ""),
        ("", "tr:nth-child(2n) { color: red }"),
        ("", "#end-1 { color: red }"),
        ("", "td + td + td + td { color: red }"),
        ("", "p { background: url(a.png) }"),
        ("", "p { width: 10vw }"),
        ("", '@import "own.css";'),
    ],
)
def test_anything_unusual_is_left_to_the_library(body, style):
    assert tree_of(page("", "td + td, .band .title { color: #005691; margin: 0 }")) is not None
    assert tree_of(page(body, style)) is None


def test_the_shipped_style_sheet_selects_only_by_place():
    text = re.sub(r"/\*.*?\*/", "", (shipped_templates() / "report.css").read_text(encoding="utf-8"))
    selectors = " , ".join(re.findall(r"(?m)^([^@\s}][^{]*)\{", text))
    assert ".verdict" in selectors
    assert not re.search(r"[#~\[]|(\+[^,]*){3}|:(?!first-child|:?after|:?before)", selectors)


@pytest.mark.slow
@pytest.mark.parametrize("own", [False, True])
def test_pieces_give_the_pages_of_the_whole(own, tmp_path, monkeypatch):
    logo = tmp_path / "logo.png"
    Image.new("RGBA", (60, 20), (0, 80, 160, 128)).save(logo)
    (folder := tmp_path / "company").mkdir()
    (folder / "report.html.j2").write_text(
        '{% extends "shipped/report.html.j2" %}{% block style %}h2 { letter-spacing: 1px }{% endblock %}'
        '{% block verdict %}{{ super() }}<img src="company-logo.png">{% endblock %}'
    )
    options = {"logo": logo, "templates": folder} if own else {}
    whole = built("several-characteristics", tmp_path / "whole", **options)
    monkeypatch.setattr(pages, "_LONGEST_AT_ONCE", 5000)
    monkeypatch.setattr(windows, "_ELEMENTS_AT_ONCE", 200)
    monkeypatch.setattr(pieces, "_FRAMES_AT_ONCE", 3)
    cut = built("several-characteristics", tmp_path / "cut", **options)
    assert cut.read_bytes() != whole.read_bytes()

    def seen(path):
        with pikepdf.open(path) as pdf, pdf.open_outline() as outline:
            names = pdf.Root.Names.Dests.Names
            sheets = {str(n): pikepdf.Page(d[0]).index for n, d in zip(names[::2], names[1::2], strict=True)}
            links = {(sheets[str(a.Dest)], round(a.Rect[1], 2)) for a in pdf.pages[0].Annots if "/Dest" in a}
            marks = [(one.title, pikepdf.Page(one.destination[0]).index) for one in outline.root]
            fonts = {font.objgen for one in pdf.pages for font in one.Resources.Font.values()}
        assert len(links) == 3
        return links, marks, len(fonts), pictures_of(path)

    assert seen(cut) == seen(whole)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["stability", "signal-detection", "risk"])
def test_windows_give_the_pages_of_the_whole(name, tmp_path, monkeypatch):
    whole = built(name, tmp_path / "whole")
    monkeypatch.setattr(pages, "_LONGEST_AT_ONCE", 5000)
    monkeypatch.setattr(windows, "_ELEMENTS_AT_ONCE", 50)
    cut = built(name, tmp_path / "cut")
    assert cut.read_bytes() != whole.read_bytes()
    assert pictures_of(cut) == pictures_of(whole)


def test_a_long_table_goes_on_from_window_to_window(tmp_path, monkeypatch):
    rows = "".join(f"<tr><td>Row {number}</td></tr>" for number in range(250))
    table = f'<table class="criteria"><thead><tr><th>Head</th></tr></thead><tbody>{rows}</tbody></table>'
    html = page(f"{layout.CUT}<h1>Title</h1>{table}<p>End</p>")
    (tmp_path / "whole.pdf").write_bytes(pages.Pages(html, Look()).pdf())
    monkeypatch.setattr(pages, "_LONGEST_AT_ONCE", 100)
    monkeypatch.setattr(windows, "_ELEMENTS_AT_ONCE", 200)
    cut = pages.Pages(html, Look())
    (tmp_path / "cut.pdf").write_bytes(cut.pdf())
    assert cut.pieces and len(texts_of(tmp_path / "cut.pdf")) > 3
    assert texts_of(tmp_path / "cut.pdf") == texts_of(tmp_path / "whole.pdf")


@pytest.mark.slow
def test_deferred_modules_are_not_imported_and_still_work():
    program = """
import io, sys
import msa_reports.render.report, msa_reports.signing.sign
assert not {"aiohttp", "fontTools.subset", "matplotlib.figure"} & set(sys.modules)
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from pyhanko.sign.timestamps import HTTPTimeStamper
import weasyprint, weasyprint.pdf.fonts
figure = Figure()
figure.subplots().set_title("Mine")
with PdfPages(io.BytesIO()) as pdf:
    pdf.savefig(figure)
class Mine(HTTPTimeStamper): pass
assert isinstance(Mine("https://example.invalid"), HTTPTimeStamper)
weasyprint.pdf.fonts.harfbuzz_subset = None
assert weasyprint.HTML(string="Mine").write_pdf() and "fontTools.subset" in sys.modules
"""
    subprocess.run([sys.executable, "-c", program], check=True)
