"""All the rules on one frame, whole or in slices, with the same results either way."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from checker.engine.assumptions import assumptions_of
from checker.engine.evaluator import Evaluator
from checker.engine.margins import first_least
from checker.engine.masks import EVERYWHERE
from checker.engine.messages import Named, give_causes
from checker.engine.slices import Slices
from checker.engine.support import Support, support_of
from checker.engine.table import ResultTable, results_of
from checker.engine.trace import Cause
from checker.engine.verdicts import NOT_APPLICABLE, PASSED, UNDETERMINED, judge
from checker.packs.model import SEVERITIES, Rule
from checker.results.result import Assumption, Result


class Assessment(NamedTuple):
    """`results` is a table, or the list of the one subject that was cut into slices."""

    results: ResultTable | list[Result]
    assumptions: list[list[Assumption]]


class _Partial(NamedTuple):
    """A rule's outcome in one slice."""

    status: int
    severity: int
    rank: float
    place: tuple[int, int]
    causes: list[Cause]
    result: Result


def assess(
    rules: Sequence[Rule], evaluator: Evaluator, subjects: Sequence[Named], system: str, tick: Callable[[int], None]
) -> Assessment:
    """`tick` is told of the members x bolts x cases x subjects that are done."""
    if evaluator.slices:
        return _assess_slices(rules, evaluator.slices, subjects[0], system, tick)
    outcomes = [judge(rule, evaluator) for rule in rules]
    results = ResultTable(outcomes, evaluator, subjects, system)
    support = support_of([root for outcome in outcomes for root in outcome.roots], evaluator)
    applied = {outcome.rule: outcome.status != NOT_APPLICABLE for outcome in outcomes if outcome.rule.note}
    tick(evaluator.frame.cells)
    return Assessment(results, assumptions_of(support, applied, evaluator, system))


def _assess_slices(
    rules: Sequence[Rule], slices: Slices[Evaluator], subject: Named, system: str, tick: Callable[[int], None]
) -> Assessment:
    partials: dict[Rule, dict[int, _Partial]] = {rule: {} for rule in rules}
    support = Support({}, {}, {})
    for number, evaluator in enumerate(slices.evaluators()):
        roots = []
        for rule in rules:
            if number and "case" not in evaluator.axes_of(rule.when, rule.require, rule.severity):
                continue
            outcome = judge(rule, evaluator)
            if (status := int(outcome.status[0])) != NOT_APPLICABLE:
                roots += outcome.roots
                member, bolt, _ = (int(index[0]) for index in outcome.position)
                causes = list(outcome.causes(evaluator)) if status == UNDETERMINED else []
                result = results_of([outcome], evaluator, [subject], system)[0][0]
                standing = int(outcome.severity[0]), float(outcome.rank[0]), (member, bolt)
                partials[rule][number] = _Partial(status, *standing, causes, result)
        support.add(support_of(roots, evaluator))
        tick(evaluator.frame.cells)
    # A rule that applies anywhere rests on its `when` everywhere.
    for number, evaluator in enumerate(slices.evaluators()):
        idle = (rule.when for rule, found in partials.items() if found and number not in found)
        support.add(support_of([(when, EVERYWHERE) for when in idle if "case" in evaluator.axes_of(when)], evaluator))
    applied = {rule: np.array([bool(found)]) for rule, found in partials.items() if rule.note}
    results = [_merged(rule, list(found.values()), subject) for rule, found in partials.items()]
    return Assessment(results, assumptions_of(support, applied, slices.evaluator(slices.runs[0]), system))


def _merged(rule: Rule, partials: list[_Partial], subject: Named) -> Result:
    if not partials:
        return Result(subject.id, rule.name, "not_applicable")
    status = max(partial.status for partial in partials)
    worst = sorted((partial for partial in partials if partial.status == status), key=lambda partial: partial.place)
    result = worst[int(first_least(np.array([partial.rank for partial in worst]), 0)[0])].result
    counted = partials if status == PASSED else [partial for partial in partials if partial.status != PASSED]
    result.severity = SEVERITIES[max(partial.severity for partial in counted)]
    if status == UNDETERMINED:
        give_causes(result, sorted({cause for partial in worst for cause in partial.causes}), subject)
    return result
