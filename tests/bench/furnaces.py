# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""What CPD and soot cost in the converged CPR, and how cfbFoam scales."""

import re
import statistics

from timing import REPEATS, cost, median, tutorial, variant

CHOICES = "constant/choices.chosen"

# It gives its volatiles at about the temperature at which CPD does.
ONE_RATE = """subModels {
    devolatilisationModel singleKineticRateDevolatilisation;
    singleKineticRateDevolatilisationCoeffs { residualCoeff 0.1;
        volatileData ((tar 3.8e5 7.4e7) (lightGas 3.8e5 7.4e7)); } }"""


def seconds(case):
    """Of the cloud, and of all the iterations."""
    timed = cost(case)
    clocks, steps = timed.clocks(), timed.log.split("\nTime = ")[2:]
    with_cloud, without = [], []
    for step, before, after in zip(steps, clocks, clocks[1:]):
        (with_cloud if "Solving 3-D cloud" in step
         else without).append(after - before)
    return (sum(with_cloud) - len(with_cloud) * statistics.fmean(without),
            timed.stepping())


def coal():
    base = tutorial("coalFurnaces/CPR", "CPR",
                    lambda case: case.tool("./Allrun"))

    # Soot that does not radiate leaves all three with the same flame.
    sooty = variant(base.path / "runs/case1", "sooty", "simpleCoalParcelFoam")
    sooty.add(CHOICES, "further 80; writeEvery 100000; "
              "absorption binaryAbsorptionEmission;")
    clean = variant(sooty.path, "clean", sooty.solver)
    clean.add(CHOICES, "sootEntries { active no; }")
    stock = variant(clean.path, "oneRate", clean.solver)
    stock.add("constant/reactingCloud1Properties", ONE_RATE)

    runs = [[seconds(case) for case in (sooty, clean, stock)]
            for _ in range(REPEATS)]
    return [median("sootOverFlow", [a[1] / b[1] for a, b, _ in runs],
                   reference=1.15),
            median("cpdOverSingleRate", [b[0] / c[0] for _, b, c in runs],
                   reference=1.2)]


def wood_boiler(name, cells):
    def prepare(case):
        (case.path / CHOICES).write_text(cells)
        case.tool("bash", "-ec",
                  '. "$FIRESIDE_DIR/etc/tutorialFunctions"; makeMesh')
    case = tutorial("cfb/wood15MWe", name, prepare)
    (case.path / "0").mkdir(exist_ok=True)
    case.solver = "cfbFoam"
    return case


def bed():
    """At 11 040 cells, and at 110 400."""
    cases = (wood_boiler("bed", "x 20; y 12; bottom 16; middle 24; top 6;"),
             wood_boiler("fineBed",
                         "x 40; y 24; bottom 40; middle 60; top 15;"))
    runs = [[cost(case) for case in cases] for _ in range(3)]

    def iterations(timed):
        return len(re.findall(r"(?m)^Time = ", timed.log))
    return [median("cfbTimeAtTenfoldCells",
                   [b.seconds / a.seconds for a, b in runs]),
            median("cfbIterationsAtTenfoldCells",
                   [iterations(b) / iterations(a) for a, b in runs]),
            median("cfbMemoryAtTenfoldCells",
                   [b.megabytes / a.megabytes for a, b in runs])]
