"""The conventions of a linearity study."""

from typing import Literal

from msa_reports.core.fields import Factor, Fraction
from msa_reports.studies.bias import IndexMethod


class LinearityMethod(IndexMethod):
    analysis: Literal["type1", "regression"]
    """`type1` repeats procedure 1 at each standard. `regression` adds AIAG's tests of a straight line."""
    cgk_advised: Factor
    """The Cgk that tells a harmless error from a harmful one in warnings, unless the limit set judges Cgk."""
    calibration_share_max: Fraction
    """The share of the tolerance from which the calibration uncertainty is too large."""
