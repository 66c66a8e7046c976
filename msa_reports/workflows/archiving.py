"""Checks reports and files them in an archive."""

import io
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path

import pikepdf

from msa_reports.archive.model import Policy, Signed
from msa_reports.archive.store import Filing, Store
from msa_reports.core.errors import Error
from msa_reports.loading.stored import load_record
from msa_reports.record.model import RECORD_NAME
from msa_reports.signing.certificates import parse_certificates
from msa_reports.signing.verify import verify_pdf
from msa_reports.workflows.facts import facts_of
from msa_reports.workflows.signer import refuse_draft
from msa_reports.workflows.verify import Verification, sound_contents


def file_pdf(
    store: Store,
    pdf: bytes,
    source: Path,
    *,
    reason: str | None = None,
    restore: bool = False,
    reevaluates: str | None = None,
) -> Filing:
    """Refuses a PDF that was altered or does not calculate again. The store has the rules for the rest."""
    verification, contents = sound_contents(pdf, source)
    record, now = contents.record, datetime.now(UTC)
    if reevaluates is None:
        refuse_draft(record, "archived", str(source))
    study = load_record(record, contents.attachments, source).study
    facts = facts_of(study, record, pdf, _signatures(pdf, verification, store.policy, now))
    try:
        return store.add(
            facts, pdf, _record_json(pdf), now, reason=reason, restore=restore, reevaluates=reevaluates
        )
    except Error as error:
        raise error.at(str(source)) from None


def _signatures(pdf: bytes, verification: Verification, policy: Policy, now: datetime) -> Iterator[Signed]:
    """Trust is judged for each role apart: who may prepare a record may not therefore approve it."""
    for index, signature in enumerate(verification.signatures):
        role = signature["role"]
        named = [one for pem in policy.roles.get(role, ()) for one in parse_certificates(pem.encode())]
        vouched = bool(named) and verify_pdf(pdf, named, now).signatures[index].status == "trusted"
        yield Signed(
            role=role, signer=signature["signer"], fingerprint=signature["fingerprint"], vouched=vouched
        )


def _record_json(pdf: bytes) -> bytes:
    """The attachment itself. Writing the parsed record again would drop the keys of a later release."""
    with pikepdf.open(io.BytesIO(pdf)) as document:
        return document.attachments[RECORD_NAME].get_file().read_bytes()
