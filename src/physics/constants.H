// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// Physical constants, in SI units. Those of nature are CODATA's of 2018.

#include <boost/math/constants/constants.hpp>

namespace fireside::physics
{

constexpr double pi = boost::math::double_constants::pi;

constexpr double boltzmann = 1.380649e-23;         // J/K
constexpr double avogadroPerKmol = 6.02214076e26;  // 1/kmol
constexpr double gasConstantPerMol = 8.314462618;  // J/(mol K)
constexpr double gasConstantPerKmol = 8314.462618; // J/(kmol K)
constexpr double stefanBoltzmann = 5.670374419e-8; // W/(m2 K4)

//- A normal cubic metre is at these two.
constexpr double zeroCelsius = 273.15; // K
constexpr double atmosphere = 101325;  // Pa

constexpr double earthGravity = 9.81; // m/s2

} // namespace fireside::physics
