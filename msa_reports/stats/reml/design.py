"""Readings reduced to the means of their cells, and what least squares makes of them."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Codes = NDArray[np.integer[Any]]

RESIDUAL = "residual"
# Below this share of the readings' variance, a variance is the rounding of binary floating point.
NEGLIGIBLE = 1e-19

_DEPENDENT = 1e-7
_LARGEST_DENSE = 40_000


class InestimableError(ValueError):
    """The data leave no degree of freedom to `term`.

    `confounded_with` names the term that groups the readings in the same way, or RESIDUAL if no level of
    `term` has a second reading. It is None if `term` has one level, or if several terms use it up together.
    """

    def __init__(self, term: str, confounded_with: str | None = None) -> None:
        super().__init__(term, confounded_with)
        self.term = term
        self.confounded_with = confounded_with

    def __str__(self) -> str:
        other = "the other terms" if self.confounded_with is None else repr(self.confounded_with)
        return f"The data cannot tell {self.term!r} from {other}."


def combined(*factors: Codes) -> Codes:
    """Codes from 0 upwards, one for each combination of the factors' levels that occurs."""
    codes: Codes = np.zeros(len(factors[0]), dtype=np.int64)
    for factor in factors:
        levels, own = np.unique(factor, return_inverse=True)
        codes = np.unique(codes * len(levels) + own, return_inverse=True)[1]
    return codes


def level_count(codes: Codes) -> int:
    """The number of levels of codes that `combined` made."""
    return int(codes.max()) + 1


def inverse_root(matrix: Floats) -> Floats:
    """The inverse of the lower Cholesky factor. It keeps its digits however the rows are scaled."""
    from scipy.linalg.lapack import dpotrf, dtrtri

    if not matrix.size:
        return matrix
    root, failed = dpotrf(matrix, lower=True)
    if failed:
        raise np.linalg.LinAlgError("The matrix is not positive definite.")
    return np.asarray(dtrtri(root, lower=True, overwrite_c=True)[0])


@dataclass(frozen=True)
class Cells:
    """Readings that agree in every term form a cell. `first` is the position of one reading of each."""

    first: Codes
    counts: Floats
    means: Floats
    pure_ss: float
    pure_df: int

    @classmethod
    def of(cls, y: Floats, terms: Sequence[Codes]) -> "Cells":
        cell = combined(np.zeros(len(y), dtype=np.int64), *terms)
        first = np.unique(cell, return_index=True)[1]
        counts = np.bincount(cell).astype(float)
        offsets = y - y[first][cell]
        shifts = np.bincount(cell, offsets) / counts
        squares = float(np.sum((offsets - shifts[cell]) ** 2))
        return cls(first, counts, y[first] + shifts, squares, len(y) - len(first))


def gram(columns: Any, weights: Floats) -> Floats:
    """Z' diag(weights) Z of a dense or sparse Z."""
    product = columns.T @ (columns * weights[:, None])
    return np.asarray(product if isinstance(product, np.ndarray) else product.toarray())


def _indicators(columns: Codes, width: int) -> Any:
    rows, each = columns.shape
    if rows * width <= _LARGEST_DENSE:
        dense = np.zeros((rows, width))
        np.put_along_axis(dense, columns, 1.0, axis=1)
        return dense
    from scipy.sparse import csr_array

    starts = np.arange(0, columns.size + 1, each)
    return csr_array((np.ones(columns.size), columns.ravel(), starts), shape=(rows, width))


def _independent(products: Floats, edges: Sequence[int]) -> list[Codes]:
    """For each term, the columns that add to those before them, by a Cholesky factorisation with pivots."""
    from scipy.linalg.lapack import dpstrf

    chosen: list[Codes] = []
    for start, end in pairwise(edges):
        size = end - start
        own, picked = products[:size, :size], np.zeros(0, dtype=np.int64)
        if own.diagonal().max() > _DEPENDENT:
            _, pivots, rank, _ = dpstrf(own, tol=_DEPENDENT)
            picked = pivots[:rank] - 1
        explained = inverse_root(own[np.ix_(picked, picked)]) @ products[picked, size:]
        products = products[size:, size:] - explained.T @ explained
        chosen.append(start + picked)
    return chosen


class Basis:
    """The mean and the terms in a given order, each adjusted for those before it, fitted as if fixed.

    `indicators` has a column for each level, those of term k from `edges[k]`, where the mean is term 0.
    `chosen` picks independent columns, `ranks[k]` of them from term k. `reaches` says on which axes of
    their orthogonal basis a column can differ from zero, whatever weights the cells have.
    """

    def __init__(self, cells: Cells, terms: Sequence[Codes]) -> None:
        codes = [np.zeros(len(cells.first), dtype=np.int64), *(term[cells.first] for term in terms)]
        self.edges = [0, *np.cumsum([level_count(term) for term in codes]).tolist()]
        self.indicators = _indicators(np.column_stack(codes) + self.edges[:-1], self.edges[-1])
        products = gram(self.indicators, cells.counts)
        chosen = _independent(products, self.edges)
        self.ranks = [len(columns) for columns in chosen]
        self.chosen = np.concatenate(chosen)
        self.columns = self.indicators[:, self.chosen]
        root = inverse_root(products[np.ix_(self.chosen, self.chosen)])
        loaded = np.abs(root @ products[self.chosen]) > _DEPENDENT
        self.reaches = np.logical_or.accumulate(loaded[::-1])[::-1]
        self.effects, self.misfit = np.zeros(len(self.chosen)), cells.means
        for _ in range(2):  # The second pass recovers what the normal equations lose to rounding.
            self.effects += root.T @ (root @ (self.columns.T @ (cells.counts * self.misfit)))
            self.misfit = cells.means - self.columns @ self.effects
        self.misfit_ss = float(cells.counts @ self.misfit**2)
        self.misfit_df = len(cells.first) - len(self.chosen)


def standardised(y: Floats, terms: Sequence[Codes]) -> tuple[Floats, float]:
    """The readings with mean 0 and variance 1, and the variance that they had."""
    y = np.asarray(y, dtype=float)
    if not len(y) or not np.isfinite(y).all() or any(len(term) != len(y) for term in terms):
        raise ValueError("The readings must be finite, and each term needs a code for each of them.")
    y = y - y[0]
    y = y - y.mean()
    variance = float(np.mean(y**2))
    return (y / variance**0.5 if variance else y), variance
