"""The settings files, which hold what would otherwise be typed with every command."""

from pathlib import Path
from typing import Any, Literal

from msa_reports.core.errors import Problems
from msa_reports.core.fields import Format, Model, Several, Text
from msa_reports.loading.documents import read_document
from msa_reports.loading.places import Places
from msa_reports.loading.validation import salvaged

_PATHS = ("key", "pkcs11_module", "trust", "revocation", "logo", "templates", "archive")
_ADDRESSES = ("pkcs11:", "http://", "https://")


class SettingsFile(Model):
    format: Format = 1
    key: Text | None = None
    """A PKCS#12 file, or a `pkcs11:` address."""
    pkcs11_module: Text | None = None
    """The library of the smart card or HSM. Only in the user's own file."""
    timestamp: Text | None = None
    """The address of an RFC 3161 server."""
    trust: Several[Text] = ()
    """Certificates of signers or authorities."""
    revocation: Several[Text] = ()
    """Revocation lists, as files or addresses."""
    logo: Text | None = None
    templates: Text | None = None
    language: Text | None = None
    """`en`, `de`, or a catalogue file."""
    paper: Literal["a4", "letter"] | None = None
    archive: Text | None = None


def read_settings(path: Path, *, own: bool) -> dict[str, Any]:
    """The keys that the file states, with paths that no longer depend on its folder.

    A project's file can come with a folder from anyone, so only the user's `own` may name a library to load.
    """
    document = read_document(path)
    places, problems = document.places, Problems(document.problems)
    stated, _ = salvaged(SettingsFile, document.tree, places, problems)
    values = stated.model_dump(exclude_defaults=True, exclude={"format"}) if stated else {}
    if not own:
        key = values.get("key", "")
        if "pkcs11_module" in values or (key.lower().startswith("pkcs11:") and "?" in key):
            at = places.under("pkcs11_module" if "pkcs11_module" in values else "key")
            remedy = "Put 'pkcs11_module' into your own settings file; 'msa-reports settings' says where."
            problems.append(at.problem("A project's settings cannot name a library to load.", remedy))
    problems.raise_any()
    own_wording = values.get("language", "").lower().endswith((".yaml", ".yml"))
    paths = (*_PATHS, "language") if own_wording else _PATHS
    return {
        name: _located(value, places.under(name)) if name in paths else value
        for name, value in values.items()
    }


def _located(value: str | tuple[str, ...], at: Places) -> Any:
    if isinstance(value, tuple):
        return tuple(_located(one, at) for one in value)
    if value.lower().startswith(_ADDRESSES):
        return value
    return str(Path(value).expanduser() if value.startswith(("~/", "~\\")) else at.path(value))
