"""The conventions of a stability chart, and what a study can choose."""

from typing import Annotated, Any, Literal, Self

from pydantic import (
    Field,
    SerializationInfo,
    SerializerFunctionWrapHandler,
    model_serializer,
    model_validator,
)

from msa_reports.core.fields import Factor, Fraction, Model, Number, Positive, mistake

Chart = Literal["mean-s", "individuals", "target", "difference", "repeatability", "cusum", "regression"]
_Count = Annotated[int, Field(ge=1, le=1_000_000)]
_Several = Annotated[int, Field(ge=2, le=1_000_000)]

_PATTERNS = {"run_length", "trend_length", "middle_third_min", "middle_third_max", "chance_alpha"}
# The conventions that only some charts use. Single readings turn `mean-s` into `individuals`.
_USED_BY = {
    **dict.fromkeys(("mean-s", "individuals"), _PATTERNS | {"chart_confidence", "pseudo_sample"}),
    **dict.fromkeys(("target", "difference", "repeatability"), _PATTERNS | {"chart_sigmas"}),
    "cusum": {"cusum_allowance", "cusum_interval"},
    "regression": {"regression_alpha", "chance_alpha"},
}


class StabilityMethod(Model):
    chart: Chart | None = None
    """Default: `mean-s`, or `individuals` where each sample is one reading."""
    sigma: Positive | None = None
    """The standard deviation of one reading, known from an earlier study. Default: a share of T."""
    center: Number | None = None
    """The mean of an earlier run, as the centre line. Default: the standard's value."""
    sample_size: _Count | None = None
    """For data without a column `sample`: so many successive rows form a sample."""
    regression_intercept: Number | None = None
    """The intercept of the regression of the reading on the reference value."""
    regression_slope: Positive | None = None
    """Its slope."""
    regression_df: _Count | None = None
    """The degrees of freedom of its residual standard deviation `sigma`: its readings less two."""
    sigma_share: Fraction
    """The share of the tolerance that stands in for `sigma`."""
    chart_confidence: Fraction
    """The confidence level of the mean, s and individuals charts."""
    pseudo_sample: _Count
    """The number of readings that an individuals chart treats as a group."""
    run_length: _Several
    """So many successive points on one side of the centre line are a run."""
    trend_length: _Several
    """So many successive points that rise or fall are a trend."""
    middle_third_min: Fraction
    """The smallest unremarkable share of points in the middle third."""
    middle_third_max: Fraction
    """The largest such share."""
    samples_min: _Several
    """A chart with fewer samples and no signal is not rated."""
    samples_advised: _Several
    """A chart with fewer samples draws a warning, and its middle third is not tested."""
    chance_alpha: Fraction
    """The probability below which the report calls a number of violations more than chance."""
    chart_sigmas: Factor
    """The limits of the target, difference and repeatability charts, in standard errors."""
    cusum_allowance: Positive
    """K of the CUSUM chart, in standard deviations of one reading."""
    cusum_interval: Positive
    """H of the CUSUM chart, in standard deviations of one reading."""
    regression_alpha: Fraction
    """The risk of a false alarm in each sample of the regression chart."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        function = ("regression_intercept", "regression_slope", "regression_df")
        if self.chart == "regression":
            if absent := [name for name in (*function, "sigma") if getattr(self, name) is None]:
                raise mistake(
                    f"the regression chart needs {', '.join(absent)}.",
                    "Take the figures from the study that found the regression function.",
                )
        elif any(getattr(self, name) is not None for name in function):
            raise mistake("only the regression chart uses a regression function.", "Add 'chart: regression'.")
        if self.center is not None and self.chart in ("target", "difference", "repeatability", "regression"):
            raise mistake(f"the {self.chart} chart has a centre line of its own.", "Remove 'center'.")
        if self.middle_third_min >= self.middle_third_max:
            raise mistake("middle_third_min is not below middle_third_max.", "Correct them.")
        return self

    @model_serializer(mode="wrap")
    def _in_use(self, dump: SerializerFunctionWrapHandler, info: SerializationInfo) -> dict[str, Any]:
        """Where what is not set is left out, as in a record, so are the conventions of the other charts."""
        idle = set().union(*_USED_BY.values()) - _USED_BY[self.chart or "mean-s"]
        return {name: value for name, value in dump(self).items() if not (info.exclude_none and name in idle)}
