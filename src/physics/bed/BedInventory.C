// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "physics/bed/BedInventory.H"

#include <boost/math/tools/toms748_solve.hpp>

namespace fireside::physics
{

namespace
{

//- Leave a positive value where a rising function of it is zero, or else at the
//  nearer bound
template<class Function>
void adjust(double& value, double low, double high, const Function& function)
{
    const auto at = [&](double logarithm)
    {
        value = std::exp(logarithm);
        return function();
    };
    const double below = at(std::log(low));
    if (below >= 0)
    {
        return;
    }
    const double above = at(std::log(high));
    if (above <= 0)
    {
        return;
    }
    std::uintmax_t iterations = 200;
    at(boost::math::tools::toms748_solve(
           at, std::log(low), std::log(high), below, above,
           [](double a, double b) { return std::abs(b - a) < 1e-11; },
           iterations)
           .first);
}

} // namespace

double BedInventory::mass(std::size_t size) const
{
    double sum = 0;
    for (const Material& material : materials)
    {
        sum += material.mass[size];
    }
    return sum;
}

double BedInventory::toSeparators(std::size_t size) const
{
    return circulation * mass(size) * diluteShare(entrainment[size])
           / diluteMass;
}

double BedInventory::drainRate(std::size_t size) const
{
    const double dilute = diluteShare(entrainment[size]);
    return drainage * drained[size]
           * ((1 - dilute) * denseAtDrain + dilute * diluteAtDrain);
}

double BedInventory::toDrain(std::size_t size) const
{
    return drainRate(size) * mass(size);
}

double BedInventory::totalMass() const
{
    double sum = 0;
    for (std::size_t i = 0; i < entrainment.size(); ++i)
    {
        sum += mass(i);
    }
    return sum;
}

double BedInventory::bottomAsh() const
{
    double sum = 0;
    for (std::size_t i = 0; i < entrainment.size(); ++i)
    {
        sum += toDrain(i);
    }
    return sum;
}

void BedInventory::findMasses()
{
    for (Material& material : materials)
    {
        material.mass = material.feed;
        for (std::size_t i = entrainment.size(); i-- > 0;)
        {
            material.mass[i] /=
                drainRate(i) + material.comminution.loss(i) + 1e-30
                + escaping[i] * circulation * diluteShare(entrainment[i])
                      / diluteMass;
            for (std::size_t finer = 0; finer < i; ++finer)
            {
                material.mass[finer] +=
                    material.comminution.rate(i, finer) * material.mass[i];
            }
            material.mass[i] *= material.weight[i];
        }
    }
}

void BedInventory::solveForMass(double wanted)
{
    const auto lacking = [&]
    {
        findMasses();
        return std::log(wanted / totalMass());
    };
    adjust(odds, 1e-6, 1e12,
           [&]
           {
               adjust(drainage, 1e-15, 1e6, lacking);
               double dilute = 0;
               for (std::size_t i = 0; i < entrainment.size(); ++i)
               {
                   dilute += mass(i) * diluteShare(entrainment[i]);
               }
               return std::log(dilute / diluteMass);
           });
}

void BedInventory::solveForBottomAsh(double flow, double greatestMass)
{
    // A larger bed wears faster, which leaves less for the drain.
    double wanted = 0;
    adjust(wanted, 1.01 * diluteMass, greatestMass,
           [&]
           {
               solveForMass(wanted);
               return flow - bottomAsh();
           });
}

} // namespace fireside::physics
