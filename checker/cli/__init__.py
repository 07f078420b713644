"""The `boltcheck` command. Each module in `commands` is one subcommand, loaded only when it is run."""

import atexit
import gc
import glob
import io
import keyword
import os
import pkgutil
import sys
from contextlib import suppress
from importlib import import_module
from typing import Any, NoReturn

import click

from checker.cli import commands
from checker.cli.output import print_aside, print_problems, silence
from checker.files import progress
from checker.files.inputs import noting_inputs
from checker.files.problems import InputError
from checker.version import __version__

_BAD_INPUT, _INTERRUPTED = 2, 130
_PATTERN_FLAGS = ("--select", "--ignore", "--exclude", "--subject")
_DEBUG_VARIABLE = "BOLTCHECK_DEBUG"
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [module.name.removesuffix("_") for module in pkgutil.iter_modules(commands.__path__)]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        module = f"{cmd_name}_" if keyword.iskeyword(cmd_name) else cmd_name
        command: click.Command = import_module(f"{commands.__name__}.{module}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            with noting_inputs():
                return super().invoke(ctx)
        except InputError as error:
            print_problems(error.problems)
            ctx.exit(_BAD_INPUT)
        except KeyboardInterrupt:  # click would exit with 1, which means a violation
            ctx.exit(_INTERRUPTED)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="boltcheck", message="%(prog)s %(version)s")
def cli() -> None:
    """Check bolted joints against design rules.

    \b
    Exit status:
      0  pass
      1  a rule is violated
      2  bad input or usage, nothing to check, or boltcheck could not finish
      3  no violation, but a rule is undetermined
    """


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a pipe on Windows would otherwise choke on ≥
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace", newline="\n")
    progress.WANTED.set(True)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # nothing here needs its threads, which spin on import
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # else it scans every installed package
    atexit.register(gc.freeze)  # spares a last sweep over every result
    if sys.argv[1:2] in (["check"], ["bom"]):  # these keep nearly all that they make
        gc.disable()
        _keep_freed_memory()
    try:
        arguments = expand_paths(sys.argv[1:]) if os.name == "nt" else sys.argv[1:]
        cli(args=arguments, prog_name="boltcheck")
    except SystemExit:
        raise
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except BaseException as error:  # Python would exit with 1, which means a violation
        _give_up(error)


def _keep_freed_memory() -> None:
    """glibc would hand each frame's arrays back to the system, and take a page fault for every 4 kB of the next."""
    if sys.platform == "linux":
        with suppress(ImportError, OSError, AttributeError):
            import ctypes

            set_option = ctypes.CDLL(None).mallopt
            set_option(_M_MMAP_THRESHOLD, 2**24)
            set_option(_M_TRIM_THRESHOLD, 2**29)


def expand_paths(arguments: list[str]) -> list[str]:
    """Windows leaves `*.yaml` to the program. click would also turn a pattern for rules into the names of files."""
    expanded = []
    for before, argument in zip(["", *arguments], arguments, strict=False):
        is_path = before not in _PATTERN_FLAGS and arguments[0] != "rules" and not os.path.lexists(argument)
        path = os.path.expanduser(argument) if is_path else argument  # noqa: PTH111 (it keeps the rest as written)
        expanded += (is_path and sorted(glob.glob(path, recursive=True))) or [path]  # noqa: PTH207 (may be absolute)
    return expanded


def _give_up(error: BaseException) -> NoReturn:
    with suppress(Exception):
        if os.environ.get(_DEBUG_VARIABLE):
            import traceback

            traceback.print_exception(error)
        error.__traceback__ = None  # frees what the run held
        print_aside(f"boltcheck: error: {_cause(error)}")
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError, ValueError):
            silence(stream)
    sys.exit(_BAD_INPUT)


def _cause(error: BaseException) -> str:
    if isinstance(error, MemoryError):
        return "There is not enough memory to finish. Check fewer joints at a time."
    if isinstance(error, OSError) and error.strerror:
        return f"The run could not finish: {error.strerror}."
    what = f"{type(error).__name__}: {' '.join(str(error).split())[:200]}"
    return f"boltcheck itself failed ({what}). Set {_DEBUG_VARIABLE}=1 for the details, and report them."
