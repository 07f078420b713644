"""The schema of an assembly, from the models that read it."""

from typing import Annotated, Any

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
from checker.bom.options import BomOption
from checker.files.json_schema import schema_of
from checker.files.nodes import Node
from checker.files.reading import NUMBER, TEXT, Schema
from checker.files.validate import as_written
from checker.loads.schema import load_table_schema
from checker.packs.load import DEFAULT_KIND
from checker.packs.model import Library
from checker.results.result import STATUSES
from checker.run.keys import RUN_KEYS
from checker.run.title_block import TitleBlock
from checker.run.waiver_terms import Waivers

_RUN_TYPES = dict(
    zip(RUN_KEYS, (Waivers, TitleBlock, BomOption, Annotated[Node, as_written(load_table_schema)]), strict=True)
)


def assembly_schema(libraries: list[Library]) -> Schema:
    by_kind = programs_by_kind(libraries)
    subjects = {kind: subject_model(*programs).type_at(()) for kind, programs in by_kind.items()}
    material = material_model(*(program for programs in by_kind.values() for program in programs)).type_at(
        ("material",)
    )
    keys: dict[str, Any] = {kind: list[subject] for kind, subject in subjects.items()}  # type: ignore[valid-type]
    schema = schema_of(
        top_model(_RUN_TYPES | keys | {"materials": dict[str, material]}),  # type: ignore[valid-type]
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
