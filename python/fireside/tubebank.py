# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Zukauskas's correlation for in-line tube banks, in Bejan's fit."""

from __future__ import annotations

import math
from typing import NamedTuple

GAS_CONSTANT = 8314.46  # J/(kmol K)

ROW_FACTORS = {1: 0.6768, 2: 0.8089, 3: 0.8687, 4: 0.9054, 5: 0.9303,
               6: 0.9465, 8: 0.9647, 10: 0.9766}


class Gas(NamedTuple):
    """A gas of constant properties, upstream of the bank. SI, and kg/kmol."""

    speed: float
    temperature: float
    pressure: float
    molar_mass: float
    viscosity: float
    conductivity: float
    heat_capacity: float


def in_line_nusselt(reynolds: float, prandtl: float, rows: int) -> float:
    """Reynolds's number has the speed in the gaps, and is 1e3 to 2e5."""
    return (ROW_FACTORS[rows] * 0.27 * math.pow(reynolds, 0.63)
            * math.pow(prandtl, 0.36))


def in_line_duty_per_length(gas: Gas, tube_temperature: float,
                            diameter: float, pitch: float, rows: int) -> float:
    """W/m into one line of tubes along the flow. The pitch is in diameters."""
    mass_flux = (gas.speed * gas.pressure * gas.molar_mass
                 / (GAS_CONSTANT * gas.temperature))
    nusselt = in_line_nusselt(
        mass_flux * pitch / (pitch - 1) * diameter / gas.viscosity,
        gas.viscosity * gas.heat_capacity / gas.conductivity, rows)
    conductance = nusselt * gas.conductivity * math.pi * rows
    capacity = mass_flux * pitch * diameter * gas.heat_capacity
    return (capacity * (gas.temperature - tube_temperature)
            * -math.expm1(-conductance / capacity))
