"""`load_table`: the joints' forces, from files."""

from checker.files.nodes import Node
from checker.files.problems import Problem, has_errors
from checker.files.progress import progress
from checker.files.reading import DocumentReading
from checker.loads.read import LoadTables
from checker.packs.load import DEFAULT_KIND
from checker.run.model import Design


def apply(design: Design, node: Node) -> None:
    reading = DocumentReading(design.document, design.system, [])
    tables = LoadTables(node, reading, design.library.programs[DEFAULT_KIND])
    records = [record for record in design.records if record.kind == DEFAULT_KIND]
    if not records and not has_errors(design.problems):
        design.problems.append(Problem(tables.place, "The load table is not read, as no joint is checked.", "warning"))
    design.problems += reading.problems
    if records and not has_errors(reading.problems):
        with progress("Reading loads", tables.size) as tick:
            design.inputs += tables.attach(records, design.problems, tick)
