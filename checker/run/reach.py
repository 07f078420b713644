"""Which names the rules read, once it is known what a subject states.

Only statements count, never values: an input stays read even if the rule that needs it turns out not to apply.
"""

from collections.abc import Iterable, Iterator, Set

from checker.language.tree import Call, Choice, Expression, Logic, Lookup, Name, Reduction, Text, Unary, names_in
from checker.packs.model import Program, Rule

_TESTS = ("known", "stated")
_ALWAYS_DEFINED = ("min", "max", "abs", "hypot", *_TESTS)


def deciding(rules: Iterable[Rule]) -> list[Expression]:
    """The formulas that decide these rules' results. A rule that is switched off has none."""
    running = (rule for rule in rules if not (isinstance(rule.severity, Text) and rule.severity.text == "off"))
    return [formula for rule in running for formula in (rule.when, rule.require, rule.severity)]


class Reach:
    """`stated` names have a value throughout, so their own formulas and defaults do not count.

    `read` are the names whose values count. `tested` are asked only whether they are there. `cuts` are the formulas
    that were passed over, each with the formula that took its place.
    """

    def __init__(self, program: Program, formulas: Iterable[Expression], stated: Set[str] = frozenset()) -> None:
        self.program = program
        self.stated = stated
        self.read: set[str] = set()
        self.tested: set[str] = set()
        self.cuts: list[tuple[Expression, Expression]] = []
        self._known: dict[str, bool] = {}
        for name, definition in program.definitions.items() if stated else ():  # each after those that it needs
            self._known[name] = name in stated or bool(definition.formula and self._is_known(definition.formula))
        waiting = list(formulas)
        while waiting:
            node = waiting.pop()
            if type(node) is Name:
                waiting += () if node.name in self.read else self._behind(node)
            elif type(node) is Call:
                waiting += self._arguments(node)
            else:
                waiting += self._branches(node) if type(node) is Choice and stated else node.children()

    def overriding(self, name: str) -> list[str]:
        """The stated names that took the place of one which is not read."""
        program = self.program
        causes = names_in(
            *(cause for passed_over, cause in self.cuts if name in program.beneath(names_in(passed_over)))
        )
        direct = [other for other in causes if other in self.stated]
        return [other for other in direct or sorted(program.beneath(causes) & set(self.stated)) if other != name]

    def _arguments(self, node: Call) -> Iterable[Expression]:
        if node.function in _TESTS and isinstance(node.arguments[0], Name):
            name = node.arguments[0].name
            if name in self.stated or self.program.definitions[name].role == "input":
                self.tested.add(name)
                return ()
        if node.function == "first_known" and self.stated:
            for index, argument in enumerate(node.arguments):
                if self._is_known(argument):
                    self.cuts += ((later, argument) for later in node.arguments[index + 1 :])
                    return node.arguments[: index + 1]
        return node.arguments

    def _behind(self, node: Name) -> Iterable[Expression]:
        definition = self.program.definitions.get(node.name)
        if definition is None:
            return ()
        self.read.add(node.name)
        if definition.formula and node.name in self.stated:
            self.cuts.append((definition.formula, node))
            return ()
        return [definition.formula] if definition.formula else ()

    def _branches(self, node: Choice) -> Iterator[Expression]:
        for index, (condition, value) in enumerate(node.branches):
            yield condition
            holds = self._holds(condition)
            if holds is False:
                self.cuts.append((value, condition))
                continue
            yield value
            if holds:
                later = [*(part for branch in node.branches[index + 1 :] for part in branch), node.otherwise]
                self.cuts += ((part, condition) for part in later)
                return
        yield node.otherwise

    def _holds(self, node: Expression) -> bool | None:
        """None unless what is stated settles it."""
        if type(node) is Call and node.function == "known":
            return self._is_known(node.arguments[0]) or None
        if type(node) is Call and node.function == "stated":
            return (type(name := node.arguments[0]) is Name and name.name in self.stated) or None
        if type(node) is Unary and node.operator == "not":
            inner = self._holds(node.operand)
            return None if inner is None else not inner
        if type(node) is Logic:
            settling, parts = node.operator == "or", list(map(self._holds, node.operands))
            return settling if settling in parts else None if None in parts else not settling
        return None

    def _is_known(self, node: Expression) -> bool:
        if type(node) is Name:
            return self._known.get(node.name, False)
        if type(node) is Call and node.function not in _ALWAYS_DEFINED:
            return node.function == "first_known" and any(map(self._is_known, node.arguments))
        return type(node) not in (Choice, Lookup, Reduction) and all(map(self._is_known, node.children()))
