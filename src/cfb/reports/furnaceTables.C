// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "cfb/reports/furnaceTables.H"

#include "common/numerics/ranks.H"
#include "common/output/CsvFile.H"

namespace Foam::fireside
{

void writeProfiles(const Furnace& furnace)
{
    const Grid& grid = furnace.grid;
    scalarField carbon(grid.V.size(), Zero);
    for (const FuelField& fuel : furnace.fuels)
    {
        carbon += fuel.charDensity();
    }
    const scalarField heat(furnace.gas.heat / grid.V);
    std::string header = "time,height,T,p,solidsDensity,char,heatRelease";
    std::vector<const scalarField*> fields{&grid.heights,
                                           &furnace.energy.T(),
                                           &furnace.flow.pressure(),
                                           &furnace.bed.density(),
                                           &carbon,
                                           &heat};
    for (label s = 0; s < physics::species::carried; ++s)
    {
        header += std::string(",") + physics::speciesNames[s];
        fields.push_back(&furnace.gas.moleFraction(s));
    }

    // A bin that holds no cell's centre has no row.
    constexpr label bins = 199;
    const auto columns = label(fields.size() + 1);
    scalarField sums(bins * columns, Zero);
    forAll(grid.V, i)
    {
        const label start =
            columns * label(bins * grid.heights[i] / grid.height);
        sums[start] += grid.V[i];
        for (label j = 1; j < columns; ++j)
        {
            sums[start + j] += grid.V[i] * (*fields[j - 1])[i];
        }
    }
    sumOverRanks(sums);

    CsvFile file(grid.mesh, "verticalProfiles", header);
    for (label start = 0; start < sums.size(); start += columns)
    {
        if (sums[start] > 0)
        {
            const scalarField means(
                scalarField::subField(sums, columns - 1, start + 1)
                / sums[start]);
            file.row(grid.mesh.time().value(),
                     CsvFile::Cells(means.begin(), means.end()));
        }
    }
}

void writeSizes(const Furnace& furnace)
{
    const Bed& bed = furnace.bed;
    const physics::BedInventory& inventory = bed.inventory;
    const fvMesh& mesh = furnace.grid.mesh;
    CsvFile file(mesh, "bedSizes",
                 "time,source,diameter,feed,mass,circulation,flyAsh,bottomAsh");
    for (std::size_t m = 0; m < bed.feeds.size(); ++m)
    {
        const auto& material = inventory.materials[m];
        for (std::size_t i = 0; i < furnace.sizes.size(); ++i)
        {
            const scalar share =
                material.mass[i] / max(inventory.mass(i), VSMALL);
            const scalar circulating = share * inventory.toSeparators(i);
            file.row(mesh.time().value(), bed.feeds[m].name, furnace.sizes[i],
                     material.feed[i], material.mass[i], circulating,
                     circulating * inventory.escaping[i],
                     share * inventory.toDrain(i));
        }
    }
}

void writeSorbentSizes(const Furnace& furnace)
{
    const fvMesh& mesh = furnace.grid.mesh;
    CsvFile file(mesh, "sorbentSizes",
                 "time,source,diameter,calciumInFlyAsh,calciumInBottomAsh,"
                 "CaCO3,CaO,CaSO4,CaS");
    for (const auto& [feed, sizes] : furnace.sorbents.all)
    {
        for (std::size_t i = 0; i < sizes.size(); ++i)
        {
            const scalar fly = calciumIn(sizes[i].flyAsh);
            const scalar bottom = calciumIn(sizes[i].bottomAsh);
            CsvFile::Cells shares(physics::lime::compounds);
            for (std::size_t c = 0; fly + bottom > 0 && c < shares.size(); ++c)
            {
                shares[c] = (sizes[i].flyAsh[c] + sizes[i].bottomAsh[c])
                            / (fly + bottom);
            }
            file.row(mesh.time().value(), feed.name, furnace.sizes[i],
                     feed.calcium * fly, feed.calcium * bottom, shares);
        }
    }
}

} // namespace Foam::fireside
