"""The schema of an assembly, from the models that read it."""

from typing import Any

from checker.assembly.document import programs_by_kind
from checker.assembly.model import material_model, subject_model, top_model
from checker.authoring.expectations import RESULT_KEYS
from checker.authoring.schemas.parts import (
    described,
    either,
    given_schema,
    one_or_list,
    record,
    rulesets_schema,
)
from checker.files.json_schema import schema_of
from checker.files.validate import NUMBER, TEXT, Schema
from checker.packs.load import DEFAULT_KIND
from checker.packs.model import Library
from checker.results.result import STATUSES
from checker.run.keys import RUN_KEYS


def assembly_schema(libraries: list[Library]) -> Schema:
    by_kind = programs_by_kind(libraries)
    subjects = {kind: subject_model(*programs).type_at(()) for kind, programs in by_kind.items()}
    material = material_model(*(program for programs in by_kind.values() for program in programs)).type_at(
        ("material",)
    )
    keys: dict[str, Any] = {kind: list[subject] for kind, subject in subjects.items()}  # type: ignore[valid-type]
    schema = schema_of(
        top_model(RUN_KEYS | keys | {"materials": dict[str, material]}),  # type: ignore[valid-type]
        "boltcheck assembly",
        rulesets=rulesets_schema(),
        given=described(given_schema(libraries), "Parameters and quantities, set by name"),
        expect=_expect(),
        expect_of_file=described(
            record({"exit": {"enum": [0, 1, 2, 3]}, "message": one_or_list(TEXT)}), "For boltcheck test"
        ),
    )
    definitions = schema["$defs"]
    definitions["fastener"] = definitions[DEFAULT_KIND]["properties"]["fastener"]
    for kind in by_kind:
        definitions[kind].setdefault("required", []).insert(0, "id")
    return schema


def _expect() -> Schema:
    status = {"enum": list(STATUSES)}
    result = record({key: status if key == "status" else {} for key in RESULT_KEYS})
    parts: dict[str, Schema] = {
        "rules": {"type": "object", "additionalProperties": either(status, result)},
        "quantities": {"type": "object"},
        "tolerance": described(NUMBER, "Relative; 0.01 by default"),
    }
    return described(record(parts), "What boltcheck test should find")
