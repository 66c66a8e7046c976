"""The axis of reference values."""

from typing import Any

from msa_reports.charts.shapes import Scale
from msa_reports.core.messages import Words
from msa_reports.studies.kind import Subject
from msa_reports.studies.showing import with_unit


def reference_scale(subject: Subject[Any], words: Words) -> Scale:
    return Scale(with_unit(words("decisions.reference"), subject.characteristic.unit, words))
