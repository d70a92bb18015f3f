// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/gas/dropWithGas.H"
#include "lagrangian/CloudObserver.H"
#include "lagrangian/melting/cloudAsh.H"
#include "lagrangian/tracks/ParcelLog.H"

namespace Foam::fireside
{

//- The cloud function that feeds a kind of ParcelLog
template<class CloudType, class Kind>
class ParcelLogger : public CloudObserver<CloudType>
{
    using Parcel = typename CloudType::parcelType;

    //- Shared with the copies that a steady cloud makes
    std::shared_ptr<Kind> log_;

    void beforeEvolution() override
    {
        log_->open(sampledTime(this->owner()),
                   this->owner().solution().steadyState());
    }

    bool afterMove(Parcel& p, scalar dt, const point& start) override
    {
        const bool onBoundary = p.onBoundaryFace()
                                && !polyPatch::constraintType(
                                    p.mesh().boundaryMesh()[p.patch()].type());
        log_->note({p.origProc(), p.origId(), p.age(), dt, start, p.position(),
                    p.U(), p.nParticle() * p.mass(), p.d(), p.T(), onBoundary});
        return true;
    }

    void afterEvolution() override {}

public:
    static constexpr const char* name = Kind::name;
    const word& type() const override { return wordOf<Kind::name>(); }

    ParcelLogger(const dictionary& dict, CloudType& owner, const word& key)
        : CloudObserver<CloudType>(dict, owner, key, name)
    {
        const word report = owner.name() + '.' + key;
        log_ = std::make_shared<Kind>(owner.mesh(), report, dict,
                                      cloudAshes(owner));
        WriteHook::attach(owner.mesh(), report, [log = log_] { log->write(); });
        dropWithGas(owner.mesh(), report);
    }

    autoPtr<CloudFunctionObject<CloudType>> clone() const override
    {
        return autoPtr<CloudFunctionObject<CloudType>>(new ParcelLogger(*this));
    }
};

} // namespace Foam::fireside
