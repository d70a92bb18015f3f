// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/banks/BankCells.H"
#include "deposit/walls/WallSurface.H"

namespace Foam::fireside
{

//- Some of the heating surfaces, by the indices of patches and of banks
struct Surfaces
{
    labelList patches, banks;
};

//- The walls' faces, and after them the banks' cells. A "site field" has a
//  value for each.
class AllSites : public Sites
{
public:
    const WallSurface& walls;
    const BankCells& banks;

    AllSites(const WallSurface& faces, const BankCells& cells)
        : walls(faces),
          banks(cells)
    {
    }

    static scalarField joined(scalarField onWalls, const scalarField& inBanks)
    {
        onWalls.append(inBanks);
        return onWalls;
    }
    scalarField onWalls(const scalarField& all) const
    {
        return scalarField(SubList<scalar>(all, walls.size()));
    }
    scalarField inBanks(const scalarField& all) const
    {
        return scalarField(SubList<scalar>(all, banks.size(), walls.size()));
    }

    Surfaces whole() const
    {
        return {walls.patches(), identity(banks.nBanks())};
    }

    //- Each patch and bank by itself, with its name
    std::vector<std::pair<word, Surfaces>> each() const
    {
        std::vector<std::pair<word, Surfaces>> all;
        for (const label patchi : walls.patches())
        {
            all.push_back({mesh().boundary()[patchi].name(),
                           {labelList(one(), patchi), {}}});
        }
        for (label banki = 0; banki < banks.nBanks(); ++banki)
        {
            all.push_back(
                {banks.banks()[banki].name, {{}, labelList(one(), banki)}});
        }
        return all;
    }

    //- Their places in a site field
    labelList indices(const Surfaces& some) const
    {
        labelList all;
        for (const label patchi : some.patches)
        {
            const labelRange part = walls.slice(patchi);
            all.append(identity(part.size(), part.start()));
        }
        for (const label banki : some.banks)
        {
            const labelRange part = banks.slice(banki);
            all.append(identity(part.size(), walls.size() + part.start()));
        }
        return all;
    }

    const fvMesh& mesh() const override { return walls.mesh(); }
    label size() const override { return walls.size() + banks.size(); }
    scalarField areas() const override
    {
        return joined(walls.areas(), banks.areas());
    }
    scalarField gather(const volScalarField& field) const override
    {
        return joined(walls.gather(field), banks.gather(field));
    }
    void scatter(const scalarField& values,
                 volScalarField& field) const override
    {
        walls.scatter(onWalls(values), field);
        banks.scatter(inBanks(values), field);
    }
};

} // namespace Foam::fireside
