// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/banks/Bank.H"
#include "deposit/layer/Sites.H"

namespace Foam::fireside
{

//- The cells of all of a mesh's tube banks, one bank after another. A "bank
//  field" has a value for each.
class BankCells : public Sites
{
    const fvMesh& mesh_;
    std::vector<Bank> banks_;

    //- For each site
    labelList cells_, bankOf_;

    //- Each bank's first site, and then the end
    labelList starts_;

    //- For each cell of the mesh, or -1. Empty without banks.
    labelList siteOf_;

public:
    //- From the tubeBank entries of fvOptions
    explicit BankCells(const fvMesh& mesh);

    const std::vector<Bank>& banks() const { return banks_; }
    bool empty() const { return banks_.empty(); }
    label nBanks() const { return label(banks_.size()); }

    //- The index of the bank with this name, or -1
    label find(const word& name) const;

    const labelList& cells() const { return cells_; }
    labelRange slice(label banki) const
    {
        return {starts_[banki], starts_[banki + 1] - starts_[banki]};
    }
    label siteOf(label celli) const { return empty() ? -1 : siteOf_[celli]; }
    const Bank& bankAt(label site) const { return banks_[bankOf_[site]]; }
    const Bank::Cell& cellAt(label site) const
    {
        return bankAt(site).cells[site - starts_[bankOf_[site]]];
    }

    //- Of the clean tubes at one site [m2]
    scalar area(label site) const
    {
        return bankAt(site).tubes.areaDensity() * mesh_.V()[cells_[site]];
    }

    //- Of a bank field over each bank, on all ranks
    scalarField sums(const scalarField& values) const;

    //- Of a bank field over each row of one bank, on all ranks. A row that has
    //  no cell's centre has 0.
    scalarField rowMeans(label banki, const scalarField& values) const;

    const fvMesh& mesh() const override { return mesh_; }
    label size() const override { return cells_.size(); }
    scalarField areas() const override;
    scalarField gather(const volScalarField& field) const override;
    void scatter(const scalarField& values,
                 volScalarField& field) const override;
};

} // namespace Foam::fireside
