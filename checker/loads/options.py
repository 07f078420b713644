"""What an assembly says under `load_table`: of any file, and of one with headings. Other formats add their own."""

from typing import Annotated

from pydantic import Field

from checker.files.nodes import Node
from checker.files.problems import Refusal, quoted
from checker.files.reading import DocumentReading, text_of
from checker.files.sheets.unit_words import indefinite, is_indefinite, table_unit
from checker.files.units import FORCE, Unit
from checker.files.validate import MappingOf, Model, OneOrMany, PlacedText, Text, one_of, read_by
from checker.loads.combinations import WrittenCombinations
from checker.loads.elements import WrittenElements


def _force_unit(node: Node, _: DocumentReading) -> Unit:
    unit = table_unit(text := text_of(node))
    if is_indefinite(text):
        raise indefinite(text)
    if unit is None or unit.dimension != FORCE:
        raise Refusal(f"{quoted(text)} is not a unit of force. Write one such as N, kN or lbf.")
    return unit


ForceUnit = Annotated[Unit, read_by(_force_unit, {"type": "string"})]


class CombinationOptions(Model):
    """An entry with no file of its own, which combines the cases of the others."""

    noun = "A load table"
    combinations: WrittenCombinations = Field(description="Further cases, as in {ULS: 1.35 D + 1.5 L}")


class FileOptions(CombinationOptions):
    file: OneOrMany[PlacedText] = Field(description="One file or several, from this file's folder")
    combinations: WrittenCombinations = Field([], description="Further cases, as in {ULS: 1.35 D + 1.5 L}")
    case: Text = Field("", description="The name of the load case, for a file that holds only one")
    elements: WrittenElements = Field([], description="For each joint, the elements or nodes of bolts 1, 2, ...")


class TableOptions(FileOptions):
    """A table with headings: CSV, TSV, a workbook, Parquet, or a solver's listing."""

    columns: MappingOf[OneOrMany[Text]] = Field({}, description="The file's heading for each name; -FZ negates FZ")
    ignore: OneOrMany[Text] = Field([], description="Headings of columns that are not to be read")
    force_unit: ForceUnit | None = Field(None, description="The unit of the forces, if the file states none")
    sheet: Text = Field("", description="The one sheet of a workbook to read")
    decimal: Annotated[str, one_of(["point", "comma"])] = Field("", description="The decimal mark")
