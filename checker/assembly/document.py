"""An assembly document, read into records."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cache
from typing import Annotated, Any

from checker.assembly.cells import Schedule, idle_columns, settle_schedule, with_advice
from checker.assembly.given import give, read_given, refuse_unknown_names
from checker.assembly.joint import finish_joint
from checker.assembly.materials import reading_of
from checker.assembly.model import HEADER_KEYS, Top, material_model, subject_model, top_model
from checker.assembly.subject import Shelf, SubjectModel, SubjectReading
from checker.assembly.values import ValueReader
from checker.engine.records import Record
from checker.files.nodes import Document, Mapping, Node, Sequence
from checker.files.problems import Problem, quoted
from checker.files.validate import as_written, validate
from checker.packs.load import DEFAULT_KIND
from checker.packs.model import Library, Program

MAX_SUBJECTS = 200_000


@dataclass(eq=False)
class Assembly:
    """`system` is the file's `units`, if it has any."""

    document: Document
    name: str = ""
    system: str | None = None
    records: list[Record] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


def read_assembly(document: Document, root: Mapping, libraries: list[Library], other_keys: Iterable[str]) -> Assembly:
    """The first library is the one that runs; the names of the others are accepted too.

    `other_keys` are top-level keys that the caller reads.
    """
    values = ValueReader(document, None, [])
    by_kind = programs_by_kind(libraries)
    top = validate(_top_model(*by_kind, *other_keys), root, values) or Top()
    if "units" in root.entries:  # after a fault, go on as metric, or every bare number would be reported too
        values.system = top.units or "metric"
    assembly = Assembly(document, top.name, values.system, problems=values.problems)
    every_program = [program for programs in by_kind.values() for program in programs]
    refuse_unknown_names(top.given, values, every_program)
    shelf = libraries[0].materials | {name: (document, node) for name, node in top.materials.items()}
    if shelf:  # each is checked, whether or not it is used
        reading = _reading(material_model(*every_program), values, shelf)
        for source, node in shelf.values():
            reading_of(source, reading).read(node, ("material",))
    ids: dict[str, int] = {}
    for kind in (key for key in root.entries if key in by_kind):
        records = _read_kind(root, kind, values, by_kind[kind], shelf, lambda node: _identify(node, values, ids))
        if kind in libraries[0].programs and libraries[0].programs[kind].rules:
            assembly.records += records
        elif records:
            message = f"{kind} are not checked: the packs that run have no rule for them."
            assembly.problems.append(Problem(document.place(root.key(kind)), message, "warning"))
    assembly.problems = with_advice(document, assembly.problems)
    assembly.problems += idle_columns(document, libraries[0].programs[DEFAULT_KIND])
    return assembly


def programs_by_kind(libraries: list[Library]) -> dict[str, list[Program]]:
    by_kind: dict[str, list[Program]] = {}
    for library in libraries:
        for kind, program in library.programs.items():
            by_kind.setdefault(kind, []).append(program)
    return by_kind


@cache
def _top_model(*keys: str) -> type[Top]:
    return top_model({key: Annotated[Any, as_written({})] for key in keys if key not in HEADER_KEYS})


def _reading(model: SubjectModel, values: ValueReader, shelf: Shelf) -> SubjectReading:
    document = values.document
    nothing = Record("", model.program.kind, document, document.root)
    return SubjectReading(document, values.system, values.problems, model=model, record=nothing, shelf=shelf)


def _read_kind(
    root: Mapping,
    kind: str,
    values: ValueReader,
    programs: list[Program],
    shelf: Shelf,
    identify: Callable[[Mapping], str],
) -> list[Record]:
    listed, program = root.entries[kind], programs[0]
    if not isinstance(listed, Sequence):
        values.fault(listed, f'{kind} must be a list. Start each entry with "- id: ...".')
        return []
    if len(listed.items) > MAX_SUBJECTS:
        values.fault(listed, f"{kind} has more than the limit of {MAX_SUBJECTS:,} entries. Split the file.")
        return []
    reading = _reading(subject_model(*programs), values, shelf)
    shared = read_given(root.entries.get("given"), values, program)
    records = []
    for node in listed.items:
        if not isinstance(node, Mapping):
            values.fault(node, f'Each entry of {kind} must be a mapping that starts "id: ...".')
            continue
        records.append(record := Record(identify(node), kind, values.document, node, values.system or "metric"))
        reading.read_subject(record)
        if kind == DEFAULT_KIND:
            finish_joint(reading)
        own = read_given(node.entries.get("given"), values, program)
        refuse_unknown_names(node.entries.get("given"), values, programs)
        for name in own.keys() & record.values.keys():
            message = f"{name} is also written at {program.definitions[name].written_as}. Keep one."
            values.problems.append(Problem(own[name].place, message))
        give(record, shared, over_written=False)
        give(record, own, over_written=True)
    if isinstance(values.document, Schedule):
        settle_schedule(records, values.document, program)
    return records


def _identify(node: Mapping, values: ValueReader, ids: dict[str, int]) -> str:
    written: Node | None = node.entries.get("id")
    if written is None:
        values.fault(node, 'This entry needs an "id", which may be any text.')
    elif (id := values.text(written, "id")) is not None:
        if id in ids:
            at = written if written.line >= node.line else node  # else the id came through an alias
            where = f" on line {ids[id]}" if ids[id] else ""
            values.fault(at, f"The id {quoted(id)} is already used{where}. Rename one.")
        ids.setdefault(id, written.line)
        return id
    return ""
