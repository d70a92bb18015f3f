# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""NaCl and KCl that condense on walls and on fume."""

import math

import banks
import flows
import meshes
from foamcase import CaseTest, vector

# 100 ppm of NaCl in a gas of 29 kg/kmol
SALT = 100e-6 * 58.44277 / 29


def saturation(pressure):
    """From the vapour's pressure at 101325 Pa."""
    return pressure / 101325 * 58.44277 / 29


def add_vapour(case, entries="", salts="NaCl { inlets { inlet 100 ppm; } }"):
    if not (case.path / "constant/fvOptions").exists():
        case.write("constant/fvOptions", "")
    case.add("constant/fvOptions",
             f"chlorides {{ type saltVapour; {salts} {entries} }}")
    case.replace("0/p", str(flows.PRESSURE), "101325")
    case.add("constant/thermophysicalProperties",
             "mixture { specie { molWeight 29; } }")
    return case


def film(case, wall, gas, time, cells=200):
    """Still gas between a reservoir and a wall, with 0.037 kg/(m2 s)."""
    mesh = meshes.box((flows.MU / 0.037, 1e-3, 1e-3), (cells, 1, 1))
    flows.flow(case, mesh.replace("type wall", "type symmetry").replace(
        "wall", "side").replace("outlet { type patch", "wallCold { type wall"),
        0, temperature=gas)
    flows.set_temperature(case, gas, wall=flows.fixed(wall))
    flows.field(case, "p", "1 -1 -2 0", flows.PRESSURE,
                inlet=flows.fixed(flows.PRESSURE))
    flows.measure(case, 20)
    if time:
        flows.add_fume(case)
    return add_vapour(case, "Sc 1;" + f"condensationTime {time};" * bool(time))


def flux(case, source, item):
    """In mg/(m2 s)."""
    return 1e12 * case.balance(source)[item]


def cold_and_hot_wall(case, layers=24):
    """Fog forms beside one wall, and evaporates as it spreads from there."""
    flows.flow(case, meshes.box((0.4, 0.02, 0.01), (20, layers, 1),
                                meshes.towards_walls(min(layers / 3, 8))), 8,
               temperature=1150)
    flows.set_temperature(case, 1150, wallLow=flows.fixed(820),
                          wallHigh=flows.fixed(1150))
    flows.add_fume(case, "inlets { inlet 15 g/Nm3; }", "diameter 5e-7;")
    flows.measure(case, 80)
    return add_vapour(case)


class SaltVapour(CaseTest):
    def test_graetz_between_plates(self):
        """The mean falls to 0.2015 of its excess at x D/(U dh^2) = 0.05."""
        speed, gap, schmidt, layers = 5, 0.01, 1.4, 24
        density = 101325 * 29 / (8314.47 * 900)
        length = 0.05 * speed * (2 * gap) ** 2 * schmidt * density / flows.MU
        case = flows.flow(self.new_case(), meshes.box(
            (length, gap, 0.01), (200, layers, 1)), speed, temperature=900)
        places = [(k + 0.5) / layers for k in range(layers)]
        flows.field(case, "U", "0 1 -1 0", f"({speed} 0 0)",
                    wall="type noSlip;", inlet="type fixedValue; value "
                    "nonuniform List<vector> " + vector(vector(
                        (6 * speed * y * (1 - y), 0, 0)) for y in places)
                    + ";")
        flows.measure(case, 40)
        add_vapour(case, f"Sc {schmidt};").run()
        balance = case.balance()
        cold = saturation(0.3384 + 2 * 0.1033) / SALT
        self.assertWithin(
            (balance["escaped"] / balance["injected"] - cold) / (1 - cold),
            0.2015, 0.02, "what is left")
        self.assertLess(balance["error"], 1e-6)
        self.assertIn("no fume for it to condense on", case.summary)

    def test_a_film_without_fume_and_with_slow_condensation(self):
        frozen = 0.037e6 * (SALT - saturation(0.3384 + 2 * 0.1033))
        diffusivity = flows.MU / (101325 * 29 / (8314.47 * 900))
        for f in (0, 1, 3):
            time = f and (flows.MU / 0.037 / f) ** 2 / diffusivity
            case = film(self.new_case(), 900, 900, time, 40).run()
            self.assertWithin(flux(case, "NaClVapour", "deposited"),
                              frozen * (f / math.sinh(f) if f else 1), 0.02,
                              f"f = {f}")

    def test_fog_in_equilibrium(self):
        """Exact: the profile leaves the saturation curve along its tangent."""
        for wall, arriving, entering in ((950, 5.487, 5.487),
                                         (900, 4.049, 7.160),
                                         (800, 0.1541, 9.547)):
            case = film(self.new_case(), wall, 1200, 1e-10).run()
            self.assertWithin(flux(case, "NaClVapour", "deposited"), arriving,
                              0.02, f"to a wall at {wall} K")
            self.assertWithin(flux(case, "NaClVapour", "injected"), entering,
                              0.02, "entering")
            self.assertLess(case.balance()["error"], 1e-6)

    def test_fog_that_forms_and_evaporates_on_fine_and_coarse_meshes(self):
        case = cold_and_hot_wall(self.new_case()).run()
        fog = case.cells("NaClFog")
        self.assertGreater(min(fog), -1e-6 * max(fog))
        self.assertEqual(fog[-1], 0)
        self.assertNotIn("converge", case.summary)
        vapour, fogged = (case.balance("NaCl" + part)
                          for part in ("Vapour", "Fog"))
        clear = cold_and_hot_wall(self.new_case())
        clear.add("constant/fvOptions", "fume { active no; }")
        self.assertLess(vapour["deposited"],
                        0.5 * clear.run().balance("NaClVapour")["deposited"])
        for balance in (vapour, fogged):
            self.assertLess(balance["error"], 1e-6)

        coarse = cold_and_hot_wall(self.new_case(), 3).run()
        self.assertWithin(
            *(sum(each.balance("NaCl" + part)["deposited"]
                  for part in ("Vapour", "Fog")) / each.history("duty")[0]
              for each in (coarse, case)), 0.3, "salt over heat, with 3 cells")

    def test_the_fog_gains_what_the_vapour_loses_over_many_cycles(self):
        case = cold_and_hot_wall(self.new_case(), 12)
        flows.set_temperature(case, 1150, wallLow=flows.fouled(820))
        case.deposit("window { settle 10; } cycle { time 4e4; } endTime 2e5;")
        self.assertWithin(case.run().balance("NaClVapour")["released"],
                          -case.balance("NaClFog")["released"], 1e-8)

    def test_a_bank_cools_the_gas_through_the_dew_point(self):
        case = banks.duct(self.new_case(), speed=2, temperature=1050)
        flows.add_fume(case, "inlets { inlet 15 g/Nm3; }", "diameter 5e-7;")
        banks.add_bank(case, entries="Ta 600;")
        add_vapour(case).run()
        cooled = case.cells("T")[-1]
        self.assertTrue(900 < cooled < 980, cooled)
        # Between the table's values at 950 and 1000 K, or just below them
        share = (1 / cooled - 1 / 950) / (1 / 1000 - 1 / 950)
        pressure = 2.676 * (11.136 / 2.676) ** share
        self.assertWithin(case.cells("NaClVapour")[-1],
                          pressure * 58.44277 / (8314.46 * cooled), 0.02,
                          "vapour at the outlet")
        self.assertGreater(case.balance("NaClFog")["deposited"], 0)
        self.assertLess(case.balance()["error"], 1e-6)

    def test_the_deposits_chloride_goes_by_its_temperature(self):
        case = cold_and_hot_wall(self.new_case(), 12)
        flows.set_temperature(case, 1150, wallLow=flows.fixed(920),
                              wallHigh=flows.fixed(1020))
        case.add("constant/firesideProperties", """ashes { dust {
            meltingCurve { type saltMixture; chlorideMolePercent 0; } } }""")
        case.deposit("ash dust;")
        case.run()
        self.assertGreater(case.report("melting", "chloride", "wallLow")[-1],
                           0.02)
        self.assertLess(case.report("melting", "chloride", "wallHigh")[-1],
                        1e-6)

    def test_bad_input(self):
        case = flows.cooled_channel(self.new_case())
        for salts, message in (
                ("KCl { inlets { inlet 50; } }", "ppm"), ("", "is missing"),
                ("NaOH { }", "'NaOH'"),
                ("KCl { inlets { inlet 5 ppm; } } condensationTime 1;",
                 "needs a fume")):
            self.assertIn(message, add_vapour(case.copy(), salts=salts).fail())
