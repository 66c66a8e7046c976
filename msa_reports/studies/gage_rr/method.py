"""The conventions of a gage R&R study, and the figures that a limit set can judge."""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, WithJsonSchema, model_validator

from msa_reports.core.fields import Factor, Fraction, Model, Positive, mistake
from msa_reports.limits.criteria import Judged
from msa_reports.studies.resolution import RESOLUTION

JUDGED = {
    "grr_percent": Judged("at_most"),
    "ndc": Judged("at_least", decisive=False, form="d"),
    **RESOLUTION,
}


def _alpha(value: Any) -> float | str:
    if value == "never":
        return "never"
    try:
        alpha = float(str(value))
    except ValueError:
        alpha = math.nan
    if not 0 < alpha < 1:
        raise mistake(f"'{value}' is neither between 0 and 1 nor 'never'.", "Write 5 % as 0.05.")
    return alpha


Alpha = Annotated[
    float | Literal["never"],
    BeforeValidator(_alpha),
    WithJsonSchema(
        {"anyOf": [{"type": "number"}, {"type": "string", "pattern": r"^(never|[0-9.]+([eE]-?[0-9]+)?)$"}]}
    ),
]


class Method(Model):
    analysis: Literal["anova", "average-range", "modified-range"]
    """How the variation is split. Range methods have no intervals; `average-range` sees no interaction."""
    intervals: Literal["mls", "satterthwaite"]
    """Confidence intervals of the components: modified large-sample, or Satterthwaite's."""
    confidence: Fraction
    """The level of the two-sided confidence intervals, such as 0.95."""
    basis: Literal["tolerance", "total", "process"]
    """What %GRR is a share of: the tolerance, the study's total variation, or `process_sd`."""
    spread: Factor
    """The number of standard deviations that are set against the tolerance, such as 6 or 5.15."""
    ndc: Literal["round", "truncate"]
    """`round` rounds sqrt(2) PV / GRR. `truncate` cuts off 1.41 PV / GRR, and gives at least 1."""
    ndc_advised: Annotated[int, Field(ge=0)]
    """Fewer distinct categories than this are a finding, unless the limit set judges ndc."""
    one_sided_basis: Literal["total", "distance"]
    """In place of the tolerance where there is one limit and no natural bound: the total variation, or half
    the spread against the distance from the mean to the limit."""
    chart_sigmas: Factor
    """The distance of the control limits on the mean and range charts, in standard deviations."""
    process_sd: Positive | None = None
    """The known standard deviation of the process, in the characteristic's unit. Basis `process` needs it."""

    @model_validator(mode="after")
    def _process_is_known(self) -> Self:
        if self.basis == "process" and self.process_sd is None:
            raise mistake(
                "the basis 'process' needs the standard deviation of the process.",
                "Add 'process_sd' under 'method', or choose another basis.",
            )
        return self


class CrossedMethod(Method):
    pooling_alpha: Alpha
    """The interaction is pooled with repeatability unless its p-value is below this; or `never`."""


class ProcedureMethod(Method):
    missing_share_max: Fraction
    """A study is refused if more than this share of its readings is missing or excluded one by one."""


class Type2Method(ProcedureMethod, CrossedMethod):
    appraiser_effects: Literal["random", "fixed"]
    """`random`: the appraisers stand for many. `fixed`: nobody else uses the gage."""
    emp_classes: tuple[Fraction, Fraction, Fraction]
    """The intraclass correlations from which a gage is a first, second and third class monitor."""

    @model_validator(mode="after")
    def _classes_fall(self) -> Self:
        if not self.emp_classes[0] > self.emp_classes[1] > self.emp_classes[2]:
            raise mistake("'emp_classes' must fall from the first to the third.", "Write [0.8, 0.5, 0.2].")
        return self


class Type3Method(ProcedureMethod):
    analysis: Literal["anova", "average-range"]
    """How the variation is split. The average and range method has no intervals."""
