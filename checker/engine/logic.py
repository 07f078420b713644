"""Comparisons and three-valued logic.

Among values, 1 is true, 0 is false and NaN is unknown. Logic works on masks, which take an eighth of the memory.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from checker.engine.masks import (
    EVERYWHERE,
    NOWHERE,
    anywhere_along,
    outside,
    places,
    union,
    where_unknown,
    within,
    without,
)
from checker.language.signatures import Mask, Values

# So that a limit which is met exactly is met in any unit.
TOLERANCE = 1e-9
# Under this many divisors, clearing their signs costs less than looking for -0.0.
_FEW = 10_000


@lru_cache(maxsize=4096)
def constant(value: float) -> Values:
    shared = np.array(value + 0.0, float, ndmin=4)
    shared.flags.writeable = False
    return shared


UNKNOWN, ZERO, ONE = constant(np.nan), constant(0.0), constant(1.0)


class Truths:
    """Where a condition is `true`, and where it is `unknown`. Make one with `truths`."""

    __slots__ = ("_false", "true", "unknown")

    def __init__(self, true: Mask, unknown: Mask) -> None:
        self.true = true
        self.unknown = unknown
        self._false: Mask | None = None

    @property
    def false(self) -> Mask:
        if self._false is None:
            self._false = outside(union(self.true, self.unknown))
        return self._false

    def as_values(self) -> Values:
        known = ONE if self.true is EVERYWHERE else ZERO if self.true is NOWHERE else self.true.astype(float)
        return blanked(known, self.unknown)


# A condition that is the same everywhere is one of these, which `is` tests at no cost.
ALWAYS, NEVER, UNSURE = Truths(EVERYWHERE, NOWHERE), Truths(NOWHERE, NOWHERE), Truths(NOWHERE, EVERYWHERE)


def truths(true: Mask, unknown: Mask = NOWHERE) -> Truths:
    if true is NOWHERE and unknown is NOWHERE:
        return NEVER
    return ALWAYS if true is EVERYWHERE else UNSURE if unknown is EVERYWHERE else Truths(true, unknown)


def truths_in(values: Values) -> Truths:
    if values.size == 1:
        return ALWAYS if (only := values.item()) == 1 else NEVER if only == 0 else UNSURE
    return truths(places(values == 1), where_unknown(values))


def blanked(values: Values, unknown: Mask) -> Values:
    return values if unknown is NOWHERE else UNKNOWN if unknown is EVERYWHERE else np.where(unknown, np.nan, values)


def replaced(values: Values, rare: Mask, value: float) -> Values:
    """As `np.where`, at a fraction of its cost if the mask is empty."""
    return np.where(rare, value, values) if np.count_nonzero(rare) else values


def quotient(left: Values, right: Values) -> Values:
    """A divisor of -0.0 counts as 0.0. Its bits make the least of all integers."""
    if right is ONE:
        return left
    is_clear = right.size > _FEW and np.minimum.reduce(right.view(np.int64), None) != -(2**63)
    return left / (right if is_clear else right + 0.0)


def compare(operator: str, left: Values, right: Values, gaps: Callable[[Values], Mask] = where_unknown) -> Truths:
    """`gaps` finds where a side is unknown."""
    if left is UNKNOWN or right is UNKNOWN:
        return UNSURE
    value: Any = left.item() if left.size == 1 else left
    limit = right.item() if right.size == 1 else right
    least = limit if isinstance(limit, float) else np.minimum.reduce(right, None)
    slack = TOLERANCE if least >= 0 else np.copysign(TOLERANCE, limit)
    match operator:
        case ">=":
            holds = value >= limit * (1 - slack)
        case "<=":
            holds = value <= limit * (1 + slack)
        case ">":
            holds = value > limit * (1 + slack)
        case "<":
            holds = value < limit * (1 - slack)
        case "==":
            holds = (value >= limit * (1 - slack)) & (value <= limit * (1 + slack))
        case _:
            holds = (value < limit * (1 - slack)) | (value > limit * (1 + slack))
    true = places(holds) if type(holds) is np.ndarray else EVERYWHERE if holds else NOWHERE
    if true is EVERYWHERE:  # NaN compares false, so what holds everywhere is known everywhere
        return ALWAYS
    return truths(true, union(gaps(left), gaps(right) if math.isnan(least) else NOWHERE))


def negation(truth: Truths) -> Truths:
    return truths(truth.false, truth.unknown)


def both(left: Truths, right: Truths) -> Truths:
    if left is ALWAYS or right is NEVER:
        return right
    if right is ALWAYS or left is NEVER:
        return left
    unknown = union(left.unknown, right.unknown)
    if unknown is not NOWHERE:
        unknown = without(without(unknown, left.false), right.false)
    return truths(within(left.true, right.true), unknown)


def either(left: Truths, right: Truths) -> Truths:
    if left is NEVER or right is ALWAYS:
        return right
    if right is NEVER or left is ALWAYS:
        return left
    true = union(left.true, right.true)
    return truths(true, without(union(left.unknown, right.unknown), true))


def any_along(truth: Truths, axis: int) -> Truths:
    true = anywhere_along(truth.true, (axis,))
    return truths(true, without(anywhere_along(truth.unknown, (axis,)), true))


def choose(condition: Truths, then: Values | Truths, otherwise: Values | Truths) -> Values | Truths:
    """Where the condition is unknown, so is the result."""
    if not (isinstance(then, Truths) or isinstance(otherwise, Truths)):
        if condition.false is not NOWHERE:
            then = otherwise if condition.true is NOWHERE else np.where(condition.true, then, otherwise)
        return blanked(then, condition.unknown)
    then, otherwise = as_truths(then), as_truths(otherwise)
    true = union(within(condition.true, then.true), within(condition.false, otherwise.true))
    unknown = union(within(condition.true, then.unknown), within(condition.false, otherwise.unknown))
    return truths(true, union(unknown, condition.unknown))


def as_truths(found: Values | Truths) -> Truths:
    return found if isinstance(found, Truths) else truths_in(found)


def as_values(found: Values | Truths) -> Values:
    return found.as_values() if isinstance(found, Truths) else found


def unknown_in(found: Values | Truths) -> Mask:
    return found.unknown if isinstance(found, Truths) else where_unknown(found)
