"""A project file as it is written."""

from pathlib import Path
from typing import Annotated

from pydantic import Field

from checker.assembly.model import UNITS_DESCRIPTION
from checker.assembly.values import ValueReader
from checker.files.nodes import Node
from checker.files.problems import InputError, Problem, has_errors
from checker.files.reading import shared
from checker.files.units import BARE_UNITS
from checker.files.validate import Model, OneOrMany, PlacedText, Text, as_written, one_of, validate
from checker.files.yaml_documents import read_document
from checker.packs.model import SEVERITIES
from checker.run.project import Project, read_references
from checker.run.title_block import TitleBlock, entries_of
from checker.run.waiver_terms import Waivers
from checker.run.waivers import waivers_of


class ProjectFile(Model):
    """The rules and values that hold for every design in a folder and below it."""

    noun = "A project file"

    version: Annotated[str, one_of(["1"])] = Field(default="1", description="The version of the file format")
    units: Annotated[str, one_of(BARE_UNITS)] | None = Field(default=None, description=UNITS_DESCRIPTION)
    rulesets: Annotated[Node, as_written(shared("rulesets"))] | None = None
    parameters: Annotated[Node, as_written(shared("given"))] | None = Field(
        default=None, description="Values for every design, unless it gives its own"
    )
    fail_on: Annotated[str, one_of(SEVERITIES[1:])] | None = Field(
        default=None, alias="fail-on", description="The least severity that fails"
    )
    allow_given: OneOrMany[PlacedText] = Field(
        default_factory=list, alias="allow-given", description="Names that a design may give beneath a locked rule"
    )
    waivers: Waivers = Field(default_factory=list)
    exclude: OneOrMany[Text] = Field(
        default_factory=list, description="Patterns for the files and folders to pass over, from this file's folder"
    )
    title_block: TitleBlock | None = None


def read_project(path: Path) -> Project:
    problems: list[Problem] = []
    document = read_document(path, problems)
    values = ValueReader(document, None, problems)
    written = validate(ProjectFile, document.root, values)
    rulesets = read_references(written.rulesets if written else None, values, path.parent)
    if written is None or has_errors(problems):
        raise InputError(problems)
    return Project(
        document=document,
        system=written.units,
        rulesets=rulesets,
        parameters=written.parameters,
        fail_on=written.fail_on,
        allowed_at={name.text: document.place(name) for name in written.allow_given},
        waivers=waivers_of(written.waivers, document, in_project=True),
        exclude=written.exclude,
        title_block=entries_of(written.title_block),
    )
