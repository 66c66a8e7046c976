"""A nested study is the model appraiser + part(appraiser)."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from msa_reports.core.errors import Problem
from msa_reports.core.messages import Finding, Words
from msa_reports.core.tables import Table
from msa_reports.stats.reml import term_test
from msa_reports.studies.advice.targets import misses
from msa_reports.studies.cells import refuse
from msa_reports.studies.designed.analysis import analyse_design
from msa_reports.studies.designed.method import ModelMethod
from msa_reports.studies.designed.model import Design, Terms, design_of
from msa_reports.studies.designed.presentation import present_design
from msa_reports.studies.designed.readings import Readings, arrange
from msa_reports.studies.kind import Analysis, Subject


@cache
def _design() -> Design:
    return design_of(Terms(terms=("appraiser", "part(appraiser)"), reproducibility=("appraiser",)))


def _problems(table: Table, readings: Readings) -> Iterator[Problem]:
    for first, row in readings.repeated:
        name = ", ".join(f"{role} {table.columns[role][row]}" for role in ("part", "appraiser", "trial"))
        elsewhere = "" if table.files[first] == table.files[row] else f" of {table.files[first]}"
        cause = f"The reading of {name} is given twice, here and in line {table.lines[first]}{elsewhere}."
        yield table.problem(row, cause, "Correct the labels, or remove one of the two.")
    appraisers = {appraiser for appraiser, _ in readings.cells}
    if len(appraisers) < 2:
        cause = (
            f"All readings come from appraiser {min(appraisers)}, and a nested study compares at least two."
        )
        remedy = "Add the others' readings, or write 'kind: type3' if appraisers have no influence."
        yield table.problem(None, cause, remedy)
    elif len(readings.cells) == len(appraisers):
        cause = "Each appraiser has only one part, so appraisers cannot be told from parts."
        yield table.problem(None, cause, "Give each appraiser at least two parts.")
    if len(readings.cells) == len(readings.rows):
        cause = "Each part has only one reading, so repeatability cannot be found."
        remedy = "Measure each part twice, or give specimens that are alike the same part label."
        yield table.problem(None, cause, remedy)


def _findings(
    subject: Subject[ModelMethod], readings: Readings, figures: Mapping[str, Any]
) -> Iterator[Finding]:
    yield Finding("nested.finding.assumes", severity="note")
    appraisers, parts = (
        np.unique(labels, return_inverse=True)[1] for labels in zip(*readings.cells, strict=True)
    )
    if parts.max() + 1 < len(parts):
        yield Finding("nested.finding.labels_repeat", severity="note")
        means = np.array([float(readings.level(cell)) for cell in readings.cells.values()])
        p = term_test(means, parts, [appraisers]).p
        if p is not None and p < 1 - subject.method.confidence:
            yield Finding("nested.finding.looks_crossed", {"p": p})
    percent, interval = figures["grr_percent"], figures["av_ci"]
    if isinstance(percent, float) and isinstance(interval, tuple) and math.isfinite(interval[1]):
        alone = percent * interval[1] / figures["grr"]
        if not misses(subject, "grr_percent", percent, "at_most") and misses(
            subject, "grr_percent", alone, "at_most"
        ):
            yield Finding("nested.finding.av_hidden", {"upper": interval[1]})


def analyse(subject: Subject[ModelMethod]) -> Analysis:
    readings = arrange(subject.table, _design(), subject.gage.resolution)
    refuse(subject.table, list(_problems(subject.table, readings)))
    analysis = analyse_design(subject, _design(), readings)
    return replace(analysis, findings=(*analysis.findings, *_findings(subject, readings, analysis.figures)))


def present(subject: Subject[ModelMethod], figures: Mapping[str, Any], words: Words) -> Mapping[str, Any]:
    design = _design()
    return present_design(subject, design, figures, words, roles=design.factors)
