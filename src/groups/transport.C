// SPDX-FileCopyrightText: 2026 The Fireside authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "dispersion/GasFluctuations.C"
#include "dispersion/NearWalls.C"
#include "dispersion/ThreeEddySettings.C"
#include "dispersion/eddyWalk.C"
#include "fume/Carrier.C"
#include "fume/FaceTurbulence.C"
#include "fume/Fume.C"
#include "fume/FumeSettings.C"
#include "fume/FumeSize.C"
#include "fume/Mobility.C"
#include "fume/fillFromNeighbours.C"
#include "fume/fumeChecks.C"
#include "fume/solveConserving.C"
