// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/gas/Gas.H"
#include "lagrangian/checks/InjectionGuard.H"
#include "lagrangian/checks/StallGuard.H"
#include "lagrangian/checks/checkCloudPressure.H"
#include "lagrangian/walls/Bounce.H"

#include <PatchInteractionModel.H>
#include <wallPolyPatch.H>

namespace Foam::fireside
{

//- Parcels rebound from walls, and leave through open patches. The stock models
//  that do so can hang a steady cloud, with a parcel that slides along a wall.
//
//      patchInteractionModel wallRebound;
template<class CloudType>
class WallRebound : public PatchInteractionModel<CloudType>
{
    const Bounce bounce_;

    //- The base class needs the coefficients, and stores its counters under no
    //  name if it is not given them.
    static dictionary withOptionalCoeffs(dictionary models)
    {
        const word key = word(name) + "Coeffs";
        models.set(key, Input(models).optionalDict(key));
        return models;
    }

public:
    static constexpr char name[] = "wallRebound";
    const word& type() const override { return wordOf<name>(); }

    WallRebound(const dictionary& dict, CloudType& owner)
        : PatchInteractionModel<CloudType>(withOptionalCoeffs(dict), owner,
                                           name),
          bounce_(Input(Input(dict).optionalDict(word(name) + "Coeffs"),
                        {"restitution", "tangentialRestitution"}))
    {
        checkCloudPressure(owner);
        InjectionGuard<CloudType>::addTo(owner);
        owner.functions().append(new StallGuard<CloudType>(owner));
    }

    bool active() const override { return true; }

    autoPtr<PatchInteractionModel<CloudType>> clone() const override
    {
        return autoPtr<PatchInteractionModel<CloudType>>(
            new WallRebound(*this));
    }

    bool correct(typename CloudType::parcelType& p, const polyPatch& patch,
                 bool& keep) override
    {
        if (isOpen(patch))
        {
            keep = false;
            return true;
        }
        if (!isA<wallPolyPatch>(patch))
        {
            return false;
        }
        vector normal;
        vector wall;
        this->owner().patchData(p, patch, normal, wall);
        p.U() = wall + bounce_.after(p.U() - wall, normal);
        return true;
    }
};

} // namespace Foam::fireside
