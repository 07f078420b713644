"""Pieces that several schemas share."""

from collections.abc import Iterable

from checker.assembly.given import objection_to_giving
from checker.assembly.values import value_schema
from checker.files.reading import TEXT, Schema
from checker.packs.find import built_in_names
from checker.packs.model import Definition, Library


def described(schema: Schema, description: str) -> Schema:
    return {"description": description, **schema} if description else schema


def record(properties: dict[str, Schema], required: Iterable[str] = ()) -> Schema:
    needed = {"required": keys} if (keys := list(required)) else {}
    return {"type": "object", "additionalProperties": False, **needed, "properties": properties}


def either(*schemas: Schema) -> Schema:
    return {"anyOf": list(schemas)}


def one_or_list(item: Schema) -> Schema:
    return either(item, {"type": "array", "items": item})


def given_schema(libraries: Iterable[Library]) -> Schema:
    """One mapping serves every kind of subject, so a name that has two types there takes any value."""
    by_name: dict[str, list[Definition]] = {}
    for program in (program for library in libraries for program in library.programs.values()):
        for definition in program.definitions.values():
            if not objection_to_giving(definition):
                by_name.setdefault(definition.name, []).append(definition)
    return record(
        {
            name: value_schema(first)
            if all(other.type.kind == first.type.kind and other.type.choices == first.type.choices for other in others)
            else TEXT
            for name, (first, *others) in sorted(by_name.items())
        }
    )


def rulesets_schema() -> Schema:
    pack = either({"enum": built_in_names()}, {"type": "string"})
    return described(one_or_list(pack), "Built-in names, installed packs, or paths from this file")
