"""The dossier in the Python API."""

import datetime
from pathlib import Path

from msa_reports.loading.limit_sets import DEFAULT_LIMITS, load_limits
from msa_reports.record.dossier import Dossier
from msa_reports.workflows.arguments import (
    PathLike,
    Paths,
    as_path,
    chosen_limits,
    chosen_look,
    wanted_signer,
)


def dossier(
    archive: PathLike,
    *,
    plan: PathLike,
    out: PathLike | None = None,
    sheet: str | None = None,
    limits: PathLike | None = None,
    date: str | datetime.date | None = None,
    customer: str | None = None,
    change_status: str | None = None,
    zip: bool = False,
    lang: PathLike = "en",
    paper: str = "a4",
    logo: PathLike | None = None,
    templates: PathLike | None = None,
    sign: bool = False,
    key: PathLike | None = None,
    password: str | None = None,
    timestamp: str | None = None,
    revocation: Paths = (),
) -> Dossier:
    """Covers a control plan from an archive. A gap is a result, not an error: test `.covered`."""
    from msa_reports.workflows.dossier.run import Order, make_dossier
    from msa_reports.workflows.selection import day_or_today

    order = Order(
        plan=Path(plan),
        sheet=sheet,
        limits=chosen_limits(limits) or load_limits(DEFAULT_LIMITS),
        own_sets=limits is None,
        on=day_or_today(date),
        out=as_path(out),
        zipped=zip,
        customer=customer,
        change_status=change_status,
        look=chosen_look(lang, paper, logo, templates),
        signer=wanted_signer(sign, key, password, timestamp, revocation),
    )
    return make_dossier(Path(archive), order)
