# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The heat at a wall, where Cp varies or the radiation is given."""

import clouds
import flows
import meshes
from foamcase import CaseTest, vector

HOT, COLD = 1400, 500
LENGTH, GAP, DEPTH = 0.2, 0.02, 0.1
THERMO = "constant/thermophysicalProperties"

# Cp/R as a polynomial. The first is within 1% of a power 0.3 of T.
POWER = 0.3
FLUE_GAS = (2.372, 2.061e-3, -4.35e-7)
STEAM = (3.4, 2.5e-3, 0)


def integral(polynomial):
    """The enthalpy at the inlet's temperature less that at another."""
    return lambda temperature: flows.GAS_CONSTANT * sum(
        a * (HOT ** n - temperature ** n) / n
        for n, a in enumerate(polynomial, 1))


def janaf(polynomial):
    listed = vector([*polynomial, 0, 0, 0, 0])
    return (f"specie {{ molWeight {flows.MOLAR_MASS}; }} "
            "transport { As 1.5e-6; Ts 120; } thermodynamics { Tlow 200; "
            f"Thigh 3000; Tcommon 1000; lowCpCoeffs {listed}; "
            f"highCpCoeffs {listed}; }}")


class RealGas(CaseTest):
    def channel(self, thickness, step=None):
        """Fast enough that conduction through the inlet is negligible."""
        case = flows.flow(self.new_case(), meshes.box(
            (LENGTH, GAP, DEPTH), (8, 6, 1)), 10, step, True, HOT)
        case.add(THERMO, "thermoType { type hePsiThermo; thermo janaf; "
                 f"transport sutherland; }} mixture {{ {janaf(FLUE_GAS)} }}")
        flows.set_temperature(
            case, HOT, wall=flows.fouled(COLD), outlet="type inletOutlet; "
            f"inletValue uniform {HOT}; value uniform {HOT};")
        case.deposit(f"initialThickness {thickness};")
        flows.measure(case, 0.12 if step else 100)
        return case

    def check(self, case, thickness, what, polynomial=FLUE_GAS):
        case.run()
        loss = sum(flux * integral(polynomial)(temperature)
                   for flux, temperature in zip(case.wall("phi", "outlet"),
                                                case.wall("T", "outlet")))
        self.assertWithin(case.history("duty")[-1], loss, 2e-3, what)
        if thickness:
            rise = case.history("meanSurfaceTemperature")[-1] - COLD
            self.assertWithin(
                rise * 2 * LENGTH * DEPTH * flows.CONDUCTIVITY / thickness,
                loss, 2e-3, what + ", conducted")

    def test_the_duty_is_what_the_gas_loses(self):
        for thickness in (0, 1e-3, 1e-2):
            self.check(self.channel(thickness), thickness, f"{thickness} m")

    def test_a_solver_of_the_internal_energy(self):
        case = self.channel(3e-3)
        case.add(THERMO, "thermoType { energy sensibleInternalEnergy; }")
        self.check(case, 3e-3, "internal energy")

    def test_a_mixture(self):
        case = self.channel(3e-3, step=2e-3)
        case.write("constant/reactingCloud1Properties",
                   "solution { active no; }")
        clouds.use_solver(case, "reactingParcelFoam")
        case.add(THERMO, "thermoType { type heRhoThermo; }"
                 f"H2O {{ {janaf(STEAM)} }}")
        for species in ("air", "H2O"):
            flows.field(case, species, "0 0 0 0", 0.5, inlet=flows.fixed(0.5))
        self.check(case, 3e-3, "mixture",
                   [(a + b) / 2 for a, b in zip(FLUE_GAS, STEAM)])

    def test_the_fume_follows_the_heat(self):
        # If Cp goes as T^n and K Pr = n + 1, the fume's mass fraction obeys
        # the enthalpy's equation. So both lose the same share to the walls.
        case = self.channel(0)
        ratio = sum(a * HOT ** n for n, a in enumerate(FLUE_GAS))
        prandtl = 1 / (1.32 + 0.45 / ratio)
        flows.add_fume(case, "brownianDiffusion off; thermophoreticCoefficient"
                       f" {(POWER + 1) / prandtl};")
        case.run()
        enthalpy = flows.GAS_CONSTANT * ratio * HOT / (POWER + 1)
        self.assertWithin(
            case.history("depositionRate")[-1],
            case.history("duty")[-1] * 0.01 / flows.density(HOT) / enthalpy,
            0.02, "deposition")


class GivenRadiation(CaseTest):
    THICKNESS = 2e-3

    def slab(self):
        case = flows.flow(self.new_case(), meshes.box(
            (GAP, GAP, GAP), (1, 5, 1), ends="wall"), 0, temperature=HOT)
        flows.set_temperature(case, HOT, wallLow=flows.fouled(COLD),
                              wallHigh=flows.fixed(HOT))
        case.deposit(f"patches (wallLow); initialThickness {self.THICKNESS};")
        flows.measure(case, 30)
        return case

    def check(self, case, flux):
        gas, deposit = flows.KAPPA / GAP, flows.CONDUCTIVITY / self.THICKNESS
        self.assertWithin(
            case.run().history("meanSurfaceTemperature")[-1],
            (gas * HOT + flux + deposit * COLD) / (gas + deposit), 1e-6,
            f"surface under {flux} W/m2")

    def test_a_constant_flux(self):
        for flux in (2e4, 0, -5e3):
            case = self.slab()
            flows.field(case, "qr", "1 0 -3 0", 0, wallLow=flows.fixed(flux))
            case.add("system/controlDict", """functions { given {
                type readFields; libs ("libfieldFunctionObjects.so");
                fields (qr); } }""")
            self.check(case, flux)

    def test_a_wall_that_takes_no_part_in_the_radiation(self):
        case = self.slab()
        case.write("constant/fvOptions", "")
        flows.add_radiation(case, HOT)
        case.add("constant/fvOptions",
                 'radiation { libs ("libradiationModels.so"); }')
        case.replace("constant/radiationProperties",
                     "emissivity [0 -1 0 0 0 0 0] 0.01",
                     "emissivity [0 -1 0 0 0 0 0] 0")
        flows.field(case, "G", "1 0 -3 0", 0)
        self.check(case, 0)
