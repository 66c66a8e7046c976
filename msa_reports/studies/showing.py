"""What the kinds' charts and grids have in common."""

from msa_reports.core.messages import Words
from msa_reports.core.tables import Table


def with_unit(title: str, unit: str | None, words: Words) -> str:
    return words("chart.with_unit", title=title, unit=unit) if unit else title


def reading_title(unit: str | None, words: Words) -> str:
    return words("chart.reading_in", unit=unit) if unit else words("chart.reading")


def reading_cell(table: Table, row: int, words: Words, form: str = "reading") -> str:
    """An excluded reading keeps its place, in brackets."""
    cell = table.columns["value"][row]
    return f"({cell})" if row in table.excluded else words.number(cell or None, form)
