"""Which comparison of a criterion governs, and by how much it holds."""

from functools import reduce
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.engine.evaluator import Evaluator
from checker.engine.logic import TOLERANCE, Truths, compare, negation, replaced
from checker.engine.reductions import spread
from checker.engine.slices import CASE, Slices, side_by_side
from checker.language.signatures import Values
from checker.language.tree import Choice, Comparison, Expression, Logic, Reduction, Unary, names_in
from checker.language.types import AXES
from checker.packs.model import Program, per_program

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
# Ranks for what has no margin: a failure comes after any with a margin, and so does a pass.
FAILS, _HOLDS = -TOLERANCE / 2, np.finfo(float).max


class Link(NamedTuple):
    """One comparison, turned so that it reads `value operator limit`."""

    value: Expression
    operator: str
    limit: Expression

    @property
    def has_margin(self) -> bool:
        return self.operator not in ("==", "!=") and not (self.value.type.is_point or self.limit.type.is_point)


class Standing(NamedTuple):
    """At each place: a rank that orders places from worst to best and is negative where the criterion
    fails, and the governing link (-1 for none) with its two sides."""

    rank: Values
    link: Values
    value: Values
    limit: Values


def margin_of(operator: str, value: Values, limit: Values) -> Values:
    larger, smaller = (value, limit) if operator[0] == ">" else (limit, value)
    margin = larger / (smaller + 0.0) - 1
    return replaced(replaced(margin, np.abs(margin) <= TOLERANCE, 0.0), smaller < 0, np.nan)


def first_least(rank: Values, axis: int) -> NDArray[np.intp]:
    """The first entry that ties with the least, so that rounding does not choose among equals."""
    least = np.fmin.reduce(rank, axis, keepdims=True)
    slack = np.where((np.abs(least) < _HOLDS) & (least != FAILS), TOLERANCE * (1 + np.abs(least)) / 4, 0)
    return np.asarray((rank <= least + slack).argmax(axis, keepdims=True))


def required_links(require: Expression, program: Program) -> list[Link]:
    """The comparisons of a criterion that asks for nothing but that they all hold."""
    parts = require.operands if isinstance(require, Logic) and require.operator == "and" else (require,)
    comparisons = [part for part in parts if isinstance(part, Comparison)]
    if len(comparisons) < len(parts):
        return []
    return [link for part in comparisons for link in _links(program, part, False)]


@per_program
def _links(program: Program, node: Comparison, negated: bool) -> list[Link]:
    def is_limit(side: Expression) -> bool:
        return all(program.definitions[name].role == "parameter" for name in names_in(side))

    links = []
    for index, (operator, (left, right)) in enumerate(zip(node.operators, pairwise(node.operands), strict=True)):
        operator = _NEGATED[operator] if negated else operator
        swap = (index == 0 and len(node.operators) > 1) or (is_limit(left) and not is_limit(right))
        links.append(Link(right, _MIRRORED[operator], left) if swap else Link(left, operator, right))
    return links


class Criterion:
    def __init__(self, require: Expression, evaluator: Evaluator, negated: bool = False) -> None:
        self.evaluator = evaluator
        self.links: list[Link] = []
        self.standing = self._standing(require, negated)

    def _standing(self, node: Expression, negated: bool) -> Standing:
        match node:
            case Unary("not", operand):
                return self._standing(operand, not negated)
            case Logic(operator, operands):
                parts = [self._standing(operand, negated) for operand in operands]
                return reduce(_worse if (operator == "and") != negated else _better, parts)
            case Comparison():
                parts = [self._compared(link) for link in _links(self.evaluator.program, node, negated)]
                return reduce(_better if negated else _worse, parts)
            case Choice(branches, otherwise):
                standing = self._standing(otherwise, negated)
                for condition, then in reversed(branches):
                    standing = _select(self.evaluator.truth(condition).true, self._standing(then, negated), standing)
                return standing
            case Reduction("all" | "any" as function, (operand,), over, where) if over in AXES:
                sign = 1 if (function == "all") != negated else -1
                if over == "case" and (slices := self.evaluator.slices):
                    found, links = slices.once((node, negated), lambda: _across(slices, operand, negated, where, sign))
                    self.links += links
                    return found._replace(
                        link=np.where(found.link < 0, -1.0, found.link + len(self.links) - len(links))
                    )
                return _along(self._standing(operand, negated), self.evaluator, AXES.index(over), where, sign)
        truth = self.evaluator.truth(node)
        nothing = np.full((1, 1, 1, 1), np.nan)
        return Standing(
            _rank(negation(truth) if negated else truth, nothing), np.full((1, 1, 1, 1), -1.0), nothing, nothing
        )

    def _compared(self, link: Link) -> Standing:
        value, limit = self.evaluator.recall(link.value), self.evaluator.recall(link.limit)
        margin = margin_of(link.operator, value, limit) if link.has_margin else np.full((1, 1, 1, 1), np.nan)
        holds = compare(link.operator, value, limit)
        rank = _rank(holds, margin)
        if link.operator not in ("==", "!=") and (unranked := np.isnan(margin) & ~holds.unknown).any():
            # With no margin to report, the hottest case should still govern.
            excess = (value - limit) * (1 if link.operator[0] == ">" else -1)
            closeness = np.nan_to_num(np.arctan(excess / (np.abs(limit) + 1)))
            rank = np.where(unranked, np.where(holds.true, 1e300 * (2 + closeness), FAILS + closeness * 1e-3), rank)
        self.links.append(link)
        return Standing(rank, np.full((1, 1, 1, 1), len(self.links) - 1.0), value, limit)


def _along(standing: Standing, evaluator: Evaluator, axis: int, where: Expression | None, sign: int) -> Standing:
    rank = spread(standing.rank, axis, evaluator.frame.counts[axis])
    if where:
        rank = np.where(evaluator.truth(where).true, rank, np.nan)
    return _extreme(standing._replace(rank=rank), axis, sign)


def _extreme(standing: Standing, axis: int, sign: int) -> Standing:
    index = first_least(sign * standing.rank, axis)
    rank, link, value, limit = (np.take_along_axis(part, index, axis) for part in np.broadcast_arrays(*standing))
    return Standing(rank, np.where(np.isnan(rank), -1.0, link), value, limit)


def _across(
    slices: Slices[Evaluator], operand: Expression, negated: bool, where: Expression | None, sign: int
) -> tuple[Standing, list[Link]]:
    standings = []
    for evaluator in slices.evaluators():
        criterion = Criterion(operand, evaluator, negated)
        standings.append(_along(criterion.standing, evaluator, CASE, where, sign))
    together = Standing(*(side_by_side(list(parts)) for parts in zip(*standings, strict=True)))
    return _extreme(together, CASE, sign), criterion.links


def _rank(holds: Truths, margin: Values) -> Values:
    passing = np.where(np.isnan(margin), _HOLDS, np.maximum(margin, 0))
    return np.where(holds.true, passing, np.where(holds.false, np.fmin(margin, FAILS), np.nan))


def _select(condition: NDArray[np.bool_], first: Standing, second: Standing) -> Standing:
    return Standing(*(np.where(condition, one, other) for one, other in zip(first, second, strict=True)))


def _worse(first: Standing, second: Standing) -> Standing:
    return _select((first.rank <= second.rank) | np.isnan(second.rank), first, second)


def _better(first: Standing, second: Standing) -> Standing:
    return _select((first.rank >= second.rank) | np.isnan(second.rank), first, second)
