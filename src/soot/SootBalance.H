// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/numerics/CarriedField.H"
#include "common/output/CsvFile.H"

namespace Foam::fireside
{

//- Where the tar and the soot come from and go: in kg since this run's start,
//  or in kg/s if it is steady
class SootBalance
{
public:
    enum Item
    {
        made,
        inflow,
        outflow,
        deposited,
        toSoot,
        gasified,
        oxidised,
        stored,
        items
    };

    //- One of the two, on this rank
    struct Account
    {
        scalarField amounts{items, Zero};

        //- From a rate for each m3
        void book(Item item, const Passage& passage, const scalarField& V,
                  const scalarField& rate);

        //- After the field is solved. Before has its values until then.
        void close(const Passage& passage, const CarriedField& field,
                   const scalarField& before);
    };

    Account tar, soot;

    explicit SootBalance(const fvMesh& mesh);

    void clear();

    //- To the log and to sootBalance.csv. Call it on all ranks.
    void report(const word& name, const Account& account, bool steady);

private:
    const Time& time_;
    CsvFile file_;
};

} // namespace Foam::fireside
