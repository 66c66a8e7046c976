"""The uncertainty budgets of a measuring system and a measurement process (VDA 5, 2011)."""

from msa_reports.core.tables import Shape
from msa_reports.core.trees import look_up
from msa_reports.limits.criteria import Judged
from msa_reports.studies.kind import Kind
from msa_reports.studies.kinds.uncertainty.analysis import analyse
from msa_reports.studies.kinds.uncertainty.parts import SYMBOLS
from msa_reports.studies.kinds.uncertainty.presentation import present
from msa_reports.studies.kinds.uncertainty.spec import UncertaintyMethod, UncertaintySpec
from msa_reports.studies.resolution import RESOLUTION

_SHAPES = {
    "system.data": Shape(optional=("reference",), numbers=("reference", "value")),
    "process.data": Shape(required=("part",), optional=(*SYMBOLS, "trial")),
}

KIND = Kind(
    name="uncertainty",
    spec=UncertaintySpec,
    method=UncertaintyMethod,
    shapes=lambda spec: {key: shape for key, shape in _SHAPES.items() if look_up(spec, key)},
    judged={
        # The system can fail the process, but cannot pass it, whatever a limit set leaves out.
        "q_ms": Judged("at_most", decisive=False),
        "q_mp": Judged("at_most"),
        "class_ratio": Judged("at_most", decisive=False),
        **RESOLUTION,
    },
    design=(
        "readings_one_standard",
        "readings_two_standards",
        "readings_three_standards",
        "readings_regression",
        "parts",
        "readings_parts",
    ),
    analyse=analyse,
    present=present,
    needs=("gage.resolution",),
)
