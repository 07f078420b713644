"""What packs compile to."""

import math
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from functools import cached_property, wraps
from typing import TYPE_CHECKING, Any, Concatenate, Literal, NamedTuple, ParamSpec, TypeVar

from checker.files.nodes import Document, Node
from checker.files.problems import Place, Problem, Refusal, nearest, quoted
from checker.files.units import Unit
from checker.language.axes import Axes, axes_of
from checker.language.functions import registered_functions
from checker.language.templates import Template
from checker.language.texts import choice_for
from checker.language.tree import Expression, Text, Truth, names_in
from checker.language.types import ANY, Type
from checker.packs.tables import Table

if TYPE_CHECKING:
    import networkx as nx

SEVERITIES = ("off", "info", "warning", "error")
# The key under which a subject lists the entries of an axis.
AXIS_LISTS = {"member": "members", "case": "loads"}

_Rest = ParamSpec("_Rest")
_Found = TypeVar("_Found")


class PackInfo(NamedTuple):
    """`digest` is a SHA-256 over all the pack's files. `file` is where it was found."""

    name: str
    version: str
    digest: str
    description: str
    file: str
    built_in: bool


@dataclass(eq=False)
class Declared:
    """`pack` first declared it, and `changed_by` last changed it, at `place`."""

    name: str
    place: Place
    pack: str
    changed_by: str = ""
    locked_by: str = ""
    source: str = ""
    note: str = ""


class Entry(NamedTuple):
    """How an input is written in a file, and the bounds on any name's value.

    `path` leads from the subject to the value. An input that is `supplied` is not written itself:
    the reader works it out from what stands at that path. An `implied` default is too plain to report.
    One that `names_case` is written as the name of a load case, and its value is that case's position.
    """

    path: tuple[str, ...]
    supplied: bool = False
    required: bool = False
    implied: bool = False
    integer: bool = False
    minimum: float | None = None
    above: float | None = None
    maximum: float | None = None
    usual: tuple[float, float] | None = None
    hint: str = ""
    names_case: bool = False
    # Other words, each with the choice that it stands for.
    synonyms: tuple[tuple[str, str], ...] = ()

    def objection(self, value: float, show: Callable[[float], str]) -> str:
        """Why a number cannot be this input, or nothing."""
        if self.integer and value != round(value):
            return "must be a whole number"
        if self.above is not None and value <= self.above:
            return f"must be more than {show(self.above)}"
        if self.minimum is not None and value < self.minimum:
            return f"must be at least {show(self.minimum)}"
        if self.maximum is not None and value > self.maximum:
            return f"must be at most {show(self.maximum)}"
        return ""


@dataclass(eq=False)
class Definition(Declared):
    """A name. Its `formula` is an input's default, a parameter's value or a quantity's formula.

    `is_load` is None where the pack does not say.
    """

    role: Literal["input", "parameter", "quantity"] = "quantity"
    formula: Expression | None = None
    # A parameter's first value, which fixes its type for the packs that set it.
    earlier_formula: Expression | None = None
    type: Type = ANY
    unit: Unit | None = None
    per: tuple[str, ...] = ()
    entry: Entry | None = None
    symbol: str = ""
    description: str = ""
    is_load: bool | None = None
    is_output: bool = False
    worsens: str = ""
    # Those of the input that this one replaced. Earlier formulas still name them, though no file can write them.
    earlier_choices: tuple[str, ...] = ()
    # `needs` as compiled, with the formula that they are of.
    compiled_needs: tuple[Expression | None, tuple[str, ...]] = (None, ())

    def choice(self, text: str) -> str:
        """The choice that a word stands for. Raises Refusal, which lists them all."""
        choices = self.type.choices or ()
        words = dict(self.entry.synonyms if self.entry else ()) | {choice: choice for choice in choices}
        if (word := choice_for(text, choices) or choice_for(text, words)) is not None:
            return words[word]
        guess = "".join(f" Did you mean {quoted(word)}?" for word in nearest(text, words))
        raise Refusal(f"it cannot be {quoted(text)}.{guess} Choose from {', '.join(choices)}.")

    @property
    def bounds(self) -> tuple[float, float]:
        """The least and the greatest number that it may be. No temperature is below absolute zero."""
        entry = self.entry or Entry(())
        above = -math.inf if entry.above is None else math.nextafter(entry.above, math.inf)
        ends = (above, entry.minimum, 0 if self.type.is_point else None)
        return max(end for end in ends if end is not None), math.inf if entry.maximum is None else entry.maximum

    @property
    def type_in_formulas(self) -> Type:
        if self.type.choices and self.earlier_choices:
            return self.type._replace(choices=tuple(dict.fromkeys(self.type.choices + self.earlier_choices)))
        return self.type

    @property
    def needs(self) -> tuple[str, ...]:
        formula, names = self.compiled_needs
        return names if formula is self.formula else names_in(self.formula)

    @property
    def written_as(self) -> str:
        """The name as a user would write it: `fastener.grade`."""
        return ".".join(self.entry.path) if self.entry else self.name


@dataclass(eq=False)
class Rule(Declared):
    title: str = ""
    reason: str = ""
    when: Expression = field(default_factory=lambda: Truth(True))
    require: Expression = field(default_factory=lambda: Truth(False))
    severity: Expression = field(default_factory=lambda: Text("error"))
    problem: Template = field(default_factory=Template)
    fix: Template = field(default_factory=Template)

    @property
    def needs(self) -> tuple[str, ...]:
        """The names that decide its result. Its advice may use others."""
        return names_in(self.when, self.require, self.severity)


@dataclass(eq=False)
class InputCheck(Declared):
    """Input that makes no sense where `when` is known to hold. The message points at the input `at`."""

    when: Expression = field(default_factory=lambda: Truth(False))
    level: Literal["error", "warning"] = "error"
    at: str = ""
    message: Template = field(default_factory=Template)


@dataclass(eq=False)
class Role(Declared):
    """A part that some name plays in reports. It is played by a rule if `is_rule`, or else by a value of its `type`."""

    type: Type = ANY
    is_rule: bool = False
    description: str = ""


@dataclass(eq=False)
class Method(Declared):
    """One way to work something out. `roles` gives the name or rule that plays each role, wherever `when` holds."""

    title: str = ""
    when: Expression = field(default_factory=lambda: Truth(True))
    roles: dict[str, str] = field(default_factory=dict)


@dataclass(eq=False)
class LoadCase(Declared):
    """A case that a pack adds to each subject where `when` holds. `loads` are the values of its inputs.

    The inputs in `directions` are the components of a load of this `size`, which may point any way.
    """

    when: Expression = field(default_factory=lambda: Truth(True))
    loads: dict[str, Expression] = field(default_factory=dict)
    directions: tuple[str, ...] = ()
    size: Expression | None = None
    description: str = ""

    @property
    def formulas(self) -> list[Expression]:
        return [self.when, *self.loads.values(), *([self.size] if self.size else [])]


@dataclass(eq=False)
class Program:
    """Everything that the loaded packs say of one kind of subject. A definition comes after those it needs."""

    kind: str
    definitions: dict[str, Definition] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    checks: dict[str, InputCheck] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    load_cases: dict[str, LoadCase] = field(default_factory=dict)
    roles: dict[str, Role] = field(default_factory=dict)
    methods: dict[str, Method] = field(default_factory=dict)
    _axes: dict[frozenset[str], dict[str, Axes]] = field(default_factory=dict, repr=False)

    @cached_property
    def graph(self) -> "nx.DiGraph[str]":
        """An edge runs from each name to what uses it. Rules are the nodes `rule:<id>`."""
        import networkx as nx

        graph: nx.DiGraph[str] = nx.DiGraph()
        users: dict[str, Definition | Rule] = {**self.definitions}
        users |= {rule_node(rule.name): rule for rule in self.rules.values()}
        graph.add_nodes_from(users)
        graph.add_edges_from((name, node) for node, user in users.items() for name in user.needs if name in users)
        return graph

    @property
    def items(self) -> list[Definition | Rule]:
        return [*self.rules.values(), *self.definitions.values()]

    @cached_property
    def locked(self) -> list[Definition | Rule]:
        return [item for item in self.items if item.locked_by]

    @cached_property
    def order(self) -> dict[str, int]:
        return {name: index for index, name in enumerate(self.definitions)}

    def methods_with(self, *roles: str) -> list[Method]:
        """Those that fill all these roles, in the order of their packs."""
        return [method for method in self.methods.values() if method.roles.keys() >= set(roles)]

    def beneath(self, names: Iterable[str]) -> set[str]:
        """The names, and all that they need."""
        return reachable(names, self.definitions)

    def rules_on(self, name: str) -> list[Rule]:
        """Those that rest on the name, and are not turned off."""
        running = (
            rule
            for rule in self.rules.values()
            if not (isinstance(rule.severity, Text) and rule.severity.text == "off")
        )
        users: dict[str, list[str]] = {}
        for definition in self.definitions.values():
            for needed in definition.needs:
                users.setdefault(needed, []).append(definition.name)
        above = [name]
        for step in above:  # grows as it goes
            above += users.pop(step, [])
        reached = set(above)
        return [rule for rule in running if not reached.isdisjoint(rule.needs)]

    def axes(self, by_bolt: frozenset[str] = frozenset()) -> dict[str, Axes]:
        """What each name varies over, where the inputs `by_bolt` differ from bolt to bolt."""
        axes = self._axes.get(by_bolt, {})
        if len(axes) < len(self.definitions):  # or some were added, by a pack that was compiled later
            axes = dict(axes)
            for name, definition in self.definitions.items():
                if name not in axes:
                    own = frozenset((*definition.per, "bolt") if name in by_bolt else definition.per)
                    formula = definition.formula
                    axes[name] = own | axes_of(formula, axes, registered_functions()) if formula else own
            self._axes[by_bolt] = axes
        return axes

    @cached_property
    def memo(self) -> dict[Hashable, Any]:
        """See `per_program`."""
        return {}


def per_program(
    function: Callable[Concatenate[Program, _Rest], _Found],
) -> Callable[Concatenate[Program, _Rest], _Found]:
    """For a function of a program and other hashable values, so that no file or frame has to repeat it."""

    @wraps(function)
    def remembered(program: Program, /, *rest: _Rest.args, **named: _Rest.kwargs) -> _Found:
        if (key := (function, *rest, *named.items())) not in program.memo:
            program.memo[key] = function(program, *rest, **named)
        found: _Found = program.memo[key]
        return found

    return remembered


@dataclass(eq=False)
class Library:
    """Packs that were loaded together. `materials` are left as written, for the reader of subjects."""

    packs: list[PackInfo] = field(default_factory=list)
    programs: dict[str, Program] = field(default_factory=dict)
    materials: dict[str, tuple[Document, Node]] = field(default_factory=dict)
    warnings: list[Problem] = field(default_factory=list)
    # Warnings that only lint gives.
    doubts: list[Problem] = field(default_factory=list)


def rule_node(rule: str) -> str:
    return f"rule:{rule}"


def reachable(names: Iterable[str], definitions: dict[str, Definition]) -> set[str]:
    """Works on definitions that are not compiled yet, with loops and unknown names."""
    found: set[str] = set()
    waiting = list(names)
    while waiting:
        if (name := waiting.pop()) in definitions and name not in found:
            found.add(name)
            waiting.extend(definitions[name].needs)
    return found
