"""Records through the engine, a chunk at a time."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from checker.engine.assessment import Assessment, assess
from checker.engine.evaluator import Evaluator, Population, arithmetic
from checker.engine.frames import CHUNK_CELLS, WALK_CELLS, build_frame, in_chunks
from checker.engine.masks import NOWHERE
from checker.engine.messages import Sentences
from checker.engine.plain_values import quantities_of
from checker.engine.records import Record
from checker.files.problems import Problem, quoted
from checker.files.progress import progress
from checker.packs.frame import Frame
from checker.packs.model import InputCheck, Program, Rule
from checker.results.outcome import Subject
from checker.results.result import Quantity
from checker.results.rows import TableRow


class Batch:
    """Records of one kind. `over=subject` ranges over them all."""

    def __init__(
        self, program: Program, records: Sequence[Record], chunk_cells: int = CHUNK_CELLS, padding: int = WALK_CELLS
    ) -> None:
        self.program = program
        self.records = records
        self.chunks = list(in_chunks(records, chunk_cells, padding))
        self._frames: list[Frame] = []
        self._population = Population(program, self._all_frames, chunk_cells)

    def evaluators(self, whole: bool = False) -> Iterator[tuple[list[Record], Evaluator]]:
        """Unless `whole`, a record that is larger than a chunk gets the evaluator of its first slice."""
        for index, chunk in enumerate(self.chunks):
            self._current = index, self._frames[index] if self._frames else build_frame(chunk, self.program)
            frame, population = self._current[1], self._population
            yield chunk, Evaluator(self.program, frame, population) if whole else population.evaluator(frame)

    def _all_frames(self) -> list[Frame]:
        """Frames are kept only if a formula ranges over the subjects."""
        at, frame = self._current
        self._frames = [frame if i == at else build_frame(chunk, self.program) for i, chunk in enumerate(self.chunks)]
        return self._frames

    def run(self, rules: Sequence[Rule], problems: list[Problem], quantities: bool = False) -> list[Subject]:
        """A subject for each record, in their order. What the packs' input checks find goes to `problems`."""
        subjects, faults = self.judge(rules, quantities)
        problems += (problem for _, problem in faults)
        return subjects

    @arithmetic()
    def judge(self, rules: Sequence[Rule], quantities: bool) -> tuple[list[Subject], list[tuple[Record, Problem]]]:
        subjects: dict[Record, Subject] = {}
        faults: list[tuple[Record, Problem]] = []
        with progress("Checking", sum(math.prod(record.counts) for record in self.records)) as tick:
            for chunk, evaluator in self.evaluators(whole=quantities):
                faults += input_problems(chunk, evaluator)
                assessment = assess(rules, evaluator, chunk, chunk[0].system, tick)
                subjects |= zip(chunk, self._subjects(chunk, evaluator, assessment, quantities), strict=True)
        return [subjects[record] for record in self.records], faults

    def _subjects(
        self, chunk: list[Record], evaluator: Evaluator, assessment: Assessment, quantities: bool
    ) -> Iterator[Subject]:
        system = chunk[0].system
        results, assumptions = assessment
        names = self.program.definitions if quantities else ()
        columns = {name: quantities_of(name, evaluator, system) for name in names}
        for index, record in enumerate(chunk):
            yield Subject(
                id=record.id,
                kind=record.kind,
                place=record.place,
                system=system,
                results=results if isinstance(results, list) else TableRow(results, index),
                assumptions=assumptions[index],
                quantities={name: _as_listed(column[index], record) for name, column in columns.items()}
                if quantities
                else None,
                details=record.details,
                program=self.program,
                inputs=record,
                peers=self.records,
            )


def input_problems(chunk: list[Record], evaluator: Evaluator) -> Iterator[tuple[Record, Problem]]:
    """The first place in each record at which each of the packs' input checks is known to hold."""
    program = evaluator.program
    found: dict[tuple[InputCheck, Record], tuple[tuple[int, ...], str]] = {}
    for part in evaluator.slices.evaluators() if evaluator.slices else [evaluator]:
        for check in program.checks.values():
            if (holds := part.truth(check.when).true) is NOWHERE:
                continue
            holds = np.broadcast_to(holds, (*holds.shape[:3], len(chunk)))
            position = np.unravel_index(holds.reshape(-1, len(chunk)).argmax(axis=0), holds.shape[:3])
            faulty = np.flatnonzero(holds.any(axis=(0, 1, 2)))
            messages = Sentences(check.message, part, position, faulty, chunk[0].system)
            for row, index in enumerate(faulty.tolist()):
                member, bolt, case = (int(axis[index]) for axis in position)
                here = (member, bolt, part.cases.start + case), messages[row]
                found[check, chunk[index]] = min(here, found.get((check, chunk[index]), here))
    for (check, record), (at, message) in found.items():
        place = record.locate(check.at, program, at)
        yield record, Problem(place, f"In {quoted(record.id)}, {message or check.name}", check.level)


def _as_listed(quantity: Quantity, record: Record) -> Quantity:
    if not record.listed_cases or "case" not in quantity.axes:
        return quantity
    return quantity._replace(value=np.array(quantity.value, object)[..., list(record.listed_cases)].tolist())
