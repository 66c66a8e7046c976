"""What the templates of procedures 2 and 3 get beside the figures."""

from collections.abc import Mapping
from typing import Any

from msa_reports.core.messages import Words
from msa_reports.studies.gage_rr.charts import Charts
from msa_reports.studies.gage_rr.grid import tabulate
from msa_reports.studies.gage_rr.layout import arrange
from msa_reports.studies.gage_rr.method import CrossedMethod, Method
from msa_reports.studies.kind import Subject


def present(subject: Subject[Method], figures: Mapping[str, Any], words: Words) -> Mapping[str, Any]:
    crossed = isinstance(subject.method, CrossedMethod)
    grid = tabulate(arrange(subject.table, with_appraisers=crossed))
    draw = Charts(grid, subject.characteristic, figures, words)
    charts = {"deviations": draw.deviations(), "means": draw.means(), "ranges": draw.ranges()}
    charts |= {"interaction": draw.interaction()} if crossed else {"by_part": draw.iso_plot()}
    return {"charts": charts | {"components": draw.components()}, "grid": grid}
