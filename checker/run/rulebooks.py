"""Which project file and which packs govern a file. Each is read once in a run."""

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from checker.assembly.literals import load_rules
from checker.files.inputs import noting_inputs
from checker.files.problems import InputError, Place, Problem, Refusal
from checker.packs.find import built_in_names, find_pack, is_path
from checker.packs.load import Reference
from checker.packs.model import Library
from checker.run.folders import matches_any
from checker.run.project import Project, absolute, find_project_file, is_in_another_repository, misnamed_project_files
from checker.run.settings import Settings
from checker.run.sources import DATA_NAME

# Every assembly is read with the inputs that this pack declares.
BASE_PACK = "base"
DEFAULT_PACK = "recommended"
# Each pack by its name, or by its file's name and folder.
PacksKey = tuple[tuple[str, Path], ...]


class Rulebooks:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.projects: dict[Path, Project] = {}
        self._nearest: dict[Path, Path | None] = {}
        self._built_in = built_in_names()
        self._misnamed: dict[Path, list[Problem]] = {}
        self.libraries: dict[PacksKey, Library] = {}
        self._faults: dict[PacksKey, list[Problem]] = {}
        self.pack_files: set[Path] = set()

    @property
    def chosen(self) -> list[Reference]:
        return [Reference(os.fspath(name), Path(), Place("--ruleset")) for name in self.settings.rulesets]

    def project_for(self, file: str) -> Project:
        path = Path(self.settings.config) if self.settings.config else self._project_file_near(file)
        return Project() if path is None else self.project_at(path)

    def project_notes(self, file: str) -> list[Problem]:
        """On a project file that someone meant for this file, and that does not govern it."""
        if file == DATA_NAME:
            return []
        if not self.settings.config:
            if (folder := Path(file).parent) not in self._misnamed:
                self._misnamed[folder] = misnamed_project_files(Path(file))
            return self._misnamed[folder]
        with suppress(InputError):  # it does not count, so neither do its faults
            nearest = self._project_file_near(file)
            if nearest and self._drops_locks(self.project_for(file), nearest):
                return [
                    Problem(Place(str(nearest)), "--config sets this file aside, and its locks with it.", "warning")
                ]
        return []

    def library_for(self, project: Project, needed: Iterable[str], own: list[Reference]) -> Library:
        """Locks bind the packs that load later: so the project's load first, then those of `--ruleset`."""
        first = [*map(Reference, needed), *project.rulesets]
        if not (chosen := self.chosen):
            return self.library([*first, *own])
        if not self._adds_locks(first, own):
            return self.library([*first, *chosen])
        # --ruleset cannot drop the locks of the file's own packs, and goes before them only to uphold its own.
        return self.library([*first, *chosen, *own] if self._adds_locks(first, chosen) else [*first, *own, *chosen])

    def library(self, references: list[Reference]) -> Library:
        key = tuple(map(_key_of, references))
        if key in self._faults:
            raise InputError(self._faults[key])
        if key not in self.libraries:
            with noting_inputs() as inputs:
                try:
                    self.libraries[key] = load_rules(references)
                except InputError as error:
                    # A fault at a pack's name is placed anew in each file that has the name.
                    if {named.place for named in references}.isdisjoint(fault.place for fault in error.problems):
                        self._faults[key] = error.problems
                    raise
                finally:
                    self.pack_files.update(inputs)
        return self.libraries[key]

    def vocabulary(self, own: list[Reference]) -> list[Library]:
        """Packs whose names a file may use whichever rules run."""
        libraries = [self.library([Reference(name) for name in (BASE_PACK, *self._built_in)])]
        return [self.library([Reference(BASE_PACK), *own]), *libraries] if own else libraries

    def excluded_by(self, path: Path) -> str:
        """The flag or the project file that excludes a path, if one does."""
        if matches_any(path, self.settings.exclude, Path()):
            return "--exclude"
        with suppress(InputError):  # loading a design reports it
            project = self.project_for(str(path)).layers[0]
            if project.exclude and matches_any(path, project.exclude, Path(project.file).parent):
                return project.file
        return ""

    def identity(self, path: Path) -> tuple[str, ...]:
        """A file that is linked into two projects is checked in both."""
        with suppress(InputError):
            if not self.settings.config and (project := self._project_file_near(str(path))):
                return os.path.realpath(path), os.path.realpath(project)
        return (os.path.realpath(path),)

    def kinds_for(self, path: Path) -> set[str]:
        """The kinds of subject that a file here could list."""
        libraries = self.vocabulary([])
        with suppress(InputError):
            libraries.append(self.library_for(self.project_for(str(path)), [BASE_PACK], []))
        return {kind for library in libraries for kind in library.programs}

    def _project_file_near(self, file: str) -> Path | None:
        if file == DATA_NAME:
            return None
        if (folder := absolute(Path(file)).parent) not in self._nearest:
            self._nearest[folder] = find_project_file(Path(file))
        return self._nearest[folder]

    def project_at(self, path: Path) -> Project:
        if (identity := absolute(path)) not in self.projects:
            from checker.run.project_file import read_project

            project = read_project(path)
            self.projects[identity] = project if self.settings.config else self._beneath_outer(project, path)
        return self.projects[identity]

    def _beneath_outer(self, project: Project, path: Path) -> Project:
        """A project file in a subfolder cannot drop the locks of one above it, unless it is in a submodule."""
        if (above := find_project_file(path.parent)) is None:
            return project
        if is_in_another_repository(path, above):
            with suppress(InputError):
                if self._drops_locks(project, above):
                    message = f"This is in a repository of its own, so the locks of {above} do not hold here."
                    project.notes.append(Problem(Place(str(path)), message, "note"))
            return project
        outer = self.project_at(above)
        if self._locks_of(outer):
            return project.within(outer)
        project.notes.append(Problem(Place(str(path)), f"In its folder, this replaces {above}.", "note"))
        return project

    def _drops_locks(self, project: Project, other: Path) -> bool:
        return bool(self._locks_of(self.project_at(other)) - self._locks_of(project))

    def _locks_of(self, project: Project) -> set[tuple[str, str]]:
        return locks_in(self.library([Reference(BASE_PACK), *project.rulesets])) if project.rulesets else set()

    def _adds_locks(self, first: list[Reference], more: list[Reference]) -> bool:
        if all(reference.text in self._built_in for reference in more):
            return False
        return bool(locks_in(self.library([*first, *more])) - locks_in(self.library(first)))


def _key_of(reference: Reference) -> tuple[str, Path]:
    """Designs in many folders name the same pack."""
    text, folder, _ = reference
    if not is_path(text):
        return text, Path()
    with suppress(Refusal):
        path = find_pack(text, folder)
        return path.name, path.parent
    return text, folder


def locks_in(library: Library) -> set[tuple[str, str]]:
    """By kind of subject and name."""
    return {
        (kind, item.name)
        for kind, program in library.programs.items()
        for item in (*program.locked, *program.tables.values())
        if item.locked_by
    }
