"""The precision of a test method over laboratories or other conditions: IPC-TM-650, method 1.9."""

from msa_reports.core.tables import Shape
from msa_reports.limits.criteria import Judged
from msa_reports.studies.kind import Kind
from msa_reports.studies.kinds.precision.analysis import PrecisionMethod, analyse
from msa_reports.studies.kinds.precision.presentation import present
from msa_reports.studies.resolution import RESOLUTION

KIND = Kind(
    name="precision",
    method=PrecisionMethod,
    shapes={"data": Shape(required=("sample", "condition"), optional=("trial",))},
    judged={"grr_percent": Judged("at_most"), "variance_percent": Judged("at_most"), **RESOLUTION},
    design=("conditions", "samples", "trials"),
    analyse=analyse,
    present=present,
)
