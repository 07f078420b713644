"""The files that a command has read, or would have: no report may overwrite them, and `--watch` watches them."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

# When a file was last changed and its size, or the names in a folder. It is empty for what does not exist.
Stamp = frozenset[object]
# By the path as it was named, and from just before it was read.
Stamps = dict[Path, Stamp]

_STAMPS: ContextVar[Stamps | None] = ContextVar("the inputs so far", default=None)


@contextmanager
def noting_inputs() -> Iterator[Stamps]:
    """What is noted inside counts for an enclosing block too."""
    stamps: Stamps = {}
    token = _STAMPS.set(stamps)
    try:
        yield stamps
    finally:
        _STAMPS.reset(token)
        add_inputs(stamps)


def add_inputs(stamps: Stamps) -> None:
    if (known := _STAMPS.get()) is not None:
        known.update({path: stamp for path, stamp in stamps.items() if path not in known})


def note_input(path: Path) -> None:
    """The file need not exist."""
    if (stamps := _STAMPS.get()) is not None and path not in stamps:
        stamps[path] = stamp_of(path)


def inputs_so_far() -> list[Path]:
    return list(_STAMPS.get() or ())


def existing_inputs() -> list[Path]:
    return [path for path, stamp in (_STAMPS.get() or {}).items() if stamp]


def stamp_of(path: Path) -> Stamp:
    try:
        if path.is_dir():
            return frozenset(entry.name for entry in path.iterdir() if not entry.name.startswith((".", "~$")))
        status = path.stat()
    except (OSError, ValueError):
        return frozenset()
    return frozenset([(status.st_mtime_ns, status.st_size)])


def same_file(one: Path, other: Path) -> bool:
    """Through links, and in any letter case where the file system ignores that."""
    try:
        return one.samefile(other)
    except OSError:
        return os.path.normcase(os.path.realpath(one)) == os.path.normcase(os.path.realpath(other))
    except ValueError:
        return False
