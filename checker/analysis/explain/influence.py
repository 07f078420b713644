"""Which inputs move a rule's margin most: each is changed alone, and the rule is judged again."""

import math
from typing import NamedTuple

import numpy as np

from checker.analysis.explain.readings import Key
from checker.analysis.explain.steps import Derivation, Judgement, Step, Worked
from checker.engine.evaluator import Evaluator
from checker.engine.verdicts import NOT_APPLICABLE, judge
from checker.language.signatures import Values
from checker.language.tree import Reduction, walk

SHARE = 0.1
# A share of a temperature means nothing, so a temperature moves by this many kelvin.
KELVIN = 10


class Influence(NamedTuple):
    """The rule's margin with the input lower and higher. Where there is none, words say why."""

    step: Step
    lower: float | str
    higher: float | str


class _Changed(Evaluator):
    """Changes a value without stating it, so that `stated()` and the defaults stay as they were."""

    def __init__(self, original: Evaluator, key: Key, values: Values) -> None:
        super().__init__(original.program, original.frame)
        self._named[key.name] = values


def influences(derivation: Derivation, judgement: Judgement) -> list[Influence]:
    """The strongest first. Empty for a rule with no margin, and for one that ranges over other subjects."""
    margin, steps = judgement.result.margin, list(derivation.beneath(judgement.uses))
    if margin is None or math.isinf(margin) or any(map(_spans_subjects, [judgement, *steps])):
        return []
    found = [
        Influence(step, *(_margin_with(derivation, judgement, step, sign) for sign in (-1, 1)))
        for step in steps
        if _can_vary(step)
    ]

    def swing(item: Influence) -> float:
        moves = (abs(side - margin) for side in (item.lower, item.higher) if isinstance(side, float))
        return round(max(moves, default=0.0), 6)

    return sorted(filter(swing, found), key=swing, reverse=True)


def _spans_subjects(worked: Worked) -> bool:
    forms = [*(condition.forms for condition in worked.conditions), *([worked.forms] if worked.forms else [])]
    return any(isinstance(node, Reduction) and node.over == "subject" for form in forms for node in walk(form.symbols))


def _can_vary(step: Step) -> bool:
    entry = step.definition.entry
    if step.definition.type.kind != "number" or (entry and (entry.integer or entry.names_case)):
        return False
    return step.origin in ("written", "given", "default") or (step.origin == "parameter" and not step.has_formula)


def _margin_with(derivation: Derivation, judgement: Judgement, step: Step, sign: int) -> float | str:
    evaluator, definition = derivation.readings.evaluator, step.definition
    shape = (1 if at is None else count for at, count in zip(step.key.place, evaluator.frame.counts, strict=True))
    values = np.array(np.broadcast_to(evaluator.value(step.key.name), (*shape, 1)))
    old = float(values[(*step.key.position, 0)])
    new = old + sign * KELVIN if definition.type.is_point else old * (1 + sign * SHARE)
    if definition.entry and definition.entry.objection(new, str):
        return "out of range"
    values[(*step.key.position, 0)] = new
    outcome = judge(judgement.rule, _Changed(evaluator, step.key, values))
    if outcome.status[0] == NOT_APPLICABLE:
        return "not applicable"
    return "unknown" if math.isnan(margin := float(outcome.margin[0])) else margin
