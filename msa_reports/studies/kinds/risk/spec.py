"""The keys of a risk analysis: the measurement, the process and the decision rule."""

from typing import Literal, Self

from pydantic import model_validator

from msa_reports.core.fields import Factor, Fraction, Model, Number, Positive, mistake
from msa_reports.studies.citations import Citation, Key, Wanted
from msa_reports.studies.spec import Spec

# The figure that is the standard uncertainty, by the kind of the cited record.
CITED_FIGURES = {"uncertainty": "u_mp", "type2": "grr", "type3": "grr", "nested": "grr", "expanded": "grr"}


class RiskMethod(Model):
    cm_coverage_factor: Factor
    """k in U = k u, on which Cm and the guard band multiplier rest."""
    beyond_natural_bound: Literal["reject", "accept"]
    """What happens to a part whose reading lies beyond a natural bound, such as a runout below zero."""


class Measurement(Citation):
    standard_uncertainty: Positive | None = None
    """u, in the characteristic's unit."""
    expanded_uncertainty: Positive | None = None
    """In place of `standard_uncertainty`: U, with its `k`."""
    k: Positive | None = None
    """The coverage factor of `expanded_uncertainty`."""
    bias: Number | None = None
    """Reading minus true value, where the readings are not corrected for it."""

    @property
    def typed(self) -> bool:
        return bool(self.standard_uncertainty or self.expanded_uncertainty)

    def wanted(self, key: Key) -> Wanted:
        return Wanted(
            tuple(CITED_FIGURES), tuple(dict.fromkeys(CITED_FIGURES.values())), same=("unit", "gage")
        )

    @model_validator(mode="after")
    def _one_origin(self) -> Self:
        origins = [self.standard_uncertainty, self.expanded_uncertainty, self.source or self.cited]
        remedy = "Give one of 'standard_uncertainty', 'expanded_uncertainty' with 'k', and 'from'."
        if (count := sum(map(bool, origins))) != 1:
            raise mistake("gives the uncertainty twice." if count else "gives no uncertainty.", remedy)
        if bool(self.k) != bool(self.expanded_uncertainty):
            raise mistake("has only one of 'expanded_uncertainty' and 'k'.", remedy)
        if self.typed and self.characteristic:
            raise mistake("names a characteristic, but cites no record.", "Remove 'characteristic'.")
        return self


class Production(Model):
    distribution: Literal["normal", "gamma"] = "normal"
    mean: Number
    """Of the true values."""
    sd: Positive
    """The standard deviation of the true values, without the scatter of the gage."""


class DecisionRule(Model):
    guard_band: Number | None = None
    """The distance of each acceptance limit from its limit. Inwards is positive; 0 is simple acceptance."""
    guard_band_multiplier: Number | None = None
    """The guard band as a multiple of the expanded uncertainty."""
    acceptance_lower: Number | None = None
    """The smallest reading that is accepted."""
    acceptance_upper: Number | None = None
    """The largest reading that is accepted."""
    conformance_probability: Fraction | None = None
    """Wanted: the least probability with which each accepted part conforms."""
    consumer_risk: Fraction | None = None
    """Wanted: the largest share of all parts that is nonconforming and accepted."""
    producer_risk: Fraction | None = None
    """Wanted: the largest share of all parts that is conforming and rejected."""

    @property
    def given(self) -> list[str]:
        return [key for key, value in self if value is not None]

    @property
    def name(self) -> str:
        return "acceptance_limits" if self.given[0].startswith("acceptance_") else self.given[0]

    @model_validator(mode="after")
    def _one_rule(self) -> Self:
        if not self.given:
            raise mistake("names no rule.", f"Give one of: {', '.join(type(self).model_fields)}.")
        if len(self.given) > 1 and self.given != ["acceptance_lower", "acceptance_upper"]:
            raise mistake(f"gives several rules at once: {', '.join(self.given)}.", "Keep one of them.")
        return self


class RiskSpec(Spec):
    single = "a risk analysis"

    measurement: Measurement
    """The uncertainty of a reading: typed in, or `from` an uncertainty or gage R&R record."""
    process: Production | None = None
    """The distribution of the parts. The consumer's and the producer's risk need it."""
    rule: DecisionRule
    """One of: a guard band, the acceptance limits, or a target from which they follow."""
