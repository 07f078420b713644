"""The text and JSON of `capacity`."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from checker.analysis.solve.capacity import Capacity, Mode
from checker.engine.plain_values import unit_of_name
from checker.files.display import format_quantity
from checker.report.json_text import strict
from checker.report.solve import parts
from checker.results.phrases import finding_label

# A multiplier is rounded down in its sixth figure, which must not turn 2 kN into 1999 N in print.
_SLACK = 1.1e-5


def as_text(capacities: Sequence[Capacity]) -> str:
    return "\n\n".join("\n".join(_lines(capacity)) for capacity in capacities) + "\n"


def as_json(capacities: Sequence[Capacity]) -> str:
    status = parts.worst_status(capacity.exit_status for capacity in capacities)
    return parts.json_text([_data(capacity) for capacity in capacities], status)


def _lines(capacity: Capacity) -> Iterator[str]:
    yield parts.heading(capacity.trial)
    yield from parts.wrapped(_headline(capacity))
    for start, end, rules in capacity.gaps:
        span = f"from {_multiple(start)} to {_multiple(end, 1)}" if start else f"below {_multiple(end, 1)}"
        yield from parts.wrapped(f"Not every smaller load passes: {span}, it fails {', '.join(rules)}.")
    if modes := [mode for mode in capacity.modes if mode.multiplier < math.inf or mode.result.margin is not None]:
        heading = ("rule", "multiple", "load", "where", "remark")
        yield from parts.table([heading, *(_row(capacity, mode) for mode in modes)], "<>><<")
    yield from parts.listed("Left out of the multiple, as they are undetermined:", capacity.undetermined)
    title = "These findings do not depend on the loads."
    if any(map(capacity.trial.gates, capacity.unaffected)):
        title += " The design cannot pass until they are dealt with."
    yield from parts.listed(title, capacity.unaffected)
    scaled, held, frozen = (", ".join(_written(capacity, names)) for names in capacity.loads)
    yield from parts.wrapped(f"Scaled: {scaled or 'nothing'}." + (f" Held as stated: {held}." if held else ""))
    if frozen:
        yield from parts.wrapped(
            f"The multiple is not to be trusted: the given {frozen} would change with the loads, and is held."
            " Remove it, or name it in --scale or --hold."
        )


def _headline(capacity: Capacity) -> str:
    multiplier, governing = capacity.multiplier, capacity.governing
    if not capacity.loads.scaled:
        return "No capacity can be found: no load is stated."
    if multiplier is None:
        return "No capacity can be found: no rule that depends on the loads is decided."
    if governing is None:
        return "No multiple of the stated loads fails a rule that counts."
    if multiplier == 0:
        return f"No load passes. {governing.rule}: {governing.finding}"
    loads = ", ".join(f"{written} {_load(capacity, name, multiplier)}" for name, written in _sized_loads(capacity))
    amount = f"{_multiple(multiplier)} × the stated loads ({loads})"
    if governing.status == "undetermined":
        text = f"Capacity: {amount}, beyond which {governing.rule} is undetermined."
    else:
        bound = "at most " if any(map(capacity.trial.gates, capacity.undetermined)) else ""
        text = f"Capacity: {bound}{amount}, governed by {governing.rule}."
    return text if capacity.carries_stated_loads else f"{text} The stated loads do not pass."


def _row(capacity: Capacity, mode: Mode) -> tuple[str, ...]:
    result, loads = mode.result, _sized_loads(capacity)
    if math.isinf(mode.multiplier):
        return result.rule, "no limit", "", "", ""
    load = _load(capacity, loads[0][0], mode.multiplier) if len(loads) == 1 else ""
    remark = "undetermined beyond" if result.status == "undetermined" else ""
    if not mode.counts:
        remark = f"{finding_label(result)}, not counted"
    return result.rule, _multiple(mode.multiplier), load, result.where, remark


def _multiple(multiplier: float, rounding: int = -1) -> str:
    return format_quantity(multiplier, "", 4, rounding)


def _written(capacity: Capacity, names: Sequence[str]) -> list[str]:
    return [capacity.trial.program.definitions[name].written_as.removeprefix("loads.") for name in names]


def _greatest(capacity: Capacity, name: str) -> float:
    """The stated value of greatest size, over every case and bolt, in base units."""
    values = np.nan_to_num(np.array(capacity.trial.record.values[name], float)).ravel()
    return float(values[np.abs(values).argmax()])


def _sized_loads(capacity: Capacity) -> list[tuple[str, str]]:
    """The scaled names that are not zero throughout, each with its written form."""
    names = [name for name in capacity.loads.scaled if _greatest(capacity, name)]
    return list(zip(names, _written(capacity, names), strict=True))


def _load(capacity: Capacity, name: str, multiplier: float) -> str:
    unit = unit_of_name(name, capacity.trial.program, capacity.trial.record.system)
    load = unit.from_base(_greatest(capacity, name) * multiplier * (1 + _SLACK))
    return format_quantity(load, unit.text, 4, -1 if load > 0 else 1)


def _data(capacity: Capacity) -> dict[str, Any]:
    trial = capacity.trial
    return parts.subject_data(trial, capacity.exit_status) | {
        "load_multiplier": strict(capacity.multiplier),
        "rule": capacity.governing and capacity.governing.rule,
        **{key: _written(capacity, names) for key, names in capacity.loads._asdict().items()},
        "limits": [
            {"rule": result.rule, "load_multiplier": strict(multiplier), "counts": counts}
            | {key: getattr(result, key) for key in ("status", "severity", "case", "bolt", "member")}
            for multiplier, result, counts in capacity.modes
        ],
        "gaps": [{"from": start, "to": end, "rules": rules} for start, end, rules in capacity.gaps],
        "undetermined": parts.results_data(trial, capacity.undetermined),
        "unaffected": parts.results_data(trial, capacity.unaffected),
    }
