"""Strict JSON, the same bytes for the same input. Its schema is `schemas/report.schema.json`."""

import json
from collections.abc import Iterator, Sequence
from typing import Any

from checker.report.json_results import result_lists
from checker.report.json_text import encode, encode_plain, strict
from checker.results.outcome import FORMAT_VERSION, CheckedFile, Outcome, Subject
from checker.results.phrases import parameters_of, portable
from checker.results.result import Assumption
from checker.results.stated import stated_values
from checker.version import __version__

_SUBJECTS_AT_ONCE = 2000


def render(report: Outcome) -> str:
    """One subject a line: small, and it still compares well."""
    return "".join(stream(report))


def stream(report: Outcome) -> Iterator[str]:
    """The same in pieces, so that a large report is never in memory as a whole."""
    header = "".join(f"{encode(key)}: {encode(value)},\n" for key, value in _header(report).items())
    yield f'{{{header}"subjects": ['
    subjects, separator = report.subjects, "\n"
    for start in range(0, len(subjects), _SUBJECTS_AT_ONCE):
        some = subjects[start : start + _SUBJECTS_AT_ONCE]
        for subject, results, assumptions in zip(some, result_lists(some), _assumption_lists(some), strict=True):
            end = "}" if subject.quantities is None else ", " + encode(_quantities(subject))[1:]
            yield f'{separator}{_opening(subject)}, "results": [{results}], "assumptions": [{assumptions}]{end}'
            separator = ",\n"
    yield "\n]}\n"


def to_dict(report: Outcome) -> dict[str, Any]:
    return dict(json.loads(render(report)))


def _header(report: Outcome) -> dict[str, Any]:
    return {
        "version": FORMAT_VERSION,
        "verdict": report.verdict,
        "summary": report.summary,
        "boltcheck": __version__,
        "files": [_file(file) for file in report.files],
        "diagnostics": [
            {"file": portable(place.file), "line": place.line, "column": place.column, "level": level, "message": text}
            for place, text, level in report.problems
        ],
        "waivers": [
            {"file": portable(use.place.file), "line": use.place.line}
            | {key: value for key, value in use._asdict().items() if key != "place"}
            for use in report.waivers
        ],
    }


def _file(file: CheckedFile) -> dict[str, Any]:
    data: dict[str, Any] = {
        "file": portable(file.file),
        "name": file.name,
        "fail_on": file.fail_on,
        "inputs": [{"file": portable(path), "sha256": digest} for path, digest in file.inputs],
        "packs": [{"name": pack.name, "version": pack.version, "sha256": pack.digest} for pack in file.packs],
        "parameters": [_assumption(parameter) for parameter in parameters_of(file.subjects)],
    }
    if file.title_block:
        data["title_block"] = file.title_block
    if file.gate.locked_rules:
        data["locks"] = {"rules": sorted(file.gate.locked_rules), "fail_on": file.gate.project_fail_on}
    return data


def _opening(subject: Subject) -> str:
    """All that comes before its results."""
    place = subject.place
    data = {"id": subject.id, "kind": subject.kind, "file": portable(place.file), "line": place.line}
    data |= {"sheet": place.sheet} if place.sheet else {}
    data |= {"labels": subject.labels} if subject.labels else {}
    if subject.details:
        return encode(data | subject.details)[:-1]
    return f'{encode(data)[:-1]}, "stated": {encode_plain(stated_values(subject))}'


def _quantities(subject: Subject) -> dict[str, Any]:
    listed = getattr(subject.inputs, "listed_cases", ())
    quantities = {
        name: {"value": strict(value), "unit": unit, "axes": list(axes)}
        for name, (value, unit, axes) in (subject.quantities or {}).items()
    }
    cases = {"cases": [subject.inputs.case_names[index] for index in listed]} if listed else {}
    return {**cases, "quantities": quantities}


def _assumption(item: Assumption) -> dict[str, Any]:
    return {"name": item.name, "origin": item.origin, "value": strict(item.value), "unit": item.unit}


def _assumption_lists(subjects: Sequence[Subject]) -> Iterator[str]:
    """Subjects that were evaluated together share lists and their items, so each is written out once."""
    lists = {id(subject.assumptions): subject.assumptions for subject in subjects}
    items = {id(item): item for own in lists.values() for item in own if item.origin != "parameter"}
    texts = {key: encode(_assumption(item)) for key, item in items.items()}
    joined = {key: ", ".join(filter(None, map(texts.get, map(id, own)))) for key, own in lists.items()}
    return (joined[id(subject.assumptions)] for subject in subjects)
