"""The model's components: by ANOVA where the readings are balanced, else by REML."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from msa_reports.core.errors import InputError, Problem
from msa_reports.stats import reml
from msa_reports.stats.intervals import Term
from msa_reports.stats.model_anova import ERROR, ModelAnova, fixed_df, model_anova
from msa_reports.studies.designed.method import ModelMethod
from msa_reports.studies.designed.model import Design
from msa_reports.studies.designed.readings import Readings


@dataclass(frozen=True)
class Solution:
    """`variances` has repeatability and the terms that stayed; ANOVA's can be negative.

    `squares` writes a sum of those as mean squares, for intervals. `removed` has the p-value of each term
    that backward elimination took out, in that order. The tables are None under REML.
    """

    variances: Mapping[str, Fraction]
    squares: Callable[[Sequence[str]], list[Term]]
    removed: Mapping[str, float | None]
    full: ModelAnova | None = None
    final: ModelAnova | None = None


def _inestimable(design: Design, readings: Readings, name: str, twin: str | None) -> InputError:
    term = design.terms[name]
    if readings.levels.count(term.factors) == 1:
        why, remedy = "it has only one level", "Measure at more levels, or remove the term."
    elif twin == reml.RESIDUAL:
        why = "it leaves no readings from which to find repeatability"
        remedy = "Measure each combination at least twice, or remove the term."
    else:
        other = f"'{twin}'" if twin else "the other terms"
        why = f"the readings cannot tell it from {other}"
        remedy = "Measure more combinations, or remove the term. A nested factor is written like shift(day)."
    return InputError(Problem(f"The term '{name}' cannot be estimated: {why}.", remedy, key=term.key))


def _weakest(
    design: Design, kept: Collection[str], p_of: Callable[[str], float | None], method: ModelMethod
) -> tuple[str, float | None] | None:
    """The term to remove next (Ng (2002), 4-7). One that another term contains stays, as in chapter 8."""
    if method.negative_components != "eliminate":
        return None
    sets = {name: design.terms[name].factors for name in kept if name != ERROR}
    found = {name: p_of(name) for name in sets if not any(sets[name] < other for other in sets.values())}
    weak = {
        name: 1.0 if p is None else p
        for name, p in found.items()
        if p is None or p >= method.elimination_alpha
    }
    name = max(sorted(weak), key=weak.__getitem__, default=None)
    return None if name is None else (name, found[name])


def _by_anova(design: Design, readings: Readings, method: ModelMethod) -> Solution:
    levels, sets = readings.levels, {name: term.factors for name, term in design.terms.items()}
    df = levels.degrees(sets)
    for name in sorted(sets, key=lambda one: len(sets[one])):
        if df[name] < 1:
            count = levels.count(sets[name])
            twins = (one for one in sets if sets[one] < sets[name] and levels.count(sets[one]) == count)
            raise _inestimable(design, readings, name, next(twins, None))
    if df[ERROR] < 1:
        raise _inestimable(design, readings, max(sets, key=lambda one: len(sets[one])), reml.RESIDUAL)

    fixed = [name for name, term in design.terms.items() if term.fixed]
    full = table = model_anova(readings.steps, readings.step, levels, sets, fixed)
    removed: dict[str, float | None] = {}

    def p_of(name: str) -> float | None:
        return table.test(name).p

    def squares(names: Sequence[str]) -> list[Term]:
        factors = table.combination(*names)
        return [Term(float(factors[name] * row.ms), freedom[name]) for name, row in table.rows.items()]

    while weakest := _weakest(design, table.rows, p_of, method):
        removed[weakest[0]] = weakest[1]
        table = table.without(weakest[0])
    freedom = {
        name: fixed_df(row.df, table.test(name).f) if name in fixed else row.df
        for name, row in table.rows.items()
    }
    return Solution({name: table.variance(name) for name in table.rows}, squares, removed, full, table)


def _by_reml(design: Design, readings: Readings, method: ModelMethod) -> Solution:
    """A fixed term is fitted like a random one, and its size follows from the expected mean squares.

    That size is df × the sum of variance / levels over itself and the fixed terms that contain it.
    """
    levels, terms = readings.levels, design.terms
    y = np.array(readings.steps, dtype=float) * float(readings.step)
    # REML keeps one name for itself, which a factor may have too.
    codes = {f"#{name}": np.array(levels.codes(term.factors)) for name, term in terms.items()}
    removed: dict[str, float | None] = {}

    def p_of(name: str) -> float | None:
        return reml.term_test(y, codes[f"#{name}"], [codes[one] for one in codes if one != f"#{name}"]).p

    try:
        fit = reml.fit(y, codes)
        while weakest := _weakest(design, [name[1:] for name in codes], p_of, method):
            removed[weakest[0]] = weakest[1]
            del codes[f"#{weakest[0]}"]
        fit = reml.fit(y, codes) if removed else fit
    except reml.InestimableError as error:
        twin = error.confounded_with and error.confounded_with.removeprefix("#")
        raise _inestimable(design, readings, error.term[1:], twin) from None
    except reml.ConvergenceError:
        cause = "REML finds no estimate for this model on these unbalanced readings."
        raise InputError(Problem(cause, "Complete the design, or use fewer terms.", key=("model",))) from None

    kept = {name: term for name, term in terms.items() if name not in removed}
    df = levels.degrees({name: term.factors for name, term in kept.items()})

    def weights(names: Sequence[str]) -> dict[str, float]:
        found = dict.fromkeys(fit.names, 0.0)
        for name in names:
            if name == ERROR or not kept[name].fixed:
                found[reml.RESIDUAL if name == ERROR else f"#{name}"] += 1
                continue
            for other in kept.values():
                if other.fixed and kept[name].factors <= other.factors:
                    found[f"#{other.name}"] += max(df[name], 1) / levels.count(other.factors)
        return found

    squares = list(fit.mean_squares)
    for at, term in enumerate(kept.values()):
        if term.fixed and squares[at].value:
            own = sum(
                fit.variances[f"#{other.name}"] / fit.coefficients[place, place]
                for place, other in enumerate(kept.values())
                if other.fixed and term.factors <= other.factors
            )
            square, rest = squares[at], squares[at].value - own
            squares[at] = Term(square.value, fixed_df(square.df, square.value / rest if rest > 0 else None))
    fit = replace(fit, mean_squares=tuple(squares))
    fitted = {**fit.variances, reml.RESIDUAL: fit.residual}
    variances = {
        name: Fraction(sum(weight * fitted[one] for one, weight in weights([name]).items()))
        for name in (*kept, ERROR)
    }
    return Solution(variances, lambda names: fit.terms(weights(names)), removed)


def solve(design: Design, readings: Readings, method: ModelMethod) -> Solution:
    """Raises `InputError` for a term that the readings cannot estimate."""
    balanced = readings.levels.balanced([term.factors for term in design.terms.values()])
    return (_by_anova if balanced else _by_reml)(design, readings, method)
