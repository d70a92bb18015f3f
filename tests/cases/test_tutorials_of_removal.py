# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The short runs of the tutorials of erosion and of the blowing schedule."""

import test_tutorials
from test_tutorials import PARALLEL


class Economiser(test_tutorials.Tutorial):
    FOLDER = "economiser"

    def test_short_run(self):
        case = self.copy()
        case.tool("./Allrun", "-test", *PARALLEL)
        value = self.values(case)
        self.assertEqual(value["runsNotSteady"], 0)
        self.assertGreater(value["asymptoticFoulingFactor"],
                           10 * value["speed18.foulingFactor"])
        self.assertEqual(value["cleanSpeed"], 18)
        self.assertGreater(value["maxWastagePerYear"],
                           5 * value["speed8.maxWastagePerYear"])
        self.assertGreater(value["maxWastageRate"], 0)
        self.assertLess(value["massBalanceError"], 1e-6)
        self.check_pictures(case, "speeds")


class BlowingSchedule(test_tutorials.Tutorial):
    FOLDER = "blowingSchedule"

    def test_short_run(self):
        case = self.copy()
        case.tool("./Allrun", "-test", *PARALLEL)
        value = self.values(case)
        self.assertTrue(2 * 3600 < value["bestInterval"] < 18 * 3600)
        self.assertLess(value["windows"], value["plainWindows"])
        self.assertLess(value["shortcutDutyError"], 0.03)
        self.assertLess(value["shortcutLeftError"], 0.03)
        self.assertLess(value["massBalanceError"], 1e-6)
        self.check_pictures(case, "schedule")
