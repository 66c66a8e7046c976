"""What a source says about itself, merged beneath the spec. Each difference becomes a finding."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from msa_reports.core.errors import InputError
from msa_reports.core.messages import Finding
from msa_reports.core.trees import leaves, look_up, merged
from msa_reports.loading.places import Places
from msa_reports.loading.readings.log import short
from msa_reports.loading.readings.units import EXACT, factor, symbol

Tree = dict[str, Any]
_SIDES = ("lower", "upper")
_BOUNDS = (*_SIDES, "natural_lower", "natural_upper")
_IN_UNIT = {"nominal", *_BOUNDS, "resolution", "value", "uncertainty"}
_MOMENTS = ("start", "end")


def written(tree: Mapping[str, Any]) -> Tree:
    """A key without a value is absent, and hides nothing that the source says."""
    trimmed = {key: written(value) if isinstance(value, dict) else value for key, value in tree.items()}
    return {key: value for key, value in trimmed.items() if value not in (None, "", {})}


def common(trees: Sequence[Mapping[str, Any]]) -> Tree:
    shared: Tree = {}
    for key, value in trees[0].items():
        others = [tree.get(key) for tree in trees]
        if isinstance(value, dict):
            shared[key] = common([other or {} for other in others])
        elif all(other == value for other in others):
            shared[key] = value
    return written(shared)


def _decimal(text: Any) -> Decimal:
    return Decimal(str(text).strip().replace("−", "-"))


def _same(key: str, mine: Any, theirs: Any) -> bool:
    if key in _IN_UNIT or key == "k":
        return _decimal(mine) == _decimal(theirs)
    if key == "unit":
        return symbol(mine) == symbol(theirs)
    if key in _MOMENTS:
        return bool(mine.startswith(theirs) or theirs.startswith(mine))
    return str(mine).casefold().split() == str(theirs).casefold().split()


def _scaled(tree: Mapping[str, Any], scale: Decimal) -> Tree:
    return {
        key: _scaled(value, scale)
        if isinstance(value, dict)
        else (f"{EXACT.multiply(_decimal(value), scale):f}" if key in _IN_UNIT else value)
        for key, value in tree.items()
    }


def _absolute(keys: Mapping[str, Any], nominal: Any) -> Tree:
    """Allowances as limits, so that they cannot end up on the other one's nominal value."""
    found = dict(keys)
    for side in _SIDES:
        if nominal is not None and (allowance := found.pop(f"{side}_allowance", None)) is not None:
            found.setdefault(side, f"{EXACT.add(_decimal(nominal), _decimal(allowance)):f}")
    return found


class Merger:
    """`name` is the characteristic that a finding is about, or None for the whole study."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.findings: list[Finding] = []

    def warn(self, key: str, /, **args: Any) -> None:
        self.findings.append(Finding(f"reading.described.{key}", {"file": self.file, **args}))

    def _conflict(self, key: str, mine: Any, theirs: Any, name: str | None) -> None:
        args = {"key": key, "spec": short(str(mine)), "stated": short(str(theirs))}
        self.warn("conflict_in" if name else "conflict", **args, **({"name": name} if name else {}))

    def rest(self, mine: Mapping[str, Any], theirs: Mapping[str, Any], under: str, name: str | None) -> Tree:
        """The source's keys that the spec leaves open."""
        left: Tree = {}
        for key, value in theirs.items():
            if key not in mine:
                left[key] = value
            elif isinstance(value, dict):
                left[key] = self.rest(mine[key], value, f"{under}{key}.", name)
            elif not _same(key, mine[key], value):
                self._conflict(under + key, mine[key], value, name)
        return written(left)

    def study(self, mine: Mapping[str, Any], theirs: Mapping[str, Any]) -> Tree:
        left = self.rest(mine, theirs, "", None)
        start, end = (look_up(merged(left, mine), f"conditions.{key}") for key in _MOMENTS)
        if start and end and end < start and not _same("end", start, end):
            self.warn("dates_out_of_order", start=start, end=end)
            left["conditions"] = {k: v for k, v in left.get("conditions", {}).items() if k not in _MOMENTS}
        return written(left)

    def in_unit(self, mine: Mapping[str, Any], theirs: Mapping[str, Any], name: str, place: Places) -> Tree:
        """The source's keys in the unit of the spec."""
        keys = _absolute(theirs, theirs.get("nominal"))
        unit, stated = mine.get("unit"), keys.get("unit")
        if not unit or not stated or (scale := factor(stated, unit)) == 1:
            return keys | ({"unit": unit} if unit else {})
        if scale is None:
            cause = (
                f"'{name}' is in '{stated}' in {self.file}, which cannot be converted exactly to '{unit}'."
            )
            remedy = f"Remove 'unit', and give the spec's numbers in {stated}."
            raise InputError(place.under("unit").problem(cause, remedy))
        self.warn("converted", name=name, stated=stated, unit=unit, factor=f"{scale:f}")
        return _scaled(keys, scale) | {"unit": unit}

    def characteristic(self, mine: Mapping[str, Any], theirs: Mapping[str, Any], name: str) -> Tree:
        """Without gage and standard. A limit and a natural bound on one side replace each other."""
        theirs = {key: value for key, value in theirs.items() if key not in ("gage", "standard")}
        meant = _absolute(mine, mine.get("nominal", theirs.get("nominal")))
        for side in _SIDES:
            natural = f"natural_{side}"
            if side in meant and natural in theirs and natural not in meant:
                self.warn(
                    "limit_for_bound", name=name, key=side, spec=meant[side], stated=theirs.pop(natural)
                )
            elif natural in meant and side in theirs and _same(side, meant[natural], theirs[side]):
                self.warn("bound_for_limit", name=name, key=natural, stated=theirs.pop(side))
        return self.rest(meant, theirs, "", name)

    def equipment(
        self,
        key: str,
        shared: Mapping[str, Any],
        own: Mapping[str, Any],
        theirs: Mapping[str, Any],
        name: str,
    ) -> Tree:
        """Under another `id` it is another item, which takes nothing from the source."""
        apart = "id" in own and "id" in shared and own["id"] != shared["id"]
        mine = own if apart else merged(shared, own)
        left = self.rest(mine, theirs, f"{key}.", name if own else None)
        if "id" in mine and "id" in theirs and not _same("id", mine["id"], theirs["id"]):
            return {}
        if any(path[-1] == "uncertainty" for path, _ in leaves(mine)):
            left.get("certificate", {}).pop("k", None)  # it belongs to the source's uncertainty
        return written(left)
