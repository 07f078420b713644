"""Sentences with formulas in braces: "Use at least {min_length:up}."."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from checker.language.parser import parse
from checker.language.tree import Expression, FormulaError

_BRACES = re.compile(r"\{\{|\}\}|\{(?P<formula>[^{}]*?)(?::(?P<rounding>up|down))?\}|[{}]")
MAX_SLOTS = 20

_ROUNDINGS = {None: 0, "up": 1, "down": -1}


class Slot(NamedTuple):
    """`rounding` keeps advice on the safe side: 1 is up, -1 is down."""

    formula: Expression
    rounding: int = 0


class Template(NamedTuple):
    """`pieces` are the words around the slots, so there is one more of them."""

    text: str = ""
    pieces: tuple[str, ...] = ("",)
    slots: tuple[Slot, ...] = ()

    def fill(self, values: Sequence[str | None]) -> str:
        """A sentence with a value that is not known is left out."""
        unknown = tuple([value is None for value in values]) if None in values else ()
        return _format(self.pieces, unknown).format(*values)


@lru_cache(maxsize=4096)
def _format(pieces: tuple[str, ...], unknown: tuple[bool, ...]) -> str:
    first, *rest = (piece.replace("{", "{{").replace("}", "}}") for piece in pieces)
    text = first + "".join(
        ("\0" if unknown and unknown[slot] else f"{{{slot}}}") + piece for slot, piece in enumerate(rest)
    )
    return " ".join(part for part in re.split(r"(?<=[.!?])\s+", text) if "\0" not in part) if unknown else text


def parse_template(text: str) -> Template:
    pieces, slots, position = [""], list[Slot](), 0
    for match in _BRACES.finditer(text):
        pieces[-1] += text[position : match.start()]
        position = match.end()
        if match["formula"] is not None:
            if len(slots) == MAX_SLOTS:
                raise FormulaError(f"A message holds at most {MAX_SLOTS} formulas.", match.start())
            # Padded, so that a fault's offset counts from the start of the sentence.
            slots.append(Slot(parse(" " * (match.start() + 1) + match["formula"]), _ROUNDINGS[match["rounding"]]))
            pieces.append("")
        elif len(match[0]) == 2:
            pieces[-1] += match[0][0]
        else:
            raise FormulaError("This brace has no partner. Double it to print it.", match.start())
    pieces[-1] += text[position:].rstrip()
    return Template(text.strip(), tuple(pieces), tuple(slots))
