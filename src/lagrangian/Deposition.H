// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/StickingLaw.H"
#include "lagrangian/CloudAccount.H"
#include "physics/keyedRandom.H"

#include <PatchInteractionModel.H>

namespace Foam::fireside
{

//- Parcels stick to the deposit's walls or rebound. They rebound from other
//  walls, and leave through open patches.
//
//      patchInteractionModel deposition;
//      depositionCoeffs
//      {
//          sticking    { type constant; efficiency 0.5; }
//          restitution 0.3;
//      }
template<class CloudType>
class Deposition : public PatchInteractionModel<CloudType>
{
    using Parcel = typename CloudType::parcelType;

    const fluidThermo& gas_;
    std::shared_ptr<CloudAccount> account_;
    std::shared_ptr<const StickingLaw> sticking_;
    labelList patches_;
    scalar restitution_ = 1;
    scalar tangentialRestitution_ = 1;
    label seed_ = 0;

    //- A parcel has one draw for each patch. With one for each hit, a parcel
    //  that is pushed back to the wall would try until it stuck.
    bool sticks(const Parcel& p, const polyPatch& wall, scalar speed) const
    {
        const scalar wallT =
            gas_.T().boundaryField()[wall.index()][wall.whichFace(p.face())];
        physics::KeyedRandom random{p.origProc(), p.origId(), wall.index(),
                                    seed_, 0};
        return random.uniform()
               < sticking_->probability({p.d(), p.rho(), p.T(), speed, wallT});
    }

    //- Whether a rebound at this speed gets ten diameters clear of the wall
    bool getsClear(const Parcel& p, scalar speed) const
    {
        const scalar mobility =
            physics::mobility(p.d(), this->owner().mu()[p.cell()], 1);
        return speed * p.mass() * mobility > 10 * p.d();
    }

    //- Return whether the parcel flies on
    bool hitWall(Parcel& p, const polyPatch& wall)
    {
        vector normal;
        vector wallVelocity;
        this->owner().patchData(p, wall, normal, wallVelocity);
        const vector relative = p.U() - wallVelocity;
        const scalar speed = relative & normal;

        if (patches_.found(wall.index()))
        {
            const scalar mass = p.nParticle() * p.mass();
            if (sticks(p, wall, max(speed, scalar(0))))
            {
                account_->stick(wall.index(), wall.whichFace(p.face()), mass);
                return false;
            }
            if (!getsClear(p, restitution_ * mag(speed)))
            {
                account_->remove(Ledger::shed, mass);
                return false;
            }
        }
        if (speed > 0)
        {
            p.U() = wallVelocity - restitution_ * speed * normal
                    + tangentialRestitution_ * (relative - speed * normal);
        }
        return true;
    }

public:
    static constexpr char name[] = "deposition";
    const word& type() const override { return wordOf<name>(); }

    Deposition(const dictionary& dict, CloudType& owner)
        : PatchInteractionModel<CloudType>(dict, owner, name),
          gas_(gasThermo(owner.mesh(), dict))
    {
        Deposit& deposit = Deposit::New(owner.mesh());
        const Input input(Input(dict).subDict("depositionCoeffs"),
                          {"patches", "sticking", "restitution",
                           "tangentialRestitution", "seed", "writeToFile"});

        patches_ = input.has("patches") ? input.walls("patches", owner.mesh())
                                        : deposit.surface().patches();
        for (const label patchi : patches_)
        {
            if (!deposit.surface().patches().found(patchi))
            {
                input.refuse("patches",
                             "has '" + owner.mesh().boundary()[patchi].name()
                                 + "', which is not among the deposit's patches"
                                   " in constant/firesideProperties");
            }
        }
        sticking_.reset(StickingLaw::New(input.subDict("sticking")).ptr());
        restitution_ = input.number("restitution", range::fraction, 1);
        tangentialRestitution_ =
            input.number("tangentialRestitution", range::fraction, 1);
        seed_ = input.count("seed", 0, 0);

        account_ = std::make_shared<CloudAccount>(deposit, owner.name(), dict);
        owner.functions().append(new Bookkeeper<CloudType>(owner, account_));
    }

    autoPtr<PatchInteractionModel<CloudType>> clone() const override
    {
        return autoPtr<PatchInteractionModel<CloudType>>(new Deposition(*this));
    }

    bool correct(Parcel& p, const polyPatch& patch, bool& keep) override
    {
        if (isOpen(patch))
        {
            account_->remove(Ledger::escaped, p.nParticle() * p.mass());
            keep = false;
            return true;
        }
        if (isA<wallPolyPatch>(patch))
        {
            keep = hitWall(p, patch);
            return true;
        }
        return false; // cyclics and symmetry planes are the tracking's affair
    }
};

} // namespace Foam::fireside
