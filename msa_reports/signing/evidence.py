"""Gathering the certificates and revocation data that a signed file carries."""

from contextlib import suppress

from msa_reports.core.errors import InputError
from msa_reports.signing.certificates import Certificate, parse_certificates
from msa_reports.signing.integrity import Integrity
from msa_reports.signing.revocation import Evidence, Sources, parse_lists
from msa_reports.signing.validation_data import validation_data


def stored_items(integrity: Integrity) -> set[tuple[str, bytes]]:
    """What the security store holds, by kind. Nothing if it is damaged."""
    with suppress(Exception):
        if integrity.document:
            return validation_data(integrity.document)
    return set()


def gather(integrity: Integrity, sources: Sources | None) -> Evidence:
    """From the security store, and from the signatures, where Adobe's older format keeps such data."""
    items = stored_items(integrity)
    for seal in integrity.seals:
        for one in (seal, *seal.tokens):
            if one.certificate is not None:
                items |= {("/Cert", link.dump()) for link in (one.certificate, *one.chain)}
        with suppress(Exception):
            for attribute in seal.signer_info["signed_attrs"] if seal.signer_info else ():
                if attribute["type"].native == "adobe_revocation_info_archival":
                    archive = attribute["values"][0]
                    items |= {("/CRL", one.dump()) for one in archive["crl"] or ()}
                    items |= {("/OCSP", one.dump()) for one in archive["ocsp"] or ()}
    certificates: list[Certificate] = []
    for kind, data in sorted(items):
        if kind == "/Cert":
            with suppress(InputError):
                certificates += parse_certificates(data)
    return Evidence(
        sources or Sources(),
        certificates,
        [one for kind, data in sorted(items) if kind == "/CRL" for one in parse_lists(data)],
        [data for kind, data in sorted(items) if kind == "/OCSP"],
    )
