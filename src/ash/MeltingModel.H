// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/foamVersion.H"
#include "physics/MeltingCurve.H"

#include <runTimeSelectionTables.H>

namespace Foam::fireside
{

//- A way to give an ash's melting curve. A user's library adds one by deriving
//  from this class and joining its table.
//
//      meltingCurve { type leverRule; chlorideMolePercent 10; }
class MeltingModel
{
public:
    TypeName("meltingCurve");

    declareRunTimeSelectionTable(autoPtr, MeltingModel, dictionary, (), ());

    //- Files that the dictionary names are looked for in the folder
    static physics::MeltingCurve read(const dictionary& dict,
                                      const fileName& folder);

    virtual ~MeltingModel() = default;

    virtual physics::MeltingCurve curve(const dictionary& dict,
                                        const fileName& folder) const = 0;
};

} // namespace Foam::fireside
