"""Procedure 6: the ranges around the limits in which a go/no-go gage decides wrongly."""

from msa_reports.core.tables import Shape
from msa_reports.limits.criteria import Judged
from msa_reports.studies.decisions.lot import DECISIONS
from msa_reports.studies.kind import Kind
from msa_reports.studies.kinds.signal_detection.analysis import (
    SignalDetectionMethod,
    SignalDetectionSpec,
    analyse,
)
from msa_reports.studies.kinds.signal_detection.presentation import present


def _shapes(spec: SignalDetectionSpec) -> dict[str, Shape]:
    return {"data": DECISIONS} | ({"review": DECISIONS} if spec.review else {})


KIND = Kind(
    name="signal-detection",
    spec=SignalDetectionSpec,
    method=SignalDetectionMethod,
    shapes=_shapes,
    judged={
        "grr_percent": Judged("at_most"),
        "q_attr_percent": Judged("at_most"),
        "review_errors": Judged("at_most", decisive=False, form="d", meter=False),
    },
    design=("parts", "appraisers", "trials", "test_runs"),
    analyse=analyse,
    present=present,
    attribute=True,
)
