"""The decision rule as a sentence, the table of measured parts, and the print of probabilities."""

import math
import sys
from collections.abc import Mapping
from decimal import Decimal
from functools import partial
from typing import Any

from msa_reports.core.grids import Column, Grid
from msa_reports.core.messages import Words
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.risk.charts import risk_charts, zones
from msa_reports.studies.kinds.risk.inspection import SIDES, inspection_of, rejecting_bounds
from msa_reports.studies.kinds.risk.spec import RiskMethod

_FINEST = 1e-9  # The smallest risk that is printed as a number.


def present(subject: Subject[RiskMethod], figures: Mapping[str, Any], words: Words) -> dict[str, Any]:
    model, unit = inspection_of(subject), subject.characteristic.unit
    charts = {"zones": zones(model, figures, unit, words)}
    decimals = max(0, -Decimal(repr(figures["step"])).normalize().adjusted()) + 1
    decimals = max(decimals, 2 - math.floor(math.log10(model.expanded)))
    held = max(0, sys.float_info.dig - 1 - max(0, model.origin.adjusted()))
    return {
        "charts": charts | (risk_charts(model, figures, words) if model.process else {}),
        "grid": _grid(subject, figures, words) if subject.tables.get("data") else None,
        "sentence": _sentence(subject, figures["instruction"], words) if figures["reachable"] else None,
        "form": f".{min(decimals, held)}f",
        "share": partial(share_text, words=words),
        "probability": partial(probability_text, words=words),
        "count": lambda count: f"{count:,}".replace(",", "\u00a0"),
    }


def share_text(share: float | None, words: Words) -> str:
    """Three digits, in percent or for a small share in parts per million."""
    if share is None:
        return words.number(None, "d")
    if share < _FINEST:
        return words("risk.below", value=words("risk.ppm", value=words.number(_FINEST * 1e6, ".1g")))
    if share < 1e-4:
        return words("risk.ppm", value=words.number(share * 1e6, ".3g"))
    return words.number(share, f".{max(1, -Decimal(f'{share:.3g}').adjusted())}%")


def probability_text(probability: float, words: Words) -> str:
    """Rounded down, with more decimals near certainty, and never as certain."""
    if probability > 0.99999:
        return words("risk.above", value=words.number(0.99999, ".3%"))
    if probability < 0.0001:
        return words("risk.below", value=words.number(0.0001, ".2%"))
    decimals = 3 if probability > 0.999 else 2
    steps = 100 * 10**decimals
    return words.number(math.floor(round(probability * steps, 6)) / steps, f".{decimals}%")


def _sentence(subject: Subject[RiskMethod], instruction: Mapping[str, Any], words: Words) -> str:
    bounds = zip(SIDES, rejecting_bounds(subject), strict=True)
    limits = {side: limit for side, bound in bounds if (limit := instruction.get(side, bound)) is not None}
    unit = f"\u00a0{subject.characteristic.unit}" if subject.characteristic.unit else ""
    return words(f"risk.sentence.{'_'.join(limits)}", unit=unit, **limits)


def _grid(subject: Subject[RiskMethod], figures: Mapping[str, Any], words: Words) -> Grid:
    """An excluded reading keeps its place, in brackets."""
    table, nothing = subject.table, words.number(None, "d")
    parts = dict(zip(table.used(), figures["values"], strict=True))
    decisions = {True: words("choice.accept"), False: words("choice.reject").upper(), None: nothing}
    rows = [
        (
            words.number(cell, "reading"),
            probability_text(parts[row]["conformance_probability"], words),
            decisions[parts[row]["accepted"]],
        )
        if row in parts
        else (f"({cell})" if cell else nothing, nothing, nothing)
        for row, cell in enumerate(table.columns["value"])
    ]
    headers = words("chart.reading"), words("risk.grid.conformance"), words("risk.grid.decision")
    labels = table.columns.get("part") or [str(row + 1) for row in range(len(table))]
    columns = [Column(header, [row[at] for row in rows], derived=at > 0) for at, header in enumerate(headers)]
    return Grid(words("risk.grid.part"), labels, columns)
