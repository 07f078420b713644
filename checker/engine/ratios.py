"""The governing place of the usual criterion, which is comparisons that all have a margin, in few passes.

It is the place that the ranks of `margins.py` give: the first at which a ratio ties with the least.
"""

import math
from functools import reduce
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.engine.evaluator import Evaluator
from checker.engine.logic import ONE, TOLERANCE, blanked, quotient, replaced
from checker.engine.margins import Link
from checker.engine.masks import NOWHERE, anywhere_along, first_place, outside, places, where_unknown, within
from checker.language.signatures import Mask, Values

_PLACE = (0, 1, 2)


class _Ratio(NamedTuple):
    """`values` over `scale` or, if `inverted`, `scale` over `values`. The scale is positive, and the smaller array."""

    values: Values
    scale: Values
    inverted: bool

    def least(self, mask: Mask) -> Values:
        """For each subject. The values are reduced first, so that few have to be divided."""
        free = tuple(
            axis for axis in _PLACE if self.scale.shape[axis] == mask.shape[axis] == 1 < self.values.shape[axis]
        )
        worst = (
            (np.fmax if self.inverted else np.fmin).reduce(self.values, free, keepdims=True) if free else self.values
        )
        ratio = blanked(quotient(self.scale, worst) if self.inverted else quotient(worst, self.scale), outside(mask))
        return ratio if ratio.size == ratio.shape[3] else np.fmin.reduce(ratio, _PLACE, keepdims=True)

    def at_most(self, bound: Values) -> Mask:
        if self.inverted:  # it is never negative, though another ratio may be
            return self.values >= self.scale / replaced(bound, bound <= 0, np.nan)
        return self.values <= self.scale * bound


def governing_place(links: list[Link], evaluator: Evaluator, decided: Mask) -> tuple[NDArray[np.intp], ...] | None:
    """Each subject's member, bolt and case, among the `decided` places. None if the criterion is not of this kind."""
    ratios = []
    for link in links:
        # With a margin of zero, a strict comparison fails and another holds, which their ratios do not tell.
        if not link.has_margin or (len(links) > 1 and link.operator in ("<", ">")):
            return None
        value, limit = evaluator.recall(link.value), evaluator.recall(link.limit)
        if (ratio := _ratio(*((value, limit) if link.operator[0] == ">" else (limit, value)), decided)) is None:
            return None
        ratios.append(ratio)
    size = evaluator.frame.size
    if all(part.size == part.shape[3] for ratio in ratios for part in (ratio.values, ratio.scale, decided)):
        return (np.zeros(size, np.intp),) * 3
    # The worst bolt and case are mostly ones that count, so the others are first left in.
    members = anywhere_along(decided, (1, 2))
    for among in (members, decided):
        tied = _tied(ratios, among, decided)
        first, count = first_place(tied, _PLACE), math.prod(tied.shape[:3])
        if (unplaced := places(first == count)) is NOWHERE or within(unplaced, anywhere_along(members)) is NOWHERE:
            return _unravelled(np.minimum(first.ravel(), count - 1), size, *tied.shape[1:3])
    return None  # as with a ratio of minus infinity


def _ratio(larger: Values, smaller: Values, decided: Mask) -> _Ratio | None:
    if (least_divisor := np.fmin.reduce(smaller, None)) < 0:
        return None
    if _is_scale_of(smaller, larger) and least_divisor > 0:
        return _Ratio(larger, smaller, inverted=False)
    if _is_scale_of(larger, smaller) and np.fmin.reduce(larger, None) > 0:
        return _Ratio(smaller, larger, inverted=True)
    ratio = quotient(larger, smaller)
    return _Ratio(ratio, ONE, inverted=False) if within(where_unknown(ratio), decided) is NOWHERE else None


def _is_scale_of(scale: Values, values: Values) -> bool:
    return scale.size < values.size and bool(np.fmax.reduce(scale, None) < np.inf)


def _tied(ratios: list[_Ratio], among: Mask, decided: Mask) -> Mask:
    least = reduce(np.fmin, (ratio.least(among) for ratio in ratios))
    distance = np.abs(least - 1)
    bound = replaced(least + (1 + distance) * (TOLERANCE / 4), distance <= TOLERANCE, 1 + TOLERANCE)
    return within(places(reduce(np.logical_or, (ratio.at_most(bound) for ratio in ratios))), decided)


def _unravelled(place: NDArray[np.integer], size: int, bolts: int, cases: int) -> tuple[NDArray[np.intp], ...]:
    """As `unravel_index`, which takes five times as long."""
    position = np.empty((3, size), np.intp)
    row = place // cases
    member = row // bolts
    position[0], position[1], position[2] = member, row - member * bolts, place - row * cases
    return tuple(position)
