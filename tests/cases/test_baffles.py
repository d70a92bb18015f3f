# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A platen of no thickness, whose two sides foul and grow by themselves."""

import flows
import meshes
from foamcase import CaseTest

ALONG = "(0.015 0.0099 -1) (0.045 0.0101 0.0074)"
ACROSS = "(0.0249 0.0001 0.001) (0.0251 0.0083 0.009)"


def platen(case, back=300, depth=1, box=ALONG):
    """Along the middle of a duct. Its side wallA is cold."""
    flows.flow(case, meshes.box(
        (0.06, 0.02, 0.01), (24, 12, depth),
        sides="empty" if depth == 1 else "symmetry").replace(
        "wallLow { type wall", "low { type symmetry").replace(
        "wallHigh { type wall", "high { type symmetry"), 0.2, temperature=600)
    case.write("system/topoSetDict", """actions (
        { name f; type faceSet; action new; source boxToFace;
          box """ + box + """; }
        { name platen; type faceZoneSet; action new; source setToFaceZone;
          faceSet f; });""")
    case.write("system/createBafflesDict", """internalFacesOnly yes;
        noFields yes; baffles { platen { type faceZone; zoneName platen;
            patches { master { name wallA; type wall; }
                      slave { name wallB; type wall; } } } }""")
    case.tool("topoSet")
    case.tool("createBaffles", "-overwrite")
    flows.set_temperature(case, 600, wallA=flows.fouled(300),
                          wallB=flows.fouled(back))
    flows.add_fume(case, "brownianDiffusion off;")
    case.deposit("window { start 60; settle 25; } cycle { time 2e4; }"
                 "endTime 6e4;")
    return case


def masses(case):
    return [case.report("patches", "mass", side)[-1]
            for side in ("wallA", "wallB")]


class Baffles(CaseTest):
    def test_smoothing_takes_nothing_through_or_around(self):
        for depth in (1, 4):
            case = platen(self.new_case(), 600, depth)
            case.deposit("endTime 2e4;")
            right = masses(case.copy().run())
            self.assertGreater(right[0], 5 * right[1])
            for entry in ("smoothingPasses 6;", "smoothingLength 5e-3;"):
                twin = case.copy()
                twin.deposit(entry)
                self.assertSame(masses(twin.run()), right, 1e-6)

    def test_each_side_grows_by_its_own_deposit(self):
        for depth in (1, 4):
            case = platen(self.new_case(), 500, depth)
            flows.add_growth(case, "nWallLayers 2;")
            parallel = case.copy().run(split=(2, 1, 1))
            self.assertIn("each side of a baffle", case.run().log)
            self.assertEqual(case.history("foulingTime")[-1], 6e4)
            self.assertWithin(case.volume("0") - case.volume(case.last().name),
                              case.history("mass")[-1] / flows.BULK_DENSITY,
                              0.005, "volume")
            mesh = case.mesh()
            for side, sense in (("wallA", -1), ("wallB", 1)):
                faces = mesh.patches[side].faces
                self.assertWithin(
                    sum(sense * (mesh.centre(face)[1] - 0.01)
                        for face in faces) / len(faces),
                    case.report("patches", "meanThickness", side)[-1], 0.25,
                    side)
            self.assertGreater(masses(case)[0], 1.5 * masses(case)[1])
            self.assertSame(masses(parallel), masses(case), 1e-3)

    def test_it_goes_on_through_a_remesh(self):
        case = platen(self.new_case())
        flows.add_growth(case, "nWallLayers 2;")
        case.deposit("remesh { mesher gmsh; maxStretch 1.02; }")
        case.run_through_remeshes()
        self.assertEqual(case.history("foulingTime")[-1], 6e4)
        self.assertGreater(case.history("remeshes")[-1], 0)
        self.assertWithin(*masses(case), 0.03, "one side against the other")

    def test_a_thin_deposit_outlasts_a_remesh(self):
        for box in (ALONG, ACROSS):
            case = platen(self.new_case(), box=box)
            flows.add_growth(case, "nWallLayers 2;")
            case.deposit("initialThickness 1.5e-4; remesh { mesher gmsh; }"
                         "cycle { time 1; } endTime 1;")
            case.run_through_remeshes().run_through_remeshes("-remesh")
            self.assertWithin(case.volume("0") - case.volume(case.last().name),
                              case.history("mass")[-1] / flows.BULK_DENSITY,
                              0.1, "volume")

    def test_one_that_stands_on_a_wall_passes_the_check(self):
        case = platen(self.new_case(), box=ACROSS)
        flows.add_growth(case)
        case.deposit("remesh { mesher gmsh; }")
        plan = case.tool("firesideCheck", "-solver", case.solver)
        self.assertIn("A remesh would succeed", plan)
        self.assertIn("a wall length of 8.33 mm", plan)
        self.assertNotIn("Warning", plan)

    def test_the_fume_converges_from_nothing(self):
        case = platen(self.new_case())
        flows.add_fume(case)
        case.deposit("window { start 1; } endTime 1;")
        self.assertNotIn("not converged", case.run().log)

    def test_ranks_that_still_share_the_points_are_refused(self):
        case = platen(self.new_case())
        flows.add_growth(case)
        case.decompose_as((2, 1, 1))
        case.tool("mv", "constant/firesideProperties", "later")
        case.tool("decomposePar")
        case.tool("mv", "later", "constant/firesideProperties")
        self.assertRegex(
            case.fail("mpirun", "-np", "2", case.solver, "-parallel"),
            "baffle 'wallA'.*mergeOrSplitBaffles")
