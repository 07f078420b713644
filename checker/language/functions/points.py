"""Distances within a set of points in the plane, which lie along the bolt axis."""

from collections.abc import Callable

import numpy as np

from checker.language.signatures import Function, Values

# Up to this many points, comparing every pair takes less time than importing SciPy.
FEW_POINTS = 1000


def pattern_by_pattern(function: Callable[..., Values], length: int, *arguments: Values) -> Values:
    """Call a function of flat arrays, which gives `length` values, on each pattern whose arguments are all finite."""
    members, _, cases, subjects = arguments[0].shape
    results = np.full((members, length, cases, subjects), np.nan)
    for member, case, subject in np.ndindex(members, cases, subjects):
        own = [argument[member, :, case, subject] for argument in arguments]
        if np.isfinite(own).all():
            results[member, :, case, subject] = function(*own)
    return results


def nearest_distance(x: Values, y: Values) -> Values:
    """From each point to its nearest neighbour; infinite for a point alone."""
    if x.shape[1] > FEW_POINTS:
        return pattern_by_pattern(_nearest_of_many, x.shape[1], x, y)
    squares = np.full(x.shape, np.inf)
    for first in range(x.shape[1] - 1):
        across, up = x[:, first + 1 :] - x[:, first, None], y[:, first + 1 :] - y[:, first, None]
        apart, later = np.square(across, out=across), squares[:, first + 1 :]
        apart += np.square(up, out=up)
        np.minimum(squares[:, first], np.minimum.reduce(apart, 1), out=squares[:, first])
        np.minimum(later, apart, out=later)
    return np.sqrt(squares) if x.shape[1] > 1 else np.where(np.isnan(x + y), np.nan, np.inf)


def longest_link(x: Values, y: Values) -> Values:
    """The longest edge of the minimum spanning tree."""
    if x.shape[1] > FEW_POINTS:
        return pattern_by_pattern(_longest_link_of_many, 1, x, y)
    return _longest_link_of_few(x, y)


def _longest_link_of_few(x: Values, y: Values) -> Values:
    """By Prim's method."""
    unknown = np.isnan(x + y).any(axis=1, keepdims=True)
    reach = np.full(x.shape, np.inf)
    joined = np.zeros(x.shape, bool)
    newest = np.zeros(unknown.shape, np.intp)
    longest = np.zeros(unknown.shape)
    for _ in range(x.shape[1] - 1):
        np.put_along_axis(joined, newest, True, axis=1)
        distance = np.hypot(x - np.take_along_axis(x, newest, axis=1), y - np.take_along_axis(y, newest, axis=1))
        reach = np.where(joined, np.inf, np.minimum(reach, distance))
        newest = reach.argmin(axis=1, keepdims=True)
        longest = np.maximum(longest, np.take_along_axis(reach, newest, axis=1))
    return np.where(unknown, np.nan, longest)


def longest_side(x: Values, y: Values) -> Values:
    """The longest step between neighbours on the way around: in order of their angle about the middle."""
    across, up = x - x.mean(axis=1, keepdims=True), y - y.mean(axis=1, keepdims=True)
    angle, radius = np.round(np.arctan2(up, across), 9), np.hypot(across, up)
    order = np.lexsort((radius, angle), axis=1)
    across, up = np.take_along_axis(across, order, axis=1), np.take_along_axis(up, order, axis=1)
    sides = np.hypot(across - np.roll(across, 1, axis=1), up - np.roll(up, 1, axis=1))
    return np.asarray(sides.max(axis=1, keepdims=True))


def _nearest_of_many(x: Values, y: Values) -> Values:
    from scipy.spatial import KDTree

    distinct, inverse, counts = np.unique(x + 1j * y, return_inverse=True, return_counts=True)
    points = np.column_stack([distinct.real, distinct.imag])
    return np.where(counts > 1, 0, KDTree(points).query(points, 2)[0][:, 1])[inverse]


def _longest_link_of_many(x: Values, y: Values) -> Values:
    """The tree lies in the Delaunay triangulation. Qhull joggles the points, as they often share a line or circle."""
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import minimum_spanning_tree
    from scipy.spatial import Delaunay

    points = np.unique(x + 1j * y)
    if len(points) < 5:
        return _longest_link_of_few(points.real.reshape(1, -1, 1, 1), points.imag.reshape(1, -1, 1, 1)).ravel()
    centred = points - points.mean()
    corners = Delaunay(np.column_stack([centred.real, centred.imag]), qhull_options="QJ Qbb").simplices.astype(np.int64)
    start, end = np.divmod(np.unique(corners * len(points) + np.roll(corners, 1, axis=1)), len(points))
    lengths = csr_matrix((np.abs(points[start] - points[end]), (start, end)), (len(points), len(points)))
    return np.asarray(minimum_spanning_tree(lengths).max())


FUNCTIONS = {
    "nearest_distance": Function(nearest_distance, ("x", "x"), "x", along="bolt"),
    "longest_link": Function(longest_link, ("x", "x"), "x", along="bolt", reduces=True),
    "longest_side": Function(longest_side, ("x", "x"), "x", along="bolt", reduces=True),
}
