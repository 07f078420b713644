"""From the two things that the user named to their comparison."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path

from checker.analysis.diff.boms import compare_boms, is_bom
from checker.analysis.diff.changes import Difference, compare
from checker.analysis.diff.saved import read_saved
from checker.analysis.diff.snapshots import Side, Snapshot, side_of
from checker.assembly.literals import load_rules
from checker.bom.model import Choices
from checker.files.problems import InputError, Place, Problem, has_errors
from checker.packs.find import built_in_names
from checker.packs.load import Reference
from checker.packs.model import Library, Program
from checker.results.outcome import Outcome
from checker.run.boms import check_boms
from checker.run.check import check_sources
from checker.run.project import find_project_file
from checker.run.settings import Settings, Source
from checker.run.sources import DATA_NAME


def compare_sources(old: Source | Outcome, new: Source | Outcome, settings: Settings) -> Difference:
    """Each is an assembly, a folder of them, a bill of materials, or a report, saved or not."""
    # An old copy taken out of the repository is judged by the repository's rules, or all its findings would be new.
    old_settings = settings if settings.config or _project(old) else replace(settings, config=_project(new))
    before, after = _side(old, old_settings), _side(new, settings)
    if has_errors(problems := [*before.problems, *after.problems]):
        raise InputError(problems)
    if before.lists_parts != after.lists_parts:
        advice = 'To hold a design against its bill of materials, name that under "bom" in the design, and check it.'
        place = Place(str(_path(new) or DATA_NAME))
        raise InputError([Problem(place, f"Only one of the two is a bill of materials. {advice}")])
    built_in = built_in_names()

    @cache
    def library(names: tuple[str, ...]) -> Library:
        given = [Reference(str(name), Path(), Place("--ruleset")) for name in settings.rulesets]
        return load_rules([*map(Reference, names), *given])

    def program_for(subject: Snapshot) -> Program | None:
        return library(tuple(name for name in subject.basis.packs if name in built_in)).programs.get(subject.kind)

    difference = compare(before, after, settings, program_for)
    if before.bom and after.bom:
        difference.parts = compare_boms(before.bom, after.bom)
    return difference


def _side(source: Source | Outcome, settings: Settings) -> Side:
    if isinstance(source, Outcome):
        return side_of(source)
    if path := _path(source):
        try:
            if saved := read_saved(path):
                return saved
        except InputError as error:
            return Side([], problems=error.problems)
        if path.is_file() and is_bom(path):
            return replace(side_of(check_boms([path], settings, Choices())), bom=path)
    return side_of(check_sources([source], settings))


def _path(source: Source | Outcome) -> Path | None:
    return None if isinstance(source, Mapping | Outcome) else Path(source)


def _project(source: Source | Outcome) -> Path | None:
    path = _path(source)
    return path and find_project_file(path / "any" if path.is_dir() else path)
