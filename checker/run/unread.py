"""Whatever a design states is used, or the user is told that it was not."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from checker.engine.records import Record
from checker.files.nodes import Mapping, Node, Scalar
from checker.files.problems import Place, Problem, quoted
from checker.language.tree import Call, Number, Text, Truth
from checker.language.types import TRUTH
from checker.packs.model import Definition, Program, Rule, per_program
from checker.results.outcome import Subject
from checker.results.result import Doubt, Result
from checker.run.model import Design
from checker.run.project import each
from checker.run.reach import Reach, deciding
from checker.run.rulebooks import BASE_PACK
from checker.run.selection import selected_rules
from checker.run.settings import Settings

UNREAD_RULE = "unread-input"
_USED_OUTSIDE_RULES = {
    ("fastener", "diameter"),
    ("quantity",),
    ("position",),
    ("fastener", "part"),
    ("members", "part"),
    ("members", "offset_at"),
}
_NOTHING = ("0", "false", "no", "none")


def stated_names(designs: Iterable[Design]) -> frozenset[str]:
    return frozenset[str]().union(*(record.values for design in designs for record in design.records))


def unread_notes(design: Design, settings: Settings, stated: frozenset[str]) -> Iterator[Problem]:
    """At most one note on what the packs ignore, one on what the selection does, and one for each overridden name.

    `stated` are the `stated_names` of any designs that include this one.
    """
    by_packs, by_selection = set[str](), set[str]()
    shared = _given_in(design.document.root) | set(settings.given)
    shared_read, shared_selected = set[str](), set[str]()
    for kind in design.kinds:
        program = design.library.programs[kind]
        records = [record for record in design.records_of(kind) if not record.details]  # nobody wrote a row's inputs
        rules = tuple(selected_rules(program, settings))
        of_packs, selected = _names_read(program, *program.rules.values()), _names_read(program, *rules)
        shared_read |= shared & of_packs
        shared_selected |= shared & selected
        own_given = {name for record in records for name in _given_in(record.node)}
        by_packs |= {key for record in records for key in record.unread} | own_given - of_packs
        by_selection |= own_given & of_packs - selected
        ignored = _written_keys(program, records, of_packs)
        by_packs |= ignored
        by_selection |= _written_keys(program, records, selected) - ignored
        yield from _overridden(design, program, records, rules, stated)
    place = design.document.place(design.document.root)
    for names, who in (
        (by_packs | shared - shared_read, "The packs that run"),
        (by_selection | shared & shared_read - shared_selected, "The rules that are selected"),
    ):
        if names:
            yield Problem(place, f"{who} do not read {', '.join(sorted(names))}.", "note")


def doubt_unread(design: Design, records: Sequence[Record], subjects: Sequence[Subject]) -> None:
    """A subject is undetermined if it states what would make it worse, and no rule takes that into account."""
    program = design.library.programs[records[0].kind]
    ignored = _ignored(
        program, *(other for library in design.vocabulary if (other := library.programs.get(program.kind)))
    )
    extended = None
    for record, subject in zip(records, subjects, strict=True) if ignored else ():
        if keys := [key for key, item in ignored.items() if _states_something(record, item)]:
            subject.program = extended = extended or replace(program, rules=program.rules | {UNREAD_RULE: _rule()})
            subject.results.append(_undetermined(subject, keys))


@per_program
def _ignored(program: Program, *others: Program) -> dict[str, Definition]:
    """By their keys, the inputs of any of these that would make things worse, and that no rule reads."""
    read = _names_read(program, *program.rules.values())
    loads = {name for name in read if program.definitions[name].is_load}
    return {
        item.written_as: item
        for one in reversed([program, *others])
        for item in one.definitions.values()
        if item.entry and item.name not in read
        if item.worsens in read or (item.is_load and item.pack != BASE_PACK and loads)
    }


def _rule() -> Rule:
    return Rule(
        name=UNREAD_RULE,
        place=Place("boltcheck"),
        pack=BASE_PACK,
        title="Whatever adds load or takes capacity away is taken into account",
        reason="A pass that leaves out something stated may not hold with it.",
        require=Call("unknown", (Text("No rule that runs reads the input."),), type=TRUTH),
    )


def _undetermined(subject: Subject, keys: list[str]) -> Result:
    finding = f"No rule that runs takes {' or '.join(keys)} into account, which can add load or take capacity away."
    fix = "Add a pack that reads it, or check it by other means and waive this."
    doubts = (Doubt("", f"{finding} {fix}"),)
    return Result(subject.id, UNREAD_RULE, "undetermined", "error", finding=finding, fix=fix, doubts=doubts)


def _states_something(record: Record, definition: Definition) -> bool:
    """Zero, false and the default ask for nothing."""
    formula = definition.formula
    default: Any = None
    if isinstance(formula, Number):
        default = formula.unit.to_base(formula.written)
    elif isinstance(formula, Text | Truth):
        default = formula.text if isinstance(formula, Text) else formula.value
    if definition.name in record.values:
        value = record.values[definition.name]
        if isinstance(value, np.ndarray):
            return bool(np.any(np.nan_to_num(value) != 0) and np.any(value != default))
        return any(item and item != default for item in (value if isinstance(value, list) else [value]))
    if definition.written_as not in record.unread or not definition.entry:
        return False
    harmless = {*_NOTHING, f"{default:g}" if isinstance(default, float) else str(default).lower()}
    written = (
        node.text.lower().split() for node in _nodes_at(record.node, definition.entry.path) if isinstance(node, Scalar)
    )
    return any(words and words[0].removesuffix(".0") not in harmless for words in written)


@per_program
def _names_read(program: Program, *rules: Rule) -> frozenset[str]:
    reach = _reach(program, rules, frozenset())
    return frozenset(reach.read | reach.tested)


@per_program
def _reach(program: Program, rules: tuple[Rule, ...], stated: frozenset[str]) -> Reach:
    return Reach(program, deciding(rules), stated)


def _written_keys(program: Program, records: Sequence[Record], read: frozenset[str]) -> set[str]:
    """The keys that the records' own text has, and of which the rules read nothing."""
    stated = set().union(*(record.values for record in records)) & program.definitions.keys()
    return {
        item.written_as
        for item in _unread_inputs(program, stated, read)
        if any(_is_written(record, item) for record in records)
    }


def _unread_inputs(program: Program, names: Iterable[str], read: frozenset[str]) -> list[Definition]:
    """One key may supply several inputs, as `thread` does: it is read if any is."""
    paths = _paths_to(program, read)
    found = (program.definitions[name] for name in names if name not in read)
    return [
        item
        for item in found
        if item.role == "input" and item.entry and item.entry.path not in paths and not _is_used_outside_rules(item)
    ]


@per_program
def _paths_to(program: Program, names: frozenset[str]) -> set[tuple[str, ...]]:
    """Where they are written, and every mapping on the way."""
    paths = (entry.path for name in names if (entry := program.definitions[name].entry))
    return {path[: length + 1] for path in paths for length in range(len(path))}


def _is_used_outside_rules(definition: Definition) -> bool:
    """The reader lays out the bolts and sizes a pin. Lists count the joints, and findings name a model's parts."""
    path = definition.entry.path if definition.entry else ()
    return path[:1] == ("pattern",) or path in _USED_OUTSIDE_RULES


def _is_written(record: Record, definition: Definition) -> bool:
    """As opposed to taken from a callout or the catalog."""
    if definition.name not in record.values or definition.name in record.given or not definition.entry:
        return False
    from_table = isinstance(record.values[definition.name], np.ndarray)
    return from_table or bool(_nodes_at(record.node, definition.entry.path))


def _nodes_at(node: Node, path: Sequence[str]) -> list[Node]:
    nodes = [node]
    for key in path:
        nodes = [item for one in nodes if isinstance(one, Mapping) for item in each(one.entries.get(key))]
    return nodes


def _overridden(
    design: Design, program: Program, records: Sequence[Record], rules: tuple[Rule, ...], together: frozenset[str]
) -> Iterator[Problem]:
    otherwise_read = _reach(program, rules, frozenset()).read
    from_project = {given.place for given in design.project_values.get(program.kind, {}).values()}
    found: dict[str, tuple[Reach, list[Record]]] = {}
    # The more is stated, the less is read. So most records are cleared at once by what all of them state together.
    suspects = [program.definitions[name] for name in together & otherwise_read - _reach(program, rules, together).read]
    groups: dict[tuple[frozenset[str], ...], list[Record]] = {}
    for record in records if suspects else ():
        if any(item.name in record.given or _is_written(record, item) for item in suspects):
            gapped = [name for name, value in record.values.items() if type(value) is list and None in value]
            groups.setdefault((frozenset(record.values), frozenset((*gapped, *record.gaps))), []).append(record)
    for (names, gaps), alike in groups.items():
        reach = _reach(program, rules, names - gaps)
        lost = names & otherwise_read - reach.read
        inputs = {item.name for item in _unread_inputs(program, lost, frozenset(reach.read))} if lost else set()
        for name in lost:
            item = program.definitions[name]
            affected = [
                record
                for record in alike
                if (name in record.given and record.given[name] not in from_project)
                or (name in inputs and _is_written(record, item))
            ]
            if affected:
                found.setdefault(name, (reach, []))[1].extend(affected)
    for name, (reach, affected) in found.items():
        causes = dict.fromkeys(program.definitions[other].written_as for other in reach.overriding(name))
        who = quoted(affected[0].id) + (f" and {len(affected) - 1:,} more" if affected[1:] else "")
        instead = f"{' or '.join(causes)} takes its place" if 0 < len(causes) <= 3 else "other inputs take its place"
        message = f"In {who}, {program.definitions[name].written_as} is not used: {instead}."
        yield Problem(affected[0].locate(name, program), message, "note")


def _given_in(node: Node) -> set[str]:
    given = node.entries.get("given") if isinstance(node, Mapping) else None
    return set(given.entries) if isinstance(given, Mapping) else set()
