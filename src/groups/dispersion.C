// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "dispersion/EddyField.C"
#include "dispersion/EddySettings.C"
#include "dispersion/NearWalls.C"
#include "dispersion/eddyWalk.C"
