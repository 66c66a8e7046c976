"""Agreement of ratings. Categories are the numbers 0, 1, 2, ...; None stands for 0 / 0."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from msa_reports.stats.distributions import f_quantile

Codes = NDArray[np.int64]


def fleiss_kappa(ratings: Codes) -> float | None:
    """(P_obs - P_exp) / (1 - P_exp) over all pairs of ratings in each row (Booklet 10, G.1)."""
    parts, each = map(int, ratings.shape)
    counts = np.stack([(ratings == category).sum(axis=1) for category in np.unique(ratings)], axis=1)
    if each < 2 or counts.shape[1] < 2:
        return None
    # Whole numbers up to the one division, so that a kappa on a limit is on it.
    total, agreeing = parts * each, int((counts * (counts - 1)).sum())
    chance = sum(int(count) ** 2 for count in counts.sum(axis=0))
    return (agreeing * total - chance * (each - 1)) / ((total**2 - chance) * (each - 1))


def cross_table(first: Codes, second: Codes, size: int) -> Codes:
    """How often each category of `first` (rows) meets each of `second` (columns)."""
    return np.bincount((first * size + second).ravel(), minlength=size**2).reshape(size, size)


def expected_counts(table: Codes) -> NDArray[np.float64]:
    """The cross table that chance alone would give."""
    return np.asarray(np.outer(table.sum(axis=1), table.sum(axis=0)) / table.sum())


def cohen_kappa(table: Codes) -> float | None:
    """Kappa with P_exp from each rater's own shares (Cohen 1960)."""
    total, chance = int(table.sum()), int(table.sum(axis=0) @ table.sum(axis=1))
    return None if chance == total**2 else (total * int(table.trace()) - chance) / (total**2 - chance)


def bowker(table: Codes) -> tuple[float, int, float]:
    """Bowker's test of symmetry: the sum of (n_ij - n_ji)² / (n_ij + n_ji), its degrees of freedom and p.

    An empty pair of cells adds nothing and keeps its degree of freedom, as VDA 5, 9.2, fixes them.
    """
    from scipy.special import chdtrc

    upper = np.triu_indices(len(table), 1)
    above, below = table[upper], table.T[upper]
    statistic = float(((above - below) ** 2 / np.maximum(above + below, 1)).sum())
    return statistic, len(above), float(chdtrc(len(above), statistic))


def kendall_w(ratings: Codes) -> float | None:
    """Kendall's coefficient of concordance of the columns, from mid-ranks and so corrected for ties."""
    parts, each = map(int, ratings.shape)
    centred = np.stack([_mid_ranks(column) for column in ratings.T], axis=1) - (parts + 1) / 2
    scatter = float((centred**2).sum())
    return float((centred.sum(axis=1) ** 2).sum()) / (each * scatter) if scatter and each > 1 else None


def _mid_ranks(column: Codes) -> Any:
    counts = np.bincount(column)
    return (counts.cumsum() - (counts - 1) / 2)[column]


def kendall_tau(table: Codes) -> float | None:
    """Kendall's tau-b of an ordered cross table: (concordant - discordant) over the untied pairs."""
    surplus = sum(
        int(count) * int(table[row + 1 :, column + 1 :].sum() - table[row + 1 :, :column].sum())
        for (row, column), count in np.ndenumerate(table)
    )
    rows, columns = ((int(table.sum()) ** 2 - int((table.sum(axis=axis) ** 2).sum())) // 2 for axis in (1, 0))
    return surplus / math.sqrt(rows * columns) if rows and columns else None


def binomial_interval(hits: int, count: int, confidence: float, *, one_tail: bool) -> tuple[float, float]:
    """The Clopper-Pearson interval. With `one_tail`, no hits or all hits put the whole risk on one side."""
    tail = (1 - confidence) / (1 if one_tail and hits in (0, count) else 2)

    def lower(some: int) -> float:
        if not some:
            return 0.0
        others = count - some + 1
        return some / (some + others * f_quantile(1 - tail, 2 * others, 2 * some))

    return lower(hits), 1 - lower(count - hits)
