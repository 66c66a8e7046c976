"""Small stand-ins for reports: the store never opens a PDF."""

from datetime import UTC, datetime

from msa_reports.archive.model import Facts, Outcome, Signed
from msa_reports.core.files import sha256
from msa_reports.core.verdicts import Verdict

NOW = datetime(2026, 3, 2, 8, 30, tzinfo=UTC)


def signed(role, signer="QE-017", vouched=True):
    return Signed(role=role, signer=signer, fingerprint=sha256(signer.encode()), vouched=vouched)


def outcome(**changes):
    fields = {"name": "Bore", "number": "10", "unit": "mm", "lower": "5.97", "upper": "6.03"}
    fields |= {"gage_id": "G-1", "gage_name": "Plug gage", "certificates": ("K-1",)}
    return Outcome(**fields | {"verdict": Verdict.CAPABLE, "figures": {"cg": 2.5, "cgk": None}} | changes)


def report(id="A", content="1", *, language="en", **changes):
    """The arguments of `Store.add`."""
    pdf = f"%PDF {id!r} {content} {language} {changes}".encode()
    fields = {"id": id, "kind": "type1", "content_hash": content, "pdf_sha256": sha256(pdf)}
    fields |= {"part": "Nozzle", "part_number": "P-1", "measured": "2026-03-01", "verdict": Verdict.CAPABLE}
    fields |= {"draft": False, "limits": "plant", "limits_version": "1", "limits_family": "bosch"}
    fields |= {"review_months": None, "characteristics": (outcome(),), "signatures": ()}
    return Facts(**fields | changes), pdf, f'{{"content": "{content}"}}'.encode(), NOW
