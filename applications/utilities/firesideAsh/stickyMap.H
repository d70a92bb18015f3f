// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "physics/ash/SaltMix.H"

#include <string>
#include <vector>

namespace Foam::fireside
{

struct NamedSalts
{
    std::string name;
    ::fireside::physics::SaltMix salts;
};

//- An SVG picture of the sticky temperature against chloride and potassium,
//  with these ashes on it. It is for their mean carbonate and sulphide.
std::string stickyMap(const std::vector<NamedSalts>& ashes);

} // namespace Foam::fireside
