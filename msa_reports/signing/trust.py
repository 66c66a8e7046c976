"""Whether an intact signature comes from someone whom the user trusts."""

from collections.abc import Sequence
from datetime import datetime

from pyhanko.sign.validation.utils import DEFAULT_ALGORITHM_USAGE_POLICY
from pyhanko_certvalidator import CertificateValidator, ValidationContext
from pyhanko_certvalidator.errors import (
    ExpiredError,
    InvalidCertificateError,
    PathBuildingError,
    PathValidationError,
)

from msa_reports.core.errors import Error
from msa_reports.signing.backend import finish
from msa_reports.signing.certificates import (
    Certificate,
    common_name,
    out_of_date,
    printable,
    unfit_to_sign,
    unfit_to_timestamp,
)
from msa_reports.signing.revocation import Evidence, Standing
from msa_reports.signing.seals import Seal

_UNKNOWN = "is not among the trusted certificates, nor issued by one of them"


def standing(
    seal: Seal, trusted: Sequence[Certificate], evidence: Evidence, now: datetime, proven: datetime | None
) -> Standing:
    """Whether the seal's certificate counts: at the time `proven` by a timestamp, or else `now`."""
    certificate, moment = seal.certificate, proven or now
    assert certificate is not None
    try:
        pinned = any(certificate.dump() == known.dump() for known in trusted)
        objections = [
            out_of_date(certificate, moment),
            unfit_to_timestamp(certificate) if seal.is_timestamp else unfit_to_sign(certificate),
            _weakness(seal, certificate, now),
        ]
        chain = (*seal.chain, *evidence.certificates)
        # An expired certificate is still traced, so that "expired" never hides "unknown" or "revoked".
        then = min(max(moment, certificate.not_valid_before), certificate.not_valid_after)
        broken = None if pinned else _broken_chain(certificate, chain, trusted, then)
        found = Standing(broken) if broken else evidence.standing(certificate, trusted, proven)
    except Error:
        raise
    except Exception:  # Certificates are parsed lazily, and these came with the file.
        return Standing("is damaged, or comes with a damaged chain")
    if objection := " and ".join(filter(None, [*objections, found.objection])):
        return Standing(objection)
    return found


def _weakness(seal: Seal, certificate: Certificate, moment: datetime) -> str | None:
    policy, info = DEFAULT_ALGORITHM_USAGE_POLICY, seal.signer_info
    assert info is not None
    digests = [one for one in (info["digest_algorithm"], seal.imprint_algorithm) if one is not None]
    if all(policy.digest_algorithm_allowed(one, moment) for one in digests) and (
        policy.signature_algorithm_allowed(info["signature_algorithm"], moment, certificate.public_key)
    ):
        return None
    return "was used with a hash or a key that is too weak"


def _may_issue(certificate: Certificate) -> bool:
    """pyHanko lets any trusted certificate issue others. A colleague's must not vouch for new names."""
    usage = certificate.key_usage_value
    return bool(certificate.ca) and (usage is None or "key_cert_sign" in usage.native)


def _broken_chain(
    certificate: Certificate, chain: Sequence[Certificate], trusted: Sequence[Certificate], moment: datetime
) -> str | None:
    authorities = [known for known in trusted if _may_issue(known)]
    if not authorities:
        return _UNKNOWN
    current = [authority for authority in authorities if not out_of_date(authority, moment)]
    # Without a list of roots, even an empty one, pyHanko would use the system's.
    context = ValidationContext(trust_roots=current, other_certs=chain, moment=moment, allow_fetching=False)
    try:
        finish(CertificateValidator(certificate, validation_context=context).async_validate_path())
    except (PathBuildingError, InvalidCertificateError):
        for authority in authorities:
            lapse = out_of_date(authority, moment)
            if lapse and any(link.issuer == authority.subject for link in (certificate, *chain)):
                return f"depends on the certificate of {common_name(authority)}, which {lapse}"
        return _UNKNOWN
    except ExpiredError as error:
        return f"depends on an issuer's certificate that expired on {error.expired_dt:%Y-%m-%d}"
    except PathValidationError as error:
        return f"has no valid chain to a trusted certificate ({printable(str(error))})"
    return None
