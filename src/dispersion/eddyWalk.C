// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "dispersion/eddyWalk.H"

#include "physics/aerosol/eddies.H"
#include "physics/numerics/keyedRandom.H"

#include <cstring>

namespace Foam::fireside
{

namespace
{

using Axes = std::array<vector, 3>;

//- Of the age in single precision, so that round-off does not change the draws
std::int32_t keyOf(scalar age)
{
    const auto rounded = float(age);
    std::int32_t bits = 0;
    std::memcpy(&bits, &rounded, sizeof bits);
    return bits;
}

//- Along a unit vector and across it. One axis lies in any empty direction.
Axes axesAlong(const vector& along)
{
    const vector size = cmptMag(along);
    const int least = size.z() <= min(size.x(), size.y()) ? 2
                      : size.y() <= size.x()              ? 1
                                                          : 0;
    vector across(Zero);
    across[least] = 1;
    across = across ^ along;
    across /= mag(across);
    return {along, across, along ^ across};
}

bool isUniform(const vector& v)
{
    return cmptMin(v) == cmptMax(v);
}

//- One parcel's visit to the turbulence, between two flights
class Visit
{
    const GasFluctuations& field_;
    const ThreeEddySettings& settings_;
    const Walker& p_;
    const label celli_;
    const GasFluctuations::Cell& cell_;
    const GasFluctuations::Local local_;

    //- How far it follows the eddies, from 0 to 1
    scalar following_;

    //- The usual length of a flight from here [s]
    scalar step_;

    //- Gives the numbers their mean, so that tracers stay mixed [1/s]
    vector push_;

    struct Damper
    {
        vector normal;
        scalar distance;
        scalar loss; // the share of the normal velocity
    };
    static constexpr label maxDampers = 6;
    std::array<Damper, maxDampers> dampers_;
    label nDampers_ = 0;

    scalar usualFlight() const;

    //- The power of y by which flights shorten, as the gas speeds up
    scalar shortening(const NearWalls::Plane& wall, scalar y) const;

    void meetWall(const NearWalls::Plane& wall, const point& position,
                  scalar amplitude);

    //- The mean slip, as far as one parcel's velocity tells it
    vector drift(const vector& numbers, scalar amplitude) const;

    //- The three eddies' directions and mean durations
    Axes eddies(const vector& drift, vector& times) const;

    vector velocityOf(const vector& numbers) const;

public:
    Visit(const GasFluctuations& field, const ThreeEddySettings& settings,
          const Walker& p, const GasFluctuations::Local& local)
        : field_(field),
          settings_(settings),
          p_(p),
          celli_(p.next.cell()),
          cell_(field.cell(celli_)),
          local_(local),
          following_(local.time / (local.time + p.relaxationTime)),
          step_(usualFlight()),
          push_(Zero)
    {
    }

    vector walk(const point& position);
};

scalar Visit::usualFlight() const
{
    // It must not depend on the eddies, so it is the gas's unless the parcel
    // goes its own way.
    const scalar eddySqr = 3 * sqr(local_.rms);
    const bool isCarried = magSqr(p_.velocity - p_.gasVelocity) < 16 * eddySqr;
    const scalar speedSqr = magSqr(isCarried ? p_.gasVelocity : p_.velocity);

    // The time step, or else the time to fly or to wander as far as is allowed
    if (max(speedSqr, eddySqr) * sqr(p_.maxTime) < sqr(p_.maxLength))
    {
        return p_.maxTime;
    }
    const scalar flying = p_.maxLength / std::sqrt(speedSqr + VSMALL);
    if (speedSqr > eddySqr)
    {
        return flying;
    }
    const scalar reach = p_.maxLength / local_.rms;
    const scalar wandering =
        reach * (1 / std::sqrt(3) + reach / (6 * local_.time));
    return min(p_.maxTime, min(flying, wandering));
}

scalar Visit::shortening(const NearWalls::Plane& wall, scalar y) const
{
    // With the interpolation 'cell', the speed is even within each.
    const scalar speed = mag(p_.gasVelocity);
    if (step_ * speed < 0.5 * p_.maxLength
        || mag(speed - field_.cell(p_.tet.cell()).speed) < 1e-9 * speed)
    {
        return 0;
    }
    return std::clamp<scalar>(y * (cell_.speedGradient & wall.normal) / speed,
                              -1, 1);
}

void Visit::meetWall(const NearWalls::Plane& wall, const point& position,
                     scalar amplitude)
{
    // A flight may cover this share of the way to a wall, at the r.m.s. speed.
    constexpr scalar stride = 0.25;
    constexpr scalar undampedPlus = 1000;

    const scalar y = max(wall.distance(position), scalar(0));
    const scalar rmsPlus = physics::logLayerRmsPlus;
    const bool byShear = rmsPlus * local_.friction > local_.rms;
    const scalar friction = byShear ? local_.friction : local_.rms / rmsPlus;
    const scalar perPlus = friction / cell_.viscosity;
    if (nDampers_ == maxDampers
        || (y * perPlus > undampedPlus && stride * y > 2 * local_.rms * step_))
    {
        return;
    }

    const vector shaped = field_.shaped(celli_, wall.normal);
    const scalar size = field_.isIsotropic() ? 1 : mag(shaped);
    const vector along = field_.isIsotropic() ? shaped : shaped / size;
    const scalar free = amplitude * local_.rms * size;
    const scalar freeSlope = push_ & along;

    // The least of the gas's own, the wall's profile, and the flight's limit
    physics::WallProfile least{free, freeSlope};
    const auto limit = [&](scalar value, scalar slope) {
        least =
            value < least.value ? physics::WallProfile{value, slope} : least;
    };
    const scalar rise =
        (wall.normal & (byShear ? cell_.gradient.friction : cell_.gradient.rms))
        / (byShear ? local_.friction : local_.rms);
    const auto [damping, slopePlus] = physics::wallDamping(y * perPlus);
    const scalar outer = amplitude * rmsPlus * local_.friction;
    const scalar undamped = max(free, outer);
    limit(undamped * damping,
          undamped * slopePlus * perPlus * (1 + y * rise)
              + damping * (free > outer ? freeSlope : outer * rise));

    const scalar faster = step_ < p_.maxTime ? shortening(wall, y) : 0;
    limit(stride * y / step_, stride * (1 + faster) / step_);

    push_ += (least.slope - freeSlope) * along;
    dampers_[nDampers_++] = {wall.normal, y, 1 - least.value / free};
}

inline vector Visit::velocityOf(const vector& numbers) const
{
    vector u = local_.rms * field_.solvedPart(field_.shaped(celli_, numbers));
    for (label i = 0; i < nDampers_; ++i)
    {
        const Damper& wall = dampers_[i];
        const scalar away = u & wall.normal;
        scalar damped = away * (1 - wall.loss);

        // However strong the eddy, the gas stops short of the wall.
        const scalar room = 0.9 * wall.distance;
        if (-damped * p_.maxTime > room)
        {
            const scalar along = mag((p_.gasVelocity + u) ^ wall.normal);
            damped =
                max(damped, -room * max(1 / p_.maxTime, along / p_.maxLength));
        }
        u += (damped - away) * wall.normal;
    }
    return u;
}

vector Visit::drift(const vector& numbers, scalar amplitude) const
{
    // What its eddies have given it is no drift. Nor, after a flight that is
    // long beside its relaxation, is the change in the gas along that flight.
    const scalar tau = p_.relaxationTime;
    const scalar recent = tau / (tau + p_.flight);
    const vector slip = p_.velocity - p_.gasVelocity
                        - following_ * velocityOf(amplitude * numbers);
    const vector excess = recent * (slip - p_.settling);

    // Earlier eddies leave a scatter of known size in that, and only what
    // stands well above it counts.
    const scalar scatter =
        3 * sqr(recent * local_.rms) * following_ * (1 - following_);
    const scalar square = magSqr(excess);
    return square > 2 * scatter
               ? p_.settling + excess * std::sqrt(1 - 2 * scatter / square)
               : p_.settling;
}

Axes Visit::eddies(const vector& drift, vector& times) const
{
    const scalar tau = p_.relaxationTime;
    const auto& given = settings_.scales;
    vector lengths;
    if (given)
    {
        lengths = given->length;
        for (direction i = 0; i < 3; ++i)
        {
            times[i] = physics::seenTime(given->lagrangian[i],
                                         given->eulerian[i], tau);
        }
    }
    else
    {
        const scalar eulerian = local_.time / physics::lagrangianOverEulerian;
        lengths = vector::uniform(local_.rms * eulerian);
        times = vector::uniform(physics::seenTime(local_.time, eulerian, tau));
    }

    Axes axes{vector(1, 0, 0), vector(0, 1, 0), vector(0, 0, 1)};
    if (settings_.singleEddy)
    {
        times = vector::uniform(physics::interactionTime(
            cmptAv(times), cmptAv(lengths), mag(drift), 0));
    }
    else if (magSqr(2 * drift * cmptMax(times)) > sqr(cmptMin(lengths)))
    {
        const scalar speed = mag(drift);
        // Scales that differ by direction tie the eddies to their directions.
        const vector along = drift / speed;
        if (isUniform(times) && isUniform(lengths))
        {
            axes = axesAlong(along);
        }
        for (direction i = 0; i < 3; ++i)
        {
            times[i] = physics::interactionTime(times[i], lengths[i], speed,
                                                axes[i] & along);
        }
    }
    return axes;
}

vector Visit::walk(const point& position)
{
    const physics::SteppedEddy ofGas(local_.time, step_);
    const scalar amplitude = ofGas.amplitude();
    const scalar averaging = ofGas.isAveraged() ? 0.5 / local_.time : 0;
    push_ = amplitude
            * (field_.shaped(celli_,
                             cell_.gradient.rms
                                 + local_.rms * averaging * cell_.gradient.time)
               + local_.rms * cell_.spreading);
    for (const NearWalls::Plane& wall : field_.walls(celli_))
    {
        meetWall(wall, position, amplitude);
    }
    const vector& shift = p_.next.shift();
    if (celli_ != p_.tet.cell() || shift != vector::zero)
    {
        // From a face it may turn back, where the wall can lie otherwise.
        for (const NearWalls::Plane& wall : field_.walls(p_.tet.cell()))
        {
            if (nDampers_ < maxDampers)
            {
                dampers_[nDampers_++] = {
                    p_.next.ahead(wall.normal),
                    max(wall.distance(position - shift), scalar(0)), 0};
            }
        }
    }
    push_ *= settings_.driftCorrection ? following_ : 0;

    const bool isNew = p_.scale >= 0;
    vector numbers = isNew ? vector::zero : vector(p_.eddy / -p_.scale);
    vector times;
    const Axes axes = eddies(drift(numbers, amplitude), times);
    numbers += push_ * p_.flight;

    physics::KeyedRandom random{p_.origProc, p_.origId, keyOf(p_.age),
                                settings_.seed};
    scalar chance = 0;
    vector flown = push_ * step_ * amplitude;
    for (direction i = 0; i < 3; ++i)
    {
        const physics::SteppedEddy eddy(times[i], step_);
        if (i == 0 || !settings_.singleEddy)
        {
            chance = random.uniform();
        }
        scalar number = numbers & axes[i];
        if (isNew || !eddy.outlives(p_.flight, chance))
        {
            const scalar fresh = random.normal();
            numbers += (fresh - number) * axes[i];
            number = fresh;
        }
        if (isNew)
        {
            // The first flight had no eddy, so the second makes up for it.
            const scalar missed = p_.flight / step_;
            number *=
                std::sqrt(1 + missed * (missed + 2 * eddy.survival(p_.flight)));
        }
        flown += eddy.amplitude() * number * axes[i];
    }

    // With a shape, the eddy of an empty direction can act in the others.
    p_.eddy = local_.rms
              * (field_.isIsotropic() ? field_.solvedPart(numbers) : numbers);
    p_.scale = -local_.rms;
    return velocityOf(flown);
}

} // namespace

vector eddyWalk(const GasFluctuations& field, const ThreeEddySettings& settings,
                const Walker& p)
{
    const auto [local, position] = field.at(p.weights, p.tet);
    if (local.rms < SMALL || local.time < SMALL)
    {
        p.eddy = Zero;
        p.scale = 0;
        return Zero;
    }
    return Visit(field, settings, p, local).walk(position + p.next.shift());
}

} // namespace Foam::fireside
