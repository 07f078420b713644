"""A whole run, from top to bottom: load, refuse what is too large, evaluate, uphold locks, apply waivers, report."""

import datetime
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from checker.engine.records import Record
from checker.files.inputs import noting_inputs
from checker.files.problems import InputError, Place, Problem, has_errors, in_file_order
from checker.files.yaml_documents import collector_paused
from checker.packs.find import is_path
from checker.packs.model import Library, Rule
from checker.results.outcome import CheckedFile, Outcome, Subject
from checker.run.batch import Batch
from checker.run.bom_needs import add_up
from checker.run.designs import Loader
from checker.run.limits import Limits
from checker.run.locks import Locks
from checker.run.model import Design
from checker.run.passed_over import remarks_on
from checker.run.selection import idle_packs, selection_problems
from checker.run.settings import Settings, Source
from checker.run.sources import Attempt, Listed, from_sources, try_opening
from checker.run.together import evaluate_together
from checker.run.unread import doubt_unread, stated_names, unread_notes
from checker.run.waivers import Waiver, account_for, apply_waivers
from checker.run.workers import read_all


def check_sources(sources: Iterable[Source], settings: Settings, jobs: int | None = 1) -> Outcome:
    """A file that is refused goes to the report's `problems`, and hides no other's results."""
    run = Run(settings)
    with collector_paused():
        designs = list(run.load(sources, jobs))
        add_up(designs)  # those that share a bill of materials
        run.add(*designs)
    return run.report()


def check_variants(
    design: Design,
    records: Sequence[Record],
    rules: Sequence[Rule],
    today: datetime.date,
    problems: list[Problem] | None = None,
) -> list[Subject]:
    """Records of one kind, judged as they would be in the design. What the input checks find goes to `problems`."""
    subjects = Batch(design.library.programs[records[0].kind], records).run(rules, [] if problems is None else problems)
    Locks(design, records[0].kind, rules).uphold(records, subjects)
    doubt_unread(design, records, subjects)
    apply_waivers([replace(waiver) for waiver in design.all_waivers], subjects, today)  # the copies keep the score
    return subjects


class _Loaded(NamedTuple):
    """A design, or the faults that prevent reading it. `inputs` were read for it either way."""

    design: Design | None
    faults: list[Problem]
    inputs: Iterable[Path]


def _try_loading(candidate: Listed, loader: Loader) -> Attempt[_Loaded]:
    opened, problems, unrelated = try_opening(candidate, loader)
    loaded = []
    for document, faults in opened:
        with noting_inputs() as inputs:
            try:
                loaded.append(_Loaded(loader.load(document, faults), [], inputs))
            except InputError as error:
                loaded.append(_Loaded(None, error.problems, inputs))
    return Attempt(loaded, problems, unrelated)


class Run:
    """The designs that were checked so far."""

    def __init__(self, settings: Settings, loader: Loader | None = None) -> None:
        self.settings = settings
        self.loader = loader or Loader(settings)
        self.today = settings.today or datetime.date.today()
        self.files: list[CheckedFile] = []
        self.problems: list[Problem] = []
        self._limits = Limits(settings)
        self._designs: list[Design] = []
        self._libraries: dict[Library, None] = {}
        self._waivers: dict[Waiver, None] = {}

    def load(self, sources: Iterable[Source], jobs: int | None = 1) -> Iterator[Design]:
        passed_over: dict[Path, str] = {}
        read: set[Path] = set()
        load_all = partial(read_all, _try_loading, loader=self.loader, jobs=jobs)
        sifting = self.loader, self.settings.skip_unrelated
        for design, faults, inputs in from_sources(sources, load_all, self.problems, passed_over, *sifting):
            self.problems += faults
            read.update(inputs)
            if design:
                yield design
        self.problems += remarks_on(passed_over, read | self.loader.pack_files)

    def add(self, *designs: Design) -> None:
        """Check designs. One with faults is evaluated too, for those that the packs' input checks find."""
        for design in designs:
            self._libraries[design.library] = None
            self._limits.refuse_too_large(design)
        evaluated = evaluate_together(designs, self.settings)
        stated = stated_names(designs)
        for design in designs:
            subjects: list[Subject] = []
            for kind, (rules, own) in evaluated[design].items():
                Locks(design, kind, rules).uphold(design.records_of(kind), own)
                if rules:
                    doubt_unread(design, design.records_of(kind), own)
                subjects += own
            self._conclude(design, subjects, stated)

    def _conclude(self, design: Design, subjects: list[Subject], stated: frozenset[str]) -> None:
        if design.is_sound and not any(subject.rules for subject in subjects):
            message = "There is nothing to check: no rule is selected."
            design.problems.append(Problem(Place(design.document.file), message))
        self.problems += design.problems
        if not design.is_sound:
            return
        self.problems += unread_notes(design, self.settings, stated)
        own = (pack for pack in design.own_packs if is_path(pack.text) and not self.settings.rulesets)
        self.problems += (Problem(pack.place, why, "warning") for pack, why in idle_packs(own, [design]))
        self.problems += apply_waivers(design.all_waivers, subjects, self.today)
        self._waivers |= dict.fromkeys(design.all_waivers)
        self._designs.append(design)
        self.files.append(
            CheckedFile(
                name=design.name,
                inputs=design.inputs,
                packs=design.library.packs,
                subjects=subjects,
                gate=design.gate(self.settings),
                title_block=design.title_block,
                today=self.today,
                design=design,
            )
        )

    def report(self) -> Outcome:
        """Some faults show only now: a pattern, pack or waiver that met nothing in any design."""
        accounts = [account_for(waiver, self.today) for waiver in self._waivers]
        problems = [*self.problems, *selection_problems(list(self._libraries), self.settings)]
        problems += (problem for _, found in accounts for problem in found)
        problems += (Problem(pack.place, why) for pack, why in idle_packs(self.loader.chosen, self._designs))
        if not self.files and not has_errors(problems) and not self.settings.skip_unrelated:
            problems.append(Problem(Place("boltcheck"), "There is nothing to check."))
        return Outcome(
            files=self.files,
            problems=in_file_order(problems),
            waivers=[use for use, _ in accounts],
            allow_undetermined=self.settings.allow_undetermined,
            may_be_empty=self.settings.skip_unrelated,
        )
