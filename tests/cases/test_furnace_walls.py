# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""How parcels meet a furnace's walls, and pass a sector's sides."""

import clouds
import coal
import flows
import meshes
from foamcase import CaseTest, run


class Walls(CaseTest):
    def thrown(self, entries):
        """Heavy raw coal, with a tenth of ash, at the upper wall."""
        case = coal.box(self.new_case(), 1e-4, 10, 300, {})
        cloud = coal.add_coal(case, clouds.placed(
            case, [(0.002, 0.008, 0.005)], 2e-3, (1, 4, 0), 1e-4))
        case.add(f"constant/{cloud}Properties", f"subModels {{ {entries} }}")
        return case.run(), cloud

    def test_a_rebound_keeps_the_given_shares(self):
        case, cloud = self.thrown(
            "patchInteractionModel wallRebound; wallReboundCoeffs { "
            "restitution 0.5; tangentialRestitution 0.8; }")
        self.assertSame(case.parcels("U", cloud)[0], (0.8, -2, 0), 1e-3)

    def test_coal_sticks_only_once_it_is_mostly_ash(self):
        for least, stuck in ((0.09, 1), (0.11, 0)):
            case, _ = self.thrown(
                "patchInteractionModel deposition; "
                f"depositionCoeffs {{ minAshFraction {least}; }}")
            self.assertEqual(case.history("depositionRate")[0] > 0, stuck)

    def test_a_least_ash_fraction_needs_the_solid_ash(self):
        case, cloud = self.thrown("patchInteractionModel deposition;")
        case.replace(f"constant/{cloud}Properties", "C 0.8; ash 0.2;", "C 1;")
        case.add("system/controlDict", "startFrom startTime; startTime 0;")
        self.assertGreater(case.run().history("depositionRate")[0], 0)
        case.add(f"constant/{cloud}Properties",
                 "subModels { depositionCoeffs { minAshFraction 0.5; } }")
        code, output = run([case.solver], case.path)
        self.assertEqual(code, 1)
        self.assertIn("no solid named ash", output)

    def test_a_tracer_keeps_its_radius_in_a_swirling_sector(self):
        case = flows.flow(self.new_case(), meshes.sector(0.01, 0.1, 10, 10), 1,
                          slip=True)
        flows.field(case, "U", "0 1 -1 0", "(1 0 0)", wall="type slip;",
                    inlet="""type cylindricalInletVelocity; origin (0 0 0);
                    axis (1 0 0); axialVelocity 1; radialVelocity 0; rpm 1000;
                    value uniform (1 0 0);""")
        case.add("system/fvSchemes", "divSchemes { div(phi,U) bounded Gauss "
                 "linearUpwind grad(U); }")
        case.add("system/controlDict", "writeInterval 300;")
        case.run(300)
        tracer = clouds.placed(case, [(0.02, 0.007, 0)], 1e-7, (1, 0, 0.7))
        clouds.add_cloud(case, tracer + "massFlowRate 1e-9;", "sphereDrag;",
                         steady=True)
        case.add("constant/ashProperties", "solution { calcFrequency 1; } "
                 "cloudFunctions { all { type trackHistory; every 1; } }")
        case.add("system/controlDict", "writeInterval 1;")
        track = [row.values for row in case.run(301).rows("ash.all")]
        self.assertGreater(sum(
            b["z"] < a["z"] for a, b in zip(track, track[1:])), 8)
        self.assertWithin(track[-1]["x"], 0.1, 1e-6)

        # The outlet's even pressure bends the last streamlines.
        self.assertWithin(next(row["y"] for row in track if row["x"] > 0.08),
                          0.007, 0.05, "radius")
