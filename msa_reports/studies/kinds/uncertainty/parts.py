"""What repeated readings of parts say about the measurement process (VDA 5, 2011, 5.3 and annex A.2).

All factors are random. The model holds their main effects and two-way interactions.
"""

import math
from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import combinations
from typing import Any

import numpy as np

from msa_reports.core.errors import InputError, Problems
from msa_reports.core.fields import LARGEST_EXPONENT
from msa_reports.core.tables import Table
from msa_reports.stats.centring import centred, whole_steps
from msa_reports.stats.model_anova import ERROR, Factors, Levels, model_anova
from msa_reports.studies.kinds.uncertainty.budget import Row, source
from msa_reports.studies.kinds.uncertainty.standards import Experiment

SYMBOLS = {"appraiser": "AV", "gage": "GV", "period": "STAB", "position": "OBJ"}
ROLES = ("part", *SYMBOLS)
_Terms = Mapping[str, Factors]
_Table = dict[str, dict[str, Any]]
_REPEAT = "Measure each part at least twice under the same conditions."


def on_parts(table: Table, pooling_alpha: float | str) -> Experiment:
    alpha = math.inf if isinstance(pooling_alpha, str) else pooling_alpha
    used = table.used()
    _check_labels(table, used)
    labels = {role: [table.columns[role][row] for row in used] for role in ROLES if role in table.columns}
    counts = {role: len(set(cells)) for role, cells in labels.items()}
    factors = [role for role in labels if counts[role] > 1]
    terms = {"*".join(one): frozenset(one) for size in (1, 2) for one in combinations(factors, size)}
    levels, values = Levels(labels, len(used)), table.numbers(used)
    pure_df = len(used) - levels.count(frozenset(factors))
    if not pure_df and len(factors) < 3:
        raise InputError(table.problem(None, "No part has a repeated reading that counts.", _REPEAT))
    balanced = levels.balanced([*terms.values(), frozenset(factors)])
    if balanced:
        anova, df = _by_anova(values, levels, terms, alpha)
        df = pure_df or df
    else:
        anova, df = _by_reml(table, values, levels, terms, alpha)
    how = "anova" if balanced else "reml"
    rows = [Row("EVO", anova[ERROR]["sd"], "A", source(f"{how}_repeats", n=len(used), count=counts["part"]))]
    for role in factors:
        if role in SYMBOLS:
            origin = source(how, count=counts[role], what=f"uncertainty.levels.{role}")
            rows.append(Row(SYMBOLS[role], anova[role]["sd"], "A", origin))
    for name, term in terms.items():
        if len(term) > 1:
            one, other = (f"uncertainty.role.{role}" for role in name.split("*"))
            found = anova[name]
            origin = source(
                "pooled" if found["pooled"] else "interaction", one=one, other=other, p=found["p"]
            )
            rows.append(Row("IA", found["sd"], "A", origin))
    listed = [{"factors": name.split("*"), **found} for name, found in anova.items()]
    figures = {"estimator": how, "terms": listed}
    return Experiment(rows, figures, {"parts": counts["part"], "readings_parts": len(used)}, df)


def _check_labels(table: Table, used: Sequence[int]) -> None:
    problems, seen = Problems(), dict[tuple[str, ...], int]()
    roles = [role for role in (*ROLES, "trial") if any(table.columns.get(role, ())) or role == "part"]
    for row in used:
        cell = tuple(table.columns[role][row] for role in roles)
        if "" in cell:
            problems.append(table.problem(row, f"This reading has no {roles[cell.index('')]}.", "Add it."))
        elif "trial" in roles and seen.setdefault(cell, row) != row:
            cause = f"This reading has the same labels as that in line {table.lines[seen[cell]]}."
            problems.append(table.problem(row, cause, "Correct its labels, or remove it."))
    if not used:
        problems.append(table.problem(None, "No reading of a part counts.", _REPEAT))
    problems.raise_any()


def _pooled(name: str, p: float | None, alpha: float) -> bool:
    return "*" in name and (p is None or p >= alpha)


def _by_anova(values: Sequence[Decimal], levels: Levels, terms: _Terms, alpha: float) -> tuple[_Table, int]:
    """A pooled interaction keeps the row that it had in the full model."""
    step, steps = whole_steps(values, -2 * LARGEST_EXPONENT)
    full = model_anova(steps, Fraction(step), levels, terms)
    model = full
    for name in terms:
        if _pooled(name, full.test(name).p, alpha):
            model = model.without(name)
    table = {}
    for name in full.rows:
        pooled = name not in model.rows
        own = full if pooled else model
        row, test = own.rows[name], None if name == ERROR else own.test(name)
        table[name] = {
            "df": row.df,
            "ss": float(row.ss),
            "ms": float(row.ms),
            "f": test and test.f,
            "p": test and test.p,
            "pooled": pooled,
            "sd": 0.0 if pooled else math.sqrt(max(model.variance(name), Fraction(0))),
        }
    return table, full.rows[ERROR].df


def _by_reml(
    table: Table, values: Sequence[Decimal], levels: Levels, terms: _Terms, alpha: float
) -> tuple[_Table, int]:
    from msa_reports.stats import reml

    _, y = centred(values)
    codes = {name: np.array(levels.codes(term)) for name, term in terms.items()}
    tests = {
        name: reml.term_test(y, codes[name], [codes[one] for one in codes if one != name])
        for name in terms
        if "*" in name or len(terms) == 1
    }
    df = min(test.df2 for test in tests.values())
    if not df:
        raise InputError(table.problem(None, "The readings leave nothing to show repeatability.", _REPEAT))
    pooled = {name for name, test in tests.items() if _pooled(name, test.p, alpha)}
    crossed = "Measure the same parts under each condition, or remove a column."
    for name, test in tests.items():
        if not test.df1:
            cause = f"The readings cannot tell the effects of {' and '.join(name.split('*'))} apart."
            raise InputError(table.problem(None, cause, crossed))
    try:
        fit = reml.fit(y, {name: one for name, one in codes.items() if name not in pooled})
    except reml.InestimableError as error:
        raise InputError(table.problem(None, str(error), crossed)) from None
    except reml.ConvergenceError:
        cause = "The variances of this unbalanced design cannot be estimated."
        raise InputError(table.problem(None, cause, "Add the readings that make it balanced.")) from None
    variances = {**dict.fromkeys(terms, 0.0), **fit.variances, ERROR: fit.residual}
    return {
        name: {
            "df": tests[name].df1 if name in tests else None,
            "f": tests[name].f if name in tests else None,
            "p": tests[name].p if name in tests else None,
            "pooled": name in pooled,
            "sd": math.sqrt(variance),
        }
        for name, variance in variances.items()
    }, df
