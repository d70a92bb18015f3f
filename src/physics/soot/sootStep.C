// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/soot/sootStep.H"

#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>

namespace fireside::physics
{

namespace
{

//- Of a rate, over a sub-step
constexpr double tolerance = 2e-3;

//- One of the two quantities, on its way through the step
struct Track
{
    double value;
    double inflow, outflow; // for each step: an amount, and a share

    // As it would be with no transport: how far the old part has decayed, and
    // what is left of the new
    double z = 0;
    double survivors = 0;

    Track(double start, double transport)
        : value(start),
          inflow(std::max(transport, 0.0)),
          outflow(transport < 0 && start > 0 ? -transport / start : 0)
    {
    }

    double after(double share, double made, double decay) const
    {
        return afterDecay(value, made + share * inflow,
                          share * (decay + outflow));
    }

    void advance(double share, double made, double decay)
    {
        value = after(share, made, decay);
        survivors = afterDecay(survivors, made, share * decay);
        z += share * decay;
    }

    //- The even supply and decay that end the same. What is made early and lost
    //  again is left out of the supply; but more than was made is never
    //  supplied.
    Decay equivalent(double start, double made) const
    {
        const double supplied = survivors / survival(z);
        if (supplied <= made * (1 + 1e-4))
        {
            return {std::min(supplied, made), z};
        }
        const double end = afterDecay(start, supplied, z);
        const auto excess = [&](double x)
        { return afterDecay(start, made, x) - end; };
        if (excess(0) <= 0 || excess(z) >= 0)
        {
            return {made, excess(0) <= 0 ? 0 : z};
        }
        std::uintmax_t iterations = 30;
        return {made,
                boost::math::tools::toms748_solve(
                    excess, 0.0, z,
                    boost::math::tools::eps_tolerance<double>(24), iterations)
                    .first};
    }
};

} // namespace

SootKinetics::Rates SootKinetics::rates(const Soot& soot) const
{
    const double d = constants.diameter(soot.mass, soot.number);
    const double size = std::max(d, constants.leastDiameter);
    const double burning = 6 * surfaceRate / (constants.density * size);
    if (fixedNumber)
    {
        return {burning, 0, 0};
    }

    // Particles only shrink until they come near the least size. From there the
    // number falls with the mass.
    const double smallness = constants.leastDiameter / size;
    const double massRatio = smallness * smallness * smallness;
    return {burning, burning * massRatio * massRatio,
            collisionFactor * std::sqrt(d) * std::max(soot.number, 0.0)};
}

double Formation::upTo(double share) const
{
    // The rate is the first one, and a part that grows as 1 - exp(-z share).
    const auto grown = [&](double s)
    { return z < 1e-4 ? z * s * s / 2 : s * (1 - survival(z * s)); };
    const double later = z > 0 ? grown(share) / grown(1) : share * share;
    return std::clamp(firstRate * share + (total - firstRate) * later, 0.0,
                      total);
}

SootStep sootStep(const SootKinetics& kinetics, const Soot& start,
                  const Soot& transport, const Formation& formation, double dt)
{
    const double nuclei =
        kinetics.fixedNumber ? 0 : 1 / kinetics.constants.nucleusMass();
    const auto decays = [&](const Soot& soot) -> Soot
    {
        const auto rates = kinetics.rates(soot);
        return {rates.burning * dt, (rates.burnOut + rates.agglomeration) * dt};
    };

    // Most steps are short beside every rate.
    const Soot quick = decays({start.mass + formation.total / 2,
                               start.number + nuclei * formation.total / 2});
    if (std::max(quick.mass, quick.number) < tolerance)
    {
        return {{formation.total, quick.mass},
                {nuclei * formation.total, quick.number}};
    }

    // Exponential steps at the mean rate, checked against the two ends
    Track mass(start.mass, transport.mass);
    Track number(start.number, transport.number);
    Soot first = decays(start);
    double formed = 0;
    double share = 1;
    for (double done = 0; done < 1;)
    {
        const bool isLast = share >= 1 - done;
        share = std::min(share, 1 - done);
        const double made = std::max(
            (isLast ? formation.total : formation.upTo(done + share)) - formed,
            0.0);
        const Soot guess{mass.after(share, made, first.mass),
                         number.after(share, nuclei * made, first.number)};
        const Soot last = decays(guess);
        const Soot mean{(first.mass + last.mass) / 2,
                        (first.number + last.number) / 2};
        const auto change = [&](double from, double to)
        { return share * std::abs(to - from) / (2 + share * (from + to)); };
        double error = std::max(change(first.mass, last.mass),
                                change(first.number, last.number));

        // And the rate of formation must not change much while soot decays.
        const double z = share * std::max(mean.mass, mean.number);
        if (z > tolerance && made > 0)
        {
            const double early = formation.upTo(done + share / 2) - formed;
            error = std::max(error, std::abs(2 * early - made) * z / (4 + z)
                                        / (mass.value + made));
        }

        if (error <= tolerance || share < 1e-9)
        {
            mass.advance(share, made, mean.mass);
            number.advance(share, nuclei * made, mean.number);
            formed += made;
            done = isLast ? 1 : done + share;
            first = isLast ? last : decays({mass.value, number.value});
        }
        share *=
            std::clamp(0.9 * std::sqrt(tolerance / (error + 1e-30)), 0.1, 4.0);
    }
    return {mass.equivalent(start.mass, formation.total),
            number.equivalent(start.number, nuclei * formation.total)};
}

} // namespace fireside::physics
