"""The project file, which holds every design in a repository to the same rules."""

import os
from dataclasses import dataclass, field, replace
from pathlib import Path

from checker.assembly.values import ValueReader
from checker.files.inputs import note_input
from checker.files.nodes import Document, Node, Sequence
from checker.files.problems import Place, Problem, refused
from checker.packs.load import Reference
from checker.packs.model import SEVERITIES
from checker.run.waivers import Waiver

PROJECT_FILES = ("boltcheck.yaml", "boltcheck.yml")
# Names that were meant for a project file. Windows hides the ending that Notepad adds.
_MISNAMED = (".boltcheck.yaml", ".boltcheck.yml", "boltcheck.yaml.txt", "Boltcheck.yaml", "BoltCheck.yaml")


@dataclass(eq=False)
class Project:
    """`allowed_at` holds the names that a design may give beneath a locked rule, each with its place.

    `outer` is a project file further up, whose locks still hold.
    """

    document: Document | None = None
    system: str | None = None
    rulesets: list[Reference] = field(default_factory=list)
    parameters: Node | None = None
    fail_on: str | None = None
    allowed_at: dict[str, Place] = field(default_factory=dict)
    waivers: list[Waiver] = field(default_factory=list)
    exclude: list[str] = field(default_factory=list)
    title_block: dict[str, str] = field(default_factory=dict)
    notes: list[Problem] = field(default_factory=list)
    outer: "Project | None" = None

    @property
    def file(self) -> str:
        return self.document.file if self.document else ""

    @property
    def allow_given(self) -> frozenset[str]:
        return frozenset(self.allowed_at)

    @property
    def layers(self) -> list["Project"]:
        """From the outermost, which alone can excuse a locked rule, to this one."""
        return [*(self.outer.layers if self.outer else ()), self]

    def within(self, outer: "Project") -> "Project":
        """This file may add to what the outer one asks, but has no more say over its locks than a design has."""
        no_effect = "This has no effect: only the outermost project file with locks can"
        notes = [
            Problem(place, f"{no_effect} allow a name.", "warning")
            for name, place in self.allowed_at.items()
            if name not in outer.allowed_at
        ]
        if self.exclude:
            notes.append(Problem(Place(self.file), f"exclude: {no_effect} exclude a file.", "warning"))
        levels = [level for level in (self.fail_on, outer.fail_on) if level]
        return replace(
            self,
            rulesets=[*outer.rulesets, *self.rulesets],
            fail_on=min(levels, key=SEVERITIES.index, default=None),
            allowed_at=outer.allowed_at,
            waivers=[*outer.waivers, *(replace(waiver, excuses_locked=False) for waiver in self.waivers)],
            title_block=outer.title_block | self.title_block,
            notes=notes,
            outer=outer,
        )


def find_project_file(file: Path) -> Path | None:
    """The nearest one, in the file's folder or above. Its path is relative if the file's is."""
    for folder in absolute(file).parents:
        if found := project_file_in(_like(folder, file)):
            return found
    return None


def project_file_in(folder: Path) -> Path | None:
    """Raises InputError if there are two, as one would hide the other. A link that leads nowhere counts."""
    for name in PROJECT_FILES:
        note_input(folder / name)
    found = [path for name in PROJECT_FILES if os.path.lexists(path := folder / name) and not is_folder(path)]
    if len(found) > 1:
        raise refused(str(found[1]), f"This folder also has {found[0].name}, and only one would count. Merge them.")
    return found[0] if found else None


def misnamed_project_files(file: Path) -> list[Problem]:
    """Those that lie nearer to the file than any project file."""
    problems: list[Problem] = []
    for folder in (_like(parent, file) for parent in absolute(file).parents):
        if project_file_in(folder):
            break
        message = f"This is not read as a project file. Name it {PROJECT_FILES[0]}."
        problems += (
            Problem(Place(str(folder / n)), message, "warning") for n in _MISNAMED if os.path.lexists(folder / n)
        )
    return problems


def is_in_another_repository(inner: Path, outer: Path) -> bool:
    """Whether a submodule's boundary lies between two project files."""
    between = (folder for folder in absolute(inner).parents if absolute(outer).parent in folder.parents)
    return any(os.path.lexists(folder / ".git") for folder in between)


def absolute(path: Path) -> Path:
    """Without following links: a link belongs where it stands."""
    return Path(os.path.abspath(path))  # noqa: PTH100


def is_folder(path: Path) -> bool:
    """Unlike `Path.is_dir`, this never raises."""
    return os.path.isdir(path)  # noqa: PTH112


def _like(folder: Path, file: Path) -> Path:
    """Relative if the file's path is, unless it lies on another drive."""
    return folder if file.is_absolute() or folder.anchor != Path.cwd().anchor else Path(os.path.relpath(folder))


def read_references(node: Node | None, values: ValueReader, folder: Path) -> list[Reference]:
    """A list of packs, or one alone."""
    texts = ((values.text(item, "rulesets"), item) for item in each(node))
    return [Reference(text, folder, values.document.place(item)) for text, item in texts if text is not None]


def each(node: Node | None) -> list[Node]:
    """The entries of a list, or a value that stands alone."""
    if isinstance(node, Sequence):
        return node.items
    return [node] if node else []
