"""The charts, the table of readings and the lists of a stability report."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from msa_reports.charts.shapes import Plot
from msa_reports.core.grids import Column, Grid
from msa_reports.core.messages import Words
from msa_reports.core.tables import Table
from msa_reports.studies.kind import Subject
from msa_reports.studies.kinds.stability.charts import Section
from msa_reports.studies.kinds.stability.findings import VIOLATIONS
from msa_reports.studies.kinds.stability.samples import Sample, Samples, samples_of, texts
from msa_reports.studies.showing import reading_cell

_MOST_IN_A_CHART = 100  # samples that can be told apart across a page


def present(subject: Subject[Any], figures: Mapping[str, Any], words: Words) -> dict[str, Any]:
    samples, table = samples_of(subject), subject.table
    count = len(samples.counted)
    size = math.ceil(count / math.ceil(count / _MOST_IN_A_CHART))
    spans = [range(first, min(first + size, count)) for first in range(0, count, size)]
    charts: dict[str, Plot] = {}
    sections = []
    for number, span in enumerate([range(count), *spans] if len(spans) > 1 else spans):
        plots = Section(subject, samples, figures, words, span, len(span) <= size).plots()
        named = {f"control-{number}-{which}": plot for which, plot in enumerate(plots)}
        charts |= named
        sections.append(
            {"charts": list(named), **_about(table, samples.counted[span.start : span.stop], words)}
        )
    first = figures.get("cusum", {}).get("first_signal")
    logged = "time" in table.columns or "appraiser" in table.columns
    return {
        "charts": charts,
        "level": _level(subject, samples, words),
        "first_signal": samples.counted[first - 1].label if first else None,
        "overview": sections[0],
        "sections": sections[1:],
        "events": list(_events(table, samples, figures, words)),
        "log": [_about(table, [sample], words) for sample in samples.every] if logged else [],
        "grid": _grid(table, samples, words),
    }


def _level(subject: Subject[Any], samples: Samples, words: Words) -> str:
    if samples.chart in ("mean-s", "individuals"):
        percent = Decimal(repr(subject.method.chart_confidence)).scaleb(2)
        return words("stability.panel.percent", value=percent)
    return words("stability.panel.sigmas", value=Decimal(repr(subject.method.chart_sigmas)).normalize())


def _time(text: str, words: Words) -> str:
    """An ISO date is printed in the language's form, and any other time as typed."""
    day = text.partition(" ")[0]
    try:
        iso = date.fromisoformat(day).isoformat() == day
    except ValueError:
        return text
    return words("stability.moment", moment=text) if iso else text


def _about(table: Table, samples: Sequence[Sample], words: Words) -> dict[str, str]:
    """Which samples these are, when and by whom they were measured, and what was done."""

    def reach(entries: Sequence[str]) -> str:
        if entries and entries[0] != entries[-1]:
            return words("report.range", low=entries[0], high=entries[-1])
        return "".join(entries[:1])

    rows = [row for sample in samples for row in sample.rows]
    return {
        "samples": reach([sample.label for sample in samples]),
        "time": reach([_time(text, words) for text in texts(table, "time", rows)]),
        "appraiser": ", ".join(texts(table, "appraiser", rows)),
        "action": "; ".join(texts(table, "action", rows)),
    }


def _events(
    table: Table, samples: Samples, figures: Mapping[str, Any], words: Words
) -> Iterator[dict[str, Any]]:
    """Each signal, and each action with its own time. A small s is too common to be listed."""
    events = [
        (samples.counted[signal["first"] - 1 : signal["last"]], signal["kind"])
        for signal in figures["signals"]
        if signal["kind"] != "s_below"
    ]
    covered = {span[0].rows[0] for span, _ in events if len(span) == 1}
    events += [
        ([sample], "action")
        for sample in samples.every
        if sample.rows[0] not in covered and texts(table, "action", sample.rows)
    ]
    for span, kind in sorted(events, key=lambda event: event[0][0].rows[0]):
        signal = words(f"stability.signal.{kind}")
        yield {**_about(table, span, words), "signal": signal, "violation": kind in VIOLATIONS}


def _cells(table: Table, sample: Sample, chart: str, words: Words) -> dict[tuple[Decimal | None, int], str]:
    """A sample's readings by reference value and repeat."""
    rows = list(sample.rows)
    if chart == "repeatability":
        parts = [table.columns["part"][row] for row in rows]
        rows.sort(key=lambda row: parts.index(table.columns["part"][row]))
    cells, seen = {}, Counter[Decimal | None]()
    for row in rows:
        stated = table.columns["reference"][row] if "reference" in table.columns else ""
        reference = _legible(stated)
        seen[reference] += 1
        cells[reference, seen[reference]] = reading_cell(table, row, words)
    return cells


def _legible(text: str) -> Decimal | None:
    """An excluded row can hold anything."""
    try:
        number = Decimal(text)
    except ArithmeticError:
        return None
    return number if number.is_finite() else None


def _grid(table: Table, samples: Samples, words: Words) -> Grid:
    """A column for each sample, as on a chart that is kept by hand."""
    chart = samples.chart
    readings = [_cells(table, sample, chart, words) for sample in samples.every]
    keys = list(dict.fromkeys(key for cells in readings for key in cells))
    names = [
        words("stability.row.reading", number=number)
        if reference is None
        else words("stability.row.reference", value=reference)
        for reference, number in keys
    ]
    if chart == "repeatability":
        names = [words("stability.row.pair", part=at // 2 + 1, number=at % 2 + 1) for at in range(len(keys))]
    derived = {"individuals": 0, "regression": 0, "target": 1, "cusum": 1}.get(chart, 2)
    names += [words("stability.row.mean" if samples.center else "stability.row.deviation"), "s"][:derived]
    columns = []
    for sample, cells in zip(samples.every, readings, strict=True):
        mean = samples.center + sample.mean if sample.size else None
        exact = None if mean is None else Decimal(mean.numerator) / mean.denominator
        summary = [words.number(exact, "mean"), words.number(sample.sd, "mean")][:derived]
        columns.append(Column(sample.label, [*(cells.get(key, "") for key in keys), *summary]))
    return Grid(words("stability.sample"), names, columns)
