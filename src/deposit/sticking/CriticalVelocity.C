// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/StickingLaw.H"
#include "physics/ash/adhesion.H"

#include <addToRunTimeSelectionTable.H>

namespace Foam::fireside
{

//- A dry particle sticks if it hits too slowly to break free again
//
//      sticking
//      {
//          type            criticalVelocity;
//          model           ThorntonNing;
//          interfaceEnergy 0.3;
//          particle        { youngsModulus 3e10; poissonRatio 0.3; }
//          surface         { youngsModulus 2e11; poissonRatio 0.3; }
//      }
class CriticalVelocity : public StickingLaw
{
    scalar compliance_ = 0; // 1/Pa

    //- None for Brach and Dunn [J/m2]
    std::optional<scalar> interfaceEnergy_;

public:
    TypeName("criticalVelocity");

    CriticalVelocity(const dictionary& dict, const Ashes&)
    {
        const Input input(
            dict, {"type", "model", "interfaceEnergy", "particle", "surface"});
        if (input.choice("model", {"ThorntonNing", "BrachDunn"})
            == "ThorntonNing")
        {
            interfaceEnergy_ = input.number("interfaceEnergy", range::positive);
        }
        else if (input.has("interfaceEnergy"))
        {
            input.refuse("interfaceEnergy", "belongs with ThorntonNing alone");
        }

        for (const char* body : {"particle", "surface"})
        {
            const Input solid(input.subDict(body),
                              {"youngsModulus", "poissonRatio"});
            const scalar ratio = solid.number(
                "poissonRatio", {0, true, 0.5, true, "a number from 0 to 0.5"});
            compliance_ +=
                (1 - sqr(ratio))
                / solid.number("youngsModulus", {2e3, true, range::huge, true,
                                                 "a number from 2000, in Pa"});
        }
    }

    scalar probability(const Impact& hit) const override
    {
        const scalar critical =
            interfaceEnergy_
                ? physics::thorntonNingSpeed(hit.diameter, hit.density,
                                             compliance_, *interfaceEnergy_)
                : physics::brachDunnSpeed(hit.diameter, hit.density,
                                          compliance_);
        return hit.normalSpeed < critical ? 1 : 0;
    }
};

defineTypeNameAndDebug(CriticalVelocity, 0);
addToRunTimeSelectionTable(StickingLaw, CriticalVelocity, dictionary);

} // namespace Foam::fireside
