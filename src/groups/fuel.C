// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fuel/FuelSheet.C"
#include "fuel/ProximateAnalysis.C"
#include "fuel/StatedHeat.C"
#include "fuel/UltimateAnalysis.C"
#include "fuel/fuelOptions.C"
