// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "deposit/StickingLaw.H"
#include "deposit/banks/Banks.H"
#include "deposit/layer/AllSites.H"
#include "deposit/layer/Stream.H"
#include "physics/ash/AshBlends.H"

namespace Foam::fireside
{

//- How the deposit on each face melts, by the ashes that its sources have laid
//  there. It follows from the streams' shares, and so stores nothing.
//
//      deposit
//      {
//          ash     dust;
//          sources { carryover { ash smelt; } }
//      }
class DepositMelting
{
public:
    using Streams = std::map<word, Stream>;
    using Blend = std::shared_ptr<const physics::AshBlend>;

    //- What lies on a face. Both are empty if that is nothing, or is not known.
    struct Face
    {
        Blend blend;
        std::optional<physics::SaltMix> salts;
    };

private:
    const AllSites& sites_;
    const Layer& layer_;
    const Banks& banks_;
    const Streams& streams_;
    const Input input_;

    //- For the initial layer, and for a source that has no other
    SharedAsh usual_;

    std::vector<std::pair<wordRe, SharedAsh>> named_;
    std::map<word, SharedAsh> offered_;

    // These are found when they are first needed, since sources join one by
    // one.
    mutable std::vector<SharedAsh> ashes_;
    mutable std::optional<physics::AshBlends> blends_;
    mutable std::vector<Face> faces_;

    //- Null if it is not known
    SharedAsh ashOf(const word& source) const;

    wordList sourcesWithoutAsh() const;

    //- The different ones, of the sources and of the initial layer
    std::vector<SharedAsh> ashesInUse() const;

    //- From these masses of each source, and of the initial layer
    std::vector<Face> mixed(const std::map<word, scalarField>& bySource,
                            const scalarField& initial) const;

public:
    DepositMelting(const AllSites& sites, const Layer& layer,
                   const Banks& banks, const Streams& streams,
                   const Input& deposit);

    //- The ash that a source knows itself to be of, or null. It counts if it
    //  has an analysis, and 'sources' names no other.
    void offer(const word& source, const SharedAsh& ash);

    //- When all sources have joined. Call it on all ranks.
    void check() const;

    //- Whether every source has an ash
    bool isKnown() const;

    //- Whether, besides, they are not all the same
    bool isMixed() const { return isKnown() && ashesInUse().size() > 1; }

    //- The layer has changed.
    void forget() { faces_.clear(); }

    //- For each site: the walls' faces, and then the banks' cells
    const std::vector<Face>& faces() const;
    label nSites() const { return sites_.size(); }

    //- For a sticking law
    DepositFace at(label patchi, label facei) const
    {
        return {this, sites_.walls.slice(patchi).start() + facei};
    }
    DepositFace inBank(label site) const
    {
        return {this, sites_.walls.size() + site};
    }

    //- At which so much of each face's deposit is liquid [K]. A clean face goes
    //  by what arrives from each source, and has GREAT if that is nothing.
    scalarField
    temperaturesAt(scalar liquid,
                   const std::map<word, scalarField>& arrivals) const;
};

} // namespace Foam::fireside
