"""One spelling for the many ways in which a designation is typed."""

import re
import unicodedata
from functools import lru_cache

_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("×✕✖х*", "x")
    | {"Х": "x", "М": "m", "⁄": "/", "ß": "ss", "№": "#", "⌀": "ø", "∅": "ø"}
    | dict.fromkeys("‐‑‒–—−", "-")
    | dict.fromkeys("″“”", '"')
    | dict.fromkeys("′‘’´", "'")
    | dict.fromkeys("®™\u200b\ufeff\xad", "")
    | {glyph: " " + unicodedata.normalize("NFKC", glyph).replace("⁄", "/") for glyph in "¼½¾⅛⅜⅝⅞"}
)


@lru_cache(maxsize=32768)
def fold(text: str) -> str:
    """Lower case, without accents, with plain signs and single spaces."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text.translate(_TYPOGRAPHY))
        text = "".join(char for char in letters if not unicodedata.combining(char))
    return " ".join(text.lower().replace("*", "x").replace("''", '"').split())


def squeeze(text: str) -> str:
    """Without the spaces and hyphens that people put in or leave out of a name."""
    return re.sub(r"[\s_,-]+", "", text)
