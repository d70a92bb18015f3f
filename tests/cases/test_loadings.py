# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Dust loadings in their own units, and parcels that the gas brings."""

import math

import clouds
import flows
import meshes
from foamcase import CaseTest

NORMAL_DENSITY = 101325 / (flows.GAS_CONSTANT * 273.15)
GAS = flows.density(600) * 1e-4  # kg/s, through the channel
LOADINGS = {"5 g/Nm3": 5e-3 / NORMAL_DENSITY,
            "40mg/Nm³": 4e-5 / NORMAL_DENSITY,
            '2 "g/m3"': 2e-3 / flows.density(600), "0.003 kg/kg": 3e-3}


def brought(loading, rate, more=""):
    return (f"type inletLoading; patch inlet; loading {loading}; {more}"
            f"parcelsPerSecond {rate}; sizeDistribution {{ type fixedValue; "
            "fixedValueDistribution { value 2e-5; } }")


def channel(case, step=None):
    flows.flow(case, meshes.box((0.05, 0.01, 0.01), (10, 8, 1)), 1, step,
               temperature=600)
    flows.set_temperature(case, 600, wall=flows.fouled(600))
    return case


class Units(CaseTest):
    def test_fume_and_parcels_take_each(self):
        for loading, share in LOADINGS.items():
            case = channel(self.new_case())
            clouds.add_cloud(case, brought(loading, 20), "slipDrag;", 600,
                             True)
            flows.add_fume(case)
            case.add("constant/fvOptions", "ash { type ashCloud; }"
                     f"fume {{ inlets {{ inlet {loading}; }} }}")
            flows.measure(case, 60)
            case.run()
            for source in ("fume", "ash"):
                self.assertWithin(case.balance(source)["injected"],
                                  share * GAS, 1e-4)

    def test_the_check_gives_them_back_and_a_slip_is_named(self):
        case = channel(self.new_case())
        clouds.add_cloud(case, brought("5 g/Nm3", 20), "slipDrag;", 600, True)
        self.assertIn("brings 5 g/Nm3",
                      case.tool("firesideCheck", "-solver", case.solver))
        for slip in ("5", "5 g/Nm2", "-5 g/Nm3", "g/Nm3"):
            twin = case.copy()
            twin.replace("constant/ashProperties", "5 g/Nm3", slip)
            self.assertRegex(twin.fail(), "'loading' must .* unit")


class Injection(CaseTest):
    def test_parcels_follow_an_uneven_inflow_on_two_ranks(self):
        case = channel(self.new_case())
        speeds = [0.5] * 4 + [1.5] * 4
        flows.field(case, "U", "0 1 -1 0", "(1 0 0)", wall="type slip;",
                    inlet="type fixedValue; value nonuniform List<vector> 8("
                    + " ".join(f"({speed} 0 0)" for speed in speeds) + ");")
        clouds.add_cloud(case, brought("0.003 kg/kg", 400), "", 600, True)
        case.add("constant/ashProperties", """cloudFunctions { near {
            type planeStatistics; point (0.005 0 0); normal (1 0 0);
            bins { direction (0 1 0); from 0; to 0.01; number 2; } } }""")
        flows.measure(case, 40)
        rows = case.run(split=(1, 2, 1)).rows("ash.near")
        self.assertEqual(len(rows), 2)
        for row, speed in zip(rows, (0.5, 1.5)):
            self.assertWithin(row.values["massFlowRate"],
                              3e-3 * GAS * speed / 2, 0.02)
            self.assertWithin(row.values["speed"], speed, 1e-9)

    def test_a_transient_cloud_that_starts_late_and_restarts(self):
        """It has less than a parcel in each step."""
        case = channel(self.new_case(), 1e-3)
        case.add("system/controlDict", "writeInterval 10;")
        flows.add_fume(case)
        case.deposit("window { start 0.01; length 30; } endTime 1;")
        case.run(0.01)
        clouds.add_cloud(case, brought("0.003 kg/kg", 400), "slipDrag;", 600)
        case.run(0.02).run(0.04)
        mass = [count * flows.PARTICLE_DENSITY * math.pi / 6 * 2e-5 ** 3
                for count in case.parcels("nParticle")]
        self.assertEqual(len(mass), 12)
        self.assertWithin(sum(mass), 3e-3 * GAS * 0.03, 1e-3)

    def under_a_fixed_pressure(self, injection):
        case = channel(self.new_case())
        flows.set_temperature(case, 600, wall=flows.fouled(500))
        flows.field(case, "U", "0 1 -1 0", "(1 0 0)", wall="type noSlip;",
                    inlet="type pressureInletOutletVelocity; "
                    "value uniform (1 0 0);")
        flows.field(case, "p", "1 -1 -2 0", flows.PRESSURE,
                    outlet=flows.fixed(flows.PRESSURE),
                    inlet="type totalPressure; "
                    f"p0 uniform {flows.PRESSURE + 0.5};")
        clouds.add_cloud(case, injection, "slipDrag;", 600, True)
        flows.add_fume(case)
        case.add("constant/fvOptions", "ash { type ashCloud; }")
        flows.add_growth(case, "nWallLayers 1;")
        case.deposit("""window { start 100; settle 60; }
            cycle { time 1e9; maxGrowth 4e-4; order 1; }
            smoothingLength 0.02; plugging { flowLost 0.3; }""")
        return case.run()

    def test_the_dust_falls_with_the_flow_which_ends_the_run(self):
        case = self.under_a_fixed_pressure(brought("1 mg/kg", 20))
        self.assertIn("has plugged", case.summary)
        self.assertNotIn("inletLoading", case.summary)
        self.assertNotRegex(case.summary, "will not fall|velocity is fixed")
        flow, clock = case.history("gasFlow"), case.history("foulingTime")
        self.assertTrue(flow[-1] < 0.7 * flow[0] < flow[-2])
        self.assertWithin(
            case.report("plugging", "timeToPlugging")[0],
            clock[-2] + (clock[-1] - clock[-2]) * (flow[-2] - 0.7 * flow[0])
            / (flow[-2] - flow[-1]), 1e-6)
        self.assertWithin(
            case.balance("ash")["injected"] / case.balance("fume")["injected"],
            1e-6 / (0.01 / flows.density(600)), 1e-3)

    def test_a_fixed_rate_under_a_falling_flow_is_warned_of(self):
        case = self.under_a_fixed_pressure(
            clouds.through_inlet(2e-5, 1, 1e-10, 20))
        self.assertIn("keeps its massFlowRate", case.summary)

    def test_a_limit_on_a_flow_that_is_fixed_is_warned_of(self):
        case = flows.fouling_tube(self.new_case(), around=16, layers=8)
        case.deposit("plugging { flowLost 0.3; }")
        self.assertIn("will not fall", case.run(1).summary)
