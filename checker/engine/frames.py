"""Records to frames: which subjects are evaluated together, and their inputs as columns."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import Any, Protocol, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from checker.files.problems import Place
from checker.language.signatures import Mask, Values
from checker.language.texts import codes_of
from checker.language.types import AXES
from checker.packs.frame import Frame
from checker.packs.model import Program

# Subjects are evaluated in frames of about this many members x bolts x cases x subjects, which bounds memory.
CHUNK_CELLS = 1_500_000
# One walk of the graph takes about as long as this much `_work`, so that much padding is worth it.
WALK_CELLS = 75_000
# Of shapes in one group, which keeps the weighing of runs linear.
_LONGEST_RUN = 100
_NO_GAP = np.zeros((1, 1, 1), bool)

Counts: TypeAlias = tuple[int, int, int]


class Stated(Protocol):
    """What a frame needs of a record."""

    system: str
    values: dict[str, Any]
    given: dict[str, Place]
    counts: Counts
    absent: frozenset[str]
    by_bolt: frozenset[str]
    gaps: dict[str, Mask]


_Record = TypeVar("_Record", bound=Stated)


def in_chunks(records: Iterable[_Record], cells: int = CHUNK_CELLS, padding: int = 0) -> Iterator[list[_Record]]:
    """Records that can share a frame. Those of different counts do where that saves work.

    `padding` is what a further frame costs.
    """
    kinds: dict[object, dict[Counts, list[_Record]]] = {}
    for record in records:
        kinds.setdefault((record.absent, record.by_bolt, record.system), {}).setdefault(record.counts, []).append(
            record
        )
    for shapes in kinds.values():
        for counts, group in _merged(shapes, padding) if padding else shapes.items():
            chunks = math.ceil(len(group) / max(cells // math.prod(counts), 1))
            size = math.ceil(len(group) / chunks)
            yield from (group[start : start + size] for start in range(0, len(group), size))


def _merged(shapes: dict[Counts, list[_Record]], padding: int) -> list[tuple[Counts, list[_Record]]]:
    """The shapes in a row, with similar ones side by side, and cut into the runs that take the least work in all."""
    row = sorted(shapes, key=lambda counts: counts[::-1])
    # For the first so many shapes: the least work, and where the last run then starts.
    best = [(0, 0)]
    for end in range(1, len(row) + 1):
        widest, size, options = row[end - 1], 0, []
        for start in reversed(range(max(end - _LONGEST_RUN, 0), end)):
            widest, size = _widest([widest, row[start]]), size + len(shapes[row[start]])
            options.append((best[start][0] + _work(widest) * size + padding, start))
        best.append(min(options))
    groups, end = [], len(row)
    while end:
        run, end = row[best[end][1] : end], best[end][1]
        groups.append((_widest(run), [record for counts in run for record in shapes[counts]]))
    return groups


def _work(counts: Counts) -> int:
    """Few values vary by member as well as by case, so an idle member costs less than an idle bolt."""
    members, bolts, cases = counts
    return (members + 3) * bolts * (cases + 1) // 4


def _widest(shapes: Iterable[Counts]) -> Counts:
    members, bolts, cases = map(max, zip(*shapes, strict=True))
    return members, bolts, cases


def build_frame(records: Sequence[Stated], program: Program) -> Frame:
    first, shapes = records[0], [record.counts for record in records]
    frame = Frame(len(records), _widest(set(shapes)), absent=first.absent, by_bolt=first.by_bolt)
    if len(set(shapes)) > 1:
        by_axis = enumerate(map(np.array, zip(*shapes, strict=True)))
        frame.lengths = {axis: lengths for axis, lengths in by_axis if lengths.min() < frame.counts[axis]}
    frame.columns = _Columns([record.values for record in records], program, frame.counts)
    for name in set().union(*(record.given for record in records)):
        frame.given[name] = np.array([name in record.given for record in records])
    for name in set().union(*(record.gaps for record in records)):
        gaps = [_NO_GAP if name in one.given else one.gaps.get(name, _NO_GAP) for one in records]
        frame.gaps[name] = _padded(_stacked(gaps), frame.counts)
    return frame


class _Columns(Mapping[str, Values]):
    """Each becomes an array when it is first read, as the rules that run may need only some."""

    def __init__(self, stated: list[dict[str, Any]], program: Program, counts: Counts) -> None:
        names = list(set().union(*stated) & program.definitions.keys())
        rows = [tuple(map(values.get, names)) for values in stated]
        self._columns: dict[str, Values | tuple[Any, ...]] = dict(zip(names, zip(*rows, strict=True), strict=True))
        self._definitions, self._counts = program.definitions, counts

    def __getitem__(self, name: str) -> Values:
        if isinstance(column := self._columns[name], tuple):
            per = self._definitions[name].per
            column = self._columns[name] = _padded(_column(column, AXES.index(per[0] if per else "bolt")), self._counts)
        return column

    def __contains__(self, name: object) -> bool:
        return name in self._columns

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)


def as_block(value: Any, axis: int) -> Values:
    """A record's value as an array shaped (member, bolt, case)."""
    return value if isinstance(value, np.ndarray) else _column([value], axis)[..., 0]


def _padded(array: NDArray[Any], counts: Sequence[int]) -> NDArray[Any]:
    """An axis that is too short repeats its last entry."""
    for axis, count in enumerate(counts):
        if 1 < array.shape[axis] < count:
            array = array.take(np.minimum(np.arange(count), array.shape[axis] - 1), axis)
    return array


def _stacked(blocks: list[NDArray[Any]]) -> NDArray[Any]:
    """NumPy loops fastest along what is last in memory, so that is the cases where they outnumber the subjects."""
    if len(blocks) == 1:
        return blocks[0][..., None]
    counts = _widest({block.shape for block in blocks})
    spread = [np.broadcast_to(_padded(block, counts), counts) for block in blocks]
    return np.stack(spread, 2).swapaxes(2, 3) if counts[2] > len(blocks) else np.stack(spread, 3)


def _column(cells: Sequence[Any], axis: int) -> Values:
    kinds = set(map(type, cells))
    if np.ndarray in kinds:
        return _stacked([as_block(cell, axis) for cell in cells])
    if list not in kinds:
        return _numbers(cells, kinds).reshape(1, 1, 1, -1)
    if len(distinct := dict(zip(map(id, cells), cells, strict=True))) * 4 < len(cells):  # shared, as materials are
        numbers = dict(zip(distinct, range(len(distinct)), strict=True))
        return _column(list(distinct.values()), axis).take(list(map(numbers.__getitem__, map(id, cells))), 3)
    rows = cells if len(kinds) == 1 else [cell if type(cell) is list else [cell] for cell in cells]
    entries, lengths = list(chain.from_iterable(rows)), np.fromiter(map(len, rows), np.intp, len(rows))
    positions = np.cumsum(lengths) - lengths + np.minimum(np.arange(lengths.max())[:, None], lengths - 1)
    shape = [1, 1, 1, len(cells)]
    shape[axis] = len(positions)
    return np.asarray(_numbers(entries, set(map(type, entries)))[positions].reshape(shape))


def _numbers(cells: Sequence[Any], kinds: set[type]) -> Values:
    return np.fromiter(codes_of(cells) if str in kinds else cells, float, len(cells))
