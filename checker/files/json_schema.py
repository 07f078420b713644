"""The JSON Schema of a model, for editors."""

from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema

from checker.files.reading import SCALAR_SCHEMAS, Schema

DIALECT = "https://json-schema.org/draft/2020-12/schema"


class _ForEditors(GenerateJsonSchema):
    """A key that may be left out may not be written with no value, and Python's names and defaults mean nothing."""

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def default_schema(self, schema: Any) -> Schema:
        return self.generate_inner(schema["schema"])

    def nullable_schema(self, schema: Any) -> Schema:
        return self.generate_inner(schema["schema"])

    def sort(self, value: Schema, parent_key: str | None = None) -> Schema:
        return value


def schema_of(model: Any, title: str, **parts: Schema) -> Schema:
    """`parts` are those that the model calls `shared`."""
    schema = TypeAdapter(model).json_schema(schema_generator=_ForEditors)
    definitions = SCALAR_SCHEMAS | parts | schema.pop("$defs", {})
    return dict(_with_references({"$schema": DIALECT, **schema, "title": title, "$defs": definitions}))


def _with_references(value: Any) -> Any:
    """Pydantic refuses a `$ref` to a part that it did not write, so those are marked until now."""
    if isinstance(value, list):
        return [_with_references(item) for item in value]
    if not isinstance(value, dict):
        return value
    reference = {"$ref": f"#/$defs/{value['$shared']}"} if "$shared" in value else {}
    # Versions of pydantic put the title in different places.
    title = {"title": value["title"]} if isinstance(value.get("title"), str) else {}
    return reference | title | {key: _with_references(item) for key, item in value.items() if key != "$shared"}
