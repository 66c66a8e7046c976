"""Procedure 2: repeatability and reproducibility, with appraisers (Bosch Booklet 10, 4.2)."""

from msa_reports.core.tables import Shape
from msa_reports.studies.gage_rr.analysis import analyse
from msa_reports.studies.gage_rr.method import JUDGED, Type2Method
from msa_reports.studies.gage_rr.presentation import present
from msa_reports.studies.kind import Kind

KIND = Kind(
    name="type2",
    method=Type2Method,
    shapes={"data": Shape(required=("part", "appraiser"), optional=("trial",))},
    judged=JUDGED,
    design=("parts", "appraisers", "trials", "readings"),
    analyse=analyse,
    present=present,
)
