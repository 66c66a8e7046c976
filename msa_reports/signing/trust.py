"""Whether an intact signature comes from someone whom the user trusts. Nothing here uses the network."""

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

from msa_reports.signing.backend import finish
from msa_reports.signing.certificates import Certificate, common_name, out_of_date, printable, unfit_to_sign
from msa_reports.signing.seals import Seal

_UNKNOWN = "is not among the trusted certificates, nor issued by one of them"


def distrust(seal: Seal, trusted: Sequence[Certificate], moment: datetime) -> str | None:
    """Why the signer's certificate does not count at `moment`, as the rest of a sentence about it."""
    certificate = seal.certificate
    assert certificate is not None
    try:
        pinned = any(certificate.dump() == known.dump() for known in trusted)
        objections = [
            out_of_date(certificate, moment),
            unfit_to_sign(certificate),
            _weakness(seal, certificate, moment),
        ]
        if not pinned:
            # An expired certificate is still traced, so that "expired" never hides "unknown".
            then = min(max(moment, certificate.not_valid_before), certificate.not_valid_after)
            objections.append(_broken_chain(certificate, seal.chain, trusted, then))
    except Exception:  # Certificates are parsed lazily, and these came with the file.
        return "is damaged, or comes with a damaged chain"
    return " and ".join(filter(None, objections)) or None


def _weakness(seal: Seal, certificate: Certificate, moment: datetime) -> str | None:
    policy, info = DEFAULT_ALGORITHM_USAGE_POLICY, seal.signer_info
    assert info is not None
    if policy.digest_algorithm_allowed(
        info["digest_algorithm"], moment
    ) and policy.signature_algorithm_allowed(info["signature_algorithm"], moment, certificate.public_key):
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
