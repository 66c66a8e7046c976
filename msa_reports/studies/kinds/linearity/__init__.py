"""Procedure 4: the systematic error over the measuring range."""

from msa_reports.core.tables import Shape
from msa_reports.limits.criteria import Judged
from msa_reports.studies.kind import Kind
from msa_reports.studies.kinds.linearity.analysis import analyse
from msa_reports.studies.kinds.linearity.method import LinearityMethod
from msa_reports.studies.kinds.linearity.presentation import present
from msa_reports.studies.resolution import RESOLUTION

KIND = Kind(
    name="linearity",
    method=LinearityMethod,
    shapes={"data": Shape(optional=("reference", "standard"), numbers=("reference", "value"))},
    judged={
        "cg": Judged("at_least"),
        "cgk": Judged("at_least"),
        "zero_line_ratio": Judged("at_most"),
        "lack_of_fit_p": Judged("at_least", decisive=False, form="p", meter=False),
        **RESOLUTION,
    },
    design=("standards", "readings_per_standard"),
    analyse=analyse,
    present=present,
    uses_standard=True,
)
