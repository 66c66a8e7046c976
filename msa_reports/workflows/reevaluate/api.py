"""Re-evaluation in the Python API."""

from decimal import Decimal
from pathlib import Path

from msa_reports.record.reevaluation import Reevaluation
from msa_reports.render.look import Look
from msa_reports.workflows.api import PathLike, as_path, chosen_limits, collected, signer_for

Value = str | float | Decimal | None


def reevaluate(
    archive: PathLike,
    *,
    limits: PathLike | None = None,
    lower: Value = None,
    upper: Value = None,
    nominal: Value = None,
    unit: str | None = None,
    change_status: str | None = None,
    out: PathLike | None = None,
    apply: bool = False,
    reason: str | None = None,
    other_families: bool = False,
    restore: bool = False,
    lang: str | None = None,
    paper: str | None = None,
    logo: PathLike | None = None,
    templates: PathLike | None = None,
    sign: bool = False,
    key: PathLike | None = None,
    password: str | None = None,
    timestamp: str | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
    id: str | None = None,
    part: str | None = None,
    gage: str | None = None,
    characteristic: str | None = None,
    kind: str | None = None,
    verdict: str | None = None,
    since: str | None = None,
    until: str | None = None,
    under: str | None = None,
    certificate: str | None = None,
) -> list[Reevaluation]:
    """One result for each characteristic, worst first. Without `out` or `apply` it writes nothing."""
    from msa_reports.workflows.reevaluate.assessment import Change
    from msa_reports.workflows.reevaluate.drawing import chosen_drawing
    from msa_reports.workflows.reevaluate.issuing import Issuing
    from msa_reports.workflows.reevaluate.run import reevaluate_archive
    from msa_reports.workflows.selection import chosen_filter
    from msa_reports.workflows.workers.choice import Workers

    selection = chosen_filter(
        id=id,
        part=part,
        gage=gage,
        characteristic=characteristic,
        kind=kind,
        verdict=verdict,
        since=since,
        until=until,
        limits=under,
        certificate=certificate,
    )
    drawing = chosen_drawing(selection, lower, upper, nominal, unit, change_status)
    change = Change(
        limits=chosen_limits(limits), drawing=drawing, other_families=other_families, reason=reason
    )
    look = Look(lang or "en", (paper or "a4").lower(), as_path(logo), as_path(templates))
    how = Issuing(
        out=as_path(out),
        apply=apply,
        restore=restore,
        signer=signer_for(key, password, timestamp) if sign or key or timestamp else None,
        look=look,
        language=lang,
        paper=paper and look.paper,
    )
    run = reevaluate_archive(Path(archive), selection, change, how, Workers(jobs, scheduler))
    return collected([*run.rows, *run.errors])
