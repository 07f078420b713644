"""`explain`."""

import json
from typing import NamedTuple, Unpack

import numpy as np

from checker.analysis.explain.request import Explained, Where, find_explanation
from checker.analysis.explain.steps import Step
from checker.api.arguments import Options, Packs, settings_of
from checker.api.printed import Printed, is_json
from checker.engine.plain_values import to_plain, unit_of_name
from checker.language.printing import print_formula
from checker.report.explain import Explainer
from checker.report.json_text import strict
from checker.results.result import Plain, Result
from checker.run.settings import Source


class ExplainedStep(NamedTuple):
    """One name at one place. `origin` is written, given, default, parameter, derived or missing.

    `formula` is the branch that was taken, `arithmetic` the same in numbers, and `uses` the names in it.
    """

    name: str
    value: Plain
    unit: str
    where: str
    origin: str
    formula: str
    arithmetic: str
    source: str
    uses: tuple[str, ...]


class Explanation(Printed):
    """`result` is the rule's, or None for a quantity. `steps` are what it rests on, each after those it uses."""

    def __init__(self, explained: Explained) -> None:
        self._explained = explained
        self.problems = explained.problems
        self.result: Result | None = explained.judgement.result if explained.judgement else None

    @property
    def steps(self) -> list[ExplainedStep]:
        judgement, step = self._explained.judgement, self._explained.step
        keys = [*(judgement.uses if judgement else ()), *([step.key] if step else ())]
        with np.errstate(all="ignore"):
            return [self._figure(step) for step in self._explained.derivation.beneath(keys)]

    def __getitem__(self, name: str) -> ExplainedStep:
        """The step with this name. Of several places, the one nearest to what is explained."""
        return {figure.name: figure for figure in self.steps}[name]

    def render(self, format: str = "text", depth: int | None = None, colour: bool = False) -> str:
        """As `text`, with `depth` levels of the tree, or as `json`."""
        if is_json(format):
            rule = self.result and {key: strict(getattr(self.result, key)) for key in _RESULT_KEYS}
            steps = [figure._replace(value=strict(figure.value))._asdict() for figure in self.steps]
            return json.dumps({"result": rule, "steps": steps}, indent=1, allow_nan=False) + "\n"
        with np.errstate(all="ignore"):
            return "".join(f"{line}\n" for line in Explainer(self._explained, depth, colour).lines())

    def _figure(self, step: Step) -> ExplainedStep:
        readings, name = self._explained.derivation.readings, step.key.name
        unit = unit_of_name(name, readings.program, readings.subject.system)
        value = np.array([readings.value(readings.node(name), step.key.position)])
        return ExplainedStep(
            name=name,
            value=to_plain(value, step.definition.type, unit)[0],
            unit=unit.text,
            where=step.where,
            origin=step.origin,
            formula=print_formula(step.forms.symbols) if step.forms else "",
            arithmetic=print_formula(step.forms.numbers) if step.forms else "",
            source=step.definition.source,
            uses=tuple(dict.fromkeys(key.name for key in step.uses)),
        )


_RESULT_KEYS = ("subject", "rule", "status", "severity", "value", "comparison", "limit", "unit", "margin", "message")


def explain(
    source: Source,
    subject: str,
    name: str,
    rulesets: Packs = None,
    *,
    member: int | None = None,
    bolt: int | None = None,
    case: str | None = None,
    **options: Unpack[Options],
) -> Explanation:
    """Show how a rule or quantity of a subject got its value, at the governing place unless one is chosen.

    Bad input, or a name that the subject lacks, raises InputError.
    """
    return Explanation(
        find_explanation(source, subject, name, Where(member, bolt, case), settings_of(rulesets, options))
    )
