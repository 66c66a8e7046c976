"""Which signatures a worker may make."""

from contextlib import suppress

from msa_reports.core.errors import Error
from msa_reports.workflows.signer import Signer
from msa_reports.workflows.workers.tasks import Pool


def signer_for_workers(signer: Signer | None, pool: Pool) -> Signer | None:
    """A copy with an unlocked file key, for workers on this machine. None leaves signing to the caller.

    Cards, timestamp servers and revocation lists stay with the caller, and so does a key that fails.
    """
    if signer is None or pool.remote or not signer.needs_only_its_key:
        return None
    with suppress(Error):
        copy = Signer()
        copy.key = signer.key
        return copy
    return None
