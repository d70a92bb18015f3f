# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Vafa's smelt for the tests, and its equations written out again."""

import math

import clouds
import flows
import meshes

SIGMA = 5.670374419e-8
CP, LATENT = 1361, 222978
FIRST_MELTING, SULPHATE_MELTS = 901.15, 1157.15
DEPRESSION = 4.8214 * 200 * 0.1 / 1.1
T70 = SULPHATE_MELTS - DEPRESSION / 0.7

SMELT = f"""ashes {{ smelt {{ CpSolid {CP}; CpLiquid {CP}; latentHeat {LATENT};
    meltingCurve {{ type leverRule; chlorideMolePercent 10; }} }} }}"""


def liquid(temperature):
    if temperature < FIRST_MELTING:
        return 0
    return DEPRESSION / max(SULPHATE_MELTS - temperature, DEPRESSION)


def enthalpy(temperature):
    return CP * temperature + LATENT * liquid(temperature)


def temperature_of(heat):
    low, high = 200, 3000
    for _ in range(40):
        middle = (low + high) / 2
        low, high = ((middle, high) if enthalpy(middle) < heat
                     else (low, middle))
    return low


def integrate(start, time, diameter, gas, slip=0, surroundings=None,
              emissivity=0.9, steps=3000):
    """The temperature after this time, by the midpoint rule in enthalpy."""
    reynolds = flows.density(gas) * slip * diameter / flows.MU
    nusselt = 2 + 0.6 * math.sqrt(reynolds) * flows.PRANDTL ** (1 / 3)

    def rate(heat):
        now = temperature_of(heat)
        flux = nusselt * flows.KAPPA / diameter * (gas - now)
        if surroundings:
            flux += emissivity * SIGMA * (surroundings ** 4 - now ** 4)
        return 6 * flux / (flows.PARTICLE_DENSITY * diameter)

    heat, step = enthalpy(start), time / steps
    for _ in range(steps):
        heat += step * rate(heat + step / 2 * rate(heat))
    return temperature_of(heat)


def melt(case, entries="", name="ash"):
    """Have the case's cloud melt as smelt."""
    case.add("constant/firesideProperties", SMELT)
    case.add(f"constant/{name}Properties", f"""
        constantProperties {{ epsilon0 0.9; }}
        subModels {{ heatTransferModel lumpedMelting;
            lumpedMeltingCoeffs {{ ash smelt; {entries} }} }}""")


def stick(case, law):
    case.add("constant/firesideProperties", SMELT)
    case.replace("constant/ashProperties", "type constant; efficiency 1;", law)


def keep_temperature(case):
    case.add("constant/ashProperties", "subModels { heatTransferModel none; }")


def add_functions(case, text):
    case.add("constant/ashProperties", f"cloudFunctions {{ {text} }}")


def add_injector(case, name, entries):
    case.add("constant/ashProperties",
             f"subModels {{ injectionModels {{ {name} {{ {entries} }} }} }}")


def raining_channel(case, steady=True, diameter=1e-4):
    """1 g/s of smelt is thrown at the floor of a hot channel."""
    flows.flow(case, meshes.box((0.1, 0.01, 0.01), (10, 4, 1)), 1,
               None if steady else 2e-3, slip=True, temperature=1100)
    flows.set_temperature(case, 1100)
    injection = clouds.through_inlet(diameter, 1, 1e-3, 500 if steady else 5e3)
    clouds.add_cloud(case, injection.replace("(1 0 0)", "(1 -0.3 0)"), "",
                     temperature=850, steady=steady)
    melt(case)
    return case
