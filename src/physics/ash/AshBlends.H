// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "physics/Ash.H"

#include <map>
#include <memory>

namespace fireside::physics
{

//- Some ashes that lie mixed. It finds only as much of its melting curve as it
//  is asked for, and remembers that.
class AshBlend
{
    //- If there is nothing else in it
    const Ash* alone_ = nullptr;

    SaltMix mix_{};
    mutable std::map<double, double> temperatures_;

public:
    explicit AshBlend(const Ash& alone) : alone_(&alone) {}
    explicit AshBlend(const SaltMix& mix) : mix_(mix) {}

    //- The lowest temperature at which this much has melted [K]
    double temperatureAt(double liquid) const;

    double liquidFraction(double temperature) const;
};

//- The blends of a few ashes, of which a deposit has one on each face. Faces
//  whose shares of each ash agree to 0.5% have the same one.
class AshBlends
{
public:
    //- Of each ash, in any unit
    using Masses = std::vector<double>;

private:
    std::vector<std::shared_ptr<const Ash>> ashes_;
    std::map<std::vector<long>, std::shared_ptr<const AshBlend>> known_;

public:
    //- If there are several, each must know its salts.
    explicit AshBlends(std::vector<std::shared_ptr<const Ash>> ashes);

    //- None without any mass, or for an ash that does not know its salts
    std::optional<SaltMix> saltsOf(const Masses& masses) const;

    //- Null without any mass
    std::shared_ptr<const AshBlend> of(const Masses& masses);
};

} // namespace fireside::physics
