"""Says once what holds for many runs, so that 90 files do not fill the annex with 90 equal sentences."""

from pathlib import Path
from typing import Any, Literal

from msa_reports.core.messages import Finding, Message
from msa_reports.loading.readings.log import Log, some


class Digest(Log):
    """Takes the messages of all runs. Each names the files that it holds for."""

    def __init__(self, path: Path, count: int) -> None:
        super().__init__(path)
        self._count = count
        self._said: dict[str, tuple[int, dict[Path, None]]] = {}

    def take(
        self, path: Path, key: str, args: dict[str, Any], severity: Literal["warning", "note"] | None
    ) -> None:
        messages: list[Any] = self.findings if severity else self.how
        at, paths = self._said.setdefault(repr((key, args, severity)), (len(messages), {}))
        paths[path] = None
        if len(paths) == self._count > 2:
            files = f"{next(iter(paths)).name} … {path.name}"
        else:
            files = ", ".join(some(one.name for one in list(paths)[:20]))
        key, args = f"reading.{key}", {"file": files, **args}
        messages[at : at + 1] = [Finding(key, args, severity) if severity else Message(key, args)]


class RunLog(Log):
    """Keeps a run's problems, and passes its messages on."""

    def __init__(self, path: Path, digest: Digest) -> None:
        super().__init__(path)
        self._digest = digest

    def tell(self, key: str, /, **args: Any) -> None:
        self._digest.take(self.path, key, args, None)

    def warn(self, key: str, /, **args: Any) -> None:
        self._digest.take(self.path, key, args, "warning")

    def note(self, key: str, /, **args: Any) -> None:
        self._digest.take(self.path, key, args, "note")
