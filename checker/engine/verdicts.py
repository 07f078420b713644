"""One rule's outcome for every subject of a frame, still as columns."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.engine.evaluator import Evaluator
from checker.engine.logic import NEVER
from checker.engine.margins import FAILS, Criterion, Link, first_least, margin_of, required_links
from checker.engine.masks import EVERYWHERE, NOWHERE, anywhere_along, places, union, within, without
from checker.engine.ratios import governing_place
from checker.engine.reductions import spread
from checker.engine.trace import Cause, Step, causes_of_unknown
from checker.language.signatures import Mask, Values
from checker.language.texts import code_of
from checker.language.tree import Choice, Expression, Text
from checker.language.types import AXES
from checker.packs.model import SEVERITIES, Rule

NOT_APPLICABLE, PASSED, UNDETERMINED, VIOLATED = range(4)
Indices = NDArray[np.intp]


@dataclass(eq=False)
class RuleVerdict:
    """Each array has one entry a subject. Only `status` is filled in if the rule applies to none.

    `severity` indexes SEVERITIES, and `link` indexes `links` or is -1. `position` is the governing member,
    bolt and case, from 0; it means something only for the `axes` that the rule varies over.
    `roots` are the places at which each of the rule's formulas counted.
    """

    rule: Rule
    status: Indices
    severity: Indices = field(init=False)
    margin: Values = field(init=False)
    value: Values = field(init=False)
    limit: Values = field(init=False)
    link: Indices = field(init=False)
    position: tuple[Indices, ...] = field(init=False)
    links: list[Link] = field(default_factory=list)
    axes: frozenset[str] = frozenset()
    unknown: list[Step] = field(default_factory=list)
    roots: list[Step] = field(default_factory=list)

    @cached_property
    def rank(self) -> Values:
        """That of the governing place, as in `Standing`. Where there is a margin, it follows from that."""
        return np.where(self.status == VIOLATED, np.minimum(self.margin, FAILS), self.margin)

    def causes(self, evaluator: Evaluator) -> dict[Cause, Mask]:
        return causes_of_unknown(self.unknown, evaluator)


def judge(rule: Rule, evaluator: Evaluator) -> RuleVerdict:
    size = evaluator.frame.size
    outcome = RuleVerdict(rule, np.zeros(size, np.intp))
    if (when := evaluator.truth(rule.when)) is NEVER:
        return outcome
    severities = [(level, where) for level, where in _severities(rule.severity, EVERYWHERE, evaluator) if level]
    may_apply = within(reduce(union, (where for _, where in severities), NOWHERE), union(when.true, when.unknown))
    if may_apply is NOWHERE:
        return outcome
    holds = evaluator.truth(rule.require)
    applies = within(may_apply, when.true)
    fails, unknown = within(applies, holds.false), within(may_apply, union(when.unknown, holds.unknown))
    concerned, doubtful, violated = anywhere_along(may_apply), anywhere_along(unknown), anywhere_along(fails)
    outcome.status = _highest(((PASSED, concerned), (UNDETERMINED, doubtful), (VIOLATED, violated)), size)
    # Of a subject with a violation, only the places that fail count.
    decided = union(fails, without(without(applies, unknown), violated))
    if len({level for level, _ in severities}) == 1:
        outcome.severity = np.full(size, severities[0][0])
    else:
        # A place that is unknown counts too: a mild violation must not hide a grave doubt.
        counted = union(without(decided, without(doubtful, violated)), unknown)
        outcome.severity = _highest(((level, within(counted, where)) for level, where in severities), size)
    undetermined = without(unknown, violated)
    outcome.unknown = [(rule.when, undetermined), (rule.require, undetermined)]
    outcome.roots = [(rule.when, concerned), (rule.require, applies), (rule.severity, fails)]
    outcome.axes = evaluator.axes_of(rule.when, rule.require).intersection(AXES) - evaluator.frame.absent
    if undetermined is not NOWHERE or not _govern_by_ratio(outcome, evaluator, decided):
        _govern_by_rank(outcome, evaluator, decided, undetermined)
    return outcome


def _highest(levels: Iterable[tuple[int, Mask]], size: int) -> Indices:
    """For each subject, the highest level at any of its places."""
    highest = np.zeros(size, np.uint8)
    for level, where in levels:
        if where is not NOWHERE:
            np.maximum(highest, anywhere_along(where).ravel().view(np.uint8) * level, out=highest)
    return highest.astype(np.intp)


def at_positions(values: Values, position: tuple[Indices, ...]) -> Values:
    """One value for each subject, from its own member, bolt and case."""
    size, (members, bolts, cases, subjects) = len(position[0]), values.shape
    if members * bolts * cases == 1:
        return values.ravel() if subjects == size else values.repeat(size)
    indices = (*position, np.arange(size))
    if not values.flags.c_contiguous:
        own = tuple(index if length > 1 else 0 for index, length in zip(indices, values.shape, strict=True))
        return np.asarray(values[own])
    steps = zip(indices, values.shape, (bolts * cases * subjects, cases * subjects, subjects, 1), strict=True)
    return values.take(reduce(np.add, (index * step for index, length, step in steps if length > 1)))


def _govern_by_rank(outcome: RuleVerdict, evaluator: Evaluator, decided: Mask, undetermined: Mask) -> None:
    size = evaluator.frame.size
    criterion = Criterion(outcome.rule.require, evaluator)
    standing, outcome.links = criterion.standing, criterion.links
    rank = np.where(decided, np.fmin(standing.rank, np.inf), np.nan)
    if undetermined is not NOWHERE:
        rank = np.where(undetermined, -np.inf, rank)
    rank = spread(rank, 3, size)
    outcome.position = np.unravel_index(first_least(rank.reshape(-1, size), 0)[0], rank.shape[:3])
    outcome.rank = at_positions(rank, outcome.position)
    link = at_positions(standing.link, outcome.position)
    outcome.link = np.where(outcome.status == UNDETERMINED, -1, link).astype(np.intp)
    outcome.value, outcome.limit = (at_positions(side, outcome.position) for side in (standing.value, standing.limit))
    outcome.margin = np.full(size, np.nan)
    for index, compared in enumerate(outcome.links):
        if compared.has_margin:
            margin = margin_of(compared.operator, outcome.value, outcome.limit)
            outcome.margin = np.where(outcome.link == index, margin, outcome.margin)


def _govern_by_ratio(outcome: RuleVerdict, evaluator: Evaluator, decided: Mask) -> bool:
    """The same in far fewer passes, or False if the criterion is not of the usual kind."""
    links = required_links(outcome.rule.require, evaluator.program)
    if not links or (position := governing_place(links, evaluator, decided)) is None:
        return False
    outcome.links, outcome.position, outcome.link = links, position, np.zeros(evaluator.frame.size, np.intp)
    for number, link in enumerate(links):
        value, limit = (at_positions(evaluator.recall(side), position) for side in (link.value, link.limit))
        figures: Any = value, limit, margin_of(link.operator, value, limit)
        if number:
            worse = (figures[2] < outcome.margin) | np.isnan(outcome.margin)  # one may be unknown where another fails
            figures = np.where(worse, figures, (outcome.value, outcome.limit, outcome.margin))
            outcome.link[worse] = number
        outcome.value, outcome.limit, outcome.margin = figures
    return True


def _severities(node: Expression, mask: Mask, evaluator: Evaluator) -> Iterator[tuple[int, Mask]]:
    """Each level with the places, of these, at which the known conditions leave it possible."""
    if mask is NOWHERE:
        return
    if isinstance(node, Text):
        yield SEVERITIES.index(node.text), mask
    elif isinstance(node, Choice):
        for test, then in node.branches:
            condition = evaluator.truth(test)
            yield from _severities(then, within(mask, union(condition.true, condition.unknown)), evaluator)
            if (mask := without(mask, condition.true)) is NOWHERE:
                return
        yield from _severities(node.otherwise, mask, evaluator)
    else:
        codes = evaluator.evaluate(node)
        for name in node.type.choices or SEVERITIES:
            if (possible := within(mask, places(np.isnan(codes) | (codes == code_of(name))))) is not NOWHERE:
                yield SEVERITIES.index(name), possible
