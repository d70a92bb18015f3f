# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A parcel's step with our submodels, beside one with the stock ones."""

import shutil

import carryover
import clouds
import flows
import meshes
from foamcase import Case
from timing import HERE, REPEATS, cost, median, variant

PROPERTIES = "constant/ashProperties"
STOCK = """subModels { heatTransferModel RanzMarshall;
    dispersionModel stochasticDispersionRAS;
    patchInteractionModel standardWallInteraction;
    standardWallInteractionCoeffs { type stick; } }"""


def duct(count):
    """Ash of 20 um melts in a 3-D duct, and freezes near its cooled walls."""
    case = Case(HERE / "runs/duct")
    shutil.rmtree(case.path, ignore_errors=True)
    flows.flow(case, meshes.box((2, 0.3, 0.3), (30, 12, 12), sides="symmetry"),
               10, temperature=1100)
    flows.set_temperature(case, 1100, wall=flows.fixed(700))
    flows.make_turbulent(case, 10, 0.3, True)
    case.add("system/controlDict", "writeInterval 100;")
    case.run(end=100)
    clouds.add_cloud(case, clouds.through_inlet(2e-5, 10, 1e-3, count),
                     "sphereDrag;", 850, steady=True)
    case.add(PROPERTIES, """solution { calcFrequency 1;
        interpolationSchemes { U cellPoint; } }
        subModels { dispersionModel threeEddy; }""")
    carryover.melt(case)
    case.add("system/controlDict", "endTime 101; writeInterval 1000;")
    return case


def changed(case, name, entries):
    twin = variant(case.path, name, case.solver)
    twin.add(PROPERTIES, entries)
    return twin


def sub_steps(case):
    """Of a sample of the parcels. Dispersion changes how many there are."""
    twin = changed(case, "tracked", "cloudFunctions { all { type trackHistory;"
                   " every 20; maxTracks 1000; } }")
    twin.add("system/controlDict", "writeInterval 1;")
    return len(twin.run().report("ash.all", "age"))


def parcels():
    ours = duct(20000)
    stock = changed(ours, "stockDuct", STOCK)
    empty = changed(ours, "emptyDuct", "solution { active no; }")
    others = {
        "parcelOverStock": ours,
        "parcelOverStockWithoutThreeEddy": changed(
            ours, "oneEddy",
            "subModels { dispersionModel stochasticDispersionRAS; }"),
        "parcelOverStockWithoutMelting": changed(
            ours, "solid", "subModels { heatTransferModel RanzMarshall; }")}
    steps = {name: sub_steps(case) / sub_steps(stock)
             for name, case in others.items()}
    ratios = {name: [] for name in others}
    for _ in range(REPEATS):
        rest = cost(empty).seconds
        usual = cost(stock).seconds - rest
        for name, case in others.items():
            ratios[name].append((cost(case).seconds - rest) / usual
                                / steps[name])
    lines = [median(name, values, reference=1.1 if case is ours else None)
             for (name, values), case in zip(ratios.items(), others.values())]

    many = changed(ours, "crowded", "subModels { injectionModels { first {"
                   " parcelsPerSecond 2e5; } } }")
    runs = [[cost(case) for case in (empty, ours, many)] for _ in range(3)]
    return [*lines,
            median("timeAtTenfoldParcels", [
                (large.seconds - none.seconds) / (small.seconds - none.seconds)
                for none, small, large in runs]),
            median("memoryAtTenfoldParcels", [
                large.megabytes / small.megabytes
                for _, small, large in runs])]
