# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""What threeEddy costs, and deposits in a duct, beside the stock model.

Usage, after sourcing etc/bashrc: python3 dispersion.py [cost] [deposition]
"""

import statistics
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "cases"))

import clouds  # noqa: E402
import flows  # noqa: E402
import frozen  # noqa: E402
import meshes  # noqa: E402
from foamcase import Case  # noqa: E402

STOCK = "stochasticDispersionRAS"
LIFT = "SaffmanMeiLiftForce { U U; }"

# tau+, density, and V+ on the side wall of Sippola's steel duct, as the mean
# of its two sections: his tests 14 to 16, whose friction velocity is ours.
PARTICLES = ((1.44, 1210, 0.0014), (3.44, 1030, 0.00355), (8.96, 950, 0.024),
             (20, 1000, None), (50, 1000, None))


def hosted_duct(case):
    """A thermal cloud of 20 um, thrown across a 3-D duct's converged flow."""
    mesh = meshes.box((2, 0.3, 0.3), (30, 12, 12), sides="symmetry")
    flows.flow(case, mesh, 10)
    flows.make_turbulent(case, 10, 0.3, True)
    (case.path / "constant/firesideProperties").unlink()
    case.add("system/controlDict", "writeInterval 100;")
    case.run(end=100)
    clouds.add_cloud(case, clouds.through_inlet(2e-5, 10, 1e-3, 2e4),
                     "sphereDrag;", steady=True)
    case.add("constant/ashProperties", """solution { calcFrequency 1;
        interpolationSchemes { U cellPoint; } }
        subModels { patchInteractionModel standardWallInteraction;
            standardWallInteractionCoeffs { type rebound; }
            dispersionModel threeEddy; }""")
    case.add("system/controlDict", "endTime 101; writeInterval 1000;")
    return case, "constant/ashProperties"


def kinematic_channel(case):
    """The cheapest of clouds, with all of its parcels near a wall."""
    frozen.channel(case, True)
    frozen.release(case, [(0.005, 0.02 * (n + 0.5) / 6000, 0.005)
                          for n in range(6000)], 1e-3, diameter=2e-5)
    case.add(frozen.PROPERTIES, "solution { maxCo 0.3; }")
    case.add("system/controlDict", "deltaT 1e-4; endTime 0.03;")
    return case, frozen.PROPERTIES


def seconds(case):
    start = time.perf_counter()
    case.run()
    return time.perf_counter() - start


def sub_steps(case, properties):
    """Of a sample of the parcels. Dispersion changes how many there are."""
    twin = case.copy()
    twin.add(properties, "cloudFunctions { all { type trackHistory; "
             "every 50; maxTracks 1000; } }")
    twin.add("system/controlDict", "writeInterval 1;")
    return len(twin.run().report("ash.all", "age"))


def cost(folder):
    """Whole runs, less the same run with no parcels. The median of five."""
    for build in (hosted_duct, kinematic_channel):
        ours, properties = build(Case(Path(tempfile.mkdtemp(dir=folder))))
        stock, bare = ours.copy(), ours.copy()
        stock.add(properties, f"subModels {{ dispersionModel {STOCK}; }}")
        bare.add(properties, "solution { active no; }")
        # The channel's sub-steps are set by time, and are as many with either.
        more = (sub_steps(ours, properties) / sub_steps(stock, properties)
                if build is hosted_duct else 1)
        ratios = []
        for _ in range(5):
            rest = seconds(bare)
            ratios.append((seconds(ours) - rest) / (seconds(stock) - rest))
        whole = statistics.median(ratios)
        print(f"{build.__name__}: a sub-step takes {whole / more:.2f} times "
              f"the stock model's, and the cloud {whole:.2f} times "
              f"({min(ratios):.2f} to {max(ratios):.2f})")


def deposition(folder):
    case = frozen.channel(Case(Path(tempfile.mkdtemp(dir=folder))), True)
    print("tau+,Sippola,McCoyHanratty,threeEddy,withLift,stock,stockWithLift")
    for tau, density, measured in PARTICLES:
        time_plus = 6000 if tau < 5 else 1500
        found = [frozen.deposition_plus(case.copy(), tau, 4000, time_plus,
                                        density, model=model, forces=forces)
                 for model in ("threeEddy", STOCK) for forces in ("", LIFT)]
        print(tau, measured or "", *(f"{value:.2g}" for value in (
            frozen.mccoy_hanratty(tau), *found)), sep=",", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for part in sys.argv[1:] or ("cost", "deposition"):
            {"cost": cost, "deposition": deposition}[part](scratch)
