"""From what the user named to documents: files, folders and Python data."""

import hashlib
import os
from collections import abc
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Generic, NamedTuple, TypeVar

from checker.files.nodes import Document, Mapping, Sequence, from_python, to_python
from checker.files.own_reports import is_own_report
from checker.files.problems import InputError, Place, Problem, Refusal, has_errors, refused
from checker.files.yaml_documents import read_document
from checker.packs.load import DEFAULT_KIND
from checker.run.folders import FolderScope
from checker.run.folders import files_in as files_in
from checker.run.project import PROJECT_FILES, is_folder
from checker.run.recognising import may_be_broken_design, other_kind
from checker.run.settings import Source
from checker.run.sniffing import TABLE_SUFFIXES as TABLE_SUFFIXES
from checker.run.sniffing import WORKBOOK_SUFFIXES, design_in, is_spare

DATA_NAME = "<data>"
# A model is checked only if it is named: a folder of designs often holds models too.
MODEL_SUFFIXES = (".step", ".stp", ".p21", ".stpz", ".step.gz", ".stp.gz")

_SUFFIXES = (".yaml", ".yml", ".json", *TABLE_SUFFIXES)

# A document, with the faults that were found in reading it and left it readable.
Opened = tuple[Document, list[Problem]]
_Found = TypeVar("_Found")


class _UnrelatedError(Exception):
    """A file that is plainly no design. The message says what it is, if that is worth a note."""


class Listed(NamedTuple):
    """What was named, or a file in a folder that was. One that is `sifted` is passed over if it is no design."""

    source: Source
    sifted: bool = False
    in_folder: bool = False


class Attempt(NamedTuple, Generic[_Found]):
    """What came of a candidate: something for each of its documents, why it cannot be opened, or what else it is."""

    found: list[_Found]
    problems: list[Problem]
    unrelated: str | None = None


def open_sources(sources: Iterable[Source], problems: list[Problem]) -> Iterator[Opened]:
    """Each document once. What cannot be opened goes to `problems`, and the rest follow."""
    passed_over: dict[Path, str] = {}
    yield from from_sources(sources, partial(map, try_opening), problems, passed_over)
    problems += (
        Problem(Place(str(path)), f"Skipped: this is {what}.", "note") for path, what in passed_over.items() if what
    )


def from_sources(
    sources: Iterable[Source],
    try_all: Callable[[list[Listed]], Iterator[Attempt[_Found]]],
    problems: list[Problem],
    passed_over: dict[Path, str],
    scope: FolderScope | None = None,
    skip_unrelated: bool = False,
) -> Iterator[_Found]:
    """What `try_all` finds for each document, once. The files that are no designs go to `passed_over`."""
    listed = [(source, _candidates(source, problems, scope, skip_unrelated)) for source in sources]
    attempts = try_all([candidate for _, candidates in listed for candidate in candidates])
    seen: set[tuple[str, ...]] = set()
    for source, candidates in listed:
        has_design = False
        for (named, _, in_folder), (found, faults, unrelated) in zip(candidates, attempts, strict=False):
            problems += faults
            has_design |= unrelated is None
            if isinstance(named, abc.Mapping):
                yield from found
            elif unrelated is not None:
                passed_over[Path(named)] = unrelated or ("" if in_folder else "not an assembly")
            elif found and (key := scope.identity(Path(named)) if scope else (os.path.realpath(named),)) not in seen:
                seen.add(key)
                yield from found
        if not has_design and not skip_unrelated and all(candidate.in_folder for candidate in candidates):
            problems.append(Problem(Place(str(source)), "This folder holds no assembly to check."))


def _candidates(source: Source, problems: list[Problem], scope: FolderScope | None, sifted: bool) -> list[Listed]:
    if isinstance(source, abc.Mapping) or not is_folder(Path(source)):
        return [Listed(source, sifted)]
    return [Listed(file, True, True) for file in files_in(Path(source), problems, scope) if not _is_model(file)]


def try_opening(candidate: Listed, scope: FolderScope | None = None) -> Attempt[Opened]:
    source = candidate.source
    try:
        if isinstance(source, abc.Mapping):
            return Attempt([open_source(source)], [])
        return Attempt(_open_if_design(Path(source), scope) if candidate.sifted else _open_named(Path(source)), [])
    except _UnrelatedError as kind:
        return Attempt([], [], str(kind))
    except InputError as error:
        return Attempt([], error.problems)


def open_source(source: Source) -> Opened:
    """A source that is one document. The joints of a CAD model that it is, or names, are filled in."""
    if isinstance(source, abc.Mapping):
        return _with_model(_from_data(source), [])
    opened = _open_all(Path(source))
    if len(opened) > 1:
        message = "Several sheets hold joints, and this command takes one. Copy the sheet to a file of its own."
        raise refused(str(source), message)
    return opened[0]


def _open_named(path: Path) -> list[Opened]:
    """A pattern such as `*.json` takes in the report of the last run."""
    if is_own_report(path):
        raise _UnrelatedError("a saved report")
    return _open_all(path)


def _open_all(path: Path) -> list[Opened]:
    faults: list[Problem] = []
    if _is_table(path):
        from checker.assembly.formats.schedule import read_schedules

        return read_schedules(path)
    if _is_model(path):
        from checker.assembly.formats.step import read_model

        return [(read_model(path, faults), faults)]
    return [_with_model(read_document(path, faults), faults)]


def _open_if_design(path: Path, scope: FolderScope | None) -> list[Opened]:
    # A broken link matters only if it has a design's suffix.
    exists = os.path.exists if path.suffix.lower() in ("", *_SUFFIXES) else os.path.lexists
    if not exists(path):
        raise refused(str(path), "There is no such file.")
    if path.name in PROJECT_FILES:
        raise _UnrelatedError("not an assembly")
    if _is_model(path):
        return _open_all(path)
    if path.suffix.lower() not in _SUFFIXES:
        _question_other_name(path)
    if _is_table(path):
        from checker.assembly.formats.schedule import read_schedules

        if opened := read_schedules(path, only_plain=True):
            return opened
        raise _UnrelatedError("not a joint schedule, which has columns for fasteners and for members or loads")
    faults: list[Problem] = []
    try:
        document = read_document(path, faults)
    except InputError:
        if may_be_broken_design(path):
            raise
        raise _UnrelatedError("not an assembly") from None
    kind = other_kind(document, lambda: scope.kinds_for(path) if scope else {DEFAULT_KIND})
    if kind and not (has_errors(faults) and may_be_broken_design(path)):
        raise _UnrelatedError(kind)
    return [_with_model(document, faults)]


def _question_other_name(path: Path) -> None:
    """Returns if the file may be a design in spite of its suffix, as when Notepad has added `.txt`."""
    if path.stem in PROJECT_FILES and path.suffix.lower() == ".txt":
        raise refused(str(path), f"A project file is not read under this name. Rename it to {path.stem}.")
    inner = Path(path.stem).suffix.lower()
    if is_spare(path):
        is_design = design_in(path) or inner in WORKBOOK_SUFFIXES
        raise _UnrelatedError("a backup or a template, by its name" if is_design else "")
    if not (design_in(path) or (inner in (".yaml", ".yml", ".json") and path.suffix.lower() == ".txt")):
        raise _UnrelatedError


def _is_model(path: Path) -> bool:
    return path.name.lower().endswith(MODEL_SUFFIXES)


def _is_table(path: Path) -> bool:
    suffix = path.suffix.lower()
    return suffix in TABLE_SUFFIXES if suffix in _SUFFIXES else design_in(path) == "schedule"


def _with_model(document: Document, faults: list[Problem]) -> Opened:
    # A list under "cad" is a kind of subject from the user's own pack.
    if isinstance(document.root, Mapping) and not isinstance(document.root.entries.get("cad", Sequence([])), Sequence):
        from checker.assembly.formats.step import with_model

        document = with_model(document, faults)
    return document, faults


def _from_data(data: abc.Mapping[str, object]) -> Document:
    try:
        root = from_python(data)
    except Refusal as refusal:
        raise refused(DATA_NAME, str(refusal)) from None
    return Document(DATA_NAME, root, hashlib.sha256(ascii(to_python(root)).encode()).hexdigest())
