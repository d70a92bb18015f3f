# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The boiler bank with fume, deposit and growth, beside its bare flow."""

import re

from fireside.reports import Quantity
from timing import REPEATS, cost, median, tutorial, variant

STEP = 5e-5  # s: a Courant number of about 3, with 96 faces around a tube
SETTLED = 0.1


def meshed(case, faces, layers=0):
    """With layers, it is three-dimensional."""
    text = case.tool("python3", "-m", "fireside.bankmesh", "1.75", str(faces))
    if layers:
        text = re.sub(r" 1\) (simple|edge)Grading",
                      rf" {layers}) \1Grading", text)
    (case.path / "system/blockMeshDict").write_text(
        text.replace("type empty", "type symmetry") if layers else text)
    case.tool("blockMesh")
    case.tool("cp", "-r", "0.orig", "0")


def settle(case):
    meshed(case, 96)
    case.add("system/controlDict", f"endTime {SETTLED}; "
             "writeControl adjustableRunTime;")
    case.tool("rhoPimpleFoam")


def pair(base, start, step, steps, cycles):
    """Fouled and bare."""
    fouled = variant(base.path, "fouled", "rhoPimpleFoam")
    fouled.add("system/controlDict", f"""adjustTimeStep no; deltaT {step};
        endTime {start + steps * step}; writeControl timeStep;
        writeInterval 1000000;""")
    length = (steps - 2) // cycles
    fouled.deposit(f"""window {{ type iterations; start {start}; settle 0;
        length {length}; firstLength {length}; }}""")
    for stored in fouled.last().glob("uniform/time"):
        stored.write_text(re.sub(r"(deltaT0?)\s[^;]*", rf"\1 {step}",
                                 stored.read_text()))

    bare = variant(fouled.path, "bare", fouled.solver)
    bare.replace("system/controlDict", '("libfireside.so")', "()")
    for name in ("fvOptions", "dynamicMeshDict"):
        (bare.path / "constant" / name).unlink()
    temperature = bare.last() / "T"
    temperature.write_bytes(temperature.read_bytes().replace(
        b"depositTemperature;", b"fixedValue; value uniform 578.15;"))
    return fouled, bare


def settled_pair(steps, cycles):
    return pair(tutorial("boilerBank", "bank", settle), SETTLED, STEP, steps,
                cycles)


def fouling():
    """The tutorial has 550 steps for each cycle."""
    fouled, bare = settled_pair(550, 1)
    ratios = []
    for _ in range(REPEATS):
        ours = cost(fouled)
        assert "applied a cycle" in ours.log
        ratios.append(ours.stepping() / cost(bare).stepping())
    return [median("foulingOverFlow", ratios, reference=1.15)]


def on_two_ranks(case, *options):
    return cost(case, "mpirun", "-np", "2", *options, case.solver, "-parallel")


def traffic(case):
    """The first rank's messages and bytes, by Open MPI's own count."""
    on_two_ranks(case, *"--mca pml_monitoring_enable 1 --mca "
                 "pml_monitoring_enable_output 3 --mca "
                 "pml_monitoring_filename traffic".split())
    found = re.search(r"(?m)^E\s+0\s+1\s+(\d+) bytes\s+(\d+) msgs",
                      (case.path / "traffic.0.prof").read_text())
    return int(found[2]), int(found[1])


def traffic_of(steps, cycles):
    cases = settled_pair(steps, cycles)
    for case in cases:
        case.tool("decomposePar", "-latestTime")
    return [traffic(case) for case in cases]


def ranks():
    lines = []
    for name, case in zip(("Fouling", "Flow"), settled_pair(120, 1)):
        case.tool("decomposePar", "-latestTime")
        lines.append(median("twoRanksSpeedUp" + name, [
            cost(case).stepping() / on_two_ranks(case).stepping()
            for _ in range(3)]))

    short, long, twice = (traffic_of(*run)
                          for run in ((22, 1), (42, 1), (42, 2)))
    for i, (name, unit) in enumerate((("messages", "1"), ("bytes", "B"))):
        lines += [Quantity(f"{name}PerStep{kind}",
                           (long[j][i] - short[j][i]) / 20, unit)
                  for j, kind in enumerate(("Fouling", "Flow"))]
        lines.append(Quantity(name + "PerCycle", twice[0][i] - long[0][i],
                              unit))
    return lines


def from_rest(faces, layers):
    """The time and memory of the fouled bank and of the bare, in 3 runs."""
    base = tutorial("boilerBank", f"bank{faces}x{layers}",
                    lambda case: meshed(case, faces, layers))
    cases = pair(base, 0, 1e-6 * 96 / faces, 16, 1)
    runs = [[cost(case) for case in cases] for _ in range(3)]
    return [(ours.stepping(), bare.stepping(), ours.megabytes, bare.megabytes)
            for ours, bare in runs]


def size():
    lines = []
    for name, small, large in (("Cells", (96, 0), (380, 0)),
                               ("WallFaces", (96, 1), (96, 10))):
        pairs = list(zip(from_rest(*small), from_rest(*large)))
        for i, kind in enumerate(("time", "flowTime", "memory", "flowMemory")):
            lines.append(median(f"{kind}AtTenfold{name}",
                                [b[i] / a[i] for a, b in pairs]))
    return lines
