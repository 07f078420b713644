"""Options that several commands share."""

import datetime
from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from checker.run.settings import Settings

Command = Callable[..., None]


def _patterns(context: click.Context, option: click.Parameter, values: tuple[str, ...]) -> list[str]:
    return [pattern.strip() for value in values for pattern in value.split(",")]


def _assignments(context: click.Context, option: click.Parameter, values: tuple[str, ...]) -> dict[str, str]:
    pairs = [value.partition("=") for value in values]
    if not all(name and value for name, _, value in pairs):
        raise click.BadParameter("write NAME=VALUE, as in design_factor=2.")
    return {name.strip(): value.strip() for name, _, value in pairs}


def _date(context: click.Context, option: click.Parameter, value: datetime.datetime | None) -> datetime.date | None:
    return value.date() if value else None


_OPTIONS = {
    "rulesets": click.option(
        "--ruleset",
        "rulesets",
        multiple=True,
        metavar="PACK",
        help="A pack's name or path, in place of the file's list.",
    ),
    "given": click.option(
        "--set",
        "given",
        multiple=True,
        metavar="NAME=VALUE",
        callback=_assignments,
        help="Give a parameter or quantity.",
    ),
    "select": click.option(
        "--select", multiple=True, metavar="RULE", callback=_patterns, help="Run only these rules. * matches anything."
    ),
    "ignore": click.option("--ignore", multiple=True, metavar="RULE", callback=_patterns, help="Skip these rules."),
    "fail_on": click.option(
        "--fail-on",
        type=click.Choice(["error", "warning", "info"]),
        help="The least severity that fails.  [default: error]",
    ),
    "allow_undetermined": click.option("--allow-undetermined", is_flag=True, help="Exit 0 in place of 3."),
    "quantities": click.option("--quantities", is_flag=True, help="Put every quantity in the JSON report."),
    "config": click.option("--config", metavar="FILE", help="The project file.  [default: the nearest boltcheck.yaml]"),
    "today": click.option(
        "--today",
        type=click.DateTime(["%Y-%m-%d"]),
        metavar="YYYY-MM-DD",
        callback=_date,
        help="The date, for waivers.",
    ),
    "exclude": click.option(
        "--exclude", multiple=True, metavar="PATTERN", help="In a folder, pass over these files or subfolders."
    ),
    "skip_unrelated": click.option(
        "--skip-unrelated", is_flag=True, help="Pass over a named file that holds no fasteners, even if none is left."
    ),
}


with_jobs = click.option(
    "--jobs", type=click.IntRange(1), metavar="N", help="The most processes that read files.  [default: one a core]"
)


def with_settings(*names: str) -> Callable[[Command], Command]:
    """Add the options for these fields of Settings, or for all, and pass them on as `settings`."""
    chosen = names or tuple(_OPTIONS)

    def decorate(function: Command) -> Command:
        @wraps(function)
        def command(**arguments: Any) -> None:
            settings = Settings(**{name: arguments.pop(name) for name in chosen})
            function(settings=settings, **arguments)

        decorated: Command = command
        for name in reversed(chosen):
            decorated = _OPTIONS[name](decorated)
        return decorated

    return decorate
