"""Checking bills of materials: each row is a subject."""

import os
import re
from collections.abc import Iterable
from functools import partial
from pathlib import Path

from checker.bom.items import ITEMS, TOTALS, item_records, total_records
from checker.bom.model import Bom, Choices
from checker.bom.read.reader import NoPartsError, read_bom
from checker.bom.tables import wordings_in
from checker.files.nodes import Document, Scalar
from checker.files.own_reports import is_own_report
from checker.files.problems import InputError, Place, Problem
from checker.files.yaml_documents import collector_paused
from checker.packs.load import Reference
from checker.packs.model import Library
from checker.results.outcome import Outcome
from checker.run.check import Run
from checker.run.designs import Loader
from checker.run.folders import files_in
from checker.run.model import Design
from checker.run.project import is_folder
from checker.run.rulebooks import BASE_PACK
from checker.run.settings import FilePath, Settings
from checker.run.sources import TABLE_SUFFIXES
from checker.run.workers import read_all

PACK = "bom"
# Most Markdown, text and YAML in a folder is something else, so there the name must say that it is a BOM.
_NAMED_AS_BOM = re.compile(
    r".*(?:(?<![a-z])bom|bill.of.materials|parts.?list|st(?:ü|ue)ckliste).*\.(?:md|txt|ya?ml|json)", re.IGNORECASE
)


def check_boms(paths: Iterable[FilePath], settings: Settings, choices: Choices, jobs: int | None = 1) -> Outcome:
    """A file that is refused goes to the report's `problems`, and hides no other's results."""
    run, seen = Run(settings), set()
    with collector_paused():
        for design in _lists_at(list(map(Path, paths)), choices, run, jobs):
            if (identity := os.path.realpath(design.document.file)) not in seen:
                seen.add(identity)
                run.add(design)
        return run.report()


def _lists_at(paths: list[Path], choices: Choices, run: Run, jobs: int | None) -> list[Design]:
    folders = {
        path: list(filter(_may_be_bom, files_in(path, run.problems, run.loader))) for path in filter(is_folder, paths)
    }
    files = [(file, path) for path in paths for file in folders.get(path, [path])]
    tasks = [(file, path in folders or run.settings.skip_unrelated) for file, path in files]
    attempts = read_all(partial(_try_reading, choices), tasks, run.loader, jobs)
    designs = []
    for (_, path), (design, problems) in zip(files, attempts, strict=True):
        run.problems += problems
        if design:
            folders.pop(path, None)
            designs.append(design)
    for path in () if run.settings.skip_unrelated else folders:
        run.problems.append(Problem(Place(str(path)), "This folder holds no bill of materials with a fastener in it."))
    return designs


def _try_reading(choices: Choices, task: tuple[Path, bool], loader: Loader) -> tuple[Design | None, list[Problem]]:
    file, may_skip = task
    try:
        if is_own_report(file):
            return None, [Problem(Place(str(file)), "Skipped: this is a saved report.", "note")]
        return _design(file, choices, loader), []
    except NoPartsError as error:
        skipped = Problem(Place(str(file)), "Skipped: no list of fasteners was found in this.", "note")
        return None, [skipped, *error.unread] if may_skip else error.problems
    except InputError as error:
        return None, error.problems


def _may_be_bom(file: Path) -> bool:
    return file.suffix.lower() in TABLE_SUFFIXES or bool(_NAMED_AS_BOM.fullmatch(file.name))


def _design(file: Path, choices: Choices, loader: Loader) -> Design:
    project = loader.project_for(str(file))
    # A project's packs for joints may rest on the base pack without saying so.
    library = loader.library_for(project, [BASE_PACK] if project.rulesets else [], [Reference(PACK)])
    bom = _list_of_fasteners(file, choices, library)
    program = library.programs.get(ITEMS)
    if program is None or not program.rules:
        advice = f'Such a pack says "extends: [{PACK}]" and "subject: {ITEMS}".'
        raise InputError([Problem(Place(bom.file), f"The packs have no rule for a bill of materials. {advice}")])
    problems = [*bom.notes, *library.warnings, *project.notes, *loader.project_notes(bom.file)]
    records = item_records(bom, program, problems) + (total_records(bom) if TOTALS in library.programs else [])
    document = Document(bom.file, Scalar(""), bom.digest)
    design = Design(document, library, project, records, problems, title_block=project.title_block)
    loader.apply_settings(design, [])
    return design


def _list_of_fasteners(file: Path, choices: Choices, library: Library) -> Bom:
    bom = read_bom(file, choices, wordings_in(library))
    if all(item.part.kind == "other" for item in bom.items):
        advice = "If the descriptions are in another column, name it with --description-column."
        nothing = Problem(Place(bom.file), f"No fastener was found, so nothing was checked. {advice}")
        unread = {item.place for item in bom.items if item.unread}
        raise NoPartsError([*bom.notes, nothing], [note for note in bom.notes if note.place in unread])
    return bom
