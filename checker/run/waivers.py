"""Waivers: findings that someone has accepted, for a reason and for a time."""

import datetime
import os
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import TYPE_CHECKING

from checker.files.nodes import Document, Node
from checker.files.problems import Place, Problem, quoted
from checker.files.reading import DocumentReading
from checker.results.outcome import Subject, WaiverUse
from checker.results.phrases import margin_text
from checker.results.result import Excuse, Result

if TYPE_CHECKING:
    from checker.run.waiver_terms import WaiverTerms


@dataclass(eq=False)
class Waiver:
    """A waiver in the course of a run."""

    terms: "WaiverTerms"
    place: Place
    in_project: bool
    excuses_locked: bool
    met_subject: bool = False
    met_finding: bool = False
    used: bool = False

    def covers(self, subject: Subject) -> bool:
        terms = self.terms
        if not (_matches(subject.id, terms.subject) and _matches(subject.place.sheet, terms.sheet or "*")):
            return False
        if not terms.file:
            return True
        folder = Path(self.place.file).resolve().parent
        file = Path(subject.place.file).resolve()
        return file.anchor == folder.anchor and _matches(Path(os.path.relpath(file, folder)).as_posix(), terms.file)


def read_waivers(node: Node | None, reading: DocumentReading) -> list[Waiver]:
    """Those of an assembly."""
    if node is None:
        return []
    from checker.run.waiver_terms import read_terms

    return waivers_of(read_terms(node, reading), reading.document, in_project=False)


def waivers_of(listed: list["WaiverTerms"], document: Document, in_project: bool) -> list[Waiver]:
    return [Waiver(terms, document.place(terms.node), in_project, excuses_locked=in_project) for terms in listed]


def apply_waivers(waivers: list[Waiver], subjects: list[Subject], today: datetime.date) -> list[Problem]:
    """Returns a warning for each waiver that names a finding and cannot excuse it."""
    problems = []
    for waiver in waivers:
        terms = waiver.terms
        for subject in filter(waiver.covers, subjects):
            waiver.met_subject = True
            if not subject.open_results():
                continue
            for result in subject.results:
                if not (result.is_open and _matches(result.rule, terms.rule)) or terms.expires < today:
                    continue
                waiver.met_finding = True
                if objection := _objection(waiver, subject, result):
                    message = f"This waiver does not excuse {result.rule} on {quoted(subject.id)}: {objection}."
                    problems.append(Problem(waiver.place, message, "warning"))
                else:
                    result.waiver = Excuse(terms.reason, terms.approver, terms.expires.isoformat(), result.status)
                    result.status, waiver.used = "waived", True
    return problems


def account_for(waiver: Waiver, today: datetime.date) -> tuple[WaiverUse, list[Problem]]:
    """What became of a waiver, once every file has been checked."""
    terms = waiver.terms
    use = WaiverUse(
        place=waiver.place,
        rule=terms.rule,
        subject=terms.subject,
        reason=terms.reason,
        approver=terms.approver,
        expires=terms.expires.isoformat(),
        margin=terms.margin,
        state="used",
    )
    name = f"The waiver of {terms.rule} on {quoted(terms.subject)}"
    if terms.expires < today:
        return use._replace(state="expired"), [Problem(waiver.place, f"{name} expired on {use.expires}.", "warning")]
    if waiver.used or waiver.met_finding:
        return use._replace(state="used" if waiver.used else "unused"), []
    # A project's waiver may be for a file that this run did not take in.
    if waiver.in_project and not waiver.met_subject:
        problem = Problem(waiver.place, f"{name} is unused: no such subject was checked.", "note")
    else:
        problem = Problem(waiver.place, f"{name} is unused: it matches no finding. Remove it.", "warning")
    return use._replace(state="unused"), [problem]


def _objection(waiver: Waiver, subject: Subject, result: Result) -> str:
    terms = waiver.terms
    is_locked = bool(subject.program.rules[result.rule].locked_by)
    if is_locked and terms.expires < datetime.date.today():
        return f"it expired on {terms.expires}, and the rule is locked, so --today cannot turn the date back"
    if is_locked and not waiver.excuses_locked:
        where = "the outermost project file" if waiver.in_project else "the project file"
        return f"the rule is locked, so only a waiver in {where} can"
    if terms.margin is not None and result.margin is None:
        return "it accepts a margin, and this result has none"
    if terms.margin is not None and result.margin is not None and result.margin < terms.margin - 1e-9:
        return f"the margin is {margin_text(result.margin)}, worse than the {margin_text(terms.margin)} accepted"
    return ""


def _matches(text: str, pattern: str) -> bool:
    """Only * and ? are special, as an id may hold brackets."""
    return fnmatchcase(text, pattern.replace("[", "[[]"))
