# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""What must hold for any input, tried on seeded random ones."""

import os
import random

import flows
from foamcase import PROJECT, CaseTest, run, slow


class Sanitizers(CaseTest):
    @slow
    def test_the_unit_tests_pass_under_them(self):
        code, output = run(["make", "-s", "-f", "tests/unit/sanitized.mk"],
                           PROJECT)
        self.assertEqual(code, 0, output)
        folder = "tests/unit/Make/sanitized" + os.environ["FIRESIDE_BUILD"]
        code, output = run([PROJECT / folder / "unitTests", "--gtest_brief=1"],
                           self.folder)
        self.assertEqual(code, 0, output[-3000:])
        self.assertRegex(output, r"PASSED  \] \d\d+ tests")


class RandomGrowth(CaseTest):
    def test_it_never_inverts_a_cell_and_keeps_its_mass(self):
        endings = set()
        for seed in range(8):
            chance = random.Random(seed)
            ends = chance.choice(("empty", "cyclic"))
            case = flows.fouling_tube(
                self.new_case(), cycles=12, around=4 * chance.randint(4, 9),
                layers=chance.randint(5, 10), ends=ends)
            tube = case.mesh().patches["wallTube"].faces
            # Uneven cooling makes the growth jump from face to face.
            case.add("0/T", "boundaryField { wallTube { tubeTemperature "
                     "nonuniform List<scalar> (" + " ".join(
                         str(chance.uniform(260, 600)) for _ in tube)
                     + "); } }")
            flows.add_growth(case, f"""nWallLayers {chance.randint(0, 6)};
                minVolumeRatio 0.01; maxNonOrthogonality 85;""")
            case.deposit(f"""smoothingPasses {chance.randint(0, 2)};
                window {{ length 2; settle 8; }} conductivity 5;
                cycle {{ time 1e9; maxGrowth {chance.uniform(3e-4, 4e-3)}; }}
                endTime 1e7;""")
            case.add("system/controlDict", "endTime 100; writeInterval 10;")
            endings.add("spoil the mesh" in case.run().log)
            output = case.tool("checkMesh")
            self.assertEqual(output.count("Cell volumes OK"),
                             output.count("Checking geometry"))
            self.assertNotIn("incorrectly oriented", output)
            self.assertGreater(case.history("mass")[-1], 0)
            self.assertLess(case.balance()["error"], 1e-6)
        self.assertEqual(endings, {True, False})
