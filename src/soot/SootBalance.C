// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "soot/SootBalance.H"

#include "common/numerics/ranks.H"

#include <wallFvPatch.H>

namespace Foam::fireside
{

namespace
{

wordList itemNames()
{
    return {"made",   "inflow",   "outflow",  "deposited",
            "toSoot", "gasified", "oxidised", "stored"};
}

std::string header()
{
    std::string text = "time,source";
    for (const word& item : itemNames())
    {
        text += ',' + item;
    }
    return text + ",error";
}

} // namespace

void SootBalance::Account::book(Item item, const Passage& passage,
                                const scalarField& V, const scalarField& rate)
{
    amounts[item] += passage.time * sumProd(V, rate);
}

void SootBalance::Account::close(const Passage& passage,
                                 const CarriedField& field,
                                 const scalarField& before)
{
    for (const fvPatch& patch : field.mesh().boundary())
    {
        if (!polyPatch::constraintType(patch.type()) && !patch.coupled())
        {
            const Item out = isA<wallFvPatch>(patch) ? deposited : outflow;
            for (const scalar flow : field.outflow(patch.index()))
            {
                amounts[flow > 0 ? out : inflow] += passage.time * mag(flow);
            }
        }
    }
    if (!passage.steady)
    {
        const scalarField& V = field.mesh().V();
        scalar gain = 0;
        forAll(V, i)
        {
            gain +=
                V[i]
                * (passage.rho[i] * field[i] - passage.oldRho[i] * before[i]);
        }
        amounts[stored] += gain;
    }
}

SootBalance::SootBalance(const fvMesh& mesh)
    : time_(mesh.time()),
      file_(mesh, "sootBalance", header())
{
}

void SootBalance::clear()
{
    tar = soot = Account();
}

void SootBalance::report(const word& name, const Account& account, bool steady)
{
    scalarField amounts(account.amounts);
    sumOverRanks(amounts);
    const scalar supplied = amounts[made] + amounts[inflow];
    const scalar scale = supplied + max(-amounts[stored], scalar(0));
    const scalar error =
        scale > 0 ? mag(sum(amounts) - 2 * supplied) / scale : 0;

    Info << "Balance of " << name << (steady ? " [kg/s]:" : " [kg]:");
    const wordList names = itemNames();
    forAll(names, i)
    {
        if (amounts[i] != 0)
        {
            Info << ' ' << names[i] << ' ' << amounts[i] << ',';
        }
    }
    Info << " relative error " << error << endl;

    file_.row(time_.value(), name,
              CsvFile::Cells(amounts.begin(), amounts.end()), error);
    file_.flush();
}

} // namespace Foam::fireside
