# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Small real cases: write them, run stock OpenFOAM on them, read them."""

import contextlib
import multiprocessing
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from fireside import foamfiles, reports

PROJECT = Path(__file__).resolve().parents[2]
NICE = shutil.which("nice")
RANKS = multiprocessing.Lock()

# ./Alltest -full runs every variant of a test, where ./Alltest takes a sample.
FULL = bool(os.environ.get("FIRESIDE_FULL_TESTS"))


def slow(test):
    """Mark a test that only ./Alltest -full runs."""
    test.is_slow = True
    return test


def run(command, folder, **environment):
    """The exit code and all output. An empty value unsets a variable."""
    merged = {**os.environ, "OMPI_MCA_rmaps_base_oversubscribe": "1",
              "OMPI_MCA_mpi_yield_when_idle": "1",
              "PWD": str(folder), **environment}
    # Ranks crawl if they share their cores. So they run one job at a time, and
    # everything else gives way to them.
    uses_ranks = "-parallel" in command
    with RANKS if uses_ranks else contextlib.nullcontext():
        done = subprocess.run(
            command if uses_ranks else [NICE, "-n", "19", *command],
            cwd=folder, env={k: v for k, v in merged.items() if v},
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT, text=True, timeout=1800)
    return done.returncode, done.stdout


class Case:
    def __init__(self, path):
        self.path = path
        self.solver = None
        self.log = self.summary = ""

    def write(self, name, text, kind="dictionary"):
        path = self.path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"FoamFile {{ version 2.0; format ascii; class {kind};"
                        f" object {path.name}; }}\n{text}\n")

    def add(self, name, text):
        """Later entries override earlier ones, and dictionaries merge."""
        with open(self.path / name, "a") as file:
            file.write(text + "\n")

    def replace(self, name, old, new):
        text = (self.path / name).read_text()
        assert old in text, f"{name} lacks {old}"
        (self.path / name).write_text(text.replace(old, new))

    def deposit(self, text):
        self.add("constant/firesideProperties", f"deposit {{ {text} }}")

    def copy(self):
        twin = Case(Path(tempfile.mkdtemp(dir=self.path.parent)))
        shutil.copytree(self.path, twin.path, dirs_exist_ok=True)
        twin.solver = self.solver
        return twin

    def tool(self, *command):
        code, output = run(command, self.path)
        assert code == 0, f"{command} failed:\n{output[-1200:]}"
        return output

    def run(self, end=None, split=None):
        """With a split such as (2, 1, 1), decompose anew and reconstruct."""
        if end is not None:
            self.add("system/controlDict", f"endTime {end};")
        if split:
            ranks = self.decompose_as(split)
            self.tool("decomposePar", "-force", "-latestTime")
            self.log = self.tool("mpirun", "-np", str(ranks), self.solver,
                                 "-parallel")
            self.tool("reconstructPar")
        else:
            self.log = self.tool(self.solver)
        self.log, _, self.summary = self.log.partition("Fireside's summary")
        return self

    def fail(self, *command):
        """The output of a command that must fail, by default the solver."""
        code, output = run(command or [self.solver], self.path)
        assert code == 1, f"the status is {code}:\n{output[-1200:]}"
        return output

    def run_through_remeshes(self, *options, split=None):
        """The check and its trial mesh are left to ./Alltest -full."""
        if not FULL:
            options += ("-noCheck",)
        if split:
            self.decompose_as(split)
            options += ("-parallel",)
        self.log = self.tool("firesideRun", "-solver", self.solver, *options)
        return self

    def decompose_as(self, split):
        """Return the number of ranks."""
        ranks = split[0] * split[1] * split[2]
        self.write("system/decomposeParDict",
                   f"numberOfSubdomains {ranks}; method simple; "
                   f"coeffs {{ n {vector(split)}; }}")
        return ranks

    def run_with_an_empty_rank(self):
        cells = max(self.mesh().owners) + 1
        self.write("constant/ranks", f"{cells}{{1}}", "labelList")
        self.write("system/decomposeParDict", "numberOfSubdomains 2; "
                   'method manual; coeffs { dataFile "ranks"; }')
        self.tool("decomposePar", "-force", "-latestTime")
        self.log = self.tool("mpirun", "-np", "2", self.solver, "-parallel")
        self.tool("reconstructPar")
        return self

    def last(self):
        return foamfiles.times(self.path)[-1]

    def mesh(self):
        return foamfiles.Mesh(self.path)

    def cells(self, field, key="internalField"):
        return unwrap(foamfiles.FoamFile(self.last() / field).values(
            key, max(self.mesh().owners) + 1))

    def wall(self, field, patch):
        return unwrap(
            foamfiles.wall_values(self.path, self.mesh(), field, patch))

    def parcels(self, field, cloud="ash"):
        file = foamfiles.FoamFile(self.last() / "lagrangian" / cloud / field)
        if field == "positions":
            return [row[:3] for row in foamfiles.grouped(file.numbers(), 4)]
        width = 3 if "vectorField" in file.header else 1
        return unwrap(foamfiles.grouped(file.numbers(), width))

    def report(self, name, key, of=""):
        return reports.column(reports.read_report(self.path, name), key, of)

    def rows(self, name):
        """A report's rows of its last cycle or time."""
        return reports.latest(reports.read_report(self.path, name))

    def history(self, key):
        return self.report("history", key)

    def balance(self, source="total"):
        rows = reports.read_report(self.path, "massBalance")
        return [row.values for row in rows if row.name == source][-1]

    def volume(self, time):
        """By checkMesh, which must also find the mesh valid."""
        output = self.tool("checkMesh", "-time", time)
        assert "Mesh OK" in output, output
        return float(re.search(r"Total volume = (\S+)\.\s", output)[1])


def vector(components):
    return "(" + " ".join(str(part) for part in components) + ")"


def unwrap(values):
    return [value[0] if len(value) == 1 else value for value in values]


class CaseTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp(prefix="fireside-"))
        if not os.environ.get("FIRESIDE_KEEP_CASES"):
            self.addCleanup(shutil.rmtree, self.folder)
        self.figures = []

    def new_case(self):
        return Case(Path(tempfile.mkdtemp(dir=self.folder)))

    def assertWithin(self, value, reference, share, what=""):
        """Named figures are printed by ./Alltest -v."""
        if what:
            self.figures.append(f"{what}: {value:.6g}, against {reference:.6g}"
                                f" ({value / reference - 1:+.2%})")
        self.assertLessEqual(abs(value - reference), share * abs(reference),
                             f"{what}: {value} against {reference}")

    def assertSame(self, values, references, share):
        """To a share of the largest reference, which must not be zero."""
        self.assertEqual(len(values), len(references))
        scale = max(map(abs, references))
        self.assertGreater(scale, 0)
        self.assertLessEqual(
            max(abs(a - b) for a, b in zip(values, references)), share * scale)
