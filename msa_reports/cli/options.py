"""Arguments that several commands share."""

import getpass
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from msa_reports.cli.output import tell

if TYPE_CHECKING:
    from msa_reports.workflows.signer import Signer

Studies = Annotated[
    list[Path], typer.Argument(metavar="PATH...", help="Specs, folders of specs, or our PDFs.")
]
Pdfs = Annotated[list[Path], typer.Argument(metavar="PDF...", help="Reports, or folders of them.")]
Limits = Annotated[
    str | None,
    typer.Option(metavar="SET", help="A shipped limit set or a file, in place of each study's own."),
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Key = Annotated[Path | None, typer.Option(metavar="P12", help="A PKCS#12 key. Default: your personal key.")]


def unlocked_signer(key: Path | None) -> "Signer":
    """Unlocks the key before any work is done, and says which one it is."""
    from msa_reports.workflows.signer import Signer, password_from_environment

    def password() -> str | None:
        known = password_from_environment()
        return getpass.getpass(f"Password for {key}: ") if known is None and sys.stdin.isatty() else known

    signer = Signer(key, password)
    tell(f"Using {signer.key.description}.")
    return signer
