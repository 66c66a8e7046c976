"""The regression of the error on the reference (Booklet 10, E.1)."""

from collections.abc import Sequence
from typing import Any

from msa_reports.core.messages import Undefined
from msa_reports.stats.distributions import f_quantile, t_quantile
from msa_reports.stats.regression import Line, fit_line, lack_of_fit
from msa_reports.studies.bias import NO_SCATTER
from msa_reports.studies.kinds.linearity.levels import Level

JUDGED = ("zero_line_ratio", "lack_of_fit_p")
_TWO_STANDARDS = Undefined("linearity.undefined.two_standards")


def points(levels: Sequence[Level]) -> tuple[list[float], list[float]]:
    """Each reading's reference above the lowest, and its error. Both differences are decimal."""
    pairs = [(level.reference, value) for level in levels for value in level.values]
    return [float(x - levels[0].reference) for x, _ in pairs], [float(value - x) for x, value in pairs]


def fitted(levels: Sequence[Level]) -> Line | None:
    """The line, if there are two standards and the readings scatter at one of them."""
    return fit_line(*points(levels)) if any(len(set(level.values)) > 1 for level in levels) else None


def line_figures(levels: Sequence[Level], confidence: float) -> dict[str, Any]:
    line = fitted(levels)
    if line is None or not line.sd:
        why = NO_SCATTER if len(levels) > 1 else Undefined("linearity.undefined.one_standard")
        return dict.fromkeys(("slope", "intercept", "zero_line_inside", *JUDGED), why)
    x, y = points(levels)
    figures: dict[str, Any] = {}
    for name, one in (("slope", line.slope), ("intercept", line.at(-float(levels[0].reference)))):
        figures |= {name: one.value, f"{name}_ci": one.interval(confidence)}
        figures |= {f"{name}_t": one.t, f"{name}_p": one.p}
        figures[f"{name}_significant"] = abs(one.value) > one.reach(confidence)
    clearest, fit = line.at(line.clearest(x[0], x[-1])), lack_of_fit(line, x, y)
    ratio = abs(clearest.value) / clearest.reach(confidence)
    untested = NO_SCATTER if fit.df else _TWO_STANDARDS
    return figures | {
        "t_critical": t_quantile((1 + confidence) / 2, line.df),
        "residual_sd": line.sd,
        "r_squared": line.r_squared,
        "band_half_width": max(line.at(end).reach(confidence) for end in (x[0], x[-1])),
        "zero_line_ratio": ratio,
        "zero_line_inside": ratio <= 1,
        "lack_of_fit_f": untested if fit.f is None else fit.f,
        "lack_of_fit_p": untested if fit.p is None else fit.p,
        "lack_of_fit_significant": untested if fit.p is None else fit.p < 1 - confidence,
        "lack_of_fit_f_critical": f_quantile(confidence, fit.df, fit.df_pure) if fit.df else untested,
    }
