"""A report as one web page, from the same templates. It asks for nothing outside itself."""

import io
import mimetypes
import re
from base64 import b64encode
from collections.abc import Mapping
from html import escape, unescape
from pathlib import Path
from posixpath import dirname, join, normpath
from urllib.parse import unquote

from fontTools import subset

from msa_reports.charts.fonts import BOLD, REGULAR
from msa_reports.charts.svg import draw_svg
from msa_reports.record.model import Record
from msa_reports.render.glyphs import extra_fonts
from msa_reports.render.html import filled
from msa_reports.render.look import Look, shipped_templates
from msa_reports.render.pages import Pages
from msa_reports.render.report_view import Report
from msa_reports.render.wording import Wording
from msa_reports.studies.study import Study

_POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline' data:"
# The user's text has its brackets and quotes escaped, so it can hold none of these.
_MARKUP = re.compile(r"""(?is)<style\b.*?</style>|\s(?:src|href|style)=(?:"[^"]*"|'[^']*')""")
_CHART = re.compile(r'<div id="(chart-[^"]*)"[^>]*>')
_ADDRESS = re.compile(r"""((?:src=|href=|url\(|@import(?=\s*["']))\s*)(?:"([^"]*)"|'([^']*)'|([^\s)>]+))""")


def render_preview(study: Study, record: Record, look: Look) -> bytes:
    """The page is as wide as the paper, so that a layout for print gives the size of each chart."""
    report = Report(study, record, Wording(look.language))
    html = filled(f"{record.kind}.html.j2", look, report=report, fonts=extra_fonts(record))
    boxes = Pages(html, look).boxes
    charts = {
        anchor: draw_svg(chart, boxes[anchor].width, boxes[anchor].height, report.words.decimal_mark)
        for sheet in report.sheets
        for name, chart in sheet.charts.items()
        if (anchor := f"chart-{sheet.index}-{name}") in boxes
    }
    html = _MARKUP.sub(lambda markup: _inlined(markup[0], look.assets), html)
    html = _CHART.sub(lambda box: box[0] + charts.get(unescape(box[1]), ""), html)
    notice = f'<p class="preview">{escape(report.words("preview.notice"))}</p>'
    html = _after("body", html, notice)
    return _after("head", html, _head(look, unescape(html))).encode()


def _after(tag: str, html: str, addition: str) -> str:
    """A company's template can leave out tags that HTML does not demand."""
    found = re.search(rf"(?i)<{tag}\b[^>]*>", html) or re.search(r"(?i)<!doctype[^>]*>", html)
    at = found.end() if found else 0
    return html[:at] + addition + html[at:]


def _head(look: Look, text: str) -> str:
    """Our rules lie in a layer, so that those of a template win over them as they do in print."""
    printed, screen = (
        (shipped_templates() / name).read_text(encoding="utf-8") for name in ("report.css", "preview.css")
    )
    fonts = {"regular.ttf": _subset(REGULAR, text + screen), "bold.ttf": _subset(BOLD, text + screen)}
    return (
        f'<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        f"<style>@layer ours {{ {_inlined(printed, fonts)}\n{screen} }}"
        f"html {{ --paper: var(--{look.paper}) }}</style>"
    )


def _inlined(source: str, assets: Mapping[str, bytes], within: tuple[str, ...] = ()) -> str:
    """`within` names the style sheets that led here, the last being `source`."""

    def inline(address: re.Match[str]) -> str:
        typed = unquote(unescape(address[2] or address[3] or address[4] or ""))
        name = normpath(join(dirname(within[-1]) if within else "", typed))
        if name not in assets or name in within:
            return address[0]
        content, suffix = assets[name], Path(name).suffix.lower()
        if suffix == ".css":
            content = _inlined(content.decode("utf-8-sig", "replace"), assets, (*within, name)).encode()
        media_type = mimetypes.types_map.get(suffix, "application/octet-stream")
        quote = "" if address[1].startswith("url") else '"'
        return f"{address[1]}{quote}data:{media_type};base64,{b64encode(content).decode()}{quote}"

    return _ADDRESS.sub(inline, source)


def _subset(path: Path, text: str) -> bytes:
    options = subset.Options(hinting=False, layout_features=["kern", "mark"])
    options.drop_tables += ["FFTM", "MATH"]
    subsetter, output = subset.Subsetter(options), io.BytesIO()
    characters = "".join(set(text))
    subsetter.populate(text=characters + characters.upper())
    with subset.load_font(str(path), options) as font:
        subsetter.subset(font)
        font.save(output)
    return output.getvalue()
