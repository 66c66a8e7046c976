"""The user's choices for the pages: paper, language, logo and templates."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from msa_reports.core.errors import InputError, Problem, suggest
from msa_reports.core.files import read_bytes, sha256
from msa_reports.record.model import Presentation
from msa_reports.render.wording import PACKAGE

PAPERS = ("a4", "letter")
_LARGEST_ASSET = 10  # megabytes
_ASSETS = (".j2", ".css", ".png", ".jpg", ".jpeg", ".svg")


def shipped_templates() -> Path:
    """Inside the package when installed, and beside it in a checkout."""
    inside = PACKAGE / "templates"
    return inside if inside.is_dir() else PACKAGE.parent / "templates"


def languages() -> list[str]:
    return sorted(path.stem for path in (PACKAGE / "render").glob("*.yaml"))


@dataclass(frozen=True)
class Look:
    language: str = "en"
    paper: str = "a4"
    logo: Path | None = None
    templates: Path | None = None

    def __post_init__(self) -> None:
        for what, value, known in (
            ("language", self.language, languages()),
            ("paper size", self.paper, PAPERS),
        ):
            if value not in known:
                raise InputError(
                    Problem(f"'{value}' is not a {what} that is known here.", suggest(value, known))
                )
        if self.templates and not self.templates.is_dir():
            raise InputError(
                Problem("The template folder does not exist.", "Check the path.", str(self.templates))
            )
        if self.logo and self.logo.suffix.lower() not in _ASSETS[2:]:
            raise InputError(
                Problem("A logo must be a PNG, JPEG or SVG file.", "Save it as one.", str(self.logo))
            )

    @property
    def logo_name(self) -> str | None:
        return f"company-logo{self.logo.suffix.lower()}" if self.logo else None

    @cached_property
    def assets(self) -> dict[str, bytes]:
        """The user's files by name. Templates can refer to these and to nothing else."""
        folder = self.templates
        paths = {
            path.relative_to(folder).as_posix(): path
            for folder in ([folder] if folder else [])
            for path in sorted(folder.rglob("*"))
            if path.suffix.lower() in _ASSETS
        }
        if self.logo and self.logo_name:
            paths[self.logo_name] = self.logo
        return {name: read_bytes(path, _LARGEST_ASSET) for name, path in paths.items()}

    @cached_property
    def presentation(self) -> Presentation:
        listing = "\n".join(f"{sha256(content)} {name}" for name, content in self.assets.items())
        design = sha256(listing.encode()) if listing else None
        return Presentation(language=self.language, paper=self.paper, design=design)
