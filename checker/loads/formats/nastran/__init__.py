"""Static forces of CBUSH, CFAST, CBAR and CBEAM elements from Nastran, as a table of element and case."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.files.problems import InputError, Problem, quoted, suggestion
from checker.loads.elements import AXES_EXAMPLE, Axes
from checker.loads.formats.nastran import f06, op2, pch
from checker.loads.formats.nastran.forces import BEAM, ElementForces
from checker.loads.formats.nastran.options import NastranOptions
from checker.loads.layout import LoadColumn
from checker.loads.rows import LARGEST, Labels, Rows
from checker.loads.source import LoadFile

# Runs are gathered to this many entries, so that a file of many small subcases costs few steps.
BATCH_ENTRIES = 2**17

Options = NastranOptions
_READERS = (op2, pch, f06)


def accepts(start: bytes) -> bool:
    return any(reader.accepts(start) for reader in _READERS)


def rows(file: LoadFile[NastranOptions]) -> Iterator[Rows]:
    reader = next(reader for reader in _READERS if reader.accepts(file.start))
    selection, chosen = _Selection(file), set(file.options.subcases)
    subcases: dict[int, bool] = {}  # whether each has static element forces
    has_any = False
    for run in reader.read(file, set(selection.ids.tolist())):
        has_any |= run.kind is not None
        if run.subcase in chosen or not chosen:
            subcases[run.subcase] = subcases.get(run.subcase, False) or (run.kind is not None and not run.not_static)
            if run.kind:
                yield from selection.add(run)
    if not has_any:
        advice = "Ask for them with FORCE = ALL, and with (PRINT), (PUNCH) or (PLOT) for this file."
        raise file.refused(f"There are no element forces of a CBUSH, CFAST, CBAR or CBEAM in this file. {advice}")
    yield from selection.flush()
    yield selection.without_rows([subcase for subcase, has_forces in subcases.items() if has_forces])
    _question_subcases(file, subcases)


def _question_subcases(file: LoadFile[NastranOptions], subcases: dict[int, bool]) -> None:
    options = file.options
    file.cases.update(str(subcase) for subcase, has_forces in subcases.items() if has_forces)
    if options.case and len(file.cases) > 1:
        found = quoted(", ".join(sorted(file.cases, key=int)), 100)
        raise file.refused(f'"case" names a lone subcase, but there are {found}. Choose one with "subcases".')
    if file.is_last and (absent := [str(subcase) for subcase in options.subcases if str(subcase) not in file.cases]):
        raise file.refused(f"There are no element forces for subcase {', '.join(absent)}.")
    if idle := [str(subcase) for subcase, has_forces in subcases.items() if not has_forces and not options.subcases]:
        message = f"These subcases have no static element forces, and are not checked: {', '.join(idle)[:200]}."
        file.note(file.place(), f'{message} List the others under "subcases" if that is meant.', "warning")


class _Selection:
    """Takes the listed elements' entries from each run, and turns them to our axes."""

    def __init__(self, file: LoadFile[NastranOptions]) -> None:
        self.file = file
        self.names = file.inputs.forces
        self.elements = sorted(file.options.elements, key=lambda element: (len(element.id), element.id))
        checked: dict[Axes, list[int]] = {}
        for element in self.elements:
            axes = element.axes or file.options.axes
            if not (element.id.isascii() and element.id.isdecimal() and len(element.id) < 11):
                raise InputError(
                    [Problem(element.place, f"{quoted(element.id)} is not an element's number or a range.")]
                )
            if axes not in checked:
                if fault := _fault_in(axes, self.names):
                    raise InputError([Problem(element.place, f"Element {element.id}: {fault}")])
                checked[axes] = [dict(axes)[name] for name in self.names]
        self.words = [element.id for element in self.elements]
        self.ids = np.array(self.words, np.int64)
        self.axes = np.array([checked[element.axes or file.options.axes] for element in self.elements])
        self._runs: list[tuple[NDArray[Any], ...]] = []
        self._count, self._last = 0, (0, 0)
        self._searched = self.ids[:0], self.ids[:0]

    def add(self, run: ElementForces) -> Iterator[Rows]:
        assert run.kind
        if not np.array_equal(run.ids, self._searched[0]):  # each subcase mostly has the same elements
            self._searched = run.ids, np.minimum(np.searchsorted(self.ids, run.ids), len(self.ids) - 1)
        indices = self._searched[1]
        listed = self.ids[indices] == run.ids
        if not listed.any():
            return
        indices, lines = indices[listed], run.lines[listed]
        if run.not_static:
            message = f"The forces of element {self.words[indices[0]]} in subcase {run.subcase} are not static"
            advice = 'If the run has static subcases too, list them under "subcases".'
            raise self.file.refused(f"{message}: they come from {run.not_static}. {advice}", int(lines[0]))
        if run.kind.is_bar and (turned := indices[self.axes[indices, 0] != 1]).size:
            element = self.elements[turned[0]]
            message = f"Element {element.id} is a {run.kind.name}, whose tension is its axial force, so it must be +x."
            raise InputError([Problem(element.place, message)])
        if self._count >= BATCH_ENTRIES and self._last != (run.subcase, indices[0]):  # stations may run over a page
            yield from self.flush()
        values = run.values if listed.all() else run.values[listed]
        stations = np.full(len(indices), np.nan) if run.kind.station is None else values[:, run.kind.station]
        subcases, is_beam = np.full(len(indices), run.subcase), np.full(len(indices), run.kind is BEAM)
        self._runs.append((indices, subcases, lines, values[:, list(run.kind.xyz)], stations, is_beam))
        self._count, self._last = self._count + len(indices), (run.subcase, indices[-1])

    def flush(self) -> Iterator[Rows]:
        if not self._runs:
            return
        with np.errstate(invalid="ignore"):  # for a damaged file's NaN
            columns = [np.concatenate(column) for column in zip(*self._runs, strict=True)]
            indices, subcases, lines, forces, stations, is_beam = columns
            forces = forces.astype(float)
        self._runs, self._count = [], 0
        starts = np.ones(len(indices), bool)
        starts[1:] = (indices[1:] != indices[:-1]) | (subcases[1:] != subcases[:-1]) | ~(stations[1:] >= stations[:-1])
        lacks_end = is_beam & ((starts & (stations != 0)) | (np.roll(starts, -1) & (stations != 1)))
        damaged = np.flatnonzero(~(np.abs(forces) <= LARGEST)) // 3
        for row in sorted([*np.flatnonzero(lacks_end)[:1], *damaged[:1]])[:1]:
            what = "lack one of its ends" if lacks_end[row] else "are not numbers"
            message = f"The forces of element {self.words[indices[row]]} in subcase {subcases[row]} {what}."
            raise self.file.refused(f"{message} Is the file damaged, or did the run fail?", int(lines[row]))
        if not starts.all():
            forces, indices, subcases, lines = _worst(forces, starts), indices[starts], subcases[starts], lines[starts]
        places = (np.abs(self.axes) - 1).take(indices, 0) + 3 * np.arange(len(indices))[:, None]
        turned = forces.take(places) * np.sign(self.axes).take(indices, 0) + 0.0  # which makes no -0
        changes = np.flatnonzero(np.diff(subcases, prepend=subcases[0] - 1))
        numbers: dict[int, int] = {}
        codes = [numbers.setdefault(subcase, len(numbers)) for subcase in subcases[changes].tolist()]
        cases = self._cases(list(numbers), np.repeat(codes, np.diff(changes, append=len(subcases))))
        yield self._rows(lines, Labels(self.words, indices), cases, turned)

    def without_rows(self, subcases: list[int]) -> Rows:
        """A subcase that has forces for none of the listed elements is a case all the same, whose rows are missing."""
        none = np.zeros(0, np.intp)
        return self._rows(none, Labels(self.words, none), self._cases(subcases, none), np.zeros((0, 3)))

    def _cases(self, subcases: list[int], codes: NDArray[Any]) -> Labels:
        return Labels([self.file.options.case or str(subcase) for subcase in subcases], codes)

    def _rows(self, lines: NDArray[Any], elements: Labels, cases: Labels, forces: NDArray[Any]) -> Rows:
        unit, inputs = self.file.options.force_unit, self.file.inputs
        columns = {name: LoadColumn(0, name, inputs.columns[name], unit, unit) for name in self.names}
        numbers = {name: unit.to_base(forces[:, index]) for index, name in enumerate(self.names)}
        return Rows(self.file.place(), columns, lines, {"element": elements, "case": cases}, numbers)


def _fault_in(axes: Axes, forces: tuple[str, ...]) -> str:
    if not axes:
        return f'it needs "axes", of its own or for the whole file, as in {AXES_EXAMPLE}.'
    unknown = [name for name, _ in axes if name not in forces]
    return f"axes has no key {quoted(unknown[0])}.{suggestion(unknown[0], forces)}" if unknown else ""


def _worst(forces: NDArray[Any], starts: NDArray[Any]) -> NDArray[Any]:
    """For each bar, its greatest tension, with the shear of the station where the shear is greatest."""
    firsts = np.flatnonzero(starts)
    by_shear = np.lexsort((-np.hypot(forces[:, 1], forces[:, 2]), np.cumsum(starts)))
    worst: NDArray[Any] = forces[by_shear[firsts]]
    worst[:, 0] = np.maximum.reduceat(forces[:, 0], firsts)
    return worst
