"""The dossier: its cover, coverage table and contents, followed by a copy of each report."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import accumulate

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.files import sha256
from msa_reports.core.verdicts import Verdict
from msa_reports.limits.limit_set import LimitSet, RequiredStudies
from msa_reports.record.dossier import (
    DOSSIER_NAME,
    WORST_FIRST,
    Coverage,
    DossierManifest,
    Original,
    gaps_first,
)
from msa_reports.render.assembly import Attachment
from msa_reports.render.differences import alternatives_text
from msa_reports.render.document import Document, completed, laid_out
from msa_reports.render.dossier_pages import Copy, page_count, with_copies
from msa_reports.render.look import Look
from msa_reports.render.wording import Wording

_MOST_PARTS = 8
_MOST_NAMES = 3
_MOST_LAYOUTS = 5


@dataclass(frozen=True, kw_only=True)
class Report:
    """An archived report. `name` is that of its attachment, and a signature is a role and a signer."""

    name: str
    pdf: bytes
    id: str
    revision: int
    kind: str
    content_hash: str
    part_number: str | None
    measured: str | None
    characteristics: Sequence[str]
    gages: Sequence[str]
    verdict: Verdict
    limits: str
    signatures: Sequence[tuple[str, str]]


@dataclass(frozen=True, kw_only=True)
class Content:
    """`rows` are in the language of the pages. `manifest` lists no files yet: they carry page numbers."""

    manifest: DossierManifest
    rows: Sequence[Coverage]
    reports: Sequence[Report]
    limits: LimitSet
    company: str | None
    warnings: Sequence[str]


def kind_text(kind: str, words: Wording) -> str:
    return words(f"{kind}.title") if f"{kind}.title" in words else kind


def limits_text(
    lower: Decimal | str | None, upper: Decimal | str | None, unit: str | None, words: Wording
) -> str:
    """With the digits that were typed."""
    low, high = (
        None if limit is None else f"{Decimal(limit):f}".replace(".", words.decimal_mark).replace("-", "−")
        for limit in (lower, upper)
    )
    if not (low or high):
        return unit or ""
    key = "range" if low and high else "at_least" if low else "at_most"
    return words(f"coverage.{key}", lower=low, upper=high, unit=unit or "")


def render_dossier(content: Content, look: Look) -> tuple[bytes, DossierManifest]:
    """The opening pages are laid out again until the page numbers that they print are true."""
    words, lengths = Wording(look.language), [page_count(one.pdf) for one in content.reports]
    opening = 3
    for _ in range(_MOST_LAYOUTS):
        *starts, end = accumulate(lengths, initial=opening + 1)
        manifest = content.manifest.model_copy(
            update={"files": tuple(map(_original, content.reports, starts))}
        )
        document = _document(content, manifest, words)
        pages = laid_out("dossier.html.j2", document, look, dossier=View(content, manifest, end - 1, words))
        assumed, opening = opening, page_count(front := pages.pdf())
        if assumed == opening:
            break
    else:
        raise InputError(Problem("The dossier's page numbers do not settle.", "Check your templates."))
    copies = [
        Copy(one.pdf, _bookmark(one, words), pages.boxes.get(f"entry-{index}"))
        for index, one in enumerate(content.reports)
    ]
    marks = [
        (words("dossier.copy", name=one.name), words("dossier.page_of", page=start + page, pages=end - 1))
        for one, start, length in zip(content.reports, starts, lengths, strict=True)
        for page in range(length)
    ]
    strips = laid_out("dossier-marks.html.j2", document, look, marks=marks)
    whole = with_copies(front, copies, strips.pdf())
    return completed(whole, pages.boxes, document, look), manifest


def _original(report: Report, page: int) -> Original:
    return Original(
        name=report.name,
        sha256=sha256(report.pdf),
        content_hash=report.content_hash,
        id=report.id,
        revision=report.revision,
        kind=report.kind,
        page=page,
    )


def _document(content: Content, manifest: DossierManifest, words: Wording) -> Document:
    return Document(
        title=words("dossier.title"),
        subtitle=words("dossier.subtitle"),
        number=manifest.parts[0].part_number if len(manifest.parts) == 1 else words.date(manifest.date),
        company=content.company,
        footer=f"{content.limits.label} · {manifest.plan}",
        attachments=[
            Attachment(DOSSIER_NAME, manifest.to_bytes(), "Data"),
            *(Attachment(one.name, one.pdf, "Source") for one in content.reports),
        ],
        roles=content.limits.signatures,
    )


def _subjects(report: Report, words: Wording) -> str:
    names = report.characteristics
    return ", ".join(names) if len(names) <= _MOST_NAMES else words("dossier.many", count=len(names))


def _bookmark(report: Report, words: Wording) -> str:
    return words(
        "dossier.bookmark", id=report.id, kind=kind_text(report.kind, words), what=_subjects(report, words)
    )


class View:
    """What the template prints."""

    def __init__(self, content: Content, manifest: DossierManifest, pages: int, words: Wording) -> None:
        rows, self._words = content.rows, words
        self.manifest, self.pages, self.limits = manifest, pages, content.limits
        self.parts, self.more_parts = manifest.parts[:_MOST_PARTS], len(manifest.parts[_MOST_PARTS:])
        self.rows = gaps_first(rows)
        self.counts = [(status, sum(row.status == status for row in rows)) for status in WORST_FIRST]
        self.gaps = sum(row.status != "covered" for row in rows)
        self.gages = len({row.gage.casefold() for row in rows if row.gage})
        self.first_page: Mapping[str, int] = {one.id: one.page for one in manifest.files}
        self.contents = list(zip(manifest.files, content.reports, strict=True))
        self.warnings = content.warnings

    @property
    def required(self) -> list[tuple[str, str]]:
        words, required = self._words, self.limits.required_studies or RequiredStudies()
        lines = [
            (
                words(f"dossier.class.{name}") if f"dossier.class.{name}" in words else name,
                alternatives_text((map(self.kind, kinds) for kinds in options), words, "either_line"),
            )
            for name, options in required.classes.items()
            if options
        ]
        further = ", ".join(map(self.kind, required.must_pass))
        return [*lines, (words("dossier.must_pass"), further)] if further else lines

    def kind(self, name: str) -> str:
        return kind_text(name, self._words)

    def tolerance(self, row: Coverage) -> str:
        return limits_text(row.lower, row.upper, row.unit, self._words) if row.lower or row.upper else ""

    def subjects(self, report: Report) -> str:
        return _subjects(report, self._words)

    def gages_of(self, report: Report) -> list[str]:
        return [*report.gages[:_MOST_NAMES], *(["…"] if report.gages[_MOST_NAMES:] else [])]
