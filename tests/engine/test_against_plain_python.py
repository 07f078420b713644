"""The engine, whole and in slices, against loops over plain numbers in which None is unknown."""

import itertools
import math
import random

import numpy as np
import pytest

from checker.engine import verdicts as judging
from checker.engine.evaluator import Evaluator
from checker.engine.frames import build_frame
from checker.engine.logic import quotient
from checker.engine.records import Record
from checker.files.nodes import Document, Scalar
from checker.language.functions import registered_functions
from checker.packs.compile import load_library
from checker.packs.load import Reference
from checker.run.batch import Batch

SHAPE = (2, 3, 4)
PLACES = list(itertools.product(*map(range, SHAPE)))
WILD = (None, 0, 0, -2, 1, 1, 2, 3, 5, math.inf)


def along_cases(values, place):
    return [values[(*place[:2], case)] for case in range(SHAPE[2])]


def kept(a, b, place):
    """The values of a where b > 1."""
    return [x for x, y in zip(along_cases(a, place), along_cases(b, place), strict=True) if y > 1]


# Each criterion, with the pairs at a place whose first must be at least their second, and how they combine.
CRITERIA = {
    "a >= b": (min, lambda a, b, at: [(a[at], b[at])]),
    "2 >= a": (min, lambda a, b, at: [(2, a[at])]),
    "b <= a <= 4": (min, lambda a, b, at: [(a[at], b[at]), (4, a[at])]),
    "a >= 2 and b <= 4": (min, lambda a, b, at: [(a[at], 2), (4, b[at])]),
    "a >= 4 or b >= 5": (max, lambda a, b, at: [(a[at], 4), (b[at], 5)]),
    "not (a < 4 and b < 5)": (max, lambda a, b, at: [(a[at], 4), (b[at], 5)]),
    "any(a >= 4, over=case)": (max, lambda a, b, at: [(x, 4) for x in along_cases(a, at)]),
    "all(a >= 2, over=case)": (min, lambda a, b, at: [(x, 2) for x in along_cases(a, at)]),
    "sum(a, over=case, where=b > 1) >= b": (min, lambda a, b, at: [(sum(kept(a, b, at)), b[at])]),
    "max(a, over=case) <= 2 * a": (min, lambda a, b, at: [(2 * a[at], max(along_cases(a, at)))]),
    "cumsum(a, over=case) >= b": (min, lambda a, b, at: [(sum(along_cases(a, at)[: at[2] + 1]), b[at])]),
    "sum(a, over=bolt) >= 2 * b": (min, lambda a, b, at: [(sum(a[at[0], i, at[2]] for i in range(3)), 2 * b[at])]),
}
OTHERS = ("a > b", "a < 3", "a - b <= 1", "a < 3 and b >= 1", "a <= -1 and b <= 3")


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pack")
    lines = ["name: plain", "subject: things", "inputs:"]
    lines += [f"  {name}: {{per: [member, bolt, case], read_from: {name}}}" for name in "abw"]
    lines += ["rules:"] + [f"  r{i}: {{when: w > 1, require: '{text}'}}" for i, text in enumerate([*CRITERIA, *OTHERS])]
    (folder / "plain.yaml").write_text("\n".join(lines), encoding="utf-8")
    return load_library([Reference("plain.yaml", folder)]).programs["things"]


def make_subjects(count, seed, choices, conditions=(1, 2, 2)):
    chance, subjects = random.Random(seed), []
    for number in range(count):
        # Few values to a subject, so that some pass throughout and many tie.
        pools = {name: chance.sample(choices, chance.randint(1, 2)) for name in "ab"}
        pools["w"] = chance.choices(conditions, k=2)
        values = {name: {place: chance.choice(pool) for place in PLACES} for name, pool in pools.items()}
        record = Record(str(number), "things", Document("", Scalar("")), Scalar(""), counts=SHAPE, absent=frozenset())
        record.case_names = "pqrs"
        record.values = {name: np.array(list(column.values()), float).reshape(SHAPE) for name, column in values.items()}
        subjects.append((record, values))
    return subjects


def results(program, subjects, rules, cells):
    batch = Batch(program, [record for record, _ in subjects], cells)
    return [subject.results for subject in batch.run([program.rules[name] for name in rules], [])]


@pytest.mark.parametrize("cells", [10_000, 6])
@pytest.mark.parametrize("criterion", CRITERIA)
def test_margin_and_governing_place(program, criterion, cells):
    combine, pairs = CRITERIA[criterion]
    subjects, statuses = make_subjects(25, 1, (1, 2, 3, 4, 5, 7)), set()
    found = results(program, subjects, [f"r{list(CRITERIA).index(criterion)}"], cells)
    for (_, values), (result,) in zip(subjects, found, strict=True):
        a, b, w = values.values()
        margins = {at: combine(x / y - 1 for x, y in pairs(a, b, at)) for at in PLACES if w[at] > 1}
        statuses.add(result.status)
        if not margins:
            assert result.status == "not_applicable"
            continue
        member, bolt, case = worst = min(margins, key=margins.get)
        assert result.status == ("passed" if margins[worst] >= 0 else "violated")
        assert (result.member, result.bolt, result.case) == (member + 1, bolt + 1, "pqrs"[case])
        assert result.margin == pytest.approx(margins[worst])
    assert statuses >= {"passed", "violated"}


@pytest.mark.parametrize("cells", [10_000, 6])
@pytest.mark.parametrize("criterion", list(CRITERIA)[:8])
def test_unknowns_never_pass(program, criterion, cells):
    combine, pairs = CRITERIA[criterion]
    subjects, statuses = make_subjects(60, 2, (*WILD, 6, 7), (None, 1, 2, 2, 2)), set()
    found = results(program, subjects, [f"r{list(CRITERIA).index(criterion)}"], cells)
    for (_, values), (result,) in zip(subjects, found, strict=True):
        a, b, w = values.values()
        # False, unknown and true are 0, 1 and 2, so that "and" takes the least and "or" the greatest.
        truths = [
            1 if w[at] is None else combine(1 if None in (x, y) else 2 * (x >= y) for x, y in pairs(a, b, at))
            for at in PLACES
            if w[at] != 1
        ]
        assert result.status == ("violated", "undetermined", "passed", "not_applicable")[min(truths, default=3)]
        assert bool(result.missing) == (result.status == "undetermined")
        statuses.add(result.status)
    assert statuses >= {"passed", "violated", "undetermined"}


@pytest.mark.parametrize("choices", [WILD, (0, 0, 1, 2, 3, 3 - 1e-12, 3 + 1e-12, 5)])
def test_shortcuts_and_slices_change_no_result(program, monkeypatch, choices):
    subjects = make_subjects(20, 3, choices)
    together, alone, sliced = (results(program, subjects, program.rules, cells) for cells in (10_000, 24, 12))
    monkeypatch.setattr(judging, "_govern_by_ratio", lambda *arguments: False)
    assert together == alone == sliced == results(program, subjects, program.rules, 10_000)


def test_the_comparison_that_fails_governs_where_another_is_unknown(program):
    ((record, _),) = subjects = make_subjects(1, 1, (1, 2), conditions=(2,))
    record.values |= {"a": np.full(SHAPE, np.nan), "b": 5.0}
    ((result,),) = results(program, subjects, [f"r{list(CRITERIA).index('a >= 2 and b <= 4')}"], 10_000)
    assert (result.status, result.value, result.comparison, result.limit) == ("violated", 5, "<=", 4)


def test_a_value_is_the_same_alone_and_among_others(program):
    records = [record for record, _ in make_subjects(6, 4, WILD)]
    for rule in program.rules.values():
        with np.errstate(all="ignore"):
            among = Evaluator(program, build_frame(records, program)).evaluate(rule.require)
            alone = Evaluator(program, records[2].frame(program)).evaluate(rule.require)
        np.testing.assert_array_equal(
            np.broadcast_to(among, (*SHAPE, 6))[..., 2], np.broadcast_to(alone[..., 0], SHAPE)
        )


def test_no_function_runs_along_the_cases():
    """Slices would give it only some of them."""
    assert "case" not in {function.along for function in registered_functions().values()}


def test_minus_zero_divides_as_zero_in_an_array_of_any_size():
    for size in (2, 20_000):
        divisors = np.full((1, 1, 1, size), 4.0)
        divisors[..., -1] = -0.0
        with np.errstate(all="ignore"):
            assert quotient(np.full((1, 1, 1, 1), 2.0), divisors).ravel()[[0, -1]].tolist() == [0.5, math.inf]
