// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The viscosity of molten silicate ash.

#include <array>

namespace fireside::physics
{

struct Oxide
{
    const char* name;
    double molarMass; // kg/kmol

    //- What a mole adds to each of Urbain's groups, and to the moles in all
    double glassFormer, modifier, amphoteric, moles;
};

//- What an ash's analysis may list
constexpr std::array<Oxide, 36> oxides{{
    {"SiO2", 60.084, 1, 0, 0, 1},
    {"P2O5", 141.945, 1, 0, 0, 1},
    {"Al2O3", 101.961, 0, 0, 1, 1},
    {"Fe2O3", 159.688, 0, 0, 1, 2},
    {"B2O3", 69.620, 0, 0, 1, 1},
    {"CaO", 56.077, 0, 1, 0, 1},
    {"MgO", 40.304, 0, 1, 0, 1},
    {"Na2O", 61.979, 0, 1, 0, 1},
    {"K2O", 94.196, 0, 1, 0, 1},
    {"FeO", 71.844, 0, 1, 0, 1},
    {"MnO", 70.937, 0, 1, 0, 1},
    {"TiO2", 79.866, 0, 2, 0, 2},
    {"ZrO2", 123.218, 0, 2, 0, 2},
    {"CaF2", 78.075, 0, 3, 0, 2},

    // Other ways to report manganese and iron: MnO, and FeO with Fe2O3
    {"Mn3O4", 228.812, 0, 3, 0, 3},
    {"Mn2O3", 157.874, 0, 2, 0, 2},
    {"MnO2", 86.937, 0, 1, 0, 1},
    {"Fe3O4", 231.533, 0, 1, 1, 3},

    // Minor oxides, assumed to act as the major one of their valency does
    {"BaO", 153.326, 0, 1, 0, 1},
    {"SrO", 103.619, 0, 1, 0, 1},
    {"ZnO", 81.379, 0, 1, 0, 1},
    {"NiO", 74.692, 0, 1, 0, 1},
    {"CuO", 79.545, 0, 1, 0, 1},
    {"PbO", 223.199, 0, 1, 0, 1},
    {"Li2O", 29.881, 0, 1, 0, 1},
    {"Rb2O", 186.935, 0, 1, 0, 1},
    {"Cr2O3", 151.990, 0, 0, 1, 1},
    {"V2O5", 181.880, 1, 0, 0, 1},

    // No part of the melt. LOI is the loss on ignition.
    {"SO3", 80.063, 0, 0, 0, 0},
    {"CO2", 44.009, 0, 0, 0, 0},
    {"Cl", 35.45, 0, 0, 0, 0},
    {"F", 18.998, 0, 0, 0, 0},
    {"C", 12.011, 0, 0, 0, 0},
    {"LOI", 1, 0, 0, 0, 0},
    {"undetermined", 1, 0, 0, 0, 0},
    {"other", 1, 0, 0, 0, 0},
}};

//- The mass of each oxide, in any unit
using OxideAnalysis = std::array<double, oxides.size()>;

//- Urbain's (1981) model. The analysis must hold some modifier or amphoteric.
class UrbainViscosity
{
    double B_ = 0;

public:
    explicit UrbainViscosity(const OxideAnalysis& masses);

    //- The logarithm, since the viscosity of cold ash overflows [ln(Pa s)]
    double logarithm(double temperature) const;
};

} // namespace fireside::physics
