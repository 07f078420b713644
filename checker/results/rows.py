"""A subject's results while they are still a row of the engine's arrays. Few reports need them all as objects."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple, Protocol, TypeAlias

from checker.results.result import Result, Status

# The rule, status and severity of a result, which is all that a verdict needs of it.
Kind: TypeAlias = tuple[str, Status, str | None]
Tally: TypeAlias = Counter[Kind]


class RowSource(Protocol):
    rules: list[str]

    def results(self, subject: int) -> list[Result]: ...

    def applying(self, subject: int) -> dict[int, Result]: ...

    def findings(self, subject: int) -> list[Result]: ...

    def is_checked(self, subject: int) -> bool: ...

    def finding_kinds(self, subject: int) -> list[Kind]: ...

    def tally(self, subjects: Sequence[int]) -> Tally: ...


class TableRow(NamedTuple):
    table: RowSource
    subject: int


class ResultsOnDemand:
    """A field that takes a list or a row. It makes the list from the row, held in `row`, when it is first read."""

    def __get__(self, owner: Any, _: type) -> list[Result]:
        if owner is None:  # so that a dataclass sees no default
            raise AttributeError("results")
        if owner.row:
            self.__set__(owner, owner.row.table.results(owner.row.subject))
        results: list[Result] = owner._results
        return results

    def __set__(self, owner: Any, value: list[Result] | TableRow) -> None:
        owner.row, owner._results = (value, None) if isinstance(value, TableRow) else (None, value)
