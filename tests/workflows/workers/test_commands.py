"""The commands with real workers, signals and a real scheduler on loopback."""

import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import psutil
import pytest

import msa_reports
from msa_reports.cli.progress import Progress
from msa_reports.render.look import Look
from msa_reports.workflows.build import Order, build_paths
from msa_reports.workflows.reevaluate import batches
from msa_reports.workflows.signer import Signer
from msa_reports.workflows.workers import cluster, processes
from msa_reports.workflows.workers.choice import Workers
from msa_reports.workflows.workers.tasks import Pool, worker_lost
from tests.archives import filled_archive, write_spec
from tests.conftest import EXAMPLES
from tests.pdfs import attachments_of

COMPANY = EXAMPLES / "common" / "company-limits.yaml"
SPAWNING = (
    "from msa_reports.workflows.workers import processes; processes.start_method = lambda: 'spawn';"
    "from msa_reports.cli import main; main()"
)
PROGRAMS = {"usual": ["-m", "msa_reports"], "spawn": ["-c", SPAWNING]}
slow = pytest.mark.slow
posix = pytest.mark.skipif(sys.platform == "win32", reason="sends a signal to a process group")


def _pdfs(folder):
    return {path.name: path.read_bytes() for path in folder.glob("*.pdf")}


def _until(condition):
    for _ in range(2400):
        if found := condition():
            return found
        time.sleep(0.05)
    raise AssertionError("It did not happen.")


@contextmanager
def _started(*arguments, **options):
    with subprocess.Popen([sys.executable, *map(str, arguments)], text=True, **options) as process:
        try:
            yield process
        finally:
            process.kill()


@contextmanager
def _building(tmp_path, program):
    for number in range(12):
        write_spec(tmp_path / "specs", number)
    arguments = [*PROGRAMS[program], "build", tmp_path / "specs", "--out", tmp_path / "out", "--jobs", 2]
    # A shell starts background jobs with Ctrl-C ignored, and the program would inherit that from the tests.
    heeding = None if sys.platform == "win32" else lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    with _started(
        *arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, start_new_session=True, preexec_fn=heeding
    ) as process:
        yield process


def _workers(process):
    children = psutil.Process(process.pid).children()
    return [child for child in children if "resource_tracker" not in " ".join(child.cmdline())]


def _gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@slow
def test_two_jobs_give_what_one_gives(tmp_path, run, monkeypatch):
    monkeypatch.setattr(processes, "start_method", lambda: "spawn")
    monkeypatch.chdir(tmp_path)
    write_spec("specs", 1, base="procedure-2", gage={"id": "G-0117"})
    write_spec("specs", 2, id="R-001")
    write_spec("specs", 3, kind="unknown")
    write_spec("specs", 4, id="r-001")
    citing = (EXAMPLES / "risk-cited" / "study.yaml").read_text(encoding="utf-8")
    citing = citing.replace("../procedure-2/study.yaml", "../out/R-001.pdf")
    (tmp_path / "specs" / "z.yaml").write_text(citing.replace("../common", str(EXAMPLES / "common")), "utf-8")
    seen = []
    for jobs in (1, 2):
        status, output, messages = run("build", "specs", "--out", "out", "--jobs", jobs, "--html")
        told = [line for line in messages.splitlines() if not line.startswith("Studies: ")]
        seen.append((status, output, told, _pdfs(tmp_path / "out")))
        shutil.rmtree("out")
    assert seen[0] == seen[1]
    assert (seen[0][0], len(seen[0][3])) == (2, 3)
    assert "is also that of" in seen[0][2][0]


@slow
def test_every_example_has_the_same_bytes_from_a_worker(tmp_path):
    here, there = (msa_reports.build(EXAMPLES, out=tmp_path / str(jobs), jobs=jobs) for jobs in (1, 2))
    assert _pdfs(tmp_path / "1") == _pdfs(tmp_path / "2")
    again = msa_reports.build(EXAMPLES, out=tmp_path / "2")
    assert [one.results for one in here] == [one.results for one in there] == [one.results for one in again]


@slow
@posix
@pytest.mark.parametrize("program", PROGRAMS)
@pytest.mark.parametrize("early", [True, False])
def test_ctrl_c(tmp_path, program, early):
    with _building(tmp_path, program) as process:
        _until(lambda: len(_workers(process)) == 2 and (early or _pdfs(tmp_path / "out")))
        workers = _workers(process)
        os.killpg(process.pid, signal.SIGINT)
        _, messages = process.communicate(timeout=30)
    assert process.returncode == 130
    assert "Traceback" not in messages
    assert all(map(_gone, workers))
    assert not list(tmp_path.rglob("*.tmp"))
    assert all(attachments_of(pdf) for pdf in tmp_path.glob("out/*.pdf"))


@slow
@pytest.mark.parametrize("program", PROGRAMS)
def test_a_killed_worker_costs_one_study(tmp_path, program):
    with _building(tmp_path, program) as process:
        _until(lambda: _pdfs(tmp_path / "out"))
        _workers(process)[0].kill()
        _, messages = process.communicate(timeout=200)
    (lost,) = {f"R-{number:03}.pdf" for number in range(12)} - _pdfs(tmp_path / "out").keys()
    assert process.returncode == 1
    assert f"study-{lost[2:5]}" in messages
    assert messages.count("The worker ended") == 1


@slow
@pytest.mark.parametrize("program", PROGRAMS)
def test_workers_end_with_a_killed_caller(tmp_path, program):
    with _building(tmp_path, program) as process:
        _until(lambda: _pdfs(tmp_path / "out"))
        workers = _workers(process)
        process.kill()
        assert len(workers) == 2
        _until(lambda: all(map(_gone, workers)))


@slow
def test_a_script_without_a_guard_is_told(tmp_path):
    for number in range(2):
        write_spec(tmp_path / "specs", number)
    call = f"msa_reports.build({str(tmp_path / 'specs')!r}, out={str(tmp_path / 'out')!r}, jobs=2)"
    (tmp_path / "script.py").write_text(f"import msa_reports\n{SPAWNING.split(';from')[0]}\n{call}")
    done = subprocess.run(
        [sys.executable, tmp_path / "script.py"], capture_output=True, text=True, check=False
    )
    assert "The workers do not start" in done.stderr.splitlines()[-1]


@slow
def test_reevaluation_is_the_same_with_two_jobs(tmp_path, run, monkeypatch):
    monkeypatch.setattr(batches, "BATCH", 2)
    with filled_archive(tmp_path, 5) as store:
        seen = []
        for jobs in (1, 2):
            arguments = ["--limits", COMPANY, "--out", tmp_path / "out", "--json", "--jobs", jobs]
            seen.append((run("reevaluate", store.path, *arguments)[:2], _pdfs(tmp_path / "out")))
            shutil.rmtree(tmp_path / "out")
    assert seen[0] == seen[1]
    assert len(seen[0][1]) == 6


def test_a_record_that_kills_its_worker_does_not_cost_its_batch(tmp_path, run, monkeypatch):
    def submit(_, call):
        deadly = any(revision.facts.id == "R-001" for revision, *_ in call.arguments[0])
        call.settle(None, worker_lost()) if deadly else call.run_here()

    monkeypatch.setattr(Pool, "submit", submit)
    with filled_archive(tmp_path, 3) as store:
        status, output, messages = run("reevaluate", store.path, "--limits", COMPANY, "--json")
    failed = {row["id"]: row["status"] == "failed" for row in json.loads(output)}
    assert (status, failed) == (1, {"R-000": False, "R-001": True, "R-002": False})
    assert "R-001: The worker ended" in messages


@pytest.mark.parametrize("terminal", [True, False])
def test_progress(capsys, terminal):
    now = [0.0]
    progress = Progress(terminal, lambda: now[0])
    for done in range(101):
        now[0] = done / 4
        progress("Studies", done, 100)
    output, messages = capsys.readouterr()
    assert not output
    if terminal:
        assert "\r[########............] Studies: 40 of 100, about 15 s left" in messages
        assert messages.endswith(" \r")
    else:
        assert messages == "Studies: 40 of 100, about 15 s left\nStudies: 80 of 100, about 5 s left\n"


def test_a_scheduler_needs_the_extra(tmp_path, run, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    status, _, messages = run(
        "build", EXAMPLES / "procedure-1", "--out", tmp_path, "--scheduler", "tcp://127.0.0.1:1"
    )
    assert status == 2
    assert "msa-reports[dask]" in messages


@slow
def test_a_scheduler_that_does_not_answer(tmp_path, run):
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{reserved.getsockname()[1]}"
        status, _, messages = run(
            "build", EXAMPLES / "procedure-1", "--out", tmp_path, "--scheduler", address
        )
    assert status == 2
    assert "cannot be reached" in messages


@slow
def test_a_cluster(tmp_path, run, monkeypatch):
    """The paths are relative, and the workers have another working folder, so that they find no file."""
    from distributed import Client

    monkeypatch.chdir(tmp_path)
    (tmp_path / "far").mkdir()
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "type1.html.j2").write_text(
        '{% extends "shipped/type1.html.j2" %}{% block footer %}Form QM-17{% endblock %}'
    )
    filled_archive(tmp_path, 8).__exit__(None, None, None)
    sent, parcel_of = [], cluster.parcel_of
    monkeypatch.setattr(cluster, "parcel_of", lambda *a, **k: sent.append(parcel_of(*a, **k)) or sent[-1])
    file, far = tmp_path / "scheduler.json", {"cwd": tmp_path / "far", "stderr": subprocess.DEVNULL}
    common = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    common += ["--scheduler-file", file]
    worker = ["-m", "distributed.cli.dask_worker", *common, "--no-nanny", "--nthreads", 1]
    with (
        _started("-m", "distributed.cli.dask_scheduler", *common, "--port", 0, **far),
        _started(*worker, **far) as doomed,
        _started(*worker, **far),
    ):
        address = json.loads(_until(lambda: file.exists() and file.read_text()))["address"]
        with Client(address, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=120)
            order = Order(tmp_path / "remote", None, Look(templates=Path("own")), Signer())
            workers = Workers(scheduler=address)
            for built in build_paths([Path("specs")], order, workers):
                assert built.changed
                doomed.kill()
            msa_reports.build("specs", out="local", templates="own")
            local, remote = _pdfs(tmp_path / "local"), _pdfs(tmp_path / "remote")
            assert len(local) == 8
            assert all(remote[name].startswith(pdf) for name, pdf in local.items())
            assert all(len(one.signatures) == 1 for one in msa_reports.verify("remote"))

            again = ["reevaluate", "archive", "--limits", COMPANY, "--json", "--id", "R-001", "--out"]
            assert (
                run(*again, "there", "--scheduler", address, "--sign")[1].replace("there", "here")
                == run(*again, "here")[1]
            )
            assert _pdfs(tmp_path / "there")["R-001.pdf"].startswith(_pdfs(tmp_path / "here")["R-001.pdf"])
            private = Signer().key.sign.args[0]
            assert len(sent) == 10
            assert not any(private in parcel for parcel in sent)

            older = "import msa_reports.core.version as v; v.VERSION = '0.0.1'"
            with _started(*worker, "--preload", older, **far):
                client.wait_for_workers(2, timeout=120)
                status, _, messages = run("build", "specs", "--out", "refused", "--scheduler", address)
    assert status == 2
    assert "This worker has msa-reports 0.0.1" in messages
    assert not (tmp_path / "refused").exists()
