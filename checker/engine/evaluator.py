"""The one evaluator. It works out a name when it is first asked for, and skips branches that no subject takes."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fnmatch import fnmatchcase
from functools import cache, reduce
from itertools import pairwise

import numpy as np

from checker.engine import logic, masks
from checker.engine.logic import (
    ALWAYS,
    NEVER,
    ONE,
    UNKNOWN,
    ZERO,
    Truths,
    as_values,
    blanked,
    both,
    compare,
    constant,
    either,
    truths,
    unknown_in,
)
from checker.engine.lookups import Finder
from checker.engine.masks import EVERYWHERE, NOWHERE, where_unknown
from checker.engine.memory import Constants, Found, Memory
from checker.engine.reductions import entry_at, quantify, reduce_along, reduce_in_groups, run_along, spread
from checker.engine.slices import Slices
from checker.language import tree
from checker.language.axes import Axes, axes_of
from checker.language.functions import registered_functions
from checker.language.signatures import Values
from checker.language.texts import code_of, text_of
from checker.language.tree import Expression
from checker.language.types import AXES
from checker.packs.frame import Frame
from checker.packs.model import Program, per_program

# NumPy copies broadcast rows that are shorter than its buffer, which takes a third longer than using them in place.
_BUFFER_SIZE = 256


@contextmanager
def arithmetic() -> Iterator[None]:
    """For evaluating: infinities and NaN are ordinary values here."""
    with np.errstate(all="ignore"):
        np.setbufsize(_BUFFER_SIZE)  # until the state is left
        yield


class Population:
    """All the subjects of one kind in a file, which is what `over=subject` ranges over."""

    def __init__(self, program: Program, frames: Callable[[], list[Frame]], cells: int | None = None) -> None:
        self.program = program
        self.cells = cells
        self.frames = cache(frames)
        self._reduced: dict[Expression, dict[Frame, Values]] = {}
        self._constants: dict[object, Constants] = {}

    def constants(self, frame: Frame) -> Constants:
        """The values that rest on no input and no count. They are the same in all frames that state the same names."""
        return self._constants.setdefault((frozenset(frame.columns), frozenset(frame.gaps), frame.absent), {})

    def evaluator(self, frame: Frame) -> "Evaluator":
        """For a subject of more than `cells`, the evaluator of its first slice."""
        if self.cells is None or frame.cells <= self.cells or frame.size > 1 or frame.counts[2] == 1:
            return Evaluator(self.program, frame, self)
        slices = Slices(
            frame, self.cells, lambda part, slices, cases: Evaluator(self.program, part, self, slices, cases)
        )
        return slices.evaluator(slices.runs[0])

    def reduce(self, node: tree.Reduction, frame: Frame) -> Values:
        if node not in self._reduced:
            parts = (node.arguments[0] if node.arguments else _ALWAYS, node.where or _ALWAYS, *node.by)
            evaluators = map(self.evaluator, self.frames())
            columns = zip(*([evaluator.per_subject(part) for part in parts] for evaluator in evaluators), strict=True)
            values, where, *keys = map(np.concatenate, columns)
            ends = np.cumsum([other.size for other in self.frames()])
            results = np.split(reduce_in_groups(node.function, values, where, keys), ends[:-1])
            self._reduced[node] = dict(zip(self.frames(), results, strict=True))
        return self._reduced[node][frame].reshape(1, 1, 1, -1)


class Evaluator(Memory):
    """Call it under `arithmetic()`.

    With `slices`, the frame holds only these `cases` of its subject.
    """

    def __init__(
        self,
        program: Program,
        frame: Frame,
        population: Population | None = None,
        slices: "Slices[Evaluator] | None" = None,
        cases: slice = slice(0, None),
    ) -> None:
        self.frame = frame
        self.population = population or Population(program, lambda: [frame])
        self.slices = slices
        self.cases = cases
        self._finder = Finder()
        super().__init__(program, dict(slices.shared) if slices else {}, self.population.constants(frame))

    def axes_of(self, *nodes: Expression) -> Axes:
        return _axes_of(self.program, self.frame.by_bolt, *nodes)

    def per_subject(self, node: Expression) -> Values:
        """One value for each subject; unknown where it differs between the subject's bolts."""
        values = self.evaluate(node)
        least, greatest = values.min(axis=(0, 1, 2)), values.max(axis=(0, 1, 2))
        return np.broadcast_to(np.where(least == greatest, least, np.nan), self.frame.size)

    def is_absent(self, name: str) -> bool:
        """Whether the name belongs to a list that was left out."""
        return not self.frame.absent.isdisjoint(self.program.definitions[name].per)

    def _column(self, name: str) -> Values | None:
        is_stated = name in self.frame.columns
        self._uses += is_stated or name in self.frame.gaps
        return self.frame.columns[name] if is_stated else None

    def _work_out(self, name: str) -> Found:
        formula, column = self.program.definitions[name].formula, self._column(name)
        if formula is None or (self.frame.absent and self.is_absent(name)):
            return UNKNOWN if column is None else column
        if column is None:
            return self._with_gaps(name, self._find(formula))
        if (unstated := where_unknown(column)) is not NOWHERE:
            column = np.where(unstated, self.evaluate(formula), column)
        return self._with_gaps(name, column)

    def _offer(self, name: str, found: Found) -> None:
        if self.slices and "case" not in self.program.axes(self.frame.by_bolt)[name]:
            self.slices.shared[name] = found

    def _with_gaps(self, name: str, found: Found) -> Found:
        return np.where(self.frame.gaps[name], np.nan, as_values(found)) if name in self.frame.gaps else found

    def _unary(self, node: tree.Unary) -> Found:
        return logic.negation(self.truth(node.operand)) if node.operator == "not" else 0.0 - self.evaluate(node.operand)

    def _binary(self, node: tree.Binary) -> Values:
        if (left := self.evaluate(node.left)) is UNKNOWN or (right := self.evaluate(node.right)) is UNKNOWN:
            return UNKNOWN
        match node.operator:
            case "+":
                return left if right is ZERO else right if left is ZERO else left + right
            case "-":
                return left if right is ZERO else left - right
            case "*":
                return left if right is ONE else right if left is ONE else left * right
            case "/":
                return logic.quotient(left, right)
        if right.size == 1 and right.item() == 2:
            return left * left
        # NumPy makes 1 of NaN^0 and 1^NaN.
        return blanked(left**right, masks.union(where_unknown(left), where_unknown(right)))

    def _comparison(self, node: tree.Comparison) -> Truths:
        if len(node.operators) == 1:
            return compare(
                node.operators[0], self.recall(node.operands[0]), self.recall(node.operands[1]), self._unknown_in
            )
        links = zip(node.operators, pairwise(map(self.evaluate, node.operands)), strict=True)
        return reduce(both, (compare(operator, *sides) for operator, sides in links))

    def _logic(self, node: tree.Logic) -> Truths:
        combine, result, decisive = (both, ALWAYS, NEVER) if node.operator == "and" else (either, NEVER, ALWAYS)
        for operand in node.operands:
            if (result := combine(result, self.truth(operand))) is decisive:
                break
        return result

    def _choice(self, node: tree.Choice) -> Found:
        partial, undecided = [], EVERYWHERE
        for test, then in node.branches:
            if (condition := self.truth(test)) is NEVER:
                continue
            if (passed_on := masks.within(undecided, condition.false)) is NOWHERE:
                result = self._find(then)
                if condition.unknown is not NOWHERE:
                    result = blanked(as_values(result), condition.unknown)
                break
            if undecided is EVERYWHERE or masks.without(undecided, passed_on) is not NOWHERE:
                partial.append((condition, self._find(then)))
            undecided = passed_on
        else:
            result = self._find(node.otherwise)
        for condition, found in reversed(partial):
            result = logic.choose(condition, found, result)
        return result

    def _reduction(self, node: tree.Reduction) -> Found:
        if node.over == "subject" or (node.over == "case" and self.slices):
            self._uses += 1
            if self.slices and node.over == "case":
                return self.slices.reduce(node, self)
            return self.population.reduce(node, self.slices.frame if self.slices else self.frame)
        if node.over in self.frame.absent and node.function in ("count", "index", "sum", "cumsum"):
            return UNKNOWN
        axis, where = AXES.index(node.over), self.truth(node.where) if node.where else ALWAYS
        if node.function in ("any", "all"):
            return quantify(node.function, self.truth(node.arguments[0]), where, axis)
        values = self.recall(node.arguments[0]) if node.arguments else ONE
        if node.function in _SAME_OF_EQUALS and values.shape[axis] == 1 and where is ALWAYS:
            return values
        self._uses += 1
        lengths = self.frame.lengths.get(axis)
        if values is ONE and where is ALWAYS and node.function in ("count", "index"):
            return self.frame.tally(axis) if node.function == "count" else self.frame.positions(axis)
        values = spread(values, axis, self.frame.counts[axis])
        if node.function == "at":
            return entry_at(values, self.evaluate(node.arguments[1]), axis, lengths)
        if lengths is not None and node.function not in _SAME_OF_EQUALS:
            where = both(where, truths(self.frame.own_entries(axis)))
        return reduce_along("cumsum" if node.function == "index" else node.function, values, where, axis)

    def _lookup(self, node: tree.Lookup) -> Values:
        keys = [self.evaluate(key) for key in node.keys]
        return self._finder.look_up(self.program.tables[node.table], node.column, keys)

    def _call(self, node: tree.Call) -> Found:
        function = registered_functions().get(node.function)
        if function is None:
            return self._special_form(node)
        arguments = [self.evaluate(argument) for argument in node.arguments]
        if function.along:
            self._uses += 1
            return run_along(function, arguments, self.frame)
        return function.run(*arguments)

    def _special_form(self, node: tree.Call) -> Found:
        first, *rest = node.arguments
        match node.function:
            case "unknown":
                return UNKNOWN
            case "stated" if isinstance(first, tree.Name):
                column = self._column(first.name)
                return self._with_gaps(first.name, NEVER if column is None else _known(column))
            case "known":
                return _known(self._find(first))
            case "one_of":
                values = self.evaluate(first)
                return reduce(either, (compare("==", values, self.evaluate(choice)) for choice in rest))
            case "matches":
                return _matches(self.evaluate(first), self.evaluate(rest[0]))
        result = self._kept(first)
        for fallback in rest if node.function == "first_known" else ():
            if (unknown := self._unknown_in(result)) is NOWHERE:
                break
            other = self._kept(fallback)
            result = other if unknown is EVERYWHERE else logic.choose(truths(unknown), other, result)
        return result


@per_program
def _axes_of(program: Program, by_bolt: frozenset[str], *nodes: Expression) -> Axes:
    return frozenset().union(*(axes_of(node, program.axes(by_bolt), registered_functions()) for node in nodes))


def _known(found: Found) -> Truths:
    return truths(masks.outside(unknown_in(found)))


def _matches(texts: Values, patterns: Values) -> Values:
    """Glob patterns, in any letter case."""
    pairs = np.nan_to_num(texts, nan=-1) + 1j * np.nan_to_num(patterns, nan=-1)
    distinct, inverse = np.unique(pairs.ravel(), return_inverse=True)
    matched = [
        min(pair.real, pair.imag) >= 0 and fnmatchcase(text_of(pair.real).casefold(), text_of(pair.imag).casefold())
        for pair in distinct.tolist()
    ]
    return blanked(np.array(matched, float)[inverse].reshape(pairs.shape), where_unknown(texts + patterns))


_SAME_OF_EQUALS = frozenset({"min", "max", "first", "last"})
_ALWAYS = tree.Truth(True)
Evaluator._methods = {
    tree.Number: lambda _, node: constant(node.unit.to_base(node.written)),
    tree.Text: lambda _, node: constant(code_of(node.text)),
    tree.Truth: lambda _, node: ALWAYS if node.value else NEVER,
    tree.Unary: Evaluator._unary,
    tree.Binary: Evaluator._binary,
    tree.Comparison: Evaluator._comparison,
    tree.Logic: Evaluator._logic,
    tree.Choice: Evaluator._choice,
    tree.Reduction: Evaluator._reduction,
    tree.Lookup: Evaluator._lookup,
    tree.Call: Evaluator._call,
}
