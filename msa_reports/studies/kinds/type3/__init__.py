"""Procedure 3: repeatability on production parts, without appraisers (Bosch Booklet 10, 4.3)."""

from msa_reports.core.tables import Shape
from msa_reports.studies.gage_rr.analysis import analyse
from msa_reports.studies.gage_rr.method import JUDGED, Type3Method
from msa_reports.studies.gage_rr.presentation import present
from msa_reports.studies.kind import Kind

KIND = Kind(
    name="type3",
    method=Type3Method,
    # The appraiser is read only to notice a file that has several.
    shapes={"data": Shape(required=("part",), optional=("appraiser", "trial"))},
    judged=JUDGED,
    design=("parts", "trials", "readings"),
    analyse=analyse,
    present=present,
)
