"""`check` and `check_bom`."""

import datetime
from collections.abc import Iterable, Mapping
from typing import Any, Literal, overload

from checker.api.arguments import Options, Words, settings_of, several
from checker.files.problems import InputError, has_errors
from checker.results.outcome import Outcome
from checker.run.check import check_sources
from checker.run.settings import FilePath, Severity, Source


class Report(Outcome):
    """The outcome of a run, which can write itself in any format."""

    def to_dict(self) -> dict[str, Any]:
        """The JSON report, as Python data."""
        from checker.report.formats.json import to_dict

        return to_dict(self)

    @overload
    def render(  # type: ignore[overload-overlap]
        self, format: Literal["xlsx"], *, verbose: bool = ..., quiet: bool = ..., subjects: Words = ...
    ) -> bytes: ...

    @overload
    def render(self, format: str = ..., *, verbose: bool = ..., quiet: bool = ..., subjects: Words = ...) -> str: ...

    def render(
        self, format: str = "text", *, verbose: bool = False, quiet: bool = False, subjects: Words = ()
    ) -> str | bytes:
        """The report in any format that `--format` takes. The other arguments are the flags of the same names."""
        from checker.report.formats import render
        from checker.report.view import View

        return render(
            self,
            format,
            View(detail="verbose" if verbose else "quiet" if quiet else "normal", subjects=several(subjects)),
        )

    def __str__(self) -> str:
        return self.render()

    def _repr_html_(self) -> str:
        from checker.report.html import summary_html

        return summary_html(self)


def check(
    source: Source | Iterable[Source],
    rulesets: FilePath | Iterable[FilePath] | None = None,
    *,
    given: Mapping[str, Any] | None = None,
    select: str | Iterable[str] = (),
    ignore: str | Iterable[str] = (),
    fail_on: Severity | None = None,
    allow_undetermined: bool = False,
    quantities: bool = False,
    config: FilePath | None = None,
    today: datetime.date | None = None,
    exclude: str | Iterable[str] = (),
    skip_unrelated: bool = False,
    keep_going: bool = False,
    jobs: int | None = 1,
) -> Report:
    """Check an assembly: a file, a folder, a mapping shaped like a file, or several of these.

    The arguments are the flags of `boltcheck check`, with `given` for `--set`. Bad input raises InputError
    with every fault; with `keep_going` the faults are the report's `problems`, beside the other files' results.
    Up to `jobs` processes read the files, or with None one on each core.
    """
    options = Options(given=given, select=select, ignore=ignore, fail_on=fail_on, config=config, today=today)
    options |= Options(allow_undetermined=allow_undetermined, exclude=exclude, skip_unrelated=skip_unrelated)
    settings = settings_of(rulesets, options | Options(quantities=quantities))
    return _unless_refused(check_sources(several(source), settings, jobs), keep_going)


def check_bom(
    source: FilePath | Iterable[FilePath],
    rulesets: FilePath | Iterable[FilePath] | None = None,
    *,
    sheet: str | None = None,
    header_row: int | None = None,
    description_column: str | Iterable[str] = (),
    quantity_column: str | None = None,
    part_number_column: str | None = None,
    separator: str | None = None,
    encoding: str | None = None,
    flat: bool = False,
    given: Mapping[str, Any] | None = None,
    select: str | Iterable[str] = (),
    ignore: str | Iterable[str] = (),
    fail_on: Severity | None = None,
    allow_undetermined: bool = False,
    quantities: bool = False,
    config: FilePath | None = None,
    today: datetime.date | None = None,
    exclude: str | Iterable[str] = (),
    skip_unrelated: bool = False,
    keep_going: bool = False,
    jobs: int | None = 1,
) -> Report:
    """Check a bill of materials: a file, a folder, or several of these.

    The arguments are the flags of `boltcheck bom`, with `given` for `--set`. Bad input is treated as in `check`.
    """
    from checker.bom.model import Choices
    from checker.run.boms import check_boms

    columns = several(description_column), quantity_column, part_number_column
    choices = Choices(sheet, header_row, *columns, separator, encoding, flat)
    options = Options(given=given, select=select, ignore=ignore, fail_on=fail_on, config=config, today=today)
    options |= Options(allow_undetermined=allow_undetermined, exclude=exclude, skip_unrelated=skip_unrelated)
    settings = settings_of(rulesets, options | Options(quantities=quantities))
    return _unless_refused(check_boms(several(source), settings, choices, jobs), keep_going)


def _unless_refused(report: Outcome, keep_going: bool) -> Report:
    if has_errors(report.problems) and not keep_going:
        raise InputError(report.problems)
    return Report(**vars(report))
