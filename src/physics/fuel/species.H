// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// The gases of the fluidised bed model.

#include "physics/fuel/elements.H"

namespace fireside::physics
{

namespace species
{
//- The furnace's gas carries those before HCN. Cg is gaseous carbon.
enum Index
{
    O2,
    CO2,
    H2O,
    SO2,
    CO,
    H2,
    CH4,
    C2H4,
    Cg,
    H2S,
    N2,
    Ar,
    HCN,
    NH3,
    count,
    carried = HCN
};
} // namespace species

//- An amount of each
using Species = std::array<double, species::count>;

constexpr std::array<const char*, species::count> speciesNames{
    "O2",   "CO2", "H2O", "SO2", "CO", "H2",  "CH4",
    "C2H4", "Cg",  "H2S", "N2",  "Ar", "HCN", "NH3"};

constexpr std::array<Elements, species::count> speciesAtoms{{{0, 0, 2, 0, 0},
                                                             {1, 0, 2, 0, 0},
                                                             {0, 2, 1, 0, 0},
                                                             {0, 0, 2, 0, 1},
                                                             {1, 0, 1, 0, 0},
                                                             {0, 2, 0, 0, 0},
                                                             {1, 4, 0, 0, 0},
                                                             {2, 4, 0, 0, 0},
                                                             {1, 0, 0, 0, 0},
                                                             {0, 2, 0, 0, 1},
                                                             {0, 0, 0, 2, 0},
                                                             {0, 0, 0, 0, 0},
                                                             {1, 1, 0, 1, 0},
                                                             {0, 3, 0, 1, 0}}};

//- kg/kmol
constexpr Species molarMasses = []
{
    Species masses{};
    masses[species::Ar] = 39.948;
    for (std::size_t i = 0; i < masses.size(); ++i)
    {
        for (std::size_t j = 0; j < element::count; ++j)
        {
            masses[i] += speciesAtoms[i][j] * atomicMasses[j];
        }
    }
    return masses;
}();

//- At 0 °C and 1 atm [m3/kmol]
constexpr double normalVolume = 22.414;

//- Mole fractions
constexpr Species dryAir = []
{
    Species air{};
    air[species::O2] = 0.2095;
    air[species::N2] = 0.7808;
    air[species::Ar] = 0.0093;
    air[species::CO2] = 0.0004;
    return air;
}();

inline void addTo(Species& sum, double amount, const Species& part)
{
    for (std::size_t i = 0; i < sum.size(); ++i)
    {
        sum[i] += amount * part[i];
    }
}

inline double total(const Species& amounts)
{
    double sum = 0;
    for (const double amount : amounts)
    {
        sum += amount;
    }
    return sum;
}

//- kg, of these kmol
inline double massOf(const Species& moles)
{
    double mass = 0;
    for (std::size_t i = 0; i < moles.size(); ++i)
    {
        mass += moles[i] * molarMasses[i];
    }
    return mass;
}

inline Elements atomsIn(const Species& moles)
{
    Elements atoms{};
    for (std::size_t i = 0; i < moles.size(); ++i)
    {
        addTo(atoms, moles[i], speciesAtoms[i]);
    }
    return atoms;
}

} // namespace fireside::physics
