// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "dispersion/GasFluctuations.C"
#include "dispersion/NearWalls.C"
#include "dispersion/ThreeEddySettings.C"
#include "dispersion/eddyWalk.C"
