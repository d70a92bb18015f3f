// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// All that differs between the versions of OpenFOAM.

#include <IOdictionary.H>
#include <Time.H>

#include <functional>

#if !defined(OPENFOAM) || OPENFOAM < 1912
#error "Fireside needs OpenFOAM from openfoam.com, v1912 or later"
#endif

namespace fireside::physics
{
}

namespace Foam::fireside
{

// NOLINTNEXTLINE(misc-unused-alias-decls): not every file needs physics
namespace physics = ::fireside::physics;

//- A dictionary that is brought up to date whenever the run writes it
class StateDictionary : public IOdictionary
{
protected:
    //- Called on every rank. What it writes keeps all its digits.
    virtual void beforeWrite() = 0;

public:
    using IOdictionary::IOdictionary;

#if OPENFOAM >= 2006
    bool writeObject(IOstreamOption option, const bool valid) const override
    {
        option.format(IOstreamOption::ASCII);
        return writeExactly(
            [&] { return IOdictionary::writeObject(option, valid); });
    }
#else
    bool writeObject(IOstream::streamFormat, IOstream::versionNumber version,
                     IOstream::compressionType compression,
                     const bool valid) const override
    {
        return writeExactly(
            [&]
            {
                return IOdictionary::writeObject(IOstream::ASCII, version,
                                                 compression, valid);
            });
    }
#endif

private:
    template<class Write>
    bool writeExactly(const Write& write) const
    {
        const unsigned precision = IOstream::defaultPrecision(17);
        const_cast<StateDictionary&>(*this).beforeWrite();
        const bool written = write();
        IOstream::defaultPrecision(precision);
        return written;
    }
};

//- Does something on every rank whenever the run writes
class WriteHook : public regIOobject
{
    std::function<void()> action_;

    WriteHook(const IOobject& io, std::function<void()> action)
        : regIOobject(io),
          action_(std::move(action))
    {
    }

public:
    //- The region keeps the hook
    static void attach(const objectRegistry& region, const word& name,
                       std::function<void()> action)
    {
        regIOobject::store(
            new WriteHook(IOobject(name, region.time().timeName(), region,
                                   IOobject::NO_READ, IOobject::AUTO_WRITE),
                          std::move(action)));
    }

    bool writeData(Ostream&) const override { return true; }

#if OPENFOAM >= 2006
    bool writeObject(IOstreamOption, const bool) const override
#else
    bool writeObject(IOstream::streamFormat, IOstream::versionNumber,
                     IOstream::compressionType, const bool) const override
#endif
    {
        action_();
        return true;
    }
};

//- A cloud function, which the cloud calls around each evolution
template<class CloudFunction, class Parcel>
class EvolutionWatcher : public CloudFunction
{
protected:
    virtual void beforeEvolution() = 0;
    virtual void afterEvolution() = 0;

    //- After a sub-step, and before any patch that it has reached acts. Return
    //  whether the parcel flies on.
    virtual bool afterMove(Parcel& p, scalar dt, const vector& start) = 0;

public:
    using CloudFunction::CloudFunction;
    using TrackingData = typename Parcel::trackingData;

#if OPENFOAM >= 2312
    bool postMove(Parcel& p, const scalar dt, const vector& start,
                  const TrackingData&) override
    {
        return afterMove(p, dt, start);
    }
#else
    void postMove(Parcel& p, const scalar dt, const vector& start,
                  bool& keep) override
    {
        keep = afterMove(p, dt, start);
    }
#endif

#if OPENFOAM >= 2006
    void preEvolve(const TrackingData&) override
    {
        beforeEvolution();
    }
    void postEvolve(const TrackingData&) override
    {
        afterEvolution();
    }
#else
    void preEvolve() override
    {
        beforeEvolution();
    }
    void postEvolve() override
    {
        afterEvolution();
    }
#endif
};

} // namespace Foam::fireside
