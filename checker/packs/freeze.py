"""Compiled packs to JSON and back.

Every value has a number in one pool. Containers are stored in layers, each after those that it holds. A layer's
objects of one class are stored together, so that rebuilding them takes no Python loop.
Only the package's own dataclasses and named tuples can be rebuilt, and none of their code is run.
"""

import dataclasses
import sys
from binascii import a2b_base64, b2a_base64
from collections import deque
from collections.abc import Iterable
from itertools import islice, repeat
from typing import Any

import numpy as np

_ATOMS = (str, int, float, bool, type(None))
_COLLECTIONS: dict[str, type] = {kind.__name__: kind for kind in (tuple, list, set, frozenset, dict)}
_NUMBER = "<u4"
_PACKAGE = __name__.partition(".")[0]

# A value's layer, its kind, and its position among the layer's values of that kind.
_Address = tuple[int, type, int]


def freeze(root: object) -> Any:
    """Raises TypeError for a value that `thaw` could not rebuild."""
    freezer = _Freezer()
    address = freezer.add(root)
    starts: dict[tuple[int, type], int] = {(0, object): 0}
    size = len(freezer.atoms)
    groups = sorted(freezer.groups, key=lambda group: group[0])
    for group in groups:
        starts[group], size = size, size + len(freezer.groups[group])
    layers = []
    for layer, kind in groups:
        rows = freezer.groups[layer, kind]
        name = kind.__name__ if kind in _COLLECTIONS.values() else f"{kind.__module__}:{kind.__name__}"
        numbers = [starts[part[:2]] + part[2] for row in rows for part in row]
        layers.append([name, _packed(list(map(len, rows))), _packed(numbers)])
    return [freezer.atoms, layers, starts[address[:2]] + address[2]]


def thaw(frozen: Any) -> Any:
    pool, layers, root = frozen
    for name, *packed in layers:
        kind = _COLLECTIONS.get(name) or _own_class(name)
        lengths, numbers = (np.frombuffer(a2b_base64(text), _NUMBER).tolist() for text in packed)
        parts = list(map(pool.__getitem__, numbers))
        if dataclasses.is_dataclass(kind):
            made: list[Any] = list(map(object.__new__, repeat(kind, len(lengths))))
            for index, field in enumerate(fields := dataclasses.fields(kind)):
                deque(map(object.__setattr__, made, repeat(field.name), parts[index :: len(fields)]), 0)
            pool += made
        elif kind is dict:
            pairs = zip(parts[::2], parts[1::2], strict=True)
            pool += [dict(islice(pairs, length // 2)) for length in lengths]
        else:
            rows = map(islice, repeat(iter(parts)), lengths)
            pool += map(kind, rows) if name in _COLLECTIONS else map(tuple.__new__, repeat(kind), rows)
    return pool[root]


def _packed(numbers: list[int]) -> str:
    """Parsing them as JSON would take a third of the time that a small check spends on its packs."""
    return b2a_base64(np.array(numbers, _NUMBER).tobytes(), newline=False).decode()


def _own_class(name: str) -> type:
    module, _, own_name = name.partition(":")
    kind = getattr(sys.modules.get(module), own_name, None)
    if isinstance(kind, type) and _is_plain_data(kind):
        return kind
    raise TypeError(f"{name} is not plain data")


def _is_plain_data(kind: type) -> bool:
    is_ours = kind.__module__.partition(".")[0] == _PACKAGE
    return is_ours and (dataclasses.is_dataclass(kind) or issubclass(kind, tuple))


class _Freezer:
    def __init__(self) -> None:
        self.atoms: list[object] = []
        self.groups: dict[tuple[int, type], list[tuple[_Address, ...]]] = {}
        self.by_identity: dict[int, _Address] = {}
        self.by_content: dict[object, _Address] = {}

    def add(self, value: Any) -> _Address:
        if id(value) not in self.by_identity:
            self.by_identity[id(value)] = self.add_atom(value) if type(value) in _ATOMS else self.add_container(value)
        return self.by_identity[id(value)]

    def add_atom(self, value: object) -> _Address:
        content = repr(value)  # which tells 1 from 1.0 and True, and 0.0 from -0.0
        if content not in self.by_content:
            self.by_content[content] = 0, object, len(self.atoms)
            self.atoms.append(value)
        return self.by_content[content]

    def add_container(self, value: Any) -> _Address:
        kind, row = type(value), tuple(map(self.add, _parts(value)))
        if (kind, row) in self.by_content:
            return self.by_content[kind, row]
        layer = 1 + max((part[0] for part in row), default=0)
        group = self.groups.setdefault((layer, kind), [])
        group.append(row)
        if isinstance(value, tuple | frozenset):
            self.by_content[kind, row] = layer, kind, len(group) - 1
        return layer, kind, len(group) - 1


def _parts(value: Any) -> Iterable[Any]:
    kind = type(value)
    if kind is dict:
        return [part for item in value.items() for part in item]
    if kind not in _COLLECTIONS.values() and not _is_plain_data(kind):
        raise TypeError(f"{kind.__name__} is not plain data")
    if isinstance(value, tuple | list | set | frozenset):
        return value
    return [getattr(value, field.name) for field in dataclasses.fields(value)]
