"""An expanded study is the model that its spec writes down."""

from collections.abc import Mapping
from typing import Any

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.messages import Words
from msa_reports.core.tables import Shape
from msa_reports.studies.designed.analysis import analyse_design
from msa_reports.studies.designed.method import ModelMethod
from msa_reports.studies.designed.model import Design, Terms, design_of
from msa_reports.studies.designed.presentation import present_design
from msa_reports.studies.designed.readings import arrange
from msa_reports.studies.kind import Analysis, Subject
from msa_reports.studies.spec import Spec


class ExpandedSpec(Spec):
    model: Terms | None = None
    """The terms of the study, and which of them belong to the measuring system."""


def shapes(spec: ExpandedSpec) -> Mapping[str, Shape]:
    if spec.model is None:
        return {"data": Shape(optional=("part", "appraiser", "trial"))}
    factors = design_of(spec.model).factors
    has_trial = any(factor.casefold() == "trial" for factor in factors)
    return {"data": Shape(required=factors, optional=() if has_trial else ("trial",))}


def _design(subject: Subject[ModelMethod]) -> Design:
    assert isinstance(subject.spec, ExpandedSpec)
    if subject.spec.model is None:
        remedy = "Add it, with the lists 'terms' and 'reproducibility'."
        raise InputError(Problem("The key 'model' is missing.", remedy, key=("model",)))
    return design_of(subject.spec.model)


def analyse(subject: Subject[ModelMethod]) -> Analysis:
    design = _design(subject)
    return analyse_design(subject, design, arrange(subject.table, design, subject.gage.resolution))


def present(subject: Subject[ModelMethod], figures: Mapping[str, Any], words: Words) -> Mapping[str, Any]:
    return present_design(subject, _design(subject), figures, words)
