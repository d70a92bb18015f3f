// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/bed/stirredCell.H"

#include "physics/constants.H"

#include <algorithm>
#include <utility>

namespace fireside::physics
{

using namespace species;

namespace
{

//- Implicit in the agent, of which the cell's burning made this much last time.
//  The exposure is the gas's moles in a m3 over its throughput. Return what is
//  left.
double gasify(species::Index agent, double made, double exposure,
              Species& flows, std::vector<CharStock>& chars)
{
    const auto speed = [&](const CharStock& stock)
    { return exposure * (agent == H2O ? stock.waterGas : stock.boudouard); };
    const auto gases = [&](const CharStock& stock) -> const Species&
    { return agent == H2O ? *stock.bySteam : *stock.byCO2; };

    double takers = 1;
    for (const CharStock& stock : chars)
    {
        takers -= speed(stock) * gases(stock)[agent];
    }
    const double left = std::max(flows[agent] + made, 0.0) / takers;
    for (CharStock& stock : chars)
    {
        addTo(flows, speed(stock) * left, gases(stock));
        stock.taken[agent == H2O ? 1 : 2] = speed(stock) * left;
    }
    return left;
}

constexpr std::array shifting{CO, H2O, CO2, H2};

//- Implicit in all four gases, each of which then changes as it did last time
void shiftGases(const GasLaws& laws, double T, double exposure, Species& flows,
                CellMemory& memory)
{
    const Shift shift(T);
    const auto& factors = memory.afterShift;
    const double k = 1e-3 * laws.shift * shift.forward * exposure * exposure;
    const double forth = k * factors[0] * factors[1];
    const double back = k * factors[2] * factors[3] / shift.equilibrium;

    // extent = forth (CO - extent)(H2O - extent) - back (CO2 + extent)(H2 +
    // extent)
    const double b =
        1 + forth * (flows[CO] + flows[H2O]) + back * (flows[CO2] + flows[H2]);
    const double c =
        forth * flows[CO] * flows[H2O] - back * flows[CO2] * flows[H2];
    const double extent = memory.shifted =
        2 * c / (b + std::sqrt(std::max(b * b - 4 * (forth - back) * c, 0.0)));
    for (const species::Index gas : shifting)
    {
        flows[gas] = std::max(
            flows[gas] + (gas == CO || gas == H2O ? -extent : extent), 0.0);
    }
}

//- The sorbent's three reactions with sulphur, implicit in the CO and the SO2
class SulphurCapture
{
    LimeStock& stock_;
    LimeRates speeds_;

public:
    //- The gas has so many mol/m3. For the exposure see gasify.
    SulphurCapture(LimeStock& stock, double moles, double exposure,
                   const CellMemory& memory)
        : stock_(stock),
          speeds_(stock.strengths)
    {
        for (double& speed : speeds_)
        {
            speed *= exposure;
        }
        speeds_[lime::directSulphation] *=
            lime::directFactor(moles * memory.X[SO2], moles * memory.X[CO2]);
    }

    //- At this oxygen [mol/m3]. Return how the oxygen that it takes rises with
    //  the logarithm of that.
    double apply(double oxygen, Species& flows) const
    {
        using namespace lime;
        LimeRates& rates = stock_.rates;
        rates[desulphation] =
            flows[CO] * speeds_[desulphation] / (1 + speeds_[desulphation]);
        addTo(flows, rates[desulphation], gases[desulphation]);

        double takers = 1;
        double rise = 0;
        for (const Reaction r : {sulphation, directSulphation})
        {
            const auto [factor, order] = oxygenFactor(r, oxygen);
            takers += rates[r] = speeds_[r] * factor;
            rise += order * rates[r];
        }
        const double left = flows[SO2] / takers;
        for (const Reaction r : {sulphation, directSulphation})
        {
            addTo(flows, rates[r] *= left, gases[r]);
        }
        flows[SO2] = left;
        return 0.5 * left * rise / takers;
    }
};

//- Where a rising function of x is zero, below a bound. It also gives its
//  slope. The last call is at the root.
template<class Function>
void findRoot(const Function& function, double x, double high)
{
    double low = high - 200;
    x = std::clamp(x, low, high);
    for (int i = 0; i < 100; ++i)
    {
        const auto [value, slope] = function(x);
        if (std::abs(value) < 1e-8 || high - low < 1e-10)
        {
            return;
        }
        (value > 0 ? high : low) = x;
        const double next = x - value / slope;
        x = next >= low && next <= high && i % 8 != 7 ? next : (low + high) / 2;
    }
}

} // namespace

void burnOut(Species& gas)
{
    for (const auto& [fuel, oxygen, products] : oxidations)
    {
        const double moles = std::exchange(gas[fuel], 0);
        gas[O2] -= oxygen * moles;
        for (const auto& [product, count] : products)
        {
            gas[product] += count * moles;
        }
    }
}

Species corrected(const Species& gas, const Species& change)
{
    Species result = gas;
    burnOut(result);

    // Oxygen and demand keep their product, as they do at a given rate.
    const double product = gas[O2] * (gas[O2] - result[O2]);
    addTo(result, 1, change);
    Species fuels{};
    for (const auto& oxidation : oxidations)
    {
        const auto fuel = oxidation.fuel;
        fuels[fuel] = std::max(gas[fuel] + std::exchange(result[fuel], 0), 0.0);
    }
    Species burning = fuels;
    burnOut(burning);
    addTo(burning, -1, fuels);

    const double demand = -burning[O2];
    const double excess = result[O2];
    const double left = (std::sqrt(excess * excess + 4 * product) - excess) / 2;
    addTo(result, left < demand ? -left / demand : -1, burning);
    if (left > demand)
    {
        const double carbon = gas[CO2] / (gas[CO2] + gas[H2O] + 1e-30);
        const double more = 2 * (left - demand);
        addTo(result, more * carbon, Species{0.5, -1, 0, 0, 1});
        addTo(result, more * (1 - carbon), Species{0.5, 0, -1, 0, 0, 1});
    }
    for (double& moles : result)
    {
        moles = std::max(moles, 0.0);
    }
    return result;
}

Species react(const GasLaws& laws, double p, double T, Species flows,
              std::vector<CharStock>& chars, CellMemory& memory,
              LimeStock* sorbent)
{
    const double entering = total(flows);
    const double throughput = memory.growth * entering;
    const double moles = p / (gasConstantPerMol * T);
    shiftGases(laws, T, moles / throughput, flows, memory);
    const Species shifted = flows;
    for (CharStock& stock : chars)
    {
        stock.taken = {};
    }
    memory.oxidised = {};
    const double steam =
        gasify(H2O, memory.madeH2O, moles / throughput, flows, chars);
    gasify(CO2, memory.madeCO2, moles / throughput, flows, chars);

    std::array<double, oxidations.size()> speeds{};
    for (std::size_t r = 0; r < speeds.size(); ++r)
    {
        speeds[r] = 1e-3 / throughput
                    * laws.oxidation[r].coefficient(
                        memory.X[oxidations[r].fuel], steam / throughput, p, T);
    }

    std::optional<SulphurCapture> capture;
    if (sorbent)
    {
        capture.emplace(*sorbent, moles, moles / throughput, memory);
    }

    // In logarithms the oxygen that is used is nearly linear in what is left.
    const double logMoles = std::log(moles);
    double logO2 = 0;
    const auto burnt = [&](const CharStock& stock)
    { return stock.burning * std::exp(stock.order * (logO2 + logMoles)); };
    Species out = flows;
    const auto excess = [&](double x)
    {
        logO2 = x;
        out = flows;
        const double left = throughput * std::exp(x);
        double slope = left;
        out[O2] = 0;
        for (const CharStock& stock : chars)
        {
            const double mass = burnt(stock);
            addTo(out, mass, *stock.burnt);
            slope -= stock.order * mass * (*stock.burnt)[O2];
        }
        for (std::size_t r = 0; r < speeds.size(); ++r)
        {
            const auto& [fuel, oxygen, products] = oxidations[r];
            if (out[fuel] > 1e-30)
            {
                const double speed =
                    speeds[r] * std::exp(laws.oxidation[r].b * x);
                const double rate = memory.oxidised[r] =
                    out[fuel] * speed / (1 + speed);
                out[fuel] /= 1 + speed;
                out[O2] -= oxygen * rate;
                slope += oxygen * rate * laws.oxidation[r].b / (1 + speed);
                for (const auto& [product, count] : products)
                {
                    out[product] += count * rate;
                }
            }
        }
        if (capture)
        {
            slope += capture->apply(moles * std::exp(x), out);
        }
        const double used = left - out[O2];

        // The root's error goes into what is left, unless that is a mere trace.
        out[O2] = left + (left > 1e-4 * used ? flows[O2] - used : 0);
        return std::pair(std::log(used / flows[O2]), slope / used);
    };
    if (flows[O2] > 1e-25 * throughput)
    {
        findRoot(excess, std::log(memory.X[O2] + 1e-100),
                 std::log(flows[O2] / throughput));
        for (CharStock& stock : chars)
        {
            stock.taken[0] = burnt(stock);
        }
    }
    else if (capture)
    {
        capture->apply(0, out);
    }
    if (sorbent)
    {
        sorbent->conductance = throughput * atmosphere / p;
        sorbent->calcine(p / atmosphere, T, out);
    }

    // Until the cell has settled, gasification may count on more than is made.
    memory.madeH2O = (memory.madeH2O + out[H2O] - flows[H2O]) / 2;
    memory.madeCO2 = (memory.madeCO2 + out[CO2] - flows[CO2]) / 2;
    out[H2O] = std::max(out[H2O], 0.0);
    out[CO2] = std::max(out[CO2], 0.0);

    for (std::size_t i = 0; i < shifting.size(); ++i)
    {
        memory.afterShift[i] =
            out[shifting[i]] / (shifted[shifting[i]] + 1e-12 * entering);
    }

    const double leaving = total(out);
    memory.growth = leaving / entering;
    memory.X = {};
    addTo(memory.X, 1 / leaving, out);
    return out;
}

} // namespace fireside::physics
