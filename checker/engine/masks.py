"""Sets of places. Most hold every place or none, and those two are shared, so that `is` can spare the arithmetic."""

import math

import numpy as np
from numpy.typing import NDArray

from checker.language.signatures import Mask, Values

EVERYWHERE, NOWHERE = np.ones((1, 1, 1, 1), bool), np.zeros((1, 1, 1, 1), bool)
EVERYWHERE.flags.writeable = NOWHERE.flags.writeable = False
_BYTE = 255


def places(mask: Mask) -> Mask:
    count = mask.item() if mask.size == 1 else np.count_nonzero(mask)
    return NOWHERE if count == 0 else EVERYWHERE if count == mask.size else mask


def where_unknown(values: Values) -> Mask:
    if values.size == 1:
        return EVERYWHERE if math.isnan(values.item()) else NOWHERE
    return places(np.isnan(values))


def outside(mask: Mask) -> Mask:
    return NOWHERE if mask is EVERYWHERE else EVERYWHERE if mask is NOWHERE else ~mask


def within(first: Mask, second: Mask) -> Mask:
    if first is EVERYWHERE or second is NOWHERE or first is second:
        return second
    return first if second is EVERYWHERE or first is NOWHERE else _bitwise(np.bitwise_and, first, second)


def without(first: Mask, second: Mask) -> Mask:
    if first is NOWHERE or second is NOWHERE:
        return first
    if second is EVERYWHERE or second is first:
        return NOWHERE
    return ~second if first is EVERYWHERE else places(first > second)


def union(first: Mask, second: Mask) -> Mask:
    if first is NOWHERE or second is EVERYWHERE or first is second:
        return second
    return first if second is NOWHERE or first is EVERYWHERE else _bitwise(np.bitwise_or, first, second)


def _bitwise(operation: np.ufunc, first: Mask, second: Mask) -> Mask:
    """On bytes, as NumPy's logic is ten times slower where one side is broadcast along a row."""
    if first.shape == second.shape:
        return places(operation(first, second))
    return places(operation(first.view(np.uint8), second.view(np.uint8)).view(bool))


def anywhere_along(mask: Mask, axes: tuple[int, ...] = (0, 1, 2)) -> Mask:
    """By default, the subjects that have any of the places."""
    if mask.size == mask.shape[3] or all(mask.shape[axis] == 1 for axis in axes):
        return mask
    return places(np.logical_or.reduce(mask, axes, keepdims=True))


def first_place(mask: Mask, axes: tuple[int, ...]) -> NDArray[np.integer]:
    """The number of the first place along these axes, or their count where there is none."""
    shape = [length if axis in axes else 1 for axis, length in enumerate(mask.shape)]
    if (count := math.prod(shape)) <= _BYTE:  # `argmax` would start a short loop for each subject
        countdown = np.arange(count, 0, -1, dtype=np.uint8).reshape(shape)
        return np.asarray(count - np.maximum.reduce(mask.view(np.uint8) * countdown, axes, keepdims=True))
    rows = np.moveaxis(mask, axes, range(-len(axes), 0)).reshape(-1, count)
    first = rows.argmax(axis=1)
    others = [1 if axis in axes else length for axis, length in enumerate(mask.shape)]
    return np.where(rows[np.arange(len(rows)), first], first, count).reshape(others)
