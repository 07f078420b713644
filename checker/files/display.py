"""Values back to text, in the units that the reader works in."""

import math
import re
from functools import cache, lru_cache

from checker.files.units import (
    BARE_UNITS,
    CELSIUS,
    FAHRENHEIT,
    NO_UNIT,
    PURE,
    TEMPERATURE,
    Dimension,
    Unit,
    compose,
    parse_unit,
)

# Spellings that pint's default registry reads as we do, so that a report's units mean the same to others.
_PORTABLE = {
    "metric": {"mm", "um", "cm", "m", "N", "kN", "MN", "GN", "Pa", "kPa", "MPa", "GPa", "bar", "kg", "g", "W", "kW"},
    "inch": {"in", "ft", "lbf", "kip", "psi", "ksi", "hp"},
}
_IN_BOTH = {"s", "min", "K", "deg", "rad", "rpm", "percent", "turn", "kg", "W", "kW"}
_BASES = {"metric": ("mm", "N"), "inch": ("in", "lbf")}
_THOUSANDFOLD = {"N": "kN", "N/mm": "kN/mm", "psi": "ksi"}
_PRINTED = {"degC": "°C", "degF": "°F", "deg": "°", "percent": "%"}
# Controls, marks of direction, line separators, and what UTF-8 or XML cannot hold.
_STEERING = re.compile(r"[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


@cache
def display_unit(dimension: Dimension, is_point: bool, system: str, preferred: Unit | None = None) -> Unit:
    """The preferred unit where it belongs to the system, else the system's own."""
    if is_point:
        return CELSIUS if system == "metric" else FAHRENHEIT
    if preferred and preferred.dimension == dimension and not preferred.offset:
        text = {"%": "percent", "°": "deg"}.get(preferred.text, preferred.text)
        if set(re.split(r"[*/]", re.sub(r"^1/|\^\d", "", text))) <= _PORTABLE[system] | _IN_BOTH:
            return preferred._replace(text=text)
    if dimension == PURE:
        return NO_UNIT
    usual = BARE_UNITS[system].get(dimension) if dimension != TEMPERATURE else None
    return parse_unit(usual or compose(dimension, *_BASES[system]))


def format_number(number: float, digits: int = 4) -> str:
    """To a few significant figures, with no exponent at everyday sizes."""
    if math.isnan(number):
        return "unknown"
    if number == 0:
        return "0"
    if 10 ** (digits - 1) <= abs(number) < 1e7:
        return f"{number:.0f}"
    text = f"{number:.{digits}g}"
    return text.replace("e+0", "e").replace("e+", "e").replace("e-0", "e-") if "e" in text else text


@lru_cache(maxsize=16384)
def format_quantity(number: float, unit: str, digits: int = 4, rounding: int = 0) -> str:
    """A number that is already in `unit`. `rounding` is 1 to round up and -1 to round down."""
    if unit in _THOUSANDFOLD and 10_000 <= abs(number) < math.inf:
        number, unit = number / 1000, _THOUSANDFOLD[unit]
    if rounding and number and math.isfinite(number):
        step = min(10.0 ** (math.floor(math.log10(abs(number))) - digits + 1), 1)
        number = rounding * math.ceil(rounding * number / step - 1e-6) * step
    return format_number(number, digits) + _after_a_number(unit)


@lru_cache(maxsize=4096)
def _after_a_number(unit: str) -> str:
    printed = _PRINTED.get(unit) or unit.replace("*", "·").replace("^2", "²").replace("^3", "³")
    return printed if printed in ("", "°") else f" {printed}"


def format_pair(value: float, limit: float, unit: str) -> tuple[str, str]:
    """A value and its limit, with figures enough to tell them apart if they differ."""
    for digits in range(4, 11):
        pair = format_quantity(value, unit, digits), format_quantity(limit, unit, digits)
        if pair[0] != pair[1] or math.isclose(value, limit, rel_tol=1e-9):
            break
    return pair


def inert(text: str) -> str:
    """Lines for a CI log, where a leading `::` or any `##[` would be obeyed as a command."""
    return re.sub(r"(?m)^([^\S\n]*):(?=:)", r"\1: ", text.replace("##[", "## [").replace("##vso[", "## vso["))


def printable(text: str) -> str:
    """A user's text with its control and direction characters made visible, so that it cannot steer a terminal."""
    return text if text.isprintable() else _STEERING.sub(lambda char: char[0].encode("unicode_escape").decode(), text)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"
