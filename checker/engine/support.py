"""What results rest on besides written inputs: defaults, given values and notes."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple, Self

from checker.engine.evaluator import Evaluator
from checker.engine.masks import NOWHERE, anywhere_along, where_unknown, within, without
from checker.engine.trace import Step, Trace, add_masks, live_children
from checker.language.axes import Axes, axes_of
from checker.language.functions import registered_functions
from checker.language.signatures import Mask
from checker.language.tree import Call, Choice, Expression, Logic, Name, Reduction, Text
from checker.language.types import AXES
from checker.packs.model import Program, per_program


class Support(NamedTuple):
    """What results rest on besides written inputs, each with its subjects."""

    defaults: dict[str, Mask]
    given: dict[str, Mask]
    notes: dict[tuple[str, str], Mask]

    def add(self, other: "Support") -> None:
        add_masks(self.defaults, other.defaults)
        add_masks(self.given, other.given)
        add_masks(self.notes, other.notes)


def support_of(roots: Iterable[Step], evaluator: Evaluator) -> Support:
    trace = _Support(evaluator)
    trace.run(roots)
    return trace.support


@per_program
def _forks(program: Program, by_bolt: frozenset[str], node: Expression) -> dict[tuple[int, ...], list[Expression]]:
    """The names in a formula, and the nodes beneath which the places may change. Arithmetic only passes them on.

    They are listed by the axes that they do not vary over.
    """
    forks: dict[tuple[int, ...], list[Expression]] = {}
    waiting, axes, functions = [node], program.axes(by_bolt), registered_functions()
    while waiting:
        if type(part := waiting.pop()) in (Name, Choice, Logic, Reduction) or (
            type(part) is Call and (not (function := functions.get(part.function)) or function.along)
        ):
            forks.setdefault(_others(axes_of(part, axes, functions)), []).append(part)
        else:
            waiting += part.children()
    return forks


@cache
def _others(axes: Axes) -> tuple[int, ...]:
    return tuple(index for index, axis in enumerate(AXES) if axis not in axes)


class _Support(Trace):
    def __init__(self, evaluator: Evaluator) -> None:
        super().__init__(evaluator)
        self.support = Support({}, {}, {})

    def descend(self, node: Expression, mask: Mask, owner: str) -> None:
        if mask is NOWHERE:
            return
        for idle, forks in _forks(self.evaluator.program, self.evaluator.frame.by_bolt, node).items():
            narrowed = anywhere_along(mask, idle)
            for fork in forks:
                if type(fork) is Name:
                    self.reach(fork.name, narrowed)
                else:
                    self.branch(fork, narrowed, owner)

    def branch(self, fork: Expression, mask: Mask, owner: str) -> None:
        if self.evaluator.slices and (whole := self.across_slices(fork, mask, owner)):
            return self.take_from(whole)
        if type(fork) is Call and fork.function == "assume" and isinstance(note := fork.arguments[1], Text):
            self.note(owner, note.text, without(mask, self.evaluator.unknown(fork)))
        for child, live in live_children(fork, mask, self.evaluator):
            self.descend(child, live, owner)
        return None

    def take_from(self, other: Self) -> None:
        self.support.add(other.support)

    def note(self, owner: str, text: str, mask: Mask) -> None:
        if mask is not NOWHERE:
            self.support.notes[owner, text] = self.subjects(mask) | self.support.notes.get((owner, text), False)

    def visit(self, name: str, mask: Mask) -> None:
        frame, definition = self.evaluator.frame, self.evaluator.program.definitions[name]
        if name in frame.given:
            add_masks(self.support.given, {name: self.subjects(mask) & frame.given[name]})
        if not definition.formula or (frame.absent and self.evaluator.is_absent(name)):
            return
        if name in frame.columns and (mask := within(mask, where_unknown(frame.columns[name]))) is NOWHERE:
            return
        if definition.note or definition.role != "quantity":
            used = without(mask, self.evaluator.unknown(Name(name)))
            if definition.note:
                self.note(name, definition.note, used)
            # A parameter that only repeats another is no assumption of its own.
            plain = (definition.entry and definition.entry.implied) or isinstance(definition.formula, Name)
            if definition.role != "quantity" and not plain:
                add_masks(self.support.defaults, {name: self.subjects(used)})
        self.descend(definition.formula, mask, name)
