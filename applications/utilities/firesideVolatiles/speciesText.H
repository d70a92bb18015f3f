// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// Volatile gases, as entries of OpenFOAM's dictionaries.

#include "physics/fuel/fuelHeat.H"

#include <string>
#include <vector>

namespace fireside
{

struct VolatileGas
{
    std::string name;
    double molarMass; // kg/kmol
    double yield;     // of the dry, ash-free coal
    physics::Fuel fuel;

    physics::Elements molecule() const;

    //- The molecules of O2 that burn one to CO, H2O, SO2 and N2
    double oxygenToCO() const;
};

//- For janaf and sutherland
std::string speciesText(const std::vector<VolatileGas>& gases);

//- Each gas burns to CO, and that to CO2.
std::string reactionsText(const std::vector<VolatileGas>& gases);

} // namespace fireside
