"""One subject's inputs, in base units."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from checker.engine.evaluator import Evaluator, Population
from checker.engine.frames import Counts, build_frame
from checker.files.nodes import Document, Node, descend
from checker.files.nodes import Sequence as SequenceNode
from checker.files.problems import Place
from checker.language.signatures import Mask
from checker.language.types import AXES
from checker.packs.frame import Frame
from checker.packs.model import AXIS_LISTS, Program
from checker.results.outcome import Inputs


@dataclass(eq=False, slots=True)
class Record:
    """`values` holds a number, truth or text for each stated name. One that varies is a list along its
    axis, with None for a gap, or an array shaped (member, bolt, case) with length 1 where it does not vary.

    `given` says where each given value was written. `details` and the user's `labels` go into reports as they are.
    `unread` holds the keys that belong to packs which do not run.

    The last three fields serve load tables. `gaps` is as in a Frame, and `gap_cause` is the key of the table with
    a sentence on the rows that it lacks. `listed_cases` is the order in which `Subject.quantities` lists the cases.
    """

    id: str
    kind: str
    document: Document
    node: Node
    system: str = "metric"
    values: dict[str, Any] = field(default_factory=dict)
    given: dict[str, Place] = field(default_factory=dict)
    counts: Counts = (1, 1, 1)
    case_names: Sequence[str] = ()
    absent: frozenset[str] = frozenset(AXIS_LISTS)
    by_bolt: frozenset[str] = frozenset()
    details: dict[str, Any] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)
    unread: frozenset[str] = frozenset()
    gaps: dict[str, Mask] = field(default_factory=dict)
    gap_cause: tuple[str, str] = ("", "")
    listed_cases: Sequence[int] = ()
    # Words a missing input, such as `members.material.modulus`, as the author of the document would look for it.
    spell: Callable[[str], str] = str

    @property
    def place(self) -> Place:
        return self.document.place(self.node)

    def set_count(self, axis: str, count: int) -> None:
        self.counts, self.absent = _with_count(self.counts, self.absent, axis, count)

    def locate(self, name: str, program: Program, position: tuple[int, ...] = (0, 0, 0)) -> Place:
        """Where a value is written for a member, bolt and case, or the nearest thing around it."""
        if name in self.given:
            return self.given[name]
        entry = program.definitions[name].entry
        node = self.node
        for key in entry.path if entry else ():
            node = descend(node, [key])
            if isinstance(node, SequenceNode):
                axis = next((axis for axis, listed in AXIS_LISTS.items() if listed == key), "bolt")
                node = descend(node, [position[AXES.index(axis)]])
        return self.document.place(node)

    def frame(self, program: Program) -> Frame:
        return build_frame([self], program)

    def evaluator(self, program: Program, peers: Sequence[Inputs]) -> Evaluator:
        frame = self.frame(program)

        def frames() -> list[Frame]:
            return [frame if peer is self else peer.frame(program) for peer in peers]

        return Evaluator(program, frame, Population(program, frames))


@lru_cache(maxsize=4096)
def _with_count(counts: Counts, absent: frozenset[str], axis: str, count: int) -> tuple[Counts, frozenset[str]]:
    """Shared, as a set for each record would be a tenth of its size."""
    members, bolts, cases = (count if name == axis else old for name, old in zip(AXES, counts, strict=True))
    return (members, bolts, cases), absent - {axis}
