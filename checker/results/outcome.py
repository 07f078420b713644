"""The outcome of a run."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain, groupby
from operator import attrgetter
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, Protocol

from checker.files.problems import Place, Problem, has_errors
from checker.packs.frame import Frame
from checker.packs.model import SEVERITIES, PackInfo, Program
from checker.results.gate import Gate
from checker.results.result import STATUSES, Assumption, Quantity, Result
from checker.results.rows import Kind, ResultsOnDemand, RowSource, TableRow, Tally

# Of the JSON report.
FORMAT_VERSION = 1
EXIT_PASS, EXIT_VIOLATION, EXIT_BAD_INPUT, EXIT_UNDETERMINED = range(4)
# By verdict, the worst first.
EXIT_STATUSES = {"fail": EXIT_VIOLATION, "incomplete": EXIT_UNDETERMINED, "pass": EXIT_PASS}


class Inputs(Protocol):
    """A subject as it was read."""

    case_names: Sequence[str]
    values: dict[str, Any]
    given: dict[str, Place]
    counts: tuple[int, int, int]
    labels: dict[str, str]

    def frame(self, program: Program) -> Frame: ...

    def evaluator(self, program: Program, peers: Sequence["Inputs"]) -> Any: ...

    def locate(self, name: str, program: Program, position: tuple[int, ...] = ...) -> Place: ...


@dataclass(eq=False, kw_only=True)
class Subject:
    """A joint or other thing that was checked. `system` is the one that its figures are in: metric or inch."""

    id: str
    kind: str
    place: Place
    system: str
    results: ResultsOnDemand = ResultsOnDemand()  # noqa: RUF009 (a descriptor)
    assumptions: list[Assumption]
    quantities: dict[str, Quantity] | None
    details: dict[str, Any]
    program: Program = field(repr=False)
    inputs: Inputs = field(repr=False)
    peers: Sequence[Inputs] = field(repr=False)
    # Locked rules that a given value has cut loose, which no flag may accept.
    cut_rules: frozenset[str] = field(default=frozenset(), repr=False)
    # Locked rules that a later parameter would have eased, each with the subject as it was judged instead.
    retried: dict[str, "Subject"] = field(default_factory=dict, repr=False)

    if TYPE_CHECKING:
        row: TableRow | None = field(init=False)

    @property
    def rules(self) -> list[str]:
        """Those that were run."""
        return self.row.table.rules if self.row else [result.rule for result in self.results]

    def applying(self) -> dict[int, Result]:
        """Its results but for those that are not applicable, by their position in `rules`. Only for reading."""
        if self.row:
            return self.row.table.applying(self.row.subject)
        return {index: result for index, result in enumerate(self.results) if result.status != "not_applicable"}

    @property
    def is_checked(self) -> bool:
        """Whether any rule applies to it."""
        return self.row.table.is_checked(self.row.subject) if self.row else bool(self.applying())

    def finding_kinds(self) -> list[Kind]:
        """Of the results that apply and did not pass."""
        if self.row:
            return self.row.table.finding_kinds(self.row.subject)
        return [(one.rule, one.status, one.severity) for one in self.applying().values() if one.status != "passed"]

    def open_results(self) -> list[Result]:
        if self.row:
            return self.row.table.findings(self.row.subject)
        return [result for result in self.results if result.is_open]

    def __getitem__(self, rule: str) -> Result:
        return {result.rule: result for result in self.results}[rule]

    @property
    def labels(self) -> dict[str, str]:
        """The team's own words about it, such as a drawing number, which no rule reads."""
        return self.inputs.labels

    def evaluator(self) -> Any:
        """This subject alone, ready to work out any name or any part of a formula."""
        return self.inputs.evaluator(self.program, self.peers)


class InputFile(NamedTuple):
    file: str
    digest: str


class WaiverUse(NamedTuple):
    """A waiver as it was written, and what became of it."""

    place: Place
    rule: str
    subject: str
    reason: str
    approver: str
    expires: str
    margin: float | None
    state: Literal["used", "unused", "expired"]


@dataclass(eq=False)
class CheckedFile:
    """`inputs` are the file itself, then any others that were read for it."""

    name: str
    inputs: list[InputFile]
    packs: list[PackInfo]
    subjects: list[Subject]
    gate: Gate = field(default_factory=Gate)
    title_block: dict[str, str] = field(default_factory=dict)
    # The day on which it was checked, and the design as it was loaded, for judging variants of its subjects.
    today: datetime.date = field(default_factory=datetime.date.today)
    design: Any = field(default=None, repr=False)

    @property
    def fail_on(self) -> str:
        return self.gate.fail_on

    @property
    def file(self) -> str:
        return self.inputs[0].file

    def gates(self, result: Result) -> bool:
        """Whether the result is open, and severe enough to fail."""
        return self.gate.catches(result)


@dataclass(eq=False, repr=False)
class Outcome:
    """`problems` holds the faults of files that were refused, and warnings about those that were not."""

    files: list[CheckedFile]
    problems: list[Problem] = field(default_factory=list)
    waivers: list[WaiverUse] = field(default_factory=list)
    allow_undetermined: bool = False
    may_be_empty: bool = False

    @property
    def subjects(self) -> list[Subject]:
        return list(chain.from_iterable(file.subjects for file in self.files))

    @property
    def results(self) -> list[Result]:
        return [result for subject in self.subjects for result in subject.results]

    @property
    def findings(self) -> list[tuple[Subject, Result]]:
        """The violated and undetermined results, worst first."""
        found = ((one, result) for one in self.subjects for result in one.open_results())
        return sorted(found, key=lambda finding: badness(finding[1]))

    @property
    def summary(self) -> dict[str, int]:
        counts: Counter[str] = Counter()
        for (_, status, _), count in tally_of(self.subjects).items():
            counts[status] += count
        return {status: counts[status] for status in STATUSES}

    @property
    def verdict(self) -> Literal["pass", "fail", "incomplete"]:
        alike: dict[tuple[Gate, frozenset[str]], list[Subject]] = defaultdict(list)
        for file in self.files:
            for cut_rules, subjects in groupby(file.subjects, attrgetter("cut_rules")):
                alike[file.gate, cut_rules] += subjects
        gating = {
            kind.status
            for (gate, cut_rules), subjects in alike.items()
            for kind in (Result("", *kind) for kind in tally_of(subjects))
            if gate.blocks(kind, self.allow_undetermined, cut_rules)
        }
        return "fail" if "violated" in gating else "incomplete" if gating or self._refused else "pass"

    def blocks(self, file: CheckedFile, subject: Subject, result: Result) -> bool:
        """Whether the result keeps this run from passing, once `allow_undetermined` has had its say."""
        return file.gate.blocks(result, self.allow_undetermined, subject.cut_rules)

    @property
    def exit_status(self) -> int:
        if self._refused:
            return EXIT_BAD_INPUT
        return EXIT_STATUSES[self.verdict]

    @property
    def _refused(self) -> bool:
        return has_errors(self.problems) or not (self.may_be_empty or any(file.subjects for file in self.files))

    def __getitem__(self, id: str) -> Subject:
        matches = [subject for subject in self.subjects if subject.id == id]
        if len(matches) != 1:
            raise KeyError(f"{len(matches)} subjects have the id {id!r}")
        return matches[0]

    def __repr__(self) -> str:
        counts = ", ".join(f"{count} {status}" for status, count in self.summary.items())
        return f"<{type(self).__name__} {self.verdict}: {counts}>"


def tally_of(subjects: Iterable[Subject]) -> Tally:
    tally: Tally = Counter()
    rows: dict[RowSource, list[int]] = defaultdict(list)
    for subject in subjects:
        if row := subject.row:
            rows[row.table].append(row.subject)
        else:
            tally.update((result.rule, result.status, result.severity) for result in subject.results)
    for table, chosen in rows.items():
        tally.update(table.tally(chosen))
    return tally


def badness(result: Result) -> tuple[int, bool, float]:
    """A key that sorts the worst first: by severity, violated before undetermined, then by margin."""
    return -SEVERITIES.index(result.severity or "off"), result.status != "violated", result.margin or 0.0
