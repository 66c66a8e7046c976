"""Expanded gage R&R: crossed and nested factors, random or fixed (Ng (2002), chapters 4 and 8)."""

from msa_reports.studies.designed.method import ModelMethod
from msa_reports.studies.gage_rr.method import JUDGED
from msa_reports.studies.kind import Kind
from msa_reports.studies.kinds.expanded.analysis import ExpandedSpec, analyse, present, shapes

KIND = Kind(
    name="expanded",
    spec=ExpandedSpec,
    method=ModelMethod,
    shapes=shapes,
    judged=JUDGED,
    design=("parts", "appraisers", "trials", "readings"),
    analyse=analyse,
    present=present,
)
