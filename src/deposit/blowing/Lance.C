// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/blowing/Lance.H"

#include "common/gas/gasPressure.H"
#include "deposit/blowing/Shade.H"

namespace Foam::fireside
{

Lance::Lance(const dictionary& dict, const point& start, const point& end)
    : dict_(dict),
      start_(start),
      travel_(end - start)
{
    const Input input(dict,
                      {"steamPressure", "steamTemperature", "throat", "exit",
                       "nNozzles", "speed", "duration", "direction"});
    nozzle_.pressure = input.number(
        "steamPressure", {3.1e5, true, 2e7, true,
                          "a number from 3.1e5 to 2e7, in Pa and absolute"});
    nozzle_.temperature =
        input.number("steamTemperature", {400, true, 1000, true,
                                          "a number from 400 to 1000, in K"});
    constexpr Range bore{1e-4, true, 0.2, true,
                         "a number from 1e-4 to 0.2, in m"};
    nozzle_.throat = input.number("throat", bore);
    if (input.has("exit"))
    {
        nozzle_.exit = input.number("exit", bore);
        if (nozzle_.exit < nozzle_.throat)
        {
            input.refuse("exit", "must be no narrower than the throat");
        }
    }

    const bool travels = mag(travel_) > 0;
    if (input.has("direction"))
    {
        aim_ = input.direction("direction");
    }
    else if (!travels)
    {
        input.refuse("direction",
                     "is missing. A blower that stands still needs "
                     "it, and a lance that travels needs 'to'");
    }
    const bool hasSpeed = input.either("speed", "duration");
    if (hasSpeed && !travels)
    {
        input.refuse("speed",
                     "needs the blower's entry 'to'. For a blower that "
                     "stands still, give 'duration'");
    }
    // A lance blows on its way in and on its way out.
    const scalar duration =
        hasSpeed ? 2 * mag(travel_) / input.number("speed", range::positive)
                 : input.number("duration", range::positive);
    const scalar flow =
        input.count("nNozzles", {1, 1000}, aim_ ? 1 : 2) * nozzle_.massFlow();
    steam_ = flow * duration;
    Info << "    It takes " << flow << " kg/s of steam for " << duration << " s"
         << nl;
}

Lance Lance::inPlaneOf(const polyMesh& mesh) const
{
    Lance moved(*this);
    const vector empty = (vector::one - vector(mesh.solutionD())) / 2;
    moved.start_ +=
        cmptMultiply(empty, mesh.bounds().centre() - start_ - travel_ / 2);
    return moved;
}

physics::SteamJet Lance::jet(const Gas& gas, const scalarField& distances) const
{
    // About as far as a jet draws its gas from [m]
    constexpr scalar around = 1;
    const scalarField weights(gas.mesh().V().field()
                              * neg(distances - gMin(distances) - around));
    const auto mean = [&](const scalarField& field)
    { return gSum(field * weights) / gSum(weights); };

    const fluidThermo& thermo = gas.thermo();
    const scalar p = mean(thermodynamicPressure(thermo));
    const scalar T = mean(thermo.T());
    if (nozzle_.pressure < physics::SteamJet::leastPressureRatio * p)
    {
        Input(dict_).refuse("steamPressure",
                            "must be at least three times the gas's, which is "
                                + name(p) + " Pa, for a supersonic jet");
    }
    const scalar R = p / (mean(gas.rho()) * T);
    return {nozzle_, {p, T, R, mean(thermo.Cp()())}};
}

Lance::Hit Lance::hit(const point& place, const physics::SteamJet& jet,
                      const Shade& shade) const
{
    const scalar length = mag(travel_);
    const vector along = normalised(travel_), way = place - start_;
    Hit best;
    best.direction = aim_.value_or(normalised(way - (way & along) * along));

    // Where the jet's axis passes nearest to the place
    const vector sideways = along - (along & best.direction) * best.direction;
    const scalar nearest = magSqr(sideways) > 1e-12
                               ? (way & sideways) / magSqr(sideways)
                               : (way & along) - jet.coreLength();
    const auto nozzleAt = [&](scalar travelled)
    { return start_ + min(max(travelled, scalar(0)), length) * along; };

    // The jet's flank may reach a place that is hidden from its axis.
    const vector passing = place - nozzleAt(nearest);
    const scalar width = jet.at(passing & best.direction).width;
    if ((passing & best.direction) > 0 && aim_)
    {
        best.width = width;
        best.offAxis = mag(passing ^ best.direction);
    }
    for (const scalar widths : {0., 0.5, -0.5, 1., -1., 1.5, -1.5, 2., -2.})
    {
        const point nozzle = nozzleAt(nearest + widths * width);
        const scalar distance = (place - nozzle) & best.direction;
        const auto section = jet.at(distance);
        const scalar pressure =
            section.pressureAt(mag(place - nozzle - distance * best.direction));
        if (distance < 0 || pressure <= best.pressure)
        {
            continue;
        }
        if (const scalar left = pressure * shade.passed(nozzle, place);
            left > best.pressure)
        {
            best.pressure = left;
            best.isSubsonic = section.mach < 1;
        }
    }
    return best;
}

} // namespace Foam::fireside
