"""The defaults, given values and notes that each subject's results rest on."""

from typing import Literal

import numpy as np
from numpy.typing import NDArray

from checker.engine.evaluator import Evaluator
from checker.engine.plain_values import quantities_of
from checker.engine.support import Support
from checker.language.signatures import Mask
from checker.packs.model import Rule
from checker.results.result import Assumption, Quantity

# Of a value with more entries than this, only the least and the greatest are listed.
MOST_ENTRIES = 200


def assumptions_of(
    support: Support, applied: dict[Rule, Mask], evaluator: Evaluator, system: str
) -> list[list[Assumption]]:
    """In an order that does not depend on which other subjects share the frame. `applied` are rules with notes.

    Subjects with the same assumptions share one list.
    """
    program, size = evaluator.program, evaluator.frame.size
    items: list[Assumption] = []
    # For each name or note, the number of each subject's item, from 1, or 0 if it has none.
    columns: list[NDArray[np.int32]] = [np.zeros(size, np.int32)]
    for used in (support.given, support.defaults):
        for name in sorted(used, key=program.order.__getitem__):
            definition = program.definitions[name]
            origin: Literal["given", "default", "parameter"]
            origin = "given" if used is support.given else "default" if definition.role == "input" else "parameter"
            distinct, numbers = _distinct(quantities_of(name, evaluator, system, MOST_ENTRIES))
            columns.append((numbers + len(items) + 1) * used[name])
            label = name if origin == "given" else definition.written_as
            items += (Assumption(label, origin, value, unit) for value, unit, _ in distinct)
    notes = support.notes | {(rule.name, rule.note): subjects for rule, subjects in applied.items()}
    for name, text in sorted(notes):
        items.append(Assumption(name, "note", text))
        columns.append(np.int32(len(items)) * notes[name, text])
    rows = np.stack(np.broadcast_arrays(*columns), axis=1)
    keys = rows.view(f"V{rows[0].nbytes}").ravel().tolist()
    lists = {
        key: [items[number - 1] for number in rows[subject].tolist() if number]
        for key, subject in dict(zip(keys, range(size), strict=True)).items()
    }
    return list(map(lists.__getitem__, keys))


def _distinct(quantities: list[Quantity]) -> tuple[list[Quantity], NDArray[np.int32]]:
    """With the position of each among them."""
    if quantities.count(quantities[0]) == len(quantities):
        return quantities[:1], np.zeros(1, np.int32)
    keys = [repr(value) if type(value) is list else value for value, _, _ in quantities]
    distinct = dict(zip(keys, quantities, strict=True))
    positions = {key: position for position, key in enumerate(distinct)}
    return list(distinct.values()), np.fromiter(map(positions.__getitem__, keys), np.int32, len(keys))
