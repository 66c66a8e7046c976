"""Times the commands against a baseline, and prints the table of docs/speed.md.

Run it from the checkout: python benchmarks/speed.py --baseline "python plain_script.py"
The baseline is called with `OUT.pdf N`, and writes N unsigned gage R&R reports.
"""

import argparse
import os
import platform
import shlex
import statistics
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import psutil
from speed_commands import Bench

# In the order of a round, so that the baseline runs between our commands.
QUICK: dict[str, Callable[[Bench], float]] = {
    "help": Bench.help,
    "check": Bench.check,
    "baseline": lambda bench: bench.baseline(1),
    "build": Bench.build,
    "list 100": lambda bench: bench.archive_list(100),
    "list 10,000": lambda bench: bench.archive_list(10_000),
    "add 100": lambda bench: bench.archive_add(100),
    "add 10,000": lambda bench: bench.archive_add(10_000),
}
LONG: dict[str, Callable[[Bench], float]] = {
    "reevaluate 1,000": lambda bench: bench.reevaluate(1000),
    "reevaluate 10,000": lambda bench: bench.reevaluate(10_000),
    "baseline 11": lambda bench: bench.baseline(11),
    "one job": lambda bench: bench.build(100, jobs=1),
    "two jobs": lambda bench: bench.build(100, jobs=2),
    "again": lambda bench: bench.build_again(100, jobs=2),
    "check few readings": lambda bench: bench.check(parts=5000),
    "check many readings": lambda bench: bench.check(parts=50_000),
    "check few characteristics": lambda bench: bench.check(characteristics=100),
    "check many characteristics": lambda bench: bench.check(characteristics=1000),
    "check few specs": lambda bench: bench.check(100),
    "check many specs": lambda bench: bench.check(1000),
    "build few readings": lambda bench: bench.build(parts=20),
    "build many readings": lambda bench: bench.build(parts=200),
    "build few characteristics": lambda bench: bench.build(characteristics=3),
    "build many characteristics": lambda bench: bench.build(characteristics=30),
}
MEMORY_AFTER, MOST_MEGABYTES, MOST_GROWTH = (100, 1000), 400, 1.1
Times = dict[str, float]


@dataclass(frozen=True)
class Row:
    """The ratio is the time `measured` over the time `against`. With `faster` it is the other way round."""

    name: str
    work: str
    measured: str
    against: str
    target: float
    faster: bool = False
    needs: tuple[str, ...] = ()

    def cells(self, times: Times) -> list[str]:
        ours, other = times[self.measured], times[self.against]
        ratio = other / ours if self.faster else ours / other
        met = ratio >= self.target if self.faster else ratio <= self.target
        target = f"{'at least' if self.faster else 'at most'} {self.target:g}"
        return [self.work, f"{ours:.3g} s", f"{other:.3g} s", f"{ratio:.3g}", target, _yes(met)]


def _tenfold(command: str, what: str, few: int) -> Row:
    work = f"`{command}` of {10 * few:,} {what}, against {few:,}"
    return Row(what, work, f"{command} many {what}", f"{command} few {what}", 12)


ROWS = (
    Row("one", "One report, against the baseline", "build", "baseline", 0.6),
    Row(
        "further",
        "Each further report on one core, against the baseline",
        "further",
        "baseline further",
        4,
        faster=True,
        needs=("build", "one job", "baseline", "baseline 11"),
    ),
    Row("jobs", "100 reports with `--jobs 2`, against `--jobs 1`", "two jobs", "one job", 1.7, faster=True),
    Row("check", "`check` of one study, against the baseline's report", "check", "baseline", 0.25),
    Row("help", "`--help`, against the baseline's report", "help", "baseline", 0.08),
    Row("again", "100 unchanged reports, against their first build", "again", "two jobs", 0.1),
    Row(
        "reevaluate",
        "`reevaluate` of 10,000 records, against the baseline's report",
        "reevaluate 10,000",
        "baseline",
        6,
    ),
    Row("archive", "`archive list --gage` at 10,000 records, against 100", "list 10,000", "list 100", 1.5),
    Row("archive", "`archive add` at 10,000 records, against 100", "add 10,000", "add 100", 1.5),
    _tenfold("check", "readings", 45_000),
    _tenfold("build", "readings", 180),
    _tenfold("check", "characteristics", 100),
    _tenfold("build", "characteristics", 3),
    _tenfold("check", "specs", 100),
    Row(
        "records",
        "`reevaluate` of 10,000 records, against 1,000",
        "reevaluate 10,000",
        "reevaluate 1,000",
        12,
    ),
)
NAMES = [*dict.fromkeys(row.name for row in ROWS), "memory"]


def medians(bench: Bench, rows: list[Row], repeats: int) -> Times:
    """Every round does all the quick work, and every other round the long work too."""
    needed = {name for row in rows for name in row.needs or (row.measured, row.against)}
    samples: dict[str, list[float]] = {}
    for turn in range(repeats):
        for name, work in (QUICK if turn % 2 else QUICK | LONG).items():
            if name in needed:
                samples.setdefault(name, []).append(seconds := work(bench))
                print(f"Round {turn + 1} of {repeats}: {name}: {seconds:.2f} s", file=sys.stderr)
    times = {name: statistics.median(seconds) for name, seconds in samples.items()}
    if "baseline 11" in times:
        times["further"] = (times["one job"] - times["build"]) / 99
        times["baseline further"] = (times["baseline 11"] - times["baseline"]) / 10
    return times


def memory_rows(bench: Bench) -> list[list[str]]:
    early, late = bench.memory(MEMORY_AFTER)
    few, many = MEMORY_AFTER
    most, growth = max(early, late), late / early
    size = [f"{most:.0f} MB", "", "", f"under {MOST_MEGABYTES} MB", _yes(most < MOST_MEGABYTES)]
    rise = [f"{late:.0f} MB", f"{early:.0f} MB", f"{growth:.3g}", f"at most {MOST_GROWTH}"]
    return [
        ["Memory of a worker", *size],
        [f"Its memory after {many:,} reports, against {few:,}", *rise, _yes(growth <= MOST_GROWTH)],
    ]


def _yes(met: bool) -> str:
    return "yes" if met else "**no**"


def machine() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    return (
        f"{next(names, platform.processor() or platform.machine())}, {os.cpu_count()} logical cores, "
        f"{psutil.virtual_memory().total / 2**30:.0f} GB, {platform.system()}, "
        f"Python {platform.python_version()}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--baseline", required=True, metavar="COMMAND")
    parser.add_argument(
        "--rows", nargs="+", choices=NAMES, default=NAMES, metavar="ROW", help=" ".join(NAMES)
    )
    parser.add_argument("--repeats", type=int, default=5, help="rounds; long work runs in every other one")
    parser.add_argument("--work", type=Path, metavar="DIR", help="keeps studies and archives between runs")
    parser.add_argument("--cpu", action="store_true", help="processor time, for a busy machine (not Windows)")
    given = parser.parse_args()
    if given.repeats < 1:
        parser.error("--repeats must be at least 1")
    rows = [row for row in ROWS if row.name in given.rows]
    baseline = [word.strip('"') for word in shlex.split(given.baseline, posix=os.name != "nt")]
    with tempfile.TemporaryDirectory() as temporary:
        bench = Bench(baseline, (given.work or Path(temporary)).resolve(), given.cpu)
        bench.warm_up()
        times = medians(bench, rows, given.repeats)
        print("| Work | Measured | Against | Ratio | Target | Met |\n|---|--:|--:|--:|---|---|")
        for row in rows:
            print(f"| {' | '.join(row.cells(times))} |", flush=True)
        for cells in memory_rows(bench) if "memory" in given.rows else ():
            print(f"| {' | '.join(cells)} |")
    print(
        f"\nMedians of {'processor' if given.cpu else 'elapsed'} time over {given.repeats} runs, "
        f"and over {(given.repeats + 1) // 2} for long work.\nMachine: {machine()}."
    )


if __name__ == "__main__":
    main()
