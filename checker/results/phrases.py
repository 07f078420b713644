"""Wording that the formats share."""

import math
import os
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

from checker.files.display import counted, format_pair, format_quantity
from checker.results.outcome import Outcome, Subject, tally_of
from checker.results.result import Assumption, Doubt, Plain, Result
from checker.results.summary import verdicts_of
from checker.version import __version__

_SIGNS = {">=": "≥", "<=": "≤", "==": "=", "!=": "≠"}
# What became of the rows of a list.
_READINGS = ("checked", "no fastener", "not understood")
# Singular and plural, by a subject's verdict.
_PREDICATES = {
    "fail": ("fails", "fail"),
    "incomplete": ("is incomplete", "are incomplete"),
    "pass": ("passes", "pass"),
    "waived": ("is waived", "are waived"),
    "unchecked": ("has no rule that applies", "have no rule that applies"),
}


def portable(file: str) -> str:
    return file.replace(os.sep, "/")


def show(value: Any, unit: str, rounding: int = 0) -> str:
    """A plain value, or a list of them, for people."""
    if isinstance(value, list):
        return ", ".join(dict.fromkeys(show(item, unit) for item in value))
    if isinstance(value, bool):
        return str(value).lower()
    return (
        "unknown" if value is None else value if isinstance(value, str) else format_quantity(value, unit, 4, rounding)
    )


def show_sides(value: Plain, limit: Plain, unit: str) -> tuple[str, str]:
    if isinstance(value, float) and isinstance(limit, float):
        return format_pair(value, limit, unit)
    return (f'"{value}"', f'"{limit}"') if isinstance(value, str) else (show(value, unit), show(limit, unit))


def value_and_limit(result: Result) -> tuple[str, str]:
    """Such as `1.21` and `≥ 1.5`. There is no limit where nothing was compared."""
    if result.comparison is None:
        return f'"{result.value}"' if isinstance(result.value, str) else "", ""
    value, limit = show_sides(result.value, result.limit, result.unit)
    return value, f"{_SIGNS.get(result.comparison, result.comparison)} {limit}"


def margin_text(margin: float | None) -> str:
    """A margin that is not zero never reads as zero."""
    if margin is None:
        return ""
    if math.isinf(margin) or margin >= 9.995:
        return "> +999 %" if margin > 0 else "-inf"
    if 0 < abs(margin) < 0.0995:
        return f"{math.copysign(max(abs(margin) * 100, 0.1), margin):+.1f} %"
    return f"{margin * 100:+.0f} %" if margin else "0 %"


def doubt_sentences(doubts: Sequence[Doubt]) -> tuple[str, str]:
    """What is unknown, and what to do."""
    missing = dict.fromkeys(doubt.spelt for doubt in doubts if doubt.missing)
    reasons = [doubt.words for doubt in doubts if not doubt.missing]
    hints = dict.fromkeys(doubt.words for doubt in doubts if doubt.missing and doubt.words)
    if missing:
        reasons.insert(0, f"Not stated: {', '.join(missing)}.")
    return " ".join(reasons), " ".join(hints)


def assumption_text(item: Assumption) -> str:
    return str(item.value) if item.origin == "note" else f"{item.name} = {show(item.value, item.unit)}"


def parameters_of(subjects: Iterable[Subject]) -> list[Assumption]:
    """The packs' own values that any result rests on."""
    lists = {id(subject.assumptions): subject.assumptions for subject in subjects}.values()  # which many share
    items = {id(item): item for items in lists for item in items}.values()
    return list(dict.fromkeys(item for item in items if item.origin == "parameter"))


def label_of(result: Result) -> str:
    """A violation goes by its severity, and any other result by its status."""
    return str(result.severity) if result.status == "violated" else result.status


def finding_label(result: Result) -> str:
    return f"undetermined ({result.severity})" if result.status == "undetermined" else label_of(result)


def provenance(report: Outcome) -> list[str]:
    """What it takes to reproduce the report: the program's version, and each pack and input with its SHA-256."""
    packs = (f"pack {pack.name} {pack.version} sha256:{pack.digest}" for file in report.files for pack in file.packs)
    inputs = (f"input {portable(path)} sha256:{digest}" for file in report.files for path, digest in file.inputs)
    return [f"boltcheck {__version__}", *dict.fromkeys(packs), *dict.fromkeys(inputs)]


def noun_of(kind: str) -> str:
    """What one subject of a kind is called."""
    return kind.replace("bom_", "BOM ").replace("cad_", "CAD ").replace("_", " ").removesuffix("s")


def labels_text(subject: Subject) -> str:
    return ", ".join(f"{name}: {text}" for name, text in subject.labels.items())


def verdict_line(report: Outcome) -> str:
    """Such as `FAIL: 1 error, 9 passed in 1 joint.` or `FAIL: 2 of 5 joints fail. Results: 3 errors, 90 passed.`"""
    kinds: Counter[str] = Counter()
    for kind, count in Counter(subject.kind for subject in report.subjects).items():
        kinds[noun_of(kind)] += count
    checked = ", ".join(counted(count, kind) for kind, count in kinds.items())
    if sum(not subject.details for subject in report.subjects) > 1:
        line = f"{_subject_tally(report, kinds)}. Results: {_result_tally(report)}"
        line += f" in {checked}" if len(kinds) > 1 else ""
    else:
        line = f"{_result_tally(report)} in {checked}" if kinds else "nothing was checked"
    if readings := Counter(subject.details["reading"] for subject in report.subjects if "reading" in subject.details):
        line += f" ({', '.join(f'{readings[reading]:,} {reading}' for reading in _READINGS)})"
    if refused := {problem.place.file for problem in report.problems if problem.level == "error"}:
        line += f"; {counted(len(refused), 'input')} refused"
    return f"{report.verdict.upper()}: {line}."


def _result_tally(report: Outcome) -> str:
    summary, violated = Counter[str](), Counter[str | None]()
    for (_, status, severity), count in tally_of(report.subjects).items():
        summary[status] += count
        if status == "violated":
            violated[severity] += count
    nouns = {"error": "error", "warning": "warning", "info": "note"}
    parts = [counted(violated[severity], noun) for severity, noun in nouns.items() if violated[severity]]
    parts += [f"{summary[status]:,} {status}" for status in ("undetermined", "waived") if summary[status]]
    return ", ".join([*parts, f"{summary['passed']:,} passed"])


def _subject_tally(report: Outcome, kinds: Counter[str]) -> str:
    counts = Counter[str](verdict for file in report.files for verdict in verdicts_of(report, file))
    whole = counted(kinds.total(), next(iter(kinds)) if len(kinds) == 1 else "subject")
    (count, words), *rest = ((counts[verdict], words) for verdict, words in _PREDICATES.items() if counts[verdict])
    parts = [f"{count:,} of {whole} {words[count != 1]}"]
    return ", ".join([*parts, *(f"{count:,} {words[count != 1]}" for count, words in rest)])
