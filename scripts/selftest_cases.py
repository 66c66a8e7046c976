"""Writes the self-test's cases for methods that have no published example.

It uses nothing of msa_reports: each figure comes from its textbook formula, by the plainest route.
Usage: python scripts/selftest_cases.py [FOLDER]
"""

import csv
import json
import math
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from scipy import optimize, stats

CASES = Path(__file__).parents[1] / "msa_reports" / "workflows" / "selftest" / "cases"
LENGTH = "characteristic: {name: Length, unit: mm, lower: 9, upper: 11}\n"
DIAMETER = "characteristic: {name: Diameter, unit: mm, lower: 5.970, upper: 6.030}\n"
SIGMA = 0.06 / 40
# name, kind, limit set, further keys, rows with their header, source, figures
Case = tuple[str, str, str, str, list, str, dict]


def rows_of(case: str) -> list[list[str]]:
    with (CASES / case / "readings.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


def analytic() -> Iterator[Case]:
    values = np.array([8.0262, 8.0275, 8.0284, 8.0293, 8.0301, 8.0309, 8.0318, 8.0329, 8.0342])
    accepted = np.array([20, 18, 17, 13, 10, 7, 4, 1, 0])
    slope, intercept = np.polyfit(values, stats.norm.ppf((accepted + np.sign(10 - accepted) / 2) / 20), 1)
    bias = 8.030 + intercept / slope
    repeatability = 2 * stats.norm.ppf(0.995) / abs(slope) / 1.08
    yield (
        "analytic-constructed",
        "analytic",
        "aiag-msa4",
        "characteristic: {name: Diameter, unit: mm, lower: 7.970, upper: 8.030}\ntrials: 20\n",
        [["reference", "accepted"], *zip(values, accepted, strict=True)],
        "Formulas of AIAG MSA, 4th edition, III-C, with a least-squares line of probits; made-up counts",
        {"bias": bias, "repeatability": repeatability, "bias_t": 31.3 * abs(bias) / repeatability},
    )


def unbalanced() -> Iterator[Case]:
    """Maximises the restricted likelihood with the full covariance matrix."""
    header, *rows = rows_of("type2-interaction")
    rows = [row for number, row in enumerate(rows) if number not in (3, 40, 41, 77)]
    y = np.array([float(row[3]) for row in rows]) * 100 - 1000
    alike = [np.array([[a[i] == b[i] for b in rows] for a in rows], dtype=float) for i in (0, 1)]
    patterns = np.array([*alike, alike[0] * alike[1], np.eye(len(y))])

    def deviance(logs: np.ndarray) -> float:
        inverse = np.linalg.inv(np.tensordot(np.exp(logs), patterns, 1))
        residuals = y - (inverse @ y).sum() / inverse.sum()
        return -np.linalg.slogdet(inverse)[1] + np.log(inverse.sum()) + residuals @ inverse @ residuals

    options = {"xatol": 1e-7, "fatol": 1e-10, "maxfev": 3000}
    found = optimize.minimize(deviance, [5, 1, 2, 2], method="Nelder-Mead", options=options)
    pv, av, ia, ev = np.exp(found.x / 2) / 100
    yield (
        "type2-unbalanced",
        "type2",
        "booklet10-2019",
        LENGTH,
        [header, *rows],
        "REML by direct search of the restricted likelihood; data of Farnum (1994) without four readings",
        {"ev": ev, "av": av, "ia": ia, "pv": pv, "grr": math.hypot(ev, av, ia)},
    )


def crossed() -> Iterator[Case]:
    header, *rows = rows_of("type2-interaction")
    y = np.array([float(row[3]) for row in sorted(rows)]).reshape(len({row[0] for row in rows}), -1)
    y = y.reshape(len(y), len({row[1] for row in rows}), -1)
    n, k, r = y.shape
    cells, parts, appraisers = y.mean(2), y.mean((1, 2)), y.mean((0, 2))
    df = np.array([k - 1, (n - 1) * (k - 1), n * k * (r - 1)])
    interaction = r * ((cells - parts[:, None] - appraisers + y.mean()) ** 2).sum() / df[1]
    squares = np.array([n * r * appraisers.var(ddof=1), interaction, y.var(2, ddof=1).mean()])
    terms = squares * [1 / (n * r), (n - 1) / (n * r), (r - 1) / r]
    below, above = (np.linalg.norm(terms * (df / stats.chi2.ppf(p, df) - 1)) for p in (0.975, 0.025))
    yield (
        "type2-large-sample",
        "type2",
        "booklet10-2019",
        LENGTH + "method: {intervals: mls}\n",
        [header, *rows],
        "Modified large-sample interval of Graybill and Wang (1980); data of Farnum (1994)",
        {"grr_ci.0": math.sqrt(terms.sum() - below), "grr_ci.1": math.sqrt(terms.sum() + above)},
    )
    yield (
        "type2-fixed-appraisers",
        "type2",
        "booklet10-2019",
        LENGTH + "method: {appraiser_effects: fixed}\n",
        [header, *rows],
        "Formulas of Ng (2002), 4-5; data of Farnum (1994)",
        {"grr": math.sqrt(terms.sum()), "pv": math.sqrt(parts.var(ddof=1) - squares[2] / (k * r))},
    )


def stability() -> Iterator[Case]:
    readings = np.array([float(row[1]) for row in rows_of("stability-booklet")[1:]]).reshape(-1, 3)
    c4 = math.gamma(1.5)  # for samples of three
    b6 = c4 + 3 * math.sqrt(1 - c4**2)
    limit = 3 * SIGMA / math.sqrt(3)
    references = np.array([5.975, 6.000, 6.028])
    several = [["sample", "reference", "value"]] + [
        [sample, f"{reference:.3f}", f"{value - 6.002 + reference:.3f}"]
        for sample, values in enumerate(readings, 1)
        for reference, value in zip(references, values, strict=True)
    ]
    twice = [["sample", "part", "value"]] + [
        [sample, part, f"{value:.3f}"]
        for sample, values in enumerate(readings[:24].reshape(-1, 3, 2), 1)
        for part, pair in enumerate(values, 1)
        for value in pair
    ]

    def case(chart: str, source: str, rows: list, figures: dict, keys: str = "", method: str = "") -> Case:
        keys = f"{DIAMETER}{keys}method: {{chart: {chart}{method}}}\n"
        source = f"Formulas of {source}; readings adapted from Booklet 10 (2019), 4.5"
        limits = "vda5-2011" if chart == "regression" else "booklet10-2019"
        return f"stability-{chart}", "stability", limits, keys, rows, source, figures

    width = stats.norm.ppf(0.995 ** (1 / 3)) * SIGMA
    yield case(
        "individuals",
        "Booklet 10 (2019), F",
        [["value"], *([f"{value:.3f}"] for value in readings[:, 0])],
        {"mean_chart.lcl": 6.002 - width, "mean_chart.ucl": 6.002 + width},
        "standard: {value: 6.002}\n",
    )
    first, ng = readings[0] - 6.002, "Ng (2002), 6-3"
    figures = {"mean_chart.lcl": references.mean() - limit, "mean_chart.ucl": references.mean() + limit}
    yield case("target", ng, several, figures | {"deviations.0": first.mean()})
    figures = {"mean_chart.ucl": limit, "s_chart.ucl": b6 * SIGMA, "sds.0": first.std(ddof=1)}
    yield case("difference", ng, several, figures)
    differences = -np.diff(readings[:2].reshape(3, 2))
    figures = {"mean_chart.ucl": 2**0.5 * limit, "s_chart.ucl": 2**0.5 * b6 * SIGMA}
    yield case("repeatability", ng, twice, figures | {"sds.0": differences.std(ddof=1)})
    yield case(
        "regression",
        "VDA 5 (2011), 6.2",
        several,
        {
            "regression_chart.ucl": stats.t.ppf(1 - 0.05 / 6, 28) * 0.0012 / 1.01,
            "deviations.0": ((first + references + 0.06) / 1.01 - references).mean(),
        },
        method=", sigma: 0.0012, regression_intercept: -0.06, regression_slope: 1.01, regression_df: 28",
    )


def files() -> Iterator[tuple[str, str]]:
    for name, kind, limits, keys, rows, source, figures in (
        *analytic(),
        *unbalanced(),
        *crossed(),
        *stability(),
    ):
        digits = 4 if name == "type2-unbalanced" else 6  # A search ends less sharply than a formula.
        references = {
            figure: {
                "value": float(f"{value:.{digits + 1}e}"),
                "within": float(f"{abs(value) / 10**digits:.0e}"),
            }
            for figure, value in figures.items()
        }
        spec = f"format: 1\nkind: {kind}\nid: {name.upper()}\nlimits: {limits}\n{keys}data: readings.csv\n"
        expected = {"source": source, "separately_calculated": True, "figures": references}
        yield f"{name}/study.yaml", spec
        yield f"{name}/readings.csv", "".join(",".join(map(str, row)) + "\n" for row in rows)
        yield f"{name}/expected.json", json.dumps(expected, indent=2) + "\n"


if __name__ == "__main__":
    for file, text in files():
        path = (Path(sys.argv[1]) if sys.argv[1:] else CASES) / file
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode())
