// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/foamVersion.H"

#include <CloudFunctionObject.H>

namespace Foam::fireside
{

template<class CloudType>
using CloudObserver = EvolutionWatcher<CloudFunctionObject<CloudType>,
                                       typename CloudType::parcelType>;

//- The time that an evolution stands for [s]. The masses in a steady cloud are
//  those of one second.
template<class CloudType>
scalar sampledTime(const CloudType& cloud)
{
    return cloud.solution().steadyState() ? 1 : cloud.solution().trackTime();
}

} // namespace Foam::fireside
