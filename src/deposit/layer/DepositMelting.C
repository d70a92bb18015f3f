// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "deposit/layer/DepositMelting.H"

#include "common/output/runSummary.H"

#include <algorithm>

namespace Foam::fireside
{

std::optional<scalar> DepositFace::liquidFraction(scalar temperature) const
{
    if (!melting || !melting->faces()[site].blend)
    {
        return std::nullopt;
    }
    return melting->faces()[site].blend->liquidFraction(temperature);
}

DepositMelting::DepositMelting(const AllSites& sites, const Layer& layer,
                               const Banks& banks, const Streams& streams,
                               const Input& deposit)
    : sites_(sites),
      layer_(layer),
      banks_(banks),
      streams_(streams),
      input_(deposit)
{
    if (deposit.has("ash"))
    {
        usual_ = Ashes(sites.mesh()).named(deposit);
    }
    for (const entry& source : deposit.group("sources"))
    {
        if (source.dict().found("ash"))
        {
            named_.emplace_back(
                wordRe(source.keyword()),
                Ashes(sites.mesh()).named(Input(source.dict())));
        }
    }
}

void DepositMelting::offer(const word& source, const SharedAsh& ash)
{
    offered_[source] = ash;
    blends_.reset();
    forget();
}

SharedAsh DepositMelting::ashOf(const word& source) const
{
    const auto own = offered_.find(source);
    SharedAsh ash = own != offered_.end() && own->second && own->second->salts()
                        ? own->second
                        : usual_;
    for (const auto& [pattern, named] : named_)
    {
        ash = pattern.match(source) ? named : ash;
    }
    return ash;
}

wordList DepositMelting::sourcesWithoutAsh() const
{
    wordList names;
    for (const auto& [name, stream] : streams_)
    {
        if (!ashOf(name))
        {
            names.append(name);
        }
    }
    return names;
}

std::vector<SharedAsh> DepositMelting::ashesInUse() const
{
    std::vector<SharedAsh> ashes;
    const auto add = [&](const SharedAsh& ash)
    {
        if (ash && std::count(ashes.begin(), ashes.end(), ash) == 0)
        {
            ashes.push_back(ash);
        }
    };
    add(usual_);
    for (const auto& [name, stream] : streams_)
    {
        add(ashOf(name));
    }
    return ashes;
}

bool DepositMelting::isKnown() const
{
    const std::vector<SharedAsh> ashes = ashesInUse();
    const bool canMix =
        std::all_of(ashes.begin(), ashes.end(),
                    [](const SharedAsh& ash) { return ash->salts(); });
    return !ashes.empty() && sourcesWithoutAsh().empty()
           && (canMix || ashes.size() == 1);
}

void DepositMelting::check() const
{
    // A condensing vapour brings its ash unasked.
    const std::vector<SharedAsh> ashes = ashesInUse();
    const bool isAsked =
        usual_ || !named_.empty()
        || std::any_of(
            ashes.begin(), ashes.end(),
            [](const SharedAsh& ash)
            { return ash->salts()->ratios[physics::ion::Cl] < 0.999; });
    if (!isAsked)
    {
        return;
    }
    if (const wordList unknown = sourcesWithoutAsh(); !unknown.empty())
    {
        Caution() << "The deposit's composition is not followed, since there "
                     "is no ash with an analysis for "
                  << joined(unknown).c_str()
                  << ". Name one in deposit.sources, as in " << unknown.first()
                  << " { ash dust; }.";
    }
    else if (!isKnown())
    {
        input_.refuse(named_.empty() ? "ash" : "sources",
                      "makes a deposit of several ashes. They mix by their "
                      "analyses, so each needs a meltingCurve of the type "
                      "saltMixture");
    }
    else if (!usual_
             && input_.dict().getOrDefault<scalar>("initialThickness", 0) > 0)
    {
        Caution() << "The initial layer is left out of the deposit's "
                     "composition. Name its ash in deposit.ash.";
    }
}

std::vector<DepositMelting::Face>
DepositMelting::mixed(const std::map<word, scalarField>& bySource,
                      const scalarField& initial) const
{
    if (!blends_)
    {
        ashes_ = ashesInUse();
        blends_.emplace(ashes_);
    }
    std::vector<physics::AshBlends::Masses> masses(
        sites_.size(), physics::AshBlends::Masses(ashes_.size()));
    const auto add = [&](const SharedAsh& ash, const scalarField& own)
    {
        const auto k =
            std::find(ashes_.begin(), ashes_.end(), ash) - ashes_.begin();
        for (label i = 0; ash && i < own.size(); ++i)
        {
            masses[i][k] += own[i];
        }
    };
    add(usual_, initial);
    for (const auto& [name, own] : bySource)
    {
        add(ashOf(name), own);
    }

    std::vector<Face> faces;
    faces.reserve(masses.size());
    for (const auto& each : masses)
    {
        faces.push_back({blends_->of(each), blends_->saltsOf(each)});
    }
    return faces;
}

const std::vector<DepositMelting::Face>& DepositMelting::faces() const
{
    if (faces_.empty() && isKnown())
    {
        const scalarField covered(pos(AllSites::joined(
            sites_.walls.gather(layer_.mass()), banks_.mass())));
        scalarField initial(covered);
        std::map<word, scalarField> shares;
        for (const auto& [name, stream] : streams_)
        {
            initial -=
                shares.emplace(name, stream.share() * covered).first->second;
        }
        faces_ = mixed(shares, initial);
    }
    faces_.resize(sites_.size());
    return faces_;
}

scalarField DepositMelting::temperaturesAt(
    scalar liquid, const std::map<word, scalarField>& arrivals) const
{
    const std::vector<Face>& laid = faces();
    const std::vector<Face> fresh = mixed(arrivals, {});
    scalarField temperatures(sites_.size());
    forAll(temperatures, i)
    {
        const Blend& blend = laid[i].blend ? laid[i].blend : fresh[i].blend;
        temperatures[i] = blend ? blend->temperatureAt(liquid) : GREAT;
    }
    return temperatures;
}

} // namespace Foam::fireside
