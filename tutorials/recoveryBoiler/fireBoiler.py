# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Work out the flows, the heat and the dust from constant/mill.

Usage: fireBoiler.py CHLORINE_FACTOR [test]
"""

from __future__ import annotations

import re
import sys
from pathlib import Path

from fireside.reports import InputError
from fireside.tools import entry

MILL = Path("constant/mill")
MOLAR_MASS = {"C": 12.011, "H": 1.008, "O": 15.999, "S": 32.06, "Na": 22.99,
              "K": 39.098, "Cl": 35.45, "SO4": 96.06, "CO3": 60.01}

MODELLED = 0.5  # of the boiler
AIR_LEVELS = {"primary": 0.3, "secondary": 0.4, "tertiary": 0.3}
UPPER_HEAT = 0.25  # the share that the tertiary air releases
OXYGEN_IN_AIR = 0.232  # by mass
HEAT_CAPACITY = 1350  # J/(kg K), as in constant/thermophysicalProperties
BED_TEMPERATURE = 1250  # K
AMBIENT = 298  # K
EVAPORATION = 2.44e6  # J/kg of water
REDUCTION = 1.0e9  # J/kmol of sulphide, which leaves in the smelt unburnt
SMELT_HEAT = 1.35e6  # J/kg


def number(key: str, least: float, most: float) -> float:
    text = entry(MILL, key)
    if not re.fullmatch(r"[\d.]+(e[-+]?\d+)?", text) or not (
            least <= float(text) <= most):
        raise InputError(f"{MILL}: '{key}' is {text}, but must be a number "
                         f"from {least:g} to {most:g}")
    return float(text)


def analysis(key: str, parts: str, chlorine: float) -> dict[str, float]:
    """As mass fractions, with so many times the chlorine."""
    found = {part: number(f"{key}.analysis.{part}", 0, 100)
             for part in parts.split()}
    total = sum(found.values())
    if not 90 <= total <= 105:
        raise InputError(f"{MILL}: {key}.analysis adds up to {total:g}%")
    found["Cl"] *= chlorine
    return {part: share / sum(found.values()) for part, share in found.items()}


def kilomoles(shares: dict[str, float]) -> dict[str, float]:
    return {part: share / MOLAR_MASS[part] for part, share in shares.items()
            if part in MOLAR_MASS}


def burn(liquor: dict[str, float]) -> tuple[float, float, float]:
    """For a kg of dry solids: the air, the gas from the liquor, and the heat.

    The sulphur leaves as sulphide, and the spare alkali as carbonate.
    """
    n = kilomoles(liquor)
    carbonate = (n["Na"] + n["K"] - n["Cl"]) / 2 - n["S"]
    smelt = (carbonate * MOLAR_MASS["CO3"]
             + sum(liquor[part] for part in ("Na", "K", "Cl", "S", "inert")))
    oxygen = n["C"] + carbonate / 2 + n["H"] / 4 - n["O"] / 2
    water = 1 / number("liquor.drySolids", 0.5, 1) - 1
    return (2 * MOLAR_MASS["O"] * oxygen / OXYGEN_IN_AIR
            * (1 + number("excessAir", 0, 1)), 1 + water - smelt,
            number("liquor.higherHeatingValue", 8e6, 2e7) - REDUCTION * n["S"]
            - EVAPORATION * (water + 9 * n["H"]) - SMELT_HEAT * smelt)


def dust_entries(ash: dict[str, float], loading: float) -> dict[str, object]:
    """The chloride is shared between Na and K as all of the alkali is."""
    n = kilomoles(ash)
    potassium = n["K"] / (n["Na"] + n["K"])
    salts = {f"{metal}ClLoading": loading * n["Cl"] * share
             * (MOLAR_MASS[metal] + MOLAR_MASS["Cl"])
             for metal, share in (("Na", 1 - potassium), ("K", potassium))}
    return {**salts, "fumeLoading": loading - sum(salts.values()),
            "dustRatios": {
                "chlorideMolePercent": 0,
                "potassiumMolePercent": 100 * potassium,
                "carbonateMolePercent":
                    100 * n["CO3"] / (n["CO3"] + n["SO4"])}}


def firing(chlorine: float, test: bool) -> dict[str, object]:
    liquor = analysis("liquor", "C H O N S Na K Cl inert", chlorine)
    ash = analysis("precipitatorAsh", "Na K Cl SO4 CO3", chlorine)
    tonnes = MODELLED * number("firingRate", 500, 1500)
    solids = tonnes / 86.4  # kg/s
    air, gas, heat = (solids * each for each in burn(liquor))
    seconds = 3600 * number("hours", 0.1, 1e4)
    return {
        **{f"{level}Flow": share * air for level, share in AIR_LEVELS.items()},
        "bedFlow": gas, "bedTemperature": BED_TEMPERATURE,
        "lowerHeat": (1 - UPPER_HEAT) * heat
        - gas * HEAT_CAPACITY * (BED_TEMPERATURE - AMBIENT),
        "upperHeat": UPPER_HEAT * heat,
        "airTemperature": number("airTemperature", 250, 700),
        **{key: number("steam." + key, 373, 900)
           for key in ("frontPlatens", "rearPlatens", "saturation")},
        **dust_entries(ash, number("precipitatorAsh.shareOfSolids", 0.001, 0.3)
                       * solids / (air + gas)),
        "fired": {
            "analysis": liquor, "drySolids": entry(MILL, "liquor.drySolids"),
            "higherHeatingValue": entry(MILL, "liquor.higherHeatingValue")},
        "liquorTemperature": number("liquor.temperature", 350, 420),
        "dropDiameter": number("liquor.medianDiameter", 5e-4, 1e-2),
        "gunRate": tonnes / 2, "foulingTime": seconds,
        "cycleTime": seconds / (2 if test else 12),
        "cells": "(25 30 14)" if test else "(50 60 18)",
        "lane": 2 if test else 3,
        "parcels": 500 if test else 4000,
        "settled": 200 if test else 600, "settle": 15 if test else 40}


def spelt(entries: dict[str, object]) -> str:
    return "\n".join(f"{key} {{ {spelt(value)} }}" if isinstance(value, dict)
                     else f"{key} {value};" for key, value in entries.items())


if __name__ == "__main__":
    try:
        print(spelt(firing(float(sys.argv[1]), "test" in sys.argv)))
    except InputError as error:
        sys.exit(f"fireBoiler.py: {error}")
