"""What a design's subjects would be if nothing after a lock had redefined a company's or the catalog's material."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from checker.catalog.materials import find_material
from checker.engine.records import Record
from checker.files.nodes import Document, Mapping, Node, Scalar, Sequence
from checker.packs.model import Library
from checker.run.model import Design

Reader = Callable[[Mapping, Library], list[Record]]


def note_original_materials(design: Design, root: Mapping, read: Reader) -> None:
    """Fill in `design.original_values`. The records must still be as `read` gave them."""
    library = design.library
    for pack in {item.locked_by for program in library.programs.values() for item in program.locked}:
        trusted = design.library_at_lock(pack).materials if library.materials else {}
        names = {name.casefold() for name in trusted}

        def is_known(name: str, names: set[str] = names) -> bool:
            return name.casefold() in names or bool(find_material(name))

        shelf = trusted | {name: entry for name, entry in library.materials.items() if not is_known(name)}
        restored = _without_redefinitions(root, is_known)
        if restored is root and _places(shelf) == _places(library.materials):
            continue
        originals = {(record.kind, record.id): record for record in read(restored, replace(library, materials=shelf))}
        design.original_values[pack] = {
            key: changes
            for record in design.records
            if (key := (record.kind, record.id)) in originals and (changes := _differences(record, originals[key]))
        }


def _places(shelf: dict[str, tuple[Document, Node]]) -> dict[str, object]:
    return {name: document.place(node) for name, (document, node) in shelf.items()}


def _differences(record: Record, original: Record) -> dict[str, Any]:
    names = (record.values.keys() | original.values.keys()) - record.given.keys()
    return {name: original.values.get(name) for name in names if record.values.get(name) != original.values.get(name)}


def _without_redefinitions(root: Mapping, is_known: Callable[[str], bool]) -> Mapping:
    """The same mapping, if it redefines nothing."""
    entries = {key: node if key == "materials" else _by_name(key, node, is_known) for key, node in root.entries.items()}
    if isinstance(own := entries.get("materials"), Mapping) and any(map(is_known, own.entries)):
        entries["materials"] = replace(own, entries={k: node for k, node in own.entries.items() if not is_known(k)})
    return root if entries == root.entries else replace(root, entries=entries)


def _by_name(key: str, node: Node, is_known: Callable[[str], bool]) -> Node:
    """A material that is written in place under a known name becomes that name."""
    if isinstance(node, Sequence):
        items = [_by_name("", item, is_known) for item in node.items]
        return node if items == node.items else replace(node, items=items)
    if isinstance(node, Scalar):
        return node
    name = node.entries.get("name")
    if key.endswith("material") and isinstance(name, Scalar) and is_known(name.text):
        return name
    entries = {inner: _by_name(inner, value, is_known) for inner, value in node.entries.items()}
    return node if entries == node.entries else replace(node, entries=entries)
