"""Two gages on the same parts: trueness, precision and agreement."""

from msa_reports.core.tables import Shape
from msa_reports.limits.criteria import Judged
from msa_reports.studies.kind import Kind
from msa_reports.studies.kinds.comparison.analysis import analyse
from msa_reports.studies.kinds.comparison.presentation import present
from msa_reports.studies.kinds.comparison.spec import ComparisonMethod, ComparisonSpec
from msa_reports.studies.resolution import RESOLUTION

KIND = Kind(
    name="comparison",
    spec=ComparisonSpec,
    method=ComparisonMethod,
    shapes={"data": Shape(required=("part", "gage"), optional=("trial",))},
    judged={
        "trueness_p": Judged("at_least", form="p", meter=False),
        "precision_p": Judged("at_least", form="p", meter=False),
        "equivalence_p": Judged("at_most", form="p", meter=False),
        **RESOLUTION,
    },
    design=("parts",),
    analyse=analyse,
    present=present,
)
