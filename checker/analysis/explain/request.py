"""From a file, a subject and a name to the working that explains it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from checker.analysis.explain.influence import Influence, influences
from checker.analysis.explain.readings import Position, Readings, moved
from checker.analysis.explain.steps import Derivation, Judgement, Step
from checker.analysis.explain.together import evaluators_of
from checker.files.problems import InputError, Place, Problem, has_errors, quoted, suggestion
from checker.language.types import AXES
from checker.results.outcome import Outcome, Subject, badness
from checker.run.check import check_sources
from checker.run.settings import Settings, Source


class Where(NamedTuple):
    """What the user chose in place of the governing member, bolt (both from 1) and case."""

    member: int | None = None
    bolt: int | None = None
    case: str | None = None


@dataclass(eq=False)
class Explained:
    """A rule and a quantity may share a name, so it has a `judgement`, a `step` or both."""

    derivation: Derivation
    judgement: Judgement | None
    step: Step | None
    influences: list[Influence]
    is_moved: bool
    problems: list[Problem]


@np.errstate(all="ignore")
def find_explanation(source: Source, id: str, name: str, where: Where, settings: Settings) -> Explained:
    outcome = _check(source, name, settings)
    subject = _find_subject(outcome, id)
    if name in subject.retried:
        subject = replace(subject.retried[name], results=[subject[name]])
    readings = Readings(subject, evaluators_of([subject])[subject])
    derivation, chosen = Derivation(readings), _chosen_entries(subject, where)
    results, definitions = {result.rule: result for result in subject.results}, subject.program.definitions
    if name not in results and name not in definitions:
        if name in subject.program.rules:
            raise _refusal(subject.place, f"The rule {quoted(name)} is switched off.")
        advice = suggestion(name, [*results, *definitions], 3)
        raise _refusal(subject.place, f"{quoted(subject.id)} has no rule or quantity {quoted(name)}.{advice}")
    explained = Explained(derivation, None, None, [], bool(chosen), outcome.problems)
    if name in results:
        position = _with_entries(readings.governing(results[name]), chosen)
        explained.judgement = derivation.judgement(results[name], position)
        explained.influences = influences(derivation, explained.judgement)
    if name in definitions:
        explained.step = derivation.step(readings.key(name, _with_entries(_telling_position(derivation, name), chosen)))
    return explained


def _check(source: Source, name: str, settings: Settings) -> Outcome:
    """As an assembly or a schedule; failing that, as a bill of materials if the name is one of theirs."""
    outcome = check_sources([source], settings)
    if not has_errors(outcome.problems):
        return outcome
    if not isinstance(source, Mapping):
        from checker.bom.model import Choices
        from checker.run.boms import check_boms

        as_bom = check_boms([source], settings, Choices())
        programs = {subject.program for subject in as_bom.subjects}
        if not has_errors(as_bom.problems) and any(name in one.rules or name in one.definitions for one in programs):
            return as_bom
    raise InputError(outcome.problems)


def _find_subject(outcome: Outcome, id: str) -> Subject:
    """Where several sheets have the id, `sheet!id` names one, as in a spreadsheet's formula."""
    place = Place(outcome.files[0].file)
    matches = [subject for subject in outcome.subjects if subject.id == id]
    matches = matches or [subject for subject in outcome.subjects if f"{subject.place.sheet}!{subject.id}" == id]
    if not matches:
        advice = suggestion(id, (subject.id for subject in outcome.subjects), 3)
        raise _refusal(place, f"There is no subject {quoted(id)}.{advice}")
    if len(matches) > 1:
        places, sheet = ", ".join(str(subject.place) for subject in matches[:5]), matches[-1].place.sheet
        advice = f"Name the sheet too, as in {quoted(f'{sheet}!{id}')}." if sheet else "Name one file."
        raise _refusal(place, f"More than one subject has the id {quoted(id)}: {places}. {advice}")
    return matches[0]


def _chosen_entries(subject: Subject, where: Where) -> dict[str, int]:
    numbers = {"member": where.member, "bolt": where.bolt}
    chosen = {axis: number - 1 for axis, number in numbers.items() if number is not None}
    for axis, index in chosen.items():
        if not 0 <= index < (count := subject.inputs.counts[AXES.index(axis)]):
            raise _refusal(subject.place, f"{quoted(subject.id)} has no {axis} {index + 1}: the last is {count}.")
    if (case := where.case) is not None:
        if case not in (names := subject.inputs.case_names):
            raise _refusal(subject.place, f"{quoted(subject.id)} has no case {quoted(case)}.{suggestion(case, names)}")
        chosen["case"] = names.index(case)
    return chosen


def _telling_position(derivation: Derivation, name: str) -> Position:
    """Where the worst rule that uses the name uses it; with no such rule, where it is greatest."""
    readings = derivation.readings
    applying = (result for result in readings.subject.results if result.status != "not_applicable")
    for result in sorted(applying, key=lambda result: badness(result) if result.is_open else (1, result.margin or 0)):
        if name in readings.program.beneath(readings.program.rules[result.rule].needs):
            for step in derivation.beneath(derivation.judgement(result).uses):
                if step.key.name == name:
                    return step.key.position
    sizes = np.nan_to_num(np.abs(readings.evaluator.value(name)[..., 0]), nan=-1)
    return tuple(map(int, np.unravel_index(sizes.argmax(), sizes.shape)))


def _with_entries(position: Position, chosen: dict[str, int]) -> Position:
    for axis, index in chosen.items():
        position = moved(position, axis, index)
    return position


def _refusal(place: Place, message: str) -> InputError:
    return InputError([Problem(place, message)])
