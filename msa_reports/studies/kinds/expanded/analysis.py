"""An expanded study is the model that its spec writes down."""

from collections.abc import Mapping
from typing import Any

from msa_reports.core.errors import InputError, Problem, Problems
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
    trial = () if any(factor.casefold() == "trial" for factor in factors) else ("trial",)
    # A factor of the user's own is optional here, so that a misspelt one is reported at its term.
    usual = tuple(factor for factor in factors if factor in ("part", "appraiser"))
    own = tuple(factor for factor in factors if factor not in usual)
    return {"data": Shape(required=usual, optional=(*own, *trial))}


def _design(subject: Subject[ModelMethod]) -> Design:
    assert isinstance(subject.spec, ExpandedSpec)
    if subject.spec.model is None:
        remedy = "Add it, with the lists 'terms' and 'reproducibility'."
        raise InputError(Problem("The key 'model' is missing.", remedy, key=("model",)))
    return design_of(subject.spec.model)


def analyse(subject: Subject[ModelMethod]) -> Analysis:
    design, problems = _design(subject), Problems()
    for factor in design.factors:
        if factor not in subject.table.columns:
            term = next(term for term in design.terms.values() if factor in term.factors)
            cause = f"The term '{term.name}' has the factor '{factor}', for which the data have no column."
            remedy = f"Check its spelling, or name its header with 'columns: {{{factor}: ...}}' under 'data'."
            problems.append(Problem(cause, remedy, key=term.key))
    problems.raise_any()
    return analyse_design(subject, design, arrange(subject.table, design, subject.gage.resolution))


def present(subject: Subject[ModelMethod], figures: Mapping[str, Any], words: Words) -> Mapping[str, Any]:
    return present_design(subject, _design(subject), figures, words)
