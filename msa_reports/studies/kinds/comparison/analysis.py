"""The figures and findings of a comparison (Ng 2002, chapter 7)."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from msa_reports.core.messages import Finding, Message, Undefined
from msa_reports.stats import paired
from msa_reports.stats.distributions import t_two_sided_p
from msa_reports.studies.kind import Analysis, Subject
from msa_reports.studies.kinds.comparison.pairs import Pairs, gages_of, pair
from msa_reports.studies.kinds.comparison.spec import ComparisonMethod
from msa_reports.studies.resolution import resolution_figures

Figures = dict[str, Any]
_CONSTANT = Undefined("comparison.undefined.constant")
_NO_REPEATABILITY = Undefined("comparison.undefined.no_repeatability")
_NOT_REPEATED = Undefined("comparison.undefined.not_repeated")
_NO_SUMS = Undefined("comparison.undefined.no_sums")


def analyse(subject: Subject[ComparisonMethod]) -> Analysis:
    pairs, method = pair(subject), subject.method
    gap = paired.difference(pairs.first, pairs.second)
    coarser = max(gages_of(subject), key=lambda gage: gage.resolution or 0)
    figures = {
        "parts": len(pairs.parts),
        "gages": [_gage(*one) for one in zip(pairs.labels, (pairs.first, pairs.second), strict=True)],
        **_trueness(subject, gap),
        **_precision(pairs, method),
        **_agreement(pairs, method),
        **resolution_figures(replace(subject, gage=coarser)),
    }
    varies = gap.variance.value > 0
    findings = [*_about_data(subject, pairs)]
    if varies:
        findings += [*_about_agreement(method, figures), *_advice(subject, pairs, figures)]
    return Analysis(
        figures,
        {"parts": len(pairs.parts)},
        tuple(findings),
        None if varies else Message("comparison.constant", {"difference": gap.mean}),
        frozenset(() if method.margin else ("equivalence_p",)),
    )


def _gage(label: str, readings: paired.Readings) -> Figures:
    within = paired.repeatability(readings)
    return {
        "label": label,
        "n": sum(map(len, readings)),
        "mean": float(paired.mean([paired.mean(part) for part in readings])),
        "repeatability": math.sqrt(within.value) if within else _NOT_REPEATED,
    }


def _trueness(subject: Subject[ComparisonMethod], gap: paired.Difference) -> Figures:
    """The matched pairs test (7.13), and two one-sided tests of the same mean against the margin."""
    method = subject.method
    figures: Figures = {
        "mean_difference": gap.mean,
        "sd_difference": math.sqrt(gap.variance.value),
        "trueness_df": gap.variance.df,
        **dict.fromkeys(("mean_difference_ci", "trueness_t", "trueness_p", "smallest_margin"), _CONSTANT),
    }
    if method.margin:
        figures["equivalence_p"] = gap.equivalence_p(method.margin) if gap.error else _CONSTANT
    if not gap.error:
        return figures
    t, alpha = gap.mean / gap.error, subject.limit("equivalence_p")
    return figures | {
        "mean_difference_ci": gap.interval(method.confidence),
        "trueness_t": t,
        "trueness_p": t_two_sided_p(t, gap.variance.df),
        "smallest_margin": max(map(abs, gap.interval(1 - 2 * alpha)))
        if alpha and 0 < alpha < 0.5
        else Undefined("undefined.not_judged"),
    }


def _precision(pairs: Pairs, method: ComparisonMethod) -> Figures:
    """Repeats show each gage's scatter directly. Without them, it hides in the variation over the parts."""
    both = (pairs.first, pairs.second)
    one, other = map(paired.repeatability, both)
    if one and other and all(2 * sum(len(part) > 1 for part in gage) > len(gage) for gage in both):
        figures: Figures = {"precision_test": "f", "precision_df": (one.df, other.df)}
        names = ("precision_f", "precision_p", "sd_ratio_ci", "sd_ratio")
        if not (one.value and other.value):
            return figures | dict.fromkeys(names, _NO_REPEATABILITY)
        test = paired.variance_ratio_test(one, other, method.confidence)
        return figures | dict(zip(names, (*test, math.sqrt(test[0])), strict=True))
    morgan = paired.sum_difference_test(*([part[0] for part in gage] for gage in both))
    return {
        "precision_test": "morgan",
        "precision_df": (len(pairs.parts) - 2,),
        **dict(zip(("precision_r", "precision_t", "precision_p"), morgan or [_NO_SUMS] * 3, strict=True)),
    }


def _agreement(pairs: Pairs, method: ComparisonMethod) -> Figures:
    found = paired.limits_of_agreement(pairs.first, pairs.second, method.agreement_share, method.confidence)
    return {f"agreement_{name}": value if found.sd else _CONSTANT for name, value in vars(found).items()}


def _about_data(subject: Subject[ComparisonMethod], pairs: Pairs) -> Iterator[Finding]:
    table = subject.table
    if pairs.guessed:
        yield Finding("comparison.guessed", {"first": pairs.labels[0], "second": pairs.labels[1]})
    if pairs.unpaired:
        yield Finding("comparison.unpaired", {"parts": pairs.unpaired})
    counted = {*table.used(), *table.excluded}
    if empty := [line for row, line in enumerate(table.lines) if row not in counted]:
        yield Finding("comparison.empty_cells", {"lines": empty})


def _about_agreement(method: ComparisonMethod, figures: Figures) -> Iterator[Finding]:
    low, high = figures["agreement_lower"], figures["agreement_upper"]
    if method.margin is None:
        ends = figures["mean_difference_ci"]
        yield Finding("comparison.no_margin", {"low": ends[0], "high": ends[1]})
    elif max(-low, high) > method.margin:
        yield Finding("comparison.single_readings", {"low": low, "high": high, "margin": method.margin})
    if figures["precision_test"] == "morgan" and any(one["n"] > figures["parts"] for one in figures["gages"]):
        yield Finding("comparison.first_readings", severity="note")


def _advice(subject: Subject[ComparisonMethod], pairs: Pairs, figures: Figures) -> Iterator[Finding]:
    def below(name: str) -> bool:
        limit = subject.limit(name)
        return limit is not None and isinstance(figures.get(name), float) and figures[name] < limit

    def advice(name: str, **args: Any) -> Finding:
        return Finding(f"comparison.advice.{name}", args, "advice")

    gap, margin = figures["mean_difference"], subject.method.margin
    if below("trueness_p"):
        higher, lower = pairs.labels if gap > 0 else pairs.labels[::-1]
        yield advice("offset", higher=higher, lower=lower, size=abs(gap))
        if below("equivalence_p"):
            yield advice("small_offset", margin=margin)
    if below("precision_p"):
        first_wider = figures["sd_ratio"] > 1 if "sd_ratio" in figures else figures["precision_r"] > 0
        wider, other = pairs.labels if first_wider else pairs.labels[::-1]
        yield advice(figures["precision_test"], wider=wider, other=other)
    if margin and "equivalence_p" in subject.criteria and not below("equivalence_p"):
        yield advice("more_parts" if abs(gap) < margin else "beyond_margin", size=abs(gap), margin=margin)
