# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The folder in which a new mesh is made, with a copy of the dictionaries."""

from __future__ import annotations

import os
import re
import shutil
from pathlib import Path

from fireside.reports import InputError
from fireside.tools import entry

SCRATCH = "remeshing"
OURS = "madeByFireside"

INCLUDE = re.compile(rb'(#\s*(?:include|sinclude|includeIfPresent)\s+")'
                     rb'([^"\n]+)"')
LARGEST_DICTIONARY = 10 ** 7  # bytes


def check_scratch(case: Path) -> None:
    """Each remesh empties that folder, so it must hold nothing of a user's."""
    folder = case / SCRATCH
    script = case / entry(case / "constant/firesideProperties",
                          "deposit.remesh.script", "")
    if (folder in Path(os.path.normpath(script)).parents
            or (any(folder.glob("*")) and not (folder / OURS).exists())):
        raise InputError(f"{folder} is emptied for each new mesh. Keep your "
                         "own files, and deposit.remesh.script, elsewhere")


def included(name: str, source: Path, case: Path) -> Path:
    """The file that an #include in a dictionary of the case names."""
    for tag, folder in (("<case>", case), ("<system>", case / "system"),
                        ("<constant>", case / "constant"),
                        ("${FOAM_CASE}", case), ("$FOAM_CASE", case)):
        name = name.replace(tag, str(folder))
    return Path(os.path.normpath(source.parent / os.path.expandvars(name)))


def bring_includes(source: Path, copy: Path, case: Path,
                   brought: dict[Path, Path]) -> None:
    """Copy what lies outside system and constant, and point at the copies."""
    def replaced(match: re.Match[bytes]) -> bytes:
        file = included(os.fsdecode(match[2]), source, case)
        if not file.is_file():
            return match[0]
        if file not in brought:
            brought[file] = (case / SCRATCH / "included"
                             / f"{len(brought)}{file.name}")
            brought[file].parent.mkdir(exist_ok=True)
            shutil.copyfile(file, brought[file])
            bring_includes(file, brought[file], case, brought)
        return match[1] + os.fsencode(
            os.path.relpath(brought[file], copy.parent)) + b'"'

    if copy.stat().st_size < LARGEST_DICTIONARY:
        copy.write_bytes(INCLUDE.sub(replaced, copy.read_bytes()))


def copy_folder(source: Path, target: Path, *left_out: str) -> None:
    """Links are followed, and the copy may be written to."""
    def ignored(folder: str, names: list[str]) -> list[str]:
        return [name for name in names
                if name in left_out or not Path(folder, name).exists()]
    shutil.copytree(source, target, ignore=ignored, dirs_exist_ok=True)
    for path in (target, *target.rglob("*")):
        path.chmod(path.stat().st_mode | 0o200)


def scratch_case(case: Path) -> Path:
    """With the case's dictionaries, and no mesh."""
    folder = case / SCRATCH
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    (folder / OURS).touch()
    copies = {}
    for part in ("system", "constant"):
        copy_folder(case / part, folder / part, "polyMesh")
        for copy in (folder / part).rglob("*"):
            if copy.is_file():
                copies[case / copy.relative_to(folder)] = copy
    for source, copy in list(copies.items()):
        bring_includes(source, copy, case, copies)
    with open(folder / "system/controlDict", "a") as controls:
        controls.write("\nwriteFormat binary; functions {}\n")
    return folder
