# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""depositGrowth: volume, wall layers, order, parallel runs and the limit."""

import math
import random
import re

import flows
from foamcase import CaseTest, vector
from meshes import OUTER_RADIUS, TUBE_RADIUS


def flat(points):
    return [part for point in points for part in point]


def radius(point):
    return math.hypot(point[0], point[1])


def by_clean_position(mesh):
    pairs = sorted(zip(mesh.clean_points, mesh.points))
    return flat(point for _, point in pairs)


def shuffle_points(case):
    """Number the mesh's points at random, and start each face elsewhere."""
    mesh, chance = case.mesh(), random.Random(1)
    order = chance.sample(range(len(mesh.points)), len(mesh.points))
    label = {old: new for new, old in enumerate(order)}
    faces = [[label[p] for p in face[1:] + face[:1]] for face in mesh.faces]
    case.write("constant/polyMesh/points", f"{len(order)}" + vector(
        vector(mesh.points[old]) for old in order), "vectorField")
    case.write("constant/polyMesh/faces", f"{len(faces)}" + vector(
        "4" + vector(face) for face in faces), "faceList")


class Growth(CaseTest):
    def check_volume(self, case):
        grown = case.volume("0") - case.volume(case.last().name)
        self.assertGreater(case.history("maxThickness")[-1], 5e-4)
        self.assertWithin(grown, case.history("mass")[-1] / flows.BULK_DENSITY,
                          5e-3, "volume grown")
        self.assertLess(case.balance()["error"], 1e-6)

    def check_same(self, case, reference, share):
        self.assertSame(by_clean_position(case.mesh()),
                        by_clean_position(reference.mesh()), share)
        for key in ("mass", "duty", "foulingTime"):
            self.assertSame(case.history(key), reference.history(key), share)
        for field in ("depositMass", "depositThickness", "T"):
            self.assertSame(case.wall(field, "wallTube"),
                            reference.wall(field, "wallTube"), share)

    def test_steady_solver(self):
        case = flows.fouling_tube(self.new_case(), cycles=8).run()
        self.check_volume(case)
        mesh = case.mesh()

        # Along the line of points that faces the flow
        ray = sorted((radius(clean), radius(now))
                     for clean, now in zip(mesh.clean_points, mesh.points)
                     if clean[0] < 0 and abs(clean[1]) + clean[2] < 1e-9)
        self.assertWithin(ray[0][1] - TUBE_RADIUS,
                          case.history("maxThickness")[-1], 0.01, "thickness")
        for inner, outer in zip(ray[:6], ray[1:]):
            self.assertWithin(outer[1] - inner[1], outer[0] - inner[0], 0.01)
        self.assertWithin(ray[-1][1], OUTER_RADIUS, 1e-12)

        performance = case.history("heatPerformance")
        self.assertEqual(performance[0], 1)
        self.assertSame(performance, [duty / case.history("duty")[0]
                                      for duty in case.history("duty")], 1e-8)

    def test_transient_solver_blows_no_gas(self):
        case = flows.fouling_tube(self.new_case(), step=0.02)
        case.replace("0/U", "type noSlip;",
                     "type movingWallVelocity; value uniform (0 0 0);")
        self.check_volume(case.run())
        self.assertEqual(set(case.wall("U", "wallTube")), {(0, 0, 0)})

    def test_stock_dynamic_mesh(self):
        case = flows.fouling_tube(self.new_case(), step=0.02)
        case.add("constant/dynamicMeshDict",
                 "dynamicFvMesh dynamicMotionSolverFvMesh;")
        case.add("system/fvSolution", "PIMPLE { correctPhi no; }")
        self.check_volume(case.run())

    def test_three_dimensions_across_cyclics_and_ranks(self):
        case = flows.fouling_tube(self.new_case(), ends="cyclic", around=32,
                                  layers=12)
        twin = case.copy()
        self.check_volume(case.run())

        # The colder half is symmetric only if the cyclic passes smoothing on.
        mesh = case.mesh()
        along = sorted((clean[2], radius(now)) for clean, now
                       in zip(mesh.clean_points, mesh.points)
                       if abs(clean[0] + TUBE_RADIUS) + abs(clean[1]) < 1e-9)
        grown = [r - TUBE_RADIUS for _, r in along]
        self.assertSame(grown[:4], grown[3::-1], 1e-4)
        self.assertWithin(grown[-1], grown[0], 1e-9)
        self.assertGreater(grown[1], 1.1 * grown[4])

        self.check_same(twin.run(split=(1, 2, 2)), case, 1e-4)

    def test_order_of_points_does_not_matter(self):
        case = flows.fouling_tube(self.new_case())
        twin = case.copy()
        shuffle_points(twin)
        self.check_same(twin.run(), case.run(), 1e-7)

    def test_restarts_equal_a_straight_run(self):
        case = flows.fouling_tube(self.new_case(), step=0.02)
        case.add("system/controlDict", "writeInterval 5;")
        twin = case.copy()
        # In a window, at its very end, and while the flow settles
        for steps in (15, 30, 35, 1000):
            twin.run(end=0.02 * steps)
        self.check_same(twin, case.run(), 1e-6)
        for key, value in case.balance().items():
            if key != "error":
                self.assertWithin(twin.balance()[key], value, 1e-5)

    def test_decomposing_anew_with_a_rank_that_has_no_wall(self):
        case = flows.fouling_tube(self.new_case(), step=0.02)
        case.add("system/controlDict", "writeInterval 5;")
        twin = case.copy().run(end=1, split=(1, 2, 1))
        twin.run(end=100, split=(4, 1, 1))
        boundary = twin.path / "processor0/constant/polyMesh/boundary"
        self.assertRegex(boundary.read_text(), r"wallTube[^}]*nFaces\s+0;")
        self.check_same(twin, case.run(), 1e-5)

    def test_going_on_after_the_end_equals_a_longer_run(self):
        case = flows.fouling_tube(self.new_case(), step=0.02)
        twin = case.copy()
        twin.deposit("endTime 4e4;")
        twin.run().deposit("endTime 12e4;")
        self.check_same(twin.run(), case.run(), 1e-6)

    def test_each_time_folder_holds_the_exact_mesh(self):
        case = flows.fouling_tube(self.new_case())
        case.add("system/controlDict", "writeInterval 5;")
        grown = case.copy().run(end=75).mesh().points
        case.add("system/controlDict", "writePrecision 4;")
        rounded = case.run(end=75).mesh().points
        self.assertEqual(rounded, grown)

        case.add("system/controlDict", "purgeWrite 1;")
        case.run(end=90)
        self.assertTrue((case.last() / "polyMesh/points").exists())
        self.assertEqual(case.mesh().points, grown)

    def test_turning_growth_on_at_a_restart(self):
        case = flows.fouling_tube(self.new_case(), cycles=2)
        case.add("constant/dynamicMeshDict", "dynamicFvMesh staticFvMesh;")
        self.assertEqual(case.run().mesh().points, case.mesh().clean_points)
        flows.add_growth(case)
        case.deposit("endTime 12e4;")
        self.check_volume(case.run())

    def test_a_seam_keeps_its_volume_to_itself(self):
        case = flows.fouling_tube(self.new_case(), ends="symmetryPlane",
                                  around=32, layers=12, cycles=2)
        case.deposit("patches (wallTube);")
        flows.set_temperature(case, 600, wallTube=flows.fouled(300),
                              wallTube2=flows.fixed(300))
        self.check_volume(case.run())
        mesh = case.mesh()
        far_end = max(radius(now) - TUBE_RADIUS
                      for clean, now in zip(mesh.clean_points, mesh.points)
                      if radius(clean) + clean[2] < 1.001 * TUBE_RADIUS)
        thickness = max(depth for face, depth in zip(
            mesh.patches["wallTube"].faces,
            case.wall("depositThickness", "wallTube"))
            if mesh.centre(face)[2] < 0.003)
        self.assertWithin(far_end, thickness, 0.05,
                          "movement away from the seam")

    def test_stop_at_each_quality_limit(self):
        for limit, value, split in (("minVolumeRatio", 0.9, None),
                                    ("maxNonOrthogonality", 5, (2, 1, 1)),
                                    ("maxSkewness", 0.2, None)):
            case = flows.fouling_tube(self.new_case(), cycles=100)
            flows.add_growth(case, f"{limit} {value};")
            case.run(split=split)
            self.assertRegex(case.log,
                             rf"would be \S+ at \(.*\), past {limit}")
            self.assertEqual(case.history("flowTime")[-1],
                             float(case.last().name))
            if limit == "minVolumeRatio":
                self.check_volume(case)

    def test_a_cycle_that_would_invert_cells_is_not_applied(self):
        case = flows.fouling_tube(self.new_case())
        case.deposit("cycle { time 1e8; } endTime 1e8;")
        self.assertRegex(case.fail(), "could not do its first fouling cycle"
                         ".*The last good mesh is kept")
        self.assertEqual(case.mesh().points, case.mesh().clean_points)
        self.assertEqual(set(case.wall("depositMass", "wallTube")), {0})

        case.deposit("cycle { time 6e4; } endTime 12e4;")
        self.check_volume(case.run())
        self.assertEqual(len(re.findall("applied a cycle", case.log)), 2)

    def test_smoothing_spreads_the_mass_and_keeps_it(self):
        peaks, masses = [], []
        for passes in (0, 40):
            case = flows.fouling_tube(self.new_case(), cycles=1)
            case.deposit(f"smoothingPasses {passes};")
            peaks.append(case.run().history("maxThickness")[-1])
            masses.append(case.history("mass")[-1])
        self.assertLess(peaks[1], 0.97 * peaks[0])
        self.assertWithin(*masses, 1e-9)

    def test_a_smoothing_length_does_not_depend_on_the_faces(self):
        """It damps each wave around the tube as a normal curve does."""
        def first_wave(length, around):
            case = flows.fouling_tube(self.new_case(), cycles=1, around=around,
                                      layers=8)
            (case.path / "constant/dynamicMeshDict").unlink()
            case.deposit(f"smoothingLength {length};")
            mesh, mass = case.mesh(), case.run().wall("depositMass",
                                                      "wallTube")
            centres = map(mesh.centre, mesh.patches["wallTube"].faces)
            return sum(m * c[0] / radius(c) for m, c in zip(mass, centres)
                       ) / sum(mass)
        for around in (24, 96):
            self.assertWithin(first_wave(6e-3, around) / first_wave(0, around),
                              math.exp(-(6e-3 / TUBE_RADIUS) ** 2 / 2), 0.01,
                              f"damping with {around} faces")
