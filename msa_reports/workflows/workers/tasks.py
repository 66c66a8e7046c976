"""Runs many tasks at once, and gives their outcomes in order.

A task is a generator in the caller's process. It hands its heavy steps to a pool with `yield from call(...)`,
and waits with `yield Turn...` before a step whose order matters.
"""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from dataclasses import dataclass
from enum import Enum, auto
from itertools import islice
from typing import Any, TypeVar, cast

from msa_reports.core.errors import Error, Problem, RefusedError

_Value = TypeVar("_Value")


class Turn(Enum):
    CLAIM = auto()  # every earlier task has had this turn, or has ended
    WRITE = auto()  # every earlier task has ended


@dataclass(eq=False)
class Call:
    """A pool settles it with a value or an exception. One that `reads_files` stays on this machine."""

    function: Callable[..., Any]
    arguments: tuple[Any, ...]
    reads_files: bool = False
    settled: bool = False
    value: Any = None
    failure: Exception | None = None

    def settle(self, value: Any, failure: Exception | None) -> None:
        self.settled, self.value, self.failure = True, value, failure

    def run_here(self) -> None:
        try:
            self.settle(self.function(*self.arguments), None)
        except Exception as failure:
            self.settle(None, failure)


Task = Generator[Call | Turn, Any, _Value]


class WorkerLostError(RefusedError):
    """The process that had a call ended before it answered."""


def worker_lost() -> WorkerLostError:
    cause = "The worker ended before it had finished this study."
    return WorkerLostError(Problem(cause, "Run the command again; if memory ran out, with fewer --jobs."))


def call(function: Callable[..., _Value], *arguments: Any, reads_files: bool = False) -> Task[_Value]:
    return cast(_Value, (yield Call(function, arguments, reads_files)))


class Pool:
    """This one has no workers, and does each call at once."""

    remote = False

    @property
    def window(self) -> int:
        """How many tasks may be under way. It bounds the caller's memory."""
        return 1

    def submit(self, call: Call) -> None:
        call.run_here()

    def wait(self) -> None:
        """Returns when a call may have been settled, and soon enough for Ctrl-C to be noticed."""

    def close(self) -> None:
        """Drops what is not done."""


class _Running:
    def __init__(self, task: Task[Any], pool: Pool) -> None:
        self._task, self._pool = task, pool
        self._awaited: Call | Turn | None = None
        self.claimed = self.ended = False
        self.outcome: Any = None

    def advance(self, first: bool, may_claim: bool) -> None:
        while not self.ended:
            awaited, value, failure = self._awaited, None, None
            if isinstance(awaited, Call):
                if not awaited.settled:
                    return
                value, failure = awaited.value, awaited.failure
            elif (awaited is Turn.WRITE and not first) or (awaited is Turn.CLAIM and not may_claim):
                return
            self.claimed |= awaited is Turn.CLAIM
            try:
                self._awaited = self._task.throw(failure) if failure else self._task.send(value)
            except StopIteration as end:
                self.ended, self.outcome = True, end.value
            except Exception as error:
                self.ended, self.outcome = True, error
            else:
                if isinstance(self._awaited, Call):
                    self._pool.submit(self._awaited)


def in_order(tasks: Iterable[Task[_Value]], pool: Pool) -> Iterator[_Value | Error]:
    """A task's `Error` is its outcome. Any other exception is a bug, and ends the run at that task."""
    waiting = iter(tasks)
    running: deque[_Running] = deque()
    while True:
        running.extend(_Running(task, pool) for task in islice(waiting, max(pool.window - len(running), 0)))
        if not running:
            return
        may_claim = True
        for one in running:
            one.advance(one is running[0], may_claim)
            may_claim &= one.claimed or one.ended
        if not running[0].ended:
            pool.wait()
            continue
        outcome = running.popleft().outcome
        if isinstance(outcome, Exception) and not isinstance(outcome, Error):
            raise outcome
        yield outcome
