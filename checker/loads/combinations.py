"""Load combinations: further cases that are sums of the table's own, each with a factor."""

import re
from collections.abc import Collection
from typing import Annotated, NamedTuple

import numpy as np

from checker.assembly.cells import is_load
from checker.files.nodes import Mapping, Node, Sequence
from checker.files.problems import Place, Refusal, quoted, suggestion
from checker.files.reading import DocumentReading, Misfit, text_of
from checker.files.units import FORCE, MOMENT
from checker.files.validate import read_by
from checker.language.signatures import Mask, Values
from checker.packs.model import Definition

_SCHEMA = {
    "type": ["object", "array"],
    "additionalProperties": {"type": ["string", "number"]},
    "items": {"type": "string"},
}
_SIGN = re.compile(r"\s*([-+−]?)\s*")
# A name that starts with a digit must be set apart from its factor.
_FACTOR = re.compile(r"(\d{1,9}(?:\.\d*)?|\.\d+)(?:\s*[*×·]\s*|\s+x\s+|\s+|(?=[^\W\d]))")


class Combination(NamedTuple):
    name: str
    formula: str
    place: Place


def _read(node: Node, reading: DocumentReading) -> list[Combination]:
    if isinstance(node, Mapping):
        named = list(node.entries.items())
    elif isinstance(node, Sequence):
        named = [(text_of(item), item) for item in node.items]
    else:
        raise Misfit("must map names to sums of cases, as in {ULS: 1.35 D + 1.5 L}.")
    return [Combination(name, " ".join(text_of(item).split()), reading.document.place(item)) for name, item in named]


WrittenCombinations = Annotated[list[Combination], read_by(_read, _SCHEMA)]


def factors_of(formula: str, cases: Collection[str]) -> dict[str, float]:
    """A case's name may hold spaces, digits and signs, so the formula is read by the names that there are."""
    factors: dict[str, float] = {}
    rest = formula
    while rest:
        sign = _SIGN.match(rest)
        assert sign
        rest, factor = rest[sign.end() :], 1.0
        name = _case_at(rest, cases)
        if name is None and (number := _FACTOR.match(rest)):
            rest, factor = rest[number.end() :], float(number[1])
            name = _case_at(rest, cases)
        if name is None:
            word = re.split(r"\s[-+−]|\+", rest)[0].strip()
            raise Refusal(
                f"{quoted(formula)}: the table has no case {quoted(word)}.{suggestion(word, cases)} "
                'Write a sum of its cases, as in "1.35 D + 1.5 L".'
            )
        factors[name] = factors.get(name, 0) + (factor if sign[1] in ("", "+") else -factor)
        rest = rest[len(name) :].lstrip()
    if not factors:
        raise Refusal('The combination is empty. Write a sum of cases, as in "1.35 D + 1.5 L".')
    return factors


def _case_at(text: str, cases: Collection[str]) -> str | None:
    """The longest name that the text starts with, up to a sign or the end."""
    starts = [text[: end.start()].rstrip() for end in re.finditer(r"[-+−]|$", text[:300])]
    return next((start for start in reversed(starts) if start in cases), None)


def combine(filled: Mask, values: dict[Definition, Values], column: int, factors: dict[int, float]) -> None:
    """Fills a column of arrays that have one for each case. It has a row only where all its cases have one."""
    terms, weights = list(factors), np.array(list(factors.values()))
    filled[:, column] = filled[:, terms].all(axis=1)
    for definition, array in values.items():
        own = array[:, terms]
        if is_load(definition):
            array[:, column] = (own * weights).sum(axis=1)
            continue
        own = np.where(filled[:, [column]], own, np.nan)
        highest, stated = np.fmax.reduce(own, axis=1), ~np.isnan(own)
        differs = stated & (own != highest[:, None])
        if definition.type.dimension in (FORCE, MOMENT):
            differs = stated
        elif not definition.type.is_point:  # a case with no temperature can take another's, but not its point of action
            differs |= stated != stated.any(axis=1, keepdims=True)
        if differs.any():
            raise Refusal(f"Its cases state {definition.name}, which cannot be summed. Combine them in the solver.")
        array[:, column] = highest
