"""Reading the files of a long run on several cores.

This process reads from the first file on. If that lasts, workers join in from the last file back, and hand over what
they have read. Whatever a worker fails at is read here, so that workers change only the time that a run takes.
"""

import gc
import math
import os
import pickle
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import repeat
from typing import IO, TYPE_CHECKING, Any, TypeVar

from checker.files.inputs import add_inputs, noting_inputs
from checker.run.designs import Loader
from checker.run.handover import packed, unpacked

if TYPE_CHECKING:
    from subprocess import Popen

# A worker takes half a second to start, and a shorter run would only wait for it.
PATIENCE_SECONDS = 1.0
# More would wait for this process to take their work over.
_MOST_JOBS = 8
# Files are dealt out in lots, so that small ones do not each cost a message.
_MOST_LOTS = 100
_START = f"import pickle, sys; sys.path = pickle.load(sys.stdin.buffer); from {__name__} import serve; serve()"

_Item = TypeVar("_Item")
_Read = TypeVar("_Read")


def read_all(
    read: Callable[[_Item, Loader], _Read], items: Sequence[_Item], loader: Loader, jobs: int | None
) -> Iterator[_Read]:
    """In their order. `jobs` is the most processes, this one included, or None for one on each core."""
    if (count := min(jobs or min(_cores(), _MOST_JOBS), len(items)) - 1) < 1:
        yield from (read(item, loader) for item in items)
        return
    size = math.ceil(len(items) / _MOST_LOTS)
    crew = _Crew((read, loader.settings), [items[start : start + size] for start in range(0, len(items), size)])
    try:
        for _ in range(count):
            threading.Thread(target=crew.employ, daemon=True).start()
        for lot, answer in crew.tasks:
            handed = [] if answer.cancel() else _taken_over(answer.result(), loader)
            yield from handed or (read(item, loader) for item in lot)
    finally:
        crew.dismiss()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Crew:
    """Each worker has a thread here, which feeds it. The `briefing` is its function and its settings."""

    def __init__(self, briefing: object, lots: list[Any]) -> None:
        from concurrent.futures import Future

        self.tasks: list[tuple[Any, Future[bytes]]] = [(lot, Future()) for lot in lots]
        self._briefing, self._from_the_end = briefing, reversed(self.tasks)
        self._is_over = threading.Event()
        self._workers: list[Popen[bytes]] = []

    def employ(self) -> None:
        """The answers are fetched last, as a pipe is slow while this process is busy."""
        if self._is_over.wait(PATIENCE_SECONDS):
            return
        from subprocess import DEVNULL, PIPE, Popen

        command, claimed, answers = [sys.executable, "-P", "-c", _START], [], []
        with suppress(Exception), Popen(command, stdin=PIPE, stdout=PIPE, stderr=DEVNULL) as worker:
            self._workers.append(worker)
            _ask(worker, sys.path, self._briefing)
            for lot, answer in self._from_the_end:
                if self._is_over.is_set() or not answer.set_running_or_notify_cancel():
                    break
                claimed.append(answer)
                _ask(worker, lot)
            answers = _ask(worker, [])
            worker.kill()
        for answer, data in zip(claimed, answers or repeat(b""), strict=False):
            answer.set_result(data)

    def dismiss(self) -> None:
        self._is_over.set()
        for worker in self._workers:
            worker.kill()


def _ask(worker: "Popen[bytes]", *messages: object) -> Any:
    assert worker.stdin and worker.stdout
    for message in messages:
        _send(message, worker.stdin)
    return pickle.load(worker.stdout)


def _send(message: object, stream: IO[bytes]) -> None:
    pickle.dump(message, stream)
    stream.flush()


def _taken_over(data: bytes, loader: Loader) -> list[Any]:
    with suppress(Exception):
        results, inputs, pack_files = unpacked(data, loader)
        add_inputs(inputs)
        loader.pack_files |= pack_files
        return list(results)
    return []


def serve() -> None:
    """A worker's whole life. It reports each lot done, until an empty one asks for the answers."""
    requests, replies, sys.stdout = sys.stdin.buffer, sys.stdout.buffer, sys.stderr
    read, settings = pickle.load(requests)
    loader, answers = Loader(settings), []
    gc.disable()
    _send(None, replies)
    while lot := pickle.load(requests):
        answers.append(b"")
        with suppress(Exception), noting_inputs() as inputs:
            answers[-1] = packed(([read(item, loader) for item in lot], inputs, loader.pack_files), loader)
        _send(None, replies)
    _send(answers, replies)
