"""How often the gage R&R intervals hold the true value, by seeded simulation.

Prints the tables of docs/methods/gage-rr.md:  python benchmarks/coverage.py [studies per row] [variants]

With `variants` it prints only the last table: gaps, fixed appraisers, one trial and one part.
"""

import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction

import numpy as np

from msa_reports.studies.gage_rr.estimates import SOURCES
from msa_reports.studies.gage_rr.method import Method, Type2Method
from msa_reports.studies.gage_rr.sample import Sample

SEED = 2019
STEP = Fraction(1, 10**6)
COLUMNS = ("ev", "av", "ia", "grr", "pv", "tv")
CONVENTIONS = {
    "analysis": "anova",
    "confidence": 0.95,
    "basis": "tolerance",
    "spread": 6,
    "ndc": "round",
    "ndc_advised": 5,
    "one_sided_basis": "total",
    "chart_sigmas": 3,
}
# Parts, appraisers and trials; then the true AV and IA, where EV is 1 and PV is 5.
SCENARIOS = (
    ((10, 3, 2), 0, 0),
    ((10, 3, 2), 0.5, 0.5),
    ((10, 3, 3), 0.5, 0),
    ((10, 3, 3), 0.5, 0.5),
    ((10, 3, 3), 1, 1),
    ((10, 3, 3), 2, 0.5),
    ((10, 2, 3), 2, 0.5),
    ((5, 3, 4), 0.5, 0.5),
    ((20, 6, 2), 1, 1),
    ((25, 1, 2), 0, 0),
    ((5, 1, 10), 0, 0),
)
# The same, then the number of readings that are lost, and whether the appraisers are fixed.
VARIANTS = (
    ((10, 3, 3), 0.5, 0.5, 1, False),
    ((10, 3, 3), 1, 1, 18, False),
    ((10, 3, 2), 2, 0.5, 6, False),
    ((25, 1, 2), 0, 0, 5, False),
    ((10, 3, 3), 0.5, 0, 0, True),
    ((10, 3, 3), 1, 1, 0, True),
    ((10, 2, 3), 2, 0.5, 0, True),
    ((10, 3, 3), 1, 1, 9, True),
    ((10, 3, 1), 1, 0, 0, False),
    ((1, 3, 10), 1, 0, 0, False),
)
ROWS = (*((*scenario, 0, False) for scenario in SCENARIOS), *VARIANTS)
SETTINGS = (("mls", 0.05), ("mls", "never"), ("satterthwaite", 0.05))


def row(scenario: int, intervals: str, alpha: float | str, studies: int) -> str:
    (parts, appraisers, trials), av, ia, lost, fixed = ROWS[scenario]
    conventions = CONVENTIONS | {"intervals": intervals}
    crossed = {
        "pooling_alpha": alpha,
        "appraiser_effects": "fixed" if fixed else "random",
        "missing_share_max": 0.25,
        "emp_classes": (0.8, 0.5, 0.2),
    }
    method = Type2Method(**conventions, **crossed) if appraisers > 1 else Method(**conventions)
    offsets = np.arange(appraisers)[None, :, None]
    variances = {"repeatability": 1, "appraiser": av**2, "interaction": ia**2, "part": 25}
    variances["part"] += fixed * ia**2 / appraisers
    truth = {name: sum(variances[source] for source in SOURCES[name]) for name in COLUMNS}
    truth["share"] = truth["grr"] / truth["tv"]

    random = np.random.default_rng([SEED, scenario])
    given, held, too_low = Counter(), Counter(), 0
    for _ in range(studies):
        readings = (
            random.normal(0, 5, (parts, 1, 1))
            + (av * offsets / offsets.std(ddof=1) if fixed else random.normal(0, av, (1, appraisers, 1)))
            + random.normal(0, ia, (parts, appraisers, 1))
            + random.normal(0, 1, (parts, appraisers, trials))
        )
        present = np.ones(readings.shape, dtype=bool)
        if lost:
            present.flat[random.choice(present.size, lost, replace=False)] = False
        estimate = Sample(np.rint(readings / float(STEP)).astype(np.int64), present, STEP).estimate(method)
        found = {**estimate.intervals, **({"share": estimate.share} if estimate.share else {})}
        for name in truth.keys() & found.keys():
            given[name] += 1
            held[name] += found[name][0] <= truth[name] <= found[name][1]
        too_low += found["grr"][1] < truth["grr"]

    def coverage(name: str) -> str:
        if not given[name]:
            return ""
        rare = f" ({100 * given[name] / studies:.0f})" if given[name] < 0.995 * studies else ""
        return f"{100 * held[name] / given[name]:.1f}{rare}"

    design = f"{parts} × {appraisers} × {trials}" + f" − {lost}" * bool(lost) + ", fixed" * fixed
    cells = [design, f"{av}, {ia}", *map(coverage, truth)]
    return f"| {' | '.join(cells)} | {100 * too_low / studies:.1f} |"


def main(studies: int = 10_000, only_variants: bool = False) -> None:
    heads = ["Design", "True AV, IA", *map(str.upper, COLUMNS), "GRR / TV", "GRR above"]
    with ProcessPoolExecutor() as pool:
        plans = [] if only_variants else [(setting, range(len(SCENARIOS))) for setting in SETTINGS]
        plans.append((SETTINGS[0], range(len(SCENARIOS), len(ROWS))))
        tables = [
            (setting, [pool.submit(row, one, *setting, studies) for one in rows]) for setting, rows in plans
        ]
        for (intervals, alpha), rows in tables:
            print(f"`intervals: {intervals}`, `pooling_alpha: {alpha}`\n")
            print(f"| {' | '.join(heads)} |\n{'|---' * len(heads)}|")
            print(*(one.result() for one in rows), "", sep="\n")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:2]), only_variants="variants" in sys.argv[2:])
