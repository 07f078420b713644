"""Which rules run under `--select` and `--ignore`. A locked rule always does."""

import os
from collections.abc import Iterable, Iterator, Sequence
from fnmatch import fnmatchcase

from checker.assembly.literals import load_rules
from checker.files.problems import Place, Problem, quoted, suggestion
from checker.packs.find import built_in_names, find_pack
from checker.packs.load import Reference
from checker.packs.model import Library, Program, Rule
from checker.run.model import Design
from checker.run.settings import Settings


def selected_rules(program: Program, settings: Settings) -> list[Rule]:
    if not (settings.select or settings.ignore):
        return list(program.rules.values())
    return [rule for rule in program.rules.values() if rule.locked_by or _wanted(rule, settings)]


def selection_problems(libraries: list[Library], settings: Settings) -> list[Problem]:
    """A pattern that matches no rule is a slip, which could turn a gate off unseen."""
    rules = [rule for library in libraries for program in library.programs.values() for rule in program.rules.values()]
    names = {rule.name for rule in rules}
    problems = [
        Problem(Place(flag), f"No rule matches {quoted(pattern)}.{suggestion(pattern, sorted(names))}")
        for flag, patterns in (("--select", settings.select), ("--ignore", settings.ignore))
        for pattern in patterns
        if libraries and not any(fnmatchcase(name, pattern) for name in names)
    ]
    for rule in rules:
        if rule.locked_by and _matches(rule, settings.ignore):
            message = f"{rule.name} still runs: it is locked by the pack {rule.locked_by}."
            problems.append(Problem(Place("--ignore"), message, "warning"))
    return problems


def idle_packs(references: Iterable[Reference], designs: Sequence[Design]) -> Iterator[tuple[Reference, str]]:
    """The packs that have rules of their own, none of which met a subject; each with a sentence that says so."""
    for reference in references if designs else ():
        file = os.path.realpath(find_pack(reference.text, reference.folder))
        kinds: dict[str, bool] = {}
        for design in designs:
            names = {pack.name for pack in design.library.packs if os.path.realpath(pack.file) == file}
            for kind, program in design.library.programs.items():
                if any(rule.pack in names for rule in program.rules.values()):
                    kinds[kind] = kinds.get(kind, False) or kind in design.kinds
        if kinds and not any(kinds.values()) and not _runs_through_others(reference, designs):
            what = f"The rules of {quoted(reference.text)} are for {' and '.join(kinds)}"
            yield reference, f'{what}, and none were checked, so they did not run. Check the pack\'s "subject".'


def _runs_through_others(reference: Reference, designs: Sequence[Design]) -> bool:
    """A built-in pack may gather others, and be named for a file that has only their kinds of subject."""
    if reference.text not in built_in_names():
        return False
    programs = load_rules([reference]).programs
    return any(kind in programs and programs[kind].rules for design in designs for kind in design.kinds)


def _wanted(rule: Rule, settings: Settings) -> bool:
    return (not settings.select or _matches(rule, settings.select)) and not _matches(rule, settings.ignore)


def _matches(rule: Rule, patterns: Sequence[str]) -> bool:
    return any(fnmatchcase(rule.name, pattern) for pattern in patterns)
