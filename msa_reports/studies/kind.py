"""The interface between a kind of study and the rest of the compiler."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from msa_reports.core.fields import Model
from msa_reports.core.messages import Finding, Message, Words
from msa_reports.core.tables import Shape, Table
from msa_reports.limits.criteria import Criterion, Judged
from msa_reports.limits.limit_set import LimitSet
from msa_reports.studies.spec import Characteristic, Gage, Spec, Standard

MethodT = TypeVar("MethodT", bound=Model)
_NO_LIMITS = LimitSet.model_construct(name="", version="")


@dataclass(frozen=True)
class Subject(Generic[MethodT]):
    """All that is known about one characteristic, with its overrides applied.

    `method` is the limit set's conventions under the spec's choices. `criteria` is there for figures that
    follow from a limit, such as the smallest tolerance; kinds never judge. `tables` is keyed by the spec key
    that named the data. `limits` is for a kind that needs another kind's criteria. Without `wants_details`,
    a kind may leave out findings, and figures that are neither judged nor acceptance limits.
    """

    spec: Spec
    characteristic: Characteristic
    gage: Gage
    standards: tuple[Standard, ...]
    method: MethodT
    criteria: Mapping[str, Criterion]
    tables: Mapping[str, Table]
    limits: LimitSet = _NO_LIMITS
    wants_details: bool = True

    @property
    def table(self) -> Table:
        return self.tables["data"]

    @property
    def standard(self) -> Standard:
        return self.standards[0] if self.standards else Standard()

    def limit(self, figure: str) -> float | None:
        """The value from which `figure` is capable, if the limit set judges it."""
        criterion = self.criteria.get(figure)
        return None if criterion is None else float(criterion.capable)


@dataclass(frozen=True)
class Analysis:
    """What a kind finds for one characteristic.

    `figures` is a dataclass or mapping of unrounded numbers, booleans, text, `Undefined`, and sequences,
    mappings and dataclasses of those. `design` holds the counts that a limit set can ask a minimum of.
    `unevaluable` says why the data allow no verdict, whatever the figures are. `inapplicable` names judged
    figures that this variant of the study does not have at all, as against those that lack their input.
    """

    figures: Any
    design: Mapping[str, int]
    findings: tuple[Finding, ...] = ()
    unevaluable: Message | None = None
    inapplicable: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Kind:
    """A kind's folder defines one of these as `KIND`, and its wording in `en.yaml`.

    name: the spec's `kind`, and the name of its template.
    method: its conventions, each a required field; their values come from the limit set.
    shapes: the tables that it reads, by the dotted spec key that names their data. A function of the spec,
        where that decides which tables or columns there are.
    judged: the figures that a limit set can judge.
    design: the counts in `Analysis.design`.
    analyse: the calculation. It raises `InputError` for readings that do not form the design.
    present: charts and arranged readings for the template, from the subject and the stored figures.
    needs: dotted keys below a subject that the calculation cannot do without, such as `standard.value`.
    uses_standard: whether a complete record documents a standard and its certificate.
    attribute: whether its data are decisions, which hold only for the tolerance that they were made under.
    undocumented: keys of the limit set's `documentation` that make no sense for it.
    """

    name: str
    method: type[Model]
    shapes: Mapping[str, Shape] | Callable[[Any], Mapping[str, Shape]]
    judged: Mapping[str, Judged]
    design: tuple[str, ...]
    analyse: Callable[[Subject[Any]], Analysis]
    present: Callable[[Subject[Any], Mapping[str, Any], Words], Mapping[str, Any]]
    spec: type[Spec] = Spec
    needs: tuple[str, ...] = field(default=())
    uses_standard: bool = False
    attribute: bool = False
    undocumented: tuple[str, ...] = ()

    def shapes_of(self, spec: Spec) -> Mapping[str, Shape]:
        return self.shapes(spec) if callable(self.shapes) else self.shapes
