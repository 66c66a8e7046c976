"""The axis of reference values."""

from typing import Any

from msa_reports.charts.shapes import Scale
from msa_reports.core.messages import Words
from msa_reports.studies.kind import Subject


def reference_scale(subject: Subject[Any], words: Words) -> Scale:
    unit = subject.characteristic.unit
    return Scale(words("decisions.reference_in", unit=unit) if unit else words("decisions.reference"))
