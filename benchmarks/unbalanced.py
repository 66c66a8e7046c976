"""Seeded unbalanced designs, for the benchmarks of REML."""

from dataclasses import dataclass

import numpy as np

from msa_reports.stats.reml import RESIDUAL, combined
from msa_reports.stats.reml.design import Codes, Floats

FAMILIES = ("crossed", "pooled", "one-way", "nested", "many factors", "fixed factor")


@dataclass(frozen=True)
class Design:
    random: dict[str, Codes]
    fixed: dict[str, Codes]

    @property
    def gage(self) -> dict[str, float]:
        """The weights of GRR²."""
        return {name: 1.0 for name in (*self.random, RESIDUAL) if name != "part"}

    def readings(self, sigmas: dict[str, float], rng: np.random.Generator) -> Floats:
        y = sigmas[RESIDUAL] * rng.normal(size=len(self.random["part"]))
        for name, codes in {**self.random, **self.fixed}.items():
            y += sigmas.get(name, 1.0) * rng.normal(size=codes.max() + 1)[codes]
        return y


def design(family: str, shape: tuple[int, int, int], lost: int, rng: np.random.Generator) -> Design:
    """Parts, appraisers and trials, less `lost` readings. The last two families add two fixtures and days."""
    extra = 2 if family in ("many factors", "fixed factor") else 1
    grid = np.indices((*shape, extra, extra)).reshape(5, -1)
    part, appraiser, _, fixture, day = grid[:, np.sort(rng.permutation(grid.shape[1])[lost:])]
    cell = combined(part, appraiser)
    crossed = {"part": part, "appraiser": appraiser, "interaction": cell}
    more = {"part_fixture": combined(part, fixture), "day": combined(appraiser, day)}
    random = {
        "crossed": crossed,
        "pooled": {"part": part, "appraiser": appraiser},
        "one-way": {"part": part},
        "nested": {"part": cell, "appraiser": appraiser},
        "many factors": {**crossed, **more, "fixture": fixture},
        "fixed factor": {**crossed, **more},
    }[family]
    return Design(random, {"fixture": fixture} if family == "fixed factor" else {})
