"""The limits in a row of a control plan, from columns of numbers or from a text such as `6 ± 0.03`."""

from collections.abc import Mapping
from itertools import combinations

from msa_reports.loading.drawing_limits import Limits, drawing_limits
from msa_reports.loading.readings.log import Log, short
from msa_reports.loading.readings.numbers import is_number, spell


def row_limits(cells: Mapping[str, str], line: int, log: Log) -> tuple[Limits, str | None]:
    """`cells` are by role. If the row gives no limits, also returns the figures that were not understood."""
    texts = [str(cells[role]) for role in ("nominal", "specification", "tolerance") if role in cells]
    # The whole of it stands in one cell, or the allowances in the cell after the nominal value.
    joined = [f"{value} {rest}" for value, rest in combinations(texts, 2) if is_number(value)]
    written = next(filter(None, map(drawing_limits, [*texts, *joined])), None)
    stated = _in_columns(cells, line, log)
    if (stated.lower, stated.upper) == (None, None):
        only_nominal = texts == [cells.get("nominal")] and is_number(texts[0])
        unread = not written and not only_nominal and any(map(str.isdigit, "".join(texts)))
        return written or stated, short(" ".join(texts)) if unread else None
    if written and any(
        one is not None and one != other
        for one, other in ((written.lower, stated.lower), (written.upper, stated.upper))
    ):
        cause = f"'{short(' '.join(texts))}' contradicts the limits in the other columns."
        log.problem(line, cause, "Correct one of them.")
    return stated, None


def _in_columns(cells: Mapping[str, str], line: int, log: Log) -> Limits:
    values, unit = {}, None
    allowances = cells.keys() & {"lower_allowance", "upper_allowance"}
    for role in cells.keys() & {"lower", "upper", *allowances, *(["nominal"] if allowances else [])}:
        cell = cells[role]
        if not is_number(cell) or not (spelled := spell(cell)):
            log.problem(line, f"{role}: '{short(cell)}' is not a number.", "Enter one, or empty the cell.")
            continue
        # In a limit, the only mark of 5,970 is its decimal mark.
        value = spelled.comma if spelled.point is None or (spelled.open and "," in cell) else spelled.point
        assert value is not None
        values[role], unit = value, spelled.unit or unit
    for side in ("lower", "upper"):
        if (allowance := values.get(f"{side}_allowance")) is None or side in values:
            continue
        if "nominal" in values:
            values[side] = values["nominal"] + allowance
        else:
            log.problem(line, "An allowance needs a nominal value.", "Enter it, or give the limits.")
    lower, upper = values.get("lower"), values.get("upper")
    if lower is not None and upper is not None and lower >= upper:
        remedy = "Correct the limits. An allowance below nominal has a minus sign."
        log.problem(line, f"The lower limit {lower:f} is not below the upper limit {upper:f}.", remedy)
    return Limits(lower, upper, unit)
