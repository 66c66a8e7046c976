"""How a limit set's keys combine with those that lie beneath it, before they are validated."""

from collections.abc import Iterable, Mapping
from typing import Any

from msa_reports.core.trees import merged
from msa_reports.limits.criteria import Criterion


def extended(
    base: Mapping[str, Any], over: Mapping[str, Any], spared: Iterable[tuple[str, str]] = ()
) -> dict[str, Any]:
    """Merges a set's keys over those of the set that it extends.

    What the newer set says in general also replaces what the older one said for a single kind. Otherwise a
    tightened limit would silently pass that kind by. A kind's own signature roles stay: they belong to
    its form. So do the conventions in `spared`, each given as a kind and a name.
    """
    kinds = {name: _yielding(name, base, over) for name in _mapping(base.get("kinds"))}
    for kind, name in spared:
        before = _mapping(base.get("conventions")) | _own_conventions(base, kind)
        if name in before:
            kinds.setdefault(kind, {"conventions": {}})["conventions"][name] = before[name]
    inherited = {key: value for key, value in base.items() if key not in ("name", "version", "title")}
    stated = {key: value for key, value in over.items() if value is not None}
    result = merged(inherited | {"kinds": kinds}, stated)
    for name, rules in kinds.items():
        if _mapping(result["kinds"]).get(name, {}) is None:
            # `null` removes the kind's rules, but it cannot be calculated without its conventions.
            result["kinds"][name] = {"conventions": rules["conventions"]}
    return result


def completed(stored: Mapping[str, Any], base: Mapping[str, Any]) -> dict[str, Any]:
    """A stored set with the base values of the kinds and conventions that later releases added.

    Where the set's general value had replaced a kind's own, the base must not bring that back.
    """
    general, known = _mapping(stored.get("conventions")), _mapping(stored.get("kinds"))
    kinds = dict(base["kinds"])
    for kind in kinds.keys() & known.keys():
        own = {name: value for name, value in _own_conventions(base, kind).items() if name not in general}
        kinds[kind] = kinds[kind] | {"conventions": own}
    return merged({"conventions": base["conventions"], "kinds": kinds}, stored)


def _mapping(value: Any) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def _own_conventions(tree: Mapping[str, Any], kind: str) -> dict[str, Any]:
    return _mapping(_mapping(_mapping(tree.get("kinds")).get(kind)).get("conventions"))


def _meant_for(kind: str, criterion: Any) -> bool:
    kinds = _mapping(criterion).get("kinds")
    return kinds is None or kind in (kinds if isinstance(kinds, list) else [kinds])


def _yielding(kind: str, base: Mapping[str, Any], over: Mapping[str, Any]) -> dict[str, Any]:
    rules = dict(_mapping(base["kinds"][kind]))
    criteria = dict(_mapping(rules.get("criteria")))
    for figure, general in _mapping(over.get("criteria")).items():
        if general is None:
            criteria.pop(figure, None)
        elif isinstance(criteria.get(figure), dict) and not _meant_for(kind, general):
            # The kind's own rule builds on the general one, and must not take limits meant for others.
            older = _mapping(_mapping(base.get("criteria")).get(figure))
            unset = dict.fromkeys(_mapping(general).keys() & Criterion.model_fields.keys())
            criteria[figure] = unset | older | criteria[figure] | {"kinds": None}
        elif isinstance(criteria.get(figure), dict):
            criteria[figure] = {k: v for k, v in criteria[figure].items() if k not in _mapping(general)}
    general_conventions = _mapping(over.get("conventions"))
    conventions = {
        k: v for k, v in _mapping(rules.get("conventions")).items() if k not in general_conventions
    }
    if over.get("review_months"):
        rules.pop("review_months", None)
    return {**rules, "criteria": criteria, "conventions": conventions}
