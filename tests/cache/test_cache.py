import os
import sys
from pathlib import Path

import pint
import pytest

from checker.files import cache, units
from checker.files.problems import InputError
from checker.packs import cache as caching
from checker.packs import compile, find
from checker.packs.bundle import write_bundle
from checker.packs.freeze import freeze, thaw
from checker.packs.load import Reference

FILES = {
    "pack.yaml": "name: shop\nsubject: shelves\nextends: [parent.yaml]\ninclude: [rules/]\n",
    "parent.yaml": "name: parent\nsubject: shelves\ninputs: {span: {unit: mm}}\ntables: {limits: {file: limits.csv}}\n",
    "limits.csv": "wood,span [mm]\noak,900\n",
    "rules/span.yaml": 'rules: {short: {require: \'span <= lookup(limits, "span", "oak")\'}}\n',
}


@pytest.fixture
def shop(tmp_path, monkeypatch):
    monkeypatch.setenv("BOLTCHECK_CACHE", str(tmp_path / "cache"))
    (tmp_path / "rules").mkdir()
    for name, text in FILES.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    references = [Reference("pack.yaml", tmp_path)]
    units.parse_unit("mm")
    for entry in tmp_path.glob("cache/*"):
        entry.unlink()
    compile.load_library(references)
    assert caching.recall_library(references)
    return references


def entry_of(folder):
    return max(folder.glob("cache/*"), key=lambda path: b"shelves" in path.read_bytes())


def test_a_recalled_library_equals_a_compiled_one(tmp_path, monkeypatch):
    monkeypatch.setenv("BOLTCHECK_CACHE", str(tmp_path))
    references = [Reference("base"), Reference("recommended")]
    compiled = compile.load_library(references)
    recalled = caching.recall_library(references)
    assert recalled is not None
    assert repr(recalled) == repr(compiled)
    assert recalled.programs["joints"].axes() == compiled.programs["joints"].axes()


@pytest.mark.parametrize("name", FILES)
def test_an_edit_that_keeps_size_and_date_is_noticed(shop, tmp_path, name):
    path = tmp_path / name
    before = path.stat()
    text = FILES[name].replace("shop", "shed").replace("900", "100").replace("<=", ">=").replace("mm}", "in}")
    path.write_text(text, encoding="utf-8")
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert caching.recall_library(shop) is None


def test_a_new_file_in_an_included_folder_is_noticed(shop, tmp_path):
    (tmp_path / "rules/more.yaml").write_text("rules: {long: {require: span > 5 mm}}", encoding="utf-8")
    assert set(compile.load_library(shop).programs["shelves"].rules) == {"short", "long"}


def test_a_deleted_file_is_reported(shop, tmp_path):
    (tmp_path / "limits.csv").unlink()
    with pytest.raises(InputError, match="no file"):
        compile.load_library(shop)


def test_another_compiler_does_not_use_the_entry(shop, monkeypatch):
    monkeypatch.setattr(caching, "_compiler_digest", lambda: "other")
    assert caching.recall_library(shop) is None


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-40], lambda data: data.replace(b'"<="', b'">="'), bytes.upper]
)
def test_a_damaged_entry_is_replaced(shop, tmp_path, damage):
    entry = entry_of(tmp_path)
    entry.write_bytes(damage(entry.read_bytes()))
    assert caching.recall_library(shop) is None
    assert compile.load_library(shop).programs["shelves"].rules["short"].require.operators == ("<=",)
    assert caching.recall_library(shop)


@pytest.mark.skipif(sys.platform == "win32", reason="POSIX permissions")
def test_an_entry_that_others_can_write_is_not_trusted(shop, tmp_path):
    entry_of(tmp_path).chmod(0o666)
    assert caching.recall_library(shop) is None


@pytest.mark.parametrize("folder", ["off", "pack.yaml/cache"])
def test_packs_load_with_no_usable_cache(shop, tmp_path, monkeypatch, folder):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("BOLTCHECK_CACHE", folder)
    assert "short" in compile.load_library(shop).programs["shelves"].rules
    assert caching.recall_library(shop) is None
    assert not (tmp_path / "off").exists()


def test_pruning_spares_other_files(tmp_path, monkeypatch):
    monkeypatch.setenv("BOLTCHECK_CACHE", str(tmp_path))
    monkeypatch.setattr(cache, "MAX_ENTRIES", 3)
    (tmp_path / "notes.txt").touch()
    for number in range(6):
        cache.store(cache.key_of(number), number)
    assert len(list(tmp_path.iterdir())) == 4
    assert (tmp_path / "notes.txt").exists()


def test_only_plain_data_is_frozen_or_rebuilt():
    data = {"a": [1, 1.0, True, -0.0, float("inf"), None, "1"], ("b",): frozenset({2})}
    assert repr(thaw(freeze(data))) == repr(data)
    with pytest.raises(TypeError):
        freeze(Path())
    with pytest.raises(TypeError):
        thaw([[], [["pathlib:Path", "AAAAAA==", ""]], 0])


@pytest.mark.parametrize(
    "spelt",
    ["kN", "lbf*ft", "N/mm**2", "1/delta_degF", "N/mm*s", "W/(m*K)", "N/(mm/s)", "MPa*m**0.5", "in**-2", "kips"],
)
def test_compound_units_agree_with_pint(spelt):
    registry = pint.UnitRegistry(Path(units.__file__).with_name("units.txt"))
    factor, root = registry.get_root_units(registry.parse_units(spelt))
    powers = [root.dimensionality.get(f"[{name}]", 0) for name in units.Dimension._fields]
    assert units.resolve(spelt) == pytest.approx([factor, *powers], rel=1e-14)


ADDITION = """
extends: [base]
inputs: {lining: {choices: [none, felt]}}
parameters: {reach: {value: 2 in}}
quantities: {spare: {formula: reach - grip}}
tables: {grades: {locked: true}}
rules: {lined: {when: spare > 0, require: lining != "none", locked: true}}
"""


@pytest.mark.parametrize(
    ("text", "is_compiled_alone"),
    [
        (ADDITION, True),
        ("extends: [base]\nquantities: {grip: {formula: 5 mm, replace: true}}", False),
        ("extends: [base]\ninputs: {doubt: {per: member, written: material.unconfirmed}}", False),
        ("extends: [base]\nquantities: {grade_class: {formula: 5 mm}}", False),
    ],
)
def test_a_pack_on_compiled_ones_equals_all_compiled_together(write, text, is_compiled_alone):
    references = [Reference("base"), Reference(write("own.yaml", text))]
    assert bool(compile._compile_on_built_in(references)) == is_compiled_alone
    assert repr(compile.load_library(references)) == repr(compile.compile_whole(references)[1])


def test_a_bundle_moves_with_its_packs_and_is_never_stale(tmp_path, monkeypatch):
    monkeypatch.setenv("BOLTCHECK_CACHE", "off")
    monkeypatch.setattr(cache, "BUNDLE_FOLDER", tmp_path / "compiled")
    built, installed, references = tmp_path / "built", tmp_path / "installed", [Reference("shelf")]
    built.mkdir()
    (built / "shelf.yaml").write_text("parameters: {span: {value: 1 mm}}", encoding="utf-8")
    monkeypatch.setattr(find, "BUILT_IN_FOLDER", built)
    write_bundle(cache.BUNDLE_FOLDER, [["shelf"]])
    monkeypatch.setattr(find, "BUILT_IN_FOLDER", built.rename(installed))
    assert repr(caching.recall_library(references)) == repr(compile.compile_whole(references)[1])
    (installed / "shelf.yaml").write_text("parameters: {span: {value: 2 mm}}", encoding="utf-8")
    assert caching.recall_library(references) is None
