"""Nested gage R&R: each appraiser has parts of their own, as where a test destroys them."""

from msa_reports.core.tables import Shape
from msa_reports.studies.designed.method import ModelMethod
from msa_reports.studies.gage_rr.method import JUDGED
from msa_reports.studies.kind import Kind
from msa_reports.studies.kinds.nested.analysis import analyse, present

KIND = Kind(
    name="nested",
    method=ModelMethod,
    shapes={"data": Shape(required=("part", "appraiser"), optional=("trial",))},
    judged=JUDGED,
    design=("parts", "appraisers", "trials", "readings"),
    analyse=analyse,
    present=present,
)
