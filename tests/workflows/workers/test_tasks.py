"""The order of outcomes, with real processes."""

import math
import os
import pickle
import time
from contextlib import closing
from pathlib import Path

import pytest

from msa_reports import InputError
from msa_reports.render.look import Look
from msa_reports.workflows.signer import Signer
from msa_reports.workflows.workers import choice, processes
from msa_reports.workflows.workers.choice import Workers
from msa_reports.workflows.workers.looks import naming_originals
from msa_reports.workflows.workers.parcels import parcel_of
from msa_reports.workflows.workers.processes import Processes
from msa_reports.workflows.workers.signatures import signer_for_workers
from msa_reports.workflows.workers.tasks import Call, Pool, Turn, WorkerLostError, call, in_order


@pytest.fixture(scope="module")
def pool():
    with pytest.MonkeyPatch.context() as patch, closing(Processes(2)) as pool:
        patch.setattr(processes, "start_method", lambda: "spawn")
        yield pool


def test_turns_come_in_order_whoever_is_first(pool):
    claims, writes, started = [], [], []

    def task(number):
        started.append(number)
        assert len(started) - len(writes) <= pool.window
        yield from call(time.sleep, 0.2 * (number == 0))
        yield Turn.CLAIM
        claims.append(number)
        yield from call(time.sleep, 0.2 * (number == 1))
        yield Turn.WRITE
        writes.append(number)
        return number

    assert list(in_order(map(task, range(40)), pool)) == claims == writes == list(range(40))


def test_a_worker_that_dies_costs_one_task(pool):
    tasks = [call(os._exit, 1) if number == 3 else call(abs, -number) for number in range(9)]
    outcomes = list(in_order(tasks, pool))
    assert isinstance(outcomes.pop(3), WorkerLostError)
    assert outcomes == [0, 1, 2, 4, 5, 6, 7, 8]


def test_workers_have_one_thread_and_leave_the_callers_environment(pool):
    before = os.environ.get("OPENBLAS_NUM_THREADS")
    assert list(in_order([call(os.getenv, "OPENBLAS_NUM_THREADS")], pool)) == [before or "1"]
    assert os.environ.get("OPENBLAS_NUM_THREADS") == before


def test_a_bug_is_raised_after_the_earlier_outcomes(pool):
    outcomes = in_order([call(time.sleep, 0.1), call(math.sqrt, -1)], pool)
    assert next(outcomes) is None
    with pytest.raises(RuntimeError, match="ValueError"):
        next(outcomes)


@pytest.mark.parametrize(
    ("jobs", "tasks", "pooled"),
    [(None, 7, False), (None, 8, True), (4, 1, False), (2, 2, True), (1, 99, False)],
)
def test_little_work_gets_no_workers(monkeypatch, jobs, tasks, pooled):
    monkeypatch.setattr(choice, "usable_cores", lambda: 8)
    with Workers(jobs).pool(tasks) as pool:
        assert isinstance(pool, Processes) == pooled


@pytest.mark.parametrize("jobs", [0, -1, 1.5, "2"])
def test_jobs_are_a_count(jobs):
    with pytest.raises(InputError, match="not a number of jobs"):
        Workers(jobs)


def test_only_a_file_key_is_lent_and_only_on_this_machine():
    signer, remote = Signer(), Pool()
    remote.remote = True
    assert signer_for_workers(signer, Pool()).key is signer.key
    assert signer_for_workers(signer, remote) is None
    assert signer_for_workers(Signer("pkcs11:token=card"), Pool()) is None
    assert signer_for_workers(Signer(timestamp="http://127.0.0.1/"), Pool()) is None
    for secret in (signer, signer.key):
        with pytest.raises(pickle.PicklingError):
            parcel_of(Call(print, ([secret],)), remote=True)


def test_a_look_travels_without_its_folder(tmp_path):
    from msa_reports.render.html import filled

    (tmp_path / "good.j2").write_text("{{ look.paper }}")
    (tmp_path / "bad.j2").write_text("\n{{ nothing }}")
    parcel = parcel_of(Call(print, (Look("de", "letter", None, tmp_path), tmp_path)), remote=True)
    for file in tmp_path.iterdir():
        file.unlink()
    look, path = pickle.loads(parcel)[1]
    assert not isinstance(path, Path)
    assert filled("good.j2", look) == "letter"
    with pytest.raises(InputError) as raised, naming_originals(look):
        filled("bad.j2", look)
    assert [(one.file, one.line) for one in raised.value.problems] == [(str(tmp_path / "bad.j2"), 2)]
