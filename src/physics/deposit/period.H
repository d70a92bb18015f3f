// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

#include <optional>
#include <vector>

namespace fireside::physics
{

//- The standard deviation of the samples
double standardDeviation(const std::vector<double>& values);

//- The period of a signal, from the times at which its running mean rises
//  through its level. None unless it shows two whole periods, of eight samples
//  or more each.
std::optional<double> findPeriod(const std::vector<double>& times,
                                 const std::vector<double>& values);

} // namespace fireside::physics
