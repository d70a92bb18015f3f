// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/layer/Impacts.H"

#include "deposit/walls/wallField.H"

namespace Foam::fireside
{

namespace
{

//- By the patch's name, since a restart may number the patches anew
using StoredRow = Tuple2<word, ParcelTable::Sums>;

} // namespace

Impacts::Impacts(const fvMesh& mesh, const word& cloud, ParcelTable table,
                 bool melts, const dictionary& state)
    : mesh_(mesh),
      cloud_(cloud),
      melts_(melts),
      table_(std::move(table))
{
    faces_.fill(scalarField(mesh.nBoundaryFaces(), Zero));
    if (state.empty() || state.get<bool>("melts") != melts)
    {
        return;
    }

    state.readEntry("time", time_);
    state.readEntry("closed", closed_);
    for (const StoredRow& row : state.get<List<StoredRow>>("table"))
    {
        const label patchi = mesh.boundaryMesh().findPatchID(row.first());
        if (Pstream::master() && patchi >= 0)
        {
            table_.add({patchi, row.second()});
        }
    }
    for (label q = 0; q < quantities(); ++q)
    {
        const volScalarField stored(field(Quantity(q), true));
        for (const fvPatchScalarField& patch : stored.boundaryField())
        {
            forAll(patch, i)
            {
                const label face = patch.patch().patch().offset() + i;
                faces_[q][face] = patch[i] * divisor(Quantity(q), face);
            }
        }
    }
}

volScalarField Impacts::field(Quantity quantity, bool restored) const
{
    const dimensionSet rate(dimMass / dimArea / dimTime);
    const std::array<std::pair<word, dimensionSet>, nQuantities> kinds{
        {{"arrivalRate", rate},
         {"stickingRate", rate},
         {"impactSpeed", dimVelocity},
         {"impactTemperature", dimTemperature},
         {"impactLiquidFraction", dimless}}};
    const auto& [name, dimensions] = kinds[quantity];
    return wallField(mesh_, name + '_' + cloud_, dimensions, restored);
}

scalar Impacts::divisor(Quantity quantity, label face) const
{
    return quantity <= stuck ? time_ : faces_[arrived][face];
}

void Impacts::open(scalar time)
{
    if (std::exchange(closed_, false))
    {
        for (scalarField& sums : faces_)
        {
            sums = Zero;
        }
        table_.clear();
        time_ = 0;
    }
    time_ += time;
}

void Impacts::add(label patchi, label facei, const ParcelSample& sample,
                  bool sticks)
{
    const fvPatch& patch = mesh_.boundary()[patchi];
    const label face = patch.patch().offset() + facei;
    const scalar load = sample.mass / patch.magSf()[facei];
    faces_[arrived][face] += load;
    faces_[stuck][face] += sticks ? load : 0;
    faces_[speed][face] += load * sample.speed;
    faces_[temperature][face] += load * sample.temperature;
    faces_[liquid][face] += load * sample.liquidFraction;
    table_.add(patchi, sample, sticks);
}

std::string Impacts::headings()
{
    return std::string(
               "source,patch,diameter,parcels,arrivalRate,stickingRate,")
           + ParcelTable::stateHeadings;
}

void Impacts::report(CsvFile& file, const CsvFile::Cells& start) const
{
    using Table = ParcelTable;
    for (const Table::Row& row : table_.gathered())
    {
        const Table::Sums& sums = row.second();
        file.row(start, cloud_, mesh_.boundary()[row.first()].name(),
                 sums[Table::diameter] / sums[Table::mass],
                 sums[Table::parcels], sums[Table::mass] / time_,
                 sums[Table::stuck] / time_, Table::states(sums, melts_));
    }
    file.flush();
}

dictionary Impacts::store() const
{
    for (label q = 0; q < quantities(); ++q)
    {
        volScalarField shown(field(Quantity(q), false));
        for (fvPatchScalarField& patch : shown.boundaryFieldRef())
        {
            forAll(patch, i)
            {
                const label face = patch.patch().patch().offset() + i;
                const scalar whole = divisor(Quantity(q), face);
                patch[i] = whole > 0 ? faces_[q][face] / whole : 0;
            }
        }
        shown.write();
    }

    List<StoredRow> rows;
    for (const ParcelTable::Row& row : table_.gathered())
    {
        rows.append({mesh_.boundary()[row.first()].name(), row.second()});
    }
    dictionary state;
    state.add("melts", Switch(melts_));
    state.add("time", time_);
    state.add("closed", Switch(closed_));
    state.add("table", rows);
    return state;
}

} // namespace Foam::fireside
