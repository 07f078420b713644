"""The inputs of many subjects, as columns."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from checker.language.signatures import Mask, Values


@dataclass(eq=False)
class Frame:
    """Subjects of one kind with at most `counts` members, bolts and cases.

    `lengths` holds the subjects' own counts on each axis where they differ. Past its own count, every value
    repeats its last entry. So only what counts entries, or relates them to each other, has to know of the padding.

    `columns` holds what was written or given, with NaN for the subjects that did not state it.
    `given` marks, for each name, the subjects that have it from a `given`.
    `absent` are the axes with no list at all: their one entry is unknown throughout.
    `by_bolt` are the inputs that differ from bolt to bolt although they are declared once for the subject.
    `gaps` marks, for an input, the places for which a table has no row. There it is unknown, whatever its default.
    """

    size: int
    counts: tuple[int, int, int] = (1, 1, 1)
    columns: Mapping[str, Values] = field(default_factory=dict)
    given: dict[str, Mask] = field(default_factory=dict)
    absent: frozenset[str] = frozenset()
    by_bolt: frozenset[str] = frozenset()
    gaps: dict[str, Mask] = field(default_factory=dict)
    lengths: dict[int, NDArray[np.intp]] = field(default_factory=dict)

    def tally(self, axis: int) -> Values:
        """How many entries each subject has."""
        return np.array(self.lengths.get(axis, self.counts[axis]), float, ndmin=4)

    def positions(self, axis: int) -> Values:
        """Of each entry, from 1."""
        return np.minimum(self._numbers(axis), self.tally(axis))

    def own_entries(self, axis: int) -> Mask:
        """Where a padded axis is no padding."""
        return np.asarray(self._numbers(axis) <= self.lengths[axis])

    def _numbers(self, axis: int) -> NDArray[np.intp]:
        return np.arange(1, self.counts[axis] + 1).reshape([-1 if other == axis else 1 for other in range(4)])

    def by_counts(self, axes: Iterable[int]) -> Iterator[tuple[NDArray[np.intp], list[int]]]:
        """The subjects that have the same counts on these axes, with those counts. Other axes keep the frame's."""
        padded = [axis for axis in axes if axis in self.lengths]
        shapes = np.zeros(self.size, np.intp)
        for axis in padded:
            shapes = shapes * (self.counts[axis] + 1) + self.lengths[axis]
        order = np.argsort(shapes, kind="stable")
        for subjects in np.split(order, np.flatnonzero(np.diff(shapes[order])) + 1):
            own = {axis: int(self.lengths[axis][subjects[0]]) for axis in padded}
            yield subjects, [own.get(axis, count) for axis, count in enumerate(self.counts)]

    @property
    def cells(self) -> int:
        return math.prod(self.shape)

    @property
    def shape(self) -> tuple[int, int, int, int]:
        return (*self.counts, self.size)
