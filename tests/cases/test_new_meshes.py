# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A new mesh is as good as the one that it replaces, for any outline."""

import math
import statistics
import time

import flows
import meshes
import outlines
from fireside import foamfiles, outline
from foamcase import CaseTest
from outlines import arc, duct
from test_remesh import remeshed_tube


def tube_in_duct(case, front=4e-4, back=1.6e-3):
    """Its faces grow from its front to its back."""
    loop, angle = [], 0
    while angle < 355:
        size = back + (front - back) * math.sin(math.radians(angle / 2)) ** 2
        loop += arc("wallTube", 0.025 + 0.015j, 0.005, size, angle, angle + 1)
        angle += math.degrees(size / 0.005)
    return outlines.fouling(case, [duct(0.07, 0.03, 3e-3), loop])


def wall_faces(case, patch):
    """Each one's centre, length, and twice the height of its cell's centre."""
    mesh, centres = case.mesh(), foamfiles.cell_centres(case.path)
    for face in mesh.patches[patch].faces:
        a, b = {complex(*(round(c, 12) for c in mesh.points[p][:2]))
                for p in mesh.faces[face]}
        inside = complex(*centres[mesh.owners[face]][:2]) - a
        yield (a + b) / 2, abs(b - a), 2 * abs(
            (inside / (b - a)).imag * (b - a))


def sharpest_turn(case):
    """Of the fouling walls, from one face to the next [degrees]."""
    turns = [0]
    for loop in outline.loops(case.mesh())[1:]:
        ways = [b - a for curve in loop for a, b in curve.edges()]
        turns += [abs(math.degrees(math.atan2((b / a).imag, (b / a).real)))
                  for a, b in zip(ways, ways[1:] + ways)]
    return max(turns)


class Resolution(CaseTest):
    def test_it_keeps_the_local_sizes_and_steps_by_little(self):
        case = tube_in_duct(self.new_case())
        case.deposit("cycle { time 2e4; } endTime 2e4;")

        def measures():
            faces = list(wall_faces(case, "wallTube"))
            return [statistics.fmean(face[part] for face in faces
                                     if side * (face[0].real - 0.025) > 0.0035)
                    for side in (-1, 1) for part in (1, 2)]
        before, cells = measures(), len(foamfiles.cell_centres(case.path))
        self.assertGreater(before[2], 2 * before[0])
        case.run_through_remeshes().run_through_remeshes("-remesh")
        for new, old in zip(measures(), before):
            self.assertWithin(new, old, 0.25, "size")
        self.assertWithin(len(foamfiles.cell_centres(case.path)), cells, 0.4,
                          "cells")
        for key in ("duty", "pressureDrop", "depositionRate"):
            step, = case.report("remeshes", key + "Step")
            self.assertWithin(1 + step, 1, 0.03, key)
        self.assertIn("It gave no warning", case.log)

    def test_a_large_step_is_named_and_is_not_counted_as_fouling(self):
        case = tube_in_duct(self.new_case())
        case.deposit("cycle { time 1; } endTime 1; window { settle 120; }"
                     "remesh { wallSize 4e-3; firstHeight 4e-3; }")
        case.run_through_remeshes().deposit("endTime 2;")
        case.run_through_remeshes("-remesh")
        duty = case.history("duty")
        self.assertGreater(abs(duty[-1] / duty[0] - 1), 0.03)
        self.assertWithin(case.history("heatPerformance")[-1], 1, 1e-3)
        self.assertRegex(case.log, "(?s)these warnings.*changed the duty")

    def test_ten_cells_span_a_closing_gap_and_the_mirrors_stay_flat(self):
        case = outlines.fouling(self.new_case(), [[
            ("below", 0j, 2e-3), *arc("wallTube", 0.02, 0.007, 8e-4, 180, 0),
            ("below", 0.027 + 0j, 8e-4), *duct(0.05, 0.01, 2e-3)[1:]]])
        case.deposit("cycle { maxGrowth 4e-4; } plugging { gapClosed 0.6; }")
        case.run_through_remeshes().run_through_remeshes("-remesh")
        top = max((face[0] for face in wall_faces(case, "wallTube")),
                  key=lambda centre: centre.imag)
        gap = 0.01 - top.imag
        self.assertWithin(1 - gap / 0.003, case.history("gapClosed")[-1], 0.02)

        mesh = case.mesh()
        crossed = sum(
            min(xs) < top.real < max(xs) and mesh.centre(face)[1] > top.imag
            for face in mesh.patches["sides"].faces
            for xs in [[mesh.points[p][0] for p in mesh.faces[face]]]) / 2
        self.assertGreaterEqual(crossed, 10)
        self.assertLess(max(abs(mesh.points[p][1] - 0.01) for face
                            in mesh.patches["above"].faces
                            for p in mesh.faces[face]), 1e-12)


class AnyCase(CaseTest):
    def test_any_plane_and_any_offset(self):
        plain = remeshed_tube(self.new_case(), cycles=3, around=24, layers=8)
        twins = plain.copy(), plain.copy()
        plain.run_through_remeshes()
        self.assertGreater(plain.history("remeshes")[-1], 0)
        twins[1].tool("transformPoints", "-rotate", "((0 0 1) (0 1 0))")
        for twin in twins:
            twin.tool("transformPoints", "-translate", "(3 -2 -0.7)")
            twin.run_through_remeshes()
            for key in ("mass", "duty", "maxThickness"):
                self.assertSame(twin.history(key), plain.history(key), 0.01)

    def test_zones_and_included_files_carry_over(self):
        case = tube_in_duct(self.new_case(), 8e-4)
        case.write("system/topoSetDict", """actions (
            { name c; type cellSet; action new; source boxToCell;
              box (0.033 -1 -1) (0.06 1 1); }
            { name bundle; type cellZoneSet; action new; source setToCellZone;
              set c; }
            { name f; type faceSet; action new; source patchToFace;
              patch outlet; }
            { name exit; type faceZoneSet; action new; source setToFaceZone;
              faceSet f; });""")
        case.tool("topoSet")
        (case.path.parent / "bundle").write_text("d (1e6 1e6 1e6);")
        (case.path / "solver").write_text("application rhoSimpleFoam;")
        case.add("system/controlDict", """#include "../solver"
            functions { flow { type surfaceFieldValue; regionType faceZone;
                libs ("libfieldFunctionObjects.so"); name exit; fields (phi);
                operation sumMag; writeFields no; writeControl writeTime; } }
            """)
        case.add("constant/fvOptions", """bundle { type explicitPorositySource;
            explicitPorositySourceCoeffs { selectionMode cellZone;
                cellZone bundle; type DarcyForchheimer; f (0 0 0);
                #include "../../bundle"
                coordinateSystem { origin (0 0 0); e1 (1 0 0); e2 (0 1 0); }
            } }""")
        case.deposit("cycle { time 2e4; } endTime 2e4;")
        case.run_through_remeshes().run_through_remeshes("-remesh")
        self.assertGreater(case.history("pressureDrop")[-1],
                           flows.MU * 1e6 * 0.08 * 0.027)
        self.assertWithin(1 + case.report("remeshes", "pressureDropStep")[0],
                          1, 0.03, "pressure drop")
        flow = (case.path / "log.rhoSimpleFoam").read_text().rpartition(
            "of phi = ")[2].split()[0]
        self.assertWithin(float(flow), case.history("gasFlow")[-1], 1e-3)

    def test_a_mesher_that_hangs_is_ended(self):
        case = remeshed_tube(self.new_case(), around=16, layers=8)
        (case.path / "Allmesh").write_text("#!/bin/sh\nsleep 600\n")
        (case.path / "Allmesh").chmod(0o755)
        case.deposit("remesh { mesher script; script Allmesh; timeLimit 1; }")
        start = time.monotonic()
        self.assertIn("had not finished after 1 s", case.fail(
            "firesideRun", "-solver", case.solver, "-noCheck"))
        self.assertLess(time.monotonic() - start, 500)

    def test_snappys_feature_edges_follow_the_deposit(self):
        case = flows.flow(self.new_case(), meshes.box(
            (0.05, 0.03, 0.03), (15, 9, 9), sides="symmetry").replace(
            "wallLow { type wall", "low { type symmetry").replace(
            "wallHigh { type wall", "high { type symmetry"), 0.01)
        low, high = (0.0152, 0.0102, 0.0102), (0.0248, 0.0198, 0.0198)
        facets = ""
        for axis in range(3):
            for side, order in ((low, -1), (high, 1)):
                for triangle in (((0, 0), (1, 0), (1, 1)),
                                 ((0, 0), (1, 1), (0, 1))):
                    facets += "facet normal 0 0 0\nouter loop\n"
                    for corner in triangle[::order]:
                        place = list(side)
                        for n, end in enumerate(corner, 1):
                            other = (axis + n) % 3
                            place[other] = (low, high)[end][other]
                        facets += "vertex {} {} {}\n".format(*place)
                    facets += "endloop\nendfacet\n"
        (case.path / "constant/triSurface").mkdir()
        (case.path / "constant/triSurface/deposit.stl").write_text(
            f"solid wallCube\n{facets}endsolid wallCube\n")
        case.write("system/surfaceFeatureExtractDict", """deposit.stl {
            extractionMethod extractFromSurface; writeObj no;
            extractFromSurfaceCoeffs { includedAngle 150; } }""")
        case.write("system/snappyHexMeshDict", """
            castellatedMesh yes; snap yes; addLayers no; mergeTolerance 1e-6;
            geometry { deposit.stl { type triSurfaceMesh; name deposit;
                regions { wallCube { name wallCube; } } } }
            castellatedMeshControls { locationInMesh (0.001 0.001 0.001);
                refinementSurfaces { deposit { level (1 1); } }
                features ({ file "deposit.eMesh"; level 1; });
                refinementRegions {} nCellsBetweenLevels 1;
                resolveFeatureAngle 30; minRefinementCells 0;
                maxLocalCells 100000; maxGlobalCells 100000;
                allowFreeStandingZoneFaces no; }
            snapControls { nSmoothPatch 2; tolerance 2; nSolveIter 20;
                nRelaxIter 5; nFeatureSnapIter 5; explicitFeatureSnap yes; }
            addLayersControls { layers {} }
            meshQualityControls { #includeEtc "caseDicts/meshQualityDict"
                nSmoothScale 4; errorReduction 0.75; }""")
        case.tool("surfaceFeatureExtract")
        case.tool("snappyHexMesh", "-overwrite")
        flows.set_temperature(case, 400, wall=flows.fouled(300))
        case.deposit("initialThickness 1e-3; window { start 5; } endTime 1;"
                     "remesh { mesher snappyHexMesh; maxStretch 1.2; }")
        flows.add_growth(case, "nWallLayers 1;")
        case.run_through_remeshes()
        self.assertGreater(case.history("remeshes")[-1], 0)

        # An edge that stayed on the clean cube would pull the corners in.
        mesh = case.mesh()
        outside = [max(abs(a - b) for a, b in zip(
            mesh.points[p], (0.02, 0.015, 0.015))) - 0.0048
            for face in mesh.patches["wallCube"].faces
            for p in mesh.faces[face]]
        self.assertGreater(min(outside), 4e-4)


class Creases(CaseTest):
    def foul(self, case, end):
        case.deposit(f"endTime {end};")
        case.run_through_remeshes()
        self.assertEqual(case.history("foulingTime")[-1], end)
        self.assertLess(case.balance()["error"], 1e-6)
        self.assertLess(case.history("remeshes")[-1],
                        case.history("cycle")[-1] / 2)
        self.assertIn("Mesh OK", case.tool("checkMesh", "-latestTime"))
        self.figures.append(f"{case.history('maxThickness')[-1]:.4f} m in "
                            f"{case.history('cycle')[-1]} cycles, with "
                            f"{case.history('remeshes')[-1]} meshes")

    def test_layers_that_meet_in_a_notch_give_way_there_alone(self):
        notch = (30 + 15j, 29 + 16.5j, 28.7 + 16.8j, 28.2 + 17.1j,
                 27.5 + 17.2j, 26.8 + 16.8j)
        case = outlines.fouling(self.new_case(), [duct(0.06, 0.03, 3e-3), [
            *arc("wall", 0.025 + 0.015j, 0.005, 8e-4, 90, 360),
            *(("wall", place / 1000, 5e-4) for place in notch)]])
        case.deposit("""window { start 2; settle 1; } cycle { time 1; }
            remesh { firstHeight 1.5e-4; expansion 1.15; nLayers 8; }
            endTime 1;""")
        case.run_through_remeshes().run_through_remeshes("-remesh")

        # Five layers lie within a millimetre of the tube's front.
        places = [complex(x - 0.025, y - 0.015)
                  for x, y, _ in foamfiles.cell_centres(case.path)]
        near = sum(abs(place) < 0.006 and place.real < -abs(place.imag)
                   for place in places)
        faces = sum(centre.real - 0.025 < -abs(centre.imag - 0.015)
                    for centre, *_ in wall_faces(case, "wall"))
        self.assertWithin(near / faces, 5, 0.1, "layers")

    def test_a_membrane_wall(self):
        foot = 180 - math.degrees(math.asin(0.2))
        case = outlines.fouling(self.new_case(), [[
            ("below", 0j, 2e-3),
            *arc("wall", 0.015, 0.005, 7e-4, 180, 180 - foot),
            ("wall", 0.015 + 0.005 * math.sqrt(0.96) + 0.001j, 7e-4),
            *arc("wall", 0.03, 0.005, 7e-4, foot, 0),
            ("below", 0.035 + 0j, 7e-4), *duct(0.055, 0.018, 2e-3)[1:]]])
        self.foul(case, 1.2e5)
        self.assertGreater(case.history("maxThickness")[-1], 0.003)

    def test_a_finned_tube(self):
        def fin(side):
            root = 0.025 + 0.015j + side * 0.005 * math.sqrt(0.99)
            return [("wall", place, 7e-4) for place in (
                root - side * 5e-4j, root + side * (0.005 - 5e-4j),
                root + side * (0.005 + 5e-4j))]
        foot = math.degrees(math.asin(0.1))
        case = outlines.fouling(self.new_case(), [duct(0.06, 0.03, 3e-3), [
            *fin(1), *arc("wall", 0.025 + 0.015j, 0.005, 7e-4, foot,
                          180 - foot),
            *fin(-1), *arc("wall", 0.025 + 0.015j, 0.005, 7e-4, 180 + foot,
                           360 - foot)]])
        self.foul(case, 7e4)
        self.assertGreater(case.history("maxThickness")[-1], 0.003)

    def test_deposits_that_touch_join_and_their_pocket_is_no_gas(self):
        centres = [0.025 + 0.02j + 0.0042 * complex(x, y)
                   for x in (-1, 1) for y in (-1, 1)]
        case = outlines.fouling(self.new_case(), [duct(0.06, 0.04, 3e-3), *(
            arc(f"wall{n}", centre, 0.0035, 7e-4)
            for n, centre in enumerate(centres))])
        case.deposit("initialThickness 1e-3; cycle { time 2e4; } endTime 4e4;")
        case.run_through_remeshes()
        self.assertEqual(case.history("foulingTime")[-1], 4e4)
        self.assertEqual(len(outline.loops(case.mesh())), 2)
        self.assertLess(case.balance()["error"], 1e-6)
        self.assertGreater(min(abs(complex(*centre[:2]) - 0.025 - 0.02j)
                               for centre in foamfiles.cell_centres(
                                   case.path)), 0.005)

    def test_a_blow_parts_deposits_that_had_joined(self):
        for share in (1, 0.8):
            case = outlines.fouling(self.new_case(), [
                duct(0.06, 0.03, 3e-3),
                *(arc(f"wall{x}", x / 1000 + 0.015j, 0.005, 8e-4)
                  for x in (20, 32))])
            case.deposit(f"""initialThickness 2e-3; cycle {{ time 1; }}
                endTime 2; sootblowers {{ one {{ position (0 0 0); reach 1;
                    interval 1.5; share {share}; }} }}""")
            case.run_through_remeshes()
            self.assertEqual(len(outline.loops(case.mesh())), 3)
            self.assertLess(case.history("maxThickness")[-1],
                            2e-4 + 3e-3 * (1 - share))

    def test_a_tube_that_is_blown_clean_has_its_whole_performance(self):
        case = tube_in_duct(self.new_case(), 6e-4, 6e-4)
        case.deposit("""cycle { maxGrowth 1e-3; } conductivity 0.5;
            remesh { maxStretch 1.15; } endTime 60001; sootblowers { one {
                position (0 0 0); reach 1; interval 6e4; share 1; } }""")
        case.run_through_remeshes()
        self.assertGreater(max(case.history("maxThickness")), 0.002)
        self.assertWithin(case.history("heatPerformance")[-1], 1, 0.04,
                          "performance")

        # The steps of the meshes before the blow are no longer taken out.
        factors = [f for f in case.report("remeshes", "dutyFactor") if f != 1]
        self.assertTrue(factors)
        duty = case.history("duty")
        self.assertWithin(case.history("heatPerformance")[-1],
                          duty[-1] / duty[0], 1e-6)

    def test_a_blow_leaves_no_spurs(self):
        case = tube_in_duct(self.new_case(), 6e-4, 6e-4)
        case.deposit("""initialThickness 2.5e-3; cycle { time 1; } endTime 3;
            sootblowers { one { position (0.015 0.02 0.005); reach 0.01;
                interval 2; share 1; } }""")
        case.run_through_remeshes().run_through_remeshes("-remesh")
        self.assertLess(case.history("mass")[-1],
                        0.8 * case.history("mass")[0])
        self.assertLess(sharpest_turn(case), 100)
