"""The tables of the assessment form, as cells of text with the one that applies marked."""

from collections.abc import Mapping
from decimal import Decimal
from itertools import groupby
from typing import Any

from msa_reports.core.messages import Words
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.assessment.analysis import column_keys, spec_of
from msa_reports.studies.kinds.assessment.grading import Bands, bands_of
from msa_reports.studies.kinds.assessment.spec import INDICES, AssessmentMethod

_SIGNS = {"at_least": ("≥", ">", "<", "≤"), "at_most": ("≤", "<", ">", "≥")}


def present(subject: Subject[AssessmentMethod], figures: Mapping[str, Any], words: Words) -> dict[str, Any]:
    return {
        "procedures": [_row(subject, kind, figures["results"].get(kind, {}), words) for kind in INDICES],
        "keys": column_keys(subject.method),
        "severities": _severities(subject.method, words),
        "decisions": _decisions(subject, words),
    }


def _row(
    subject: Subject[AssessmentMethod], kind: str, grade: Mapping[str, Any], words: Words
) -> dict[str, Any]:
    result = {str(name): one for name, one in spec_of(subject).results.items()}.get(kind)
    bands, index = bands_of(subject, kind), INDICES[kind]
    cells, value = ["", "", "", ""], ""
    if index is None or (grade and "value" not in grade):
        cells, index = [words("assessment.passed"), "", "", words("assessment.failed")], None
    elif bands:
        cells = _cells(bands, words)
        value = _faithful(grade["value"], bands, words) if grade else ""
    if result is None:
        source = words("assessment.not_used")
    else:
        source = result.cited.id if result.cited else words("assessment.typed")
    return {
        "name": words(f"assessment.procedure.{kind}"),
        "used": result is not None,
        "source": source,
        "index": words(f"assessment.index.{index.figure}") if index else "",
        "value": value,
        "cells": cells,
        "column": grade.get("column"),
    }


def _cells(bands: Bands, words: Words) -> list[str]:
    meets, beats, misses, reaches = _SIGNS[bands.index.direction]
    decimals = max(0, *(-int(end.as_tuple().exponent) for end in bands.ends))
    ends = [words.number(end, f".{decimals}f") for end in bands.ends]
    cells = [f"{beats if bands.strict else meets} {ends[0]}", "", ""]
    for column in range(1, len(ends)):
        if ends[column] != ends[column - 1] or (column == 1 and bands.strict):
            cells[column] = f"{meets} {ends[column]}"
    return [*cells, f"{reaches if bands.strict and len(ends) == 1 else misses} {ends[-1]}"]


def _faithful(value: float, bands: Bands, words: Words) -> str:
    """With more decimals where two would put it into another column."""
    for decimals in range(2, 13):
        rounded = f"{value:.{decimals}f}"
        if bands.column(float(rounded)) == bands.column(value):
            break
    return words.number(Decimal(rounded), "exact")


def _span(low: int, high: int, words: Words) -> str:
    return str(low) if low == high else words("report.range", low=low, high=high)


def _severities(method: AssessmentMethod, words: Words) -> list[tuple[str, int]]:
    groups = groupby(enumerate(method.severity_keys, 1), key=lambda pair: pair[1])
    spans = [([severity for severity, _ in pairs], key) for key, pairs in groups]
    return [(_span(severities[0], severities[-1], words), key) for severities, key in spans]


def _decisions(subject: Subject[AssessmentMethod], words: Words) -> list[tuple[str, str]]:
    """Each decision with its range of products."""
    criterion = subject.criteria.get("product")
    if criterion is None:
        return []
    highest = int(criterion.conditional or 0)
    plain = min(subject.method.product_without_proof, highest)
    ranges = {"release": (1, plain), "release_with_proof": (plain + 1, highest)}
    rows = [(name, _span(low, high, words)) for name, (low, high) in ranges.items() if low <= high]
    return [*rows, ("no_release", f"≥ {highest + 1}")]
