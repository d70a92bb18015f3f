// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include "stickyMap.H"

namespace Foam::fireside
{

struct SampleTable
{
    //- Those whose analyses could be closed
    std::vector<NamedSalts> ashes;

    //- Why each of the others could not
    std::vector<std::string> refusals;

    //- From a laboratory's table
    explicit SampleTable(const std::string& path);

    //- A row for each ash, with its ratios and its four temperatures
    std::string printed() const;
    std::string csv() const;
};

} // namespace Foam::fireside
