# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Mixed sources, sideways conduction, sintering, sootblowing and surfaces."""

import cmath
import math
import re
import statistics

import flows
import meshes
from fireside import foamfiles, reports
from foamcase import FULL, CaseTest, vector
from meshes import OUTER_RADIUS, TUBE_LENGTH, TUBE_RADIUS

SINTERING = """sintering { time 1000; temperature 700; activationEnergy 1e5;
    finalPorosity 0.1; solidConductivity 2; }"""
BLOWER = "position (0 0 0.01); reach 1;"


def coated_tube(case, hot, cold, thickness=0.002, around=48, layers=12):
    """In still gas, inside a wall that is hot."""
    flows.flow(case, meshes.annulus(around, layers, closed=True, grading=2), 0)
    flows.set_temperature(case, hot, wall=flows.fouled(cold),
                          wallOuter=flows.fixed(hot))
    case.deposit(f"patches (wallTube); initialThickness {thickness};"
                 "window { start 30; length 1; settle 20; }")
    return case


def radii(case):
    mesh = case.mesh()
    return [math.hypot(*mesh.points[p][:2])
            for face in mesh.patches["wallTube"].faces
            for p in mesh.faces[face]]


class Mixing(CaseTest):
    def test_each_source_brings_its_own_volume_and_resistance(self):
        case = flows.cooled_channel(self.new_case())
        flows.add_fume(case, size="sizes ((1e-7 0.5) (2e-6 0.5));")
        case.deposit("window { start 100; } cycle { time 1e4; } endTime 2e4;"
                     "sources { fume2 { porosity 0.1; conductivity 2; } }")
        case.run()
        for mass, share, depth, R in zip(*(
                case.wall("deposit" + name, "wallLow") for name
                in ("Mass", "Share_fume2", "Thickness", "Resistance"))):
            loose, dense = (1 - share) * mass / 1200, share * mass / 1800
            self.assertWithin(depth, loose + dense, 1e-9)
            self.assertWithin(R, loose / 0.1 + dense / 2, 1e-9)
            self.assertTrue(0.1 < share < 0.5)


class Wedge(CaseTest):
    """A wedge as long as the tube is wide, on a thin coat, in still gas."""

    K, HOT, COLD, COAT = 0.02, 1200, 500, 5e-4

    def radius(self, angle):
        """Its flanks are the tangents from its tip, which faces -x."""
        coated = TUBE_RADIUS + self.COAT
        tangent = math.acos(coated / (3 * TUBE_RADIUS))
        return coated / math.cos(max(0, tangent - math.pi + abs(angle)))

    def reference(self, outer):
        """By laplacianFoam, through deposit and gas on one fine mesh."""
        case = flows.flow(self.new_case(), meshes.annulus(
            240, 160, closed=True, grading=12, outer=outer), 0)
        centres = [complex(*c[:2]) for c in foamfiles.cell_centres(case.path)]
        flows.field(case, "DT", "0 2 -1 0", 0)
        case.replace("0/DT", "uniform 0", "nonuniform List<scalar> "
                     f"{len(centres)}" + vector(
                         self.K if abs(c) < self.radius(cmath.phase(c))
                         else flows.KAPPA for c in centres))
        flows.set_temperature(case, self.HOT, wall=flows.fixed(self.COLD),
                              wallOuter=flows.fixed(self.HOT))
        case.write("constant/transportProperties", "")
        case.add("system/fvSchemes",
                 "laplacianSchemes { default Gauss harmonic uncorrected; }")
        case.add("system/fvSolution", 'solvers { "T.*" { solver PCG; '
                 "preconditioner DIC; tolerance 1e-11; maxIter 5000; } }")
        case.add("system/controlDict", "writeInterval 1;")
        case.solver = "laplacianFoam"
        T, mesh = case.run(1).cells("T"), case.mesh()
        return self.K * 2 * math.pi * TUBE_RADIUS * TUBE_LENGTH * (
            statistics.fmean(
                (T[mesh.owners[face]] - self.COLD)
                / (abs(centres[mesh.owners[face]])
                   - math.hypot(*mesh.centre(face)[:2]))
                for face in mesh.patches["wallTube"].faces))

    def wedge(self):
        """The clean mesh's rays are pushed out to it, and it is meshed anew.
        Each face's resistance is its depth over the conductivity."""
        case = coated_tube(self.new_case(), self.HOT, self.COLD, 1e-5, 120)
        flows.add_growth(case)
        case.deposit(f"conductivity {self.K}; endTime 1; conduction normal;"
                     "remesh { mesher gmsh; firstHeight 1e-4; }")
        mesh, points = case.run().mesh(), []
        for x, y, z in mesh.clean_points:
            r, angle = cmath.polar(complex(x, y))
            r += ((self.radius(angle) - TUBE_RADIUS) * (OUTER_RADIUS - r)
                  / (OUTER_RADIUS - TUBE_RADIUS))
            points.append((r * math.cos(angle), r * math.sin(angle), z))
        time = case.last().name
        case.write(f"{time}/polyMesh/points", f"{len(points)}"
                   + vector(map(vector, points)), "vectorField")
        R = []
        for face in mesh.patches["wallTube"].faces:
            a, b = {complex(*(round(c, 12) for c in points[p][:2]))
                    for p in mesh.faces[face]}
            R.append((abs(a + b) / 2 - TUBE_RADIUS) / self.K)
        case.add(f"{time}/depositResistance", "boundaryField { wallTube { "
                 f"value nonuniform List<scalar> 120{vector(R)}; }} }}")
        return case

    def test_the_duty_is_that_of_a_two_dimensional_solution(self):
        for self.K in (0.002, 0.02, 0.2) if FULL else (0.02,):
            wanted = self.reference(OUTER_RADIUS)
            normal = self.wedge()
            lateral = normal.copy()
            error = (normal.run_through_remeshes("-remesh").history("duty")[-1]
                     / wanted - 1)
            self.figures.append(f"k {self.K}: face by face {error:+.1%}")
            self.assertGreater(error, 0.05)
            lateral.deposit("conduction lateral; endTime 4;")
            lateral.run_through_remeshes("-remesh")
            self.assertWithin(lateral.history("duty")[-1], wanted, 0.02,
                              "lateral")


class Sintering(CaseTest):
    def test_an_even_layer_densifies_shrinks_and_conducts_as_hadleys(self):
        for grows in (False, True):
            case = coated_tube(self.new_case(), 800.01, 800)
            case.deposit(SINTERING + "porosity 0.5; conductivity 0.337;"
                         "cycle { time 40; } endTime 80;")
            if grows:
                flows.add_growth(case)
            case.run()
            rate = math.exp(1e5 / 8.314463 * (1 / 700 - 1 / 800)) / 1000
            porosity = 0.1 + 0.4 * math.exp(-rate * 80)
            self.assertWithin(case.history("porosity")[-1], porosity, 1e-3)
            self.assertSame(case.history("mass"),
                            case.history("mass")[:1] * 3, 1e-9)
            outer = math.sqrt(TUBE_RADIUS ** 2 + (0.012 ** 2 - 0.01 ** 2)
                              * 0.5 / (1 - porosity))
            self.assertWithin(case.history("maxThickness")[-1],
                              outer - TUBE_RADIUS, 0.005, "thickness")

            # Hadley has 0.645 at a porosity of 0.3, and this is 0.3005.
            k = case.wall("depositConductivity3", "wallTube")[0]
            self.assertWithin(k, 0.645, 0.01, "conductivity")
            self.assertWithin(
                case.wall("depositResistance", "wallTube")[0],
                (outer if grows else TUBE_RADIUS)
                * math.log(outer / TUBE_RADIUS) / k, 0.005)

    def test_the_hot_outside_hardens_first_and_holds_against_a_jet(self):
        removed = []
        for time in (1e9, 30):
            case = coated_tube(self.new_case(), 1200, 400)
            case.deposit(SINTERING + f"""conductivity 0.01; endTime 2000;
                sintering {{ time {time}; }} cycle {{ time 1000; order 1; }}
                strength {{ dense 1e7; decay 10; }} sootblowers {{ one {{
                {BLOWER} interval 1000; peakPressure 3e5; }} }}""")
            removed.append(case.run().report("sootblowing", "removed", "one")
                           [0] / case.history("mass")[0])
        self.assertWithin(removed[0], 1, 1e-9)
        self.assertEqual(removed[1], 0)
        inner, outer = (case.wall(f"depositDensity{n}", "wallTube")[0]
                        for n in (1, 8))
        self.assertGreater(outer, 1.2 * inner)


class Sootblowing(CaseTest):
    def test_a_share_goes_on_schedule_and_the_mesh_moves_back(self):
        case = flows.fouling_tube(self.new_case(), cycles=5)
        case.deposit(f"""initialThickness 1e-4; sootblowers {{ lance {{
            {BLOWER} interval 9e4; share 0.75; }} }}""")
        twins = case.copy(), case.copy()
        times, mass = (case.run().history(key)
                       for key in ("foulingTime", "mass"))
        self.assertEqual(times, [0, 4e4, 8e4, 9e4, 9e4, 13e4, 17e4, 18e4,
                                 18e4, 20e4])
        self.assertWithin(mass[4], 0.25 * mass[3], 1e-8)
        self.assertWithin(case.balance()["shed"], 0.75 * (mass[3] + mass[7]),
                          1e-8)
        for source in ("total", "fume"):
            self.assertLess(case.balance(source)["error"], 1e-6)
        self.assertWithin(case.volume("0") - case.volume(case.last().name),
                          mass[-1] / flows.BULK_DENSITY, 0.005, "volume")

        twins[0].run(split=(2, 1, 1))
        twins[1].add("system/controlDict", "writeInterval 170;")
        twins[1].run(170).run(5000)
        for twin in twins:
            for key in ("mass", "duty"):
                self.assertSame(twin.history(key), case.history(key), 1e-4)

    def test_thresholds_and_reach(self):
        for limit in ("belowPerformance 0.9;", "abovePressureDrop 1e-9;"):
            case = flows.fouling_tube(self.new_case(), cycles=6)
            case.deposit(f"""conductivity 0.01; sootblowers {{ one {{ share 1;
                position (-0.01 0 0); to (-0.01 0 0.02); reach 0.01; {limit}
                minInterval 5e4; }} }}""")
            blown = case.run().report("sootblowing", "cycle", "one")
            self.assertEqual(case.report("sootblowing", "foulingTime", "one")
                             [:2], [8e4, 16e4])
            for angle, depth in zip(*(
                    reports.column(reports.read_report(
                        case.path, "profiles"), key, "wallTube", blown[0] + 1)
                    for key in ("angle", "thickness"))):
                if not 50 < abs(angle - 180) < 65:
                    self.assertEqual(depth == 0, 120 < angle < 240, angle)

    def test_the_edges_of_a_bare_place_rise_at_45_degrees(self):
        case = flows.flow(self.new_case(),
                          meshes.box((0.1, 0.05, 0.01), (100, 4, 1)), 0.01)
        flows.set_temperature(case, 300, wallLow=flows.fouled(300))
        case.deposit("""patches (wallLow); initialThickness 0.01; endTime 2;
            sootblowers { one { position (0 0 0.005); reach 0.03; interval 1;
                share 1; } }""")
        self.assertSame(case.run().wall("depositThickness", "wallLow"),
                        [1e-3 * min(max(n - 29, 0), 10) for n in range(100)],
                        1e-9)

    def test_a_remeshed_deposit_is_blown_back_to_the_clean_tube(self):
        case = flows.fouling_tube(self.new_case())
        case.deposit(f"""cycle {{ time 3e5; }} endTime 900001;
            window {{ start 100; length 10; settle 100; }}
            remesh {{ mesher gmsh; maxStretch 1.2; }}
            sootblowers {{ one {{ {BLOWER} interval 9e5; share 1; }} }}""")
        case.run_through_remeshes()
        self.assertGreater(max(case.history("maxThickness")), 0.002)
        self.assertGreater(case.history("remeshes")[3], 0)
        # The clean tube is a polygon, and each mesh puts other chords on it.
        sagitta = TUBE_RADIUS * (1 - math.cos(math.pi / 48))
        self.assertLess(max(abs(r - TUBE_RADIUS) for r in radii(case)),
                        2 * sagitta)
        self.assertWithin(case.history("heatPerformance")[-1], 1, 0.05, "duty")
        self.assertLess(case.balance()["error"], 1e-6)


class Files(CaseTest):
    def test_the_surface_is_written_at_any_cycle_with_a_fixed_mesh_too(self):
        case = coated_tube(self.new_case(), 600, 500)
        case.deposit("cycle { writeEvery 1; } endTime 2;")
        case.run().tool("firesideSurface", "-format", "stl")
        case.tool("firesideSurface", "-latestTime")
        folder = case.path / "postProcessing/depositSurfaces"
        self.assertEqual(sorted(path.name for path in folder.iterdir()),
                         ["cycle1.stl", "cycle2.stl", "cycle2.vtk"])
        case.tool("surfaceConvert", folder / "cycle2.vtk", "read.stl")
        for path in (folder / "cycle1.stl", case.path / "read.stl"):
            corners = re.findall(r"vertex (\S+) (\S+)", path.read_text())
            self.assertEqual(len(corners), 48 * 6)
            for x, y in corners:
                self.assertWithin(math.hypot(float(x), float(y)), 0.012, 1e-3)

    def test_older_formats_of_the_state_go_on_alike(self):
        case = flows.fouling_tube(self.new_case(), cycles=2)
        # At 1e5 Pa, round-off in the pressure moves this slow flow by 1e-8.
        case.replace("0/p", str(flows.PRESSURE), "100")
        case.add("constant/thermophysicalProperties", "mixture { specie { "
                 f"molWeight {flows.MOLAR_MASS * flows.PRESSURE / 100}; }} }}")
        case.deposit("cycle { order 1; }")
        case.run().deposit("endTime 16e4;")
        state = f"{case.last().name}/uniform/depositState"

        third = case.copy()
        third.add(state, "formatVersion 3;")

        second = case.copy()
        (second.last() / "depositTrend_fume").unlink()
        second.add(state, """formatVersion 2;
            #remove (remeshStep flow flowDirection unmeshedVolume)""")
        for key in ("trend", "lastCycleTime", "followsFlow"):
            second.replace(state, key, "unknown")

        first = second.copy()
        for pattern in ("Density1", "Conductivity1", "Share_fume",
                        "GasConductance"):
            (first.last() / f"deposit{pattern}").unlink()
        first.add(state, """formatVersion 1;
            #remove (nStrata remeshes remeshWanted meshHasMoved blockage
                     sootblowers initialShed)""")
        first.replace(state, "hasShare", "x")

        case.run()
        for old in (first, second, third):
            old.run()
            for key in ("mass", "duty", "gapClosed"):
                self.assertSame(old.history(key), case.history(key), 1e-9)
