# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Clouds of black liquor for the tests, and a drop's flight by other means."""

import math

import clouds
import flows
import meshes
from carryover import SIGMA

GAS, KAPPA, MU, DIFFUSIVITY = 1273, 0.07, 4.9e-5, 2.3e-4
DENSITY, SOLIDS, FIRED_AT = 1400, 0.75, 403
ANALYSIS = {"C": 35, "H": 3.6, "O": 34.1, "N": 0.1, "S": 5.5, "Na": 19,
            "K": 2.2, "Cl": 0.5}
# For each kg of solids: kg, kg and mol
CHAR, SMELT, SULPHIDE = 0.12, 0.4297, 1.7155
OXIDISED = SMELT + SULPHIDE * 0.063996
FORCES = "MorsiAlexanderDrag; gravity;"
FURNACE = f"oxygenMoleFraction 0.05; radiationTemperature {GAS};"


def burn(case, entries=FURNACE, name="ash"):
    analysis = " ".join(f"{key} {value};" for key, value in ANALYSIS.items())
    case.add(f"constant/{name}Properties", f"""
        constantProperties {{ rho0 {DENSITY}; T0 {FIRED_AT}; epsilon0 0.9; }}
        subModels {{ heatTransferModel blackLiquor; blackLiquorCoeffs {{
            drySolids {SOLIDS}; analysis {{ {analysis} }}
            higherHeatingValue 14.2e6; bed (); walls (); {entries} }} }}""")


def use_flue_gas(case):
    case.add("constant/thermophysicalProperties", "mixture { transport { "
             f"mu {MU}; Pr {MU * flows.CP / KAPPA}; }} }}")


def gun(position, direction, entries):
    return (f"type liquorGun; position {position}; direction {direction};"
            f"medianDiameter 2.5e-3; {entries}")


def shaft(case, speed, height, injection, step=None):
    """Gas rises along x from the inlet, which is the bed."""
    flows.flow(case, meshes.box((height, 6, 6), (40, 3, 3), sides="symmetry"),
               speed, step, slip=True, temperature=GAS)
    use_flue_gas(case)
    flows.set_gravity(case, "(-9.81 0 0)")
    clouds.add_cloud(case, injection, FORCES, steady=not step)
    burn(case, FURNACE + "bed (inlet);")
    case.add("constant/ashProperties", """solution { calcFrequency 1;
        maxTrackTime 100; interpolationSchemes { U cell; } }""")
    if not step:
        case.add("system/controlDict", "endTime 1; writeInterval 1;")
    return case


def drag(reynolds):
    """Over Stokes's, after Schiller and Naumann."""
    return 1 + 0.15 * reynolds ** 0.687


def rises_out(fired, speed, start, height, step=4e-3):
    """Whether a drop that starts at rest leaves a shaft by its top, within the
    cloud's maxTrackTime."""
    gas = flows.density(GAS)
    volume = math.pi / 6 * fired ** 3
    solids = SOLIDS * DENSITY * volume
    water = first_water = DENSITY * volume - solids
    volatile, carbon, sulphide = 1.0, 1.0, 1.0
    bead = solids * SMELT / 1950
    place, velocity = start, 0.0
    for _ in range(round(100 / step)):
        if not 0 < place < height:
            break
        smelt = solids * (OXIDISED - sulphide * (OXIDISED - SMELT))
        mass = water + smelt + solids * (
            carbon * CHAR + volatile * (1 - CHAR - SMELT))
        d = (fired * (1.5 + 1.5 * (1 - volatile) ** 0.8) if volatile > 0 else
             (6 / math.pi * (smelt / 1950 + carbon * (27 * volume - bead)))
             ** (1 / 3))
        reynolds = gas * abs(speed - velocity) * d / MU

        def transfer(ratio):
            return math.pi * d * (2 + 0.6 * reynolds ** 0.5 * ratio ** (1 / 3))

        own = 423 if water > 0 else 750
        heat = step * (transfer(MU * flows.CP / KAPPA) * KAPPA * (GAS - own)
                       + math.pi * d * d * 0.9 * SIGMA * (GAS ** 4 - own ** 4))
        oxygen = step * transfer(MU / gas / DIFFUSIVITY) * DIFFUSIVITY * 0.4787
        if water > 1e-9 * first_water:
            water = max(water - heat / 2.26e6, 0)
        elif volatile > 0:
            volatile = max(volatile - heat / (1.3e6 * solids), 0)
        elif carbon > 0:
            carbon = max(carbon - 2 * oxygen * 0.012011 / (CHAR * solids), 0)
        else:
            sulphide = max(sulphide - oxygen / (2 * SULPHIDE * solids), 0)
        rate = 3 * math.pi * MU * d * drag(reynolds) / mass
        velocity = ((velocity + step * (rate * speed - 9.81))
                    / (1 + step * rate))
        place += step * velocity
    return place >= height
