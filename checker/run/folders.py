"""The files in a folder that may be designs."""

import os
from collections.abc import Iterable, Iterator, Sequence
from fnmatch import fnmatchcase
from itertools import islice
from pathlib import Path, PurePosixPath
from typing import Protocol

from checker.files.inputs import note_input
from checker.files.own_reports import is_own_report
from checker.files.problems import Place, Problem
from checker.run.project import PROJECT_FILES, absolute, is_folder
from checker.run.sniffing import design_in

_SKIPPED_FOLDERS = {"node_modules", "__pycache__", "site-packages"}
_TOOLS_FOLDERS = {".git", ".hg", ".svn", ".venv", ".tox", ".nox", ".cache", ".idea", ".vs", ".vscode", ".pixi"}
# Any folder that holds one of these is an environment or a cache.
_TOOLS_FILES = {"pyvenv.cfg", "CACHEDIR.TAG"}
_MOST_HIDDEN_FILES = 2000
_REPORT_SUFFIXES = (".json", ".csv", ".xlsx", ".md", ".txt")


class FolderScope(Protocol):
    """What the flags and the project files say of a path."""

    def excluded_by(self, path: Path) -> str: ...

    def identity(self, path: Path) -> tuple[str, ...]: ...

    def kinds_for(self, path: Path) -> set[str]: ...


def files_in(folder: Path, problems: list[Problem], scope: FolderScope | None = None) -> Iterator[Path]:
    """All but hidden files, project files, our own reports and the lock files of open workbooks.

    Linked folders are followed last, so that a file goes by its own name where it can.
    """

    def unreadable(error: OSError) -> None:
        problems.append(Problem(Place(str(error.filename)), f"The folder cannot be read: {error.strerror}."))

    def wanted(path: Path) -> bool:
        if by := scope and scope.excluded_by(path):
            problems.append(Problem(Place(str(path)), f"Skipped: excluded by {by}.", "note"))
        return not by

    def is_new(path: Path) -> bool:
        identity = scope.identity(path) if scope else (os.path.realpath(path),)
        known = identity in seen
        seen.add(identity)
        return not known

    seen: set[tuple[str, ...]] = set()
    roots = [folder]
    for root in roots:  # grows as it goes
        if root is not folder and folder.resolve().is_relative_to(root.resolve()):
            problems.append(Problem(Place(str(root)), "Skipped: this link leads back to a folder above it.", "note"))
            continue
        for parent, folders, names in os.walk(root, onerror=unreadable) if is_new(root) else ():
            note_input(Path(parent))
            hidden = (Path(parent, name) for name in sorted(folders + names) if name[0] == ".")
            problems += _hidden_designs(path for path in hidden if not (scope and scope.excluded_by(path)))
            inner = (Path(parent, name) for name in sorted(folders) if name[0] != "." and name not in _SKIPPED_FOLDERS)
            kept = list(filter(wanted, inner))
            roots += filter(Path.is_symlink, kept)
            folders[:] = [path.name for path in kept if not path.is_symlink() and is_new(path)]
            files = (Path(parent, name) for name in sorted(names) if _may_be_design(Path(parent, name)))
            for file in filter(wanted, files):
                if not file.suffix and not os.path.exists(file):  # noqa: PTH110 (never raises)
                    problems.append(Problem(Place(str(file)), "This link leads nowhere. It may hide designs."))
                else:
                    yield file


def _hidden_designs(hidden: Iterable[Path]) -> Iterator[Problem]:
    for path in hidden:
        files = islice(_files_beneath(path), _MOST_HIDDEN_FILES) if is_folder(path) else [path]
        if design := next((file for file in files if design_in(file) and not is_own_report(file)), None):
            what = "is a design" if design == path else f"holds a design, {design.relative_to(path).as_posix()}"
            yield Problem(Place(str(path)), f"Skipped: this is hidden, but {what}. Name it to check it.", "note")


def _files_beneath(folder: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(folder):
        if Path(parent).name in _TOOLS_FOLDERS | _SKIPPED_FOLDERS or not _TOOLS_FILES.isdisjoint(names):
            folders.clear()
        else:
            folders.sort()
            yield from (Path(parent, name) for name in sorted(names))


def _may_be_design(file: Path) -> bool:
    if file.name.startswith((".", "~$")) or file.name in PROJECT_FILES:
        return False
    return not (file.suffix.lower() in _REPORT_SUFFIXES and is_own_report(file))


def matches_any(path: Path, patterns: Sequence[str], folder: Path) -> bool:
    """A pattern with a slash starts from the folder. Any other matches a name at any depth."""
    if not patterns:
        return False
    path, folder = absolute(path), absolute(folder)
    inside = path.is_relative_to(folder)
    relative = PurePosixPath(path.relative_to(folder).as_posix() if inside else path.as_posix())
    for written in patterns:
        pattern = written.replace("\\", "/").removesuffix("/**").rstrip("/").replace("[", "[[]")
        if "/" not in pattern:
            candidates = [relative.name]
        else:
            candidates = [str(relative), f"./{relative}", f"/{relative}", path.as_posix()]
        if any(fnmatchcase(candidate, pattern) for candidate in candidates):
            return not written.endswith("/") or is_folder(path)
    return False
