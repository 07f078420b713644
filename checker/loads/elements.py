"""Which of a model's elements or nodes is which bolt of which joint."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, NamedTuple

from checker.files.nodes import Mapping, Node, Sequence
from checker.files.problems import InputError, Place, Problem, Refusal, quoted
from checker.files.reading import TEXT, DocumentReading, Fault, Misfit, text_of
from checker.files.validate import read_by
from checker.packs.find import existing_file

MAX_ELEMENTS = 2_000_000

# `101-108`, `101 THRU 108`, or with a step as Patran writes it, `101:115:2`.
_RANGE = re.compile(r"(\d{1,10})\s*(?:-|–|\.\.|:|thru|to)\s*(\d{1,10})(?:\s*(?::|by)\s*([1-9]\d{0,8}))?", re.IGNORECASE)
# A spreadsheet takes -z for a formula, which then fails.
_AXIS = re.compile(r"^=?[-+−]? ?[xyz]$|^#name|^-1?$")
_TABLE_HEADINGS = ("element", "joint", "bolt")
AXES_EXAMPLE = "{tension: +z, shear_x: +x, shear_y: +y}"

# For each of our forces, the element's axis as 1, 2 or 3, with its sign.
Axes = tuple[tuple[str, int], ...]


class Element(NamedTuple):
    """`bolt` counts from 1. `axes` are the element's own, if it has any."""

    id: str
    joint: str
    bolt: int
    axes: Axes
    place: Place


def read_axes(node: Node, _: DocumentReading) -> Axes:
    if not isinstance(node, Mapping):
        raise Misfit(f"must be a mapping, as in {AXES_EXAMPLE}.")
    return _axes({name: text_of(axis) for name, axis in node.entries.items()})


def _axes(written: dict[str, str]) -> Axes:
    axes: dict[str, int] = {}
    for name, text in written.items():
        if not (match := re.fullmatch(r"([-+−]?) ?([xyz])", text.lower())):
            raise Refusal(f"{quoted(text)} is not an axis. Write one of +x, -x, +y, -y, +z and -z.")
        if not match[1]:
            raise Refusal(f"{name} needs a sign, +{match[2]} or -{match[2]}. A wrong one turns tension into a pass.")
        axis = "xyz".index(match[2]) + 1
        if axis in map(abs, axes.values()):
            raise Refusal(f"{match[2]} is named twice. Name each of x, y and z once.")
        axes[name] = axis if match[1] == "+" else -axis
    if len(axes) != 3:
        raise Refusal(f"name each of x, y and z once, as in {AXES_EXAMPLE}.")
    return tuple(axes.items())


AXES_SCHEMA = {"type": "object", "additionalProperties": {"type": "string", "pattern": "^[-+][xyzXYZ]$"}}
_ONE = {
    "anyOf": [
        TEXT,
        {
            "type": "object",
            "required": ["id"],
            "additionalProperties": False,
            "properties": {"id": TEXT, "axes": AXES_SCHEMA},
        },
    ]
}
_SCHEMA = {"type": ["string", "object"], "additionalProperties": {"anyOf": [_ONE, {"type": "array", "items": _ONE}]}}


def _read_elements(node: Node, reading: DocumentReading) -> list[Element]:
    if isinstance(node, Sequence):
        raise Misfit("must list each joint's elements, as in {foot: [101, 102]}, or name a table of them.")
    elements: dict[str, Element] = {}
    for element in _written(node, reading) if isinstance(node, Mapping) else _tabled(node, reading):
        if (earlier := elements.setdefault(element.id, element)) is not element:
            where = f"bolt {earlier.bolt} of {quoted(earlier.joint)} and bolt {element.bolt} of {quoted(element.joint)}"
            raise _at(element.place, f"Element {element.id} is listed twice, as {where}. Keep one.")
        if len(elements) > MAX_ELEMENTS:
            raise Misfit(f"lists more than the limit of {MAX_ELEMENTS:,}.")
    if not elements:
        raise Misfit("lists no element. Write each joint's, as in {foot: [101, 102]}.")
    return list(elements.values())


WrittenElements = Annotated[list[Element], read_by(_read_elements, _SCHEMA)]


def _written(node: Mapping, reading: DocumentReading) -> Iterator[Element]:
    for joint, listed in node.entries.items():
        bolt = 0
        for item in listed.items if isinstance(listed, Sequence) else [listed]:
            entries = item.entries if isinstance(item, Mapping) else {"id": item}
            if "id" not in entries or entries.keys() - {"id", "axes"}:
                raise Fault(
                    f'An element is a number, a range, or a mapping with "id" and "axes: {AXES_EXAMPLE}".', item
                )
            try:
                axes = read_axes(entries["axes"], reading) if "axes" in entries else ()
            except (Refusal, Misfit) as error:
                raise Fault(f"axes: {error}", entries["axes"]) from None
            place = reading.document.place(item)
            for id in _ids(text_of(entries["id"])):
                bolt += 1
                yield Element(id, joint, bolt, axes, place)


def _ids(text: str) -> Iterator[str]:
    if not (match := _RANGE.fullmatch(text)):
        return iter([plain_id(text)])
    first, last, step = int(match[1]), int(match[2]), int(match[3] or 1)
    if abs(last - first) // step > MAX_ELEMENTS:
        raise Refusal(f"the range {text} is longer than the limit of {MAX_ELEMENTS:,}.")
    return map(str, range(first, last + 1, step) if first <= last else range(first, last - 1, -step))


def plain_id(text: str) -> str:
    """`0101` and `101.0` are 101."""
    number = re.fullmatch(r"0*(\d+)(?:\.0*)?", text.strip())
    return number[1] if number else " ".join(text.split())


def _tabled(node: Node, reading: DocumentReading) -> Iterator[Element]:
    """A table of element, joint and bolt. Three more columns, named after our forces, may give a row its own axes."""
    from checker.files.sheets import read_sheets

    path = existing_file(text_of(node), Path(reading.document.file).parent)
    for sheet in read_sheets(path, reading.problems):
        source = Place(str(path), sheet=sheet.name)
        names = [["_".join(cell.lower().split()) for cell in row.cells] for row in sheet.rows[:50]]
        names = [["element" if name == "node" else name for name in row] for row in names]
        start = next((index for index, row in enumerate(names) if set(_TABLE_HEADINGS) <= set(row)), None)
        if start is None:
            raise _at(source, f"A table of elements needs the headings {', '.join(_TABLE_HEADINGS)}.")
        if len(set(names[start])) < len(names[start]):
            raise _at(source._replace(line=sheet.rows[start].line), "A heading is repeated. Keep one.")
        rows, width = sheet.rows[start + 1 :], len(names[start])
        columns = dict(enumerate(names[start]))
        for position, name in enumerate(names[start]):
            if name not in _TABLE_HEADINGS and not any(_AXIS.search(row.cell(position).lower()) for row in rows):
                message = f"The column {quoted(sheet.rows[start].cell(position))} holds no axes, and is not read."
                reading.problems.append(Problem(source._replace(line=sheet.rows[start].line), message, "note"))
                del columns[position]
        for row in rows:
            place = source._replace(line=row.line)
            if len(row.cells) > width:
                raise _at(place, f"This row has {len(row.cells)} cells, but there are {width} columns.")
            yield _tabled_element({name: row.cell(position) for position, name in columns.items()}, place)


def _tabled_element(cells: dict[str, str], place: Place) -> Element:
    id, joint, bolt = (cells.pop(name) for name in _TABLE_HEADINGS)
    if not (id and joint and re.fullmatch(r"[1-9][0-9]{0,8}", plain_id(bolt))):
        raise _at(place, "Each row needs an element, a joint, and a bolt that is a whole number from 1.")
    written = {name: text for name, text in cells.items() if text}
    try:
        return Element(plain_id(id), joint, int(plain_id(bolt)), _axes(written) if written else (), place)
    except Refusal as refusal:
        raise _at(place, f"The columns beside element, joint and bolt are axes: {refusal}") from None


def _at(place: Place, message: str) -> InputError:
    return InputError([Problem(place, message)])
