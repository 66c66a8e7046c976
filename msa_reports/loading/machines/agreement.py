"""What must be alike in all runs, and what must differ."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from math import comb, prod
from os.path import realpath
from typing import Any

from msa_reports.core.errors import Problems
from msa_reports.core.trees import dotted, leaves
from msa_reports.loading.machines.run import Listed, Measurement, Run
from msa_reports.loading.readings.labels import likeness
from msa_reports.loading.readings.log import Log, short, some
from msa_reports.loading.readings.units import symbol

_NUMBERS = (
    "nominal",
    "lower",
    "upper",
    "natural_lower",
    "natural_upper",
    "standard.value",
    "gage.resolution",
)
# Equal runs are refused if chance would give them in fewer than this share of studies.
_NO_CHANCE = 1e-4


def refuse_repeats(listed: Sequence[Listed], roles: Sequence[str], numbered: bool) -> None:
    """Without a trial (`numbered`), runs with equal labels are repeats in the order of their files."""
    problems = Problems()
    paths: set[str] = set()
    names: dict[tuple[tuple[str, str], ...], str] = {}
    for one in listed:
        labels = tuple((role, one.labels[role]) for role in roles if role in one.labels)
        if (path := realpath(one.path)) in paths:
            cause = f"The run {one.path.name} is listed twice."
            problems.append(one.place.problem(cause, "List each file once, or its readings count twice."))
        elif numbered and labels in names:
            said = ", ".join(f"{role} '{short(label)}'" for role, label in labels)
            cause = f"{one.path.name} and {names[labels]} have the same labels: {said}."
            problems.append(one.place.problem(cause, "Keep one of them, or correct the labels."))
        paths.add(path)
        names.setdefault(labels, one.path.name)
    problems.raise_any()


def check_own_labels(listed: Listed, run: Run, log: Log) -> None:
    for role, own in run.labels.items():
        given = listed.labels.get(role, own)
        if likeness(given) != likeness(own):
            log.warn("machine.other_label", role=role, own=short(own), given=short(given))


def require_one_plan(runs: Sequence[tuple[Run, Log]]) -> None:
    """The odd one out is named, even if it comes first. Plain tables show their plan by their names alone."""
    ((plan, _),) = Counter(run.plan for run, _ in runs).most_common(1)
    model = next(log.path.name for run, log in runs if run.plan == plan)
    counts = Counter(one.identity for run, _ in runs for one in run.measurements)
    usual = {identity for identity, count in counts.items() if 2 * count > len(runs)}
    remedy = "Leave the file out, or measure the part again with the study's plan."
    for run, log in runs:
        if run.plan != plan:
            cause = f"The run has the inspection plan '{short(run.plan)}', but {model} has '{short(plan)}'."
            log.problem(None, cause, remedy)
        elif not usual.intersection(one.identity for one in run.measurements):
            log.problem(None, "The run has none of the characteristics that most runs have.", remedy)


def agreed_keys(found: Sequence[tuple[Measurement, Log]]) -> dict[str, Any]:
    """A characteristic's keys. A run that states others has a problem."""
    if all(one.keys == found[0][0].keys for one, _ in found):
        return found[0][0].keys
    stated = [{dotted(key): text for key, text in leaves(one.keys)} for one, _ in found]
    meant = [{key: _meaning(key, text) for key, text in keys.items()} for keys in stated]
    ((usual, _),) = Counter(frozenset(keys.items()) for keys in meant).most_common(1)
    model = meant.index(dict(usual))
    for (one, log), texts, keys in zip(found, stated, meant, strict=True):
        for key in sorted({key for key, _ in usual ^ frozenset(keys.items())}):
            here, there = (short(side.get(key, "none")) for side in (texts, stated[model]))
            cause = (
                f"'{one.title}' has {key}: {here} in this run, but {there} in {found[model][1].path.name}."
            )
            log.problem(one.line, cause, "Measure all runs with the same inspection plan and units.")
    return found[model][0].keys


def _meaning(key: str, text: str) -> Decimal | str:
    return Decimal(text) if key in _NUMBERS else symbol(text) if key == "unit" else text


def common_keys(runs: Sequence[Run], log: Log) -> dict[str, Any]:
    """What all runs say of the study, from the first one's start to the last one's end."""
    stated = [dict(leaves(run.keys)) for run in runs]
    common: dict[str, Any] = {}
    for key in dict.fromkeys(key for keys in stated for key in keys):
        texts = sorted({keys[key] for keys in stated if key in keys})
        if len(texts) > 1 and key[-1] not in ("start", "end"):
            log.warn("machine.differs", name=dotted(key), values=some(texts))
            continue
        holder = common
        for step in key[:-1]:
            holder = holder.setdefault(str(step), {})
        holder[str(key[-1])] = texts[-1 if key[-1] == "end" else 0]
    return common


def check_copies(
    readings: Sequence[tuple[str, ...]], parts: Sequence[str], logs: Sequence[Log], digest: Log
) -> None:
    """Runs with equal readings throughout are copies, unless they hold so little that chance explains it.

    How often a characteristic agrees between two runs of one part is taken from the runs themselves.
    """
    first: dict[tuple[str, ...], Log] = {}
    twins = [
        (log, first[run])
        for run, log in zip(readings, logs, strict=True)
        if first.setdefault(run, log) is not log
    ]
    if not twins:
        return
    pairs = 1 + sum(comb(count, 2) for count in Counter(parts).values())
    chance = pairs * prod(
        (1 + sum(comb(count, 2) for count in Counter(zip(parts, column, strict=True)).values())) / pairs
        for column in zip(*readings, strict=True)
    )
    if chance >= _NO_CHANCE:
        digest.warn(
            "machine.equal_runs", files=some(f"{twin.path.name} = {log.path.name}" for log, twin in twins)
        )
        return
    for log, twin in twins:
        cause = f"The run has the same readings as {twin.path.name} in every characteristic."
        log.problem(None, cause, "It is a copy. Put the run's own file in its place, or leave it out.")
