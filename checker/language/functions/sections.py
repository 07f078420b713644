"""Sections across a plate through its holes, which lie along the bolt axis. The plate runs along x."""

import math

import numpy as np
from numpy.typing import NDArray

from checker.language.functions.points import FEW_POINTS, pattern_by_pattern
from checker.language.signatures import Function, Values

# Holes in a band across the plate, and in each of the tiles that it is cut into along x.
_BAND, _TILE = 256, 64


@np.errstate(all="ignore")
def width_in_holes(x: Values, y: Values, hole: Values) -> Values:
    """The most width that any path across the plate loses to holes. Each diagonal gives back s²/4g."""
    if x.shape[1] > FEW_POINTS:
        return pattern_by_pattern(_width_in_holes_of_many, 1, x, y, hole)
    order = np.argsort(y, axis=1, kind="stable")
    # One flat index serves all three, and is much faster than `take_along_axis`.
    flat = np.arange(y.size).reshape(y.shape)[:, :1] + order * math.prod(y.shape[2:])
    # `lost` becomes the loss of the worst path that ends at each hole, from the bottom edge upwards.
    x, four_y, lost = x.take(flat), 4 * y.take(flat) + 0.0, hole.take(flat)
    for last in range(1, x.shape[1]):
        regained = np.square(x[:, last, None] - x[:, :last])
        regained /= four_y[:, last, None] - four_y[:, :last]
        lost[:, last] += np.fmax.reduce(lost[:, :last] - regained, 1, initial=0)
    return np.where(np.isnan(x + four_y).any(axis=1, keepdims=True), np.nan, lost.max(axis=1, keepdims=True))


def _regained(stagger: Values, gauge: Values) -> Values:
    """Infinite where the gauge is zero, as no path runs that way."""
    return np.asarray(np.fmin(np.square(stagger) / np.abs(4 * gauge), np.inf))


def _width_in_holes_of_many(x: Values, y: Values, hole: Values) -> Values:
    """The same, a band of holes at a time. The holes below are kept in tiles, of which few can hold the worst path."""
    order = np.lexsort((x, y))
    x, y, lost = x[order], y[order], hole[order]
    tiles, bounds = np.empty((3, len(x) // _TILE, _TILE)), np.empty((4, len(x) // _TILE))
    for start in range(0, len(x), _BAND):
        band, below = slice(start, start + _BAND), start // _TILE
        own_x, own_y, own = x[band, None], y[band, None], lost[band]
        along_x, before = np.argsort(x[band], kind="stable"), np.zeros(len(own))
        for first in range(0, len(own), _TILE) if start else ():
            near = along_x[first : first + _TILE]
            before[near] = _worst_below(own_x[near], own_y[near], tiles[:, :below], bounds[:, :below])
        regained = _regained(own_x - own_x.T, own_y - own_y.T)
        for last in range(len(own)):
            own[last] += np.maximum.reduce(own[:last] - regained[last, :last], initial=before[last])
        if len(own) == _BAND:
            new = np.stack([x[band], y[band], own])[:, along_x].reshape(3, -1, _TILE)
            added = slice(below, below + new.shape[1])
            tiles[:, added], bounds[:, added] = new, (new[0].min(1), new[0].max(1), new[1].min(1), new[2].max(1))
    return np.asarray(lost.max())


def _worst_below(x: Values, y: Values, tiles: Values, bounds: Values) -> Values:
    """For each of a column of holes that lie close together, the most that a path from the tiles has lost there."""

    def through(holes: NDArray[np.intp], chosen: NDArray[np.intp]) -> Values:
        their_x, their_y, lost = tiles[:, chosen]
        return np.asarray((lost - _regained(x[holes] - their_x, y[holes] - their_y)).max(axis=1, initial=0))

    def at_most(bounds: Values, least_x: Values, greatest_x: Values, y: Values) -> Values:
        left, right, bottom, most = bounds
        return np.asarray(most - _regained(np.maximum(np.maximum(left - greatest_x, least_x - right), 0), y - bottom))

    # The most promising tiles come first, twice as many each time, and rule out others for all the holes or for one.
    for_any, worst, count = at_most(bounds, x.min(), x.max(), y.max()), np.zeros(len(x)), 2
    while len(rivals := np.flatnonzero(for_any > worst.min())):
        if len(rivals) > count:
            rivals = rivals[np.argpartition(for_any[rivals], -count)[-count:]]
        holes, chosen = np.nonzero(at_most(bounds[:, rivals], x, x, y) > worst[:, None])
        np.maximum.at(worst, holes, through(holes, rivals[chosen]))
        for_any[rivals], count = -np.inf, 2 * count
    return worst


def column_sum(x: Values, reach: Values, value: Values) -> Values:
    """For each point, the sum of `value` over the points whose `reach` along x takes in that point's x."""
    if x.shape[1] > FEW_POINTS:
        return pattern_by_pattern(_column_sum_of_many, x.shape[1], x, reach, value)
    total = np.zeros(x.shape)
    for other in range(x.shape[1]):
        gap = np.abs(x - x[:, other, None]) - reach[:, other, None]
        total += np.where(gap > 0, 0, np.where(np.isnan(gap), np.nan, value[:, other, None]))
    return total


def _column_sum_of_many(x: Values, reach: Values, value: Values) -> Values:
    """Along x, each value joins a running total where its reach starts, and leaves where it ends."""
    ordered, value = np.sort(x), np.where(reach >= 0, value, 0)
    starts, ends = np.searchsorted(ordered, x - reach, "left"), np.searchsorted(ordered, x + reach, "right")
    changes = np.bincount(starts, value, len(x) + 1) - np.bincount(ends, value, len(x) + 1)
    return np.asarray(np.cumsum(changes)[np.searchsorted(ordered, x)])


FUNCTIONS = {
    "width_in_holes": Function(width_in_holes, ("x", "x", "x"), "x", along="bolt", reduces=True),
    "column_sum": Function(column_sum, ("x", "x", "y"), "y", along="bolt"),
}
