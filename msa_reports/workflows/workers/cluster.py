"""Workers of the user's Dask cluster."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from queue import Empty, SimpleQueue
from typing import Any

from msa_reports.core.errors import InputError, Problem, RefusedError
from msa_reports.workflows.evaluation import software
from msa_reports.workflows.workers.parcels import answer_to, parcel_of, settle
from msa_reports.workflows.workers.tasks import Call, Pool, worker_lost

_CONNECTING = 5  # seconds, as are the next three
_WITHOUT_WORKERS = 60
_BETWEEN_COUNTS = 2
_PATIENCE = 0.2
_TASKS_EACH = 6
_ONE_AT_A_TIME = threading.Lock()
_SAME_SOFTWARE = "Install the same versions on the scheduler and on every worker."


def installed() -> str:
    """What a record says of the software that made it."""
    own = software()
    return ", ".join(
        f"{name} {version}" for name, version in {own.name: own.version, **own.libraries}.items()
    )


def work(expected: str, parcel: bytes) -> bytes:
    """Runs on a worker, which may have joined after the first check. Fonts are not safe across threads."""
    if installed() != expected:
        raise RuntimeError(f"it has {installed()}, and this machine has {expected}")
    with _ONE_AT_A_TIME:
        return answer_to(parcel)


class Cluster(Pool):
    """Dask gives the calls of a worker that dies to another."""

    remote = True

    def __init__(self, address: str) -> None:
        self._address = address
        self._calls: dict[Any, Call] = {}
        self._finished: SimpleQueue[Any] = SimpleQueue()
        self._size, self._counted, self._staffed = 0, 0.0, time.monotonic()
        with ExitStack() as opened:
            self._client = opened.enter_context(_connected(address))
            self._check_workers()
            self._opened = opened.pop_all()

    @property
    def window(self) -> int:
        return max(self._size, 1) * _TASKS_EACH

    def submit(self, call: Call) -> None:
        if call.reads_files:
            call.run_here()
            return
        parcel = parcel_of(call, remote=True)
        try:
            future = self._client.submit(work, installed(), parcel, pure=False)
        except Exception as error:
            raise self._broken(error) from None
        self._calls[future] = call
        future.add_done_callback(self._finished.put)

    def wait(self) -> None:
        from distributed import CancelledError, KilledWorker

        self._count_workers()
        try:
            future = self._finished.get(timeout=_PATIENCE)
        except Empty:
            return
        call = self._calls.pop(future)
        try:
            if future.status == "lost" or not future.done():  # its worker died with the answer
                self._calls[future] = call
                future.add_done_callback(self._finished.put)
                return
            answer = future.result(timeout=_WITHOUT_WORKERS)
        except KilledWorker:
            call.settle(None, worker_lost())
        except CancelledError:
            raise self._broken("the scheduler has gone, or has dropped the work") from None
        except Exception as error:
            raise self._broken(error) from None
        else:
            settle(call, answer)
        future.release()

    def close(self) -> None:
        self._opened.close()

    def _check_workers(self) -> None:
        try:
            found = self._client.run(installed, on_error="return")
        except Exception as error:
            raise self._broken(error) from None
        if not found:
            raise InputError(Problem("The scheduler has no workers.", "Start some first.", self._address))
        self._size = len(found)
        problems = [
            Problem(
                f"This worker has {theirs if isinstance(theirs, str) else 'no usable msa-reports'}, "
                f"and this machine has {installed()}.",
                _SAME_SOFTWARE,
                worker,
            )
            for worker, theirs in sorted(found.items())
            if theirs != installed()
        ]
        if problems:
            raise InputError(*problems)

    def _count_workers(self) -> None:
        if (now := time.monotonic()) - self._counted < _BETWEEN_COUNTS:
            return
        if self._client.status != "running":
            raise self._broken("the connection was lost")
        try:
            self._size, self._counted = len(self._client.nthreads()), now
        except Exception as error:
            raise self._broken(error) from None
        if self._size:
            self._staffed = now
        elif now - self._staffed > _WITHOUT_WORKERS:
            raise self._broken("no worker is left")

    def _broken(self, why: object) -> RefusedError:
        cause = f"The cluster cannot go on: {_first_line(why)}."
        remedy = f"See that it is running, and run the command again. {_SAME_SOFTWARE}"
        return RefusedError(Problem(cause, remedy, self._address))


@contextmanager
def _connected(address: str) -> Iterator[Any]:
    """Dask would log, with tracebacks, the failures that are reported here."""
    try:
        from distributed import Client
    except ImportError:
        cause = "A scheduler needs Dask, which is not installed."
        raise InputError(Problem(cause, 'Install it with: pip install "msa-reports[dask]"')) from None
    with ExitStack() as opened:
        for logger in map(logging.getLogger, ("distributed", "distributed.client")):
            opened.callback(logger.setLevel, logger.level)
            logger.setLevel(logging.CRITICAL)
        client = _reached(Client, address)
        try:
            yield client
        finally:
            with suppress(Exception):
                client.close(timeout=1)


def _reached(connect: Any, address: str) -> Any:
    try:
        return connect(address, timeout=_CONNECTING, set_as_default=False)
    except Exception as error:
        cause = f"The scheduler cannot be reached: {_first_line(error)}."
        remedy = "Check that it runs at tcp://HOST:PORT or tls://HOST:PORT; docs/large-jobs.md sets up TLS."
        raise InputError(Problem(cause, remedy, address)) from None


def _first_line(why: object) -> str:
    return (str(why).strip() or type(why).__name__).splitlines()[0].rstrip(".")
