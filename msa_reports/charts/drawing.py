"""Charts as the pages of one PDF, to be placed into a report as vector graphics."""

from collections.abc import Sequence
from io import BytesIO

import matplotlib

from msa_reports.charts.canvas import Canvas
from msa_reports.charts.document import Document
from msa_reports.charts.meter import paint_meter
from msa_reports.charts.plot import paint_plot
from msa_reports.charts.shapes import Chart, Meter, Plot, Stamp
from msa_reports.charts.stamp import paint_stamp


def draw(charts: Sequence[tuple[Chart, float, float]], decimal_mark: str = ".") -> bytes:
    """One transparent page for each (chart, width, height), in points. Equal input gives equal bytes.

    Raises InputError for a character that no font can show.
    """
    target = BytesIO()
    # The only settings of the user that would reach these pages. They are restored on leaving.
    with matplotlib.rc_context(
        {"pdf.compression": 6, "pdf.inheritcolor": False, "text.kerning_factor": None}
    ):
        document = Document(target)
        for chart, width, height in charts:
            canvas = Canvas(document, width, height)
            match chart:
                case Plot():
                    paint_plot(canvas, chart, decimal_mark)
                case Meter():
                    paint_meter(canvas, chart)
                case Stamp():
                    paint_stamp(canvas, chart)
            canvas.finish()
        document.end()
    return target.getvalue()
