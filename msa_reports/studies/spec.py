"""The keys that every spec has. The docstrings of the fields become the help of the JSON Schema."""

from datetime import datetime
from decimal import Decimal
from typing import Any, ClassVar, Self

from pydantic import Field, field_validator, model_validator

from msa_reports.core.fields import (
    Format,
    Model,
    Moment,
    NotNegative,
    Number,
    Positive,
    Several,
    Text,
    mistake,
)
from msa_reports.studies.data import DataSource


class Plan(Model):
    id: Text | None = None
    title: Text | None = None
    release: Text | None = None
    date: Moment | None = None


class Identification(Model):
    company: Text | None = None
    plant: Text | None = None
    customer: Text | None = None
    test_plan: Plan | None = None
    """The test plan that describes the measuring system, method and position."""
    area: Text | None = None
    department: Text | None = None
    workshop: Text | None = None
    product: Text | None = None
    part: Text | None = None
    part_number: Text | None = None
    drawing: Text | None = None
    change_status: Text | None = None
    operation: Text | None = None
    machine: Text | None = None
    machine_number: Text | None = None
    test_station: Text | None = None


class Certificate(Model):
    id: Text | None = None
    laboratory: Text | None = None
    date: Moment | None = None
    """The day of the calibration."""
    valid_until: Moment | None = None
    uncertainty: NotNegative | None = None
    """The expanded uncertainty, in the characteristic's unit."""
    k: Positive | None = None
    """The coverage factor of the uncertainty."""
    file: Text | None = None
    """A copy of the certificate, which is attached to the report."""


class Gage(Model):
    name: Text | None = None
    id: Text | None = None
    manufacturer: Text | None = None
    resolution: Positive | None = None
    """The smallest step of the display, in the characteristic's unit."""
    certificate: Certificate | None = None


class Standard(Model):
    name: Text | None = None
    id: Text | None = None
    value: Number | None = None
    """The calibrated reference value."""
    certificate: Certificate | None = None


class Characteristic(Model):
    name: Text | None = None
    number: Text | None = None
    unit: Text | None = None
    nominal: Number | None = None
    lower: Number | None = None
    """The lower specification limit."""
    upper: Number | None = None
    """The upper specification limit."""
    lower_allowance: Number | None = None
    """The lower limit as a signed distance from the nominal value."""
    upper_allowance: Number | None = None
    """The upper limit as a signed distance from the nominal value."""
    natural_lower: Number | None = None
    """A physical bound in place of a lower limit, such as 0 for a roughness."""
    natural_upper: Number | None = None
    """A physical bound in place of an upper limit."""
    column: Text | None = None
    """The header of this characteristic's readings in the data."""
    gage: Gage | None = None
    """What differs from the study's gage."""
    standard: Standard | None = None
    """What differs from the study's standard."""
    method: dict[str, Any] = Field(default_factory=dict)
    """What differs from the study's method."""

    def _limit(self, limit: Decimal | None, allowance: Decimal | None) -> Decimal | None:
        if limit is None and allowance is not None and self.nominal is not None:
            return self.nominal + allowance
        return limit

    @property
    def lsl(self) -> Decimal | None:
        return self._limit(self.lower, self.lower_allowance)

    @property
    def usl(self) -> Decimal | None:
        return self._limit(self.upper, self.upper_allowance)

    @property
    def bounds(self) -> tuple[Decimal | None, Decimal | None]:
        """Each side's limit, or else its natural bound."""
        return (
            self.natural_lower if self.lsl is None else self.lsl,
            self.natural_upper if self.usl is None else self.usl,
        )

    @property
    def tolerance(self) -> Decimal | None:
        """T, or T* between one limit and a natural bound (Booklet 10, 4.1)."""
        low, high = self.bounds
        if low is None or high is None or (self.lsl is None and self.usl is None):
            return None
        return high - low

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for side in ("lower", "upper"):
            limit, allowance = getattr(self, side), getattr(self, f"{side}_allowance")
            if allowance is None:
                continue
            if self.nominal is None:
                raise mistake(f"{side}_allowance needs a nominal value.", f"Add 'nominal', or give '{side}'.")
            if limit is not None and limit != self.nominal + allowance:
                raise mistake(
                    f"{side} is {limit}, but nominal and allowance give {self.nominal + allowance}.",
                    "Keep one of them. An allowance below nominal has a minus sign.",
                )
        low, high = self.bounds
        if low is not None and high is not None and low >= high:
            raise mistake(
                f"the lower limit {low} is not below the upper limit {high}.",
                "Correct the limits. An allowance below nominal has a minus sign.",
            )
        if (self.natural_lower is not None and low is not None and low < self.natural_lower) or (
            self.natural_upper is not None and high is not None and high > self.natural_upper
        ):
            raise mistake("a limit lies beyond its natural bound.", "Keep the one that the drawing gives.")
        return self


class Conditions(Model):
    start: Moment | None = None
    end: Moment | None = None
    temperature: Text | None = None
    """A number in °C, or words such as '20 to 21 °C' or 'not measurable'."""
    humidity: Text | None = None
    """A number in %, or words."""
    appraisers: Several[Text] = ()
    """Names or personnel codes."""
    responsible: Text | None = None
    incidents: Text | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.start and self.end:
            shared = min(len(self.start), len(self.end), len("2026-01-01 00:00"))
            start, end = datetime.fromisoformat(self.start), datetime.fromisoformat(self.end)
            if end < start if start.tzinfo and end.tzinfo else self.end[:shared] < self.start[:shared]:
                raise mistake(f"the end {self.end} lies before the start {self.start}.", "Correct the dates.")
        return self


class Spec(Model):
    """A kind with keys of its own extends this."""

    # For a kind that takes one characteristic only: what an error calls its study.
    single: ClassVar[str | None] = None

    format: Format = 1
    kind: Text
    id: Text | None = None
    """The record number. It names the PDF."""
    limits: Text | None = None
    """The name of a shipped limit set, or the path of your own."""
    extends: Several[Text] = ()
    """Files with shared values, merged beneath this one."""
    identification: Identification = Field(default_factory=Identification)
    characteristic: Characteristic | None = None
    characteristics: tuple[Characteristic, ...] = ()
    """In place of `characteristic`: several, each with its `column`."""
    gage: Gage = Field(default_factory=Gage)
    standard: Standard | None = None
    standards: tuple[Standard, ...] = ()
    """In place of `standard`: several."""
    conditions: Conditions = Field(default_factory=Conditions)
    data: DataSource | None = None
    """The readings: a path relative to this file, or a mapping."""
    method: dict[str, Any] = Field(default_factory=dict)
    """Choices for this study. They override the limit set's conventions, and the report says so."""
    deviations: Several[Text] = ()
    """Reasons for departing from the procedure."""
    notes: Several[Text] = ()

    @property
    def all_characteristics(self) -> tuple[Characteristic, ...]:
        return self.characteristics or (self.characteristic or Characteristic(),)

    @field_validator("characteristics")
    @classmethod
    def _not_too_many(cls, given: tuple[Characteristic, ...]) -> tuple[Characteristic, ...]:
        if cls.single and len(given) > 1:
            raise mistake(f"{cls.single} is about one characteristic.", "Write a spec for each.")
        return given

    @model_validator(mode="after")
    def _one_or_several(self) -> Self:
        for one in ("characteristic", "standard"):
            if getattr(self, one) and getattr(self, f"{one}s"):
                raise mistake(f"both '{one}' and '{one}s' are given.", "Keep one of them.")
        return self
