"""Where long work is done, and who hears how far it is."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass

from msa_reports.core.errors import InputError, Problem
from msa_reports.workflows.workers.tasks import Pool

_WORTH_A_WORKER = 4  # tasks, each about as long as a report
_MOST_ON_WINDOWS = 60  # It cannot wait for more pipes at once.


@dataclass(frozen=True)
class Workers:
    """`jobs` None takes as many cores as pay. `progress` gets what is counted, the count and the total."""

    jobs: int | None = 1
    scheduler: str | None = None
    progress: Callable[[str, int, int], None] = lambda what, done, total: None

    def __post_init__(self) -> None:
        if self.jobs is not None and (type(self.jobs) is not int or self.jobs < 1):
            raise InputError(Problem(f"{self.jobs!r} is not a number of jobs.", "Give 1 or more."))
        if self.scheduler is not None and not self.scheduler.strip():
            raise InputError(Problem("The scheduler's address is empty.", "Give it as tcp://HOST:PORT."))

    @contextmanager
    def pool(self, tasks: int) -> Iterator[Pool]:
        with closing(self._pool(tasks)) as pool:
            yield pool

    def _pool(self, tasks: int) -> Pool:
        if self.scheduler:
            from msa_reports.workflows.workers.cluster import Cluster

            return Cluster(self.scheduler)
        jobs = min(self.jobs, tasks) if self.jobs else min(usable_cores(), tasks // _WORTH_A_WORKER)
        if jobs < 2:
            return Pool()
        from msa_reports.workflows.workers.processes import Processes

        return Processes(min(jobs, _MOST_ON_WINDOWS) if sys.platform == "win32" else jobs)


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
