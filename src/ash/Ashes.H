// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Catalogue.H"
#include "physics/Ash.H"

#include <memory>

namespace Foam::fireside
{

using SharedAsh = std::shared_ptr<const physics::Ash>;

//- An ash from its entries. Files that they name are looked for in the folder.
physics::Ash readAsh(const dictionary& dict, const fileName& folder);

//- The ashes that a model can name: the case's own, then etc/materials' ones.
//
//      // constant/firesideProperties
//      ashes
//      {
//          smelt
//          {
//              CpSolid 1361; CpLiquid 1354; latentHeat 222978;
//              meltingCurve { type leverRule; chlorideMolePercent 10; }
//          }
//      }
class Ashes
{
    Catalogue catalogue_;
    fileName folder_;

    //- For a model that names none
    SharedAsh usual_;

public:
    //- With the content of a firesideProperties in this folder
    Ashes(const dictionary& properties, fileName folder);

    //- Call it on all ranks
    explicit Ashes(const objectRegistry& region);

    wordList names() const { return catalogue_.names(); }

    //- The one that the entry 'ash' names, or else the usual one
    SharedAsh named(const Input& asker) const;

    //- The same, or null if there is neither
    SharedAsh ifAny(const Input& asker) const
    {
        return asker.has("ash") ? named(asker) : usual_;
    }

    //- Null if there is none
    const SharedAsh& usual() const { return usual_; }
    void makeUsual(const Input& namer) { usual_ = named(namer); }
    void makeUsual(const SharedAsh& ash) { usual_ = ash; }
};

} // namespace Foam::fireside
