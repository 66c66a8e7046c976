"""The commands that `speed.py` times, each as a whole process, and the memory of a worker."""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil
import speed_inputs as inputs

PROGRAM = [shutil.which("msa-reports", path=Path(sys.executable).parent) or "msa-reports"]
Argument = str | Path | int


class Bench:
    """Each method prepares one piece of work, does it once, and returns the seconds of the command alone."""

    def __init__(self, baseline: list[str], work: Path, cpu: bool) -> None:
        self._baseline, self._work, self._cpu = baseline, work, cpu
        self._out = work / "out"
        # Both sides run from bytecode, as installed packages do, and ours has no settings and its own key.
        self._environment = os.environ | {
            "PYTHONDONTWRITEBYTECODE": "",
            "PYTHONPYCACHEPREFIX": str(work / "bytecode"),
            "MSA_REPORTS_HOME": str(work / "home"),
        }

    def warm_up(self) -> None:
        """Makes the bytecode, the font caches and the signing key, which only a first run would pay for."""
        self._timed(sys.executable, "-m", "compileall", "-q", inputs.EXAMPLES.parent / "msa_reports")
        self.baseline(1)
        self.build(1)

    def baseline(self, count: int) -> float:
        return self._timed(*self._baseline, self._emptied() / "baseline.pdf", count)

    def help(self) -> float:
        return self._timed(*PROGRAM, "--help")

    def check(self, count: int = 1, parts: int = 10, characteristics: int = 1) -> float:
        folder = inputs.studies(self._work, count, parts=parts, characteristics=characteristics)
        return self._timed(*PROGRAM, "check", folder if count > 1 else folder / "S-00000.yaml")

    def build(self, count: int = 1, jobs: int = 0, parts: int = 10, characteristics: int = 1) -> float:
        folder = inputs.studies(self._work, count, parts=parts, characteristics=characteristics)
        self._emptied()
        seconds = self._timed(*self._building(folder if count > 1 else folder / "S-00000.yaml", jobs))
        if self._reports() != count:
            sys.exit(f"{count} reports were expected in {self._out}, and there are {self._reports()}.")
        return seconds

    def build_again(self, count: int, jobs: int) -> float:
        """Follows `build` of the same studies."""
        assert self._reports() == count
        return self._timed(*self._building(inputs.studies(self._work, count), jobs))

    def reevaluate(self, records: int) -> float:
        archive = inputs.archive(self._work, records)
        return self._timed(*PROGRAM, "reevaluate", archive, "--limits", inputs.COMPANY_LIMITS)

    def archive_list(self, records: int) -> float:
        archive = inputs.archive(self._work, records)
        return self._timed(*PROGRAM, "archive", "list", archive, "--gage", inputs.gage_of(50))

    def archive_add(self, records: int) -> float:
        archive = inputs.archive(self._work, records)
        spec = inputs.unfiled_study(self._emptied(), archive)
        self._timed(*self._building(spec, 0))
        return self._timed(*PROGRAM, "archive", "add", archive, spec.with_suffix(".pdf"))

    def memory(self, counts: tuple[int, int], jobs: int = 2) -> list[float]:
        """The resident megabytes of the largest worker when each has written about that many reports."""
        folder = inputs.studies(self._work, jobs * (max(counts) + 10))
        self._emptied()
        samples: dict[int, list[float]] = {count: [] for count in counts}
        command = list(map(str, self._building(folder, jobs)))
        with tempfile.TemporaryFile() as output:
            caller = psutil.Popen(command, env=self._environment, stdout=output, stderr=output)
            while caller.poll() is None:
                each = self._reports() / jobs
                for count in counts:
                    if count - 10 <= each <= count + 5:
                        with suppress(psutil.NoSuchProcess, ValueError):
                            workers = caller.children(recursive=True)
                            samples[count].append(max(one.memory_info().rss for one in workers) / 1e6)
                time.sleep(0.2)
            if caller.returncode or not all(samples.values()):
                output.seek(0)
                sys.exit(f"The workers could not be measured:\n{output.read().decode()[-2000:]}")
        return [statistics.median(samples[count]) for count in counts]

    def _building(self, path: Path, jobs: int) -> list[Argument]:
        return [*PROGRAM, "build", path, "--out", self._out, "--sign", *(["--jobs", jobs] if jobs else [])]

    def _reports(self) -> int:
        return len(list(self._out.glob("S-*.pdf")))

    def _emptied(self) -> Path:
        shutil.rmtree(self._out, ignore_errors=True)
        self._out.mkdir(parents=True)
        return self._out

    def _now(self) -> float:
        times = os.times()
        return times.children_user + times.children_system if self._cpu else time.perf_counter()

    def _timed(self, *arguments: Argument) -> float:
        command, start = list(map(str, arguments)), self._now()
        done = subprocess.run(command, env=self._environment, capture_output=True, check=False)
        seconds = self._now() - start
        if done.returncode:
            sys.exit(f"{' '.join(command)} failed:\n{done.stderr.decode(errors='replace')[-2000:]}")
        return seconds
