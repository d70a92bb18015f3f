// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/output/ParcelTable.H"

#include <algorithm>

namespace Foam::fireside
{

ParcelTable::ParcelTable(const Input& input)
{
    if (input.has("sizeEdges"))
    {
        edges_ = input.numbers(
            "sizeEdges", {0, false, 0.1, true, "a diameter in metres, to 0.1"});
        std::sort(edges_.begin(), edges_.end());
    }
}

label ParcelTable::sizeClass(scalar diameter) const
{
    // The nudge keeps a size on an edge from hopping by round-off.
    const scalar d = diameter * (1 + 1e-9);
    return edges_.empty() ? label(std::floor(20 * std::log10(d)))
                          : std::upper_bound(edges_.begin(), edges_.end(), d)
                                - edges_.begin();
}

void ParcelTable::add(label group, const ParcelSample& sample, bool stuck)
{
    const scalar m = sample.mass;
    const scalar T = sample.temperature;
    const scalar liquid = sample.liquidFraction;
    if (m > 0)
    {
        add({group,
             {1, m, stuck ? m : 0, m * sample.diameter, m * sample.speed,
              m * sample.normalSpeed, m * T, m * liquid, T, liquid, T,
              liquid}});
    }
}

void ParcelTable::add(const Row& row)
{
    const Sums& more = row.second();
    const auto [place, isNew] = rows_.try_emplace(
        {row.first(), sizeClass(more[diameter] / more[mass])}, more);
    if (isNew)
    {
        return;
    }
    Sums& sums = place->second;
    forAll(sums, i)
    {
        sums[i] = i < coldest   ? sums[i] + more[i]
                  : i < hottest ? min(sums[i], more[i])
                                : max(sums[i], more[i]);
    }
}

List<ParcelTable::Row> ParcelTable::gathered() const
{
    const auto listed = [](const ParcelTable& table)
    {
        DynamicList<Row> rows;
        for (const auto& [key, sums] : table.rows_)
        {
            rows.append({key.first, sums});
        }
        return List<Row>(std::move(rows));
    };

    List<Row> all = listed(*this);
    reduce(all,
           [&](const List<Row>& some, const List<Row>& others)
           {
               ParcelTable both(*this);
               both.clear();
               for (const List<Row>* part : {&some, &others})
               {
                   for (const Row& row : *part)
                   {
                       both.add(row);
                   }
               }
               return listed(both);
           });
    return all;
}

CsvFile::Cells ParcelTable::states(const Sums& sums, bool melts)
{
    const auto mean = [&](Column column) { return sums[column] / sums[mass]; };
    const auto ifMolten = [&](scalar value)
    { return melts ? std::optional(value) : std::nullopt; };
    return {mean(speed),
            mean(normalSpeed),
            mean(temperature),
            sums[coldest],
            sums[hottest],
            ifMolten(mean(liquid)),
            ifMolten(sums[driest]),
            ifMolten(sums[wettest])};
}

} // namespace Foam::fireside
