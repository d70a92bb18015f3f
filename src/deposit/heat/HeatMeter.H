// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/gas/Gas.H"
#include "deposit/reports/RemeshStep.H"
#include "deposit/walls/WallSurface.H"

#include <optional>

namespace Foam::fireside
{

//- Into a wall now, by convection and radiation [W/m2]
scalarField wallHeatFlux(const compressible::turbulenceModel& gas,
                         label patchi);

//- The heat that enters the walls in a window
class HeatMeter
{
    const WallSurface& surface_;
    const RemeshStep& remeshStep_;
    volScalarField heat_; // J/m2
    scalar sampledTime_ = 0;

    //- Each patch's duty in the first window [W]
    dictionary firstDuties_;

public:
    //- The state is empty for a new meter
    HeatMeter(const WallSurface& surface, const RemeshStep& remeshStep,
              const dictionary& state);

    //- Count the step that has just ended
    void sample(const compressible::turbulenceModel& turbulence);

    //- The window's mean flux into each face [W/m2]
    scalarField flux() const;

    //- The window's mean over these patches, on all ranks [W]
    scalar duty(const labelList& patches) const;

    //- The same, but zero where it is only round-off, as in an isothermal case
    scalar realDuty(const labelList& patches) const;

    //- As RemeshStep::Reading has them
    dictionary duties() const;

    //- Keep this window's duty for each patch that has no first one yet
    void noteFirstDuties();

    //- The duty over the first window's (García Pérez and Vakkilainen's eq. 8),
    //  without the steps of new meshes. It is for one patch, or for them all,
    //  and is none where the first duty was zero.
    std::optional<scalar> performance(const labelList& patches) const;

    void closeWindow();

    //- Write the field, and return the rest of the state
    dictionary store() const;
};

} // namespace Foam::fireside
