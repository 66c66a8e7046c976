"""From a record to its PDF/A-3."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

from msa_reports.charts.shapes import Chart
from msa_reports.record.model import RECORD_NAME, Record
from msa_reports.render.assembly import Attachment, assembled
from msa_reports.render.glyphs import extra_fonts
from msa_reports.render.html import filling
from msa_reports.render.look import Look
from msa_reports.render.pages import Box, Pages
from msa_reports.render.report_view import Report
from msa_reports.render.sheet_view import WITHOUT_LONG_TEXTS, Sheet
from msa_reports.render.wording import Wording
from msa_reports.studies.study import Study

_RELATIONSHIPS = {"data": "Source", "certificate": "Supplement"}


def render_report(study: Study, record: Record, look: Look) -> bytes:
    report = Report(study, record, Wording(look.language))
    with _without_collecting():
        pages, places = _fitted(report, look, extra_fonts(record))
    charts: list[tuple[Chart, Box]] = [
        (chart, places[anchor])
        for sheet in report.sheets
        for name, chart in sheet.charts.items()
        if (anchor := f"chart-{sheet.index}-{name}") in places
    ]
    attachments = [Attachment(RECORD_NAME, record.to_bytes(), "Data")] + [
        Attachment(file.name, file.content, _RELATIONSHIPS[file.role])
        for file in study.files
        if file.content is not None
    ]
    boxes = {role: places[anchor] for role in report.roles if (anchor := f"signature-{role}") in places}
    return assembled(pages, charts, attachments, boxes, report.words.decimal_mark)


@contextmanager
def _without_collecting() -> Iterator[None]:
    """Looking through a layout's boxes for garbage takes a third of its time. We look once, when all are."""
    usual = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        gc.collect(0)
        if usual:
            gc.enable()


def _fitted(report: Report, look: Look, fonts: tuple[str, ...]) -> tuple[bytes, dict[str, Box]]:
    """Lays out again, with less on a first sheet, for as long as that runs over its page."""
    template = f"{report.record.kind}.html.j2"
    pieces = None
    while True:
        pages = Pages(filling(template, look, report=report, fonts=fonts), look, pieces)
        if not _squeezed(report, pages.boxes):
            return pages.pdf(), pages.boxes
        pieces = pages.pieces
        del pages
        gc.collect(0)


def _squeezed(report: Report, boxes: dict[str, Box]) -> bool:
    """Takes something off each first sheet that ran over, and says whether there was one."""
    parts: dict[int, Report | Sheet] = {0: report, **{sheet.index: sheet for sheet in report.sheets}}
    tight = False
    for index, part in parts.items():
        start, end = boxes.get(f"start-{index}"), boxes.get(f"end-{index}")
        if start and end and start.page != end.page and part.squeeze < WITHOUT_LONG_TEXTS:
            part.squeeze = WITHOUT_LONG_TEXTS if part is report else part.squeeze + 1
            tight = True
    return tight
