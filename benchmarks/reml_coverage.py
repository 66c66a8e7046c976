"""Coverage of the 95 % intervals on REML, by seeded simulation. Prints the table of docs/methods/reml.md.

Usage: python benchmarks/reml_coverage.py [STUDIES]
"""

import sys

import numpy as np
from unbalanced import design

from msa_reports.stats.reml import RESIDUAL, fit

# Family, parts × appraisers × trials, readings lost, sigma of the appraiser, and of each other gage term.
SETTINGS = (
    ("crossed", (10, 3, 3), 1, 0, 0),
    ("crossed", (10, 3, 3), 1, 3, 0.5),
    ("crossed", (10, 3, 2), 6, 1, 0),
    ("crossed", (10, 3, 3), 27, 0, 2),
    ("crossed", (10, 3, 3), 27, 1, 1),
    ("crossed", (5, 2, 3), 6, 2, 0.5),
    ("pooled", (10, 3, 2), 12, 1, 0),
    ("one-way", (25, 1, 2), 8, 0, 0),
    ("nested", (5, 3, 3), 9, 1, 0),
    ("many factors", (5, 3, 2), 24, 0.5, 0.5),
    ("many factors", (5, 3, 2), 0, 0.5, 0.5),
)


def coverage(seed: int, studies: int) -> list[float]:
    family, shape, lost, appraiser, other = SETTINGS[seed]
    rng, hits = np.random.default_rng(seed), np.zeros(4)
    for _ in range(studies):
        layout = design(family, shape, lost, rng)
        sigmas = dict.fromkeys(layout.random, other) | {"part": 5, "appraiser": appraiser, RESIDUAL: 1}
        result = fit(layout.readings(sigmas, rng), layout.random, layout.fixed)
        grr, part = sum(sigmas[name] ** 2 for name in layout.gage), sigmas["part"] ** 2
        checks = (
            (result.interval(layout.gage, 0.95), grr),
            (result.interval({"part": 1}, 0.95), part),
            (result.share_interval(layout.gage, layout.gage | {"part": 1}, 0.95), grr / (grr + part)),
            (result.interval(layout.gage, 0.95, "satterthwaite"), grr),
        )
        hits += [bounds is not None and bounds[0] <= truth <= bounds[1] for bounds, truth in checks]
    return list(100 * hits / studies)


if __name__ == "__main__":
    for seed, (family, shape, *rest) in enumerate(SETTINGS):
        shares = coverage(seed, int(sys.argv[1]) if sys.argv[1:] else 1000)
        cells = [family, " × ".join(map(str, shape)), *map(str, rest), *(f"{share:.1f}" for share in shares)]
        print(f"| {' | '.join(cells)} |", flush=True)
