"""Procedure 1: bias and repeatability on one standard."""

from msa_reports.core.tables import Shape
from msa_reports.limits.criteria import Judged
from msa_reports.studies.kind import Kind
from msa_reports.studies.kinds.type1.analysis import Type1Method, analyse
from msa_reports.studies.kinds.type1.presentation import INDICES, present
from msa_reports.studies.resolution import RESOLUTION

KIND = Kind(
    name="type1",
    method=Type1Method,
    shapes={"data": Shape()},
    judged={
        **INDICES,
        "bias_p": Judged("at_least", form="p"),
        **RESOLUTION,
    },
    design=("readings",),
    analyse=analyse,
    present=present,
    needs=("standard.value",),
    uses_standard=True,
)
