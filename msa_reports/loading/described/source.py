"""A spec whose data describe themselves, completed from them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from msa_reports.core.errors import InputError, Problems
from msa_reports.core.messages import Finding, Message
from msa_reports.core.tables import Shape
from msa_reports.core.trees import merged
from msa_reports.loading.described.choice import choose, title_of
from msa_reports.loading.described.merging import Merger, Tree, common, written
from msa_reports.loading.described.reading import logs_of, once, raise_problems, read_features
from msa_reports.loading.described.standards import listed_standards
from msa_reports.loading.description import Description, Feature
from msa_reports.loading.machines import describe_runs
from msa_reports.loading.places import Key, Places
from msa_reports.loading.qdas import describe_study
from msa_reports.loading.qdas.parser import MOST_CHARACTERISTICS
from msa_reports.loading.readings import Readings
from msa_reports.loading.readings.log import some
from msa_reports.studies.data import Data
from msa_reports.studies.kind import Kind
from msa_reports.studies.spec import Characteristic, Spec

_Entry = tuple[Tree, Places]


@dataclass(frozen=True)
class Described:
    """`tree` is the spec over the source's keys, and `description` has only the features that it takes."""

    tree: Tree
    description: Description
    columns: tuple[str | None, ...]
    findings: tuple[Finding, ...]
    how: tuple[Message, ...]

    def read(
        self, data: Data, shape: Shape, characteristics: Sequence[Characteristic], places: Places
    ) -> Readings:
        found = read_features(self.description, data, shape, characteristics, self.columns, places)
        return replace(found, findings=self.findings + found.findings, how=found.how + self.how)


def describe(kind: Kind, spec: Spec, places: Places) -> Description | None:
    """None where `data` is an ordinary table."""
    shape = kind.shapes_of(spec).get("data")
    if spec.data is None or shape is None:
        return None
    at = places.under("data")
    return describe_runs(spec.data, shape, at) or describe_study(spec.data, kind.name, at)


def awaits_source(bad: Key, tree: Mapping[str, Any]) -> bool:
    """Whether the source may mend this: an allowance is valid once it gives the nominal value."""
    if "characteristic" in tree and "characteristics" in tree:
        return False
    if bad == ("characteristic",):
        return isinstance(tree["characteristic"], dict)
    return len(bad) == 2 and bad[0] == "characteristics" and isinstance(tree[bad[0]][bad[1]], dict)


def complete(tree: Tree, spec: Spec, description: Description, places: Places) -> Described:
    """`spec` is what is valid of `tree` on its own."""
    paths = [path for path, _ in description.files]
    merger = Merger(paths[0].name if len(paths) < 3 else f"{paths[0].name}, …")
    raise_problems(description.logs)
    entries = _entries(tree, places)
    features = choose(entries, description.features) if entries else _all(description, merger, places)
    raise_problems(logs_of(description, features))
    if len(features) > MOST_CHARACTERISTICS:
        cause = f"The study has more than {MOST_CHARACTERISTICS:,} characteristics."
        raise InputError(places.under("data").problem(cause, "Choose some under 'characteristics'."))
    entries = entries or [({}, places) for _ in features]

    mine = spec.model_dump(mode="json", exclude_defaults=True)
    of_parts = common([feature.study for feature in features])
    if any(one.study.get("identification") != features[0].study.get("identification") for one in features):
        merger.warn("several_parts")
    theirs = merged(description.keys, of_parts)
    shared: Tree = {key: theirs.pop(key) for key in ("gage", "standard") if key in theirs}
    standards = theirs.pop("standards", [])
    beneath = merger.study(mine, theirs)

    problems = Problems()
    stated: list[Tree] = []
    for (entry, place), feature in zip(entries, features, strict=True):
        with problems.gathering():
            stated.append(merger.in_unit(entry, merged(shared, feature.keys), title_of(feature), place))
    problems.raise_any()
    rows = list(zip((entry for entry, _ in entries), stated, map(title_of, features), strict=True))
    lefts = [merger.characteristic(*row) for row in rows]
    for key in ("gage", "standard"):
        listed = key == "standard" and mine.get("standards")
        base = (listed[0] if len(listed) == 1 else {}) if listed else mine.get(key, {})
        rests = [
            merger.equipment(key, base, own.get(key, {}), keys.get(key, {}), name) for own, keys, name in rows
        ]
        if listed:
            continue
        if all(rest == rests[0] for rest in rests) and not any(key in own for own, _, _ in rows):
            beneath[key] = rests[0]
        else:
            lefts = [left | {key: rest} for left, rest in zip(lefts, rests, strict=True)]

    whole = [
        written(merged(left, own) | {"column": None}) for left, (own, _, _) in zip(lefts, rows, strict=True)
    ]
    several = len(whole) > 1 or bool(tree.get("characteristics"))
    rest = {key: value for key, value in tree.items() if not key.startswith("characteristic")}
    beneath = written(beneath)
    rest |= {key: merged(value, written(rest.get(key) or {})) for key, value in beneath.items()}
    rest |= {"characteristics": whole} if several else {"characteristic": whole[0]}
    if standards and not any("standard" in one for one in (rest, *whole)):
        units = {(one.keys.get("unit"), own.get("unit")) for one, own in zip(features, whole, strict=True)}
        rest |= listed_standards(rest.get("standards"), standards, units, merger)
    how = [Message("reading.described.merged", {"file": merger.file})]
    if len(features) < len(description.features):
        counts = {"count": len(features), "all": len(description.features)}
        how.append(Message("reading.described.chosen", {"file": merger.file, **counts}))
    columns = tuple(own.get("column") for own, _, _ in rows)
    return Described(
        rest, replace(description, features=tuple(features)), columns, once(merger.findings), tuple(how)
    )


def _entries(tree: Tree, places: Places) -> list[_Entry]:
    if listed := tree.get("characteristics"):
        return [(written(entry), places.under("characteristics", n)) for n, entry in enumerate(listed)]
    entry = written(tree.get("characteristic") or {})
    return [(entry, places.under("characteristic"))] if entry else []


def _all(description: Description, merger: Merger, places: Places) -> list[Feature]:
    """Headings and groups are described like characteristics, but have no readings."""
    raise_problems(logs_of(description, description.features))
    filled: dict[bool, list[Feature]] = {True: [], False: []}
    for feature in description.features:
        filled[any(any(block.measured[0].cells) for block, _ in feature.blocks)].append(feature)
    if not filled[True]:
        cause = f"There are no readings in {merger.file}."
        raise InputError(places.under("data").problem(cause, "Export the data again, with their values."))
    if filled[False]:
        merger.warn("no_readings", names=some(map(title_of, filled[False])))
    return filled[True]
