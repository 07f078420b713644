"""Nodes read by pydantic models, with each fault worded and placed at its line and column.

A model takes nodes, so its fields have the types below: pydantic's own would take `nan` for a number and
`1900022400` for a date. A validator refuses a value by raising Refusal, Misfit or Fault.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import Annotated, Any, ClassVar, Self, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    GetPydanticSchema,
    PrivateAttr,
    ValidationError,
    ValidationInfo,
    model_validator,
)
from pydantic_core import ErrorDetails, core_schema

from checker.files.nodes import Mapping, Node, Scalar, Sequence, descend
from checker.files.numbers import read_truth
from checker.files.problems import Refusal, quoted, suggestion
from checker.files.reading import TEXT, TRUTH, DocumentReading, Fault, Misfit, Owner, Schema, text_of

_Item = TypeVar("_Item")
_Model = TypeVar("_Model", bound="Model")


def read_by(function: Callable[[Node, Any], Any], schema: Schema | Callable[[], Schema]) -> GetPydanticSchema:
    """For `Annotated`: a value that `function(node, reading)` reads, and how editors may see it written."""
    return GetPydanticSchema(
        lambda *_: core_schema.with_info_plain_validator_function(lambda node, info: function(node, info.context)),
        lambda *_: dict(schema() if callable(schema) else schema),
    )


def as_written(schema: Schema | Callable[[], Schema]) -> GetPydanticSchema:
    """For `Annotated`: the node itself, for a later step to read."""
    return read_by(lambda node, _: node, schema)


def one_of(choices: Iterable[str], any_case: bool = False) -> GetPydanticSchema:
    """For `Annotated`: one of some words."""
    words = list(choices)

    def read(node: Node, _: DocumentReading) -> str:
        word = text_of(node).lower() if any_case else text_of(node)
        if word not in words:
            raise Misfit(f"cannot be {quoted(word)}.{suggestion(word, words)}")
        return word

    return read_by(read, {"enum": [*words, *(int(word) for word in words if word.isdecimal())]})


def or_short(expand: Callable[[Node], Node], schema: Schema) -> GetPydanticSchema:
    """For `Annotated`: a value that has a short form, which `expand` writes out and `schema` describes."""
    return GetPydanticSchema(
        lambda source, handler: core_schema.no_info_before_validator_function(expand, handler(source)),
        lambda inner, handler: {"anyOf": [handler(inner), schema]},
    )


def _written_text(node: Node, _: DocumentReading) -> Scalar:
    return Scalar(text_of(node), node.line, node.column, quoted=True)


def _items(node: Node) -> list[Node]:
    if not isinstance(node, Sequence):
        raise Misfit('must be a list. Start each entry with "- ", or put them in [ ].')
    return node.items


def _entries(node: Node) -> dict[str, Node]:
    if not isinstance(node, Mapping):
        raise Misfit("must be a mapping of names to values.")
    return node.entries


def _one_or_many(inner: Any, handler: Any) -> Schema:
    many = handler(inner)
    return {"anyOf": [many["items"], many]}


Text = Annotated[str, read_by(lambda node, _: text_of(node), TEXT)]
# Text that keeps its place, for a fault that is found later.
PlacedText = Annotated[Scalar, read_by(_written_text, TEXT)]
Flag = Annotated[bool, read_by(lambda node, _: read_truth(text_of(node)), TRUTH)]
ListOf = Annotated[list[_Item], BeforeValidator(_items)]
MappingOf = Annotated[dict[str, _Item], BeforeValidator(_entries)]
OneOrMany = Annotated[
    list[_Item],
    BeforeValidator(lambda node: node.items if isinstance(node, Sequence) else [node]),
    GetPydanticSchema(get_pydantic_json_schema=_one_or_many),
]


class Model(BaseModel):
    """A mapping in a user's file. `noun` opens a sentence about it, and `node` is where it was written."""

    model_config = ConfigDict(extra="forbid", defer_build=True, arbitrary_types_allowed=True)
    noun: ClassVar[str] = "This"
    _node: Mapping = PrivateAttr()

    @property
    def node(self) -> Mapping:
        return self._node

    @classmethod
    def written_keys(cls) -> list[str]:
        return [info.alias or name for name, info in cls.model_fields.items()]

    @classmethod
    def not_a_mapping(cls) -> str:
        needed = [info.alias or name for name, info in cls.model_fields.items() if info.is_required()]
        keys = ", ".join(needed) if needed else f"any of {', '.join(cls.written_keys())}"
        return f"{cls.noun} must be a mapping with {keys}."

    @model_validator(mode="wrap")
    @classmethod
    def _from_node(cls, node: Any, handler: Callable[[Any], Self], info: ValidationInfo) -> Self:
        if info.context is None:  # built in code
            return handler(node)
        if not isinstance(node, Mapping):
            raise Fault(cls.not_a_mapping())
        info.context.owners[node] = Owner(cls.noun, cls.written_keys())
        model = handler(node.entries)
        model._node = node
        return model


def validate(model: type[_Model], node: Node, reading: DocumentReading, key: str = "") -> _Model | None:
    """Faults go to the reading's `problems`. `key` is the one that the node stands under, if any.

    A key with a fault is left out, so that the rest can be read on. None if the model cannot do without it.
    """
    return validate_with(lambda data: model.model_validate(data, context=reading), node, reading, key)


def validate_with(
    validator: Callable[[Any], _Item], node: Node, reading: DocumentReading, key: str = ""
) -> _Item | None:
    """As `validate`, for any pydantic validator that has the reading as its context."""
    try:
        return validator(node)
    except ValidationError as error:
        errors = error.errors(include_url=False)
    for place, message in _worded(errors, node, reading, key):
        reading.fault(place, message)
    if not isinstance(node, Mapping):
        return None
    faulty = {error["loc"][0] for error in errors if error["loc"]}
    sound = {name: value for name, value in node.entries.items() if name not in faulty}
    try:
        return validator(Mapping(sound, node.line, node.column, node.keys))
    except ValidationError:
        return None


def _worded(
    errors: list[ErrorDetails], root: Node, reading: DocumentReading, root_key: str
) -> Iterator[tuple[Node, str]]:
    for error in errors:
        path, cause = error["loc"], error.get("ctx", {}).get("error")
        key = next((step for step in reversed(path) if isinstance(step, str)), root_key)
        node, parent = descend(root, path), descend(root, path[:-1])
        owner = reading.owners.get(parent, Owner(root_key or "This", []))
        if error["type"] == "missing":
            yield parent, f"{owner.noun} needs {quoted(key)}."
        elif error["type"] == "extra_forbidden":
            written = parent.key(key) if isinstance(parent, Mapping) and key in parent.entries else node
            yield written, f"{owner.noun} has no key {quoted(key)}.{owner.advise(key) or suggestion(key, owner.keys)}"
        elif isinstance(cause, Fault):
            yield cause.node or node, str(cause)
        elif isinstance(cause, Misfit):
            yield node, f"{key} {cause}"
        else:
            yield node, f"{key}: {cause if isinstance(cause, Refusal) else error['msg']}"
