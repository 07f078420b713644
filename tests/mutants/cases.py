"""The subjects that have `expect`, each ready to be judged again with one formula changed."""

from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

from checker.authoring.expectations import subject_faults
from checker.engine.evaluator import Evaluator
from checker.engine.plain_values import quantities_of
from checker.engine.table import results_of
from checker.engine.verdicts import judge
from checker.files.nodes import Mapping
from checker.run.check import check_sources
from checker.run.settings import Settings

ROOT = Path(__file__).parents[2]


class _Changed(Evaluator):
    """Works out again only the names that the change reaches."""

    def __init__(self, original, reached):
        super().__init__(original.program, original.frame)
        self.population = original.population
        self.original, self.reached = original, reached

    def named(self, name):
        return super().named(name) if name in self.reached else self.original.named(name)


class Case:
    def __init__(self, subject, expect):
        self.subject, self.program, self.expect = subject, subject.program, expect
        self.evaluator = subject.evaluator()
        # One that holds only through a waiver or a lock is left out, as it would seem to catch every mutant.
        self.rules = [name for name in self._expected("rules") if self._holds(self.evaluator, [name], [])]
        self.quantities = [name for name in self._expected("quantities") if self._holds(self.evaluator, [], [name])]
        rules = [self.program.rules[name] for name in self.rules]
        self.names = self.program.beneath([*self.quantities, *(name for rule in rules for name in rule.needs)])

    def catches(self, rules, quantities, reached):
        """Whether an expectation of these rules or quantities fails, now that the names `reached` have changed."""
        rules, quantities = [name for name in self.rules if name in rules], quantities.intersection(self.quantities)
        return not self._holds(_Changed(self.evaluator, reached), rules, sorted(quantities))

    def _expected(self, key):
        known = self.program.rules if key == "rules" else self.program.definitions
        return [name for name in getattr(self.expect.entries.get(key), "entries", ()) if name in known]

    def _holds(self, evaluator, rules, quantities):
        subject = self.subject
        verdicts = [judge(self.program.rules[name], evaluator) for name in rules]
        judged = replace(
            subject,
            results=results_of(verdicts, evaluator, [subject.inputs], subject.system)[0],
            quantities={name: quantities_of(name, evaluator, subject.system)[0] for name in quantities},
        )
        entries = {key: node for key, node in self.expect.entries.items() if key == "tolerance"}
        for key, names in (("rules", rules), ("quantities", quantities)):
            if names:
                entries[key] = Mapping({name: self.expect.entries[key].entries[name] for name in names})
        return not (rules or quantities) or not any(fault for _, fault in subject_faults(Mapping(entries), judged))


def all_cases():
    files = sorted([*(ROOT / "tests" / "rules").rglob("*.yaml"), *(ROOT / "examples").glob("*.yaml")])
    files = [file for file in files if "expect" in file.read_text(encoding="utf-8")]
    for subject in check_sources(files, Settings()).subjects:
        expect = getattr(subject.inputs.node, "entries", {}).get("expect")
        if expect and not subject.details:
            yield Case(subject, expect)
    if find_spec("tests.bom.cases"):
        from tests.bom.cases import cases

        yield from (Case(subject, expect) for subject, expect in cases())
