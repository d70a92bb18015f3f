# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A deposit between the gas and the steel of a multi-region solver."""

import math

import conjugate
import flows
import meshes
from fireside import foamfiles
from foamcase import CaseTest

STEEL, STEAM = 0.004, 350
CLOCK = """window { start %g; length 1; settle 60; } cycle { time 3e4; }
    endTime 6e4;"""


def channel(case, step=None, contact="", height=0.01, grows=False):
    """The gas flows over a plate of steel, with steam under it."""
    flows.flow(case, meshes.box((0.1, height + STEEL, 0.01), (12, 14, 1)), 1,
               step, temperature=600)
    flows.add_fume(case, "inlets { inlet 0.1; }")
    case.deposit(CLOCK % (150 * (step or 1)))
    if grows:
        flows.add_growth(case, "nWallLayers 1;")
    return conjugate.split(
        case, f"source boxToCell; box (-1 -1 -1) (1 {STEEL} 1);",
        {"wallLow": flows.fixed(STEAM)}, 600, contact)


def heat_to_steam(case):
    mesh, cells = conjugate.steel_temperatures(case)
    faces = mesh.patches["wallLow"].faces
    return sum(conjugate.KAPPA * (cells[mesh.owners[face]] - STEAM) / 5e-4
               for face in faces) * 0.1 * 0.01 / len(faces)


class ConjugateWalls(CaseTest):
    def test_a_plate_fouls_as_a_wall_with_layers_does(self):
        """With the stock conditions as they stand, and a contact layer."""
        layer = "thicknessLayers (0.002); kappaLayers (0.5);"
        case = channel(self.new_case(), contact=layer).run()
        plain = flows.flow(self.new_case(), meshes.box(
            (0.1, 0.01, 0.01), (12, 10, 1)), 1, temperature=600)
        flows.set_temperature(plain, 600, wallLow=flows.fouled(STEAM) + f"""
            thicknessLayers (0.002 {STEEL});
            kappaLayers (0.5 {conjugate.KAPPA});""")
        flows.add_fume(plain, "inlets { inlet 0.1; }")
        plain.deposit(CLOCK % 150 + "patches (wallLow);")
        plain.run()
        self.assertLess(plain.history("heatPerformance")[-1], 0.9)
        for key in ("duty", "heatPerformance", "mass", "meanMetalTemperature"):
            self.assertWithin(case.history(key)[-1], plain.history(key)[-1],
                              0.01, key)
        self.assertWithin(heat_to_steam(case), case.history("duty")[-1], 1e-3,
                          "heat into the steam")
        self.assertNotIn("does not insulate", case.log)
        self.assertLess(case.balance()["error"], 1e-6)

    def test_heat_is_continuous_with_radiation_and_a_real_gas(self):
        case = channel(self.new_case())
        case.add("constant/gas/thermophysicalProperties", """thermoType {
            thermo hPolynomial; transport polynomial;
            equationOfState icoPolynomial; } mixture {
            equationOfState { rhoCoeffs<8> (0.6 0 0 0 0 0 0 0); }
            thermodynamics { Sf 0; CpCoeffs<8> (600 1 0 0 0 0 0 0); }
            transport { muCoeffs<8> (2e-5 0 0 0 0 0 0 0);
                kappaCoeffs<8> (0.03 0 0 0 0 0 0 0); } }""")
        case.write("constant/gas/radiationProperties", """radiationModel P1;
            solverFreq 1; scatterModel none; sootModel none;
            absorptionEmissionModel constantAbsorptionEmission;
            constantAbsorptionEmissionCoeffs {
                absorptivity absorptivity [0 -1 0 0 0 0 0] 20;
                emissivity emissivity [0 -1 0 0 0 0 0] 20;
                E E [1 -1 -3 0 0 0 0] 0; }""")
        case.write("constant/gas/boundaryRadiationProperties", """".*" {
            type lookup; emissivity 0.8; absorptivity 0.8; }""")
        flows.field(case, "G", "1 0 -3 0", 0, gas_to_steel="""
            type MarshakRadiation; value uniform 0;""")
        (case.path / "0/G").rename(case.path / "0/gas/G")
        case.add("system/gas/fvSolution", """solvers { "G.*" { solver PCG;
            preconditioner DIC; tolerance 1e-12; } }""")
        case.run()
        self.assertIn("leaves out the gas's radiation", case.summary)
        self.assertWithin(heat_to_steam(case), case.history("duty")[-1], 1e-3,
                          "heat into the steam")

    def test_a_tube_is_three_shells(self):
        """Steel, deposit and still gas. The gas's mesh makes room, or not."""
        bore, thickness = meshes.TUBE_RADIUS, 0.003
        tube = bore + (meshes.OUTER_RADIUS - bore) / 4
        for grows in (True, False):
            case = flows.flow(self.new_case(), meshes.annulus(
                96, 24, closed=True, grading=1), 0, temperature=600)
            case.add("constant/thermophysicalProperties",
                     "mixture { transport { Pr 0.007; } }")
            case.add("system/fvSolution", "SIMPLE { frozenFlow yes; }")
            flows.add_fume(case, "initialConcentration 1e-9;")
            case.replace("constant/fvOptions", "inlet 0.01;", "")
            case.deposit(f"initialThickness {thickness}; conductivity 1;")
            flows.measure(case, 150)
            if grows:
                flows.add_growth(case)
            conjugate.split(
                case, "source cylinderToCell; p1 (0 0 -1); p2 (0 0 1); "
                f"radius {tube};", {"wallTube": flows.fixed(STEAM)}, 600,
                wallOuter=flows.fixed(600)).run()
            top = tube + thickness
            inside = top if grows else tube
            shells = (math.log(tube / bore) / conjugate.KAPPA
                      + math.log(top / tube)
                      + math.log(meshes.OUTER_RADIUS / inside)
                      / (100 * flows.KAPPA))
            self.assertWithin(
                case.history("duty")[-1],
                2 * math.pi * meshes.TUBE_LENGTH * (600 - STEAM) / shells,
                0.005, "duty")
            steel = foamfiles.Mesh(case.path, region="steel")
            gas = foamfiles.Mesh(case.path, region="gas")
            self.assertEqual(steel.points, steel.clean_points)
            self.assertEqual(gas.points != gas.clean_points, grows)

    def test_restarts_and_ranks(self):
        """In the transient solver. No rank has both sides of a face."""
        case = channel(self.new_case(), 0.01)
        case.add("system/controlDict",
                 "writeControl runTime; writeInterval 0.9;")
        restarted, ranks = case.copy(), case.copy()
        restarted.run(1.8).run(9)
        conjugate.run_on_ranks(ranks, 1.8, (1, 2, 1), (2, 1, 1))
        conjugate.run_on_ranks(ranks, 9, (2, 1, 1), (1, 2, 1))
        case.run(9)
        self.assertWithin(heat_to_steam(case), case.history("duty")[-1], 1e-3,
                          "heat into the steam")
        for twin in (restarted, ranks):
            for key in ("duty", "mass", "maxMetalTemperature"):
                self.assertSame(twin.history(key), case.history(key), 1e-5)
        self.assertIn("profiles.png", case.tool(
            "firesidePlot", "history", "profiles", "field", "report"))

    def test_firesideRun_checks_and_runs_it_on_ranks(self):
        case = channel(self.new_case())
        self.assertIn("insulates the region steel", case.tool(
            "firesideCheck", "-solver", case.solver))
        conjugate.decompose_as(case, (2, 1, 1), (2, 1, 1))
        case.run_through_remeshes(split=(2, 1, 1))
        self.assertLess(case.history("heatPerformance")[-1], 0.9)

    def test_a_coolant_on_a_coupled_wall_is_refused(self):
        case = channel(self.new_case())
        case.add("0/gas/T", "boundaryField { gas_to_steel { "
                 + flows.fouled(400) + "} }")
        self.assertIn("must have no coolant", case.fail())
