"""The shipped catalogues of wording. A language is the files `<code>.yaml` that lie beside the code."""

import os
import re
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

import yaml

from msa_reports.core.trees import dotted, leaves

PACKAGE = Path(__file__).parent.parent
ENGLISH = "en"
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_SECTION = re.compile(rb"^[\w-]+", re.MULTILINE)


def languages() -> list[str]:
    return sorted(path.stem for path in (PACKAGE / "render").glob("*.yaml"))


@cache
def catalogue(language: str) -> Mapping[str, str]:
    return _Shipped(language)


class _Shipped(Mapping[str, str]):
    """Parses a file only when an entry of one of its top-level sections is asked for."""

    def __init__(self, language: str) -> None:
        self._sources: dict[str, list[bytes]] = {}
        self._sections: dict[str, dict[str, str]] = {}
        for path in _files(f"{language}.yaml"):
            content = path.read_bytes()
            for section in dict.fromkeys(_SECTION.findall(content)):
                self._sources.setdefault(section.decode(), []).append(content)

    def _section(self, name: str) -> dict[str, str]:
        if name not in self._sections:
            entries = (entry for content in self._sources.get(name, ()) for entry in _parsed(content).items())
            self._sections[name] = {key: text for key, text in entries if key.partition(".")[0] == name}
        return self._sections[name]

    def __getitem__(self, key: str) -> str:
        return self._section(str(key).partition(".")[0])[key]

    def __iter__(self) -> Iterator[str]:
        return (key for name in self._sources for key in self._section(name))

    def __len__(self) -> int:
        return sum(1 for _ in self)


def _files(name: str) -> list[Path]:
    found = []
    for folder, folders, files in os.walk(PACKAGE):
        folders[:] = sorted(set(folders) - {"__pycache__"})
        if name in files:
            found.append(Path(folder, name))
    return found


@cache
def _parsed(content: bytes) -> dict[str, str]:
    return {dotted(key): text for key, text in leaves(yaml.load(content, LOADER))}
