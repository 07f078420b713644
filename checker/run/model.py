"""A document with its packs and project, read and ready to evaluate."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from checker.assembly.given import Given
from checker.assembly.literals import load_rules
from checker.engine.records import Record
from checker.files.nodes import Document
from checker.files.problems import Problem, has_errors
from checker.packs.load import Reference
from checker.packs.model import Library, Program, Rule, per_program
from checker.results.gate import Gate
from checker.results.outcome import InputFile
from checker.run.project import Project
from checker.run.settings import Settings
from checker.run.waivers import Waiver


@dataclass(eq=False)
class Design:
    """`system` is the file's `units`, if it has any. `inputs` were read for it, and `own_packs` named in it.

    `project_values` are the project's `parameters`, by kind of subject. `original_values` are the values that a
    redefined material took from a subject, by the pack that locks and then by the subject's kind and id.
    """

    document: Document
    library: Library
    project: Project
    records: list[Record]
    problems: list[Problem]
    name: str = ""
    system: str | None = None
    waivers: list[Waiver] = field(default_factory=list)
    inputs: list[InputFile] = field(default_factory=list)
    own_packs: list[Reference] = field(default_factory=list)
    # Packs that do not run, and whose names the file uses.
    vocabulary: list[Library] = field(default_factory=list)
    # The bill of materials that it names, which other designs may draw on too.
    shared_bom: Any = None
    title_block: dict[str, str] = field(default_factory=dict)
    project_values: dict[str, dict[str, Given]] = field(default_factory=dict)
    original_values: dict[str, dict[tuple[str, str], dict[str, Any]]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        documents = (self.document, *(project.document for project in self.project.layers))
        self.inputs += [InputFile(document.file, document.digest) for document in documents if document]
        self.inputs += [InputFile(*included) for included in self.document.includes]

    @property
    def folder(self) -> Path:
        return Path(self.document.file).parent

    @property
    def all_waivers(self) -> list[Waiver]:
        return [*self.project.waivers, *self.waivers]

    @property
    def is_sound(self) -> bool:
        return not has_errors(self.problems)

    @property
    def kinds(self) -> list[str]:
        return list(dict.fromkeys(record.kind for record in self.records))

    def records_of(self, kind: str) -> list[Record]:
        return [record for record in self.records if record.kind == kind]

    def fail_on(self, settings: Settings) -> str:
        return settings.fail_on or self.project.fail_on or "error"

    def gate(self, settings: Settings) -> Gate:
        items = (item for program in self.library.programs.values() for item in program.locked)
        locked = frozenset(item.name for item in items if isinstance(item, Rule))
        return Gate(self.fail_on(settings), locked, self.project.fail_on or "error")

    def library_at_lock(self, pack: str) -> Library:
        """The packs up to this one, and all those of the project file, which has the last word on locks."""
        packs = self.library.packs
        loaded = packs[: [info.name for info in packs].index(pack) + 1]
        earlier = [Reference(info.name if info.built_in else info.file) for info in loaded]
        return _loaded_once(next(iter(self.library.programs.values())), *earlier, *self.project.layers[0].rulesets)


@per_program
def _loaded_once(_: Program, *references: Reference) -> Library:
    """For all the designs that share the program."""
    return load_rules(references)
