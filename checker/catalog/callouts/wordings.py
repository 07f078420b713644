"""A company's own words and part numbers, put into words that the grammar knows."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache
from typing import TypeAlias

from checker.catalog.spelling import fold

# What is written and what it means, such as ("SHC-{d}-{l}", "M{d}x{l} socket head screw").
Wordings: TypeAlias = tuple[tuple[str, str], ...]

_FIELD = re.compile(r"\{(\w+)\}")
_NUMBER = r"(\d{1,6}(?:[.,/]\d{1,4})?)"
_in_use: ContextVar[Callable[[str], str] | None] = ContextVar("wordings", default=None)


@contextmanager
def wordings_in_use(wordings: Wordings) -> Iterator[None]:
    """Within it, every description is read with these."""
    token = _in_use.set(_rewording(wordings) if wordings else None)
    try:
        yield
    finally:
        _in_use.reset(token)


def reworded(text: str) -> str:
    reword = _in_use.get()
    return reword(text) if reword else text


@lru_cache(maxsize=8)
def _rewording(wordings: Wordings) -> Callable[[str], str]:
    rules = []
    for written, means in sorted(wordings, key=lambda wording: -len(wording[0])):
        pieces = _FIELD.split(fold(written))
        literals, names = pieces[::2], pieces[1::2]
        # Figures may follow a word directly, as in "Stehbolzen8", but are never part of a longer number.
        end = r"(?![a-z\d])" if not literals[-1] or literals[-1][-1].isdigit() else "(?![a-z])"
        pattern = re.compile(r"(?<![a-z\d])" + _NUMBER.join(map(re.escape, literals)) + end)
        rules.append((max(literals, key=len), pattern, names, means))

    has_a_clue = re.compile("|".join(re.escape(clue) for clue, *_ in rules)).search

    def reword(text: str) -> str:
        if not has_a_clue(folded := fold(text)):
            return text
        changed = folded
        for clue, pattern, names, means in rules:
            if clue in changed:
                changed = pattern.sub(_filler(names, means), changed)
        return text if changed == folded else changed

    return reword


def _filler(names: list[str], means: str) -> Callable[[re.Match[str]], str]:
    def fill(match: re.Match[str]) -> str:
        numbers = dict(zip(names, match.groups(), strict=True))
        return f" {_FIELD.sub(lambda field: numbers.get(field[1].lower(), field[0]), means)} "

    return fill
