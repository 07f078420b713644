"""Each subject in one line: its own verdict, and the result that governs it."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import Literal, NamedTuple, TypeAlias

from checker.language.tree import names_in
from checker.packs.model import Program, per_program
from checker.results.outcome import CheckedFile, Outcome, Subject, badness
from checker.results.result import Result

# A subject that needs a waiver is `waived`, and one that no rule applies to is `unchecked`.
SubjectVerdict: TypeAlias = Literal["fail", "incomplete", "waived", "pass", "unchecked"]


class SubjectSummary(NamedTuple):
    """`blocking` are the results that keep it from passing, worst first."""

    subject: Subject
    verdict: SubjectVerdict
    blocking: list[Result]

    @property
    def governing(self) -> Result | None:
        """What blocks it, or else its worst finding or least margin. A mere note does not govern."""
        if self.blocking:
            return self.blocking[0]
        results = applying(self.subject)
        results = [result for result in results if result.severity != "info"] or results
        if all(result.status == "passed" for result in results):
            # A bolt that is just long enough says nothing of how much load the joint can take.
            loaded = _loaded_rules(self.subject.program)
            results = [result for result in results if result.rule in loaded] or results
        return min(results, key=standing, default=None)


@per_program
def _loaded_rules(program: Program) -> set[str]:
    """Those whose criterion rests on a load."""
    loads = {name for name, definition in program.definitions.items() if definition.is_load}
    return {rule.name for rule in program.rules.values() if loads & program.beneath(names_in(rule.require))}


def summaries_of(report: Outcome) -> list[SubjectSummary]:
    return [summary_of(report, file, subject) for file in report.files for subject in file.subjects]


def summary_of(report: Outcome, file: CheckedFile, subject: Subject) -> SubjectSummary:
    verdict = verdict_of(report, file, subject)
    findings = subject.open_results() if verdict in ("fail", "incomplete") else []
    blocking = [result for result in findings if report.blocks(file, subject, result)]
    blocking.sort(key=lambda result: (result.status != "violated", badness(result)))
    return SubjectSummary(subject, verdict, blocking)


def verdicts_of(report: Outcome, file: CheckedFile) -> Iterator[SubjectVerdict]:
    """Of its subjects. Many have findings of the same kinds, which are weighed once."""
    known: dict[object, SubjectVerdict] = {}
    for subject in file.subjects:
        if (key := (subject.is_checked, subject.cut_rules, *subject.finding_kinds())) not in known:
            known[key] = verdict_of(report, file, subject)
        yield known[key]


def verdict_of(report: Outcome, file: CheckedFile, subject: Subject) -> SubjectVerdict:
    if not subject.is_checked:
        return "unchecked"
    others = [Result(subject.id, *kind) for kind in subject.finding_kinds()]
    if blocking := {result.status for result in others if report.blocks(file, subject, result)}:
        return "fail" if "violated" in blocking else "incomplete"
    return "waived" if any(result.status == "waived" for result in others) else "pass"


def standing(result: Result | None) -> tuple[float, ...]:
    """Sorts findings first, then what is waived, then passes by their margins."""
    if result is None:
        return (3,)
    if result.is_open:
        return (0, *badness(result))
    return 1 if result.waiver else 2, math.inf if result.margin is None else result.margin


def applying(subject: Subject) -> list[Result]:
    return list(subject.applying().values())


def distinct_names(subjects: list[Subject]) -> dict[Subject, str]:
    """Each subject's id, with its sheet or file if another subject has that id too."""
    ids = Counter(subject.id for subject in subjects)
    on_sheets = Counter((subject.id, subject.place.sheet) for subject in subjects)

    def name(subject: Subject) -> str:
        sheet = subject.place.sheet
        if ids[subject.id] == 1 or subject.details:
            return subject.id
        if sheet and on_sheets[subject.id, sheet] == 1:
            return f"{subject.id} ({sheet})"
        return f"{subject.id} ({subject.place._replace(line=0)})"

    return {subject: name(subject) for subject in subjects}


def rules_not_run(report: Outcome) -> list[str]:
    """Those of the loaded packs that were not selected."""
    samples = {(subject.program, len(subject.rules)): subject for subject in report.subjects}.values()
    return sorted({name for one in samples for name in one.program.rules.keys() - set(one.rules)})
