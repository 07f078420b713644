"""`load_table`, from top to bottom: the options, each file by its format, and the forces into the joints' records."""

import hashlib
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType

from checker.engine.records import Record
from checker.files import nodes
from checker.files.inputs import note_input
from checker.files.nodes import Mapping, Node, Scalar
from checker.files.problems import InputError, Place, Problem, Refusal, has_errors, quoted, suggestion
from checker.files.reading import DocumentReading, under
from checker.files.validate import validate
from checker.loads.assign import Assigner
from checker.loads.attach import Attacher
from checker.loads.collect import Collector
from checker.loads.combinations import Combination
from checker.loads.formats import calculix, delimited, nastran, parquet, workbook
from checker.loads.headings import LABELS
from checker.loads.inputs import KEY, LoadInputs, load_inputs
from checker.loads.options import CombinationOptions, FileOptions, TableOptions
from checker.loads.source import Faults, LoadFile, first_bytes
from checker.packs.find import existing_file
from checker.packs.model import Program
from checker.results.outcome import InputFile

# The first that accepts a file reads it.
FORMATS = (workbook, parquet, nastran, calculix, delimited)


@dataclass
class _Entry:
    """The files under one `file` key, each with its format. `others` are further files that its options name."""

    options: FileOptions
    files: dict[Path, ModuleType]
    others: list[Path]


class LoadTables:
    """Faults in the options go to the reading's `problems`."""

    def __init__(self, node: Node, reading: DocumentReading, program: Program) -> None:
        self.reading = reading
        self.program = program
        self.place = reading.document.place(node)
        self.inputs: LoadInputs = load_inputs(program)
        self.entries: list[_Entry] = []
        self.combinations: list[Combination] = []
        for item in _several(node):
            try:
                self._add_entry(under("file")(item))
            except InputError as error:
                reading.problems += error.problems
            except OSError as error:
                reading.fault(item, f"The file cannot be read: {error.strerror}.")
        if not self.entries and not has_errors(reading.problems):
            reading.fault(node, f"{KEY} lists no file. Name one, or remove the key.")

    @property
    def size(self) -> int:
        return sum(path.stat().st_size for entry in self.entries for path in entry.files)

    def attach(
        self, records: Sequence[Record], problems: list[Problem], tick: Callable[[int], None]
    ) -> list[InputFile]:
        """Gives the files that were read."""
        faults, read = Faults(), []
        collector = Collector(records, faults, problems)
        try:
            with ThreadPoolExecutor(1) as hasher:
                for entry in self.entries:
                    digests = [hasher.submit(_input_file, path) for path in (*entry.files, *entry.others)]
                    self._collect(entry, collector, tick)
                    read += [digest.result() for digest in digests]
            if not faults:
                collector.add_combinations(self.combinations)
            attacher = Attacher(collector, self.program, self.inputs, self.place)
            if not faults:
                attacher.attach()
        except InputError as error:
            faults += error.problems
        except OSError as error:
            place = Place(str(error.filename or self.place.file))
            faults.append(Problem(place, f"The file cannot be read: {error.strerror}."))
        except Refusal as refusal:
            faults.append(Problem(self.place, str(refusal)))
        problems += faults
        return read

    def _collect(self, entry: _Entry, collector: Collector, tick: Callable[[int], None]) -> None:
        faults, notes, options = collector.faults, collector.warnings, entry.options
        assigner = Assigner(options.elements, self.inputs.forces[0]) if options.elements else None
        sound = len(faults)
        collector.check_elements(options.elements)
        if len(faults) > sound:
            return
        cases: set[str] = set()
        for number, (path, format) in enumerate(entry.files.items(), 1):
            is_last, before, count = number == len(entry.files), len(faults), 0
            file = LoadFile(
                path, options, self.inputs, self.reading.system, collector.ids, faults, notes, tick, is_last, cases
            )
            try:
                for rows in format.rows(file):
                    count += len(rows.lines)
                    if assigner:
                        assigner.assign(rows)
                    collector.add(rows, options.case)
            except InputError as error:
                faults += error.problems
            if not count and before == len(faults) and (not assigner or isinstance(options, TableOptions)):
                faults.append(Problem(file.place(), "The load table has no rows."))
        if assigner and len(faults) == sound:
            assigner.finish(", ".join(path.name for path in entry.files), faults, notes)

    def _add_entry(self, node: Node) -> None:
        assert isinstance(node, Mapping)
        reading = self.reading
        if list(node.entries) == ["combinations"]:
            alone = validate(CombinationOptions, node, reading)
            self.combinations += alone.combinations if alone else []
            return
        files = self._files(node)
        models = {format.Options for format in files.values()}
        if len(models) > 1:
            reading.fault(node, "These files are of kinds that take different options. Give each an entry of its own.")
        elif models == {TableOptions} and node.entries.keys() & {"axes", "subcases"}:
            message = "This is not an op2, f06 or pch file of Nastran, or its start is damaged. Only those take"
            reading.fault(node.entries["file"], f'{message} "axes" and "subcases".')
        elif not models and "file" not in node.entries:
            validate(TableOptions, node, reading)
        elif not models and not _several(node.entries["file"]):
            reading.fault(node, 'A load table needs "file".')
        elif models and (options := validate(models.pop(), node, reading)):
            if isinstance(options, TableOptions):
                self._check_table(options)
            table = node.entries.get("elements")
            others = [self._path(table)] if isinstance(table, Scalar) and options.elements else []
            self.entries.append(_Entry(options, files, others))
            self.combinations += options.combinations

    def _files(self, node: Mapping) -> dict[Path, ModuleType]:
        files = {}
        for written in _several(node.entries.get("file")):
            try:
                path = self._path(written)
                if path in files or any(path in entry.files and _alike(entry, node) for entry in self.entries):
                    raise Refusal(f"{quoted(path.name)} is listed twice.")
            except Refusal as refusal:
                self.reading.fault(written, str(refusal))
                continue
            start = first_bytes(path)
            files[path] = next(format for format in FORMATS if format.accepts(start))
        return files

    def _path(self, node: Node) -> Path:
        if not isinstance(node, Scalar) or node.is_null:
            raise Refusal(f"{KEY} has no value here that names a file. Write one such as forces.csv.")
        note_input(path := existing_file(node.text.strip(), Path(self.reading.document.file).parent))
        return path

    def _check_table(self, options: TableOptions) -> None:
        names, written = [*LABELS, *self.inputs.columns], options.node.entries.get("columns")
        for name, headings in options.columns.items():
            assert isinstance(written, Mapping)
            if name not in names:
                self.reading.fault(written.key(name), f"columns has no key {quoted(name)}.{suggestion(name, names)}")
            elif not headings or (len(headings) > 1 and name not in LABELS):
                self.reading.fault(written.entries[name], f"{name} must be one heading.")
        if turned := next((element for element in options.elements if element.axes), None):
            message = 'Only Nastran results take "axes". For a table, write "columns: {tension: -FZ}".'
            self.reading.problems.append(Problem(turned.place, message))


def _alike(entry: _Entry, node: Mapping) -> bool:
    """One file may be listed again, for another sheet, other columns or other elements."""

    def chosen(options: Mapping) -> list[object]:
        return [
            nodes.to_python(options.entries.get(key, Scalar("")))
            for key in ("sheet", "columns", "elements", "subcases")
        ]

    return chosen(entry.options.node) == chosen(node)


def _several(node: Node | None) -> list[Node]:
    return [] if node is None else node.items if isinstance(node, nodes.Sequence) else [node]


def _input_file(path: Path) -> InputFile:
    with path.open("rb") as file:
        return InputFile(str(path), hashlib.file_digest(file, "sha256").hexdigest())
