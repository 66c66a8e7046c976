"""Covers a control plan from an archive, and makes the dossier."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from msa_reports.archive.store import Store
from msa_reports.core.errors import InputError, Problem
from msa_reports.core.files import safe_name
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.control_plan import ControlPlan, PlanRow, load_control_plan
from msa_reports.record.dossier import Coverage, Dossier, DossierManifest, Part
from msa_reports.render.dossier import Content, Report, render_dossier
from msa_reports.render.look import Look
from msa_reports.render.wording import Wording
from msa_reports.studies.spec import Identification
from msa_reports.workflows.dossier.coverage import cover
from msa_reports.workflows.dossier.matching import Finder, key
from msa_reports.workflows.dossier.studies import Studies
from msa_reports.workflows.dossier.writing import check_place, write_pdf, write_zip
from msa_reports.workflows.evaluation import software
from msa_reports.workflows.signer import Signer


@dataclass(frozen=True, kw_only=True)
class Order:
    """What the user asks for. Without `out`, nothing is written.

    `own_sets` is set if the user has named no limit set; see `Studies`.
    """

    plan: Path
    sheet: str | None
    limits: LimitSet
    own_sets: bool
    on: date
    out: Path | None
    zipped: bool
    customer: str | None
    change_status: str | None
    look: Look
    signer: Signer | None


def make_dossier(archive: Path, order: Order) -> Dossier:
    if order.out:
        check_place(order.out, archive, order.zipped)
    elif order.zipped or order.signer:
        raise InputError(Problem("There is nothing to sign or to pack.", "Add --out."))
    required = order.limits.required_studies
    classes = [name for name, options in required.classes.items() if options] if required else []
    if not classes:
        raise InputError(Problem("The limit set requires no studies.", "Give it 'required_studies'."))
    plan, english = load_control_plan(order.plan, classes, order.sheet), Wording()
    with Store(archive) as store:
        studies = Studies(store, order.limits, order.on, order.own_sets)
        rows = _covered(plan, studies, order, english)
        result = Dossier(
            rows=rows, warnings=[*map(english.say, plan.findings), *_warnings(rows, studies, english)]
        )
        if not order.out:
            return result
        content, unsettled = _content(plan, rows, studies, order)
    pdf, manifest = render_dossier(content, order.look)
    if order.signer:
        pdf = order.signer.signed(pdf, manifest, order.limits.signatures[0], str(order.out))
    replaced = write_pdf(order.out, pdf)
    package = write_zip(order.out, pdf, manifest, content.reports) if order.zipped else None
    return replace(
        result, warnings=[*result.warnings, *unsettled], path=order.out, zip=package, replaced=replaced
    )


def _covered(plan: ControlPlan, studies: Studies, order: Order, words: Wording) -> list[Coverage]:
    finder, rows = Finder(studies.revisions, plan.rows), []
    first: dict[PlanRow, int] = {}
    for row in plan.rows:
        rows.append(one := cover(row, finder.match(row), studies, order.change_status, words))
        if (line := first.setdefault(replace(row, line=0), row.line)) != row.line and one.studies:
            one.reasons.append(words("coverage.same_as", line=line))
    return rows


def _used(rows: Iterable[Coverage]) -> list[str]:
    """The ids of the reports, each once, in the order of the plan."""
    return list(dict.fromkeys(one.id for row in rows for one in row.studies))


def _warnings(rows: Sequence[Coverage], studies: Studies, words: Wording) -> Iterator[str]:
    # A plan need not give limits for a row that only attribute studies cover.
    by_attribute = {kind for kinds in studies.required.classes.get("attribute") or () for kind in kinds}
    unlimited = [row for row in rows if row.lower is None and row.upper is None]
    if count := sum(any(one.kind not in by_attribute for one in row.studies) for row in unlimited):
        yield words("dossier.without_limits", count=count)
    if count := sum(not studies.current[id].facts.signatures for id in _used(rows)):
        yield words("dossier.unsigned_reports", count=count)


def _content(
    plan: ControlPlan, rows: Sequence[Coverage], studies: Studies, order: Order
) -> tuple[Content, list[str]]:
    """Also says what the records leave open on the cover."""
    words, headers = Wording(order.look.language), {id: studies.identification(id) for id in _used(rows)}
    parts = _parts(rows, headers, order.change_status)
    customers = _distinct(one.customer for one in headers.values())
    unsettled = []
    if not order.customer and len(customers) != 1:
        unsettled.append(Wording()("dossier.no_customer"))
    for part in [] if order.change_status else parts:
        own = [one for one in headers.values() if key(one.part_number) == key(part.part_number)]
        if own and len(_distinct(one.change_status for one in own)) != 1:
            unsettled.append(Wording()("dossier.no_level", part=part.part_number))
    manifest = DossierManifest(
        format=1,
        language=order.look.presentation.language,
        software=software(),
        date=order.on.isoformat(),
        # One customer must not read the name of another on the cover.
        customer=order.customer or (customers[0] if len(customers) == 1 else None),
        parts=parts,
        plan=plan.name,
        plan_sha256=plan.sha256,
        archive_head=studies.head,
        limits={"format": order.limits.format, **order.limits.model_dump(mode="json", exclude_defaults=True)},
        rows=tuple(rows),
    )
    companies = _distinct(one.company for one in headers.values())
    content = Content(
        manifest=manifest,
        rows=rows if words.language == "en" else _covered(plan, studies, order, words),
        reports=list(_reports(headers, studies)),
        limits=order.limits,
        company=companies[0] if len(companies) == 1 else None,
        warnings=list(_warnings(rows, studies, words)),
    )
    return content, unsettled


def _distinct(texts: Iterable[str | None]) -> list[str]:
    return sorted({key(text): text for text in texts if text}.values())


def _parts(
    rows: Sequence[Coverage], headers: Mapping[str, Identification], level: str | None
) -> tuple[Part, ...]:
    parts = []
    for part, number in {key(row.part_number): row.part_number for row in rows}.items():
        own = [one for one in headers.values() if key(one.part_number) == part]
        name, drawing, levels = (
            ", ".join(_distinct(getattr(one, field) for one in own)) or None
            for field in ("part", "drawing", "change_status")
        )
        parts.append(Part(part_number=number, name=name, drawing=drawing, change_status=level or levels))
    return tuple(parts)


def _reports(ids: Iterable[str], studies: Studies) -> Iterator[Report]:
    taken: set[str] = set()
    for id in ids:
        name = safe_name(id, marked=safe_name(id).casefold() in taken)
        taken.add(name.casefold())
        revision = studies.current[id]
        facts = revision.facts
        yield Report(
            name=f"{name}.pdf",
            pdf=studies.store.pdf(revision),
            id=id,
            revision=revision.revision,
            kind=facts.kind,
            content_hash=facts.content_hash,
            part_number=facts.part_number,
            measured=facts.measured,
            characteristics=[one.name for one in facts.characteristics],
            gages=_distinct(one.gage for one in facts.characteristics),
            verdict=facts.verdict,
            limits=LimitSet(name=facts.limits, version=facts.limits_version).label,
            signatures=[(one.role, one.signer) for one in facts.signatures],
        )
