"""Rows, checked against the assembly and then laid out by joint, bolt and case."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.engine.records import Record
from checker.files.display import format_quantity
from checker.files.problems import Problem, Refusal, quoted, suggestion
from checker.files.sheets.cells import ERROR
from checker.language.signatures import Mask, Values
from checker.loads.combinations import Combination, combine, factors_of
from checker.loads.elements import Element
from checker.loads.layout import LoadColumn, is_zero_by_default
from checker.loads.rows import Labels, Rows
from checker.loads.source import MAX_FAULTS, Faults
from checker.packs.model import Definition

# Bolts x cases may be this many, or `_CELLS_FOR_A_ROW` for each row, so that memory follows the table's size.
FREE_CELLS = 20_000_000
_CELLS_FOR_A_ROW = 4
_REFUSED = -1


@dataclass(eq=False)
class TablePart:
    """Rows whose labels have become indices, from 0. Totals have no `bolts`."""

    rows: Rows
    joints: NDArray[np.int32]
    bolts: NDArray[np.int32] | None
    cases: NDArray[np.int32]


@dataclass
class Grid:
    """Arrays with a column for each case. A joint's `lines` are one for each bolt, or one for its totals."""

    lines: dict[int, slice]
    filled: Mask
    values: dict[Definition, Values] = field(default_factory=dict)


class Collector:
    """`cases` numbers the cases in the order that they appear."""

    def __init__(self, records: Sequence[Record], faults: Faults, warnings: list[Problem]) -> None:
        self.records = records
        self.faults = faults
        self.warnings = warnings
        self.parts: list[TablePart] = []
        self.cases: dict[str, int] = {}
        self.combinations: dict[Combination, dict[str, float]] = {}
        self.bolt_counts = np.array([record.counts[1] for record in records])
        self.ids = {tidy(record.id): index for index, record in enumerate(records)}
        self.ids |= {record.id: index for index, record in enumerate(records)}
        self._known: dict[str, dict[str, int]] = {"joint": {}, "bolt": {}, "case": {}}
        self._questioned: set[Definition] = set()

    def add(self, rows: Rows, case: str) -> None:
        """`case` is that of all the rows, if they have no such column."""
        if not len(rows.lines):
            for word in filter(str.strip, rows.labels["case"].words if "case" in rows.labels else [case]):
                self._case(word)
            return
        rows.labels.setdefault("case", Labels([case], np.zeros(len(rows.lines), np.int32)))
        joints, cases = self._indices(rows, "joint", self._joint), self._indices(rows, "case", self._case)
        bolts = self._indices(rows, "bolt", _bolt) if "bolt" in rows.labels else None
        if bolts is not None:
            beyond = np.flatnonzero((bolts >= self.bolt_counts[joints]) & (joints != _REFUSED))
            for row in beyond[np.unique(joints[beyond], return_index=True)[1]].tolist():
                record = self.records[joints[row]]
                message = f"{quoted(record.id)} has no bolt {bolts[row] + 1}: its pattern has {record.counts[1]}."
                self.faults.add(rows.place(row), f"{message} Bolts are numbered from 1 in each joint.")
            joints[beyond] = joints[bolts == _REFUSED] = _REFUSED
        for name, column in rows.columns.items():
            self._check_bounds(rows, rows.numbers[name], column)
        rows.labels = {}
        if not (sound := (joints != _REFUSED) & (cases != _REFUSED)).all():  # the rest may yet hold repeats
            joints, bolts, cases = joints[sound], None if bolts is None else bolts[sound], cases[sound]
            rows.keep(sound)
        self.parts.append(TablePart(rows, joints, bolts, cases))

    def check_elements(self, elements: list[Element]) -> None:
        """Their joints and bolts, so that a fault points at the list and not at a row of results."""
        by_joint: dict[str, dict[int, Element]] = {}
        for element in elements:
            if (other := by_joint.setdefault(element.joint, {}).setdefault(element.bolt, element)) is not element:
                message = (
                    f"Bolt {element.bolt} of {quoted(element.joint)} is listed twice, as {other.id} and {element.id}."
                )
                self.faults.add(element.place, message)
        for joint, bolts in by_joint.items():
            last = bolts[max(bolts)]
            try:
                if last.bolt > (count := self.bolt_counts[self._joint(joint)]):
                    raise Refusal(
                        f"{quoted(joint)} has no bolt {last.bolt}, for element {last.id}: its pattern has {count}."
                    )
            except Refusal as refusal:
                self.faults.add(last.place, str(refusal))

    def add_combinations(self, combinations: list[Combination]) -> None:
        """Each may use those before it."""
        for combination in combinations:
            try:
                if (name := tidy(combination.name)) in self.cases:
                    raise Refusal(f"There is already a case {quoted(name)}. Give the combination another name.")
                self.combinations[combination] = factors_of(combination.formula, self.cases)
                self._case(name)
            except Refusal as refusal:
                self.faults.add(combination.place, str(refusal))

    def grid(self, by_bolt: bool, columns: NDArray[np.intp]) -> Grid | None:
        """Of the bolts' own forces or of the totals, if there are any. `columns` has each case's column."""
        parts = [part for part in self.parts if (part.bolts is not None) == by_bolt]
        if not parts:
            return None
        present = np.zeros(len(self.records), bool)
        for part in parts:
            present[part.joints] = True
        heights = present * (self.bolt_counts if by_bolt else 1)
        starts, shape = np.cumsum(heights) - heights, (int(heights.sum()), len(columns))
        count = sum(len(part.joints) for part in parts)
        if shape[0] * (shape[1] - len(self.combinations)) > max(FREE_CELLS, _CELLS_FOR_A_ROW * count):
            raise Refusal(
                f"The table names {shape[1]:,} cases, which call for {shape[0] * shape[1]:,} rows, but it has only "
                f"{count:,}. Every joint needs a row for every case, so the joints must share their cases' names."
            )

        def cells_of(part: TablePart) -> NDArray[np.intp]:
            lines = starts[part.joints] if part.bolts is None else starts[part.joints] + part.bolts
            return np.asarray(lines * shape[1] + columns[part.cases])

        lines = {int(i): slice(int(starts[i]), int(starts[i] + heights[i])) for i in np.flatnonzero(present)}
        grid = Grid(lines, np.zeros(shape, bool))
        definitions = dict.fromkeys(column.definition for part in parts for column in part.rows.columns.values())
        grid.values = {definition: np.full(shape, np.nan) for definition in definitions}
        for part in parts:
            cells, numbers = cells_of(part), part.rows.numbers
            grid.filled.ravel()[cells] = True
            own = {column.definition: numbers.pop(name) for name, column in part.rows.columns.items()}
            for definition, values in grid.values.items():
                values.ravel()[cells] = own.get(definition, 0 if is_zero_by_default(definition) else np.nan)
        if np.count_nonzero(grid.filled) < count:
            self._report_repeats(parts, np.concatenate([cells_of(part) for part in parts]))
        for combination, factors in self.combinations.items():
            terms = {int(columns[self.cases[name]]): factor for name, factor in factors.items()}
            try:
                combine(grid.filled, grid.values, int(columns[self.cases[tidy(combination.name)]]), terms)
            except Refusal as refusal:
                self.faults.add(combination.place, str(refusal))
        return grid

    def rows_of(self, joint: int, case: str) -> Iterator[tuple[TablePart, int]]:
        """The first row for a joint and case in each part."""
        for part in self.parts:
            found = np.flatnonzero((part.joints == joint) & (part.cases == self.cases[case]))
            yield from ((part, row) for row in found[:1].tolist())

    def _report_repeats(self, parts: list[TablePart], cells: NDArray[np.intp]) -> None:
        ends, names = np.cumsum([len(part.joints) for part in parts]), list(self.cases)

        def locate(index: int) -> tuple[TablePart, int]:
            number = int(np.searchsorted(ends, index, "right"))
            return parts[number], index - int(ends[number]) + len(parts[number].joints)

        _, first, inverse = np.unique(cells, return_index=True, return_inverse=True)
        for index in np.flatnonzero(first[inverse] != np.arange(len(cells)))[:MAX_FAULTS].tolist():
            (part, row), (other, other_row) = locate(index), locate(int(first[inverse[index]]))
            earlier = other.rows.place(other_row)
            where = f"row {earlier.line}" if earlier.line and other.rows.source == part.rows.source else str(earlier)
            bolt = "" if part.bolts is None else f", bolt {part.bolts[row] + 1}"
            what = f"{quoted(self.records[part.joints[row]].id)}{bolt}, case {quoted(names[part.cases[row]])}"
            self.faults.add(part.rows.place(row), f"This repeats {where}: {what}. Keep one.")

    def _indices(self, rows: Rows, column: str, find: Callable[[str], int]) -> NDArray[Any]:
        """A word that is refused is reported once, at its first row."""
        (words, codes), known = rows.labels[column], self._known[column]
        for code, word in enumerate(words):
            if word not in known:
                try:
                    if not word.strip():
                        raise Refusal(f"The {column} is empty. Write it in every row.")
                    if ERROR.fullmatch(word.strip()):
                        raise Refusal(f"The {column} is {quoted(word)}, a formula that has failed. Mend it.")
                    known[word] = find(word)
                except Refusal as refusal:
                    known[word] = _REFUSED
                    self.faults.add(rows.place(int((codes == code).argmax())), str(refusal))
        return np.array(list(map(known.__getitem__, words)), np.int32).take(codes)

    def _joint(self, word: str) -> int:
        if (index := self.ids.get(word.strip(), self.ids.get(tidy(word)))) is None:
            advice = suggestion(word, self.ids) if len(self.faults) < 5 else ""
            raise Refusal(f"There is no joint {quoted(word)} in the assembly.{advice}")
        return index

    def _case(self, word: str) -> int:
        return self.cases.setdefault(tidy(word), len(self.cases))

    def _check_bounds(self, rows: Rows, values: Values, column: LoadColumn) -> None:
        definition, unit = column.definition, column.unit or column.expected
        if not (entry := definition.entry):
            return

        def show(number: float) -> str:
            return format_quantity(unit.from_base(number), unit.text)

        least, most = definition.bounds
        wrong = (values < least) | (values > most)
        if entry.integer:
            wrong |= np.abs(values - np.rint(values)) > 0
        for row in np.flatnonzero(wrong)[:MAX_FAULTS].tolist():
            why = entry.objection(values[row], show) or "that is below absolute zero"
            self.faults.add(rows.place(row), f"{column.heading}: it is {show(values[row])}, but {why}.")
        if entry.usual and definition not in self._questioned:
            least, most = entry.usual
            for row in np.flatnonzero(((values < least) | (values > most)) & (values != 0))[:1].tolist():
                self._questioned.add(definition)
                message = f"{column.heading} is {show(values[row])}, where {show(least)} to {show(most)} is usual."
                self.warnings.append(Problem(rows.place(row), f"{message} Check its unit.", "warning"))


def tidy(name: str) -> str:
    return unicodedata.normalize("NFC", " ".join(name.split()))


def _bolt(word: str) -> int:
    if not (match := re.fullmatch(r"\s*0*([1-9]\d{0,8})([.,]0*)?\s*", word, re.ASCII)):
        raise Refusal(f"The bolt {quoted(word)} is not a whole number from 1.")
    return int(match[1]) - 1
