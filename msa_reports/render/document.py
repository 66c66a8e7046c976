"""A PDF/A-3 document that is not a study, in the look of the reports."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from msa_reports.charts.fonts import fallback_families
from msa_reports.charts.shapes import Chart
from msa_reports.core.version import NAME, VERSION
from msa_reports.render.assembly import Attachment, assembled
from msa_reports.render.html import filled
from msa_reports.render.look import Look
from msa_reports.render.pages import Box, Pages
from msa_reports.render.wording import Wording


@dataclass(frozen=True, kw_only=True)
class Document:
    """The frame. `number` stands where a report has its record number.

    A chart is drawn into the element with the id `chart-<name>`. Each of `roles` gets a signature box.
    """

    title: str
    subtitle: str = ""
    number: str = ""
    company: str | None = None
    footer: str = ""
    charts: Mapping[str, Chart] = field(default_factory=dict)
    attachments: Sequence[Attachment] = ()
    roles: Sequence[str] = ()


def render_document(template: str, document: Document, look: Look, **values: Any) -> bytes:
    """`template` extends `document.html.j2` and fills its block `content`. It sees `values` and `t`."""
    pages = laid_out(template, document, look, **values)
    return completed(pages.pdf(), pages.boxes, document, look)


def laid_out(template: str, document: Document, look: Look, **values: Any) -> Pages:
    words = Wording(look.language)
    values |= {"document": document, "t": words, "software": f"{NAME} {VERSION}"}
    html = filled(template, look, fonts=(), **values)
    if fonts := fallback_families("".join(sorted(c for c in set(html) if not c.isascii()))):
        html = filled(template, look, fonts=fonts, **values)
    return Pages(html, look)


def completed(pages: bytes, boxes: Mapping[str, Box], document: Document, look: Look) -> bytes:
    """Adds the charts, attachments and signature fields."""
    charts = [
        (chart, boxes[at]) for name, chart in document.charts.items() if (at := f"chart-{name}") in boxes
    ]
    fields = {role: boxes[at] for role in document.roles if (at := f"signature-{role}") in boxes}
    return assembled(pages, charts, document.attachments, fields, Wording(look.language).decimal_mark)
