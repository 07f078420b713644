"""Designs as bytes, for another process. Their packs and project do not travel: the receiver has its own."""

import copyreg
import io
import pickle
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from checker.files.flat_mappings import FlatMapping, flat_mapping
from checker.files.nodes import Mapping, Scalar, Sequence
from checker.packs.load import Reference
from checker.packs.model import Declared, Library, Program
from checker.run.model import Design
from checker.run.project import Project
from checker.run.rulebooks import PacksKey, Rulebooks

# There are many of these, and pickle's own way would make a mapping of the slots of each.
_NODES: dict[type, Callable[[Any], Any]] = {
    Scalar: lambda node: (Scalar, (node.text, node.line, node.column, node.quoted)),
    Sequence: lambda node: (Sequence, (node.items, node.line, node.column)),
    Mapping: lambda node: (Mapping, (node.entries, node.line, node.column, node.keys)),
    FlatMapping: lambda node: (
        (flat_mapping, (node.text, node.line, node.column)) if node.text else _NODES[Mapping](node)
    ),
}


def packed(value: object, sender: Rulebooks) -> bytes:
    """Raises an exception for what cannot travel."""

    def library(library: Library) -> Any:
        key = next(key for key, own in sender.libraries.items() if own is library)
        return _own_library, (key, library.packs)

    def program(program: Program) -> Any:
        owner = next(own for own in sender.libraries.values() if own.programs.get(program.kind) is program)
        return _program_of, (owner, program.kind)

    def project(project: Project) -> Any:
        return (_own_project, (project.file, project.document.digest)) if project.document else (Project, ())

    def part_of_a_pack(part: Declared) -> Any:
        raise pickle.PicklingError(f"A copy of {part.name} would pass for another.")

    pickler = pickle.Pickler(stream := io.BytesIO(), pickle.HIGHEST_PROTOCOL)
    shared: dict[type, Callable[[Any], Any]] = {Library: library, Program: program, Project: project, Design: _design}
    parts = dict.fromkeys(Declared.__subclasses__(), part_of_a_pack)
    pickler.dispatch_table = {**copyreg.dispatch_table, **_NODES, **shared, **parts}
    pickler.dump(value)
    return stream.getvalue()


def _design(design: Design) -> Any:
    for record in design.records:
        for name in (name for name, value in record.values.items() if type(value) is np.ndarray):
            if design.library.programs[record.kind].definitions[name].type.kind == "text":
                raise pickle.PicklingError("Text in an array is in codes, which only this process can read.")
    return design.__reduce_ex__(pickle.HIGHEST_PROTOCOL)


def unpacked(data: bytes, receiver: Rulebooks) -> Any:
    """Raises an exception if a pack or project file has changed between the two processes' reading it."""
    return _Unpickler(data, receiver).load()


class _Unpickler(pickle.Unpickler):
    def __init__(self, data: bytes, receiver: Rulebooks) -> None:
        super().__init__(io.BytesIO(data))
        self.receiver = receiver

    def find_class(self, module: str, name: str) -> Any:
        found = super().find_class(module, name)
        return partial(found, self.receiver) if found in (_own_library, _own_project) else found


def _own_library(receiver: Rulebooks, key: PacksKey, packs: object) -> Library:
    if (library := receiver.library([Reference(*named) for named in key])).packs != packs:
        raise pickle.UnpicklingError("The packs differ.")
    return library


def _own_project(receiver: Rulebooks, file: str, digest: str) -> Project:
    project = receiver.project_at(Path(file))
    if not project.document or (project.file, project.document.digest) != (file, digest):
        raise pickle.UnpicklingError("The project files differ.")
    return project


def _program_of(library: Library, kind: str) -> Program:
    return library.programs[kind]
