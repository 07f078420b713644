"""What sets a schedule's records apart from an assembly's: a blank cell can be a load that nobody has filled in."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from checker.engine.records import Record
from checker.files.nodes import Document, Mapping, Node, Sequence, descend
from checker.files.problems import Problem, quoted
from checker.files.units import FORCE, MOMENT, STRESS
from checker.language.signatures import Mask
from checker.packs.model import AXIS_LISTS, Definition, Program

# A number is a member's, or a place in a list such as `at`.
KeyPath = tuple[str | int, ...]

_MEMBERS, _CASES = AXIS_LISTS["member"], AXIS_LISTS["case"]


@dataclass(frozen=True)
class Schedule(Document):
    """`headings` has the position and heading of each key's column. `idle` are the keys of empty columns that no
    built-in pack has.
    """

    headings: dict[KeyPath, tuple[int, str]] = field(default_factory=dict, hash=False, compare=False)
    idle: tuple[KeyPath, ...] = ()


def is_load(definition: Definition) -> bool:
    """Whether this is one of a case's loads, which are zero if left out."""
    implied = definition.entry is not None and definition.entry.implied
    return implied and definition.per == ("case",) and definition.type.dimension in (FORCE, MOMENT, STRESS)


def settle_schedule(records: Iterable[Record], schedule: Schedule, program: Program) -> None:
    """Marks the loads of a row that has none as unknown, and has missing inputs named by their cells."""
    inputs = [item for item in program.definitions.values() if item.entry and item.per == ("case",)]
    loads = [item.name for item in inputs if is_load(item)]
    # A pack's own force, or the other end of a cycle, shows that the row was filled in too.
    telling = [item.name for item in inputs if item.type.dimension in (FORCE, MOMENT, STRESS)]
    for record in records:
        record.spell = partial(_spell, schedule, record, program)
        blank = ~stated_cases(record, telling)
        if blank.any() and not record.given.keys() & set(loads):
            record.gaps = dict.fromkeys(loads, blank.reshape(1, 1, -1))
            name = record.case_names[int(blank.argmax())]
            record.gap_cause = _CASES, f"The case {quoted(name)} has no load filled in. Write 0 for no load."


def stated_cases(record: Record, names: Iterable[str]) -> Mask:
    """Which of the written cases state any of these inputs."""
    columns = [column for name in names if isinstance(column := record.values.get(name), list)]
    return np.array([any(column[i] is not None for column in columns) for i in range(len(record.case_names))], bool)


def _spell(schedule: Schedule, record: Record, program: Program, missing: str) -> str:
    """`members.material.modulus` as `"material 2" in cell G3`."""
    path = tuple(missing.split("."))
    if path[0] != _MEMBERS or len(path) == 1:
        return _cell(schedule, record.node.line, path)
    listed = descend(record.node, [_MEMBERS])
    numbers = sorted({key[1] for key in schedule.headings if key[0] == _MEMBERS})
    name = next((item.name for item in program.definitions.values() if item.written_as == missing), "")
    values, cells = record.values.get(name), []
    for index, member in enumerate(listed.items if isinstance(listed, Sequence) else []):
        if not isinstance(values, list) or values[index] is None:
            key = path[1:] if isinstance(member, Mapping) and path[1] in member.entries else path[1:2]
            cells.append(_cell(schedule, record.node.line, (_MEMBERS, _number(schedule, member, numbers), *key)))
    return ", ".join(cells) or missing


def _number(schedule: Schedule, member: Node, numbers: list[str | int]) -> str | int:
    """A row may leave out a member, such as a washer, so its number comes from the column."""
    keys = (key for key, (position, _) in schedule.headings.items() if position + 1 == member.column)
    return next((key[1] for key in keys), numbers[0])


def _cell(schedule: Schedule, line: int, path: KeyPath) -> str:
    """The key's own column, or the first that is part of it, or else the name for a new one."""
    found = schedule.headings.get(path) or next(
        (column for key, column in schedule.headings.items() if key[: len(path)] == path and key[-1] != "name"), None
    )
    if found:
        from checker.files.sheets.cells import address

        return f"{quoted(found[1])} in cell {address(found[0], line)}"
    if path[0] == _MEMBERS and len(path) > 2:
        return f"a column {quoted(f'{path[-1]} {path[1]}'.replace('_', ' '))}"
    if len(path) == 1 and path[0] in (_MEMBERS, _CASES):
        return f"columns of {path[0]}"
    return f"a column {quoted(' '.join(map(str, path)).replace('_', ' '))}"


def label_advice(heading: str) -> str:
    return f'If it is a column of your own, to show in reports, head it "label {heading}".'


def idle_columns(document: Document, program: Program) -> Iterator[Problem]:
    """An empty column is no fault, but one that no pack knows will be as soon as it is filled in."""
    if not isinstance(document, Schedule):
        return
    known = {item.entry.path for item in program.definitions.values() if item.entry}
    for path in document.idle:
        is_given = path[0] == "given" and path[-1] in program.definitions
        if not is_given and tuple(step for step in path if isinstance(step, str)) not in known:
            position, heading = document.headings[path]
            message = f"The column {quoted(heading)} is not known, and is empty. {label_advice(heading)}"
            yield Problem(document.place(document.root)._replace(column=position + 1), message, "warning")


def with_advice(document: Document, problems: list[Problem]) -> list[Problem]:
    """An unknown key at a schedule's heading may be a column that a team has added."""
    if not isinstance(document, Schedule):
        return problems
    headings = {(document.root.line, position + 1): heading for position, heading in document.headings.values()}

    def advised(problem: Problem) -> Problem:
        heading = headings.get((problem.place.line, problem.place.column))
        if heading is None or not (
            unknown := re.match(r'.*? has no key "[^"]*"\.(?: Choose from.*)?', problem.message)
        ):
            return problem
        advice = problem.message[unknown.end() :]
        return problem._replace(message=f"There is no column {quoted(heading)}.{advice} {label_advice(heading)}")

    return [advised(problem) if problem.place.file == document.file else problem for problem in problems]
