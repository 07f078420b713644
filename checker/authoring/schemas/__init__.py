"""JSON Schemas, for editors and for programs that read reports. The readers themselves do not need them."""

import json
from collections.abc import Sequence
from typing import Any

from checker.authoring.libraries import built_in_library
from checker.authoring.schemas.assembly import assembly_schema
from checker.authoring.schemas.parts import given_schema, rulesets_schema
from checker.files.json_schema import DIALECT, schema_of
from checker.files.reading import Schema
from checker.packs.model import Library
from checker.packs.schema import PACK_SCHEMA
from checker.results.stored import StoredReport
from checker.run.project_file import ProjectFile

SCHEMA_NAMES = ("assembly", "pack", "project", "report")
_LINE = 200


def build_schema(name: str, own: Sequence[Library] = ()) -> Schema:
    """Assemblies and projects may use the names of every built-in pack, and of the libraries `own`."""
    if name == "pack":
        return PACK_SCHEMA
    if name == "report":
        return {"$schema": DIALECT, "title": "boltcheck report", **StoredReport.model_json_schema()}
    libraries = [*own, built_in_library()]
    if name == "assembly":
        return assembly_schema(libraries)
    return schema_of(ProjectFile, "boltcheck project file", rulesets=rulesets_schema(), given=given_schema(libraries))


def schema_text(schema: Schema) -> str:
    """About one property a line, so that a change to a pack makes a small change here."""
    return _layout(schema, "") + "\n"


def _layout(value: Any, indent: str) -> str:
    line = json.dumps(value, ensure_ascii=False)
    if len(line) <= _LINE or not isinstance(value, dict | list):
        return line
    inner = indent + "  "
    if isinstance(value, list):
        return "[\n" + ",\n".join(inner + _layout(item, inner) for item in value) + f"\n{indent}]"
    entries = (f"{inner}{json.dumps(key)}: {_layout(item, inner)}" for key, item in value.items())
    return "{\n" + ",\n".join(entries) + f"\n{indent}}}"
