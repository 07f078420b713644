"""Loading a design: its project file, its packs, its subjects, and the files that it names."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from checker.assembly.demanded_cases import add_demanded_cases
from checker.assembly.given import Given, give, read_given, refuse_unknown_names
from checker.assembly.values import ValueReader
from checker.files.inputs import note_input
from checker.files.nodes import Document, Mapping, Node, Scalar, from_python
from checker.files.problems import InputError, Problem, has_errors
from checker.packs.load import Reference
from checker.packs.model import Library, Program
from checker.run import bom_needs
from checker.run.keys import RUN_KEYS
from checker.run.materials import note_original_materials
from checker.run.model import Design as Design
from checker.run.notices import overruled_rules, shadowed_materials, unknown_allowances
from checker.run.project import each, read_references
from checker.run.rulebooks import BASE_PACK as BASE_PACK
from checker.run.rulebooks import DEFAULT_PACK as DEFAULT_PACK
from checker.run.rulebooks import Rulebooks
from checker.run.waivers import read_waivers

if TYPE_CHECKING:
    from checker.assembly.document import Assembly

# The built-in packs that a key brings with it, whatever the file or `--ruleset` asks for.
_PACKS_OF_KEYS = {"bom": "bom_needs", "cad_parts": "cad"}


class Loader(Rulebooks):
    """Loads the designs of one run."""

    def load(self, document: Document, problems: Iterable[Problem] = ()) -> Design:
        """Faults in the subjects are left in the design's `problems`. Any that prevent reading them are raised."""
        values, root, folder = ValueReader(document, None, list(problems)), document.root, Path(document.file).parent
        if not isinstance(root, Mapping):
            values.fault(root, 'An assembly must be a mapping with a list of "joints". This file has none.')
            raise InputError(values.problems)
        _note_named_files(root, folder)
        own = read_references(root.entries.get("rulesets"), values, folder)
        waivers = read_waivers(root.entries.get("waivers"), values)
        title = _title_of(root.entries["title_block"], values) if "title_block" in root.entries else {}
        needed = [BASE_PACK, *(pack for key, pack in _PACKS_OF_KEYS.items() if key in root.entries)]
        try:
            project = self.project_for(document.file)
            library = self.library_for(
                project, needed, own if "rulesets" in root.entries else [Reference(DEFAULT_PACK)]
            )
            assembly, vocabulary = self._read(document, root, library, own)
        except InputError as error:
            raise InputError([*values.problems, *error.problems]) from None
        design = Design(
            document=document,
            library=library,
            project=project,
            records=assembly.records,
            problems=[*values.problems, *assembly.problems, *library.warnings],
            name=assembly.name,
            system=assembly.system,
            waivers=waivers,
            own_packs=own,
            vocabulary=vocabulary,
            title_block=project.title_block | title,
        )
        design.problems += self._project_faults(design, needed)
        design.problems += shadowed_materials(document, root, library)
        note_original_materials(design, root, lambda root, library: self._read(document, root, library, own)[0].records)
        self.apply_settings(design, own)
        if root.entries.keys() & {"bom", "load_table"}:
            _attach_files(design, root)
            self.apply_settings(design, own)  # for the subjects and load cases that they add
        if design.is_sound:
            add_demanded_cases(design.records, library)
        if not design.records and design.is_sound:
            advice = 'List at least one subject under "joints", and a pack with rules for it.'
            design.problems.append(Problem(document.place(root), f"There is nothing to check. {advice}"))
        return design

    def _read(
        self, document: Document, root: Mapping, library: Library, own: list[Reference]
    ) -> tuple["Assembly", list[Library]]:
        """Also gives the packs that do not run, if it took their names to read the file."""
        from checker.assembly.document import read_assembly  # a bill of materials needs no pydantic

        assembly = read_assembly(document, root, [library], RUN_KEYS)
        if not has_errors(assembly.problems):
            return assembly, []
        others = self.vocabulary(own)
        return read_assembly(document, root, [library, *others], RUN_KEYS), others

    def _project_faults(self, design: Design, needed: list[str]) -> Iterator[Problem]:
        project, library = design.project, design.library
        yield from (*project.notes, *self.project_notes(design.document.file))
        if project.allowed_at and not all(_has(list(library.programs.values()), name) for name in project.allowed_at):
            programs = [program for other in (library, *self.vocabulary([])) for program in other.programs.values()]
            yield from unknown_allowances(project, programs)
        rules = (rule for program in library.programs.values() for rule in program.rules.values())
        if project.rulesets and any(rule.changed_by != rule.pack for rule in rules):
            yield from overruled_rules(self.library([*map(Reference, needed), *project.rulesets]), library)

    def apply_settings(self, design: Design, own: list[Reference]) -> None:
        """The project's parameters lie beneath the file's `given`, and `--set` above."""
        for project in reversed(design.project.layers):
            if project.document and project.parameters:
                values = ValueReader(project.document, project.system, design.problems)
                given = self._give(design, project.parameters, values, own, above=False)
                design.project_values = given if project is design.project.layers[0] else {}
        if self.settings.given:
            document = Document("--set", from_python(self.settings.given))
            self._give(design, document.root, ValueReader(document, design.system, design.problems), own, above=True)

    def _give(
        self, design: Design, node: Node, values: ValueReader, own: list[Reference], above: bool
    ) -> dict[str, dict[str, Given]]:
        programs = list(design.library.programs.values())
        if not (isinstance(node, Mapping) and all(_has(programs, name) for name in node.entries)):
            others = (program for library in self.vocabulary(own) for program in library.programs.values())
            refuse_unknown_names(node, values, [*programs, *others])
        kinds = dict.fromkeys(record.kind for record in design.records)
        given = {kind: read_given(node, values, design.library.programs[kind]) for kind in kinds}
        for record in design.records:
            kept = {name: value for name, value in given[record.kind].items() if above or name not in record.given}
            give(record, kept, over_written=above)
        return given


def _title_of(node: Node, values: ValueReader) -> dict[str, str]:
    from checker.files.validate import validate
    from checker.run.title_block import TitleBlock, entries_of

    return entries_of(validate(TitleBlock, node, values))


def _attach_files(design: Design, root: Mapping) -> None:
    """The bill of materials adds subjects, and the load table adds load cases."""
    from checker.run import load_table

    for key, apply in (("bom", bom_needs.apply), ("load_table", load_table.apply)):
        if key in root.entries:
            try:
                apply(design, root.entries[key])
            except InputError as error:
                design.problems += error.problems
    for read in design.inputs:
        note_input(Path(read.file))


def _note_named_files(root: Mapping, folder: Path) -> None:
    """They are inputs even if the design is refused before they are read."""
    for key in ("bom", "load_table"):
        for table in each(root.entries.get(key)):
            named = (
                [table.entries.get("file"), table.entries.get("elements")] if isinstance(table, Mapping) else [table]
            )
            for name in (item for node in named for item in each(node)):
                if isinstance(name, Scalar) and not name.text.replace("\\", "/").startswith(("//", "/??/")):
                    note_input(folder / name.text.strip().replace("\\", "/"))


def _has(programs: list[Program], name: str) -> bool:
    return any(name in program.definitions for program in programs)
