# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Every model gives one answer, in each of the ways that a case can be run."""

import math
import random
import statistics
from typing import Callable, NamedTuple

import banks
import carryover
import clouds
import coal
import flows
import liquor
import meshes
import riser
from foamcase import PROJECT, CaseTest
from test_salts import add_fumes

TEMPLATES = PROJECT / "etc/caseDicts/models"


def channel(case, sides, step, temperature=600, speed=1, slip=False):
    """It is alike all along z, so that a mirror there acts as a cyclic."""
    flows.flow(case, meshes.box((0.1, 0.01, 0.01), (12, 6, 2), sides=sides),
               speed, step, slip, temperature)
    flows.set_temperature(case, temperature, wall=flows.fouled(500))
    case.deposit("window { length 6; settle 2; } cycle { time 2e4; }")
    return case


def thrown(case, count, diameter, velocity):
    """The stock injection flies a first step twice, unless the parcel changes
    rank in it. So none starts beside a cut."""
    chance = random.Random(1)
    return clouds.placed(case, [
        (chance.uniform(0.02, 0.045),
         chance.choice((0.001, 0.006)) + chance.uniform(0, 0.003),
         chance.uniform(0.001, 0.003)) for _ in range(count)], diameter,
        velocity, 1e-6)


def fume(case, sides):
    flows.add_fume(channel(case, sides, 2e-3), "initialConcentration 0.01;",
                   "sizes ((3e-7 0.5) (1e-6 0.5));")


def growth(case, sides):
    """With sintering, sootblowing and lateral conduction."""
    flows.add_fume(channel(case, sides, 0.01), "initialConcentration 0.1;")
    flows.add_growth(case, "nWallLayers 1;")
    case.deposit("""sintering { time 1e5; temperature 550;
        activationEnergy 1e5; solidConductivity 2; }
        sootblowers { one { position (0 0 0); reach 1; interval 4e4;
            share 0.5; } }""")


def steam(case, sides):
    """It warms from wall to wall, while the mesh grows."""
    flows.add_fume(channel(case, sides, 0.01), "initialConcentration 0.1;")
    flows.add_growth(case, "nWallLayers 1;")
    flows.set_temperature(case, 600, wall=flows.fouled(500) + """h uniform 90;
        thicknessLayers (0.002 0.003); kappaLayers (1 20);""")
    case.deposit("""coolants { steam { patches (wallHigh wallLow);
        massFlow 2e-5; Cp 2500; inletTemperature 450; } }""")


def bank(case, sides):
    """It shares a coolant with the walls, sinters, and is blown."""
    steam(case, sides)
    banks.zones(case, bank="(0.025 -1 -1) (0.075 1 1)")
    banks.add_bank(case, entries="""diameter 0.004; transversePitch 0.01;
        longitudinalPitch 0.0125;""")
    case.deposit("""coolants { steam { patches (wallHigh bank wallLow);
        massFlow 1e-4; } } sintering { time 1e5; temperature 550;
        activationEnergy 1e5; solidConductivity 2; } cycle { time 2e3; }
        sootblowers { one { position (0 0 0); reach 1; interval 4e3;
            share 0.5; } }""")


def vapour(case, sides):
    flows.add_fume(channel(case, sides, 2e-3, 1100), """
        initialConcentration 0.01;""")
    case.add("constant/fvOptions", """salt { type saltVapour;
        KCl { inlets { inlet 100 ppm; } initialConcentration 1e-4; } }""")


def wear(case, sides):
    """Thrown grains and the shear erode, and what melts off freezes again."""
    channel(case, sides, 2e-3)
    clouds.add_cloud(case, thrown(case, 40, 1e-4, (1, -0.12, 0)), "", 600)
    clouds.set_deposition(case, "sticking { efficiency 0; }")
    flows.set_gravity(case, "(9.81 0 0)")
    case.deposit("""initialThickness 1e-3; shearRemoval { time 1e5; stress
        0.01; } erosion { law { type DNV; } depositFactor 1e3; } runOff {
        temperature 530; meltsOff on; freezingLength 0.05; }""")


def jet(case, sides):
    """With the shortcut, on a growing mesh."""
    flows.add_fume(channel(case, sides, 0.01), "initialConcentration 0.1;")
    flows.add_growth(case, "nWallLayers 1;")
    case.deposit("""strength { dense 1e4; decay 0; }
        window { length 2; settle 0; }
        sootblowers { one { position (0 0.005 -1); to (0 0.005 1); interval
        1e3; jet { steamPressure 2e6; steamTemperature 600; throat 0.02;
        speed 1; } } } shortcut { tolerance 0.2; nSolved 2; } endTime 1e6;""")


def incompressible(case, sides):
    flows.add_fume(channel(case, sides, 0.01), "initialConcentration 0.1;",
                   "diameter 1e-8;")
    flows.add_growth(case, "nWallLayers 1;")
    flows.make_incompressible(case, 600)


def melting(case, sides):
    """With the forces that are not random, and deposition."""
    channel(case, sides, 2e-3, 1100)
    # The deposit is uneven along z, so it must not act on the gas.
    flows.set_temperature(case, 1100, wall=flows.fixed(950))
    clouds.add_cloud(case, thrown(case, 40, 1e-4, (1, -0.12, 0.3)),
                     "MorsiAlexanderDrag; thermophoresis { kappa 0.5; }", 900)
    case.add("constant/ashProperties", """solution { maxCo 0.05;
        interpolationSchemes { U cell; T cell; rho cell; } }""")
    carryover.melt(case)
    carryover.stick(case, "type liquidThreshold; threshold 0.15;")


def mixed_ashes(case, sides):
    """The finer fume settles unlike the other, so the faces differ."""
    add_fumes(channel(case, sides, 0.01), sulphate=0.1, KCl=0.01)
    case.add("constant/fvOptions", "KClFume { diameter 2e-8; }")
    case.deposit("runOff { }")


def black_liquor(case, sides):
    """Some drops reach the bed, and the others are in every stage."""
    channel(case, sides, 2e-3, 1600)
    flows.set_temperature(case, 1600)
    flows.set_gravity(case, "(0 -9.81 0)")
    clouds.add_cloud(case, liquor.gun(
        "(0.021 0.0081 0.0026)", "(1 0 0)", "speed 0.5; massFlowRate 1e-6;"
        "medianDiameter 1e-4; fanAngle 0; parcelsPerSecond 2000;"),
        liquor.FORCES)
    liquor.burn(case, "oxygenMoleFraction 0.2; radiationTemperature 2500;"
                "bed (wallLow);")
    case.add("constant/ashProperties",
             "solution { interpolationSchemes { U cell; T cell; rho cell; } }")


def eddies(case, sides):
    """With Brownian motion."""
    channel(case, sides, 1e-3, speed=0.1)
    clouds.add_cloud(case, clouds.placed(
        case, [(0.0501, 0.0051, 0.0052)] * 4000, 1e-6), "slipDrag; Brownian;",
        600)
    case.add("constant/ashProperties", """subModels {
        dispersionModel threeEddy; threeEddyCoeffs { scales {
            rms (0.2 0.05 0.3); TL (0.01 0.01 0.01); } } }""")


def soot(case, sides):
    """With CPD. Not in coalChemistryFoam, whose own restart is inexact."""
    channel(case, sides, 1e-3, 1800)
    coal.use_species(case, "reactingParcelFoam", {"O2": 0.002})
    coal.add_soot(case, "thermophoresis on;")
    coal.add_coal(case, clouds.placed(case, [
        (0.04, 0.0052, z) for z in (0.0025, 0.0075)], 5e-5, (1, 0, 0), 1e-7))


def burning(case, sides):
    channel(case, sides, 1e-3, 1200)
    coal.use_species(case, "reactingParcelFoam", {"O2": 0.05, "CO": 0.01})
    flows.make_turbulent(case, 1, 0.01, True)
    case.add("constant/combustionProperties",
             (TEMPLATES / "eddyDissipation").read_text())


def nitric_oxide(case, sides):
    channel(case, sides, None, 2100, slip=True)
    flows.set_temperature(case, 2100)
    coal.use_species(case, "simpleCoalParcelFoam", {"O2": 0.05, "H2O": 0.1})
    case.write("constant/firesideProperties", "NO { }")
    case.add("system/controlDict", "writeInterval 5;")
    case.run(end=5).solver = "firesideNO"


def fluidised_bed(case, sides):
    """With a sorbent and nitrogen oxides."""
    riser.riser(case, (1, 1, 1))
    case.write("system/blockMeshDict",
               riser.mesh((3, 2, 8), (4, 3, 16), sides))
    case.write("constant/boilerProperties",
               (TEMPLATES / "boilerProperties").read_text())
    riser.change(case, """gases { primary { flow 16; } #remove secondary
        } tolerances { elements 1e-7; energy 1e-7; temperature 1e-4; }""")
    case.tool("blockMesh")


def of_deposit(case):
    return [case.history(key) for key in ("mass", "duty", "maxThickness")]


def of_cells(*names):
    return lambda case: [sorted(case.cells(name)) for name in names]


def of_spread(case):
    return [[math.sqrt(statistics.variance(
        place[0] for place in case.parcels("positions")))]]


class Model(NamedTuple):
    build: Callable
    measure: Callable
    end: float
    restart_share: float = 1e-6
    ranks_share: float = 1e-5


# Two samples of 4000 differ in their spread by 1.6%, at one standard error.
# After a restart they are one sample, but for a few that round-off has parted.
MODELS = (
    Model(fume, of_deposit, 0.08),
    Model(growth, of_deposit, 0.4),
    Model(steam, lambda case: [case.history(key) for key in (
        "duty", "foulingFactor", "maxMetalTemperature")], 0.2),
    Model(bank, of_deposit, 0.4),
    Model(vapour, of_cells("KClVapour", "KClFog"), 0.04, 1e-4, 1e-4),
    Model(wear, lambda case: [case.history("mass"), case.report(
        "erosion", "erosionRate", "wallLow")], 0.04),
    Model(jet, lambda case: [*of_deposit(case), case.report(
        "shortcut", "skippedTime")], 0.4),
    Model(incompressible, lambda case: [case.history(key) for key in (
        "mass", "pressureDrop")], 0.2),
    Model(melting, lambda case: [case.history("depositionRate"), sorted(
        case.parcels("liquidFraction"))], 0.04),
    Model(mixed_ashes, lambda case: [case.report("melting", key, "wallLow")[1:]
                                     for key in ("chloride", "minMargin")],
          0.2),
    Model(black_liquor, lambda case: [sorted(case.parcels("progress")), [
        case.report("ash.carryover", key)[-1] for key in ("bed", "inFlight")]],
        0.08),
    Model(eddies, of_spread, 0.04, 1e-3, 0.05),
    Model(soot, of_cells("Ytar", "Ysoot", "Nsoot"), 0.04),
    Model(burning, of_cells("CO2", "T"), 0.04),
    Model(nitric_oxide, of_cells("YNO"), 5, 1e-4, 1e-4),
    Model(fluidised_bed, of_cells("T", "O2", "SO2", "NO"), 600, 1e-3, 1e-3))


def restarted(case, model, controls="", first=None, second=None):
    case.add("system/controlDict", controls)
    part = 5 if model.end > 1 else model.end / 2
    case.add("system/controlDict",
             f"writeControl runTime; writeInterval {part};")
    try:
        case.run(part, first)
    except AssertionError as error:
        # Cut short, cfbFoam writes and then says so by its status.
        if "not converged" not in str(error):
            raise
        if first:
            case.tool("reconstructPar")
    case.add("system/controlDict", "writeFormat ascii;")
    return case.run(model.end, second)


# Whether the way uses ranks, and how it runs a case
WAYS = {
    "restart": (False, restarted),
    "binary": (False, lambda case, model: restarted(
        case, model, "writeFormat binary;")),
    "compressed": (False, lambda case, model: restarted(
        case, model, "writeCompression on;")),
    "two ranks": (True, lambda case, model: case.run(split=(2, 1, 1))),
    "a new decomposition": (True, lambda case, model: restarted(
        case, model, "", (2, 1, 1), (1, 2, 1))),
    "an empty rank": (True, lambda case, model: case.run_with_an_empty_rank()),
}


class RestartsRanksAndCyclics(CaseTest):
    def built(self, model, sides):
        case = self.new_case()
        model.build(case, sides)
        case.add("system/controlDict", f"endTime {model.end}; "
                 f"writeControl runTime; writeInterval {model.end / 2};")
        return case

    def check(self, model):
        case = self.built(model, "cyclic")
        wanted = model.measure(case.copy().run())

        def compare(way, share, twin):
            with self.subTest(way):
                found = model.measure(twin())
                worst = max(abs(a - b) / max(map(abs, reference))
                            for values, reference in zip(found, wanted)
                            for a, b in zip(values, reference))
                self.figures.append(f"{way}: {worst:.1g}")
                for values, reference in zip(found, wanted):
                    self.assertSame(values, reference, share)

        for way, (uses_ranks, runner) in WAYS.items():
            compare(way,
                    model.ranks_share if uses_ranks else model.restart_share,
                    lambda: runner(case.copy(), model))
        # The stock momentum equation lags at a mirror, so the flows differ.
        compare("mirrors in place of cyclics", max(model.ranks_share, 1e-4),
                lambda: self.built(model, "symmetry").run())
        across = (1, 2, 1) if model.build is fluidised_bed else (1, 1, 2)
        compare("cyclics between ranks", model.ranks_share,
                lambda: case.copy().run(split=across))


for each in MODELS:
    setattr(RestartsRanksAndCyclics, "test_" + each.build.__name__,
            lambda self, model=each: self.check(model))
