"""The usual mathematics."""

import math
from functools import partial, reduce

import numpy as np

from checker.language.signatures import Function, Values

# As in comparisons: 0.3 / 0.1 is 3, although its float falls just short.
_SLACK = 1e-9
_FEW_SUBJECTS = 500


def _floor(value: Values) -> Values:
    nearest = np.rint(value)
    return np.where(np.abs(value - nearest) <= _SLACK * np.abs(nearest), nearest, np.floor(value))


def _hypot(*sides: Values) -> Values:
    squares = reduce(np.add, map(np.square, sides))
    return np.sqrt(squares, out=squares)


def _ln(value: Values) -> Values:
    return np.log(value if value.min() > 0 else np.where(value > 0, value, np.nan))


def _in_runs(function: np.ufunc, value: Values) -> Values:
    """For a slow function. Subjects with the same count of bolts stand side by side, and have the same angles."""
    if value.shape[3] < _FEW_SUBJECTS:
        return np.asarray(function(value))
    starts = np.flatnonzero(np.append(True, (value[..., 1:] != value[..., :-1]).any(axis=(0, 1, 2))))
    return np.asarray(function(value.take(starts, 3)).repeat(np.diff(starts, append=value.shape[3]), 3))


def _normal_cdf(value: Values) -> Values:
    return np.asarray(np.vectorize(math.erfc, otypes=[float])(-value / math.sqrt(2)) / 2)


def _normal_quantile(chance: Values) -> Values:
    from statistics import NormalDist

    inside = (chance > 0) & (chance < 1)
    found = np.vectorize(NormalDist().inv_cdf, otypes=[float])(np.where(inside, chance, 0.5))
    return np.select([inside, chance == 0, chance == 1], [found, -np.inf, np.inf], np.nan)


FUNCTIONS = {
    "pi": Function(lambda: np.full((1, 1, 1, 1), math.pi), (), ""),
    "sqrt": Function(np.sqrt, ("x",), "x", power=0.5),
    "abs": Function(np.abs, ("x",), "x"),
    "min": Function(lambda *values: reduce(np.minimum, values), ("x", "x"), "x", repeats=True),
    "max": Function(lambda *values: reduce(np.maximum, values), ("x", "x"), "x", repeats=True),
    "hypot": Function(_hypot, ("x", "x"), "x", repeats=True),
    "ln": Function(_ln, ("",), ""),
    "exp": Function(np.exp, ("",), ""),
    "floor": Function(_floor, ("",), ""),
    "ceil": Function(lambda value: -_floor(-value), ("",), ""),
    "sin": Function(partial(_in_runs, np.sin), ("",), ""),
    "cos": Function(partial(_in_runs, np.cos), ("",), ""),
    "tan": Function(np.tan, ("",), ""),
    "asin": Function(np.arcsin, ("",), ""),
    "acos": Function(np.arccos, ("",), ""),
    "atan": Function(np.arctan, ("",), ""),
    "normal_cdf": Function(_normal_cdf, ("",), ""),
    "normal_quantile": Function(_normal_quantile, ("",), ""),
}
