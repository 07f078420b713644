"""An assembly's `bom` key."""

from typing import Annotated

from pydantic import Field

from checker.files.nodes import Node
from checker.files.problems import quoted
from checker.files.reading import Misfit, text_of, under
from checker.files.validate import Flag, Model, OneOrMany, PlacedText, Text, or_short, read_by

_COLUMN = "by its header, letter or number"


def _read_row(node: Node, _: object) -> int:
    text = text_of(node)
    if not (text.isdecimal() and len(text) < 10):
        raise Misfit(f"must be a whole number, not {quoted(text)}.")
    return int(text)


class BomOptions(Model):
    """A bill of materials that must list the screws, nuts and washers of the joints."""

    noun = "bom"

    file: PlacedText = Field(description="The bill of materials, as a path from this file")
    alternative: Text | None = Field(
        default=None, description="Of the assemblies that give one name here, only one is built, so they do not add up"
    )
    sheet: Text | None = Field(default=None, description="The one sheet to read, or the heading above a table")
    header_row: Annotated[int, read_by(_read_row, {"type": "integer", "minimum": 0})] | None = Field(
        default=None, description="The row of the header; 0 if there is none"
    )
    description_column: OneOrMany[Text] = Field(
        default_factory=list, description=f"The columns to join, each {_COLUMN}"
    )
    quantity_column: Text | None = Field(default=None, description=f"The column that counts pieces, {_COLUMN}")
    separator: Text | None = Field(default=None, description="What parts the cells of a text file")
    encoding: Text | None = Field(default=None, description="The encoding of a text file")
    flat: Flag = Field(default=False, description="Whether the quantities of an indented BOM are totals already")


BomOption = Annotated[BomOptions, or_short(under("file"), {"type": "string", "description": "The bill of materials"})]
