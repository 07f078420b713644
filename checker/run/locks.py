"""What a lock means for results: nothing that is given or set after it can turn a finding into a pass."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from checker.engine.records import Record
from checker.packs.model import SEVERITIES, Definition, Program, Rule, per_program
from checker.results.outcome import Subject, badness
from checker.results.result import Result
from checker.run.batch import Batch
from checker.run.model import Design

_ALLOW = 'list its name under "allow-given" in the project file'


class _Guard(NamedTuple):
    """A lock that bears on a rule: its own, or that of a quantity beneath it."""

    lock: Rule | Definition
    names: frozenset[str]

    @property
    def sentence(self) -> str:
        what = "this rule" if isinstance(self.lock, Rule) else self.lock.name
        return f"The pack {self.lock.locked_by} locks {what}"


@per_program
def _guards(program: Program, allowed: frozenset[str], *rules: Rule) -> list[tuple[Rule, _Guard]]:
    locked = {item.name for item in program.locked if isinstance(item, Definition) and item.role == "quantity"}
    guards: list[tuple[Rule, _Guard]] = []
    for rule in rules if program.locked else ():
        beneath = sorted(locked & program.beneath(rule.needs)) if locked and not rule.locked_by else []
        locks: list[Rule | Definition] = [rule] if rule.locked_by else [program.definitions[n] for n in beneath]
        guards += ((rule, _Guard(lock, frozenset(program.beneath(lock.needs) - allowed))) for lock in locks)
    return guards


@per_program
def _parameters_set_by(program: Program, *packs: str) -> frozenset[str]:
    definitions = program.definitions.items()
    return frozenset(name for name, item in definitions if item.role == "parameter" and item.changed_by in packs)


class Retrial(NamedTuple):
    """Rules to judge again, with parameters and materials as the lock found them. `changed` were set by later packs."""

    program: Program
    rules: list[Rule]
    records: list[Record]
    changed: frozenset[str]


class Locks:
    """The locks on the rules that run for one kind of subject."""

    def __init__(self, design: Design, kind: str, rules: Sequence[Rule]) -> None:
        self.design = design
        self.rules = rules
        self.program = design.library.programs[kind]
        self.guards = _guards(self.program, design.project.allow_given, *rules)

    def uphold(self, records: Sequence[Record], subjects: Sequence[Subject]) -> None:
        """Put back each finding that something later than a lock has eased."""
        if not (self.guards and subjects):
            return
        positions = {result.rule: index for index, result in enumerate(subjects[0].results)}
        guards = dict(self.guards)
        for retrial in self.retrials(records):
            retried = Batch(retrial.program, retrial.records).run(retrial.rules, [])
            for record, subject, again in zip(records, subjects, retried, strict=True):
                for rule, result in zip(retrial.rules, again.results, strict=True):
                    lenient = subject.results[positions[rule.name]]
                    if result.is_open and (not lenient.is_open or badness(result) < badness(lenient)):
                        ignored = self._what_eased(rule, guards[rule], record, retrial.changed)
                        result.fix = f"{result.fix} {guards[rule].sentence}, so {ignored} cannot ease it.".lstrip()
                        subject.results[positions[rule.name]] = result
                        subject.retried[rule.name] = again
        for record, subject in zip(records, subjects, strict=True):
            for rule, guard in self.guards if record.given else ():
                self._cut(subject, positions[rule.name], record, rule, guard)

    def retrials(self, records: Sequence[Record]) -> Iterator[Retrial]:
        """None, unless a parameter beneath a lock was given or set by a later pack, or a material was redefined."""
        given = {name for record in records if record.given for name in self._given_parameters(record)}
        groups: dict[tuple[str, frozenset[str]], list[Rule]] = {}
        for rule, guard in self.guards:
            pack = guard.lock.locked_by
            changed = guard.names & self._changed_after(pack)
            redefined = {name for values in self.design.original_values.get(pack, {}).values() for name in values}
            if names := changed | (given | redefined) & guard.names:
                groups.setdefault((pack, names), []).append(rule)
        for (pack, names), rules in groups.items():
            changed = names & self._changed_after(pack)
            program = self._as_locked(pack, changed) if changed else self.program
            names |= given & program.beneath(changed) - self.design.project.allow_given
            restored = [self._without(names, record, pack) for record in records]
            yield Retrial(program, list(dict.fromkeys(rules)), restored, changed)

    def _what_eased(self, rule: Rule, guard: _Guard, record: Record, changed: frozenset[str]) -> str:
        causes = []
        if names := (changed | self._given_parameters(record)) & self.program.beneath(rule.needs):
            causes.append(f"a later value of {', '.join(sorted(names))}")
        if self._original_values(record, guard.lock.locked_by).keys() & guard.names:
            causes.append("a later definition of a material")
        return " or ".join(causes) or "a later value"

    def _original_values(self, record: Record, pack: str) -> dict[str, Any]:
        return self.design.original_values.get(pack, {}).get((record.kind, record.id), {})

    def _cut(self, subject: Subject, index: int, record: Record, rule: Rule, guard: _Guard) -> None:
        """A given quantity beneath a lock could make the rule say anything, so it says nothing."""
        names = {name for name in guard.names & record.given.keys() if not self._is_parameter(name)}
        severity = max(rule.severity.type.choices or SEVERITIES, key=SEVERITIES.index)
        if names and severity != "off":
            subject.results[index] = Result(
                subject=subject.id,
                rule=rule.name,
                status="undetermined",
                severity=severity,
                finding=f"{guard.sentence}, and it rests on a given {', '.join(sorted(names))}.",
                fix=f"Remove the given value, or {_ALLOW}.",
            )
            subject.cut_rules |= {rule.name}
            subject.retried.pop(rule.name, None)

    def _is_parameter(self, name: str) -> bool:
        return self.program.definitions[name].role == "parameter"

    def _given_parameters(self, record: Record) -> set[str]:
        """All but those that come from the project file, which has the last word on locks."""
        trusted = self.design.project_values.get(record.kind, {})
        given = (name for name, place in record.given.items() if name not in trusted or trusted[name].place != place)
        return set(filter(self._is_parameter, given))

    def _without(self, names: frozenset[str], record: Record, pack: str) -> Record:
        """The record, with these names as the project and the lock's own materials have them."""
        parameters = set(filter(self._is_parameter, names))
        values = {name: value for name, value in record.values.items() if name not in parameters}
        given = {name: place for name, place in record.given.items() if name not in parameters}
        for name, (value, place) in self.design.project_values.get(record.kind, {}).items():
            if name in parameters:
                values[name], given[name] = value, place
        values |= {name: value for name, value in self._original_values(record, pack).items() if name in names}
        return replace(record, values={name: value for name, value in values.items() if value is not None}, given=given)

    def _changed_after(self, pack: str) -> frozenset[str]:
        order = [info.name for info in self.design.library.packs]
        return _parameters_set_by(self.program, *order[order.index(pack) + 1 :])

    def _as_locked(self, pack: str, changed: frozenset[str]) -> Program:
        program = self.program
        earlier = self.design.library_at_lock(pack).programs[program.kind]
        beneath = earlier.beneath(changed)
        restored = {name: definition for name, definition in earlier.definitions.items() if name in beneath}
        rest = {name: definition for name, definition in program.definitions.items() if name not in restored}
        return Program(program.kind, restored | rest, program.rules, {}, program.tables)
