// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

// All that needs the coal cloud's headers, which are slow to compile.

#include "coal/CpdDevolatilisation.H"
#include "coal/EnergyConserving.H"
#include "coal/FreeChar.H"
#include "common/output/runSummary.H"
#include "common/parcels/CloudEntry.H"

namespace Foam::fireside
{

namespace
{

const CloudEntry<DevolatilisationModel<CoalCloud>, CpdDevolatilisation> cpd;
const CloudEntry<SurfaceReactionModel<CoalCloud>, EnergyConserving> conserving;
const FreeCharEntry freeChar;

//- Takes a share of what any devolatilisation model releases to be tar
class TarShareHook : public TarHook
{
    //- Every model keeps a running total, but shows it to its heirs alone.
    struct Heir : DevolatilisationModel<CoalCloud>
    {
        static constexpr auto total = &Heir::dMass_;
    };

    const scalar share_;
    mutable scalar booked_ = 0;

    scalar released() const { return cloud_.devolatilisation().*Heir::total; }

    void act(Parcel& p, TrackingData&, const Substep&) const override
    {
        const scalar total = released();
        release_.add(p.cell(),
                     share_ * (total - std::exchange(booked_, total)));
    }

public:
    TarShareHook(CoalCloud& cloud, scalar share)
        : TarHook(cloud, cloud.composition().Y0(cloud.composition().idGas())),
          share_(share)
    {
    }

    autoPtr<Force> clone() const override
    {
        return autoPtr<Force>(new TarShareHook(*this));
    }

    void cacheFields(const bool beforeEvolution) override
    {
        TarHook::cacheFields(beforeEvolution);
        booked_ = released();
    }
};

} // namespace

std::vector<const TarRelease*> tarReleases(const fvMesh& mesh,
                                           const Input& input)
{
    std::vector<const TarRelease*> releases;
    bool shared = false;
    for (const word& name : mesh.sortedNames<CoalCloud>())
    {
        auto& cloud = *mesh.getObjectPtr<CoalCloud>(name);
        if (!cloud.solution().active() || !cloud.devolatilisation().active())
        {
            continue;
        }
        if (!TarRelease::of(mesh, name) && input.has("tarShare"))
        {
            cloud.forces().append(new TarShareHook(
                cloud, input.number("tarShare", range::fraction)));
            shared = true;
        }
        if (const TarRelease* release = TarRelease::of(mesh, name))
        {
            Info << "    Tar comes from the cloud " << name << '.' << nl;
            releases.push_back(release);
        }
        else
        {
            Caution() << "The cloud " << name
                      << " gives no tar. Use CPD in it, or "
                      << "give tarShare in " << input.dict().dictName() << '.';
        }
    }
    if (input.has("tarShare") && !shared)
    {
        input.refuse("tarShare", "needs a cloud that devolatilises by another "
                                 "model than CPD, and there is none");
    }
    return releases;
}

} // namespace Foam::fireside
