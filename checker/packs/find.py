"""From the name of a pack to its file."""

import os
import posixpath
from pathlib import Path, PureWindowsPath

from checker.files.inputs import same_file
from checker.files.problems import Refusal, quoted, suggestion

ENTRY_POINT_GROUP = "boltcheck.packs"
PACK_SUFFIXES = (".yaml", ".yml", ".json")

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the packs inside the package; a checkout has them beside it.
BUILT_IN_FOLDER = (_PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parent) / "rulesets"
CATALOG_FOLDER = _PACKAGE / "catalog" / "data"


def built_in_names() -> list[str]:
    return sorted(path.stem for path in BUILT_IN_FOLDER.glob("*.yaml"))


def installed_names() -> list[str]:
    from importlib.metadata import entry_points

    return sorted(entry_points(group=ENTRY_POINT_GROUP).names)


def is_built_in(path: Path) -> bool:
    return is_within(path, BUILT_IN_FOLDER)


def is_within(path: Path, folder: Path) -> bool:
    """With links followed."""
    try:
        return path.resolve().is_relative_to(folder.resolve())
    except (OSError, RuntimeError, ValueError):  # a loop of links, or a character that no path may hold
        return False


def is_path(reference: str) -> bool:
    return reference.lower().endswith(PACK_SUFFIXES) or "/" in reference or "\\" in reference


def find_pack(reference: str, folder: Path) -> Path:
    """A path from `folder` if it looks like one, else a built-in pack, else an installed one."""
    if is_path(reference):
        if not reference.lower().endswith(PACK_SUFFIXES):
            raise Refusal(f"{quoted(reference)} is not a pack's file, whose name ends in .yaml, .yml or .json.")
        return _without_detours(existing_file(reference, folder))
    if reference in built_in_names():
        return BUILT_IN_FOLDER / f"{reference}.yaml"
    if reference not in (installed := installed_names()):
        advice = suggestion(reference, [*built_in_names(), *installed])
        raise Refusal(f"There is no pack called {quoted(reference)}.{advice} A path must end in .yaml.")
    return _installed_file(reference)


def _without_detours(path: Path) -> Path:
    """So that `a/../pack.yaml` and `b/../pack.yaml` are one pack, unless a link on the way leads elsewhere."""
    direct = Path(os.path.normpath(path))
    return direct if direct != path and same_file(direct.parent, path.parent) else path


def existing_file(reference: str, folder: Path) -> Path:
    written = reference.replace("\\", "/")
    if written.startswith(("//", "/??/")):  # on Windows, opening it would contact another machine
        raise Refusal(f"{quoted(reference)} is a network path. Use a path on this machine.")
    path = folder / written
    try:
        if path.is_file():
            return path
    except OSError:
        pass
    raise Refusal(f"There is no file {quoted(str(path), 200)}.")


def own_path(reference: str, folder: Path) -> Path:
    """A path that stays in the folder. Nothing outside is opened, so the refusal tells nothing of what is there."""
    written = reference.replace("\\", "/")
    leaves = PureWindowsPath(written).anchor or posixpath.normpath(written).split("/")[0] == ".."
    if leaves or not is_within(folder / written, folder):
        raise Refusal(f"{quoted(reference)} lies outside the folder of the file that names it.")
    return folder / written


def yaml_files_in(folder: Path) -> list[Path]:
    """By name, without the hidden ones that editors and macOS leave."""
    found = (path for path in folder.glob("*") if path.suffix.lower() in (".yaml", ".yml") and path.name[0] != ".")
    return sorted(found, key=lambda path: path.name)


def _installed_file(name: str) -> Path:
    """An entry point names a package that holds `<name>.yaml` or `pack.yaml`. It is never imported."""
    from importlib.metadata import entry_points
    from importlib.util import find_spec

    packages = sorted({entry.value for entry in entry_points(group=ENTRY_POINT_GROUP, name=name)})
    if len(packages) > 1:
        raise Refusal(f"{' and '.join(packages)} both install a pack called {quoted(name)}. Uninstall one.")
    top, *inner = packages[0].partition(":")[0].strip().split(".")
    spec = find_spec(top) if all(map(str.isidentifier, (top, *inner))) else None
    for folder in (spec.submodule_search_locations if spec else None) or []:
        for stem in (name, "pack"):
            if (file := Path(folder, *inner, f"{stem}.yaml")).is_file():
                return file
    raise Refusal(f"The installed pack {quoted(name)} has no file {name}.yaml or pack.yaml in {quoted(packages[0])}.")
