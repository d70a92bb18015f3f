// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cloudEntries.H"

#include "coal/compositionText.H"

#include <ostream>

namespace Foam::fireside
{

namespace
{

//- Empty if none hold these masses. Sulphur is counted with the nitrogen.
Shares ordinaryGases(const physics::Elements& masses)
{
    using namespace physics::element;
    const physics::Elements atoms = physics::atomsOf(masses);
    const scalar carbon = atoms[C] - atoms[O];
    const scalar CH4 = min(carbon, (atoms[H] - carbon) / 3);
    const scalar water = max(-carbon, scalar(0));
    const auto kg = [](const char* name, scalar moles) -> Shares::value_type
    {
        return {name, moles
                          * physics::massOf(physics::atomsIn(name).value_or(
                              physics::Elements{}))};
    };

    Shares gases =
        carbon > 0 ? Shares{kg("CH4", CH4), kg("C2H2", (carbon - CH4) / 2),
                            kg("H2", max(atoms[H] / 2 - 2 * carbon, scalar(0))),
                            kg("CO", atoms[O])}
                   : Shares{kg("H2", atoms[H] / 2 - water), kg("CO", atoms[C]),
                            kg("H2O", water)};
    gases.emplace_back("N2", masses[N] + masses[S]);
    for (const auto& [name, mass] : gases)
    {
        if (mass < 0)
        {
            return {};
        }
    }
    return gases;
}

} // namespace

void printCloudEntries(std::ostream& out, const FuelSheet& coal,
                       scalar volatiles)
{
    Shares gases;
    if (coal.ultimate)
    {
        physics::Elements masses = *coal.ultimate;
        masses[physics::element::C] -= 1 - volatiles;
        gases = ordinaryGases(masses);
    }
    out << "// For subModels in a cloud's dictionary\n";
    if (gases.empty())
    {
        out << "// The gases are unknown: put your own in place of CH4.\n";
        gases = {{"CH4", 1}};
    }
    out << compositionText(coal, volatiles, gases);
}

} // namespace Foam::fireside
