"""What an assembly must say of Nastran's results, which state no unit and no direction that opens the joint."""

from typing import Annotated

from pydantic import Field

from checker.files.nodes import Node
from checker.files.problems import Refusal, quoted
from checker.files.reading import DocumentReading, text_of
from checker.files.validate import OneOrMany, read_by
from checker.loads.elements import AXES_EXAMPLE, AXES_SCHEMA, Axes, WrittenElements, read_axes
from checker.loads.options import FileOptions, ForceUnit


def _subcase(node: Node, _: DocumentReading) -> int:
    if not (text := text_of(node)).isdecimal() or len(text) > 10:
        raise Refusal(f"{quoted(text)} is not the number of a subcase.")
    return int(text)


class NastranOptions(FileOptions):
    """Nastran's results: an op2, f06 or pch file."""

    noun = "A load table from Nastran"
    force_unit: ForceUnit = Field(description="The model's unit of force")
    elements: WrittenElements = Field(description="For each joint, the elements of bolts 1, 2, ...")
    axes: Annotated[Axes, read_by(read_axes, AXES_SCHEMA)] = Field(
        (), description=f"The elements' axis for each force, as in {AXES_EXAMPLE}"
    )
    subcases: OneOrMany[Annotated[int, read_by(_subcase, {"type": "integer"})]] = Field(
        [], description="The subcases to read; by default all"
    )
