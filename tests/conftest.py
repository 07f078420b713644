"""Fixtures for tests that use boltcheck as its users do."""

import copy
import gc
import re
import shlex
import textwrap
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

from checker.cli import cli
from checker.packs.find import built_in_names
from checker.run import rulebooks

gc.set_threshold(100_000, 20, 50)  # each sweep walks all the compiled packs
_LIBRARIES = {}
_SOUND_JOINT = {
    "id": "cover",
    "fastener": {"thread": "M10", "length": 45, "grade": "8.8"},
    "members": [{"thickness": 15, "material": "S355"}, {"thickness": 15, "material": "S355"}],
    "pattern": {"grid": {"columns": 2, "rows": 2, "pitch_x": 50, "pitch_y": 50}},
    "edge_distance": 20,
    "loads": [{"name": "service", "tension": "20 kN"}],
}


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    """The tests neither use nor fill the user's cache."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("BOLTCHECK_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(autouse=True)
def _built_in_packs_load_once(request, monkeypatch):
    """Loading them takes longer than most tests. The tests of loading itself do without this."""
    load = rulebooks.load_rules

    def load_once(references):
        names = tuple(reference.text for reference in references)
        if not set(names) <= set(built_in_names()):
            return load(references)
        if names not in _LIBRARIES:
            _LIBRARIES[names] = load(references)
        return _LIBRARIES[names]

    if request.path.parent.name not in ("cache", "packs"):
        monkeypatch.setattr(rulebooks, "load_rules", load_once)


@pytest.fixture
def joint():
    """Makes a joint that passes every rule, with any keys changed. A key set to None is left out."""

    def make(**changes):
        return {key: value for key, value in (copy.deepcopy(_SOUND_JOINT) | changes).items() if value is not None}

    return make


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes text, bytes or data to a file in an empty working folder, and returns its name."""
    monkeypatch.chdir(tmp_path)

    def write_file(name, content):
        if isinstance(content, dict):
            content = yaml.safe_dump(content, sort_keys=False)
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else textwrap.dedent(content).encode())
        return name

    return write_file


@pytest.fixture
def design(write):
    """Writes a metric assembly of the given joints."""

    def write_design(*joints, file="design.yaml", **keys):
        return write(file, {"units": "metric", **keys, "joints": list(joints)})

    return write_design


@pytest.fixture
def run():
    """Runs the command. A traceback fails the test."""
    return lambda *arguments: CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False)


@pytest.fixture
def follow(write, run):
    """Does what a page of the manual says, and gives the commands' exit statuses.

    A block of YAML is added to the file that was last named, and a diff is applied to it. In a console block, each
    command must print what is shown, where `...` stands for anything.
    """

    def follow_page(page):
        statuses = []
        for words, language, block in re.findall(r"(.*?)```(\w+)\n(.*?)```", page, re.DOTALL):
            if language == "console":
                for command, shown in re.findall(r"\$ boltcheck (.*)\n((?:[^$].*\n|\n)*)", block):
                    result = run(*shlex.split(command))
                    pattern = ".*".join(re.escape(part.strip("\n")) for part in shown.split("..."))
                    assert re.fullmatch(pattern, result.output.replace("\\", "/").strip(), re.DOTALL), result.output
                    statuses.append(result.exit_code)
                continue
            file = Path(re.findall(r"`([\w/]+\.yaml)`", words)[-1])
            text = file.read_text(encoding="utf-8") if file.exists() else ""
            if language == "diff":
                old, new = ("".join(line[1:] for line in block.splitlines(True) if line[0] != sign) for sign in "+-")
                assert text.count(old) == 1
            write(file, (text.replace(old, new) if language == "diff" else text + block).encode())
        return statuses

    return follow_page
