"""From a grid to a block, by the layout that the spec gives or the table's own words prove."""

from msa_reports.loading.readings.layouts.choice import check_layout, header_score, read_layout

__all__ = ["check_layout", "header_score", "read_layout"]
