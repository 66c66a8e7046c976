"""Printing, and the exit status."""

import json
import re
import sys
from collections.abc import Iterable, Iterator
from typing import Any, TextIO, TypeVar

import typer

from msa_reports.core.errors import Error, InputError

_Outcome = TypeVar("_Outcome")
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_PLAIN = str.maketrans({"≥": ">=", "≤": "<=", "−": "-", "–": "-", "α": "alpha", "…": "..."})
_COLOURS = {
    "capable": "green",
    "conditional": "yellow",
    "not_capable": "red",
    "not_rated": "magenta",
    "trusted": "green",
    "untrusted": "yellow",
    "unsigned": "yellow",
    "altered": "red",
}


def _safe(text: str, stream: TextIO) -> str:
    """The user's text cannot steer the terminal, and symbols survive an old code page."""
    text = _CONTROL.sub("?", text).replace("\u00a0", " ")
    return text if "utf" in (stream.encoding or "utf").lower() else text.translate(_PLAIN)


class _Status:
    """The last line of a terminal, which any other output wipes away."""

    width = 0


def show_status(text: str) -> None:
    if text or _Status.width:
        sys.stderr.write(f"\r{text.ljust(_Status.width)}" + ("" if text else "\r"))
        sys.stderr.flush()
        _Status.width = len(text)


def say(text: str = "", *, state: str | None = None) -> None:
    """`state`, a verdict or a status, colours the line on a terminal."""
    show_status("")
    typer.secho(_safe(text, sys.stdout), fg=_COLOURS.get(state or ""), bold=True if state else None)


def tell(text: str) -> None:
    """For messages, which must stay out of standard output."""
    show_status("")
    typer.echo(_safe(text, sys.stderr), err=True)


def print_json(value: Any) -> None:
    print(json.dumps(value, indent=2, allow_nan=False))


def print_table(rows: list[list[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        say("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


class Outcomes:
    """Reports errors as they come, and remembers the worst exit status."""

    def __init__(self) -> None:
        self.status = 0
        self._reported: set[object] = set()

    def fine(self, outcomes: Iterable[_Outcome | Error]) -> Iterator[_Outcome]:
        for outcome in outcomes:
            if isinstance(outcome, Error):
                self.report(outcome)
            else:
                yield outcome

    def report(self, error: Error) -> None:
        """A fault in a shared file is reported once, however many studies it stops."""
        self.status = max(self.status, 2 if isinstance(error, InputError) else 1)
        for problem in error.problems:
            if problem not in self._reported:
                self._reported.add(problem)
                place = "".join(f"{part}:" for part in (problem.file, problem.line) if part)
                tell(f"{place} error: {problem.cause}\n    {problem.remedy}".lstrip())

    def forget(self) -> None:
        """Problems that come back are then reported again."""
        self._reported.clear()

    def fail(self) -> None:
        self.status = max(self.status, 1)

    def exit(self) -> None:
        raise typer.Exit(self.status)
