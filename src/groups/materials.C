// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "ash/Ashes.C"
#include "ash/MeltingModel.C"
#include "ash/MeltingTable.C"
#include "ash/meltingRows.C"
#include "ash/phaseColumns.C"
#include "ash/saltInput.C"
#include "coal/CpdParticle.C"
#include "coal/TarRelease.C"
#include "coal/coalOptions.C"
#include "coal/compositionText.C"
#include "coal/structureOf.C"
#include "fuel/FuelSheet.C"
#include "fuel/ProximateAnalysis.C"
#include "fuel/StatedHeat.C"
#include "fuel/UltimateAnalysis.C"
#include "fuel/fuelOptions.C"
