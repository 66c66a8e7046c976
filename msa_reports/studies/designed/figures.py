"""The sums of the components, and the figures by term. `docs/methods/expanded.md` lists them."""

import math
from collections.abc import Mapping, Sequence
from fractions import Fraction

from msa_reports.core.messages import Undefined
from msa_reports.stats.intervals import Interval, Term, mls, satterthwaite, share_interval
from msa_reports.stats.model_anova import ERROR, ModelAnova
from msa_reports.stats.ranges import d2, d3
from msa_reports.studies.designed.method import ModelMethod
from msa_reports.studies.designed.model import Design
from msa_reports.studies.designed.readings import Readings
from msa_reports.studies.designed.solution import Solution
from msa_reports.studies.figures import NO_TOLERANCE
from msa_reports.studies.gage_rr.basis import filling
from msa_reports.studies.gage_rr.estimates import Estimate
from msa_reports.studies.gage_rr.figures import NO_INTERVAL, NO_VARIATION, Figures
from msa_reports.studies.kind import Subject

_NO_TEST = Undefined("designed.no_test")


def sum_of(solution: Solution, names: Sequence[str]) -> Fraction:
    """Each is set to zero before it is added, so that a negative one cannot shrink GRR."""
    return sum((max(solution.variances.get(name, Fraction(0)), Fraction(0)) for name in names), Fraction(0))


def _squares(solution: Solution, names: Sequence[str]) -> list[Term]:
    return solution.squares([name for name in names if name in solution.variances])


def _holding(interval: Interval, estimate: Fraction) -> Interval:
    return min(interval[0], float(estimate)), max(interval[1], float(estimate))


def _interval(solution: Solution, names: Sequence[str], method: ModelMethod) -> Interval | None:
    """It rests on the unbiased sum, and is widened to hold an estimate in which a term was set to zero."""
    bounds = mls if method.intervals == "mls" else satterthwaite
    squares = [square for square in _squares(solution, names) if square.value]
    found = bounds(squares, method.confidence) if squares else None
    return _holding(found, sum_of(solution, names)) if found else None


def estimate_of(design: Design, solution: Solution, method: ModelMethod) -> Estimate:
    """AV is all of reproducibility here. PV is all that is not the measuring system."""
    gage, rest = design.named("reproducibility"), design.named("product", "unassigned")
    sums = {"ev": [ERROR], "av": gage, "reproducibility": gage, "grr": [ERROR, *gage], "pv": rest}
    sums["tv"] = [*sums["grr"], *rest]
    variances = {name: sum_of(solution, names) for name, names in sums.items()}
    if not variances["grr"]:
        return Estimate(variances, ())
    intervals = {name: found for name, names in sums.items() if (found := _interval(solution, names, method))}
    if "grr" in intervals and "ev" in intervals:
        # A poorly known term can take the lower bound down to zero, though GRR is never below EV.
        intervals["grr"] = (max(intervals["grr"][0], intervals["ev"][0]), intervals["grr"][1])
    share = share_interval(_squares(solution, sums["grr"]), _squares(solution, sums["tv"]), method.confidence)
    return Estimate(variances, (), intervals, _holding(share, variances["grr"] / variances["tv"]))


def by_term(
    subject: Subject[ModelMethod], design: Design, readings: Readings, solution: Solution, total: Fraction
) -> Figures:
    method, tolerance = subject.method, subject.characteristic.tolerance
    terms = {}
    for name, term in design.terms.items():
        variance, interval = sum_of(solution, [name]), _interval(solution, [name], method)
        terms[name] = {
            "role": term.role,
            "fixed": term.fixed,
            "removed": name in solution.removed,
            "levels": readings.levels.count(term.factors),
            "sd": math.sqrt(variance),
            "ci": tuple(map(math.sqrt, interval)) if interval else NO_INTERVAL,
            "spread": method.spread * math.sqrt(variance),
            "percent_tolerance": (
                100 * math.sqrt(variance / filling(tolerance, method)) if tolerance else NO_TOLERANCE
            ),
            "percent_total": 100 * math.sqrt(variance / total) if total else NO_VARIATION,
            "percent_contribution": float(100 * variance / total) if total else NO_VARIATION,
        }
    return {
        "variance": {name: float(sum_of(solution, [name])) for name in (*design.terms, ERROR)},
        "terms": terms,
        "removed": [
            {"term": name, "p": _NO_TEST if p is None else p} for name, p in solution.removed.items()
        ],
    }


def _table(anova: ModelAnova) -> Figures:
    rows: Figures = {}
    for name, row in anova.rows.items():
        expected = {one: float(weight) for one, weight in anova.expected(name).items()}
        rows[name] = {"df": row.df, "ss": float(row.ss), "ms": float(row.ms), "expected": expected}
        if name != ERROR:
            test = anova.test(name)
            found = {"f": test.f, "p": test.p, "df_denominator": test.df}
            rows[name] |= {key: _NO_TEST if value is None else value for key, value in found.items()}
            rows[name] |= {"against": test.against, "exact": len(test.against) == 1}
    all_rows = anova.rows.values()
    rows["total"] = {"df": sum(row.df for row in all_rows), "ss": float(sum(row.ss for row in all_rows))}
    return rows


def workings(solution: Solution) -> Figures:
    tables = {"anova": solution.full, "anova_reduced": solution.final if solution.removed else None}
    return {key: _table(table) for key, table in tables.items() if table}


def range_limits(readings: Readings, sigmas: float) -> Mapping[int, tuple[float, float]]:
    """The centre and the upper limit of a range, by its number of readings. Sigma is the mean of R / d2."""
    cells = [cell for cell in readings.cells.values() if len(cell) > 1]
    sigma = sum(float(readings.range(cell)) / d2(len(cell)) for cell in cells) / max(len(cells), 1)
    return {n: (sigma * d2(n), sigma * (d2(n) + sigmas * d3(n))) for n in set(map(len, cells))}
