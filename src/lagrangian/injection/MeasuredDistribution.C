// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "common/sizes/measuredSizes.H"

#include <addToRunTimeSelectionTable.H>
#include <distributionModel.H>

namespace Foam::fireside
{

//- Diameters from a measured table, for any injector. They are drawn by mass,
//  as parcels of equal mass need.
//
//      sizeDistribution { type measured; file "sizes.csv"; }
class MeasuredDistribution : public distributionModel
{
    physics::SizeDistribution sizes_;

    //- OpenFOAM gives a type its <type>Distribution, which may be empty.
    static physics::SizeDistribution read(const dictionary& dict)
    {
        const word own = "measuredDistribution";
        const dictionary& whole = dict.parent();
        return whole.found(own)
                   ? measuredSizes(Input(whole, {"type", own}).subDict(own), {})
                   : measuredSizes(whole, {"type"});
    }

public:
    TypeName("measured");

    MeasuredDistribution(const dictionary& dict, Random& chance)
        : distributionModel(typeName, dict, chance),
          sizes_(read(dict))
    {
    }

    autoPtr<distributionModel> clone() const override
    {
        return autoPtr<distributionModel>(new MeasuredDistribution(*this));
    }

    scalar sample() const override
    {
        return sizes_.quantile(rndGen_.sample01<scalar>());
    }

    scalar minValue() const override { return sizes_.quantile(0); }
    scalar maxValue() const override { return sizes_.quantile(1); }
    scalar meanValue() const override { return sizes_.meanBetween(0, 1); }
};

defineTypeNameAndDebug(MeasuredDistribution, 0);
addToRunTimeSelectionTable(distributionModel, MeasuredDistribution, dictionary);

} // namespace Foam::fireside
