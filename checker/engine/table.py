"""The results of a frame's subjects, kept as arrays. A Result is made, and worded, only when it is asked for."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple
from weakref import WeakValueDictionary

import numpy as np

from checker.engine.evaluator import Evaluator
from checker.engine.margins import Link
from checker.engine.messages import Findings, Named, causes_by_subject, give_causes
from checker.engine.plain_values import tidy, unit_of
from checker.engine.trace import Cause
from checker.engine.verdicts import PASSED, UNDETERMINED, VIOLATED, RuleVerdict
from checker.language.texts import text_of
from checker.language.types import AXES, ZERO
from checker.packs.model import SEVERITIES
from checker.results.result import Plain, Result, Status
from checker.results.rows import Kind, Tally

_STATUSES: tuple[Status, ...] = ("not_applicable", "passed", "undetermined", "violated")
SUBJECT, RULE, STATUS, SEVERITY, LINK, MEMBER, BOLT, CASE = range(8)


class _Compared(NamedTuple):
    """`kind` is that of the two sides: number, text or truth."""

    comparison: str | None
    unit: str
    kind: str


class ResultTable:
    """A row for each subject and each rule that applies to it, in that order.

    The codes of a row are the subject, rule, status, severity, link, member, bolt and case, the last three from 1 or
    0 for none. Its figures are the value, limit and margin, as they are printed.
    """

    def __init__(
        self, verdicts: Sequence[RuleVerdict], evaluator: Evaluator, subjects: Sequence[Named], system: str
    ) -> None:
        self.rules = [verdict.rule.name for verdict in verdicts]
        self._subjects = subjects
        self._compared: dict[int, list[_Compared]] = {}
        self._findings: dict[int, Findings] = {}
        self._causes: dict[int, dict[int, tuple[Cause, ...]]] = {}
        self._open: WeakValueDictionary[tuple[int, int], Result] = WeakValueDictionary()
        columns = [self._columns(rule, one, evaluator, system) for rule, one in enumerate(verdicts) if one.roots]
        codes = np.hstack([np.empty((8, 0), np.int32), *(codes for codes, _ in columns)])
        figures = np.hstack([np.empty((3, 0)), *(figures for _, figures in columns)])
        order = np.argsort(codes[SUBJECT], kind="stable")
        self._codes, self._figures = codes.take(order, 1).T, figures.take(order, 1).T
        self._starts: list[int] = np.searchsorted(self._codes[:, SUBJECT], np.arange(len(subjects) + 1)).tolist()
        # The rule, status and severity of each row, as one number.
        self._kinds = ((codes[RULE] * len(_STATUSES) + codes[STATUS]) * len(SEVERITIES) + codes[SEVERITY])[order]
        self._finding_rows: dict[int, list[int]] = {}
        rows = np.flatnonzero(self._codes[:, STATUS] != PASSED)
        for row, subject in zip(rows.tolist(), self._codes[rows, SUBJECT].tolist(), strict=True):
            self._finding_rows.setdefault(subject, []).append(row)

    def results(self, subject: int) -> list[Result]:
        """One for every rule."""
        applying, id = self.applying(subject), self._subjects[subject].id
        return [applying.get(rule) or Result(id, name, "not_applicable") for rule, name in enumerate(self.rules)]

    def applying(self, subject: int) -> dict[int, Result]:
        """By the rule's position. None is kept, but a finding is the same object for as long as anyone holds it."""
        own = slice(*self._starts[subject : subject + 2])
        rows = zip(self._codes[own].tolist(), self._figures[own].tolist(), strict=True)
        return {codes[RULE]: self.result(codes, figures) for codes, figures in rows}

    def is_checked(self, subject: int) -> bool:
        return self._starts[subject] < self._starts[subject + 1]

    def findings(self, subject: int) -> list[Result]:
        """The results that did not pass. Most subjects have none, and then cost no more than a look-up."""
        if subject not in self._finding_rows:
            return []
        return [
            self.result(self._codes[row].tolist(), self._figures[row].tolist()) for row in self._finding_rows[subject]
        ]

    def finding_kinds(self, subject: int) -> list[Kind]:
        return [self._kind(*self._codes[row, RULE:LINK].tolist()) for row in self._finding_rows.get(subject, ())]

    def rows_of(self, subjects: list[int]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Their codes and figures, and the row at which each starts, with the end of the last."""
        firsts = np.array([self._starts[subject] for subject in subjects])
        counts = np.array([self._starts[subject + 1] for subject in subjects]) - firsts
        starts = np.append(0, np.cumsum(counts))
        rows = np.arange(starts[-1]) + np.repeat(firsts - starts[:-1], counts)
        return self._codes[rows], self._figures[rows], starts

    def case_names(self, subjects: list[int], cases: list[int]) -> list[str]:
        return [self._subjects[subject].case_names[case - 1] for subject, case in zip(subjects, cases, strict=True)]

    def bare(self, codes: list[int]) -> Result:
        """What the results with this rule, status, severity and link have in common."""
        comparison, unit, _ = self._compared[codes[RULE]][codes[LINK]]
        return Result("", *self._kind(*codes[RULE:LINK]), comparison=comparison, unit=unit)

    def compares_numbers(self, codes: np.ndarray) -> np.ndarray:
        """For each row, whether its figures stand for themselves, and not for words or truths."""
        numbers = np.ones(len(codes), bool)
        for rule, links in self._compared.items():
            if any(link.kind != "number" for link in links):
                numbers &= codes[:, RULE] != rule
        return numbers

    def result(self, codes: list[int], figures: list[float]) -> Result:
        if codes[STATUS] == PASSED:
            return self.worded(codes, figures)
        key = codes[SUBJECT], codes[RULE]
        if (result := self._open.get(key)) is None:
            result = self._open[key] = self.worded(codes, figures)
        return result

    def worded(self, codes: list[int], figures: list[float]) -> Result:
        subject, rule, status, severity, link, member, bolt, case = codes
        value, limit, margin = figures
        named, (comparison, unit, kind) = self._subjects[subject], self._compared[rule][link]
        result = Result(
            named.id,
            self.rules[rule],
            _STATUSES[status],
            SEVERITIES[severity],
            _plain(value, kind),
            comparison,
            _plain(limit, kind),
            unit,
            None if math.isnan(margin) else margin,
            member or None,
            bolt or None,
            named.case_names[case - 1] if case else None,
        )
        if status == VIOLATED:
            self._findings[rule].word(result, subject, link)
        elif status == UNDETERMINED:
            give_causes(result, self._causes[rule][subject], named)
        return result

    def tally(self, subjects: Sequence[int]) -> Tally:
        """How many of these subjects have each rule with each status and severity."""
        chosen = np.zeros(len(self._subjects), bool)
        chosen[subjects] = True
        kinds = self._kinds if chosen.all() else self._kinds[np.repeat(chosen, np.diff(self._starts))]
        shape = len(self.rules), len(_STATUSES), len(SEVERITIES)
        counts = np.bincount(kinds, minlength=np.prod(shape)).reshape(shape)
        counts[:, 0, 0] = len(subjects) - counts.sum(axis=(1, 2))
        return Counter({self._kind(*kind): counts.item(*kind) for kind in np.argwhere(counts).tolist()})

    def _kind(self, rule: int, status: int, severity: int) -> Kind:
        return self.rules[rule], _STATUSES[status], SEVERITIES[severity] if status else None

    def _columns(
        self, rule: int, verdict: RuleVerdict, evaluator: Evaluator, system: str
    ) -> tuple[np.ndarray, np.ndarray]:
        size = len(verdict.status)
        codes, figures = np.zeros((8, size), np.int32), np.full((3, size), np.nan)
        codes[:5] = np.arange(size), np.full(size, rule), verdict.status, verdict.severity, verdict.link
        for row, axis, position in zip(codes[5:], AXES, verdict.position, strict=True):
            if axis in verdict.axes:
                row[:] = position + 1 + (evaluator.cases.start if axis == "case" else 0)
        # The last entry serves the link -1, where nothing was compared.
        self._compared[rule] = [
            *(_convert(number, link, verdict, figures, evaluator, system) for number, link in enumerate(verdict.links)),
            _Compared(None, "", "number"),
        ]
        present = np.bincount(verdict.status, minlength=len(_STATUSES))
        if present[VIOLATED]:
            self._findings[rule] = Findings(verdict, evaluator, system)
        if present[UNDETERMINED]:
            self._causes[rule] = causes_by_subject(verdict, evaluator)
        if not present[0]:
            return codes, tidy(figures)
        applies = np.flatnonzero(verdict.status)
        return codes.take(applies, 1), tidy(figures.take(applies, 1))


def results_of(
    verdicts: Sequence[RuleVerdict], evaluator: Evaluator, subjects: Sequence[Named], system: str
) -> list[list[Result]]:
    """All of them at once, in a list for each subject."""
    return list(map(ResultTable(verdicts, evaluator, subjects, system).results, range(len(subjects))))


def _convert(
    number: int, link: Link, verdict: RuleVerdict, figures: np.ndarray, evaluator: Evaluator, system: str
) -> _Compared:
    """Fill in the figures of the subjects that this link governs, in the reader's unit."""
    typed = link.limit if link.value.type == ZERO else link.value
    unit, kind = unit_of(typed, evaluator.program, system), typed.type.kind
    sides = (unit.from_base(verdict.value), unit.from_base(verdict.limit), verdict.margin)
    np.copyto(figures, sides, where=verdict.link == number)
    return _Compared(link.operator, unit.text, kind if kind in ("text", "truth") else "number")


def _plain(figure: float, kind: str) -> Plain:
    if math.isnan(figure):
        return None
    return text_of(figure) if kind == "text" else bool(figure) if kind == "truth" else figure
