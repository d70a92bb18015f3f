# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A copy of a case that a program may write in, with the case left as it is.

The folders above it are copied as links, so that #include "../" finds the same
files.
"""

from __future__ import annotations

import contextlib
import re
from pathlib import Path

from fireside.foamfiles import times
from fireside.meshing.scratch import copy_folder

COPIED = ("system", "constant", "dynamicCode")
WRITTEN = re.compile(r"processors?\d.*|postProcessing|remeshing|log\..*")


def mirror(case: Path, start: Path, root: Path) -> Path:
    """Under the root, with no time after that of the start."""
    twin = root.joinpath(*case.parts[1:])
    twin.mkdir(parents=True)
    for folder, image in zip(case.parents, twin.parents):
        with contextlib.suppress(PermissionError):
            for entry in folder.iterdir():
                if not (image / entry.name).exists():
                    (image / entry.name).symlink_to(entry)

    stored = times(case)
    for entry in case.iterdir():
        if entry.name in COPIED or entry == start:
            copy_folder(entry, twin / entry.name)
        elif entry not in stored and not WRITTEN.fullmatch(entry.name):
            (twin / entry.name).symlink_to(entry)

    # Of the earlier times, the copy needs only the meshes, and the folder 0
    # for any files that the others include.
    earlier = stored[:stored.index(start)]
    moved = [time for time in earlier if any(time.glob("polyMesh/points*"))]
    for time in earlier:
        if time.name == "0":
            copy_folder(time, twin / time.name)
        elif time in moved[-1:] or any(time.glob("polyMesh/faces*")):
            for part in filter(Path.is_dir, (time / "polyMesh",
                                             time / "uniform")):
                copy_folder(part, twin / time.name / part.name)
    return twin
