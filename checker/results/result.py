"""What a check says of one subject."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal, NamedTuple, TypeAlias

Status: TypeAlias = Literal["passed", "violated", "undetermined", "not_applicable", "waived"]
Plain: TypeAlias = float | str | bool | None

STATUSES: tuple[Status, ...] = ("passed", "violated", "undetermined", "not_applicable", "waived")


class Excuse(NamedTuple):
    """Who excused a result, why and until when, and the status that it had."""

    reason: str
    approver: str
    expires: str
    status: Status


class Doubt(NamedTuple):
    """One reason why a result is undetermined: a `missing` input with advice on it, or else `words` alone.

    `spelt` is the input in its file's own terms, such as a cell of a sheet.
    """

    missing: str
    words: str
    spelt: str = ""


@dataclass(slots=True, weakref_slot=True)
class Result:
    """One rule on one subject, at the member, bolt (both from 1) and case that govern.

    The criterion there reads `value comparison limit`, with both in `unit`. `missing` names the inputs
    to add. `finding` says what is wrong and `fix` what to do. `doubts` has the same in parts, if it is undetermined.
    """

    subject: str
    rule: str
    status: Status
    severity: str | None = None
    value: Plain = None
    comparison: str | None = None
    limit: Plain = None
    unit: str = ""
    margin: float | None = None
    member: int | None = None
    bolt: int | None = None
    case: str | None = None
    missing: tuple[str, ...] = ()
    finding: str = ""
    fix: str = ""
    waiver: Excuse | None = None
    doubts: tuple[Doubt, ...] = ()

    @property
    def message(self) -> str:
        return f"{self.finding} {self.fix}".strip()

    @property
    def is_open(self) -> bool:
        """Whether it needs someone's attention."""
        return self.status in ("violated", "undetermined")

    @property
    def where(self) -> str:
        """The governing place in words: `bolt 3, case "service"`."""
        return _in_words(self.member, self.bolt, self.case)


@lru_cache(maxsize=4096)
def _in_words(member: int | None, bolt: int | None, case: str | None) -> str:
    parts = [f"{axis} {number}" for axis, number in (("member", member), ("bolt", bolt)) if number]
    return ", ".join([*parts, *([f'case "{case}"'] if case is not None else [])])


class Quantity(NamedTuple):
    """`value` is nested in lists, one level for each of `axes`."""

    value: Any
    unit: str
    axes: tuple[str, ...]


class Assumption(NamedTuple):
    """Something that a result rests on besides written inputs. A `note` has words in place of a value."""

    name: str
    origin: Literal["given", "default", "parameter", "note"]
    value: Any
    unit: str = ""
