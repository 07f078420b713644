"""The catalog's hardware that `size` tries in a joint."""

import math
from collections.abc import Container, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from checker.analysis.solve.trials import Trial
from checker.assembly.fastener import thread_inputs
from checker.catalog.tables import rows
from checker.catalog.threads import standard_threads
from checker.engine.lookups import Finder
from checker.engine.plain_values import unit_of_name
from checker.engine.records import Record
from checker.files.nodes import Document, Mapping, Scalar, Sequence, descend
from checker.files.problems import InputError, Problem, quoted
from checker.language.texts import code_of

CHOICES = ("thread", "grade", "length", "count", "thickness")
# Every count is a frame of its own, so a search of three or more choices tries fewer.
_MOST_BOLTS, _MOST_BOLTS_IN_WIDE_SEARCH = 60, 24
_MOST_CANDIDATES = 400_000
_COUNT_INPUTS = {"layout", "circle_count", "pattern_count", "grid_columns", "grid_rows", "bolt_count"}
# A stated preload, and the power of the diameter that it grows with at one share of the proof load.
_STATED_PRELOADS = {"preload_force": 0, "preload_torque": 1}

# Inputs that differ from the joint as it is written.
Changes: TypeAlias = dict[str, Any]


@dataclass(frozen=True)
class SizeSearch:
    """As the flags of `boltcheck size`. `members` count from 1."""

    vary: tuple[str, ...]
    fine: bool = False
    second_choice: bool = False
    max_count: int | None = None
    members: tuple[int, ...] = ()


class Candidate(NamedTuple):
    """`length` and the varied plates' `thickness` are in mm. `mass` is that of all the fasteners and nuts, in kg."""

    thread: str | None
    grade: str | None
    length: float | None
    bolts: int
    thickness: float | None
    mass: float
    record: Record


def fill_in_counts(document: Document) -> None:
    """A count that is to be varied may be left out, although the reader requires one."""
    joints = descend(document.root, ["joints"])
    for joint in joints.items if isinstance(joints, Sequence) else ():
        pattern = joint.entries.get("pattern") if isinstance(joint, Mapping) else None
        if not isinstance(pattern, Mapping):
            continue
        one = Scalar("1", pattern.line, pattern.column)
        circle, grid = pattern.entries.get("circle"), pattern.entries.get("grid")
        if isinstance(circle, Mapping):
            circle.entries.setdefault("count", one)
        elif isinstance(grid, Mapping) and grid.entries.keys() & {"rows", "columns"}:
            grid.entries.setdefault("columns", one)
            grid.entries.setdefault("rows", one)
        elif not pattern.entries:
            pattern.entries["count"] = one


class Catalog:
    """`vary` holds the choices that can vary in this joint, and `fixed` says why each other one cannot.

    `plates` are the members whose thickness varies, from 0. `following` is the stated preload that follows the thread.
    """

    def __init__(self, trial: Trial, search: SizeSearch) -> None:
        self.trial, self.search = trial, search
        self.record, self.program, self.values = trial.record, trial.program, trial.record.values
        self._evaluator = trial.subject.evaluator()
        self.plates = self._plates() if "thickness" in search.vary else []
        self.fixed = {choice: why for choice in search.vary if (why := self._obstacle(choice))}
        self.vary = [choice for choice in CHOICES if choice in search.vary and choice not in self.fixed]
        self._families = {row["grade"]: row for row in self.program.tables["grade_families"].rows}
        made_for = self._families.get(self._stated("grade"), {}).get("system", "any")
        self.system = str(self._stated("thread_system") or (self.record.system if made_for == "any" else made_for))
        can_follow = "thread" in self.vary and not math.isnan(self._work_out("proof_load"))
        self.following = [name for name in _STATED_PRELOADS if can_follow and self._stated(name)]

    @property
    def varied_names(self) -> set[str]:
        names = {"grade", "length", "thickness"}.intersection(self.vary).union(self.following)
        if "thread" in self.vary:
            names |= thread_inputs("M10").keys() - {"thread_system"}
        if "count" in self.vary:
            names |= _COUNT_INPUTS
        return names

    def candidates(self) -> list[Candidate]:
        """The thinnest plate first; then the lightest, the fewest bolts, the coarser thread, and the plainest grade."""
        patterns, builds = list(self._patterns()), list(self._builds())
        if (total := len(patterns) * len(builds)) > _MOST_CANDIDATES:
            message = f"The search has {total:,} candidates, over the limit of {_MOST_CANDIDATES:,}."
            raise InputError([Problem(self.record.place, f"{message} Vary fewer choices, or lower --max-count.")])
        records = [self._changed(self.record, build) for build in builds]
        mass_name = _built_in("fastener_mass", self.program.definitions)
        masses, proof_loads = self.trial.means(records, (mass_name, "proof_load"))
        kilogram = unit_of_name(mass_name, self.program, "metric")
        found = []
        for build, mass, proof_load in zip(records, kilogram.from_base(masses), proof_loads.tolist(), strict=True):
            build.values |= self._preload_for(build, proof_load)
            thread, grade, length = (_single(build.values.get(key)) for key in ("thread", "grade", "length"))
            thickness = build.values["thickness"][self.plates[0]] if "thickness" in self.vary else None
            for bolts, pattern in patterns:
                record = self._changed(build, pattern)
                if pattern:
                    record.set_count("bolt", bolts)
                found.append(Candidate(thread, grade, length, bolts, thickness, bolts * float(mass), record))
        return sorted(found, key=_weight)

    def _builds(self) -> Iterator[Changes]:
        """Every choice but the count."""
        for thread in self._threads():
            diameter = thread.get("diameter", self._stated("diameter")) or math.nan
            grades = self._grades(diameter)
            for plates, clamped in self._stacks:
                for grade, length in product(grades, self._lengths(diameter, clamped)):
                    yield thread | grade | length | plates

    @staticmethod
    def _changed(record: Record, changes: Changes) -> Record:
        changed = replace(record, values=record.values | changes)
        if not record.given.keys().isdisjoint(changes):
            changed.given = {name: place for name, place in record.given.items() if name not in changes}
        return changed

    def _preload_for(self, build: Record, proof_load: float) -> Changes:
        """The stated share of the proof load, to the three figures that are printed."""
        if not self.following:
            return {}
        stronger = proof_load / self._work_out("proof_load")
        larger = build.values["diameter"] / self._stated("diameter")
        changes = {}
        for name in self.following:
            unit = unit_of_name(name, self.program, self.record.system)
            scaled = unit.from_base(self._stated(name) * stronger * larger ** _STATED_PRELOADS[name])
            if not math.isnan(scaled) and not math.isclose(stronger * larger, 1):
                changes[name] = unit.to_base(float(f"{scaled:.3g}"))
        return changes

    def _obstacle(self, choice: str) -> str:
        if choice == "thickness":
            return "" if self.plates else "the joint has no plate"
        if choice != "count":
            if self.record.by_bolt:
                return "the joint has fasteners of several kinds"
            return "rivets and pins are not in the catalog" if self._work_out("is_threaded") == 0 else ""
        if self.values.get("layout") == "points":
            return "the bolts are listed as points"
        for name, value in self.values.items():
            definition = self.program.definitions.get(name)
            listed = isinstance(value, list) and definition and definition.per in ((), ("bolt",))
            if listed or (isinstance(value, np.ndarray) and value.shape[1] > 1):
                return f"{definition.written_as if definition else name} is stated bolt by bolt"
        return ""

    def _threads(self) -> list[Changes]:
        if "thread" not in self.vary:
            return [{}]
        first = {row["size"] for row in rows("threads") if row["series"] == "coarse" and row["choice [number]"] == "1"}
        return [
            thread_inputs(thread.name)
            for thread in standard_threads()
            if thread.system == self.system
            and (thread.series == "coarse" or self.search.fine)
            and (thread.size in first or self.search.second_choice)
        ]

    def _grades(self, diameter: float) -> list[Changes]:
        """Those made in this size. The stated grade's metal comes first, and the weakest of it."""
        if "grade" not in self.vary:
            return [{}]
        table = self.program.tables["grades"]
        names = list(dict.fromkeys(str(row["grade"]) for row in table.rows))
        keys = [np.array([code_of(name) for name in names], float), np.array([diameter])]
        strengths = np.ones(len(names)) if math.isnan(diameter) else Finder().look_up(table, "tensile_strength", keys)
        metal = self._families.get(self._stated("grade"), {}).get("family", "steel")
        ranked, on_request = [], {row["grade"] for row in rows("grades_on_request")}
        for name, strength in zip(names, strengths.tolist(), strict=True):
            family = self._families.get(name, {})
            # The ASTM stud grades exist in metric sizes too, but few would want them there unasked.
            system = "inch" if str(name).startswith("A193") else family.get("system", "any")
            is_usual = system in (self.system, "any") and name not in on_request
            if not math.isnan(strength) and (is_usual or name == self._stated("grade")):
                ranked.append((family.get("family") != metal, strength, name))
        return [{"grade": name} for *_, name in sorted(ranked, key=lambda item: item[:2])]

    def _lengths(self, diameter: float, clamped: float) -> list[Changes]:
        """From the first that passes through the clamped parts, to well past any whose thread could matter."""
        if "length" not in self.vary:
            return [{}]
        reach = clamped + max(4 * diameter, 2 * diameter + 25) + (self._stated("tap_end") or 0)
        # Written so that every length is tried where the thickness is unknown.
        through = [length for length in self._stock("stock_lengths", "longer", self.system) if not length <= clamped]
        within = [length for length in through if not length > reach]
        return [{"length": length} for length in through[: len(within) + 1]]

    def _plates(self) -> list[int]:
        """Those that were asked for; else the flanges of tees; else the first plate."""
        count = len(self.values.get("thickness") or ())
        if beyond := [member for member in self.search.members if not 1 <= member <= count]:
            message = f"{quoted(self.record.id)} has no member {beyond[0]}: the last is {count}."
            raise InputError([Problem(self.record.place, message)])
        if self.search.members or not count:
            return [member - 1 for member in self.search.members]
        with np.errstate(all="ignore"):
            flanges, plates = (
                np.flatnonzero(np.broadcast_to(self._evaluator.value(name)[:, 0, 0, 0], count) == 1).tolist()
                for name in (_built_in("is_tee_flange", self.program.definitions), "is_plate")
            )
        return list(flanges or plates[:1])

    @cached_property
    def _stacks(self) -> list[tuple[Changes, float]]:
        """Each choice of thickness, with the thickness that the bolt then clamps."""
        if "thickness" not in self.vary:
            return [({}, self._work_out("clamped_thickness"))]
        stated = list(enumerate(self.values["thickness"]))
        stacks = [
            {"thickness": [stock if member in self.plates else own for member, own in stated]}
            for stock in self._stock(
                _built_in("stock_thicknesses", self.program.tables), "thickness", self.record.system
            )
        ]
        (clamped,) = self.trial.means([self._changed(self.record, stack) for stack in stacks], ("clamped_thickness",))
        return list(zip(stacks, clamped.tolist(), strict=True))

    def _patterns(self) -> Iterator[tuple[int, Changes]]:
        stated, layout = self.record.counts[1], self.values.get("layout")
        if "count" not in self.vary:
            yield stated, {}
            return
        most = self.search.max_count or max(
            _MOST_BOLTS_IN_WIDE_SEARCH if len(self.vary) > 2 else _MOST_BOLTS, 2 * stated
        )
        if layout == "grid":
            along_y = "grid_pitch_y" in self.values and not self.values.get("grid_pitch_x")
            growing, across = ("grid_rows", "grid_columns") if along_y else ("grid_columns", "grid_rows")
            step = int(self.values[across])
            yield from ((lines * step, {growing: float(lines)}) for lines in range(1, most // step + 1))
        elif layout == "circle":
            # No more than would put the holes of the smallest thread edge to edge.
            smallest = min(thread.get("diameter", self._stated("diameter")) or 1 for thread in self._threads())
            room = max(int(math.pi * self.values["circle_diameter"] / smallest), 1)
            yield from ((count, {"circle_count": float(count)}) for count in range(1, min(most, room) + 1))
        else:
            for count in range(1, most + 1):
                yield count, {"pattern_count": float(count), "layout": "count" if count > 1 else "single"}

    def _stock(self, table: str, column: str, system: str) -> list[float]:
        cells: set[Any] = {row[column] for row in self.program.tables[table].rows if row["system"] == system}
        return sorted(map(float, cells - {None}))

    def _stated(self, name: str) -> Any:
        return _single(self.values.get(name))

    @np.errstate(all="ignore")
    def _work_out(self, name: str) -> float:
        return float(self._evaluator.value(name).min())


def _built_in(name: str, names: Container[str]) -> str:
    """A newer built-in name is renamed where a company's pack has its own."""
    return f"built_in_{name}" if f"built_in_{name}" in names else name


def _weight(candidate: Candidate) -> tuple[float, float, int]:
    return candidate.thickness or 0, 0 if math.isnan(candidate.mass) else round(candidate.mass, 12), candidate.bolts


def _single(value: Any) -> Any:
    """None for a value that differs from bolt to bolt."""
    return (value[0] if len(set(value)) == 1 else None) if isinstance(value, list) else value
