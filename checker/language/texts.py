"""Text as numbers, so that every value is a float array in which NaN means unknown."""

import math
import re
from collections.abc import Collection, Sequence
from functools import lru_cache
from itertools import repeat
from threading import Lock

MAX_TEXT_LENGTH = 500

_texts: list[str] = []
_codes: dict[str | None, float] = {}
_adding = Lock()


def code_of(text: str) -> float:
    return _codes[text] if text in _codes else codes_of([text])[0]


def codes_of(texts: Sequence[str | None]) -> list[float]:
    """NaN for None."""
    with _adding:
        new = [text for text in dict.fromkeys(texts) if text is not None and text not in _codes]
        _texts.extend(new)
        _codes.update(zip(new, map(float, range(len(_codes), len(_texts))), strict=True))
    return list(map(_codes.get, texts, repeat(math.nan)))


def choice_for(text: str, choices: Collection[str]) -> str | None:
    """In any letter case, and with spaces or underscores for hyphens."""
    if text in choices:
        return text
    return next((choice for choice in choices if _loosely(choice) == _loosely(text)), None)


@lru_cache(maxsize=4096)
def _loosely(word: str) -> str:
    return re.sub(r"[\s_-]+", "-", word.casefold())


def text_of(code: float) -> str:
    return _texts[int(code)]
