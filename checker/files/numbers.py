"""Numbers as people type them, with or without a unit."""

import math
import re
import unicodedata
from functools import lru_cache

from checker.files.problems import Refusal, quoted
from checker.files.units import BARE_UNITS, NO_UNIT, PURE, TEMPERATURE, Unit, describe, parse_unit, weight_advice

_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)
    (?: (?:(?P<whole>\d+)(?:\s+|-))? (?P<top>\d+)/(?P<bottom>\d+)
      | (?P<decimal>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?) )
    \s*(?P<unit>.*)""",
    re.VERBOSE | re.ASCII | re.DOTALL,
)
_PLAIN = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,30})?").fullmatch
_TYPOGRAPHY = str.maketrans(
    {"−": "-", "–": "-", "⁄": "/"}
    | dict.fromkeys("\xa0\u2007\u2009\u202f", " ")
    | {glyph: " " + unicodedata.normalize("NFKC", glyph).replace("⁄", "/") for glyph in "¼½¾⅛⅜⅝⅞"}
)
_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}
# Far beyond any part, and small enough that products of a few values stay finite.
_LARGEST = 1e30


def split_number(text: str) -> tuple[float, Unit]:
    """The number as written, and its unit."""
    if _PLAIN(text):
        return float(text), NO_UNIT
    tidy = text.translate(_TYPOGRAPHY).strip()
    if re.search(r"\d,\d", tidy):
        raise Refusal(
            f"the comma in {quoted(text)} could mark decimals or thousands. "
            "Write decimals with a point, and thousands with no separator."
        )
    match = _NUMBER.fullmatch(tidy) if len(tidy) < 200 else None
    if not match or re.match(r"[\d.:'_+-]", match["unit"].removeprefix("1/")):
        raise Refusal(f"{quoted(text)} is not a number. Write one such as 12.5, 1.2e4 or 1 1/4.")
    if match["decimal"]:
        number = float(match["decimal"])
    elif not int(match["bottom"]) or (match["whole"] and int(match["top"]) >= int(match["bottom"])):
        raise Refusal(f"{quoted(text)} is not a proper fraction. Write it as a decimal.")
    else:
        number = int(match["whole"] or 0) + int(match["top"]) / int(match["bottom"])
    if not math.isfinite(number) or number > _LARGEST:
        raise Refusal(f"{quoted(text)} is too large. The limit is {_LARGEST:g}.")
    return -number if match["sign"] == "-" else number, parse_unit(match["unit"])


@lru_cache(maxsize=65536)
def read_number(text: str, expected: Unit, system: str | None = None) -> float:
    """The value in base units. `system` is the file's `units`, which says what a bare number means."""
    number, unit = split_number(text)
    if unit is NO_UNIT:
        return float(bare_unit(text, number, expected, system).to_base(number))
    check_unit(unit, expected, text)
    return float(unit.to_base(number))


def check_unit(unit: Unit, expected: Unit, text: str) -> None:
    """Refuse a unit that does not measure what `expected` does."""
    if unit.dimension != expected.dimension or (unit.offset and not expected.offset):
        needed = f"{_kind(expected)}, such as {expected.text}" if expected.text else "a pure number"
        advice = weight_advice(unit.dimension, expected.dimension)
        raise Refusal(f"{quoted(text)} is {_kind(unit)}. Write {needed}.{advice}")


def read_truth(text: str) -> bool:
    try:
        return _TRUTHS[text.strip().lower()]
    except KeyError:
        raise Refusal(f"{quoted(text)} is neither true nor false.") from None


def bare_unit(text: str, number: float, expected: Unit, system: str | None) -> Unit:
    if (expected.dimension == PURE and expected.factor == 1) or (number == 0 and not expected.offset):
        return NO_UNIT
    if expected.dimension not in BARE_UNITS["metric"] or (expected.dimension == TEMPERATURE and not expected.offset):
        raise Refusal(f"{text} needs a written unit, as in {_example(text, expected)}.")
    if system is None:
        advice = f'Write {_example(text, expected)}, or put "units: metric" or "units: inch" at the top.'
        raise Refusal(f"{text} has no unit. {advice}")
    return parse_unit(BARE_UNITS[system][expected.dimension])


def _example(text: str, expected: Unit) -> str:
    return quoted(f"{text.strip()} {expected.text}")


def _kind(unit: Unit) -> str:
    return "a temperature" if unit.offset else describe(unit.dimension)
