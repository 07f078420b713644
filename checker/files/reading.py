"""What readers of a document's values share, with or without pydantic, which is slow to import."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from checker.files.nodes import Document, Mapping, Node, Scalar
from checker.files.problems import Problem

Schema: TypeAlias = dict[str, Any]


class Misfit(ValueError):
    """The rest of a sentence that starts with the key, such as `must be a list.`"""


class Fault(ValueError):
    """A whole sentence, at `node` or else at the value that is being read."""

    def __init__(self, message: str, node: Node | None = None) -> None:
        super().__init__(message)
        self.node = node


@dataclass(frozen=True)
class Owner:
    """How messages speak of a mapping. `advise` may say where a key that it lacks belongs."""

    noun: str
    keys: list[str]
    advise: Callable[[str], str] = lambda key: ""


@dataclass(eq=False)
class DocumentReading:
    """One document as it is read, which validators find as `info.context`. `system` is the document's `units`."""

    document: Document
    system: str | None
    problems: list[Problem]
    owners: dict[Node, Owner] = field(default_factory=dict)

    def fault(self, node: Node, message: str) -> None:
        self.problems.append(Problem(self.document.place(node), message))


def text_of(node: Node) -> str:
    if not isinstance(node, Scalar):
        raise Misfit("must be a single value, not a list or mapping.")
    if node.is_null:
        raise Misfit(
            'has no value. Write one, or remove the key. A # starts a comment, so quote a size such as "#10-32".'
        )
    return node.text.strip()


def under(key: str) -> Callable[[Node], Node]:
    """The expansion of a single value to the mapping that has it under this key."""
    return lambda node: node if isinstance(node, Mapping) else Mapping({key: node}, node.line, node.column)


def shared(name: str) -> Schema:
    """A part of a JSON Schema that depends on the packs. Whoever writes the schema supplies it under `$defs`."""
    return {"$shared": name}


# An editor takes 8.8 for a number, where the readers take every value as text.
TEXT: Schema = {"type": ["string", "number", "boolean"]}
NUMBER: Schema = shared("number")
TRUTH: Schema = shared("truth")
SCALAR_SCHEMAS: dict[str, Schema] = {
    "number": {"type": ["number", "string"], "pattern": r"^\s*[-+−–]?[0-9.¼½¾⅛⅜⅝⅞]"},
    "truth": {"anyOf": [{"type": "boolean"}, {"enum": ["yes", "no", "true", "false"]}]},
}
