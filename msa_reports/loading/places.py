"""Where each value of a YAML document was written."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from msa_reports.core.errors import Problem

Key = tuple[str | int, ...]


@dataclass(frozen=True)
class Places:
    """File and line by key path. After `extends`, the values of one document come from several files."""

    known: Mapping[Key, tuple[Path, int]]
    prefix: Key = ()

    def under(self, *key: str | int) -> "Places":
        return Places(self.known, (*self.prefix, *key))

    def find(self, *key: str | int) -> tuple[Path, int]:
        """The place of the key, or of its nearest parent that was written."""
        path = (*self.prefix, *key)
        while path and path not in self.known:
            path = path[:-1]
        return self.known[path]

    def problem(self, cause: str, remedy: str) -> Problem:
        file, line = self.find()
        return Problem(cause, remedy, str(file), line or None)

    def path(self, typed: str) -> Path:
        """A path that was typed here, from the folder of the file that holds it. Either slash will do."""
        return self.find()[0].parent / PureWindowsPath(typed).as_posix()
