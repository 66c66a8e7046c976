"""The maximum of the restricted likelihood over variances that are not negative."""

import numpy as np

from msa_reports.stats.reml.design import Floats, inverse_root
from msa_reports.stats.reml.likelihood import Likelihood, Point

_ITERATIONS = 200
_HALVINGS = 40
_FEW_READINGS = 200
_CLEARLY_BETTER = 1e-4
# Squared lengths of a step, in standard errors.
_NEAR = 1.0
_TOO_SMALL_TO_CHECK = 1e-6
_CONVERGED = 1e-19


class ConvergenceError(ArithmeticError):
    """No maximum of the likelihood was found, so there is no estimate."""


def _step(point: Point, information: Floats) -> Floats:
    """The Newton step, in which each variance that reaches its bound stays there."""
    room = -point.variances
    room[-1] *= 0.9  # The residual stays positive.
    free = (point.variances > 0) | (point.score > 0)
    step = np.zeros_like(room)
    while True:
        root = inverse_root(information[free][:, free])
        change = np.zeros_like(room)
        change[free] = root.T @ (root @ (point.score - information @ step)[free])
        crossing = np.flatnonzero(free & (step + change < room))
        if not len(crossing):
            return step + change
        shares = (room - step)[crossing] / change[crossing]
        first = crossing[shares.argmin()]
        step = np.maximum(step + shares.min() * change, room)
        step[first], free[first] = room[first], False


def _direction(point: Point) -> tuple[Floats, float]:
    """Fisher scoring, which solves a balanced design at once, then Newton's method, which ends faster."""
    step = _step(point, point.expected)
    length = float(step @ point.expected @ step)
    if length < _NEAR:
        try:
            return _step(point, point.observed), length
        except np.linalg.LinAlgError:
            pass
    return step, length


def _climb(likelihood: Likelihood, start: Floats) -> Point:
    point = likelihood.at(start)
    for _ in range(_ITERATIONS):
        step, length = _direction(point)
        if length < _CONVERGED:
            return point
        for _ in range(_HALVINGS):
            trial = likelihood.at(point.variances + step)
            if trial.criterion < point.criterion or step @ point.expected @ step < _TOO_SMALL_TO_CHECK:
                break
            step = step / 2
        point = trial
    raise ConvergenceError("The restricted likelihood did not converge.")


def maximum(likelihood: Likelihood) -> Point:
    """For readings of variance 1.

    With few readings there can be a second maximum on the boundary, so the search also starts from there.
    """
    start = np.full(len(likelihood.names), likelihood.least_squares_residual)
    start[:-1] += 1 / len(start)
    try:
        best = _climb(likelihood, start)
        if likelihood.readings <= _FEW_READINGS:
            other = _climb(likelihood, np.eye(len(start))[-1])
            best = other if other.criterion < best.criterion - _CLEARLY_BETTER else best
    except np.linalg.LinAlgError as error:
        raise ConvergenceError("The restricted likelihood has no single maximum.") from error
    return best
