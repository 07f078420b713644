"""YAML and JSON to nodes.

Built from the parser's events. PyYAML's own resolver would turn `10.10` into 10.1 and `0510` into 328
and drop repeated keys, and libyaml's composer recurses in C, where deep nesting crashes the process.
"""

import gc
import hashlib
import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from checker.files.flat_mappings import MARK, flat_mapping, with_stand_ins
from checker.files.nodes import MAX_DEPTH, Document, Mapping, Node, Scalar, Sequence
from checker.files.packed import PackedMapping
from checker.files.problems import InputError, Place, Problem, quoted
from checker.files.text import decode, read_bytes

MAX_VALUES = 20_000_000
# Past this many, the entries of a list at the top of a file are packed.
UNPACKED_ITEMS = 20_000
# Aliases may multiply a file's values this much, or add `_FREE_ALIASED_VALUES`, whichever is more.
MAX_ALIAS_GROWTH = 100
_FREE_ALIASED_VALUES = 200_000

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PLAIN_TAGS = {None, "!", *(f"tag:yaml.org,2002:{tag}" for tag in ("str", "int", "float", "bool", "map", "seq"))}
_SURROGATE_PAIR = re.compile(r"(?<!\\)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)
_TOO_DEEP = f"The data is nested deeper than the limit of {MAX_DEPTH} levels."
_SPACES = dict.fromkeys((160, 8199, 8201, 8239), " ")


def read_document(path: Path, problems: list[Problem]) -> Document:
    """Faults that leave the rest readable are added to `problems`; any other raises InputError."""
    data = read_bytes(path)
    root = parse_yaml(decode(data, str(path)), str(path), problems)
    return Document(str(path), root, hashlib.sha256(data).hexdigest())


def parse_yaml(text: str, file: str, problems: list[Problem]) -> Node:
    if not text.isascii():
        text = text.translate(_SPACES)
    if file.lower().endswith(".json"):  # JSON escapes some characters in two halves, which YAML does not join
        text = _SURROGATE_PAIR.sub(lambda pair: json.loads(f'"{pair[0]}"'), text)
        if _Parser is yaml.BaseLoader:  # unlike libyaml, it takes no tab between values
            text = text.replace("\t", " ")
    with collector_paused():
        if root := _with_flat_mappings(text, file, problems):
            return root
        try:
            return _Builder(text, file, problems).document()
        except yaml.YAMLError as error:
            raise InputError([_syntax_problem(error, text, file)]) from None


def _with_flat_mappings(text: str, file: str, problems: list[Problem]) -> Node | None:
    """The quick way. None unless each stand-in came out as a value, as it does not inside a longer text."""
    shortened, flat = with_stand_ins(text) if f"'{MARK}" not in text else (text, [])
    if not flat:
        return None
    builder = _Builder(shortened, file, [], flat[::-1])
    try:
        root = builder.document()
    except (yaml.YAMLError, InputError):
        return None
    if builder.flat:
        return None
    problems += builder.problems
    return root


@contextmanager
def collector_paused() -> Iterator[None]:
    """Building many small objects sets off the garbage collector again and again, for nothing."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


class _Builder:
    """`flat` are the texts of the flat mappings that are yet to come, the next one last."""

    def __init__(self, text: str, file: str, problems: list[Problem], flat: list[str] | None = None) -> None:
        self.flat = flat
        self.next_event: Any = _Parser(text).get_event
        self.file = file
        self.problems = problems
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.written = 0
        self.aliased = 0
        self.deepest = 0

    def document(self) -> Node:
        self.next_event()
        if type(self.next_event()) is yaml.StreamEndEvent:
            return Scalar("", 1, 1)
        root = self.node(self.next_event(), 0)
        self.next_event()
        if type(event := self.next_event()) is not yaml.StreamEndEvent:
            raise self.fatal(event, "A second document starts here. Keep one document in a file.")
        return root

    def node(self, event: Any, depth: int) -> Node:
        kind = type(event)
        if kind is yaml.ScalarEvent and event.tag is None and event.anchor is None:  # nearly all that a file holds
            self.written += 1
            mark = event.start_mark
            if not (style := event.style):
                return Scalar(event.value, mark.line + 1, mark.column + 1, False)
            if not (self.flat and style == "'" and event.value.startswith(MARK)):
                return Scalar(event.value, mark.line + 1, mark.column + 1, True)
            if depth >= MAX_DEPTH:
                raise self.too_deep(event)
            self.written += 2 * self.flat[-1].count(":")
            self.deepest = max(self.deepest, depth + 1)
            return flat_mapping(self.flat.pop(), mark.line + 1, mark.column + 1)
        if kind is yaml.AliasEvent:
            return self.alias(event, depth)
        if event.tag not in _PLAIN_TAGS:
            raise self.fatal(event, f"The tag {quoted(event.tag)} is not supported. Remove it, or quote the text.")
        before, deepest_outside = self.written + self.aliased, self.deepest
        self.written += 1
        self.deepest = depth
        mark = event.start_mark
        node: Node
        if kind is yaml.ScalarEvent:
            node = Scalar(event.value, mark.line + 1, mark.column + 1, bool(event.style))
        elif depth >= MAX_DEPTH:
            raise self.too_deep(event)
        elif kind is yaml.MappingStartEvent:
            node = self.mapping(Mapping({}, mark.line + 1, mark.column + 1, {}), depth + 1)
        else:
            node = self.sequence(Sequence([], mark.line + 1, mark.column + 1), depth + 1)
        if kind is not yaml.ScalarEvent and self.deepest == depth:
            self.deepest += 1  # for its scalars
        if event.anchor:
            self.anchors[event.anchor] = node, self.written + self.aliased - before, self.deepest - depth
        if deepest_outside > self.deepest:
            self.deepest = deepest_outside
        if before > MAX_VALUES:
            raise self.too_many(event)
        return node

    def alias(self, event: Any, depth: int) -> Node:
        if event.anchor not in self.anchors:
            raise self.fatal(event, f"No complete anchor &{event.anchor} comes before this alias.")
        node, size, height = self.anchors[event.anchor]
        self.written += 1
        self.aliased += size
        self.deepest = max(self.deepest, depth + height)
        if self.deepest > MAX_DEPTH:
            raise self.too_deep(event)
        if self.aliased > min(MAX_VALUES, max(_FREE_ALIASED_VALUES, MAX_ALIAS_GROWTH * self.written)):
            raise self.fatal(event, f"Aliases expand the file past the limit of {MAX_ALIAS_GROWTH} times its values.")
        return node

    def sequence(self, sequence: Sequence, depth: int) -> Sequence:
        items = sequence.items
        while type(event := self.next_event()) is not yaml.SequenceEndEvent:
            item = self.node(event, depth)
            items.append(
                PackedMapping(item) if len(items) >= UNPACKED_ITEMS and type(item) is Mapping and depth == 2 else item
            )
            if self.written > MAX_VALUES:
                raise self.too_many(event)
        if len(items) > 2 and type(items[0]) is Scalar:
            # [0,60] is two numbers, but in [0, 1,500] the commas are spaced in two ways.
            split = [_split_number(left, right) for left, right in pairwise(items)]
            if any(split) and not all(split):
                index = next(index for index, number in enumerate(split) if number)
                self.comma_in_number(items[index], split[index])
        return sequence

    def mapping(self, mapping: Mapping, depth: int) -> Mapping:
        entries, keys = mapping.entries, mapping.keys
        previous: Node = mapping
        next_event, node = self.next_event, self.node
        while type(event := next_event()) is not yaml.MappingEndEvent:
            key, value = node(event, depth), node(next_event(), depth)
            if not isinstance(key, Scalar):
                raise self.fatal(event, "A key must be a plain name. Quote text that starts with { or [.")
            if key.text in keys:
                first = keys[key.text].line
                self.fault(key, f"{quoted(key.text)} is written twice; it is also on line {first}. Keep one.")
            elif type(value) is Scalar and not value.text and (number := _split_number(previous, key)):
                self.comma_in_number(previous, number)
            else:
                entries[key.text], keys[key.text] = value, key
            previous = value
            if self.written > MAX_VALUES:
                raise self.too_many(event)
        if "<<" in entries:
            self.merge(mapping)
        return mapping

    def merge(self, mapping: Mapping) -> None:
        merged = mapping.entries.pop("<<")
        for source in merged.items if isinstance(merged, Sequence) else [merged]:
            if not isinstance(source, Mapping):
                self.fault(mapping.keys["<<"], "Only mappings can be merged with <<.")
                continue
            for name, value in source.entries.items():
                mapping.entries.setdefault(name, value)
                mapping.keys.setdefault(name, source.keys[name])

    def comma_in_number(self, node: Node, number: str) -> None:
        self.fault(
            node,
            f"The comma in {quoted(number)} splits it in two. Write decimals with a point, "
            "thousands with no separator, and a space after a comma that separates values.",
        )

    def fault(self, node: Node, message: str) -> None:
        self.problems.append(Problem(Place(self.file, node.line, node.column), message))

    def too_many(self, event: Any) -> InputError:
        return self.fatal(event, f"The file holds more than the limit of {MAX_VALUES:,} values. Split it.")

    def too_deep(self, event: Any) -> InputError:
        return self.fatal(event, _TOO_DEEP)

    def fatal(self, event: Any, message: str) -> InputError:
        mark = event.start_mark
        return InputError([Problem(Place(self.file, mark.line + 1, mark.column + 1), message)])


def _split_number(left: Node, right: Node) -> str:
    """The text of two scalars that only a comma between digits keeps apart, else nothing."""
    if not (isinstance(left, Scalar) and isinstance(right, Scalar)):
        return ""
    touching = left.line == right.line and left.column + len(left.text) + 1 == right.column
    return f"{left.text},{right.text}" if touching and left.text[-1:].isdigit() and right.text[:1].isdigit() else ""


def _syntax_problem(error: yaml.YAMLError, text: str, file: str) -> Problem:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        before = text[: control.start() if control else 0]
        place = Place(file, before.count("\n") + 1, len(before) - before.rfind("\n"))
        return Problem(place, "This is not YAML or JSON text: it holds a control character. Remove it.")
    mark, opened = error.problem_mark, error.context_mark
    if "nesting depth" in str(error.problem):
        return Problem(Place(file, mark.line + 1, mark.column + 1), _TOO_DEEP)
    lines = text.splitlines()
    message = f"This is not valid YAML: {error.problem}"
    if opened and opened.line != mark.line:
        message += f" ({error.context} from line {opened.line + 1})"
    if mark.line < len(lines) and "\t" in lines[mark.line][: mark.column + 1]:
        advice = "Indent with spaces, not tabs."
    elif any(re.match(r"[^{\[]*[{\[].*\s#\d", line) for line in lines[(opened or mark).line : mark.line + 1]):
        advice = 'A # starts a comment: quote a size such as "#10-32".'
    else:
        advice = "Check the indentation, brackets and quotes."
    return Problem(Place(file, mark.line + 1, mark.column + 1), f"{message}. {advice}")
