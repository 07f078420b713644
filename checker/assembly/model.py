"""The pydantic models of an assembly: its top, its materials, and each kind of subject."""

from typing import Annotated, Any

from pydantic import Field, create_model

from checker.assembly.forms import Form, build_form
from checker.assembly.joint import JOINT_KEYS
from checker.assembly.materials import material_keys
from checker.assembly.subject import SubjectModel
from checker.files.nodes import Mapping, Node
from checker.files.reading import Fault, Misfit, shared, text_of
from checker.files.units import BARE_UNITS
from checker.files.validate import Model, Text, as_written, one_of, read_by
from checker.packs.load import DEFAULT_KIND
from checker.packs.model import Program, per_program

FORMAT_VERSION = 1
UNITS_DESCRIPTION = "What bare numbers mean. metric: mm, N, MPa, N·m, °C. inch: in, lbf, psi, lbf·in, °F"


def _read_version(node: Node, _: object) -> int:
    if text_of(node) != str(FORMAT_VERSION):
        message = f"version is that of the file format, and this boltcheck reads version {FORMAT_VERSION}."
        raise Fault(f"{message} Upgrade boltcheck, or put a revision in the name.")
    return FORMAT_VERSION


def _read_materials(node: Node, _: object) -> dict[str, Node]:
    if not isinstance(node, Mapping):
        raise Misfit("must be a mapping of names to properties.")
    return node.entries


class Top(Model):
    """An assembly: joints and other subjects, with what they share."""

    noun = "An assembly"

    version: Annotated[int, read_by(_read_version, {"enum": [FORMAT_VERSION, str(FORMAT_VERSION)]})] = Field(
        default=FORMAT_VERSION, description="The version of the file format"
    )
    name: Text = ""
    description: Annotated[Node, as_written({"type": "string"})] | None = None
    units: Annotated[str, one_of(BARE_UNITS, any_case=True)] | None = Field(default=None, description=UNITS_DESCRIPTION)
    rulesets: Annotated[Node, as_written(shared("rulesets"))] | None = None
    given: Annotated[Node, as_written(shared("given"))] | None = None
    materials: Annotated[dict[str, Node], read_by(_read_materials, {"type": "object"})] = Field(default_factory=dict)
    expect: Annotated[Node, as_written(shared("expect_of_file"))] | None = None
    schema_address: Annotated[Node, as_written({"type": "string"})] | None = Field(default=None, alias="$schema")


HEADER_KEYS = tuple(Top.written_keys())


def top_model(keys: dict[str, Any]) -> type[Top]:
    """With further keys of these types: a list for each kind of subject, and those that bring in other files."""
    fields: dict[str, Any] = {
        key if key in Top.model_fields else f"key_{number}": (type, Field(default=None, alias=key))
        for number, (key, type) in enumerate(keys.items())
    }
    return create_model("Assembly", __base__=Top, **fields)


@per_program
def subject_model(running: Program, *others: Program) -> SubjectModel:
    form = build_form([running, *others])
    return SubjectModel(running, form, material_keys(form) | (JOINT_KEYS if running.kind == DEFAULT_KIND else {}))


@per_program
def material_model(first: Program, *others: Program) -> SubjectModel:
    """A material on its own, which may have the properties that any kind of subject uses."""
    form = Form()
    for definition in (item for program in (first, *others) for item in program.definitions.values()):
        path = definition.entry.path if definition.entry else ()
        if len(path) > 1 and path[-2].endswith("material"):
            form.part("material").fields.setdefault(path[-1], definition)
    return SubjectModel(first, form, {})
