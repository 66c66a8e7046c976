"""A limit set: criteria, conventions, minimum designs and the documentation that a record must hold."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from pydantic import (
    AfterValidator,
    BeforeValidator,
    ConfigDict,
    Field,
    PositiveInt,
    TypeAdapter,
    field_serializer,
)

from msa_reports.core.fields import Factor, Format, Fraction, Model, Several, Text, mistake
from msa_reports.limits.criteria import Criterion, Judged


def _role_names(roles: tuple[str, ...]) -> tuple[str, ...]:
    plain = all(role.isascii() and role.isidentifier() for role in roles)
    if not plain or len(set(roles)) != len(roles) or not 1 <= len(roles) <= 6:
        raise mistake("must be one to six different roles.", "Name them with letters, digits and '_'.")
    return roles


Roles = Annotated[Several[Text], AfterValidator(_role_names)]


_FLAG = TypeAdapter(bool, config=ConfigDict(defer_build=True))


def _flag(value: Any) -> bool | None:
    return None if value is None else _FLAG.validate_python(value)


class KindRules(Model):
    """What a set says for one kind only."""

    criteria: dict[str, dict[str, Any] | None] = Field(default_factory=dict)
    """Merged over the general criteria. `null` removes one for this kind."""
    conventions: dict[str, Any] = Field(default_factory=dict)
    design: dict[str, PositiveInt | None] = Field(default_factory=dict)
    """Minimum counts. A smaller study is a draft unless its `deviations` give a reason."""
    smallest_design: dict[str, PositiveInt | None] = Field(default_factory=dict)
    """Counts below which even a study with a reason gets a warning."""
    signatures: Roles | None = None
    review_months: PositiveInt | None = None

    @field_serializer("criteria")
    def _typed(self, criteria: dict[str, dict[str, Any] | None]) -> dict[str, Any]:
        """YAML is read as text, but a record holds flags as JSON booleans."""
        return {
            figure: keys and {k: _flag(v) if k in ("strict", "optional") else v for k, v in keys.items()}
            for figure, keys in criteria.items()
        }


_NO_RULES = KindRules.model_construct()


class Check(Model):
    level: Literal["warning", "note"]
    """A warning is printed beside the verdict, a note in the annex."""


class ChanceCheck(Check):
    alpha: Fraction
    """The check speaks up where chance explains the readings with less than this probability."""


class CopyCheck(ChanceCheck):
    share: Fraction
    """The share of equal readings from which two series can count as copies."""


class CountCheck(Check):
    least: PositiveInt
    """The number of distinct values that the readings should take."""


class ShapeCheck(ChanceCheck):
    size: Factor
    """The skewness or excess kurtosis, of either sign, from which a departure counts."""


class DriftCheck(ChanceCheck):
    share: Fraction
    """A drift below this share of the tolerance is only a note."""


class CoverCheck(Check):
    share: Fraction
    """The share of the tolerance that the parts should span."""


class Plausibility(Model):
    """The checks of the readings. One that is absent or `null` is not made."""

    typing_error: ChanceCheck | None = None
    outlier: ChanceCheck | None = None
    copied: CopyCheck | None = None
    swapped: ChanceCheck | None = None
    finer_than_resolution: Check | None = None
    coarser_than_resolution: ChanceCheck | None = None
    few_values: CountCheck | None = None
    non_normal: ShapeCheck | None = None
    drift: DriftCheck | None = None
    narrow_parts: CoverCheck | None = None


def _alternatives(value: Any) -> Any:
    """A flat list is refused: whoever means all of it must not get any one of it."""
    if not (
        value and isinstance(value, list | tuple) and all(v and isinstance(v, list | tuple) for v in value)
    ):
        remedy = "Put the kinds that are needed together into brackets: [[type1, type2], [uncertainty]]."
        raise mistake("must be a list of alternatives, each a list of kinds.", remedy)
    return value


Alternatives = Annotated[tuple[tuple[Text, ...], ...], BeforeValidator(_alternatives)]


class RequiredStudies(Model):
    """What a dossier takes as proof for a row of a control plan."""

    classes: dict[str, Alternatives | None] = Field(default_factory=dict)
    """By class of characteristic: alternatives, each with the kinds that are needed together."""
    decided_by: dict[str, Several[Text] | None] = Field(default_factory=dict)
    """By kind: a study is proof only if it is judged on one of these figures."""
    must_pass: Several[Text] = ()
    """Kinds that are not required, but must not fail where they exist."""

    @property
    def proving(self) -> set[str]:
        return {kind for options in self.classes.values() for kinds in options or () for kind in kinds}


class LimitSet(Model):
    """After `extends` is resolved. A record stores it in this form."""

    format: Format = 1
    name: Text
    version: Text
    title: Text | None = None
    family: Text | None = None
    """Sets of one family succeed each other. Default: that of the set which it extends, else its name."""
    based_on: tuple[Text, ...] = ()
    """Filled in by the program: the sets that this one extends, nearest first."""
    criteria: dict[str, Criterion | None] = Field(default_factory=dict)
    """By figure."""
    conventions: dict[str, Any] = Field(default_factory=dict)
    """The choices on which programs differ. A spec's `method` can override them."""
    documentation: dict[str, bool | None] = Field(default_factory=dict)
    """The spec keys without which a record is a draft."""
    signatures: Roles = ("prepared", "reviewed", "approved")
    """The roles of the signature boxes."""
    review_months: PositiveInt | None = None
    """How long after its measurements a study is due again. Default: never."""
    plausibility: Plausibility | None = None
    """Checks of the readings, which give findings and change no verdict."""
    required_studies: RequiredStudies | None = None
    """The studies that a dossier asks for."""
    kinds: dict[str, KindRules | None] = Field(default_factory=dict)

    @property
    def label(self) -> str:
        return self.name if self.name.endswith(self.version) else f"{self.name} ({self.version})"

    def rules(self, kind: str) -> KindRules:
        return self.kinds.get(kind) or _NO_RULES

    def roles(self, kind: str) -> tuple[str, ...]:
        return self.rules(kind).signatures or self.signatures

    def review_interval(self, kind: str) -> int | None:
        return self.rules(kind).review_months or self.review_months

    def conventions_for(self, kind: str) -> dict[str, Any]:
        return self.conventions | self.rules(kind).conventions

    def criterion_keys(self, kind: str, figure: str) -> dict[str, Any] | None:
        """The keys of the criterion that judges this figure of this kind, if there is one."""
        general, own = self.criteria.get(figure), self.rules(kind).criteria
        keys = general.model_dump(exclude={"kinds"}) if general else {}
        if figure in own:
            narrowed = own[figure]
            return None if narrowed is None else keys | narrowed
        return keys if general and (general.kinds is None or kind in general.kinds) else None

    def criteria_for(self, kind: str, judged: Mapping[str, Judged]) -> dict[str, Criterion]:
        found = {figure: self.criterion_keys(kind, figure) for figure in judged}
        return {figure: Criterion.model_validate(keys) for figure, keys in found.items() if keys is not None}
