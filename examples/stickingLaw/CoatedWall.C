// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/StickingLaw.H"

#include <addToRunTimeSelectionTable.H>

namespace Foam::fireside
{

//- Particles bounce off a bare tube more often than off a coat of ash:
//
//      P = coated + (bare - coated) exp(-thickness of the deposit/depth)
//
//      sticking { type coatedWall; bare 0.2; coated 0.8; depth 1e-4; }
class CoatedWall : public StickingLaw
{
    scalar bare_ = 0;
    scalar coated_ = 0;
    scalar depth_ = 0; // m

public:
    TypeName("coatedWall");

    CoatedWall(const dictionary& dict, const Ashes&)
    {
        // Input refuses an entry that is unknown, missing or out of its range.
        const Input input(dict, {"type", "bare", "coated", "depth"});
        bare_ = input.number("bare", range::fraction);
        coated_ = input.number("coated", range::fraction);
        depth_ = input.number("depth", range::positive);
    }

    scalar probability(const Impact& impact) const override
    {
        return coated_
               + (bare_ - coated_) * exp(-impact.depositThickness / depth_);
    }
};

defineTypeNameAndDebug(CoatedWall, 0);
addToRunTimeSelectionTable(StickingLaw, CoatedWall, dictionary);

} // namespace Foam::fireside
