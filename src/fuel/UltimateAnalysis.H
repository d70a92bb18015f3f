// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "fuel/ProximateAnalysis.H"
#include "fuel/StatedHeat.H"

namespace Foam::fireside
{

//- A fuel's entry 'ultimate'. Its numbers can be read on several bases, and the
//  rest of the sheet tells which is meant.
class UltimateAnalysis
{
    //- One way to understand the numbers
    struct Reading
    {
        Basis basis;
        FuelMakeup fuel;

        //- What the sum lacks or exceeds, as a share of the whole
        scalar sumError;

        //- Between the two analyses' ashes, if both have one
        std::optional<scalar> ashError;

        bool addsUp() const { return mag(sumError) <= analysisTolerance; }
    };

    const Input& fuel_;
    const Input given_;
    const std::optional<Basis> stated_;

    //- As typed, over the whole
    scalar whole_ = 1;
    physics::Elements elements_{};
    scalar halogens_ = 0, ash_ = 0, moisture_ = 0;

    std::optional<scalar> proximateAsh_;
    scalar proximateMoisture_ = 0;

    //- If it lists no ash, the proximate ash counts in its sum, unless ash-free
    Reading read(Basis basis, bool includesMoisture,
                 bool isAshFree = false) const;
    Reading withoutMoisture() const;
    bool includesMoisture(const Reading& without, const Reading& with,
                          const std::optional<StatedHeat>& heat) const;
    [[noreturn]] void refuseSum(const Reading& reading) const;
    void compareWithProximate(const Reading& reading) const;

public:
    UltimateAnalysis(const Input& fuel,
                     const std::optional<ProximateAnalysis>& proximate);

    //- An ash or a moisture that both analyses give is the proximate one.
    FuelMakeup makeup(const std::optional<StatedHeat>& heat) const;
};

} // namespace Foam::fireside
