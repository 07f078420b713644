"""The sentences of findings, as a colleague might write."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import Protocol

import numpy as np

from checker.engine.choices import choices_in
from checker.engine.evaluator import Evaluator
from checker.engine.plain_values import to_plain, unit_of
from checker.engine.trace import NO_ROW, Cause
from checker.engine.verdicts import UNDETERMINED, VIOLATED, Indices, RuleVerdict, at_positions
from checker.language.printing import print_formula
from checker.language.templates import Template
from checker.language.tree import Expression, Name
from checker.results.phrases import doubt_sentences, show, show_sides
from checker.results.result import Doubt, Plain, Result

_NEEDS = {
    ">=": "needs at least",
    ">": "needs more than",
    "<=": "may be at most",
    "<": "must be under",
    "==": "must be",
    "!=": "must not be",
}


class Named(Protocol):
    id: str
    case_names: Sequence[str]
    gap_cause: tuple[str, str]

    @property
    def spell(self) -> Callable[[str], str]: ...


class Sentences:
    """A template's figures for some subjects, each at its own position. They are written out when asked for."""

    def __init__(
        self, template: Template, evaluator: Evaluator, position: tuple[Indices, ...], chosen: Indices, system: str
    ) -> None:
        self._template = template
        self._slots = []
        for formula, rounding in template.slots:
            unit = unit_of(formula, evaluator.program, system)
            values = to_plain(at_positions(evaluator.evaluate(formula), position)[chosen], formula.type, unit)
            self._slots.append((values, unit.text, rounding))
        self._written: list[str] = []

    def __getitem__(self, row: int) -> str:
        """All are written at once, slot by slot, as most values recur."""
        if not self._slots:
            return self._template.pieces[0]
        if not self._written:
            rows = list(zip(*(_shown(*slot) for slot in self._slots), strict=True))
            texts = {values: self._template.fill(values) for values in set(rows)}
            self._written = list(map(texts.__getitem__, rows))
        return self._written[row]


def _shown(values: list[Plain], unit: str, rounding: int) -> Iterator[str | None]:
    texts = {value: show(value, unit, rounding) for value in set(values) - {None, math.inf, -math.inf}}
    return map(texts.get, values)


class Findings:
    """What it takes to word a rule's violations, once the evaluator is gone."""

    def __init__(self, verdict: RuleVerdict, evaluator: Evaluator, system: str) -> None:
        self._rule, self._links = verdict.rule, verdict.links
        chosen = np.flatnonzero(verdict.status == VIOLATED)
        self._rows = {subject: row for row, subject in enumerate(chosen.tolist())}
        self._problems, self._fixes = (
            Sentences(text, evaluator, verdict.position, chosen, system)
            for text in (self._rule.problem, self._rule.fix)
        )
        choices = list(choices_in(self._rule.require, evaluator.program))
        self._found = {
            subject: [texts for choice in choices if (texts := choice.found(evaluator, verdict, subject))]
            for subject in (chosen[verdict.link[chosen] < 0].tolist() if choices else ())
        }

    def word(self, result: Result, subject: int, link: int) -> None:
        row = self._rows[subject]
        sentence = (self._problems[row] or self._title).rstrip(".")
        if result.comparison:
            value, limit = show_sides(result.value, result.limit, result.unit)
            sentence += f": {self._labels[link]} {value}, {_NEEDS[result.comparison]} {limit}"
        elif found := self._found.get(subject):
            sentence += ": " + ", ".join(dict.fromkeys(f"{_label(node)} {_quoted(words)}" for node, words in found))
            result.value = ", ".join(found[0].words)
        result.finding = f"{sentence} ({where})." if (where := result.where) else f"{sentence}."
        result.fix = self._fixes[row]

    @cached_property
    def _title(self) -> str:
        return self._rule.title or f"The criterion {print_formula(self._rule.require)} fails"

    @cached_property
    def _labels(self) -> list[str]:
        return [_label(link.value) for link in self._links]


def _label(node: Expression) -> str:
    if not isinstance(node, Name):
        return f"{print_formula(node)} ="
    return node.name.replace("_", " ") + (" is" if node.type.kind in ("text", "truth") else "")


def _quoted(words: list[str]) -> str:
    return " and ".join(f'"{word}"' for word in words)


def causes_by_subject(verdict: RuleVerdict, evaluator: Evaluator) -> dict[int, tuple[Cause, ...]]:
    found: dict[int, tuple[Cause, ...]] = dict.fromkeys(np.flatnonzero(verdict.status == UNDETERMINED).tolist(), ())
    for cause, holds in sorted(verdict.causes(evaluator).items(), key=lambda item: item[0]):
        for index in np.flatnonzero(holds).tolist():
            found[index] += (cause,)
    return found


def give_causes(result: Result, causes: Sequence[Cause], subject: Named) -> None:
    worded = _worded(
        tuple((cause, cause.missing and subject.spell(cause.missing)) for cause in causes if cause != NO_ROW)
    )
    result.doubts, result.missing, result.finding, result.fix = worded
    if NO_ROW in causes:
        table, sentence = subject.gap_cause
        result.missing, result.finding = (table, *result.missing), f"{sentence} {result.finding}".strip()
        result.doubts = (Doubt("", sentence), *result.doubts)


@lru_cache(maxsize=4096)
def _worded(causes: tuple[tuple[Cause, str], ...]) -> tuple[tuple[Doubt, ...], tuple[str, ...], str, str]:
    doubts = tuple(
        Doubt(missing, reason if missing else reason.rstrip(".") + ".", spelt) for (missing, reason), spelt in causes
    )
    missing = tuple(dict.fromkeys(doubt.missing for doubt in doubts if doubt.missing))
    return doubts, missing, *doubt_sentences(doubts)
