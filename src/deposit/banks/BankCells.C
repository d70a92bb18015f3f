// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/banks/BankCells.H"

#include "common/numerics/ranks.H"
#include "common/output/runSummary.H"

namespace Foam::fireside
{

namespace
{

//- The banks are needed before the solver has made all of its options.
dictionary optionEntries(const fvMesh& mesh)
{
    for (const word& folder : {mesh.time().constant(), mesh.time().system()})
    {
        IOobject file("fvOptions", folder, mesh, IOobject::MUST_READ,
                      IOobject::NO_WRITE, false);
        if (file.typeHeaderOk<IOdictionary>(true))
        {
            return IOdictionary(file).optionalSubDict("options");
        }
    }
    return {};
}

bool isActiveOption(const entry& option, const word& type)
{
    return option.isDict()
           && option.dict().getOrDefault<word>("type", "") == type
           && option.dict().getOrDefault("active", true);
}

} // namespace

BankCells::BankCells(const fvMesh& mesh) : mesh_(mesh), starts_(one(), 0)
{
    const dictionary options = optionEntries(mesh);
    for (const entry& option : options)
    {
        if (!isActiveOption(option, "tubeBank"))
        {
            continue;
        }
        const Bank& bank =
            banks_.emplace_back(option.keyword(), option.dict(), mesh);
        siteOf_.resize(mesh.nCells(), -1);
        bool overlaps = false;
        for (const Bank::Cell& cell : bank.cells)
        {
            overlaps = overlaps || siteOf_[cell.index] >= 0;
            siteOf_[cell.index] =
                starts_.last() + label(&cell - bank.cells.data());
        }
        if (returnReduce(overlaps, orOp<bool>()))
        {
            Input(option.dict().optionalSubDict("tubeBankCoeffs"))
                .refuse("cellZone", "shares cells with an earlier bank");
        }
        starts_.append(starts_.last() + label(bank.cells.size()));
        bankOf_.resize(starts_.last(), nBanks() - 1);
    }
    cells_.resize(bankOf_.size());
    forAll(cells_, site)
    {
        cells_[site] = cellAt(site).index;
    }

    for (const entry& option : options)
    {
        if (empty() || !isActiveOption(option, "explicitPorositySource"))
        {
            continue;
        }
        const label zone = mesh.cellZones().findZoneID(
            option.dict()
                .optionalSubDict("explicitPorositySourceCoeffs")
                .getOrDefault<word>("cellZone", ""));
        if (zone >= 0 && gMax(labelField(siteOf_, mesh.cellZones()[zone])) >= 0)
        {
            Caution() << "The fvOption '" << option.keyword()
                      << "' resists the gas in a tubeBank, which has its own "
                         "resistance. Remove it, lest the tubes count twice.";
        }
    }
}

label BankCells::find(const word& name) const
{
    for (label banki = 0; banki < nBanks(); ++banki)
    {
        if (banks_[banki].name == name)
        {
            return banki;
        }
    }
    return -1;
}

scalarField BankCells::sums(const scalarField& values) const
{
    scalarField totals(nBanks(), Zero);
    forAll(values, site)
    {
        totals[bankOf_[site]] += values[site];
    }
    sumOverRanks(totals);
    return totals;
}

scalarField BankCells::rowMeans(label banki, const scalarField& values) const
{
    scalarField weighted(banks_[banki].nRows, Zero), whole(weighted);
    for (const label i : slice(banki))
    {
        weighted[cellAt(i).row] += area(i) * values[i];
        whole[cellAt(i).row] += area(i);
    }
    sumOverRanks(weighted);
    sumOverRanks(whole);
    return scalarField(weighted / max(whole, VSMALL));
}

scalarField BankCells::areas() const
{
    scalarField values(size());
    forAll(values, site)
    {
        values[site] = area(site);
    }
    return values;
}

scalarField BankCells::gather(const volScalarField& field) const
{
    return {field.primitiveField(), cells_};
}

void BankCells::scatter(const scalarField& values, volScalarField& field) const
{
    UIndirectList<scalar>(field.primitiveFieldRef(), cells_) = values;
}

} // namespace Foam::fireside
