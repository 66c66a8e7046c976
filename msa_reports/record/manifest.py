"""What a signable document without a study record says of itself, in `<document>.json`."""

from typing import Literal

from msa_reports.record.model import Stored

# By the name of the manifest: the document's name in messages.
DOCUMENTS = {"dossier.json": "a dossier", "selftest.json": "a validation report"}


class ListedFile(Stored):
    """Another attachment. One with a `content_hash` is a report, which is verified with the document."""

    name: str
    sha256: str
    content_hash: str | None = None


class Manifest(Stored):
    """The keys that all such documents share. Each adds its own."""

    format: Literal[1]
    language: str = "en"
    files: tuple[ListedFile, ...] = ()
