"""`Archive.reevaluate`."""

import datetime
import os
from decimal import Decimal
from typing import TYPE_CHECKING

from msa_reports.workflows.arguments import (
    PathLike,
    Paths,
    as_path,
    chosen_limits,
    chosen_look,
    collected,
    wanted_signer,
)
from msa_reports.workflows.selection import chosen_filter

if TYPE_CHECKING:
    from msa_reports.record.reevaluation import Reevaluation
    from msa_reports.workflows.archive_api import Archive

Value = str | float | Decimal | None


def reevaluate(
    self: "Archive",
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
    lang: PathLike | None = None,
    paper: str | None = None,
    logo: PathLike | None = None,
    templates: PathLike | None = None,
    sign: bool = False,
    key: PathLike | None = None,
    password: str | None = None,
    timestamp: str | None = None,
    revocation: Paths = (),
    jobs: int | None = 1,
    scheduler: str | None = None,
    id: str | None = None,
    part: str | None = None,
    gage: str | None = None,
    characteristic: str | None = None,
    kind: str | None = None,
    verdict: str | None = None,
    since: str | datetime.date | None = None,
    until: str | datetime.date | None = None,
    under: str | None = None,
    certificate: str | None = None,
) -> "list[Reevaluation]":
    """One result for each characteristic, worst first. Without `out` or `apply` it writes nothing."""
    from msa_reports.workflows.reevaluate.assessment import Change
    from msa_reports.workflows.reevaluate.drawing import chosen_drawing
    from msa_reports.workflows.reevaluate.issuing import Issuing
    from msa_reports.workflows.reevaluate.run import reevaluate_archive
    from msa_reports.workflows.workers.choice import Workers

    selection = chosen_filter(locals())
    drawing = chosen_drawing(selection, lower, upper, nominal, unit, change_status)
    change = Change(
        limits=chosen_limits(limits), drawing=drawing, other_families=other_families, reason=reason
    )
    look = chosen_look(lang or "en", paper or "a4", logo, templates)
    how = Issuing(
        out=as_path(out),
        apply=apply,
        restore=restore,
        signer=wanted_signer(sign, key, password, timestamp, revocation),
        look=look,
        language=os.fspath(lang) if lang else None,
        paper=paper and look.paper,
    )
    run = reevaluate_archive(self.path, selection, change, how, Workers(jobs, scheduler))
    return collected([*run.rows, *run.errors])
