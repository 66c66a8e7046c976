"""From a record to its PDF/A-3."""

import gc
from collections.abc import Collection, Iterator
from contextlib import contextmanager

from msa_reports.charts.shapes import Chart
from msa_reports.record.model import RECORD_NAME, Record
from msa_reports.render.assembly import Attachment, assembled
from msa_reports.render.glyphs import extra_fonts
from msa_reports.render.html import filled
from msa_reports.render.look import Look
from msa_reports.render.pages import Box, Pages
from msa_reports.render.report_view import Report
from msa_reports.render.sheet_view import WITHOUT_LONG_TEXTS, Sheet
from msa_reports.render.wording import Wording
from msa_reports.studies.study import Study

_RELATIONSHIPS = {"data": "Source", "certificate": "Supplement"}
_OBJECTS_BETWEEN_COLLECTIONS = 100_000
_BATCH = 10  # first sheets


def render_report(study: Study, record: Record, look: Look) -> bytes:
    report = Report(study, record, Wording(look.language))
    with _collecting_rarely():
        pages = _fitted(report, look, extra_fonts(record))
    charts: list[tuple[Chart, Box]] = [
        (chart, pages.boxes[anchor])
        for sheet in report.sheets
        for name, chart in sheet.charts.items()
        if (anchor := f"chart-{sheet.index}-{name}") in pages.boxes
    ]
    attachments = [Attachment(RECORD_NAME, record.to_bytes(), "Data")] + [
        Attachment(file.name, file.content, _RELATIONSHIPS[file.role])
        for file in study.files
        if file.content is not None
    ]
    boxes = {
        role: pages.boxes[anchor] for role in report.roles if (anchor := f"signature-{role}") in pages.boxes
    }
    return assembled(pages.pdf(), charts, attachments, boxes, report.words.decimal_mark)


@contextmanager
def _collecting_rarely() -> Iterator[None]:
    """A layout keeps millions of objects, and looking through them for garbage took a third of its time."""
    usual = gc.get_threshold()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS, *usual[1:])
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def _fitted(report: Report, look: Look, fonts: tuple[str, ...]) -> Pages:
    """Lays out again, with less on a first sheet, for as long as that runs over its page.

    With many characteristics, the fullest first sheets are tried on their own, so that the whole is as a
    rule laid out once.
    """
    parts: dict[int, Report | Sheet] = {0: report, **{sheet.index: sheet for sheet in report.sheets}}

    def lay_out(trial: Collection[int] | None) -> tuple[Pages, list[int]]:
        """Also squeezes the parts that ran over, and says which."""
        report.trial = None if trial is None else frozenset(trial)
        pages = Pages(filled(f"{report.record.kind}.html.j2", look, report=report, fonts=fonts), look)
        tight = []
        for index in trial or parts:
            part, start, end = (
                parts[index],
                pages.boxes.get(f"start-{index}"),
                pages.boxes.get(f"end-{index}"),
            )
            if start and end and start.page != end.page and part.squeeze < WITHOUT_LONG_TEXTS:
                part.squeeze = WITHOUT_LONG_TEXTS if part is report else part.squeeze + 1
                tight.append(index)
        return pages, tight

    def try_out(untried: list[int]) -> bool:
        """Until all fit. Says whether any had to give way."""
        rounds = 0
        while untried:
            untried, rounds = lay_out(untried)[1], rounds + 1
            gc.collect()
        return rounds > 1

    many = len(parts) > _BATCH
    fullest = [0, *(sheet.index for sheet in sorted(report.sheets, key=_fullness, reverse=True))]
    for first in range(0, len(fullest) if many else 0, _BATCH):
        if not try_out(fullest[first : first + _BATCH]):
            break
    while True:
        pages, tight = lay_out(None)
        if not tight:
            return pages
        del pages
        for first in range(0, len(tight) if many else 0, _BATCH):
            try_out(tight[first : first + _BATCH])


def _fullness(sheet: Sheet) -> tuple[bool, int, int]:
    """A guess at how likely a first sheet is to run over. A wrong one only costs time."""
    lines = [sheet.result.characteristic, *sheet.explanation, *sheet.warnings]
    return sheet.evaluated and not sheet.squeeze, len(lines) + bool(sheet.advice), sum(map(len, lines))
