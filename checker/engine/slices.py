"""A subject with too many cases to hold at once, evaluated a run of cases at a time."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, Generic, Protocol, TypeVar

import numpy as np
from numpy.typing import NDArray

from checker.engine.logic import ALWAYS, ONE, Truths, truths_in
from checker.engine.reductions import entry_at, reduce_along, spread
from checker.language.signatures import Values
from checker.language.tree import Expression, Reduction
from checker.packs.frame import Frame

CASE = 2
_Found = TypeVar("_Found")


class Evaluates(Protocol):
    frame: Frame
    cases: slice

    def evaluate(self, node: Expression) -> Values: ...

    def truth(self, node: Expression) -> Truths: ...


_Evaluator = TypeVar("_Evaluator", bound=Evaluates)


class Slices(Generic[_Evaluator]):
    """A reduction over the cases visits every slice when it is first needed, and then serves them all.

    `shared` holds the values of the names that do not vary by case. `make` gives the evaluator of a slice.
    """

    def __init__(
        self, frame: Frame, cells: int, make: Callable[[Frame, "Slices[_Evaluator]", slice], _Evaluator]
    ) -> None:
        members, bolts, cases = frame.counts
        step = max(cells // (members * bolts), 1)
        self.frame = frame
        self._make = make
        self.runs = [slice(start, min(start + step, cases)) for start in range(0, cases, step)]
        self.shared: dict[str, Values | Truths] = {}
        self._found: dict[object, Any] = {}

    def evaluator(self, cases: slice) -> _Evaluator:
        frame = replace(
            self.frame,
            counts=(self.frame.counts[0], self.frame.counts[1], cases.stop - cases.start),
            columns={name: _cut(column, cases) for name, column in self.frame.columns.items()},
            gaps={name: _cut(gap, cases) for name, gap in self.frame.gaps.items()},
        )
        return self._make(frame, self, cases)

    def evaluators(self) -> Iterator[_Evaluator]:
        return map(self.evaluator, self.runs)

    def once(self, key: object, work: Callable[[], _Found]) -> _Found:
        if key not in self._found:
            self._found[key] = work()
        found: _Found = self._found[key]
        return found

    def gather(self, node: Expression) -> Values:
        """The node's value in all the cases."""
        return side_by_side([spread(part.evaluate(node), CASE, part.frame.counts[CASE]) for part in self.evaluators()])

    def reduce(self, node: Reduction, asking: Evaluates) -> Values:
        if node.function == "at":
            values = self.once(node, lambda: self.gather(node.arguments[0]))
            return entry_at(values, asking.evaluate(node.arguments[1]), CASE)
        work = self._running_total if node.function in ("cumsum", "index") else self._folded
        return _cut(self.once(node, lambda: work(node)), asking.cases)

    def _running_total(self, node: Reduction) -> Values:
        values = self.gather(node.arguments[0]) if node.arguments else spread(ONE, CASE, self.frame.counts[CASE])
        return reduce_along("cumsum", values, truths_in(self.gather(node.where)) if node.where else ALWAYS, CASE)

    def _folded(self, node: Reduction) -> Values:
        """Each slice is reduced, and then their results, leaving out the slices with no case that may count."""
        results, counted = [], []
        for part in self.evaluators():
            values = spread(part.evaluate(node.arguments[0]) if node.arguments else ONE, CASE, part.frame.counts[CASE])
            where = part.truth(node.where) if node.where else ALWAYS
            results.append(reduce_along(node.function, values, where, CASE))
            counted.append(np.asarray((~where.false).any(CASE, keepdims=True), float))
        return reduce_along(node.function, side_by_side(results), truths_in(side_by_side(counted)), CASE)


def side_by_side(parts: list[Values]) -> Values:
    """Joined along the cases. A value may vary by bolt in one slice and not in the next."""
    members, bolts = (max(part.shape[axis] for part in parts) for axis in range(CASE))
    return np.concatenate([np.broadcast_to(part, (members, bolts, *part.shape[CASE:])) for part in parts], CASE)


def _cut(values: NDArray[Any], cases: slice) -> NDArray[Any]:
    return values[:, :, cases] if values.shape[CASE] > 1 else values
