"""AIAG's analytic method: the gage performance curve of a go/no-go gage at one limit."""

from msa_reports.limits.criteria import Judged
from msa_reports.studies.kind import Kind
from msa_reports.studies.kinds.analytic.analysis import AnalyticMethod, analyse
from msa_reports.studies.kinds.analytic.data import AnalyticSpec, shapes
from msa_reports.studies.kinds.analytic.presentation import present

KIND = Kind(
    name="analytic",
    spec=AnalyticSpec,
    method=AnalyticMethod,
    shapes=shapes,
    judged={"bias_t": Judged("at_most", form=".3f")},
    design=("parts", "mixed_parts"),
    analyse=analyse,
    present=present,
    attribute=True,
)
