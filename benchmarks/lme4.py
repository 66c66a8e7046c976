"""Compares REML with R's lme4 on seeded unbalanced designs.

Usage: python benchmarks/lme4.py RSCRIPT [--designs N] [--fixture FILE]. R needs lme4 and jsonlite.
It fails if a GRR differs by more than 0.1 %, unless lme4's own criterion prefers our estimate.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
from unbalanced import FAMILIES, design

from msa_reports.stats.reml import RESIDUAL, fit

TOLERANCE = 1e-3


def case(seed: int) -> dict[str, Any]:
    rng = np.random.default_rng(seed)
    family = FAMILIES[seed % len(FAMILIES)]
    shape = int(rng.integers(5, 13)), int(rng.integers(2, 5)), int(rng.integers(2, 4))
    layout = design(family, shape, int(rng.integers(1, np.prod(shape) // 4)), rng)
    sigmas = {name: float(rng.choice([0, 0.3, 1, 3])) for name in layout.random}
    y = layout.readings({**sigmas, "part": float(rng.choice([0, 1, 5, 30])), RESIDUAL: 1}, rng).round(3)
    ours = fit(y, layout.random, layout.fixed)
    return {
        "family": family,
        "y": y.tolist(),
        "random": {name: codes.tolist() for name, codes in layout.random.items()},
        "fixed": {name: codes.tolist() for name, codes in layout.fixed.items()},
        "ours": {**ours.variances, RESIDUAL: ours.residual},
        "relative": {name: (value / ours.residual) ** 0.5 for name, value in ours.variances.items()},
    }


def lme4(rscript: str, cases: list[dict[str, Any]]) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        designs, results = Path(folder, "designs.json"), Path(folder, "results.json")
        designs.write_text(json.dumps(cases), encoding="utf-8")
        subprocess.run([rscript, Path(__file__).with_suffix(".R"), designs, results], check=True)
        return json.loads(results.read_text(encoding="utf-8"))


def grr(variances: dict[str, float]) -> float:
    return float(sum(value for name, value in variances.items() if name != "part") ** 0.5)


def speed() -> None:
    for family, shape in (("crossed", (10, 3, 3)), ("crossed", (500, 5, 2)), ("many factors", (100, 4, 3))):
        rng = np.random.default_rng(0)
        layout = design(family, shape, shape[0] // 10, rng)
        y = layout.readings({"part": 10, RESIDUAL: 1}, rng)
        start = time.process_time()
        fit(y, layout.random)
        print(f"{family}, {len(y)} readings: {time.process_time() - start:.3f} s of CPU")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rscript")
    parser.add_argument("--designs", type=int, default=300)
    parser.add_argument("--fixture", type=Path, help="keep the first twelve designs and lme4's results")
    options = parser.parse_args()
    cases = [case(seed) for seed in range(options.designs)]
    results = lme4(options.rscript, cases)
    agreeing, failures = [], 0
    for seed, (ours, theirs) in enumerate(zip(cases, results["fits"], strict=True)):
        difference = abs(grr(ours["ours"]) / grr(theirs["variances"]) - 1)
        if difference <= TOLERANCE:
            agreeing.append(difference)
        else:
            failures += theirs["excess"] <= 0
            print(
                f"{seed}: GRR differs by {difference:.2%}; lme4's criterion less ours: {theirs['excess']:.2g}"
            )
    zeros = sum(0 in ours["ours"].values() for ours in cases)
    print(
        f"lme4 {results['version']}: {len(agreeing)} of {len(cases)} agree, to {max(agreeing):.1e} or better"
    )
    print(f"{zeros} designs have a component of zero")
    print(f"Least of lme4's criterion less ours: {min(theirs['excess'] for theirs in results['fits']):.1e}")
    if options.fixture:
        kept = [
            {key: ours[key] for key in ("family", "y", "random", "fixed")} | {"lme4": theirs["variances"]}
            for ours, theirs in zip(cases[:12], results["fits"], strict=False)
        ]
        lines = ",\n".join(json.dumps(one, separators=(",", ":")) for one in kept)
        options.fixture.write_text(f"[\n{lines}\n]\n", encoding="utf-8")
    speed()
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
