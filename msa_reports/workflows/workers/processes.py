"""Workers on this machine.

The standard library's pools give up all their work when one process dies, and cannot say what it was doing.
"""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing import connection
from pathlib import Path
from queue import SimpleQueue
from typing import Any

from msa_reports.core.errors import Problem, RefusedError
from msa_reports.workflows.workers.parcels import answer_to, parcel_of, settle
from msa_reports.workflows.workers.tasks import Call, Pool, worker_lost
from msa_reports.workflows.workers.threads import one_thread_each

_CALLS_EACH = 2  # one in hand and one waiting, so that no worker idles while the caller writes
_TASKS_EACH = 6
_MOST_FALSE_STARTS = 3  # for each job
_PATIENCE = 0.2  # seconds

_USUAL_PARTIAL_COLLECTIONS = 10  # between two full ones


def start_method() -> str:
    """A fork saves the imports. It is safe only without other threads, font caches and card sessions."""
    if sys.platform == "linux" and not {"weasyprint", "pkcs11"} & sys.modules.keys():
        with suppress(OSError):
            if len(list(Path("/proc/self/task").iterdir())) == 1:
                return "fork"
    return "spawn"


def _serve(pipe: Any, inherited: list[Any]) -> None:
    """Ctrl-C is the caller's business. Workers write no file, so that they can be ended at any time."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for end in inherited:  # a pipe does not close while a fork holds the caller's end
        end.close()
    gc.freeze()  # what a fork inherits is no garbage, and looking through it would copy its pages
    gc.set_threshold(*gc.get_threshold()[:2], _USUAL_PARTIAL_COLLECTIONS)  # a worker lives long
    parcels: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_receive, args=(pipe, parcels), daemon=True).start()
    with suppress(OSError):
        pipe.send_bytes(b"")
        while True:
            pipe.send_bytes(answer_to(parcels.get()))


def _receive(pipe: Any, parcels: "SimpleQueue[bytes]") -> None:
    """Also ends the worker with the caller, even in the middle of a call."""
    caller = multiprocessing.parent_process()
    assert caller
    with suppress(EOFError, OSError):
        while caller.sentinel not in connection.wait([pipe, caller.sentinel]):
            parcels.put(pipe.recv_bytes())
    os._exit(0)


@contextmanager
def _interrupts_held(method: str) -> Iterator[None]:
    """A process inherits this, so that Ctrl-C during its imports prints no traceback."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.kernel32.SetConsoleCtrlHandler(None, True)
        try:
            yield
        finally:
            ctypes.windll.kernel32.SetConsoleCtrlHandler(None, False)
    else:
        if method == "spawn":
            from multiprocessing import resource_tracker

            resource_tracker.ensure_running()  # its start would lift the block
        before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


class _Worker:
    def __init__(self, method: str, others: "list[_Worker]") -> None:
        context: Any = multiprocessing.get_context(method)
        self.pipe, theirs = context.Pipe()
        inherited = [one.pipe for one in (self, *others)] if method == "fork" else []
        self.process = context.Process(target=_serve, args=(theirs, inherited), daemon=True)
        self.calls: deque[Call] = deque()
        self.ready = False
        with theirs:
            self.process.start()

    def end(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


class Processes(Pool):
    """Starts a worker only when there is a call for it."""

    def __init__(self, jobs: int) -> None:
        self._jobs, self._false_starts = jobs, 0
        self._workers: list[_Worker] = []
        self._queue: deque[Call] = deque()

    @property
    def window(self) -> int:
        return self._jobs * _TASKS_EACH

    def submit(self, call: Call) -> None:
        self._queue.append(call)
        self._hand_out()

    def wait(self) -> None:
        readable = connection.wait([worker.pipe for worker in self._workers], _PATIENCE)
        for worker in [one for one in self._workers if one.pipe in readable]:
            try:
                answer = worker.pipe.recv_bytes()
            except (EOFError, OSError):
                self._bury(worker)
                continue
            if worker.ready:
                settle(worker.calls.popleft(), answer)
            worker.ready = True
        self._hand_out()

    def close(self) -> None:
        for worker in self._workers:
            worker.process.kill()
        while self._workers:
            self._workers.pop().end()

    def _hand_out(self) -> None:
        """Sending to a worker that is still starting would hold up the caller."""
        while len(self._workers) < self._jobs and len(self._queue) > sum(not w.calls for w in self._workers):
            self._start()
        while self._queue:
            free = [one for one in self._workers if one.ready and len(one.calls) < _CALLS_EACH]
            if not free:
                return
            worker = min(free, key=lambda one: len(one.calls))
            worker.calls.append(self._queue.popleft())
            with suppress(OSError):  # `wait` finds that it has died
                worker.pipe.send_bytes(parcel_of(worker.calls[-1]))

    def _start(self) -> None:
        if self._false_starts >= _MOST_FALSE_STARTS * self._jobs:
            remedy = "Use one job. In a script, put the call under: if __name__ == '__main__':"
            raise RefusedError(Problem("The workers do not start.", remedy))
        method = start_method()
        try:
            with one_thread_each(), _interrupts_held(method):
                self._workers.append(_Worker(method, self._workers))
        except OSError as error:
            cause = f"A worker cannot be started: {error.strerror}."
            raise RefusedError(Problem(cause, "Use fewer --jobs.")) from None

    def _bury(self, worker: _Worker) -> None:
        self._workers.remove(worker)
        worker.end()
        self._false_starts += not worker.ready
        if worker.calls:
            worker.calls.popleft().settle(None, worker_lost())
        self._queue.extendleft(reversed(worker.calls))
