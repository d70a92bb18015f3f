// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/liquor/Liquor.H"

#include "physics/fuel/fuelHeat.H"

#include <algorithm>
#include <stdexcept>

namespace fireside::physics
{

namespace
{

//- With so much methane, the elements fix the other gases [kmol]
Species volatilesWith(double methane, const Elements& atoms)
{
    using namespace element;
    Species gases{};
    gases[species::CH4] = methane;
    gases[species::H2O] = atoms[H] / 2 - 2 * methane;
    gases[species::CO2] = atoms[O] - gases[species::H2O] - (atoms[C] - methane);
    gases[species::CO] = atoms[C] - methane - gases[species::CO2];
    gases[species::N2] = atoms[N] / 2;
    return gases;
}

double heatOfVolatiles(const Species& gases)
{
    return gases[species::CO] * Liquor::monoxideHeat
           + gases[species::CH4] * Liquor::methaneHeat;
}

} // namespace

Liquor::Liquor(const Analysis& analysis)
{
    using namespace element;
    const auto kmolOf = [](double mass, int i)
    { return mass / (1000 * ionMolarMasses[i]); };
    const double potassium = kmolOf(analysis.K, ion::K);
    const double alkali = kmolOf(analysis.Na, ion::Na) + potassium;
    const double chloride = kmolOf(analysis.Cl, ion::Cl);
    Elements atoms = atomsOf(analysis.elements);
    sulphide = atoms[S];
    const double carbonate = (alkali - chloride) / 2 - sulphide;
    if (alkali <= 0 || carbonate < 0)
    {
        throw std::invalid_argument(
            "has too little Na and K to bind its S and Cl");
    }
    oxidised = SaltMix::of(chloride / alkali, potassium / alkali,
                           2 * carbonate / alkali, 0);

    const Elements inSmelt{carbonate, 0, 3 * carbonate, 0, sulphide};
    smelt = massOf(inSmelt) + analysis.Na + analysis.K + analysis.Cl
            + analysis.inert;
    carbon = analysis.charCarbon / atomicMasses[C];
    addTo(atoms, -1, inSmelt);
    atoms[C] -= carbon;

    // Between these, no gas has a negative amount.
    const double least =
        std::max((atoms[C] + atoms[H] / 2 - atoms[O]) / 3, 0.0);
    const double most =
        std::min(atoms[H], 2 * atoms[C] + atoms[H] / 2 - atoms[O]) / 4;
    if (least > most)
    {
        throw std::invalid_argument(
            atoms[C] - atoms[O] > atoms[H] / 4
                ? "leaves more carbon for the volatiles than their hydrogen "
                  "and oxygen can bind. Check it, or raise 'charCarbon'"
                : "leaves too little carbon for the volatiles. Check it, or "
                  "lower 'charCarbon'");
    }

    heatingValue =
        analysis.higherHeatingValue - heatOfCondensing(analysis.elements);
    const double wanted =
        heatingValue - carbon * carbonHeat - sulphide * sulphideHeat;
    const double atNone = heatOfVolatiles(volatilesWith(0, atoms));
    const double slope = heatOfVolatiles(volatilesWith(1, atoms)) - atNone;
    volatiles = volatilesWith(
        std::clamp((wanted - atNone) / slope, least, most), atoms);
    heatOfPyrolysis = heatOfVolatiles(volatiles) - wanted;
}

} // namespace fireside::physics
