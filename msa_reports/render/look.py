"""The user's choices for the pages: paper, language, logo and templates."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from msa_reports.charts.fonts import fallback_families
from msa_reports.core.errors import InputError, Problem, suggest
from msa_reports.core.files import read_bytes, sha256
from msa_reports.record.model import Presentation
from msa_reports.render.catalogues import PACKAGE, languages
from msa_reports.render.language import OwnLanguage, chosen_language, shipped_language

__all__ = ["PAPERS", "Look", "languages", "shipped_templates"]

PAPERS = ("a4", "letter")
_LARGEST_ASSET = 10  # megabytes
_ASSETS = (".j2", ".css", ".png", ".jpg", ".jpeg", ".svg")


def shipped_templates() -> Path:
    """Inside the package when installed, and beside it in a checkout."""
    inside = PACKAGE / "templates"
    return inside if inside.is_dir() else PACKAGE.parent / "templates"


@dataclass(frozen=True)
class Look:
    """`language` is given as a code or as the path of a catalogue, and then reads as a language tag."""

    language: str = "en"
    paper: str = "a4"
    logo: Path | None = None
    templates: Path | None = None

    def __post_init__(self) -> None:
        object.__setattr__(
            self,
            "language",
            chosen_language(self.language if isinstance(self.language, str) else str(self.language)),
        )
        if self.paper not in PAPERS:
            cause = f"'{self.paper}' is not a paper size that is known here."
            raise InputError(Problem(cause, suggest(self.paper, PAPERS)))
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
    def fonts(self) -> tuple[str, ...]:
        """The installed families that the wording needs beyond ours."""
        own = self.language.entries if isinstance(self.language, OwnLanguage) else {}
        return fallback_families("".join(own.values()))

    @cached_property
    def presentation(self) -> Presentation:
        """A user's catalogue counts as design. The record names a language that later commands have."""
        lines = [f"{sha256(content)} {name}" for name, content in self.assets.items()]
        if isinstance(self.language, OwnLanguage):
            lines.append(self.language.digest)
        design = sha256("\n".join(lines).encode()) if lines else None
        return Presentation(language=shipped_language(self.language), paper=self.paper, design=design)
