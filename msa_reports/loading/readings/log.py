"""What reading one file brings to light: problems, findings, and sentences for the annex."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.messages import Finding, Message

MOST_PROBLEMS = 25
# One mistake that runs through a whole column must not crowd out the others.
MOST_ALIKE = 8
MOST_LISTED = 12


def short(text: str) -> str:
    """A cell's text, fit to be quoted in a message."""
    text = " ".join(text.split())
    return text if len(text) <= 60 else text[:57] + "..."


def some(texts: Iterable[str]) -> list[str]:
    listed = [short(text) for text in texts]
    return listed if len(listed) <= MOST_LISTED else [*listed[:MOST_LISTED], "..."]


def spans(lines: Iterable[int]) -> list[str]:
    """Line numbers with runs drawn together: 1-3, 7."""
    runs: list[list[int]] = []
    for line in sorted(set(lines)):
        if runs and runs[-1][1] == line - 1:
            runs[-1][1] = line
        else:
            runs.append([line, line])
    return some(str(first) if first == last else f"{first}-{last}" for first, last in runs)


class Log:
    """Messages name the file without its folder, since they end up in the report."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.sheet: str | None = None
        self.title_units: list[tuple[int, str]] = []
        self.sheets_read: tuple[str, ...] = ()
        self.findings: list[Finding] = []
        self.how: list[Message] = []
        self._seen: set[str] = set()
        self._problems: dict[Problem, None] = {}
        self._alike: Counter[str] = Counter()
        self._more = 0

    def error(self, line: int | None, cause: str, remedy: str) -> InputError:
        """For a problem after which the file cannot be read any further."""
        return InputError(Problem(cause, remedy, str(self.path), line))

    def problem(self, line: int | None, cause: str, remedy: str) -> None:
        problem = Problem(cause, remedy, str(self.path), line)
        if problem in self._problems:
            return
        self._alike[remedy] += 1
        if self._alike[remedy] > MOST_ALIKE or len(self._problems) >= MOST_PROBLEMS:
            self._more += 1
        else:
            self._problems[problem] = None

    def on_sheet(self, problem: Problem) -> Problem:
        """In a workbook, a line means nothing without its sheet."""
        sheet = f"heet '{short(self.sheet or '')}'"
        if not self.sheet or not problem.line or problem.file != str(self.path) or sheet in problem.cause:
            return problem
        return replace(problem, cause=f"S{sheet}: {problem.cause}")

    def problems(self) -> list[Problem]:
        found = sorted(map(self.on_sheet, self._problems), key=lambda problem: problem.line or 0)
        if self._more:
            count = "1 more problem" if self._more == 1 else f"{self._more} more problems"
            last = found[-1].line  # It stays at the end when problems are sorted by line.
            found.append(
                Problem(f"The file has {count}.", "Correct those above first.", str(self.path), last)
            )
        return found

    def tell(self, key: str, /, **args: Any) -> None:
        message = Message(f"reading.{key}", {"file": self.path.name, **args})
        if self._is_new(message):
            self.how.append(message)

    def warn(self, key: str, /, **args: Any) -> None:
        self._find(Finding(f"reading.{key}", {"file": self.path.name, **args}))

    def note(self, key: str, /, **args: Any) -> None:
        self._find(Finding(f"reading.{key}", {"file": self.path.name, **args}, "note"))

    def _find(self, finding: Finding) -> None:
        if self._is_new(finding):
            self.findings.append(finding)

    def _is_new(self, statement: Message | Finding) -> bool:
        new = (text := repr(statement)) not in self._seen
        self._seen.add(text)
        return new
