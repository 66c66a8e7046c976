"""Finds the settings of the user and of the project. A project's win over the user's, and flags over both."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import platformdirs

from msa_reports.core.version import NAME, SETTINGS_NAME


@dataclass(frozen=True, kw_only=True)
class Settings:
    """`files` are those that were read."""

    files: tuple[Path, ...] = ()
    key: str | None = None
    pkcs11_module: Path | None = None
    timestamp: str | None = None
    trust: tuple[Path, ...] = ()
    revocation: tuple[str, ...] = ()
    logo: Path | None = None
    templates: Path | None = None
    language: str = "en"
    paper: str = "a4"
    archive: Path | None = None


def home() -> Path:
    """Where the personal key and the user's settings live."""
    return Path(os.environ.get("MSA_REPORTS_HOME") or platformdirs.user_data_dir(NAME, appauthor=False))


def find_settings() -> Settings:
    """The project's file is the nearest in or above the working folder. Lists add up."""
    own, here = home() / SETTINGS_NAME, Path.cwd()
    above = (folder / SETTINGS_NAME for folder in (here, *here.parents))
    project = next(filter(os.path.isfile, above), own)
    files = tuple(filter(os.path.isfile, dict.fromkeys([own, project])))
    values: dict[str, Any] = {}
    for file in files:
        from msa_reports.loading.settings import read_settings

        for name, value in read_settings(file, own=file == own).items():
            values[name] = (*values.get(name, ()), *value) if isinstance(value, tuple) else value
    for name in values.keys() & {"pkcs11_module", "logo", "templates", "archive"}:
        values[name] = Path(values[name])
    values["trust"] = tuple(map(Path, values.get("trust", ())))
    return Settings(files=files, **values)
