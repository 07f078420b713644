"""A material by name: the file's own, then a pack's, then the catalog's."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from checker.assembly.forms import Form
from checker.assembly.subject import Inner, Inputs, Shelf, SpecialKeys, SubjectReading, around
from checker.catalog.materials import family_as_compared, find_material, material_advice, weakest_meant_by
from checker.files.nodes import Document, Mapping, Node, Scalar, from_python
from checker.files.problems import Problem, quoted
from checker.files.reading import TEXT


def material_forms(form: Form) -> Iterator[Form]:
    """Any mapping that packs declare as `material`, or as `<something>_material`."""
    for key, part in form.parts.items():
        yield from [part] if key == "material" or key.endswith("_material") else material_forms(part)


def material_keys(form: Form) -> SpecialKeys:
    return {part.path: around(partial(_read_material, part), TEXT) for part in material_forms(form)}


def reading_of(document: Document, reading: SubjectReading) -> SubjectReading:
    """A material from a pack or the catalog is read in its own file, where the assembly's `units` do not hold."""
    if document is reading.document:
        return reading
    return replace(reading, document=document, system=None, _clean={})


def _read_material(form: Form, node: Node, inner: Inner, reading: SubjectReading) -> Inputs:
    if not isinstance(node, Scalar):
        return _with_family(inner(node), form)
    if not (name := reading.text(node, form.path[-1])):
        return {}
    key, shared = (form.path, name), reading.model.from_catalog
    if key not in reading.known and key in shared and not _shelved(name, reading.shelf):
        reading.known[key] = shared[key]
    if key not in reading.known:
        remarks = len(reading.problems)
        if (found := _find(name, reading) or _assume(name, node, form, reading)) is None:
            advice = material_advice(name, reading.shelf)
            reading.fault(node, f'There is no material {quoted(name)}.{advice} Describe your own under "materials".')
            return {}
        document, written = found
        # A property that only another kind of subject uses is no fault here.
        used = {field: value for field, value in written.entries.items() if field in form.fields}
        inputs = reading_of(document, reading).read(replace(written, entries=used), form.path)
        reading.known[key] = _with_family(inputs, form)
        if len(reading.problems) == remarks and not (reading.record.unread or _shelved(name, reading.shelf)):
            shared[key] = reading.known[key]
    return dict(reading.known[key])


def _shelved(name: str, shelf: Shelf) -> str | None:
    return name if name in shelf else {own.casefold(): own for own in shelf}.get(name.casefold())


def _with_family(inputs: Inputs, form: Form) -> Inputs:
    """Rules know "aluminium", and must not miss "Aluminum"."""
    if (field := form.fields.get("family")) and isinstance(text := inputs.get(field.name), str):
        return inputs | {field.name: family_as_compared(text)}
    return inputs


def _assume(name: str, node: Node, form: Form, reading: SubjectReading) -> tuple[Document, Mapping] | None:
    """Packs that have the key `assumed` list that among their assumptions. A note says which material stands in."""
    if not (weakest := weakest_meant_by(name)) or not (found := _find(weakest, reading)):
        return None
    message = f"{quoted(name)} is taken as {weakest}, the weakest in the catalog that it is likely to be."
    reading.problems.append(Problem(reading.document.place(node), message, "note"))
    document, written = found
    return document, replace(written, entries=written.entries | {"assumed": Scalar("true")})


def _find(name: str, reading: SubjectReading) -> tuple[Document, Mapping] | None:
    if shelved := _shelved(name, reading.shelf):
        document, node = reading.shelf[shelved]
        written = node if isinstance(node, Mapping) else Mapping({})  # which was reported with the shelf
        return document, replace(written, entries={"name": Scalar(shelved, quoted=True)} | written.entries)
    if properties := find_material(name):
        listed = Mapping({key: from_python(value) for key, value in properties.items()})
        return Document("catalog", listed), listed
    return None
