"""The dossier in the Python API."""

import datetime
from pathlib import Path

from msa_reports.loading.limit_sets import DEFAULT_LIMITS, load_limits
from msa_reports.record.dossier import Dossier
from msa_reports.render.look import Look
from msa_reports.workflows.api import PathLike, as_path, chosen_limits, signer_for


def dossier(
    archive: PathLike,
    *,
    plan: PathLike,
    out: PathLike | None = None,
    sheet: str | None = None,
    limits: PathLike | None = None,
    date: str | datetime.date | None = None,
    customer: str | None = None,
    change_level: str | None = None,
    zip: bool = False,
    lang: str = "en",
    paper: str = "a4",
    logo: PathLike | None = None,
    templates: PathLike | None = None,
    sign: bool = False,
    key: PathLike | None = None,
    password: str | None = None,
    timestamp: str | None = None,
) -> Dossier:
    """Covers a control plan from an archive. A gap is a result, not an error: test `.covered`."""
    from msa_reports.workflows.dossier.run import Order, make_dossier
    from msa_reports.workflows.selection import chosen_day

    order = Order(
        plan=Path(plan),
        sheet=sheet,
        limits=chosen_limits(limits) or load_limits(DEFAULT_LIMITS),
        own_sets=limits is None,
        on=datetime.date.today() if date is None else chosen_day(date),
        out=as_path(out),
        zipped=zip,
        customer=customer,
        change_level=change_level,
        look=Look(lang, paper.lower(), as_path(logo), as_path(templates)),
        signer=signer_for(key, password, timestamp) if sign or key or timestamp else None,
    )
    return make_dossier(Path(archive), order)
