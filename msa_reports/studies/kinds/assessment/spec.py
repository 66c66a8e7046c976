"""The keys of an assessment, and the rows of its form (Booklet 10, appendix B)."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field, PositiveInt, field_validator

from msa_reports.core.fields import Model, Moment, NotNegative, Number, Several, Text, mistake
from msa_reports.core.messages import Message
from msa_reports.limits.criteria import Direction
from msa_reports.studies.citations import Citation, Key, Wanted
from msa_reports.studies.spec import Spec

HIGHEST_SEVERITY = 10
Procedure = Literal["type1", "type2", "type3", "linearity", "stability", "signal-detection", "agreement"]


@dataclass(frozen=True)
class Index:
    """The figure by which the form grades a procedure.

    margin: the convention that splits its conditional range.
    conventions: those that change what the figure means.
    """

    figure: str
    direction: Direction
    margin: str
    conventions: tuple[str, ...] = ()


_CGK = Index("cgk", "at_least", "cgk_margin", ("cg_tolerance_share", "cg_spread"))
_GRR = Index("grr_percent", "at_most", "grr_margin", ("basis", "one_sided_basis", "spread"))
# In the order of the form.
INDICES: dict[str, Index | None] = {
    "type1": _CGK,
    "type2": _GRR,
    "type3": _GRR,
    "linearity": _CGK,
    "stability": None,
    "signal-detection": Index("grr_percent", "at_most", "grr_margin"),
    "agreement": Index("kappa_min", "at_least", "kappa_margin"),
}
_TESTS = ("linearity", "stability")


def _rising(keys: tuple[int, ...]) -> tuple[int, ...]:
    if list(keys) != sorted(keys):
        raise mistake("a worse case has a smaller key.", "List the keys from the mildest case to the worst.")
    return keys


Keys = Annotated[tuple[PositiveInt, ...], AfterValidator(_rising)]


class AssessmentMethod(Model):
    cgk_margin: NotNegative
    """How far Cgk may miss the limit for `capable` and still get the first key."""
    grr_margin: NotNegative
    """The same for %GRR, in percentage points."""
    kappa_margin: NotNegative
    """The same for kappa."""
    capability_keys: Annotated[Keys, Field(min_length=3, max_length=3)]
    """The keys of a result that is conditional within the margin, conditional beyond it, and not capable."""
    severity_keys: Annotated[Keys, Field(min_length=HIGHEST_SEVERITY, max_length=HIGHEST_SEVERITY)]
    """The key for each FMEA severity from 1 to 10."""
    product_without_proof: PositiveInt
    """The largest product at which a release needs no proof that the measures are effective."""


class ProcedureResult(Citation):
    cgk: Number | None = None
    """For type1, and for linearity the smallest of the standards."""
    grr_percent: NotNegative | None = None
    """For type2, type3 and signal-detection: 24 for 24 %."""
    kappa_min: Number | None = None
    """For agreement: the smallest kappa."""
    passed: bool | None = None
    """For stability, and for linearity by regression: whether the test was passed."""

    @field_validator("kappa_min")
    @classmethod
    def _at_most_one(cls, kappa: Any) -> Any:
        if abs(kappa) > 1:
            raise mistake(f"{kappa} is not between -1 and 1.", "Write 85 % as 0.85.")
        return kappa

    @property
    def given(self) -> list[str]:
        return [key for key, value in self if key not in Citation.model_fields and value is not None]

    @property
    def typed(self) -> bool:
        return bool(self.given)

    def wanted(self, key: Key) -> Wanted:
        return Wanted((str(key[-1]),), judged=True, same=("unit", "tolerance", "gage"))


class Relevance(Model):
    severity: int
    """The severity in the FMEA, from 1 to 10."""
    effect: Text | None = None
    """What happens if a nonconforming part is accepted."""

    @field_validator("severity")
    @classmethod
    def _on_the_scale(cls, severity: int) -> int:
        if not 1 <= severity <= HIGHEST_SEVERITY:
            raise mistake(f"{severity} is not from 1 to {HIGHEST_SEVERITY}.", "Take it from the FMEA.")
        return severity


class Measure(Model):
    action: Text
    responsible: Text | None = None
    due: Moment | None = None


class AssessmentSpec(Spec):
    single = "an assessment"

    results: dict[Procedure, ProcedureResult]
    """For each procedure that was used: its index, or `from` with its record."""
    external: Relevance
    """The effect of a failure for the customer."""
    internal: Relevance
    """The effect of a failure within the company."""
    measures: Several[Measure] = ()

    @field_validator("results")
    @classmethod
    def _fitting(cls, results: dict[str, ProcedureResult]) -> dict[str, ProcedureResult]:
        if not results:
            raise mistake("names no procedure.", "Add one, such as 'type1: {cgk: 1.25}'.")
        for kind, result in results.items():
            index = INDICES[kind]
            keys = ([index.figure] if index else []) + (["passed"] if kind in _TESTS else [])
            if wrong := [key for key in result.given if key not in keys]:
                raise mistake(f"{kind} has no '{wrong[0]}'.", f"Give {' or '.join(keys)}, or 'from'.")
        return results

    @property
    def date(self) -> str | None:
        return self.conditions.end or self.conditions.start

    def lacking(self) -> Iterator[Message]:
        given = {
            "date": self.date,
            "external": self.external.effect,
            "internal": self.internal.effect,
            "measures": self.measures,
        }
        yield from (Message(f"assessment.missing.{what}") for what, value in given.items() if not value)
        for number, measure in enumerate(self.measures, 1):
            if not (measure.action and measure.responsible and measure.due):
                yield Message("assessment.missing.measure", {"number": number})
