# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Eulerian fume against exact solutions and measurements."""

import math

import flows
import meshes
from foamcase import CaseTest, slow

DRIFT_ALONE = (f"thermophoreticCoefficient {1 / flows.PRANDTL};"
               "brownianDiffusion off; turbulentDeposition off;")


def share_deposited(case, source="total"):
    balance = case.balance(source)
    return balance["deposited"] / balance["injected"]


def at_outlet(case, field):
    """The mean of a field, weighted by the mass flow."""
    mesh, values = case.mesh(), case.cells(field)
    flux = case.wall("phi", "outlet")
    return sum(phi * values[mesh.owners[face]] for phi, face
               in zip(flux, mesh.patches["outlet"].faces)) / sum(flux)


def duct(case, speed, wall_functions, temperature=300):
    """Turbulent flow in a channel 0.15 m high and 12 m long."""
    across, ratio = (10, 1) if wall_functions else (70, 100)
    flows.flow(case, meshes.box((12, 0.15, 0.1), (40, across, 1),
                                meshes.towards_walls(ratio)),
               speed, temperature=temperature)
    flows.make_turbulent(case, speed, 0.15, wall_functions)
    flows.measure(case, 300)
    return case


class Exact(CaseTest):
    def check_cooling(self, case, what):
        case.run()
        self.assertWithin(share_deposited(case),
                          1 - at_outlet(case, "T") / 600, 0.02, what)
        self.assertLess(case.balance()["error"], 1e-6)

    def test_deposit_follows_cooling_when_steady(self):
        case = flows.cooled_channel(self.new_case())
        flows.add_fume(case, DRIFT_ALONE)
        flows.measure(case, 150)
        self.check_cooling(case, "share deposited")

    def test_deposit_follows_cooling_in_a_buoyant_solver(self):
        case = flows.cooled_channel(self.new_case())
        case.solver = "buoyantSimpleFoam"
        flows.set_gravity(case, "(-9.81 0 0)")
        flows.field(case, "p_rgh", "1 -1 -2 0", flows.PRESSURE,
                    outlet=flows.fixed(flows.PRESSURE),
                    inlet="type fixedFluxPressure;",
                    wall="type fixedFluxPressure;")
        flows.add_fume(case, DRIFT_ALONE + "settling off;")
        flows.measure(case, 200)
        self.check_cooling(case, "share deposited")

    def test_deposit_follows_cooling_when_transient(self):
        case = flows.cooled_channel(self.new_case(), step=4e-3)
        flows.add_fume(case, DRIFT_ALONE + "convectionScheme vanLeer;")
        flows.measure(case, 1.5, 10)
        self.check_cooling(case, "share deposited")

    def test_deposit_follows_cooling_with_a_second_order_energy_scheme(self):
        case = flows.cooled_channel(self.new_case())
        case.add("system/fvSchemes",
                 "divSchemes { default bounded Gauss linearUpwind grad; }"
                 "ddtSchemes { default none; }")
        flows.add_fume(case, DRIFT_ALONE)
        flows.measure(case, 150)
        self.check_cooling(case, "share deposited")

    def test_deposit_follows_cooling_with_wall_functions(self):
        case = duct(self.new_case(), 10, True, temperature=600)
        flows.set_temperature(case, 600, wall=flows.fouled(300))
        flows.add_fume(case, DRIFT_ALONE)
        self.check_cooling(case, "share deposited")

    def plug_flow(self, speed):
        case = flows.flow(self.new_case(),
                          meshes.box((0.5, 0.002, 0.01), (200, 20, 1)),
                          speed, slip=True)
        flows.measure(case, 3)
        return case

    def test_diffusion_of_two_sizes_from_plug_flow(self):
        case = self.plug_flow(0.1)
        flows.add_fume(case, size="sizes ((1e-8 0.25) (2e-8 0.75));")
        case.run()
        for source, diameter in (("fume1", 1e-8), ("fume2", 2e-8)):
            fourier = flows.einstein(diameter, 300) * 5 / 0.002 ** 2
            passing = sum(8 / (n * math.pi) ** 2
                          * math.exp(-(n * math.pi) ** 2 * fourier)
                          for n in range(1, 99, 2))
            self.assertWithin(share_deposited(case, source), 1 - passing, 0.02,
                              f"share deposited, {diameter} m")
        self.assertWithin(case.balance("fume1")["injected"],
                          0.25 * 0.01 * 0.1 * 0.002 * 0.01, 1e-6)

    def test_settling_and_half_sticking(self):
        case = self.plug_flow(0.5)
        flows.set_gravity(case, "(0 -9.81 0)")
        flows.add_fume(case, "sticking { efficiency 0.5; }", "diameter 3e-6;")
        case.run()
        fallen = 9.81 * flows.relaxation_time(3e-6, 300) / 0.002
        self.assertWithin(share_deposited(case), fallen / 2, 2e-3, "share")
        self.assertWithin(case.balance()["shed"], case.balance()["deposited"],
                          1e-9)
        self.assertLess(case.report("patches", "mass", "wallHigh")[-1],
                        1e-6 * case.balance()["deposited"])

    def test_walls_without_deposit_keep_the_balance(self):
        case = flows.cooled_channel(self.new_case())
        flows.set_temperature(case, 600, wall=flows.fixed(300))
        flows.add_fume(case)
        flows.measure(case, 50)
        both = case.copy().run()
        case.deposit("patches (wallLow);")
        self.assertWithin(share_deposited(case.run()),
                          share_deposited(both) / 2, 1e-4)
        self.assertLess(case.balance()["error"], 1e-6)


class WallResolution(CaseTest):
    def test_thermophoresis_for_a_given_cooling(self):
        found = []
        for wall_functions in (True, False):
            case = duct(self.new_case(), 10, wall_functions, temperature=600)
            flows.set_temperature(case, 600, wall=flows.fouled(300))
            flows.add_fume(case, size="diameter 0.3e-6;")
            found.append(share_deposited(case.run())
                         / (1 - at_outlet(case, "T") / 600))
        self.assertWithin(*found, 0.1, "wall functions against resolved walls")

    def test_no_eddies_under_a_laminar_boundary_layer(self):
        """A RANS model with calm inflow, too short a way for transition."""
        case = flows.flow(self.new_case(), meshes.box(
            (0.01, 0.004, 0.01), (20, 40, 1), meshes.towards_walls(20)), 30)
        flows.add_fume(case, size="diameter 3e-6;")
        flows.measure(case, 150)
        flows.make_turbulent(case, 0.3, 1e-4, False)
        found = case.run().wall("depositMass", "wallLow")[10] / 0.01

        # What Wood's law would make of Blasius's shear, half way along
        nu = flows.MU / flows.density(300)
        shear = 0.332 * 30 * math.sqrt(30 / (nu * 0.005))
        wood = (4.5e-4 * (flows.relaxation_time(3e-6, 300) * shear) ** 2
                * math.sqrt(nu * shear))
        self.assertLess(found, 0.02 * wood)


class Measured(CaseTest):
    def test_nist_channel(self):
        """Soot of 0.39 um on a cold plate (Mensch and Cleary, NIST).

        The means of 11 tests each. The plain formula for the drift is known
        to lie 20 to 35% above them.
        """
        for difference, measured in ((100, 0.227e-3), (200, 0.540e-3)):
            cold = 291
            case = flows.flow(self.new_case(),
                              meshes.box((0.406, 0.01, 0.08), (40, 20, 1)),
                              0.1, temperature=cold + 0.3 * difference)
            flows.set_temperature(case, cold + 0.3 * difference,
                                  wallLow=flows.fouled(cold),
                                  wallHigh=flows.fixed(cold + difference))
            case.replace("constant/thermophysicalProperties",
                         "transport const", "transport sutherland")
            case.add("constant/thermophysicalProperties",
                     "mixture { transport { As 1.458e-6; Ts 110.4; } }")
            flows.add_fume(case, "kappa 0.25;", "diameter 0.39e-6;")
            case.deposit("patches (wallLow);")
            flows.measure(case, 150)
            mass = case.run().wall("depositMass", "wallLow")
            foils = [mass[int(x / 0.406 * 40)]
                     for x in (0.046, 0.148, 0.249, 0.351)]
            self.assertWithin(sum(foils) / 4 / 0.01, measured, 0.35,
                              f"deposition velocity at {difference} K")

    def check_sippola(self, wall_functions):
        """Side wall and floor of the steel duct at 5.3 m/s (Sippola).

        His tests 6 and 8 to 11, as the mean of two sections, which differ by
        up to a factor of three themselves. Wood's correlation, which the model
        must reproduce, gives their order of magnitude and no more.
        """
        tests = [(1e-6, 1350, 0.28, 2.25e-5, 2.1e-4),
                 (3.1e-6, 1170, 0.26, 5.0e-5, 1.5e-3),
                 (5.2e-6, 1210, 0.27, 3.5e-4, 8.2e-3),
                 (9.8e-6, 1030, 0.28, 1.0e-3, 1.9e-2),
                 (16e-6, 950, 0.28, 1.5e-2, 7.15e-2)]
        case = duct(self.new_case(), 5.3, wall_functions)
        flows.set_gravity(case, "(0 -9.81 0)")
        case.write("constant/fvOptions", "".join(
            f"""{wall}{n} {{ type fume; diameter {diameter}; density {density};
                kappa 0.2; inlets {{ inlet 1; }} settling {settling};
                sticking {{ type constant; efficiency 1; }} }}"""
            for n, (diameter, density, *_) in enumerate(tests)
            for wall, settling in (("side", "off"), ("floor", "on"))))
        case.deposit("window { firstLength 2; }")
        case.add("system/controlDict", "writeInterval 301;")
        case.run(end=301)

        p = case.cells("p")
        rho = flows.density(300)
        nu = flows.MU / rho
        friction = math.sqrt((p[30] - p[36]) / 1.8 * 0.075 / rho)

        def found(name):
            flux = case.wall(f"depositWindowMass_{name}", "wallLow")[-1]
            return flux / at_outlet(case, name)

        for n, (diameter, density, his_friction, *his) in enumerate(tests):
            tau = (flows.relaxation_time(diameter, 300) * friction ** 2 / nu
                   * density / flows.PARTICLE_DENSITY)
            wood = (0.057 * (flows.einstein(diameter, 300) / nu) ** (2 / 3)
                    + 4.5e-4 * tau ** 2)
            self.assertWithin(found(f"side{n}") / friction, wood, 0.3,
                              f"V+ of {diameter} m beside Wood")
            for wall, measured, factor in zip(("side", "floor"), his, (10, 3)):
                ratio = found(f"{wall}{n}") / (measured * his_friction)
                self.figures.append(f"{wall} over measured: {ratio:.2f}")
                self.assertLess(max(ratio, 1 / ratio), factor)

    def test_sippola_duct_with_wall_functions(self):
        self.check_sippola(True)

    @slow
    def test_sippola_duct_with_resolved_walls(self):
        self.check_sippola(False)


class DistortedMesh(CaseTest):
    def test_diffusion_empties_a_box_at_its_exact_rate(self):
        side, step = 0.01, 2
        case = flows.flow(self.new_case(), meshes.box(
            (side,) * 3, (24, 24, 1), ends="wall"), 0, step)
        points = []
        for x, y, z in case.mesh().points:
            twist = 0.9 * (math.sin(math.pi * x / side)
                           * math.sin(math.pi * y / side)) ** 2
            turned = (complex(x - side / 2, y - side / 2)
                      * complex(math.cos(twist), math.sin(twist)))
            points.append(f"({turned.real} {turned.imag} {z})")
        case.write("constant/polyMesh/points",
                   f"{len(points)}({' '.join(points)})", "vectorField")
        case.write("constant/fvOptions", """fume { type fume; diameter 1e-8;
            kappa 0.5; inlets {} initialConcentration 0.01;
            sticking { type constant; efficiency 1; } }""")
        case.add("system/fvSolution", """PIMPLE { momentumPredictor no;
            nOuterCorrectors 1; } solvers { "p.*" { tolerance 2; } }""")
        case.deposit("window { start 240; settle 9; } endTime 1;")
        first, second = case.run().history("depositionRate")
        self.assertWithin(
            ((first / second) ** 0.1 - 1) / step,
            2 * flows.einstein(1e-8, 300) * (math.pi / side) ** 2, 0.01, "1/s")
