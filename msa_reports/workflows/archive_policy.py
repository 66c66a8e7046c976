"""Changes and describes the signatures that an archive demands."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from asn1crypto import pem

from msa_reports.archive.model import Policy
from msa_reports.core.errors import Problem, Problems
from msa_reports.signing.certificates import common_name, fingerprint, load_certificates, parse_certificates
from msa_reports.workflows.archive_results import ArchivePolicy


def named_certificates(roles: Mapping[str, Sequence[Path]]) -> dict[str, tuple[str, ...]]:
    """Only the certificates are taken from a file, never a key that lies beside them."""
    problems, found = Problems(), {}
    for role, paths in roles.items():
        if not (role.isascii() and role.isidentifier()):
            problems.append(Problem(f"'{role}' is not a role.", "Name a signature box, such as approved."))
        if not paths:
            problems.append(Problem(f"No certificate is named for '{role}'.", "Name at least one."))
        with problems.gathering():
            texts = (pem.armor("CERTIFICATE", one.dump()).decode() for one in load_certificates(paths))
            found[role] = tuple(dict.fromkeys(texts))
    problems.raise_any()
    return found


def described(policy: Policy) -> ArchivePolicy:
    roles = {
        role: [
            {
                "name": common_name(certificate),
                "fingerprint": fingerprint(certificate),
                "valid_until": f"{certificate.not_valid_after:%Y-%m-%d}",
            }
            for text in texts
            for certificate in parse_certificates(text.encode())
        ]
        for role, texts in policy.roles.items()
    }
    return ArchivePolicy(roles=roles, different_signers=policy.different_signers)
