"""The fast writer of numbers, against Python's own."""

import json
import math

import numpy as np

from checker.report.json_text import encode_each, encode_plain


def test_numbers_are_spelt_as_python_spells_them():
    numbers = [sign * 1.2345 * 10.0**power for power in range(-30, 31) for sign in (1, -1)] + [0.0, 1e-4, 1e16, 3.0]
    assert encode_each(np.array(numbers)) == list(map(json.dumps, numbers))
    assert encode_each(np.array([math.nan, math.inf, -math.inf])) == ["null", '"inf"', '"-inf"']
    assert encode_each(np.array([])) == []


def test_any_text_stays_ascii_and_reads_back():
    for text in ("plain", 'a "b" \\ \n \x00', "Stahl ä 鋼", "\ud800"):
        data = {"name": [text, None, 1.5, True]}
        assert encode_plain(data).isascii()
        assert json.loads(encode_plain(data)) == data
