"""Finding rows in tables. Outside a table there is no value: never the nearest row."""

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from checker.engine.logic import TOLERANCE, UNKNOWN
from checker.language.signatures import Mask, Values
from checker.packs.tables import Table

_CELLS_AT_ONCE = 2**22
_FEW_POINTS = 16
_BUCKET_BITS = 14
_MIXER = np.uint64(0x9E3779B97F4A7C15)


class _Keys:
    """The distinct `points` among some keys, as subjects mostly share a few sizes and grades."""

    def __init__(self, keys: list[Values]) -> None:
        self.keys = keys  # kept, so that no other array gets their ids
        shape = np.broadcast(*keys).shape
        flat = [
            key.ravel() if key.size == 1 or key.shape == shape else np.broadcast_to(key, shape).ravel() for key in keys
        ]
        chosen = inverse = np.arange(math.prod(shape))
        if len(chosen) > _FEW_POINTS:
            leader = _leaders([key for key in flat if key.size > 1])
            chosen = np.flatnonzero(leader == chosen)
            inverse[chosen] = np.arange(len(chosen))
            inverse = inverse.take(leader)
        self.points = np.array([key.take(chosen, mode="clip") for key in flat])
        self.inverse = inverse.reshape(shape)
        self.unknown = np.isnan(self.points).any(axis=0)
        self.rows: dict[Table, NDArray[np.intp]] = {}


class Finder:
    """Formulas read several columns and tables by the same keys, and those are sorted out only once."""

    def __init__(self) -> None:
        self._seen: dict[tuple[int, ...], _Keys] = {}

    def look_up(self, table: Table, column: str | None, keys: list[Values]) -> Values:
        """A column's value or, with no column, whether there is a row."""
        if any(key is UNKNOWN for key in keys):
            return UNKNOWN
        if (seen := self._seen.get(ids := tuple(map(id, keys)))) is None:
            seen = self._seen[ids] = _Keys(keys)
        values = np.append(np.ones(len(table.rows)), np.nan) if column is None else table.values[column]
        blocks = _blocks(seen.points, len(table.rows))
        if table.interpolate:
            found = np.concatenate([_interpolated(table, block, values) for block in blocks])
        else:
            if table not in seen.rows:
                seen.rows[table] = np.concatenate([_first_rows(table, block) for block in blocks])
            found = values[seen.rows[table]]
        return np.where(seen.unknown, np.nan, ~np.isnan(found) if column is None else found).take(seen.inverse)


def _leaders(keys: list[Values]) -> NDArray[np.intp]:
    """For each place in these flat keys, one that has the same keys: mostly the same place for all that are alike."""
    words = [key.view(np.uint64) for key in keys]
    hashes = np.zeros(len(words[0]), np.uint64)
    for word in words:
        hashes = (hashes ^ word ^ (word >> np.uint64(32))) * _MIXER
    buckets = (hashes >> np.uint64(64 - _BUCKET_BITS)).view(np.int64)
    leaders, everyone = np.empty(2**_BUCKET_BITS, np.intp), np.arange(len(buckets))
    leaders[buckets] = everyone
    leader = leaders.take(buckets)
    for word in words:  # a place that only shares its hash stands alone
        np.copyto(leader, everyone, where=word.take(leader) != word)
    return leader


def _blocks(points: Values, rows: int) -> Iterator[Values]:
    step = max(_CELLS_AT_ONCE // max(rows, 1), 1)
    return (points[:, start : start + step] for start in range(0, points.shape[1], step))


def _matches(bands: Values, points: Values) -> Mask:
    """Shaped (point, row)."""
    least, greatest = bands[:, None, :, 0], bands[:, None, :, 1]
    slack = np.copysign(TOLERANCE, points)
    inside = ((points * (1 + slack))[..., None] >= least) & ((points * (1 - slack))[..., None] <= greatest)
    return np.asarray(inside.all(axis=0))


def _first_rows(table: Table, points: Values) -> NDArray[np.intp]:
    """-1 where there is none, which finds the NaN that ends each column."""
    rows = np.arange(len(table.rows))
    if len(points) > 1 and points.shape[1] > _FEW_POINTS:  # the first key rules out most rows
        rows = rows[_matches(table.bands[:1], np.array([list(set(points[0].tolist()))])).any(axis=0)]
    matches = np.concatenate([_matches(table.bands[:, rows], points), np.ones((points.shape[1], 1), bool)], axis=1)
    return np.asarray(np.append(rows, -1)[matches.argmax(axis=1)])


def _interpolated(table: Table, points: Values, values: Values) -> Values:
    exact = values[_first_rows(table, points)]
    if not table.rows:
        return exact
    curve = _matches(table.bands[:-1], points[:-1])
    distance = table.bands[-1, :, 0] - points[-1, :, None]
    below, above = (np.where(curve & (side > 0), side, np.inf) for side in (-distance, distance))
    to_below, to_above = below.min(axis=1), above.min(axis=1)
    start, end = values[below.argmin(axis=1)], values[above.argmin(axis=1)]
    between = np.where(
        np.isfinite(to_below + to_above), start + (end - start) * to_below / (to_below + to_above), np.nan
    )
    return np.where(_matches(table.bands, points).any(axis=1), exact, between)
