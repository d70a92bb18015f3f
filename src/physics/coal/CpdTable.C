// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/coal/CpdTable.H"

#include "physics/coal/Cpd.H"

#include <algorithm>
#include <cmath>

namespace fireside::physics
{

namespace
{

using Node = CpdTable::Node;
constexpr std::size_t bins = CpdTable::bins;

//- The conversion at which a bin starts. The first ones are narrow, since the
//  raw coal's own fragments boil off before there is much gas.
double edge(std::size_t bin)
{
    return double(bin * bin) / (bins * bins);
}

// The temperatures are evenly spaced in 1/T, from 3000 K to 500 K.
constexpr std::size_t levels = 64;
constexpr double leastColdness = 1 / 3000.0;
constexpr double coldnessStep = (1 / 500.0 - leastColdness) / (levels - 1);

Node between(const Node& a, const Node& b, double share)
{
    // Only the rate goes on beyond the two, as Arrhenius has it.
    const double within = std::clamp(share, 0.0, 1.0);
    return {a.logRate + share * (b.logRate - a.logRate),
            a.tar + within * (b.tar - a.tar),
            a.tarRate + within * (b.tarRate - a.tarRate),
            a.catchUp + within * (b.catchUp - a.catchUp),
            a.boilOff + within * (b.boilOff - a.boilOff)};
}

struct BinCrossing
{
    double coldness; // 1/T
    Node node;
};

//- What a cooler past has held back boils off, unless it is cross-linked. The
//  form is fitted to the full model, along histories with sudden heating.
double boilOff(const Cpd& model, double T)
{
    const double liquid =
        model.metaplast() / (model.metaplast() + model.crosslinked() + 1e-12);
    return model.boils(T) ? 30 * liquid * liquid : 0;
}

//- How the full model crosses each bin, when heated evenly from this start
std::vector<BinCrossing> run(Cpd model, double start, double heatingRate)
{
    std::vector<BinCrossing> crossings;
    CpdTable::Progress last{0, 0};
    double tarBefore = 0;

    // Sums over the present bin
    double coldness = 0;
    double time = 0;
    double tar = 0;
    const auto record = [&](double dt, double T)
    {
        const CpdTable::Progress now{model.gasConversion(), model.tar()};
        const double gain = now.conversion - last.conversion;
        double x = last.conversion;
        while (x < now.conversion && crossings.size() < bins)
        {
            // The last bin never ends, so its first half stands for it.
            const std::size_t bin = crossings.size();
            const double span =
                (edge(bin + 1) - edge(bin)) / (bin + 1 < bins ? 1 : 2);
            const double end = edge(bin) + span;
            const double part = std::min(end, now.conversion) - x;
            coldness += part / T;
            time += part / gain * dt;
            tar += part / gain * (now.tar - last.tar);
            x = std::min(end, now.conversion);
            if (x == end)
            {
                crossings.push_back({coldness / span,
                                     {std::log(span / time), tarBefore,
                                      tar / span, 0, boilOff(model, T)}});
                tarBefore += tar;
                coldness = time = tar = 0;
            }
        }
        last = gain > 0 ? now : last;
    };
    const double rise = heatingRate > 0 ? 50 : 0;
    for (int i = 0; crossings.size() < bins; ++i)
    {
        model.heat(start + rise * i, start + rise * (i + 1),
                   heatingRate > 0 ? rise / heatingRate : std::pow(10, i - 9),
                   record);
    }
    return crossings;
}

//- The ramps go from the slowest to the fastest.
Node ramped(const std::vector<std::vector<BinCrossing>>& ramps, std::size_t bin,
            double coldness)
{
    const auto faster = std::find_if(ramps.begin() + 1, ramps.end() - 1,
                                     [&](const auto& ramp)
                                     { return ramp[bin].coldness < coldness; });
    const BinCrossing& hot = (*faster)[bin];
    const BinCrossing& cold = (*(faster - 1))[bin];
    return between(cold.node, hot.node,
                   (cold.coldness - coldness) / (cold.coldness - hot.coldness));
}

} // namespace

CpdTable::CpdTable(const CoalStructure& coal, double pressure)
    : nodes_(bins * levels)
{
    const Cpd raw(coal, pressure, 0.5);
    std::vector<std::vector<BinCrossing>> ramps;
    for (int i = -2; i <= 18; ++i)
    {
        ramps.push_back(run(raw, 250, std::pow(10, i / 2.0)));
    }
    for (std::size_t level = 0; level < levels; ++level)
    {
        const double coldness = leastColdness + double(level) * coldnessStep;
        const std::vector<BinCrossing> held = run(raw, 1 / coldness, 0);
        for (std::size_t bin = 0; bin < bins; ++bin)
        {
            const Node& hold = held[bin].node;
            Node node = ramped(ramps, bin, coldness);
            const double lead = hold.tar - node.tar;
            constexpr double leastLead = 2e-3; // a smaller one is mostly noise
            node.catchUp =
                std::max(0.0, (node.tarRate - hold.tarRate) * lead
                                  / (lead * lead + leastLead * leastLead));
            nodes_[bin * levels + level] = node;
        }
    }
}

CpdTable::Node CpdTable::nodeAt(std::size_t bin, double T) const
{
    const double place = (1 / T - leastColdness) / coldnessStep;
    const auto level = std::size_t(std::clamp(place, 0.0, levels - 2.0));
    const std::size_t i = bin * levels + level;
    return between(nodes_[i], nodes_[i + 1], place - double(level));
}

CpdTable::Progress CpdTable::advance(Progress state, double T, double dt) const
{
    for (auto bin = std::size_t(std::sqrt(state.conversion) * bins); bin < bins;
         ++bin)
    {
        const Node node = nodeAt(bin, T);
        const double rate = std::exp(node.logRate);
        const double done = state.conversion - edge(bin);
        const double left = std::max(edge(bin + 1) - state.conversion, 0.0);
        const double gain = std::min(rate * dt, left);

        const double heldBack = node.tar + node.tarRate * done - state.tar;
        const double z =
            gain * std::max(node.catchUp, heldBack > 0 ? node.boilOff : 0);
        state.tar +=
            std::max(0.0, node.tarRate * gain + heldBack * z / (1 + z));
        if (gain < left)
        {
            return {state.conversion + gain, state.tar};
        }
        state.conversion = edge(bin + 1);
        dt -= left / rate;
    }
    return state;
}

} // namespace fireside::physics
