// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/gas/Gas.H"
#include "deposit/banks/Banks.H"
#include "deposit/layer/AllSites.H"
#include "deposit/reports/RemeshStep.H"

#include <optional>

namespace Foam::fireside
{

//- Into a wall now, by convection and radiation [W/m2]
scalarField wallHeatFlux(const Gas& gas, label patchi);

//- The heat that enters the walls and the banks in a window
class HeatMeter
{
    const AllSites& sites_;
    const Banks& banks_;
    const RemeshStep& remeshStep_;
    volScalarField heat_; // J/m2
    scalar sampledTime_ = 0;

    //- A site field [W/m2]
    scalarField presentFlux(const Gas& gas) const;

    //- Each patch's and bank's duty in the first window [W]
    dictionary firstDuties_;

public:
    //- The state is empty for a new meter
    HeatMeter(const AllSites& sites, const Banks& banks,
              const RemeshStep& remeshStep, const dictionary& state);

    //- Count the step that has just ended
    void sample(const Gas& gas);

    //- The window's mean flux into each face [W/m2]
    scalarField flux() const;

    //- The same as a site field
    scalarField siteFlux() const;

    //- Into all the surfaces in this step [W]
    scalar presentDuty() const;

    //- The window's mean over these surfaces, on all ranks [W]
    scalar duty(const Surfaces& some) const;

    //- The same, but zero where it is only round-off, as in an isothermal case
    scalar realDuty(const Surfaces& some) const;

    //- As RemeshStep::Reading has them
    dictionary duties() const;

    //- Keep this window's duty for each surface that has no first one yet
    void noteFirstDuties();

    //- The duty over the first window's (García Pérez and Vakkilainen's eq. 8),
    //  without the steps of new meshes. It is for one surface, or for them all,
    //  and is none where the first duty was zero.
    std::optional<scalar> performance(const Surfaces& some) const;

    void closeWindow();

    //- Write the field, and return the rest of the state
    dictionary store() const;
};

} // namespace Foam::fireside
