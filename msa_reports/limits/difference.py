"""What differs between two limit sets, by the rules that are in force for each kind."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal, Protocol

from pydantic import BaseModel

from msa_reports.core.trees import dotted, leaves
from msa_reports.limits.criteria import Criterion, Direction, Judged
from msa_reports.limits.limit_set import LimitSet, RequiredStudies

Effect = Literal["stricter", "looser", "mixed"]
_SECTIONS = (
    "criteria",
    "conventions",
    "design",
    "smallest_design",
    "documentation",
    "signatures",
    "review_months",
    "plausibility",
    "required_studies",
)


class Ruled(Protocol):
    """What this module needs to know of a kind."""

    @property
    def name(self) -> str: ...
    @property
    def judged(self) -> Mapping[str, Judged]: ...
    @property
    def method(self) -> type[BaseModel]: ...
    @property
    def uses_standard(self) -> bool: ...


@dataclass(frozen=True)
class Difference:
    """`before` and `after` are JSON values, or None where a set has no rule. A convention has no `effect`."""

    section: str
    name: str | None
    before: Any
    after: Any
    effect: Effect | None
    kinds: tuple[str, ...]


def differences(old: LimitSet, new: LimitSet, kinds: Iterable[Ruled]) -> list[Difference]:
    """A difference that several kinds share is listed once."""
    found: dict[str, Difference] = {}
    kinds = list(kinds)
    for kind in kinds:
        before, after = dict(_rules(old, kind)), dict(_rules(new, kind))
        for section, name in before | after:
            was, now = before.get((section, name)), after.get((section, name))
            if was != now:
                one = Difference(section, name, was, now, _effect(section, was, now), ())
                shared = found.get(repr(one), one)
                found[repr(one)] = replace(shared, kinds=(*shared.kinds, kind.name))
    every = [*found.values(), *_required(old, new, [kind.name for kind in kinds])]
    return sorted(every, key=lambda one: (_SECTIONS.index(one.section), one.name or ""))


def _required(old: LimitSet, new: LimitSet, kinds: list[str]) -> Iterator[Difference]:
    """A record's stored set may lack the section, which then says nothing of what the set required."""
    if old.required_studies is None or new.required_studies is None:
        return
    before, after = dict(_demanded(old.required_studies)), dict(_demanded(new.required_studies))
    for name in before | after:
        was, now = before.get(name), after.get(name)
        named = {name.partition(".")[2], *(value for _, value in leaves([was, now]))}
        if was != now and (concerned := tuple(kind for kind in kinds if kind in named)):
            yield Difference("required_studies", name, was, now, None, concerned)


def _demanded(required: RequiredStudies) -> Iterator[tuple[str, Any]]:
    for name, options in required.classes.items():
        yield f"classes.{name}", sorted(map(sorted, options)) if options else None
    for name, figures in required.decided_by.items():
        yield f"decided_by.{name}", sorted(figures) if figures else None
    yield "must_pass", sorted(required.must_pass) or None


def _rules(limits: LimitSet, kind: Ruled) -> Iterator[tuple[tuple[str, str | None], Any]]:
    for figure, criterion in limits.criteria_for(kind.name, kind.judged).items():
        yield ("criteria", figure), _plain(criterion, kind.judged[figure].direction)
    stated = {k: v for k, v in limits.conventions_for(kind.name).items() if k in kind.method.model_fields}
    for name, value in kind.method.model_validate(stated).model_dump(mode="json").items():
        yield ("conventions", name), value
    for section in ("design", "smallest_design"):
        for name, count in getattr(limits.rules(kind.name), section).items():
            yield (section, name), count
    for name, demanded in limits.documentation.items():
        if demanded and (kind.uses_standard or name.partition(".")[0] != "standard"):
            yield ("documentation", name), True
    yield ("signatures", None), list(limits.roles(kind.name))
    yield ("review_months", None), limits.review_interval(kind.name)
    for path, value in leaves(limits.plausibility.model_dump(mode="json") if limits.plausibility else {}):
        yield ("plausibility", dotted(path)), value


def _plain(criterion: Criterion, direction: Direction) -> dict[str, Any]:
    return {
        "direction": direction,
        "capable": float(criterion.capable),
        "conditional": None if criterion.conditional is None else float(criterion.conditional),
        "strict": criterion.strict,
        "optional": criterion.optional,
    }


def _effect(section: str, before: Any, after: Any) -> Effect | None:
    if section in ("conventions", "plausibility"):
        return None
    if before is None or after is None:
        return "stricter" if before is None else "looser"
    if section == "criteria":
        pairs = list(zip(_demands(before), _demands(after), strict=True))
    elif section == "signatures":
        pairs = [(role in before, role in after) for role in (*before, *after)]
    else:
        pairs = [(after, before) if section == "review_months" else (before, after)]
    stricter, looser = any(now > was for was, now in pairs), any(now < was for was, now in pairs)
    if stricter and looser:
        return "mixed"
    return "stricter" if stricter else "looser" if looser else None


def _demands(criterion: Mapping[str, Any]) -> tuple[Any, ...]:
    """What it takes to be capable, to be conditional, and to be rated. Greater is stricter."""
    sign = 1 if criterion["direction"] == "at_least" else -1
    capable = (sign * criterion["capable"], criterion["strict"])
    conditional = capable if criterion["conditional"] is None else (sign * criterion["conditional"], False)
    return capable, conditional, not criterion["optional"]
