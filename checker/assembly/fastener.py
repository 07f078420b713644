"""What a fastener's callout, thread and grade state."""

import re
from functools import lru_cache
from typing import TYPE_CHECKING

from checker.assembly.subject import Inner, Inputs, SubjectReading
from checker.catalog.grades import find_grade, known_grade
from checker.catalog.threads import parse_thread
from checker.files.nodes import Node, Scalar, from_python
from checker.files.problems import Problem, Refusal
from checker.files.reading import text_of
from checker.packs.model import Program, per_program

if TYPE_CHECKING:
    from checker.catalog.callouts import CalloutRemark

UNTHREADED = ("rivet", "pin")
_LUBRICANT = "fastener.lubricant"


@lru_cache(maxsize=4096)
def thread_inputs(designation: str) -> dict[str, float | str]:
    thread = parse_thread(designation)
    inputs: dict[str, float | str] = {
        "thread": thread.name,
        "thread_size": thread.size,
        "thread_system": thread.system,
        "thread_series": thread.series,
        "diameter": thread.diameter,
        "pitch": thread.pitch,
    }
    return inputs | ({"thread_class": thread.thread_class} if thread.thread_class else {})


def read_fastener(node: Node, inner: Inner, reading: SubjectReading) -> Inputs:
    if not isinstance(node, Scalar):
        return _with_plain_section(inner(node))
    if (callout := reading.text(node, "fastener")) is None:
        return {}
    if (key := (("fastener",), callout)) in reading.known:
        return reading.known[key]
    faults = len(reading.problems)
    try:
        fields, remarks = _callout_fields(callout, reading.model.program)
    except Refusal as refusal:
        reading.fault(node, f"fastener: {refusal}")
        return {}
    inputs = inner(from_python(fields, node.line, node.column))
    if len(reading.problems) == faults:  # so a callout that many joints share is remarked on once
        reading.known[key] = inputs
    place = reading.document.place(node)
    reading.problems += (Problem(place, f"fastener: {message}", level) for message, level in remarks)
    return inputs


def _callout_fields(callout: str, program: Program) -> tuple[dict[str, str], list["CalloutRemark"]]:
    """The packs may know names that the grammar does not: branded lubricants, and a company's own grades."""
    from checker.catalog.callouts import read_callout

    names = _callout_names(program)
    for phrase, lubricant in _lubricant_phrases(program):
        if (found := phrase.search(callout)) and not _is_read(found[0], callout, names):
            fields, remarks = read_callout(phrase.sub(" ", callout), names)
            if fields.get("lubricant", lubricant) in (lubricant, "oil", "grease"):  # which only carry it
                return fields | {"lubricant": lubricant}, remarks
    return read_callout(callout, names)


@per_program
def _callout_names(program: Program) -> tuple[tuple[str, str], ...]:
    lubricants = (item.type.choices for item in program.definitions.values() if item.written_as == _LUBRICANT)
    brands = [name for choices in lubricants for name in choices or () if name != name.lower()]
    grades = [name for name in _listed_grades(program) if not known_grade(name)]
    return (*(("lubricant", name) for name in brands), *(("grade", name) for name in grades))


@per_program
def _lubricant_phrases(program: Program) -> list[tuple[re.Pattern[str], str]]:
    """Whatever the key `lubricant` takes as another name for one."""
    entries = (item.entry for item in program.definitions.values() if item.written_as == _LUBRICANT)
    return [
        (re.compile(rf"\b{'[ -]?'.join(map(re.escape, words))}(?: (?:paste|grease|spray|lubricated))?\b", re.I), choice)
        for entry in entries
        for synonym, choice in (entry.synonyms if entry else ())
        if (words := synonym.replace("*", " ").split()) and choice != "none"
    ]


def _is_read(phrase: str, callout: str, names: tuple[tuple[str, str], ...]) -> bool:
    """The grammar comes first: to it, "teflon" is a coating."""
    from checker.catalog.callouts import read_callout

    try:
        remarks = read_callout(callout, names).remarks
    except Refusal:
        return False
    unused = " ".join(remark.message.partition(' in "')[0] for remark in remarks).casefold()
    return not any(word in unused for word in re.findall(r"\w+", phrase.casefold()))


@per_program
def _listed_grades(program: Program) -> list[str]:
    table = program.tables.get("grades")
    return list(dict.fromkeys(str(row["grade"]) for row in table.rows)) if table else []


def read_thread(node: Node, reading: SubjectReading) -> Inputs:
    return thread_inputs(text_of(node))


def read_tapped_thread(node: Node, reading: SubjectReading) -> Inputs:
    thread = thread_inputs(text_of(node))
    return {f"tapped_{name}": thread[name] for name in ("thread", "diameter", "pitch")}


def read_grade(node: Node, reading: SubjectReading) -> Inputs:
    if (key := (("fastener", "grade"), text_of(node))) not in reading.known:
        reading.known[key] = {"grade": find_grade(text_of(node), _listed_grades(reading.model.program))}
    return reading.known[key]


def _with_plain_section(inputs: Inputs) -> Inputs:
    """With no pitch, the thread's formulas all give the plain section of a rivet or pin."""
    if inputs.get("fastener_kind") in UNTHREADED and "plain_diameter" in inputs:
        return inputs | {"diameter": inputs["plain_diameter"], "pitch": 0.0}
    return inputs
