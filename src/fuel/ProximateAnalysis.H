// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "fuel/basis.H"

namespace Foam::fireside
{

//- A fuel's entry 'proximate', on the basis that it names or that its sum shows
struct ProximateAnalysis
{
    //- Of the dry, ash-free fuel
    scalar volatileMatter = 0;

    //- Of the dry fuel; none if the analysis is silent about it
    std::optional<scalar> dryAsh;

    //- Of the wet fuel. A dry analysis has 0, and so says nothing.
    scalar moisture = 0;

    explicit ProximateAnalysis(const Input& fuel);
};

} // namespace Foam::fireside
