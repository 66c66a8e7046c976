"""What the templates of procedures 2 and 3 get beside the figures."""

from collections.abc import Mapping
from typing import Any

from msa_reports.core.grids import Column, Grid
from msa_reports.core.messages import Words
from msa_reports.studies.certainty import how_sure
from msa_reports.studies.gage_rr.analysis import readings_of
from msa_reports.studies.gage_rr.charts import Charts
from msa_reports.studies.gage_rr.grid import Crosstab, tabulate
from msa_reports.studies.gage_rr.method import JUDGED, CrossedMethod, Method
from msa_reports.studies.kind import Subject

_DERIVED = (("mean", "mean"), ("range", "reading"))


def present(subject: Subject[Method], figures: Mapping[str, Any], words: Words) -> Mapping[str, Any]:
    method, grid = subject.method, tabulate(readings_of(subject))
    draw = Charts(grid, subject.characteristic, figures, words)
    charts = {"deviations": draw.deviations(), "means": draw.means()}
    if figures["range_chart"]:
        charts["ranges"] = draw.ranges(method.chart_sigmas)
    crossed = isinstance(method, CrossedMethod)
    charts |= {"interaction": draw.interaction()} if crossed else {"by_part": draw.iso_plot()}
    criterion = subject.criteria.get("grr_percent") if figures["grr_percent"] is not None else None
    interval, judged = figures["grr_percent_ci"], JUDGED["grr_percent"]
    return {
        "charts": charts | {"components": draw.components()},
        "grid": _printed(grid, words),
        "certainty": how_sure(words, "grr_percent", interval, criterion, judged, method.confidence),
    }


def _printed(grid: Crosstab, words: Words) -> Grid:
    """A row for each part; for each appraiser the trials, their mean and their range."""
    columns = []
    for appraiser, cells in zip(grid.appraisers, zip(*grid.cells, strict=True), strict=True):
        group = words("gage_rr.appraiser", name=appraiser) if appraiser else ""
        for index, trial in enumerate(grid.trials):
            columns.append(
                Column(trial, [words.number(cell.slots[index], "reading") for cell in cells], group)
            )
        means, ranges = ([words.number(getattr(c, name), form) for c in cells] for name, form in _DERIVED)
        if len(grid.trials) > 1:
            columns += [Column("x̄", means, group, derived=True), Column("R", ranges, group, derived=True)]
    return Grid(words("gage_rr.chart.part"), grid.parts, columns)
