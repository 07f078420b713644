"""Walking back from results to what they rest on, along the branches that each subject took."""

import heapq
from collections.abc import Iterable, Iterator
from operator import attrgetter
from typing import Any, NamedTuple, Self

import numpy as np

from checker.engine.evaluator import Evaluator
from checker.engine.masks import NOWHERE, anywhere_along, places, union, within, without
from checker.engine.slices import CASE
from checker.language.functions import registered_functions
from checker.language.signatures import Mask
from checker.language.tree import Call, Choice, Expression, Logic, Lookup, Name, Reduction, Text
from checker.language.types import AXES
from checker.packs.model import AXIS_LISTS

Step = tuple[Expression, Mask]


class Cause(NamedTuple):
    """Why a value is unknown: an input that is `missing`, with a hint, or else a `reason` alone."""

    missing: str
    reason: str


# A table has no row for the place. The subject knows which table, and which rows it lacks.
NO_ROW = Cause("", "A table has no row for this")


def live_children(node: Expression, mask: Mask, evaluator: Evaluator) -> Iterator[Step]:
    """The parts of a node that its value rests on at the places `mask`, each with its own places."""
    match node:
        case Choice(branches, otherwise):
            for test, then in branches:
                yield test, mask
                condition = evaluator.truth(test)
                yield then, within(mask, condition.true)
                if (mask := within(mask, condition.false)) is NOWHERE:
                    return
            yield otherwise, mask
        case Logic(operator, operands):
            where_decisive = attrgetter("true" if operator == "or" else "false")
            decided = within(mask, where_decisive(evaluator.truth(node)))
            undecided = without(mask, decided)
            for operand in operands:
                if decided is NOWHERE and undecided is NOWHERE:
                    return
                decides = NOWHERE if decided is NOWHERE else within(decided, where_decisive(evaluator.truth(operand)))
                yield operand, union(undecided, decides)
                decided = without(decided, decides)
        case Call("first_known", arguments):
            for argument in arguments:
                yield argument, mask
                if (mask := within(mask, evaluator.unknown(argument))) is NOWHERE:
                    return
        case Call("known" | "stated" | "unknown"):
            return
        case Reduction(_, arguments, over, where) if over in AXES:
            mask = anywhere_along(mask, (AXES.index(over),))
            if where:
                yield where, mask
                mask = without(mask, evaluator.truth(where).false)
            yield from ((argument, mask) for argument in arguments)
        case _:
            function = registered_functions().get(node.function) if isinstance(node, Call) else None
            if function and function.along:
                mask = anywhere_along(mask, (AXES.index(function.along),))
            yield from ((child, mask) for child in node.children())


class Trace:
    """Visits each name once, after everything that uses it."""

    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator = evaluator
        self.nobody = np.zeros(evaluator.frame.size, bool)
        self.reached: dict[str, Mask] = {}
        self.waiting: list[tuple[int, str]] = []

    def run(self, roots: Iterable[Step]) -> None:
        for node, mask in roots:
            self.descend(node, places(mask), "the criterion")
        while self.waiting:
            _, name = heapq.heappop(self.waiting)
            self.visit(name, self.reached.pop(name))

    def reach(self, name: str, mask: Mask) -> None:
        if name in self.reached:
            mask = union(mask, self.reached[name])
        else:
            heapq.heappush(self.waiting, (-self.evaluator.program.order[name], name))
        self.reached[name] = mask

    def subjects(self, mask: Mask) -> Mask:
        return anywhere_along(mask).ravel() | self.nobody

    def across_slices(self, node: Expression, mask: Mask, owner: str) -> Self | None:
        """A reduction over the cases rests on those of every slice. None for any other node."""
        slices = self.evaluator.slices
        if not (slices and isinstance(node, Reduction) and node.over == "case"):
            return None
        mask = anywhere_along(mask, (CASE,))

        def trace_all() -> Any:
            whole = type(self)(slices.evaluator(slices.runs[0]))
            for evaluator in slices.evaluators():
                part = type(self)(evaluator)
                for child, child_places in live_children(node, mask, evaluator):
                    part.descend(child, child_places, owner)
                part.run([])
                whole.take_from(part)
            return whole

        traced: Self = slices.once((type(self), node, mask.shape, mask.tobytes()), trace_all)
        return traced

    def take_from(self, other: Self) -> None:
        raise NotImplementedError

    def descend(self, node: Expression, mask: Mask, owner: str) -> None:
        raise NotImplementedError

    def visit(self, name: str, mask: Mask) -> None:
        raise NotImplementedError


def add_masks(masks: dict[Any, Mask], more: dict[Any, Mask]) -> None:
    masks |= {key: mask | masks.get(key, False) for key, mask in more.items()}


def causes_of_unknown(roots: Iterable[Step], evaluator: Evaluator) -> dict[Cause, Mask]:
    """Each cause, with the subjects that it holds for."""
    trace = _Blame(evaluator)
    trace.run(roots)
    return trace.causes


class _Blame(Trace):
    def __init__(self, evaluator: Evaluator) -> None:
        super().__init__(evaluator)
        self.causes: dict[Cause, Mask] = {}

    def blame(self, mask: Mask, missing: str = "", reason: str = "") -> None:
        if mask.any():
            cause = Cause(missing, reason)
            self.causes[cause] = self.subjects(mask) | self.causes.get(cause, False)

    def descend(self, node: Expression, mask: Mask, owner: str) -> None:
        if mask is NOWHERE or (mask := within(mask, self.evaluator.unknown(node))) is NOWHERE:
            return None
        if isinstance(node, Name):
            return self.reach(node.name, mask)
        if isinstance(node, Reduction) and node.over in self.evaluator.frame.absent:
            return self.blame(mask, AXIS_LISTS[node.over])
        if isinstance(node, Call) and node.function == "stated":
            return self.blame(mask, *NO_ROW)
        if whole := self.across_slices(node, mask, owner):
            return self.take_from(whole) if whole.causes else self.blame(mask, reason=self.reason(node, owner))
        explained = NOWHERE
        for child, live in live_children(node, mask, self.evaluator):
            if live is not NOWHERE:
                unknown = within(live, self.evaluator.unknown(child))
                explained = union(explained, anywhere_along(unknown))
                self.descend(child, unknown, owner)
        if (unexplained := without(mask, explained)) is not NOWHERE:
            self.blame(unexplained, reason=self.reason(node, owner))
        return None

    def take_from(self, other: Self) -> None:
        add_masks(self.causes, other.causes)

    def visit(self, name: str, mask: Mask) -> None:
        definition = self.evaluator.program.definitions[name]
        if (gap := self.evaluator.frame.gaps.get(name)) is not None:
            self.blame(mask & gap, *NO_ROW)
            mask = without(mask, gap)
        if self.evaluator.is_absent(name):
            for axis in self.evaluator.frame.absent.intersection(definition.per):
                self.blame(mask, AXIS_LISTS[axis])
        elif definition.role == "input" and definition.entry and not (definition.entry.implied and definition.formula):
            self.blame(mask, definition.written_as, definition.entry.hint)
        elif definition.formula:
            self.descend(definition.formula, mask, name)

    def reason(self, node: Expression, owner: str) -> str:
        match node:
            case Call("unknown", (Text(reason),)):
                return reason
            case Call(name) if (function := registered_functions().get(name)) and function.failure:
                return function.failure
            case Lookup(table, column):
                advice = f" State {owner} under given." if owner in self.evaluator.program.definitions else ""
                keys = " and ".join(self.evaluator.program.tables[table].keys)
                return f"The table {table} has no {column} for this {keys}.{advice}"
            case Reduction(function, _, "subject"):
                return f"In {owner}, {function}() over subjects finds no value, or meets one that is unknown."
            case Reduction(function, _, over):
                return f"In {owner}, {function}() finds no {over} to take."
        return f"The formula of {owner} has no value for these inputs."
