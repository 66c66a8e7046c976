"""What the reader of a risk analysis should know, and what to do where a limit is missed."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from msa_reports.core.messages import Finding
from msa_reports.limits.judging import meets
from msa_reports.stats.distributions import normal_quantile
from msa_reports.studies.citations import cited_by
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.risk.inspection import Inspection, spec_of
from msa_reports.studies.kinds.risk.rule import MILLION, Placed, place
from msa_reports.studies.kinds.risk.spec import DecisionRule, RiskMethod

Figures = Mapping[str, Any]


def findings_of(subject: Subject[RiskMethod], model: Inspection, figures: Figures) -> Iterator[Finding]:
    for _, _, cited in cited_by(subject):
        if cited.kind != "uncertainty":
            yield Finding("risk.only_scatter", {"id": cited.id})
        elif model.bias:
            yield Finding("risk.bias_twice", {"id": cited.id})
    if model.process and (1 - model.process.kept) * MILLION >= 1:
        yield Finding("risk.truncated", {"share": 1 - model.process.kept})
    if model.process and not model.tolerance[0] <= model.process.mean <= model.tolerance[1]:
        yield Finding("risk.mean_outside")
    if table := subject.tables.get("data"):
        cells = zip(table.columns["value"], table.lines, strict=True)
        if empty := [line for row, (cell, line) in enumerate(cells) if not (cell or row in table.excluded)]:
            yield Finding("risk.empty_cells", {"lines": empty})
    if figures["reachable"]:
        yield from _about_rule(subject, model, figures)
    else:
        yield Finding("risk.no_instruction")
    yield from _advice(subject, model, figures)


def _about_rule(subject: Subject[RiskMethod], model: Inspection, figures: Figures) -> Iterator[Finding]:
    one, instruction = subject.characteristic, figures["instruction"]
    low, high = model.offsets((figures.get("acceptance_lower"), figures.get("acceptance_upper")))
    if low < model.tolerance[0] or high > model.tolerance[1]:
        yield Finding("risk.accepts_outside")
    if model.bias and not figures["shift"]:
        yield Finding("risk.bias_uncorrected", {"bias": model.bias, "unit": one.unit or ""})
    if model.process:
        exact, printed = figures["producer_risk"], instruction["producer_risk"]
        bounded = any(map(math.isfinite, model.admitted))
        if (
            bounded
            and (without := model.outcomes((low, high)).producer_risk) < exact / 2
            and exact * MILLION >= 1
        ):
            yield Finding("risk.bound_rejects", {"risk": without})
        for limit in (spec_of(subject).rule.producer_risk, subject.limit("producer_risk")):
            if limit and meets(exact, limit, "at_most") and not meets(printed, limit, "at_most"):
                yield Finding("risk.rounding_exceeds", {"risk": printed, "limit": limit})
                break


def _advice(subject: Subject[RiskMethod], model: Inspection, figures: Figures) -> Iterator[Finding]:
    unit, cm, least = subject.characteristic.unit or "", figures["cm"], subject.limit("cm")
    if least and isinstance(cm, float) and not meets(cm, least, "at_least"):
        args = {"u": model.u, "most": _cut(model.u * cm / least), "limit": least, "unit": unit}
        yield Finding("risk.advice.cm", args, "advice")
    width, target = model.tolerance[1] - model.tolerance[0], spec_of(subject).rule.conformance_probability
    if not figures["reachable"] and target and math.isfinite(width) and 1 - target < 1:
        most = width / 2 / -normal_quantile((1 - target) / 2)
        if most < model.u:
            yield Finding(
                "risk.advice.confidence", {"u": model.u, "most": _cut(most), "unit": unit}, "advice"
            )
    for name in ("consumer_risk", "producer_risk"):
        value, limit = figures[name], subject.limit(name)
        if limit and 0 < limit < 1 and isinstance(value, float) and not meets(value, limit, "at_most"):
            yield _other_rule(subject, model, name, limit)


def _other_rule(subject: Subject[RiskMethod], model: Inspection, name: str, limit: float) -> Finding:
    placed = place(model, DecisionRule.model_validate({name: limit}))
    if not isinstance(placed, Placed):
        return Finding(placed.key, placed.args, "advice")
    other = "producer_risk" if name == "consumer_risk" else "consumer_risk"
    cost, its_limit = (
        getattr(model.outcomes(model.zone(placed.guard_band, placed.shift)), other),
        subject.limit(other),
    )
    args = {
        "risk": f"figure.{name}",
        "limit": limit,
        "multiplier": placed.guard_band / model.expanded,
        "other": f"figure.{other}",
        "cost": cost,
        "key": name,
    }
    both = its_limit is None or meets(cost, its_limit, "at_most")
    return Finding("risk.advice.guard_band" if both else "risk.advice.conflict", args, "advice")


def _cut(value: float) -> float:
    """To three digits, downwards, so that the printed value is enough."""
    step = 10.0 ** (math.floor(math.log10(value)) - 2)
    return math.floor(value / step * (1 + 1e-12)) * step
