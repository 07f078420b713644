"""How much one design may hold. A cell is one member at one bolt in one load case."""

import math
from collections import Counter

from checker.files.problems import Place, Problem
from checker.language.types import AXES
from checker.run.model import Design
from checker.run.settings import Settings

# Cases are evaluated in slices, so their number costs only time.
MAX_CELLS_IN_A_CASE = 5_000_000
MAX_CELLS = 1_000_000_000
# With --quantities every value is kept until the run ends. This many fit in 2 GB.
MAX_LISTED_VALUES = 30_000_000
# A quantity's name and unit, and each of its lists, take as much memory as this many values.
_COST_OF_QUANTITY, _COST_OF_LIST = 5, 2


class Limits:
    """Those of one run."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.listed_values = 0

    def refuse_too_large(self, design: Design) -> None:
        """Each such subject becomes a fault of the design, and leaves its records."""
        messages = {counts: _excess(*counts) for counts in {record.counts for record in design.records}}
        faults = {record: message for record in design.records if (message := messages[record.counts])}
        design.problems += (Problem(record.place, message) for record, message in faults.items())
        design.records = [record for record in design.records if record not in faults]
        if not self.settings.quantities:
            return
        total = self.listed_values + _listed_values(design)
        if total <= MAX_LISTED_VALUES:
            self.listed_values = total
            return
        message = (
            f"--quantities would list about {total:,} values, over the limit of {MAX_LISTED_VALUES:,} in a run. "
            'Leave it out, and look at single values with "boltcheck explain".'
        )
        design.problems.append(Problem(Place(design.document.file), message))


def _listed_values(design: Design) -> int:
    total = 0
    for (kind, counts, by_bolt), alike in Counter(
        (one.kind, one.counts, one.by_bolt) for one in design.records
    ).items():
        for axes, names in Counter(design.library.programs[kind].axes(by_bolt).values()).items():
            shape = [count for axis, count in zip(AXES, counts, strict=True) if axis in axes]
            lists = sum(math.prod(shape[:depth]) for depth in range(len(shape)))
            total += alike * names * (math.prod(shape) + _COST_OF_LIST * lists + _COST_OF_QUANTITY)
    return total


def _excess(members: int, bolts: int, cases: int) -> str:
    if members * bolts > MAX_CELLS_IN_A_CASE:
        return f"Members x bolts is over the limit of {MAX_CELLS_IN_A_CASE:,} for one subject. Split it."
    if members * bolts * cases > MAX_CELLS:
        return f"Members x bolts x cases is over the limit of {MAX_CELLS:,} for one subject. Split it."
    return ""
