"""Functions along an axis, and across subjects."""

import math

import numpy as np
from numpy.typing import NDArray

from checker.engine.logic import Truths, any_along, blanked, both, negation, truths_in
from checker.engine.masks import EVERYWHERE, anywhere_along, first_place, outside, places, union
from checker.language.signatures import Function, Values
from checker.language.types import AXES
from checker.packs.frame import Frame


def spread(values: Values, axis: int, count: int) -> Values:
    """A value that does not vary along an axis still stands once for each of its entries."""
    if values.shape[axis] == count:
        return values
    return np.broadcast_to(values, (*values.shape[:axis], count, *values.shape[axis + 1 :]))


def quantify(function: str, truth: Truths, where: Truths, axis: int) -> Truths:
    """`any` or `all`."""
    if function == "any":
        return any_along(both(where, truth), axis)
    return negation(any_along(both(where, negation(truth)), axis))


def reduce_along(function: str, values: Values, where: Truths, axis: int) -> Values:
    """`values` has the axis at its full length. The least, greatest, first or last of nothing is unknown."""
    if function in ("any", "all"):
        return quantify(function, truths_in(values), where, axis).as_values()
    if function in ("first", "last"):
        return _outermost(values, where, axis, function == "last")
    if where.true is not EVERYWHERE:
        neutral = {"min": np.inf, "max": -np.inf}.get(function, 0.0)
        values = blanked(np.where(where.true, values, neutral), where.unknown)
    if function == "cumsum":
        return _running_total(values, axis)
    if function in ("sum", "count"):
        return np.asarray(np.add.reduce(values, axis, keepdims=True))
    extreme = (np.minimum if function == "min" else np.maximum).reduce(values, axis, keepdims=True)
    return blanked(extreme, outside(anywhere_along(where.true, (axis,))))


def _running_total(values: Values, axis: int) -> Values:
    if values.shape[axis] > values.shape[3]:
        return np.cumsum(values, axis)
    totals = values.copy()  # NumPy's own would start a short loop for each subject
    steps = np.moveaxis(totals, axis, 0)
    for entry in range(1, len(steps)):
        steps[entry] += steps[entry - 1]
    return totals


def _outermost(values: Values, where: Truths, axis: int, last: bool) -> Values:
    """Unknown if an entry that may count comes before the first that does."""
    values = blanked(values, outside(where.true))
    candidates = union(where.true, where.unknown)
    if last:
        values, candidates = np.flip(values, axis), np.flip(candidates, axis)
    return _entries(values, np.minimum(first_place(candidates, (axis,)), candidates.shape[axis] - 1), axis)


def entry_at(values: Values, position: Values, axis: int, lengths: NDArray[np.intp] | None = None) -> Values:
    """The entry at a position, from 1; unknown where there is none. `lengths` are those of a padded axis."""
    nearest = np.fmax(np.fmin(position, values.shape[axis] if lengths is None else lengths), 1).astype(np.intp)
    return blanked(_entries(values, nearest - 1, axis), places(position != nearest))


def _entries(values: Values, index: NDArray[np.integer], axis: int) -> Values:
    if values.shape[axis] == 1:
        return values
    if index.size == index.shape[axis]:
        return values.take(index.ravel(), axis)
    # One flat index is much faster than `take_along_axis`.
    starts = np.arange(values.size).reshape(values.shape).take([0], axis)
    return values.take(starts + index.astype(np.intp) * math.prod(values.shape[axis + 1 :]))


def run_along(function: Function, arguments: list[Values], frame: Frame) -> Values:
    """A function that relates the entries of an axis to each other, and so must see no padding."""
    axis = AXES.index(str(function.along))
    first = spread(arguments[0], axis, frame.counts[axis])
    if axis not in frame.lengths:
        return function.run(*np.broadcast_arrays(first, *arguments[1:]))
    arguments = list(np.broadcast_arrays(spread(first, 3, frame.size), *arguments[1:]))
    shape = list(arguments[0].shape)
    shape[axis] = 1 if function.reduces else shape[axis]
    result = np.empty(shape)
    for subjects, counts in frame.by_counts([axis]):
        own = (*[slice(None)] * axis, slice(counts[axis]))
        found = function.run(*(argument[own].take(subjects, 3) for argument in arguments))
        result[..., subjects] = found.take(np.minimum(np.arange(shape[axis]), found.shape[axis] - 1), axis)
    return result


def reduce_in_groups(function: str, values: Values, where: Values, keys: list[Values]) -> Values:
    """For each subject, the reduction over those with the same keys. All arrays here are flat.

    A subject with an unknown key belongs to no group, and its own result is unknown.
    """
    group, keyed = np.zeros(len(values), np.intp), np.ones(len(values), bool)
    for number, key in enumerate(keys):
        keyed &= ~np.isnan(key)
        distinct, index = np.unique(_rounded(key), return_inverse=True)
        group = np.unique(group * len(distinct) + index, return_inverse=True)[1] if number else index
    order = np.argsort(group, kind="stable")
    sizes = np.bincount(group)
    starts = np.cumsum(sizes) - sizes
    results = np.empty(len(sizes))
    for size in np.flatnonzero(np.bincount(sizes)):  # groups of one size make a rectangle
        groups = np.flatnonzero(sizes == size)
        rows = order[starts[groups, None] + np.arange(size)][:, :, None, None]
        results[groups] = reduce_along(function, values[rows], truths_in(where[rows]), 1).ravel()
    return np.where(keyed, results[group], np.nan)


def _rounded(key: Values) -> Values:
    """To about nine figures, so that 0.5 in and 12.7 mm are one key."""
    mantissa, exponent = np.frexp(key)
    return np.asarray(np.ldexp(np.round(mantissa * 2.0**32), exponent - 32))
