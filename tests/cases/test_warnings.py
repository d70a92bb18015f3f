# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A run says so when it could not do what it was asked."""

import flows
from foamcase import CaseTest


class Warnings(CaseTest):
    def test_a_linear_solver_that_stops_short(self):
        case = flows.cooled_channel(self.new_case())
        flows.add_fume(case)
        flows.measure(case, 20)
        self.assertNotIn("not converged", case.copy().run().log)
        case.add("system/fvSolution", """solvers { fume { solver smoothSolver;
            smoother GaussSeidel; tolerance 1e-8; maxIter 1; } }""")
        self.assertEqual(case.run().log.count("fume has not converged"), 2)

    def test_a_layer_that_nothing_lays(self):
        case = flows.cooled_channel(self.new_case())
        case.deposit("initialThickness 1e-4;")
        self.assertNotIn("was not used", case.copy().run(2).log)
        flows.set_temperature(case, 600, wall=flows.fixed(300))
        self.assertRegex(case.run(2).log, "initialThickness.* was not used")
        self.assertNotIn("was not used", case.tool("checkMesh"))

    def test_a_deposit_that_is_too_thick_for_a_fixed_mesh(self):
        for thickness, warns in ((1.1e-3, False), (1.4e-3, True), (1, True)):
            case = flows.cooled_channel(self.new_case())
            flows.measure(case, 2)
            case.deposit(f"initialThickness {thickness};")
            self.assertEqual("mesh is fixed" in case.run().summary, warns)
