// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "coal/TarHook.H"

namespace Foam::fireside
{

//- Tells each parcel that its char may burn
class FreeCharHook : public SubstepHook<CoalCloud::kinematicCloudType>
{
    using Force = ParticleForce<CoalCloud::kinematicCloudType>;

    void act(Parcel& p, TrackingData&, const Substep&) const override
    {
        // A value of -1 means that OpenFOAM will never let this parcel burn.
        if (p.canCombust() == 0)
        {
            p.canCombust() = 1;
        }
    }

public:
    using SubstepHook::SubstepHook;

    autoPtr<Force> clone() const override
    {
        return autoPtr<Force>(new FreeCharHook(*this));
    }
};

//- In OpenFOAM v1912 a char burns only once a devolatilisation model lets it,
//  and the model 'none' is never asked. While this object lives, a cloud that
//  selects 'none' along with a surface reaction gets the hook too.
class FreeCharEntry
{
    using Model = DevolatilisationModel<CoalCloud>;

    static inline autoPtr<Model> (*stock_)(const dictionary&, CoalCloud&);

    static autoPtr<Model> withHook(const dictionary& models, CoalCloud& cloud)
    {
        if (models.getOrDefault<word>("surfaceReactionModel", "none") != "none")
        {
            Info << "    With no devolatilisation, the char may burn from the "
                 << "start." << nl;
            cloud.forces().append(new FreeCharHook(cloud));
        }
        return stock_(models, cloud);
    }

public:
    FreeCharEntry()
    {
        stock_ = std::exchange((*Model::dictionaryConstructorTablePtr_)["none"],
                               &withHook);
    }

    // A solver may unload the library before it ends.
    ~FreeCharEntry()
    {
        if (Model::dictionaryConstructorTablePtr_)
        {
            Model::dictionaryConstructorTablePtr_->set("none", stock_);
        }
    }
};

} // namespace Foam::fireside
