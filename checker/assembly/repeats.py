"""Mappings of single values, read from what earlier ones were read as.

A large file repeats a few sets of keys, with a few words and many bare numbers. Only what drew no remark is kept, so
whatever needs one still goes through the model.
"""

import math
import re
from collections.abc import Hashable
from typing import Any, NamedTuple, TypeAlias

from checker.assembly.values import unit_for
from checker.files.flat_mappings import FlatMapping
from checker.files.nodes import Mapping, Scalar
from checker.files.numbers import bare_unit
from checker.files.problems import Refusal
from checker.packs.model import Definition

Inputs: TypeAlias = dict[str, Any]
# Keys and values in turn. A quoted value is in a tuple, as "null" is not null.
Words: TypeAlias = list[Any]

_MOST_KEPT = 20_000
# Not with three decimals, which may be thousands.
_BARE_NUMBER = re.compile(r"-?[0-9]{1,15}(?:\.(?:[0-9]{1,2}|[0-9]{4,30}))?").fullmatch


class _Range(NamedTuple):
    """What a bare number means for an input, and the values that need no remark."""

    name: str
    factor: float
    offset: float
    least: float
    most: float


class Repeats:
    """For the mappings at one place in a subject. `plain` are the keys that state one input and nothing else."""

    def __init__(self, plain: dict[str, Definition], system: str | None) -> None:
        self._plain, self._system = plain, system
        self._keys: dict[str, tuple[dict[Hashable, Inputs], _Range | None]] = {}
        # For each set of keys, where their values stand among the words, in the order in which the model reads them.
        self._orders: dict[tuple[str, ...], list[tuple[int, dict[Hashable, Inputs], _Range | None]]] = {}

    def recall(self, words: Words) -> Inputs | None:
        if (order := self._orders.get(tuple(words[::2]))) is None:
            return None
        inputs: Inputs = {}
        for position, known, bare in order:
            if (stated := known.get(word := words[position])) is not None:
                inputs |= stated
            elif bare and type(word) is str and _BARE_NUMBER(word):
                name, factor, offset, least, most = bare
                inputs[name] = number = float(word) * factor + offset
                if not least <= number <= most:
                    return None
            else:
                return None
        return inputs

    def keep(self, words: Words, by_key: dict[str, Inputs]) -> None:
        keys, order = tuple(words[::2]), []
        for key, stated in by_key.items():
            if key not in self._keys:
                self._keys[key] = {}, _range_of(self._plain[key], self._system) if key in self._plain else None
            position, (known, bare) = 2 * keys.index(key) + 1, self._keys[key]
            if len(known) < _MOST_KEPT:
                known[words[position]] = stated
            order.append((position, known, bare))
        self._orders[keys] = order


def words_of(node: Mapping) -> Words | None:
    """None unless all of its values are single."""
    if type(node) is FlatMapping and node.text:
        return node.words()
    words: Words = []
    for key, value in node.entries.items():
        if type(value) is not Scalar:
            return None
        words += key, (value.text,) if value.quoted else value.text
    return words


def _range_of(definition: Definition, system: str | None) -> _Range | None:
    entry = definition.entry
    if definition.type.kind != "number" or not entry or entry.integer or entry.names_case:
        return None
    try:
        unit = bare_unit("1", 1, unit_for(definition, system), system)
    except Refusal:
        return None
    (low, high), (least, most) = entry.usual or (-math.inf, math.inf), definition.bounds
    return _Range(definition.name, unit.factor, unit.offset, max(least, low), min(most, high))
