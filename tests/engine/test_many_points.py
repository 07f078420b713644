"""The methods for large patterns, against comparing every pair."""

import itertools
import math
import random

import networkx as nx
import numpy as np
import pytest

from checker.engine.lookups import _leaders
from checker.language.functions import lines, points, sections

chance = random.Random(5)
PATTERNS = {
    "scatter": [(chance.uniform(0, 99), chance.uniform(0, 99)) for _ in range(40)],
    "circle": [(9000 + 50 * math.cos(step / 6), 50 * math.sin(step / 6)) for step in range(30)],
    "line": [(step**1.2, 2 * step**1.2) for step in range(30)],
    "two grids": [(10 * x + 70 * (x > 2), 12 * y) for x in range(6) for y in range(5)],
    "repeats": [(0, 0), (0, 0), (3, 4), (9, 4), (9, 4), (20, 1), (5, 5), (7, 7)],
    "a pair": [(0, 0), (3, 4)],
}


@pytest.fixture(params=[0, 1000], autouse=True)
def either_method(request, monkeypatch):
    monkeypatch.setattr(points, "FEW_POINTS", request.param)
    monkeypatch.setattr(sections, "FEW_POINTS", request.param)
    monkeypatch.setattr(lines, "FEW_POINTS", request.param)


def columns(pattern):
    return [np.array(column, float).reshape(1, -1, 1, 1) for column in zip(*pattern, strict=True)]


@pytest.mark.parametrize("pattern", PATTERNS.values(), ids=PATTERNS)
def test_distances(pattern):
    graph = nx.Graph()
    for (i, one), (j, other) in itertools.combinations(enumerate(pattern), 2):
        graph.add_edge(i, j, weight=math.dist(one, other))
    nearest = [min(edge["weight"] for edge in graph[i].values()) for i in range(len(pattern))]
    longest = max(weight for *_, weight in nx.minimum_spanning_tree(graph).edges.data("weight"))
    assert points.nearest_distance(*columns(pattern)).ravel() == pytest.approx(nearest)
    assert points.longest_link(*columns(pattern)).item() == pytest.approx(longest)


@pytest.mark.parametrize("pattern", PATTERNS.values(), ids=PATTERNS)
def test_column_sums(pattern):
    expected = [sum(y for other, y in pattern if abs(other - x) <= 10) for x, _ in pattern]
    x, y = columns(pattern)
    assert sections.column_sum(x, np.full(x.shape, 10.0), y).ravel() == pytest.approx(expected)


@pytest.mark.parametrize("pattern", PATTERNS.values(), ids=PATTERNS)
def test_width_in_holes(pattern, monkeypatch):
    monkeypatch.setattr(sections, "_BAND", 6)
    monkeypatch.setattr(sections, "_TILE", 3)
    paths = nx.DiGraph()
    paths.add_weighted_edges_from(("edge", hole, 5) for hole in range(len(pattern)))
    for (i, (x, y)), (j, (next_x, next_y)) in itertools.permutations(enumerate(pattern), 2):
        if next_y > y:
            paths.add_edge(i, j, weight=5 - (next_x - x) ** 2 / (4 * (next_y - y)))
    x, y = columns(pattern)
    assert sections.width_in_holes(x, y, np.full(x.shape, 5.0)).item() == pytest.approx(
        nx.dag_longest_path_length(paths)
    )


@pytest.mark.parametrize("reaches", [(0,), (12,), (0.01, 5, 30), (500,)])
@pytest.mark.parametrize("pattern", PATTERNS.values(), ids=PATTERNS)
def test_neighbours_in_and_beside_a_line(pattern, reaches):
    reach = [reaches[index % len(reaches)] for index in range(len(pattern))]
    pitches, gaps, distances = [], [], []
    for index, (x, y) in enumerate(pattern):
        others = [(other_x - x, abs(other_y - y)) for other_x, other_y in pattern[:index] + pattern[index + 1 :]]
        in_line = [along for along, aside in others if aside < reach[index]]
        pitches.append(min(map(abs, in_line), default=math.inf))
        gaps.append(min((along for along in in_line if along > 0), default=0))
        distances.append(min((math.hypot(*other) for other in others if other[1] >= reach[index]), default=math.inf))
    arguments = *columns(pattern), np.array(reach, float).reshape(1, -1, 1, 1)
    assert lines.pitch_in_line(*arguments).ravel() == pytest.approx(pitches)
    assert lines.gap_in_line(*arguments).ravel() == pytest.approx(gaps)
    assert lines.distance_to_next_line(*arguments).ravel() == pytest.approx(distances)


def test_an_unknown_position_leaves_the_distances_unknown():
    x, y = columns([*PATTERNS["scatter"], (None, 0)])
    assert np.isnan(points.nearest_distance(x, y)).all()
    assert np.isnan(points.longest_link(x, y)).all()


def test_merging_equal_keys_of_a_table_loses_none():
    keys = np.random.default_rng(1).integers(0, 200, (2, 60_000)).astype(float)
    leaders = _leaders(list(keys))
    assert len(set(leaders)) < len(leaders)
    np.testing.assert_array_equal(keys[:, leaders], keys)
