# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The flow's direction, the narrowest passage, and what passes through it."""

import math

import flows
import meshes
import outlines
from fireside import reports
from foamcase import CaseTest
from outlines import arc, duct
from test_ordinary_cases import warnings


def coated(case, thickness):
    """One window on a mesh that has grown by this layer."""
    flows.add_growth(case, "nWallLayers 0;")
    case.deposit(f"initialThickness {thickness}; window {{ start 30; }}"
                 "endTime 1;")
    return case


class Direction(CaseTest):
    def turned(self, case, way):
        case.tool("transformPoints", "-rotate",
                  "((1 0 0) ({} {} {}))".format(*way))
        case.replace("0/U", "(0.05 0 0)", "({} {} {})".format(
            *(0.05 * part / math.hypot(*way) for part in way)))
        return case

    def test_a_turned_case_has_the_same_gap_and_profile(self):
        for ends, ways in (("empty", ((0, -1, 0), (3, 4, 0), (0, 0, 1))),
                           ("symmetry", ((0, 0, -1), (2, 1, 2)))):
            plain = flows.fouling_tube(self.new_case(), cycles=1, around=16,
                                       layers=6, ends=ends)
            twins = [self.turned(plain.copy(), way) for way in ways]
            plain.run()
            self.assertGreater(plain.history("gapClosed")[-1], 0.005)
            for twin, way in zip(twins, ways):
                twin.run(split=(2, 1, 1) if way == ways[0] else None)
                self.assertSame(twin.history("gapClosed"),
                                plain.history("gapClosed"), 0.01)
                for key in ("angle", "thickness"):
                    self.assertSame(*(run.report("profiles", key, "wallTube")
                                      for run in (twin, plain)), 0.01)

    def test_a_given_direction_that_is_not_the_flows_is_named(self):
        case = self.turned(flows.fouling_tube(
            self.new_case(), cycles=1, around=16, layers=6), (0, -1, 0))
        case.deposit("profiles { flowDirection (1 0 0); }")
        self.assertRegex(warnings(case.run()), r"flowDirection.*\(0 -1 0\)")


class Passage(CaseTest):
    def test_a_staggered_bank_closes_at_its_diagonal(self):
        radius, along, across, layer = 0.005, 0.008, 0.011, 3e-4
        case = coated(outlines.fouling(self.new_case(), [[
            ("below", 0j, 2e-3), *arc("wall", 0.015, radius, 4e-4, 180, 0),
            ("below", 0.02 + 0j, 6e-4), *duct(0.045, across, 2e-3)[1:3],
            *arc("wall", 0.015 + along + 1j * across, radius, 4e-4, 0, -180),
            ("above", 0.01 + along + 1j * across, 6e-4),
            ("inlet", 1j * across, 2e-3)]]), layer)
        for split in (None, (2, 1, 1)):
            self.assertWithin(
                case.copy().run(split=split).history("gapClosed")[0],
                2 * layer / (math.hypot(along, across) - 2 * radius), 0.01,
                "gapClosed")

    def test_a_slip_wall_that_is_a_patch_is_no_outlet(self):
        case = flows.flow(self.new_case(), meshes.box(
            (0.1, 0.005, 0.01), (30, 15, 1)).replace(
            "wallHigh { type wall", "lid { type patch"), 0.001)
        case.add("0/U", "boundaryField { lid { type slip; } }")
        flows.set_temperature(case, 300, wall=flows.fouled(300))
        flows.measure(case, 200)
        self.assertWithin(case.run().history("pressureDrop")[0],
                          12 * flows.MU * 0.001 * 0.1 / 0.01 ** 2, 0.05)


class Flow(CaseTest):
    def channel(self):
        case = flows.cooled_channel(self.new_case())
        flows.add_fume(case)
        flows.add_growth(case, "nWallLayers 1;")
        case.deposit("window { start 80; settle 40; } conductivity 5;"
                     "cycle { time 1e4; } endTime 2e4;")
        return case

    def test_an_inlet_that_the_deposit_narrows_is_named(self):
        case, flow = self.channel(), flows.density(600) * 1e-4
        steady = case.copy()
        self.assertRegex(warnings(case.run()), "narrowed the inlet 'inlet'")
        self.assertWithin(case.history("gasFlow")[0], flow, 1e-3)
        self.assertLess(case.history("gasFlow")[-1], 0.95 * flow)

        steady.add("0/U", "boundaryField { inlet { type flowRateInletVelocity;"
                   f" massFlowRate {flow}; }} }}")
        self.assertNotIn("inlet", warnings(steady.run()))
        self.assertSame(steady.history("gasFlow"), [flow] * 3, 1e-3)
        loss = steady.history("totalPressureLoss")
        self.assertTrue(loss[0] < loss[1] < loss[2])

    def test_a_diffuser_gains_static_pressure_and_loses_little(self):
        mesh = meshes.box((0.2, 0.01, 0.01), (100, 4, 1)).replace(
            "(0.2 0.01", "(0.2 0.02")
        case = flows.flow(self.new_case(), mesh, 10, slip=True)
        flows.set_temperature(case, 300, wall=flows.fouled(300))
        flows.measure(case, 150)
        gain = flows.density(300) * (10 ** 2 - 5 ** 2) / 2
        self.assertWithin(-case.run().history("pressureDrop")[0], gain, 0.03,
                          "Bernoulli")
        self.assertLess(abs(case.history("totalPressureLoss")[0]), 0.03 * gain)
        self.assertEqual(
            list(reports.read_report(case.path, "history")[0].values)[17:21],
            ["remeshes", "gasFlow", "totalPressureLoss", "foulingFactor"])
