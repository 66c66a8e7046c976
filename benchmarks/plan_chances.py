"""Sets the forecasts of `plan` against simulated studies that `check` evaluates from their files.

Usage: python benchmarks/plan_chances.py. Prints the table of docs/plan.md.
"""

import json
import tempfile
from pathlib import Path

import numpy as np

import msa_reports
from msa_reports.workflows.plan.api import plan

# Kind, limit set, EV, AV, IA and PV. The tolerance is 600, so a GRR of 1 is 1 % of it.
SETTINGS = (
    ("type2", "booklet10-2019", 8, 4, 0, 100),
    ("type2", "booklet10-2019", 6, 3, 5, 100),
    ("type2", "booklet10-2019", 15, 30, 0, 100),
    ("type2", "aiag-msa4", 18, 9, 9, 100),
    ("type3", "booklet10-2019", 9, 0, 0, 100),
)


def evaluated(
    kind: str, limits: str, shape: tuple[int, int, int], sigmas: list[int], studies: int, seed: int
) -> list[msa_reports.Result]:
    """Each study is one characteristic of the same spec."""
    rng, (parts, appraisers, _) = np.random.default_rng(seed), shape
    sizes = (shape, (1, appraisers, 1), (parts, appraisers, 1), (parts, 1, 1))
    y = sum(rng.normal(0, sigma, (*size, studies)) for sigma, size in zip(sigmas, sizes, strict=True))
    names = [f"c{number}" for number in range(studies)]
    rows = [["part", "appraiser", "trial", *names]]
    rows += [
        [*(str(i + 1) for i in at), *(f"{v:.3f}" for v in np.asarray(y)[at])] for at in np.ndindex(shape)
    ]
    columns = [{"name": name, "column": name, "lower": -300, "upper": 300} for name in names]
    spec = {"format": 1, "kind": kind, "data": "readings.csv", "characteristics": columns}
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "readings.csv").write_text("\n".join(map(",".join, rows)), encoding="utf-8")
        Path(folder, "study.yaml").write_text(json.dumps(spec), encoding="utf-8")
        return msa_reports.check(Path(folder, "study.yaml"), limits=limits)


if __name__ == "__main__":
    for seed, (kind, limits, *sigmas) in enumerate(SETTINGS):
        ev, av, ia, pv = sigmas
        av_given, ia_given = (av, ia) if kind == "type2" else (None, None)
        found = plan(kind, ev=ev, av=av_given, ia=ia_given, pv=pv, tolerance=600, limits=limits)
        one = found.minimum
        shape = one.parts, one.appraisers, one.trials
        batches = range(100 * seed, 100 * seed + 10)
        results = [
            result for batch in batches for result in evaluated(kind, limits, shape, sigmas, 100, batch)
        ]
        right = np.mean([result.verdict == found.verdict for result in results])
        width = np.median([np.ptp(result.figures["grr_percent_ci"]) for result in results])
        cells = [limits, " × ".join(map(str, shape)), f"{ev}, {av}, {ia}"]
        cells += [f"{value:.1f}" for value in (100 * one.chance, 100 * right, one.width, width)]
        print(f"| {' | '.join(cells)} |", flush=True)
