// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/walls/WallSurface.H"

#include <optional>
#include <vector>

namespace Foam::fireside
{

//- Measures the period of vortex shedding from the pressure force on the walls
class SheddingProbe
{
    const WallSurface& surface_;
    std::vector<double> times_;

    //- One history for each component of each patch's force
    std::vector<std::vector<double>> forces_;

public:
    //- The state is empty for a new probe
    SheddingProbe(const WallSurface& surface, const dictionary& state);

    void sample(const volScalarField& p);
    void clear();

    //- The period of the force that swings most, if it has one [s]
    std::optional<double> period() const;

    dictionary state() const;
};

} // namespace Foam::fireside
