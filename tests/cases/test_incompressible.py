# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""simpleFoam and pimpleFoam give what the compressible solvers do."""

import clouds
import flows
import meshes
from foamcase import CaseTest, slow


def dusty_duct(case, step=None):
    """Turbulent, with dust that settles and that eddies throw at the walls."""
    flows.flow(case, meshes.box((0.5, 0.05, 0.01), (16, 8, 1)), 8, step)
    flows.make_turbulent(case, 8, 0.05, True)
    flows.set_gravity(case, "(0 -9.81 0)")
    flows.add_fume(case, "inlets { inlet 5 g/Nm3; }",
                   "sizes ((5e-8 0.5) (4e-6 0.5));")
    flows.add_growth(case, "nWallLayers 1;")
    case.deposit(f"""window {{ start {60 * (step or 1)}; length 5;
        settle 20; }} cycle {{ time 3e5; }} endTime 6e5;""")
    return case


def sprayed_tube(case, step=None):
    """Parcels load the gas, and coat a tube that grows."""
    flows.flow(case, meshes.annulus(32, 10), 0.1, step)
    clouds.add_cloud(case, clouds.through_inlet(2e-4, 0.1, 2e-5, 2000),
                     "slipDrag;", steady=not step)
    case.add("constant/ashProperties", "solution { coupled yes; }")
    flows.add_growth(case)
    case.deposit(f"""window {{ start {60 * (step or 1)}; length 20;
        settle 20; }} cycle {{ time 50; }} endTime 100;
        smoothingLength 3e-3;""")
    return case


class Incompressible(CaseTest):
    def compare(self, case, flow=("pressureDrop", "gasFlow")):
        twin = flows.make_incompressible(case.copy()).run()
        case.run()
        for key in ("mass", "maxThickness", *flow):
            self.assertWithin(twin.history(key)[-1], case.history(key)[-1],
                              0.01, key)
        self.assertGreater(twin.history("maxThickness")[-1], 1e-4)
        self.assertLess(twin.balance()["error"], 1e-6)
        self.assertEqual(twin.history("duty")[-1], 0)
        return twin

    def test_steady_fume(self):
        case = self.compare(dusty_duct(self.new_case()))
        self.assertEqual(list(case.path.glob("**/*isothermalGas*")), [])
        self.assertNotIn("viscosity", case.summary)

    def test_transient_fume(self):
        self.compare(dusty_duct(self.new_case(), 2e-3))

    def test_steady_parcels(self):
        self.compare(sprayed_tube(self.new_case()))

    @slow
    def test_transient_parcels(self):
        """On this coarse tube the two stock solvers' own pressure drops differ
        by 1%, clean and with no parcels. So its rise is compared."""
        case = sprayed_tube(self.new_case(), 0.01)
        twin = self.compare(case, ("gasFlow",))
        self.assertWithin(*(drops[-1] / drops[0] for drops in (
            each.history("pressureDrop") for each in (twin, case))), 0.01)

    def test_stock_tools_still_see_an_incompressible_case(self):
        """They choose by the names of the fields that they find."""
        case = flows.make_incompressible(dusty_duct(self.new_case()))
        flows.field(case, "U", "0 1 -1 0", "(8 0 0)", wall="type noSlip;",
                    inlet="""type flowRateInletVelocity; massFlowRate 0.008;
                    rhoInlet 2; value uniform (0 0 0);""")
        case.run()
        self.assertWithin(case.history("gasFlow")[0],
                          0.004 * flows.density(300), 1e-6)
        case.tool("simpleFoam", "-postProcess", "-func", "yPlus")
        self.assertIn("Gas enters through 'inlet'", case.tool(
            "firesideCheck", "-solver", "simpleFoam"))

    def test_diffusion_across_too_thick_a_cell_is_warned_of(self):
        for grading, warns in ((1, True), (2000, False)):
            case = flows.flow(self.new_case(), meshes.box(
                (0.2, 0.01, 0.01), (10, 30, 1), meshes.towards_walls(grading)),
                0.5)
            flows.add_fume(case, size="diameter 3e-7;")
            flows.measure(case, 60)
            summary = flows.make_incompressible(case).run().summary
            self.assertEqual("several times too low" in summary, warns)

    def test_a_gas_that_is_missing_or_implausible(self):
        case = flows.make_incompressible(dusty_duct(self.new_case()))
        liquid = case.copy()
        case.add("constant/firesideProperties", "#remove gas")
        self.assertIn("gas { density 1.2; temperature 293; }", case.fail())
        liquid.add("constant/firesideProperties", "gas { temperature 900; }")
        flows.set_temperature(liquid, 900)
        summary = liquid.run(end=2).summary
        self.assertIn("molar mass", summary)
        self.assertIn("no thermophoresis", summary)
