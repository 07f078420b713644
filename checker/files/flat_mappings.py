"""Mappings such as `{thickness: 12, material: S355}`, which hold two thirds of the values in a large design.

The parser is given each as one quoted value of the same length, and its nodes are made only if they are asked for.
Anything but plain words, on one line and evenly spaced, is left to the parser.
"""

import re
from dataclasses import dataclass, field
from typing import Any

from checker.files.nodes import Mapping, Scalar

MARK = "`"

_WORD = r"-?[\w.+][\w.+*/-]*+"
_VALUE = rf"{_WORD}(?: {_WORD})*+"
# With the start of its line, which shows that it is in no comment.
_FLAT = re.compile(
    rf"(\n[ \w:-]*+(?<= )(?:\{{\w++: )?)\{{((?:\w{{1,99}}+: {_VALUE}(?:, (?=\w)|(?=\}})))++)\}}", re.ASCII
)


@dataclass(slots=True, eq=False)
class FlatMapping(Mapping):
    """`text` is what stands between the braces, until the entries are first asked for."""

    text: str = field(default="", init=False)

    def words(self) -> list[str]:
        """Keys and values in turn."""
        return _words(self.text)

    def __getattr__(self, name: str) -> Any:
        if name not in ("entries", "keys"):
            raise AttributeError(name)
        self.entries, self.keys = entries, keys = {}, {}
        line, column = self.line, self.column + 1
        for pair in self.text.split(", "):
            key, value = pair.split(": ")
            keys[key], entries[key] = Scalar(key, line, column), Scalar(value, line, column + len(key) + 2)
            column += len(pair) + 2
        self.text = ""
        return getattr(self, name)


def _words(text: str) -> list[str]:
    return text.replace(": ", ", ").split(", ")


def flat_mapping(text: str, line: int, column: int) -> FlatMapping:
    mapping = object.__new__(FlatMapping)
    mapping.text, mapping.line, mapping.column = text, line, column
    return mapping


def with_stand_ins(text: str) -> tuple[str, list[str]]:
    """The text with a quoted value that starts with MARK for each flat mapping, and what was in their braces."""
    pieces = _FLAT.split(text)
    found = pieces[2::3]
    stand_ins = {inner: _stand_in(inner) for inner in set(found)}
    pieces[2::3] = map(stand_ins.__getitem__, found)
    return "".join(pieces), [inner for inner in found if stand_ins[inner][0] == "'"]


def _stand_in(inner: str) -> str:
    """A key that is written twice is a fault, which the parser must see."""
    keys = _words(inner)[::2]
    return f"'{MARK * len(inner)}'" if len(set(keys)) == len(keys) else f"{{{inner}}}"
