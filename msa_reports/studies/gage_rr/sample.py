"""The readings as whole numbers, and the choice of the estimator that they allow."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from msa_reports.stats.centring import EXACT, whole_steps
from msa_reports.studies.gage_rr.estimates import Estimate, by_anova, by_ranges
from msa_reports.studies.gage_rr.gaps import Readings
from msa_reports.studies.gage_rr.method import Method
from msa_reports.studies.gage_rr.unbalanced import by_reml

# No gage resolves this many decimal places of its range. What lies beyond, as in an exported
# 10.100000000000001, is the residue of binary arithmetic and must not pass for a very small GRR.
REAL_DIGITS = 10
# Fourth powers of differences down to this power of ten still fit a float.
_FINEST = -70


@dataclass(frozen=True)
class Sample:
    """`steps` × `step` are the readings above the lowest, by part, appraiser and trial, where `present`."""

    steps: NDArray[Any]
    present: NDArray[np.bool_]
    step: Fraction

    @classmethod
    def of(cls, readings: Readings, resolution: Decimal | None) -> Self:
        cells = [cell for part in readings.values for cell in part]
        values = [value for cell in cells for value in cell if value is not None]
        scale = max(EXACT.subtract(max(values), min(values)), resolution or Decimal(0))
        step, whole = whole_steps(values, max(scale.adjusted() - REAL_DIGITS, _FINEST))
        present = np.array([[value is not None for value in cell] for cell in cells])
        present = present.reshape(len(readings.parts), len(readings.appraisers), -1)
        steps = np.zeros(present.shape, dtype=object)
        steps[present] = np.array(whole, dtype=object) - min(whole)
        return cls(steps, present, Fraction(step))

    def without(self, index: int, axis: int) -> "Sample":
        return Sample(np.delete(self.steps, index, axis), np.delete(self.present, index, axis), self.step)

    def estimator(self, method: Method) -> str:
        """The range methods need equal cells, two parts and two trials. Without, they give way."""
        counts = self.present.sum(axis=2)
        if counts.min() != counts.max():
            return "reml"
        return method.analysis if len(counts) > 1 and counts.max() > 1 else "anova"

    @property
    def packed(self) -> NDArray[Any]:
        """The steps of equally large cells, without their gaps."""
        return self.steps[self.present].reshape(*self.steps.shape[:2], -1)

    def estimate(self, method: Method, *, intervals: bool = True) -> Estimate:
        estimator = self.estimator(method)
        if estimator == "reml":
            return by_reml(self.steps, self.present, self.step, method, intervals=intervals)
        if estimator == "anova":
            return by_anova(self.packed, self.step, method, intervals=intervals)
        return by_ranges(self.packed, self.step, modified=estimator == "modified-range")
