"""Arguments that several commands share, and their defaults from the settings."""

import getpass
import sys
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from msa_reports.cli.output import tell
from msa_reports.core.errors import InputError, Problem
from msa_reports.core.version import SETTINGS_NAME

if TYPE_CHECKING:
    from msa_reports.render.look import Look
    from msa_reports.workflows.settings import Settings
    from msa_reports.workflows.signer import Signer

Studies = Annotated[
    list[Path], typer.Argument(metavar="PATH...", help="Specs, folders of specs, or our PDFs.")
]
Pdfs = Annotated[list[Path], typer.Argument(metavar="PDF...", help="Reports, or folders of them.")]
ArchiveFolder = Annotated[
    Path | None, typer.Argument(metavar="[DIR]", help="The archive. Default: that of the settings.")
]
Limits = Annotated[
    str | None,
    typer.Option(metavar="SET", help="A shipped limit set or a file, in place of each study's own."),
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Key = Annotated[
    str | None,
    typer.Option(
        metavar="P12", help="A PKCS#12 file or pkcs11: address. Default: the configured or personal key."
    ),
]
Sign = Annotated[bool, typer.Option("--sign", help="Sign the first box. --key implies it.")]
Timestamp = Annotated[str | None, typer.Option(metavar="URL", help="An RFC 3161 timestamp server.")]
Lang = Annotated[str | None, typer.Option(metavar="en|de|FILE", help="The language. Default: en.")]
Paper = Annotated[str | None, typer.Option(metavar="a4|letter", help="The paper size. Default: a4.")]
Logo = Annotated[Path | None, typer.Option(metavar="FILE", help="Your logo: PNG, JPEG or SVG.")]
Templates = Annotated[Path | None, typer.Option(metavar="DIR", help="Templates that override ours.")]
Jobs = Annotated[int | None, typer.Option(metavar="N", help="Worker processes. Default: one for each core.")]
Scheduler = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Work on this Dask cluster.")]


@cache
def settings() -> "Settings":
    """Says which files it uses, since they can change what is trusted and where records go."""
    from msa_reports.workflows.settings import find_settings

    found = find_settings()
    for file in found.files:
        tell(f"Using the settings in {file}.")
    return found


def archive_folder(given: Path | None) -> Path:
    if folder := given or settings().archive:
        return folder
    raise InputError(
        Problem("No archive is named.", f"Give its folder, or set 'archive' in {SETTINGS_NAME}.")
    )


def chosen_look(lang: str | None, paper: str | None, logo: Path | None, templates: Path | None) -> "Look":
    from msa_reports.render.look import Look

    usual = settings()
    paper = (paper or usual.paper).lower()
    return Look(lang or usual.language, paper, logo or usual.logo, templates or usual.templates)


def wanted_signer(sign: bool, key: str | None, timestamp: str | None) -> "Signer | None":
    """A key or a timestamp server implies `sign`."""
    return unlocked_signer(key, timestamp) if sign or key or timestamp else None


def unlocked_signer(
    key: str | None, timestamp: str | None = None, revocation: tuple[str, ...] = ()
) -> "Signer":
    """Unlocks the key before any work is done, and says which one it is."""
    from msa_reports.workflows.signer import Signer, password_from_environment

    usual = settings()
    key = key or usual.key

    def password() -> str | None:
        known = password_from_environment()
        return (
            getpass.getpass(f"Password or PIN for {key}: ") if known is None and sys.stdin.isatty() else known
        )

    lists = (*usual.revocation, *revocation)
    signer = Signer(key, password, timestamp or usual.timestamp, usual.pkcs11_module, lists)
    if timestamp or usual.timestamp or lists:
        _ = signer.services  # a bad address or list is reported once, and not for each report
    tell(f"Using {signer.key.description}.")
    return signer
