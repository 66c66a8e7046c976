"""The keys of an uncertainty budget, and its conventions (VDA 5, 2011)."""

from collections.abc import Iterator
from typing import Any, Literal, Self

from pydantic import NonNegativeInt, PositiveInt, field_validator, model_validator

from msa_reports.core.fields import (
    Factor,
    Fraction,
    Model,
    NotNegative,
    Number,
    Positive,
    Several,
    Text,
    mistake,
)
from msa_reports.core.messages import Message
from msa_reports.studies.citations import Citation, Key, Wanted
from msa_reports.studies.data import DataSource
from msa_reports.studies.gage_rr.method import Alpha
from msa_reports.studies.kinds.uncertainty.temperature import Temperature
from msa_reports.studies.spec import Spec


class UncertaintyMethod(Model):
    coverage_factor: Factor
    """k, by which a combined standard uncertainty is expanded."""
    student_below: NonNegativeInt
    """With fewer degrees of freedom, k is the quantile of Student's t for the same probability."""
    pooling_alpha: Alpha
    """An interaction whose p-value is not below this is pooled with the repeatability; or `never`."""
    reference_temperature: Number
    """The temperature in °C at which lengths are specified."""
    expansion_uncertainty_share: Fraction
    """The standard uncertainty of an expansion coefficient as a share of it, where none is given."""
    temperature_uncertainty: NotNegative
    """The standard uncertainty of a measured temperature in K, where none is given."""

    @field_validator("coverage_factor")
    @classmethod
    def _covers(cls, k: float) -> float:
        if not 1 <= k <= 6:
            raise mistake(f"{k:g} is not from 1 to 6.", "Give a factor such as 2, not a probability.")
        return k


class Expanded(Model):
    id: Text | None = None
    uncertainty: NotNegative
    """The expanded uncertainty, in the characteristic's unit."""
    k: Positive
    """Its coverage factor."""


class Component(Model):
    name: Text
    symbol: Text | None = None
    """Such as OBJ or STAB. Those of VDA 5 give the component its place in the budget."""
    limit: NotNegative | None = None
    """The half-width a of the range ±a in which the error lies."""
    distribution: Literal["rectangular", "normal", "triangular", "u-shaped"] | None = None
    """How the error is spread within `limit`. Default: rectangular."""
    certificate: Expanded | None = None
    """An expanded uncertainty with its coverage factor."""
    u: NotNegative | None = None
    """A standard uncertainty that is known already."""
    temperature: Temperature | None = None

    @model_validator(mode="after")
    def _one_value(self) -> Self:
        if sum(one is not None for one in (self.limit, self.certificate, self.u, self.temperature)) != 1:
            raise mistake("needs either 'limit', 'certificate', 'u' or 'temperature'.", "Give one of them.")
        if self.distribution and self.limit is None:
            raise mistake("has a distribution, but no limit.", "Remove 'distribution', or give 'limit'.")
        if not self.name:
            raise mistake("has an empty name.", "Say what the component stands for.")
        return self


class CitedReadings(Citation):
    def wanted(self, key: Key) -> Wanted:
        kinds = ("type1",) if key[0] == "system" else ("type2", "type3")
        return Wanted(kinds, readings=True, same=("unit", "gage"))


class System(Model):
    data: DataSource | None = None
    """Repeated readings of standards, with the columns `reference` and `value`."""
    studies: tuple[CitedReadings, ...] = ()
    """In place of `data`: a study of procedure 1 for each standard."""
    analysis: Literal["largest", "regression"] = "largest"
    """The largest bias and scatter among the standards, or a line by which readings are corrected."""
    mpe: Several[Positive] = ()
    """In place of readings: the proven maximum permissible errors, each as a half-width."""
    components: tuple[Component, ...] = ()

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        given = [name for name in ("data", "studies", "mpe") if getattr(self, name)]
        if given[1:]:
            raise mistake(
                f"has both '{given[0]}' and '{given[1]}', which would count the same errors twice.",
                "Keep one. The error limit of a single sensor goes under 'components'.",
            )
        if not (given or self.components):
            raise mistake("is empty.", "Give 'data', 'studies', 'mpe' or 'components'.")
        if self.analysis == "regression" and not (self.data or self.studies):
            raise mistake("has no readings for a regression.", "Give 'data' or 'studies'.")
        return self


class Process(Model):
    data: DataSource | None = None
    """Repeated readings of parts, by `part` and any of `appraiser`, `gage`, `position` and `period`."""
    study: CitedReadings | None = None
    """In place of `data`: a study of procedure 2 or 3."""
    components: tuple[Component, ...] = ()
    averaged: PositiveInt = 1
    """The number of readings whose mean is one result in production."""
    class_width: Positive | None = None
    """The width of a class, if parts are sorted into classes."""
    observed_cp: Positive | None = None
    """The Cp of the production process, as it was observed with this measurement process."""

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if self.data and self.study:
            raise mistake("has both 'data' and 'study'.", "Keep one of them.")
        if not (self.data or self.study or self.components):
            remedy = "Give 'data', 'study' or 'components', or remove 'process' to assess the system alone."
            raise mistake("adds nothing to the measuring system.", remedy)
        return self


class UncertaintySpec(Spec):
    single = "a budget"

    system: System
    """The budget of the measuring system."""
    process: Process | None = None
    """What the measurement process adds. Without it, the process is not rated."""

    @field_validator("data")
    @classmethod
    def _no_data(cls, data: Any) -> None:
        if data is not None:
            raise mistake("belongs to one of the budgets.", "Move it under 'system' or 'process'.")

    def lacking(self) -> Iterator[Message]:
        """Only a budget that rests on its own standards documents them. An MPE must be proven (4.7)."""
        from msa_reports.studies.study import gage_of, standards_of

        (characteristic,) = self.all_characteristics
        proof = gage_of(self, characteristic).certificate
        if self.system.mpe and not (proof and proof.id):
            yield Message("uncertainty.missing.mpe")
        papers = [one.certificate for one in standards_of(self, characteristic)] or [None]
        for key in ("id", "laboratory", "date") if self.system.data else ():
            if not all(paper and getattr(paper, key) for paper in papers):
                yield Message("missing.key", {"key": f"standard.certificate.{key}"})
