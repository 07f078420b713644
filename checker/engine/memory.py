"""What an evaluator remembers: each name, the nodes that are asked for again, and what is the same in every frame."""

from collections.abc import Callable
from typing import Any, ClassVar, TypeAlias

from checker.engine import logic
from checker.engine.logic import Truths, as_truths, as_values, unknown_in
from checker.engine.masks import where_unknown
from checker.language import tree
from checker.language.signatures import Mask, Values
from checker.language.tree import Expression
from checker.packs.model import Program

# Deeper than this, what a name needs is worked out in a loop, so that no chain can overflow the stack.
_MAX_DEPTH = 60

Found: TypeAlias = Values | Truths
Constants: TypeAlias = dict[Expression | str, Found]


class Memory:
    """A subclass works out names and nodes, and adds to `_uses` whenever it looks at its frame's inputs or counts.

    A value that was worked out with no such use is one of the `constants`, which other frames share.
    """

    _methods: ClassVar[dict[type, Callable[[Any, Any], Found]]]

    def __init__(self, program: Program, named: dict[str, Found], constants: Constants) -> None:
        self.program = program
        self._named = named
        self._constants = constants
        self._recalled: dict[Expression, Found] = {}
        self._unknowns: dict[int, tuple[Values, Mask]] = {}
        self._uses = 0
        self._depth = 0

    def value(self, name: str) -> Values:
        return as_values(self.named(name))

    def evaluate(self, node: Expression) -> Values:
        found = self.named(node.name) if type(node) is tree.Name else self._find(node)
        return found.as_values() if isinstance(found, Truths) else found

    def recall(self, node: Expression) -> Values:
        """As `evaluate`, for nodes that will be asked for again."""
        return as_values(self._kept(node))

    def truth(self, node: Expression) -> Truths:
        found = self._kept(node)
        return found if isinstance(found, Truths) else logic.truths_in(found)

    def unknown(self, node: Expression) -> Mask:
        return self._unknown_in(self._kept(node))

    def named(self, name: str) -> Found:
        if (found := self._named.get(name)) is not None:
            self._uses += 1
            return found
        if (found := self._constants.get(name)) is not None:
            return found
        if self._depth > _MAX_DEPTH:
            for step in sorted(self._unevaluated(name), key=self.program.order.__getitem__)[:-1]:
                self._learn(step)
        return self._learn(name)

    def _work_out(self, name: str) -> Found:
        raise NotImplementedError

    def _offer(self, name: str, found: Found) -> None:
        """Called with each name that is no constant."""

    def _unevaluated(self, name: str) -> set[str]:
        found, waiting = set(), [name]
        while waiting:
            if (step := waiting.pop()) not in found and step not in self._named and step not in self._constants:
                found.add(step)
                waiting.extend(self.program.definitions[step].needs)
        return found

    def _learn(self, name: str) -> Found:
        uses = self._uses
        self._depth += 1
        found = self._work_out(name)
        self._depth -= 1
        if self.program.definitions[name].type.kind == "truth":
            found = as_truths(found)
        if uses == self._uses:
            self._constants[name] = found
            return found
        self._named[name] = found
        self._offer(name, found)
        return found

    def _find(self, node: Expression) -> Found:
        if type(node) is tree.Name:
            return self.named(node.name)
        if (found := self._constants.get(node)) is not None:
            return found
        uses = self._uses
        self._depth += 1
        found = self._methods[type(node)](self, node)
        self._depth -= 1
        if uses == self._uses:
            self._constants[node] = found
        return found

    def _kept(self, node: Expression) -> Found:
        if type(node) is tree.Name:
            return self.named(node.name)
        if (found := self._recalled.get(node)) is not None:
            self._uses += 1
            return found
        uses = self._uses
        found = self._find(node)
        if uses != self._uses:
            self._recalled[node] = found
        return found

    def _unknown_in(self, found: Found) -> Mask:
        """For a value that is kept, and so may be asked about again."""
        if isinstance(found, Truths) or found.size == 1:
            return unknown_in(found)
        if id(found) not in self._unknowns:
            self._unknowns[id(found)] = found, where_unknown(found)
        return self._unknowns[id(found)][1]
