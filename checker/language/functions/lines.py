"""Neighbours in and beside a point's line, which runs along x. The points lie along the bolt axis."""

from collections.abc import Iterator
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from checker.language.functions.points import FEW_POINTS, pattern_by_pattern
from checker.language.signatures import Function, Values

# As in comparisons, a limit met exactly is met.
_JUST_UNDER = 1 - 1e-9
_Indices: TypeAlias = NDArray[np.intp]


def pitch_in_line(x: Values, y: Values, reach: Values) -> Values:
    """Along x to the nearest point that is less than `reach` aside; infinite if there is none."""
    if x.shape[1] > FEW_POINTS:
        return pattern_by_pattern(lambda *flat: np.minimum(*_Rows(*flat).gaps("left")), x.shape[1], x, y, reach)
    return _nearest(x, y, reach, in_line=True)


def distance_to_next_line(x: Values, y: Values, reach: Values) -> Values:
    """Straight to the nearest point that is at least `reach` aside; infinite if there is none."""
    if x.shape[1] > FEW_POINTS:
        return pattern_by_pattern(lambda *flat: _Rows(*flat).to_next_line(), x.shape[1], x, y, reach)
    return _nearest(x, y, reach, in_line=False)


def gap_in_line(x: Values, y: Values, reach: Values) -> Values:
    """Along +x to the next point that is less than `reach` aside; zero for the last of its line."""
    if x.shape[1] > FEW_POINTS:
        gap = pattern_by_pattern(lambda *flat: _Rows(*flat).gaps("right")[1], x.shape[1], x, y, reach)
        return np.where(np.isinf(gap), 0, gap)
    gap = np.full(x.shape, np.inf)
    for shift in range(1, x.shape[1]):
        ahead, aside = np.roll(x, shift, axis=1) - x, np.abs(y - np.roll(y, shift, axis=1))
        gap = np.where((ahead > 0) & (aside < reach * _JUST_UNDER), np.minimum(gap, ahead), gap)
    return np.where(np.isnan(x + y + reach).any(axis=1, keepdims=True), np.nan, np.where(np.isinf(gap), 0, gap))


def _nearest(x: Values, y: Values, reach: Values, in_line: bool) -> Values:
    nearest = np.full(x.shape, np.inf)
    for shift in range(1, x.shape[1]):
        along, aside = np.abs(x - np.roll(x, shift, axis=1)), np.abs(y - np.roll(y, shift, axis=1))
        counts = (aside < reach * _JUST_UNDER) == in_line
        nearest = np.where(counts, np.minimum(nearest, along if in_line else np.hypot(along, aside)), nearest)
    return np.where(np.isnan(x + y + reach).any(axis=1, keepdims=True), np.nan, nearest)


class _Rows:
    """Many points in the order of y, so that each one's line is the run from its `first` up to its `end`."""

    def __init__(self, x: Values, y: Values, reach: Values) -> None:
        order = np.argsort(y, kind="stable")
        self.x, self.y, reach = x[order], y[order], reach[order] * _JUST_UNDER
        self.own, self.as_given = np.arange(len(x)), np.argsort(order)
        self.first = np.minimum(np.searchsorted(self.y, self.y - reach, "right"), self.own)
        self.end = np.maximum(np.searchsorted(self.y, self.y + reach, "left"), self.own + 1)

    def gaps(self, side: Literal["left", "right"]) -> tuple[Values, Values]:
        """Along x to the nearest in line, behind and ahead. One at the same x is ahead if `side` is left."""
        count, x = len(self.x), self.x
        ranks = np.searchsorted(np.sort(x), x)
        behind, ahead = np.full(count, np.inf), np.full(count, np.inf)
        for blocks, searches in self._in_blocks((self.first, self.own), (self.own + 1, self.end)):
            order = np.argsort(keys := blocks * count + ranks)
            for points, block in searches:
                at = np.searchsorted(keys[order], block * count + ranks[points], side)
                for gaps, index in ((behind, at - 1), (ahead, at)):
                    other = order.take(index, mode="clip")
                    found = (index >= 0) & (index < count) & (blocks[other] == block)
                    gaps[points] = np.minimum(gaps[points], np.where(found, np.abs(x[other] - x[points]), np.inf))
        return behind[self.as_given], ahead[self.as_given]

    def to_next_line(self) -> Values:
        """One tree holds all the blocks of a size, each in a plane of its own and far from the others."""
        from scipy.spatial import KDTree

        count, x, y = len(self.x), self.x, self.y
        far, nearest = 2 * (np.ptp(x) + np.ptp(y)) + 1, np.full(count, np.inf)
        for blocks, searches in self._in_blocks((0 * self.own, self.first), (self.end, 0 * self.own + count)):
            tree = None
            for points, block in searches:
                ends = y[np.searchsorted(blocks, block)], y[np.searchsorted(blocks, block, "right") - 1]
                may_be_nearer = np.maximum(ends[0] - y[points], y[points] - ends[1]) < nearest[points]
                if len(points := points[may_be_nearer]):
                    tree = tree or KDTree(np.column_stack([x, y, blocks * far]))
                    _, other = tree.query(np.column_stack([x[points], y[points], block[may_be_nearer] * far]))
                    nearest[points] = np.minimum(nearest[points], np.hypot(x[other] - x[points], y[other] - y[points]))
        return nearest[self.as_given]

    def _in_blocks(
        self, *runs: tuple[_Indices, _Indices]
    ) -> Iterator[tuple[_Indices, list[tuple[_Indices, _Indices]]]]:
        """Each point's runs, made up of blocks of 1, 2, 4 and so on, with at most two of a size for a run.

        For each size, gives every point's block, and lists of points with a block that each must search.
        """
        blocks = self.own
        while any((start < end).any() for start, end in runs):
            searches = []
            for start, end in runs:
                at_start, at_end = (np.flatnonzero((start < end) & (side % 2 == 1)) for side in (start, end))
                searches += [(at_start, start[at_start]), (at_end, end[at_end] - 1)]
            yield blocks, searches
            blocks, runs = blocks // 2, tuple(((start + 1) // 2, end // 2) for start, end in runs)


FUNCTIONS = {
    "pitch_in_line": Function(pitch_in_line, ("x", "x", "x"), "x", along="bolt"),
    "gap_in_line": Function(gap_in_line, ("x", "x", "x"), "x", along="bolt"),
    "distance_to_next_line": Function(distance_to_next_line, ("x", "x", "x"), "x", along="bolt"),
}
