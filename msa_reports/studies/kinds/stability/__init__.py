"""Procedure 5: control charts that follow a measurement process over time."""

from msa_reports.core.tables import Shape
from msa_reports.studies.kind import Kind
from msa_reports.studies.kinds.stability.analysis import COUNTS, analyse
from msa_reports.studies.kinds.stability.method import StabilityMethod
from msa_reports.studies.kinds.stability.presentation import present
from msa_reports.studies.resolution import RESOLUTION

KIND = Kind(
    name="stability",
    method=StabilityMethod,
    shapes={
        "data": Shape(
            optional=("sample", "time", "appraiser", "action", "part", "reference"),
            numbers=("value", "reference"),
            sparse=("action",),
        )
    },
    judged={**COUNTS, **RESOLUTION},
    design=("samples", "sample_size"),
    analyse=analyse,
    present=present,
    uses_standard=True,
)
