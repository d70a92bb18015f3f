// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "common/Input.H"

namespace Foam::fireside
{

//- Whether the entry 'properties' asks for those of the film around a particle,
//  as OpenFOAM's own models take them, in place of the gas's
inline bool usesFilm(const Input& input)
{
    return input.has("properties")
           && input.choice("properties", {"gas", "film"}) == "film";
}

//- With the gas's own properties
template<class Parcel>
scalar gasReynolds(const Parcel& p, const typename Parcel::trackingData& td)
{
    return td.rhoc() * mag(p.U() - td.Uc()) * p.d() / td.muc();
}

} // namespace Foam::fireside
