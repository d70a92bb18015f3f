// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "lagrangian/liquor/Spray.H"

#include "common/gas/Gas.H"
#include "common/output/checking.H"
#include "lagrangian/liquor/liquorOf.H"
#include "physics/liquor/LiquorDrop.H"

#include <unitConversion.H>

namespace Foam::fireside
{

namespace
{

scalar normalShare(scalar z)
{
    return std::erfc(-z / std::sqrt(2.0)) / 2;
}

//- The reverse, by Newton's steps, which near it from one side
scalar normalQuantile(scalar share)
{
    scalar z = 0;
    for (scalar step = 1; mag(step) > 1e-7; z += step)
    {
        step = (share - normalShare(z)) * std::sqrt(2 * physics::pi)
               * std::exp(z * z / 2);
    }
    return z;
}

} // namespace

Spray::Spray(const fvMesh& mesh, const dictionary& gun,
             const dictionary& cloudProperties)
{
    const Input input(gun,
                      {"type", "position", "direction", "tilt", "massFlowRate",
                       "drySolidsPerDay", "speed", "nozzleDiameter", "fanAngle",
                       "spreadAngle", "medianDiameter", "sizeSpread",
                       "sizeDistribution", "parcelsPerSecond", "SOI",
                       "duration", "injectorID", "smallDropBias"});
    const dictionary& models = cloudProperties.subDict("subModels");
    if (!burnsLiquor(models))
    {
        input.refuse(
            "type",
            "is liquorGun, which needs 'heatTransferModel blackLiquor;'");
    }
    const auto& liquor = liquorOf(mesh, cloudProperties).drop->properties();

    position_ = input.position("position");
    aim(input, gravity(mesh.time()));
    constexpr scalar tonnesPerDay = 1000.0 / 86400; // kg/s
    massFlow_ = input.either("massFlowRate", "drySolidsPerDay")
                    ? input.number("massFlowRate", range::positive)
                    : input.number("drySolidsPerDay", range::positive)
                          * tonnesPerDay / liquor.solids;

    constexpr Range speeds{0.1, true, 100, true,
                           "a number from 0.1 to 100, in m/s"};
    if (input.either("speed", "nozzleDiameter"))
    {
        speed_ = input.number("speed", speeds);
    }
    else
    {
        const scalar bore = input.number("nozzleDiameter", range::positive);
        speed_ = massFlow_ / (liquor.density * physics::pi / 4 * sqr(bore));
        if (!speeds.contains(speed_))
        {
            input.refuse("nozzleDiameter",
                         "gives a speed of " + brief(speed_)
                             + " m/s. It is in metres, and the flow is this "
                               "gun's alone");
        }
        Info << "    The liquor leaves at " << speed_ << " m/s." << nl;
    }

    if (input.either("medianDiameter", "sizeDistribution"))
    {
        median_ = input.number(
            "medianDiameter",
            {1e-4, true, 0.02, true, "a number from 1e-4 to 0.02, in m"});
        sizeSpread_ = input.number(
            "sizeSpread", {0, true, 0.5, true, "a number from 0 to 0.5"}, 0.2);
        smallDropBias_ = input.number(
            "smallDropBias", {1, true, 5, true, "a number from 1 to 5"}, 1);
    }
    for (const word key : {"sizeSpread", "smallDropBias"})
    {
        if (median_ == 0 && input.has(key))
        {
            input.refuse(key, "belongs with 'medianDiameter' alone");
        }
    }
    parcelsPerSecond_ = input.number(
        "parcelsPerSecond", {1, true, 1e9, true, "a number from 1 to 1e9"});
    duration_ = optionalPositive(input, "duration").value_or(GREAT);
    offset_ =
        std::ceil(parcelsPerSecond_)
        * models.subOrEmptyDict("injectionModels").toc().find(gun.dictName());
}

void Spray::aim(const Input& input, const vector& gravity)
{
    if (mag(gravity) == 0)
    {
        input.refuse("direction", "needs constant/g, with a value that is not "
                                  "zero, to tell which way is up");
    }
    const vector facing = input.direction("direction");
    across_ = gravity / mag(gravity) ^ facing;
    if (mag(across_) < 1e-6)
    {
        input.refuse("direction", "is vertical. Give the way that the gun "
                                  "faces, and a 'tilt' of -90 or 90");
    }
    across_ /= mag(across_);
    const vector up = across_ ^ facing;
    const scalar tilt = degToRad(input.number(
        "tilt", {-90, true, 90, true, "a number from -90 to 90, in degrees"},
        0));
    axis_ = std::cos(tilt) * facing + std::sin(tilt) * up;
    normal_ = across_ ^ axis_;
    fanAngle_ = degToRad(input.number(
        "fanAngle", {0, true, 360, true, "a number from 0 to 360, in degrees"},
        120));
    spreadAngle_ = degToRad(input.number(
        "spreadAngle",
        {0, true, 180, true, "a number from 0 to 180, in degrees"}, 10));
}

std::optional<label> Spray::prepare(scalar from, scalar to)
{
    from = max(from, scalar(0));
    to = min(to, duration_);
    if (to <= from)
    {
        return std::nullopt;
    }
    first_ = std::floor(from * parcelsPerSecond_ + 1e-6);
    const auto count =
        label(std::floor(to * parcelsPerSecond_ + 1e-6) - first_);
    parcelMass_ = massFlow_ * (to - from) / max(count, label(1));
    meanWeight_ = count > 0 ? 0 : 1;
    for (label parcel = 0; parcel < count; ++parcel)
    {
        meanWeight_ += weight(parcel) / count;
    }

    // A few parcels are no sample of the sizes. Their mean over time is right.
    if (constexpr label fewParcels = 100; count < fewParcels)
    {
        meanWeight_ = 1;
    }
    return count;
}

scalar Spray::weight(label parcel) const
{
    return smallDropBias_
           * std::pow(max(draw(parcel, 0), scalar(1e-3)), smallDropBias_ - 1);
}

scalar Spray::draw(label parcel, int direction) const
{
    // The golden ratio's steps are the most even, so the sizes have those.
    const scalar steps[]{(std::sqrt(5.0) - 1) / 2, std::sqrt(2.0) - 1,
                         std::sqrt(3.0) - 1};
    return std::fmod(0.5 + steps[direction] * (offset_ + first_ + parcel), 1.0);
}

vector Spray::velocity(label parcel) const
{
    const scalar sideways = fanAngle_ * (draw(parcel, 1) - 0.5);
    const scalar upwards = spreadAngle_ * (draw(parcel, 2) - 0.5);
    return speed_
           * (std::cos(upwards)
                  * (std::cos(sideways) * axis_ + std::sin(sideways) * across_)
              + std::sin(upwards) * normal_);
}

scalar Spray::diameter(label parcel) const
{
    // The law ends at a size of nothing. It is cut at a hundredth of the
    // median.
    const scalar cut = sizeSpread_ > 0 ? normalShare(-0.9 / sizeSpread_) : 0;
    const scalar share =
        cut + (1 - cut) * std::pow(draw(parcel, 0), smallDropBias_);
    return median_
           * sqr(1
                 + sizeSpread_
                       * normalQuantile(
                           std::clamp<scalar>(share, 1e-7, 1 - 1e-7)));
}

} // namespace Foam::fireside
