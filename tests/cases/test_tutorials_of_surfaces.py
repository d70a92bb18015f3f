# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The short runs of the tutorials of banks, conjugate walls and salts."""

import test_tutorials
from foamcase import slow
from test_tutorials import PARALLEL


class BackPass(test_tutorials.Tutorial):
    FOLDER = "backPass"

    def test_short_run(self):
        case = self.copy()
        case.tool("./Allrun", "-test", *PARALLEL)
        value = self.values(case)
        self.assertWithin(value["dutyOverResolved"], 1, 0.1, "duty")
        self.assertWithin(value["depositOverResolved"], 1, 0.25, "deposit")
        self.assertLess(value["massBalanceError"], 1e-6)
        self.assertEqual(len(case.report("sootblowing", "removed", "lance")),
                         1)
        self.check_pictures(case, "banks", "history")


class SuperheaterTube(test_tutorials.Tutorial):
    FOLDER = "superheaterTube"
    NEEDS_OTHER_FOAM = True

    def test_short_run(self):
        case = self.copy()
        case.tool("./Allrun", "-test", *PARALLEL)
        value = self.values(case)
        self.assertLess(value["heatBalanceError"], 1e-3)
        self.assertLess(value["massBalanceError"], 1e-6)
        self.assertLess(value["maxMetalTemperature"],
                        value["cleanMaxMetalTemperature"] - 1)
        self.assertNotEqual(case.mesh().points, case.mesh().clean_points)
        self.check_pictures(case, "temperatures", "history", "profiles")


class StrawTube(test_tutorials.Tutorial):
    FOLDER = "strawTube"

    def test_short_run(self):
        case = self.copy()
        self.assertIn("no warning", case.tool("./Allrun", "-test", *PARALLEL))
        value = self.values(case)
        self.assertLess(value["chlorideInLastLayer"],
                        value["chlorideInFirstLayer"])
        self.assertLess(value["massBalanceError"], 1e-6)
        self.check_pictures(case, "condensation")


class RecoveryBoiler(test_tutorials.Tutorial):
    FOLDER = "recoveryBoiler"

    def test_short_run(self):
        case = self.copy()
        case.tool("./Allrun", "-test", *PARALLEL)
        value = self.values(case)
        self.assertTrue(0.001 < value["carryoverShare"] < 0.05, value)
        self.assertGreater(value["platen2Deposit"], value["platen6Deposit"])
        self.assertLess(value["massBalanceError"], 1e-6)
        self.check_pictures(case, "platens", "carryover", "duties", "furnace")

        case.tool("./Allclean")
        case.replace("constant/mill", " 0.75;", " 75;")
        self.assertIn("'liquor.drySolids' is 75", case.fail("./Allrun"))

    @slow
    def test_chloride_moves_the_deposit_to_the_boiler_bank(self):
        case = self.copy()
        case.tool("./Allrun", "-test", "-chloride")
        value = self.values(case)
        self.assertGreater(*(value[level + "Chloride.boilerBankGapClosed"]
                             for level in ("high", "low")))
