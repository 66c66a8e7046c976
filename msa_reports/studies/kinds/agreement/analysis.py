"""The analysis of an agreement study: its figures, its findings, and when it allows no verdict."""

from collections.abc import Iterator
from decimal import Decimal

import numpy as np

from msa_reports.core.messages import Finding, Message, Undefined
from msa_reports.studies.kind import Analysis, Subject
from msa_reports.studies.kinds.agreement.advice import advice, missed
from msa_reports.studies.kinds.agreement.figures import AgreementMethod, Figures, comparisons, figures_of
from msa_reports.studies.kinds.agreement.layout import Layout, layout_of
from msa_reports.studies.ratings import RatedSpec

_NEED_A_REFERENCE = frozenset({"effectiveness_percent", "miss_percent", "false_alarm_percent"})


def analyse(subject: Subject[AgreementMethod]) -> Analysis:
    layout = layout_of(subject)
    figures = figures_of(layout, subject.method)
    design = {name: figures[name] for name in ("parts", "appraisers", "trials")}
    if not any(subject.table.columns.get("appraiser", ())):
        del design["appraisers"]  # an automatic test system
    unevaluable = _unevaluable(layout)
    findings = [*_category_findings(subject, layout, figures), *_reference_findings(subject, layout)]
    table = subject.table
    if empty := [
        table.lines[row]
        for row, cell in enumerate(table.columns["rating"])
        if not cell and row not in table.excluded
    ]:
        findings.append(Finding("agreement.empty_cells", {"lines": empty}))
    if layout.left_out:
        findings.append(Finding("agreement.left_out", {"parts": layout.left_out}))
    if not unevaluable:
        findings += [*_hidden_weakness(subject, figures), *advice(subject, layout, figures)]
    inapplicable = _NEED_A_REFERENCE if layout.reference is None else frozenset()
    return Analysis(figures, design, tuple(findings), unevaluable, inapplicable)


def _unevaluable(layout: Layout) -> Message | None:
    parts, _, trials = layout.ratings.shape
    if parts < 2:
        return Message("agreement.one_part")
    if len(np.unique(layout.ratings if layout.reference is None else layout.reference)) < 2:
        return Message("agreement.one_category" if layout.reference is None else "agreement.one_reference")
    return Message("agreement.one_trial") if trials < 2 else None


def _category_findings(
    subject: Subject[AgreementMethod], layout: Layout, figures: Figures
) -> Iterator[Finding]:
    assert isinstance(subject.spec, RatedSpec)
    known = layout.categories
    if subject.spec.categories is None and known.accept and known.reject:
        yield Finding("agreement.decisions_assumed", {"accept": known.accept[0], "reject": known.reject[0]})
    elif subject.spec.categories is None:
        found = [f"{name} ({count})" for name, count in figures["categories"].items()]
        yield Finding("agreement.categories_found", {"categories": found})
    if layout.reference is not None:
        if absent := [name for code, name in enumerate(known.all) if code not in layout.reference]:
            yield Finding("agreement.not_in_lot", {"categories": absent})
    elif unused := [name for name, count in figures["categories"].items() if not count]:
        yield Finding("agreement.never_given", {"categories": unused})


def _reference_findings(subject: Subject[AgreementMethod], layout: Layout) -> Iterator[Finding]:
    if layout.reference is None:
        yield Finding("agreement.no_reference")
    if not any(layout.values):
        return
    low, high = subject.characteristic.lsl, subject.characteristic.usl
    if layout.reference is None or layout.accepts is None or (low is None and high is None):
        yield Finding("agreement.values_unchecked", severity="note")
        return
    contradicting = [
        part
        for part, value, accepted in zip(
            layout.parts, layout.values, layout.accepts[layout.reference], strict=True
        )
        if value
        and accepted != ((low is None or Decimal(value) >= low) and (high is None or Decimal(value) <= high))
    ]
    if contradicting:
        yield Finding("agreement.reference_contradicts", {"parts": contradicting})


def _hidden_weakness(subject: Subject[AgreementMethod], figures: Figures) -> Iterator[Finding]:
    """Poor agreement that the judged figure does not show."""
    poor = subject.method.kappa_poor
    found = [one for _, _, one in comparisons(figures)]
    lowest = min((one["kappa"] for one in found if not isinstance(one["kappa"], Undefined)), default=1.0)
    tested = "bowker_p" in subject.criteria and figures["bowker"]
    if tested and lowest < poor and not missed(subject, figures, "bowker_p"):
        yield Finding("agreement.symmetric_but_poor", {"kappa": lowest, "limit": poor})
    weak = [
        name
        for one in found
        for name, kappa in one["category_kappa"].items()
        if not isinstance(kappa, Undefined) and kappa < poor <= lowest
    ]
    if weak:
        yield Finding("agreement.weak_category", {"categories": list(dict.fromkeys(weak)), "limit": poor})
