"""The keys of a comparison."""

from collections.abc import Iterator

from pydantic import Field

from msa_reports.core.fields import Factor, Fraction, Model
from msa_reports.core.messages import Message
from msa_reports.studies.completeness import out_of_date
from msa_reports.studies.spec import Gage, Spec


class ComparisonMethod(Model):
    confidence: Fraction
    """The confidence level of the intervals."""
    agreement_share: Fraction
    """The share of the differences that lies between the limits of agreement."""
    margin: Factor | None = None
    """The largest mean difference that does not matter, in the characteristic's unit."""


class ComparisonSpec(Spec):
    second_gage: Gage = Field(default_factory=Gage)
    """The gage with which `gage` is compared. Differences are `gage` minus this one."""

    def lacking(self) -> Iterator[Message]:
        if not (self.second_gage.id or self.second_gage.name):
            yield Message("comparison.missing_gage")
        yield from out_of_date(self.second_gage.certificate, "comparison.owner", self.conditions)
