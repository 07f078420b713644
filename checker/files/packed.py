"""A mapping kept as bytes, at a tenth of the size of its nodes, so that a very long list fits in memory."""

import marshal
import zlib
from functools import lru_cache
from typing import Any

from checker.files.flat_mappings import FlatMapping, flat_mapping
from checker.files.nodes import Mapping, Node, Scalar, Sequence


class PackedMapping(Mapping):
    """Its nodes are made again whenever they are read, so changing them changes nothing."""

    __slots__ = ("_data",)

    def __init__(self, mapping: Mapping) -> None:
        self.line, self.column = mapping.line, mapping.column
        self._data = zlib.compress(marshal.dumps(_plain(mapping)), 1)

    def __getstate__(self) -> tuple[None, dict[str, object]]:
        return None, {"line": self.line, "column": self.column, "_data": self._data}

    @property
    def entries(self) -> dict[str, Node]:  # type: ignore[override]
        return _unpacked(self._data).entries

    @property
    def keys(self) -> dict[str, Scalar]:  # type: ignore[override]
        return _unpacked(self._data).keys


def _plain(node: Node) -> tuple[Any, ...]:
    if isinstance(node, Scalar):
        return node.text, node.line, node.column, node.quoted
    if isinstance(node, Sequence):
        return [*map(_plain, node.items)], node.line, node.column
    if isinstance(node, FlatMapping) and node.text:
        return node.text, node.line, node.column
    pairs = {name: (_plain(node.key(name)), _plain(value)) for name, value in node.entries.items()}
    return pairs, node.line, node.column


@lru_cache(maxsize=4)
def _unpacked(data: bytes) -> Mapping:
    mapping: Mapping = _node(marshal.loads(zlib.decompress(data)))
    return mapping


def _node(plain: tuple[Any, ...]) -> Any:
    content = plain[0]
    if type(content) is str:
        return Scalar(*plain) if len(plain) == 4 else flat_mapping(*plain)
    if type(content) is list:
        return Sequence([*map(_node, content)], plain[1], plain[2])
    entries = {name: _node(value) for name, (_, value) in content.items()}
    return Mapping(entries, plain[1], plain[2], {name: Scalar(*key) for name, (key, _) in content.items()})
