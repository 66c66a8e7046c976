"""What the templates of procedures 2 and 3 get beside the figures."""

from collections.abc import Mapping
from typing import Any

from msa_reports.core.grids import Column, Grid
from msa_reports.core.messages import Words
from msa_reports.studies.gage_rr.charts import Charts
from msa_reports.studies.gage_rr.grid import Crosstab, tabulate
from msa_reports.studies.gage_rr.layout import arrange
from msa_reports.studies.gage_rr.method import CrossedMethod, Method
from msa_reports.studies.kind import Subject

_DERIVED = (("mean", "mean"), ("range", "reading"))


def present(subject: Subject[Method], figures: Mapping[str, Any], words: Words) -> Mapping[str, Any]:
    crossed = isinstance(subject.method, CrossedMethod)
    grid = tabulate(arrange(subject.table, with_appraisers=crossed))
    draw = Charts(grid, subject.characteristic, figures, words)
    charts = {"deviations": draw.deviations(), "means": draw.means(), "ranges": draw.ranges()}
    charts |= {"interaction": draw.interaction()} if crossed else {"by_part": draw.iso_plot()}
    return {"charts": charts | {"components": draw.components()}, "grid": _printed(grid, words)}


def _printed(grid: Crosstab, words: Words) -> Grid:
    """A row for each part; for each appraiser the trials, their mean and their range."""
    columns = []
    for appraiser, cells in zip(grid.appraisers, zip(*grid.cells, strict=True), strict=True):
        group = words("gage_rr.appraiser", name=appraiser) if appraiser else ""
        for index, trial in enumerate(grid.trials):
            columns.append(
                Column(trial, [words.number(cell.values[index], "reading") for cell in cells], group)
            )
        means, ranges = ([words.number(getattr(c, name), form) for c in cells] for name, form in _DERIVED)
        columns += [Column("x̄", means, group, derived=True), Column("R", ranges, group, derived=True)]
    return Grid(words("gage_rr.chart.part"), grid.parts, columns)
