"""How often the gage R&R intervals hold the true value, by seeded simulation.

Prints the tables of docs/methods/gage-rr.md:  python benchmarks/coverage.py [studies per row]
"""

import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction

import numpy as np

from msa_reports.studies.gage_rr.estimates import SOURCES, by_anova
from msa_reports.studies.gage_rr.method import CrossedMethod, Method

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
SETTINGS = (("mls", 0.05), ("mls", "never"), ("satterthwaite", 0.05))


def row(scenario: int, intervals: str, alpha: float | str, studies: int) -> str:
    (parts, appraisers, trials), av, ia = SCENARIOS[scenario]
    conventions = CONVENTIONS | {"intervals": intervals}
    method = CrossedMethod(**conventions, pooling_alpha=alpha) if appraisers > 1 else Method(**conventions)
    variances = {"repeatability": 1, "appraiser": av**2, "interaction": ia**2, "part": 25}
    truth = {name: sum(variances[source] for source in SOURCES[name]) for name in COLUMNS}
    truth["share"] = truth["grr"] / truth["tv"]

    random = np.random.default_rng([SEED, scenario])
    given, held, too_low = Counter(), Counter(), 0
    for _ in range(studies):
        readings = (
            random.normal(0, 5, (parts, 1, 1))
            + random.normal(0, av, (1, appraisers, 1))
            + random.normal(0, ia, (parts, appraisers, 1))
            + random.normal(0, 1, (parts, appraisers, trials))
        )
        estimate = by_anova(np.rint(readings / float(STEP)).astype(np.int64), STEP, method)
        found = {**estimate.intervals, "share": estimate.share}
        for name in truth.keys() & found.keys():
            given[name] += 1
            held[name] += found[name][0] <= truth[name] <= found[name][1]
        too_low += found["grr"][1] < truth["grr"]

    def coverage(name: str) -> str:
        if not given[name]:
            return ""
        rare = f" ({100 * given[name] / studies:.0f})" if given[name] < 0.995 * studies else ""
        return f"{100 * held[name] / given[name]:.1f}{rare}"

    cells = [f"{parts} × {appraisers} × {trials}", f"{av}, {ia}", *map(coverage, truth)]
    return f"| {' | '.join(cells)} | {100 * too_low / studies:.1f} |"


def main(studies: int = 10_000) -> None:
    heads = ["Design", "True AV, IA", *map(str.upper, COLUMNS), "GRR / TV", "GRR above"]
    with ProcessPoolExecutor() as pool:
        tables = {
            setting: [pool.submit(row, scenario, *setting, studies) for scenario in range(len(SCENARIOS))]
            for setting in SETTINGS
        }
        for (intervals, alpha), rows in tables.items():
            print(f"`intervals: {intervals}`, `pooling_alpha: {alpha}`\n")
            print(f"| {' | '.join(heads)} |\n{'|---' * len(heads)}|")
            print(*(one.result() for one in rows), "", sep="\n")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
