"""The JSON Schema of `load_table`, from the models that read it."""

from checker.files.json_schema import schema_of
from checker.files.reading import Schema
from checker.loads.options import CombinationOptions
from checker.loads.read import FORMATS


def load_table_schema() -> Schema:
    models = dict.fromkeys([*(format.Options for format in FORMATS), CombinationOptions])
    wholes = [schema_of(model, model.noun) for model in models]
    entries = [{key: part for key, part in whole.items() if key not in ("$schema", "$defs")} for whole in wholes]
    entry = {"anyOf": [{"type": "string"}, *entries]}
    return {
        "description": "Forces from tables or from a solver's results",
        "anyOf": [entry, {"type": "array", "items": entry, "minItems": 1}],
    }
