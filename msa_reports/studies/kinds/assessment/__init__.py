"""The assessment of a process that is not capable: whether it can be released under conditions."""

from msa_reports.studies.kind import Kind
from msa_reports.studies.kinds.assessment.analysis import JUDGED, analyse
from msa_reports.studies.kinds.assessment.presentation import present
from msa_reports.studies.kinds.assessment.spec import AssessmentMethod, AssessmentSpec

KIND = Kind(
    name="assessment",
    method=AssessmentMethod,
    shapes={},
    judged=JUDGED,
    design=(),
    analyse=analyse,
    present=present,
    spec=AssessmentSpec,
    attribute=True,  # Its indices hold only for the tolerance that they were calculated with.
    undocumented=(
        "identification.test_plan",
        "conditions.start",
        "conditions.end",
        "conditions.temperature",
        "conditions.humidity",
        "conditions.appraisers",
    ),
)
