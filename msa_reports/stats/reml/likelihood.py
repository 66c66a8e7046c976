"""The restricted likelihood of the variances, with its exact first and second derivatives.

The cell means have the covariance V = R + sum(variance_k Z_k Z_k'). R is diagonal: the residual variance over
the cell's count, plus the variance of a term that has a level for each cell. That term, usually the largest
by far, thus needs no columns. The others are rotated onto an orthogonal basis with the largest variances
first. Each is exactly zero on the later axes, so a variance of 1e10 takes no digit from one of 1.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from msa_reports.stats.reml.design import (
    NEGLIGIBLE,
    RESIDUAL,
    Basis,
    Cells,
    Codes,
    Floats,
    InestimableError,
    combined,
    gram,
    inverse_root,
    level_count,
)

# Without any residual the likelihood has no maximum. This stands in for it and is reported as zero.
_LEAST_RESIDUAL = NEGLIGIBLE / 1000
_OUT_OF_ORDER = 1e3


@dataclass(frozen=True)
class Point:
    """-2 log likelihood without its constant; the gradient and the information of the log likelihood."""

    variances: Floats
    criterion: float
    score: Floats
    expected: Floats
    observed: Floats


class Likelihood:
    """Its variances are those of `names`: the random terms from few levels to many, then the residual."""

    def __init__(self, y: Floats, random: Mapping[str, Codes], fixed: Mapping[str, Codes]) -> None:
        terms = {name: combined(codes) for name, codes in {**fixed, **random}.items()}
        levels = {name: level_count(codes) for name, codes in terms.items()}
        self.names = [*sorted(random, key=levels.__getitem__), RESIDUAL]
        self.readings = len(y)
        self.readings_per_level = np.array([len(y) / levels.get(name, len(y)) for name in self.names])
        self._terms = terms
        self._fixed = sorted(fixed, key=levels.__getitem__)
        self._cells = cells = Cells.of(y, list(terms.values()))
        absorbed = bool(random) and levels[self.names[-2]] == len(cells.first)
        self._diagonals = np.array([np.ones_like(cells.counts)] * absorbed + [1 / cells.counts])
        self._order = list(range(len(self.names) - len(self._diagonals)))
        self._basis = basis = self._ordered_basis()

        ranks = basis.ranks[1:] + [basis.misfit_df] * absorbed
        for name, rank in zip([*self._fixed, *self.names[:-1]], ranks, strict=True):
            if not rank:
                raise InestimableError(name, self._twin(name))
            if levels[name] == len(y):
                raise InestimableError(name, RESIDUAL)
        df = cells.pure_df + (0 if absorbed else basis.misfit_df)
        if not df:
            raise InestimableError(max(levels, key=levels.__getitem__, default=RESIDUAL), RESIDUAL)
        self._pure_ss = cells.pure_ss + df * _LEAST_RESIDUAL
        self.least_squares_residual = (self._pure_ss + (0 if absorbed else basis.misfit_ss)) / df

    def _twin(self, name: str) -> str | None:
        own = self._terms[name]
        for other, codes in self._terms.items():
            if other != name and level_count(own) == level_count(codes) == level_count(combined(own, codes)):
                return other
        return None

    def _ordered_basis(self) -> Basis:
        names = [*self._fixed, *(self.names[k] for k in self._order)]
        return Basis(self._cells, [self._terms[name] for name in names])

    def _reorder(self, variances: Floats) -> None:
        sizes = variances[self._order] + variances[-len(self._diagonals) :].sum()
        if np.any(sizes > _OUT_OF_ORDER * np.minimum.accumulate(sizes)):
            self._order.sort(key=lambda k: -variances[k])
            self._basis = self._ordered_basis()

    def at(self, variances: Floats) -> Point:
        """With P = V⁻¹ - V⁻¹X(X'V⁻¹X)⁻¹X'V⁻¹ and V_i the derivative of V (Searle et al. 1992, 6.6):

        score = (y'P V_i P y - tr(P V_i)) / 2, expected = tr(P V_i P V_j) / 2,
        observed = y'P V_i P V_j P y - expected.
        """
        self._reorder(variances)
        basis, diagonals, count = self._basis, self._diagonals, len(self._order)
        columns, skipped = basis.columns, 1 + len(self._fixed)
        fixed_rank, edges = sum(basis.ranks[:skipped]), basis.edges[skipped:]
        weights = 1 / (variances[count:] @ diagonals)

        products = gram(basis.indicators, weights)[basis.chosen]
        rotation = inverse_root(products[:, basis.chosen])
        loadings = (rotation @ products) * basis.reaches
        leftover = rotation @ (columns.T @ (weights * basis.misfit))
        misfit = basis.misfit - columns @ (rotation.T @ leftover)
        rotated = (loadings[:, basis.chosen] @ basis.effects + leftover)[fixed_rank:]
        loadings = loadings[fixed_rank:, edges[0] :]
        member = np.repeat(np.eye(count), np.diff(edges), axis=0)
        scaled = loadings * np.sqrt(member @ variances[self._order])
        whitening = inverse_root(np.eye(len(loadings)) + scaled @ scaled.T)
        loadings, rotated = whitening @ loadings, whitening @ rotated
        whitened = whitening @ rotation[fixed_rank:]
        roots = np.concatenate([rotation.diagonal()[:fixed_rank], whitening.diagonal()])
        criterion = weights @ misfit**2 + rotated @ rotated - np.log(weights).sum() - 2 * np.log(roots).sum()

        # Terms with columns: Z'P Z is loadings' loadings, and Z'P y is loadings' rotated.
        score, traces = np.zeros(len(variances)), np.zeros((len(variances), len(variances)))
        effects = loadings.T @ rotated
        score[:count] = (effects**2 - np.sum(loadings**2, axis=0)) @ member
        traces[:count, :count] = member.T @ (loadings.T @ loadings) ** 2 @ member

        # Terms on the diagonal: P is W - W B hat B' W, for the weights W and the basis B.
        hat, reach = rotation.T @ rotation - whitened.T @ whitened, whitened.T @ loadings
        projected = weights * (misfit + columns @ (whitened.T @ rotated))
        through = []
        for i, diagonal in enumerate(diagonals, count):
            inner = gram(columns, weights**2 * diagonal)
            through.append(inner @ hat)
            score[i] = diagonal @ (projected**2 - weights) + np.trace(through[-1])
            traces[i, :count] = traces[:count, i] = np.sum(reach * (inner @ reach), axis=0) @ member
            for j, earlier in enumerate(through, count):
                both = weights**2 * diagonal * diagonals[j - count]
                crossed = np.sum(hat * gram(columns, weights * both))
                traces[i, j] = traces[j, i] = both.sum() - 2 * crossed + np.sum(through[-1] * earlier.T)

        working = (diagonals * projected).T
        totals = columns.T @ (weights[:, None] * working)
        within = np.hstack([loadings @ (member * effects[:, None]), whitened @ totals])
        beyond = working - columns @ (rotation.T @ (rotation @ totals))
        quadratic = within.T @ within
        quadratic[count:, count:] += gram(beyond, weights)

        residual, df = variances[-1], self._cells.pure_df
        criterion += df * np.log(residual) + self._pure_ss / residual
        score[-1] += self._pure_ss / residual**2 - df / residual
        traces[-1, -1] += df / residual**2
        quadratic[-1, -1] += self._pure_ss / residual**3

        back = np.argsort([*self._order, *range(count, len(variances))])
        expected = traces[back][:, back] / 2
        observed = quadratic[back][:, back] - expected
        return Point(variances, float(criterion), score[back] / 2, expected, observed)
