# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Fume and parcels as an engineer would set them up from a plant's data."""

import re

import clouds
import coal
import flows
import meshes
from foamcase import CaseTest, vector

THERMO = "constant/thermophysicalProperties"
CLOUD = "constant/ashProperties"


def warnings(case):
    return " ".join(re.findall(r"(?s)FOAM Warning.*?\n(?=\S|\n)", case.log))


def use_gauge_pressure(case, gauge, species=("mixture",)):
    """The density stays that at the tests' usual pressure."""
    case.add(THERMO,
             "thermoType { equationOfState incompressiblePerfectGas; }"
             + "".join(f"{name} {{ equationOfState {{ pRef {flows.PRESSURE};"
                       "} }" for name in species))
    for name in ("p", "p_rgh"):
        flows.field(case, name, "1 -1 -2 0", gauge, outlet=flows.fixed(gauge))
    return case


def plug_flow(case, step=None, size=(0.1, 0.01, 0.01), cells=(5, 4, 1),
              speed=1):
    return flows.flow(case, meshes.box(size, cells), speed, step, slip=True)


class GaugePressure(CaseTest):
    GAUGES = (flows.PRESSURE, 0, -100)

    def test_fume_settles_with_the_slip_of_the_gas_as_it_is(self):
        for gauge in self.GAUGES:
            case = use_gauge_pressure(plug_flow(self.new_case()), gauge)
            flows.set_gravity(case, "(0 -9.81 0)")
            flows.add_fume(case, "brownianDiffusion off;")
            flows.measure(case, 2)
            self.assertWithin(
                case.run().history("depositionRate")[0] / (0.01 * 1e-3),
                9.81 * flows.relaxation_time(1e-6, 300), 1e-3, f"{gauge} Pa")
            self.assertEqual(warnings(case), "")

    def test_parcels_fall_and_drift_alike(self):
        found = []
        for gauge in self.GAUGES:
            case = use_gauge_pressure(plug_flow(self.new_case(), 1e-3), gauge)
            flows.set_temperature(case, 300, wallLow=flows.fixed(250))
            flows.set_gravity(case, "(0 0 0)")
            clouds.add_cloud(case, clouds.placed(
                case, [(0.01, 0.002, 0.005)], 3e-7, (1, 0, 0)),
                clouds.FINE_FORCES + "Brownian;")
            case.add("system/controlDict", "writeInterval 5;")
            found.append(case.run(5e-3).parcels("U")[0][1])
        for speed in found[1:]:
            self.assertWithin(speed, found[0], 1e-4)

    def test_coal_and_the_stock_models_of_its_cloud(self):
        case = coal.duct(self.new_case(), 1e-4, 1200, {}, 4)
        use_gauge_pressure(case, -100, coal.SPECIES)
        cloud = coal.add_coal(case, clouds.through_inlet(5e-5, 10, 1e-9, 1e4))
        cloud = f"constant/{cloud}Properties"
        case.add(cloud, "subModels { patchInteractionModel wallRebound; }")
        self.assertRegex(case.run(1e-4).log, r"CPDCoeffs.p 100000\n")
        self.assertIn("pMin 100000;", warnings(case))
        case.add(cloud, "constantProperties { pMin 1e5; }")
        self.assertNotIn("pMin", warnings(case.run(1e-4)))

    def test_nitric_oxide(self):
        found = []
        for gauge in (None, -100):
            case = coal.duct(self.new_case(), None, 2200, {"O2": 0.05}, 10)
            if gauge:
                use_gauge_pressure(case, gauge, coal.SPECIES)
            case.add("system/controlDict", "writeInterval 5;")
            case.run(5).tool("firesideNO")
            found.append(case.cells("ppmNO"))
        self.assertSame(*found, 1e-4)


class EverySize(CaseTest):
    def channel(self, solver, entries=""):
        """Each parcel has the mass of a particle of 0.27 mm."""
        case = plug_flow(self.new_case(), 1e-3)
        cloud = clouds.CLOUD_OF.get(solver, "ash")
        clouds.add_cloud(
            case, clouds.through_inlet(0, 1, 1e-3, 5e4) + entries + """
            sizeDistribution { type uniform; uniformDistribution {
                minValue 1e-4; maxValue 1e-3; } }""", "", name=cloud)
        clouds.use_solver(case, solver)
        case.add("system/controlDict", "writeInterval 20; endTime 0.02;")
        return case, cloud

    def test_a_transient_cloud_gets_its_large_sizes(self):
        for solver, walls in (("rhoPimpleFoam", "deposition"),
                              ("rhoPimpleFoam", "none"),
                              ("reactingParcelFoam", "deposition"),
                              ("reactingParcelFoam", "wallRebound")):
            case, cloud = self.channel(solver)
            case.add(f"constant/{cloud}Properties",
                     f"subModels {{ patchInteractionModel {walls}; }}")
            masses = [(d, n * d ** 3) for d, n in zip(
                case.run().parcels("d", cloud),
                case.parcels("nParticle", cloud))]
            self.assertWithin(
                sum(mass for d, mass in masses if d > 5.5e-4)
                / sum(mass for _, mass in masses), 0.5, 0.1, walls)
            self.assertNotIn("minParticlesPerParcel", case.log)

    def test_a_users_own_limit_holds_and_is_named(self):
        for least, cuts in ((1, True), (1e-3, False)):
            case, _ = self.channel("rhoPimpleFoam",
                                   f"minParticlesPerParcel {least};")
            self.assertGreaterEqual(min(case.run().parcels("nParticle")),
                                    least)
            self.assertEqual(case.log.count("minParticlesPerParcel"), cuts)


class WrongUnits(CaseTest):
    def check(self, good, faults):
        self.assertNotIn("Boilers seldom", good.copy().run().log)
        for file, entries, message in faults:
            with self.subTest(entries):
                case = good.copy()
                case.add(file, entries)
                self.assertRegex(warnings(case.run()), message)
                self.assertEqual(case.log.count("Boilers seldom"), 1)

    def test_fume_and_deposit(self):
        case = plug_flow(self.new_case())
        flows.add_fume(case)
        flows.measure(case, 2)
        normal = 5e3 * 300 / 273.15 * 101325 / flows.PRESSURE
        self.check(case, [
            ("constant/fvOptions", f"fume {{ {entries} }}", message)
            for entries, message in (
                ("inlets { inlet 5; }", re.escape(f"{normal:.3g} g/Nm3")),
                ("inlets { inlet 1e-9; }", "'inlet'.* less than"),
                ("initialConcentration 2;", "initialConcentration"),
                ("density 2.6;", "'density'.* 2.6 kg/m3"),
                ("kappa 500;", "'kappa'"))] + [
            ("constant/firesideProperties", f"deposit {{ {entries} }}", key)
            for entries, key in (
                ("particleDensity 2.6;", "'particleDensity'"),
                ("conductivity 80;", "'conductivity'"),
                ("sources { fume { conductivity 1e-3; } }", "'conductivity'"))
        ])

    def test_parcels(self):
        injector = "subModels {{ injectionModels {{ first {{ {} }} }} }}"
        for step in (None, 1e-3):
            case = plug_flow(self.new_case(), step)
            clouds.add_cloud(case, clouds.through_inlet(1e-4, 1, 1e-5, 2e3),
                             clouds.FINE_FORCES, steady=not step)
            case.add(CLOUD, "solution { calcFrequency 1; }")
            flows.measure(case, 0, 5)
            self.check(case, [
                (CLOUD, injector.format(clouds.sized(0.1)), "diameter.*0.1 m"),
                (CLOUD, injector.format("massFlowRate 0.01; massTotal 0.1;"),
                 r"loading.* is 8[56]\.\d kg"),
                (CLOUD, "constantProperties { rho0 2.6; }", "rho0"),
                (CLOUD, "subModels { particleForces { thermophoresis "
                 "{ kappa 500; } } }", "'kappa'")])


class CoarseFume(CaseTest):
    def test_it_settles_at_its_terminal_speed(self):
        for diameter in (3e-5, 3e-4, 1e-3):
            case = plug_flow(self.new_case(), size=(0.01, 0.2, 0.01),
                             cells=(2, 20, 1), speed=10)
            flows.set_gravity(case, "(0 -9.81 0)")
            flows.add_fume(case, size=f"diameter {diameter};")
            flows.measure(case, 2)
            speed = case.run().history("depositionRate")[0] / (0.01 * 1e-4)
            reynolds = flows.density(300) * speed * diameter / flows.MU
            self.assertWithin(speed * (1 + 0.15 * reynolds ** 0.687),
                              9.81 * flows.relaxation_time(diameter, 300),
                              1e-3, f"drag on {diameter} m")

            # It has no time to reach that speed in so short a duct.
            self.assertIn("Stokes number", warnings(case))

    def test_a_tube_names_the_sizes_that_would_hit_it(self):
        case = flows.flow(self.new_case(), meshes.annulus(32, 12), 1)
        flows.add_fume(case, size="sizes ((1e-6 50) (5e-6 20) (3e-5 30));")
        flows.measure(case, 40)
        for split in (None, (2, 1, 1)):
            stokes, = re.findall(
                r"30% of the fume.* up to (\S+) at a diameter of 3e-05 m\. ",
                warnings(case.copy().run(split=split)))
            self.assertWithin(
                float(stokes),
                flows.relaxation_time(3e-5, 300) / meshes.TUBE_RADIUS, 0.6,
                "Stokes number")

    def test_a_long_straight_duct_has_no_impaction(self):
        case = flows.flow(self.new_case(),
                          meshes.box((1, 0.01, 0.01), (20, 8, 1)), 1)
        flows.add_fume(case, size="diameter 3e-5;")
        flows.measure(case, 20)
        self.assertEqual(warnings(case.run()), "")


class Sizes(CaseTest):
    def test_per_cents_and_empty_stages(self):
        case = plug_flow(self.new_case())
        flows.add_fume(
            case, size="sizes ((0 0) (3e-7 24.9) (1e-6 0) (3e-6 74.7));")
        flows.measure(case, 2)
        case.run()
        self.assertEqual({row.name for row in case.rows("massBalance")},
                         {"fume2", "fume4", "total"})
        for source, share in (("fume2", 0.25), ("fume4", 0.75)):
            self.assertWithin(case.balance(source)["injected"],
                              share * 0.01 * 1e-4, 1e-6)

    def test_shares_that_are_no_distribution(self):
        for shares, message in (((20, 60, 100), "running total"),
                                ((0, 0, 0), "add up to 0"),
                                ((60, 50, -10), "0 or more")):
            case = plug_flow(self.new_case())
            flows.add_fume(case, size="sizes " + vector(
                map(vector, zip((1e-7, 1e-6, 1e-5), shares))) + ";")
            with self.assertRaisesRegex(AssertionError, message):
                case.run()


class Interface(CaseTest):
    def channel(self, before, after, step):
        """Two blocks, with these numbers of cells across."""
        corners = [(0.05 * (block + x), 0.01 * y, 0.01 * z) for block in (0, 1)
                   for z in (0, 1)
                   for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))]
        pair = "cyclicAMI; transform noOrdering; neighbourPatch "

        def both(*face):
            return [face, [point + 8 for point in face]]

        mesh = (
            f"vertices {vector(map(vector, corners))}; blocks (" + "".join(
                f"hex {vector(range(8 * n, 8 * n + 8))} (6 {across} 1) "
                "simpleGrading (1 1 1) "
                for n, across in enumerate((before, after))) + ");"
            + meshes.boundary({
                "inlet": ("patch", [(0, 4, 7, 3)]),
                "outlet": ("patch", [(9, 10, 14, 13)]),
                "before": (pair + "after", [(1, 2, 6, 5)]),
                "after": (pair + "before", [(8, 12, 15, 11)]),
                "wallLow": ("wall", both(0, 1, 5, 4)),
                "wallHigh": ("wall", both(3, 7, 6, 2)),
                "sides": ("empty", both(0, 3, 2, 1) + both(4, 5, 6, 7))}))
        case = flows.flow(self.new_case(), mesh, 1, step, temperature=600)
        flows.set_temperature(case, 600, wall=flows.fouled(300))
        flows.add_fume(case, "convectionScheme vanLeer;" if step else "")
        flows.measure(case, 0.05 if step else 60, 10)
        return case

    def test_no_fume_is_lost_between_faces_that_do_not_match(self):
        matching = self.channel(12, 12, None).run().balance()["deposited"]
        for before, after, step, split in (
                (12, 7, None, None), (7, 12, None, (1, 2, 1)),
                (12, 5, 5e-3, None), (5, 12, 5e-3, (2, 1, 1))):
            balance = self.channel(before, after, step).run(
                split=split).balance()
            self.assertLess(balance["error"], 1e-7)
            if not step:
                self.assertWithin(balance["deposited"], matching,
                                  0.05, "deposit")
