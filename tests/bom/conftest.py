import pytest

from checker.bom.model import Choices
from checker.bom.read.reader import read_bom


@pytest.fixture
def bom(tmp_path):
    """Read a BOM from its text."""

    def read(text, name="bom.csv", **choices):
        path = tmp_path / name
        path.write_text(text, encoding="utf-8")
        return read_bom(path, Choices(**choices))

    return read


@pytest.fixture
def items(bom):
    """The descriptions and quantities in a BOM's text."""
    return lambda *text, **choices: [(item.description, item.quantity) for item in bom(*text, **choices).items]
