// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "dispersion/ThreeEddySettings.H"

#include "physics/aerosol/eddies.H"

namespace Foam::fireside
{

namespace
{

vector three(const Input& input, const word& key, const Range& range)
{
    const scalarList values = input.numbers(key, range);
    if (values.size() != 3)
    {
        input.refuse(key, "must have three numbers");
    }
    return {values[0], values[1], values[2]};
}

ThreeEddySettings::Scales readScales(const dictionary& dict)
{
    const Input input(dict, {"rms", "correlations", "TL", "Tme", "Lf"});
    const auto orElse =
        [&](const word& key, const Range& range, const vector& usual)
    { return input.has(key) ? three(input, key, range) : usual; };

    const vector rms = three(input, "rms", range::positive);
    const vector r =
        orElse("correlations", {-1, false, 1, false, "between -1 and 1"}, Zero);
    if (det(symmTensor(1, r[0], r[1], 1, r[2], 1)) <= 0)
    {
        input.refuse("correlations", "cannot all hold at once");
    }
    const vector TL = three(input, "TL", range::positive);
    const vector Tme =
        orElse("Tme", range::positive, TL / physics::lagrangianOverEulerian);
    return {{sqr(rms[0]), r[0] * rms[0] * rms[1], r[1] * rms[0] * rms[2],
             sqr(rms[1]), r[2] * rms[1] * rms[2], sqr(rms[2])},
            TL,
            Tme,
            orElse("Lf", range::positive, cmptMultiply(rms, Tme))};
}

} // namespace

ThreeEddySettings::ThreeEddySettings(const dictionary& models)
{
    const dictionary dict = Input(models).optionalDict("threeEddyCoeffs");
    const Input input(dict, {"CL", "anisotropic", "scales", "singleEddy",
                             "driftCorrection", "wallDamping", "seed"});
    if (input.has("scales"))
    {
        for (const word key : {"CL", "anisotropic"})
        {
            if (input.has(key))
            {
                input.refuse(key, "cannot be given along with 'scales'");
            }
        }
        scales = readScales(input.subDict("scales"));
    }
    else
    {
        CL = input.number("CL", range::positive, 0.15);
        anisotropic = input.flag("anisotropic", false);
    }
    singleEddy = input.flag("singleEddy", false);
    driftCorrection = input.flag("driftCorrection", true);
    wallDamping = input.flag("wallDamping", true);
    seed = input.count("seed", {0}, 0);
}

} // namespace Foam::fireside
