"""The text and JSON of `size`."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from checker.analysis.solve.candidates import CHOICES, Candidate
from checker.analysis.solve.size import Option, Sizing
from checker.engine.plain_values import unit_of_name
from checker.files.display import counted, display_unit, format_number, format_quantity
from checker.files.units import LENGTH, Unit
from checker.report.json_text import strict
from checker.report.solve import parts
from checker.results.phrases import margin_text

DEFAULT_ROWS = 10
_HEADING = (
    *("thread", "grade", "length", "count", "plate", "torque", "preload", "mass"),
    *("governed by", "margin", "findings", "also in"),
)
# Shown only where the joint states them: then an option is judged just as it would be once it is entered.
_PRELOADS = {"torque": "preload_torque", "preload": "preload_force"}


def as_text(sizings: Sequence[Sizing], limit: int | None) -> str:
    return "\n\n".join("\n".join(_lines(sizing, limit or DEFAULT_ROWS)) for sizing in sizings) + "\n"


def as_json(sizings: Sequence[Sizing], limit: int | None) -> str:
    status = parts.worst_status(sizing.exit_status for sizing in sizings)
    return parts.json_text([_data(sizing, limit) for sizing in sizings], status)


def _lines(sizing: Sizing, limit: int) -> Iterator[str]:
    yield parts.heading(sizing.trial)
    tried = f"{counted(len(sizing.tried), 'candidate')} ({_span(sizing, sizing.tried) or 'the joint as it is'})"
    if sizing.options:
        groups = _distinct(sizing)
        order = (
            "Lightest first"
            if len({one.warnings for one in sizing.options}) == 1
            else "Fewest warnings first, then lightest"
        )
        yield from parts.wrapped(f"{len(sizing.options):,} of {tried} pass. {order}:")
        yield from parts.table([_HEADING, *(_row(sizing, *group) for group in groups[:limit])], "<<>>>>>><><<")
        if len(groups) > limit:
            yield f"  ... and {len(groups) - limit:,} more. --limit shows them."
        yield from parts.listed("Findings of the first:", sizing.options[0].findings)
    elif sizing.nearest:
        several = len(sizing.conflicts) > 1
        yield from parts.wrapped(f"None of {tried} passes. {'These conflict:' if several else 'Every one fails:'}")
        for name, allows in sizing.conflicts:
            detail = f" is met by {len(allows):,}: {_span(sizing, allows)}" if allows else ""
            yield from parts.wrapped(name + detail, "    ")
        yield from parts.listed(f"The nearest is {_name(sizing, sizing.nearest.candidate)}:", sizing.nearest.findings)
    title = "The choices cannot affect these findings."
    if any(map(sizing.trial.gates, sizing.unaffected)):
        title += " The joint cannot pass until they are dealt with."
    yield from parts.listed(title, sizing.unaffected)
    for note in sizing.notes:
        yield from parts.wrapped(f"Note: {note}")


def _distinct(sizing: Sizing) -> list[tuple[Option, list[str]]]:
    """A row for each thread and count, with its other grades. A longer or stronger bolt needs fewer findings."""
    rows: list[tuple[Option, list[str]]] = []
    latest: dict[object, tuple[Option, list[str]]] = {}
    for option in sizing.options:
        thread, grade, _, bolts, thickness, *_ = option.candidate
        is_wide = {"thread", "count", "thickness"}.intersection(sizing.varied)
        key = (thread, bolts, thickness) if is_wide else option.candidate[: len(CHOICES)]
        if key not in latest or len(option.findings) < len(latest[key][0].findings):
            rows.append((option, []))
            latest[key] = rows[-1]
        first, others = latest[key]
        if (
            grade
            and grade not in (first.candidate.grade, *others)
            and option.candidate.length == first.candidate.length
            and option.warnings == first.warnings
            and _preloads(sizing, option.candidate) == _preloads(sizing, first.candidate)
        ):
            others.append(grade)
    return rows


def _row(sizing: Sizing, option: Option, other_grades: list[str]) -> tuple[str, ...]:
    candidate, governing = option.candidate, option.governing
    mass = "" if math.isnan(candidate.mass) else f"{format_number(candidate.mass, 3)} kg"
    return (
        *(candidate.thread or "", candidate.grade or "", _length(sizing, candidate.length), str(candidate.bolts)),
        _length(sizing, candidate.thickness),
        *(format_quantity(value, unit, 6) if value else "" for value, unit in _preloads(sizing, candidate).values()),
        mass,
        *((governing.rule, margin_text(governing.margin)) if governing else ("", "")),
        _few([f"{result.rule}?" if result.status == "undetermined" else result.rule for result in option.findings], 2),
        _few(other_grades, 3),
    )


def _preloads(sizing: Sizing, candidate: Candidate) -> dict[str, tuple[float | None, str]]:
    found = {}
    for key, name in _PRELOADS.items():
        unit, value = (
            unit_of_name(name, sizing.trial.program, candidate.record.system),
            candidate.record.values.get(name),
        )
        found[key] = float(f"{unit.from_base(value):.9g}") if isinstance(value, float) else None, unit.text
    return found


def _few(names: list[str], most: int) -> str:
    return ", ".join(names[:most]) + (f" +{len(names) - most}" if len(names) > most else "")


def _name(sizing: Sizing, candidate: Candidate) -> str:
    words = (candidate.thread, candidate.grade, candidate.length and f"{_length(sizing, candidate.length)} long")
    plate = f" through a {_length(sizing, candidate.thickness)} plate" if candidate.thickness else ""
    return f"{candidate.bolts} × {', '.join(str(word) for word in words if word)}{plate}"


def _span(sizing: Sizing, candidates: Sequence[Candidate]) -> str:
    """Such as `M6 to M36, 4 to 12 bolts`."""

    def ends(first: object, last: object) -> str:
        return str(first) if first == last else f"{first} to {last}"

    if not candidates:
        return ""
    spans = []
    if "thread" in sizing.varied:
        by_size = sorted(candidates, key=lambda candidate: candidate.record.values["diameter"])
        spans.append(ends(by_size[0].thread, by_size[-1].thread))
    if "grade" in sizing.varied:
        grades = list(dict.fromkeys(str(candidate.grade) for candidate in candidates))
        spans.append(counted(len(grades), "grade") if len(grades) > 3 else " or ".join(grades))
    if "length" in sizing.varied:
        lengths = [candidate.length or 0 for candidate in candidates]
        spans.append(ends(_length(sizing, min(lengths)), _length(sizing, max(lengths))))
    if "count" in sizing.varied:
        counts = [candidate.bolts for candidate in candidates]
        spans.append(f"{ends(min(counts), max(counts))} {'bolts' if max(counts) > 1 else 'bolt'}")
    if "thickness" in sizing.varied:
        plates = [candidate.thickness or 0 for candidate in candidates]
        spans.append(f"plates of {ends(_length(sizing, min(plates)), _length(sizing, max(plates)))}")
    return ", ".join(spans)


def _length_unit(sizing: Sizing) -> Unit:
    return display_unit(LENGTH, False, sizing.trial.record.system)


def _length(sizing: Sizing, length: float | None) -> str:
    unit = _length_unit(sizing)
    return format_quantity(unit.from_base(length), unit.text, 5) if length else ""


def _data(sizing: Sizing, limit: int | None) -> dict[str, Any]:
    return parts.subject_data(sizing.trial, sizing.exit_status) | {
        "varied": sizing.varied,
        "length_unit": _length_unit(sizing).text,
        "candidates": len(sizing.tried),
        "passing": len(sizing.options),
        "options": [_option(sizing, option) for option in sizing.options[:limit]],
        "unaffected": parts.results_data(sizing.trial, sizing.unaffected),
        "conflicts": [conflict.name for conflict in sizing.conflicts],
        "nearest": _option(sizing, sizing.nearest) if sizing.nearest else None,
        "notes": sizing.notes,
    }


def _option(sizing: Sizing, option: Option) -> dict[str, Any]:
    candidate, governing = option.candidate, option.governing
    return {
        "thread": candidate.thread,
        "grade": candidate.grade,
        "length": candidate.length and round(_length_unit(sizing).from_base(candidate.length), 9),
        "count": candidate.bolts,
        "thickness": candidate.thickness and round(_length_unit(sizing).from_base(candidate.thickness), 9),
        **{
            key: {"value": value, "unit": unit} if value else None
            for key, (value, unit) in _preloads(sizing, candidate).items()
        },
        "mass_kg": None if math.isnan(candidate.mass) else float(f"{candidate.mass:.4g}"),
        "rule": governing and governing.rule,
        "margin": governing and strict(governing.margin),
        "findings": parts.results_data(sizing.trial, option.findings),
    }
