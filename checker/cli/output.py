"""The one way out for all that a command prints or writes."""

import os
import re
import shutil
import sys
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

import click

from checker.cli.overwriting import FORMATS_BY_SUFFIX, refuse_misleading_name, refuse_overwriting
from checker.files.display import inert, printable
from checker.files.problems import Problem, refused

# Text may come in pieces, so that a large report is never in memory as a whole.
Content = str | bytes | Iterator[str]

_COMMAND = r"##(?=(?:vso)?\[)"
_MOST_PROBLEMS = 500
_COLOURS = {"error": "red", "warning": "yellow", "note": "cyan"}
# What our own layout is made of: line breaks, and on a terminal, colours.
_LAYOUT = {False: r"(\n)", True: r"(\n|\x1b\[[0-9;]*m)"}


def wants_colour() -> bool:
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def format_for(path: Path | None, formats: Collection[str], default: str = "text") -> str:
    """The one of these formats that the file's name stands for."""
    allowed = FORMATS_BY_SUFFIX.get(path.suffix.lower(), ()) if path else ()
    return next((format for format in allowed if format in formats), default)


def emit(content: Content, format: str = "text", path: Path | None = None) -> None:
    """To the file, or to standard output if there is none or it is `-`. Raises InputError if it may not go there."""
    if path and str(path) != "-":
        refuse_misleading_name(path, format)
        write_whole(path, content)
    elif isinstance(content, bytes):
        if sys.stdout.isatty():
            raise click.UsageError(f"{format} is not for a terminal. Name a file, as in --output results.{format}.")
        _echo(content)
    else:
        for piece in [content] if isinstance(content, str) else content:
            _echo(_harmless(piece, format))


def _harmless(text: str, format: str) -> str:
    """Data keeps its meaning, in a spelling that no CI runner takes for a command."""
    if format in FORMATS_BY_SUFFIX[".json"]:
        return re.sub(_COMMAND, r"#\\u0023", text)
    if format in ("html", "torque", "junit"):
        return re.sub(_COMMAND, "#&#35;", re.sub(r"(?m)^([^\S\n]*):(?=:)", r"\1&#58;", text))
    if format == "github":
        return text
    if format == "text":
        pieces = re.split(_LAYOUT[wants_colour()], text)
        pieces[::2] = map(printable, pieces[::2])
        text = "".join(pieces)
    return inert(text)


def print_text(text: str) -> None:
    """Text for people. Whatever a user wrote in it can steer neither a terminal nor a CI runner."""
    emit(text)


def print_problems(problems: Iterable[Problem]) -> None:
    problems = list(problems)
    if len(problems) > _MOST_PROBLEMS:
        problems.sort(key=lambda problem: problem.level != "error")
    for place, message, level in problems[:_MOST_PROBLEMS]:
        label = level if os.environ.get("NO_COLOR") else click.style(level, fg=_COLOURS[level])
        _echo(inert(f"{printable(str(place))}: {label}: {printable(message)}\n"), err=True)
    if len(problems) > _MOST_PROBLEMS:
        print_aside(f"... and {len(problems) - _MOST_PROBLEMS:,} more.")


def print_aside(line: str) -> None:
    """A line on standard error."""
    _echo(f"{inert(printable(line))}\n", err=True)


def _echo(content: str | bytes, err: bool = False) -> None:
    """A reader that stops early, as `head` does, must not change the exit status."""
    try:
        click.echo(content, nl=False, err=err)
    except BrokenPipeError:
        silence(sys.stderr if err else sys.stdout)


def silence(stream: object) -> None:
    """Drop what is left for a stream that cannot be written, or Python would try again as it exits."""
    if fileno := getattr(stream, "fileno", None):
        os.dup2(os.open(os.devnull, os.O_WRONLY), fileno())


def write_whole(path: Path, content: Content) -> None:
    """The file gets all of the content and keeps its mode, or stays as it was."""
    try:
        if path.exists() and not path.is_file():  # a device or pipe cannot be replaced
            _write(path, content)
            return
        refuse_overwriting(path)
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".{target.name[:100]}.{os.getpid()}.tmp")
        try:
            _write(draft, content)
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        advice = " If another program has it open, close that." if isinstance(error, PermissionError) else ""
        raise refused(str(path), f"The file cannot be written: {error.strerror}.{advice}") from None


def _write(path: Path, content: Content) -> None:
    with path.open("wb", buffering=2**20) as file:
        for piece in [content] if isinstance(content, str | bytes) else content:
            file.write(piece.encode("utf-8", "replace") if isinstance(piece, str) else piece)
