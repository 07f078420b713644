"""Subjects' results as JSON. They are most of a report, so they go straight from the engine's arrays into text."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from json.encoder import encode_basestring_ascii

import numpy as np
from numpy.typing import NDArray

from checker.engine.table import BOLT, CASE, LINK, MEMBER, RULE, SEVERITY, STATUS, SUBJECT, ResultTable
from checker.engine.verdicts import PASSED
from checker.report.json_text import encode, encode_each, strict
from checker.results.outcome import Subject
from checker.results.result import Result

_text = lru_cache(maxsize=4096)(encode)
# A result is written in pieces, which many share. The first is the rules before it that do not apply.
_SKIPPED, _START, _VALUE, _COMPARISON, _LIMIT, _UNIT, _MARGIN, _CASE, _PLACE, _END = range(_PIECES := 10)
_AS_FIGURES = {float, type(None)}


def result_lists(subjects: Sequence[Subject]) -> Iterator[str]:
    """For each subject, what stands between the brackets."""
    tables: dict[ResultTable, list[int]] = {}
    for subject in subjects:
        if subject.row and isinstance(subject.row.table, ResultTable):
            tables.setdefault(subject.row.table, []).append(subject.row.subject)
    lists = {table: _from_table(table, chosen) for table, chosen in tables.items()}
    for subject in subjects:
        if subject.row and isinstance(subject.row.table, ResultTable):
            yield next(lists[subject.row.table])
        else:
            yield ", ".join(map(_whole, subject.results))


def _from_table(table: ResultTable, subjects: list[int]) -> Iterator[str]:
    codes, figures, starts = table.rows_of(subjects)
    pieces, skipped = np.empty((len(codes), _PIECES), object), [_skipped(rule) for rule in table.rules]
    rules = codes[:, RULE]
    previous = np.roll(rules, 1)
    previous[starts[starts < len(codes)]] = -1

    def gap(row: int) -> str:
        return ", ".join([*([""] if previous[row] >= 0 else []), *skipped[previous[row] + 1 : rules[row]], ""])

    pieces[:, _SKIPPED] = _shared(gap, previous, rules)
    forms = _shared(lambda row: _pieces(table.bare(codes[row].tolist())), *codes.T[[RULE, STATUS, SEVERITY, LINK]])
    pieces[:, _START:] = forms.reshape(-1, _PIECES - _START)
    pieces[:, [_VALUE, _LIMIT, _MARGIN]] = np.array(encode_each(figures.ravel()), object).reshape(-1, 3)
    pieces[:, _PLACE] = _shared(lambda row: _place(*codes[row, [BOLT, MEMBER]].tolist()), *codes.T[[BOLT, MEMBER]])
    in_a_case = np.flatnonzero(codes[:, CASE])
    pieces[in_a_case, _CASE] = list(map(_case, table.case_names(*codes[in_a_case].T[[SUBJECT, CASE]].tolist())))
    worded = np.flatnonzero((codes[:, STATUS] != PASSED) | ~table.compares_numbers(codes))
    worded = worded[np.argsort(rules[worded], kind="stable")]
    for row, own_codes, own_figures in zip(
        worded.tolist(), codes[worded].tolist(), figures[worded].tolist(), strict=True
    ):
        result = table.worded(own_codes, own_figures)
        if {type(result.value), type(result.limit)} <= _AS_FIGURES:
            pieces[row, _END] = _end(result)
        else:
            pieces[row, _START:] = _pieces(result)
    flat, last_rules = pieces.ravel().tolist(), rules.tolist()
    for start, end in pairwise(starts.tolist()):
        rest = ["", *skipped[last_rules[end - 1] + 1 :]] if end > start else skipped
        yield "".join(flat[start * _PIECES : end * _PIECES]) + ", ".join(rest)


def _shared(make: Callable[[int], object], *columns: NDArray[np.int32]) -> NDArray[np.object_]:
    """For each row, what `make` gives for the first row with the same codes in these columns. No code is under -1."""
    keys = np.zeros(len(columns[0]), np.int64)
    for column in columns:
        keys = keys * (int(column.max(initial=0)) + 2) + column + 1
    _, firsts, inverse = np.unique(keys, return_index=True, return_inverse=True)
    return np.array(list(map(make, firsts.tolist())), object)[inverse]


def _whole(result: Result) -> str:
    return _skipped(result.rule) if result.status == "not_applicable" else "".join(_pieces(result))


@lru_cache(maxsize=4096)
def _skipped(rule: str) -> str:
    return encode({"rule": rule, "status": "not_applicable"})


def _pieces(result: Result) -> tuple[str, ...]:
    return (
        f'{{"rule": {_text(result.rule)}, "status": "{result.status}", "severity": {_text(result.severity)}, "value": ',
        _figure(result.value),
        f', "comparison": {_text(result.comparison)}, "limit": ',
        _figure(result.limit),
        f', "unit": {_text(result.unit)}, "margin": ',
        _figure(result.margin),
        _case(result.case),
        _place(result.bolt, result.member),
        _end(result),
    )


def _figure(value: object) -> str:
    if value is None:
        return "null"
    return repr(value) if type(value := strict(value)) is float else encode(value)


@lru_cache(maxsize=4096)
def _case(name: str | None) -> str:
    return f', "case": {encode(name)}'


def _place(bolt: int | None, member: int | None) -> str:
    return f', "bolt": {bolt or "null"}, "member": {member or "null"}'


def _end(result: Result) -> str:
    waiver = f', "waiver": {encode(result.waiver._asdict())}' if result.waiver else ""
    return f', "missing": {_text(result.missing)}, "message": {encode_basestring_ascii(result.message)}{waiver}}}'
