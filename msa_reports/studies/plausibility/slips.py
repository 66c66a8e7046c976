"""Single readings that stand apart: typing errors and outliers."""

from dataclasses import replace
from decimal import Decimal
from statistics import median

from msa_reports.core.messages import Finding
from msa_reports.limits.limit_set import Plausibility
from msa_reports.stats.screening import Stray, strays
from msa_reports.studies.plausibility.series import Series, finding

_SHIFTS = (-1, 1, -2, 2, -3, 3, -4, 4)
# A corrected reading fits if it lies within so many standard deviations of the others.
_FIT = 5


def slips(series: Series, checks: Plausibility) -> tuple[list[Finding], Series]:
    """The findings, and the series without those readings, which would mislead the other checks."""
    active = [check for check in (checks.typing_error, checks.outlier) if check]
    if not active:
        return [], series
    sorted_ = series if series.repeats else _pooled(series)
    cells, middle = list(sorted_.cells.values()), median(series.values.values())
    references = [series.label("reference", rows[0]) for rows in cells]
    strata = [(series.label("appraiser", rows[0]), at) for rows, at in zip(cells, references, strict=True)]
    candidates = strays(sorted_.groups, strata, [_number(at, middle) for at in references], series.step)
    found: dict[int, Finding] = {}
    taken: set[int] = set()
    # A candidate is as clear as any less extreme one after it, which only hid it.
    for at, stray in enumerate(candidates):
        clearest = min(candidates[at:], key=lambda one: one.p)
        if all(clearest.p >= check.alpha for check in active):
            break
        rows = cells[stray.group]
        taken.add(rows[stray.place])
        others = [row for row in rows if row not in taken]
        centre = median(series.values[row] for row in others)
        settled = replace(stray, centre=centre, sd=clearest.sd, p=clearest.p)
        pair = others[0] if len(others) == 1 else None
        if one := _finding(series, rows[stray.place], pair, settled, checks):
            found[rows[stray.place]] = one
    # Where all readings of a cell are far apart, the first finding already points to it.
    again = {
        row for rows in cells if len(rows) > 2 for row in rows if row in found and "other" in found[row].args
    }
    return [found[row] for row in sorted(found.keys() - again)], series.without(set(found))


def _number(text: str, otherwise: float) -> float:
    try:
        return float(text) if text else otherwise
    except ValueError:
        return otherwise


def _pooled(series: Series) -> Series:
    """Without repeats, a reading can only be held against all others of its reference."""
    cells: dict[tuple[str, ...], list[int]] = {}
    for row in series.values:
        cells.setdefault((series.label("reference", row),), []).append(row)
    return replace(series, cells=cells)


def _finding(
    series: Series, row: int, pair: int | None, stray: Stray, checks: Plausibility
) -> Finding | None:
    """`pair` is the only other reading of the cell, which can just as well be the wrong one."""
    table, text = series.table, series.label("value", row)
    labels = {role: label for role in ("part", "appraiser") if (label := series.label(role, row))}
    form = "cell" if len(labels) == 2 else "part" if "part" in labels else "line"
    args = {"file": table.files[row], "line": table.lines[row], "value": text, **labels}
    typing, outlier = checks.typing_error, checks.outlier
    if typing and stray.p < typing.alpha and (repair := _repair(Decimal(text), stray, series.step)):
        cause, fitting = f"plausibility.cause.{repair[0]}", f"{repair[1]:f}"
        return finding(f"typing_error.{form}", typing, **args, cause=cause, fitting=fitting)
    if not (outlier and stray.p < outlier.alpha and series.repeats):
        return None
    if pair is None:
        return finding(f"outlier.{form}", outlier, **args, centre=stray.centre)
    other = {"other": series.label("value", pair), "other_line": table.lines[pair]}
    return finding(f"pair.{form}", outlier, **args, **other, other_file=table.files[pair])


def _repair(value: Decimal, stray: Stray, step: float) -> tuple[str, Decimal] | None:
    reach = _FIT * stray.sd + step
    repairs = [("sign", -value)]
    if abs(stray.centre) > reach:
        # Near zero, any reading would fit once it is made small enough.
        repairs += [("point", value.scaleb(shift)) for shift in _SHIFTS]
    best = min(repairs, key=lambda repair: abs(float(repair[1]) - stray.centre))
    left, before = abs(float(best[1]) - stray.centre), abs(float(value) - stray.centre)
    return best if left <= min(reach, before / 2) else None
