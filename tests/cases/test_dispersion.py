# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""threeEddy, against the limits that have exact answers."""

import math
import random
import re
import statistics

import clouds
import flows
import frozen
import meshes
from foamcase import CaseTest, run, slow
from frozen import CLOUD, PROPERTIES, fly, release, taylor, variance

AXES = ((1, 0, 0), (0, 1, 0), (0, 0, 1))
START = (2001, 2002, 2003)
TRACER = 1e-6
EULERIAN = 1 / 0.356


class Homogeneous(CaseTest):
    """The r.m.s. velocity is 1 m/s, and T_L is 1 s."""

    def cube(self, tau=TRACER, count=10000, entries="", gravity=None,
             velocity=(0, 0, 0), **box):
        case = frozen.homogeneous(self.new_case(), **box)
        if gravity:
            flows.set_gravity(case, "(%r %r %r)" % gravity)
        return release(case, [START] * count, tau, entries,
                       "gravity;" * bool(gravity), velocity)

    def check_taylor(self, case, share, what, axes=AXES):
        places, age = frozen.positions(case), frozen.age(case)
        for axis in axes:
            self.assertWithin(variance(places, axis), taylor(age, 1), share,
                              what * (axis == axes[0]))

    def diffusivities(self, case, step, steps, directions):
        """From the spread between two times, once the start is forgotten."""
        first = frozen.positions(fly(case, step, steps // 4))
        last = frozen.positions(fly(case, step, steps))
        return [(variance(last, d) - variance(first, d))
                / (2 * step * (steps - steps // 4)) for d in directions]


class Tracers(Homogeneous):
    def test_variance_and_taylors_curve(self):
        for step, max_co in ((0.2, 1), (0.2 / 0.3, 0.3), (0.05, 1)):
            case = self.cube()
            for time in (1.3, 4, 10):
                fly(case, step, round(time / step), max_co)
                self.check_taylor(case, 0.05, f"step {step:.2g}, at {time} s")
            for axis in AXES:
                self.assertWithin(variance(case.parcels("U", CLOUD), axis), 1,
                                  0.05)

    def test_sub_steps_of_five_time_scales(self):
        self.check_taylor(fly(self.cube(), 5, 20), 0.15, "whole steps")
        case = self.cube(cells=(100, 2, 2), speed=5, velocity=(5, 0, 0))
        self.check_taylor(fly(case, 5 / 0.3, 6, 0.3), 0.15, "cut by faces")

    def test_k_omega_and_a_given_constant(self):
        case = self.cube(model="kOmega", time_scale=0.5, entries="CL 0.3;")
        self.check_taylor(fly(case, 0.2, 30), 0.05, "k-omega")

    def test_nothing_in_an_empty_direction(self):
        case = self.cube(0.5, 300, gravity=(-4, -4, 0), sides="empty")
        fly(case, 0.2, 20)
        for field in ("U", "UTurb"):
            self.assertEqual({v[2] for v in case.parcels(field, CLOUD)}, {0})
        self.check_taylor(fly(self.cube(sides="empty"), 0.2, 30), 0.05,
                          "in 2-D", AXES[:2])

    def test_it_repeats_restarts_and_runs_on_two_ranks(self):
        case = self.cube(0.3, 50, cells=(2, 2, 2), size=4003)
        runs = [case.copy() for _ in range(3)]
        runs[2].add(PROPERTIES, "subModels { threeEddyCoeffs { seed 1; } }")
        fly(runs[0], 0.25, 10)
        fly(runs[1], 0.25, 1)
        moves = [sorted(p[0] - START[0] for p in frozen.positions(done))
                 for done in (fly(case, 0.25, 20), fly(runs[0], 0.25, 20),
                              fly(runs[1], 0.25, 20, split=(2, 1, 1)),
                              fly(runs[2], 0.25, 20))]
        self.assertTrue(moves[0][0] < 0 and moves[0][-1] > 1)
        self.assertSame(moves[1], moves[0], 1e-6)
        self.assertSame(moves[2], moves[0], 1e-6)
        self.assertGreater(abs(moves[3][0] - moves[0][0]), 1e-3)


class Anisotropy(Homogeneous):
    def check_stress(self, case, wanted):
        velocities = fly(case, 0.1, 10).parcels("U", CLOUD)
        for (i, j), value in wanted.items():
            self.assertAlmostEqual(
                statistics.fmean(u[i] * u[j] for u in velocities), value,
                delta=0.05 * math.sqrt(wanted[i, i] * wanted[j, j]))

    def test_from_a_reynolds_stress_model(self):
        case = self.cube(model="LRR", entries="anisotropic on;")
        flows.field(case, "R", "0 2 -2 0", "(1.6 -0.5 0.2 0.5 0 0.9)")
        case.replace("0/R", "volScalarField", "volSymmTensorField")
        self.check_stress(case, {(0, 0): 1.6, (1, 1): 0.5, (2, 2): 0.9,
                                 (0, 1): -0.5, (0, 2): 0.2, (1, 2): 0})

    def test_from_the_eddy_viscosity(self):
        """A shear that would make a variance negative is cut back."""
        viscosity = 0.09 * 1.5 / frozen.CL
        for shear, stress in ((0.5, -0.5 * viscosity), (3, -1)):
            case = self.cube(entries="anisotropic on;")
            flows.field(case, "U", "0 1 -1 0", "(0 0 0)",
                        wallLow=flows.fixed(f"({-2000 * shear} 0 0)"),
                        wallHigh=flows.fixed(f"({2000 * shear} 0 0)"))
            flows.field(case, "nut", "0 2 -1 0", viscosity)
            case.add(PROPERTIES,
                     "solution { interpolationSchemes { U cell; } }")
            self.check_stress(case, {(0, 0): 1, (1, 1): 1, (2, 2): 1,
                                     (0, 1): stress})

    def test_given_scales_in_a_laminar_case(self):
        case = self.cube(entries="scales { rms (2 1 0.5); TL (1 3 0.5); }")
        case.write("constant/turbulenceProperties", "simulationType laminar;")
        places = frozen.positions(fly(case, 0.1, 50))
        for axis, rms, scale in zip(AXES, (2, 1, 0.5), (1, 3, 0.5)):
            self.assertWithin(variance(places, axis),
                              rms ** 2 * taylor(frozen.age(case), scale), 0.05)


class Effects(Homogeneous):
    def test_inertia(self):
        """With no drift, heavy particles spread more than the gas does."""
        for stokes in (0.3, 1, 10):
            tau = stokes * EULERIAN
            seen = EULERIAN - (EULERIAN - 1) / (1 + stokes) ** (
                0.4 * (1 + 0.01 * stokes))
            found = self.diffusivities(self.cube(tau, 4000),
                                       max(0.3, tau / 20), 240, AXES)
            self.assertWithin(statistics.fmean(found), seen, 0.08,
                              f"D at St {stokes}")

    def falling(self, speed, direction, entries=""):
        """D along the fall, and in the two directions across it."""
        size, tau = math.hypot(*direction), 0.3
        gravity = tuple(speed / tau * part / size for part in direction)
        x, y, z = direction
        return self.diffusivities(
            self.cube(tau, 8000, entries, gravity), 0.1, 120,
            (direction, (-y, x, 0), (x * z, y * z, -x * x - y * y)))

    def test_crossing_trajectories_and_continuity(self):
        for speed, direction in ((6, (0, -1, 0)), (20, (1, 2, -2))):
            along, *across = self.falling(speed, direction)
            self.assertWithin(along, EULERIAN / speed, 0.08,
                              f"D along a drift of {speed}")
            for found in across:
                self.assertWithin(found, EULERIAN / speed / 2, 0.08, "across")
            self.assertWithin(2 * along / sum(across), 2, 0.1, "their ratio")

    def test_a_single_eddy_has_no_continuity_effect(self):
        for found in self.falling(6, (0, -1, 0), "singleEddy on;"):
            self.assertWithin(found, EULERIAN / 6 / 2, 0.08)

    def test_slip_is_a_drift_too(self):
        """Thrown so hard that it keeps its speed, with no gravity."""
        tau, speed = 1e4, 20
        case = self.cube(tau, velocity=(0.6 * speed, 0.8 * speed, 0))
        velocities = fly(case, 0.05, 100).parcels("U", CLOUD)
        for direction, share in (((3, 4, 0), 1), ((0, 0, 1), 0.5)):
            self.assertWithin(
                variance(velocities, direction) * tau ** 2,
                taylor(frozen.age(case), share * EULERIAN / speed), 0.05)

    def test_the_eddies_change_together_only_if_single(self):
        for entries, low, high in (("", 0, 0.1), ("singleEddy on;", 1, 1)):
            case = self.cube(count=2000, entries=entries)
            before = fly(case, 0.1, 5).parcels("UTurb", CLOUD)
            after = fly(case, 0.1, 6).parcels("UTurb", CLOUD)
            changes = [[abs(a - b) > 1e-9 for a, b in zip(*pair)]
                       for pair in zip(before, after)]
            together = sum(map(all, changes)) / sum(map(any, changes))
            self.assertTrue(low <= together <= high, together)


class Channel(CaseTest):
    COUNT = 20000

    def unevenness(self, case, height, step, entries=""):
        """The greatest departure from the mean, in the cells at either wall
        together. Cells too thin to count in are joined to the next."""
        starts = [(0.005, height * (n + 0.5) / self.COUNT, 0.005)
                  for n in range(self.COUNT)]
        fly(release(case, starts, 1e-7, entries, walls="escape"), step,
            round(2 * height / frozen.U_TAU / step), 0.3)
        depths = [min(y, height - y) for _, y, _ in frozen.positions(case)]
        self.assertEqual(len(depths), self.COUNT, "tracers hit the wall")

        levels = sorted({round(p[1], 9) for p in case.mesh().points})
        edges = [0]
        for level in levels[:len(levels) // 2 + 1]:
            if level - edges[-1] > 0.015 * height:
                edges.append(level)
        shares = [sum(a <= y < b for y in depths) * height
                  / (2 * (b - a) * self.COUNT)
                  for a, b in zip(edges, edges[1:])]
        self.figures.append(f"step {step} {entries}: from {min(shares):.2f} "
                            f"to {max(shares):.2f} of the mean")
        return max(abs(share - 1) for share in shares)

    def test_well_mixed_with_wall_functions(self):
        case = frozen.channel(self.new_case(), False, 0.15, 0.2)
        for step, entries in ((3e-3, ""), (1.5e-2, ""),
                              (1e-2, "anisotropic on;")):
            self.assertLess(self.unevenness(case.copy(), 0.15, step, entries),
                            0.15)

    @slow
    def test_well_mixed_with_resolved_walls(self):
        case = frozen.channel(self.new_case(), True, length=0.02)
        self.assertLess(self.unevenness(case.copy(), 0.02, 5e-4), 0.15)
        self.assertGreater(
            self.unevenness(case, 0.02, 5e-4, "driftCorrection off;"), 1)

    def test_heavy_particles_deposit_as_mccoy_and_hanratty_found(self):
        case = frozen.channel(self.new_case(), True)
        for tau_plus in (9, 50):
            found = frozen.deposition_plus(case.copy(), tau_plus, 3000, 1500)
            ratio = found / frozen.mccoy_hanratty(tau_plus)
            self.figures.append(f"tau+ {tau_plus}: {ratio:.2f} of theirs")
            self.assertTrue(1 / 3 < ratio < 3, ratio)


class Enclosures(CaseTest):
    """Still gas with an r.m.s. velocity of 10 mm/s and a T_L of 20 ms."""

    def mixed(self, mesh, starts, step):
        case = self.new_case()
        frozen.controls(case, mesh, "kEpsilon")
        frozen.set_uniform(case, 1.5e-4, 0.02)
        case.replace("constant/transportProperties", f"nu {frozen.NU}",
                     "nu 1e-9")
        release(case, starts, 1e-12, walls="escape")
        places = frozen.positions(fly(case, step, 60, 0.3))
        self.assertEqual(len(places), len(starts), "tracers hit the wall")
        return places

    def test_tracers_keep_off_a_concave_wall(self):
        starts = [(0.038 * math.cos(n), 0.038 * math.sin(n), 0.01)
                  for n in range(1000)]
        for step in (0.02, 0.3):
            self.mixed(meshes.annulus(24, 8, closed=True), starts, step)

    def test_tracers_do_not_gather_in_corners(self):
        chance = random.Random(1)
        starts = [[0.01 * chance.random() for _ in AXES] for _ in range(10000)]
        places = self.mixed(meshes.box((0.01,) * 3, (10,) * 3, ends="wall",
                                       sides="wall"), starts, 0.05)
        along_edges = sum(sum(abs(x - 0.005) > 0.004 for x in place) >= 2
                          for place in places)
        self.assertWithin(along_edges / len(places), 0.104, 0.15, "at edges")

    def test_tracers_do_not_gather_at_a_sectors_axis(self):
        radii = [0.01 * math.sqrt((n + 0.5) / 4000) for n in range(4000)]
        places = self.mixed(meshes.sector(0.01, 0.1, 10, ends="symmetry"),
                            [(0.05, r, 0) for r in radii], 0.02)
        self.assertWithin(sum(y < 0.003 for _, y, _ in places) / 4000, 0.09,
                          0.15, "near the axis")


class Clouds(CaseTest):
    """Tracers in a still box, with scales that need no turbulence model."""

    def box(self, name="ash", steady=False):
        case = clouds.still_box(self.new_case(), 0.01, 20)
        clouds.add_cloud(case, clouds.placed(
            case, [clouds.MIDDLE] * 4000, 1e-6, mass=1e-8)
            + "massFlowRate 1e-8;", "sphereDrag;", steady=steady, name=name)
        case.add(f"constant/{name}Properties", """subModels {
            dispersionModel threeEddy; threeEddyCoeffs { wallDamping off;
                scales { rms (5e-3 5e-3 5e-3); TL (0.05 0.05 0.05); } } }""")
        return case

    def check(self, places, age, what):
        self.assertWithin(
            statistics.fmean(variance(places, axis) for axis in AXES),
            25e-6 * taylor(age, 0.05), 0.05, what)

    def test_in_every_stock_cloud(self):
        for solver, cloud in (("rhoPimpleFoam", "ash"),
                              *clouds.CLOUD_OF.items()):
            case = self.box(cloud)
            clouds.use_solver(case, solver)
            case.run()
            self.check(frozen.positions(case, cloud), frozen.age(case, cloud),
                       solver)

    def test_a_breakup_model_leaves_the_walk_alone(self):
        case = self.box("sprayCloud")
        clouds.use_solver(case, "sprayFoam")
        case.replace("constant/sprayCloudProperties", "wallDamping off;", "")
        twin = case.copy()
        twin.add("constant/sprayCloudProperties", """subModels {
            breakupModel ReitzDiwakar; ReitzDiwakarCoeffs { Cbag 6; Cb 0.785;
                Cstrip 0.5; Cs 10; solveOscillationEq no; } }""")
        self.assertSame(*([p[0] - clouds.MIDDLE[0] for p in frozen.positions(
            done.run(), "sprayCloud")] for done in (twin, case)), 1e-6)

    def test_in_a_steady_cloud(self):
        case = self.box(steady=True)
        case.add("system/fvSchemes", "ddtSchemes { default steadyState; }")
        case.solver = "rhoSimpleFoam"
        case.add("system/controlDict", "deltaT 1; writeInterval 1;")
        case.add("constant/ashProperties", """solution { maxTrackTime 0.21;
            maxCo 0.03; } cloudFunctions { tracks { type trackHistory;
                every 1; maxTracks 4000; interval 0.2; } }""")
        rows = [row.values for row in case.run(end=1).rows("ash.tracks")
                if row.values["age"] > 0.1]
        self.check([(row["x"], row["y"], row["z"]) for row in rows],
                   statistics.fmean(row["age"] for row in rows), "steady")


class BadInput(Homogeneous):
    def test_each_fault_is_named(self):
        scales = "scales { rms (1 1 1); TL (1 1 1); %s }"
        for entries, message in (
                ("CL 0;", "'CL'.*above 0"), ("Cl 0.2;", "'Cl' is unknown"),
                (scales % "" + "CL 0.2;", "along with 'scales'"),
                (scales % "Lf (1 1);", "'Lf' must have three"),
                (scales % "correlations (0.9 0.9 -0.9);", "cannot all hold"),
                ("laminar", "the case is laminar"), ("drag", "a drag force")):
            case = self.cube(count=1, entries=entries * (";" in entries))
            if entries == "laminar":
                case.write("constant/turbulenceProperties",
                           "simulationType laminar;")
            if entries == "drag":
                case.replace(PROPERTIES, "sphereDrag;", "")
            code, output = run([case.solver], case.path)
            self.assertEqual(code, 1, output)
            self.assertRegex(output, message)
            self.assertFalse(re.search("^Time = ", output, re.M))
