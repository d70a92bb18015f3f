// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "cfb/gas/NitrogenOxides.H"

namespace Foam::fireside
{

//- The sources and sinks of SO2 and CO2, as gasBudgets.csv
void writeGasBudgets(const Furnace& furnace);

//- What is in the flue gas, on each of the usual bases
class Emissions
{
    const Furnace& furnace_;

    //- In the dry gas
    const scalar referenceOxygen_;

public:
    explicit Emissions(const Furnace& furnace);

    //- In the log, and as emissions.csv. The firing rate is in W.
    void report(scalar firingRate,
                const std::optional<NitrogenOxides>& nitrogen) const;
};

} // namespace Foam::fireside
