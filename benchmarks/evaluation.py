"""The engine alone: from columns of inputs to each rule's status, margin and governing place."""

from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import numpy as np

from benchmarks import by_hand
from benchmarks.inputs import make_joints
from benchmarks.timing import best_of, call, show
from checker.engine.evaluator import Evaluator, Population, arithmetic
from checker.engine.frames import WALK_CELLS, build_frame, in_chunks
from checker.engine.records import Record
from checker.engine.verdicts import NOT_APPLICABLE, RuleVerdict, judge
from checker.files.yaml_documents import collector_paused
from checker.language.texts import code_of
from checker.packs.frame import Frame
from checker.packs.model import Program
from checker.run.designs import Loader
from checker.run.settings import Settings
from checker.run.sources import open_source


def read_joints(joints: list[dict]) -> tuple[Program, list[Record]]:
    with collector_paused():
        design = Loader(Settings()).load(*open_source({"units": "metric", "joints": joints}))
    return design.library.programs["joints"], design.records


def frames_of(records: list[Record], program: Program) -> list[Frame]:
    """As a run lays them out, and with their columns made."""
    frames = [build_frame(chunk, program) for chunk in in_chunks(records, padding=WALK_CELLS)]
    return [replace(frame, columns=dict(frame.columns)) for frame in frames]


@arithmetic()
def judge_all(program: Program, frames: list[Frame], rules: list[str]) -> list[dict[str, RuleVerdict]]:
    evaluators = map(Population(program, lambda: frames).evaluator, frames)
    return [{name: judge(program.rules[name], evaluator) for name in rules} for evaluator in evaluators]


@np.errstate(all="ignore")
def evaluation(folder: Path, count: int = 100_000) -> bool:
    program, records = read_joints(make_joints(count))
    frames = frames_of(records, program)
    # The baseline knows no padding.
    exact = [build_frame(chunk, program) for chunk in in_chunks(records)]
    plain = [(_plain_inputs(program, frame), frame.counts[1]) for frame in exact]
    for frame, inputs in zip(exact, plain, strict=True):
        shared = _confirm(by_hand.least_margins(*inputs), program, frame)
    works = (
        call(lambda: judge_all(program, frames, list(program.rules))),
        call(lambda: judge_all(program, frames, shared)),
        call(lambda: [by_hand.least_margins(*inputs) for inputs in plain]),
    )
    with collector_paused():
        whole, same, baseline = best_of(5, *works)
    met = show(f"evaluating {count:,} joints, {len(shared)} rules / NumPy", same, baseline, 2.5, 1.2)
    return show(f"  all {len(program.rules)} rules / the same", whole, baseline) and met


def _plain_inputs(program: Program, frame: Frame) -> SimpleNamespace:
    evaluator = Evaluator(program, frame)
    inputs = SimpleNamespace(**{name: evaluator.value(name) for name in by_hand.INPUTS})
    inputs.is_inch = evaluator.value("thread_system") == code_of("inch")
    inputs.allowed_surface_pressure = inputs.allowed_surface_pressure + np.zeros(inputs.thickness.shape)
    return inputs


def _confirm(margins: dict[str, np.ndarray], program: Program, frame: Frame) -> list[str]:
    """A baseline that worked out something else would prove nothing."""
    for rule, outcome in judge_all(program, [frame], list(margins))[0].items():
        applies = outcome.status != NOT_APPLICABLE
        ours = np.where(applies, outcome.margin, np.inf) if applies.any() else np.inf
        if not np.allclose(ours, margins[rule], rtol=1e-7, atol=1e-8):
            raise RuntimeError(f"The pack and benchmarks/by_hand.py disagree on {rule}.")
    return list(margins)
