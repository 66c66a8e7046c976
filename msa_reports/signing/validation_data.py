"""The document security store: certificates and revocation data that may be added after signing."""

from typing import Any

from asn1crypto import crl, ocsp, x509

from msa_reports.signing.snapshot import AlteredError, Snapshot, Stream

_KINDS = {"/Cert": x509.Certificate, "/CRL": crl.CertificateList, "/OCSP": ocsp.OCSPResponse}
_FOREIGN = "Something other than validation data was added to the security store."


def validation_data(document: Snapshot) -> set[tuple[str, bytes]]:
    """Each item's kind and DER. Raises AlteredError if the store holds anything else."""
    store = document.dictionary(document.catalog.get("/DSS"))
    lists = [(key.removesuffix("s"), value) for key, value in store.items() if key not in ("/Type", "/VRI")]
    for per_signature in document.dictionary(store.get("/VRI")).values():
        entries = document.dictionary(per_signature).items()
        lists += [(key, value) for key, value in entries if key not in ("/Type", "/TU", "/TS")]
    if any(kind not in _KINDS for kind, _ in lists):
        raise AlteredError(_FOREIGN)
    return {_item(kind, document.resolve(item)) for kind, items in lists for item in document.array(items)}


def _item(kind: str, stream: Any) -> tuple[str, bytes]:
    if not isinstance(stream, Stream) or not stream.entries.keys() <= {"/Length", "/Filter"}:
        raise AlteredError(_FOREIGN)
    data = stream.decoded()
    try:
        len(_KINDS[kind].load(data, strict=True))
    except ValueError:
        raise AlteredError(_FOREIGN) from None
    return kind, data
