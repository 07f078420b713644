"""The same checks in what a user might pick instead. Install them with the extra `rivals`.

Each module's `prepare` takes plain numbers, and gives a function that works out each joint's least factors.
"""

from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

import numpy as np

import checker
from benchmarks.evaluation import judge_all, read_joints
from benchmarks.inputs import make_joints
from benchmarks.timing import best_of, call, show
from checker.engine.evaluator import Evaluator
from checker.engine.frames import WALK_CELLS, build_frame, in_chunks
from checker.engine.records import Record
from checker.engine.verdicts import NOT_APPLICABLE
from checker.packs.model import Program

# Each module here, with what it imports.
RIVALS = {
    "with_openfisca": "openfisca_core",
    "with_zen": "zen",
    "with_me_toolbox": "me_toolbox",
    "with_ezbolt": "ezbolt",
}
_FACTS = (
    *("diameter", "pitch", "length", "thread_length", "thickness", "member_modulus", "bolt_modulus", "proof_strength"),
    *("joint_constant", "proof_load", "preload", "min_preload", "shear_area", "bolt_shear_strength"),
    *("bolt_x", "bolt_y", "tension", "shear_x", "moment_x", "moment_y", "torsion"),
)


def compare(folder: Path) -> bool:
    """Whether we are ahead of each that is installed."""
    ahead = True
    for name, package in RIVALS.items():
        if find_spec(package) is None:
            print(f"{package} is not installed")
        else:
            rival = import_module(f"{__name__}.{name}")
            for count in rival.JOINTS:
                ahead &= _race(rival, package, count)
    return ahead


def _race(rival, package: str, count: int) -> bool:
    joints = [rival.adapt(joint) if hasattr(rival, "adapt") else joint for joint in make_joints(count)]
    program, records = read_joints(joints)
    theirs = rival.prepare(facts := _facts(program, records))
    for record, known in zip(records, facts, strict=True):  # what the rival is told, we are told too
        record.values |= {name: known[name][0] for name in rival.GIVEN}
    works = (
        call(lambda: _least_factors(program, records, rival.RULES)),
        call(lambda: checker.check({"units": "metric", "joints": joints}, select=rival.RULES)),
        call(theirs),
    )
    ours, whole, other = best_of(3, *works)
    ahead = show(f"{len(joints):,} joints / {package}", ours, other, 1, 0.5)
    show("  with reading, catalog and report / the same", whole, other)
    our_factors = _least_factors(program, records, rival.RULES)
    for rule, factors in theirs().items():
        with np.errstate(all="ignore"):
            differences = np.where(factors == our_factors[rule], 0, np.abs(factors / our_factors[rule] - 1))
        spread = f"{np.nanmedian(differences):.1e} at the median, {np.nanmax(differences):.1e} at most"
        print(f"  {rule}: answers differ by {spread}; {np.isnan(factors).sum()} unanswered")
    return ahead


def _least_factors(program: Program, records: list[Record], rules: list[str]) -> dict[str, np.ndarray]:
    factors = {rule: np.full(len(records), np.inf) for rule in rules}
    positions = {record: index for index, record in enumerate(records)}
    chunks = list(in_chunks(records, padding=WALK_CELLS))
    frames = [build_frame(chunk, program) for chunk in chunks]
    for chunk, outcomes in zip(chunks, judge_all(program, frames, rules), strict=True):
        indices = np.array([positions[record] for record in chunk])
        for rule, outcome in outcomes.items():
            if (applies := outcome.status != NOT_APPLICABLE).any():
                factors[rule][indices[applies]] = outcome.value[applies]
    return factors


@np.errstate(all="ignore")
def _facts(program: Program, records: list[Record]) -> list[dict[str, list[float]]]:
    """For each joint, a list for each name: of one value, or of one for each member, bolt or case."""
    facts: dict[Record, dict[str, list[float]]] = {record: {} for record in records}
    for chunk in in_chunks(records):
        evaluator = Evaluator(program, frame := build_frame(chunk, program))
        for name in _FACTS:
            axes = program.axes()[name]
            shape = [
                count if axis in axes else 1
                for axis, count in zip(("member", "bolt", "case"), frame.counts, strict=True)
            ]
            values = np.broadcast_to(evaluator.value(name), (*shape, frame.size)).reshape(-1, frame.size)
            for record, own in zip(chunk, values.T.tolist(), strict=True):
                facts[record][name] = own
    return list(facts.values())
