"""How far long work is, on standard error."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from msa_reports.cli.output import show_status, tell

if TYPE_CHECKING:
    from msa_reports.workflows.workers.choice import Workers

_QUIET = 1.0  # seconds before a terminal shows anything
_BETWEEN_LINES = 10.0  # seconds, in a log
_BAR = 20


class Progress:
    def __init__(self, terminal: bool, clock: Callable[[], float] = time.monotonic) -> None:
        self._terminal, self._clock = terminal, clock
        self._started = self._told = clock()
        self._first = (self._started, 0)

    def __call__(self, what: str, done: int, total: int) -> None:
        now = self._clock()
        if done == 0:
            self._started = self._told = now
        if done == 0 or self._first[1] == 0:
            self._first = (now, done)  # The first one includes the start, and says little of the rate.
        if done in (0, total):
            show_status("")
            return
        text = f"{what}: {done:,} of {total:,}"
        since, then = self._first
        if done > then:
            text += f", about {_span((now - since) / (done - then) * (total - done))} left"
        if self._terminal and now - self._started >= _QUIET:
            show_status(f"[{'#' * (_BAR * done // total):.<{_BAR}}] {text}")
        elif not self._terminal and now - self._told >= _BETWEEN_LINES:
            self._told = now
            tell(text)


def _span(seconds: float) -> str:
    if seconds < 90:
        return f"{max(round(seconds), 1)} s"
    return f"{seconds / 60:.0f} min" if seconds < 90 * 60 else f"{seconds / 3600:.1f} h"


@contextmanager
def chosen_workers(jobs: int | None, scheduler: str | None) -> "Iterator[Workers]":
    from msa_reports.workflows.workers.choice import Workers

    try:
        yield Workers(jobs, scheduler, Progress(sys.stderr.isatty()))
    finally:
        show_status("")
