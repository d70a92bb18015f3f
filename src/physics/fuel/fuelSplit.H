// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

// What a solid fuel's char and volatiles are made of, and what gases they give
// (Myöhänen, 2011, chapter 4). Gases are in kmol for each kg.

#include "physics/fuel/species.H"

namespace fireside::physics
{

//- The char's mass fractions, from those of the daf fuel (eqs. 4.1 to 4.3)
Elements correlatedChar(const Elements& fuel, double charShare);

//- The char that is given, unless it leaves the volatiles no carbon, or too
//  little hydrogen for H2S and NH3, as with cokes and anthracites. It then
//  keeps just enough of the other elements in place of carbon, if it can.
Elements possibleChar(const Elements& fuel, double charShare, Elements inChar);

//- Section 4.5. The share of CO is of CO and CO2 together. With no share of HCN
//  the nitrogen leaves as N2. A negative amount means that hydrogen is short.
Species volatileGases(const Elements& masses, double coShare,
                      std::optional<double> hcnShare);

// What is taken from the gas is negative.

//- Section 4.6. With a share of 0 it is any fuel's complete combustion.
Species burntGases(const Elements& masses, double coShare);

//- Section 4.7, by H2O or by CO2
Species gasifiedGases(const Elements& masses, species::Index agent);

} // namespace fireside::physics
