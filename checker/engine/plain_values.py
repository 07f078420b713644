"""From arrays in base units to plain values in a reader's units."""

import math

import numpy as np

from checker.engine.evaluator import Evaluator
from checker.engine.reductions import spread
from checker.files.display import display_unit
from checker.files.units import NO_UNIT, PURE, Unit
from checker.language.signatures import Values
from checker.language.texts import text_of
from checker.language.tree import Call, Expression, Name, Number, Reduction, walk
from checker.language.types import AXES, Type, in_axis_order
from checker.packs.model import Program, per_program
from checker.results.result import Plain, Quantity


def unit_of(node: Expression, program: Program, system: str) -> Unit:
    """The unit to print an expression in: that of the first thing in it with the same dimension."""
    return unit_of_name(node.name, program, system) if isinstance(node, Name) else _unit_of(program, node, system)


def unit_of_name(name: str, program: Program, system: str) -> Unit:
    return _unit_of(program, _as_node(program, name), system)


@per_program
def _as_node(program: Program, name: str) -> Name:
    return Name(name, type=program.definitions[name].type)


@per_program
def _unit_of(program: Program, node: Expression, system: str) -> Unit:
    if node.type.kind != "number":
        return NO_UNIT
    # A ratio of two angles is no angle.
    plain = node.type.dimension == PURE and not isinstance(node, Name | Number | Reduction)
    plain = plain and not (isinstance(node, Call) and node.function in ("min", "max", "abs"))
    units = (
        program.definitions[part.name].unit if isinstance(part, Name) else part.unit
        for part in ([] if plain else walk(node))
        if isinstance(part, Name | Number) and part.type == node.type
    )
    return display_unit(node.type.dimension, node.type.is_point, system, next(units, None))


def tidy(values: Values) -> Values:
    """To 12 significant figures, which drops the noise of converting units."""
    scale = 10.0 ** np.minimum(11 - np.floor(np.log10(np.abs(values))), 22)
    return np.where(np.abs(values) < 1e12, np.rint(values * scale) / scale, values) + 0.0


def to_plain(values: Values, type: Type, unit: Unit) -> list[Plain]:
    """A flat array as numbers, text or truths, with None for unknown."""
    if type.kind == "text":
        return [None if math.isnan(code) else text_of(code) for code in values.tolist()]
    if type.kind == "truth":
        return [None if math.isnan(truth) else bool(truth) for truth in values.tolist()]
    numbers: list[Plain] = tidy(values if unit is NO_UNIT else unit.from_base(values)).tolist()
    return [None if number != number else number for number in numbers] if np.isnan(values).any() else numbers


def quantities_of(name: str, evaluator: Evaluator, system: str, most: float = math.inf) -> list[Quantity]:
    """The name's value for each subject of the frame. One with more than `most` entries is cut to its extremes."""
    program, slices = evaluator.program, evaluator.slices
    frame = slices.frame if slices else evaluator.frame
    axes = in_axis_order(program.axes(frame.by_bolt)[name])
    values = slices.gather(Name(name)) if slices and "case" in axes else evaluator.value(name)
    unit, type = unit_of_name(name, program, system), program.definitions[name].type
    if not axes:
        plain = to_plain(values.ravel(), type, unit)
        return [Quantity(value, unit.text, ()) for value in plain] * (frame.size // len(plain))
    found: dict[int, Quantity] = {}
    varying, values = [AXES.index(axis) for axis in axes], spread(values, 3, frame.size)
    for subjects, counts in frame.by_counts(varying):
        own = values[: counts[0], : counts[1], : counts[2]].take(subjects, 3)
        if math.prod(shape := [counts[axis] for axis in varying]) > most:
            least, greatest = (to_plain(end.reduce(own, (0, 1, 2)), type, unit) for end in (np.fmin, np.fmax))
            listed = [Quantity(a if a == b else [a, b], unit.text, ()) for a, b in zip(least, greatest, strict=True)]
        else:
            full = [count if axis in varying else 1 for axis, count in enumerate(counts)]
            flat = to_plain(np.moveaxis(np.broadcast_to(own, (*full, len(subjects))), -1, 0).ravel(), type, unit)
            listed = [Quantity(value, unit.text, axes) for value in np.array(flat, object).reshape(-1, *shape).tolist()]
        found |= zip(subjects.tolist(), listed, strict=True)
    return [found[subject] for subject in range(frame.size)]
