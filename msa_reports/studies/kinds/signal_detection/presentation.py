"""The charts and the sorted table of decisions."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from msa_reports.charts.shapes import Band, Layer, Plot, Rule, Scale, Series, Style
from msa_reports.core.messages import Words
from msa_reports.studies.decisions.axes import reference_scale
from msa_reports.studies.decisions.lot import Part, checked_limits, read_lot, value_form
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.signal_detection.ranges import code_of
from msa_reports.studies.labels import ordered

# Millimetres, for the 6.5 pt figures of the grid.
_PAGE, _CHARACTER, _PADDING, _GAP, _CODE, _WIDEST = 182.0, 1.55, 2.2, 3.0, 8.0, 40.0
_ROWS_ON_A_PAGE = 68


def present(subject: Subject[Any], figures: Mapping[str, Any], words: Words) -> dict[str, Any]:
    parts = read_lot(subject)
    form = value_form(subject, parts)
    return {
        "charts": _charts(subject, figures, words),
        "form": form,
        "mean_form": value_form(subject, parts, 1),
        "table": _table(subject, parts[::-1], form, words),
    }


def _charts(subject: Subject[Any], figures: Mapping[str, Any], words: Words) -> dict[str, Plot]:
    shares: list[Layer] = []
    values: list[Layer] = []
    label = words("signal-detection.chart.range")
    for side, one in figures["ranges"].items():
        if None not in (one["accepted"], one["rejected"]):
            low, high = sorted((one["accepted"], one["rejected"]))
            shares.append(Band([0, 0], [100, 100], [low, high], label=label))
            values.append(Band([low], [high]))
            label = ""
        shares.append(Rule(one["limit"], "limit", words(f"decisions.short.{side}"), vertical=True))
        values.append(Rule(one["limit"], "limit", words(f"decisions.short.{side}")))
    styles: dict[str, Style] = {"right": "data", "wrong": "signal"}
    for name, style in styles.items():
        own = [
            (at, one)
            for at, one in enumerate(figures["parts"], 1)
            if (one["code"] == "x") == (name == "wrong")
        ]
        if own:
            x = [one["reference"] for _, one in own]
            y = [100 * one["accepted"] / one["decisions"] for _, one in own]
            shares.append(Series(x, y, style, line=False, label=words(f"signal-detection.chart.{name}")))
            values.append(Series([at for at, _ in own], x, style, line=False))
    scale = reference_scale(subject, words)
    accepted = Scale(words("decisions.accepted_percent"), [0, 100])
    rank = Scale(words("signal-detection.chart.rank"), integers=True)
    return {
        "shares": Plot(words("signal-detection.chart.shares"), scale, accepted, shares),
        "values": Plot(words("signal-detection.chart.values"), rank, scale, values),
    }


def _table(subject: Subject[Any], parts: Sequence[Part], form: str, words: Words) -> dict[str, Any]:
    """Pages of lines, each with one row for each of the panels that stand side by side."""
    limits = checked_limits(subject)
    names = ordered(sorted({one.appraiser for part in parts for one in part.decisions}))
    trials = ordered(sorted({one.trial for part in parts for one in part.decisions}))
    rows = [
        {
            "part": part.label,
            "reference": words.number(part.reference, form),
            "cells": [_symbols(part, name, trials) for name in names],
            "code": code_of(part, limits).replace("-", "−"),
        }
        for part in parts
    ]
    headers = [name or words("signal-detection.decisions") for name in names]
    label, reference = (_width([str(row[key]) for row in rows], 4) for key in ("part", "reference"))
    texts = [*(cell for row in rows for cell in row["cells"]), *(header[:9] for header in headers)]
    cell = _width(texts, 3) - _CHARACTER  # The spaces between the symbols are narrow.
    panels = max(1, min(3, int((_PAGE + _GAP) / (label + reference + cell * len(names) + _CODE + _GAP))))
    pages = []
    for first in range(0, len(rows), panels * _ROWS_ON_A_PAGE):
        page = rows[first : first + panels * _ROWS_ON_A_PAGE]
        height = math.ceil(len(page) / panels)
        pages.append([page[line::height] for line in range(height)])
    return {"pages": pages, "panels": panels, "headers": headers, "widths": (label, reference, _CODE)}


def _width(texts: Sequence[str], least: int) -> float:
    return min(_WIDEST, max(least, *map(len, texts)) * _CHARACTER + _PADDING)


def _symbols(part: Part, appraiser: str, trials: Sequence[str]) -> str:
    """In the order of the trials. A dot keeps the place of one that is absent."""
    own = [one for one in part.decisions if one.appraiser == appraiser]
    places = (
        trials if len(trials) <= 2 * part.total else [t for t in trials if any(o.trial == t for o in own)]
    )
    symbols = [
        ["+" if one.accepts else "−" for one in own if one.trial == trial] or ["·"] for trial in places
    ]
    return " ".join(symbol for some in symbols for symbol in some)
