"""The keys of a joint that are not plain inputs, each with its reader and its schema.

A plain key needs no Python: declare it under `inputs` in a file of rulesets/base.
"""

from functools import partial

from checker.assembly.fastener import UNTHREADED, read_fastener, read_grade, read_tapped_thread, read_thread
from checker.assembly.subject import MAX_ENTRIES, Inner, Inputs, SpecialKeys, SubjectReading, around
from checker.engine.records import Record
from checker.files.nodes import Mapping, Node, Scalar, Sequence, descend
from checker.files.reading import NUMBER, TEXT, Fault, Misfit, Schema, shared, under
from checker.files.units import LENGTH, Unit
from checker.files.validate import read_by

_MM = Unit("mm", LENGTH)
_LAYOUTS = ("circle", "grid", "points", "count")


def finish_joint(reading: SubjectReading) -> None:
    """What can be settled only once the whole joint is read."""
    record = reading.record
    if reading.own_inputs:
        _mix_fasteners(reading)
    _leave_pins_untightened(record)
    systems = record.values.get("thread_system")
    if reading.system is None and (systems[0] if isinstance(systems, list) else systems) == "inch":
        record.system = "inch"


def _read_preload(node: Node, inner: Inner, reading: SubjectReading) -> Inputs:
    if not isinstance(node, Scalar):
        return inner(node)
    if node.text.strip().lower() != "none":
        raise Misfit('must be {force: ...}, {torque: ...}, {fraction: ...} or "none".')
    return {"tightened": False}


def _read_loads(node: Node, inner: Inner, reading: SubjectReading) -> Inputs:
    if isinstance(node, Sequence) and not node.items:
        case = Mapping({"name": Scalar("no load")}, node.line, node.column)
        return inner(Sequence([case], node.line, node.column)) | {"is_unloaded": True}
    return inner(node)


def _read_pattern(node: Node, inner: Inner, reading: SubjectReading) -> Inputs:
    inputs = inner(node)
    if not isinstance(node, Mapping):
        return inputs
    layouts = [key for key in _LAYOUTS if key in node.entries]
    count = {
        "circle": inputs.get("circle_count"),
        "grid": inputs.get("grid_columns", 0) * inputs.get("grid_rows", 0),
        "points": len(inputs.get("point_x", ())),
        "count": inputs.get("pattern_count"),
    }[layouts[0] if layouts else "count"]
    if len(layouts) != 1:
        reading.fault(node, "pattern needs exactly one of circle, grid, points or count.")
    elif count and count > MAX_ENTRIES["bolt"]:
        reading.fault(node, f"The pattern has more than the limit of {MAX_ENTRIES['bolt']:,} bolts.")
    elif count:
        reading.record.set_count("bolt", int(count))
        return inputs | {"layout": "single" if layouts == ["count"] and count == 1 else layouts[0]}
    reading.own_inputs = {}
    return {name: value for name, value in inputs.items() if name not in ("point_x", "point_y")}


def _read_points(node: Node, reading: SubjectReading) -> Inputs:
    if not isinstance(node, Sequence) or not node.items:
        raise Fault("points must be a list of positions, as in [[0, 0], [40, 0]].")
    points = [_read_point(item, bolt, reading) for bolt, item in enumerate(node.items)]
    return {"point_x": [x for x, _ in points], "point_y": [y for _, y in points]}


def _read_point(node: Node, bolt: int, reading: SubjectReading) -> list[float | None]:
    if isinstance(node, Mapping):
        for key in node.entries.keys() - {"at", "fastener"}:
            reading.unknown_key(node.key(key), key, "A point", ["at", "fastener"])
        if "fastener" in node.entries:
            reading.own_inputs[bolt] = reading.read(node.entries["fastener"], ("fastener",))
    example = "[x, y] or {at: [x, y], fastener: ...}"
    return _lengths(descend(node, ["at"]), "A point", (2,), example, reading) or [None, None]


def _read_range(axis: str, node: Node, reading: SubjectReading) -> Inputs:
    ends = [end for end in _lengths(node, axis, (2,), "[from, to]", reading) if end is not None]
    if len(ends) == 2 and ends[0] >= ends[1]:
        raise Misfit("must run from the smaller value to the larger.")
    return {f"outline_{axis}_min": ends[0], f"outline_{axis}_max": ends[1]} if len(ends) == 2 else {}


def _read_load_point(node: Node, reading: SubjectReading) -> Inputs:
    coordinates = _lengths(node, "at", (2, 3), "[x, y] or [x, y, z]", reading)
    return dict(zip(("load_x", "load_y", "load_z"), coordinates, strict=False))


def _lengths(
    node: Node, key: str, counts: tuple[int, ...], example: str, reading: SubjectReading
) -> list[float | None]:
    if isinstance(node, Sequence) and len(node.items) in counts:
        return [reading.number(item, key, _MM) for item in node.items]
    reading.fault(node, f"{key} must be {example}. Write decimals with a point, not a comma.")
    return []


def _leave_pins_untightened(record: Record) -> None:
    kinds = record.values.get("fastener_kind")
    if kinds in UNTHREADED:
        record.values["tightened"] = False
    elif isinstance(kinds, list) and set(kinds) & set(UNTHREADED):
        tightened = record.values.get("tightened", True)
        record.values["tightened"] = [tightened and kind not in UNTHREADED for kind in kinds]
        record.by_bolt |= {"tightened"}


def _mix_fasteners(reading: SubjectReading) -> None:
    """A point's own fastener replaces the joint's whole: it inherits no grade or length."""
    record, own = reading.record, reading.own_inputs
    definitions = reading.model.program.definitions.values()
    names = {item.name for item in definitions if item.entry and item.entry.path[0] == "fastener"}
    for name in names:
        values = [own.get(bolt, record.values).get(name) for bolt in range(record.counts[1])]
        if any(value is not None for value in values):
            record.values[name] = values
    record.by_bolt = frozenset(names & record.values.keys())


def _numbers(description: str, most: int = 2) -> Schema:
    return {"description": description, "type": "array", "minItems": 2, "maxItems": most, "items": NUMBER}


def _text(description: str) -> Schema:
    return {"description": description, **TEXT}


_POSITION = _numbers("A bolt's position, as [x, y]")
_OWN_FASTENER = {
    "type": "object",
    "additionalProperties": False,
    "required": ["at"],
    "properties": {"at": _POSITION, "fastener": shared("fastener")},
}

JOINT_KEYS: SpecialKeys = {
    ("fastener",): around(read_fastener, {"description": "A callout, such as ISO 4014 M10x40 8.8", "type": "string"}),
    ("fastener", "thread"): read_by(read_thread, _text('A designation such as M10, M10x1.25, 1/2-13 UNC or "#10-32"')),
    ("fastener", "grade"): read_by(read_grade, _text("A grade or property class, such as 8.8, A2-70 or SAE 5")),
    ("members", "thread"): read_by(read_tapped_thread, _text("The thread of a tapped hole, such as M10")),
    ("nut",): around(lambda node, inner, _: inner(under("kind")(node)), _text("The kind of nut")),
    ("preload",): around(_read_preload, {"description": "A bolt that is not tightened", "const": "none"}),
    ("pattern",): around(_read_pattern),
    ("pattern", "points"): read_by(
        _read_points, {"type": "array", "minItems": 1, "items": {"anyOf": [_POSITION, _OWN_FASTENER]}}
    ),
    ("outline", "x"): read_by(partial(_read_range, "x"), _numbers("The part's edges along x, as [from, to]")),
    ("outline", "y"): read_by(partial(_read_range, "y"), _numbers("The part's edges along y, as [from, to]")),
    ("loads",): around(_read_loads),
    ("loads", "at"): read_by(_read_load_point, _numbers("Where the forces act, as [x, y] or [x, y, z]", 3)),
}
