# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Run cases for their time and memory. The prepared ones are kept in runs/."""

import os
import re
import shutil
import statistics
import subprocess
from pathlib import Path
from typing import NamedTuple

from fireside import foamfiles
from fireside.reports import Quantity
from foamcase import PROJECT, Case

HERE = Path(__file__).resolve().parent
REPEATS = 5


class Cost(NamedTuple):
    seconds: float  # of the processor, in all
    megabytes: float
    log: str

    def clocks(self):
        """After each step."""
        return [float(time) for time
                in re.findall(r"ExecutionTime = (\S+)", self.log)]

    def stepping(self):
        """Without the start and the first step."""
        return self.clocks()[-1] - self.clocks()[0]


def tutorial(folder, name, prepare):
    """A copy of a tutorial, which is prepared only once."""
    case = Case(HERE / "runs" / name)
    if not (case.path / "prepared").exists():
        shutil.rmtree(case.path, ignore_errors=True)
        shutil.copytree(PROJECT / "tutorials" / folder, case.path)
        case.tool("./Allclean")
        prepare(case)
        (case.path / "prepared").touch()
    return case


def variant(path, name, solver):
    case = Case(HERE / "runs" / name)
    shutil.rmtree(case.path, ignore_errors=True)
    shutil.copytree(path, case.path)
    case.solver = solver
    return case


def cost(case, *command):
    """The case is left at the time from which it started."""
    before = set(foamfiles.times(case.path))
    with open(case.path / "log.timed", "w+") as log:
        child = subprocess.Popen(
            command or [case.solver], cwd=case.path, stdout=log, stderr=log,
            env={**os.environ, "PWD": str(case.path)})
        _, status, usage = os.wait4(child.pid, 0)
        log.seek(0)
        text = log.read()
    assert status == 0, text[-1500:]
    for time in set(foamfiles.times(case.path)) - before:
        shutil.rmtree(time)
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, text)


def median(name, values, unit="1", reference=None, source="target"):
    print(f"{name}: {min(values):.3g} to {max(values):.3g}", flush=True)
    return Quantity(name, statistics.median(values), unit, reference,
                    "" if reference is None else source)
