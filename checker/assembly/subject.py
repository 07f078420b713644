"""The pydantic model of a subject of any kind, built from the inputs that the packs declare.

Every key's value is read into the inputs that it states, so a mapping's inputs are those of its keys together.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache, lru_cache, partial
from typing import Annotated, Any, Required, TypeAlias

from pydantic import ConfigDict, GetPydanticSchema, TypeAdapter, ValidationError, with_config
from pydantic_core import core_schema
from typing_extensions import TypedDict

from checker.assembly.forms import Form
from checker.assembly.repeats import Inputs as Inputs
from checker.assembly.repeats import Repeats, words_of
from checker.assembly.values import ValueReader, value_schema
from checker.engine.records import Record
from checker.files.nodes import Document, Mapping, Node, Sequence
from checker.files.problems import quoted, suggestion
from checker.files.reading import TEXT, Owner, Schema, shared
from checker.files.validate import read_by, validate_with
from checker.packs.model import Definition, Program

MAX_ENTRIES = {"member": 200, "bolt": 100_000, "case": 100_000}

Path: TypeAlias = tuple[str, ...]
# Keys that are not plain inputs, by their path from the subject, each with what reads it.
SpecialKeys: TypeAlias = dict[Path, GetPydanticSchema]
Shelf: TypeAlias = dict[str, tuple[Document, Node]]
Inner: TypeAlias = Callable[[Node], Inputs]
# By the id of a mapping's owner, and the file's units.
RepeatsByPlace: TypeAlias = dict[tuple[int, str | None], Repeats]

_CASE_NAME = ""


@dataclass(eq=False, kw_only=True)
class SubjectReading(ValueReader):
    """What the validators share while a file's subjects of one kind are read. `record` is the one being read.

    `shelf` holds the materials of the file and its packs. `known` and `repeats` hold what a name and a mapping
    have been read as, and `own_inputs` those of the bolts that have their own.
    """

    model: "SubjectModel"
    record: Record
    shelf: Shelf
    known: dict[tuple[Path, str], Inputs] = field(default_factory=dict)
    repeats: RepeatsByPlace = field(default_factory=dict)
    own_inputs: dict[int, Inputs] = field(default_factory=dict)
    per_bolt: dict[str, Sequence] = field(default_factory=dict)

    def read(self, node: Node, path: Path = ()) -> Inputs:
        """The subject, or the mapping at this path in it."""
        inputs: Inputs = self.model.validator(path).validate_python(node, context=self)
        return inputs

    def repeats_at(self, owner: Owner, plain: dict[str, Definition]) -> Repeats:
        """Other files share them, unless a name could mean another material or has had its one remark already."""
        kept = self.repeats if self.problems or self.shelf else self.model.repeats
        if (repeats := kept.get(key := (id(owner), self.system))) is None:
            repeats = kept[key] = Repeats(plain, self.system)
        return repeats

    def read_subject(self, record: Record) -> None:
        self.record, self.own_inputs, self.per_bolt = record, {}, {}
        self.owners.clear()
        record.values = self.read(record.node)
        for name, written in self.per_bolt.items():
            if len(written.items) != record.counts[1]:
                message = f"This lists {len(written.items)} values, but the bolts number {record.counts[1]}."
                self.fault(written, f"{message} Write one for each, or one for all.")
                record.values.pop(name, None)


def around(function: Callable[[Node, Inner, SubjectReading], Inputs], short: Schema | None = None) -> GetPydanticSchema:
    """A special key that is read by `function(node, inner, reading)`. `short` describes its other form, if any."""
    return GetPydanticSchema(
        lambda source, handler: core_schema.with_info_wrap_validator_function(
            lambda node, inner, info: function(node, inner, info.context), handler(source)
        ),
        lambda inner, handler: {"anyOf": [handler(inner), short]} if short else handler(inner),
    )


def _read_elsewhere(schema: Schema) -> GetPydanticSchema:
    return read_by(lambda *_: {}, schema)


def _read_labels(node: Node, reading: SubjectReading) -> Inputs:
    if isinstance(node, Mapping):
        reading.record.labels = {name: reading.text(value, name) or "" for name, value in node.entries.items()}
    else:
        reading.fault(node, "labels must be a mapping of your own names to text, as in {Drawing no: A-113}.")
    return {}


_COMMON_KEYS: SpecialKeys = {
    ("id",): _read_elsewhere({"description": "Any text that is unique in the file", **TEXT}),
    ("description",): _read_elsewhere(TEXT),
    ("given",): _read_elsewhere(shared("given")),
    ("expect",): _read_elsewhere(shared("expect")),
    ("labels",): read_by(
        _read_labels,
        {"description": "Text of your own that reports repeat", "type": "object", "additionalProperties": TEXT},
    ),
    ("loads", "name"): read_by(lambda node, reading: {_CASE_NAME: reading.text(node, "name")}, TEXT),
}


class SubjectModel:
    """`program` is the one that runs. Inputs of the form that it lacks are accepted, and then not used."""

    def __init__(self, program: Program, form: Form, special: SpecialKeys) -> None:
        self.program = program
        self.form = form
        self.special = _COMMON_KEYS | special
        # The catalog's materials that were read with no remark. They are the same in every file.
        self.from_catalog: dict[tuple[Path, str], Inputs] = {}
        self.repeats: RepeatsByPlace = {}
        self.validator = cache(lambda path: TypeAdapter(self.type_at(path)))

    def type_at(self, path: Path) -> Any:
        form = self.form
        for key in path:
            form = form.part(key)
        inner = self._list(form) if form.axis else self._mapping(form)
        return Annotated[inner, self.special[path]] if path in self.special else inner

    def _mapping(self, form: Form) -> Any:
        fields: dict[str, Any] = {
            path[-1]: Annotated[Any, reader] for path, reader in self.special.items() if path[:-1] == form.path
        }
        fields |= {key: self.type_at(part.path) for key, part in form.parts.items()}
        fields |= {key: self._input(key, definition) for key, definition in form.fields.items()}
        fields = {key: Required[fields[key]] for key in form.required} | {
            key: type for key, type in fields.items() if key not in form.required
        }
        name = "_".join((self.program.kind, *form.path))
        typed = with_config(ConfigDict(extra="forbid"))(TypedDict(name, fields, total=False))  # type: ignore[operator]
        owner = Owner(self._noun(form), list(fields), self._advice)
        plain = {key: item for key, item in form.fields.items() if self.program.definitions.get(item.name) is item}
        return Annotated[typed, around(partial(_read_mapping, owner, plain))]

    def _list(self, form: Form) -> Any:
        return Annotated[list[self._mapping(form)], around(partial(_read_list, form))]  # type: ignore[misc]

    def _input(self, key: str, definition: Definition) -> Any:
        is_read = self.program.definitions.get(definition.name) is definition
        schema = partial(value_schema, definition, by_bolt=definition.per == ("bolt",))
        return Annotated[Any, read_by(partial(_read_input, key, definition, is_read), schema)]

    def _noun(self, form: Form) -> str:
        if form.axis:
            return "A member" if form.axis == "member" else "A load case"
        return form.path[-1] if form.path else f"An entry of {self.program.kind}"

    def _advice(self, key: str) -> str:
        if places := self.form.paths_ending(key):
            return f" It belongs at {' or '.join(places)}."
        if (definition := self.program.definitions.get(key)) is None:
            return ""
        if definition.role == "input":
            return f" It comes from {definition.written_as}."
        return f' To set this {definition.role}, write "given: {{{key}: ...}}".'


def _read_input(key: str, definition: Definition, is_read: bool, node: Node, reading: SubjectReading) -> Inputs:
    value: Any
    if type(node) is Sequence and definition.per == ("bolt",):
        value = [reading.value(item, key, definition) for item in node.items]
        reading.per_bolt[definition.name] = node
    else:
        value = reading.value(node, key, definition)
    if not is_read:
        reading.record.unread |= {definition.written_as}
    return {definition.name: value} if is_read and value is not None else {}


def _read_mapping(
    owner: Owner, plain: dict[str, Definition], node: Node, inner: Any, reading: SubjectReading
) -> Inputs:
    if not isinstance(node, Mapping):
        keys = ", ".join(f"{key}: ..." for key in owner.keys[:3])
        reading.fault(node, f"{owner.noun} must be a mapping, as in {{{keys}}}.")
        return {}
    repeats = reading.repeats_at(owner, plain)
    if (words := words_of(node)) and (inputs := repeats.recall(words)) is not None:
        return inputs
    inputs, faults = {}, len(reading.problems)
    try:
        by_key = inner(node.entries)
    except ValidationError:
        reading.owners[node] = owner
        by_key = validate_with(lambda mapping: inner(mapping.entries), node, reading) or {}
    for stated in by_key.values():
        inputs |= stated
    if words and len(reading.problems) == faults and not reading.record.unread:
        repeats.keep(words, by_key)
    return inputs


def _read_list(form: Form, node: Node, inner: Any, reading: SubjectReading) -> Inputs:
    key, axis = form.path[-1], str(form.axis)
    if not isinstance(node, Sequence):
        reading.fault(node, f'{key} must be a list. Start each entry with "- ", or put them in [ ].')
    elif len(node.items) > MAX_ENTRIES[axis]:
        reading.fault(node, f"{key} has more than the limit of {MAX_ENTRIES[axis]:,} entries.")
    elif rows := inner(node.items):
        reading.record.set_count(axis, len(rows))
        if axis == "case":
            _name_cases(node, rows, form, reading)
        names = list(set().union(*rows))
        by_row = [map(row.get, names) for row in rows]
        lists = map(_shared_list, names, *by_row) if axis == "member" else map(list, zip(*by_row, strict=True))
        return dict(zip(names, lists, strict=True))
    return {}


@lru_cache(maxsize=4096)
def _shared_list(name: str, *values: Any) -> list[Any]:
    """Most joints of a large file repeat each other's materials. Nothing changes a record's lists in place."""
    return list(values)


def _name_cases(node: Sequence, rows: list[Inputs], form: Form, reading: SubjectReading) -> None:
    names = [row.pop(_CASE_NAME, None) or str(number) for number, row in enumerate(rows, 1)]
    reading.record.case_names = names
    positions: dict[str, int] = {}
    for number, name in enumerate(names, 1):
        if positions.setdefault(name, number) != number:
            reading.fault(node.items[number - 1], f"Another load case is called {quoted(name)}. Rename one.")
    for key, definition in form.case_references.items():
        for item, row in zip(node.items, rows, strict=True):
            if (name := row.pop(definition.name, None)) in positions:
                row[definition.name] = positions[name]
            elif name and isinstance(item, Mapping):
                message = f"{key}: there is no load case {quoted(name)}.{suggestion(name, positions)}"
                reading.fault(item.entries[key], message)
