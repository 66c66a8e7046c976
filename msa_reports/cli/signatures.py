"""The commands `sign`, `timestamp`, `verify` and `certificate`."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from msa_reports.cli.options import Json, Key, Pdfs, Timestamp, settings, unlocked_signer
from msa_reports.cli.output import Outcomes, print_json, say
from msa_reports.core.errors import InputError, Problem

if TYPE_CHECKING:
    from msa_reports.workflows.verify import Verification

Revocation = Annotated[
    list[str] | None, typer.Option(metavar="FILE|URL", help="A revocation list, or a CRL or OCSP address.")
]


def sign(
    pdfs: Pdfs,
    role: Annotated[
        str, typer.Option("--role", metavar="ROLE", help="The box: prepared, reviewed or approved.")
    ],
    key: Key = None,
    timestamp: Timestamp = None,
    revocation: Revocation = None,
) -> None:
    """Add a signature to reports, in place."""
    from msa_reports.workflows.sign import sign_paths

    outcomes = Outcomes()
    for path in outcomes.fine(
        sign_paths(pdfs, role, unlocked_signer(key, timestamp, tuple(revocation or ())))
    ):
        say(f"{path}: signed as {role}")
    outcomes.exit()


def timestamp(pdfs: Pdfs, timestamp: Timestamp = None, revocation: Revocation = None) -> None:
    """Add a timestamp to signed reports, in place, so that they keep verifying."""
    from msa_reports.workflows.sign import timestamp_paths

    if not (url := timestamp or settings().timestamp):
        remedy = "Give --timestamp URL, or set 'timestamp' in the settings."
        raise InputError(Problem("No timestamp server is named.", remedy))
    outcomes = Outcomes()
    for path in outcomes.fine(timestamp_paths(pdfs, url, [*settings().revocation, *(revocation or ())])):
        say(f"{path}: timestamped")
    outcomes.exit()


def verify(
    pdfs: Pdfs,
    trust: Annotated[
        list[Path] | None, typer.Option(metavar="CERT", help="A signer's or an authority's certificate.")
    ] = None,
    revocation: Revocation = None,
    json: Json = False,
) -> None:
    """Check the signatures of reports, and calculate them again."""
    from msa_reports.workflows.verify import verify_paths

    outcomes, verifications = Outcomes(), []
    trusted, sources = [*settings().trust, *(trust or ())], [*settings().revocation, *(revocation or ())]
    for verification in outcomes.fine(verify_paths(pdfs, trusted, sources)):
        verifications.append(asdict(verification))
        if not json:
            _print(verification)
        if not verification.ok:
            outcomes.fail()
    if json:
        print_json(verifications)
    outcomes.exit()


def certificate(
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Default: standard output.")] = None,
    key: Key = None,
) -> None:
    """Export your certificate, for others to trust."""
    from msa_reports.core.files import write_whole

    pem = unlocked_signer(key).key.certificate_pem
    if out:
        write_whole(out, pem)
    else:
        print(pem.decode(), end="")


def _print(verification: "Verification") -> None:
    again = "calculates again" if verification.recalculates else "does not calculate again"
    calculated = verification.document in (None, "study") or verification.reports
    say(
        f"{verification.file}: {verification.status}{f', {again}' if calculated else ''}",
        state=verification.status if verification.recalculates else "altered",
    )
    for one in verification.signatures:
        say(f"  {one['role']}: {one['signer']}, {one['signed_at'] or 'no time'}, {one['status']}")
        if one["timestamp"]:
            say(f"    Timestamp: {one['timestamp']}")
        if one["status"] == "trusted":
            say(f"    {one['reason']}")
    if verification.unsigned_roles:
        say(f"  not signed: {', '.join(verification.unsigned_roles)}")
    if reports := verification.reports:
        sound = sum(one.ok for one in reports)
        say(f"  attached reports: {sound} of {len(reports)} are trusted and calculate again")
    for reason in verification.reasons:
        say(f"  {reason}")
