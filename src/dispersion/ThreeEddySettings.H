// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"

#include <symmTensor.H>

namespace Foam::fireside
{

//- The entries of threeEddyCoeffs
struct ThreeEddySettings
{
    //- Turbulence that is the same everywhere, along x, y and z
    struct Scales
    {
        symmTensor stress; // m2/s2
        vector lagrangian; // s
        vector eulerian;   // s
        vector length;     // longitudinal, m
    };

    std::optional<Scales> scales;
    scalar CL = 0;
    bool anisotropic = false;
    bool singleEddy = false;
    bool driftCorrection = true;
    bool wallDamping = true;
    label seed = 0;

    //- From a cloud's subModels
    explicit ThreeEddySettings(const dictionary& models);
};

} // namespace Foam::fireside
